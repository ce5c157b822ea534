//! Lays an edit over a file's own structures. What the artist left alone keeps its bytes.

mod memory;
mod mesh;
mod motion;
mod polygons;
mod textures;
mod vertices;

pub(super) use mesh::put_meshes;
pub(super) use motion::{Precision, clip_from_tracks};

use super::SECTOR_BYTES;
use super::decode::views;
use super::raw::{ModelFile, Storage, Stored};
use crate::codec::lzs;
use crate::error::Result;
use crate::games::Rewrite;
use crate::media::File;
use crate::model::edit::Edit;

/// Changed clips get the finest angles, unless only coarser ones make the file fit.
pub(super) fn rewrite(file: &File, stored: &Stored, original: &ModelFile, edit: &Edit) -> Result<Rewrite> {
    let (fine, faults) = attempt(file, stored, original, edit, Precision::Fine)?;
    if faults == 0 || edit.clips().next().is_none() {
        return Ok(fine);
    }
    let (mut coarse, coarse_faults) = attempt(file, stored, original, edit, Precision::AsBefore)?;
    if coarse_faults < faults {
        coarse.warnings.push("to save room, the changed clips keep the coarse angles that they had".into());
    }
    // If neither can be written, the smaller one tells how much must really go.
    Ok(if coarse_faults < faults || !coarse.problems.is_empty() { coarse } else { fine })
}

/// The outcome, and the number of reasons why the game could not use it.
fn attempt(
    file: &File,
    stored: &Stored,
    original: &ModelFile,
    edit: &Edit,
    precision: Precision,
) -> Result<(Rewrite, usize)> {
    let mut rewrite = Rewrite::default();
    let mut edited = original.clone();
    let views = views(original)?;
    put_meshes(&mut edited, &views, edit, &mut rewrite);
    textures::put_textures(&mut edited, &views, edit, &mut rewrite);
    motion::put_clips(&mut edited, edit, precision, &mut rewrite);
    memory::check(original, &edited, &mut rewrite);
    let unpacked = edited.write();
    let mut too_long = None;
    if unpacked != stored.unpacked {
        let bytes = store(unpacked, stored.storage);
        too_long = outgrown(file, stored.storage, bytes.len());
        rewrite.replace(file, bytes);
    }
    let faults = rewrite.problems.len() + too_long.iter().len();
    rewrite.warnings.extend(too_long);
    Ok((rewrite, faults))
}

/// The new file in the form that the old one had.
fn store(unpacked: Vec<u8>, storage: Storage) -> Vec<u8> {
    let Storage::Packed { len, padding } = storage else { return unpacked };
    let mut packed = lzs::pack(&unpacked);
    let sectors = |bytes: usize| bytes.div_ceil(SECTOR_BYTES);
    // The game's tables give the file its sectors for good. One that stopped short of them would seem to have fewer.
    if padding > 0 || sectors(packed.len()) < sectors(len) {
        packed.resize(packed.len().max(len + padding), 0);
    }
    packed
}

/// A loose file may have any size, but it is no use unless it can go back on the disc.
fn outgrown(file: &File, storage: Storage, new_len: usize) -> Option<String> {
    let Storage::Packed { len, padding } = storage else { return None };
    let over = new_len.saturating_sub((len + padding).next_multiple_of(SECTOR_BYTES));
    (file.room().is_none() && over > 0).then(|| {
        format!("{file} is {over} bytes too long for its sectors on the disc: use fewer faces, colours or frames")
    })
}
