//! A `chara.one` that starts with its own length: the world map's, and a few leftover fields'.
//!
//! The world map's directory is at the end and runs backwards. A file without one is read by walking through it.

use super::contents::splice;
use super::field::MOST_ENTRIES;
use super::offsets::Offsets;
use super::{Coding, Contents, Geometry, Slot};
use crate::bytes::{Cursor, Put};
use crate::console::psx::tim::Tim;
use crate::error::{Error, Result};
use crate::limits;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct SizedFile {
    pub models: Vec<Offsets>,
    has_directory: bool,
}

impl SizedFile {
    pub fn read(mut file: Cursor) -> Result<Self> {
        file.read::<u32>("file length")?;
        // The first reading is only a trial, and must leave no trace.
        if read_directory(Cursor::new(file.data())).is_ok_and(|models| leads_to_models(&models, file.data())) {
            return Ok(Self { models: read_directory(file)?, has_directory: true });
        }
        let models = walk(file.data());
        if models.is_empty() {
            return Err(file.error("neither a directory at the end nor a model block after the textures was found"));
        }
        Ok(Self { models, has_directory: false })
    }

    /// Whether the models have as many textures as the world map's seven do.
    pub fn is_world_map(&self) -> bool {
        self.has_directory && self.models.iter().map(|model| model.textures.len()).eq([2, 4, 2, 2, 2, 2, 2])
    }

    /// The last bytes of the file.
    pub fn directory(&self) -> Vec<u8> {
        let mut words: Vec<u32> = self.models.iter().flat_map(Offsets::words).collect();
        words.reverse();
        words.push(self.models.len() as u32);
        let mut out = Vec::new();
        out.put_all(if self.has_directory { &words } else { &[][..] });
        out
    }

    pub fn slots(&self, file_len: usize) -> Vec<Slot> {
        self.models.iter().map(|offsets| Slot::new(offsets, 0..file_len, Coding::Wide)).collect()
    }

    /// The file with new contents for some of its models. What follows them moves, by whole words.
    pub fn rebuild(&self, file: &[u8], edited: &[(usize, Contents)]) -> Result<Vec<u8>> {
        let mut pieces: Vec<_> = edited.iter().flat_map(|(_, contents)| contents.pieces()).collect();
        pieces.sort_by_key(|(span, _)| span.start);
        pieces.dedup();
        for (span, bytes) in &mut pieces {
            bytes.resize(bytes.len() + span.len().wrapping_sub(bytes.len()) % 4, 0);
        }
        if !self.has_directory && pieces.iter().any(|(span, bytes)| span.len() != bytes.len()) {
            let cause = "this leftover file has no directory, so nothing in it can change its size";
            return Err(Error::refused(cause).advise("Keep the numbers of vertices, faces and frames"));
        }
        let mut out = splice(file, pieces.clone())?;
        let moved = |offset: usize| {
            let earlier = pieces.iter().filter(|(span, _)| span.end <= offset);
            earlier.fold(offset, |offset, (span, bytes)| offset + bytes.len() - span.len())
        };
        let mut rebuilt = self.clone();
        rebuilt.models.iter_mut().for_each(|offsets| offsets.shift(moved));
        let directory = rebuilt.directory();
        out.splice(out.len().saturating_sub(directory.len()).., directory);
        let len = out.len() as u32;
        out.put_at(0, len);
        Ok(out)
    }
}

fn read_directory(mut file: Cursor) -> Result<Vec<Offsets>> {
    let mut at = file.len();
    let mut previous = |name| {
        at = at.checked_sub(4).ok_or_else(|| file.error("the directory runs past the start of the file"))?;
        file.seek(at)?;
        file.read::<u32>(name)
    };
    let count = previous("model count")?;
    let count = if count <= MOST_ENTRIES { count } else { 0 };
    (0..count).map(|_| Offsets::read(&mut previous)).collect()
}

/// One sound entry is enough: the others may be damaged.
fn leads_to_models(models: &[Offsets], file: &[u8]) -> bool {
    models.iter().any(|model| file.get(model.model_start()..).is_some_and(Geometry::starts))
}

/// Each model block, with the run of textures before it.
fn walk(file: &[u8]) -> Vec<Offsets> {
    let (mut models, mut textures) = (Vec::new(), Vec::new());
    let mut at = 4;
    while at < file.len() && models.len() < MOST_ENTRIES as usize {
        let mut cursor = Cursor::new(&file[at..]);
        let mut next = at + 4;
        if Geometry::starts(cursor.data()) {
            let offsets = Offsets { textures: std::mem::take(&mut textures), terminator: u32::MAX, model: at as u32 };
            let contents = Contents::read(Cursor::new(file), &Slot::new(&offsets, 0..file.len(), Coding::Wide));
            next = contents.map_or(next, |contents| contents.end().max(next));
            models.push(offsets);
        } else if is_texture(cursor.data()) && textures.len() < limits::FF8_TEXTURES.max {
            textures.push(at as u32);
            next = Tim::read(&mut cursor).map_or(next, |_| at + cursor.position());
        }
        at = next.next_multiple_of(4);
    }
    models
}

fn is_texture(bytes: &[u8]) -> bool {
    matches!(bytes, [0x10, 0, 0, 0, 8 | 9, 0, 0, 0, ..])
}
