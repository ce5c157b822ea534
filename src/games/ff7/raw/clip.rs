//! A clip: a stream of bits in which the first frame is absolute and each later one is a step from the one before.
//!
//! A frame is the root's translation and then three angles for each joint. A translation step is a flag and 7 or 16
//! bits. An angle step is `0` for none, or `1`, a three-bit class and that class's bits: class 0 is -1, classes 1 to 6
//! hold ever larger steps in that many bits, and class 7 holds any step in full.

use std::ops::Range;

use crate::bytes::{BitReader, BitWriter, Cursor, Put, Record, record};
use crate::error::Result;

const TRANSLATION_BITS: u32 = 16;
const SHORT_TRANSLATION_BITS: u32 = 7;
const ANGLE_BITS: u32 = 12;
/// The `1` that announces an angle step, and the class after it.
const CLASS_BITS: u32 = 4;
const STEPS: u32 = 0b1000;
const FULL_CLASS: u32 = 7;
const LONGEST_SHORT_CODE: u32 = CLASS_BITS + 6;
/// What the short codes of translations and of angles both cover.
const SHORT: Range<i32> = -64..64;
/// Beyond this, a step would not fit a 16-bit angle. The game's files use 0, 2 and 4.
const MOST_DROPPED_BITS: u8 = 8;

/// The step and length of the short code at the top of any ten bits; a length of 0 for the full class. Classes follow
/// no pattern, so branching on them would be slow.
static SHORT_STEPS: [(i8, u8); 1 << LONGEST_SHORT_CODE] = {
    let mut table = [(0, 0); _];
    let mut step = SHORT.start;
    while step < SHORT.end {
        let (len, code) = short_code(step);
        let mut following = 0;
        while following < 1 << (LONGEST_SHORT_CODE - len) {
            table[(code << (LONGEST_SHORT_CODE - len) | following) as usize] = (step as i8, len as u8);
            following += 1;
        }
        step += 1;
    }
    table
};

record! {
    struct Header {
        /// The game never reads it, and it is wrong in most summons.
        stated_frames: u16,
        stream_bytes: u16,
        dropped_bits: u8,
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Clip {
    pub stated_frames: u16,
    /// How many low bits of every angle are not stored.
    pub dropped_bits: u8,
    /// Frame by frame: the translation, then each joint's angles as 16-bit running sums.
    pub values: Vec<[i16; 3]>,
    /// The number of `values` in a frame.
    stride: usize,
    /// The numbers, counted singly, whose step is stored in full though it has a shorter code.
    long_winded: Vec<usize>,
    /// The bits that fill the stream's last byte.
    spare_bits: u8,
    padding: Vec<u8>,
}

impl Clip {
    /// A clip of `values` for `joints` joints, stored as briefly as they allow. Angles count modulo one turn.
    pub fn new(mut values: Vec<[i16; 3]>, joints: usize) -> Self {
        let stride = joints + 1;
        let mut low_bits = 0;
        for index in (0..values.len()).filter(|index| !index.is_multiple_of(stride)) {
            let before = index.checked_sub(stride).map_or([0; 3], |earlier| values[earlier]);
            for (angle, before) in values[index].iter_mut().zip(before) {
                let shortest_way = angle.wrapping_sub(before) << (16 - ANGLE_BITS) >> (16 - ANGLE_BITS);
                *angle = before.wrapping_add(shortest_way);
                low_bits |= *angle;
            }
        }
        let mut clip = Self {
            stated_frames: (values.len() / stride) as u16,
            dropped_bits: (low_bits.trailing_zeros().min(4) & !1) as u8,
            values,
            stride,
            long_winded: Vec::new(),
            spare_bits: 0,
            padding: Vec::new(),
        };
        clip.padding = vec![0; (Header::SIZE + clip.stream().len()).wrapping_neg() % 4];
        clip
    }

    pub(super) fn read(mut section: Cursor, joints: usize) -> Result<Self> {
        let start = section;
        let Header { stated_frames, stream_bytes, dropped_bits } = section.read("header")?;
        if dropped_bits > MOST_DROPPED_BITS {
            return Err(start.error(format!("it drops {dropped_bits} of an angle's {ANGLE_BITS} bits")));
        }
        let stream = section.bytes("frames", stream_bytes.into())?;
        let stride = joints + 1;
        // Every number takes at least a bit.
        let values = Vec::with_capacity((usize::from(stated_frames) * stride).min(stream.len() * 3));
        let mut clip = Self {
            stated_frames,
            dropped_bits,
            values,
            stride,
            long_winded: Vec::new(),
            spare_bits: 0,
            padding: Vec::new(),
        };
        let mut bits = BitReader::new(stream);
        clip.read_first_frame(&mut bits);
        while bits.position().div_ceil(8) < stream.len() {
            clip.read_steps(&mut bits);
        }
        if bits.overran() {
            let last = clip.frame_count() - 1;
            return Err(section.error(format!("frame {last} runs past the end of the clip's {stream_bytes} bytes")));
        }
        if let spare @ 1.. = (stream.len() * 8 - bits.position()) as u32 {
            clip.spare_bits = bits.unsigned(spare) as u8;
        }
        clip.padding = section.rest("padding").to_vec();
        Ok(clip)
    }

    fn read_first_frame(&mut self, bits: &mut BitReader) {
        let dropped = u32::from(self.dropped_bits);
        self.values.push([(); 3].map(|()| bits.signed(TRANSLATION_BITS) as i16));
        let mut angle = |()| (bits.signed(ANGLE_BITS - dropped) << dropped) as i16;
        self.values.extend((1..self.stride).map(|_| [(); 3].map(&mut angle)));
    }

    fn read_steps(&mut self, bits: &mut BitReader) {
        let dropped = u32::from(self.dropped_bits);
        let start = self.values.len();
        self.values.extend_from_within(start - self.stride..);
        let (translation, angles) = self.values[start..].as_flattened_mut().split_at_mut(3);
        for (number, value) in (3 * start..).zip(translation) {
            let in_full = bits.bit();
            let step = bits.signed(if in_full { TRANSLATION_BITS } else { SHORT_TRANSLATION_BITS });
            if in_full && SHORT.contains(&step) {
                self.long_winded.push(number);
            }
            *value = value.wrapping_add(step as i16);
        }
        for (number, value) in (3 * start + 3..).zip(angles) {
            let (short_step, len) = SHORT_STEPS[bits.peek(LONGEST_SHORT_CODE) as usize];
            bits.skip(len.into());
            let mut step = i32::from(short_step);
            if len == 0 {
                bits.skip(CLASS_BITS);
                step = bits.signed(ANGLE_BITS - dropped);
                self.long_winded.extend(SHORT.contains(&step).then_some(number));
            }
            *value = value.wrapping_add((step << dropped) as i16);
        }
    }

    pub(super) fn write(&self) -> Vec<u8> {
        let stream = self.stream();
        let Self { stated_frames, dropped_bits, .. } = *self;
        let mut out = Vec::new();
        out.put(Header { stated_frames, stream_bytes: stream.len() as u16, dropped_bits });
        out.extend(stream);
        out.extend(&self.padding);
        out
    }

    pub fn stream(&self) -> Vec<u8> {
        let mut bits = self.coded_frames(self.frame_count());
        bits.put(bits.position().wrapping_neg() as u32 % 8, self.spare_bits.into());
        bits.finish()
    }

    /// The stream up to the end of the first `frames` frames.
    pub fn coded_frames(&self, frames: usize) -> BitWriter {
        let dropped = u32::from(self.dropped_bits);
        let numbers = self.values[..frames * self.stride].as_flattened();
        let per_frame = 3 * self.stride;
        let mut bits = BitWriter::default();
        for (number, &value) in numbers.iter().enumerate() {
            let step = number.checked_sub(per_frame).map(|earlier| i32::from(value.wrapping_sub(numbers[earlier])));
            let in_full = |step| !SHORT.contains(&step) || self.long_winded.binary_search(&number).is_ok();
            match (number % per_frame < 3, step) {
                (true, None) => bits.put(TRANSLATION_BITS, value as u32),
                (false, None) => bits.put(ANGLE_BITS - dropped, (value >> dropped) as u32),
                (true, Some(step)) => put_translation_step(&mut bits, step, in_full(step)),
                (false, Some(step)) if in_full(step >> dropped) => {
                    bits.put(CLASS_BITS, STEPS | FULL_CLASS);
                    bits.put(ANGLE_BITS - dropped, (step >> dropped) as u32);
                }
                (false, Some(step)) => {
                    let (len, code) = short_code(step >> dropped);
                    bits.put(len, code);
                }
            }
        }
        bits
    }

    pub fn frame_count(&self) -> usize {
        self.values.len() / self.stride
    }

    /// The translation, then each joint's angles.
    pub fn frame(&self, frame: usize) -> &[[i16; 3]] {
        &self.values[frame * self.stride..][..self.stride]
    }

    /// The root's translation in each frame.
    pub fn translations(&self) -> impl ExactSizeIterator<Item = [i16; 3]> + Clone {
        self.values.chunks_exact(self.stride).map(|frame| frame[0])
    }

    /// A joint's angles in each frame.
    pub fn angles(&self, joint: usize) -> impl ExactSizeIterator<Item = [i16; 3]> + Clone {
        self.values.chunks_exact(self.stride).map(move |frame| frame[1 + joint])
    }
}

fn put_translation_step(bits: &mut BitWriter, step: i32, in_full: bool) {
    bits.put(1, in_full.into());
    bits.put(if in_full { TRANSLATION_BITS } else { SHORT_TRANSLATION_BITS }, step as u32);
}

/// The length and the bits of the code of an angle step within [`SHORT`].
const fn short_code(step: i32) -> (u32, u32) {
    if step == 0 {
        return (1, 0);
    }
    let class = i32::BITS - (if step < 0 { !step } else { step }).leading_zeros();
    let half = 1 << class >> 1;
    let offset = if step < 0 { step + half } else { step - half };
    (CLASS_BITS + class, (STEPS | class) << class | offset as u32 & ((1 << class) - 1))
}
