//! Inputs of every kind behind one interface: volumes of files that are read at an offset.

mod change;
mod file;
mod folder;
mod open;
mod volume;

pub(crate) use change::{Change, Content};
pub(crate) use file::File;
pub(crate) use open::{Inputs, open};
pub(crate) use volume::{Volume, VolumeKind};
