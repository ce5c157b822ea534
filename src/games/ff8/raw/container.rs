//! The three kinds of file that hold models, behind one face.

use std::borrow::Cow;

use super::field::{Field, MOST_ENTRIES};
use super::offsets::{OFFSET_BITS, Offsets};
use super::sized::SizedFile;
use super::{Coding, Contents, SECTOR, Slot};
use crate::bytes::{Cursor, Put, Trace, peek};
use crate::codec::lzs;
use crate::console::psx::tim::Tim;
use crate::error::{Context, Error, Result};

const MCH_HEADER_BYTES: usize = 0x100;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Mch,
    Sized,
    PcField,
    PlayStationField,
}

/// A file whose directory has been read.
pub(crate) struct Container<'a> {
    file: Cursor<'a>,
    directory: Directory,
    pub slots: Vec<Slot>,
}

enum Directory {
    Mch(Offsets),
    Field(Field),
    Sized(SizedFile),
}

impl Format {
    /// What a file that is known to hold models must be, by its first word.
    fn by_first_word(head: &[u8], len: u64) -> Option<Self> {
        match peek::<u32>(head, 0)? {
            word if (word & OFFSET_BITS) as usize == MCH_HEADER_BYTES => Some(Self::Mch),
            word if u64::from(word) == len => Some(Self::Sized),
            ..=MOST_ENTRIES => Some(Self::PcField),
            word if (word as usize).is_multiple_of(SECTOR) => Some(Self::PlayStationField),
            _ => None,
        }
    }

    /// The same for a file that could be anything. It is `read` only if its head leaves a doubt.
    pub fn recognise(head: &[u8], len: u64, read: impl FnOnce() -> Result<Vec<u8>>) -> Option<Self> {
        Self::by_first_word(head, len).filter(|format| match format {
            Self::Mch => starts_like_mch(head),
            Self::Sized => {
                Tim::starts(&head[4..]) || read().is_ok_and(|file| SizedFile::read(Cursor::new(&file)).is_ok())
            }
            Self::PcField => head[0] > 0 && Field::starts(head, true),
            Self::PlayStationField => Field::starts(head, false),
        })
    }
}

/// A list of offsets, and then either nothing but padding or, after it, a texture.
fn starts_like_mch(head: &[u8]) -> bool {
    let (header, rest) = head.split_at(head.len().min(MCH_HEADER_BYTES));
    let mut header = Cursor::new(header);
    let Ok(offsets) = Offsets::read(|name| header.read(name)) else { return false };
    let padded = offsets.terminator == u32::MAX && header.unread().iter().all(|&byte| byte == 0);
    offsets.model_start() > MCH_HEADER_BYTES && (padded || Tim::starts(rest))
}

impl<'a> Container<'a> {
    pub fn read(file: Cursor<'a>) -> Result<Self> {
        let format = Format::by_first_word(file.data(), file.len() as u64);
        let directory = match format.ok_or_else(|| file.error("it starts like neither an MCH nor a chara.one"))? {
            Format::Mch => {
                let mut header = file.section("header", ..MCH_HEADER_BYTES)?;
                let offsets = Offsets::read(|name| header.read(name))?;
                header.rest("padding");
                Directory::Mch(offsets)
            }
            Format::Sized => Directory::Sized(SizedFile::read(file)?),
            format => Directory::Field(Field::read(file, format == Format::PcField)?),
        };
        let slots = match &directory {
            Directory::Mch(offsets) => vec![Slot::new(offsets, 0..file.len(), Coding::Wide)],
            Directory::Field(field) => field.slots(file.len()),
            Directory::Sized(sized) => sized.slots(file.data()),
        };
        Ok(Self { file, directory, slots })
    }

    pub fn is_mch(&self) -> bool {
        matches!(self.directory, Directory::Mch(_))
    }

    pub fn is_world_map(&self) -> bool {
        matches!(&self.directory, Directory::Sized(sized) if sized.is_world_map())
    }

    pub fn slot(&self, index: usize) -> Result<&Slot> {
        self.slots.get(index).ok_or_else(|| Error::malformed(format!("there is no entry {index}")))
    }

    /// What an entry holds. A packed block becomes a layer of `trace`.
    pub fn contents(&self, index: usize, trace: &Trace) -> Result<Contents> {
        let slot = self.slot(index)?;
        let mut stored = self.stored(index)?;
        let contents = if slot.packed {
            let block = lzs::unpack(stored.rest("packed block"));
            block.and_then(|block| Contents::read(trace.cursor(format_args!("entry {index}, unpacked"), &block), slot))
        } else {
            Contents::read(stored, slot)
        };
        if self.is_mch() { contents } else { contents.within(format_args!("entry {index}")) }
    }

    /// An entry's block, unpacked.
    pub fn block(&self, index: usize) -> Result<Cow<'a, [u8]>> {
        let stored = self.stored(index)?.data();
        Ok(if self.slots[index].packed { lzs::unpack(stored)?.into() } else { stored.into() })
    }

    /// Where [`Self::block`] comes from, for `inspect`.
    pub fn describe_block(&self, index: usize) -> Result<String> {
        let start = self.stored(index)?.offset();
        Ok(format!("entry {index} at {start:#x}{}", if self.slots[index].packed { ", unpacked" } else { "" }))
    }

    /// The directory as it was read, and as its fields serialise.
    pub fn directory_round_trip(&self) -> (&'a [u8], Vec<u8>) {
        let file = self.file.data();
        let mut written = Vec::new();
        match &self.directory {
            Directory::Mch(offsets) => offsets.words().for_each(|word| written.put(word)),
            Directory::Field(field) => written = field.directory(),
            Directory::Sized(sized) => {
                written = sized.directory();
                return (&file[file.len() - written.len()..], written);
            }
        }
        (&file[..written.len()], written)
    }

    /// The file with other contents in some of its entries. All else keeps its bytes.
    pub fn write(&self, edited: &[(usize, Contents)]) -> Result<Vec<u8>> {
        let file = self.file.data();
        match &self.directory {
            Directory::Mch(_) => edited.first().map_or(Ok(file.to_vec()), |(_, contents)| contents.write_over(file)),
            Directory::Field(field) => self.write_field(field, edited),
            Directory::Sized(sized) => sized.rebuild(file, edited),
        }
    }

    /// The other blocks are packed again only if that saves a sector that the file does not have.
    fn write_field(&self, field: &Field, edited: &[(usize, Contents)]) -> Result<Vec<u8>> {
        let file = self.file.data();
        let block = |(index, contents): &(usize, Contents)| Ok((*index, contents.write_over(&self.block(*index)?)?));
        let mut blocks = edited.iter().map(block).collect::<Result<Vec<_>>>()?;
        let gentle = field.rebuild(file, &blocks, false)?;
        let sectors = |bytes: &[u8]| bytes.len().div_ceil(SECTOR);
        if !field.is_packed() || sectors(&gentle) == sectors(file) {
            return Ok(gentle);
        }
        blocks.extend((0..self.slots.len()).filter_map(|index| Some((index, self.block(index).ok()?.into_owned()))));
        let tight = field.rebuild(file, &blocks, true)?;
        Ok(if sectors(&tight) < sectors(&gentle) { tight } else { gentle })
    }

    fn stored(&self, index: usize) -> Result<Cursor<'a>> {
        match self.directory {
            Directory::Field(_) => self.file.section(("block", index), self.slot(index)?.block.clone()),
            _ => self.slot(index).map(|_| self.file),
        }
    }
}
