//! Crash Bandicoot levels and loose entries.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| figurine::fuzzing::files(data));
