//! PBP: up to five PlayStation discs converted for the PSP, in deflated blocks.

use std::io::Read;
use std::sync::Arc;

use flate2::bufread::DeflateDecoder;

use super::blocks::{Blocks, Cache, Unpack};
use super::{Format, Image, bare};
use crate::bytes::{peek, record};
use crate::error::{Context, Error, Result};
use crate::media::disc::sector::RAW;
use crate::media::{File, path, reader};

pub(super) const SIGNATURE: &[u8] = b"\0PBP";
const ENCRYPTED: &[u8; 4] = b"\0PGD";
const BLOCK: usize = 16 * RAW;
const INDEX: u64 = 0x4000;
const USUAL_DATA: u32 = 0x10_0000;

record! {
    struct Entry { offset: u32, len: u16, rest: [u8; 26] }
}

pub(super) fn images(file: &File, cache: &Arc<Cache>) -> Result<Vec<Image>> {
    let starts = disc_starts(file)?;
    let images = starts.iter().zip(1..).map(|(&start, number)| {
        let stem = if starts.len() == 1 { file.stem().to_owned() } else { format!("{} (Disc {number})", file.stem()) };
        let packed = Packed::read(file, start)?;
        let len = (packed.blocks.len() * BLOCK) as u64;
        let path = path::join(file.folder(), &format!("{stem}.bin"));
        let plain = File::new(path, Arc::new(Blocks::new(packed, BLOCK, cache)), 0, len);
        let mut image = Image::new(Format::Pbp, file, bare::tracks(&plain)?);
        image.storage.stem = stem;
        Ok(image)
    });
    // A file that is cut short loses its last discs altogether, which should not cost the first ones.
    let (images, errors): (Vec<Result<Image>>, Vec<_>) = images.partition(Result::is_ok);
    let mut images: Vec<Image> = images.into_iter().flatten().collect();
    match (images.first_mut(), errors.into_iter().find_map(Result::err)) {
        (None, Some(error)) => return Err(error),
        (Some(first), Some(error)) => first.warnings.push(format!("a disc is left out: {}", error.brief())),
        _ => {}
    }
    Ok(images)
}

fn disc_starts(file: &File) -> Result<Vec<u64>> {
    let start = u64::from(peek::<u32>(&file.read_range(0, 0x28)?, 0x24).unwrap_or_default());
    let header = file.read_range(start, 0x214)?;
    if header.starts_with(b"PSISOIMG0000") {
        return Ok(vec![start]);
    }
    if !header.starts_with(b"PSTITLEIMG") {
        return Err(Error::unsupported("this PBP is a PSP program, and holds no PlayStation disc")
            .advise("Use an image of the game's own disc"));
    }
    if header[0x200..].starts_with(ENCRYPTED) {
        return Err(encrypted());
    }
    let offsets = peek::<[u32; 5]>(&header, 0x200).unwrap_or_default().into_iter().take_while(|&offset| offset != 0);
    let starts: Vec<u64> = offsets.map(|offset| start + u64::from(offset)).collect();
    if starts.is_empty() { Err(Error::malformed("it lists no discs")) } else { Ok(starts) }
}

fn encrypted() -> Error {
    Error::unsupported("this PBP is encrypted, as those from the PlayStation Store are")
        .advise("Use an image of the disc itself, or a PBP made from one")
}

struct Packed {
    file: File,
    /// Offsets and lengths in the file.
    blocks: Vec<(u64, usize)>,
}

impl Packed {
    fn read(file: &File, start: u64) -> Result<Self> {
        let header = file.read_range(start, 0xC00)?;
        if header[0x400..].starts_with(ENCRYPTED) {
            return Err(encrypted());
        }
        let data = peek::<u32>(&header, 0xBFC).filter(|&data| data != 0).unwrap_or(USUAL_DATA);
        let index = file.read_range(start + INDEX, u64::from(data.min(USUAL_DATA)).saturating_sub(INDEX) as usize)?;
        let entries = index.chunks(32).map_while(|entry| peek::<Entry>(entry, 0));
        let blocks = entries.map(|entry| (start + u64::from(data) + u64::from(entry.offset), usize::from(entry.len)));
        let blocks = blocks.take_while(|&(offset, len)| len > 0 && offset + len as u64 <= file.len());
        Ok(Self { file: file.clone(), blocks: blocks.collect() })
    }
}

impl Unpack for Packed {
    fn unpack(&self, index: u64, block: &mut [u8]) -> Result<()> {
        let (offset, len) = self.blocks[index as usize];
        if len == BLOCK {
            return self.file.read_into(offset, block);
        }
        let packed = self.file.read_range(offset, len)?;
        let mut stream = DeflateDecoder::new(&packed[..]);
        // Some converters do not pad the last block.
        let outcome = if index as usize + 1 == self.blocks.len() {
            std::io::copy(&mut stream.take(BLOCK as u64), &mut &mut *block).map(drop)
        } else {
            stream.read_exact(block)
        };
        outcome.map_err(reader::cause).within(format_args!("block {index}")).in_file(&self.file)
    }
}
