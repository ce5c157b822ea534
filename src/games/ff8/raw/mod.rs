//! The game's own structures, from bytes and back.

mod clip;
mod container;
mod contents;
mod field;
mod geometry;
mod offsets;
mod sized;

pub(super) use clip::{Clips, Coding, RawClip};
pub(super) use container::{Container, Format};
pub(super) use contents::{Contents, Role, Slot};
pub(super) use field::single_model_file;
pub(super) use geometry::{Bone, Drawing, Face, Geometry, SkinRange, Skinned, Vertex};

/// The unit in which the PlayStation reads its disc, and so the unit of everything that is padded.
pub(super) const SECTOR: usize = 0x800;
