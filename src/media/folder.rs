//! Files on the user's own drive.

use std::fs;
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::file::{File, Source};
use crate::error::{Context, Error, Result};
use crate::limits;

/// Opened for each read, since a folder can hold more files than a process may keep open.
struct OnDrive(PathBuf);

impl Source for OnDrive {
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        let read = |mut file: fs::File| {
            if offset > 0 {
                file.seek(SeekFrom::Start(offset))?;
            }
            file.read_exact(buffer)
        };
        fs::File::open(&self.0).and_then(read).map_err(|error| Error::io(&self.0, &error))
    }
}

/// The file at `location`, known as `path` in its volume.
pub(super) fn file(path: String, location: PathBuf, len: u64) -> File {
    File::new(path, Arc::new(OnDrive(location)), 0, len)
}

/// Every file under `root`. Links to folders are not followed, so there are no cycles.
pub(super) fn walk(root: &Path) -> Result<Vec<File>> {
    let mut files = Vec::new();
    let mut pending = vec![(root.to_owned(), String::new())];
    while let Some((folder, prefix)) = pending.pop() {
        limits::NESTING.check(prefix.matches('/').count()).in_file(folder.display())?;
        for entry in fs::read_dir(&folder).map_err(|error| Error::io(&folder, &error))?.flatten() {
            let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                pending.push((entry.path(), path + "/"));
            } else {
                files.extend(regular_file(path, entry.path()));
            }
        }
        limits::FILES.check(files.len()).in_file(root.display())?;
    }
    Ok(files)
}

/// The files directly in `folder`, by name; those among `chosen` keep their handles.
pub(super) fn neighbours(folder: &Path, chosen: &[File]) -> Vec<File> {
    let others = fs::read_dir(folder).into_iter().flatten().flatten().take(limits::FILES.max).filter_map(|entry| {
        let name = entry.file_name().to_string_lossy().into_owned();
        chosen.iter().all(|file| file.path() != name).then(|| regular_file(name, entry.path()))?
    });
    let mut files: Vec<File> = others.chain(chosen.iter().cloned()).collect();
    files.sort_by(|a, b| a.path().cmp(b.path()));
    files
}

fn regular_file(path: String, location: PathBuf) -> Option<File> {
    let metadata = fs::metadata(&location).ok().filter(fs::Metadata::is_file)?;
    Some(file(path, location, metadata.len()))
}
