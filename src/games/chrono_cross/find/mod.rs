//! From the inputs to combatants: on a disc by its file table, and elsewhere by content and neighbourhood.

mod disc;
mod enemies;
mod folder;
mod loose;
mod tree;

use super::ID;
use super::asset::Files;
use super::names::Id;
use super::raw::TextureFile;
use crate::games::{Findings, Found, Kind};
use crate::media::Volume;

pub(super) fn find(volumes: &[Volume], findings: &mut Findings) {
    disc::find(volumes.iter().filter(|volume| volume.game() == Some(ID)), findings);
    loose::find(&volumes.iter().filter(|volume| volume.game().is_none()).collect::<Vec<_>>(), findings);
}

/// Names a combatant by its id, or failing that after its model file.
fn found(files: Files) -> Found {
    let stem = files.model.stem();
    let blinks = || files.companions.texture.as_ref().is_some_and(|file| TextureFile::starts_blinking(file.head()));
    let name = files.id.and_then(Id::name).or((stem == super::demo::STEM).then_some("Demo"));
    Found {
        game: ID,
        key: files.id.map_or_else(|| stem.to_owned(), Id::key),
        kind: files.id.map_or_else(|| if name.is_some() || blinks() { Kind::Character } else { Kind::Enemy }, Id::kind),
        name: name.map(str::to_owned),
        sources: files.paths(),
        asset: Box::new(files),
    }
}
