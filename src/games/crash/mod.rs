//! Crash Bandicoot 2 and 3.

use super::Game;

pub(super) static GAME: Game = Game { titles: &[("crash2", "Crash Bandicoot 2"), ("crash3", "Crash Bandicoot 3")], find: |_, _| {}, demo: |_| Ok(Vec::new()) };
