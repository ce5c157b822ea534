//! The containers that no packaged tool writes, and a CHD that needs no codec.

use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;

use crate::bytes::Put;
use crate::media::disc::sector::{self, RAW};

/// The same sectors with `front` bytes cut from each, then cut or padded to `stride`.
pub fn restrided(bin: &[u8], front: usize, stride: usize) -> Vec<u8> {
    let sector = |raw: &[u8]| [&raw[front..], &[0x5A; 96]].concat()[..stride].to_vec();
    bin.chunks(RAW).map(sector).collect::<Vec<_>>().concat()
}

pub fn ecm(bin: &[u8]) -> Vec<u8> {
    let mut out = b"ECM\0".to_vec();
    let mut run = |kind: u8, count: u32, parts: &[&[u8]]| {
        let mut rest = count.wrapping_sub(1);
        out.push(u8::from(rest >= 32) << 7 | (rest as u8 & 31) << 2 | kind);
        rest >>= 5;
        while rest > 0 {
            out.push(u8::from(rest >= 128) << 7 | rest as u8 & 127);
            rest >>= 7;
        }
        parts.iter().for_each(|part| out.extend_from_slice(part));
    };
    if bin[15] == 1 {
        let parts: Vec<&[u8]> = bin.chunks(RAW).flat_map(|raw| [&raw[12..15], &raw[16..0x810]]).collect();
        run(1, parts.len() as u32 / 2, &parts);
    }
    for raw in bin.chunks(RAW).filter(|raw| raw[15] == 2) {
        run(0, 16, &[&raw[..16]]);
        if raw[18] & 0x20 == 0 { run(2, 1, &[&raw[20..0x818]]) } else { run(3, 1, &[&raw[20..0x92C]]) }
    }
    run(0, 0, &[&sector::edc(bin).to_le_bytes()]);
    out
}

pub fn pbp(discs: &[&[u8]]) -> Vec<u8> {
    let mut out = b"\0PBP".to_vec();
    out.resize(0x100, 0);
    out.put_at(0x24, 0x100u32);
    if discs.len() > 1 {
        out.extend(b"PSTITLEIMG000000");
        out.resize(0x500, 0);
    }
    for (number, bin) in discs.iter().enumerate() {
        let start = out.len();
        if discs.len() > 1 {
            out.put_at(0x300 + 4 * number, start as u32 - 0x100);
        }
        out.extend(b"PSISOIMG0000");
        out.resize(start + 0x10_0000, 0);
        for (index, block) in bin.chunks(16 * RAW).enumerate() {
            let block = [block, &vec![0; 16 * RAW - block.len()]].concat();
            let mut encoder = DeflateEncoder::new(Vec::new(), Compression::fast());
            encoder.write_all(&block).unwrap();
            let packed = encoder.finish().unwrap();
            let stored = if index % 2 == 1 || packed.len() >= block.len() { block } else { packed };
            out.put_at(start + 0x4000 + 32 * index, [(out.len() - start - 0x10_0000) as u32, stored.len() as u32]);
            out.extend(stored);
        }
    }
    out
}

/// A session of silence, then one of headerless Mode 2 `sectors` from sector 11702.
pub fn cdi(version: u32, sectors: &[u8]) -> Vec<u8> {
    let mut out = [&vec![0; 152 * RAW + 150 * 2336][..], sectors].concat();
    let start = out.len() as u32;
    out.put(2u16);
    for (mode, first, length, size) in [(0, 0, 2, 2), (2, 11702, sectors.len() as u32 / 2336, 1)] {
        out.extend([1, 0, 0, 0, 0, 0]);
        out.extend([0, 0, 1, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF].repeat(2));
        out.extend(b"\0\0\0\0\x05a.cdi");
        out.extend([0; 19]);
        out.put([0x8000_0000u32, 0, 0]);
        let block = out.len();
        out.resize(block + 89, 0);
        for (at, value) in [(2, 150u32), (6, length), (16, mode), (32, first), (36, length + 150), (56, size)] {
            out.put_at(block + at, value);
        }
        let rest = if version == 0x8000_0004 { vec![] } else { [&[0; 5][..], &[0xFF; 4], &[0; 78 + 1]].concat() };
        out.extend(rest.into_iter().chain([0; 12]));
    }
    out.put([version, if version == 0x8000_0006 { out.len() as u32 + 8 - start } else { start }]);
    out
}

/// An uncompressed CHD of raw tracks, each with its metadata. `FRAMES` is added to that.
pub fn chd(tracks: &[(&str, &[u8])]) -> Vec<u8> {
    const HUNK: usize = 4 * 2448;
    let big = |value: usize, size: usize| value.to_be_bytes()[size_of::<usize>() - size..].to_vec();
    let (mut frames, mut metadata) = (Vec::new(), Vec::new());
    for (index, (text, bin)) in tracks.iter().enumerate() {
        frames.extend(restrided(bin, 0, 2448));
        frames.pad_to(HUNK, 0);
        let text = format!("TRACK:{} {text} FRAMES:{}\0", index + 1, bin.len() / RAW);
        let next = if index + 1 < tracks.len() { 124 + metadata.len() + 16 + text.len() } else { 0 };
        metadata.extend([&b"CHT2\x01"[..], &big(text.len(), 3), &big(next, 8), text.as_bytes()].concat());
    }
    let sizes = [big(frames.len(), 8), big(124 + metadata.len(), 8), big(124, 8), big(HUNK, 4), big(2448, 4)];
    let mut out = [&b"MComprHD"[..], &big(124, 4), &big(5, 4), &[0; 16], &sizes.concat(), &[0; 60], &metadata].concat();
    out.extend((1..=frames.len() / HUNK).flat_map(|hunk| big(hunk, 4)));
    out.resize(HUNK, 0);
    [out, frames].concat()
}
