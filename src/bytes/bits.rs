//! Bit streams, most significant bit first.

/// Reads up to 32 bits at a time.
///
/// Past the end it yields zeros, so that a decoder's inner loop has no error path: ask [`Self::overran`] after each
/// frame or block.
pub(crate) struct BitReader<'a> {
    data: &'a [u8],
    position: usize,
}

impl<'a> BitReader<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self { data, position: 0 }
    }

    /// The number of bits read.
    pub fn position(&self) -> usize {
        self.position
    }

    pub fn overran(&self) -> bool {
        self.position > self.data.len() * 8
    }

    #[inline]
    pub fn bit(&mut self) -> bool {
        self.unsigned(1) == 1
    }

    /// `count` is 1 to 32.
    #[inline]
    pub fn unsigned(&mut self, count: u32) -> u32 {
        (self.take(count) >> (64 - count)) as u32
    }

    /// Two's complement; `count` is 1 to 32.
    #[inline]
    pub fn signed(&mut self, count: u32) -> i32 {
        (self.take(count) as i64 >> (64 - count)) as i32
    }

    /// The next `count` bits, 1 to 32, without moving: for looking a code up in a table.
    #[inline]
    pub fn peek(&self, count: u32) -> u32 {
        (self.window() >> (64 - count)) as u32
    }

    #[inline]
    pub fn skip(&mut self, count: u32) {
        self.position += count as usize;
    }

    #[inline]
    fn take(&mut self, count: u32) -> u64 {
        let bits = self.window();
        self.skip(count);
        bits
    }

    /// The coming bits, at the top of a word.
    #[inline]
    fn window(&self) -> u64 {
        let rest = self.data.get(self.position / 8..).unwrap_or_default();
        let window = rest.first_chunk().copied().unwrap_or_else(|| {
            let mut padded = [0; 8];
            padded[..rest.len()].copy_from_slice(rest);
            padded
        });
        u64::from_be_bytes(window) << (self.position % 8)
    }
}

#[derive(Default)]
pub(crate) struct BitWriter {
    data: Vec<u8>,
    position: usize,
}

impl BitWriter {
    /// The number of bits written.
    pub fn position(&self) -> usize {
        self.position
    }

    /// Appends the low `count` bits of `value`.
    pub fn put(&mut self, count: u32, value: u32) {
        for bit in (0..count).rev() {
            if self.position.is_multiple_of(8) {
                self.data.push(0);
            }
            self.data[self.position / 8] |= ((value >> bit & 1) as u8) << (7 - self.position % 8);
            self.position += 1;
        }
    }

    /// The stream, its last byte filled with zeros.
    pub fn finish(self) -> Vec<u8> {
        self.data
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bits_go_from_the_top_of_each_byte() {
        let mut writer = BitWriter::default();
        writer.put(3, 0b101);
        writer.put(7, -2i32 as u32);
        let bytes = writer.finish();
        assert_eq!(bytes, [0b1011_1111, 0b1000_0000]);

        let mut reader = BitReader::new(&bytes);
        assert_eq!((reader.unsigned(3), reader.signed(7), reader.unsigned(6)), (5, -2, 0));
        assert!(!reader.overran());
        assert!(!reader.bit() && reader.overran());
    }
}
