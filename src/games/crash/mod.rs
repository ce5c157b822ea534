//! Crash Bandicoot 2 and 3. See `docs/formats/crash.md`.
//!
//! There are no bones. A *model* entry holds triangles and colours, a *clip* entry holds every position for every
//! frame, and textures lie in pages that many models share. Each level's file has its own copy of all that it shows.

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

pub(super) static GAME: Game = Game {
    titles: &[("crash2", "Crash Bandicoot 2"), ("crash3", "Crash Bandicoot 3")],
    find: find::find,
    demo: demo::files,
};

const UNITS_PER_METRE: f32 = 400.0;
