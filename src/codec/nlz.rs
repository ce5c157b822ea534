//! Namco's NLZ, used by SoulCalibur: LZSS over the last 2048 bytes, with no header and a zero byte at the end.
//! See `docs/formats/soulcalibur.md`.

use super::matches::{BUCKETS, Match, SHORTEST, bucket, cheapest};
use crate::error::{Error, Result};
use crate::limits;

const FARTHEST: usize = 2048;
const LONGEST: usize = 32;
/// A control byte describes this many items at most; the bit above them marks where they end.
const ITEMS: usize = 7;

pub(crate) struct Unpacked {
    pub bytes: Vec<u8>,
    /// The length of the stream, its final zero included.
    pub packed_len: usize,
}

/// Why unpacking stopped.
enum Stop {
    End,
    Enough,
    CutShort,
    BeforeStart,
}

/// Unpacks the stream at the start of `packed`. Bytes after it are ignored.
pub(crate) fn unpack(packed: &[u8]) -> Result<Unpacked> {
    let (bytes, packed_len, stop) = expand(packed, limits::UNPACKED_BYTES.max + 1);
    limits::UNPACKED_BYTES.check(bytes.len())?;
    let cause = match stop {
        Stop::End | Stop::Enough => return Ok(Unpacked { bytes, packed_len }),
        Stop::CutShort => "the packed data stops before its end mark",
        Stop::BeforeStart => "the packed data copies from before its own start",
    };
    Err(Error::malformed(cause).at(packed_len as u64).within("NLZ stream"))
}

/// Unpacks about `wanted` bytes, or as many as are sound, from what may be a part of a stream or no stream at all.
pub(crate) fn unpack_start(packed: &[u8], wanted: usize) -> Vec<u8> {
    expand(packed, wanted).0
}

/// The output, and how much of `packed` gave it.
fn expand(packed: &[u8], wanted: usize) -> (Vec<u8>, usize, Stop) {
    const GROUP: usize = ITEMS * LONGEST;
    let mut out = vec![0; wanted.min(packed.len() + packed.len() / 4) + GROUP];
    let (mut end, mut rest) = (0, packed);
    let stop = 'groups: loop {
        let Some((&(mut control), items)) = rest.split_first() else { break Stop::CutShort };
        rest = items;
        if control == 0 {
            break Stop::End;
        }
        if out.len() < end + GROUP {
            out.resize(2 * (end + GROUP), 0);
        }
        // Models are mostly floats, so this is the commonest group by far.
        if let (0xFF, Some((literals, after))) = (control, rest.split_first_chunk::<ITEMS>()) {
            out[end..end + ITEMS].copy_from_slice(literals);
            (end, rest, control) = (end + ITEMS, after, 1);
        }
        while control > 1 {
            match (control & 1, rest) {
                (1, [literal, after @ ..]) => {
                    out[end] = *literal;
                    (end, rest) = (end + 1, after);
                }
                (0, [high, low, after @ ..]) => {
                    let Match { len, distance } = Match::from_word(u16::from_be_bytes([*high, *low]));
                    let Some(from) = end.checked_sub(distance) else { break 'groups Stop::BeforeStart };
                    if distance >= len {
                        // A copy of fixed size is faster; what it writes too much is overwritten or cut off.
                        out.copy_within(from..from + LONGEST, end);
                    } else {
                        (0..len).for_each(|i| out[end + i] = out[from + i]);
                    }
                    (end, rest) = (end + len, after);
                }
                _ => break 'groups Stop::CutShort,
            }
            control >>= 1;
        }
        if end >= wanted {
            break Stop::Enough;
        }
    };
    out.truncate(end);
    (out, packed.len() - rest.len(), stop)
}

/// Packs `data` exactly as the game's own tool does: always the longest match, and of those the farthest.
pub(crate) fn pack(data: &[u8]) -> Vec<u8> {
    let chains = Chains::of(data);
    write(data, |position| chains.longest(position))
}

/// Packs `data` as small as the game's matches allow, to make room for an edit.
pub(crate) fn pack_smallest(data: &[u8]) -> Vec<u8> {
    // Costs in sevenths of a byte, since each item takes a seventh of a control byte.
    const LITERAL_COST: usize = ITEMS + 1;
    const MATCH_COST: usize = 2 * ITEMS + 1;
    let chains = Chains::of(data);
    let choices = cheapest(data.len(), LITERAL_COST, MATCH_COST, |position| chains.longest(position));
    write(data, |position| choices[position])
}

/// Writes the match that `choose` gives at each position reached, or a literal where it gives none.
fn write(data: &[u8], choose: impl Fn(usize) -> Option<Match>) -> Vec<u8> {
    let mut out = Vec::with_capacity(data.len());
    let mut position = 0;
    while position < data.len() {
        let control_at = out.len();
        out.push(0);
        let mut items = 0;
        while items < ITEMS && position < data.len() {
            if let Some(found) = choose(position) {
                out.extend(found.word().to_be_bytes());
                position += found.len;
            } else {
                out[control_at] |= 1 << items;
                out.push(data[position]);
                position += 1;
            }
            items += 1;
        }
        out[control_at] |= 1 << items;
    }
    out.push(0);
    out
}

impl Match {
    /// In both fields, zero stands for the largest value.
    #[inline]
    fn from_word(word: u16) -> Self {
        let word = usize::from(word);
        Self { len: (word / FARTHEST).wrapping_sub(1) % LONGEST + 1, distance: word.wrapping_sub(1) % FARTHEST + 1 }
    }

    fn word(self) -> u16 {
        (self.len % LONGEST * FARTHEST + self.distance % FARTHEST) as u16
    }
}

/// Links the positions whose first three bytes hash alike, from the farthest in reach to the nearest.
struct Chains<'a> {
    data: &'a [u8],
    /// For each position, the earliest such position within reach: itself if there is none.
    farthest: Vec<usize>,
    next: Vec<usize>,
}

impl<'a> Chains<'a> {
    fn of(data: &'a [u8]) -> Self {
        let mut latest = vec![None; BUCKETS];
        let mut farthest: Vec<usize> = (0..data.len()).collect();
        let mut next = vec![0; data.len()];
        for (position, start) in data.windows(SHORTEST).enumerate() {
            let Some(previous) = latest[bucket(start)].replace(position) else { continue };
            next[previous] = position;
            let mut first = farthest[previous];
            while position - first > FARTHEST {
                first = next[first];
            }
            farthest[position] = first;
        }
        Self { data, farthest, next }
    }

    fn longest(&self, position: usize) -> Option<Match> {
        let ahead = &self.data[position..self.data.len().min(position + LONGEST)];
        let mut best = Match::default();
        let mut candidate = self.farthest[position];
        while candidate < position && best.len < ahead.len() {
            best.improve(ahead, &self.data[candidate..], position - candidate);
            candidate = self.next[candidate];
        }
        (best.len >= SHORTEST).then_some(best)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::ErrorKind;
    use crate::bytes::sha256;
    use crate::testing::{sample, sample_json};

    #[test]
    fn copies_overlap_and_zero_stands_for_the_largest_value() {
        let unpacked = unpack(&[0b1011, 5, 9, 0x28, 0x02, 0, 0xAA]).unwrap();
        assert_eq!((unpacked.bytes, unpacked.packed_len), (vec![5, 9, 5, 9, 5, 9, 5], 6));

        let mut packed = vec![0b111, 1, 2];
        packed.extend([0b10, 0x00, 0x01].repeat(63));
        packed.extend([0b100, 0xF0, 0x01, 0x18, 0x00, 0]);
        let bytes = unpack(&packed).unwrap().bytes;
        assert_eq!(bytes[2046..], [2, 2, 1, 2, 2]);
    }

    #[test]
    fn damage_is_an_error_with_its_place_but_the_start_can_be_read() {
        let packed = pack(b"abcdefghijklmnop");
        let error = |packed| unpack(packed).err().unwrap().brief();
        assert_eq!(error(&packed[..10]), "NLZ stream, offset 0xa: the packed data stops before its end mark");
        assert!(error(&[0b101, 7, 0x18, 0x02, 0]).contains("offset 0x2: the packed data copies from before"));
        assert_eq!(unpack_start(&packed[..10], 100), b"abcdefgh");
    }

    #[test]
    fn a_bomb_is_refused() {
        let group = [[0x80].as_slice(), &[0x00, 0x20].repeat(ITEMS)].concat();
        let bomb = [[0b101, 0, 0x00, 0x01].as_slice(), &group.repeat(limits::UNPACKED_BYTES.max / 200), &[0]].concat();
        assert_eq!(unpack(&bomb).err().unwrap().kind(), ErrorKind::Limit);
    }

    #[test]
    #[ignore = "needs the samples"]
    fn the_real_streams_unpack_and_pack_byte_for_byte() {
        let file = sample("soulcalibur/nlz/arcade_xianghua.nlz");
        for (offset, len) in [(0, 40_004), (30_776, 1_556), (32_264, 32_788)] {
            let Unpacked { bytes, packed_len } = unpack(&file[offset..]).unwrap();
            assert_eq!(bytes.len(), len);
            assert!(pack(&bytes) == file[offset..][..packed_len], "the stream at {offset} differs");
        }
        let first = unpack(&file).unwrap();
        let expected = &sample_json("soulcalibur/expected.json")["nlz/arcade_xianghua.nlz"];
        assert_eq!(expected["stream_bytes"], first.packed_len);
        assert_eq!(expected["output_bytes"], first.bytes.len());
        assert_eq!(expected["output_sha256"], sha256(&first.bytes));
        assert!(first.bytes == sample("soulcalibur/nlz/arcade_xianghua.out"));
    }

    #[test]
    #[ignore = "needs the samples"]
    fn the_smallest_packing_makes_room_in_a_real_model() {
        let model = sample("soulcalibur/xianghua_1p.bin");
        assert_eq!(pack(&model).len(), 125_140);
        let smallest = pack_smallest(&model).len();
        assert!(smallest < 125_000, "{smallest}");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(24))]

        #[test]
        fn packing_loses_nothing(data in proptest::collection::vec(0u8..4, 0..5000)) {
            let (original, smallest) = (pack(&data), pack_smallest(&data));
            prop_assert!(smallest.len() <= original.len());
            prop_assert_eq!(&unpack(&original).unwrap().bytes, &data);
            prop_assert_eq!(&unpack(&smallest).unwrap().bytes, &data);
        }
    }
}
