//! A model to and from glTF 2.0. `docs/gltf.md` describes the files.

mod names;
mod portable;
pub(crate) mod read;
mod write;

pub(crate) use write::{Look, write};

use crate::error::Result;
use crate::model::{Clip, Model, Motion};

/// Engines keep a texture layer or a uniform for each morph target, and run out not far above this.
const MOST_TARGETS: usize = 512;

impl Model {
    /// The model and all its clips as one self-contained `.glb` file.
    pub fn to_glb(&self) -> Result<Vec<u8>> {
        write(self, &self.clips.iter().collect::<Vec<_>>(), Look::Portable)
    }
}

/// The model's clips in as few runs as keep each file within [`MOST_TARGETS`]. A clip is never cut, and there is
/// always at least one run.
pub(crate) fn clips_by_file(model: &Model) -> Vec<Vec<&Clip>> {
    let mut files = Vec::new();
    let mut clips = Vec::new();
    let mut targets = rustc_hash::FxHashSet::default();
    for clip in &model.clips {
        if let Motion::Shapes(keys) = &clip.motion {
            targets.extend(keys.iter().map(|key| key.shape));
            if targets.len() > MOST_TARGETS && !clips.is_empty() {
                files.push(std::mem::take(&mut clips));
                targets = keys.iter().map(|key| key.shape).collect();
            }
        }
        clips.push(clip);
    }
    files.push(clips);
    files
}
