//! The command words from which the game draws triangles.
//!
//! The game keeps three corners, A, B and C. A strip start sets all three; each word after it drops A (a strip) or
//! B (a fan) and adds a new C. A corner either takes the frame's next position and saves it in a slot, or reuses the
//! one in a slot, so the order of the commands is also the order of the positions.

use crate::error::{Error, Result};

/// The count of cached colours, the commands, and [`Strips::END`].
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Strips {
    pub words: Vec<u32>,
}

/// Corners in the order A, B, C, which is also that of a texture record's coordinates.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Triangle {
    pub points: [u32; 3],
    pub colours: [u8; 3],
    pub look: Look,
}

/// The part of a command word that describes its triangle.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Look {
    pub surface: Surface,
    /// The object's tint and fading pass it by.
    pub untinted: bool,
    pub one_sided: bool,
    /// A, B, C run counter-clockwise from the front, and not A, C, B.
    pub counter_clockwise: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub enum Surface {
    #[default]
    Plain,
    /// Counted from 1.
    Record(u8),
    /// Counted from 0.
    Flipbook(u8),
}

impl Strips {
    pub const END: u32 = u32::MAX;
    pub const START: u32 = 1 << 31;
    pub const FAN: u32 = 1 << 30;
    pub const CACHED: u32 = 1 << 27;
    pub const REUSE: u32 = 1 << 26;

    /// How many leading colours the game copies to the fast memory that also holds the slots.
    pub fn cached_colours(&self) -> Option<u32> {
        self.words.first().copied()
    }

    pub fn starts(&self) -> usize {
        let mut words = self.words.iter().skip(1).take_while(|&&word| word != Self::END);
        // A start takes the next two words with it, whatever their flags.
        std::iter::from_fn(|| words.find(|&&word| word & Self::START != 0).and_then(|_| words.nth(1))).count()
    }

    /// The triangles in order, if they use no more than `points` positions and `colours` colours.
    pub fn triangles(&self, points: usize, colours: usize) -> Result<Vec<Triangle>> {
        let Some(end) = self.words.iter().skip(1).position(|&word| word == Self::END) else {
            return Err(Error::malformed("the triangle commands have no end mark"));
        };
        let commands = &self.words[1..=end];
        let mut walk = Walk { slots: [None; 256], taken: 0, now: Triangle::default() };
        let mut triangles = Vec::with_capacity(commands.len());
        let mut at = 0;
        while let Some(&word) = commands.get(at) {
            let fault = move |cause| Error::malformed(cause).within(format_args!("triangle command {at}"));
            if at == 0 || word & Self::START != 0 {
                walk.start(&commands[at..]).map_err(fault)?;
                at += 3;
            } else if word >> 16 == 0 {
                walk.now.colours = [word >> 9, word >> 9, word >> 2].map(|index| (index & 127) as u8);
                at += 1;
                continue;
            } else {
                walk.step(word).map_err(fault)?;
                at += 1;
            }
            if walk.taken as usize > points || walk.now.colours.iter().any(|&index| usize::from(index) >= colours) {
                return Err(fault("it uses a position or a colour that the model does not have"));
            }
            triangles.push(Triangle { look: Look::of(word), ..walk.now });
        }
        Ok(triangles)
    }
}

struct Walk {
    slots: [Option<u32>; 256],
    taken: u32,
    now: Triangle,
}

impl Walk {
    fn start(&mut self, words: &[u32]) -> Result<(), &'static str> {
        let three: &[u32; 3] = words.first_chunk().ok_or("a strip starts with fewer than three corners")?;
        three.iter().enumerate().try_for_each(|(corner, &word)| self.set(corner, word))
    }

    fn step(&mut self, word: u32) -> Result<(), &'static str> {
        let first = usize::from(word & Strips::FAN != 0);
        self.now.points.copy_within(first + 1.., first);
        self.now.colours.copy_within(first + 1.., first);
        self.set(2, word)
    }

    fn set(&mut self, corner: usize, word: u32) -> Result<(), &'static str> {
        let slot = &mut self.slots[usize::from((word >> 16) as u8)];
        if word & Strips::REUSE == 0 {
            *slot = Some(self.taken);
            self.taken += 1;
        }
        self.now.points[corner] = slot.ok_or("it reuses a position that was never saved")?;
        self.now.colours[corner] = (word >> 9 & 127) as u8;
        Ok(())
    }
}

impl Look {
    fn of(word: u32) -> Self {
        let bit = |place: u32| word >> place & 1 == 1;
        let surface = match word as u8 {
            index if bit(8) => Surface::Flipbook(index),
            0 => Surface::Plain,
            number => Surface::Record(number),
        };
        Self { surface, untinted: bit(24), one_sided: bit(28), counter_clockwise: bit(29) }
    }

    pub fn bits(self) -> u32 {
        let surface = match self.surface {
            Surface::Plain => 0,
            Surface::Record(number) => u32::from(number),
            Surface::Flipbook(index) => u32::from(index) | 1 << 8,
        };
        let [untinted, one_sided, winding] = [self.untinted, self.one_sided, self.counter_clockwise].map(u32::from);
        surface | untinted << 24 | one_sided << 28 | winding << 29
    }

    /// Reorders A, B, C to run counter-clockwise, or back again.
    pub fn wind<T>(self, [a, b, c]: [T; 3]) -> [T; 3] {
        if self.counter_clockwise { [a, b, c] } else { [a, c, b] }
    }
}
