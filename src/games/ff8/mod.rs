//! Final Fantasy VIII field models.

use super::Game;

pub(super) static GAME: Game = Game { titles: &[("ff8", "Final Fantasy VIII")], find: |_, _| {}, demo: |_| Ok(Vec::new()) };
