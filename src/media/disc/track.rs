//! Tracks, which every container is reduced to, and the user data that they hold.

use std::ops::Range;

use super::SECTOR_BYTES;
use super::sector::{self, Layout, RAW, USER};
use crate::error::{Error, Result};
use crate::media::File;
use crate::media::file::Source;

/// The most sectors read in one call: few calls, and a buffer that stays in the processor's cache.
const SECTORS_AT_ONCE: usize = 96;

#[derive(Debug, Clone)]
pub(in crate::media) struct Track {
    pub number: u8,
    pub layout: Layout,
    /// The sector of index 1.
    pub start: u32,
    /// How many sectors are stored before `start`.
    pub pregap: u32,
    /// How many are stored from `start` on.
    pub sectors: u32,
    /// Plain sectors: a packed container gives an unpacked view of itself.
    pub file: File,
    /// Where the first stored sector is in `file`.
    pub offset: u64,
}

impl Track {
    /// A track that starts at sector 0 and takes all of `file` from `offset` on.
    pub fn filling(file: &File, offset: u64, layout: Layout) -> Self {
        let sectors = u32::try_from(file.len().saturating_sub(offset) / layout.stride as u64).unwrap_or(u32::MAX);
        Self { number: 1, layout, start: 0, pregap: 0, sectors, file: file.clone(), offset }
    }

    /// Makes the first `count` stored sectors the pregap.
    pub fn with_pregap(self, count: u32) -> Self {
        let pregap = count.min(self.sectors);
        Self { pregap, sectors: self.sectors - pregap, ..self }
    }

    /// Takes the mode and the position from the first sector, if it states them: sheets are often wrong.
    pub fn believing_header(mut self) -> Self {
        let is_raw = self.layout.is_data() && self.layout.stride >= RAW;
        let first = is_raw.then(|| self.file.peek::<16>(self.position(self.start))).flatten();
        if let Some((mode, start)) = first.and_then(|first| sector::header(&first)) {
            self.layout.mode = mode;
            self.start = u32::try_from(start).unwrap_or(self.start);
        }
        self
    }

    /// The sectors that can be read.
    pub fn range(&self) -> Range<u32> {
        self.start.saturating_sub(self.pregap)..self.start.saturating_add(self.sectors)
    }

    /// Where `sector`, which is in [`Self::range`], lies in the file.
    pub fn position(&self, sector: u32) -> u64 {
        let index = u64::from(sector) + u64::from(self.pregap) - u64::from(self.start);
        self.offset.saturating_add(index * self.layout.stride as u64)
    }

    /// Fills `buffer` with user data that starts `skip` bytes into `first`.
    pub fn read_user(&self, first: u32, mut skip: usize, mut buffer: &mut [u8]) -> Result<()> {
        let stride = self.layout.stride;
        let mut position = self.position(first);
        if stride == USER {
            return self.file.read_into(position + skip as u64, buffer);
        }
        let mut stored = Vec::new();
        while !buffer.is_empty() {
            stored.resize((skip + buffer.len()).div_ceil(USER).min(SECTORS_AT_ONCE) * stride, 0);
            self.file.read_into(position, &mut stored)?;
            position += stored.len() as u64;
            for sector in stored.chunks_exact(stride) {
                let (part, rest) = buffer.split_at_mut(buffer.len().min(USER - skip));
                part.copy_from_slice(&sector[self.layout.user_offset(sector) + skip..][..part.len()]);
                (buffer, skip) = (rest, 0);
            }
        }
        Ok(())
    }
}

/// A disc's user data as one run of bytes from sector 0, with holes where there is no data track.
pub(in crate::media) struct Tracks(pub Vec<Track>);

impl Tracks {
    /// The data track that holds `sector`.
    pub fn holding(&self, sector: u64) -> Result<&Track> {
        let holds = |track: &&Track| u32::try_from(sector).is_ok_and(|sector| track.range().contains(&sector));
        self.0.iter().rev().filter(|track| track.layout.is_data()).find(holds).ok_or_else(|| {
            Error::malformed(format!("sector {sector} is not in the disc image"))
                .advise("The image is cut short or lacks a track; copy or dump it again")
        })
    }

    pub fn is_audio(&self, sector: u32) -> bool {
        self.0.iter().any(|track| track.range().contains(&sector)) && self.holding(sector.into()).is_err()
    }

    /// Whether all of `len` bytes from `sector` on are there.
    pub fn hold(&self, sector: u32, len: u64) -> bool {
        let mut next = u64::from(sector);
        let end = next + len.div_ceil(SECTOR_BYTES);
        while next < end {
            let Ok(track) = self.holding(next) else { return false };
            next = track.range().end.into();
        }
        true
    }

    pub fn sector(&self, sector: u32) -> Result<[u8; USER]> {
        let mut user = [0; USER];
        self.read_at(u64::from(sector) * SECTOR_BYTES, &mut user).map(|()| user)
    }
}

impl Source for Tracks {
    fn read_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> Result<()> {
        while !buffer.is_empty() {
            let track = self.holding(offset / SECTOR_BYTES)?;
            let left = u64::from(track.range().end) * SECTOR_BYTES - offset;
            let (part, rest) = buffer.split_at_mut(left.min(buffer.len() as u64) as usize);
            track.read_user((offset / SECTOR_BYTES) as u32, (offset % SECTOR_BYTES) as usize, part)?;
            offset += part.len() as u64;
            buffer = rest;
        }
        Ok(())
    }
}
