//! Video memory: rectangles of 16-bit words, and how polygons address them.

/// How many bits a texel takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Depth {
    Four,
    Eight,
    Direct,
}

impl Depth {
    /// From the two-bit field of a texture page word or a TIM's flags.
    pub fn from_bits(bits: u16) -> Self {
        match bits & 3 {
            0 => Self::Four,
            1 => Self::Eight,
            _ => Self::Direct,
        }
    }

    pub fn bits(self) -> usize {
        4 << self as usize
    }

    pub fn texels_per_word(self) -> usize {
        16 / self.bits()
    }

    /// 0 for direct colour.
    pub fn palette_len(self) -> usize {
        if self == Self::Direct { 0 } else { 1 << self.bits() }
    }

    /// Each texel's palette index, or its colour word at direct depth. The leftmost is in the low bits.
    pub fn unpack(self, words: &[u16]) -> Vec<u16> {
        match self {
            Self::Four => words.iter().flat_map(|word| [0, 4, 8, 12].map(|shift| word >> shift & 15)).collect(),
            Self::Eight => words.iter().flat_map(|word| [word & 255, word >> 8]).collect(),
            Self::Direct => words.to_vec(),
        }
    }

    /// The inverse of [`Self::unpack`].
    pub fn pack(self, texels: &[u16]) -> Vec<u16> {
        let join = |texels: &[u16]| texels.iter().enumerate().fold(0, |word, (i, t)| word | t << (i * self.bits()));
        texels.chunks(self.texels_per_word()).map(join).collect()
    }

    /// The RGBA of every texel in `words`. An index beyond a short palette is a hole.
    pub fn to_rgba(self, words: &[u16], palette: &[u16]) -> Vec<[u8; 4]> {
        let mut colours = [[0; 4]; 256];
        colours.iter_mut().zip(palette).for_each(|(colour, &word)| *colour = super::colour::to_rgba(word));
        let colour = |index: u16| colours[usize::from(index as u8)];
        match self {
            Self::Four => {
                let pairs: [[[u8; 4]; 2]; 256] = std::array::from_fn(|byte| [colours[byte & 15], colours[byte >> 4]]);
                let four = |&word: &u16| [pairs[usize::from(word & 255)], pairs[usize::from(word >> 8)]];
                words.iter().map(four).collect::<Vec<_>>().into_flattened().into_flattened()
            }
            Self::Eight => {
                words.iter().map(|&word| [colour(word), colour(word >> 8)]).collect::<Vec<_>>().into_flattened()
            }
            Self::Direct => words.iter().map(|&word| super::colour::to_rgba(word)).collect(),
        }
    }
}

/// A texture page word: where a polygon's (u, v) count from, in words and rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Page {
    pub x: usize,
    pub y: usize,
    pub depth: Depth,
}

impl Page {
    pub fn from_word(word: u16) -> Self {
        Self { x: usize::from(word & 15) * 64, y: usize::from(word >> 4 & 1) * 256, depth: Depth::from_bits(word >> 7) }
    }
}

/// Where the palette named by a polygon's CLUT word starts.
pub(crate) fn clut_position(word: u16) -> [usize; 2] {
    [usize::from(word & 63) * 16, usize::from(word >> 6 & 511)]
}
