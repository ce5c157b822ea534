//! The bounds on everything that an input can make us allocate beyond its own size.
//! `docs/limits.md` lists them beside the largest values known in the games.

use crate::error::{Error, ErrorKind, Result};

/// A named upper bound.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Limit {
    pub max: usize,
    what: &'static str,
}

impl Limit {
    pub const fn new(max: usize, what: &'static str) -> Self {
        Self { max, what }
    }

    /// Passes `count` through if it is within the bound. Multiply counts with `saturating_mul`.
    pub fn check(self, count: usize) -> Result<usize> {
        if count <= self.max {
            return Ok(count);
        }
        Err(Error::new(ErrorKind::Limit, format!("{count} {} are over the limit of {}", self.what, self.max)))
    }
}

// Files and containers
pub(crate) const FILE_BYTES: Limit = Limit::new(64 << 20, "bytes in one game file");
pub(crate) const UNPACKED_BYTES: Limit = Limit::new(32 << 20, "unpacked bytes");
pub(crate) const FILES: Limit = Limit::new(200_000, "files in one input");
pub(crate) const NESTING: Limit = Limit::new(32, "levels of folders");
pub(crate) const ZIP_NESTING: Limit = Limit::new(3, "zips inside one another");
pub(crate) const ZIP_MEBIBYTES: Limit = Limit::new(8192, "MiB unpacked from one zip");
pub(crate) const IMAGE_MEBIBYTES: Limit = Limit::new(2048, "MiB in one packed disc image");
pub(crate) const DIRECTORY_BYTES: Limit = Limit::new(16 << 20, "bytes of directories on one disc");
pub(crate) const PATH_BYTES: Limit = Limit::new(512, "bytes in the path of a directory on a disc");
pub(crate) const TRACKS: Limit = Limit::new(99, "tracks");
pub(crate) const PLAYLIST: Limit = Limit::new(256, "discs in one playlist");

// Any model
pub(crate) const JOINTS: Limit = Limit::new(1024, "joints");
pub(crate) const POINTS: Limit = Limit::new(200_000, "vertices");
pub(crate) const TRIANGLES: Limit = Limit::new(200_000, "triangles");
pub(crate) const TEXELS: Limit = Limit::new(16 << 20, "texels");
pub(crate) const CLIPS: Limit = Limit::new(8192, "clips");
pub(crate) const JOINT_KEYS: Limit = Limit::new(4_000_000, "joint keys (frames times joints)");
pub(crate) const SHAPE_POINTS: Limit = Limit::new(8_000_000, "animated positions (frames times vertices)");

// One game's files
pub(crate) const FF7_MODEL_BYTES: Limit = Limit::new(2 << 20, "unpacked bytes in a Final Fantasy VII model");
pub(crate) const FF7_PALETTES: Limit = Limit::new(256, "palettes in a Final Fantasy VII model");
pub(crate) const FF8_TEXTURES: Limit = Limit::new(16, "textures in one model");
pub(crate) const FF8_RANGES: Limit = Limit::new(4096, "parts or skin ranges");
pub(crate) const FF8_FIELDS: Limit = Limit::new(8192, "inner archives and chara.one files in one archive");
pub(crate) const CHRONO_ENTRIES: Limit = Limit::new(8192, "entries in a Chrono Cross bundle");
pub(crate) const CHRONO_PARTS: Limit = Limit::new(64, "parts in a Chrono Cross model");
pub(crate) const CHRONO_TIERS: Limit = Limit::new(64, "tiers in a Chrono Cross weapon pack");
pub(crate) const CRASH_ENTRIES: Limit = Limit::new(20_000, "entries in one Crash level");
pub(crate) const CRASH_DESCRIPTORS: Limit = Limit::new(200_000, "clip descriptors in one Crash level");
pub(crate) const SOULCALIBUR_ENTRIES: Limit = Limit::new(4096, "entries in one SoulCalibur archive");
pub(crate) const SOULCALIBUR_STRIP_KINDS: Limit = Limit::new(256, "kinds of strip in one SoulCalibur model");

// Edited glTF files
pub(crate) const GLTF_BYTES: Limit = Limit::new(256 << 20, "bytes in one glTF file");
pub(crate) const GLTF_NODES: Limit = Limit::new(4096, "nodes, materials or skins");
pub(crate) const ACCESSOR_NUMBERS: Limit = Limit::new(8_000_000, "numbers in one accessor");
pub(crate) const GLTF_NUMBERS: Limit = Limit::new(256_000_000, "numbers read from accessors");
pub(crate) const GLTF_KEYS: Limit = Limit::new(32_000_000, "numbers or node keys in animations");

// Pictures and the viewer
pub(crate) const ANIMATION_PIXELS: Limit = Limit::new(1 << 30, "pixels in one animation (frames times area)");
pub(crate) const SHEET_PIXELS: Limit = Limit::new(64 << 20, "pixels in one contact sheet");
pub(crate) const UPLOAD_BYTES: Limit = Limit::new(256 << 20, "bytes dropped on the viewer");

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::process::Command;

    /// A refusal that comes only after the memory has been taken would pass unnoticed on a large machine.
    #[test]
    fn refusals_hold_under_a_memory_cap() {
        let script = "ulimit -d 262144; exec \"$0\" bomb --test-threads 1";
        let output = Command::new("sh").args(["-c", script]).arg(std::env::current_exe().unwrap()).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success() && !report.contains("running 0 tests"), "{report}");
    }
}
