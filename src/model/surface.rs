//! What faces are painted with.

use std::ops::Range;

use glam::Vec2;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) struct Material {
    pub texture: Option<usize>,
    pub blend: Blend,
    pub double_sided: bool,
    /// Shaded from its normals, rather than shown as painted.
    pub lit: bool,
    /// Tells apart, in its name too, a material that the game treats differently from an otherwise equal one.
    pub variant: Option<u8>,
}

/// How a face's colour F meets the background B, in display values.
///
/// In the four console modes a texel with alpha 0 is a hole, one with alpha 255 is solid, and any other (the STP
/// flag) blends; an untextured face blends all over.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) enum Blend {
    /// Alpha is ignored.
    Opaque,
    /// Alpha 0 is a hole, and any other is solid: every PlayStation polygon that is not semi-transparent.
    #[default]
    Cutout,
    /// Alpha is coverage.
    Alpha,
    /// B / 2 + F / 2
    Average,
    /// B + F
    Add,
    /// B - F
    Subtract,
    /// B + F / 4
    AddQuarter,
}

impl Blend {
    /// The mode for the PlayStation's two-bit field.
    pub fn from_console(mode: u8) -> Self {
        [Self::Average, Self::Add, Self::Subtract, Self::AddQuarter][usize::from(mode & 3)]
    }

    /// Whether the background can show through anything but holes.
    pub fn is_translucent(self) -> bool {
        !matches!(self, Self::Opaque | Self::Cutout)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Opaque => "opaque",
            Self::Cutout => "cutout",
            Self::Alpha => "alpha",
            Self::Average => "average",
            Self::Add => "add",
            Self::Subtract => "subtract",
            Self::AddQuarter => "add_quarter",
        }
    }
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Texture {
    /// Unique in the model; letters, digits and `_`.
    pub name: String,
    pub image: Image,
    /// Filtered and repeating, as on the Dreamcast, rather than nearest and clamped.
    pub smooth: bool,
    pub blinks: Vec<Blink>,
}

/// Pictures that the game pastes over part of a texture now and then.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Blink {
    /// Where their top left corner goes.
    pub at: [usize; 2],
    /// In playing order, from the texture as stored to shut and back; the stored state is not among them.
    pub frames: Vec<Image>,
}

/// RGBA pixels in rows from the top.
#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Image {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<[u8; 4]>,
}

impl Image {
    pub fn new([width, height]: [usize; 2], pixels: Vec<[u8; 4]>) -> Self {
        Self { width, height, pixels }
    }

    pub fn size(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    /// A copy of a rectangle, if all of it is inside.
    pub fn crop(&self, [x, y]: [usize; 2], [width, height]: [usize; 2]) -> Option<Self> {
        let inside = width > 0 && height > 0 && x + width <= self.width && y + height <= self.height;
        let rows = (y..y + height).flat_map(|row| &self.pixels[row * self.width + x..][..width]);
        inside.then(|| Self::new([width, height], rows.copied().collect()))
    }

    /// The columns and rows of the smallest rectangle that holds every texel under `uvs`.
    pub fn bounds(&self, uvs: [Vec2; 3]) -> [Range<usize>; 2] {
        let [a, b, c] = uvs.map(|uv| crate::console::psx::texel_at(uv, self.size()));
        [0, 1].map(|axis| a[axis].min(b[axis]).min(c[axis])..a[axis].max(b[axis]).max(c[axis]) + 1)
    }
}
