//! Writing to the user's drive. A file appears whole or not at all, and never silently replaces another.

mod names;
mod staging;

use std::fs;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{PoisonError, RwLock};

pub(crate) use names::{Names, portable};
pub(crate) use staging::Staging;

use crate::error::{Error, Result};

/// The staging folders that exist. A step that must not be cut in half holds the read lock, so [`abandon`] waits for it.
static UNFINISHED: RwLock<Vec<PathBuf>> = RwLock::new(Vec::new());

/// What to do about a file that exists with other content.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Existing {
    Keep,
    Replace,
}

impl Existing {
    pub fn forced(force: bool) -> Self {
        if force { Self::Replace } else { Self::Keep }
    }
}

/// Writes one file, making its folder if need be. Returns `false` if it was there already with these bytes.
pub(crate) fn write(path: &Path, bytes: &[u8], existing: Existing) -> Result<bool> {
    let path = &direct(path);
    if !is_due(path, bytes, bytes.len() as u64, existing)? {
        return Ok(false);
    }
    let folder = path.parent().unwrap_or(Path::new(""));
    let partial = partial_in(folder);
    let _uncut = UNFINISHED.read().unwrap_or_else(PoisonError::into_inner);
    let written = fs::write(&partial, bytes).or_else(|error| match error.kind() {
        io::ErrorKind::NotFound => fs::create_dir_all(folder).and_then(|()| fs::write(&partial, bytes)),
        _ => Err(error),
    });
    written.and_then(|()| fs::rename(&partial, path)).map_err(|error| {
        fs::remove_file(&partial).ok();
        Error::io(path, &error)
    })?;
    Ok(true)
}

/// Removes all that is unfinished and ends the process, for Ctrl-C.
#[cfg(feature = "cli")]
pub(crate) fn abandon(exit_code: i32) -> ! {
    let folders = UNFINISHED.write().unwrap_or_else(PoisonError::into_inner);
    for folder in folders.iter() {
        fs::remove_dir_all(folder).ok();
    }
    std::process::exit(exit_code)
}

/// `path` without detours through folders that do not exist yet. Until `new` is made, `new/../file` seems to be free.
pub(crate) fn direct(path: &Path) -> PathBuf {
    let mut direct = PathBuf::new();
    for part in path.components() {
        if part == Component::ParentDir && direct.file_name().is_some() && !direct.exists() {
            direct.pop();
        } else {
            direct.push(part);
        }
    }
    direct
}

/// A name in `folder` that no other thread or process is using.
fn partial_in(folder: &Path) -> PathBuf {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    folder.join(format!(".figurine-{}-{}.partial", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed)))
}

/// Whether `content` has to be put at `path`; an error if something that is to be kept is in the way.
fn is_due(path: &Path, content: impl Read, len: u64, existing: Existing) -> Result<bool> {
    let Ok(metadata) = fs::metadata(path) else { return Ok(true) };
    if !metadata.is_file() {
        let error = Error::refused("something that is not a file has this name").in_file(path.display());
        return Err(error.advise("Move it, or choose another folder"));
    }
    let same = metadata.len() == len && fs::File::open(path).and_then(|old| are_same(old, content)).unwrap_or(false);
    if !same && existing == Existing::Keep {
        let error = Error::refused("the file exists with other content, and was left as it is");
        return Err(error.in_file(path.display()).advise("Pass --force to replace it, or choose another folder"));
    }
    Ok(!same)
}

/// Compares two streams of the same length.
fn are_same(mut one: impl Read, mut other: impl Read) -> io::Result<bool> {
    let (mut ours, mut theirs) = (vec![0; 1 << 16], vec![0; 1 << 16]);
    loop {
        let len = one.read(&mut ours)?;
        other.read_exact(&mut theirs[..len])?;
        if len == 0 || ours[..len] != theirs[..len] {
            return Ok(len == 0);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn other_content_is_replaced_only_on_request() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("new/file");
        assert!(write(&path, b"one", Existing::Keep).unwrap());
        assert!(!write(&path, b"one", Existing::Keep).unwrap());
        assert!(write(&path, b"two", Existing::Keep).unwrap_err().to_string().contains("--force"));
        assert!(write(&folder.path().join("absent/../new/file"), b"two", Existing::Keep).is_err());
        assert_eq!(fs::read(&path).unwrap(), b"one");
        assert!(write(&path, b"two", Existing::Replace).unwrap());
        assert_eq!(fs::read(&path).unwrap(), b"two");
        assert_eq!(fs::read_dir(folder.path().join("new")).unwrap().count(), 1);
    }
}
