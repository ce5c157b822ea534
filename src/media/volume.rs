//! One tree of files: a folder, a zip or a disc.

use std::path::PathBuf;
use std::sync::OnceLock;

use super::{File, folder};

pub(crate) struct Volume {
    /// The last part of the path that the user gave.
    pub name: String,
    pub kind: VolumeKind,
    /// Sorted by path.
    pub files: Vec<File>,
    /// Everything in the folder of [`VolumeKind::Chosen`] files, listed only if a game asks for companions.
    neighbours: OnceLock<Vec<File>>,
}

pub(crate) enum VolumeKind {
    /// Files that the user named one by one, all in this folder.
    Chosen(PathBuf),
    /// Everything under this folder.
    Folder(PathBuf),
    Memory,
}

impl Volume {
    pub(super) fn new(name: String, kind: VolumeKind, mut files: Vec<File>) -> Self {
        files.sort_by(|a, b| a.path().cmp(b.path()));
        Self { name, kind, files, neighbours: OnceLock::new() }
    }

    pub fn in_memory(name: &str, files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Self {
        let files = files.into_iter().map(|(path, bytes)| File::in_memory(path, bytes)).collect();
        Self::new(name.to_owned(), VolumeKind::Memory, files)
    }

    /// The file at `path`, in any letter case.
    pub fn file(&self, path: &str) -> Option<&File> {
        self.files.iter().find(|file| file.path().eq_ignore_ascii_case(path))
    }

    /// The files in the same folder as `file`, itself included, by name: where its companions would be.
    /// Some may be files that the user did not name, which are no reason to list a model.
    pub fn beside<'a>(&'a self, file: &'a File) -> impl Iterator<Item = &'a File> {
        let files = match &self.kind {
            VolumeKind::Chosen(path) => self.neighbours.get_or_init(|| folder::neighbours(path, &self.files)),
            _ => &self.files,
        };
        files.iter().filter(|other| other.folder() == file.folder())
    }
}
