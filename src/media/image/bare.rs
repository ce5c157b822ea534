//! Sectors with nothing to describe them: BIN, IMG, MDF and ISO files.

use memchr::memmem;

use crate::error::{Error, Result};
use crate::media::File;
use crate::media::disc::iso::{DESCRIPTOR_SECTOR, SIGNATURE};
use crate::media::disc::sector::{self, HEADERLESS, Layout, Mode, RAW, SYNC, USER};
use crate::media::disc::{HIGH_DENSITY, Track};

/// Whole sectors alone, with 16 bytes of subchannel data, and with 96.
const RAW_STRIDES: [usize; 3] = [RAW, RAW + 16, RAW + 96];
/// How far a header or a stored pregap may push the first sector.
const SEARCH_BYTES: u64 = 1 << 20;
const PREGAP: usize = 150;

/// Whether `file` is worth reading beyond its head, which a model rarely is.
pub(super) fn may_be_image(file: &File) -> bool {
    let head = file.head();
    // A volume starts with its system area: empty, or a boot record.
    let starts_like_one = || head.starts_with(&SYNC) || head.starts_with(b"SEGA") || head[8..].iter().all(|&b| b == 0);
    let is_named_like_one = || matches!(file.extension().as_str(), "iso" | "img" | "mdf" | "nrg" | "cdi");
    head.len() > 8
        && file.len() > u64::from(DESCRIPTOR_SECTOR) * USER as u64
        && (file.len() >= 16 << 20 || starts_like_one() || is_named_like_one() || memmem::find(head, &SYNC).is_some())
}

/// The layout of the data track that starts at `offset`, if its bytes tell.
pub(super) fn layout_at(file: &File, offset: u64) -> Option<Layout> {
    if let Some((mode, _)) = file.peek::<16>(offset).and_then(|first| sector::header(&first)) {
        let stride = RAW_STRIDES.into_iter().find(|&stride| file.peek(offset + stride as u64) == Some(SYNC))?;
        return Some(Layout { mode, stride });
    }
    let cooked = [Layout { mode: Mode::One, stride: USER }, Layout { mode: Mode::Two, stride: HEADERLESS }];
    cooked.into_iter().find(|&layout| has_volume(&Track::filling(file, offset, layout)))
}

/// The track that fills `file`, if it is a disc's first data track. Video ripped as raw sectors is not.
pub(super) fn track(file: &File) -> Option<Track> {
    let whole = layout_at(file, 0).map(|layout| Track::filling(file, 0, layout).believing_header());
    // Even a track too damaged to have a file system deserves to be told so.
    let is_first = |track: &Track| track.layout.stride >= RAW && matches!(track.start, 0 | HIGH_DENSITY);
    let sound = whole.clone().filter(has_volume).or_else(|| track_further_in(file));
    sound.or_else(|| whole.filter(|track| is_first(track) && !is_stream(track)))
}

/// The track that follows a header or a stored pregap.
fn track_further_in(file: &File) -> Option<Track> {
    let start = file.read_range(0, file.len().min(SEARCH_BYTES) as usize).ok()?;
    let (offset, layout) = memmem::find_iter(&start, &SIGNATURE).find_map(|found| volume_around(&start, found))?;
    Some(Track::filling(file, offset as u64, layout).believing_header())
}

/// Where the track starts and how it lies, if the signature at `found` is that of its volume descriptor.
fn volume_around(bytes: &[u8], found: usize) -> Option<(usize, Layout)> {
    let raw = [(Mode::One, 16), (Mode::Two, 24)].into_iter().find_map(|(mode, user)| {
        let sector = found.checked_sub(user).filter(|&sector| holds(bytes, sector, &SYNC))?;
        let stride = RAW_STRIDES.into_iter().find(|stride| holds(bytes, sector + stride, &SYNC))?;
        Some((sector.checked_sub(DESCRIPTOR_SECTOR as usize * stride)?, Layout { mode, stride }))
    });
    // Without sync patterns, only the usual pregap tells an image from a file that happens to contain one.
    let cooked = [(Mode::One, USER, 0), (Mode::Two, HEADERLESS, 8)].into_iter().find_map(|(mode, stride, user)| {
        let is_there = found == (PREGAP + DESCRIPTOR_SECTOR as usize) * stride + user;
        is_there.then_some((PREGAP * stride, Layout { mode, stride }))
    });
    raw.or(cooked)
}

pub(super) fn tracks(file: &File) -> Result<Vec<Track>> {
    track(file).map(|track| vec![track]).ok_or_else(|| match file.read_range(0, file.len().min(1) as usize) {
        Ok(_) => Error::malformed("it holds no data track").in_file(file),
        Err(error) => error,
    })
}

fn holds(bytes: &[u8], offset: usize, pattern: &[u8]) -> bool {
    bytes.get(offset..).is_some_and(|rest| rest.starts_with(pattern))
}

fn has_volume(track: &Track) -> bool {
    let mut signature = [0; SIGNATURE.len()];
    track.sectors > DESCRIPTOR_SECTOR
        && track.read_user(track.start + DESCRIPTOR_SECTOR, 0, &mut signature).is_ok()
        && signature == SIGNATURE
}

/// Whether the first sector is marked as real-time audio or video.
fn is_stream(track: &Track) -> bool {
    track.layout.mode == Mode::Two && track.file.head().get(18).is_some_and(|submode| submode & 0x46 != 0)
}
