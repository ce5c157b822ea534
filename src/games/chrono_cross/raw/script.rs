//! The scripts that start clips and switch parts. They are never run: only read for what they say at a glance.

use super::{Bundle, Serialise};
use crate::bytes::{Cursor, Put};
use crate::error::Result;

const PROGRAMS: usize = 8;
/// The words that a 16-bit offset can reach.
const REACH: usize = 0x4000;

/// The length in words of each opcode with its operands, sixteen opcodes to a row.
#[rustfmt::skip]
const LENGTHS: [u8; 0xAD] = [
    1, 2, 2, 1, 5, 2, 5, 2, 2, 2, 1, 3, 3, 4, 5, 2,
    2, 3, 3, 3, 3, 3, 2, 1, 1, 1, 1, 2, 2, 11, 8, 3,
    2, 1, 1, 5, 3, 1, 2, 2, 3, 3, 3, 3, 3, 3, 3, 4,
    3, 4, 4, 4, 3, 2, 2, 1, 4, 4, 4, 4, 2, 2, 1, 3,
    3, 1, 2, 3, 2, 2, 2, 3, 3, 3, 3, 3, 1, 2, 2, 2,
    3, 1, 7, 7, 3, 3, 3, 3, 3, 2, 1, 3, 3, 5, 8, 2,
    1, 2, 2, 3, 6, 2, 1, 2, 3, 3, 2, 2, 4, 3, 4, 2,
    4, 3, 1, 1, 5, 2, 3, 3, 8, 2, 2, 4, 4, 3, 1, 3,
    3, 5, 2, 5, 6, 3, 1, 1, 4, 1, 2, 5, 5, 2, 6, 6,
    2, 5, 3, 3, 3, 3, 2, 5, 9, 3, 2, 6, 1, 2, 1, 3,
    8, 3, 5, 5, 4, 4, 2, 2, 2, 3, 3, 1, 2,
];

pub(crate) type Scripts = Bundle<Script>;

/// The byte offsets of eight programs, then the programs.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Script(Vec<i16>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Op {
    Wait,
    /// Control may go elsewhere, or on to the next instruction.
    Branch,
    StartClip(i16),
    SetLooping(bool),
    ShowPart(i16, bool),
    /// Any mount but 0 and 1 means both.
    ShowMount(i16, bool),
    Other,
}

impl Scripts {
    pub const IDLE: usize = 1;
    pub const APPROACH: usize = 2;
    pub const BATTLE_START: usize = 8;

    pub fn read_scripts(cursor: &mut Cursor) -> Result<Self> {
        Self::read(cursor, |slot| ("script", slot), |_, script| script.table("words", script.len() / 2).map(Script))
    }

    /// Where in the texture the two tiles of a blink go. Entry 0 holds data, not programs.
    pub fn eyes(&self) -> Option<[[usize; 2]; 2]> {
        let words: &[i16; 2] = self.get(0)?.0.get(0x40..)?.first_chunk()?;
        Some(words.map(i16::to_le_bytes).map(|[x, y]| [x & !1, y].map(usize::from)))
    }
}

impl Script {
    /// A script whose one program does `ops` and ends.
    pub fn new(ops: &[Op]) -> Self {
        const FADE_TICKS: i16 = 8;
        let mut words = vec![0; PROGRAMS];
        words[0] = 2 * PROGRAMS as i16;
        for &op in ops {
            words.extend(match op {
                Op::Wait => vec![0x0A],
                Op::StartClip(clip) => vec![0x15, clip, FADE_TICKS],
                Op::SetLooping(looping) => vec![0x18 - i16::from(looping)],
                Op::ShowPart(part, shown) => vec![0x1C - i16::from(shown), part],
                Op::ShowMount(mount, shown) => vec![0x7A - i16::from(shown), mount],
                Op::Branch | Op::Other => vec![0x08, 0],
            });
        }
        words.push(0);
        Self(words)
    }

    /// Each program's instructions in stored order, up to one that never leads to the next.
    pub fn programs(&self) -> impl Iterator<Item = impl Iterator<Item = Op>> {
        self.0.iter().take(PROGRAMS).map(|&offset| {
            let start = usize::try_from(offset / 2).ok().filter(|&start| start > 0);
            let mut words = start.and_then(|start| self.0.get(start..self.0.len().min(REACH))).unwrap_or_default();
            std::iter::from_fn(move || {
                let len = *LENGTHS.get(usize::try_from(*words.first()?).ok()?)?;
                let (instruction, rest) = words.split_at_checked(len.into())?;
                words = rest;
                op(instruction)
            })
        })
    }
}

fn op(instruction: &[i16]) -> Option<Op> {
    Some(match *instruction {
        // The ends, a return, the jump that closes a loop, and the wait for ever.
        [0x00 | 0x3E | 0x4C | 0x03] | [0x01, _] | [0x09, 0] => return None,
        [0x02..=0x08, ..] => Op::Branch,
        [0x09 | 0x0A | 0x42 | 0x45 | 0x4D | 0x4E | 0x8A, ..] => Op::Wait,
        [0x15, clip, _] => Op::StartClip(clip),
        [code @ (0x17 | 0x18)] => Op::SetLooping(code == 0x17),
        [code @ (0x1B | 0x1C), part] => Op::ShowPart(part, code == 0x1B),
        [code @ (0x79 | 0x7A), mount] => Op::ShowMount(mount, code == 0x79),
        _ => Op::Other,
    })
}

impl Serialise for Script {
    fn write(&self, out: &mut Vec<u8>) {
        out.put_all(&self.0);
    }
}
