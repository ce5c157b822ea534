//! Changes written out as a copy of the input.
//!
//! The copy is first made as [`File`]s that read through to the input, so it costs little, can be opened and checked
//! like any input, and is then streamed to the drive byte for byte as it was checked.

mod disc;
mod loose;
mod overlay;
mod ppf;
mod replica;
mod sectors;
mod sheet;
mod zip;

use std::io::Write;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use self::replica::{Output, Replica, Role};
use super::open::{last_part, open_trees};
use super::tree::{Place, Tree};
use super::{Change, File, Inputs, Volume};
use crate::error::{Error, Result};
use crate::output::{Existing, Staging, direct, portable};

/// A piece is read by one thread, and several are written at once.
const PIECE_BYTES: usize = 1 << 20;
const PIECES: usize = 8;

/// A copy of the inputs with changes in it, not yet written.
pub(crate) struct Patched {
    copies: Vec<Replica>,
    folder: PathBuf,
    protected: Vec<PathBuf>,
}

impl Patched {
    /// `out` is a folder; or, if the input is one named file and `out` looks like a file's name, the new file.
    /// Fails if a change does not fit its place on a disc.
    pub fn new(volumes: &[Volume], changes: &[Change], out: &Path) -> Result<Self> {
        let replaced = loose::replacements(volumes, changes)?;
        let roots: Vec<_> = loose::trees(volumes).into_iter().filter(|tree| tree.holder().is_none()).collect();
        let name = if let [only] = roots[..] { file_name(only, out) } else { None };
        let folder = direct(if name.is_some() { out.parent().unwrap_or(out) } else { out });
        let mut patched = Self { copies: Vec::new(), folder, protected: Vec::new() };
        for &root in &roots {
            let mut copy = Replica::new(root, volumes, changes, &replaced, name.as_deref())?;
            // A copy made beside its original shares the companions that have not changed.
            if matches!(&root.place, Place::Chosen(input) if is_same_folder(input, &patched.folder)) {
                copy.outputs.retain(|output| output.role != Role::Unchanged || output.path != output.file.path());
            }
            patched.copies.push(copy);
            patched.protected.extend(replica::protected(root, volumes, changes));
        }
        if roots.len() > 1 {
            patched.keep_apart();
        }
        Ok(patched)
    }

    /// Names more files that must never be replaced.
    pub fn protect(&mut self, paths: &[PathBuf]) {
        self.protected.extend_from_slice(paths);
    }

    /// The very bytes that [`Self::write`] would write, opened as any input is.
    pub fn reopen(&self) -> Inputs {
        open_trees(self.copies.iter().map(|Replica { root, outputs }| {
            let files = |wanted: fn(&Output) -> bool| outputs.iter().filter(move |o| wanted(o)).map(|o| o.file.clone());
            let all = files(|output| output.file.extension() != "ppf");
            match &root.place {
                // Tracks are not looked for on the drive, where the originals are.
                Place::Chosen(folder) if outputs.iter().all(|output| output.file.folder().is_empty()) => {
                    let others = root.reach().iter().filter(|old| outputs.iter().all(|o| o.file.path() != old.path()));
                    let chosen = Tree::new(Place::Chosen(folder.clone()), files(|o| o.role == Role::Input).collect());
                    (last_part(folder), chosen.with_neighbours(all.chain(others.cloned()).collect()))
                }
                Place::Chosen(folder) | Place::Folder(folder) => {
                    (last_part(folder), Tree::new(Place::Folder(folder.clone()), all.collect()))
                }
                Place::Memory | Place::Zip { .. } => ("memory".to_owned(), Tree::new(Place::Memory, all.collect())),
            }
        }))
    }

    /// The files that [`Self::write`] would make.
    pub fn paths(&self) -> Vec<PathBuf> {
        self.outputs().map(|output| self.folder.join(&output.path)).collect()
    }

    /// Writes every file or none. One that exists with other content is replaced only if `force`, and an input never.
    pub fn write(&self, force: bool) -> Result<()> {
        let mut staging = Staging::new(&self.folder)?;
        for Output { file, path, .. } in self.outputs() {
            stream(file, &mut staging.create(path)?, &self.folder.join(path))?;
        }
        staging.commit(Existing::forced(force), &self.protected)
    }

    /// Puts each input folder's copy in a folder of its own; and chosen files too, if two have one name.
    fn keep_apart(&mut self) {
        let mut paths = FxHashSet::default();
        let chosen = self.copies.iter().filter(|copy| matches!(copy.root.place, Place::Chosen(_)));
        let do_clash = !chosen.flat_map(|copy| &copy.outputs).all(|output| paths.insert(output.path.to_lowercase()));
        let mut taken = FxHashSet::default();
        for Replica { root, outputs } in &mut self.copies {
            let input = match &root.place {
                Place::Folder(input) => input,
                Place::Chosen(input) if do_clash => input,
                _ => continue,
            };
            let own = portable(&last_part(&input.canonicalize().unwrap_or_else(|_| input.clone())));
            let (mut name, mut number) = (own.clone(), 1);
            while !taken.insert(name.to_lowercase()) {
                number += 1;
                name = format!("{own} ({number})");
            }
            outputs.iter_mut().for_each(|output| output.path = format!("{name}/{}", output.path));
        }
    }

    fn outputs(&self) -> impl Iterator<Item = &Output> {
        self.copies.iter().flat_map(|copy| &copy.outputs)
    }
}

/// The last part of `out`, if that is meant as the new name of the only file of `root`.
fn file_name(root: &Tree, out: &Path) -> Option<String> {
    let (Place::Chosen(_), [only]) = (&root.place, &root.files[..]) else { return None };
    let is_folder = out.is_dir() || out.to_string_lossy().ends_with(std::path::is_separator);
    let is_file = !is_folder && (out.is_file() || out.extension().is_some() || only.extension().is_empty());
    out.file_name().filter(|_| is_file).map(|name| name.to_string_lossy().into_owned())
}

fn is_same_folder(one: &Path, other: &Path) -> bool {
    // An empty path is the present folder, but cannot be looked up.
    let [one, other] = [one, other].map(|path| Path::new(".").join(path).canonicalize().ok());
    one.is_some() && one == other
}

fn stream(file: &File, to: &mut impl Write, destination: &Path) -> Result<()> {
    let mut buffer = Vec::new();
    for start in (0..file.len()).step_by(PIECE_BYTES * PIECES) {
        buffer.resize((file.len() - start).min((PIECE_BYTES * PIECES) as u64) as usize, 0);
        if buffer.len() <= PIECE_BYTES {
            file.read_into(start, &mut buffer)?;
        } else {
            // Unpacking a CHD is the slow part.
            let pieces = buffer.par_chunks_mut(PIECE_BYTES).enumerate();
            pieces.try_for_each(|(index, piece)| file.read_into(start + (index * PIECE_BYTES) as u64, piece))?;
        }
        to.write_all(&buffer).map_err(|error| Error::io(destination, &error))?;
    }
    Ok(())
}
