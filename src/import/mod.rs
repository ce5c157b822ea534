//! An edited glTF file, back into the game's files. `docs/modding.md` describes it for artists.
//!
//! The file is fitted to the model that it came from, each stored copy of that model is rewritten by its game, and
//! the result is read back and compared with the edit. Only then can it be written.

mod fit;
mod grid;
mod summary;
mod target;
#[cfg(test)]
mod tests;
mod verify;

use std::path::{Path, PathBuf};

use self::fit::Notes;
use crate::batch;
use crate::catalog::{Catalog, Entry};
use crate::error::{Context, Error, Result};
use crate::games::Rewrite;
use crate::gltf::read::Scene;
use crate::media::Patched;
use crate::model::edit::Edit;

/// An edit that has been laid over the game's files and checked, but not written.
///
/// ```no_run
/// let catalog = figurine::Catalog::open(["game.cue"]);
/// let import = catalog.import("cloud.glb", None)?;
/// import.warnings().iter().for_each(|warning| eprintln!("{warning}"));
/// import.write("patched", false)?;
/// # Ok::<(), figurine::Error>(())
/// ```
#[non_exhaustive]
pub struct Import<'a> {
    catalog: &'a Catalog,
    entry: &'a Entry,
    /// The edited file and its parts.
    files: Vec<PathBuf>,
    changes: Vec<String>,
    rewrite: Rewrite,
}

impl Catalog {
    /// Lays the `.glb` or `.gltf` file at `edited` over the model that it was exported from, or over the one whose id
    /// is `model`. An edit that the game cannot hold is no error: see [`Import::problems`].
    pub fn import(&self, edited: impl AsRef<Path>, model: Option<&str>) -> Result<Import<'_>> {
        let path = edited.as_ref();
        Import::new(self, &Scene::open(path)?, model).in_file(path.display())
    }

    /// [`Self::import`] for a file in memory, which must hold all its data, as a `.glb` does.
    pub fn import_bytes(&self, edited: &[u8], model: Option<&str>) -> Result<Import<'_>> {
        Import::new(self, &Scene::parse(edited, None)?, model)
    }
}

impl<'a> Import<'a> {
    /// The model that the edit goes into.
    pub fn entry(&self) -> &'a Entry {
        self.entry
    }

    /// A line for each mesh, texture and clip that differs from the game's.
    pub fn changes(&self) -> &[String] {
        &self.changes
    }

    /// What was approximated or left out, or may go wrong in the game.
    pub fn warnings(&self) -> &[String] {
        &self.rewrite.warnings
    }

    /// Every limit of the game that the edit breaks, and what to do. With any, it cannot be written.
    pub fn problems(&self) -> &[String] {
        &self.rewrite.problems
    }

    /// Each limited thing that the edit touches: what it is, how much is used, and the limit.
    pub fn room(&self) -> impl Iterator<Item = (&str, usize, usize)> {
        self.rewrite.room.iter().map(|room| (room.what.as_str(), room.used, room.limit))
    }

    /// Writes a copy of the inputs with the edit in it, whole or not at all, and returns the paths of its files.
    ///
    /// `output` is a folder, or the new file's name if the input is one file. A file that exists with other content
    /// is replaced only if `replace` is set, and an input never.
    pub fn write(&self, output: impl AsRef<Path>, replace: bool) -> Result<Vec<PathBuf>> {
        if !self.problems().is_empty() {
            let problems = self.problems().join(" ");
            return Err(Error::refused(problems.trim_end_matches('.')).advise("Nothing was written"));
        }
        let mut copy = Patched::new(&self.catalog.volumes, &self.rewrite.changes, output.as_ref())?;
        copy.protect(&self.catalog.paths);
        copy.protect(&self.files);
        copy.write(replace)?;
        Ok(copy.paths())
    }

    fn new(catalog: &'a Catalog, scene: &Scene, model: Option<&str>) -> Result<Self> {
        let mut notes = Notes::default();
        let entry = target::find(catalog, scene, model, &mut notes.warnings)?;
        let abilities = batch::isolated(|| entry.copies[0].abilities()).in_file(entry.source())?;
        let mut edit = batch::isolated(|| fit::fit(entry.load()?, scene, abilities, &mut notes))?;
        let Notes { problems, warnings } = notes;
        let rewrite = Rewrite { problems, warnings, ..Rewrite::default() };
        let mut import =
            Self { catalog, entry, files: scene.files.clone(), changes: summary::describe(&edit), rewrite };
        import.encode(&edit)?;
        if import.problems().is_empty() && !import.changes.is_empty() {
            import.rewrite.overruled.drain(..).for_each(|(index, mesh)| edit.edited.meshes[index] = mesh);
            let mut warnings = import.read_back(&edit, abilities.position_step)?;
            warnings.extend(target::differing_copies(catalog, entry));
            import.rewrite.warnings.extend(warnings);
        }
        Ok(import)
    }

    /// Has the game rewrite every copy. What is said of several is said once.
    fn encode(&mut self, edit: &Edit) -> Result<()> {
        let all = &mut self.rewrite;
        for rewrite in batch::run(&self.entry.copies, |copy| copy.rewrite(edit)) {
            let Rewrite { changes, problems, warnings, room, overruled } = rewrite.in_file(self.entry.source())?;
            all.changes.extend(changes);
            add_new(&mut all.problems, problems);
            add_new(&mut all.warnings, warnings);
            add_new(&mut all.room, room);
            add_new(&mut all.overruled, overruled);
        }
        Ok(())
    }

    /// The game's files as they would be written, opened afresh.
    fn result(&self) -> Result<Catalog> {
        // Nothing is written, so any folder will do that does not hold the inputs.
        let folder = std::env::temp_dir().join("figurine-unwritten/");
        Ok(Catalog::of(Patched::new(&self.catalog.volumes, &self.rewrite.changes, &folder)?.reopen()))
    }

    /// Fails unless every copy now shows the edit. Returns what came back less exactly than an artist would expect.
    fn read_back(&self, edit: &Edit, step: f32) -> Result<Vec<String>> {
        let result = self.result()?;
        let lost = result.failed().find(|&(source, _)| self.catalog.failed().all(|(known, _)| known != source));
        let mut fault = lost.map(|(_, error)| error.brief());
        let (mut warnings, mut copies) = (Vec::new(), 0);
        // Copies are numbered by content, so the edited ones may have another id now.
        let mut candidates: Vec<&Entry> = target::namesakes(&result, self.entry).collect();
        candidates.sort_by_key(|entry| entry.id() != self.entry.id());
        for entry in candidates {
            let compared = entry.load().and_then(|model| Ok((model, entry.copies[0].coarsest_step()?)));
            let compared = compared.map_err(|error| error.brief());
            match compared.and_then(|(model, new_step)| verify::compare(edit, &model, step.max(new_step))) {
                Ok(remarks) => {
                    add_new(&mut warnings, remarks);
                    copies += entry.copies.len();
                }
                Err(difference) => _ = fault.get_or_insert(difference),
            }
            if copies >= self.entry.copies.len() && lost.is_none() {
                return Ok(warnings);
            }
        }
        let fault = fault.unwrap_or_else(|| "the model is no longer found in every place".into());
        Err(Error::new(crate::ErrorKind::Internal, format!("the result does not read back as the edit: {fault}")))
    }
}

impl std::fmt::Debug for Import<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("Import");
        fields.field("entry", self.entry).field("changes", &self.changes).field("problems", &self.problems());
        fields.field("warnings", &self.warnings()).finish_non_exhaustive()
    }
}

fn add_new<T: PartialEq>(known: &mut Vec<T>, items: Vec<T>) {
    for item in items {
        if !known.contains(&item) {
            known.push(item);
        }
    }
}
