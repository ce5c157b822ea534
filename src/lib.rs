//! Characters from PlayStation and Dreamcast games as rigged, animated glTF.

mod batch;
mod bytes;
mod catalog;
mod codec;
mod console;
mod error;
mod games;
mod gltf;
mod limits;
mod media;
mod model;
#[cfg(test)]
mod testing;

pub use catalog::{Catalog, Entry};
pub use error::{Error, ErrorKind, Result};
pub use model::{Clip, Joint, Model, Pose, Weapon};
