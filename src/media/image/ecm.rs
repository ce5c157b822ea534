//! ECM: an image with everything left out that can be computed. It has no index, so one is made when it is opened.

use std::sync::Arc;

use crate::error::{Error, Result};
use crate::limits;
use crate::media::File;
use crate::media::disc::sector::{self, HEADERLESS, RAW, SYNC, USER};
use crate::media::file::Source;
use crate::media::reader::Reader;

pub(super) const SIGNATURE: &[u8] = b"ECM\0";
/// The least distance between the index's marks, in unpacked bytes.
const MARK_SPACING: u64 = 32 << 10;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Bytes,
    Mode1,
    Form1,
    Form2,
}

/// Units of one kind in a row.
struct Run {
    kind: Kind,
    count: u64,
}

/// A place where a run starts, in both streams.
#[derive(Clone, Copy)]
struct Mark {
    packed: u64,
    unpacked: u64,
}

struct Unpacked {
    file: File,
    marks: Vec<Mark>,
}

/// The image in `file`; if that is cut short, as much of the image as it has.
pub(super) fn unpack(file: &File) -> Result<File> {
    let mut reader = Reader::new(file, 256 << 10);
    let mut next = Mark { packed: SIGNATURE.len() as u64, unpacked: 0 };
    let mut marks = vec![next];
    while next.packed < file.len() {
        reader.go_to(next.packed);
        let run = match Run::read(&mut reader) {
            Ok(Some(run)) => run,
            Err(error) if reader.position() < file.len() => return Err(error),
            _ => break,
        };
        if marks.last().is_some_and(|last| next.unpacked - last.unpacked >= MARK_SPACING) {
            marks.push(next);
        }
        let (packed, unpacked) = run.kind.sizes();
        next.unpacked += run.count.min((file.len() - reader.position()) / packed) * unpacked;
        next.packed = reader.position() + run.count * packed;
        limits::IMAGE_MEBIBYTES.check((next.unpacked >> 20) as usize)?;
    }
    let path = if file.extension() == "ecm" { &file.path()[..file.path().len() - 4] } else { file.path() };
    Ok(File::new(path.to_owned(), Arc::new(Unpacked { file: file.clone(), marks }), 0, next.unpacked))
}

impl Run {
    /// None at the end of the stream.
    fn read(reader: &mut Reader) -> Result<Option<Self>> {
        let [mut byte] = reader.array()?;
        let kind = [Kind::Bytes, Kind::Mode1, Kind::Form1, Kind::Form2][usize::from(byte & 3)];
        let (mut count, mut shift) = (u64::from(byte >> 2 & 0x1F), 5);
        while byte & 0x80 != 0 {
            if shift > 32 {
                return Err(Error::malformed("the length of a run does not end").at(reader.position()));
            }
            [byte] = reader.array()?;
            count |= u64::from(byte & 0x7F) << shift;
            shift += 7;
        }
        Ok((count != u64::from(u32::MAX)).then_some(Self { kind, count: count + 1 }))
    }
}

impl Kind {
    /// The bytes of one unit, packed and unpacked.
    fn sizes(self) -> (u64, u64) {
        let (packed, unpacked) = match self {
            Self::Bytes => (1, 1),
            Self::Mode1 => (3 + USER, RAW),
            Self::Form1 => (4 + USER, HEADERLESS),
            Self::Form2 => (4 + 2324, HEADERLESS),
        };
        (packed as u64, unpacked as u64)
    }

    /// Reads one sector and restores what was left out of it.
    fn restore(self, reader: &mut Reader, out: &mut [u8; RAW]) -> Result<()> {
        if self == Self::Mode1 {
            out[..12].copy_from_slice(&SYNC);
            reader.fill(&mut out[12..15])?;
            out[15] = 1;
            reader.fill(&mut out[16..16 + USER])?;
            sector::seal_mode_1(out);
        } else {
            reader.fill(&mut out[4..][..self.sizes().0 as usize])?;
            out.copy_within(4..8, 0);
            if self == Self::Form1 { sector::seal_form_1(out) } else { sector::seal_form_2(out) }
        }
        Ok(())
    }
}

impl Source for Unpacked {
    fn read_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> Result<()> {
        let mut next = self.marks[self.marks.partition_point(|mark| mark.unpacked <= offset) - 1];
        let mut reader = Reader::new(&self.file, (buffer.len() + MARK_SPACING as usize).min(256 << 10));
        let mut sector = [0; RAW];
        while !buffer.is_empty() {
            reader.go_to(next.packed);
            let run = Run::read(&mut reader)?.ok_or_else(|| Error::malformed("the data ends too soon"))?;
            let ((packed, unpacked), start) = (run.kind.sizes(), Mark { packed: reader.position(), ..next });
            next = Mark { packed: start.packed + run.count * packed, unpacked: start.unpacked + run.count * unpacked };
            while offset < next.unpacked && !buffer.is_empty() {
                let (unit, skip) = ((offset - start.unpacked) / unpacked, (offset - start.unpacked) % unpacked);
                let available = if run.kind == Kind::Bytes { next.unpacked - offset } else { unpacked - skip };
                let (part, rest) = buffer.split_at_mut(available.min(buffer.len() as u64) as usize);
                reader.go_to(start.packed + unit * packed);
                if run.kind == Kind::Bytes {
                    reader.fill(part)?;
                } else {
                    run.kind.restore(&mut reader, &mut sector)?;
                    part.copy_from_slice(&sector[skip as usize..][..part.len()]);
                }
                offset += part.len() as u64;
                buffer = rest;
            }
        }
        Ok(())
    }
}
