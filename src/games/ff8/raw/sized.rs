//! A `chara.one` that starts with its own length: the world map's, and a few leftover fields'.
//!
//! The world map's directory is at the end and runs backwards. A file without one is read by walking through it.

use super::contents::splice;
use super::field::MOST_ENTRIES;
use super::offsets::Offsets;
use super::{Clips, Coding, Contents, Geometry, Slot};
use crate::bytes::{Cursor, Put, peek};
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

    pub fn slots(&self, file: &[u8]) -> Vec<Slot> {
        let coding = self.coding(file);
        self.models.iter().map(|offsets| Slot::new(offsets, 0..file.len(), coding)).collect()
    }

    /// The world map's clips are wide. A leftover field's could be either, so the room that they take decides.
    fn coding(&self, file: &[u8]) -> Coding {
        let starts =
            self.models.iter().flat_map(|model| model.texture_starts().into_iter().chain([model.model_start()]));
        let starts: Vec<usize> = starts.collect();
        let last_end = file.len() - self.directory().len();
        let is_packed = |&start: &usize| {
            let end = starts.iter().copied().filter(|&other| other > start).fold(last_end, usize::min);
            file.get(start..end).is_some_and(has_packed_clips)
        };
        let packed = self.models.iter().map(Offsets::model_start).filter(is_packed);
        if !self.is_world_map() && 2 * packed.count() > self.models.len() { Coding::Packed } else { Coding::Wide }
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

/// Whether packed clips leave only padding in a model block, which wide ones do not fill to the word.
fn has_packed_clips(block: &[u8]) -> bool {
    let mut at_clips = Cursor::new(block);
    let Ok(geometry) = Geometry::read(&mut at_clips) else { return false };
    let left_by = |coding| {
        let mut cursor = at_clips;
        let clips = Clips::read(&mut cursor, coding, Some(geometry.bones.len())).ok()?;
        (clips.missing() == 0).then(|| &block[cursor.position()..])
    };
    left_by(Coding::Wide).is_none_or(|left| left.len() >= 4)
        && left_by(Coding::Packed).is_some_and(|left| left.len() < 4 || left.iter().all(|&byte| byte == 0))
}

/// Each model block, with the run of textures before it.
fn walk(file: &[u8]) -> Vec<Offsets> {
    let (mut models, mut textures) = (Vec::new(), Vec::new());
    let mut at = 4;
    while at < file.len() && models.len() < MOST_ENTRIES as usize {
        let mut cursor = Cursor::new(&file[at..]);
        let mut next = at + 2;
        if Geometry::starts(cursor.data()) {
            let offsets = Offsets { textures: std::mem::take(&mut textures), terminator: u32::MAX, model: at as u32 };
            // The shorter coding, which cannot step over the next model.
            let contents = Contents::read(Cursor::new(file), &Slot::new(&offsets, 0..file.len(), Coding::Packed));
            next = contents.map_or(next, |contents| contents.end().max(next));
            models.push(offsets);
        } else if is_texture(cursor.data()) && textures.len() < limits::FF8_TEXTURES.max {
            textures.push(at as u32);
            next = Tim::read(&mut cursor).map_or(next, |_| at + cursor.position());
        }
        at = next.next_multiple_of(2);
    }
    models
}

/// The palette's size is tested too, since angles can spell the first two words.
fn is_texture(bytes: &[u8]) -> bool {
    let Some([0x10, 0, 8 | 9, 0, size, 0, _, _, colours, rows]) = peek::<[u16; 10]>(bytes, 0) else { return false };
    u64::from(size) == 12 + 2 * u64::from(colours) * u64::from(rows)
}
