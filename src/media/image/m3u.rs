//! M3U playlists: the discs of one game, a path to a line.

use super::locate::Locator;
use super::sheet::missing_file;
use super::text::{self, lines, unquoted};
use crate::error::Result;
use crate::limits;
use crate::media::File;
use crate::media::tree::Tree;

const IMAGES: [&str; 9] = ["cue", "gdi", "chd", "iso", "pbp", "cdi", "ccd", "mds", "ecm"];
/// Lists of a game's own files have these too, so they count only in a file that is named as a playlist.
const PERHAPS_IMAGES: [&str; 4] = ["bin", "img", "mdf", "zip"];

pub(super) fn is_playlist(text: &str, extension: &str) -> bool {
    let ends_in = |name: &str, kinds: &[&str]| {
        name.rsplit_once('.').is_some_and(|(_, ending)| kinds.contains(&ending.to_ascii_lowercase().as_str()))
    };
    if matches!(extension, "m3u" | "m3u8") {
        return names(text).any(|name| ends_in(name, &IMAGES) || ends_in(name, &PERHAPS_IMAGES));
    }
    // Notes that merely list some images are no input, unless nothing else could be meant.
    !matches!(extension, "txt" | "md" | "log" | "lst" | "nfo" | "md5" | "sha1" | "sha256")
        && names(text).next().is_some()
        && names(text).all(|name| ends_in(name, &IMAGES))
}

/// Each file that `playlist` names, or why it cannot be had.
pub(in crate::media) fn entries(playlist: &File, tree: &Tree) -> Result<Vec<Result<File>>> {
    let locator = Locator::new(playlist, tree);
    let locate = |name: &str| locator.named(name).ok_or_else(|| missing_file(&text::printable(name)));
    let mut readings = Vec::new();
    for text in text::read(playlist)? {
        limits::PLAYLIST.check(names(&text).count())?;
        readings.push(names(&text).map(locate).collect::<Vec<_>>());
    }
    let missing = |files: &Vec<Result<File>>| files.iter().filter(|file| file.is_err()).count();
    Ok(readings.into_iter().min_by_key(missing).unwrap_or_default())
}

/// RetroArch lets a label follow a bar.
fn names(text: &str) -> impl Iterator<Item = &str> {
    let entries = lines(text).map(|(_, line)| line).filter(|line| !line.starts_with('#'));
    entries.map(|line| unquoted(line.split('|').next().unwrap_or(line)))
}
