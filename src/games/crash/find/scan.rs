//! Goes through a level's chunks, or a folder's loose files, and notes the models, clips, pages and descriptors.

use std::collections::{BTreeMap, BTreeSet};

use super::store::{Store, Stored};
use crate::bytes::Cursor;
use crate::error::{Error, Result};
use crate::games::crash::raw::{
    self, CHUNK_BYTES, Chunk, ChunkHeader, Descriptor, Eid, EntryHeader, Geometry, Index, LARGEST_ENTRY, ModelHint,
    PAGE_SLOTS,
};
use crate::limits;
use crate::media::File;

/// The last letters of the names of scenery, sort lists, zones, sounds, music, speech, demos and films.
const OTHER_KINDS: &[u8] = b"WSZANMOBD";

pub struct Scan<'a> {
    store: &'a Store,
    pub models: Vec<SeenModel>,
    pub clips: Vec<SeenClip>,
    pub descriptors: Vec<Descriptor>,
    /// Most are scenery's, so they go to the store only once a model is known to want them.
    pages: BTreeMap<Eid, (File, usize, Vec<u8>)>,
    /// Every entry and page, with the place of its chunk.
    places: BTreeSet<(Eid, usize)>,
    pub failures: Vec<(File, Error)>,
    pub warnings: Vec<(File, String)>,
}

pub struct SeenModel {
    pub name: Eid,
    pub stored: Stored,
    /// `None` if the entry is not laid out as in Crash 2 and 3.
    pub positions: Option<u32>,
    pub pages: [Option<Eid>; PAGE_SLOTS],
}

pub struct SeenClip {
    pub name: Eid,
    pub stored: Stored,
    pub frames: usize,
    pub hint: Option<ModelHint>,
}

impl<'a> Scan<'a> {
    pub fn new(store: &'a Store) -> Self {
        Self {
            store,
            models: Vec::new(),
            clips: Vec::new(),
            descriptors: Vec::new(),
            pages: BTreeMap::new(),
            places: BTreeSet::new(),
            failures: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Reads only the chunks that `index` says are needed. `None` if what they hold is not what it says.
    pub fn by_index(store: &'a Store, file: &File, index: &Index) -> Result<Option<Self>> {
        let chunks = index.chunks as usize;
        if file.len() != chunks as u64 * CHUNK_BYTES as u64 || index.places().any(|(_, place)| place >= chunks) {
            return Ok(None);
        }
        limits::FILE_BYTES.check(chunks.saturating_mul(CHUNK_BYTES))?;
        let places = |wanted: &dyn Fn(Eid) -> bool| -> BTreeSet<usize> {
            index.places().filter(|&(name, _)| wanted(name)).map(|(_, place)| place).collect()
        };
        let mut scan = Self::new(store);
        let mut read = places(&|name| name.letters()[4] != b'T' && !OTHER_KINDS.contains(&name.letters()[4]));
        scan.chunks(file, read.iter().copied())?;
        let wanted = scan.wanted_pages();
        let pages = places(&|name| wanted.contains(&name));
        scan.chunks(file, pages.difference(&read).copied())?;
        read.extend(pages);
        let promised: BTreeSet<_> = index.places().filter(|(_, place)| read.contains(place)).collect();
        let complete = wanted.iter().all(|page| scan.pages.contains_key(page));
        Ok((promised == scan.places && complete && !read.is_empty()).then_some(scan))
    }

    /// Reads all of a file of chunks.
    pub fn all_chunks(&mut self, file: &File) -> Result<()> {
        let len = limits::FILE_BYTES.check(usize::try_from(file.len()).unwrap_or(usize::MAX))?;
        self.chunks(file, 0..len.div_ceil(CHUNK_BYTES))
    }

    /// Reads a loose chunk or entry.
    pub fn loose(&mut self, file: &File) -> Result<()> {
        if ChunkHeader::sniff(file.head()).is_some() {
            return self.all_chunks(file);
        }
        if file.len() > LARGEST_ENTRY as u64 {
            let cause = format!("an entry of {} bytes cannot be in a level, where {LARGEST_ENTRY} fit", file.len());
            self.failures.push((file.clone(), Error::malformed(cause)));
            return Ok(());
        }
        match file.read() {
            Ok(bytes) => self.entry(file, 0, Cursor::new(&bytes)),
            Err(error) => self.failures.push((file.clone(), error)),
        }
        self.check_limits()
    }

    /// The pages that models use.
    pub fn stored_pages(&self) -> BTreeMap<Eid, Stored> {
        let stored = |name| self.pages.get(&name).map(|(file, at, bytes)| (name, self.store.add(file, *at, bytes)));
        self.wanted_pages().into_iter().filter_map(stored).collect()
    }

    fn wanted_pages(&self) -> BTreeSet<Eid> {
        self.models.iter().flat_map(|model| model.pages).flatten().collect()
    }

    /// Of a run of unreadable chunks, as in a truncated file, only the first is reported.
    fn chunks(&mut self, file: &File, places: impl Iterator<Item = usize>) -> Result<()> {
        let mut failing = false;
        for place in places {
            let outcome = self.chunk(file, place).map_err(|error| error.within(format_args!("chunk {place}")));
            let repeated = std::mem::replace(&mut failing, outcome.is_err());
            self.failures.extend(outcome.err().filter(|_| !repeated).map(|error| (file.clone(), error)));
            self.check_limits()?;
        }
        Ok(())
    }

    fn chunk(&mut self, file: &File, place: usize) -> Result<()> {
        let start = place * CHUNK_BYTES;
        let bytes = file.read_range(start as u64, CHUNK_BYTES)?;
        let (Chunk { header, .. }, entries) = Chunk::read(Cursor::new(&bytes))?;
        if header.checksum != raw::checksum(&bytes) {
            let warning = format!("chunk {place} has a wrong checksum, so what it holds may be damaged");
            self.warnings.push((file.clone(), warning));
        }
        entries.into_iter().for_each(|entry| self.entry(file, start, entry));
        if let Some(name) = header.page() {
            self.places.insert((name, place));
            self.pages.entry(name).or_insert((file.clone(), start, bytes));
        }
        Ok(())
    }

    fn entry(&mut self, file: &File, chunk_start: usize, entry: Cursor) {
        let (bytes, offset) = (entry.data(), chunk_start + entry.offset());
        let Some(EntryHeader { name, kind, items, .. }) = EntryHeader::sniff(bytes) else {
            let error = Error::malformed("there is no entry header here").at(offset as u64);
            return self.failures.push((file.clone(), error));
        };
        self.places.insert((name, chunk_start / CHUNK_BYTES));
        match kind {
            EntryHeader::MODEL => {
                let header = Geometry::sniff(bytes);
                let pages = header.map(|header| header.page_names()).unwrap_or_default();
                let positions = header.map(|header| header.positions);
                self.models.push(SeenModel { name, stored: self.store.add(file, offset, bytes), positions, pages });
            }
            EntryHeader::CLIP => {
                let stored = self.store.add(file, offset, bytes);
                self.clips.push(SeenClip { name, stored, frames: items as usize, hint: ModelHint::of(bytes) });
            }
            EntryHeader::SCRIPT => match Descriptor::candidates(entry) {
                Ok(descriptors) => self.descriptors.extend(descriptors),
                Err(error) => {
                    self.warnings.push((file.clone(), format!("script {name} cannot be read: {}", error.brief())));
                }
            },
            _ => {}
        }
    }

    fn check_limits(&self) -> Result<()> {
        limits::CRASH_ENTRIES
            .check(self.places.len().max(self.models.len() + self.clips.len() + self.failures.len()))?;
        limits::CRASH_DESCRIPTORS.check(self.descriptors.len()).map(drop)
    }
}
