//! Puts new entries into the files that held the old ones.
//!
//! The game's tools fill chunks to the brim, so an entry that grows often has to move. The game finds entries through
//! the level's index, which is updated; but it also has room for only so many chunks at once, so moves are kept few.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Replacements;
use crate::bytes::Cursor;
use crate::error::{Context, Result};
use crate::games::Rewrite;
use crate::games::crash::asset::CrashModel;
use crate::games::crash::find::Origin;
use crate::games::crash::raw::{CHUNK_BYTES, Chunk, ChunkHeader, Eid, EntryHeader, Index, LARGEST_ENTRY, checksum};
use crate::media::{Change, File};

/// The new entries of one file, by the offset of the old.
type Entries<'a> = BTreeMap<usize, &'a [u8]>;

pub fn replace(asset: &CrashModel, replacements: &Replacements, rewrite: &mut Rewrite) -> Result<()> {
    // An entry too large for any chunk has been reported already.
    if replacements.values().any(|entry| entry.len() > LARGEST_ENTRY) {
        return Ok(());
    }
    let mut files: Vec<(&File, &Origin, Entries)> = Vec::new();
    for copy in &asset.copies {
        for (stored, bytes) in
            copy.entries().filter_map(|stored| Some((stored, replacements.get(&stored.fingerprint)?)))
        {
            let known = files.iter().position(|(file, ..)| **file == stored.file).unwrap_or_else(|| {
                files.push((&stored.file, &copy.level.origin, Entries::new()));
                files.len() - 1
            });
            files[known].2.insert(stored.offset, bytes);
        }
    }
    for (file, origin, entries) in files {
        match entries.get(&0) {
            Some(loose) => rewrite.replace(file, loose.to_vec()),
            None => replace_in_chunks(file, origin, &entries, rewrite).in_file(file)?,
        }
    }
    Ok(())
}

fn replace_in_chunks(file: &File, origin: &Origin, entries: &Entries, rewrite: &mut Rewrite) -> Result<()> {
    let bytes = file.read()?;
    let mut layout = Layout::read(&bytes, entries)?;
    let overflow: isize = layout.chunks.values().map(|chunk| -chunk.room().min(0)).sum();
    if overflow > 0 {
        let Some(nsd) = &origin.nsd else {
            rewrite.problems.push(format!(
                "The model has outgrown its chunks in {file} by {overflow} bytes, and entries can move only if the level's \
                 NSD file is beside it. Put it there, or use fewer vertices."
            ));
            return Ok(());
        };
        let count = bytes.len().div_ceil(CHUNK_BYTES);
        let can_grow = file.room().is_none() && bytes.len().is_multiple_of(CHUNK_BYTES);
        layout = match layout.spread(can_grow.then_some(count)) {
            Ok(spread) => spread,
            Err(over) => {
                rewrite.problems.push(format!(
                    "{file} cannot grow, and {over} bytes of the model find no room in its chunks. Use fewer vertices."
                ));
                return Ok(());
            }
        };
        layout.update_index(file, nsd, count, rewrite)?;
    }
    let used = layout.chunks.values().map(|chunk| CHUNK_BYTES - chunk.room() as usize).sum();
    let what = format!("bytes of models, scripts and scenery in {file}");
    rewrite.budget(what, used, layout.chunks.len() * CHUNK_BYTES, "Use fewer vertices");
    for (place, chunk) in
        layout.chunks.iter().filter(|&(&place, chunk)| layout.is_home(place) || new_entries(chunk).next().is_some())
    {
        let (start, written) = (place * CHUNK_BYTES, chunk.write());
        if bytes.get(start..start + CHUNK_BYTES) != Some(&written) {
            rewrite.changes.push(Change::at(file, start as u64, written));
        }
    }
    Ok(())
}

/// A chunk's new entries, which are the owned ones, with their places in it.
fn new_entries<'a>(chunk: &'a Chunk) -> impl Iterator<Item = (usize, &'a [u8])> {
    chunk
        .entries
        .iter()
        .enumerate()
        .filter(|(_, entry)| matches!(entry, Cow::Owned(_)))
        .map(|(at, entry)| (at, &entry[..]))
}

/// The chunks of a file that can hold models, by their place.
#[derive(Clone)]
struct Layout<'a> {
    chunks: BTreeMap<usize, Chunk<'a>>,
    /// The places of the chunks that held the old entries.
    homes: BTreeMap<Eid, usize>,
}

impl<'a> Layout<'a> {
    /// With each new entry where the old one was, whether it fits or not.
    fn read(bytes: &'a [u8], entries: &Entries) -> Result<Self> {
        let mut layout = Self { chunks: BTreeMap::new(), homes: BTreeMap::new() };
        for (place, data) in bytes.chunks_exact(CHUNK_BYTES).enumerate() {
            let start = place * CHUNK_BYTES;
            let is_home = entries.range(start..start + CHUNK_BYTES).next().is_some();
            // A damaged chunk takes in nothing, since a fresh checksum would hide the damage.
            let is_sound = |header: ChunkHeader| header.is_general() && header.checksum == checksum(data);
            if !is_home && !ChunkHeader::sniff(data).is_some_and(is_sound) {
                continue;
            }
            let (mut chunk, cursors) = Chunk::read(Cursor::new(data)).within(format_args!("chunk {place}"))?;
            for (entry, cursor) in chunk.entries.iter_mut().zip(cursors) {
                if let Some(new) = entries.get(&(start + cursor.offset())).filter(|_| cursor.len() > 0) {
                    layout.homes.insert(name(new), place);
                    *entry = Cow::Owned(new.to_vec());
                }
            }
            layout.chunks.insert(place, chunk);
        }
        Ok(layout)
    }

    /// Moves new entries until every chunk fits: as few as will do, then all, then into chunks added from the place
    /// `end` on. Failing that, gives the bytes left over.
    fn spread(&self, end: Option<usize>) -> Result<Self, usize> {
        self.moved(false, None).or_else(|_| self.moved(true, None)).or_else(|over| match end {
            Some(_) => self.moved(false, end),
            None => Err(over),
        })
    }

    fn moved(&self, all: bool, mut end: Option<usize>) -> Result<Self, usize> {
        let mut layout = self.clone();
        let mut homeless = Vec::new();
        for chunk in layout.chunks.values_mut() {
            while let Some(index) = (all || chunk.room() < 0).then(|| evictee(chunk)).flatten() {
                homeless.push(chunk.entries.remove(index));
            }
        }
        homeless.sort_by_key(|entry| Reverse(entry.len()));
        let mut over = 0;
        for entry in homeless {
            let roomy = layout.chunks.iter().filter(|(_, chunk)| chunk.room() >= entry.len() as isize + 4);
            // The model's own chunks are likely to be in memory whenever it is.
            let best =
                roomy.min_by_key(|&(&place, chunk)| (!self.is_home(place), chunk.room())).map(|(&place, _)| place);
            match best.or_else(|| end.inspect(|place| end = Some(place + 1))) {
                Some(place) => layout.chunks.entry(place).or_insert_with(|| Chunk::new(place)).entries.push(entry),
                None => over += entry.len(),
            }
        }
        if over == 0 { Ok(layout) } else { Err(over) }
    }

    fn is_home(&self, place: usize) -> bool {
        self.homes.values().any(|&home| home == place)
    }

    fn update_index(&self, nsf: &File, nsd: &File, old_count: usize, rewrite: &mut Rewrite) -> Result<()> {
        let mut index = Index::read(Cursor::new(&nsd.read()?)).in_file(nsd)?;
        let mut agrees = index.chunks as usize == old_count;
        let mut moves = 0;
        for (&place, chunk) in &self.chunks {
            for name in new_entries(chunk).map(|(_, entry)| name(entry)) {
                moves += usize::from(self.homes.get(&name) != Some(&place));
                agrees &= index.relink(name, place);
            }
            index.chunks = index.chunks.max(place as u32 + 1);
        }
        if !agrees {
            rewrite
                .problems
                .push(format!("Entries have to move, and {nsd} is not the index of {nsf}. Use the right one."));
        }
        rewrite.warnings.push(format!(
            "In {nsf}, {moves} of the model's entries moved to other chunks, so {nsd} changes too. The game holds only \
             so many chunks at once: play the whole level to see that it still loads"
        ));
        rewrite.replace(nsd, index.write());
        Ok(())
    }
}

/// The smallest new entry whose leaving makes the chunk fit, or else the largest.
fn evictee(chunk: &Chunk) -> Option<usize> {
    let new = || new_entries(chunk).map(|(at, entry)| (entry.len(), at));
    let enough = new().filter(|&(len, _)| chunk.room() + len as isize + 4 >= 0).min();
    enough.or_else(|| new().max()).map(|(_, at)| at)
}

fn name(entry: &[u8]) -> Eid {
    EntryHeader::sniff(entry).map_or(Eid::default(), |header| header.name)
}
