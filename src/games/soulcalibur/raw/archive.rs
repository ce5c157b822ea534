//! The table at the start of an `olnk` archive, such as `HUMAN.DAT`. Its entries have numbers and no names.

use std::ops::Range;

use crate::bytes::{Cursor, Put, peek};
use crate::error::Result;
use crate::limits;

const SIGNATURE: [u8; 4] = *b"olnk";

/// The two layouts that share the signature.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// The Dreamcast's, as far as is known: a row is two words.
    Short,
    /// SoulCalibur II's: a row is four words.
    Long,
}

/// The table is rows of equal length. The first has the count and the signature; in each of the others, the first
/// two words are an offset and a size: those of the data area, and then those of each entry within it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Archive {
    form: Form,
    signature: [u8; 4],
    /// The words after the signature.
    unknown: Vec<u32>,
    data: Row,
    entries: Vec<Row>,
}

#[derive(Debug, Clone, PartialEq)]
struct Row {
    offset: u32,
    size: u32,
    unknown: Vec<u32>,
}

impl Form {
    fn row_bytes(self) -> usize {
        8 + 4 * self.unknown_words()
    }

    fn unknown_words(self) -> usize {
        if self == Self::Long { 2 } else { 0 }
    }
}

impl Archive {
    pub fn starts(head: &[u8]) -> bool {
        peek(head, 4) == Some(SIGNATURE)
    }

    /// The length of the table that `head` starts, if it has this form.
    pub fn table_len(head: &[u8], form: Form) -> Result<usize> {
        let count = Cursor::new(head).read::<u32>("entry count")?;
        Ok((limits::SOULCALIBUR_ENTRIES.check(count as usize)? + 2) * form.row_bytes())
    }

    /// Reads the table of a file `file_len` long. Entries may lie beyond that if the table says that they do: the
    /// file has then been cut short.
    pub fn read(mut table: Cursor, form: Form, file_len: u64) -> Result<Self> {
        let count = limits::SOULCALIBUR_ENTRIES.check(table.read::<u32>("entry count")? as usize)?;
        let signature = table.read("signature")?;
        let unknown = table.table("unknown", form.unknown_words())?;
        let data = Row::read(table.take("data area", form.row_bytes())?, form)?;
        let entries = (0..count).map(|entry| Row::read(table.take(("entry", entry), form.row_bytes())?, form));
        let archive = Self { form, signature, unknown, data, entries: entries.collect::<Result<_>>()? };

        let (start, end) = (table.position() as u64, file_len.max(archive.data_end()));
        let outside = archive.spans().find(|(_, span)| span.start < start || span.end > end);
        if let Some((entry, Range { start: from, end: to })) = outside {
            return Err(
                table.error(format!("entry {entry} runs from {from:#x} to {to:#x}, outside {start:#x} to {end:#x}"))
            );
        }
        Ok(archive)
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        out.put(self.entries.len() as u32);
        out.put(self.signature);
        out.put_all(&self.unknown);
        for row in [&self.data].into_iter().chain(&self.entries) {
            out.put([row.offset, row.size]);
            out.put_all(&row.unknown);
        }
        out
    }

    pub fn form(&self) -> Form {
        self.form
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    /// The number and the place in the file of each entry that is not empty.
    pub fn spans(&self) -> impl Iterator<Item = (usize, Range<u64>)> {
        let used = self.entries.iter().enumerate().filter(|(_, row)| row.size > 0);
        used.map(|(entry, row)| {
            let start = u64::from(self.data.offset) + u64::from(row.offset);
            (entry, start..start + u64::from(row.size))
        })
    }

    /// Points every entry that starts at `old` to `span` instead, since costumes may share their data.
    /// `span` lies within the first 4 GB of the data area.
    pub fn repoint(&mut self, old: u64, span: &Range<u64>) {
        let base = u64::from(self.data.offset);
        for row in self.entries.iter_mut().filter(|row| row.size > 0 && base + u64::from(row.offset) == old) {
            (row.offset, row.size) = ((span.start - base) as u32, (span.end - span.start) as u32);
        }
        self.data.size = self.data.size.max((span.end - base) as u32);
    }

    fn data_end(&self) -> u64 {
        u64::from(self.data.offset) + u64::from(self.data.size)
    }
}

impl Row {
    fn read(mut row: Cursor, form: Form) -> Result<Self> {
        let (offset, size) = (row.read("offset")?, row.read("size")?);
        Ok(Self { offset, size, unknown: row.table("unknown", form.unknown_words())? })
    }
}
