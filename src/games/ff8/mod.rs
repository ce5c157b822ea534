//! Final Fantasy VIII field models. See `docs/formats/ff8.md`.
//!
//! A character is scattered: a main character's mesh is an MCH file and its clips are in every field's `chara.one`,
//! while anyone else is stored whole again in each field. `find` joins them, and `store` hides which archive or disc
//! each piece is in.

mod asset;
mod check;
mod decode;
mod demo;
mod encode;
mod find;
mod names;
mod raw;
mod store;
#[cfg(test)]
mod tests;

use super::Game;

const ID: &str = "ff8";

pub(super) static GAME: Game = Game { titles: &[(ID, "Final Fantasy VIII")], find: find::find, demo: demo::files };
