//! MAME's CHD. The `chd` crate unpacks hunks; where the tracks lie in them is worked out here.

mod hunks;

use std::sync::Arc;

use self::hunks::{FRAME, Hunks};
use super::blocks::{Blocks, Cache};
use crate::error::{Error, Result};
use crate::limits;
use crate::media::disc::Track;
use crate::media::disc::sector::{HEADERLESS, Layout, Mode, RAW, USER};
use crate::media::file::Source;
use crate::media::{File, path};

pub(super) const SIGNATURE: &[u8] = b"MComprHD";

pub(super) fn tracks(file: &File, cache: &Arc<Cache>) -> Result<Vec<Track>> {
    let (hunks, metadata) = Hunks::open(file)?;
    let entries = entries(&metadata)?;
    let (size, len) = (hunks.size, hunks.len);
    let frames = File::new(file.path().to_owned(), Arc::new(Blocks::new(hunks, size, cache)), 0, len);
    let mut tracks = Vec::new();
    let (mut frame, mut sector) = (0u64, 0u32);
    for (entry, number) in entries.iter().zip(1..) {
        let stored = entry.frames.saturating_sub(entry.padding);
        let name = match entries.len() {
            1 => format!("{}.bin", file.stem()),
            _ => format!("{} (Track {number}).bin", file.stem()),
        };
        let sectors = Sectors {
            frames: frames.slice(file.path(), frame * FRAME as u64, u64::from(stored) * FRAME as u64)?,
            layout: entry.layout,
        };
        let len = u64::from(stored) * entry.layout.stride as u64;
        let plain = File::new(path::join(file.folder(), &name), Arc::new(sectors), 0, len);
        let mut track = Track::filling(&plain, 0, entry.layout).with_pregap(entry.stored_pregap);
        let start = if number == 1 { 0 } else { sector.saturating_add(entry.gap).saturating_add(track.pregap) };
        (track.number, track.start) = (number, start);
        let track = track.believing_header();
        // Tracks are stored from a multiple of four frames, but follow one another directly on the disc.
        frame += u64::from(entry.frames).next_multiple_of(4);
        sector = track.range().end.saturating_add(entry.padding).saturating_add(entry.postgap);
        tracks.push(track);
    }
    Ok(tracks)
}

/// One track's metadata.
struct Entry {
    layout: Layout,
    /// All that is stored, with the pregap and the padding.
    frames: u32,
    /// Empty frames that reach to the next track of a GD-ROM.
    padding: u32,
    stored_pregap: u32,
    /// A pregap that is not stored.
    gap: u32,
    postgap: u32,
}

fn entries(metadata: &[([u8; 4], Vec<u8>)]) -> Result<Vec<Entry>> {
    let is_track = |tag: &[u8; 4]| matches!(tag, b"CHT2" | b"CHTR" | b"CHGD" | b"CHGT");
    let texts = metadata.iter().filter(|(tag, _)| is_track(tag)).map(|(_, text)| String::from_utf8_lossy(text));
    let entries: Option<Vec<Entry>> = texts.map(|text| Entry::parse(text.trim_end_matches('\0'))).collect();
    let entries = entries.ok_or_else(|| Error::malformed("the description of one of its tracks cannot be read"))?;
    if limits::TRACKS.check(entries.len())? > 0 {
        Ok(entries)
    } else if metadata.iter().any(|(tag, _)| tag == b"CHCD") {
        Err(Error::unsupported("it is a very old kind of CHD").advise("Update it with `chdman copy -i OLD -o NEW`"))
    } else {
        Err(not_a_disc())
    }
}

fn not_a_disc() -> Error {
    Error::unsupported("this CHD holds no CD or GD-ROM").advise("Make one from the disc with `chdman createcd`")
}

impl Entry {
    /// Reads `TRACK:1 TYPE:MODE2_RAW SUBTYPE:NONE FRAMES:77 PREGAP:0 PGTYPE:MODE1 PGSUB:NONE POSTGAP:0`.
    fn parse(text: &str) -> Option<Self> {
        let value = |key: &str| text.split(' ').find_map(|word| word.strip_prefix(key)?.strip_prefix(':'));
        let count = |key: &str| value(key).map_or(Some(0), |count| count.parse::<u32>().ok());
        let (mode, stride) = match value("TYPE")? {
            "MODE1" => (Mode::One, USER),
            "MODE1_RAW" => (Mode::One, RAW),
            "MODE2_FORM1" => (Mode::Two, USER),
            "MODE2" | "MODE2_FORM_MIX" => (Mode::Two, HEADERLESS),
            "MODE2_RAW" => (Mode::Two, RAW),
            "AUDIO" => (Mode::Audio, RAW),
            _ => return None,
        };
        let is_stored = value("PGTYPE").is_some_and(|kind| kind.starts_with('V'));
        let (stored_pregap, gap) = if is_stored { (count("PREGAP")?, 0) } else { (0, count("PREGAP")?) };
        let (frames, padding, postgap) = (value("FRAMES")?.parse().ok()?, count("PAD")?, count("POSTGAP")?);
        Some(Self { layout: Layout { mode, stride }, frames, padding, stored_pregap, gap, postgap })
    }
}

/// A track as a BIN file would hold it: each frame cut to its sector, and audio in its usual byte order.
struct Sectors {
    frames: File,
    layout: Layout,
}

impl Source for Sectors {
    fn read_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> Result<()> {
        let stride = self.layout.stride;
        let mut sector = [0; RAW];
        while !buffer.is_empty() {
            let (frame, skip) = (offset / stride as u64, (offset % stride as u64) as usize);
            self.frames.read_into(frame * FRAME as u64, &mut sector[..stride])?;
            if !self.layout.is_data() {
                sector.chunks_exact_mut(2).for_each(<[u8]>::reverse);
            }
            let (part, rest) = buffer.split_at_mut(buffer.len().min(stride - skip));
            part.copy_from_slice(&sector[skip..][..part.len()]);
            offset += part.len() as u64;
            buffer = rest;
        }
        Ok(())
    }
}
