//! The sszl codec.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| figurine::fuzzing::sszl(data));
