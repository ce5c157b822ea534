//! Speed and memory of the whole command, beside floors measured in the same run. `docs/performance.md` has the method.
//!
//!     FIGURINE_SAMPLES=DIR cargo bench
//!
//! It runs on Linux, and needs `genisoimage`, `chdman`, `curl` and GNU `time`.

mod measure;
mod media;
mod workloads;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;

use measure::Medians;
use workloads::Workloads;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

const ENEMIES: usize = 370;

fn main() -> Result<()> {
    let samples = std::env::var_os("FIGURINE_SAMPLES").ok_or("FIGURINE_SAMPLES must name the samples folder")?;
    let folder = tempfile::tempdir()?;
    let workloads = Workloads { samples: samples.into(), folder: folder.path().to_owned() };
    let out = folder.path().join("out");

    for name in ["ENEMY020.LZS", "CLOUD.LZS"] {
        let model = workloads.samples.join("ff7").join(name);
        let nothing = || measure::run(&mut Command::new("/bin/true"));
        let Medians([export, floor]) = Medians::of(201, &out, [&|| export(&model, &out), &nothing])?;
        println!("{name} alone: {export:.2} ms as a whole process, where `true` takes {floor:.2} ms.");
    }

    println!(
        "\n| Export of | Models | In, MB | Out, MB | Time, ms | Floor, ms | Ratio | Peak, MB |\n|---|--:|--:|--:|--:|--:|--:|--:|"
    );
    let mut growth = Vec::new();
    let mut images = Vec::new();
    for scale in [1, 10] {
        let enemies = workloads.enemies(ENEMIES * scale)?;
        let image = media::playstation_disc(&enemies, "SCUS_941.63")?;
        let chd = media::chd(&image)?;
        growth.push([
            against_copy("FF7 folder", &enemies, &out)?,
            against_copy("FF7 BIN/CUE", &image, &out)?,
            row("FF7 CHD", &chd, &out, &|| media::unpack_hunks(&chd))?,
            against_copy("Crash levels", &workloads.levels(scale)?, &out)?,
        ]);
        images.push(image);
    }
    let ratios: Vec<String> = growth[0].iter().zip(growth[1]).map(|(one, ten)| format!("{:.1}", ten / one)).collect();
    println!("\nTen times the work takes, in the table's order: {} times as long.", ratios.join(", "));

    println!(
        "The viewer's first thumbnails of the {ENEMIES}-model image: {:.0} ms.",
        measure::first_thumbnails(&images[0])?
    );

    println!("\n| Image | Size, MB | `list` reads, MB | Peak of `export`, MB |\n|---|--:|--:|--:|");
    full_size("PlayStation CD", &workloads.full_cd(ENEMIES)?, &out)?;
    full_size("GD-ROM", &workloads.full_gd_rom()?, &out)
}

fn figurine() -> Command {
    Command::new(env!("CARGO_BIN_EXE_figurine"))
}

fn export_command(input: &Path, out: &Path) -> Command {
    let mut command = figurine();
    command.arg("export").arg(input).arg("-o").arg(out);
    command
}

fn export(input: &Path, out: &Path) -> Result<()> {
    measure::run(&mut export_command(input, out))
}

/// The floor is `cp -r` of the input and of the export's own output.
fn against_copy(name: &str, input: &Path, out: &Path) -> Result<f64> {
    let exported = out.with_file_name("exported");
    measure::clear(&exported)?;
    export(input, &exported)?;
    let copy = || {
        std::fs::create_dir(out)?;
        measure::run(Command::new("cp").arg("-r").arg(input).arg(&exported).arg(out))
    };
    row(name, input, out, &copy)
}

/// Prints one line of the table, and returns the export's time.
fn row(name: &str, input: &Path, out: &Path, floor: &dyn Fn() -> Result<()>) -> Result<f64> {
    let Medians([time, floor]) = Medians::of(9, out, [&|| export(input, out), floor])?;
    let peak = measure::peak_megabytes(&export_command(input, out), out)?;
    let manifest: serde_json::Value = serde_json::from_slice(&std::fs::read(out.join("manifest.json"))?)?;
    let models = manifest["models"].as_array().map_or(0, Vec::len);
    let [read, written] = [megabytes(input)?, megabytes(out)?];
    println!(
        "| {name} | {models} | {read:.1} | {written:.1} | {time:.0} | {floor:.0} | {:.2} | {peak:.0} |",
        time / floor
    );
    Ok(time)
}

fn full_size(name: &str, image: &Path, out: &Path) -> Result<()> {
    let read = measure::megabytes_read(figurine().arg("list").arg(image))?;
    let peak = measure::peak_megabytes(&export_command(image, out), out)?;
    println!("| {name} | {:.0} | {read:.1} | {peak:.0} |", megabytes(image)?);
    measure::clear(image)
}

fn megabytes(path: &Path) -> Result<f64> {
    if path.is_file() {
        return Ok(path.metadata()?.len() as f64 / 1e6);
    }
    let entries: Vec<PathBuf> = path.read_dir()?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    entries.iter().map(|entry| megabytes(entry)).sum()
}
