//! 16-bit colour words: five bits each of red, green and blue, and the STP flag.

/// The word that is never drawn.
pub(crate) const HOLE: u16 = 0;
/// Marks the texels that blend on a semi-transparent polygon. It means nothing on an opaque one.
pub(crate) const STP: u16 = 0x8000;
/// The alpha that stands for [`STP`] in an RGBA texel.
pub(crate) const STP_ALPHA: u8 = 128;

/// RGBA with alpha 0 for the hole, [`STP_ALPHA`] for a texel that may blend, and otherwise 255.
#[inline]
pub(crate) fn to_rgba(word: u16) -> [u8; 4] {
    let [red, green, blue] = [0, 5, 10].map(|shift| (word >> shift & 31) as u8).map(|c| c << 3 | c >> 2);
    let alpha = match word {
        HOLE => 0,
        STP.. => STP_ALPHA,
        _ => 255,
    };
    [red, green, blue, alpha]
}

/// The inverse of [`to_rgba`]. Solid black has no word of its own: it takes STP where that is harmless, and is the
/// darkest grey where the polygon `blends`.
pub(crate) fn from_rgba([red, green, blue, alpha]: [u8; 4], blends: bool) -> u16 {
    let word = u16::from(red >> 3) | u16::from(green >> 3) << 5 | u16::from(blue >> 3) << 10;
    match (alpha, word) {
        (0, _) => HOLE,
        (255, 0) if blends => 0x0421,
        (255, 1..) => word,
        _ => word | STP,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_survives_rgba() {
        assert!((0..=u16::MAX).all(|word| from_rgba(to_rgba(word), true) == word));
    }

    #[test]
    fn solid_black_is_never_a_hole_and_never_blends() {
        assert_eq!(from_rgba([0, 0, 0, 255], false), 0x8000);
        assert_eq!(from_rgba([3, 3, 3, 255], true), 0x0421);
    }
}
