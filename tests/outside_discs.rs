//! Images that genisoimage, vcdimager and chdman make from the real samples give the same models as the loose files.
//! Run with `cargo test --test outside_discs`; it needs those programs and `FIGURINE_SAMPLES`.
#![cfg(test)]

pub mod common;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use common::{figurine, sample_path, tree};
use tempfile::TempDir;

const RAW: usize = 2352;
/// Samples, and their paths on the disc.
const PLAYSTATION: &[(&str, &str)] = &[
    ("ff7/CLOUD.LZS", "ENEMY6/CLOUD.LZS"),
    ("ff7/ENEMY016.LZS", "ENEMY1/ENEMY016.LZS"),
    ("ff7/ENEMY019.LZS", "ENEMY1/ENEMY019.LZS"),
    ("ff8/d000.mch", "FIELD/D000.MCH"),
    ("crash/loose/Cr10G.nsentry", "S0/CR10G.BIN"),
    ("crash/loose/CrR0V.nsentry", "S0/CRR0V.BIN"),
    ("crash/loose/Cr10T.nschunk", "S0/CR10T.BIN"),
];
const DREAMCAST: &[(&str, &str)] =
    &[("soulcalibur/kilik_1p.bin", "KILIK.BIN"), ("soulcalibur/xianghua_1p.bin", "DATA/XIANGHUA.BIN")];

/// A folder with samples under `root`, and the models that they give as loose files.
struct Bench {
    folder: TempDir,
    loose: Vec<(PathBuf, Vec<u8>)>,
}

impl Bench {
    fn new(samples: &[(&str, &str)], models: usize) -> Self {
        let mut bench = Self { folder: tempfile::tempdir().unwrap(), loose: Vec::new() };
        for (sample, path) in samples {
            bench.write(&format!("root/{path}"), fs::read(sample_path(sample)).unwrap());
        }
        bench.loose = bench.export("root");
        assert_eq!(bench.loose.len(), models);
        bench
    }

    fn path(&self) -> &Path {
        self.folder.path()
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path().join(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn run(&self, line: &str) {
        let (program, arguments) = line.split_once(' ').unwrap();
        let output = Command::new(program).args(arguments.split(' ')).current_dir(self.path()).output();
        let output = output.unwrap_or_else(|error| panic!("{program} is needed: {error}"));
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    }

    fn export(&self, input: &str) -> Vec<(PathBuf, Vec<u8>)> {
        let out = format!("{input}.out");
        figurine(self.path(), &[&"export", &input, &"-o", &out]).exits(0);
        tree(&self.path().join(out)).into_iter().filter(|(path, _)| !path.ends_with("manifest.json")).collect()
    }

    #[track_caller]
    fn assert_same_models(&self, image: &str) {
        assert!(self.export(image) == self.loose, "{image} gives other models than the loose files");
    }

    fn refusal(&self, image: &str) -> String {
        figurine(self.path(), &[&"list", &image]).exits(1).stderr
    }

    /// Writes `edit.glb`: the exported model whose file name has `key`, with its vertices moved to 0.9 of their x.
    fn edit(&self, key: &str) {
        let mut glb =
            self.loose.iter().find(|(path, _)| path.to_string_lossy().to_lowercase().contains(key)).unwrap().1.clone();
        let json_len = u32::from_le_bytes(glb[12..16].try_into().unwrap()) as usize;
        let json: serde_json::Value = serde_json::from_slice(&glb[20..20 + json_len]).unwrap();
        let number = |value: &serde_json::Value| value.as_u64().unwrap_or(0) as usize;
        let primitives = json["meshes"][0]["primitives"].as_array().unwrap();
        let accessors: BTreeSet<_> = primitives.iter().map(|part| number(&part["attributes"]["POSITION"])).collect();
        for accessor in accessors.into_iter().map(|index| &json["accessors"][index]) {
            let view = &json["bufferViews"][number(&accessor["bufferView"])];
            let start = 28 + json_len + number(&view["byteOffset"]) + number(&accessor["byteOffset"]);
            for vertex in glb[start..].chunks_mut(number(&view["byteStride"]).max(12)).take(number(&accessor["count"]))
            {
                let x = f32::from_le_bytes(vertex[..4].try_into().unwrap());
                vertex[..4].copy_from_slice(&(x * 0.9).to_le_bytes());
            }
        }
        self.write("edit.glb", glb);
    }

    fn import(&self, input: &str, out: &str) {
        figurine(self.path(), &[&"import", &"edit.glb", &"--into", &input, &"-o", &out]).exits(0);
    }

    /// A raw Mode 2 image of `root`, with a second track that holds one picture of video.
    fn video_cd(&self, root: &str, name: &str) {
        let mut pack = b"\0\0\x01\xBA\x21\0\x01\0\x01\x80\x1B\x91\0\0\x01\xE0\x09\x02\x21\0\x01\0\x01".to_vec();
        pack.extend(b"\0\0\x01\xB3\x16\0\xF0\xC4\x02\xCE\xE0\xA4\0\0\x01\xB8\0\x08\0\x40\0\0\x01\0\0\x0F\xFF\xF8");
        pack.resize(2324, 0);
        self.write("video.mpg", pack);
        let folders = ["ENEMY1", "ENEMY6", "FIELD", "S0"].map(|folder| format!("--add-dir={folder} ")).concat();
        let files: String = PLAYSTATION.iter().map(|(_, path)| format!("--add-file={root}/{path},{path} ")).collect();
        self.run(&format!("vcdimager -t vcd2 {folders}{files}-c {name}.cue -b {name}.bin video.mpg"));
    }

    /// A GD-ROM as `gd.gdi`. Its product number is nobody's, since it has no `HUMAN.DAT`.
    fn gd_rom(&self) {
        self.write("IP.BIN", format!("{:64}{:32704}", "SEGA SEGAKATANA SEGA ENTERPRISES0000 GD-ROM1/1  JUE", "T0000N"));
        self.write("low/COPYRIGH.TXT", "none");
        self.write("track02.raw", (0..20 * RAW).map(|at| (at % 251) as u8).collect::<Vec<_>>());
        self.run("genisoimage -G IP.BIN -o track01.iso low");
        self.run("genisoimage -C 0,45000 -G IP.BIN -o track03.iso root");
        self.write("gd.gdi", "3\n1 0 4 2048 track01.iso 0\n2 600 0 2352 track02.raw 0\n3 45000 4 2048 track03.iso 0\n");
    }
}

#[test]
fn a_playstation_iso_and_its_chd() {
    let bench = Bench::new(PLAYSTATION, 5);
    bench.write("root/SYSTEM.CNF", "BOOT = cdrom:\\SLUS_000.00;1\r\n");
    bench.run("genisoimage -xa -no-pad -sysid PLAYSTATION -V TEST -o cd.iso root");
    bench.run("chdman createcd -i cd.iso -o cd.chd");
    bench.assert_same_models("cd.iso");
    bench.assert_same_models("cd.chd");
    assert!(figurine(bench.path(), &[&"inspect", &"cd.chd"]).exits(0).stdout.contains("PlayStation disc (SLUS-00000)"));
}

#[test]
fn a_raw_cd_and_its_chd_in_every_codec() {
    let bench = Bench::new(PLAYSTATION, 5);
    bench.video_cd("root", "cd");
    bench.assert_same_models("cd.cue");
    for codec in ["cdlz", "cdzl", "cdfl", "none"] {
        bench.run(&format!("chdman createcd -i cd.cue -o {codec}.chd -c {codec}"));
        bench.assert_same_models(&format!("{codec}.chd"));
    }
    fs::remove_file(bench.path().join("cd.cue")).unwrap();
    bench.assert_same_models("cd.bin");
}

#[test]
fn a_gd_rom_and_its_chd() {
    let bench = Bench::new(DREAMCAST, 2);
    bench.gd_rom();
    bench.run("chdman createcd -i gd.gdi -o gd.chd -c cdzl");
    bench.assert_same_models("gd.gdi");
    bench.assert_same_models("gd.chd");
    let [sheet, chd] = ["gd.gdi", "gd.chd"].map(|image| figurine(bench.path(), &[&"inspect", &image]).exits(0).stdout);
    assert!(sheet.lines().skip(1).eq(chd.lines().skip(1)) && chd.contains(" 45000 "), "{sheet}{chd}");
}

#[test]
fn a_chd_that_cannot_be_read_says_why() {
    let bench = Bench::new(&PLAYSTATION[..1], 1);
    bench.run("genisoimage -o cd.iso root");
    bench.run("chdman createcd -i cd.iso -o parent.chd");
    bench.run("chdman createcd -i cd.iso -o child.chd -op parent.chd");
    assert!(bench.refusal("child.chd").contains("child CHD"));
    let mut whole = bench.read("parent.chd");
    bench.write("short.chd", &whole[..whole.len() / 2]);
    assert!(bench.refusal("short.chd").contains("cut short"));
    let middle = whole.len() / 2;
    whole[middle] ^= 0x10;
    bench.write("damaged.chd", whole);
    assert!(bench.refusal("damaged.chd").contains("hunk"));
}

#[test]
fn a_patched_chd_has_the_sectors_that_vcdimager_makes_of_the_patched_file() {
    let bench = Bench::new(PLAYSTATION, 5);
    bench.video_cd("root", "old");
    bench.run("chdman createcd -i old.cue -o old.chd");
    bench.edit("enemy016");
    bench.import("root", "changed");
    bench.import("old.chd", "ours.cue");
    bench.video_cd("changed", "theirs");
    let ours = [bench.read("ours (Track 1).bin"), bench.read("ours (Track 2).bin")].concat();
    // The files start here; the directories before them hold the time at which they were made.
    let files = 225 * RAW..;
    assert!(ours[files.clone()] == bench.read("theirs.bin")[files.clone()]);
    assert!(ours[files.clone()] != bench.read("old.bin")[files]);
    bench.run("chdman createcd -i ours.cue -o ours.chd");
    assert!(bench.export("ours.chd") == bench.export("changed"));
}

#[test]
fn a_patched_gd_rom_chd_gives_back_the_tracks_that_went_in() {
    let bench = Bench::new(DREAMCAST, 2);
    bench.gd_rom();
    bench.run("chdman createcd -i gd.gdi -o gd.chd -c cdzl");
    bench.edit("kilik");
    bench.import("root", "changed");
    bench.import("gd.chd", "out/");
    assert!(bench.read("out/gd (Track 1).bin") == bench.read("track01.iso"));
    assert!(bench.read("out/gd (Track 2).bin") == bench.read("track02.raw"));
    assert!(bench.export("out/gd.gdi") == bench.export("changed") && bench.export("changed") != bench.loose);
    bench.run("chdman createcd -i out/gd.gdi -o again.chd -c cdzl");
}
