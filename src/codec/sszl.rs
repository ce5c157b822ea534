//! Square's sszl, used by Chrono Cross for its tables: a header, then LZSS in a stream of bits.
//! See `docs/formats/chrono-cross.md`.

use crate::bytes::{BitReader, Cursor};
use crate::error::{Error, Result};
use crate::limits;

const MAGIC: [u8; 4] = *b"sszl";
const RING: usize = 4096;
/// Where the first byte goes in the ring.
const RING_START: usize = 1;
const SHORTEST: usize = 2;

/// Unpacks the block at the start of `packed`. Bytes after it are ignored.
pub(crate) fn unpack(packed: &[u8]) -> Result<Vec<u8>> {
    let mut header = Cursor::new(packed);
    if header.read::<[u8; 4]>("magic")? != MAGIC {
        return Err(Error::malformed("an sszl block should start here").at(0));
    }
    let [len, _] = header.read::<[u32; 2]>("unpacked size")?;
    let len = limits::UNPACKED_BYTES.check(len as usize)?;
    let mut bits = BitReader::new(header.unread());
    let (mut out, mut ring) = (Vec::new(), [0; RING]);
    while out.len() < len && !bits.overran() {
        let literal = bits.bit().then(|| bits.unsigned(8) as u8);
        let (from, count) = match literal {
            Some(_) => (0, 1),
            None => (bits.unsigned(12) as usize, bits.unsigned(4) as usize + SHORTEST),
        };
        for step in 0..count.min(len - out.len()) {
            let byte = literal.unwrap_or(ring[(from + step) % RING]);
            ring[(RING_START + out.len()) % RING] = byte;
            out.push(byte);
        }
    }
    if bits.overran() {
        let cause = format!("the packed data ends before the {len} bytes that it should give");
        return Err(Error::malformed(cause).at(packed.len() as u64).within("sszl stream"));
    }
    Ok(out)
}

/// Packs `data`, plainly and slowly. No edit changes a packed table, so only tests need it.
#[cfg(any(test, fuzzing))]
pub(crate) fn pack(data: &[u8]) -> Vec<u8> {
    use crate::bytes::{BitWriter, Put};
    const LONGEST: usize = SHORTEST + 15;

    let mut bits = BitWriter::default();
    let mut at = 0;
    while at < data.len() {
        let run = |from: usize| {
            (from, data[from..].iter().zip(&data[at..]).take(LONGEST).take_while(|(a, b)| a == b).count())
        };
        // Ring position 0 would end the stream for the game.
        let sources = (at.saturating_sub(LONGEST * 4)..at).filter(|from| !(RING_START + from).is_multiple_of(RING));
        let best = sources.map(run).max_by_key(|&(_, len)| len).filter(|&(_, len)| len >= SHORTEST);
        match best {
            Some((from, len)) => bits.put(17, (((RING_START + from) % RING) << 4 | (len - SHORTEST)) as u32),
            None => bits.put(9, 0x100 | u32::from(data[at])),
        }
        at += best.map_or(1, |(_, len)| len);
    }
    bits.put(13, 0);
    let mut out = MAGIC.to_vec();
    out.put([data.len() as u32, 0]);
    [out, bits.finish()].concat()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::error::ErrorKind;

    /// Worked by hand: the literals `a` and `b`, five bytes from ring position 1, and two from the unwritten 0x800.
    const BLOCK: &[u8] = b"sszl\x09\0\0\0\0\0\0\0\xB0\xD8\x80\x02\x68\x00\x00";

    #[test]
    fn copies_count_from_a_zeroed_ring_that_is_written_from_1() {
        assert_eq!(unpack(BLOCK).unwrap(), b"abababa\0\0");
    }

    #[test]
    fn a_short_stream_and_a_bomb_are_refused() {
        assert_eq!(unpack(&BLOCK[..16]).unwrap_err().kind(), ErrorKind::Malformed);
        assert_eq!(unpack(b"sszl\xFF\xFF\xFF\xFF\0\0\0\0").unwrap_err().kind(), ErrorKind::Limit);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(8))]

        #[test]
        fn anything_survives_packing(data in prop::collection::vec(0u8..3, 0..6000)) {
            prop_assert_eq!(unpack(&pack(&data)).unwrap(), data);
        }
    }
}
