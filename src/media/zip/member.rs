//! One member of a zip, read at any offset.

use std::io::{self, Read};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use flate2::Crc;
use flate2::bufread::DeflateDecoder;

use super::SIGNATURE;
use super::spool::{Scratch, Spool};
use crate::bytes::peek;
use crate::error::{Error, Result};
use crate::media::File;
use crate::media::file::Source;
use crate::media::reader::{self, Reader};

/// Unpacking this much again for each read is cheaper than keeping it.
const NEAR_BYTES: u64 = 256 << 10;
const LOCAL_HEADER: usize = 30;

#[derive(PartialEq)]
pub(super) enum Packing {
    Stored,
    Deflated,
}

pub(super) struct Member {
    archive: File,
    header: u64,
    packing: Packing,
    packed_len: u64,
    len: u64,
    crc: u32,
    /// The packed bytes, whose place only the local header tells.
    packed: OnceLock<Result<File>>,
    scratch: Arc<Scratch>,
    spool: Mutex<Option<Box<Spool>>>,
}

impl Member {
    pub fn new(
        archive: &File,
        header: u64,
        packing: Packing,
        sizes: [u64; 2],
        crc: u32,
        scratch: &Arc<Scratch>,
    ) -> Self {
        let [packed_len, len] = sizes;
        let (archive, scratch) = (archive.clone(), scratch.clone());
        Self {
            archive,
            header,
            packing,
            packed_len,
            len,
            crc,
            packed: OnceLock::new(),
            scratch,
            spool: Mutex::default(),
        }
    }

    fn packed(&self) -> Result<&File> {
        let locate = || {
            let header = self.archive.read_range(self.header, LOCAL_HEADER)?;
            let lengths = peek::<[u16; 2]>(&header, 26).filter(|_| header.starts_with(SIGNATURE));
            let [name, extra] = lengths.ok_or_else(|| Error::malformed("its header in the zip is missing"))?;
            let start = self.header + LOCAL_HEADER as u64 + u64::from(name) + u64::from(extra);
            self.archive.slice(self.archive.path(), start, self.packed_len)
        };
        self.packed.get_or_init(locate).as_ref().map_err(Error::clone)
    }

    fn unpack(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        let end = offset + buffer.len() as u64;
        let mut stream = DeflateDecoder::new(Reader::new(self.packed()?, (end as usize).clamp(4 << 10, 256 << 10)));
        let skipped = io::copy(&mut stream.by_ref().take(offset), &mut io::sink());
        skipped.and_then(|_| stream.read_exact(buffer)).map_err(reader::cause)
    }

    fn read_spooled(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        let packed = self.packed()?;
        let mut spool = self.spool.lock().unwrap_or_else(PoisonError::into_inner);
        let unpacking = spool.get_or_insert_with(|| Box::new(Spool::new(packed, self.len, self.crc, &self.scratch)));
        let start = unpacking.reach(offset + buffer.len() as u64, &self.scratch)?;
        drop(spool);
        self.scratch.read(start + offset, buffer)
    }
}

impl Source for Member {
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        let is_whole = buffer.len() as u64 == self.len;
        match self.packing {
            Packing::Stored => self.packed()?.read_into(offset, buffer)?,
            Packing::Deflated if offset == 0 || offset + buffer.len() as u64 <= NEAR_BYTES => {
                self.unpack(offset, buffer)?
            }
            Packing::Deflated => return self.read_spooled(offset, buffer),
        }
        if !is_whole {
            return Ok(());
        }
        let mut crc = Crc::new();
        crc.update(buffer);
        check(&crc, self.crc)
    }

    fn is_sequential(&self) -> bool {
        self.packing == Packing::Deflated || self.archive.is_sequential()
    }
}

pub(super) fn check(found: &Crc, stated: u32) -> Result<()> {
    if found.sum() == stated { Ok(()) } else { Err(Error::malformed("it does not match its checksum in the zip")) }
}
