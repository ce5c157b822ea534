//! Clips: a whole first frame, then only the channels that change. Every value is an offset from the rest pose.

use super::{Bundle, Lenient, Serialise};
use crate::bytes::{Cursor, Put, peek};
use crate::error::Result;
use crate::limits;

const CHANNEL_BYTES: usize = 6;
const JOINT_BYTES: usize = 2 * CHANNEL_BYTES;
const JOINTS_PER_MASK_WORD: usize = 16;

pub(crate) type Clips = Bundle<Lenient<Clip>>;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Clip {
    pub frames: usize,
    /// Channel 2j is joint j's rotation and 2j + 1 its translation. One that changes has a value for every frame,
    /// and any other has one value.
    pub channels: Vec<Vec<[i16; 3]>>,
    /// A bit for each channel. In a clip of one frame it cannot be told from the channels.
    mask: Vec<u32>,
}

impl Clips {
    pub fn read_clips(cursor: &mut Cursor, joints: usize) -> Result<Self> {
        let clip = |_, clip: &mut Cursor| Ok(Lenient::read(clip, |clip| Clip::read(clip, joints)));

        Self::read(cursor, |slot| ("clip", slot), clip)
    }

    /// If all the clips were made for another skeleton than the one of `joints` joints, the first one's count.
    pub fn foreign_joints(&self, joints: usize) -> Option<usize> {
        let foreign = |clip: &Lenient<Clip>| match clip {
            Lenient::Damaged(bytes, _) => Clip::joint_count(bytes).filter(|&count| count != joints),
            Lenient::Sound(_) => None,
        };
        self.entries().map(foreign).reduce(|first, next| next.and(first))?
    }
}

impl Clip {
    /// Each channel has 1 or `frames` values.
    pub fn new(frames: usize, channels: Vec<Vec<[i16; 3]>>) -> Self {
        let word = |channels: &[Vec<_>]| channels.iter().rfold(0, |word, keys| word << 1 | u32::from(keys.len() > 1));
        Self { frames, mask: channels.chunks(32).map(word).collect(), channels }
    }

    /// The number of joints that a clip was made for. It is not stored, but the first frame's length tells it.
    pub fn joint_count(clip: &[u8]) -> Option<usize> {
        (1..=limits::JOINTS.max / JOINTS_PER_MASK_WORD).find_map(|mask_words| Self::joints_with(clip, mask_words))
    }

    /// The same, if the clip makes sense with a mask of this length.
    fn joints_with(clip: &[u8], mask_words: usize) -> Option<usize> {
        let word = |place: usize| peek::<u32>(clip, 4 * place).map(u64::from);
        let frames = word(0).filter(|&frames| frames > 0)?;
        let start = word(1 + mask_words).filter(|&start| start == 4 * (1 + mask_words as u64 + frames))?;
        let end = if frames > 1 { word(2 + mask_words)? } else { clip.len() as u64 };
        let joints = end.checked_sub(start)? as usize / JOINT_BYTES;
        (joints.div_ceil(JOINTS_PER_MASK_WORD) == mask_words).then_some(joints)
    }

    fn read(cursor: &mut Cursor, joints: usize) -> Result<Self> {
        // The model's count is tried first, as the end of a long mask can pass for the offsets after a shorter one.
        let mask_words = joints.div_ceil(JOINTS_PER_MASK_WORD);
        match Self::joints_with(cursor.data(), mask_words).or_else(|| Self::joint_count(cursor.data())) {
            Some(count) if count == joints => {}
            Some(count) => return Err(cursor.error(format!("it moves {count} joints, but the model has {joints}"))),
            None => return Err(cursor.error("its frame count and frame offsets do not agree")),
        }
        let frames = cursor.read::<u32>("frame count")? as usize;
        let mask = cursor.table("channel mask", mask_words)?;
        let table = *cursor;
        let offsets: Vec<u32> = cursor.table("frame offsets", frames)?;
        let first: Vec<[i16; 3]> = cursor.table("first frame", 2 * joints)?;
        let mut clip = Self { frames, channels: first.into_iter().map(|value| vec![value]).collect(), mask };
        if let Some(frame) = clip.frame_offsets().zip(offsets).position(|(due, stated)| due != stated as usize) {
            return Err(table.error(format!("frame {frame} does not start where the one before it ends")));
        }
        let changing = clip.changing();
        let later: Vec<[i16; 3]> = cursor.table("later frames", (frames - 1).saturating_mul(changing.len()))?;
        for (place, &channel) in changing.iter().enumerate() {
            clip.channels[channel].extend(later.iter().skip(place).step_by(changing.len()));
        }
        Ok(clip)
    }

    /// The channels that later frames hold, in order.
    fn changing(&self) -> Vec<usize> {
        (0..self.channels.len()).filter(|channel| self.mask[channel / 32] >> (channel % 32) & 1 == 1).collect()
    }

    fn frame_offsets(&self) -> impl Iterator<Item = usize> + use<> {
        let first = 4 * (1 + self.mask.len() + self.frames);
        let (second, step) = (first + CHANNEL_BYTES * self.channels.len(), CHANNEL_BYTES * self.changing().len());
        [first].into_iter().chain((0..self.frames - 1).map(move |later| second + later * step))
    }
}

impl Serialise for Clip {
    fn write(&self, out: &mut Vec<u8>) {
        out.put(self.frames as u32);
        out.put_all(&self.mask);
        self.frame_offsets().for_each(|offset| out.put(offset as u32));
        self.channels.iter().for_each(|keys| out.put(keys[0]));
        let changing = self.changing();
        for frame in 1..self.frames {
            changing.iter().for_each(|&channel| out.put(self.channels[channel][frame]));
        }
    }
}
