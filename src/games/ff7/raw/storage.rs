//! How a file is stored: packed as on the disc, or already unpacked by some other tool.

use super::{Layout, ModelFile};
use crate::bytes::{Trace, peek};
use crate::codec::lzs;
use crate::error::{Context, Result};
use crate::limits;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in super::super) enum Storage {
    Unpacked,
    /// `len` bytes of LZS, and then `padding` bytes that fill the last sector.
    Packed {
        len: usize,
        padding: usize,
    },
}

pub(in super::super) struct Stored {
    pub storage: Storage,
    pub unpacked: Vec<u8>,
}

impl Stored {
    /// Whether `bytes` start with a table of sections: a count, then the offset at which the table ends.
    pub fn starts_unpacked(bytes: &[u8]) -> bool {
        peek::<[u32; 2]>(bytes, 0).is_some_and(|start @ [count, first]| {
            start == Layout::SUMMON_START || Layout::SECTIONS.contains(&(count as usize)) && first == 4 + 4 * count
        })
    }

    pub fn read(bytes: Vec<u8>, name: &str, trace: &Trace) -> Result<Self> {
        if Self::starts_unpacked(&bytes) {
            limits::FF7_MODEL_BYTES.check(bytes.len())?;
            return Ok(Self { storage: Storage::Unpacked, unpacked: bytes });
        }
        let mut file = trace.cursor(name, &bytes).take("LZS stream", bytes.len())?;
        let stream_len: u32 = file.read("length")?;
        let unpacked = lzs::unpack(&bytes)?;
        limits::FF7_MODEL_BYTES.check(unpacked.len())?;
        file.bytes("packed data", stream_len as usize)?;
        let storage = Storage::Packed { len: file.position(), padding: file.rest("padding").len() };
        Ok(Self { storage, unpacked })
    }

    pub fn parse(&self, name: &str, trace: &Trace) -> Result<ModelFile> {
        match self.storage {
            Storage::Unpacked => ModelFile::read(trace.cursor(name, &self.unpacked)),
            Storage::Packed { .. } => {
                ModelFile::read(trace.cursor(format_args!("{name}, unpacked"), &self.unpacked)).within("unpacked data")
            }
        }
    }
}
