//! Files as they are stored, before any is opened as a container.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use super::{File, folder};

pub(super) struct Tree {
    pub place: Place,
    /// Sorted by path.
    pub files: Vec<File>,
    /// Everything in the folder of [`Place::Chosen`] files, listed only if something asks for companions.
    neighbours: OnceLock<Vec<File>>,
}

pub(super) enum Place {
    /// Files that the user named one by one, all in this folder.
    Chosen(PathBuf),
    /// Everything under this folder.
    Folder(PathBuf),
    Memory,
    /// The members of `file`, which is in `holder`.
    Zip {
        file: File,
        holder: Arc<Tree>,
    },
}

impl Tree {
    pub fn new(place: Place, mut files: Vec<File>) -> Self {
        files.sort_by(|a, b| a.path().cmp(b.path()));
        Self { place, files, neighbours: OnceLock::new() }
    }

    /// Stands `files` in for what the drive holds beside the chosen ones.
    pub fn with_neighbours(self, mut files: Vec<File>) -> Self {
        files.sort_by(|a, b| a.path().cmp(b.path()));
        Self { neighbours: OnceLock::from(files), ..self }
    }

    /// All the files within reach without going into another folder of the drive, sorted by path.
    pub fn reach(&self) -> &[File] {
        match &self.place {
            Place::Chosen(root) => self.neighbours.get_or_init(|| folder::list(root, "", &self.files)),
            _ => &self.files,
        }
    }

    /// The files directly in `folder`, whose name may be in any letter case where the system allows.
    pub fn list(&self, folder: &str) -> Vec<File> {
        let known = self.reach().iter().filter(|file| file.folder().eq_ignore_ascii_case(folder));
        let known: Vec<File> = known.cloned().collect();
        match &self.place {
            Place::Chosen(root) if known.is_empty() => folder::list(root, folder, &[]),
            _ => known,
        }
    }

    /// The zip that this is the inside of, and the tree that holds it.
    pub fn holder(&self) -> Option<(&File, &Arc<Self>)> {
        if let Place::Zip { file, holder } = &self.place { Some((file, holder)) } else { None }
    }

    /// How many zips this is inside.
    pub fn depth(&self) -> usize {
        self.holder().map_or(0, |(_, holder)| holder.depth() + 1)
    }
}
