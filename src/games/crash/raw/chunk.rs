//! The 64 KiB chunks of which a level file is a plain sequence: each is a texture page, or holds entries.

use std::borrow::Cow;

use super::Eid;
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;

pub const CHUNK_BYTES: usize = 0x10000;
/// What is left of a chunk beside its header and two offsets.
pub const LARGEST_ENTRY: usize = CHUNK_BYTES - ChunkHeader::SIZE - 8;
const MAGIC: u16 = 0x1234;
const PACKED_MAGIC: u16 = 0x1235;
const CHECKSUM_AT: usize = 12;

record! {
    pub struct ChunkHeader {
        pub magic: u16,
        pub kind: u16,
        /// A page's name; otherwise twice the chunk's place in the file, plus one.
        pub id: u32,
        /// The number of entries; 5 in a page.
        pub count: u32,
        pub checksum: u32,
    }
}

impl ChunkHeader {
    const GENERAL: u16 = 0;
    const PAGE: u16 = 1;

    /// The header at the start of `bytes`, if it could be a real one.
    pub fn sniff(bytes: &[u8]) -> Option<Self> {
        let fits = |header: &Self| header.kind <= 5 && header.id & 1 == 1 && (header.count as usize) < CHUNK_BYTES / 16;
        peek(bytes, 0).filter(|header: &Self| header.magic == MAGIC && fits(header))
    }

    /// Whether `bytes` start with a packed chunk, as the levels of Crash 1 do.
    pub fn starts_packed(bytes: &[u8]) -> bool {
        let sizes = |header: Self| header.id as usize <= CHUNK_BYTES && header.count as usize <= CHUNK_BYTES;
        peek(bytes, 0).is_some_and(|header: Self| header.magic == PACKED_MAGIC && header.kind == 0 && sizes(header))
    }

    pub fn of_page(name: Eid) -> Self {
        Self { magic: MAGIC, kind: Self::PAGE, id: name.0, count: 5, checksum: 0 }
    }

    /// The name of the texture page that the chunk is, if it is one.
    pub fn page(&self) -> Option<Eid> {
        (self.kind == Self::PAGE).then_some(Eid(self.id))
    }

    /// Whether it is of the kind that holds models, clips and scripts.
    pub fn is_general(&self) -> bool {
        self.kind == Self::GENERAL
    }
}

#[derive(Clone)]
pub struct Chunk<'a> {
    pub header: ChunkHeader,
    /// Between the offsets and the first entry: sounds are aligned.
    gap: &'a [u8],
    pub entries: Vec<Cow<'a, [u8]>>,
    /// A page's texels, or the zeros after the last entry.
    rest: &'a [u8],
}

impl<'a> Chunk<'a> {
    /// An empty general chunk, for this place in its file.
    pub fn new(place: usize) -> Self {
        let id = 2 * place as u32 + 1;
        let header = ChunkHeader { magic: MAGIC, kind: ChunkHeader::GENERAL, id, count: 0, checksum: 0 };
        Self { header, gap: &[], entries: Vec::new(), rest: &[] }
    }

    /// Also gives a cursor over each entry, none of which has been read.
    pub fn read(mut cursor: Cursor<'a>) -> Result<(Self, Vec<Cursor<'a>>)> {
        if ChunkHeader::sniff(cursor.data()).is_none() {
            return Err(cursor.error("there is no chunk header here"));
        }
        let header: ChunkHeader = cursor.read("header")?;
        if header.page().is_some() {
            return Ok((Self { header, gap: &[], entries: Vec::new(), rest: cursor.rest("texels") }, Vec::new()));
        }
        let (gap, entries) = super::entry::read_parts(&mut cursor, "entry", header.count)?;
        let bytes = entries.iter().map(|entry| entry.data().into()).collect();
        Ok((Self { header, gap, entries: bytes, rest: cursor.rest("padding") }, entries))
    }

    /// The bytes left for more entries and their offsets; negative if the entries do not fit.
    pub fn room(&self) -> isize {
        let entries: usize = self.entries.iter().map(|entry| 4 + entry.len()).sum();
        CHUNK_BYTES as isize - (ChunkHeader::SIZE + 4 + self.gap.len() + entries) as isize
    }

    /// The chunk with a fresh checksum. The entries must fit.
    pub fn write(&self) -> Vec<u8> {
        let mut out = Vec::with_capacity(CHUNK_BYTES);
        if self.header.page().is_some() {
            out.put(self.header);
        } else {
            out.put(ChunkHeader { count: self.entries.len() as u32, ..self.header });
            super::entry::write_parts(&mut out, self.gap, &self.entries);
        }
        out.extend(self.rest);
        out.resize(CHUNK_BYTES, 0);
        seal(&mut out);
        out
    }
}

/// The checksum that a whole chunk should hold. The game's loader fails on any other.
pub fn checksum(chunk: &[u8]) -> u32 {
    let add = |sum: u32, &byte: &u8| sum.wrapping_add(byte.into()).rotate_left(3);
    let before = chunk[..CHECKSUM_AT].iter().chain(&[0; 4]).fold(0x1234_5678, add);
    chunk[CHECKSUM_AT + 4..].iter().fold(before, add)
}

/// Gives a whole chunk its checksum.
pub fn seal(chunk: &mut [u8]) {
    let sum = checksum(chunk);
    chunk[CHECKSUM_AT..][..4].copy_from_slice(&sum.to_le_bytes());
}
