//! A model: its header, its bones with their vertices and normals, its strips and its control records.

use super::control::Controls;
use super::{Control, Strip, from_top_half};
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;
use crate::limits;

/// How many vertices, and how many normals, a slot number can tell apart.
pub(crate) const SLOTS: usize = 4096;

record! {
    #[derive(Default)]
    pub(crate) struct Header {
        pub timestamps: [u8; 8],
        pub unknown_08: [u8; 11],
        pub flags: u8,
        pub vertex_slots: u16,
        pub normal_slots: u16,
        strips_offset: u32,
        bone_count: u16,
        pub unknown_1e: u16,
    }

    struct BoneRecords {
        own_vertices: u16,
        added_vertices: u16,
        offset: u32,
        control_offset: u32,
        vertices: u16,
        normals: u16,
    }

    /// A bone's place in the skeleton.
    #[derive(Default)]
    pub(crate) struct Rest {
        /// 65536 to the turn.
        pub rotation: [i16; 3],
        pub has_control: u16,
        /// 16000 to the metre.
        pub translation: [i16; 3],
        /// -1 for a root.
        pub parent: i16,
    }

    /// One bone's share of a vertex or a normal.
    pub(crate) struct Term {
        /// In the bone's space, and already multiplied by the weight.
        pub vector: [f32; 3],
        /// The slot, and [`Term::ADDS`].
        pub target: u16,
        /// The top half of an `f32`.
        pub weight: u16,
    }
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Body {
    pub header: Header,
    pub bones: Vec<Bone>,
    /// The strips of each material byte.
    pub groups: Vec<Vec<Strip>>,
    controls: Controls,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Bone {
    pub rest: Rest,
    /// The terms that start a vertex, and those that add to one.
    pub own: Vec<Term>,
    pub added: Vec<Term>,
    pub normals: Vec<Term>,
    control: Link,
}

/// What a bone has in its field for the offset of a control record.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Link {
    /// The record with this index.
    Record(usize),
    /// A value that the game ignores.
    Unused(u32),
}

impl Default for Link {
    fn default() -> Self {
        Self::Unused(0)
    }
}

const BONE_BYTES: usize = BoneRecords::SIZE + Rest::SIZE;

impl Header {
    /// The game paints a corner of the first page as it loads the model.
    pub const RECOLOURED: u8 = 1;

    /// The header of a new model, with the two unexplained values that every known one has.
    pub fn usual() -> Self {
        Self { flags: 2, unknown_1e: 0x0414, ..Self::default() }
    }

    fn records_offset(&self) -> usize {
        Self::SIZE + BONE_BYTES * usize::from(self.bone_count)
    }
}

impl Term {
    pub const ADDS: u16 = 0x8000;

    pub fn slot(&self) -> usize {
        usize::from(self.target) % SLOTS
    }

    pub fn adds(&self) -> bool {
        self.target & Self::ADDS != 0
    }

    pub fn stored_weight(&self) -> f32 {
        from_top_half(self.weight)
    }

    /// The lowest byte of a normal's z is a value of its own, probably how much the surface shines.
    pub fn shine(&self) -> u8 {
        self.vector[2].to_bits() as u8
    }

    pub fn with_shine(self, shine: u8) -> Self {
        let [x, y, z] = self.vector;
        Self { vector: [x, y, f32::from_bits(z.to_bits() & !0xFF | u32::from(shine))], ..self }
    }
}

impl Bone {
    pub fn new(rest: Rest) -> Self {
        Self { rest, ..Self::default() }
    }

    pub fn has_vertices(&self) -> bool {
        !(self.own.is_empty() && self.added.is_empty())
    }

    /// Reads the records that `entry` describes, which must be next in `model`.
    fn read(model: &mut Cursor, index: usize, entry: BoneRecords, rest: Rest) -> Result<Self> {
        let [own, added, vertices, normals] =
            [entry.own_vertices, entry.added_vertices, entry.vertices, entry.normals].map(usize::from);
        let fault = |cause: String| Err(model.error(cause).within(format_args!("bone {index}")));
        if entry.offset as usize != model.position() {
            return fault(format!("its records should start here, but are said to be at {:#x}", entry.offset));
        }
        if own + added != vertices {
            return fault(format!("it has {own} vertices of its own and adds to {added}, but counts {vertices}"));
        }
        if !(-1..index as isize).contains(&rest.parent.into()) {
            return fault(format!("its parent, {}, is not an earlier bone", rest.parent));
        }
        let mut records = model.take(("bone", index), (vertices + normals) * Term::SIZE)?;
        Ok(Self {
            rest,
            own: records.table("own vertices", own)?,
            added: records.table("added vertices", added)?,
            normals: records.table("normals", normals)?,
            control: Link::Unused(entry.control_offset),
        })
    }

    fn terms(&self) -> [&[Term]; 3] {
        [&self.own, &self.added, &self.normals]
    }
}

impl Body {
    /// How much of a model [`Self::starts`] and [`Self::starts_arcade`] look at.
    pub const HEAD_BYTES: usize = Header::SIZE + BONE_BYTES;

    pub fn new(header: Header, bones: Vec<Bone>) -> Self {
        Self { header, bones, ..Self::default() }
    }

    /// Whether `head` is the start of a model. There is no signature, but the first bone must agree with the header.
    pub fn starts(head: &[u8]) -> bool {
        let (Some(header), Some(first)) = (peek::<Header>(head, 0), peek::<BoneRecords>(head, Header::SIZE)) else {
            return false;
        };
        header.bone_count > 0
            && first.offset as usize == header.records_offset()
            && first.offset < header.strips_offset
            && first.own_vertices.checked_add(first.added_vertices) == Some(first.vertices)
            && peek::<Rest>(head, Header::SIZE + BoneRecords::SIZE).is_some_and(|rest| rest.parent == -1)
    }

    /// Whether `head` is the start of the arcade version's model: a similar header, but with a name in it.
    pub fn starts_arcade(head: &[u8]) -> bool {
        let (Some(name), Some([polygons, bones, _, records])) = (head.get(4..0x17), peek::<[u32; 4]>(head, 0x18))
        else {
            return false;
        };
        name[..4].iter().all(u8::is_ascii_graphic)
            && name.iter().all(|&byte| byte == 0 || byte == b' ' || byte.is_ascii_graphic())
            && (1..256).contains(&bones)
            && (32 + 32 * bones..polygons).contains(&records)
            && peek::<i16>(head, Self::HEAD_BYTES - 2) == Some(-1)
    }

    pub fn read(mut model: Cursor) -> Result<Self> {
        let header: Header = model.read("header")?;
        let mut entries = Vec::new();
        for index in 0..limits::JOINTS.check(header.bone_count.into())? {
            let mut entry = model.take(("bone", index), BONE_BYTES)?;
            entries.push((entry.read::<BoneRecords>("records")?, entry.read::<Rest>("rest")?));
        }
        let read_bone = |(index, &(records, rest))| Bone::read(&mut model, index, records, rest);
        let mut bones = entries.iter().enumerate().map(read_bone).collect::<Result<Vec<_>>>()?;
        if header.strips_offset as usize != model.position() {
            return Err(model.error(format!("the strips should start here, not at {:#x}", header.strips_offset)));
        }
        let groups = Strip::read_groups(&mut model)?;

        let linked = entries.iter().enumerate().filter(|(_, (_, rest))| rest.has_control != 0);
        let mut offsets: Vec<usize> = linked.clone().map(|(_, (entry, _))| entry.control_offset as usize).collect();
        offsets.sort_unstable();
        offsets.dedup();
        for (index, (entry, _)) in linked {
            bones[index].control = Link::Record(offsets.partition_point(|&at| at < entry.control_offset as usize));
        }
        Ok(Self { header, bones, groups, controls: Controls::read(model, &offsets)? })
    }

    /// The bytes of the model, with its offsets and record counts worked out afresh.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut header = Header { bone_count: self.bones.len() as u16, ..self.header };
        let mut out = vec![0; header.records_offset()];
        let mut offsets = Vec::new();
        for bone in &self.bones {
            offsets.push(out.len() as u32);
            bone.terms().into_iter().for_each(|terms| out.put_all(terms));
        }
        header.strips_offset = out.len() as u32;
        Strip::write_groups(&self.groups, &mut out);
        let control_offsets = self.controls.write(&mut out);

        out.put_at(0, header);
        for (index, (bone, offset)) in self.bones.iter().zip(offsets).enumerate() {
            let [own_vertices, added_vertices, normals] = bone.terms().map(|terms| terms.len() as u16);
            let control_offset = match bone.control {
                Link::Record(record) => control_offsets[record],
                Link::Unused(value) => value,
            };
            let vertices = own_vertices.wrapping_add(added_vertices);
            let at = Header::SIZE + BONE_BYTES * index;
            out.put_at(at, BoneRecords { own_vertices, added_vertices, offset, control_offset, vertices, normals });
            out.put_at(at + BoneRecords::SIZE, bone.rest);
        }
        out
    }

    pub fn strips(&self) -> impl Iterator<Item = &Strip> + Clone {
        self.groups.iter().flatten()
    }

    /// What drives `bone` at run time, if anything does.
    pub fn control(&self, bone: &Bone) -> Option<&Control> {
        match bone.control {
            Link::Record(record) => self.controls.records.get(record),
            Link::Unused(_) => None,
        }
    }
}
