//! A model block up to its clips: bones, vertices, faces, and the parts and skin ranges that tie them together.

use std::ops::Range;

use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::{Error, Result};
use crate::limits;

record! {
    pub(crate) struct Header {
        bones: u32,
        vertices: u32,
        blink_bytes: u32,
        faces: u32,
        parts: u32,
        ranges: u32,
        /// Triangles, then quads. The game cannot draw untextured faces.
        pub untextured: [u16; 2],
        pub textured: [u16; 2],
        /// Of the bones, vertices, blink, faces, parts, skin ranges and clips.
        offsets: [u32; 7],
        /// These three count from 0, and are 0xFF for none.
        pub head_bone: u8,
        pub body_bone: u8,
        pub hideable_bone: u8,
        unknown_3f: u8,
    }

    pub(crate) struct Bone {
        /// Counted from 1; 0 for none.
        pub parent: u16,
        pub parent_times_64: u16,
        pub sideways: [i16; 2],
        /// Where its children are on its Z axis.
        pub length: i16,
        work: [u8; 54],
    }

    pub(crate) struct Vertex {
        pub position: [i16; 3],
        pub padding: i16,
    }

    pub(crate) struct Face {
        code: u32,
        unused_04: u32,
        flags: u16,
        unused_0a: u16,
        /// Counted from the start of the face's part.
        pub vertices: [u16; 4],
        pub unused_normals: [u16; 4],
        /// Laid out as corner colours, but only one byte is read: a depth bias.
        shades: [[u8; 4]; 4],
        pub uvs: [[u8; 2]; 4],
        unused_34: u16,
        pub texture: u16,
        unused_38: [u8; 8],
    }

    pub(crate) struct Part {
        pub first_range: u16,
        pub ranges: u16,
        work_04: [u8; 12],
        pub first_triangle: u16,
        pub triangles: u16,
        pub first_quad: u16,
        pub quads: u16,
        work_18: [u8; 8],
    }

    pub(crate) struct SkinRange {
        pub first: u16,
        pub count: u16,
        /// Counted from 1.
        pub bone: u16,
        pub padding: u16,
    }

    pub(crate) struct BlinkHeader {
        unused_00: [u8; 2],
        pub bits_per_texel: u8,
        pub size: [u8; 2],
        sources: u8,
        pub target: [u16; 2],
        period: i16,
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Geometry {
    /// Its sizes and offsets are worked out again on writing.
    pub header: Header,
    pub bones: Vec<Bone>,
    pub vertices: Vec<Vertex>,
    /// The texture animation: see [`Self::blink`].
    pub blink: Vec<u8>,
    pub faces: Vec<Face>,
    pub parts: Vec<Part>,
    pub ranges: Vec<SkinRange>,
}

/// What the game's loader makes of the parts.
pub(crate) struct Drawing {
    /// The vertex lists of all the parts, end to end.
    pub points: Vec<Skinned>,
    /// Which of `points` each part's faces index.
    pub parts: Vec<Range<usize>>,
    /// The part that draws each face record, if any does.
    pub face_parts: Vec<Option<usize>>,
}

/// A vertex with its skin range and bone, all counted from 0.
#[derive(Clone, Copy)]
pub(crate) struct Skinned {
    pub vertex: usize,
    pub range: usize,
    pub bone: usize,
}

impl Geometry {
    /// Bones, and one part with nothing in it.
    pub fn new(bones: Vec<Bone>) -> Self {
        let header = Header { head_bone: 0xFF, body_bone: 0xFF, hideable_bone: 0xFF, ..Header::decode(&[0; 64]) };
        let parts = vec![Part::decode(&[0; 32])];
        Self { header, bones, vertices: Vec::new(), blink: Vec::new(), faces: Vec::new(), parts, ranges: Vec::new() }
    }

    /// Whether `bytes` start like a model block.
    pub fn starts(bytes: &[u8]) -> bool {
        peek::<Header>(bytes, 0).is_some_and(|Header { bones, offsets, .. }| {
            offsets[0] == 0x40 && bones > 0 && u64::from(offsets[1]) == 0x40 + 64 * u64::from(bones)
        })
    }

    /// Leaves `block` at the clip section.
    pub fn read(block: &mut Cursor) -> Result<Self> {
        let header: Header = block.read("header")?;
        limits::JOINTS.check(header.bones as usize)?;
        limits::FF8_RANGES.check(header.parts.max(header.ranges) as usize)?;
        let [bones, vertices, blink, faces, parts, ranges, clips] = header.offsets;
        let geometry = Self {
            header,
            bones: table(block, "bones", bones, header.bones)?,
            vertices: table(block, "vertices", vertices, header.vertices)?,
            blink: table(block, "texture animation", blink, header.blink_bytes)?,
            faces: table(block, "faces", faces, header.faces)?,
            parts: table(block, "parts", parts, header.parts)?,
            ranges: table(block, "skin ranges", ranges, header.ranges)?,
        };
        block.seek(clips as usize)?;
        Ok(geometry)
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        fn section<T: Record>(out: &mut Vec<u8>, values: &[T]) -> u32 {
            let offset = out.len() as u32;
            out.put_all(values);
            offset
        }
        let mut out = vec![0; Header::SIZE];
        let offsets = [
            section(&mut out, &self.bones),
            section(&mut out, &self.vertices),
            section(&mut out, &self.blink),
            section(&mut out, &self.faces),
            section(&mut out, &self.parts),
            section(&mut out, &self.ranges),
            out.len() as u32,
        ];
        let header = Header {
            bones: self.bones.len() as u32,
            vertices: self.vertices.len() as u32,
            blink_bytes: self.blink.len() as u32,
            faces: self.faces.len() as u32,
            parts: self.parts.len() as u32,
            ranges: self.ranges.len() as u32,
            offsets,
            ..self.header
        };
        out.put_at(0, header);
        out
    }

    /// The texture animation and the corner of each of its source rectangles, if it is all there.
    pub fn blink(&self) -> Option<(BlinkHeader, Vec<[u16; 2]>)> {
        let mut cursor = Cursor::new(&self.blink);
        let header: BlinkHeader = cursor.read("texture animation").ok()?;
        Some((header, cursor.table("sources", header.sources.into()).ok()?))
    }

    /// A part's vertices are its skin ranges laid end to end, and each part in turn takes its triangles and its quads
    /// from the front of those that are left.
    pub fn drawing(&self) -> Result<Drawing> {
        let mut drawing = Drawing { points: Vec::new(), parts: Vec::new(), face_parts: vec![None; self.faces.len()] };
        let with_corners = |corners| (0..self.faces.len()).filter(move |&face| self.faces[face].corners() == corners);
        let (mut triangles, mut quads) = (with_corners(3), with_corners(4));
        for (index, part) in self.parts.iter().enumerate() {
            let start = drawing.points.len();
            for range in (usize::from(part.first_range)..).take(part.ranges.into()) {
                let (vertices, bone) = self.skin_range(range)?;
                drawing.points.extend(vertices.map(|vertex| Skinned { vertex, range, bone }));
                limits::POINTS.check(drawing.points.len())?;
            }
            drawing.parts.push(start..drawing.points.len());
            let taken = triangles.by_ref().take(part.triangles.into()).chain(quads.by_ref().take(part.quads.into()));
            taken.for_each(|face| drawing.face_parts[face] = Some(index));
        }
        Ok(drawing)
    }

    fn skin_range(&self, index: usize) -> Result<(Range<usize>, usize)> {
        let fault = |cause: String| Error::malformed(cause).within(format_args!("skin range {index}"));
        let range = self.ranges.get(index).ok_or_else(|| fault("a part uses it, but it does not exist".into()))?;
        let [first, count, bone] = [range.first, range.count, range.bone].map(usize::from);
        if first + count > self.vertices.len() {
            return Err(fault(format!("it ends at vertex {}, but there are {}", first + count, self.vertices.len())));
        }
        if count > 0 && !(1..=self.bones.len()).contains(&bone) {
            return Err(fault(format!("it follows bone {bone}, but the bones are 1 to {}", self.bones.len())));
        }
        Ok((first..first + count, bone.saturating_sub(1)))
    }
}

fn table<T: Record>(block: &mut Cursor, name: &'static str, offset: u32, count: u32) -> Result<Vec<T>> {
    if count > 0 {
        block.seek(offset as usize)?;
    }
    block.table(name, count as usize)
}

impl Bone {
    pub fn new(parent: Option<usize>, length: i16) -> Self {
        let parent = parent.map_or(0, |parent| parent as u16 + 1);
        Self { parent, parent_times_64: parent.wrapping_mul(64), sideways: [0; 2], length, work: [0; 54] }
    }

    /// Counted from 0.
    pub fn parent(&self) -> Option<usize> {
        usize::from(self.parent).checked_sub(1)
    }
}

impl Face {
    const TRIANGLE: u32 = 0x2501_0607;
    const QUAD: u32 = 0x2D01_0709;
    const ADDITIVE: u16 = 4;

    /// An opaque triangle with a neutral depth bias.
    pub fn new() -> Self {
        let shades = [[0x7F, 0x7F, 0x7F, 0]; 4];
        Self { code: Self::TRIANGLE, unused_04: 0x44, flags: 1, shades, ..Self::decode(&[0; 64]) }
    }

    /// 3 or 4; or 0 for a record that the game skips.
    pub fn corners(&self) -> usize {
        match self.code {
            Self::TRIANGLE => 3,
            Self::QUAD => 4,
            _ => 0,
        }
    }

    pub fn set_corners(&mut self, corners: usize) {
        self.code = if corners == 4 { Self::QUAD } else { Self::TRIANGLE };
    }

    pub fn is_additive(&self) -> bool {
        self.flags & Self::ADDITIVE != 0
    }

    pub fn set_additive(&mut self, additive: bool) {
        self.flags = self.flags & !Self::ADDITIVE | if additive { Self::ADDITIVE } else { 0 };
    }
}
