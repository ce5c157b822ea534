//! The ISO 9660 file system, with the XA attributes of PlayStation discs.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::sector::USER;
use super::track::Tracks;
use super::{HIGH_DENSITY, SECTOR_BYTES};
use crate::bytes::peek;
use crate::error::{Context, Error, Result};
use crate::limits;
use crate::media::file::Extent;
use crate::media::{File, path};

/// How a primary volume descriptor starts.
pub(in crate::media) const SIGNATURE: [u8; 6] = *b"\x01CD001";
/// How far into its volume the descriptor is.
pub(in crate::media) const DESCRIPTOR_SECTOR: u32 = 16;
/// Where a directory record has the file's size: little-endian, then big-endian.
pub(in crate::media) const SIZE_FIELD: u64 = 10;
/// Where the second session of a self-booting Dreamcast CD usually starts.
const SECOND_SESSION: u32 = 11702;

pub(super) struct Descriptor {
    /// The volume's first sector.
    pub start: u32,
    pub system: String,
    pub label: String,
    pub sectors: u32,
    root: Record,
}

#[derive(Clone)]
struct Record {
    name: Vec<u8>,
    sector: u32,
    len: u32,
    is_directory: bool,
    /// A name for an audio track, with no data of its own.
    is_audio: bool,
}

impl Record {
    fn parse(bytes: &[u8]) -> Option<Self> {
        let bytes = bytes.get(..usize::from(*bytes.first()?))?;
        let name = bytes.get(33..33 + usize::from(*bytes.get(32)?))?;
        let xa = bytes.get((33 + name.len()).next_multiple_of(2)..).unwrap_or_default();
        Some(Self {
            name: name.to_vec(),
            sector: peek::<u32>(bytes, 2)?.saturating_add(bytes[1].into()),
            len: peek(bytes, SIZE_FIELD as usize)?,
            is_directory: bytes[25] & 2 != 0,
            is_audio: matches!(xa, [_, _, _, _, attributes, _, b'X', b'A', ..] if attributes & 0x40 != 0),
        })
    }

    /// Without the version, or the dot of a name that has no extension.
    fn plain_name(&self) -> String {
        let name = String::from_utf8_lossy(&self.name);
        let name = name.split(';').next().unwrap_or_default();
        path::plain(name.strip_suffix('.').unwrap_or(name))
    }
}

impl Descriptor {
    /// Finds the last volume: a GD-ROM's first, like a CD's earlier sessions, does not hold the game.
    /// A track that does not state its own position is moved to where its directory says that it is.
    pub fn find(tracks: &mut Tracks) -> Result<Self> {
        for index in (0..tracks.0.len()).rev() {
            let Some(mut descriptor) = Self::in_track(tracks, index)? else { continue };
            let (stated, lead) = (tracks.0[index].start, tracks.0[index].start - descriptor.start);
            for start in [descriptor.start, HIGH_DENSITY, SECOND_SESSION, 0] {
                tracks.0[index].start = start.saturating_add(lead);
                if descriptor.finds_root(tracks) {
                    descriptor.start = start;
                    return Ok(descriptor);
                }
            }
            tracks.0[index].start = stated;
            tracks.sector(descriptor.root.sector).within("the root directory")?;
            return Err(Error::malformed(format!("sector {} is not the root directory", descriptor.root.sector)));
        }
        Err(Error::malformed("no track holds an ISO 9660 file system")
            .advise("Check that this is a whole image of a game disc, and not its audio or a part of it"))
    }

    fn in_track(tracks: &Tracks, index: usize) -> Result<Option<Self>> {
        let track = &tracks.0[index];
        // A sheet may claim a pregap that the file does not have.
        for start in [track.start, track.range().start] {
            let sector = start.saturating_add(DESCRIPTOR_SECTOR);
            if !track.layout.is_data() || !track.range().contains(&sector) {
                continue;
            }
            let mut user = [0; USER];
            track.read_user(sector, 0, &mut user)?;
            if let Some(root) = Record::parse(&user[156..]).filter(|_| user.starts_with(&SIGNATURE)) {
                let sectors = peek(&user, 80).unwrap_or_default();
                return Ok(Some(Self { start, system: text(&user[8..40]), label: text(&user[40..72]), sectors, root }));
            }
        }
        Ok(None)
    }

    /// A directory's first record points to the directory itself.
    fn finds_root(&self, tracks: &Tracks) -> bool {
        let first = tracks.sector(self.root.sector).ok().and_then(|user| Record::parse(&user));
        first.is_some_and(|first| first.is_directory && first.sector == self.root.sector)
    }

    /// Every file, sorted by path. A directory that cannot be read is a problem, and costs only its own files.
    pub fn files(&self, tracks: &Arc<Tracks>, problems: &mut Vec<Error>) -> Result<Vec<File>> {
        let mut files = Vec::new();
        let mut pending = VecDeque::from([(String::new(), self.root.clone())]);
        let mut seen = FxHashSet::default();
        let mut bytes_read = 0usize;
        let mut first_problem = None;
        while let Some((folder, directory)) = pending.pop_front() {
            bytes_read = bytes_read.saturating_add(USER.max(directory.len as usize));
            limits::DIRECTORY_BYTES.check(bytes_read)?;
            let records =
                if seen.insert(directory.sector) { records(tracks, &folder, &directory) } else { Err(cycle()) };
            let records = records.unwrap_or_else(|error| {
                first_problem.get_or_insert(error.within(format!("directory /{folder}")));
                Vec::new()
            });
            for (position, record) in records {
                let path = path::join(&folder, &record.plain_name());
                if record.is_directory {
                    pending.push_back((path, record));
                } else if !record.is_audio {
                    let extent = Extent { sector: record.sector, record: Some(position) };
                    files.push(File::on_disc(path, tracks.clone(), extent, record.len.into()));
                }
            }
            limits::FILES.check(files.len() + pending.len())?;
        }
        problems.extend(first_problem);
        files.sort_by(|a, b| a.path().cmp(b.path()));
        Ok(files)
    }
}

fn cycle() -> Error {
    Error::malformed("it leads back to a directory already read (a directory cycle), so it is left out")
        .advise("The image is damaged or was rebuilt wrongly; dump the disc again if models are missing")
}

/// The records of `directory` other than itself and its parent, each with its position on the disc.
fn records(tracks: &Tracks, folder: &str, directory: &Record) -> Result<Vec<(u64, Record)>> {
    limits::NESTING.check(folder.matches('/').count())?;
    limits::PATH_BYTES.check(folder.len())?;
    let mut records = Vec::new();
    for sector in directory.sector..directory.sector.saturating_add(directory.len.div_ceil(USER as u32)) {
        let user = tracks.sector(sector)?;
        let mut offset = 0;
        // No record crosses into the next sector: a length of zero pads this one.
        while let Some(record) = Record::parse(&user[offset..]) {
            if !matches!(record.name[..], [0] | [1]) {
                records.push((u64::from(sector) * SECTOR_BYTES + offset as u64, record));
            }
            offset += usize::from(user[offset]);
        }
    }
    Ok(records)
}

/// A space-padded field, fit to print.
pub(super) fn text(bytes: &[u8]) -> String {
    let printable = bytes.iter().map(|&byte| if byte.is_ascii_graphic() { char::from(byte) } else { ' ' });
    printable.collect::<String>().trim().to_owned()
}
