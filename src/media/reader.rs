//! A [`File`] as a stream, for the libraries that want one.

use std::io::{self, BufRead, Read, Seek, SeekFrom};

use super::File;
use crate::error::{Error, Result};

/// Buffered, and a read is only ever short at the end of the file (the `chd` crate relies on that).
pub(super) struct Reader {
    file: File,
    position: u64,
    buffer: Vec<u8>,
    /// Where `buffer` starts in the file.
    buffered: u64,
    capacity: usize,
}

impl Reader {
    pub fn new(file: &File, capacity: usize) -> Self {
        Self { file: file.clone(), position: 0, buffer: Vec::new(), buffered: 0, capacity }
    }

    pub fn position(&self) -> u64 {
        self.position
    }

    pub fn go_to(&mut self, position: u64) {
        self.position = position;
    }

    pub fn fill(&mut self, bytes: &mut [u8]) -> Result<()> {
        self.read_exact(bytes).map_err(|error| cause(error).at(self.position))
    }

    /// The next `N` bytes.
    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        self.fill(&mut bytes).map(|()| bytes)
    }

    fn at_most(&self, len: usize) -> usize {
        self.file.len().saturating_sub(self.position).min(len as u64) as usize
    }
}

impl BufRead for Reader {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if !(self.buffered..self.buffered + self.buffer.len() as u64).contains(&self.position) {
            if self.position >= self.file.len() {
                return Ok(&[]);
            }
            let mut buffer = std::mem::take(&mut self.buffer);
            buffer.resize(self.at_most(self.capacity), 0);
            self.file.read_into(self.position, &mut buffer).map_err(io::Error::other)?;
            (self.buffer, self.buffered) = (buffer, self.position);
        }
        Ok(&self.buffer[(self.position - self.buffered) as usize..])
    }

    fn consume(&mut self, count: usize) {
        self.position += count as u64;
    }
}

impl Read for Reader {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let len = self.at_most(out.len());
        if len >= self.capacity {
            self.file.read_into(self.position, &mut out[..len]).map_err(io::Error::other)?;
            self.consume(len);
            return Ok(len);
        }
        let mut done = 0;
        while done < len {
            let count = self.fill_buf()?.read(&mut out[done..len])?;
            self.consume(count);
            done += count;
        }
        Ok(len)
    }
}

impl Seek for Reader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(step) => self.file.len().checked_add_signed(step),
            SeekFrom::Current(step) => self.position.checked_add_signed(step),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}

/// Our own error, if that is what a stream passed on; otherwise the stream's complaint about its data.
pub(super) fn cause(error: io::Error) -> Error {
    error.downcast().unwrap_or_else(|error| match error.kind() {
        io::ErrorKind::UnexpectedEof => Error::malformed("the data ends too soon"),
        _ => Error::malformed(error.to_string()),
    })
}
