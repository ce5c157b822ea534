//! Zip archives. The `zip` crate reads the directory; members are read here, so that threads need not take turns.

mod member;
mod spool;

use std::sync::Arc;

use ::zip::result::ZipError;
use ::zip::{CompressionMethod, ZipArchive};

use self::member::{Member, Packing};
use self::spool::Scratch;
use super::reader::{self, Reader};
use super::{File, path};
use crate::error::{Error, Result};
use crate::limits;

pub(super) const SIGNATURE: &[u8] = b"PK\x03\x04";

/// What the zips within one zip have claimed so far, since they multiply.
#[derive(Default)]
pub(super) struct Budget {
    bytes: u64,
    files: usize,
}

/// The members that can be read, and why the others cannot.
pub(super) struct Members {
    pub files: Vec<File>,
    pub problem: Option<Error>,
}

pub(super) fn archive(file: &File) -> Result<ZipArchive<Reader>> {
    ZipArchive::new(Reader::new(file, 64 << 10)).map_err(|error| cause(error).within("the zip's directory"))
}

pub(super) fn open(file: &File, budget: &mut Budget) -> Result<Members> {
    let archive = archive(file)?;
    budget.files = limits::FILES.check(budget.files.saturating_add(archive.len()))?;
    let scratch = Arc::new(Scratch::default());
    let mut members = Members { files: Vec::new(), problem: None };
    let mut packed_bytes = 0u64;
    for index in 0..archive.len() {
        let entry = archive.by_index_data(index).map_err(cause)?;
        let Some(path) = member_path(entry.name_raw()) else { continue };
        let packing = match entry.compression() {
            _ if entry.encrypted() => Err("is protected by a password"),
            CompressionMethod::Stored => Ok(Packing::Stored),
            CompressionMethod::Deflated => Ok(Packing::Deflated),
            _ => Err("is packed by a method other than deflate"),
        };
        let packing = match packing {
            Ok(packing) => packing,
            Err(why) => {
                let error = Error::unsupported(format!("{path} {why}"));
                members.problem.get_or_insert(error.advise("Unpack the zip first, and open what is in it"));
                continue;
            }
        };
        packed_bytes = packed_bytes.saturating_add(entry.compressed_size());
        budget.bytes = budget.bytes.saturating_add(entry.size());
        let sizes = [entry.compressed_size(), entry.size()];
        let member = Member::new(file, entry.header_start(), packing, sizes, entry.crc32(), &scratch);
        members.files.push(File::new(path, Arc::new(member), 0, entry.size()));
    }
    if packed_bytes > file.len() {
        return Err(Error::malformed("its members overlap, as in a zip bomb, or run past its end"));
    }
    let mebibytes = usize::try_from(budget.bytes >> 20).unwrap_or(usize::MAX);
    limits::ZIP_MEBIBYTES.check(mebibytes).map_err(|error| error.advise("If it is no zip bomb, unpack it first"))?;
    Ok(members)
}

/// The path of a member in its volume; none for a folder, or for the metadata that macOS adds.
pub(super) fn member_path(name: &[u8]) -> Option<String> {
    // Windows writes names in the local code page. For these games that is most often the Japanese one.
    let name = match (std::str::from_utf8(name), encoding_rs::SHIFT_JIS.decode_without_bom_handling(name)) {
        (Ok(name), _) => name.into(),
        (_, (name, false)) => name,
        _ => encoding_rs::WINDOWS_1252.decode_without_bom_handling(name).0,
    };
    let parts: Vec<String> = path::parts(&name).map(path::plain).collect();
    (!name.ends_with(['/', '\\']) && parts.first()? != "__MACOSX").then(|| parts.join("/"))
}

pub(super) fn cause(error: ZipError) -> Error {
    match error {
        ZipError::Io(error) => reader::cause(error),
        ZipError::InvalidArchive(why) => Error::malformed(format!("it is cut short or damaged ({why})")),
        other => Error::unsupported(other.to_string()).advise("Unpack the zip first, and open what is in it"),
    }
}

pub(super) fn temporary_file_failed(error: &std::io::Error) -> Error {
    Error::io("the temporary folder".as_ref(), error).advise("Free some space there, or unpack the zip first")
}
