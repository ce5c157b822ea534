//! One sector: how it is stored, its address, and its error detection and correction codes (ECMA-130).

use std::fmt;

/// The user data in a sector.
pub(in crate::media) const USER: usize = 2048;
/// A whole sector.
pub(in crate::media) const RAW: usize = 2352;
/// A Mode 2 sector without its sync and header.
pub(in crate::media) const HEADERLESS: usize = 2336;
pub(in crate::media) const SYNC: [u8; 12] = [0, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 0];
/// Addresses count from two seconds before sector 0.
const LEAD_IN: u32 = 150;
/// The submode bit of an audio or video sector, which has no room for correction codes.
const FORM_2: u8 = 0x20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::media) enum Mode {
    Audio,
    One,
    Two,
}

/// How a track's sectors lie in a file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::media) struct Layout {
    pub mode: Mode,
    /// From one sector to the next: [`USER`], [`HEADERLESS`], [`RAW`], or more with subchannel data.
    pub stride: usize,
}

impl Layout {
    pub fn is_data(self) -> bool {
        self.mode != Mode::Audio
    }

    /// Where the user data starts in the stored `sector`.
    pub fn user_offset(self, sector: &[u8]) -> usize {
        match self.stride {
            USER => 0,
            HEADERLESS => 8,
            _ if sector[15] == 1 => 16,
            _ => 24,
        }
    }

    /// Whether the stored `sector` holds audio or video, and not [`USER`] bytes of a file.
    pub fn is_form_2(self, sector: &[u8]) -> bool {
        let user = self.user_offset(sector);
        matches!(user, 8 | 24) && sector[user - 6] & FORM_2 != 0
    }

    /// Recomputes whatever codes the stored `sector` has.
    pub fn reseal(self, sector: &mut [u8]) {
        match self.stride {
            USER => {}
            HEADERLESS => seal_mode_2(sector),
            _ => seal(sector),
        }
    }
}

/// As a CUE sheet spells it.
impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.mode {
            Mode::Audio => f.write_str("AUDIO"),
            Mode::One => write!(f, "MODE1/{}", self.stride),
            Mode::Two => write!(f, "MODE2/{}", self.stride),
        }
    }
}

/// The mode and the sector number that a raw data sector states. The number is negative before the first track.
pub(in crate::media) fn header(sector: &[u8]) -> Option<(Mode, i64)> {
    let &[minute, second, frame, mode, ..] = sector.strip_prefix(&SYNC)? else { return None };
    // A GD-ROM runs past 99 minutes, so a high nibble can be over 9.
    let [minute, second, frame] = [minute, second, frame].map(|bcd| i64::from((bcd >> 4) * 10 + (bcd & 15)));
    Some((if mode == 1 { Mode::One } else { Mode::Two }, (minute * 60 + second) * 75 + frame - i64::from(LEAD_IN)))
}

/// Recomputes the codes of a raw sector, by the mode and form that it states.
pub(in crate::media) fn seal(sector: &mut [u8]) {
    if sector[15] == 1 { seal_mode_1(sector) } else { seal_mode_2(&mut sector[16..]) }
}

pub(in crate::media) fn seal_mode_1(sector: &mut [u8]) {
    put_edc(sector, 16 + USER);
    sector[0x814..0x81C].fill(0);
    put_ecc(&mut sector[12..RAW]);
}

fn seal_mode_2(sector: &mut [u8]) {
    if sector[2] & FORM_2 == 0 { seal_form_1(sector) } else { seal_form_2(sector) }
}

/// Takes a [`HEADERLESS`] sector. Its correction codes count the header as zero.
pub(in crate::media) fn seal_form_1(sector: &mut [u8]) {
    put_edc(sector, 8 + USER);
    let mut block = [0; 4 + HEADERLESS];
    block[4..].copy_from_slice(&sector[..HEADERLESS]);
    put_ecc(&mut block);
    sector[..HEADERLESS].copy_from_slice(&block[4..]);
}

/// Takes a [`HEADERLESS`] sector.
pub(in crate::media) fn seal_form_2(sector: &mut [u8]) {
    put_edc(sector, HEADERLESS - 4);
}

fn put_edc(sector: &mut [u8], covered: usize) {
    let code = edc(&sector[..covered]);
    sector[covered..covered + 4].copy_from_slice(&code.to_le_bytes());
}

/// A reflected CRC-32 that starts from 0.
pub(in crate::media) fn edc(bytes: &[u8]) -> u32 {
    static TABLE: [u32; 256] = {
        let mut table = [0; 256];
        let mut step = 0;
        while step < 256 * 8 {
            let crc = if step % 8 == 0 { step as u32 / 8 } else { table[step / 8] };
            table[step / 8] = (crc >> 1) ^ ((crc & 1) * 0xD801_8001);
            step += 1;
        }
        table
    };
    bytes.iter().fold(0, |crc, &byte| (crc >> 8) ^ TABLE[usize::from(crc as u8 ^ byte)])
}

/// Fills in the Reed-Solomon parity of a sector from its header on: P down the columns, then Q along the diagonals.
fn put_ecc(block: &mut [u8]) {
    for column in 0..86 {
        [block[2064 + column], block[2150 + column]] = parity((0..24).map(|k| block[column + 86 * k]));
    }
    for diagonal in 0..52 {
        let first = 86 * (diagonal / 2) + diagonal % 2;
        [block[2236 + diagonal], block[2288 + diagonal]] = parity((0..43).map(|k| block[(first + 88 * k) % 2236]));
    }
}

/// The two bytes that make both the plain sum and the sum weighted by powers of two zero, in GF(256).
fn parity(bytes: impl Iterator<Item = u8>) -> [u8; 2] {
    const fn double(byte: u8) -> u8 {
        (byte << 1) ^ ((byte >> 7) * 0x1D)
    }
    static THIRDS: [u8; 256] = {
        let mut table = [0; 256];
        let mut byte = 0;
        while byte < 256 {
            table[(double(byte as u8) ^ byte as u8) as usize] = byte as u8;
            byte += 1;
        }
        table
    };
    let (sum, weighted) = bytes.fold((0, 0), |(sum, weighted), byte| (sum ^ byte, double(weighted ^ byte)));
    let first = THIRDS[usize::from(double(weighted) ^ sum)];
    [first, first ^ sum]
}
