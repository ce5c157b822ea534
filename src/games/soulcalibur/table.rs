//! The table of an archive in a file: reading it, examining it, and putting an entry back.

use std::collections::BTreeMap;

use super::layout::{self, Recognised};
use super::raw::{Archive, Form, member_offsets};
use crate::bytes::{Cursor, Trace};
use crate::error::Result;
use crate::games::{Check, Examine, Rewrite};
use crate::media::{Change, File};

/// The game reads entries from the disc by sector.
const SECTOR: u64 = 2048;
pub(super) const TOO_LARGE: &str = "The model must fit its place in the archive: remove vertices or faces to make up \
                                    for those added; each vertex takes about 80 bytes";

pub(super) struct Table(pub File);

impl Table {
    /// The table in whichever form is sound. If neither is, the error is that of the Dreamcast's.
    pub fn read(&self) -> Result<Archive> {
        let read = |form| Archive::read(Cursor::new(&self.bytes(form)?), form, self.0.len());
        read(Form::Short).or_else(|error| read(Form::Long).map_err(|_| error))
    }

    fn bytes(&self, form: Form) -> Result<Vec<u8>> {
        // Read here, and not taken from the head, so that a file that cannot be read says why.
        self.0.read_range(0, Archive::table_len(&self.0.read_range(0, 4)?, form)?)
    }

    /// Replaces the entry at `start`. It may grow up to the next one; past that it moves to the end of the archive,
    /// if the archive is free to grow. No other entry ever moves.
    pub fn put(&self, number: usize, start: u64, entry: Vec<u8>, rewrite: &mut Rewrite) -> Result<()> {
        let (file, original) = (&self.0, self.read()?);
        let len = entry.len() as u64;
        let file_room = file.room().unwrap_or(u64::MAX).min(u32::MAX.into());
        let next = original.spans().map(|(_, span)| span.start).filter(|&other| other > start).min();
        let room = next.unwrap_or(file_room).saturating_sub(start);
        let end = file.len().next_multiple_of(SECTOR);
        let moves = len > room && end + len <= file_room && original.spans().all(|(_, span)| span.end <= file.len());
        if moves {
            rewrite.warnings.push(format!("entry {number} outgrew its place, and was moved to the end of {file}"));
            let mut appended = [vec![0; (end - file.len()) as usize], entry].concat();
            appended.resize(((end + len).next_multiple_of(SECTOR).min(file_room) - file.len()) as usize, 0);
            rewrite.changes.push(Change::at(file, file.len(), appended));
        } else if rewrite.budget(format!("bytes in entry {number} of {file}"), entry.len(), room as usize, TOO_LARGE) {
            rewrite.changes.push(Change::at(file, start, entry));
        } else {
            return Ok(());
        }
        let (mut table, new_start) = (original.clone(), if moves { end } else { start });
        table.repoint(start, &(new_start..new_start + len));
        if table != original {
            rewrite.changes.push(Change::at(file, 0, table.to_bytes()));
        }
        Ok(())
    }

    /// What sort of thing an entry is, in words that tell nothing of its content. The flag says that it is a model.
    fn describe(&self, start: u64, len: u64) -> (bool, String) {
        let Ok(entry) = self.0.slice("", start, len) else { return (false, "past the end of the file".into()) };
        let members = member_offsets(entry.head()).map(|offsets| offsets.len() - 1);
        let wrapping = members.map_or("no pack".into(), |count| format!("a pack of {count}"));
        match layout::recognise(&entry) {
            Recognised::Model(layout) => {
                let block = layout.textures.end - layout.textures.start;
                let textures = if layout.has_whole_block() { "four pages".into() } else { format!("{block} bytes") };
                (true, format!("{wrapping} with a model at depth {} and {textures} of texture", layout.depth))
            }
            Recognised::Arcade => (false, format!("{wrapping} with an arcade model")),
            Recognised::Other => (false, format!("{wrapping} without a model")),
        }
    }
}

impl Examine for Table {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let file = &self.0;
        let form = match self.read() {
            Ok(table) => table.form(),
            Err(error) => {
                let words = Cursor::new(file.head()).table::<u32>("first words", 12).unwrap_or_default();
                let detail = format!("{}; the file has {} bytes and starts {words:x?}", error.brief(), file.len());
                return Ok(vec![Check::new("archive table", false, detail)]);
            }
        };
        let bytes = self.bytes(form)?;
        let table = Archive::read(trace.cursor(format_args!("{file} (table)"), &bytes), form, file.len())?;
        let mut sorts: BTreeMap<(bool, String), Vec<usize>> = BTreeMap::new();
        for (entry, span) in table.spans() {
            sorts.entry(self.describe(span.start, span.end - span.start)).or_default().push(entry);
        }
        let census: Vec<String> = sorts.iter().map(|((_, sort), entries)| format!("{entries:?}: {sort}")).collect();
        let last = table.spans().map(|(_, span)| span.end).max().unwrap_or(0);
        let signed = Archive::starts(&bytes);
        let shape = format!(
            "{} entries, {form:?} form, signature {}",
            table.entry_count(),
            if signed { "found" } else { "missing" }
        );
        Ok(vec![
            Check::new("archive table", signed, shape),
            Check::round_trip("archive table", &bytes, &table.to_bytes()),
            Check::new(
                "archive is whole",
                last <= file.len(),
                format!("its entries end at {last} of {} bytes", file.len()),
            ),
            Check::new("archive holds models", sorts.keys().any(|&(is_model, _)| is_model), census.join("; ")),
        ])
    }
}
