//! The clip stream, against bits spelt out from the format's table.

use super::*;

/// A summon of two joints whose clip is `bits`, filled up to whole bytes with ones.
fn with_stream(dropped_bits: u8, bits: &[&str]) -> Vec<u8> {
    let mut bits: Vec<u8> = bits.concat().bytes().filter(|&digit| digit != b' ').map(|digit| digit - b'0').collect();
    bits.resize(bits.len().next_multiple_of(8), 1);
    let mut section = vec![9, 0, bits.len() as u8 / 8, 0, dropped_bits];
    section.extend(bits.chunks(8).map(|byte| byte.iter().fold(0, |sum, bit| sum << 1 | bit)));
    ModelFile { clips: vec![Slot::Unused(section)], ..summon() }.write()
}

const FIRST_FRAME: [&str; 3] =
    ["0000000000000101 1111111111111110 0000000000000000", "00000001 11111111 10000000", "00000000 00000000 01111111"];

#[test]
fn every_kind_of_step_decodes_and_the_clip_ends_by_its_length() {
    let steps =
        ["0 1111101  1 0000000100000000  0 0000000", "0  1 000  1 001 0", "1 001 1  1 110 100000  1 111 01000001"];
    let bytes = with_stream(4, &[FIRST_FRAME, steps].concat());
    let file = parse(&bytes);
    let clip = file.clips[0].filled().unwrap();
    assert_eq!((clip.stated_frames, clip.frame_count()), (9, 2));
    assert_eq!(clip.frame(0), [[5, -2, 0], [16, -16, -2048], [0, 0, 2032]]);
    assert_eq!(clip.frame(1), [[2, 254, 0], [16, -32, -2032], [-32, -1024, 3072]]);
    assert_eq!(file.write(), bytes);
}

#[test]
fn steps_stored_at_needless_length_are_written_back_so() {
    let steps = ["1 0000000000000001  0 0000000  0 0000000", "1 111 00000000  0 0", "0 0  1 111 11111111"];
    let bytes = with_stream(4, &[FIRST_FRAME, steps].concat());
    let file = parse(&bytes);
    assert_eq!(file.clips[0].filled().unwrap().frame(1), [[6, -2, 0], [16, -16, -2048], [0, 0, 2016]]);
    assert_eq!(file.write(), bytes);
}

#[test]
fn a_frame_that_runs_past_the_end_is_refused() {
    let bytes = with_stream(4, &[FIRST_FRAME.as_slice(), &["00000000"]].concat());
    let error = open("a", bytes).entries()[0].load().unwrap_err().to_string();
    assert!(error.contains("clip 0") && error.contains("frame 1 runs past"), "{error}");
}

#[test]
fn new_clips_step_the_short_way_and_drop_bits_that_are_all_zero() {
    let clip = Clip::new(vec![[0; 3], [2032, 4096, 0], [0; 3], [-2032, 16, 0]], 1);
    assert_eq!((clip.dropped_bits, clip.frame(0)[1], clip.frame(1)[1]), (4, [2032, 0, 0], [2064, 16, 0]));
    assert_eq!([8, 2].map(|angle| Clip::new(vec![[1; 3], [angle, 0, 0]], 1).dropped_bits), [2, 0]);
}

#[test]
fn a_wrong_frame_count_is_noted_but_fails_no_check() {
    let mut file = enemy(vec![plain_triangle()]);
    let Slot::Filled(clip) = &mut file.clips[0] else { unreachable!() };
    clip.stated_frames = 5;
    let checks = open("a", file.write()).entries()[0].copies[0].examine(&Trace::off()).unwrap();
    assert!(checks.iter().all(|check| check.passed), "{checks:?}");
    assert!(checks.iter().any(|check| check.detail.contains("1 clips have a wrong frame count")), "{checks:?}");
}
