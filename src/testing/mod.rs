//! What the tests of every module share.

mod glb;

use std::path::PathBuf;

pub(crate) use glb::{Glb, assert_near, bounds};
use proptest::test_runner::{Config, RngSeed};

/// Property tests that try the same cases on every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(0xF1_6012), failure_persistence: None, ..Config::default() }
}

/// A path in the folder of real game files. Tests that use it are `#[ignore]`d, and fail if it is missing.
pub(crate) fn sample_path(path: &str) -> PathBuf {
    let folder = std::env::var_os("FIGURINE_SAMPLES").expect("FIGURINE_SAMPLES must name the samples folder");
    let path = PathBuf::from(folder).join(path);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

pub(crate) fn sample(path: &str) -> Vec<u8> {
    std::fs::read(sample_path(path)).unwrap()
}

pub(crate) fn sample_json(path: &str) -> serde_json::Value {
    serde_json::from_slice(&sample(path)).unwrap()
}

/// A JSON value as a Rust one.
pub(crate) fn parsed<T: serde::de::DeserializeOwned>(value: &serde_json::Value) -> T {
    T::deserialize(value).unwrap()
}
