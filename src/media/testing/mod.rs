//! Discs and zips for tests, built from the specifications.

pub(super) mod containers;
mod disc;

use std::io::{Cursor, Write};

use ::zip::write::SimpleFileOptions;
use ::zip::{CompressionMethod, ZipWriter};
pub(crate) use disc::DiscImage;
pub(in crate::media) use disc::raw_sector;

use super::{Change, Inputs, Patched, Volume};

/// The inputs as they would be written with `changes` in them, opened again.
pub(crate) fn patched(volumes: &[Volume], changes: &[Change]) -> Inputs {
    Patched::new(volumes, changes, "out/".as_ref()).unwrap().reopen()
}

/// A zip of deflated members.
pub(crate) fn zip(files: impl IntoIterator<Item = (impl ToString, impl AsRef<[u8]>)>) -> Vec<u8> {
    zip_by(CompressionMethod::Deflated, files)
}

pub(super) fn zip_by(
    method: CompressionMethod,
    files: impl IntoIterator<Item = (impl ToString, impl AsRef<[u8]>)>,
) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in files {
        writer.start_file(path.to_string(), SimpleFileOptions::default().compression_method(method)).unwrap();
        writer.write_all(bytes.as_ref()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}
