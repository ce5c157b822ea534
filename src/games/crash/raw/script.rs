//! The descriptors in script entries, which give a clip its timing and, in Crash 3, its model.

use super::{Eid, EntryHeader, Envelope, Title};
use crate::bytes::{Cursor, Put, peek};
use crate::error::Result;

const DESCRIPTOR_ITEM: usize = 5;
/// Descriptors of other kinds are for sprites and text.
const CLIP_KIND: u8 = 1;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Descriptor {
    pub script: Eid,
    pub clip: Eid,
    /// Only Crash 3 names it.
    pub model: Option<Eid>,
    pub timing: Timing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Timing {
    /// In game frames; at least 1.
    pub length: u16,
    /// Only every other game frame is stored, and the last.
    pub half_rate: bool,
}

impl Descriptor {
    /// Whatever in a script looks like a clip's descriptor, of either game. The other kinds vary in size, so every word
    /// is tried: the caller keeps those that name one of its clips.
    pub fn candidates(entry: Cursor) -> Result<Vec<Self>> {
        let (script, items) = Envelope::read(entry, "item")?;
        let item = items.get(DESCRIPTOR_ITEM).map_or(&[][..], Cursor::data);
        let starts = (0..item.len()).step_by(4).filter(|&start| item[start] == CLIP_KIND);
        let both = |start: usize| [Title::Two, Title::Three].map(|title| Self::at(&item[start..], title, script.name));
        Ok(starts.flat_map(both).flatten().collect())
    }

    /// A script entry that holds these descriptors and no code.
    pub fn script(name: Eid, descriptors: &[Self]) -> Vec<u8> {
        let mut items = vec![Vec::new(); DESCRIPTOR_ITEM + 1];
        let out = &mut items[DESCRIPTOR_ITEM];
        for Self { clip, model, timing, .. } in descriptors {
            out.put([CLIP_KIND.into(), timing.length]);
            match model {
                None => out.put([clip.0, timing.half_rate.into()]),
                Some(model) => out.put([timing.half_rate.into(), 0, model.0, clip.0]),
            }
        }
        Envelope::new(name, EntryHeader::SCRIPT).write(&items)
    }

    pub fn title(&self) -> Title {
        if self.model.is_some() { Title::Three } else { Title::Two }
    }

    fn at(bytes: &[u8], title: Title, script: Eid) -> Option<Self> {
        let (clip, flags, model): (Eid, u32, Option<Eid>) = match title {
            Title::Two => (peek(bytes, 4)?, peek(bytes, 8)?, None),
            Title::Three => (peek(bytes, 0x10)?, peek(bytes, 4)?, Some(peek(bytes, 0x0C)?)),
        };
        let timing = Timing { length: peek(bytes, 2)?, half_rate: flags & 1 == 1 };
        let sound = timing.length > 0 && clip.is_valid() && model.is_none_or(Eid::is_valid);
        sound.then_some(Self { script, clip, model, timing })
    }
}

impl Timing {
    pub fn stored_frames(self) -> usize {
        if self.half_rate { usize::from(self.length) / 2 + 1 } else { self.length.into() }
    }

    /// The timing that `frames` stored frames have if they are evenly spaced.
    pub fn even(frames: usize, half_rate: bool) -> Self {
        let length = if half_rate { (2 * frames).saturating_sub(1) } else { frames };
        Self { length: length.clamp(1, u16::MAX.into()) as u16, half_rate }
    }

    /// The game frame of each stored frame.
    pub fn ticks(self) -> impl Iterator<Item = usize> {
        let spacing = if self.half_rate { 2 } else { 1 };
        (0..self.stored_frames()).map(move |frame| (frame * spacing).min(usize::from(self.length) - 1))
    }
}
