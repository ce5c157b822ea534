//! One picture serves several palettes, so it becomes a texture for each palette that polygons use.

use std::collections::BTreeSet;
use std::ops::Range;

use glam::{IVec2, Vec2};

use crate::console::psx::tim::Tim;
use crate::console::psx::vram::{Depth, Page, clut_position};
use crate::error::Result;
use crate::games::ff7::raw::{ModelFile, Paint};
use crate::limits;
use crate::model::{Image, Model, Texture};

/// The picture as seen through one palette.
#[derive(Debug, Clone)]
pub(in super::super) struct View {
    pub depth: Depth,
    pub clut: u16,
    /// Among the words of the palette block.
    pub palette: Range<usize>,
    /// In texels.
    pub size: [usize; 2],
    /// Where the picture lies in video memory, in words and rows.
    position: IVec2,
}

impl View {
    /// `None` if the file has no picture, or no palette at that place.
    pub fn new(tim: &Tim, depth: Depth, clut: u16) -> Option<Self> {
        let palette = match depth {
            Depth::Direct => 0..0,
            _ => tim.palettes.as_ref()?.run_at(clut_position(clut), depth.palette_len())?,
        };
        let header = tim.image.header;
        let size = [usize::from(header.width) * depth.texels_per_word(), header.height.into()];
        let position = IVec2::new(header.x.into(), header.y.into());
        (!tim.image.words.is_empty()).then_some(Self { depth, clut, palette, size, position })
    }

    /// Whether a polygon with this page and CLUT word shows this view.
    pub fn serves(&self, page: u16, clut: u16) -> bool {
        self.clut == clut && self.depth == Page::from_word(page).depth
    }

    /// The texel of the picture that is (0, 0) on a page. It may lie outside.
    pub fn origin(&self, page: u16) -> IVec2 {
        let page = Page::from_word(page);
        (IVec2::new(page.x as i32, page.y as i32) - self.position) * IVec2::new(self.depth.texels_per_word() as i32, 1)
    }

    /// The page word under which the picture starts.
    pub fn first_page(&self) -> u16 {
        const ADDITIVE: u16 = 0x20;
        (self.position.x / 64 & 15 | (self.position.y / 256 & 1) << 4) as u16 | ADDITIVE | (self.depth as u16) << 7
    }

    /// The texture coordinates of the centre of a page's texel.
    pub fn uv(&self, page: u16, texel: [u8; 2]) -> Vec2 {
        let texel = self.origin(page) + IVec2::from_array(texel.map(i32::from));
        (texel.as_vec2() + 0.5) / Vec2::from_array(self.size.map(|texels| texels as f32))
    }
}

/// The views that polygons ask for, in the order of the model's textures, and how many more the file cannot give.
pub(in super::super) fn views(file: &ModelFile) -> (Vec<View>, usize) {
    let mut wanted = BTreeSet::new();
    for part in file.pieces().into_iter().flat_map(|piece| file.parts(piece)) {
        let depth = Page::from_word(part.mesh.page()).depth;
        wanted.extend(part.mesh.polygons.iter().map_while(|polygon| match polygon.paint {
            Paint::Texture { clut, .. } => Some((depth, clut)),
            Paint::Colours(_) => None,
        }));
    }
    let views: Vec<View> = wanted.iter().filter_map(|&(depth, clut)| View::new(file.tim()?, depth, clut)).collect();
    let missing = wanted.len() - views.len();
    (views, missing)
}

pub(super) fn add_textures(model: &mut Model, file: &ModelFile) -> Result<Vec<View>> {
    let (views, missing) = views(file);
    if missing > 0 {
        model.warnings.push(format!("the file lacks {missing} of the textures that polygons use; they are left plain"));
    }
    let Some(tim) = file.tim() else { return Ok(views) };
    model.warnings.extend(tim.warnings());
    limits::TEXELS.check(views.iter().fold(0, |sum, view| (view.size[0] * view.size[1]).saturating_add(sum)))?;
    for (number, view) in views.iter().enumerate() {
        let palette = tim.palettes.as_ref().map_or(&[][..], |block| &block.words[view.palette.clone()]);
        let image = Image::new(view.size, view.depth.to_rgba(&tim.image.words, palette));
        model.textures.push(Texture { name: format!("texture{number}"), image, ..Texture::default() });
    }
    Ok(views)
}
