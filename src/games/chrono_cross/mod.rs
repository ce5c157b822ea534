//! Chrono Cross battle models.

use super::Game;

pub(super) static GAME: Game = Game { titles: &[("chrono-cross", "Chrono Cross")], find: |_, _| {}, demo: |_| Ok(Vec::new()) };
