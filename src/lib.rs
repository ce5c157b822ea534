//! Characters from PlayStation and Dreamcast games as rigged, animated glTF.

mod batch;
mod bytes;
mod catalog;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod codec;
mod console;
mod demo;
mod error;
#[cfg(feature = "cli")]
mod export;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod games;
mod gltf;
mod import;
mod limits;
mod media;
mod model;
mod output;
mod render;
#[cfg(test)]
mod testing;
#[cfg(feature = "cli")]
mod viewer;

pub use catalog::{Catalog, Entry};
pub use error::{Error, ErrorKind, Result};
pub use import::Import;
pub use model::{Clip, Joint, Model, Pose, Weapon};
