//! The files of a disc's copy: its tracks unpacked and patched, a sheet, a patch and the sidecars.

use super::overlay::Overlay;
use super::ppf;
use super::sectors::Rewritten;
use super::sheet::Sheet;
use crate::media::disc::{Console, HIGH_DENSITY};
use crate::media::image::Format;
use crate::media::{Disc, File, path};
use crate::output::portable;

/// What the files are to be called, where they are not to keep their names.
#[derive(Default, Clone)]
pub(super) struct Naming {
    pub stem: Option<String>,
    /// Of the sheet or of the only track: the file that the user asked for.
    pub extension: Option<String>,
}

/// The files, all in `folder`. The first is the one to open.
pub(super) fn files(disc: &Disc, sectors: &[Rewritten], folder: &str, naming: &Naming) -> Vec<File> {
    let stem = naming.stem.clone().unwrap_or_else(|| portable(&disc.storage.stem));
    let beside = |extension: &str| path::join(folder, &format!("{stem}.{extension}"));
    let tracks: Vec<_> =
        (0..disc.tracks().len()).map(|at| (&disc.tracks()[at], track_name(disc, at, naming))).collect();
    let mut files = Vec::new();
    if let Some(sheet) = sheet(disc, naming) {
        files.push(File::in_memory(beside(sheet.extension()), sheet.text(&tracks, is_gd_rom(disc)).into_bytes()));
    }
    for (track, name) in tracks.chunk_by(|a, b| a.0.file == b.0.file).map(|sharing| &sharing[0]) {
        let own = sectors.iter().filter(|sector| sector.file == track.file);
        let patched = Overlay::new(&track.file, own.map(|sector| (sector.position, sector.new.clone())).collect());
        files.push(patched.into_file().moved(path::join(folder, name)));
    }
    if let ([only], [_, ..]) = (disc.tracks(), sectors) {
        files.push(File::in_memory(beside("ppf"), ppf::patch(&only.file, &disc.identity.to_string(), sectors)));
    }
    files.extend(disc.storage.sidecars.iter().map(|sidecar| sidecar.moved(beside(&sidecar.extension()))));
    files
}

fn is_gd_rom(disc: &Disc) -> bool {
    disc.identity.console == Some(Console::Dreamcast) && disc.tracks().iter().any(|track| track.start == HIGH_DENSITY)
}

/// None for an image that no sheet can describe, which is copied in its own format.
fn sheet(disc: &Disc, naming: &Naming) -> Option<Sheet> {
    let prefers_gdi = match naming.extension.as_deref().map(str::to_ascii_lowercase).as_deref() {
        Some("cue") => false,
        Some("gdi") => true,
        _ => is_gd_rom(disc) && disc.storage.format != Format::Cue,
    };
    let choices = if prefers_gdi { [Sheet::Gdi, Sheet::Cue] } else { [Sheet::Cue, Sheet::Gdi] };
    let is_possible = |sheet: &Sheet| sheet.can_describe(disc.tracks()) && (*sheet == Sheet::Cue || is_gd_rom(disc));
    choices.into_iter().find(is_possible).filter(|_| disc.storage.format != Format::Cdi)
}

/// The name of the file of the track at `index`.
fn track_name(disc: &Disc, index: usize, naming: &Naming) -> String {
    let file = &disc.tracks()[index].file;
    let Some(stem) = &naming.stem else { return portable(file.name()) };
    let own = Some(portable(&file.extension())).filter(|own| own != "_").unwrap_or("bin".into());
    let first = disc.tracks().iter().find(|track| track.file == *file).map_or(0, |track| track.number);
    if disc.tracks().iter().any(|track| track.file != *file) {
        return format!("{stem} (Track {first}).{own}");
    }
    let is_sheet = |extension: &&String| matches!(extension.to_ascii_lowercase().as_str(), "cue" | "gdi");
    format!("{stem}.{}", naming.extension.as_ref().filter(|asked| !is_sheet(asked)).unwrap_or(&own))
}
