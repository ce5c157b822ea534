//! Several files that appear together or not at all.

use std::fs;
use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::PoisonError;

use rustc_hash::FxHashSet;

use super::{Existing, UNFINISHED, direct, is_due, partial_in};
use crate::error::{Error, Result};

/// A hidden folder on the destination's drive, in which files have their final names. Dropping it removes them.
pub(crate) struct Staging {
    destination: PathBuf,
    root: PathBuf,
    files: Vec<PathBuf>,
}

impl Staging {
    /// For files that will go in the folder `destination`, which is not made until they do.
    pub fn new(destination: &Path) -> Result<Self> {
        let destination = direct(destination);
        let nearest = destination.ancestors().find(|folder| folder.exists()).unwrap_or(Path::new(""));
        let root = partial_in(nearest);
        let mut unfinished = UNFINISHED.write().unwrap_or_else(PoisonError::into_inner);
        fs::create_dir(&root).map_err(|error| Error::io(&destination, &error))?;
        unfinished.push(root.clone());
        Ok(Self { destination, root, files: Vec::new() })
    }

    /// Starts the file at `path` within the destination. Close it before committing.
    pub fn create(&mut self, path: impl AsRef<Path>) -> Result<fs::File> {
        let path = path.as_ref();
        if !path.components().all(|part| matches!(part, Component::Normal(_))) {
            return Err(Error::refused("this name would lead out of the output folder").in_file(path.display()));
        }
        let _uncut = UNFINISHED.read().unwrap_or_else(PoisonError::into_inner);
        let staged = self.staged(path);
        let file = staged.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::File::create_new(&staged));
        let file = file.map_err(|error| Error::io(&self.destination.join(path), &error))?;
        self.files.push(path.to_owned());
        Ok(file)
    }

    /// Moves the files into place: all of them or, after any failure, none. None may replace one of `inputs` or a file
    /// inside one, whatever `existing` says.
    pub fn commit(self, existing: Existing, inputs: &[PathBuf]) -> Result<()> {
        let inputs: FxHashSet<PathBuf> = inputs.iter().filter_map(|input| input.canonicalize().ok()).collect();
        let mut moves = Vec::new();
        for file in &self.files {
            let (staged, path) = (self.staged(file), self.destination.join(file));
            if path.canonicalize().is_ok_and(|path| path.ancestors().any(|part| inputs.contains(part))) {
                let error = Error::refused("this is one of the inputs, which are never changed");
                return Err(error.in_file(path.display()).advise("Choose another place for the output"));
            }
            let content = fs::File::open(&staged).and_then(|content| Ok((content.metadata()?.len(), content)));
            let (len, content) = content.map_err(|error| Error::io(&path, &error))?;
            if is_due(&path, content, len, existing)? {
                moves.push((staged, path));
            }
        }
        let _uncut = UNFINISHED.read().unwrap_or_else(PoisonError::into_inner);
        let mut journal = Journal::default();
        for (number, (staged, path)) in moves.iter().enumerate() {
            if let Err(error) = journal.place(staged, path, &self.root.join(format!("old{number}"))) {
                journal.undo();
                return Err(Error::io(path, &error));
            }
        }
        Ok(())
    }

    fn staged(&self, file: &Path) -> PathBuf {
        self.root.join("new").join(file)
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        let mut unfinished = UNFINISHED.write().unwrap_or_else(PoisonError::into_inner);
        fs::remove_dir_all(&self.root).ok();
        unfinished.retain(|root| *root != self.root);
    }
}

/// What a commit has done so far. One can fail half way: Windows will not move a file that an emulator has open.
#[derive(Default)]
struct Journal {
    folders: Vec<PathBuf>,
    /// From and to.
    moves: Vec<(PathBuf, PathBuf)>,
}

impl Journal {
    /// Puts `staged` at `path`. A file that was there goes to `aside`.
    fn place(&mut self, staged: &Path, path: &Path, aside: &Path) -> io::Result<()> {
        let is_missing = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
        let missing: Vec<&Path> = path.ancestors().skip(1).take_while(is_missing).collect();
        for folder in missing.into_iter().rev() {
            fs::create_dir(folder)?;
            self.folders.push(folder.to_owned());
        }
        if path.is_file() {
            self.rename(path, aside)?;
        }
        self.rename(staged, path)
    }

    fn rename(&mut self, from: &Path, to: &Path) -> io::Result<()> {
        fs::rename(from, to).map(|()| self.moves.push((from.to_owned(), to.to_owned())))
    }

    fn undo(self) {
        self.moves.iter().rev().for_each(|(from, to)| _ = fs::rename(to, from));
        self.folders.iter().rev().for_each(|folder| _ = fs::remove_dir(folder));
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    fn staged(destination: &Path, names: &[&str]) -> Staging {
        let mut staging = Staging::new(destination).unwrap();
        names.iter().for_each(|name| staging.create(name).unwrap().write_all(b"new").unwrap());
        staging
    }

    #[test]
    fn nothing_is_left_unless_committed() {
        let folder = tempfile::tempdir().unwrap();
        let out = folder.path().join("out/deep");
        drop(staged(&out, &["a", "b/c"]));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
        staged(&out, &["a", "b/c"]).commit(Existing::Keep, &[]).unwrap();
        assert_eq!(fs::read(out.join("b/c")).unwrap(), b"new");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn one_refusal_holds_back_all_and_an_input_is_never_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let old = folder.path().join("old");
        fs::write(&old, b"old").unwrap();
        assert!(staged(folder.path(), &["a", "old"]).commit(Existing::Keep, &[]).is_err());
        assert!(staged(folder.path(), &["a", "old"]).commit(Existing::Replace, std::slice::from_ref(&old)).is_err());
        assert_eq!(fs::read(&old).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_commit_that_fails_half_way_is_undone() {
        let folder = tempfile::tempdir().unwrap();
        let old = folder.path().join("old");
        fs::write(&old, b"old").unwrap();
        fs::write(folder.path().join("file"), b"no folder").unwrap();
        assert!(staged(folder.path(), &["a/b/c", "old", "file/d"]).commit(Existing::Replace, &[]).is_err());
        assert_eq!(fs::read(&old).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }

    #[test]
    fn names_cannot_climb_out() {
        let folder = tempfile::tempdir().unwrap();
        let mut staging = staged(&folder.path().join("out"), &[]);
        assert!(staging.create("../a").is_err());
        assert!(staging.create(folder.path().join("a")).is_err());
    }
}
