//! CUE sheets, with the remarks that Redump adds for GD-ROMs and sessions.

use super::sheet::{Listed, ListedTrack, Position, bad_line};
use super::text::{first_word, lines, name_and_last_word};
use crate::error::Result;
use crate::media::disc::HIGH_DENSITY;
use crate::media::disc::sector::{HEADERLESS, Layout, Mode, RAW, USER};

pub(super) fn is_cue(text: &str) -> bool {
    let has = |keyword: &str| lines(text).any(|(_, line)| first_word(line).0.eq_ignore_ascii_case(keyword));
    has("FILE") && has("TRACK")
}

/// Whether it is the sheet of a soundtrack, say, with no data track.
pub(super) fn is_music(text: &str) -> bool {
    parse(text).is_ok_and(|files| files.iter().flat_map(|file| &file.tracks).all(|track| !track.layout.is_data()))
}

pub(super) fn parse(text: &str) -> Result<Vec<Listed>> {
    let mut sheet = Sheet { files: Vec::new(), next: Position::After(0), indices: 0 };
    for (number, line) in lines(text) {
        let (keyword, rest) = first_word(line);
        let (done, expected) = match keyword.to_ascii_uppercase().as_str() {
            "FILE" => (sheet.file(rest), "a file name"),
            "TRACK" => (sheet.track(rest), "a number and a type such as `01 MODE2/2352`, after a FILE line,"),
            "INDEX" => (sheet.index(rest), "a number and a time such as `01 00:00:00`, after a TRACK line,"),
            "PREGAP" => (sheet.pregap(rest), "a time such as `00:02:00`, after a TRACK line,"),
            "POSTGAP" => (time(rest).map(|gap| sheet.next = Position::After(gap)), "a time such as `00:02:00`"),
            "REM" => (Some(sheet.remark(&rest.to_ascii_uppercase())).map(|next| sheet.next = next), ""),
            _ => continue,
        };
        done.ok_or_else(|| bad_line(number, expected))?;
    }
    Ok(sheet.files)
}

struct Sheet {
    files: Vec<Listed>,
    /// Where the next track will start.
    next: Position,
    /// One more than the last index of the present track.
    indices: u32,
}

impl Sheet {
    fn file(&mut self, rest: &str) -> Option<()> {
        let is_type = |word: &str| word.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let name = Some(name_and_last_word(rest, is_type).0).filter(|name| !name.is_empty())?;
        if self.files.last().is_some_and(|file| file.name == name) {
            return Some(());
        }
        // Some rippers leave a track's pregap at the end of the file before.
        let split = if self.indices == 1 { self.files.last_mut().and_then(|file| file.tracks.pop()) } else { None };
        let tracks = split.map(|track| ListedTrack { first: 0, ..track }).into_iter().collect();
        self.files.push(Listed { name: name.to_owned(), offset: 0, tracks });
        Some(())
    }

    fn track(&mut self, rest: &str) -> Option<()> {
        let (number, rest) = first_word(rest);
        let (number, layout) = (number.parse().ok()?, layout(&first_word(rest).0.to_ascii_uppercase())?);
        let position = std::mem::replace(&mut self.next, Position::After(0));
        self.files.last_mut()?.tracks.push(ListedTrack { number, layout, first: 0, pregap: 0, position });
        self.indices = 0;
        Some(())
    }

    fn index(&mut self, rest: &str) -> Option<()> {
        let (index, rest) = first_word(rest);
        let (index, sector) = (index.parse::<u8>().ok()?, time(rest)?);
        let track = self.files.last_mut()?.tracks.last_mut()?;
        match (index, self.indices) {
            (0 | 1, 0) => track.first = sector,
            (1, _) => track.pregap = sector.saturating_sub(track.first),
            _ => {}
        }
        self.indices = u32::from(index) + 1;
        Some(())
    }

    fn pregap(&mut self, rest: &str) -> Option<()> {
        let gap = time(rest)?;
        if let Position::After(before) = &mut self.files.last_mut()?.tracks.last_mut()?.position {
            *before = before.saturating_add(gap);
        }
        Some(())
    }

    fn remark(&self, remark: &str) -> Position {
        match first_word(remark) {
            ("HIGH-DENSITY", _) => Position::At(HIGH_DENSITY),
            ("SESSION", number) if number.parse::<u8>().is_ok_and(|number| number > 1) => Position::NewSession,
            _ => self.next,
        }
    }
}

fn layout(name: &str) -> Option<Layout> {
    let (mode, stride) = match name.split_once('/') {
        None if name == "AUDIO" => (Mode::Audio, RAW),
        None if name == "CDG" => (Mode::Audio, RAW + 96),
        Some(("MODE1", stride)) => (Mode::One, stride.parse().ok()?),
        Some(("MODE2" | "CDI", stride)) => (Mode::Two, stride.parse().ok()?),
        _ => return None,
    };
    [USER, HEADERLESS, RAW, RAW + 16, RAW + 96].contains(&stride).then_some(Layout { mode, stride })
}

/// Minutes, seconds and frames as a count of sectors.
fn time(text: &str) -> Option<u32> {
    let parts: Option<Vec<u16>> = first_word(text).0.split(':').map(|part| part.parse().ok()).collect();
    let [minutes, seconds, frames] = <[u16; 3]>::try_from(parts?).ok()?.map(u32::from);
    Some((minutes * 60 + seconds) * 75 + frames)
}
