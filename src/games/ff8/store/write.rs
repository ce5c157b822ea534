//! Carries new files outwards, one layer of archives at a time, until only changes to the user's own files are left.

use std::sync::Arc;

use super::{Archive, Changed, Home, Stored};
use crate::batch;
use crate::error::{Context, Result};
use crate::games::Rewrite;
use crate::media::Change;

/// What is to happen to a file.
#[derive(Clone)]
pub(crate) enum Update {
    Whole(Vec<u8>),
    /// Bytes for these offsets, in order. They may lengthen the file.
    Patches(Vec<(u64, Vec<u8>)>),
}

impl Update {
    /// How long a file of `len` bytes becomes.
    pub(super) fn len(&self, len: u64) -> u64 {
        match self {
            Self::Whole(bytes) => bytes.len() as u64,
            Self::Patches(patches) => patches.iter().map(|(at, bytes)| at + bytes.len() as u64).fold(len, u64::max),
        }
    }

    /// The same as patches to something that holds the file, as it is, at `start`.
    pub(super) fn shifted(&self, start: u64) -> Vec<(u64, Vec<u8>)> {
        match self {
            Self::Whole(bytes) => vec![(start, bytes.clone())],
            Self::Patches(patches) => patches.iter().map(|(at, bytes)| (start + at, bytes.clone())).collect(),
        }
    }

    /// The new content of `file`.
    pub(super) fn applied(&self, file: &Stored) -> Result<Vec<u8>> {
        let mut content = if let Self::Patches(_) = self { file.read()? } else { Vec::new() };
        content.resize(self.len(file.len()) as usize, 0);
        for (at, bytes) in self.shifted(0) {
            content[at as usize..][..bytes.len()].copy_from_slice(&bytes);
        }
        Ok(content)
    }
}

/// Adds to `rewrite` the changes that give each of `files` its new content.
pub(crate) fn write(files: Vec<(Stored, Vec<u8>)>, rewrite: &mut Rewrite) -> Result<()> {
    let mut pending: Vec<_> = files.into_iter().map(|(file, bytes)| (file, Update::Whole(bytes))).collect();
    while let Some(depth) = pending.iter().map(|(file, _)| file.depth()).max() {
        let mut archives: Vec<(Arc<dyn Archive>, Vec<Changed>)> = Vec::new();
        for (file, update) in pending.extract_if(.., |(file, _)| file.depth() == depth) {
            match (&file.0.home, update) {
                (Home::Loose(loose), Update::Whole(bytes)) => rewrite.replace(loose, bytes),
                (Home::Loose(loose), Update::Patches(patches)) => {
                    rewrite.changes.extend(patches.into_iter().map(|(at, bytes)| Change::at(loose, at, bytes)));
                }
                (Home::Member(archive, index), update) => {
                    let changed = (*index, file.clone(), update);
                    match archives.iter_mut().find(|(known, _)| Arc::ptr_eq(known, archive)) {
                        Some((_, members)) => members.push(changed),
                        None => archives.push((archive.clone(), vec![changed])),
                    }
                }
            }
        }
        // A clip can be in hundreds of fields, each in an archive of its own to be packed again.
        let outcomes = batch::run(&archives, |(archive, members)| {
            let mut notes = Rewrite::default();
            Ok((archive.update(members, &mut notes).in_file(archive.body())?, notes))
        });
        for outcome in outcomes {
            let (updates, notes) = outcome?;
            pending.extend(updates);
            rewrite.append(notes);
        }
    }
    Ok(())
}
