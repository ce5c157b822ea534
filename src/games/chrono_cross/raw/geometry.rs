//! Section 1 of a model: parts, each with vertices in groups that follow the same joints, and runs of faces.

use super::{Face, FaceKind, Run, Serialise, Slots};
use crate::bytes::{Cursor, Put, Record, record};
use crate::error::{Context, Result};
use crate::limits;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Geometry {
    /// The game scales spell effects by it.
    pub size: [i16; 3],
    size_padding: u16,
    pub parts: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Part {
    /// Those with one joint come first.
    pub groups: Vec<Group>,
    pub runs: Vec<Run>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Group {
    pub binding: Binding,
    pub vertices: Vec<Vertex>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Binding {
    One(u16),
    /// In the order of a vertex's two records, the child first: the opposite of the order in the group's header.
    Two {
        joints: [u16; 2],
        weights: [u16; 2],
        unknown_0x2: u16,
    },
}

/// A position and a normal in the space of each of the binding's joints. With one joint, the second ones are unused.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct Vertex {
    pub positions: [Position; 2],
    /// x, y, z, where 127 is 1, and padding.
    pub normals: [[i8; 4]; 2],
}

record! {
    #[derive(Default)]
    pub(crate) struct Position {
        pub xyz: [i16; 3],
        /// Counts through the whole model.
        pub number: u16,
    }
    struct Blocks { faces: u32, vertices: u32, normals: u32 }
    struct GroupList { count: u32, vertex_offset: u32 }
    struct OneJointGroup { count: u16, joint: u16 }
    struct TwoJointGroup { count: u16, unknown_0x2: u16, parent: u16, parent_weight: u16, child: u16, child_weight: u16 }
    pub(super) struct RunHeader { pub kind: u16, pub count: u16, pub offset: u32 }
}

impl Binding {
    /// The joint of each of a vertex's records.
    pub fn joints(&self) -> &[u16] {
        match self {
            Self::One(joint) => std::slice::from_ref(joint),
            Self::Two { joints, .. } => joints,
        }
    }
}

impl Geometry {
    pub fn new(size: [i16; 3], parts: Vec<Part>) -> Self {
        Self { size, size_padding: 0, parts }
    }

    pub(super) fn read(cursor: &mut Cursor) -> Result<Self> {
        let count = cursor.read::<u32>("part count")? as usize;
        limits::CHRONO_PARTS.check(count).map_err(|error| cursor.locate(error))?;
        let offsets: Vec<u32> = cursor.table("part offsets", count)?;
        let (size, size_padding) = (cursor.read("size")?, cursor.read("padding")?);
        let mut reader = PartReader { end: cursor.position(), vertices: 0, faces: 0 };
        let mut parts = Vec::with_capacity(count);
        for (index, offset) in offsets.into_iter().enumerate() {
            parts.push(reader.part(cursor.section(("part", index), ..)?, offset).within("geometry")?);
        }
        cursor.seek(reader.end)?;
        Ok(Self { size, size_padding, parts })
    }
}

/// Keeps count across parts, whose offsets could all name the same bytes.
struct PartReader {
    end: usize,
    vertices: usize,
    faces: usize,
}

impl PartReader {
    fn part(&mut self, section: Cursor, offset: u32) -> Result<Part> {
        let at = |block: u32, offset: u32| {
            let mut cursor = section;
            cursor.seek((block as usize).saturating_add(offset as usize)).map(|()| cursor)
        };
        let mut header = at(offset, 0)?;
        let blocks: Blocks = header.read("block offsets")?;
        let ones: GroupList = header.read("one-joint groups")?;
        let one_joint: Vec<OneJointGroup> = header.table("one-joint groups", ones.count as usize)?;
        let twos: GroupList = header.read("two-joint groups")?;
        let two_joint: Vec<TwoJointGroup> = header.table("two-joint groups", twos.count as usize)?;
        let run_count = header.read::<u32>("run count")?;
        let runs: Vec<RunHeader> = header.table("runs", run_count as usize)?;
        self.end = self.end.max(header.position());

        let mut part = Part::default();
        let mut normals = at(blocks.normals, 0)?;
        let mut positions = at(blocks.vertices, ones.vertex_offset)?;
        for OneJointGroup { count, joint } in one_joint {
            part.groups.push(self.group(Binding::One(joint), count, &mut positions, &mut normals)?);
        }
        positions = at(blocks.vertices, twos.vertex_offset)?;
        for TwoJointGroup { count, unknown_0x2, parent, parent_weight, child, child_weight } in two_joint {
            let binding = Binding::Two { joints: [child, parent], weights: [child_weight, parent_weight], unknown_0x2 };
            part.groups.push(self.group(binding, count, &mut positions, &mut normals)?);
        }
        for run in runs {
            let mut faces = at(blocks.faces, run.offset)?;
            self.faces = limits::TRIANGLES.check(self.faces + usize::from(run.count.max(1)))?;
            part.runs.push(Run::read(&mut faces, run.kind, run.count.into())?);
            self.end = self.end.max(faces.position());
        }
        Ok(part)
    }

    fn group(&mut self, binding: Binding, count: u16, positions: &mut Cursor, normals: &mut Cursor) -> Result<Group> {
        self.vertices = limits::POINTS.check(self.vertices + usize::from(count.max(1)))?;
        let each = binding.joints().len();
        let places: Vec<Position> = positions.table("positions", usize::from(count) * each)?;
        let directions: Vec<[i8; 4]> = normals.table("normals", places.len())?;
        self.end = self.end.max(positions.position()).max(normals.position());
        let vertex = |(places, directions): (&[Position], &[[i8; 4]])| Vertex {
            positions: [places[0], places[each - 1]],
            normals: [directions[0], directions[each - 1]],
        };
        Ok(Group { binding, vertices: places.chunks(each).zip(directions.chunks(each)).map(vertex).collect() })
    }
}

impl Part {
    pub fn vertices(&self) -> impl Iterator<Item = (Binding, &Vertex)> {
        self.groups.iter().flat_map(|group| group.vertices.iter().map(|vertex| (group.binding, vertex)))
    }

    /// Each face with its corners' places among [`Self::vertices`]; `None` where a reference leads to none of them.
    pub fn faces(&self) -> impl Iterator<Item = (FaceKind, &Face, [Option<usize>; 4])> {
        let numbers = || self.vertices().map(|(_, vertex)| usize::from(vertex.positions[0].number));
        let mut places = vec![None; numbers().max().map_or(0, |highest| highest + 1)];
        numbers().enumerate().for_each(|(place, number)| places[number] = Some(place));
        let mut slots = Slots::default();
        self.runs.iter().flat_map(|run| run.faces.iter().map(|face| (run.kind, face))).map(move |(kind, face)| {
            (kind, face, slots.resolve(kind, face).map(|number| *places.get(usize::from(number?))?))
        })
    }

    fn write_header(&self, out: &mut Vec<u8>) {
        let (mut ones, mut twos) = (Vec::new(), Vec::new());
        for Group { binding, vertices } in &self.groups {
            let count = vertices.len() as u16;
            match *binding {
                Binding::One(joint) => ones.push(OneJointGroup { count, joint }),
                Binding::Two { joints: [child, parent], weights: [child_weight, parent_weight], unknown_0x2 } => {
                    twos.push(TwoJointGroup { count, unknown_0x2, parent, parent_weight, child, child_weight });
                }
            }
        }
        out.put(Blocks { faces: 0, vertices: 0, normals: 0 });
        out.put(GroupList { count: ones.len() as u32, vertex_offset: 0 });
        out.put_all(&ones);
        let vertex_offset = ones.iter().map(|group| u32::from(group.count) * Position::SIZE as u32).sum();
        out.put(GroupList { count: twos.len() as u32, vertex_offset });
        out.put_all(&twos);
        out.put(self.runs.len() as u32);
        let mut offset = 0;
        for run in &self.runs {
            out.put(RunHeader { kind: run.kind as u16, count: run.faces.len() as u16, offset });
            offset += run.byte_len() as u32;
        }
    }

    fn write_faces(&self, out: &mut Vec<u8>) {
        self.runs.iter().for_each(|run| run.write(out));
    }

    fn write_positions(&self, out: &mut Vec<u8>) {
        self.vertices().for_each(|(binding, vertex)| out.put_all(&vertex.positions[..binding.joints().len()]));
    }

    fn write_normals(&self, out: &mut Vec<u8>) {
        self.vertices().for_each(|(binding, vertex)| out.put_all(&vertex.normals[..binding.joints().len()]));
    }
}

impl Serialise for Geometry {
    fn write(&self, out: &mut Vec<u8>) {
        let base = out.len();
        out.put(self.parts.len() as u32);
        out.resize(out.len() + 4 * self.parts.len(), 0);
        out.put(self.size);
        out.put(self.size_padding);
        let mut headers = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            headers.push(out.len());
            out.put_at(base + 4 + 4 * index, (out.len() - base) as u32);
            part.write_header(out);
        }
        for (field, write) in [Part::write_faces, Part::write_positions, Part::write_normals].into_iter().enumerate() {
            for (part, header) in self.parts.iter().zip(&headers) {
                out.put_at(header + 4 * field, (out.len() - base) as u32);
                write(part, out);
            }
        }
    }
}
