//! TIM, PNG and PowerVR pictures.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| figurine::fuzzing::textures(data));
