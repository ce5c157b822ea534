//! A file with some of its bytes replaced, without a copy of the rest.

use std::sync::Arc;

use crate::error::Result;
use crate::media::file::Source;
use crate::media::{Content, File};

pub(super) struct Overlay {
    base: File,
    /// Offsets and bytes; later ones cover earlier ones.
    patches: Vec<(u64, Vec<u8>)>,
}

impl Overlay {
    pub fn new(base: &File, patches: Vec<(u64, Vec<u8>)>) -> Self {
        Self { base: base.clone(), patches }
    }

    pub fn apply(&mut self, content: &Content) {
        match content {
            Content::Whole(bytes) => *self = Self::new(&File::in_memory(self.base.path(), bytes.clone()), Vec::new()),
            Content::At { offset, bytes } => self.patches.push((*offset, bytes.clone())),
        }
    }

    pub fn into_file(self) -> File {
        let ends = self.patches.iter().map(|(offset, bytes)| offset.saturating_add(bytes.len() as u64));
        let len = ends.fold(self.base.len(), u64::max);
        File::new(self.base.path().to_owned(), Arc::new(self), 0, len)
    }
}

impl Source for Overlay {
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        let end = offset + buffer.len() as u64;
        let (old, added) = buffer.split_at_mut((self.base.len().clamp(offset, end) - offset) as usize);
        self.base.read_into(offset.min(self.base.len()), old)?;
        added.fill(0);
        for (start, bytes) in &self.patches {
            let (from, to) = (offset.max(*start), end.min(start.saturating_add(bytes.len() as u64)));
            if from < to {
                let part = &bytes[(from - start) as usize..(to - start) as usize];
                buffer[(from - offset) as usize..][..part.len()].copy_from_slice(part);
            }
        }
        Ok(())
    }
}
