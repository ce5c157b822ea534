//! What every entry is: a name, a type, and a list of items.

use super::Eid;
use crate::bytes::{Cursor, Put, peek, record};
use crate::error::Result;

const MAGIC: u32 = 0x0100_FFFF;

record! {
    pub struct EntryHeader {
        pub magic: u32,
        pub name: Eid,
        pub kind: u32,
        pub items: u32,
    }
}

impl EntryHeader {
    pub const CLIP: u32 = 1;
    pub const MODEL: u32 = 2;
    pub const SCRIPT: u32 = 11;

    /// The header at the start of `bytes`, if it could be a real one.
    pub fn sniff(bytes: &[u8]) -> Option<Self> {
        peek(bytes, 0).filter(|header: &Self| header.magic == MAGIC && header.name.is_valid())
    }

    /// An entry's bytes from the start of one item on, however damaged the rest of it is.
    pub fn peek_item(entry: &[u8], item: usize) -> Option<&[u8]> {
        entry.get(peek::<u32>(entry, 16 + 4 * item)? as usize..)
    }
}

/// All of an entry but its items.
#[derive(Debug, Clone, PartialEq)]
pub struct Envelope {
    pub name: Eid,
    kind: u32,
    /// Padding before the first item and after the last, which only sounds are known to have.
    gap: Vec<u8>,
    tail: Vec<u8>,
}

impl Envelope {
    pub fn new(name: Eid, kind: u32) -> Self {
        Self { name, kind, gap: Vec::new(), tail: Vec::new() }
    }

    /// Also gives a cursor over each item, labelled `item` and its number.
    pub fn read<'a>(mut cursor: Cursor<'a>, item: &'static str) -> Result<(Self, Vec<Cursor<'a>>)> {
        if EntryHeader::sniff(cursor.data()).is_none() {
            return Err(cursor.error("there is no entry header here"));
        }
        let EntryHeader { name, kind, items, .. } = cursor.read("header")?;
        let (gap, items) = read_parts(&mut cursor, item, items)?;
        Ok((Self { name, kind, gap: gap.to_vec(), tail: cursor.rest("padding").to_vec() }, items))
    }

    pub fn write(&self, items: &[impl AsRef<[u8]>]) -> Vec<u8> {
        let mut out = Vec::new();
        out.put(EntryHeader { magic: MAGIC, name: self.name, kind: self.kind, items: items.len() as u32 });
        write_parts(&mut out, &self.gap, items);
        out.extend(&self.tail);
        out
    }
}

/// Chunks and entries list their parts alike: an offset for each, and one for the end.
/// Gives the padding before the first part, and the parts.
pub(super) fn read_parts<'a>(
    cursor: &mut Cursor<'a>,
    label: &'static str,
    count: u32,
) -> Result<(&'a [u8], Vec<Cursor<'a>>)> {
    let table = *cursor;
    let offsets: Vec<u32> = cursor.table("offsets", (count as usize).saturating_add(1))?;
    if !offsets.is_sorted() || (offsets[0] as usize) < cursor.position() {
        return Err(table.error(format!("the {label} offsets are out of order")));
    }
    let gap = cursor.bytes("padding", offsets[0] as usize - cursor.position())?;
    let sizes = offsets.windows(2).map(|pair| (pair[1] - pair[0]) as usize);
    let parts = sizes.enumerate().map(|(number, size)| cursor.take((label, number), size)).collect::<Result<_>>()?;
    Ok((gap, parts))
}

pub(super) fn write_parts(out: &mut Vec<u8>, gap: &[u8], parts: &[impl AsRef<[u8]>]) {
    let mut offset = out.len() + 4 * (parts.len() + 1) + gap.len();
    out.put(offset as u32);
    for part in parts {
        offset += part.as_ref().len();
        out.put(offset as u32);
    }
    out.extend(gap);
    parts.iter().for_each(|part| out.extend(part.as_ref()));
}
