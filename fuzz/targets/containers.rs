//! Disc images of every kind, and ISO 9660.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| figurine::fuzzing::files(data));
