//! Chrono Cross battle models. See `docs/formats/chrono-cross.md`.

mod asset;
mod check;
mod decode;
mod demo;
mod encode;
mod find;
mod names;
mod raw;
mod space;
#[cfg(test)]
mod tests;

use super::Game;

const ID: &str = "chrono-cross";

pub(super) static GAME: Game = Game { titles: &[(ID, "Chrono Cross")], find: find::find, demo: demo::files };
