//! The list that leads to a model's textures and to its model block, in all three kinds of file.

use crate::error::Result;
use crate::limits;

/// The top nibble of a texture offset counts the textures still to come.
pub(super) const OFFSET_BITS: u32 = 0x0FFF_FFFF;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Offsets {
    pub textures: Vec<u32>,
    /// Any word with its top bit set.
    pub terminator: u32,
    pub model: u32,
}

impl Offsets {
    /// `next` reads a word, given its name: forwards in most files, backwards in the world map's.
    pub fn read(mut next: impl FnMut(&'static str) -> Result<u32>) -> Result<Self> {
        let mut textures = Vec::new();
        loop {
            let word = next("texture offset")?;
            if word >> 31 == 1 {
                return Ok(Self { textures, terminator: word, model: next("model offset")? });
            }
            textures.push(word);
            limits::FF8_TEXTURES.check(textures.len())?;
        }
    }

    pub fn words(&self) -> impl Iterator<Item = u32> {
        self.textures.iter().copied().chain([self.terminator, self.model])
    }

    pub fn texture_starts(&self) -> Vec<usize> {
        self.textures.iter().map(|word| (word & OFFSET_BITS) as usize).collect()
    }

    pub fn model_start(&self) -> usize {
        (self.model & OFFSET_BITS) as usize
    }

    /// Moves each offset, keeping its counter.
    pub fn shift(&mut self, moved: impl Fn(usize) -> usize) {
        for word in self.textures.iter_mut().chain([&mut self.model]) {
            *word = *word & !OFFSET_BITS | moved((*word & OFFSET_BITS) as usize) as u32;
        }
    }
}
