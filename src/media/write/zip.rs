//! A zip with some members replaced. The others are copied still packed.

use std::io::{self, BufWriter, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex, PoisonError};

use ::zip::ZipWriter;
use ::zip::result::{ZipError, ZipResult};
use ::zip::write::SimpleFileOptions;
use tempfile::SpooledTempFile;

use crate::error::{Context, Error, Result};
use crate::media::file::Source;
use crate::media::reader::Reader;
use crate::media::{File, zip};

/// A longer zip goes to a temporary file.
const IN_MEMORY_BYTES: usize = 32 << 20;

/// `archive` with each of `members` in place of the one with its path.
pub(super) fn rebuild(archive: &File, members: &[&File]) -> Result<File> {
    let mut old = zip::archive(archive).in_file(archive)?;
    let mut build = || -> ZipResult<(u64, SpooledTempFile)> {
        let mut new = ZipWriter::new(BufWriter::with_capacity(256 << 10, tempfile::spooled_tempfile(IN_MEMORY_BYTES)));
        new.set_raw_comment(old.comment().into())?;
        for index in 0..old.len() {
            let entry = old.by_index_raw(index)?;
            let path = zip::member_path(entry.name_raw());
            let Some(member) = members.iter().find(|member| Some(member.path()) == path.as_deref()) else {
                new.raw_copy_file(entry)?;
                continue;
            };
            let options = SimpleFileOptions::default()
                .compression_method(entry.compression())
                .last_modified_time(entry.last_modified().unwrap_or_default())
                .large_file(member.len() >= u64::from(u32::MAX));
            new.start_file(entry.name()?, options)?;
            io::copy(&mut Reader::new(member, 256 << 10), &mut new)?;
        }
        let mut file = new.finish()?.into_inner().map_err(io::IntoInnerError::into_error)?;
        Ok((file.seek(SeekFrom::End(0))?, file))
    };
    let (len, file) = build().map_err(cause).in_file(archive)?;
    Ok(File::new(archive.path().to_owned(), Arc::new(Rebuilt(Mutex::new(file))), 0, len))
}

/// An error from the system can only be the temporary file's: the input's come as our own.
fn cause(error: ZipError) -> Error {
    match error {
        ZipError::Io(error) if error.raw_os_error().is_some() => zip::temporary_file_failed(&error),
        other => zip::cause(other),
    }
}

struct Rebuilt(Mutex<SpooledTempFile>);

impl Source for Rebuilt {
    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<()> {
        let mut file = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let read = file.seek(SeekFrom::Start(offset)).and_then(|_| file.read_exact(buffer));
        read.map_err(|error| zip::temporary_file_failed(&error))
    }
}
