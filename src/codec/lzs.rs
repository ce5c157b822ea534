//! Square's LZS, used by Final Fantasy VII and VIII: a length word, then LZSS over a zeroed 4096-byte ring.
//! See `docs/formats/ff7.md`.

use super::matches::{BUCKETS, Match, SHORTEST, bucket, cheapest};
use crate::bytes::{Put, peek};
use crate::error::{Error, Result};
use crate::limits;

const RING: usize = 4096;
const LONGEST: usize = 18;
/// The original packer never reaches farther back, and the game's unpacker may rely on it.
const FARTHEST: usize = RING - LONGEST;

/// The size of the packed block at the start of `packed`, length word included.
pub(crate) fn packed_len(packed: &[u8]) -> Option<usize> {
    peek::<u32>(packed, 0).map(|stream| (stream as usize).saturating_add(4))
}

/// Unpacks the block at the start of `packed`. Bytes after it, such as sector padding, are ignored.
pub(crate) fn unpack(packed: &[u8]) -> Result<Vec<u8>> {
    let len = packed_len(packed).unwrap_or(4);
    let stream = packed.get(4..len).ok_or_else(|| {
        Error::malformed(format!("the packed data should be {len} bytes long, but ends after {}", packed.len()))
            .at(packed.len() as u64)
            .within("LZS stream")
    })?;
    let unpacked = expand(stream, limits::UNPACKED_BYTES.max + 1);
    limits::UNPACKED_BYTES.check(unpacked.len())?;
    Ok(unpacked)
}

/// Unpacks about `wanted` bytes, or as many as there are, from a block that may be cut short.
pub(crate) fn unpack_start(packed: &[u8], wanted: usize) -> Vec<u8> {
    let end = packed_len(packed).unwrap_or(0).min(packed.len());
    expand(packed.get(4..end).unwrap_or_default(), wanted)
}

/// Stops at the end of the stream, or of the group that reaches `wanted` bytes.
///
/// Runs of literals and copies are moved in pieces of fixed size, which is much faster than by their real lengths.
/// What that writes too much is overwritten by the next item, or cut off.
fn expand(stream: &[u8], wanted: usize) -> Vec<u8> {
    /// The most that one group reads and writes, excess included.
    const READ: usize = 1 + 8 * 2 + 8;
    const WRITTEN: usize = 8 * LONGEST + 8;
    // The output follows one ring's worth of zeros, which is what a copy from before the start reads.
    let mut out = vec![0; RING + wanted.min(stream.len() * 2) + WRITTEN];
    let (mut rest, mut end) = (stream, RING);
    let mut last_group;
    while !rest.is_empty() && end - RING < wanted {
        if out.len() < end + WRITTEN {
            out.resize(end + end / 2, 0);
        }
        let group = match rest.first_chunk::<READ>() {
            Some(group) => group,
            None => {
                last_group = [0; READ];
                last_group[..rest.len()].copy_from_slice(rest);
                &last_group
            }
        };
        let (mut flags, mut items, mut at) = (u32::from(group[0]), 8, 1);
        loop {
            let literals = (flags.trailing_ones() as usize).min(rest.len() - at);
            out[end..end + 8].copy_from_slice(&group[at..at + 8]);
            (end, at, items) = (end + literals, at + literals, items - literals);
            if items == 0 {
                break;
            }
            if at + 2 > rest.len() {
                at = rest.len();
                break;
            }
            end += copy(&mut out, end, [group[at], group[at + 1]]);
            (flags, at, items) = (flags >> (literals + 1), at + 2, items - 1);
        }
        rest = &rest[at..];
    }
    out.truncate(end);
    out.drain(..RING);
    out
}

/// Carries out one copy item at `end`, and returns its length.
#[inline]
fn copy(out: &mut [u8], end: usize, [low, high]: [u8; 2]) -> usize {
    let ring = usize::from(low) | usize::from(high & 0xF0) << 4;
    let len = usize::from(high & 0x0F) + SHORTEST;
    let distance = (end + RING - LONGEST - ring - 1) % RING + 1;
    let from = end - distance;
    if distance >= len {
        out.copy_within(from..from + LONGEST, end);
    } else {
        (0..len).for_each(|i| out[end + i] = out[from + i]);
    }
    len
}

/// Packs `data` as small as the format allows, length word included.
pub(crate) fn pack(data: &[u8]) -> Vec<u8> {
    // In bits, since each item has one in a byte of flags.
    const LITERAL_COST: usize = 9;
    const MATCH_COST: usize = 17;
    let matches = longest_matches(data);
    let choices = cheapest(data.len(), LITERAL_COST, MATCH_COST, |position| Some(matches[position]));
    let mut out = vec![0; 4];
    let (mut position, mut flags_at) = (0, 0);
    for item in (0..8).cycle() {
        let Some(&choice) = choices.get(position) else { break };
        if item == 0 {
            flags_at = out.len();
            out.push(0);
        }
        if let Some(Match { len, distance }) = choice {
            let ring = (position + 2 * RING - LONGEST - distance) % RING;
            out.put([ring as u8, (ring >> 4 & 0xF0 | (len - SHORTEST)) as u8]);
            position += len;
        } else {
            out[flags_at] |= 1 << item;
            out.push(data[position]);
            position += 1;
        }
    }
    let stream_len = out.len() as u32 - 4;
    out.put_at(0, stream_len);
    out
}

/// The longest match at every position, found by chaining positions whose first three bytes hash alike.
fn longest_matches(data: &[u8]) -> Vec<Match> {
    const NONE: usize = usize::MAX;
    let text = [&[0; LONGEST], data].concat();
    let mut latest = vec![NONE; BUCKETS];
    let mut previous = vec![NONE; text.len()];
    let mut matches = vec![Match::default(); text.len()];
    for (position, start) in text.windows(SHORTEST).enumerate() {
        previous[position] = std::mem::replace(&mut latest[bucket(start)], position);
        let ahead = &text[position..text.len().min(position + LONGEST)];
        let best = &mut matches[position];
        let mut candidate = previous[position];
        while candidate != NONE && position - candidate <= FARTHEST && best.len < ahead.len() {
            best.improve(ahead, &text[candidate..], position - candidate);
            candidate = previous[candidate];
        }
    }
    matches.split_off(LONGEST)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::ErrorKind;

    #[test]
    fn copies_may_overlap_and_reach_before_the_start() {
        // A literal, three bytes from before the start, a literal, five bytes from one back; then padding.
        let packed = [7, 0, 0, 0, 0b0101, 5, 0xEB, 0xF0, 9, 0xF2, 0xF2, 0xAA];
        assert_eq!(unpack(&packed).unwrap(), [5, 0, 0, 0, 9, 9, 9, 9, 9, 9]);
    }

    #[test]
    fn a_cut_stream_is_an_error_but_its_start_can_be_read() {
        let packed = pack(b"abcdefghijklmnop");
        assert!(unpack(&packed[..10]).unwrap_err().to_string().contains("offset 0xa"));
        assert_eq!(unpack_start(&packed[..10], 100), b"abcde");
    }

    #[test]
    fn a_bomb_is_refused() {
        let mut bomb = [[0].as_slice(), &[0x0F; 16]].concat().repeat(limits::UNPACKED_BYTES.max / 140);
        bomb.splice(..0, (bomb.len() as u32).to_le_bytes());
        assert_eq!(unpack(&bomb).unwrap_err().kind(), ErrorKind::Limit);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(32))]

        #[test]
        fn packing_loses_nothing(data in proptest::collection::vec(0u8..3, 0..6000)) {
            prop_assert_eq!(unpack(&pack(&data)).unwrap(), data);
        }
    }
}
