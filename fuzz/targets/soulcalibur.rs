//! SoulCalibur models, packs and archives.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| figurine::fuzzing::files(data));
