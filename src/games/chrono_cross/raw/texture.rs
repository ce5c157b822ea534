//! Textures: a palette of one or two rows and blocks of 8-bit indices. Party members add a strip of blinking eyes.

use super::bundle::first_entry;
use super::{Bundle, Serialise};
use crate::bytes::{Cursor, Put, peek, record};
use crate::console::psx::vram::Depth;
use crate::error::Result;
use crate::limits;

const IMAGE: u32 = 0x1100;
const PALETTE: u32 = 0x1101;
const COLOURS: usize = 256;

#[derive(Debug, Clone)]
pub(crate) enum TextureFile {
    /// `.ltd`
    Plain(Sheet),
    /// `.ltc`: the texture and the blink strip.
    Blinking(Box<[Sheet; 2]>, Bundle<()>),
}

/// One picture. It has a palette and some texels.
#[derive(Debug, Clone)]
pub(crate) struct Sheet(Bundle<Block>);

#[derive(Debug, Clone)]
struct Block {
    header: BlockHeader,
    words: Vec<u16>,
}

record! {
    struct BlockHeader {
        kind: u32,
        /// The game loads it elsewhere.
        video_memory: [u16; 2],
        /// Within the picture. Here and in `size`, x counts words of two texels.
        offset: [u16; 2],
        size: [u16; 2],
    }
}

impl TextureFile {
    pub fn starts(head: &[u8]) -> bool {
        Sheet::starts(head) || Self::starts_blinking(head)
    }

    pub fn starts_blinking(head: &[u8]) -> bool {
        matches!(first_entry(head, true), Some((2, first)) if Sheet::starts(first))
    }

    pub fn read(mut cursor: Cursor) -> Result<Self> {
        if !Self::starts_blinking(cursor.data()) {
            return Sheet::read(&mut cursor).map(Self::Plain);
        }
        let start = cursor;
        let mut sheets = [None, None];
        let sheet = |slot: usize, sheet: &mut Cursor| Sheet::read(sheet).map(|sheet| sheets[slot] = Some(sheet));
        let layout = Bundle::read(&mut cursor, |slot| ["texture", "blink strip"][slot], sheet)?;
        let [Some(main), Some(strip)] = sheets else { return Err(start.error("the blink strip is missing")) };
        Ok(Self::Blinking(Box::new([main, strip]), layout))
    }

    /// The texture, and the blink strip if there is one.
    pub fn sheets(&self) -> (&Sheet, Option<&Sheet>) {
        match self {
            Self::Plain(main) => (main, None),
            Self::Blinking(sheets, _) => (&sheets[0], Some(&sheets[1])),
        }
    }

    pub fn sheets_mut(&mut self) -> (&mut Sheet, Option<&mut Sheet>) {
        match self {
            Self::Plain(main) => (main, None),
            Self::Blinking(sheets, _) => {
                let [main, strip] = &mut **sheets;
                (main, Some(strip))
            }
        }
    }
}

impl Serialise for TextureFile {
    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Self::Plain(main) => main.write(out),
            Self::Blinking(sheets, layout) => layout.write_with(out, |slot, (), out| sheets[slot].write(out)),
        }
    }
}

impl Sheet {
    /// A picture that is all holes. Its width is even.
    pub fn blank([width, height]: [usize; 2]) -> Self {
        let block = |kind, video_memory, size: [usize; 2]| {
            let header = BlockHeader { kind, video_memory, offset: [0; 2], size: size.map(|len| len as u16) };
            Some(Block { header, words: vec![0; size[0] * size[1]] })
        };
        let blocks = [block(PALETTE, [0, 480], [COLOURS, 1]), block(IMAGE, [0, 256], [width / 2, height])];
        Self(Bundle::new(blocks).without_end())
    }

    fn starts(head: &[u8]) -> bool {
        first_entry(head, false).is_some_and(|(_, first)| peek(first, 0) == Some(PALETTE))
    }

    fn read(cursor: &mut Cursor) -> Result<Self> {
        let start = *cursor;
        let blocks = Bundle::read(cursor, |slot| ("block", slot), |_, block| Block::read(block))?;
        if let Some(slot) = (0..blocks.len()).find(|&slot| blocks.is_stray(slot)) {
            return Err(start.error(format!("block {slot} starts beyond the end, at {:#x}", start.len())));
        }
        let sheet = Self(blocks);
        let [width, height] = sheet.size();
        if sheet.palette_rows() == 0 || limits::TEXELS.check(width.saturating_mul(height))? == 0 {
            return Err(start.error("a texture needs a palette and an image"));
        }
        Ok(sheet)
    }

    /// In texels.
    pub fn size(&self) -> [usize; 2] {
        let corners = self.images().map(|([x, y], [width, height], _)| [2 * (x + width), y + height]);
        corners.fold([0; 2], |size, corner| [size[0].max(corner[0]), size[1].max(corner[1])])
    }

    /// A face can name two.
    pub fn palette_rows(&self) -> usize {
        (0..2).take_while(|&row| !self.palette(row).is_empty()).count()
    }

    /// Empty if there is no such row.
    pub fn palette(&self, row: usize) -> &[u16] {
        let block = self.0.entries().find(|block| block.header.kind == PALETTE);
        let row = block.and_then(|block| block.words.chunks(block.row_len()).nth(row)).unwrap_or_default();
        &row[..row.len().min(COLOURS)]
    }

    pub fn set_palette(&mut self, row: usize, colours: &[u16]) {
        let Some(block) = self.0.entries_mut().find(|block| block.header.kind == PALETTE) else { return };
        let (start, len) = (row * block.row_len(), block.row_len());
        block.words.iter_mut().skip(start).take(len).zip(colours).for_each(|(word, &colour)| *word = colour);
    }

    /// The whole picture as words of two indices, in rows from the top.
    pub fn words(&self) -> Vec<u16> {
        let [width, height] = self.size();
        let mut words = vec![0; width / 2 * height];
        for ([x, y], _, block) in self.images() {
            for (row, line) in block.words.chunks(block.row_len()).enumerate() {
                words[(y + row) * (width / 2) + x..][..line.len()].copy_from_slice(line);
            }
        }
        words
    }

    /// `indices` are the whole picture's.
    pub fn set_indices(&mut self, indices: &[u16]) {
        let (words, stride) = (Depth::Eight.pack(indices), self.size()[0] / 2);
        let places: Vec<[usize; 2]> = self.images().map(|(place, ..)| place).collect();
        for (block, [x, y]) in self.0.entries_mut().filter(|block| block.header.kind == IMAGE).zip(places) {
            let len = block.row_len();
            for (row, line) in block.words.chunks_mut(len).enumerate() {
                line.copy_from_slice(&words[(y + row) * stride + x..][..len]);
            }
        }
    }

    /// The place and size of each image block, in words and rows. Only one starts at the top left corner: another that
    /// says so goes below the rest.
    fn images(&self) -> impl Iterator<Item = ([usize; 2], [usize; 2], &Block)> {
        let (mut bottom, mut is_corner_taken) = (0, false);
        self.0.entries().filter(|block| block.header.kind == IMAGE).map(move |block| {
            let [offset, size] = [block.header.offset, block.header.size].map(|pair| pair.map(usize::from));
            let place = if offset == [0, 0] && is_corner_taken { [0, bottom] } else { offset };
            is_corner_taken |= offset == [0, 0];
            bottom = (place[1] + size[1]).max(bottom);
            (place, size, block)
        })
    }
}

impl Serialise for Sheet {
    fn write(&self, out: &mut Vec<u8>) {
        self.0.write_with(out, |_, block, out| {
            out.put(block.header);
            out.put_all(&block.words);
        });
    }
}

impl Block {
    fn read(cursor: &mut Cursor) -> Result<Self> {
        if cursor.peek::<u32>().is_some_and(|kind| kind != IMAGE && kind != PALETTE) {
            return Err(cursor.error("a palette or an image should start here"));
        }
        let header: BlockHeader = cursor.read("header")?;
        let content = if header.kind == PALETTE { "colours" } else { "index pairs" };
        Ok(Self { header, words: cursor.table(content, usize::from(header.size[0]) * usize::from(header.size[1]))? })
    }

    fn row_len(&self) -> usize {
        usize::from(self.header.size[0]).max(1)
    }
}
