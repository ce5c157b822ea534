//! The Dreamcast's 16-bit textures: their order in memory, and their four pixel formats.

mod pixel;
#[cfg(test)]
mod tests;

pub(crate) use pixel::PixelFormat;

/// The texels of a square twiddled texture in rows from the top. `side` is a power of two, and `bytes` holds them all.
pub(crate) fn untwiddle(bytes: &[u8], side: usize) -> Vec<u16> {
    let (stored, _) = bytes.as_chunks();
    let columns: Vec<usize> = (0..side).map(|x| twiddled_index(x, 0)).collect();
    let mut texels = Vec::with_capacity(side * side);
    for row in (0..side).map(|y| twiddled_index(0, y)) {
        texels.extend(columns.iter().map(|column| u16::from_le_bytes(stored[row | column])));
    }
    texels
}

/// The inverse of [`untwiddle`].
pub(crate) fn twiddle(texels: &[u16], side: usize) -> Vec<u8> {
    let mut stored = vec![[0; 2]; texels.len()];
    for (at, texel) in texels.iter().enumerate() {
        stored[twiddled_index(at % side, at / side)] = texel.to_le_bytes();
    }
    stored.into_flattened()
}

/// The bits of the two coordinates take turns, with y's in the even places.
fn twiddled_index(x: usize, y: usize) -> usize {
    spread(x) << 1 | spread(y)
}

/// Puts a zero above each of the low 16 bits.
fn spread(bits: usize) -> usize {
    let bits = (bits | bits << 8) & 0x00FF_00FF;
    let bits = (bits | bits << 4) & 0x0F0F_0F0F;
    let bits = (bits | bits << 2) & 0x3333_3333;
    (bits | bits << 1) & 0x5555_5555
}
