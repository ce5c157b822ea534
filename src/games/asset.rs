//! A model's files, found but not yet read.

use super::{Check, Rewrite};
use crate::bytes::Trace;
use crate::error::Result;
use crate::model::Model;
use crate::model::edit::{Abilities, Edit};

/// Something that `check` and `inspect` can look into: a model's files, or an archive of them.
pub(crate) trait Examine: Send + Sync {
    /// Parses everything through `trace`'s cursors, writes it again and compares, and tests what the format promises.
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>>;
}

pub(crate) trait Asset: Examine {
    /// Reads and decodes the model, with every weapon and hidden part.
    fn load(&self) -> Result<Model>;

    /// Equal for copies of the same content. It is asked for only when two assets have the same id.
    fn fingerprint(&self) -> Result<u128>;

    fn abilities(&self) -> Result<Abilities>;

    /// The step on the coarsest axis, for a format whose axes differ: how far off an encoded position may be.
    fn coarsest_step(&self) -> Result<f32> {
        Ok(self.abilities()?.position_step)
    }

    /// Works out the changes that put `edit` into the game's files. An edit that changes nothing needs none.
    fn rewrite(&self, edit: &Edit) -> Result<Rewrite>;
}
