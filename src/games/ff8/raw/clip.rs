//! A clip section: whole poses, one for every frame.

use std::ops::Range;

use crate::bytes::{Cursor, Put, Record};
use crate::error::Result;

/// The root's translation, which starts each frame.
const ROOT_BYTES: usize = 6;

/// How a rotation is stored. The kind of file decides; nothing in the section says.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Coding {
    /// Three low bytes, and a byte of their high bits: 1024 steps to the turn.
    Packed,
    /// Three words, of which 12 bits count.
    Wide,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Clips {
    /// More than there are, in a few of the game's files.
    pub declared: u16,
    pub clips: Vec<RawClip>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct RawClip {
    pub coding: Coding,
    pub bones: usize,
    /// The frames, end to end. They stay coded, since most clips are only ever compared with their copies.
    pub table: Vec<u8>,
}

impl Coding {
    /// The smallest change of an angle, in 4096ths of a turn.
    pub fn step(self) -> i32 {
        if self == Self::Packed { 4 } else { 1 }
    }

    fn size(self) -> usize {
        if self == Self::Packed { 4 } else { 6 }
    }
}

impl Clips {
    /// Stops at the first clip that overruns the data, or has other `bones` than the model or the first clip.
    pub fn read(cursor: &mut Cursor, coding: Coding, mut bones: Option<usize>) -> Result<Self> {
        let declared: u16 = cursor.read("clip count")?;
        let mut clips = Vec::new();
        while clips.len() < declared.into()
            && let Some([frames, own_bones]) = cursor.peek::<[u16; 2]>().map(|counts| counts.map(usize::from))
        {
            let mut clip = RawClip { coding, bones: own_bones, table: Vec::new() };
            let len = frames.saturating_mul(clip.frame_len());
            if own_bones == 0 || *bones.get_or_insert(own_bones) != own_bones || len > cursor.remaining() - 4 {
                break;
            }
            let mut section = cursor.take(("clip", clips.len()), 4 + len)?;
            section.read::<u16>("frame count")?;
            section.read::<u16>("bone count")?;
            clip.table = section.rest("frames").to_vec();
            clips.push(clip);
        }
        Ok(Self { declared, clips })
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        out.put(self.declared);
        for clip in &self.clips {
            out.put([clip.frames() as u16, clip.bones as u16]);
            out.extend(&clip.table);
        }
        out
    }

    /// How many clips are declared but cannot be read.
    pub fn missing(&self) -> usize {
        usize::from(self.declared) - self.clips.len()
    }
}

impl RawClip {
    /// One frame, with the root at the origin and every angle 0.
    pub fn new(coding: Coding, bones: usize) -> Self {
        let mut clip = Self { coding, bones, table: Vec::new() };
        clip.set_frames(1);
        clip
    }

    pub fn frames(&self) -> usize {
        self.table.len() / self.frame_len()
    }

    pub fn set_frames(&mut self, frames: usize) {
        self.table.resize(frames * self.frame_len(), 0);
    }

    pub fn root(&self, frame: usize) -> [i16; 3] {
        Record::decode(&self.table[frame * self.frame_len()..])
    }

    pub fn set_root(&mut self, frame: usize, root: [i16; 3]) {
        let at = frame * self.frame_len();
        self.table.put_at(at, root);
    }

    /// In 4096ths of a turn.
    #[inline]
    pub fn angles(&self, frame: usize, bone: usize) -> [i32; 3] {
        let bytes = &self.table[self.rotation_at(frame, bone)];
        match self.coding {
            Coding::Packed => [0, 1, 2].map(|i| (i32::from(bytes[i]) | i32::from(bytes[3] >> (2 * i) & 3) << 8) * 4),
            Coding::Wide => <[u16; 3]>::decode(bytes).map(|word| i32::from(word & 0xFFF)),
        }
    }

    /// Takes multiples of [`Coding::step`], and leaves the bits that the game ignores as they are.
    pub fn set_angles(&mut self, frame: usize, bone: usize, angles: [i32; 3]) {
        let at = self.rotation_at(frame, bone);
        let bytes = &mut self.table[at];
        for (axis, angle) in angles.into_iter().enumerate() {
            let [low, high] = (((angle & 0xFFF) / self.coding.step()) as u16).to_le_bytes();
            match self.coding {
                Coding::Packed => (bytes[axis], bytes[3]) = (low, bytes[3] & !(3 << (2 * axis)) | high << (2 * axis)),
                Coding::Wide => (bytes[2 * axis], bytes[2 * axis + 1]) = (low, bytes[2 * axis + 1] & 0xF0 | high),
            }
        }
    }

    #[inline]
    fn frame_len(&self) -> usize {
        ROOT_BYTES + self.bones * self.coding.size()
    }

    #[inline]
    fn rotation_at(&self, frame: usize, bone: usize) -> Range<usize> {
        let start = frame * self.frame_len() + ROOT_BYTES + bone * self.coding.size();
        start..start + self.coding.size()
    }
}
