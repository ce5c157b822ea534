//! What one entry of a file holds: textures, a model block and clips, or clips alone.

use std::ops::Range;

use super::offsets::Offsets;
use super::{Clips, Coding, Geometry, SECTOR};
use crate::bytes::{Cursor, Put};
use crate::console::psx::tim::Tim;
use crate::error::{Error, Result};

/// One entry of a file's directory, whatever the kind of file.
#[derive(Debug, Clone)]
pub(crate) struct Slot {
    pub role: Role,
    pub name: Option<String>,
    /// Where in the file its block is stored. The offsets below count from the block's start, once it is unpacked.
    pub block: Range<usize>,
    pub packed: bool,
    pub textures: Vec<usize>,
    /// Of the model block, or of the clips if there is none.
    pub start: usize,
    pub coding: Coding,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// A model with its own textures.
    Whole,
    /// A model that uses texture 0 of the entry with this index.
    Borrower(usize),
    /// One field's clips for the MCH file with this number, which that field scales by some sixteenths.
    ClipsFor { number: usize, sixteenths: u8 },
}

#[derive(Debug, Clone)]
pub(crate) struct Contents {
    /// A bad texture does not spoil the rest.
    pub textures: Vec<Result<Tim>>,
    pub geometry: Option<Geometry>,
    pub clips: Clips,
    /// Where in the block each of those was.
    texture_spans: Vec<Range<usize>>,
    geometry_span: Range<usize>,
    clips_span: Range<usize>,
}

/// Bytes, and the range of a block whose place they take.
pub(super) type Piece = (Range<usize>, Vec<u8>);

impl Slot {
    pub(super) fn new(offsets: &Offsets, block: Range<usize>, coding: Coding) -> Self {
        let (textures, start) = (offsets.texture_starts(), offsets.model_start());
        Self { role: Role::Whole, name: None, block, packed: false, textures, start, coding }
    }
}

impl Contents {
    pub fn read(block: Cursor, slot: &Slot) -> Result<Self> {
        let read_texture = |(index, &start): (usize, &usize)| {
            let mut cursor = block.section(("texture", index), start..)?;
            Ok((Tim::read(&mut cursor)?, start..start + cursor.position()))
        };
        let textures: Vec<Result<_>> = slot.textures.iter().enumerate().map(read_texture).collect();
        let has_model = !matches!(slot.role, Role::ClipsFor { .. });
        let mut cursor = block.section(if has_model { "model block" } else { "clips" }, slot.start..)?;
        let geometry = has_model.then(|| Geometry::read(&mut cursor)).transpose()?;
        let clips_start = slot.start + cursor.position();
        let clips = Clips::read(&mut cursor, slot.coding, geometry.as_ref().map(|geometry| geometry.bones.len()))?;
        let clips_span = clips_start..slot.start + cursor.position();
        if cursor.data()[cursor.position()..].iter().all(|&byte| byte == 0) {
            cursor.rest("padding");
        }
        Ok(Self {
            texture_spans: textures.iter().map(|read| read.as_ref().map_or(0..0, |(_, span)| span.clone())).collect(),
            textures: textures.into_iter().map(|read| read.map(|(tim, _)| tim)).collect(),
            geometry,
            clips,
            geometry_span: slot.start..clips_start,
            clips_span,
        })
    }

    /// `block` with these contents in place of those read from it. It keeps its length while its padding allows.
    pub fn write_over(&self, block: &[u8]) -> Result<Vec<u8>> {
        let mut written = splice(block, self.pieces())?;
        let padding = block[self.clips_span.end..].iter().rev().take_while(|&&byte| byte == 0).count();
        written.resize(block.len().max(written.len().saturating_sub(padding)), 0);
        if written.len() > block.len() {
            written.pad_to(if block.len().is_multiple_of(SECTOR) { SECTOR } else { 4 }, 0);
        }
        Ok(written)
    }

    /// Where in the block the clips end.
    pub(super) fn end(&self) -> usize {
        self.clips_span.end
    }

    /// Everything, serialised.
    pub(super) fn pieces(&self) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for (tim, span) in self.textures.iter().zip(&self.texture_spans) {
            let Ok(tim) = tim else { continue };
            let mut bytes = Vec::new();
            tim.write(&mut bytes);
            pieces.push((span.clone(), bytes));
        }
        pieces.extend(self.geometry.as_ref().map(|geometry| (self.geometry_span.clone(), geometry.to_bytes())));
        pieces.push((self.clips_span.clone(), self.clips.to_bytes()));
        pieces
    }
}

/// `bytes` with each piece in place of its range. What lies between the pieces is kept, and moves along with them.
pub(super) fn splice(bytes: &[u8], mut pieces: Vec<Piece>) -> Result<Vec<u8>> {
    pieces.sort_by_key(|(span, _)| (span.start, span.end));
    pieces.dedup();
    let mut out = Vec::with_capacity(bytes.len());
    let mut done = 0;
    for (span, piece) in pieces {
        let overlap = || Error::malformed("two sections overlap").at(span.start as u64);
        out.extend(bytes.get(done..span.start).ok_or_else(overlap)?);
        out.extend(piece);
        done = span.end;
    }
    out.extend(&bytes[done..]);
    Ok(out)
}
