//! What the games found in the inputs.

use rustc_hash::FxHashSet;

use super::{Asset, Examine};
use crate::error::Error;
use crate::media::File;

#[derive(Default)]
pub(crate) struct Findings {
    /// Copies may repeat an id: the catalog merges equal ones and numbers the others.
    pub models: Vec<Found>,
    /// Files that hold several models, to be examined as a whole, with their paths.
    pub archives: Vec<(String, Box<dyn Examine>)>,
    /// What a game knows but is no model, and why.
    pub skipped: Vec<(String, String)>,
    /// What should have held models but could not be read.
    pub failed: Vec<(String, Error)>,
    /// Oddities that belong to no one model.
    pub warnings: Vec<String>,
    claimed: FxHashSet<File>,
}

pub(crate) struct Found {
    /// One of the game's [`super::Game::titles`].
    pub game: &'static str,
    /// The game's own key, or a loose file's stem.
    pub key: String,
    pub name: Option<String>,
    pub kind: Kind,
    /// The paths of the files that it is read from.
    pub sources: Vec<String>,
    pub asset: Box<dyn Asset>,
}

/// The heading under which a model is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Character,
    Enemy,
    Summon,
    Npc,
    Object,
    Stage,
    Other,
}

impl Findings {
    /// Notes that a game has accounted for `file`. Loose files that none claims are listed as skipped.
    pub fn claim(&mut self, file: &File) {
        self.claimed.insert(file.clone());
    }

    pub fn is_claimed(&self, file: &File) -> bool {
        self.claimed.contains(file)
    }

    pub fn skip(&mut self, file: &File, reason: impl Into<String>) {
        self.claim(file);
        self.skipped.push((file.path().to_owned(), reason.into()));
    }

    pub fn fail(&mut self, file: &File, error: Error) {
        self.claim(file);
        self.failed.push((file.path().to_owned(), error.in_file(file)));
    }
}
