//! The game's own structures, from bytes and back without loss.

mod chunk;
mod clip;
mod code;
mod eid;
mod entry;
mod geometry;
mod index;
mod script;
mod strips;
mod texture;

pub(super) use chunk::{CHUNK_BYTES, Chunk, ChunkHeader, LARGEST_ENTRY, checksum, seal};
pub(super) use clip::{Clip, Frame, ModelHint};
pub(super) use code::Code;
pub(super) use eid::Eid;
pub(super) use entry::{EntryHeader, Envelope};
pub(super) use geometry::{Geometry, MOST_COLOURS, PAGE_SLOTS, are_normals};
pub(super) use index::Index;
pub(super) use script::{Descriptor, Timing};
pub(super) use strips::{Look, Strips, Surface, Triangle};
pub(super) use texture::{Area, Flipbook, OPAQUE, PAGE_ROW_WORDS, TextureRecord, View};

/// The two games differ only in a frame's header, the size of a step, and the descriptors.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Title {
    Two,
    Three,
}

impl Title {
    pub fn id(self) -> &'static str {
        super::GAME.titles[self as usize].0
    }

    /// How many units of a frame's origin one step of a position byte is.
    pub fn step(self) -> i32 {
        match self {
            Self::Two => 4,
            Self::Three => 32,
        }
    }
}
