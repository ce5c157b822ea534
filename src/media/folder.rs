//! Files on the user's own drive.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};

use super::file::{File, Source};
use crate::error::{Context, Error, Result};
use crate::limits;

/// Files this long are read piece by piece, so they are worth keeping open.
const LARGE_BYTES: u64 = 4 << 20;
/// A folder can hold more files than a process may keep open; the rest are opened for each read.
const MOST_KEPT: usize = 64;

static KEPT: AtomicUsize = AtomicUsize::new(0);

struct OnDrive {
    location: PathBuf,
    is_large: bool,
    kept: OnceLock<fs::File>,
}

impl OnDrive {
    fn read(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        if let Some(file) = self.kept.get() {
            return read_exact_at(file, offset, buffer);
        }
        let file = fs::File::open(&self.location)?;
        read_exact_at(&file, offset, buffer)?;
        if self.is_large && offset > 0 && KEPT.load(Relaxed) < MOST_KEPT && self.kept.set(file).is_ok() {
            KEPT.fetch_add(1, Relaxed);
        }
        Ok(())
    }
}

impl Source for OnDrive {
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        self.read(offset, buffer).map_err(|error| Error::io(&self.location, &error))
    }
}

impl Drop for OnDrive {
    fn drop(&mut self) {
        if self.kept.get().is_some() {
            KEPT.fetch_sub(1, Relaxed);
        }
    }
}

/// A read that needs no position of its own, so that threads can share a handle.
#[cfg(unix)]
pub(super) fn read_exact_at(file: &fs::File, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, buffer, offset)
}

/// A read that needs no position of its own, so that threads can share a handle.
#[cfg(windows)]
pub(super) fn read_exact_at(file: &fs::File, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
    let mut done = 0;
    while done < buffer.len() {
        match std::os::windows::fs::FileExt::seek_read(file, &mut buffer[done..], offset + done as u64)? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            count => done += count,
        }
    }
    Ok(())
}

/// The file at `location`, known as `path` in its volume.
pub(super) fn file(path: String, location: PathBuf, len: u64) -> File {
    File::new(path, Arc::new(OnDrive { location, is_large: len >= LARGE_BYTES, kept: OnceLock::new() }), 0, len)
}

/// Every file under `root`. Links to folders are not followed, so there are no cycles.
/// A folder below `root` that cannot be listed, such as a drive's system folder, is a warning.
pub(super) fn walk(root: &Path, warnings: &mut Vec<String>) -> Result<Vec<File>> {
    let mut files = Vec::new();
    let mut pending = vec![(root.to_owned(), String::new())];
    while let Some((folder, prefix)) = pending.pop() {
        limits::NESTING.check(prefix.matches('/').count()).in_file(folder.display())?;
        let entries = match fs::read_dir(&folder) {
            Ok(entries) => entries,
            Err(error) if prefix.is_empty() => return Err(Error::io(&folder, &error)),
            Err(error) => {
                warnings.push(format!("{prefix}: this folder cannot be read, and is left out ({error})"));
                continue;
            }
        };
        for entry in entries.flatten() {
            let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                pending.push((entry.path(), path + "/"));
            } else {
                files.extend(regular_file(path, &entry));
            }
        }
        limits::FILES.check(files.len()).in_file(root.display())?;
    }
    Ok(files)
}

/// The files directly in `folder`, which is a path from `root`, by name; those among `chosen` keep their handles.
pub(super) fn list(root: &Path, folder: &str, chosen: &[File]) -> Vec<File> {
    let entries = fs::read_dir(root.join(folder)).into_iter().flatten().flatten().take(limits::FILES.max);
    let others = entries.filter_map(|entry| {
        let path = super::path::join(folder, &entry.file_name().to_string_lossy());
        let is_chosen = chosen.binary_search_by(|file| file.path().cmp(&path)).is_ok();
        (!is_chosen).then(|| regular_file(path, &entry))?
    });
    let mut files: Vec<File> = others.chain(chosen.iter().filter(|file| file.folder() == folder).cloned()).collect();
    files.sort_by(|a, b| a.path().cmp(b.path()));
    files
}

fn regular_file(path: String, entry: &fs::DirEntry) -> Option<File> {
    // An entry's own metadata is cheaper than a look-up by path, but does not follow links.
    let is_link = entry.file_type().ok()?.is_symlink();
    let metadata = if is_link { fs::metadata(entry.path()) } else { entry.metadata() };
    Some(file(path, entry.path(), metadata.ok().filter(fs::Metadata::is_file)?.len()))
}
