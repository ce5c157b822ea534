//! `manifest.json`, which is also what `list --json` prints.

use serde::Serialize;

use crate::catalog::{Catalog, Entry};
use crate::error::{Error, ErrorKind, Result};
use crate::model::Model;

#[derive(Serialize)]
pub(crate) struct Manifest<'a> {
    version: u32,
    pub models: Vec<Listed<'a>>,
    pub skipped: Vec<Skipped<'a>>,
    pub failed: Vec<Failed<'a>>,
    /// About the inputs as a whole.
    warnings: &'a [String],
}

#[derive(Serialize)]
pub(crate) struct Listed<'a> {
    pub id: &'a str,
    game: &'a str,
    pub name: &'a str,
    pub sources: &'a [String],
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub files: Vec<String>,
    pub joints: usize,
    pub triangles: usize,
    pub clips: Vec<ListedClip>,
    pub warnings: Vec<String>,
}

#[derive(Serialize)]
pub(crate) struct ListedClip {
    name: String,
    frames: usize,
    fps: serde_json::Value,
}

#[derive(Serialize)]
pub(crate) struct Skipped<'a> {
    pub source: &'a str,
    reason: &'a str,
}

#[derive(Serialize)]
pub(crate) struct Failed<'a> {
    source: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a str>,
    error: String,
}

impl<'a> Manifest<'a> {
    /// Gathers what became of each entry.
    pub fn gather(catalog: &'a Catalog, results: impl IntoIterator<Item = (&'a Entry, Result<Listed<'a>>)>) -> Self {
        let mut models = Vec::new();
        let mut failed: Vec<Failed> =
            catalog.failed().map(|(source, error)| Failed { source, id: None, error: error.to_string() }).collect();
        for (entry, result) in results {
            match result {
                Ok(model) => models.push(model),
                Err(error) => {
                    failed.push(Failed { source: entry.source(), id: Some(entry.id()), error: error.to_string() });
                }
            }
        }
        let skipped = catalog.skipped().map(|(source, reason)| Skipped { source, reason }).collect();
        Self { version: 1, models, skipped, failed, warnings: catalog.warnings() }
    }

    /// Whether `json` is what [`Self::to_json`] gives when no model was exported.
    pub fn lists_no_model(json: &[u8]) -> bool {
        json.starts_with(b"{\n  \"version\": 1,\n  \"models\": [],\n  \"skipped\": [")
    }

    pub fn to_json(&self) -> Result<Vec<u8>> {
        let mut json =
            serde_json::to_vec_pretty(self).map_err(|error| Error::new(ErrorKind::Internal, error.to_string()))?;
        json.push(b'\n');
        Ok(json)
    }
}

impl<'a> Listed<'a> {
    pub fn new(entry: &'a Entry, model: Model, files: Vec<String>) -> Self {
        // A whole rate is written as `15`, which readers that expect an integer take too.
        let number = |fps: f32| if fps.fract() == 0.0 { (fps as u32).into() } else { fps.into() };
        Self {
            id: entry.id(),
            game: entry.game(),
            name: entry.name(),
            sources: entry.sources(),
            files,
            joints: model.joints.len(),
            triangles: model.triangle_count(),
            clips: (model.clips.into_iter())
                .map(|clip| ListedClip { frames: clip.frames(), fps: number(clip.fps), name: clip.name })
                .collect(),
            warnings: model.warnings,
        }
    }
}
