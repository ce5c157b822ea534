//! One tree of files: a folder, a zip or a disc.

use std::sync::Arc;

use super::tree::{Place, Tree};
use super::{Disc, File};

pub(crate) struct Volume {
    /// The last part of the path of the folder, zip or image.
    pub name: String,
    pub kind: VolumeKind,
    /// Sorted by path. Zips and disc images are not among them: they are volumes of their own.
    pub files: Vec<File>,
    /// What holds the files, or for a disc its image.
    pub(super) tree: Arc<Tree>,
}

pub(crate) enum VolumeKind {
    /// Files that the user named one by one, all in one folder.
    Chosen,
    /// Everything under a folder.
    Folder,
    Memory,
    Zip,
    Disc(Box<Disc>),
}

impl Volume {
    /// Those `files` of `tree` that are no containers.
    pub(super) fn loose(name: String, tree: Arc<Tree>, files: Vec<File>) -> Self {
        let kind = match tree.place {
            Place::Chosen(_) => VolumeKind::Chosen,
            Place::Folder(_) => VolumeKind::Folder,
            Place::Memory => VolumeKind::Memory,
            Place::Zip { .. } => VolumeKind::Zip,
        };
        Self { name, kind, files, tree }
    }

    /// Files as they are: unlike [`super::open_memory`], this opens no containers.
    pub fn in_memory(name: &str, files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Self {
        let files = files.into_iter().map(|(path, bytes)| File::in_memory(path, bytes)).collect();
        let tree = Arc::new(Tree::new(Place::Memory, files));
        Self::loose(name.to_owned(), tree.clone(), tree.files.clone())
    }

    pub fn disc(&self) -> Option<&Disc> {
        if let VolumeKind::Disc(disc) = &self.kind { Some(disc) } else { None }
    }

    /// The game that this is a disc of, if it is a known one.
    pub fn game(&self) -> Option<&'static str> {
        self.disc()?.identity.game
    }

    /// Whether this is a disc made for 50 Hz television.
    pub fn is_pal(&self) -> bool {
        self.disc().is_some_and(|disc| disc.identity.is_pal())
    }

    /// The file at `path`, in any letter case.
    pub fn file(&self, path: &str) -> Option<&File> {
        match self.files.binary_search_by(|file| file.path().cmp(path)) {
            Ok(index) => Some(&self.files[index]),
            Err(_) => self.files.iter().find(|file| file.path().eq_ignore_ascii_case(path)),
        }
    }

    /// The files in the same folder as `file`, itself included, by name: where its companions would be.
    /// Some may be files that the user did not name, which are no reason to list a model.
    pub fn beside<'a>(&'a self, file: &'a File) -> impl Iterator<Item = &'a File> {
        let files = if matches!(self.kind, VolumeKind::Chosen) { self.tree.reach() } else { &self.files };
        let prefix = &file.path()[..file.path().len() - file.name().len()];
        let below = files[files.partition_point(|other| other.path() < prefix)..].iter();
        let below = below.take_while(move |other| other.path().starts_with(prefix));
        below.filter(move |other| !other.path()[prefix.len()..].contains('/'))
    }
}
