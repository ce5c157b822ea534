//! One model of a catalog, and how copies become one.

use std::collections::BTreeMap;

use crate::batch;
use crate::error::{Context, Result};
use crate::games::{self, Asset, Found, Kind};
use crate::model::Model;

/// A model that has been found, but not read.
#[non_exhaustive]
pub struct Entry {
    id: String,
    game: &'static str,
    name: String,
    sources: Vec<String>,
    pub(crate) kind: Kind,
    /// Every place where it is stored with the same content. There is at least one.
    pub(crate) copies: Vec<Box<dyn Asset>>,
}

impl Entry {
    /// The game and the game's own key, such as `ff7/cloud`. A differing copy gets a suffix that starts with `@`.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// `ff7`, `ff8`, `chrono-cross`, `crash2`, `crash3` or `soulcalibur`.
    pub fn game(&self) -> &str {
        self.game
    }

    /// The character's name where it is known, and otherwise the key.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The files that it is read from, by their paths within the inputs.
    pub fn sources(&self) -> &[String] {
        &self.sources
    }

    /// Reads the model, with all its weapons: see [`Model::with_weapon`].
    pub fn load(&self) -> Result<Model> {
        let model = batch::isolated(|| self.copies[0].load()?.checked()).in_file(self.source())?;
        Ok(Model { id: self.id.clone(), name: self.name.clone(), ..model })
    }

    /// The id without the game.
    pub(crate) fn key(&self) -> &str {
        &self.id[self.game.len() + 1..]
    }

    /// The file to blame for a failure.
    pub(crate) fn source(&self) -> &str {
        self.sources.first().unwrap_or(&self.id)
    }

    fn new(Found { game, key, name, kind, sources, asset }: Found, copy: usize) -> Self {
        let id = if copy == 0 { format!("{game}/{key}") } else { format!("{game}/{key}@{}", copy + 1) };
        Self { id, game, name: name.unwrap_or(key), sources, kind, copies: vec![asset] }
    }
}

impl std::fmt::Debug for Entry {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Entry").field("id", &self.id).field("sources", &self.sources).finish_non_exhaustive()
    }
}

/// Sorts what was found. Copies with one id become one entry if their content is the same, and are numbered if not.
pub(super) fn merge(found: Vec<Found>) -> Vec<Entry> {
    let mut by_id: BTreeMap<_, Vec<Found>> = BTreeMap::new();
    for model in found {
        by_id.entry((games::rank(model.game), model.key.clone())).or_default().push(model);
    }
    by_id.into_values().flat_map(merge_copies).collect()
}

fn merge_copies(copies: Vec<Found>) -> Vec<Entry> {
    let prints = if copies.len() > 1 { batch::run(&copies, |copy| copy.asset.fingerprint()) } else { vec![Ok(0)] };
    let mut copies: Vec<_> = prints.into_iter().map(Result::ok).zip(copies).collect();
    // A copy that cannot be read must not take the plain id from one that can.
    copies.sort_by_key(|(print, _)| print.is_none());
    let mut entries: Vec<(Option<u128>, Entry)> = Vec::new();
    for (print, copy) in copies {
        let Some((_, entry)) = entries.iter_mut().find(|(known, _)| print.is_some() && *known == print) else {
            entries.push((print, Entry::new(copy, entries.len())));
            continue;
        };
        entry.copies.push(copy.asset);
        for source in copy.sources {
            if !entry.sources.contains(&source) {
                entry.sources.push(source);
            }
        }
    }
    entries.into_iter().map(|(_, entry)| entry).collect()
}
