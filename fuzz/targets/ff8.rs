//! Final Fantasy VIII models, fields and discs.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| figurine::fuzzing::files(data));
