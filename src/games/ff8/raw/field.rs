//! A field's `chara.one`: a directory of entries, and a block for each.
//!
//! The PlayStation packs every block. The PC's file is that one unpacked, with a count put in front, so its offsets
//! are all four short.

use std::collections::BTreeSet;
use std::ops::Range;

use super::offsets::{OFFSET_BITS, Offsets};
use super::{Clips, Coding, Geometry, Role, SECTOR, Slot};
use crate::bytes::{Cursor, Put};
use crate::codec::lzs;
use crate::console::psx::tim::Tim;
use crate::error::{Error, Result};

/// A field has room for this many models.
pub(super) const MOST_ENTRIES: u32 = 64;
const CLIPS_FOR: u32 = 0xD;
const BORROWER: u32 = 0xA;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Field {
    /// Only on the PC.
    count: Option<u32>,
    entries: Vec<Entry>,
}

#[derive(Debug, Clone, PartialEq)]
struct Entry {
    offset: u32,
    size: u32,
    /// The size again on the PC, and presumably the packed size on the PlayStation. Some leftover files lack it.
    stored_size: Option<u32>,
    kind: Kind,
    /// A name and a tint, which some leftover files lack too.
    ending: Option<[[u8; 4]; 2]>,
    last_word: Option<u32>,
}

#[derive(Debug, Clone, PartialEq)]
enum Kind {
    /// `0xD0SSIIII` for the scale and the MCH number, and a word that the game ignores.
    ClipsFor([u32; 2]),
    /// `0xANNxxxxx` for the lending entry, and an empty list.
    Borrower(u32, Offsets),
    Whole(Offsets),
}

impl Field {
    pub fn read(file: Cursor, is_pc: bool) -> Result<Self> {
        let mut cursor = file.section("directory", ..file.len().min(SECTOR + if is_pc { 4 } else { 0 }))?;
        let count: Option<u32> = is_pc.then(|| cursor.read("entry count")).transpose()?;
        let mut entries = Vec::new();
        while entries.len() < count.unwrap_or(MOST_ENTRIES) as usize && cursor.peek::<u32>() != Some(0) {
            let mut entry = cursor.section(("entry", entries.len()), cursor.position()..)?;
            entries.push(Entry::read(&mut entry, is_pc)?);
            cursor.seek(cursor.position() + entry.position())?;
        }
        if cursor.data()[cursor.position()..].iter().all(|&byte| byte == 0) {
            cursor.rest("padding");
        }
        Ok(Self { count, entries })
    }

    /// Whether `head` starts with an entry that makes sense. Editors move blocks, so any may be the first.
    pub fn starts(head: &[u8], is_pc: bool) -> bool {
        let Ok(entry) = Entry::read(&mut Cursor::new(&head[if is_pc { 4 } else { 0 }..]), is_pc) else { return false };
        let plausible = match &entry.kind {
            Kind::ClipsFor([word, _]) => word >> 24 == 0xD0,
            Kind::Borrower(_, offsets) | Kind::Whole(offsets) => {
                offsets.terminator == u32::MAX && offsets.words().next().is_some_and(|first| first & OFFSET_BITS == 0)
                    || entry.name().is_some() && entry.last_word.is_some_and(|word| word == 0xEEEE_EEEE || word < 64)
            }
        };
        entry.offset > 0
            && (entry.offset as usize).is_multiple_of(SECTOR)
            && plausible
            && (is_pc || entry.name().is_some())
    }

    pub fn directory(&self) -> Vec<u8> {
        let mut out = Vec::new();
        out.put_all(self.count.as_slice());
        self.entries.iter().for_each(|entry| entry.write(&mut out));
        out
    }

    pub fn slots(&self, file_len: usize) -> Vec<Slot> {
        let slot = |entry: &Entry| {
            let mut block = self.extent(entry.offset, file_len);
            if !self.is_packed() {
                block.end = block.start.saturating_add(entry.size as usize).min(file_len);
            }
            Slot { name: entry.name(), packed: self.is_packed(), ..entry.kind.slot(block) }
        };
        self.entries.iter().map(slot).collect()
    }

    /// The file with new, unpacked blocks for some entries. Entries that shared a block part company if they differ.
    /// A block that shrinks keeps its room, unless the file is to be `tight`.
    pub fn rebuild(&self, file: &[u8], blocks: &[(usize, Vec<u8>)], tight: bool) -> Result<Vec<u8>> {
        let new_block = |entry| blocks.iter().find(|(index, _)| *index == entry).map(|(_, block)| block);
        let mut rebuilt = self.clone();
        let mut out = Vec::with_capacity(file.len());
        for offset in self.entries.iter().map(|entry| entry.offset).collect::<BTreeSet<_>>() {
            let extent = self.sound_extent(offset, file.len())?;
            if out.is_empty() {
                out.extend(&file[..extent.start]);
            }
            let mut users: Vec<usize> = (0..self.entries.len()).filter(|&i| self.entries[i].offset == offset).collect();
            while let Some(version) = users.first().map(|&user| new_block(user)) {
                if out.len() != extent.start {
                    out.resize((out.len() - self.base()).next_multiple_of(SECTOR) + self.base(), 0);
                }
                let stored = version.map(|block| if self.is_packed() { lzs::pack(block) } else { block.clone() });
                for user in users.extract_if(.., |user| new_block(*user) == version) {
                    rebuilt.entries[user].offset = (out.len() - self.base()) as u32;
                    if let Some((block, stored)) = version.zip(stored.as_ref()) {
                        rebuilt.entries[user].resize(block.len(), stored.len());
                    }
                }
                let least = if tight { 0 } else { out.len() + extent.len() };
                out.extend(stored.as_deref().unwrap_or(&file[extent.clone()]));
                out.resize(out.len().max(least), 0);
            }
        }
        out.resize(out.len().max(file.len()), 0);
        let directory = rebuilt.directory();
        out.splice(..directory.len(), directory);
        Ok(out)
    }

    pub fn is_packed(&self) -> bool {
        self.count.is_none()
    }

    fn base(&self) -> usize {
        if self.is_packed() { 0 } else { 4 }
    }

    /// [`Self::extent`], if the block there can be moved without harm to another.
    fn sound_extent(&self, offset: u32, file_len: usize) -> Result<Range<usize>> {
        let extent = self.extent(offset, file_len);
        let overruns = |slot: &Slot| slot.block.start == extent.start && slot.block.end > extent.end;
        if (offset as usize) < SECTOR || extent.start > extent.end || self.slots(file_len).iter().any(overruns) {
            return Err(Error::malformed("a block overlaps another, or is missing").at(extent.start as u64));
        }
        Ok(extent)
    }

    /// From the block at `offset` to the next one.
    fn extent(&self, offset: u32, file_len: usize) -> Range<usize> {
        let in_file = |offset: u32| (offset as usize).saturating_add(self.base());
        let later = self.entries.iter().map(|entry| entry.offset).filter(|&other| other > offset);
        in_file(offset)..later.map(in_file).fold(file_len, usize::min)
    }
}

impl Entry {
    fn read(cursor: &mut Cursor, is_pc: bool) -> Result<Self> {
        let (offset, size): (u32, u32) = (cursor.read("block offset")?, cursor.read("block size")?);
        let stored_size = (!is_pc || cursor.peek() == Some(size)).then(|| cursor.read("stored size")).transpose()?;
        let kind = match cursor.peek::<u32>().unwrap_or(0) >> 28 {
            CLIPS_FOR => Kind::ClipsFor(cursor.read("scale and MCH number")?),
            BORROWER => Kind::Borrower(cursor.read("lending entry")?, Offsets::read(|name| cursor.read(name))?),
            _ => Kind::Whole(Offsets::read(|name| cursor.read(name))?),
        };
        // Where the ending is left out, the next entry's offset stands in its place.
        let is_offset = |word: u32| (word as usize).is_multiple_of(SECTOR) || word == offset.wrapping_add(size);
        let has_ending = !is_pc || cursor.peek().is_some_and(|word| !is_offset(word));
        let ending = has_ending.then(|| cursor.read("name and tint")).transpose()?;
        let has_last_word = has_ending && (!is_pc || cursor.peek().is_some_and(|word| word == 0 || !is_offset(word)));
        let last_word = has_last_word.then(|| cursor.read("last word")).transpose()?;
        Ok(Self { offset, size, stored_size, kind, ending, last_word })
    }

    fn write(&self, out: &mut Vec<u8>) {
        out.put([self.offset, self.size]);
        out.put_all(self.stored_size.as_slice());
        match &self.kind {
            Kind::ClipsFor(words) => out.put(*words),
            Kind::Borrower(word, offsets) => [*word].into_iter().chain(offsets.words()).for_each(|word| out.put(word)),
            Kind::Whole(offsets) => offsets.words().for_each(|word| out.put(word)),
        }
        out.put_all(self.ending.as_slice());
        out.put_all(self.last_word.as_slice());
    }

    fn name(&self) -> Option<String> {
        let [name, _] = self.ending?;
        name.iter().all(u8::is_ascii_alphanumeric).then(|| String::from_utf8_lossy(&name).to_ascii_lowercase())
    }

    /// Notes the sizes of a new block. The third word follows whichever rule the old one did.
    fn resize(&mut self, unpacked: usize, stored: usize) {
        let size = self.size.max(unpacked as u32);
        self.stored_size = self.stored_size.map(|old| match old {
            _ if old == self.size => size,
            _ if (old as usize).is_multiple_of(SECTOR) => stored.next_multiple_of(SECTOR) as u32,
            _ => stored as u32,
        });
        self.size = size;
    }
}

impl Kind {
    fn slot(&self, block: Range<usize>) -> Slot {
        let no_offsets = Offsets { textures: Vec::new(), terminator: u32::MAX, model: 0 };
        let (role, offsets) = match self {
            Self::Whole(offsets) => (Role::Whole, offsets),
            Self::Borrower(word, offsets) => (Role::Borrower(usize::from((word >> 20) as u8)), offsets),
            Self::ClipsFor([word, _]) => {
                let sixteenths = Some((word >> 16) as u8).filter(|&scale| scale != 0).unwrap_or(16);
                (Role::ClipsFor { number: usize::from(*word as u16), sixteenths }, &no_offsets)
            }
        };
        Slot { role, ..Slot::new(offsets, block, Coding::Packed) }
    }
}

/// A `chara.one` for the PC with one model in it.
pub(crate) fn single_model_file(name: &str, texture: &Tim, geometry: &Geometry, clips: &Clips) -> Vec<u8> {
    let mut block = Vec::new();
    texture.write(&mut block);
    let offsets = Offsets { textures: vec![0], terminator: u32::MAX, model: block.len() as u32 };
    block.extend(geometry.to_bytes());
    block.extend(clips.to_bytes());
    block.pad_to(SECTOR, 0);
    let entry = Entry {
        offset: SECTOR as u32,
        size: block.len() as u32,
        stored_size: Some(block.len() as u32),
        kind: Kind::Whole(offsets),
        ending: Some([std::array::from_fn(|i| name.as_bytes().get(i).copied().unwrap_or(0)), [0x80, 0x80, 0x80, 0]]),
        last_word: Some(0xEEEE_EEEE),
    };
    let mut file = Field { count: Some(1), entries: vec![entry] }.directory();
    file.resize(SECTOR + 4, 0);
    file.extend(block);
    file
}
