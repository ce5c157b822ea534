//! Entry names: five characters in one word.

use std::fmt::{self, Write};

use crate::bytes::Record;

const ALPHABET: &[u8; 64] = b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_!";

/// Letter case counts: `BN10G` and `Bn10G` are different crates.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
pub struct Eid(pub u32);

impl Eid {
    /// A character outside the alphabet becomes `!`.
    pub fn named(name: &str) -> Self {
        let digit = |letter| ALPHABET.iter().position(|&known| known == letter).unwrap_or(63) as u32;
        Self(name.bytes().take(5).fold(0, |word, letter| word << 6 | digit(letter)) << 1 | 1)
    }

    pub fn is_valid(self) -> bool {
        self.0 & 0x8000_0001 == 1
    }

    /// By convention the last letter tells the kind: `G` model, `V` clip, `T` texture page, `C` script.
    pub fn letters(self) -> [u8; 5] {
        [25, 19, 13, 7, 1].map(|shift| ALPHABET[(self.0 >> shift & 63) as usize])
    }

    /// Whether the names differ in nothing but the kind, as `Cr10G` and `Cr10V` do.
    pub fn is_namesake(self, other: Self) -> bool {
        self.0 >> 7 == other.0 >> 7
    }
}

impl Record for Eid {
    const SIZE: usize = 4;

    fn decode(bytes: &[u8]) -> Self {
        Self(u32::decode(bytes))
    }

    fn encode(&self, out: &mut Vec<u8>) {
        self.0.encode(out);
    }
}

impl fmt::Display for Eid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.letters().into_iter().try_for_each(|letter| f.write_char(letter.into()))
    }
}

impl fmt::Debug for Eid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_valid() { write!(f, "{self}") } else { write!(f, "{:#x}", self.0) }
    }
}
