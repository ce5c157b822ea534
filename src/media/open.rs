//! From the paths that the user gave to volumes.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::{File, Volume, VolumeKind, folder};
use crate::error::{Error, Result};

/// All the inputs, opened.
#[derive(Default)]
pub(crate) struct Inputs {
    pub volumes: Vec<Volume>,
    /// What could not be opened, by name. It does not stop the rest.
    pub failed: Vec<(String, Error)>,
    /// What was odd about an input that opened all the same.
    pub warnings: Vec<String>,
}

pub(crate) fn open(paths: &[PathBuf]) -> Inputs {
    let mut inputs = Inputs::default();
    let mut chosen: BTreeMap<PathBuf, Vec<File>> = BTreeMap::new();
    for path in paths {
        if let Err(error) = open_one(path, &mut inputs, &mut chosen) {
            inputs.failed.push((last_part(path), error));
        }
    }
    for (folder, files) in chosen {
        let name = if let [only] = &files[..] { only.name().to_owned() } else { last_part(&folder) };
        inputs.volumes.push(Volume::new(name, VolumeKind::Chosen(folder), files));
    }
    inputs
}

fn open_one(path: &Path, inputs: &mut Inputs, chosen: &mut BTreeMap<PathBuf, Vec<File>>) -> Result<()> {
    let metadata = fs::metadata(path).map_err(|error| Error::io(path, &error))?;
    if metadata.is_dir() {
        inputs.volumes.push(Volume::new(last_part(path), VolumeKind::Folder(path.to_owned()), folder::walk(path)?));
    } else {
        let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        chosen.entry(parent.to_owned()).or_default().push(folder::file(last_part(path), path.into(), metadata.len()));
    }
    Ok(())
}

fn last_part(path: &Path) -> String {
    path.file_name().map_or(".".into(), |name| name.to_string_lossy().into_owned())
}
