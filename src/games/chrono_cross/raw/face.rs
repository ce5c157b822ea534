//! A model's faces, and the references by which they name their vertices.
//!
//! A reference is a shifted vertex number or, if negative, a count back through the corners before it. Flags for the
//! whole face ride in the bits that the shift drops.

use crate::bytes::{Cursor, Put, record};
use crate::error::Result;

/// The faces of one kind in a part.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Run {
    pub kind: FaceKind,
    pub faces: Vec<Face>,
}

/// The GPU's command for the polygon. The game never draws the flat ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum FaceKind {
    FlatTriangle = 0x20,
    Triangle = 0x24,
    FlatQuad = 0x28,
    Quad = 0x2C,
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct Face {
    pub uvs: [[u8; 2]; 4],
    /// In corner order. A flat triangle's fourth is padding.
    pub references: [i16; 4],
    colour: [u8; 4],
}

record! {
    struct TriangleRecord { uvs: [[u8; 2]; 3], references: [i16; 3] }
    struct QuadRecord { uvs: [[u8; 2]; 4], references: [i16; 4] }
    struct FlatRecord { colour: [u8; 4], references: [i16; 4] }
}

impl FaceKind {
    pub const ALL: [Self; 4] = [Self::FlatTriangle, Self::Triangle, Self::FlatQuad, Self::Quad];

    pub fn corners(self) -> usize {
        if matches!(self, Self::Quad | Self::FlatQuad) { 4 } else { 3 }
    }

    pub fn is_drawn(self) -> bool {
        matches!(self, Self::Triangle | Self::Quad)
    }

    /// How far a corner's reference is shifted.
    pub fn shift(self, corner: usize) -> u32 {
        if self.is_drawn() && corner < 2 { 4 } else { 3 }
    }
}

impl Face {
    /// The width in texels of the texture page that a face lies in.
    pub const PAGE_WIDTH: usize = 128;

    pub fn palette_row(&self) -> usize {
        (self.references[0] & 1) as usize
    }

    /// What is added to every u.
    pub fn page_x(&self) -> usize {
        (self.references[1] & 1) as usize * Self::PAGE_WIDTH
    }

    pub fn texel(&self, corner: usize) -> [usize; 2] {
        let [u, v] = self.uvs[corner].map(usize::from);
        [u + self.page_x(), v]
    }

    /// A textured face whose references are still to be filled in.
    pub fn textured(uvs: [[u8; 2]; 4], second_row: bool, second_page: bool) -> Self {
        Self { uvs, references: [second_row.into(), second_page.into(), 0, 0], ..Self::default() }
    }
}

impl Run {
    pub(super) fn read(cursor: &mut Cursor, code: u16, count: usize) -> Result<Self> {
        let Some(kind) = FaceKind::ALL.into_iter().find(|&kind| kind as u16 == code) else {
            return Err(cursor.error(format!("a run has faces of type {code:#x}, which the game does not have")));
        };
        let triangle = |TriangleRecord { uvs: [a, b, c], references: [third, first, second] }| Face {
            uvs: [a, b, c, [0; 2]],
            references: [first, second, third, 0],
            ..Face::default()
        };
        let quad = |QuadRecord { uvs, references }| Face { uvs, references, ..Face::default() };
        let flat = |FlatRecord { colour, references }| Face { colour, references, ..Face::default() };
        let faces = match kind {
            FaceKind::Triangle => cursor.table("triangles", count)?.into_iter().map(triangle).collect(),
            FaceKind::Quad => cursor.table("quads", count)?.into_iter().map(quad).collect(),
            _ => cursor.table("flat faces", count)?.into_iter().map(flat).collect(),
        };
        Ok(Self { kind, faces })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        for &Face { uvs, references, colour } in &self.faces {
            let ([a, b, c, _], [first, second, third, _]) = (uvs, references);
            match self.kind {
                FaceKind::Triangle => out.put(TriangleRecord { uvs: [a, b, c], references: [third, first, second] }),
                FaceKind::Quad => out.put(QuadRecord { uvs, references }),
                _ => out.put(FlatRecord { colour, references }),
            }
        }
    }

    pub(super) fn byte_len(&self) -> usize {
        self.faces.len() * if self.kind == FaceKind::Quad { 16 } else { 12 }
    }
}

/// The vertex numbers of the corners so far. Every face takes four slots, used or not.
#[derive(Default)]
pub(crate) struct Slots(Vec<Option<u16>>);

impl Slots {
    /// The vertex number of each of the next face's corners; `None` where a reference leads nowhere.
    pub fn resolve(&mut self, kind: FaceKind, face: &Face) -> [Option<u16>; 4] {
        std::array::from_fn(|corner| {
            let number = self.follow(face.references[corner] >> kind.shift(corner)).filter(|_| corner < kind.corners());
            self.0.push(number);
            number
        })
    }

    /// Makes the next face name these vertices. It keeps its flags, and each reference that already leads there.
    pub fn refer(&mut self, kind: FaceKind, face: &mut Face, numbers: [Option<u16>; 4]) {
        for (corner, (reference, number)) in face.references.iter_mut().zip(numbers).enumerate() {
            let shift = kind.shift(corner);
            if let Some(number) = number.filter(|&number| self.follow(*reference >> shift) != Some(number)) {
                *reference = (number << shift) as i16 | *reference & ((1 << shift) - 1);
            }
            self.0.push(number);
        }
    }

    fn follow(&self, shifted: i16) -> Option<u16> {
        u16::try_from(shifted).ok().or_else(|| self.0[self.0.len().checked_add_signed(shifted.into())?])
    }
}
