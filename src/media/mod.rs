//! Inputs of every kind behind one interface: volumes of files that are read at an offset.
//!
//! Each layer is a [`File`] made of other files, so that they combine freely: a model in an ISO 9660 directory, in a
//! track, in an ECM file, in a zip. `image` turns a container into tracks, `disc` turns tracks into files, and `write`
//! goes the other way. `docs/formats/discs.md` describes the formats.

mod change;
mod contents;
mod disc;
mod file;
mod folder;
mod image;
mod open;
mod path;
mod reader;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod tree;
mod volume;
mod write;
mod zip;

pub(crate) use change::{Change, Content};
pub(crate) use contents::Contents;
pub(crate) use disc::{Disc, Identity};
pub(crate) use file::File;
pub(crate) use image::unread_archive;
pub(crate) use open::{Inputs, open, open_memory};
pub(crate) use volume::{Volume, VolumeKind};
pub(crate) use write::Patched;
