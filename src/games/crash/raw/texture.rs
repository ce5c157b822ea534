//! How triangles address texture pages. A page is a whole chunk, header included, as 128 rows of 256 words.

use std::ops::Range;

use super::Geometry;
use crate::bytes::record;
use crate::console::psx::vram::Depth;

pub const PAGE_ROW_WORDS: usize = 256;
const PAGE_ROWS: usize = 128;
const SEGMENT_WORDS: usize = 64;
/// The blend value for which the game turns blending off, where the console would add a quarter.
pub const OPAQUE: u8 = 3;

record! {
    pub struct TextureRecord {
        pub a: [u8; 2],
        pub palette: u16,
        pub b: [u8; 2],
        pub mode: u16,
        pub c: [u8; 2],
        /// A fourth corner, which triangles do not use.
        pub d: [u8; 2],
    }

    pub struct Flipbook {
        pub word: u32,
    }
}

/// One way of seeing a page's words as texels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct View {
    /// Which of the model's pages.
    pub slot: usize,
    pub depth: Depth,
    /// The word at which the palette starts; 0 for direct colour.
    pub palette: usize,
}

/// A rectangle of texels, counted from the page's top left.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Area {
    pub view: View,
    /// The quarter of the page from which a record's coordinates count.
    pub segment: usize,
    pub start: [usize; 2],
    pub end: [usize; 2],
}

impl TextureRecord {
    /// A record for three texels, given as in [`Self::texels`], of an area.
    pub fn new(area: &Area, blend: u8, texels: [[usize; 2]; 3]) -> Self {
        let View { slot, depth, palette } = area.view;
        let left = area.segment * SEGMENT_WORDS * depth.texels_per_word();
        let [a, b, c] = texels.map(|[x, y]| [(x - left) as u8, y as u8]);
        let palette = ((palette / PAGE_ROW_WORDS) << 6 | (palette % PAGE_ROW_WORDS / 16)) as u16;
        let mode = (area.segment | usize::from(blend) << 5 | (depth as usize) << 7 | slot << 10) as u16;
        Self { a, palette, b, mode, c, d: c }
    }

    /// The console's blend mode, or [`OPAQUE`].
    pub fn blend(&self) -> u8 {
        (self.mode >> 5 & 3) as u8
    }

    pub fn view(&self) -> View {
        let depth = Depth::from_bits(self.mode >> 7);
        let palette = usize::from(self.palette >> 6 & 127) * PAGE_ROW_WORDS + usize::from(self.palette & 15) * 16;
        View {
            slot: usize::from(self.mode >> 10 & 7),
            depth,
            palette: if depth == Depth::Direct { 0 } else { palette },
        }
    }

    /// The column and row in the page of the texels at A, B and C.
    pub fn texels(&self) -> [[usize; 2]; 3] {
        let left = usize::from(self.mode & 3) * SEGMENT_WORDS * self.view().depth.texels_per_word();
        [self.a, self.b, self.c].map(|[u, v]| [left + usize::from(u), usize::from(v)])
    }

    /// The rectangle around the triangle, unless it or the palette leaves the page.
    pub fn area(&self) -> Option<Area> {
        let (view, [a, b, c]) = (self.view(), self.texels());
        let start = [0, 1].map(|axis| a[axis].min(b[axis]).min(c[axis]));
        let end = [0, 1].map(|axis| a[axis].max(b[axis]).max(c[axis]) + 1);
        let inside = end[0] <= view.width() && end[1] <= PAGE_ROWS;
        let area = Area { view, segment: usize::from(self.mode & 3), start, end };
        (inside && view.palette_words().end <= PAGE_ROWS * PAGE_ROW_WORDS).then_some(area)
    }

    /// Whether a triangle looks the same with either.
    pub fn matches(&self, other: &Self) -> bool {
        *self == Self { d: self.d, ..*other }
    }
}

impl View {
    /// The texels in a row of the page.
    pub fn width(&self) -> usize {
        PAGE_ROW_WORDS * self.depth.texels_per_word()
    }

    pub fn palette_words(&self) -> Range<usize> {
        self.palette..self.palette + self.depth.palette_len()
    }
}

impl Area {
    pub fn size(&self) -> [usize; 2] {
        [0, 1].map(|axis| self.end[axis] - self.start[axis])
    }

    /// The page's words that hold its texels, row by row.
    pub fn word_rows(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let per_word = self.view.depth.texels_per_word();
        let (first, end) = (self.start[0] / per_word, self.end[0].div_ceil(per_word));
        (self.start[1]..self.end[1]).map(move |row| row * PAGE_ROW_WORDS + first..row * PAGE_ROW_WORDS + end)
    }
}

impl Flipbook {
    /// The highest record number at which a flipbook can start.
    pub const LAST_START: usize = 0x7FF;

    /// The lowest and highest of the record numbers that it shows.
    pub fn numbers(self) -> [usize; 2] {
        let first = self.word as usize & Self::LAST_START;
        [first, first + self.mask()]
    }

    pub fn starting_at(self, number: usize) -> Self {
        Self { word: self.word & !(Self::LAST_START as u32) | (number & Self::LAST_START) as u32 }
    }

    /// Its numbers are those of other flipbooks. No model is known to have such a one.
    pub fn is_indirect(self) -> bool {
        self.word >> 11 & 1 == 1
    }

    /// How many game frames each step lasts.
    pub fn ticks_per_step(self) -> u32 {
        1 << (self.word >> 26 & 31)
    }

    /// The number shown at each step of the cycle.
    pub fn steps(self) -> impl Iterator<Item = usize> {
        let phase = (self.word >> 19 & 127) as usize;
        (0..(self.mask() + 1).next_power_of_two()).map(move |step| self.numbers()[0] + ((step + phase) & self.mask()))
    }

    fn mask(self) -> usize {
        (self.word >> 12 & 127) as usize
    }
}

impl Geometry {
    /// The record at each step of a flipbook, if all of them exist. An indirect one is followed for tick 0 alone.
    pub fn flipbook_records(&self, index: usize) -> Option<Vec<&TextureRecord>> {
        let outer = *self.flipbooks.get(index)?;
        let chain = std::iter::successors(Some(outer), |book| self.flipbooks.get(book.steps().next()?).copied());
        let book = chain.take(8).find(|book| !book.is_indirect())?;
        let steps = if outer.is_indirect() { 1 } else { usize::MAX };
        book.steps().take(steps).map(|number| self.record(number)).collect()
    }
}
