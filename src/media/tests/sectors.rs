//! Addresses and error codes, against values that other programs made.

use crate::bytes::sha256;
use crate::media::disc::sector::*;
use crate::media::testing::raw_sector;

#[test]
fn codes_match_those_of_independent_encoders() {
    assert_eq!(edc(b"123456789"), 0x6EC2_EDC4);
    let user: Vec<u8> = (0..USER).map(|i| i as u8).collect();
    for (mode, number, hash) in [
        (Mode::One, 16, "24a4cb49d5e7ffb4ba3f3cda43ef5e533ef987bc7b60a642012c95f23e4a08c6"),
        (Mode::One, 45000, "7295cc2ed3ee7e275131e7de3bf305e5424c3a950a8d933b55a04480b1a9b3a3"),
        (Mode::Two, 16, "763a375444ab4b546bfe61d695ffd53ec89eb235dd5c2cc950a55ce62e814bda"),
    ] {
        let mut sector = raw_sector(mode, number, &user);
        seal(&mut sector);
        assert_eq!(sha256(&sector), hash);
        assert_eq!(header(&sector), Some((mode, number.into())));
    }
    let mut video = [0; HEADERLESS];
    (video[2], video[6]) = (0x20, 0x20);
    Layout { mode: Mode::Two, stride: HEADERLESS }.reseal(&mut video);
    assert_eq!(video[HEADERLESS - 4..], [0x3F, 0x13, 0xB0, 0xBE]);
}

#[test]
fn addresses_run_past_99_minutes() {
    assert_eq!(header(&[&SYNC[..], &[0xC2, 0x03, 0x74, 1]].concat()), Some((Mode::One, 549_149)));
}
