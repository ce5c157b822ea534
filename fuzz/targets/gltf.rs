//! Reading glTF, and fitting it to each game.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| figurine::fuzzing::gltf(data));
