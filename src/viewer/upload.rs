//! Files dropped on the page. They are kept in memory, and never reach the drive.
//!
//! The body is one line of JSON, `[{"name": "A.LZS", "size": 123}, ...]`, and then each file's bytes.

use std::io::{BufRead, Read};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use serde::Deserialize;
use serde_json::json;

use super::http::{BAD_REQUEST, Request, Response, TOO_LARGE};
use super::shelves::{Origin, Shelves};
use crate::catalog::Catalog;
use crate::error::{Error, Result};
use crate::limits::{FILES, UPLOAD_BYTES};

/// Room for the names of a hundred thousand files.
const INDEX_BYTES: u64 = 8 << 20;

/// How much of [`UPLOAD_BYTES`] is in use.
#[derive(Default)]
pub(super) struct Uploads(AtomicUsize);

#[derive(Deserialize)]
struct Announced {
    name: String,
    size: u64,
}

impl Uploads {
    pub fn room(&self) -> usize {
        UPLOAD_BYTES.max - self.0.load(SeqCst)
    }

    /// Opens the files in `body` as one collection, and answers with the ids of its models.
    pub fn receive(&self, request: &Request, body: impl BufRead, shelves: &Shelves) -> Result<Response> {
        let Some(length) = request.header("Content-Length").and_then(|length| length.parse::<usize>().ok()) else {
            return Ok(Response::refusal(BAD_REQUEST, "an upload needs a Content-Length"));
        };
        if let Err(error) = self.reserve(length) {
            return Ok(Response::refusal(TOO_LARGE, error.advise("Name the files on the command line instead")));
        }
        let files = match read_files(body.take(length as u64)) {
            Ok(files) => files,
            Err(error) => {
                self.0.fetch_sub(length, SeqCst);
                return Ok(Response::refusal(BAD_REQUEST, error));
            }
        };
        let shelf = shelves.add(Catalog::from_files(files), Origin::Dropped);
        Response::json(&json!({"models": shelf.items().map(|item| item.id().to_owned()).collect::<Vec<_>>()}))
    }

    /// A refused total is checked again, for its message.
    fn reserve(&self, length: usize) -> Result<usize> {
        let total = |used: usize| UPLOAD_BYTES.check(used.saturating_add(length));
        self.0.fetch_update(SeqCst, SeqCst, |used| total(used).ok()).or_else(total)
    }
}

fn read_files(mut body: impl BufRead) -> Result<Vec<(String, Vec<u8>)>> {
    let broken = |cause: &dyn std::fmt::Display| Error::refused(format!("the upload is broken: {cause}"));
    let mut line = Vec::new();
    body.by_ref().take(INDEX_BYTES).read_until(b'\n', &mut line).map_err(|error| broken(&error))?;
    let index: Vec<Announced> = serde_json::from_slice(&line).map_err(|error| broken(&error))?;
    FILES.check(index.len())?;
    let read = |Announced { name, size }| {
        let mut bytes = Vec::new();
        body.by_ref().take(size).read_to_end(&mut bytes).map_err(|error| broken(&error))?;
        if bytes.len() as u64 == size { Ok((name, bytes)) } else { Err(broken(&format_args!("{name} is cut short"))) }
    };
    index.into_iter().map(read).collect()
}
