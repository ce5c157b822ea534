//! What CUE and GDI sheets share: from a list of files and tracks to the tracks that are really there.

use super::locate::Locator;
use super::{Format, Image, Surroundings, bare, ecm, text};
use crate::error::{Context, Error, Result};
use crate::limits;
use crate::media::File;
use crate::media::disc::sector::{Layout, Mode, RAW};
use crate::media::disc::{HIGH_DENSITY, Track};

/// The sectors from the end of one session to the first track of the next, which are not stored.
const BETWEEN_SESSIONS: u32 = 11400;

/// A file that a sheet names, with its tracks. There is at least one.
pub(super) struct Listed {
    pub name: String,
    /// The bytes before its first sector.
    pub offset: u64,
    pub tracks: Vec<ListedTrack>,
}

pub(super) struct ListedTrack {
    pub number: u8,
    pub layout: Layout,
    /// Its first stored sector, counted from the start of the file.
    pub first: u32,
    /// How many of its stored sectors come before index 1.
    pub pregap: u32,
    pub position: Position,
}

/// Where a track starts on the disc.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    At(u32),
    /// After the track before it, and this many sectors that are not stored.
    After(u32),
    NewSession,
}

pub(super) fn read(
    format: Format,
    sheet: &File,
    around: Surroundings,
    parse: fn(&str) -> Result<Vec<Listed>>,
) -> Result<Image> {
    let locator = Locator::new(sheet, around.tree);
    let readings: Result<Vec<_>> = text::read(sheet)?.iter().map(|text| parse(text).and_then(checked)).collect();
    let missing = |listed: &Vec<Listed>| listed.iter().filter(|file| locator.named(&file.name).is_none()).count();
    let listed = readings?.into_iter().min_by_key(missing).unwrap_or_default();
    let tracks = || listed.iter().flat_map(|file| &file.tracks).filter(|track| track.layout.is_data());
    // Not every sheet of a GD-ROM marks its high-density area.
    let third = tracks().find(|track| track.number == 3 && track.layout.mode == Mode::One);
    let game = tracks().find(|track| track.position == Position::At(HIGH_DENSITY)).or(third).or(tracks().next());
    let mut image = Image::new(format, sheet, Vec::new());
    for entry in &listed {
        let (name, number) = (text::printable(&entry.name), entry.tracks[0].number);
        let named = locator.named(&entry.name);
        let file = named.clone().or_else(|| locator.substitute((listed.len() > 1).then_some(number)));
        let is_game = entry.tracks.iter().any(|track| game.is_some_and(|game| std::ptr::eq(game, track)));
        match file.or_else(|| (is_game && number == 1).then(|| locator.unnumbered())?) {
            Some(file) => {
                if named.is_none() {
                    image.warnings.push(format!("\"{name}\" is missing, so \"{}\" is read instead", file.name()));
                }
                image.add(&file, entry)?;
            }
            None if is_game => return Err(missing_file(&name)),
            None => image.warnings.push(format!("\"{name}\" is missing, so track {number} is left out")),
        }
    }
    Ok(image)
}

/// The image that a CloneCD or Alcohol file describes. Its sectors say all that is needed.
pub(super) fn described(format: Format, sheet: &File, extension: &str, around: Surroundings) -> Result<Image> {
    let name = format!("{}.{extension}", sheet.stem());
    let file = Locator::new(sheet, around.tree).named(&name).ok_or_else(|| missing_file(&name))?;
    let mut image = Image::new(format, sheet, bare::tracks(&plain(&file)?)?);
    image.storage.parts.push(file);
    Ok(image)
}

fn checked(mut listed: Vec<Listed>) -> Result<Vec<Listed>> {
    listed.retain(|file| !file.tracks.is_empty());
    if limits::TRACKS.check(listed.iter().map(|file| file.tracks.len()).sum())? == 0 {
        return Err(Error::malformed("the sheet lists no tracks").advise("Open the image's BIN file instead"));
    }
    Ok(listed)
}

/// A line that cannot be understood.
pub(super) fn bad_line(number: usize, expected: &str) -> Error {
    let error = Error::malformed(format!("{expected} is expected")).within(format!("line {number}"));
    error.advise("Correct the sheet, or open the image's BIN file instead")
}

pub(super) fn missing_file(name: &str) -> Error {
    Error::malformed(format!("it names \"{name}\", which is missing"))
        .advise("Put that file in the same folder, or correct the name in a text editor")
}

fn plain(file: &File) -> Result<File> {
    if file.head().starts_with(ecm::SIGNATURE) { ecm::unpack(file).in_file(file) } else { Ok(file.clone()) }
}

impl Image {
    fn add(&mut self, stored: &File, listed: &Listed) -> Result<()> {
        let known = self.storage.parts.iter().position(|part| part.path() == stored.path());
        if known.is_some() {
            return Err(Error::malformed(format!("it names \"{}\" twice", stored.name()))
                .advise("Correct the sheet, or open the image's BIN file instead"));
        }
        self.storage.parts.push(stored.clone());
        let file = plain(stored)?;
        // Where the sheet and the bytes disagree, the bytes are right.
        let mut offset = match listed.tracks[..] {
            // The file may start with a pregap that the sheet does not mention.
            [ListedTrack { layout, first: 0, pregap: 0, .. }] if layout.is_data() && listed.offset == 0 => {
                bare::track(&file).map_or(0, |track| track.offset)
            }
            _ => listed.offset,
        };
        let found = listed.tracks[0].layout.is_data().then(|| bare::layout_at(&file, offset)).flatten();
        for (index, entry) in listed.tracks.iter().enumerate() {
            let layout = match found {
                Some(found) if index == 0 => found,
                Some(found) if found.stride > RAW => Layout { stride: found.stride, ..entry.layout },
                _ => entry.layout,
            };
            // Whatever comes before the first track's first index is its pregap too.
            let first = if index == 0 { 0 } else { entry.first };
            let mut track = Track { number: entry.number, ..Track::filling(&file, offset, layout) };
            if let Some(next) = listed.tracks.get(index + 1) {
                track.sectors = track.sectors.min(next.first.saturating_sub(first));
            }
            offset = offset.saturating_add(u64::from(track.sectors) * layout.stride as u64);
            track = track.with_pregap((entry.first - first).saturating_add(entry.pregap));
            track.start = self.start_of(entry.position, track.pregap);
            self.tracks.push(track.believing_header());
        }
        if offset < file.len() && self.tracks.last().is_some_and(|track| track.layout.is_data()) {
            self.warnings.push(format!("\"{}\" ends in the middle of a sector, which is left out", stored.name()));
        }
        Ok(())
    }

    fn start_of(&self, position: Position, pregap: u32) -> u32 {
        match (position, self.tracks.last().map(|track| track.range().end)) {
            (Position::At(start), _) => start,
            (_, None) => 0,
            (Position::After(gap), Some(end)) => end.saturating_add(gap).saturating_add(pregap),
            (Position::NewSession, Some(end)) => end.saturating_add(BETWEEN_SESSIONS),
        }
    }
}
