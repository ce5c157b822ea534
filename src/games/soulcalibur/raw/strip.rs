//! Triangle strips, and the bytes that say what they are painted with.

use glam::Vec2;

use super::{SLOTS, from_top_half};
use crate::bytes::{Cursor, Put, Record, record};
use crate::console::powervr::PixelFormat;
use crate::error::Result;
use crate::limits;

/// A texture block is this many twiddled squares of 16-bit texels, with no header.
pub(crate) const PAGES: usize = 4;
pub(crate) const PAGE_SIDE: usize = 256;
pub(crate) const PAGE_BYTES: usize = 2 * PAGE_SIDE * PAGE_SIDE;
pub(crate) const BLOCK_BYTES: usize = PAGES * PAGE_BYTES;

record! {
    /// The first three bytes of a strip.
    #[derive(Eq, PartialOrd, Ord, Hash, Default)]
    pub(crate) struct Surface {
        /// The page, the pixel format and the pass.
        pub material: u8,
        /// 1 or 2 around the left or right eye, whose UVs the game moves.
        pub eye: u8,
        pub unknown_02: u8,
    }

    #[derive(Eq, Hash)]
    pub(crate) struct Corner {
        pub vertex: u16,
        /// The slot, and [`Corner::LAST`].
        pub normal: u16,
        /// The top halves of two `f32`s.
        pub v: u16,
        pub u: u16,
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Strip {
    pub surface: Surface,
    pub corners: Vec<Corner>,
}

impl Surface {
    const ALPHA_PASS: u8 = 0x40;
    const KNOWN_BITS: u8 = 0x73;

    pub fn new(page: usize, format: PixelFormat, alpha_pass: bool) -> Self {
        let pass = if alpha_pass { Self::ALPHA_PASS } else { 0 };
        Self { material: page as u8 | (format as u8) << 4 | pass, ..Self::default() }
    }

    pub fn page(self) -> usize {
        usize::from(self.material) % PAGES
    }

    pub fn format(self) -> PixelFormat {
        PixelFormat::from_code(self.material >> 4)
    }

    /// Only in the alpha pass does a texel's alpha count.
    pub fn in_alpha_pass(self) -> bool {
        self.material & Self::ALPHA_PASS != 0
    }

    /// The bits of the material byte that no known model sets.
    pub fn unknown_bits(self) -> u8 {
        self.material & !Self::KNOWN_BITS
    }
}

impl Corner {
    /// Marks the last corner of a strip.
    pub const LAST: u16 = 0x8000;

    pub fn normal_slot(&self) -> usize {
        usize::from(self.normal) % SLOTS
    }

    pub fn uv(&self) -> Vec2 {
        Vec2::new(from_top_half(self.u), from_top_half(self.v))
    }
}

impl Strip {
    pub const MOST_CORNERS: usize = u8::MAX as usize;

    /// Which corners make the triangle with this number, counter-clockwise from the front.
    pub fn corners_of(triangle: usize) -> [usize; 3] {
        let odd = triangle % 2;
        [triangle + odd, triangle + 1 - odd, triangle + 2]
    }

    pub fn triangle_count(&self) -> usize {
        self.corners.len().saturating_sub(2)
    }

    pub fn triangles(&self) -> impl Iterator<Item = [Corner; 3]> + Clone {
        (0..self.triangle_count()).map(|triangle| Self::corners_of(triangle).map(|corner| self.corners[corner]))
    }

    /// A zero word ends each group, and another ends the list.
    pub(super) fn read_groups(model: &mut Cursor) -> Result<Vec<Vec<Self>>> {
        let (mut groups, mut group) = (Vec::new(), Vec::new());
        let (mut number, mut triangles) = (0, 0);
        loop {
            if model.peek::<u32>() != Some(0) {
                let strip = Self::read(model, number)?;
                triangles = limits::TRIANGLES.check(triangles + strip.triangle_count().max(1))?;
                group.push(strip);
                number += 1;
                continue;
            }
            model.read::<u32>("end of strips")?;
            if group.is_empty() {
                return Ok(groups);
            }
            groups.push(std::mem::take(&mut group));
        }
    }

    fn read(model: &mut Cursor, number: usize) -> Result<Self> {
        let count = model.peek::<[u8; 4]>().map_or(0, |header| usize::from(header[3]));
        let mut strip = model.take(("strip", number), Surface::SIZE + 1 + count * Corner::SIZE)?;
        if count == 0 {
            return Err(strip.error("it has a material but no corners"));
        }
        let surface = strip.read("surface")?;
        strip.read::<u8>("corner count")?;
        Ok(Self { surface, corners: strip.table("corners", count)? })
    }

    pub(super) fn write_groups(groups: &[Vec<Self>], out: &mut Vec<u8>) {
        for group in groups {
            for strip in group {
                out.put(strip.surface);
                out.put(strip.corners.len() as u8);
                out.put_all(&strip.corners);
            }
            out.put(0u32);
        }
        out.put(0u32);
    }
}
