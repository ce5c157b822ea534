//! What a game's encoder makes of an edit.

use std::fmt::Display;

use crate::media::{Change, File};
use crate::model::Mesh;

#[derive(Debug, Default)]
pub(crate) struct Rewrite {
    pub changes: Vec<Change>,
    /// Every limit of the game that the edit breaks: which mesh, how far over, what to do. Any one refuses the edit.
    pub problems: Vec<String>,
    /// What was approximated, or may go wrong in the game.
    pub warnings: Vec<String>,
    /// How much of each limited thing is used.
    pub room: Vec<Room>,
    /// Meshes, by index, that the game must show otherwise than the edit has them. They are read back in its place.
    pub overruled: Vec<(usize, Mesh)>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Room {
    /// A plural: "vertices in Body".
    pub what: String,
    pub used: usize,
    pub limit: usize,
}

impl Rewrite {
    /// Records the use of a limited thing, and a problem if it is over. Returns whether it fits.
    pub fn budget(&mut self, what: impl Into<String>, used: usize, limit: usize, advice: &str) -> bool {
        let what = what.into();
        if used > limit {
            self.problems.push(format!("{used} {what} are {} over the limit of {limit}. {advice}.", used - limit));
        }
        self.room.push(Room { what, used, limit });
        used <= limit
    }

    /// Records that `file` is to have `len` bytes, where its sectors on a disc hold `room`.
    pub fn budget_sectors(&mut self, file: impl Display, len: usize, room: usize) {
        let advice = "The file must fit its sectors on the disc: use fewer faces, colours or frames";
        self.budget(format!("bytes in {file}"), len, room, advice);
    }

    /// Replaces a file, which on a disc must fit its sectors.
    pub fn replace(&mut self, file: &File, bytes: Vec<u8>) {
        if let Some(room) = file.room() {
            self.budget_sectors(file, bytes.len(), room as usize);
        }
        self.changes.push(Change::whole(file, bytes));
    }

    /// Adds all that `other` holds.
    pub fn append(&mut self, other: Self) {
        self.changes.extend(other.changes);
        self.problems.extend(other.problems);
        self.warnings.extend(other.warnings);
        self.room.extend(other.room);
    }
}
