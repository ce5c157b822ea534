//! GDI sheets: a count, then a line for each track of a GD-ROM.

use super::sheet::{Listed, ListedTrack, Position, bad_line};
use super::text::{first_word, lines, name_and_last_word};
use crate::error::Result;
use crate::media::disc::sector::{HEADERLESS, Layout, Mode, RAW, USER};

pub(super) fn is_gdi(text: &str) -> bool {
    let mut lines = lines(text).map(|(_, line)| line);
    lines.next().is_some_and(|count| count.parse::<u8>().is_ok()) && lines.next().and_then(track).is_some()
}

/// The count is not needed, so it may be wrong; and a line that starts with no number is taken for a comment.
pub(super) fn parse(text: &str) -> Result<Vec<Listed>> {
    let is_track = |line: &str| line.starts_with(|c: char| c.is_ascii_digit()) && !first_word(line).1.is_empty();
    let expected = "a track such as `3 45000 4 2352 track03.bin 0`";
    let tracks = lines(text).filter(|(_, line)| is_track(line));
    tracks.map(|(number, line)| track(line).ok_or_else(|| bad_line(number, expected))).collect()
}

fn track(mut line: &str) -> Option<Listed> {
    let mut field = || {
        let (word, rest) = first_word(line);
        line = rest;
        word.parse::<u32>().ok()
    };
    let (number, start, control, stride) = (field()?.try_into().ok()?, field()?, field()?, field()? as usize);
    let mode = if control & 4 == 0 { Mode::Audio } else { Mode::One };
    let layout = [USER, HEADERLESS, RAW].contains(&stride).then_some(Layout { mode, stride })?;
    let (name, offset) = name_and_last_word(line, |word| word.parse::<i64>().is_ok());
    let tracks = vec![ListedTrack { number, layout, first: 0, pregap: 0, position: Position::At(start) }];
    let offset = offset.parse::<u32>().unwrap_or_default().into();
    (!name.is_empty()).then(|| Listed { name: name.to_owned(), offset, tracks })
}
