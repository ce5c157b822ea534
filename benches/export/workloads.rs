//! Inputs of a real game's size, made from the few samples.

use std::fs;
use std::path::{Path, PathBuf};

use crate::{Result, media};

const ENEMY_SAMPLES: [&str; 4] = ["ENEMY016.LZS", "ENEMY017.LZS", "ENEMY019.LZS", "ENEMY020.LZS"];
const LEVEL_SAMPLES: [&str; 4] = ["S0000003.NSF", "S0000009.NSF", "S000000D.NSF", "S000003C.NSF"];

pub struct Workloads {
    pub samples: PathBuf,
    /// Where they are made.
    pub folder: PathBuf,
}

impl Workloads {
    /// The sample enemies in turn, under `count` names, in the disc's six folders.
    pub fn enemies(&self, count: usize) -> Result<PathBuf> {
        let root = self.folder.join(format!("enemies{count}"));
        for (number, sample) in (0..count).zip(ENEMY_SAMPLES.iter().cycle()) {
            let path = format!("ENEMY{}/ENEMY{number:03}.LZS", (number / 60).min(5) + 1);
            self.copy(&format!("ff7/{sample}"), &root.join(path))?;
        }
        Ok(root)
    }

    /// The sample levels, `copies` times over. As on a disc, their models repeat and are merged.
    pub fn levels(&self, copies: usize) -> Result<PathBuf> {
        let root = self.folder.join(format!("levels{copies}"));
        for (copy, sample) in (0..copies).flat_map(|copy| LEVEL_SAMPLES.map(|sample| (copy, sample))) {
            self.copy(&format!("crash/{sample}"), &root.join(format!("S{copy}/{sample}")))?;
        }
        Ok(root)
    }

    /// A 700 MB BIN/CUE: the enemies, and a film.
    pub fn full_cd(&self, enemies: usize) -> Result<PathBuf> {
        let root = self.enemies(enemies)?;
        fs::File::create(root.join("FILM.MOV"))?.set_len(602_000_000)?;
        media::playstation_disc(&root, "SCUS_941.63")
    }

    /// A GDI with a 1.2 GB track: the demo figure, and music.
    pub fn full_gd_rom(&self) -> Result<PathBuf> {
        let root = self.folder.join("dreamcast");
        fs::create_dir(&root)?;
        let (_, pack) = figurine::cli::demo_files("soulcalibur")?.remove(0);
        fs::write(root.join("HUMAN.DAT"), pack)?;
        fs::File::create(root.join("BGM.DAT"))?.set_len(1_031_000_000)?;
        media::gd_rom(&root, "T1401N")
    }

    fn copy(&self, sample: &str, to: &Path) -> Result<()> {
        to.parent().map_or(Ok(()), fs::create_dir_all)?;
        Ok(fs::write(to, fs::read(self.samples.join(sample))?)?)
    }
}
