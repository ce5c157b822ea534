//! Finds the files that a sheet names, however stale its names. It never looks above the sheet's own folder.

use std::cell::OnceCell;

use super::{Container, Format, text};
use crate::media::tree::Tree;
use crate::media::{File, path};

pub(super) struct Locator<'a> {
    sheet: &'a File,
    tree: &'a Tree,
    siblings: Vec<File>,
    /// What the other sheets in the folder say, read only if a file is missing.
    others: OnceCell<String>,
}

impl<'a> Locator<'a> {
    pub fn new(sheet: &'a File, tree: &'a Tree) -> Self {
        let siblings = tree.list(sheet.folder()).into_iter().filter(|file| file.path() != sheet.path()).collect();
        Self { sheet, tree, siblings, others: OnceCell::new() }
    }

    /// The file called `name`: where the name says if that is below the sheet, and otherwise beside the sheet.
    pub fn named(&self, name: &str) -> Option<File> {
        let parts: Vec<&str> = path::parts(name).collect();
        let (last, folders) = parts.split_last()?;
        let below = (!folders.is_empty() && path::stays_inside(name))
            .then(|| called(&self.tree.list(&path::join(self.sheet.folder(), &folders.join("/"))), last));
        below.flatten().or_else(|| called(&self.siblings, last))
    }

    /// What a missing file was renamed to, if only one file can be it. `track` is given if the sheet has several.
    pub fn substitute(&self, track: Option<u8>) -> Option<File> {
        let fits = |file: &&File| match track {
            Some(_) => track_number(file.name()) == track,
            None => matches!(Container::of(file), Some(Container::Image(Format::Bare | Format::Ecm))),
        };
        let stem = self.sheet.stem().to_lowercase();
        let has_stem = |file: &&File| {
            let name = file.name().to_lowercase();
            let rest = name.strip_prefix(&stem).map(|rest| rest.trim_start_matches([' ', '(', '_', '-']));
            rest.is_some_and(|rest| rest.starts_with(if track.is_some() { "track" } else { "." }))
        };
        let is_free = |file: &&File| {
            !mentions(self.others.get_or_init(|| sheets(&self.siblings).map(lower_case).collect()), file)
        };
        only(self.siblings.iter().filter(has_stem).filter(fits))
            .or_else(|| only(self.siblings.iter().filter(fits).filter(is_free)))
    }

    /// The same for a CD's data track, which may have lost its number when the audio tracks were thrown away.
    pub fn unnumbered(&self) -> Option<File> {
        let is_other_track =
            |file: &File| track_number(file.name()).is_some() || mentions(&lower_case(self.sheet), file);
        self.substitute(None).filter(|file| !is_other_track(file))
    }
}

/// The sheet beside `image` that names it: it knows the disc's other tracks.
pub(in crate::media) fn sheet_naming(image: &File, tree: &Tree) -> Option<File> {
    sheets(&tree.list(image.folder())).find(|sheet| mentions(&lower_case(sheet), image)).cloned()
}

fn sheets(files: &[File]) -> impl Iterator<Item = &File> {
    files.iter().filter(|file| matches!(file.extension().as_str(), "cue" | "gdi"))
}

/// Every reading of `sheet`.
fn lower_case(sheet: &File) -> String {
    text::read(sheet).unwrap_or_default().concat().to_lowercase()
}

fn mentions(text: &str, file: &File) -> bool {
    let name = file.name().to_lowercase();
    let name = name.strip_suffix(".ecm").unwrap_or(&name);
    let starts_name = |before: &str| before.ends_with(['"', ' ', '\t', '/', '\\']);
    text.match_indices(name).any(|(at, _)| starts_name(&text[..at]))
}

fn called(files: &[File], name: &str) -> Option<File> {
    let in_any_case = |name: String| only(files.iter().filter(|file| file.name().to_lowercase() == name));
    let exact = files.iter().find(|file| file.name() == name).cloned();
    exact.or_else(|| in_any_case(name.to_lowercase())).or_else(|| in_any_case(name.to_lowercase() + ".ecm"))
}

fn only<'a>(mut files: impl Iterator<Item = &'a File>) -> Option<File> {
    files.next().filter(|_| files.next().is_none()).cloned()
}

/// The number in `Game (Track 2).bin` or `track02.raw`.
fn track_number(name: &str) -> Option<u8> {
    let name = name.to_ascii_lowercase();
    let after = name.rsplit_once("track")?.1.trim_start_matches([' ', '_']);
    after.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}
