//! The model file: a bundle of geometry, skeleton, fittings, clips, scripts and effects.

use super::{Bundle, Clips, Geometry, Lenient, Scripts, Serialise};
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;
use crate::limits;

const SECTIONS: [&str; 6] = ["geometry", "skeleton", "fittings", "clips", "scripts", "effects"];

#[derive(Debug, Clone)]
pub(crate) struct ModelFile {
    pub geometry: Geometry,
    /// Parents come first.
    pub joints: Vec<JointRecord>,
    pub fittings: Fittings,
    pub clips: Lenient<Clips>,
    pub scripts: Option<Lenient<Scripts>>,
    /// A pack of effects and cameras, carried along unread.
    effects: Vec<u8>,
    layout: Bundle<()>,
}

record! {
    pub(crate) struct JointRecord {
        /// -1 for a root.
        pub parent: i32,
        pub angles: [i16; 3],
        pub translation: [i16; 3],
        pub unknown_0x10: u32,
    }

    #[derive(Default)]
    pub(crate) struct Fittings {
        pub anchors: [Anchor; 32],
        /// One for each part.
        pub shadings: [Shading; 16],
        pub mounts: [Mount; 2],
    }

    /// An attachment point. All zero means unused.
    #[derive(Default)]
    pub(crate) struct Anchor { pub position: [i16; 3], pub joint: u16 }

    pub(crate) struct Shading {
        /// Multiplies the texels; 128 leaves them as they are.
        pub colour: [u8; 3],
        pub flags: u8,
    }

    /// Where a weapon is held, from an anchor. All zero means nowhere.
    #[derive(Default)]
    pub(crate) struct Mount { pub angles: [i16; 3], pub offset: [i16; 3], pub anchor: u16, pub padding: u16 }
}

impl Default for Shading {
    fn default() -> Self {
        Self { colour: [128; 3], flags: 0 }
    }
}

impl Shading {
    pub const HIDDEN: u8 = 0x01;
    pub const SEMI_TRANSPARENT: u8 = 0x02;
    /// The sorting and reflection flags, which glTF has no words for.
    pub const TREATMENT: u8 = 0xF0;
    /// A reflection takes the place of the texture.
    pub const REFLECTS_ONLY: u8 = 0x20;
    /// The part shows a reflection of its own texture, and its stored UVs go unused.
    pub const MIRRORS_OWN_TEXTURE: u8 = 0xA0;

    pub fn has(self, flags: u8) -> bool {
        self.flags & flags == flags
    }
}

impl Fittings {
    pub fn anchor(&self, number: usize) -> Option<Anchor> {
        self.anchors.get(number).copied().filter(|&anchor| anchor != Anchor::default())
    }

    pub fn shading(&self, part: usize) -> Shading {
        self.shadings.get(part).copied().unwrap_or_default()
    }
}

impl ModelFile {
    pub fn new(
        geometry: Geometry,
        joints: Vec<JointRecord>,
        fittings: Fittings,
        clips: Clips,
        scripts: Scripts,
    ) -> Self {
        let layout = Bundle::new(SECTIONS.map(|name| (name != "effects").then_some(())));
        let (clips, scripts) = (Lenient::Sound(clips), Some(Lenient::Sound(scripts)));
        Self { geometry, joints, fittings, clips, scripts, effects: Vec::new(), layout }
    }

    /// The number of joints, if `head` starts a model: a bundle of six whose second and third sections have the
    /// lengths of a skeleton and of fittings.
    pub fn joint_count(head: &[u8]) -> Option<usize> {
        let [count, geometry, skeleton, fittings, clips] = peek::<[u32; 5]>(head, 0)?.map(|word| word as usize);
        let records = fittings.checked_sub(skeleton)?.checked_sub(4)?;
        let fits = records.is_multiple_of(JointRecord::SIZE) && clips.checked_sub(fittings) == Some(Fittings::SIZE);
        (count == SECTIONS.len() && geometry == 0x20 && skeleton > geometry && fits)
            .then_some(records / JointRecord::SIZE)
    }

    pub fn starts(head: &[u8]) -> bool {
        Self::joint_count(head).is_some()
    }

    /// Where the fittings are in the model that `head` starts.
    pub fn fittings_offset(head: &[u8]) -> Option<u32> {
        peek(head, 12)
    }

    pub fn read(mut cursor: Cursor) -> Result<Self> {
        let start = cursor;
        let Some(joint_count) = Self::joint_count(cursor.data()) else {
            return Err(cursor.error("the six sections of a model should be listed here"));
        };
        limits::JOINTS.check(joint_count)?;
        let (mut geometry, mut joints, mut fittings, mut clips, mut scripts) = (None, None, None, None, None);
        let mut effects = Vec::new();
        let section = |slot, section: &mut Cursor| {
            match slot {
                0 => geometry = Some(Geometry::read(section)?),
                1 => joints = Some(read_joints(section, joint_count)?),
                2 => fittings = Some(section.read("fittings")?),
                3 => clips = Some(Lenient::read(section, |section| Clips::read_clips(section, joint_count))),
                4 => scripts = Some(Lenient::read(section, Scripts::read_scripts)),
                _ => effects = section.unread().to_vec(),
            }
            Ok(())
        };
        let layout = Bundle::read(&mut cursor, |slot| SECTIONS[slot], section)?;
        let (Some(geometry), Some(joints), Some(fittings), Some(clips)) = (geometry, joints, fittings, clips) else {
            return Err(start.error("a section starts beyond the end of the model"));
        };
        Ok(Self { geometry, joints, fittings, clips, scripts, effects, layout })
    }

    pub fn scripts(&self) -> Option<&Scripts> {
        self.scripts.as_ref()?.sound()
    }

    pub fn trim(&mut self) {
        self.layout.trim();
    }
}

impl Serialise for ModelFile {
    fn write(&self, out: &mut Vec<u8>) {
        self.layout.write_with(out, |slot, (), out| match slot {
            0 => self.geometry.write(out),
            1 => {
                out.put(self.joints.len() as u32);
                out.put_all(&self.joints);
            }
            2 => out.put(self.fittings),
            3 => self.clips.write(out),
            4 => self.scripts.iter().for_each(|scripts| scripts.write(out)),
            _ => out.extend(&self.effects),
        });
    }
}

fn read_joints(cursor: &mut Cursor, room: usize) -> Result<Vec<JointRecord>> {
    let start = *cursor;
    let count = cursor.read::<u32>("joint count")? as usize;
    if count != room || count == 0 {
        return Err(start.error(format!("it counts {count} joints, and has room for {room}")));
    }
    let joint = |index| {
        let at = *cursor;
        let joint: JointRecord = cursor.read("joint")?;
        let ordered = (-1..index as i32).contains(&joint.parent);
        ordered.then_some(joint).ok_or_else(|| at.error(format!("joint {index} does not come after its parent")))
    };
    (0..count).map(joint).collect()
}
