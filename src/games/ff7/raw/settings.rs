//! The settings section: sizes, notable joints, and the scripts that say which clips an action plays.

use super::Layout;
use crate::bytes::{Cursor, Put, Record, record};
use crate::error::Result;

const ARMED: u8 = 0x80;

/// Script bytes below this play the clip with that number; the rest are commands.
const FIRST_COMMAND: u8 = 0x8E;
const LOOP: u8 = 0xC1;
const BACK_TO_IDLE: u8 = 0xEE;
const ENDINGS: [u8; 6] = [0x9E, LOOP, BACK_TO_IDLE, 0xF1, 0xFE, 0xFF];

/// How far a script that never ends is followed.
const MOST_SCRIPT_BYTES: usize = 1024;

record! {
    #[derive(Default)]
    pub(in super::super) struct Header {
        /// In a party file, the character's number. In an enemy, a flag of unknown effect.
        pub character: u16,
        /// [`ARMED`], and the kind of death effect.
        pub flags: u8,
        pub at_3: u8,
        /// Where attackers stop.
        pub body_radius: i16,
        /// Scale in X and Z, and offset in Z.
        pub shadow: [i16; 3],
        pub at_c: [i16; 3],
        /// The joints at which cameras and effects aim.
        pub joints: [u8; 16],
        pub at_22: u16,
        pub at_24: [u32; 8],
        pub camera: [i16; 18],
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Settings {
    pub header: Header,
    /// From the start of the section. Several may be equal.
    script_offsets: Vec<u32>,
    scripts: Vec<u8>,
}

impl Settings {
    pub const HEADER_BYTES: usize = Header::SIZE;
    /// Places in [`Header::joints`]. Pairs are left, then right.
    pub const TORSO: usize = 0;
    pub const HEAD: usize = 10;
    pub const HANDS: [usize; 2] = [7, 6];
    pub const FEET: [usize; 2] = [12, 11];

    /// Settings in which each of `loops` is a script and the clip that it repeats. The other scripts do nothing.
    pub fn new(layout: Layout, armed: bool, loops: &[(usize, u8)]) -> Self {
        let start = Self::scripts_start(layout);
        let mut script_offsets = vec![start + 4 * loops.len() as u32; script_count(layout)];
        let mut scripts = Vec::new();
        for &(script, clip) in loops {
            script_offsets[script] = start + scripts.len() as u32;
            scripts.extend([clip, LOOP, 0, 0]);
        }
        scripts.extend([BACK_TO_IDLE, 0, 0, 0]);
        let at_24 = [start + scripts.len() as u32; 8];
        Self {
            header: Header { flags: if armed { ARMED } else { 0 }, at_24, ..Header::default() },
            script_offsets,
            scripts,
        }
    }

    /// Where the script table ends, which is where the first script is.
    pub(super) fn scripts_start(layout: Layout) -> u32 {
        (Header::SIZE + 4 * script_count(layout)) as u32
    }

    pub(super) fn read(mut section: Cursor, layout: Layout) -> Result<Self> {
        let header = section.read("header")?;
        let script_offsets = section.table("script offsets", script_count(layout).min(section.remaining() / 4))?;
        Ok(Self { header, script_offsets, scripts: section.rest("scripts").to_vec() })
    }

    pub(super) fn write(&self) -> Vec<u8> {
        let mut out = Vec::new();
        out.put(self.header);
        out.put_all(&self.script_offsets);
        out.extend(&self.scripts);
        out
    }

    pub fn is_armed(&self) -> bool {
        self.header.flags & ARMED != 0
    }

    pub fn script_count(&self) -> usize {
        self.script_offsets.len()
    }

    /// The bytes from a script's start to the section's end, if it starts among the scripts.
    pub fn script(&self, number: usize) -> Option<&[u8]> {
        let offset = *self.script_offsets.get(number)? as usize;
        self.scripts.get(offset.checked_sub(Header::SIZE + 4 * self.script_offsets.len())?..)
    }

    /// The slots of the clips that a script plays, in order, each once. Some may be empty or not exist.
    pub fn clips_played(&self, script: usize) -> Vec<usize> {
        let mut clips = Vec::new();
        let mut rest = self.script(script).filter(|bytes| !bytes.starts_with(&[0; 4])).unwrap_or_default();
        rest = &rest[..rest.len().min(MOST_SCRIPT_BYTES)];
        while let Some((byte, operands)) = rest.split_first().filter(|(byte, _)| !ENDINGS.contains(byte)) {
            let clip = match byte {
                ..FIRST_COMMAND => Some(byte),
                0xA7 | 0xB6 => operands.first(),
                0xA9 => operands.get(1),
                _ => None,
            };
            clips.extend(clip.map(|&clip| usize::from(clip)).filter(|clip| !clips.contains(clip)));
            rest = operands.get(operand_count(*byte)..).unwrap_or_default();
        }
        clips
    }
}

fn script_count(layout: Layout) -> usize {
    if layout == Layout::Party { 74 } else { 32 }
}

fn operand_count(command: u8) -> usize {
    match command {
        0x91 | 0x98 | 0x9D | 0xA0 | 0xA2 | 0xA3 | 0xA7 | 0xAC | 0xAF | 0xB6 | 0xB9 | 0xBC | 0xBE => 1,
        0xC2 | 0xC6 | 0xCC | 0xCE | 0xD6 | 0xDA | 0xE7 | 0xF4 | 0xF5 | 0xF7 | 0xF8 | 0xFE => 1,
        0x96 | 0x97 | 0xA1 | 0xA8 | 0xA9 | 0xBA | 0xBF | 0xD7 | 0xDD | 0xDE => 2,
        0x90 | 0xC4 | 0xC7 | 0xD0 | 0xD4 | 0xD8 | 0xDC | 0xE9 => 3,
        0x9A | 0xAB | 0xBD | 0xDB | 0xFB => 4,
        0x94 | 0xAD | 0xC8 | 0xD1 => 5,
        0x99 | 0xFD => 6,
        0xCB | 0xCF | 0xD5 => 8,
        0xB5 => 11,
        _ => 0,
    }
}
