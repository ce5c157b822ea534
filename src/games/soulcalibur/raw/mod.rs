//! The game's own structures, read and written without loss.

mod archive;
mod body;
mod control;
mod pack;
mod strip;

pub(super) use archive::{Archive, Form};
pub(super) use body::{Body, Bone, Header, Rest, SLOTS, Term};
pub(super) use control::{Control, Settings};
pub(super) use pack::{Pack, member_offsets};
pub(super) use strip::{BLOCK_BYTES, Corner, PAGE_BYTES, PAGE_SIDE, PAGES, Strip, Surface};

/// Weights and UVs are stored as the top half of an `f32`, which leaves them eight significant bits.
pub(super) fn from_top_half(half: u16) -> f32 {
    f32::from_bits(u32::from(half) << 16)
}
