//! Final Fantasy VII battle models.

use super::Game;

pub(super) static GAME: Game = Game { titles: &[("ff7", "Final Fantasy VII")], find: |_, _| {}, demo: |_| Ok(Vec::new()) };
