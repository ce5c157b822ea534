//! The table by which the game finds its files on a disc. The ISO 9660 directory does not list them.

use super::Serialise;
use crate::bytes::{Cursor, Put};
use crate::error::Result;

const SECTOR_BYTES: u64 = 2048;
const SECTOR_MASK: u32 = (1 << 23) - 1;
const EMPTY: u32 = 1 << 23;
/// Sizes are counted in these.
const GRAIN: u64 = 8;

/// A word for each record, and one that closes the list.
#[derive(Debug, Clone)]
pub(crate) struct Table(Vec<u32>);

/// Where a record's file is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Extent {
    pub sector: u32,
    pub len: u64,
}

impl Table {
    pub const SECTOR: u32 = 24;
    pub const BYTES: u64 = 12 * SECTOR_BYTES;

    pub fn read(mut cursor: Cursor) -> Result<Self> {
        let count = cursor.data().as_chunks::<4>().0.iter().take_while(|word| **word != [0; 4]).count();
        let start = cursor;
        let words: Vec<u32> = cursor.table("records", count)?;
        cursor.rest("padding");
        let rising = words.windows(2).take_while(|pair| pair[0] & SECTOR_MASK <= pair[1] & SECTOR_MASK).count() + 1;
        match count {
            0 | 1 => Err(start.error("it lists no files")),
            _ if rising < count => Err(start.error(format!("of {count} words only the first {rising} are in order"))),
            _ => Ok(Self(words)),
        }
    }

    pub fn len(&self) -> usize {
        self.0.len() - 1
    }

    /// `None` for an empty record.
    pub fn extent(&self, record: usize) -> Option<Extent> {
        let &[word, next] = self.0.get(record..)?.first_chunk()?;
        let sector = word & SECTOR_MASK;
        let room = u64::from((next & SECTOR_MASK) - sector) * SECTOR_BYTES;
        let len = room.saturating_sub(u64::from(word >> 24) * GRAIN);
        (word & EMPTY == 0 && len > 0).then_some(Extent { sector, len })
    }

    /// Where in the table to write which byte, so that a record's file is at least `len` bytes long. It must keep its
    /// number of sectors.
    pub fn resize(record: usize, len: usize) -> (u64, u8) {
        let len = len as u64;
        (4 * record as u64 + 3, ((len.next_multiple_of(SECTOR_BYTES) - len) / GRAIN) as u8)
    }
}

impl Serialise for Table {
    fn write(&self, out: &mut Vec<u8>) {
        out.put_all(&self.0);
    }
}
