//! DiscJuggler's CDI: the tracks, pregaps included, then a description of them.

use crate::bytes::{Cursor, peek};
use crate::error::{Error, Result};
use crate::limits;
use crate::media::File;
use crate::media::disc::Track;
use crate::media::disc::sector::{HEADERLESS, Layout, Mode, RAW, USER};

const VERSION_2: u32 = 0x8000_0004;
const VERSION_3_5: u32 = 0x8000_0006;
const TRACK_MARK: [u8; 10] = [0, 0, 1, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF];
/// Far more than 99 tracks need.
const DESCRIPTION_BYTES: u64 = 1 << 20;

pub(super) fn is_cdi(file: &File) -> bool {
    // Looking at the end of every large member would unpack the whole of a zip.
    (!file.is_sequential() || file.extension() == "cdi") && trailer(file).is_some()
}

/// The version, and where the description starts.
fn trailer(file: &File) -> Option<(u32, u64)> {
    let [version, place] = peek::<[u32; 2]>(&file.peek::<8>(file.len().checked_sub(8)?)?, 0)?;
    let start = if version == VERSION_3_5 { file.len().checked_sub(place.into())? } else { place.into() };
    ((VERSION_2..=VERSION_3_5).contains(&version) && start < file.len()).then_some((version, start))
}

pub(super) fn tracks(file: &File) -> Result<Vec<Track>> {
    let (version, start) = trailer(file).ok_or_else(|| Error::malformed("it does not end as a CDI does"))?;
    let bytes = file.read_range(start, (file.len() - start).min(DESCRIPTION_BYTES) as usize)?;
    let mut cursor = Cursor::new(&bytes).section("track list", ..)?;
    let data = file.slice(file.path(), 0, start)?;
    let mut tracks: Vec<Track> = Vec::new();
    let mut offset = 0u64;
    for _ in 0..cursor.read::<u16>("session count")? {
        for _ in 0..cursor.read::<u16>("track count")? {
            let number = limits::TRACKS.check(tracks.len() + 1)? as u8;
            let Entry { layout, pregap, start, total } = Entry::read(&mut cursor, version)?;
            let sectors = Track::filling(&data, offset, layout).sectors.min(total);
            let start = start.saturating_add(pregap).saturating_sub(150);
            let track = Track { number, start, sectors, ..Track::filling(file, offset, layout) };
            tracks.push(track.with_pregap(pregap).believing_header());
            offset += u64::from(total) * layout.stride as u64;
        }
        cursor.bytes("end of the session", if version == VERSION_2 { 12 } else { 13 })?;
    }
    Ok(tracks)
}

struct Entry {
    layout: Layout,
    pregap: u32,
    /// Of the pregap, counted from two seconds before sector 0.
    start: u32,
    total: u32,
}

impl Entry {
    fn read(cursor: &mut Cursor, version: u32) -> Result<Self> {
        skip_if(cursor, |word| word != 0, 8)?;
        if cursor.read::<[[u8; 10]; 2]>("track mark")? != [TRACK_MARK; 2] {
            return Err(cursor.error("a track does not start with its mark"));
        }
        let [.., name] = cursor.read::<[u8; 5]>("length of the file name")?;
        cursor.bytes("file name", usize::from(name) + 19)?;
        skip_if(cursor, |word| word == 0x8000_0000, 8)?;
        let block = cursor.bytes("track", 89)?;
        let [pregap, mode, start, total, size] =
            [2, 16, 32, 36, 56].map(|at| peek::<u32>(block, at).unwrap_or_default());
        if version != VERSION_2 {
            cursor.bytes("end of the track", 5)?;
            skip_if(cursor, |word| word == u32::MAX, 78)?;
        }
        let mode = [Mode::Audio, Mode::One, Mode::Two].get(mode as usize).copied();
        let stride = [USER, HEADERLESS, RAW, RAW + 16, RAW + 96].get(size as usize).copied();
        let (mode, stride) = mode.zip(stride).ok_or_else(|| cursor.error("a track is of an unknown type"))?;
        Ok(Self { layout: Layout { mode, stride }, pregap, start, total })
    }
}

/// Passes a word, and the `extra` bytes that it may announce.
fn skip_if(cursor: &mut Cursor, announces: fn(u32) -> bool, extra: usize) -> Result<()> {
    let extra = if announces(cursor.read("flag")?) { extra } else { 0 };
    cursor.bytes("optional fields", extra).map(drop)
}
