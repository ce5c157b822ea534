//! From changes to a disc's files to the sectors that differ. Nothing moves: the games keep their own sector tables.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use rustc_hash::FxHashMap;

use crate::error::{Context, Error, Result};
use crate::media::disc::iso::SIZE_FIELD;
use crate::media::disc::sector::USER;
use crate::media::disc::{SECTOR_BYTES, Tracks};
use crate::media::file::Extent;
use crate::media::{Change, Content, Disc, File};

/// One sector as it is stored and as it will be.
pub(super) struct Rewritten {
    /// The track's file.
    pub file: File,
    pub position: u64,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

/// The sectors of `disc` that `changes` alter, in order. The others keep even their faults.
pub(super) fn rewrite(disc: &Disc, changes: &[Change]) -> Result<Vec<Rewritten>> {
    let mut draft = Draft { tracks: &disc.data, sectors: BTreeMap::new(), lengths: FxHashMap::default() };
    for change in changes {
        if let Some(extent) = change.file.extent_in(&disc.data) {
            draft.apply(change, extent).in_file(&change.file)?;
        }
    }
    let sectors = draft.sectors.into_iter().map(|(sector, user)| stored(&disc.data, sector, &user));
    sectors.filter_map(Result::transpose).collect()
}

struct Draft<'a> {
    tracks: &'a Tracks,
    /// The user data of each sector that was written to.
    sectors: BTreeMap<u32, Vec<u8>>,
    /// Of the files changed so far.
    lengths: FxHashMap<File, u64>,
}

impl Draft<'_> {
    fn apply(&mut self, Change { file, content }: &Change, extent: Extent) -> Result<()> {
        let old_len = self.lengths.get(file).copied().unwrap_or(file.len());
        let (offset, bytes, len) = match content {
            Content::Whole(bytes) => (0, bytes, bytes.len() as u64),
            Content::At { offset, bytes } => (*offset, bytes, old_len.max(offset.saturating_add(bytes.len() as u64))),
        };
        let room = file.room().unwrap_or_default();
        if len > room {
            let cause = format!("{len} bytes are {} more than fit in its sectors on the disc", len - room);
            return Err(Error::refused(cause).advise("Use fewer faces, colours or frames"));
        }
        let start = u64::from(extent.sector) * SECTOR_BYTES;
        // What a shorter file leaves behind, and any gap before added bytes.
        let cleared = if len < old_len { len..old_len } else { old_len..offset.max(old_len) };
        self.write(start + cleared.start, &vec![0; (cleared.end - cleared.start) as usize])?;
        self.write(start + offset, bytes)?;
        if let Some(record) = extent.record.filter(|_| len != old_len) {
            self.write(record + SIZE_FIELD, &[(len as u32).to_le_bytes(), (len as u32).to_be_bytes()].concat())?;
        }
        self.lengths.insert(file.clone(), len);
        Ok(())
    }

    fn write(&mut self, mut position: u64, mut bytes: &[u8]) -> Result<()> {
        while !bytes.is_empty() {
            let (sector, skip) = (position / SECTOR_BYTES, (position % SECTOR_BYTES) as usize);
            self.tracks.holding(sector)?;
            let user = match self.sectors.entry(sector as u32) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(self.tracks.sector(sector as u32)?.to_vec()),
            };
            let (part, rest) = bytes.split_at(bytes.len().min(USER - skip));
            user[skip..][..part.len()].copy_from_slice(part);
            position += part.len() as u64;
            bytes = rest;
        }
        Ok(())
    }
}

/// The stored form of `sector` with `user` in it, unless that is what it holds already.
fn stored(tracks: &Tracks, sector: u32, user: &[u8]) -> Result<Option<Rewritten>> {
    let track = tracks.holding(sector.into())?;
    let (layout, position) = (track.layout, track.position(sector));
    let old = track.file.read_range(position, layout.stride)?;
    let mut new = old.clone();
    new[layout.user_offset(&old)..][..USER].copy_from_slice(user);
    if new == old {
        return Ok(None);
    }
    if layout.is_form_2(&old) {
        let error = Error::malformed(format!("sector {sector} holds audio or video, where a file's data should be"));
        return Err(error.in_file(&track.file));
    }
    layout.reseal(&mut new);
    Ok(Some(Rewritten { file: track.file.clone(), position, old, new }))
}
