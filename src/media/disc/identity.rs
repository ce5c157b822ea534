//! Which disc this is. The structure counts for more than the serial, so that translations and mods still open.

use std::fmt;

use serde::Serialize;

use super::iso::{Descriptor, text};
use super::{HIGH_DENSITY, Tracks, releases};
use crate::bytes::peek;
use crate::media::File;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Identity {
    pub console: Option<Console>,
    /// The first part of its models' ids; or `crash1`, which is known only in order to be refused.
    pub game: Option<&'static str>,
    /// `SCUS-94163`, or a Dreamcast product number without its spaces and hyphens.
    pub serial: Option<String>,
    pub region: Option<Region>,
    /// Which of the game's discs, from 1.
    pub number: Option<u8>,
    /// The ISO 9660 volume id.
    pub label: String,
    /// The outer area of a GD-ROM alone, which bears the game's name but holds none of it.
    #[serde(skip)]
    pub is_low_density: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub(crate) enum Console {
    PlayStation,
    Dreamcast,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub(crate) enum Region {
    Japan,
    America,
    Europe,
}

impl Identity {
    pub fn is_pal(&self) -> bool {
        self.region == Some(Region::Europe)
    }

    pub(super) fn of(tracks: &Tracks, volume: &Descriptor, files: &[File]) -> Self {
        let file = |path: &str| files.iter().find(|file| file.path().eq_ignore_ascii_case(path));
        let boot_sector = tracks.sector(volume.start).ok().filter(|boot| boot.starts_with(b"SEGA SEGAKATANA"));
        let mut identity = match &boot_sector {
            Some(boot) => Self::dreamcast(boot),
            None => Self::playstation(&volume.system, file("SYSTEM.CNF")),
        };
        identity.label = volume.label.clone();
        identity.is_low_density = boot_sector.is_some()
            && volume.start < HIGH_DENSITY
            && files.iter().all(|file| file.extension() == "txt" || file.folder().eq_ignore_ascii_case("EXTRA"));
        let by_serial = identity.serial.as_deref().and_then(releases::by_serial).filter(|_| !identity.is_low_density);
        if let Some((game, number)) = by_structure(tracks, volume, file).or(by_serial) {
            let listed = by_serial.filter(|(listed, _)| *listed == game).and_then(|(_, number)| number);
            (identity.game, identity.number) = (Some(game), number.or(listed));
        }
        identity
    }

    fn playstation(system: &str, configuration: Option<&File>) -> Self {
        let serial = configuration.and_then(|file| boot_serial(&String::from_utf8_lossy(file.head())));
        let region = serial.as_ref().and_then(|serial| match serial.as_bytes()[2] {
            b'P' => Some(Region::Japan),
            b'U' => Some(Region::America),
            b'E' => Some(Region::Europe),
            _ => None,
        });
        let console = (serial.is_some() || system == "PLAYSTATION").then_some(Console::PlayStation);
        Self { console, serial, region, ..Self::default() }
    }

    fn dreamcast(boot: &[u8]) -> Self {
        let serial = Some(text(&boot[0x40..0x4A]).replace([' ', '-'], "")).filter(|serial| !serial.is_empty());
        // Conversions to CD are opened to all regions, which leaves only the letter in a third party's number.
        let letter =
            serial.as_deref().and_then(|serial| serial.strip_prefix('T')?.chars().find(char::is_ascii_uppercase));
        let region = match (text(&boot[0x30..0x38]).as_str(), letter) {
            (_, Some('M')) | ("J", None) => Some(Region::Japan),
            (_, Some('N')) | ("U", None) => Some(Region::America),
            (_, Some('D')) | ("E", None) => Some(Region::Europe),
            _ => None,
        };
        Self { console: Some(Console::Dreamcast), serial, region, ..Self::default() }
    }
}

/// The serial in a line such as `BOOT = cdrom:\SCUS_941.63;1`.
fn boot_serial(configuration: &str) -> Option<String> {
    let configuration = configuration.to_ascii_uppercase();
    let line = configuration.split(['\r', '\n']).find(|line| line.trim_start().starts_with("BOOT"))?;
    let name = line.rsplit([':', '\\', '/']).next()?.split([';', ' ', '\t', '\0']).find(|word| !word.is_empty())?;
    let code: String = name.chars().filter(char::is_ascii_alphanumeric).collect();
    let (letters, digits) = code.split_at_checked(4)?;
    let is_serial = letters.bytes().all(|byte| byte.is_ascii_uppercase())
        && digits.len() == 5
        && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_serial.then(|| format!("{letters}-{digits}"))
}

fn by_structure<'a>(
    tracks: &Tracks,
    volume: &Descriptor,
    file: impl Fn(&str) -> Option<&'a File>,
) -> Option<(&'static str, Option<u8>)> {
    if let Some(info) = file("MINT/DISKINFO.CNF").or_else(|| file("MINT/DISKNUM.CNF")) {
        return Some(("ff7", (1..=3).find(|number| info.head().starts_with(format!("DISK000{number}").as_bytes()))));
    }
    if let Some(number) = (1..=4).find(|number| file(&format!("FF8DISC{number}.IMG")).is_some()) {
        return Some(("ff8", Some(number)));
    }
    if volume.label == "CHRONOCROSS" {
        // Both Japanese discs boot the same file.
        let number = tracks.sector(37).ok().and_then(|user| peek::<u32>(&user, 0));
        return Some(("chrono-cross", number.filter(|number| matches!(number, 1 | 2)).map(|number| number as u8)));
    }
    file("FF8TRY.IMG").map(|_| ("ff8", None))
}

/// "Final Fantasy VII (SCUS-94163, disc 1)", or "a PlayStation disc (SLUS-00594)".
impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.game.and_then(releases::title).unwrap_or(match self.console {
            Some(Console::PlayStation) => "a PlayStation disc",
            Some(Console::Dreamcast) => "a Dreamcast disc",
            None => "a data disc",
        }))?;
        let name = self.serial.clone().or_else(|| (!self.label.is_empty()).then(|| self.label.clone()));
        let details: Vec<String> = name.into_iter().chain(self.number.map(|number| format!("disc {number}"))).collect();
        if details.is_empty() { Ok(()) } else { write!(f, " ({})", details.join(", ")) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn boot_lines_are_read_however_they_are_spelled() {
        for line in [
            "BOOT = cdrom:\\SCUS_941.63;1\r\nTCB = 4",
            "TCB=4\rboot=cdrom:scus_941.63",
            "BOOT\t=\tcdrom:\\\\EXE\\SCUS_941.63;1 argument",
        ] {
            assert_eq!(boot_serial(line).as_deref(), Some("SCUS-94163"), "{line}");
        }
        assert_eq!(boot_serial("BOOT = cdrom:\\PSX.EXE;1"), None);
    }
}
