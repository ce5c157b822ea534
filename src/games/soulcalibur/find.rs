//! From volumes to characters: `HUMAN.DAT`, and what extractors make of it.

use std::ops::Range;

use super::asset::{Fighter, Home};
use super::layout::{self, Layout, Recognised};
use super::raw::{Archive, BLOCK_BYTES};
use super::table::Table;
use super::{ID, names};
use crate::error::Error;
use crate::games::{Findings, Found, Kind};
use crate::limits;
use crate::media::{File, Volume};

const CHARACTERS: &str = "HUMAN.DAT";
/// The disc's other large files, some of which have the same kind of table.
const OTHER_ARCHIVES: [&str; 5] = ["STAGE", "CDATA", "CINIT", "ENBU", "HOPEN"];
const ARCADE: &str = "a model of the arcade SoulCalibur, whose format differs; only the Dreamcast version is supported";
const REPORT: &str = "If the copy is sound, please report this, with the output of `figurine check --json`";

pub(super) fn find(volumes: &[Volume], findings: &mut Findings) {
    for volume in volumes {
        match volume.game() {
            Some(ID) => on_disc(volume, findings),
            Some(_) => {}
            None => volume.files.iter().for_each(|file| loose(volume, file, findings)),
        }
    }
}

fn on_disc(volume: &Volume, findings: &mut Findings) {
    if let Some(file) = volume.files.iter().find(|file| is_named_as_characters(file)) {
        return archive(file, findings);
    }
    let mut files: Vec<&File> = volume.files.iter().collect();
    files.sort_by_key(|file| std::cmp::Reverse(file.len()));
    let largest: Vec<String> = files.iter().take(8).map(|file| format!("{file:?}")).collect();
    let cause = format!(
        "this SoulCalibur disc has no {CHARACTERS}; the largest of its {} files are: {}",
        files.len(),
        largest.join(", ")
    );
    findings.failed.push((volume.name.clone(), Error::unsupported(cause).in_file(&volume.name).advise(REPORT)));
}

fn is_named_as_characters(file: &File) -> bool {
    file.name().eq_ignore_ascii_case(CHARACTERS)
}

fn loose(volume: &Volume, file: &File, findings: &mut Findings) {
    if findings.is_claimed(file) {
        return;
    }
    match layout::recognise(file) {
        Recognised::Model(layout) => {
            let companion = layout.textures.is_empty().then(|| texture_block_beside(volume, file)).flatten();
            [file].into_iter().chain(companion).for_each(|file| findings.claim(file));
            let fighter = Fighter { companion: companion.cloned(), ..Fighter::new(file.clone(), layout, Home::Loose) };
            let name = (file.name() == super::demo::FILE).then(|| "Demo".to_owned());
            findings.models.push(found(file.stem().to_owned(), name, fighter));
        }
        Recognised::Arcade => findings.skip(file, ARCADE),
        Recognised::Other if is_named_as_characters(file) => archive(file, findings),
        Recognised::Other if Archive::starts(file.head()) => {
            // Only the characters' own archive is numbered by character, though it may have been renamed.
            let stem = file.stem().to_ascii_uppercase();
            let is_other = OTHER_ARCHIVES.contains(&stem.as_str()) || volume.beside(file).any(is_named_as_characters);
            if is_other && !stem.contains("HUMAN") {
                findings.skip(file, format!("a SoulCalibur archive, but the characters are in {CHARACTERS}"));
            } else {
                archive(file, findings);
            }
        }
        Recognised::Other => {}
    }
}

/// A texture block has nothing to be known by but its size, so its name must tie it to the model: `kilik.tex` or
/// `kilik_textures.bin` for `kilik.bin`, or `0001.bin` for `0000.bin`, as an extracted pack has them.
fn texture_block_beside<'a>(volume: &'a Volume, model: &'a File) -> Option<&'a File> {
    let number = |file: &File| file.name().split(|c: char| !c.is_ascii_digit()).next()?.parse::<u32>().ok();
    let closeness = |block: &File| match block.stem().strip_prefix(model.stem()) {
        Some("") => Some(0),
        Some(suffix) if suffix.to_ascii_lowercase().trim_start_matches(['_', '-', '.', ' ']).starts_with("tex") => {
            Some(1)
        }
        _ => ((number(model), number(block)) == (Some(0), Some(1))).then_some(2),
    };
    let blocks = volume.beside(model).filter(|&file| file != model && file.len() == BLOCK_BYTES as u64);
    blocks.filter_map(|block| Some((closeness(block)?, block))).min_by_key(|&(rank, _)| rank).map(|(_, block)| block)
}

fn archive(file: &File, findings: &mut Findings) {
    findings.claim(file);
    findings.archives.push((file.path().to_owned(), Box::new(Table(file.clone()))));
    let table = match Table(file.clone()).read() {
        Ok(table) => table,
        Err(error) => return scan(file, &error, findings),
    };
    let (before, mut others) = (findings.models.len(), Vec::new());
    let mut unreadable = Vec::new();
    for (entry, span) in table.spans() {
        match entry_of(file, entry, span) {
            Ok(Some(fighter)) => findings.models.push(fighter),
            Ok(None) => others.push(entry.to_string()),
            Err(error) => unreadable.push(error.within(format_args!("entry {entry}"))),
        }
    }
    if findings.models.len() == before {
        let cause = format!("none of its {} entries that hold data is a model", others.len());
        return scan(file, unreadable.first().unwrap_or(&Error::malformed(cause)), findings);
    }
    unreadable.into_iter().for_each(|error| findings.fail(file, error));
    if !others.is_empty() {
        findings.skip(file, format!("these entries are no character models: {}", others.join(", ")));
    }
}

fn entry_of(archive: &File, entry: usize, span: Range<u64>) -> Result<Option<Found>, Error> {
    // Of an archive that was cut short, the entry's start may still be there.
    let len = span.end.min(archive.len()).saturating_sub(span.start);
    let file = archive.slice(archive.path(), span.start, len.max(1))?;
    let Recognised::Model(layout) = layout::recognise(&file) else {
        return archive.read_range(span.end - 1, 1).map(|_| None);
    };
    let names::Character { key, name, guessed } = names::character(entry);
    let home = Home::Entry { archive: archive.clone(), number: entry, start: span.start };
    let warning = guessed.then(|| "its name is a guess, from its place in the archive".to_owned());
    Ok(Some(found(key, name, Fighter { warning, ..Fighter::new(file, layout, home) })))
}

/// The way in when the table is not what is expected, for the reason `why`. It finds models, but not who they are.
fn scan(archive: &File, why: &Error, findings: &mut Findings) {
    let open = |span: Range<u64>| -> Option<(u64, File, Layout)> {
        let file = archive.slice(archive.path(), span.start, span.end - span.start).ok()?;
        let Recognised::Model(layout) = layout::recognise(&file) else { return None };
        Some((span.start, file, layout))
    };
    let packs: Vec<_> = layout::scan(archive, limits::SOULCALIBUR_ENTRIES.max).into_iter().filter_map(open).collect();
    let why = why.brief();
    if packs.is_empty() {
        let cause = format!("no model is in its {} bytes, and its table is of no use ({why})", archive.len());
        return findings.fail(archive, Error::malformed(cause).advise(REPORT));
    }
    findings.warnings.push(format!(
        "{archive}: its table is of no use ({why}), so it was searched instead; the {} models found have no names",
        packs.len()
    ));
    for (start, file, layout) in packs {
        let key = format!("{}-{start:08x}", archive.stem().to_lowercase());
        let home = Home::Scanned { archive: archive.clone(), start };
        findings.models.push(found(key, None, Fighter::new(file, layout, home)));
    }
}

fn found(key: String, name: Option<String>, fighter: Fighter) -> Found {
    let sources = [&fighter.file].into_iter().chain(&fighter.companion).map(|file| file.path().to_owned()).collect();
    Found { game: ID, key, name, kind: Kind::Character, sources, asset: Box::new(fighter) }
}
