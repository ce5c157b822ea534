//! TIM pictures: an optional block of palettes and a block of pixels, each a rectangle of video memory.

use std::ops::Range;

use super::repaint::{Repainted, Texel, Usage, repaint};
use super::vram::Depth;
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;

const MAGIC: u32 = 0x10;
const HAS_PALETTES: u32 = 8;
const TRUE_COLOUR: u32 = 3;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Tim {
    /// Only the low four bits count; real files have junk above them.
    pub flags: u32,
    pub palettes: Option<Block>,
    pub image: Block,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Block {
    pub header: BlockHeader,
    pub words: Vec<u16>,
    /// Up to three bytes that the stated length counts beyond the words.
    spare: Vec<u8>,
}

record! {
    pub(crate) struct BlockHeader {
        /// Wrong in some real files, so the size comes from `width` and `height`.
        pub stated_len: u32,
        pub x: u16,
        pub y: u16,
        /// In 16-bit words, not texels.
        pub width: u16,
        pub height: u16,
    }
}

impl Tim {
    /// A paletted picture.
    pub fn new(depth: Depth, palettes: Block, image: Block) -> Self {
        Self { flags: HAS_PALETTES | depth as u32, palettes: Some(palettes), image }
    }

    /// Whether `bytes` start like a TIM.
    pub fn starts(bytes: &[u8]) -> bool {
        peek::<[u32; 2]>(bytes, 0).is_some_and(|[magic, flags]| magic == MAGIC && flags & 0xF4 == 0)
    }

    pub fn read(cursor: &mut Cursor) -> Result<Self> {
        if cursor.peek::<u32>().is_some_and(|magic| magic != MAGIC) {
            return Err(cursor.error("a TIM picture should start here"));
        }
        let [_, flags] = cursor.read::<[u32; 2]>("TIM magic and flags")?;
        let palettes = (flags & HAS_PALETTES != 0).then(|| Block::read(cursor, "palette block", "colours"));
        Ok(Self { flags, palettes: palettes.transpose()?, image: Block::read(cursor, "image block", "pixel words")? })
    }

    pub fn write(&self, out: &mut Vec<u8>) {
        out.put([MAGIC, self.flags]);
        for block in self.palettes.iter().chain([&self.image]) {
            out.put(block.header);
            out.put_all(&block.words);
            out.extend(&block.spare);
        }
    }

    /// What is wrong with the file, though it could be read.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.palettes.iter().chain([&self.image]).filter_map(|block| {
            let (stated, len) = (block.header.stated_len as usize, block.len());
            (stated != len).then(|| format!("a TIM block says that it is {stated} bytes long, but it is {len}"))
        })
    }

    pub fn depth(&self) -> Depth {
        Depth::from_bits(self.flags as u16)
    }

    /// Width and height in texels.
    pub fn size(&self) -> [usize; 2] {
        let words = usize::from(self.image.header.width);
        let width = if self.is_true_colour() { words * 2 / 3 } else { words * self.depth().texels_per_word() };
        [width, self.image.header.height.into()]
    }

    /// The `number`th run of 16 or 256 colours; it may be short or empty.
    pub fn palette(&self, number: usize) -> &[u16] {
        let len = self.depth().palette_len().max(1);
        self.palettes.as_ref().and_then(|block| block.words.chunks(len).nth(number)).unwrap_or_default()
    }

    /// The picture through one palette, with alpha as in [`super::colour::to_rgba`].
    pub fn to_rgba(&self, palette: usize) -> Vec<[u8; 4]> {
        if !self.is_true_colour() {
            return self.depth().to_rgba(&self.image.words, self.palette(palette));
        }
        let bytes: Vec<u8> = self.image.words.iter().flat_map(|word| word.to_le_bytes()).collect();
        let rows = bytes.chunks(usize::from(self.image.header.width).max(1) * 2);
        rows.flat_map(|row| row.chunks_exact(3)).map(|rgb| [rgb[0], rgb[1], rgb[2], 255]).collect()
    }

    /// Repaints the picture through its first palette. Texels beyond the end of `texels` are kept.
    pub fn repaint(&mut self, mut texels: Vec<Texel>, usage: Usage) -> Repainted {
        let depth = self.depth();
        let mut indices = depth.unpack(&self.image.words);
        texels.resize(indices.len(), Texel::Keep);
        let colours = self.palette(0).len().min(depth.palette_len());
        let palette = self.palettes.as_mut().map_or(&mut [][..], |block| &mut block.words[..colours]);
        let repainted = repaint(&mut indices, palette, &texels, usage);
        self.image.words = depth.pack(&indices);
        repainted
    }

    fn is_true_colour(&self) -> bool {
        self.flags & 7 == TRUE_COLOUR
    }
}

impl Block {
    /// `words` at `[x, y]` of video memory, `width` to a row.
    pub fn new([x, y]: [u16; 2], width: u16, words: Vec<u16>) -> Self {
        let stated_len = (BlockHeader::SIZE + 2 * words.len()) as u32;
        let height = words.len().checked_div(width.into()).unwrap_or(1) as u16;
        Self { header: BlockHeader { stated_len, x, y, width, height }, words, spare: Vec::new() }
    }

    fn read(cursor: &mut Cursor, name: &'static str, content: &'static str) -> Result<Self> {
        let header: BlockHeader = cursor.read(name)?;
        let words = cursor.table(content, usize::from(header.width) * usize::from(header.height))?;
        let mut block = Self { header, words, spare: Vec::new() };
        if let Some(spare @ 1..=3) = (header.stated_len as usize).checked_sub(block.len()) {
            block.spare = cursor.bytes("spare bytes", spare.min(cursor.remaining()))?.to_vec();
        }
        Ok(block)
    }

    fn len(&self) -> usize {
        BlockHeader::SIZE + 2 * self.words.len() + self.spare.len()
    }

    /// Which of `words` lie in video memory from `[x, y]` on: at most `len`, and within that row.
    pub fn run_at(&self, [x, y]: [usize; 2], len: usize) -> Option<Range<usize>> {
        let width = usize::from(self.header.width);
        let column = x.checked_sub(self.header.x.into()).filter(|&column| column < width)?;
        let row = y.checked_sub(self.header.y.into()).filter(|&row| row < self.header.height.into())?;
        Some(row * width + column..row * width + width.min(column + len))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bytes::sha256;
    use crate::testing::{sample, sample_json};

    #[test]
    fn the_low_nibble_is_the_left_texel() {
        let palettes = Block::new([0, 480], 16, (0..32).collect());
        let tim = Tim::new(Depth::Four, palettes, Block::new([320, 0], 1, vec![0x0021]));
        assert_eq!(tim.size(), [4, 1]);
        assert_eq!(tim.to_rgba(0), [[8, 0, 0, 255], [16, 0, 0, 255], [0; 4], [0; 4]]);
        assert_eq!(tim.palettes.unwrap().run_at([0, 481], 256), Some(16..32));
    }

    #[test]
    #[ignore = "needs FIGURINE_SAMPLES"]
    fn samples_decode_to_their_pixels_and_write_back() {
        for (name, expected) in sample_json("tim/expected.json").as_object().unwrap() {
            let bytes = sample(&format!("tim/{name}"));
            assert!(Tim::starts(&bytes), "{name}");
            let tim = Tim::read(&mut Cursor::new(&bytes)).unwrap();
            assert_eq!(tim.size(), ["width", "height"].map(|key| expected[key].as_u64().unwrap() as usize), "{name}");
            let well_formed = expected["image_length_field"] == expected["image_length_computed"];
            assert_eq!(tim.warnings().count() == 0, well_formed, "{name}");
            for (palette, image) in expected["images"].as_array().unwrap().iter().enumerate() {
                let solid = |[r, g, b, alpha]: [u8; 4]| [r, g, b, if alpha == 0 { 0 } else { 255 }];
                let rgba: Vec<u8> = tim.to_rgba(palette).into_iter().flat_map(solid).collect();
                assert_eq!(sha256(&rgba), image["rgba8_sha256"], "{name}, palette {palette}");
            }
            let mut written = Vec::new();
            tim.write(&mut written);
            assert!(written == bytes, "{name}");
        }
    }
}
