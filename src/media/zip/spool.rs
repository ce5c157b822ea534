//! Deflate cannot seek, so a large member is unpacked into a temporary file, as far as it has been asked for.

use std::fs;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use flate2::CrcReader;
use flate2::bufread::DeflateDecoder;

use super::member;
use crate::error::{Error, Result};
use crate::media::File;
use crate::media::reader::{self, Reader};

const STEP_BYTES: u64 = 1 << 20;

/// One nameless file for all the members of a zip. It is made on first use, and the system removes it.
#[derive(Default)]
pub(super) struct Scratch {
    file: Mutex<Option<fs::File>>,
    reserved: AtomicU64,
}

impl Scratch {
    pub fn read(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        self.at(offset, |file| file.read_exact(buffer))
    }

    fn at(&self, offset: u64, work: impl FnOnce(&mut fs::File) -> io::Result<()>) -> Result<()> {
        let run = |mut slot: MutexGuard<Option<fs::File>>| {
            let file = match &mut *slot {
                Some(file) => file,
                empty => empty.insert(tempfile::tempfile()?),
            };
            file.seek(SeekFrom::Start(offset))?;
            work(file)
        };
        run(self.file.lock().unwrap_or_else(PoisonError::into_inner))
            .map_err(|error| super::temporary_file_failed(&error))
    }
}

pub(super) struct Spool {
    /// Dropped at the end, and replaced by the error after a failure.
    stream: Result<Option<CrcReader<DeflateDecoder<Reader>>>>,
    /// Where the member starts in the scratch file.
    start: u64,
    done: u64,
    len: u64,
    crc: u32,
}

impl Spool {
    pub fn new(packed: &File, len: u64, crc: u32, scratch: &Scratch) -> Self {
        let stream = CrcReader::new(DeflateDecoder::new(Reader::new(packed, 64 << 10)));
        Self { stream: Ok(Some(stream)), start: scratch.reserved.fetch_add(len, Ordering::Relaxed), done: 0, len, crc }
    }

    /// Unpacks up to `end` at least, and tells where the member starts in `scratch`.
    pub fn reach(&mut self, end: u64, scratch: &Scratch) -> Result<u64> {
        let mut buffer = Vec::new();
        while self.done < end {
            if let Err(error) = self.step(&mut buffer, scratch) {
                self.stream = Err(error.clone());
                return Err(error);
            }
        }
        Ok(self.start)
    }

    fn step(&mut self, buffer: &mut Vec<u8>, scratch: &Scratch) -> Result<()> {
        let stream = self.stream.as_mut().map_err(|error| error.clone())?;
        let stream = stream.as_mut().ok_or_else(|| Error::malformed("the data ends too soon"))?;
        buffer.resize(STEP_BYTES.min(self.len - self.done) as usize, 0);
        stream.read_exact(buffer).map_err(reader::cause)?;
        scratch.at(self.start + self.done, |file| file.write_all(buffer))?;
        if self.done + buffer.len() as u64 == self.len {
            member::check(stream.crc(), self.crc)?;
            self.stream = Ok(None);
        }
        self.done += buffer.len() as u64;
        Ok(())
    }
}
