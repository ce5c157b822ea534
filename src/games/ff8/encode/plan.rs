//! Sorts an edit's changes by the file that they go into, so that each file is read and written once.

use rustc_hash::FxHashMap;

use super::{ClipEdit, MeshEdit, repaint_tim};
use crate::batch;
use crate::bytes::{Cursor, Trace};
use crate::error::{Context, Error, Result};
use crate::games::Rewrite;
use crate::games::ff8::asset::Place;
use crate::games::ff8::raw::{Container, Contents, Role};
use crate::games::ff8::store::Stored;
use crate::model::Texture;
use crate::model::edit::Changed;

/// One change to one entry.
#[derive(Clone, Copy)]
pub(super) enum Task<'a> {
    Mesh(&'a MeshEdit<'a>),
    Texture(&'a Changed<'a, Texture>),
    /// With the clip's index in the entry.
    Clip(&'a ClipEdit<'a>, usize),
}

/// An entry's index, and what is to be done to it.
type Tasks<'a> = (usize, Vec<Task<'a>>);

#[derive(Default)]
pub(super) struct Plan<'a> {
    files: Vec<(Stored, Vec<Tasks<'a>>)>,
    by_file: FxHashMap<Stored, usize>,
}

impl<'a> Plan<'a> {
    pub fn add(&mut self, place: &Place, task: Task<'a>) {
        let file = *self.by_file.entry(place.file.clone()).or_insert(self.files.len());
        if file == self.files.len() {
            self.files.push((place.file.clone(), Vec::new()));
        }
        let entries = &mut self.files[file].1;
        match entries.iter_mut().find(|(entry, _)| *entry == place.entry) {
            Some((_, tasks)) => tasks.push(task),
            None => entries.push((place.entry, vec![task])),
        }
    }

    /// The files that change. What the copies have to say is said once.
    pub fn carry_out(&self, rewrite: &mut Rewrite) -> Result<Vec<(Stored, Vec<u8>)>> {
        let outcomes = batch::run(&self.files, |(file, entries)| {
            let mut notes = Rewrite::default();
            Ok((edit_file(file, entries, &mut notes).in_file(file)?, notes))
        });
        let mut files = Vec::new();
        for ((file, _), outcome) in self.files.iter().zip(outcomes) {
            let (bytes, notes) = outcome?;
            files.extend(bytes.map(|bytes| (file.clone(), bytes)));
            add_new(&mut rewrite.problems, notes.problems, |a, b| a == b);
            add_new(&mut rewrite.warnings, notes.warnings, |a, b| a == b);
            add_new(&mut rewrite.room, notes.room, |a, b| a.what == b.what);
        }
        let growths = files.iter().map(|(file, bytes)| (bytes.len() as u64).saturating_sub(file.len()));
        rewrite.warnings.extend(growths.max().filter(|&growth| growth > 0).map(|growth| {
            format!("the model grows by up to {growth} bytes, and a field's models must all fit a fixed area of memory")
        }));
        Ok(files)
    }
}

fn add_new<T>(known: &mut Vec<T>, items: Vec<T>, same: impl Fn(&T, &T) -> bool) {
    for item in items {
        if !known.iter().any(|other| same(other, &item)) {
            known.push(item);
        }
    }
}

/// The file's new content, unless the edit is too small for the format to notice.
fn edit_file(file: &Stored, entries: &[Tasks], notes: &mut Rewrite) -> Result<Option<Vec<u8>>> {
    let bytes = file.read()?;
    let container = Container::read(Cursor::new(&bytes))?;
    let mut edited = Vec::new();
    for (entry, tasks) in entries {
        let mut contents = container.contents(*entry, &Trace::off())?;
        let block = container.block(*entry)?;
        if contents.write_over(&block)? != *block {
            let error = Error::unsupported(format!("entry {entry} is laid out in a way that cannot be written back"));
            return Err(error.advise("Please post the report of `figurine check --json`"));
        }
        for task in tasks {
            task.apply(&mut contents, notes)?;
        }
        if contents.write_over(&block)? != *block {
            edited.push((*entry, contents));
        }
        if tasks.iter().any(|task| matches!(task, Task::Texture(texture) if texture.index == 0)) {
            let is_ours = |index: usize| entries.iter().any(|(entry, _)| *entry == index);
            let others = container.slots.iter().enumerate().filter(|&(index, _)| !is_ours(index));
            let borrowers = others.filter(|(_, slot)| slot.role == Role::Borrower(*entry));
            let names = borrowers.map(|(_, slot)| slot.name.as_deref().unwrap_or("another model"));
            notes.warnings.extend(names.map(|name| format!("{name} borrows the repainted texture, and changes too")));
        }
    }
    (!edited.is_empty()).then(|| container.write(&edited)).transpose()
}

impl Task<'_> {
    fn apply(self, contents: &mut Contents, notes: &mut Rewrite) -> Result<()> {
        let changed_meanwhile = || Error::malformed("the file is not as it was when it was opened");
        match self {
            Self::Mesh(mesh) => mesh.apply(contents.geometry.as_mut().ok_or_else(changed_meanwhile)?, notes)?,
            Self::Clip(clip, index) => {
                let stored = contents.clips.clips.get_mut(index).filter(|stored| stored.bones == clip.joints.len());
                clip.apply(stored.ok_or_else(changed_meanwhile)?, notes);
            }
            Self::Texture(texture) => {
                // A copy that borrows the texture has none to paint.
                if let Some(Ok(tim)) = contents.textures.get_mut(texture.index) {
                    let repainted = repaint_tim(tim, &texture.before.image, &texture.after.image);
                    notes.warnings.extend(repainted.warning(&texture.before.name));
                }
            }
        }
        Ok(())
    }
}
