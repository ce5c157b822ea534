//! The Remaster's `main.zzz`: a table of names and places, and gigabytes of members stored as they are.

use std::sync::Arc;

use super::{Archive, Changed, Named, Stored, Update, members_inside};
use crate::bytes::{Cursor, Put, Record, Trace, peek, record};
use crate::error::{Context, Error, Result};
use crate::games::{Check, Rewrite};
use crate::limits;

/// Windows allows no longer path.
const LONGEST_NAME: usize = 260;
/// How much of a member is read at once when it moves.
const PIECE_BYTES: usize = 16 << 20;

record! {
    struct Place {
        offset: u64,
        size: u32,
    }
}

pub(crate) struct Zzz {
    file: Stored,
    /// Each with where in the file its record is.
    places: Vec<(Place, usize)>,
}

struct Row<'a> {
    name: &'a [u8],
    place: Place,
    place_at: usize,
}

impl Zzz {
    /// Whether `head` has a count, and a first member that has a path for a name and lies after the table.
    pub fn starts(head: &[u8]) -> bool {
        let Some(count) = peek::<u32>(head, 0).filter(|&count| count > 0) else { return false };
        Row::read(&mut Cursor::new(&head[4..])).is_ok_and(|Row { name, place, .. }| {
            let is_path = name.contains(&b'\\') && name.iter().all(|byte| (b' '..=b'~').contains(byte));
            is_path && name.len() <= LONGEST_NAME && (u64::from(count) * 16..1 << 40).contains(&place.offset)
        })
    }

    /// The archive, and those of its members that are `wanted`.
    pub fn open(file: Stored, wanted: impl Fn(&str) -> bool) -> Result<(Arc<Self>, Vec<Named>)> {
        let table = table_bytes(&file)?;
        let rows = read_rows(Cursor::new(&table)).in_file(&file)?;
        let zzz = Arc::new(Self { file, places: rows.iter().map(|row| (row.place, row.place_at)).collect() });
        let members = rows.iter().enumerate().filter_map(|(index, row)| {
            let name = String::from_utf8_lossy(row.name).to_ascii_lowercase().replace('\\', "/");
            let member = wanted(&name).then(|| Stored::member(zzz.clone(), index, &name, row.place.size))?;
            Some((name, member))
        });
        let members = members.collect();
        Ok((zzz, members))
    }

    /// Patches that put the first `len` bytes of a member at `to`.
    fn copy(&self, member: usize, len: u64, to: u64) -> Result<Vec<(u64, Vec<u8>)>> {
        let piece = |at: u64| Ok((to + at, self.read(member, at, (len - at).min(PIECE_BYTES as u64) as usize)?));
        (0..len).step_by(PIECE_BYTES).map(piece).collect()
    }
}

impl Place {
    fn end(self) -> u64 {
        self.offset.saturating_add(self.size.into())
    }
}

impl Archive for Zzz {
    fn body(&self) -> &Stored {
        &self.file
    }

    fn read(&self, member: usize, offset: u64, len: usize) -> Result<Vec<u8>> {
        self.file.read_range(self.places[member].0.offset.saturating_add(offset), len)
    }

    /// When a member grows, either it or those in its way move to the end, whichever is less to copy.
    fn update(&self, members: &[Changed], _: &mut Rewrite) -> Result<Vec<(Stored, Update)>> {
        let mut places: Vec<Place> = self.places.iter().map(|&(place, _)| place).collect();
        let mut patches = Vec::new();
        let mut end = self.file.len();
        for (index, file, update) in members {
            let size = update.len(file.len());
            let grown = places[*index].end()..places[*index].offset + size;
            let is_in_the_way = |&other: &usize| places[other].offset < grown.end && grown.start < places[other].end();
            let others: Vec<usize> = (0..places.len()).filter(|_| !grown.is_empty()).filter(is_in_the_way).collect();
            let kept = if let Update::Patches(_) = update { file.len() } else { 0 };
            let can_move = others.iter().all(|other| members.iter().all(|(changed, ..)| changed != other));
            if can_move && others.iter().map(|&other| u64::from(places[other].size)).sum::<u64>() <= kept {
                end = end.max(grown.end);
                for other in others {
                    patches.extend(self.copy(other, places[other].size.into(), end)?);
                    places[other].offset = end;
                    end = places[other].end();
                }
            } else {
                patches.extend(self.copy(*index, kept, end)?);
                places[*index].offset = end;
            }
            let place = &mut places[*index];
            place.size = u32::try_from(size).map_err(|_| Error::refused(format!("{file} would grow past 4 GB")))?;
            patches.extend(update.shifted(place.offset));
            end = end.max(place.end());
        }
        for (&(_, place_at), new) in self.places.iter().zip(places).filter(|((old, _), new)| old != new) {
            let mut record = Vec::new();
            record.put(new);
            patches.push((place_at as u64, record));
        }
        Ok(vec![(self.file.clone(), Update::Patches(patches))])
    }

    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let len = self.places.last().map_or(4, |(_, place_at)| place_at + Place::SIZE);
        let table = self.file.read_range(0, len)?;
        let rows = read_rows(trace.cursor(format_args!("{}, table", self.file), &table))?;
        let mut written = Vec::new();
        written.put(rows.len() as u32);
        for row in &rows {
            written.put(row.name.len() as u32);
            written.extend(row.name);
            written.put(row.place);
        }
        let inside = |row: &Row| row.place.end() <= self.file.len();
        Ok(vec![Check::round_trip("table", &table, &written), members_inside(rows.iter().map(inside))])
    }
}

impl<'a> Row<'a> {
    fn read(cursor: &mut Cursor<'a>) -> Result<Self> {
        let len: u32 = cursor.read("name length")?;
        let name = cursor.bytes("name", len as usize)?;
        Ok(Self { name, place_at: cursor.position(), place: cursor.read("member")? })
    }
}

/// Enough of the file to hold the table, whose length is not stated.
fn table_bytes(file: &Stored) -> Result<Vec<u8>> {
    let count = peek::<u32>(&file.read_range(0, 4)?, 0).unwrap_or(0);
    let longest = 4 + limits::FILES.check(count as usize).in_file(file)? * (4 + LONGEST_NAME + Place::SIZE);
    file.read_range(0, file.len().min(longest as u64) as usize)
}

fn read_rows(mut table: Cursor<'_>) -> Result<Vec<Row<'_>>> {
    let count: u32 = table.read("member count")?;
    (0..count).map(|_| Row::read(&mut table)).collect()
}
