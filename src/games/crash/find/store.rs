//! Keeps one copy of each distinct entry and page, however many levels hold it, so that nothing is read twice.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::bytes::fingerprint;
use crate::error::Result;
use crate::media::File;

/// Beyond this, entries are read again when they are needed.
const KEPT_BYTES: usize = 96 << 20;

/// An entry or a page in one place.
#[derive(Clone)]
pub struct Stored {
    pub file: File,
    pub offset: usize,
    len: usize,
    /// Equal for equal bytes.
    pub fingerprint: u128,
    kept: Option<Arc<[u8]>>,
}

impl Stored {
    pub fn bytes(&self) -> Result<Arc<[u8]>> {
        self.kept.clone().map_or_else(|| Ok(self.file.read_range(self.offset as u64, self.len)?.into()), Ok)
    }
}

pub struct Store(Mutex<Shelf>);

struct Shelf {
    by_print: FxHashMap<u128, Arc<[u8]>>,
    room: usize,
}

impl Default for Store {
    fn default() -> Self {
        Self::with_room(KEPT_BYTES)
    }
}

impl Store {
    fn with_room(room: usize) -> Self {
        Self(Mutex::new(Shelf { by_print: FxHashMap::default(), room }))
    }

    /// Notes the `bytes` that are at `offset` in `file`.
    pub fn add(&self, file: &File, offset: usize, bytes: &[u8]) -> Stored {
        let print = fingerprint(bytes);
        let mut shelf = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if bytes.len() <= shelf.room && !shelf.by_print.contains_key(&print) {
            shelf.room -= bytes.len();
            shelf.by_print.insert(print, bytes.into());
        }
        Stored {
            file: file.clone(),
            offset,
            len: bytes.len(),
            fingerprint: print,
            kept: shelf.by_print.get(&print).cloned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_share_memory_and_what_does_not_fit_is_read_again() {
        let file = File::in_memory("level", b"abcabcxyz".to_vec());
        let store = Store::with_room(4);
        let [first, copy, late] =
            [(0, b"abc"), (3, b"abc"), (6, b"xyz")].map(|(at, bytes)| store.add(&file, at, bytes));
        assert!(Arc::ptr_eq(&first.bytes().unwrap(), &copy.bytes().unwrap()));
        assert!(late.kept.is_none());
        assert_eq!(*late.bytes().unwrap(), *b"xyz");
    }
}
