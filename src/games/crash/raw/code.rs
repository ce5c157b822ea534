//! Compressed positions. Each is stored as its difference from the one before it in the same frame, less a base, in
//! as few bits as the model's code for that position says. All of a model's clips share its codes.

use crate::bytes::{BitReader, BitWriter, Cursor, Put, record};
use crate::error::Result;

/// With this many bits a coordinate is stored as it is.
const WHOLE: u32 = 8;

record! {
    pub struct Code {
        pub word: u32,
    }
}

impl Code {
    /// The shortest codes that cover every frame.
    pub fn fit<'a>(points: usize, frames: impl Iterator<Item = &'a [[u8; 3]]>) -> Vec<Self> {
        let mut seen = vec![[[false; 256]; 3]; points];
        for frame in frames {
            for (seen, pair) in seen.iter_mut().skip(1).zip(frame.windows(2)) {
                (0..3).for_each(|axis| seen[axis][usize::from(pair[1][axis].wrapping_sub(pair[0][axis]))] = true);
            }
        }
        let code = |seen: &[[bool; 256]; 3]| {
            let [(x_bits, x), (y_bits, y), (z_bits, z)] = [0, 1, 2].map(|axis| narrowest(&seen[axis], axis == 0));
            Self { word: x << 24 | y << 17 | z << 9 | (x_bits - 1) << 6 | (y_bits - 1) << 3 | (z_bits - 1) }
        };
        seen.iter().map(code).collect()
    }

    /// Whether `codes` can hold this frame.
    pub fn cover(codes: &[Self], frame: &[[u8; 3]]) -> bool {
        let fits = |(bits, value): (u32, i8)| bits == WHOLE || matches!(value >> (bits - 1), 0 | -1);
        codes.len() == frame.len() && fields(codes, frame).all(fits)
    }

    #[inline]
    fn bits(self) -> [u32; 3] {
        [(self.word >> 6 & 7) + 1, (self.word >> 3 & 7) + 1, (self.word & 7) + 1]
    }

    /// What the stored numbers are added to. The base of x has no room for its lowest bit.
    #[inline]
    fn prediction(self, previous: [u8; 3]) -> [u8; 3] {
        let [x, y, z] = self.bits();
        let guess = |bits, before: u8, base: u32| if bits == WHOLE { 0 } else { before.wrapping_add(base as u8) };
        [
            guess(x, previous[0], self.word >> 24 & 0xFE),
            guess(y, previous[1], self.word >> 17),
            guess(z, previous[2], self.word >> 9),
        ]
    }
}

/// Reads one frame's positions, and the bits that fill its last word.
pub(super) fn unpack(cursor: &mut Cursor, codes: &[Code]) -> Result<(Vec<[u8; 3]>, u32)> {
    let total: usize = codes.iter().map(|code| code.bits().iter().sum::<u32>() as usize).sum();
    let mut stream = cursor.bytes("compressed positions", total.div_ceil(32) * 4)?.to_vec();
    swap_words(&mut stream);
    let mut reader = BitReader::new(&stream);
    let mut point = [0; 3];
    let mut next = |code: &Code| {
        let [x, y, z] = code.bits();
        let all = reader.signed(x + y + z) << (32 - x - y - z);
        let stored = [all >> (32 - x), (all << x) >> (32 - y), (all << (x + y)) >> (32 - z)];
        let guess = code.prediction(point);
        point = std::array::from_fn(|axis| guess[axis].wrapping_add(stored[axis] as u8));
        point
    };
    let positions = codes.iter().map(&mut next).collect();
    let spare = (total.next_multiple_of(32) - total) as u32;
    Ok((positions, if spare == 0 { 0 } else { reader.unsigned(spare) }))
}

/// The inverse of [`unpack`], for codes that [`Code::cover`] the frame.
pub(super) fn pack(out: &mut Vec<u8>, codes: &[Code], frame: &[[u8; 3]], filler: u32) {
    let mut writer = BitWriter::default();
    fields(codes, frame).for_each(|(bits, value)| writer.put(bits, value as u32));
    writer.put((writer.position().next_multiple_of(32) - writer.position()) as u32, filler);
    let mut stream = writer.finish();
    swap_words(&mut stream);
    out.put_all(&stream);
}

/// The stream is little-endian words, each read from its top bit.
fn swap_words(stream: &mut [u8]) {
    for word in stream.as_chunks_mut().0 {
        *word = u32::from_le_bytes(*word).to_be_bytes();
    }
}

/// The width and value of each number in a frame's stream.
fn fields(codes: &[Code], frame: &[[u8; 3]]) -> impl Iterator<Item = (u32, i8)> {
    let previous = [[0; 3]].into_iter().chain(frame.iter().copied());
    codes.iter().zip(frame).zip(previous).flat_map(|((code, point), previous)| {
        let (bits, guess) = (code.bits(), code.prediction(previous));
        [0, 1, 2].map(|axis| (bits[axis], point[axis].wrapping_sub(guess[axis]) as i8))
    })
}

/// The fewest bits, with their base, that reach every difference seen. Differences wrap round at 256.
fn narrowest(seen: &[bool; 256], even_base: bool) -> (u32, u32) {
    let values: Vec<u32> = (0..256).filter(|&value| seen[value as usize]).collect();
    let following = values.iter().skip(1).copied().chain(values.first().map(|first| first + 256));
    let widest_gap = values.iter().zip(following).map(|(value, next)| (next - value, next)).max();
    let Some((gap, lowest)) = widest_gap else { return (WHOLE, 0) };
    let width = 257 - gap;
    let choices = (1..WHOLE).flat_map(|bits| [(bits, 0), (bits, 1)]).filter(|(bits, slack)| width + slack <= 1 << bits);
    let mut choices = choices.map(|(bits, slack)| (bits, (lowest + (1 << (bits - 1)) - slack) % 256));
    choices.find(|(_, base)| !even_base || base % 2 == 0).unwrap_or((WHOLE, 0))
}
