//! Packs of named entries. A combatant's attack clips, and the scripts that play them, are in one.

use super::bundle::leftover;
use super::{Bundle, Clip, Clips, Lenient, Scripts, Serialise};
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;

const MAGIC: [u8; 4] = *b"drp\0";
const COUNT_SHIFT: u32 = 6;
const LENGTH_SHIFT: u32 = 12;
const ATTACK_CLIPS: ([u8; 4], u8) = (*b"at0\0", 0x19);
const ATTACK_SCRIPTS: ([u8; 4], u8) = (*b"atk\0", 0x1A);

#[derive(Debug, Clone)]
pub(crate) struct Pack {
    header: Header,
    gap: Vec<u8>,
    entries: Vec<Entry>,
}

#[derive(Debug, Clone)]
struct Entry {
    header: EntryHeader,
    payload: Payload,
    /// How much more the header counts than the file holds.
    missing: usize,
    padding: Vec<u8>,
}

#[derive(Debug, Clone)]
enum Payload {
    Clips(Clips),
    Scripts(Lenient<Scripts>),
    Other(Vec<u8>),
}

record! {
    struct Header { magic: [u8; 4], unknown_0x4: u32, shifted_count: u16, unknown_0xa: u16 }
    struct EntryHeader { unknown_0x0: u32, name: [u8; 4], length_and_type: u32 }
}

impl EntryHeader {
    fn identity(self) -> ([u8; 4], u8) {
        (self.name, self.length_and_type as u8)
    }

    fn stated_len(self) -> usize {
        (self.length_and_type >> LENGTH_SHIFT) as usize
    }
}

impl Pack {
    /// The most that an entry's header can count.
    pub const LONGEST_ENTRY: usize = (u32::MAX >> LENGTH_SHIFT) as usize;

    pub fn starts(head: &[u8]) -> bool {
        head.starts_with(&MAGIC)
    }

    /// The number of joints that a pack's attack clips move, 0 if that is unclear, or `None` if it has no such entry.
    pub fn attack_joints(pack: &[u8]) -> Option<usize> {
        let header = peek::<Header>(pack, 0).filter(|header| header.magic == MAGIC)?;
        let offsets = (0..usize::from(header.shifted_count >> COUNT_SHIFT)).map(|entry| Header::SIZE + 4 * entry);
        let (offset, entry) = offsets.map_while(|at| peek::<u32>(pack, at)).find_map(|offset| {
            let entry = peek::<EntryHeader>(pack, offset as usize)?;
            (entry.identity() == ATTACK_CLIPS).then_some((offset as usize, entry))
        })?;
        let payload = &pack[offset + EntryHeader::SIZE..];
        let mut payload = Cursor::new(payload.get(..entry.stated_len()).unwrap_or(payload));
        let counts = Bundle::read(&mut payload, |_| "clip", |_, clip| Ok(Clip::joint_count(clip.unread())));
        Some(counts.ok().and_then(|counts| counts.entries().find_map(|&count| count)).unwrap_or(0))
    }

    /// `joints` is the model's count, which clips do not store.
    pub fn read(mut cursor: Cursor, joints: usize) -> Result<Self> {
        if !Self::starts(cursor.data()) {
            return Err(cursor.error("a pack should start here"));
        }
        let header: Header = cursor.read("header")?;
        let offsets: Vec<u32> = cursor.table("entry offsets", (header.shifted_count >> COUNT_SHIFT).into())?;
        let start_of = |entry: usize| offsets.get(entry).map_or(cursor.len(), |&offset| offset as usize);
        let gap = cursor.section("header", cursor.position()..start_of(0))?.unread().to_vec();
        let entry =
            |entry| Entry::read(cursor.section(("entry", entry), start_of(entry)..start_of(entry + 1))?, joints);
        Ok(Self { header, gap, entries: (0..offsets.len()).map(entry).collect::<Result<_>>()? })
    }

    pub fn clips(&self) -> Option<&Clips> {
        self.entries
            .iter()
            .find_map(|entry| if let Payload::Clips(clips) = &entry.payload { Some(clips) } else { None })
    }

    pub fn clips_mut(&mut self) -> Option<&mut Clips> {
        let mut payloads = self.entries.iter_mut().map(|entry| &mut entry.payload);
        payloads.find_map(|payload| if let Payload::Clips(clips) = payload { Some(clips) } else { None })
    }

    pub fn scripts(&self) -> Option<&Scripts> {
        let mut payloads = self.entries.iter().map(|entry| &entry.payload);
        payloads.find_map(|payload| if let Payload::Scripts(scripts) = payload { scripts.sound() } else { None })
    }
}

impl Entry {
    fn read(mut cursor: Cursor, joints: usize) -> Result<Self> {
        let header: EntryHeader = cursor.read("header")?;
        let len = header.stated_len().min(cursor.remaining());
        let mut content = cursor.take("payload", len)?;
        let payload = match header.identity() {
            ATTACK_CLIPS => Payload::Clips(Clips::read_clips(&mut content, joints)?),
            ATTACK_SCRIPTS => Payload::Scripts(Lenient::read(&mut content, Scripts::read_scripts)),
            _ => Payload::Other(content.unread().to_vec()),
        };
        Ok(Self { header, payload, missing: header.stated_len() - len, padding: leftover(&mut cursor) })
    }

    fn write(&self, out: &mut Vec<u8>) {
        let payload = match &self.payload {
            Payload::Clips(clips) => clips.to_bytes(),
            Payload::Scripts(scripts) => scripts.to_bytes(),
            Payload::Other(bytes) => bytes.clone(),
        };
        let length = ((payload.len() + self.missing) as u32) << LENGTH_SHIFT;
        let length_and_type = length | self.header.length_and_type & ((1 << LENGTH_SHIFT) - 1);
        out.put(EntryHeader { length_and_type, ..self.header });
        out.extend(payload);
        out.extend(&self.padding);
    }
}

impl Serialise for Pack {
    fn write(&self, out: &mut Vec<u8>) {
        let base = out.len();
        out.put(self.header);
        out.resize(out.len() + 4 * self.entries.len(), 0);
        out.extend(&self.gap);
        for (index, entry) in self.entries.iter().enumerate() {
            out.put_at(base + Header::SIZE + 4 * index, (out.len() - base) as u32);
            entry.write(out);
        }
    }
}
