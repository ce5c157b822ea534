//! CUE and GDI sheets for tracks. Each track comes with the name of its file.

use crate::media::disc::sector::RAW;
use crate::media::disc::{HIGH_DENSITY, Track};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sheet {
    Cue,
    Gdi,
}

impl Sheet {
    pub fn extension(self) -> &'static str {
        if self == Self::Cue { "cue" } else { "gdi" }
    }

    /// Neither knows of subchannel data. A GDI needs a file for each track, and a CUE one with no header.
    pub fn can_describe(self, tracks: &[Track]) -> bool {
        let fits = |(index, track): (usize, &Track)| {
            let starts_file = index == 0 || tracks[index - 1].file != track.file;
            track.layout.stride <= RAW
                && if self == Self::Gdi { starts_file } else { !starts_file || track.offset == 0 }
        };
        tracks.iter().enumerate().all(fits)
    }

    pub fn text(self, tracks: &[(&Track, String)], is_gd_rom: bool) -> String {
        let lines = if self == Self::Cue { cue(tracks, is_gd_rom) } else { gdi(tracks) };
        lines.join("\r\n") + "\r\n"
    }
}

fn cue(tracks: &[(&Track, String)], is_gd_rom: bool) -> Vec<String> {
    let mut lines = Vec::new();
    let mut before: Option<&Track> = None;
    let mut in_file = 0u32;
    for (track, name) in tracks {
        let starts_area = is_gd_rom && (track.start == HIGH_DENSITY || before.is_none());
        if starts_area {
            lines.push(format!("REM {}-DENSITY AREA", if track.start < HIGH_DENSITY { "SINGLE" } else { "HIGH" }));
        }
        if before.is_none_or(|before| before.file != track.file) {
            lines.push(format!("FILE \"{name}\" {}", file_type(track)));
            in_file = 0;
        }
        lines.push(format!("  TRACK {:02} {}", number(track), track.layout));
        let gap = before.map_or(0, |before| track.range().start.saturating_sub(before.range().end));
        if gap > 0 && !starts_area {
            lines.push(format!("    PREGAP {}", time(gap)));
        }
        if track.pregap > 0 {
            lines.push(format!("    INDEX 00 {}", time(in_file)));
        }
        lines.push(format!("    INDEX 01 {}", time(in_file.saturating_add(track.pregap))));
        in_file = in_file.saturating_add(track.pregap).saturating_add(track.sectors);
        before = Some(track);
    }
    lines
}

fn gdi(tracks: &[(&Track, String)]) -> Vec<String> {
    let line = |(track, name): &(&Track, String)| {
        let name = if name.contains(' ') { format!("\"{name}\"") } else { name.clone() };
        let control = if track.layout.is_data() { 4 } else { 0 };
        // A GDI has no pregaps, so one that is stored counts as the start of its track.
        format!("{} {} {control} {} {name} {}", number(track), track.range().start, track.layout.stride, track.offset)
    };
    [tracks.len().to_string()].into_iter().chain(tracks.iter().map(line)).collect()
}

/// A high-density track that came alone is still the third.
fn number(track: &Track) -> u8 {
    if track.start == HIGH_DENSITY { track.number.max(3) } else { track.number }
}

fn file_type(track: &Track) -> &'static str {
    match track.file.extension().as_str() {
        "wav" | "flac" | "ape" => "WAVE",
        "mp3" => "MP3",
        _ => "BINARY",
    }
}

fn time(sectors: u32) -> String {
    format!("{:02}:{:02}:{:02}", sectors / 4500, sectors / 75 % 60, sectors % 75)
}
