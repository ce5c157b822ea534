//! SoulCalibur characters.

use super::Game;

pub(super) static GAME: Game = Game { titles: &[("soulcalibur", "SoulCalibur")], find: |_, _| {}, demo: |_| Ok(Vec::new()) };
