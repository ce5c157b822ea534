//! The games, and what the rest of the crate asks of each.
//!
//! Every game's folder has the same shape, which `docs/architecture.md` describes. The files beside them hold what
//! the games share.

mod asset;
mod check;
mod chrono_cross;
mod crash;
mod demo;
mod ff7;
mod ff8;
mod findings;
mod rewrite;
mod soulcalibur;
#[cfg(test)]
mod testing;

pub(crate) use asset::{Asset, Examine};
pub(crate) use check::Check;
pub(crate) use findings::{Findings, Found, Kind};
pub(crate) use rewrite::Rewrite;

use crate::error::Result;
use crate::media::Volume;
use crate::model::Model;

pub(crate) struct Game {
    /// The first part of its models' ids, with its title. Games that share a format share an entry.
    pub titles: &'static [(&'static str, &'static str)],
    /// Looks through all the inputs at once, reading as little as it can.
    pub find: fn(&[Volume], &mut Findings),
    /// The demo figure as this game's files: paths and contents.
    pub demo: fn(&Model) -> Result<DemoFiles>,
}

pub(crate) type DemoFiles = Vec<(String, Vec<u8>)>;

pub(crate) static GAMES: &[&Game] = &[&ff7::GAME, &ff8::GAME, &chrono_cross::GAME, &crash::GAME, &soulcalibur::GAME];

/// The title of the game whose ids start with `game`.
pub(crate) fn title(game: &str) -> &str {
    GAMES.iter().flat_map(|known| known.titles).find(|(id, _)| *id == game).map_or(game, |(_, title)| title)
}

/// Where `game` comes in lists.
pub(crate) fn rank(game: &str) -> usize {
    GAMES.iter().flat_map(|known| known.titles).take_while(|(id, _)| *id != game).count()
}
