//! A table of joints and the meshes that follow it: the body, or one weapon.

use super::{Mesh, Part};
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;
use crate::limits;

const MIRRORED: u32 = 1 << 31;

record! {
    struct Header {
        joints_after_root: u16,
        at_2: u16,
    }

    struct JointRecord {
        parent: i16,
        length: i16,
        /// From the start of the section, with [`MIRRORED`] on top; 0 for none.
        mesh: u32,
    }
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(in super::super) struct Skeleton {
    /// The root first, and each after its parent.
    pub joints: Vec<Joint>,
    /// In file order. Joints may share one.
    meshes: Vec<Mesh>,
    at_2: u16,
    /// Whatever lies between the table and the first mesh.
    gap: Vec<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) struct Joint {
    /// The root's means nothing.
    parent: i16,
    /// How far along this joint's Z its children start.
    pub length: i16,
    mesh: Option<usize>,
    /// The mesh is drawn with X negated.
    pub mirrored: bool,
}

impl Skeleton {
    /// Joints with no meshes yet, from each one's parent and length.
    pub fn new(joints: impl IntoIterator<Item = (usize, i16)>) -> Self {
        let joint = |(parent, length)| Joint { parent: parent as i16, length, mesh: None, mirrored: false };
        Self { joints: joints.into_iter().map(joint).collect(), ..Self::default() }
    }

    /// Whether `bytes` start with a joint table that its first mesh follows at once; `None` if they end too soon.
    pub fn starts(bytes: &[u8]) -> Option<bool> {
        let header: Header = peek(bytes, 0)?;
        let count = usize::from(header.joints_after_root) + 1;
        if header.at_2 != 0 || count > limits::JOINTS.max {
            return Some(false);
        }
        let table = bytes.get(Header::SIZE..table_end(count))?;
        let offsets = table.chunks_exact(JointRecord::SIZE).filter_map(|record| JointRecord::decode(record).offset());
        Some(offsets.min() == Some(table_end(count)))
    }

    /// Whether `section` is a body's joint table and nothing else, as in an invisible enemy.
    pub fn is_bare(section: &[u8]) -> bool {
        let Some((header, table)) = peek::<Header>(section, 0).zip(section.get(Header::SIZE..)) else { return false };
        let mut records = table.chunks_exact(JointRecord::SIZE).map(JointRecord::decode);
        header.at_2 == 0
            && header.joints_after_root > 0
            && section.len() == table_end(usize::from(header.joints_after_root) + 1)
            && records.all(|record| record.offset().is_none())
    }

    pub(super) fn read(mut section: Cursor) -> Result<Self> {
        let header: Header = section.read("header")?;
        let count = limits::JOINTS.check(usize::from(header.joints_after_root) + 1).map_err(|e| section.locate(e))?;
        let records = (0..count).map(|index| JointRecord::read(&mut section, index, count));
        let records = records.collect::<Result<Vec<_>>>()?;

        let mut starts: Vec<usize> = records.iter().filter_map(JointRecord::offset).collect();
        starts.sort_unstable();
        starts.dedup();
        let gap = section.data()[section.position()..starts.first().copied().unwrap_or(section.len())].to_vec();
        let ends = starts.iter().skip(1).copied().chain([section.len()]);
        let ranges = starts.iter().zip(ends).enumerate();
        let meshes = ranges.map(|(number, (&start, end))| {
            Mesh::read(section.section(("mesh", number), start..end)?).map_err(|error| section.locate(error))
        });
        let joint = |record: &JointRecord| Joint {
            parent: record.parent,
            length: record.length,
            mesh: record.offset().and_then(|offset| starts.binary_search(&offset).ok()),
            mirrored: record.mesh & MIRRORED != 0,
        };
        let meshes = meshes.collect::<Result<_>>()?;
        Ok(Self { joints: records.iter().map(joint).collect(), meshes, at_2: header.at_2, gap })
    }

    pub(super) fn read_weapon(section: Cursor) -> Result<Self> {
        let weapon = Self::read(section)?;
        match weapon.joints.len() {
            1 => Ok(weapon),
            count => Err(section.error(format!("a weapon has one joint, but this has {count}"))),
        }
    }

    pub fn write(&self) -> Vec<u8> {
        let meshes: Vec<Vec<u8>> = self.meshes.iter().map(Mesh::write).collect();
        let first = table_end(self.joints.len()) + self.gap.len();
        let offset = |mesh: usize| (first + meshes[..mesh].iter().map(Vec::len).sum::<usize>()) as u32;
        let mut out = Vec::new();
        out.put(Header { joints_after_root: self.joints.len() as u16 - 1, at_2: self.at_2 });
        for &Joint { parent, length, mesh, mirrored } in &self.joints {
            out.put(JointRecord { parent, length, mesh: mesh.map_or(0, offset) | if mirrored { MIRRORED } else { 0 } });
        }
        out.extend(&self.gap);
        out.extend(meshes.concat());
        out
    }

    pub fn parent(&self, joint: usize) -> Option<usize> {
        (joint > 0).then(|| self.joints[joint].parent as usize)
    }

    pub fn mesh(&self, joint: usize) -> Option<&Mesh> {
        self.joints[joint].mesh.map(|mesh| &self.meshes[mesh])
    }

    /// A part for each joint, whose numbers count from `first_joint`.
    pub(super) fn parts(&self, first_joint: usize) -> Vec<Part<'_>> {
        let part = |(index, joint): (usize, &Joint)| Part {
            joint: Some(first_joint + index),
            mirrored: joint.mirrored,
            mesh: self.mesh(index).unwrap_or(Mesh::EMPTY),
        };
        self.joints.iter().enumerate().map(part).collect()
    }

    /// Gives one joint a mesh of its own, or none if `mesh` has no polygons.
    pub fn set_mesh(&mut self, joint: usize, mesh: Mesh) {
        if *self.mesh(joint).unwrap_or(Mesh::EMPTY) == mesh {
            return;
        }
        let old = self.joints[joint].mesh.take();
        let place = old.unwrap_or(self.meshes.len());
        if old.is_some() && self.joints.iter().all(|other| other.mesh != old) {
            self.meshes.remove(place);
            self.mesh_numbers().filter(|number| **number > place).for_each(|number| *number -= 1);
        }
        if !mesh.polygons.is_empty() {
            self.meshes.insert(place, mesh);
            self.mesh_numbers().filter(|number| **number >= place).for_each(|number| *number += 1);
            self.joints[joint].mesh = Some(place);
        }
    }

    fn mesh_numbers(&mut self) -> impl Iterator<Item = &mut usize> {
        self.joints.iter_mut().filter_map(|joint| joint.mesh.as_mut())
    }
}

impl JointRecord {
    fn read(section: &mut Cursor, index: usize, count: usize) -> Result<Self> {
        let mut entry = section.take(("joint", index), Self::SIZE)?;
        let start = entry;
        let record: Self = entry.read("entry")?;
        let stray = record.offset().filter(|offset| !(table_end(count)..section.len()).contains(offset));
        let cause = if index > 0 && !(0..index as i16).contains(&record.parent) {
            format!("its parent is joint {}, which does not come before it", record.parent)
        } else if let Some(offset) = stray {
            format!("its mesh at {offset:#x} is not between the joints and the section's end")
        } else {
            return Ok(record);
        };
        Err(section.locate(start.error(cause)))
    }

    fn offset(&self) -> Option<usize> {
        Some((self.mesh & !MIRRORED) as usize).filter(|&offset| offset != 0)
    }
}

fn table_end(joints: usize) -> usize {
    Header::SIZE + joints * JointRecord::SIZE
}
