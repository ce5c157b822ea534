//! What an export is made of: which files, under which names, and the manifest that lists them.

mod manifest;

pub(crate) use manifest::{Listed, Manifest};

use crate::catalog::{Catalog, Entry};
use crate::error::{Context, Result};
use crate::gltf::{self, Look};
use crate::model::{Clip, Model, Weapon};
use crate::output::Names;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Options {
    pub weapon: Weapon,
    pub fps: Option<f32>,
    pub split_clips: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { weapon: Weapon::Number(0), fps: None, split_clips: false }
    }
}

/// Each entry with its path in an output folder, less the extension.
pub(crate) fn stems(catalog: &Catalog) -> impl Iterator<Item = (&Entry, String)> {
    catalog.entries().chunk_by(|a, b| a.game() == b.game()).flat_map(|entries| {
        let mut names = Names::default();
        entries
            .iter()
            .map(move |entry| (entry, format!("{}/{}", entry.game(), names.of_model(entry.key(), entry.name()))))
    })
}

/// Loads a model and hands the path and content of each of its files to `save`.
pub(crate) fn export<'a>(
    entry: &'a Entry,
    stem: &str,
    options: Options,
    mut save: impl FnMut(&str, Vec<u8>) -> Result<()>,
) -> Result<Listed<'a>> {
    let mut model = entry.load()?.with_weapon(options.weapon);
    if let Some(fps) = options.fps {
        model = model.with_fps(fps);
    }
    let mut paths = Vec::new();
    for (path, clips) in files(&model, stem, options.split_clips) {
        save(&path, gltf::write(&model, &clips, Look::Portable).in_file(entry.source())?)?;
        paths.push(path);
    }
    Ok(Listed::new(entry, model, paths))
}

/// The path of each of a model's files, with the clips that go in it.
fn files<'a>(model: &'a Model, stem: &str, split_clips: bool) -> Vec<(String, Vec<&'a Clip>)> {
    if split_clips && !model.clips.is_empty() {
        let mut names = Names::default();
        return model.clips.iter().map(|clip| (format!("{stem}.{}.glb", names.next(&clip.name)), vec![clip])).collect();
    }
    let path = |part| if part == 1 { format!("{stem}.glb") } else { format!("{stem}.part{part}.glb") };
    (1..).map(path).zip(gltf::clips_by_file(model)).collect()
}
