//! 16-bit texels to and from RGBA. They go in horizontal pairs, because in YUV a pair shares its hue.

type Rgba = [u8; 4];

/// Numbered as the hardware numbers them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PixelFormat {
    Argb1555,
    Rgb565,
    Argb4444,
    Yuv422,
}

impl PixelFormat {
    pub const ALL: [Self; 4] = [Self::Argb1555, Self::Rgb565, Self::Argb4444, Self::Yuv422];

    /// The format for the low two bits of `code`.
    pub fn from_code(code: u8) -> Self {
        Self::ALL[usize::from(code & 3)]
    }

    pub fn name(self) -> &'static str {
        ["ARGB1555", "RGB565", "ARGB4444", "YUV422"][self as usize]
    }

    pub fn has_alpha(self) -> bool {
        matches!(self, Self::Argb1555 | Self::Argb4444)
    }

    /// Texels in rows of even length, as RGBA.
    pub fn decode(self, texels: &[u16]) -> Vec<Rgba> {
        let each = |pixel: fn(u16) -> Rgba| texels.iter().map(|&t| pixel(t)).collect();
        match self {
            Self::Argb1555 => each(|t| [widen(t >> 10, 5), widen(t >> 5, 5), widen(t, 5), 255 * (t >> 15) as u8]),
            Self::Rgb565 => each(|t| [widen(t >> 11, 5), widen(t >> 5, 6), widen(t, 5), 255]),
            Self::Argb4444 => each(|t| [widen(t >> 8, 4), widen(t >> 4, 4), widen(t, 4), widen(t >> 12, 4)]),
            Self::Yuv422 => {
                texels.as_chunks().0.iter().map(|&pair| from_yuv(pair)).collect::<Vec<_>>().into_flattened()
            }
        }
    }

    /// The nearest texels for the pixel at an even column and the one to its right.
    pub fn encode(self, pair: [Rgba; 2]) -> [u16; 2] {
        let each = |texel: fn(Rgba) -> u16| pair.map(texel);
        match self {
            Self::Argb1555 => {
                each(|[r, g, b, a]| narrow(a, 1) << 15 | narrow(r, 5) << 10 | narrow(g, 5) << 5 | narrow(b, 5))
            }
            Self::Rgb565 => each(|[r, g, b, _]| narrow(r, 5) << 11 | narrow(g, 6) << 5 | narrow(b, 5)),
            Self::Argb4444 => {
                each(|[r, g, b, a]| narrow(a, 4) << 12 | narrow(r, 4) << 8 | narrow(g, 4) << 4 | narrow(b, 4))
            }
            Self::Yuv422 => to_yuv(pair),
        }
    }
}

/// The low `bits` of `field`, with their top bits repeated below them.
#[inline]
fn widen(field: u16, bits: u32) -> u8 {
    let high = (field << (8 - bits)) as u8;
    high | high >> bits
}

fn narrow(level: u8, bits: u32) -> u16 {
    (u16::from(level) * ((1 << bits) - 1) + 127) / 255
}

/// Brightness is full range, unlike video's. The factors are the hardware's, in 32nds.
#[inline]
fn from_yuv(pair: [u16; 2]) -> [Rgba; 2] {
    let [u, v] = pair.map(|texel| i32::from(texel & 0xFF) - 128);
    let tint = [44 * v, -11 * u - 22 * v, 55 * u];
    pair.map(|texel| {
        let [red, green, blue] = tint.map(|tint| (i32::from(texel >> 8) + (tint >> 5)).clamp(0, 255) as u8);
        [red, green, blue, 255]
    })
}

/// Solves the sums of [`from_yuv`]: each pixel keeps its own brightness, and the two share their mean hue.
fn to_yuv(pair: [Rgba; 2]) -> [u16; 2] {
    let [left, right] = pair.map(|pixel| {
        let [red, green, blue, _] = pixel.map(f32::from);
        let y = (5.0 * red + 10.0 * green + 2.0 * blue) / 17.0;
        [y, (blue - y) * 32.0 / 55.0, (red - y) * 32.0 / 44.0]
    });
    let [u, v] = [1, 2].map(|part| (left[part] + right[part]) / 2.0 + 128.0);
    [[u, left[0]], [v, right[0]]].map(|bytes| u16::from_le_bytes(bytes.map(|byte| byte.round() as u8)))
}
