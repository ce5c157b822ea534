//! A file, wherever its bytes are: on the drive, in an archive, on a disc or in memory.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use super::disc::SECTOR_BYTES;
use crate::error::{Context, Error, Result};
use crate::limits;

/// How much of a file's start is kept for recognising it.
const HEAD_BYTES: u64 = 1024;

/// Bytes that can be read at any offset, from any thread.
pub(crate) trait Source: Send + Sync {
    /// Fills `buffer`, or fails. The caller keeps within the length.
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<()>;

    /// Whether reaching an offset means unpacking all that comes before it.
    fn is_sequential(&self) -> bool {
        false
    }
}

impl Source for Vec<u8> {
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        buffer.copy_from_slice(&self[offset as usize..][..buffer.len()]);
        Ok(())
    }
}

/// A cheap handle: nothing is read until asked for. Two handles are equal if one is a clone of the other.
#[derive(Clone)]
pub(crate) struct File(Arc<Inner>);

struct Inner {
    path: String,
    len: u64,
    source: Arc<dyn Source>,
    /// Where the file starts in `source`.
    start: u64,
    extent: Option<Extent>,
    head: OnceLock<Vec<u8>>,
    is_used: AtomicBool,
}

/// Where a file lies on a disc.
#[derive(Debug, Clone, Copy)]
pub(super) struct Extent {
    pub sector: u32,
    /// Where its directory record is, in bytes from the start of sector 0. Hidden files have none.
    pub record: Option<u64>,
}

impl File {
    pub(super) fn new(path: String, source: Arc<dyn Source>, start: u64, len: u64) -> Self {
        Self::with_extent(path, source, start, len, None)
    }

    fn with_extent(path: String, source: Arc<dyn Source>, start: u64, len: u64, extent: Option<Extent>) -> Self {
        Self(Arc::new(Inner { path, len, source, start, extent, head: OnceLock::new(), is_used: false.into() }))
    }

    /// A file on the disc whose user data, from sector 0 on, is `source`.
    pub(super) fn on_disc(path: String, source: Arc<dyn Source>, extent: Extent, len: u64) -> Self {
        Self::with_extent(path, source, u64::from(extent.sector) * SECTOR_BYTES, len, Some(extent))
    }

    pub fn in_memory(path: impl Into<String>, bytes: Vec<u8>) -> Self {
        let len = bytes.len() as u64;
        Self::new(path.into(), Arc::new(bytes), 0, len)
    }

    /// The path within its volume, with `/` between the parts. It never holds a part of the user's own folders.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// The path without its last part; empty at the top.
    pub fn folder(&self) -> &str {
        self.path().rsplit_once('/').map_or("", |(folder, _)| folder)
    }

    pub fn name(&self) -> &str {
        self.path().rsplit('/').next().unwrap_or_default()
    }

    /// The name without its extension.
    pub fn stem(&self) -> &str {
        self.name().rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(self.name())
    }

    /// What follows the stem, in lower case and without the dot.
    pub(super) fn extension(&self) -> String {
        self.name()[self.stem().len()..].trim_start_matches('.').to_ascii_lowercase()
    }

    /// Whether its name ends in a dot and `extension`, in any letter case.
    pub fn has_extension(&self, extension: &str) -> bool {
        self.name().rsplit_once('.').is_some_and(|(_, own)| own.eq_ignore_ascii_case(extension))
    }

    pub fn len(&self) -> u64 {
        self.0.len
    }

    /// How long the file may become without moving, where that is limited.
    pub fn room(&self) -> Option<u64> {
        self.0.extent.map(|_| self.len().div_ceil(SECTOR_BYTES).saturating_mul(SECTOR_BYTES))
    }

    /// The absolute number of its first sector, if it is on a disc.
    pub fn sector(&self) -> Option<u32> {
        self.0.extent.map(|extent| extent.sector)
    }

    /// Where it lies, if it is on the disc whose user data is `source`.
    pub(super) fn extent_in(&self, source: &Arc<impl Source>) -> Option<Extent> {
        self.0.extent.filter(|_| std::ptr::addr_eq(Arc::as_ptr(&self.0.source), Arc::as_ptr(source)))
    }

    pub(super) fn is_sequential(&self) -> bool {
        self.0.source.is_sequential()
    }

    /// The first kilobyte, read once for all who want to recognise the file. Empty if it cannot be read.
    pub fn head(&self) -> &[u8] {
        self.0.head.get_or_init(|| {
            let mut head = vec![0; self.len().min(HEAD_BYTES) as usize];
            self.read_into(0, &mut head).map_or(Vec::new(), |()| head)
        })
    }

    /// Whether anyone has asked for more than its head. That is what makes a neighbour a companion.
    pub(super) fn is_used(&self) -> bool {
        self.0.is_used.load(Ordering::Relaxed)
    }

    pub fn read(&self) -> Result<Vec<u8>> {
        self.read_range(0, usize::try_from(self.len()).unwrap_or(usize::MAX))
    }

    pub fn read_range(&self, offset: u64, len: usize) -> Result<Vec<u8>> {
        self.check_range(offset, len as u64)?;
        let mut bytes = vec![0; limits::FILE_BYTES.check(len).in_file(self)?];
        self.0.is_used.store(true, Ordering::Relaxed);
        self.read_into(offset, &mut bytes)?;
        Ok(bytes)
    }

    pub(super) fn read_into(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        self.check_range(offset, buffer.len() as u64)?;
        self.0.source.read_at(self.0.start.saturating_add(offset), buffer).in_file(self)
    }

    /// The bytes at `offset`, if they can be read. For recognising a file.
    pub(super) fn peek<const N: usize>(&self, offset: u64) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        self.read_into(offset, &mut bytes).ok().map(|()| bytes)
    }

    /// A member that an archive stores as it is. It is for reading: a [`super::Change`] names the archive.
    pub fn slice(&self, path: impl Into<String>, offset: u64, len: u64) -> Result<Self> {
        self.check_range(offset, len)?;
        self.0.is_used.store(true, Ordering::Relaxed);
        Ok(Self::new(path.into(), self.0.source.clone(), self.0.start.saturating_add(offset), len))
    }

    /// The same bytes under another path.
    pub(super) fn moved(&self, path: String) -> Self {
        Self::new(path, self.0.source.clone(), self.0.start, self.len())
    }

    fn check_range(&self, offset: u64, len: u64) -> Result<()> {
        if offset.checked_add(len).is_some_and(|end| end <= self.len()) {
            return Ok(());
        }
        let cause = format!("{len} bytes are needed here, but the file is only {} bytes long", self.len());
        Err(Error::malformed(cause).at(offset).in_file(self))
    }
}

impl PartialEq for File {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for File {}

impl std::hash::Hash for File {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

impl fmt::Display for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.path())
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({} bytes)", self.path(), self.len())
    }
}
