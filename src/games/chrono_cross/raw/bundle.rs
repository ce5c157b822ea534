//! The container of nearly everything: a count, the offsets of the entries, and usually the offset of the end.

use super::{FILLER, Serialise};
use crate::bytes::{Cursor, Label, Put, peek};
use crate::error::{Error, Result};
use crate::limits;

/// The disc rounds a file's size up to 8, so up to 7 bytes may follow any structure.
const MOST_PADDING: usize = 7;

#[derive(Debug, Clone)]
pub(crate) struct Bundle<T> {
    slots: Vec<Slot>,
    /// In file order. Several slots may name one block.
    blocks: Vec<Block<T>>,
    has_end: bool,
    /// Between the offsets and the first block.
    gap: Vec<u8>,
    /// After the stated end.
    tail: Vec<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Slot {
    Empty,
    Block(usize),
    /// An offset outside the bundle.
    Stray(u32),
}

#[derive(Debug, Clone)]
struct Block<T> {
    /// The first slot that names it.
    slot: usize,
    content: T,
    /// The length of the content when it was read, and what followed it.
    padding: Option<(usize, Vec<u8>)>,
}

/// Something that may be damaged without spoiling the rest of its file.
#[derive(Debug, Clone)]
pub(crate) enum Lenient<T> {
    Sound(T),
    Damaged(Vec<u8>, Error),
}

impl<T> Bundle<T> {
    /// A bundle with an end offset.
    pub fn new(entries: impl IntoIterator<Item = Option<T>>) -> Self {
        let (mut slots, mut blocks) = (Vec::new(), Vec::new());
        for (slot, entry) in entries.into_iter().enumerate() {
            slots.push(if entry.is_some() { Slot::Block(blocks.len()) } else { Slot::Empty });
            blocks.extend(entry.map(|content| Block { slot, content, padding: None }));
        }
        Self { slots, blocks, has_end: true, gap: Vec::new(), tail: Vec::new() }
    }

    pub fn without_end(self) -> Self {
        Self { has_end: false, ..self }
    }

    /// Reads all of `cursor`'s section, each entry by `parse`, which is told its slot.
    pub fn read<'a, L: Into<Label>>(
        cursor: &mut Cursor<'a>,
        label: impl Fn(usize) -> L,
        mut parse: impl FnMut(usize, &mut Cursor<'a>) -> Result<T>,
    ) -> Result<Self> {
        let count = cursor.read::<u32>("entry count")? as usize;
        let offsets: Vec<u32> = cursor.table("entry offsets", count)?;
        limits::CHRONO_ENTRIES.check(count).map_err(|error| cursor.locate(error))?;
        let table_end = cursor.position();
        let first = offsets.iter().map(|&offset| offset as usize).filter(|&offset| offset >= table_end).min();
        let has_end = first.unwrap_or(cursor.len()) >= table_end + 4;
        let end = if has_end { read_end(cursor)? } else { cursor.len() };

        let inside = cursor.position()..=end;
        let mut starts: Vec<(usize, usize)> = offsets.iter().map(|&offset| offset as usize).zip(0..).collect();
        starts.retain(|(start, _)| inside.contains(start));
        starts.sort_unstable();
        starts.dedup_by_key(|(start, _)| *start);
        let slot = |&offset: &u32| match starts.binary_search_by_key(&(offset as usize), |&(start, _)| start) {
            Ok(block) => Slot::Block(block),
            Err(_) if offset == 0 => Slot::Empty,
            Err(_) => Slot::Stray(offset),
        };
        let start_of = |block: usize| starts.get(block).map_or(end, |&(start, _)| start);

        let gap = cursor.data()[cursor.position()..start_of(0)].to_vec();
        let mut blocks = Vec::with_capacity(starts.len());
        for (block, &(start, slot)) in starts.iter().enumerate() {
            let mut entry = cursor.section(label(slot), start..start_of(block + 1))?;
            let content = parse(slot, &mut entry)?;
            blocks.push(Block { slot, content, padding: Some((entry.position(), leftover(&mut entry))) });
        }
        cursor.seek(end)?;
        Ok(Self { slots: offsets.iter().map(slot).collect(), blocks, has_end, gap, tail: leftover(cursor) })
    }

    /// Writes the bundle, each entry by `write`, which is told its slot.
    pub fn write_with(&self, out: &mut Vec<u8>, write: impl Fn(usize, &T, &mut Vec<u8>)) {
        let base = out.len();
        out.put(self.slots.len() as u32);
        out.resize(out.len() + 4 * (self.slots.len() + usize::from(self.has_end)), 0);
        out.extend(&self.gap);
        let mut starts = Vec::with_capacity(self.blocks.len());
        for block in &self.blocks {
            let start = out.len();
            starts.push((start - base) as u32);
            write(block.slot, &block.content, out);
            match &block.padding {
                Some((len, padding)) if *len == out.len() - start => out.extend(padding),
                // More than alignment is something unknown, which an edit must not lose.
                Some((_, unknown)) if unknown.len() > MOST_PADDING => {
                    out.extend(unknown);
                    out.pad_to(4, FILLER);
                }
                _ => out.pad_to(4, FILLER),
            }
        }
        let offsets = self.slots.iter().map(|slot| match *slot {
            Slot::Empty => 0,
            Slot::Block(block) => starts[block],
            Slot::Stray(offset) => offset,
        });
        for (place, offset) in offsets.chain(self.has_end.then_some((out.len() - base) as u32)).enumerate() {
            out.put_at(base + 4 + 4 * place, offset);
        }
        out.extend(&self.tail);
    }

    pub fn len(&self) -> usize {
        self.slots.len()
    }

    pub fn get(&self, slot: usize) -> Option<&T> {
        self.block_of(slot).map(|block| &self.blocks[block].content)
    }

    /// Other slots that name the same entry see the change too.
    pub fn get_mut(&mut self, slot: usize) -> Option<&mut T> {
        self.block_of(slot).map(|block| &mut self.blocks[block].content)
    }

    /// Replaces one slot's entry, and no other slot's.
    pub fn set(&mut self, slot: usize, content: T) {
        let sharers = self.slots.iter().filter(|&other| Some(other) == self.slots.get(slot)).count();
        if let Some(entry) = self.get_mut(slot).filter(|_| sharers == 1) {
            *entry = content;
        } else if let Some(place) = self.slots.get_mut(slot) {
            *place = Slot::Block(self.blocks.len());
            self.blocks.push(Block { slot, content, padding: None });
        }
    }

    /// Each entry once, in file order.
    pub fn entries(&self) -> impl Iterator<Item = &T> {
        self.blocks.iter().map(|block| &block.content)
    }

    pub fn entries_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.blocks.iter_mut().map(|block| &mut block.content)
    }

    /// Whether the slot's offset points outside the bundle.
    pub fn is_stray(&self, slot: usize) -> bool {
        matches!(self.slots.get(slot), Some(Slot::Stray(_)))
    }

    /// Gives up the zeros that follow the stated end on a disc, to make room.
    pub fn trim(&mut self) {
        if self.tail.iter().all(|&byte| byte == 0) {
            self.tail.clear();
        }
    }

    fn block_of(&self, slot: usize) -> Option<usize> {
        if let Some(&Slot::Block(block)) = self.slots.get(slot) { Some(block) } else { None }
    }
}

impl<T: Serialise> Serialise for Bundle<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.write_with(out, |_, entry, out| entry.write(out));
    }
}

impl<T> Lenient<T> {
    /// If `parse` fails, the rest of the section is kept as it is.
    pub fn read<'a>(cursor: &mut Cursor<'a>, parse: impl FnOnce(&mut Cursor<'a>) -> Result<T>) -> Self {
        let start = *cursor;
        parse(cursor).map(Self::Sound).unwrap_or_else(|error| {
            *cursor = start;
            Self::Damaged(cursor.unread().to_vec(), error)
        })
    }

    pub fn result(&self) -> Result<&T, &Error> {
        match self {
            Self::Sound(content) => Ok(content),
            Self::Damaged(_, error) => Err(error),
        }
    }

    pub fn sound(&self) -> Option<&T> {
        self.result().ok()
    }

    pub fn sound_mut(&mut self) -> Option<&mut T> {
        if let Self::Sound(content) = self { Some(content) } else { None }
    }
}

impl<T: Serialise> Serialise for Lenient<T> {
    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Self::Sound(content) => content.write(out),
            Self::Damaged(bytes, _) => out.extend(bytes),
        }
    }
}

/// The count of the bundle that starts `head`, and all from its first entry on, if that follows the offsets directly.
pub(super) fn first_entry(head: &[u8], has_end: bool) -> Option<(usize, &[u8])> {
    let [count, first] = peek::<[u32; 2]>(head, 0)?.map(u64::from);
    (count > 0 && first == 4 * (1 + count + u64::from(has_end)))
        .then_some((count as usize, head.get(first as usize..)?))
}

/// The rest of a section. Only what is short enough to be padding counts as understood.
pub(super) fn leftover(cursor: &mut Cursor) -> Vec<u8> {
    if cursor.remaining() <= MOST_PADDING { cursor.rest("padding") } else { cursor.unread() }.to_vec()
}

fn read_end(cursor: &mut Cursor) -> Result<usize> {
    let at = *cursor;
    let end = cursor.read::<u32>("end offset")? as usize;
    if (cursor.position()..=cursor.len()).contains(&end) {
        return Ok(end);
    }
    Err(at.error(format!("the header gives a length of {end} bytes, but there are {}", cursor.len())))
}
