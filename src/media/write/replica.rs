//! Which files make up the copy of one input, and what they are called.

use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::disc::{self, Naming};
use super::loose;
use super::sectors::{self, Rewritten};
use crate::error::{Error, Result};
use crate::media::image::{Container, m3u};
use crate::media::tree::{Place, Tree};
use crate::media::{Change, Disc, File, Volume, path};
use crate::output::portable;

/// The kinds of file that a disc's copy can be asked to be.
const DISC_EXTENSIONS: [&str; 8] = ["cue", "gdi", "bin", "iso", "img", "mdf", "nrg", "cdi"];

/// The copy of a folder, of the files chosen in one, or of those in memory.
pub(super) struct Replica {
    pub root: Arc<Tree>,
    pub outputs: Vec<Output>,
}

pub(super) struct Output {
    /// A loose file keeps its old path here even if it is renamed, so that its models keep their ids when read back.
    pub file: File,
    /// Where it goes, from the output folder.
    pub path: String,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// Stands for what the user gave.
    Input,
    /// Found through an input: a changed neighbour, or a disc's track or patch.
    Companion,
    /// A neighbour that the model needs as it is.
    Unchanged,
}

/// A disc within the input.
struct Held<'a> {
    disc: &'a Disc,
    sectors: Vec<Rewritten>,
    /// The input's own file for it: its sheet, its image, or the outermost zip around them.
    outer: &'a File,
    folder: String,
    is_zipped: bool,
}

impl Replica {
    /// `name` is what the user wants the only chosen file to be called.
    pub fn new(
        root: &Arc<Tree>,
        volumes: &[Volume],
        changes: &[Change],
        replaced: &FxHashMap<File, File>,
        name: Option<&str>,
    ) -> Result<Self> {
        let is_chosen = matches!(root.place, Place::Chosen(_));
        let mut discs = discs_in(root, volumes, changes)?;
        // In a folder, an image with no change is copied as it is, unless it shares a file with one that has.
        let changed: FxHashSet<&File> =
            discs.iter().filter(|held| !held.sectors.is_empty()).map(|held| held.outer).collect();
        discs.retain(|held| is_chosen || changed.contains(held.outer));
        let superseded: FxHashSet<&str> = discs.iter().flat_map(Held::stored).map(File::path).collect();
        let kept = root.files.iter().filter(|file| replaced.contains_key(file) || !superseded.contains(file.path()));
        let mut copy = Self { root: root.clone(), outputs: Vec::new() };
        kept.for_each(|file| copy.add(replaced.get(file).unwrap_or(file), Role::Input));
        if is_chosen && discs.is_empty() {
            copy.add_neighbours(replaced);
        }
        let is_disc_named = copy.outputs.is_empty();
        let sheets = copy.add_discs(&discs, name.filter(|_| is_disc_named))?;
        copy.update_playlists(&sheets)?;
        if let (Some(name), [only], false) = (name, &root.files[..], is_disc_named) {
            copy.rename(only, name);
        }
        Ok(copy)
    }

    fn add(&mut self, file: &File, role: Role) {
        self.outputs.push(Output { file: file.clone(), path: file.path().to_owned(), role });
    }

    fn add_neighbours(&mut self, replaced: &FxHashMap<File, File>) {
        let root = self.root.clone();
        for file in root.reach().iter().filter(|file| !root.files.contains(file)) {
            match replaced.get(file) {
                Some(new) => self.add(new, Role::Companion),
                None if file.is_used() => self.add(file, Role::Unchanged),
                None => {}
            }
        }
    }

    /// Returns the path of each disc's old file with that of its new sheet.
    fn add_discs<'a>(&mut self, discs: &[Held<'a>], name: Option<&str>) -> Result<Vec<(&'a str, String)>> {
        let mut taken: FxHashSet<String> = self.outputs.iter().map(|output| output.path.to_lowercase()).collect();
        let mut sheets = Vec::new();
        for (held, number) in discs.iter().zip(1..) {
            let naming = name.map(|name| naming(name, (discs.len() > 1).then_some(number))).transpose()?;
            let (naming, folder) = naming.map_or((Naming::default(), &*held.folder), |naming| (naming, ""));
            let mut files = disc::files(held.disc, &held.sectors, folder, &naming);
            // Two images of one disc may lie side by side, as `game.chd` and `game.cue`.
            for attempt in 2..=taken.len() + 2 {
                if files.iter().all(|file| !taken.contains(&file.path().to_lowercase())) {
                    break;
                }
                let stem = Some(format!("{} ({attempt})", portable(&held.disc.storage.stem)));
                files = disc::files(held.disc, &held.sectors, folder, &Naming { stem, ..naming.clone() });
            }
            taken.extend(files.iter().map(|file| file.path().to_lowercase()));
            sheets.push((held.outer.path(), files[0].path().to_owned()));
            files
                .iter()
                .zip(0..)
                .for_each(|(file, at)| self.add(file, if at == 0 { Role::Input } else { Role::Companion }));
        }
        Ok(sheets)
    }

    fn update_playlists(&mut self, sheets: &[(&str, String)]) -> Result<()> {
        let is_playlist =
            |output: &&mut Output| !sheets.is_empty() && Container::of(&output.file) == Some(Container::Playlist);
        for output in self.outputs.iter_mut().filter(is_playlist) {
            let mut text = String::new();
            for entry in m3u::entries(&output.file, &self.root)?.into_iter().flatten() {
                let new: Vec<&str> =
                    sheets.iter().filter(|(old, _)| *old == entry.path()).map(|(_, new)| &**new).collect();
                for path in if new.is_empty() { vec![entry.path()] } else { new } {
                    let from_playlist = path.strip_prefix(output.file.folder()).unwrap_or(path);
                    text = text + from_playlist.trim_start_matches('/') + "\r\n";
                }
            }
            output.file = File::in_memory(output.file.path(), text.into_bytes());
        }
        Ok(())
    }

    /// Gives `chosen` its new name, and its stem to the companions that shared the old one.
    fn rename(&mut self, chosen: &File, name: &str) {
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let is_playlist = Container::of(chosen) == Some(Container::Playlist);
        for Output { file, path, .. } in &mut self.outputs {
            if file.path() == chosen.path() {
                *path = name.to_owned();
            } else if !is_playlist && file.stem().eq_ignore_ascii_case(chosen.stem()) {
                *path = format!("{stem}{}", &file.name()[file.stem().len()..]);
            }
        }
    }
}

impl Held<'_> {
    /// The input's files that the disc's copy stands for.
    fn stored(&self) -> impl Iterator<Item = &File> {
        let own = self.disc.storage.parts.iter().chain(&self.disc.storage.sidecars);
        own.filter(|_| !self.is_zipped).chain([self.outer])
    }
}

fn discs_in<'a>(root: &Arc<Tree>, volumes: &'a [Volume], changes: &[Change]) -> Result<Vec<Held<'a>>> {
    let mut discs = Vec::new();
    for (volume, disc) in volumes.iter().filter_map(|volume| Some((volume, volume.disc()?))) {
        let (mut outer, mut tree) = (&disc.storage.parts[0], &volume.tree);
        let mut folder = outer.folder().to_owned();
        while let Some(zip) = tree.holder() {
            (outer, tree) = zip;
            folder = path::parts(&folder).map(portable).collect::<Vec<_>>().join("/");
            folder = path::join(outer.folder(), &folder).trim_end_matches('/').to_owned();
        }
        if Arc::ptr_eq(tree, root) {
            let is_zipped = volume.tree.holder().is_some();
            discs.push(Held { disc, sectors: sectors::rewrite(disc, changes)?, outer, folder, is_zipped });
        }
    }
    Ok(discs)
}

fn naming(name: &str, disc: Option<usize>) -> Result<Naming> {
    let parts = name.rsplit_once('.').filter(|(_, kind)| DISC_EXTENSIONS.contains(&kind.to_ascii_lowercase().as_str()));
    let (stem, extension) = parts.ok_or_else(|| {
        let error = Error::refused("the copy of a disc is written as BIN/CUE or GDI").in_file(name);
        error.advise("Give a folder, or a name that ends in .cue or .gdi")
    })?;
    let stem = disc.map_or(stem.to_owned(), |number| format!("{stem} (Disc {number})"));
    Ok(Naming { stem: Some(stem), extension: Some(extension.to_owned()) })
}

/// What must not be written over: the input's folder and files, or each of its files that was read.
pub(super) fn protected(root: &Arc<Tree>, volumes: &[Volume], changes: &[Change]) -> Vec<PathBuf> {
    match &root.place {
        // Its files may be links to somewhere else.
        Place::Folder(folder) => {
            root.files.iter().map(|file| folder.join(file.path())).chain([folder.clone()]).collect()
        }
        Place::Chosen(folder) => {
            let is_root = |tree: &Arc<Tree>| Arc::ptr_eq(tree, root);
            let discs = volumes.iter().filter(|volume| is_root(&volume.tree)).filter_map(Volume::disc);
            let stored = discs.flat_map(|disc| disc.storage.parts.iter().chain(&disc.storage.sidecars));
            let zips = loose::trees(volumes).into_iter().filter_map(|tree| tree.holder());
            let zips = zips.filter(|(_, holder)| is_root(holder)).map(|(zip, _)| zip);
            let is_read = |file: &&File| file.is_used() || changes.iter().any(|change| change.file == **file);
            let files = root.files.iter().chain(root.reach().iter().filter(is_read)).chain(stored).chain(zips);
            files.map(|file| folder.join(file.path())).collect()
        }
        Place::Memory | Place::Zip { .. } => Vec::new(),
    }
}
