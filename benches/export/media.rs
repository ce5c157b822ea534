//! Disc images of a folder. Their sectors have true correction codes, since a CHD's cost depends on them.

#[expect(dead_code, reason = "only its correction codes are needed")]
#[path = "../../src/media/disc/sector.rs"]
mod sector;

use std::fs;
use std::io::{BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use self::sector::{RAW, SYNC, USER};
use crate::Result;
use crate::measure::{clear, run};

const HIGH_DENSITY_START: usize = 45000;

/// Returns the folder that holds the BIN and its CUE.
pub fn playstation_disc(root: &Path, boot_file: &str) -> Result<PathBuf> {
    let folder = fresh(root.with_extension("cd"))?;
    let boot = folder.join("SYSTEM.CNF");
    fs::write(&boot, format!("BOOT = cdrom:\\{boot_file};1\r\n"))?;
    master(
        Command::new("genisoimage").args(["-xa", "-sysid", "PLAYSTATION"]),
        &[root, &boot],
        &folder.join("disc.bin"),
        0,
        2,
    )?;
    fs::remove_file(boot)?;
    fs::write(folder.join("disc.cue"), "FILE \"disc.bin\" BINARY\n  TRACK 01 MODE2/2352\n    INDEX 01 00:00:00\n")?;
    Ok(folder)
}

/// Returns the folder that holds the GDI and its tracks.
pub fn gd_rom(root: &Path, product: &str) -> Result<PathBuf> {
    let folder = fresh(root.with_extension("gd"))?;
    let boot = root.with_extension("ip");
    fs::write(&boot, format!("{:64}{product:32704}", "SEGA SEGAKATANA SEGA ENTERPRISES0000 GD-ROM1/1   U"))?;
    let empty = fresh(root.with_extension("empty"))?;
    master(&mut Command::new("genisoimage"), &[&empty], &folder.join("track01.bin"), 0, 1)?;
    fs::write(folder.join("track02.raw"), [0; RAW])?;
    let mut command = Command::new("genisoimage");
    command.args(["-C", "0,45000", "-G"]).arg(boot);
    master(&mut command, &[root], &folder.join("track03.bin"), HIGH_DENSITY_START, 1)?;
    let sheet = "3\n1 0 4 2352 track01.bin 0\n2 450 0 2352 track02.raw 0\n3 45000 4 2352 track03.bin 0\n";
    fs::write(folder.join("disc.gdi"), sheet)?;
    Ok(folder)
}

/// Packs a [`playstation_disc`] with chdman's default codecs.
pub fn chd(disc: &Path) -> Result<PathBuf> {
    let chd = disc.with_extension("chd");
    run(Command::new("chdman").args(["createcd", "-i"]).arg(disc.join("disc.cue")).arg("-o").arg(&chd))?;
    Ok(chd)
}

/// The floor for a CHD that holds nothing but models: the `chd` crate unpacking every hunk. Like `cp`, it has one thread.
pub fn unpack_hunks(path: &Path) -> Result<()> {
    let mut chd = chd::Chd::open(BufReader::new(fs::File::open(path)?), None)?;
    let (mut packed, mut hunk) = (Vec::new(), chd.get_hunksized_buffer());
    for index in 0..chd.header().hunk_count() {
        chd.hunk(index)?.read_hunk_in(&mut packed, &mut hunk)?;
    }
    Ok(())
}

fn fresh(folder: PathBuf) -> Result<PathBuf> {
    clear(&folder)?;
    fs::create_dir(&folder)?;
    Ok(folder)
}

/// Has `genisoimage` lay out `contents`, and wraps the result in raw sectors of `mode`, numbered from `first`.
fn master(genisoimage: &mut Command, contents: &[&Path], track: &Path, first: usize, mode: u8) -> Result<()> {
    let iso = track.with_extension("iso");
    run(genisoimage.args(["-iso-level", "2", "-no-pad", "-o"]).arg(&iso).args(contents))?;
    let mut data = BufReader::new(fs::File::open(&iso)?);
    let mut out = BufWriter::new(fs::File::create(track)?);
    for address in (first + 150..).take(iso.metadata()?.len() as usize / USER) {
        let time = [address / 4500, address / 75 % 60, address % 75].map(|part| (part / 10 * 16 + part % 10) as u8);
        let subheader: &[u8] = if mode == 2 { &[0, 0, 8, 0, 0, 0, 8, 0] } else { &[] };
        let mut raw = [&SYNC[..], &time, &[mode], subheader].concat();
        data.by_ref().take(USER as u64).read_to_end(&mut raw)?;
        raw.resize(RAW, 0);
        sector::seal(&mut raw);
        out.write_all(&raw)?;
    }
    out.flush()?;
    Ok(fs::remove_file(iso)?)
}
