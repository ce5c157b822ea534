//! SoulCalibur's characters, on the Dreamcast. See `docs/formats/soulcalibur.md`.
//!
//! They are entries of `HUMAN.DAT`: a pack, in which a pack holds a compressed model and its texture block. The
//! game's motion format is not known, so a model has a skeleton and no clips.

mod asset;
mod check;
mod coverage;
mod decode;
mod demo;
mod encode;
mod find;
mod layout;
mod names;
mod raw;
mod table;
#[cfg(test)]
mod tests;

use super::Game;

const ID: &str = "soulcalibur";

pub(super) static GAME: Game = Game { titles: &[(ID, "SoulCalibur")], find: find::find, demo: demo::files };
