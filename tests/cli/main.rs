//! The commands, run as a user would run them.
#![cfg(test)]

#[path = "../common/mod.rs"]
pub mod common;
mod crash;
mod export;
mod import;
#[cfg(target_os = "linux")]
mod limits;
#[cfg(unix)]
mod mishaps;
mod render;
mod reports;
mod samples;
mod view;

use std::path::Path;

use serde_json::Value;
use tempfile::TempDir;

/// A folder holding `game/`, with the demo figure as a Final Fantasy VII file under each of `names`.
fn folder_with(names: &[&str]) -> TempDir {
    let folder = TempDir::new().unwrap();
    std::fs::create_dir(folder.path().join("game")).unwrap();
    let (_, figure) = figurine::cli::demo_files("ff7").unwrap().remove(0);
    for name in names {
        std::fs::write(folder.path().join("game").join(name), &figure).unwrap();
    }
    folder
}

fn manifest(folder: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(folder.join("manifest.json")).unwrap()).unwrap()
}

/// One field of each item of a JSON list.
fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap()).collect()
}
