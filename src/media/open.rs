//! From the paths that the user gave to volumes: each zip and disc image found on the way becomes one of its own.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::disc::{Disc, Mounted};
use super::image::{self, Cache, Container, Format, Image, Surroundings, m3u};
use super::tree::{Place, Tree};
use super::{File, Volume, VolumeKind, folder, zip};
use crate::error::{Error, Result};
use crate::limits;

/// Fewer files than this are recognised sooner than threads start.
const MANY_FILES: usize = 64;

/// All the inputs, opened.
#[derive(Default)]
pub(crate) struct Inputs {
    pub volumes: Vec<Volume>,
    /// What could not be opened, by name. It does not stop the rest.
    pub failed: Vec<(String, Error)>,
    /// What was odd about an input that opened all the same.
    pub warnings: Vec<String>,
}

pub(crate) fn open(paths: &[PathBuf]) -> Inputs {
    let mut opener = Opener::default();
    let mut chosen: BTreeMap<PathBuf, BTreeMap<String, File>> = BTreeMap::new();
    for path in paths {
        let name = last_part(path);
        let outcome = fs::metadata(path).map_err(|error| Error::io(path, &error)).and_then(|metadata| {
            if metadata.is_dir() {
                let files = folder::walk(path, &mut opener.inputs.warnings)?;
                opener.open(name.clone(), Tree::new(Place::Folder(path.clone()), files));
            } else {
                let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
                let file = folder::file(name.clone(), path.clone(), metadata.len());
                chosen.entry(parent.to_owned()).or_default().insert(name.clone(), file);
            }
            Ok(())
        });
        opener.inputs.failed.extend(outcome.err().map(|error| (name, error)));
    }
    for (folder, files) in chosen {
        opener.open(last_part(&folder), Tree::new(Place::Chosen(folder), files.into_values().collect()));
    }
    opener.inputs
}

/// The same for files in memory, given as paths and contents.
pub(crate) fn open_memory(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Inputs {
    let files: Vec<_> = files.into_iter().collect();
    #[cfg(test)]
    crate::fuzzing::keep_as_seed(&files);
    let files = files.into_iter().map(|(path, bytes)| File::in_memory(path, bytes)).collect();
    open_trees([("memory".to_owned(), Tree::new(Place::Memory, files))])
}

pub(super) fn open_trees(trees: impl IntoIterator<Item = (String, Tree)>) -> Inputs {
    let mut opener = Opener::default();
    trees.into_iter().for_each(|(name, tree)| opener.open(name, tree));
    opener.inputs
}

pub(super) fn last_part(path: &Path) -> String {
    path.file_name().map_or(".".into(), |name| name.to_string_lossy().into_owned())
}

#[derive(Default)]
struct Opener {
    inputs: Inputs,
    cache: Arc<Cache>,
    budget: zip::Budget,
}

/// A tree, and the paths in it that are accounted for as containers or their parts.
struct Search {
    tree: Arc<Tree>,
    used: FxHashSet<String>,
}

impl Search {
    /// Returns whether `file` was still free.
    fn take(&mut self, file: &File) -> bool {
        self.used.insert(file.path().to_owned())
    }

    fn is_chosen(&self) -> bool {
        matches!(self.tree.place, Place::Chosen(_))
    }
}

impl Opener {
    fn open(&mut self, name: String, tree: Tree) {
        let mut search = Search { tree: Arc::new(tree), used: FxHashSet::default() };
        let first = self.inputs.volumes.len();
        for (container, file) in containers(&search.tree.files) {
            self.container(container, &file, &mut search);
        }
        let mut files = search.tree.files.clone();
        files.retain(|file| !search.used.contains(file.path()));
        if search.is_chosen() {
            // An archive that the user named is a failure; one that merely lies in a folder is skipped.
            files.retain(|file| image::unread_archive(file.head()).map(|error| self.fail(file, error)).is_none());
        }
        if !files.is_empty() || search.tree.files.is_empty() {
            let name = if let ([only], true) = (&files[..], search.is_chosen()) { only.name().into() } else { name };
            self.inputs.volumes.insert(first, Volume::loose(name, search.tree, files));
        }
    }

    fn container(&mut self, container: Container, file: &File, search: &mut Search) {
        if matches!(container, Container::Image(Format::Bare | Format::Ecm)) && search.is_chosen() {
            self.sheet_of(file, search);
        }
        if !search.take(file) {
            return;
        }
        let outcome = match container {
            Container::Playlist => self.playlist(file, search),
            Container::Image(format) => self.image(format, file, search),
            Container::Zip => self.zip(file, search),
        };
        outcome.unwrap_or_else(|error| self.fail(file, error));
    }

    /// Opens a track through the sheet beside it, if there is a sound one: the user may have picked either.
    fn sheet_of(&mut self, track: &File, search: &mut Search) {
        if !search.used.contains(track.path())
            && let Some(sheet) = image::sheet_naming(track, &search.tree)
            && let Some(Container::Image(format)) = Container::of(&sheet)
            && let Ok(images) = format.read(&sheet, Surroundings { tree: &search.tree, cache: &self.cache })
            && images.iter().flat_map(|image| &image.storage.parts).any(|part| part.path() == track.path())
        {
            search.take(&sheet);
            self.mount_all(images, search).unwrap_or_else(|error| self.fail(&sheet, error));
        }
    }

    fn playlist(&mut self, playlist: &File, search: &mut Search) -> Result<()> {
        for entry in m3u::entries(playlist, &search.tree)? {
            match entry.map(|file| (Container::of(&file), file)) {
                Ok((Some(Container::Playlist) | None, file)) => {
                    let error = Error::malformed(format!("it names \"{}\", which is no disc image", file.name()));
                    self.fail(playlist, error.advise("Correct the playlist, or open the discs themselves"));
                }
                Ok((Some(container), file)) => self.container(container, &file, search),
                Err(error) => self.fail(playlist, error),
            }
        }
        Ok(())
    }

    fn image(&mut self, format: Format, file: &File, search: &mut Search) -> Result<()> {
        let images = format.read(file, Surroundings { tree: &search.tree, cache: &self.cache })?;
        self.mount_all(images, search)
    }

    fn mount_all(&mut self, images: Vec<Image>, search: &mut Search) -> Result<()> {
        let several = images.len() > 1;
        for Image { tracks, mut storage, warnings } in images {
            let file = storage.parts[0].clone();
            let fresh = storage.parts[1..].iter().filter(|part| search.take(part)).count();
            if fresh == 0 && storage.parts.len() > 1 {
                // A second sheet for the same tracks, such as a CUE beside a GDI.
                continue;
            }
            storage.find_sidecars(&search.tree);
            search.used.extend(storage.sidecars.iter().map(|sidecar| sidecar.path().to_owned()));
            let name = if several { storage.stem.clone() } else { file.name().to_owned() };
            let Mounted { disc, files, problems, warning } = Disc::mount(tracks, storage)?;
            problems.into_iter().for_each(|problem| self.fail(&file, problem));
            self.inputs.warnings.extend(warnings.into_iter().chain(warning).map(|text| format!("{file}: {text}")));
            let kind = VolumeKind::Disc(Box::new(disc));
            self.inputs.volumes.push(Volume { name, kind, files, tree: search.tree.clone() });
        }
        Ok(())
    }

    fn zip(&mut self, file: &File, search: &Search) -> Result<()> {
        if limits::ZIP_NESTING.check(search.tree.depth() + 1)? == 1 {
            self.budget = zip::Budget::default();
        }
        let zip::Members { files, problem } = zip::open(file, &mut self.budget)?;
        let is_unreadable = files.is_empty() && problem.is_some();
        problem.into_iter().for_each(|problem| self.fail(file, problem));
        if !is_unreadable {
            let place = Place::Zip { file: file.clone(), holder: search.tree.clone() };
            self.open(file.name().to_owned(), Tree::new(place, files));
        }
        Ok(())
    }

    fn fail(&mut self, file: &File, error: Error) {
        self.inputs.failed.push((file.path().to_owned(), error.in_file(file)));
    }
}

/// The containers among `files`, in the order in which to open them.
fn containers(files: &[File]) -> Vec<(Container, File)> {
    let recognise = |file: &File| Some((Container::of(file)?, file.clone()));
    let mut found: Vec<(Container, File)> = if files.len() < MANY_FILES {
        files.iter().filter_map(recognise).collect()
    } else {
        files.par_iter().filter_map(recognise).collect()
    };
    found.sort_by_key(|(container, _)| *container);
    found
}
