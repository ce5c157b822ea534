//! The `chd` crate, guarded: it trusts a header's sizes and a map's references, and a decoder serves one thread.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, PoisonError};

use chd::Chd;
use chd::header::Header;
use chd::map::{CompressionTypeLegacy, CompressionTypeV5, MapEntry};

use crate::error::{Error, Result};
use crate::limits;
use crate::media::File;
use crate::media::image::blocks::Unpack;
use crate::media::reader::Reader;

/// A sector with room for its subchannel data, whatever the track's type.
pub(super) const FRAME: usize = 2448;
const MOST_FRAMES_IN_A_HUNK: usize = 1024;
/// Well over the 99 tracks. The entries are a linked list, which may loop.
const MOST_METADATA: usize = 256;

pub(super) type Metadata = Vec<([u8; 4], Vec<u8>)>;

pub(super) struct Hunks {
    pub size: usize,
    /// Of all the hunks' data.
    pub len: u64,
    file: File,
    idle: Mutex<Vec<Chd<Reader>>>,
}

impl Hunks {
    pub fn open(file: &File) -> Result<(Self, Metadata)> {
        let header = guarded("its header", || Header::try_read_header(&mut reader(file)))?;
        check(&header, file)?;
        let mut decoder = decoder(file)?;
        let metadata = guarded("its list of tracks", || {
            let entries = decoder.metadata_refs().take(MOST_METADATA).collect::<chd::Result<Vec<_>>>()?;
            let entries = entries.iter().map(|entry| entry.read(decoder.inner()));
            entries.map(|entry| entry.map(|entry| (entry.metatag.to_be_bytes(), start(&entry.value)))).collect()
        })?;
        let (size, len) = (header.hunk_size() as usize, header.logical_bytes());
        Ok((Self { size, len, file: file.clone(), idle: Mutex::new(vec![decoder]) }, metadata))
    }
}

impl Unpack for Hunks {
    fn unpack(&self, index: u64, block: &mut [u8]) -> Result<()> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut decoder = spare.map_or_else(|| decoder(&self.file), Ok)?;
        guarded(format_args!("hunk {index}"), || {
            let stored = stored_hunk(&decoder, index).ok_or(chd::Error::InvalidData)?;
            decoder.hunk(stored)?.read_hunk_in(&mut Vec::new(), block)
        })?;
        idle().push(decoder);
        Ok(())
    }
}

fn check(header: &Header, file: &File) -> Result<()> {
    if header.has_parent() {
        return Err(Error::unsupported("it is a child CHD, which holds only its differences from a parent")
            .advise("Make a whole one with `chdman copy -i CHILD -ip PARENT -o NEW`"));
    }
    let size = header.hunk_size() as usize;
    if size == 0 || !size.is_multiple_of(FRAME) || size / FRAME > MOST_FRAMES_IN_A_HUNK {
        return Err(super::not_a_disc());
    }
    let len = header.logical_bytes().max(u64::from(header.hunk_count()) * size as u64);
    limits::IMAGE_MEBIBYTES.check(usize::try_from(len >> 20).unwrap_or(usize::MAX))?;
    if let Header::V5Header(header) = header
        && header.compression[0] != 0
    {
        let map_len = file.peek(header.map_offset).map(u32::from_be_bytes);
        if map_len.is_none_or(|len| header.map_offset + u64::from(len) > file.len()) {
            return Err(Error::malformed(
                "the CHD is cut short, and without the index at its end none of it can be read",
            )
            .advise("Copy or make it again"));
        }
    }
    Ok(())
}

fn reader(file: &File) -> Reader {
    // Smaller than a packed hunk, which then takes exactly one read.
    Reader::new(file, 512)
}

fn decoder(file: &File) -> Result<Chd<Reader>> {
    guarded("its index", || Chd::open(reader(file), None))
}

fn start(text: &[u8]) -> Vec<u8> {
    text[..text.len().min(256)].to_vec()
}

/// The hunk that holds the data of hunk `index`, which may be a repeat. A repeat of a repeat could loop for ever.
fn stored_hunk(decoder: &Chd<Reader>, index: u64) -> Option<u32> {
    let original = |index: u64| match decoder.map().get_entry(index.try_into().ok()?)? {
        MapEntry::V5Compressed(entry) => {
            matches!(entry.hunk_type(), Ok(CompressionTypeV5::CompressionSelf)).then(|| entry.block_offset())
        }
        MapEntry::LegacyEntry(entry) => {
            matches!(entry.hunk_type(), Ok(CompressionTypeLegacy::SelfHunk)).then(|| entry.block_offset())
        }
        MapEntry::V5Uncompressed(_) => None,
    };
    let stored = original(index).unwrap_or(index);
    original(stored).is_none().then_some(stored)?.try_into().ok()
}

fn guarded<T>(what: impl std::fmt::Display, work: impl FnOnce() -> chd::Result<T>) -> Result<T> {
    let outcome = catch_unwind(AssertUnwindSafe(work)).unwrap_or(Err(chd::Error::InvalidData));
    outcome.map_err(|error| Error::malformed(format!("{what} cannot be read ({error})")))
}
