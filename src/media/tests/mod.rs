//! Tests on original data. `tests/outside_discs.rs` has those on images that other programs make.

mod containers;
mod damage;
mod sectors;
mod sheets;
mod writing;
mod zips;

use std::fs;
use std::path::{Path, PathBuf};

use super::testing::DiscImage;
use super::{Inputs, Volume, open, open_memory};

const RAW: usize = 2352;
const MODEL: &str = "DATA/DEEP/MODEL.LZS";
const CUE: &str = "FILE \"game.bin\" BINARY\n  TRACK 01 MODE2/2352\n    INDEX 01 00:00:00\n";

/// Bytes that do not repeat from sector to sector.
fn noise(len: usize, seed: u32) -> Vec<u8> {
    let states = std::iter::successors(Some(seed), |state| Some(state.wrapping_mul(1_664_525).wrapping_add(12345)));
    states.skip(2).take(len).map(|state| (state >> 24) as u8).collect()
}

fn model() -> Vec<u8> {
    noise(40_000, 1)
}

fn filled(disc: DiscImage) -> DiscImage {
    disc.file(MODEL, model()).file("EMPTY", []).file("TAIL.DAT", noise(2049, 2))
}

fn playstation() -> DiscImage {
    filled(DiscImage::playstation("SCUS_941.54"))
}

fn dreamcast() -> DiscImage {
    filled(DiscImage::dreamcast("T1401N"))
}

/// The first track of a GD-ROM.
fn low_density() -> Vec<u8> {
    DiscImage::dreamcast_at("T1401N", 0).file("COPYRIGH.TXT", "ours").bin()
}

fn opened(files: &[(&str, &[u8])]) -> Inputs {
    open_memory(files.iter().map(|(path, bytes)| ((*path).to_owned(), bytes.to_vec())))
}

fn on_drive(files: &[(&str, &[u8])]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (path, bytes) in files {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn open_path(path: impl AsRef<Path>) -> Inputs {
    open(&[PathBuf::from(path.as_ref())])
}

/// The one volume of `inputs`, which must be a disc that holds the model.
#[track_caller]
fn the_disc(inputs: &Inputs) -> &Volume {
    assert!(inputs.failed.is_empty(), "{:?}", inputs.failed);
    assert_eq!(inputs.volumes.iter().map(|volume| volume.disc().is_some()).collect::<Vec<_>>(), [true]);
    let volume = &inputs.volumes[0];
    assert!(volume.file(MODEL).unwrap().read().unwrap() == model());
    volume
}

/// Asserts that `inputs` has one failure, whose message has all of `words`.
#[track_caller]
fn assert_fails(inputs: &Inputs, words: &[&str]) {
    let [(_, error)] = &inputs.failed[..] else { panic!("one failure is expected: {:?}", inputs.failed) };
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{error}");
}

/// The number, start, stored pregap and length of each track.
fn tracks(volume: &Volume) -> Vec<(u8, u32, u32, u32)> {
    volume.disc().unwrap().tracks().iter().map(|t| (t.number, t.start, t.pregap, t.sectors)).collect()
}
