//! Final Fantasy VII battle models: the party, enemies, summoned knights and stages. See `docs/formats/ff7.md`.

mod asset;
mod check;
mod decode;
mod demo;
mod encode;
mod find;
mod names;
mod raw;
#[cfg(test)]
mod tests;

use super::Game;

const ID: &str = "ff7";
const SECTOR_BYTES: usize = 2048;

pub(super) static GAME: Game = Game { titles: &[(ID, "Final Fantasy VII")], find: find::find, demo: demo::files };
