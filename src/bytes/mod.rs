//! Checked reading and plain writing of little-endian data and of bit streams.

mod bits;
mod cursor;
mod record;
mod trace;

pub(crate) use bits::{BitReader, BitWriter};
pub(crate) use cursor::{Cursor, Label};
pub(crate) use record::{Put, Record, peek, record};
pub(crate) use trace::{Layer, Trace};

/// A hash of content, for telling copies apart. It is never stored.
pub(crate) fn fingerprint(bytes: &[u8]) -> u128 {
    xxhash_rust::xxh3::xxh3_128(bytes)
}

/// The SHA-256 of `bytes` in hexadecimal.
pub(crate) fn sha256(bytes: &[u8]) -> String {
    use sha2::Digest;
    sha2::Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
