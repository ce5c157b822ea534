//! Characters from PlayStation and Dreamcast games as rigged, animated glTF, and back again.
//!
//! A [`Catalog`] finds the models in discs, folders and files. Each [`Entry`] loads as a [`Model`], which can be
//! exported, drawn or put in a [`Pose`]. An [`Import`] writes an edit back. For the library without the command, turn
//! off the default `cli` feature.
//!
//! # Export everything on a disc
//!
//! ```no_run
//! use figurine::{Catalog, Weapon};
//!
//! let catalog = Catalog::open(["Final Fantasy VII (Disc 1).chd"]);
//! for (_, error) in catalog.failed() {
//!     eprintln!("{error}");
//! }
//! for (number, entry) in catalog.entries().iter().enumerate() {
//!     let model = entry.load()?.with_weapon(Weapon::Number(0));
//!     std::fs::write(format!("{number}.glb"), model.to_glb()?)?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Pose a model and draw it
//!
//! ```
//! let catalog = figurine::Catalog::demo();
//! let model = catalog.entry("ff7/demo").ok_or("no such model")?.load()?;
//! let walk = model.clips().iter().position(|clip| clip.name() == "01_walk").ok_or("no such clip")?;
//! let pose = model.pose(walk, 0.25).ok_or("no such clip")?;
//! assert_eq!(pose.triangles().len(), model.triangle_count());
//! assert!(pose.to_png(64)?.starts_with(b"\x89PNG"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Try an edit
//!
//! ```
//! let catalog = figurine::Catalog::demo();
//! let glb = catalog.entries()[0].load()?.to_glb()?; // An artist would change this.
//! let import = catalog.import_bytes(&glb, None)?;
//! assert!(import.changes().is_empty() && import.problems().is_empty());
//! # Ok::<(), figurine::Error>(())
//! ```

// Only the command examines files and writes single ones. The default build is the one that finds dead code.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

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
