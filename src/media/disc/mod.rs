//! A disc, whatever its image's format: files by path and by sector, and which disc it is.

pub(super) mod identity;
pub(super) mod iso;
mod releases;
pub(super) mod sector;
mod track;

use std::sync::Arc;

pub(super) use identity::Console;
pub(crate) use identity::Identity;
pub(super) use track::{Track, Tracks};

use super::File;
use super::file::Extent;
use super::image::Storage;
use crate::error::{Error, Result};

/// The bytes of a file in each of its sectors.
pub(super) const SECTOR_BYTES: u64 = sector::USER as u64;
/// The first sector of the area of a GD-ROM that holds the game.
pub(super) const HIGH_DENSITY: u32 = 45000;

pub(crate) struct Disc {
    pub identity: Identity,
    pub(super) storage: Storage,
    pub(super) data: Arc<Tracks>,
}

/// A disc with its directory, and what was wrong with it.
pub(super) struct Mounted {
    pub disc: Disc,
    pub files: Vec<File>,
    /// Why some files cannot be read.
    pub problems: Vec<Error>,
    pub warning: Option<String>,
}

impl Disc {
    pub(super) fn mount(tracks: Vec<Track>, storage: Storage) -> Result<Mounted> {
        let mut data = Tracks(tracks);
        let descriptor = iso::Descriptor::find(&mut data)?;
        let data = Arc::new(data);
        let mut problems = Vec::new();
        let mut files = descriptor.files(&data, &mut problems)?;
        // Only XA discs mark the entries that stand for audio tracks.
        files.retain(|file| !file.sector().is_some_and(|sector| data.is_audio(sector)));
        let disc = Self { identity: Identity::of(&data, &descriptor, &files), storage, data };
        let lost = files.iter().filter(|file| !disc.holds(file.sector().unwrap_or_default(), file.len())).count();
        let end = disc.data.holding(descriptor.start.into()).map_or(0, |track| track.range().end);
        if lost > 0 {
            let cause = format!("the image is cut short at sector {end}: {lost} of its {} files are lost", files.len());
            problems.push(Error::malformed(cause).advise("The others are still read; copy or dump the disc again"));
        }
        // Other games count their audio tracks in the volume's size, and ours may hide data up to its end.
        let is_short = lost == 0 && disc.identity.game.is_some() && end < descriptor.sectors;
        let warning = is_short.then(|| {
            let sectors = descriptor.sectors;
            format!("the image is cut short at sector {end} of {sectors}; if models fail, copy or dump the disc again")
        });
        Ok(Mounted { disc, files, problems, warning })
    }

    /// Data that no directory names, at an absolute `sector`. It can be changed like any other file.
    pub fn file_at(&self, path: impl Into<String>, sector: u32, len: u64) -> File {
        File::on_disc(path.into(), self.data.clone(), Extent { sector, record: None }, len)
    }

    /// Whether the image has all of `len` bytes from `sector` on.
    pub fn holds(&self, sector: u32, len: u64) -> bool {
        self.data.hold(sector, len)
    }

    pub(super) fn tracks(&self) -> &[Track] {
        &self.data.0
    }
}
