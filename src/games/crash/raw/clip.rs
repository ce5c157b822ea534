//! A clip entry: one item for each frame, holding every position as three bytes.

use super::{Eid, EntryHeader, Envelope, Geometry, Title, code};
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;

record! {
    /// In 256ths of a game unit; the corners count from the centre.
    pub struct CollisionBox {
        pub flags: u32,
        pub centre: [i32; 3],
        pub low: [i32; 3],
        pub high: [i32; 3],
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Clip {
    pub envelope: Envelope,
    pub title: Title,
    pub frames: Vec<Frame>,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Frame {
    pub origin: [i16; 3],
    /// In Crash 2, the sign of the origin's z, which the game loads as 32 bits.
    pub at_06: i16,
    /// Only in Crash 3.
    pub at_08: [u32; 2],
    /// Only in Crash 2.
    pub model: Eid,
    pub boxes: Vec<CollisionBox>,
    /// As x, y, z, like the positions.
    pub markers: Vec<[u8; 3]>,
    /// Aligns the positions. No real frame is known to need it.
    pub gap: Vec<u8>,
    pub positions: Vec<[u8; 3]>,
    /// What follows the positions; `None` where it is what the game's tools write.
    pub padding: Option<Padding>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Padding {
    last_bits: u32,
    bytes: Vec<u8>,
}

/// What a clip's first frame tells about its model. The same word shows which game it is from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ModelHint {
    /// Crash 2 names the model.
    Model(Eid),
    /// Crash 3 only counts its positions.
    Positions(u32),
}

impl ModelHint {
    pub fn of(entry: &[u8]) -> Option<Self> {
        let word: u32 = peek(EntryHeader::peek_item(entry, 0)?, 0x10)?;
        match word {
            0..=0xFFFF => Some(Self::Positions(word)),
            _ => Eid(word).is_valid().then_some(Self::Model(Eid(word))),
        }
    }

    pub fn title(self) -> Title {
        if matches!(self, Self::Model(_)) { Title::Two } else { Title::Three }
    }
}

impl Clip {
    /// Only the model tells how many of the positions are markers, and whether the rest are compressed.
    pub fn read(cursor: Cursor, title: Title, geometry: &Geometry) -> Result<Self> {
        let (envelope, items) = Envelope::read(cursor, "frame")?;
        if items.is_empty() {
            return Err(cursor.error("it has no frames"));
        }
        let frames = items.into_iter().map(|item| Frame::read(item, title, geometry)).collect::<Result<_>>()?;
        Ok(Self { envelope, title, frames })
    }

    pub fn write(&self, geometry: &Geometry) -> Vec<u8> {
        self.envelope.write(&self.frames.iter().map(|frame| frame.write(self.title, geometry)).collect::<Vec<_>>())
    }
}

impl Frame {
    fn read(mut cursor: Cursor, title: Title, geometry: &Geometry) -> Result<Self> {
        let mut frame = Self::default();
        let (boxes, start) = frame.read_header(&mut cursor, title, geometry)?;
        frame.boxes = cursor.table("collision boxes", boxes)?;
        frame.markers = read_plain(&mut cursor, "markers", geometry.header.markers as usize)?;
        let Some(gap) = start.checked_sub(cursor.position()).filter(|&gap| gap < 4) else {
            let end = cursor.position();
            return Err(cursor.error(format!("the positions start at {start:#x}, but the markers end at {end:#x}")));
        };
        frame.gap = cursor.bytes("padding", gap)?.to_vec();
        let last_bits;
        (frame.positions, last_bits) = match geometry.codes() {
            Some(codes) => code::unpack(&mut cursor, codes)?,
            None => (read_plain(&mut cursor, "positions", geometry.points())?, 0),
        };
        let usual = usual_padding(cursor.position(), geometry);
        let after = cursor.rest("padding");
        if last_bits != 0 || after.len() != usual || after.iter().any(|&byte| byte != 0) {
            frame.padding = Some(Padding { last_bits, bytes: after.into() });
        }
        Ok(frame)
    }

    /// Gives the number of collision boxes, and where the mesh's positions start.
    fn read_header(&mut self, cursor: &mut Cursor, title: Title, geometry: &Geometry) -> Result<(usize, usize)> {
        self.origin = cursor.read("origin")?;
        self.at_06 = cursor.read(if title == Title::Two { "sign of z" } else { "at_06" })?;
        if title == Title::Three {
            self.at_08 = cursor.read("at_08")?;
        }
        let (count, wanted) = (cursor.read::<u32>("position count")?, geometry.header.positions);
        if count != wanted {
            return Err(cursor.error(format!("it has {count} positions, but its model has {wanted}")));
        }
        let boxes: u32 = cursor.read("box count")?;
        if title == Title::Two {
            self.model = cursor.read("model")?;
            if self.model != geometry.envelope.name {
                return Err(cursor.error(format!("it belongs to another model, {:?}", self.model)));
            }
        }
        Ok((boxes as usize, cursor.read::<u32>("start of positions")? as usize))
    }

    fn write(&self, title: Title, geometry: &Geometry) -> Vec<u8> {
        let last_bits = self.padding.as_ref().map_or(0, |padding| padding.last_bits);
        let counts = [self.markers.len() + self.positions.len(), self.boxes.len()].map(|count| count as u32);
        let mut out = Vec::new();
        out.put(self.origin);
        out.put(self.at_06);
        match title {
            Title::Two => out.put([counts[0], counts[1], self.model.0]),
            Title::Three => out.put([self.at_08, counts]),
        }
        let between = self.boxes.len() * CollisionBox::SIZE + self.markers.len() * 3 + self.gap.len();
        out.put((out.len() + 4 + between) as u32);
        out.put_all(&self.boxes);
        write_plain(&mut out, &self.markers);
        out.extend(&self.gap);
        match geometry.codes() {
            Some(codes) => code::pack(&mut out, codes, &self.positions, last_bits),
            None => write_plain(&mut out, &self.positions),
        }
        match &self.padding {
            Some(padding) => out.extend(&padding.bytes),
            None => out.resize(out.len() + usual_padding(out.len(), geometry), 0),
        }
        out
    }
}

/// A frame is whole words, and a compressed one has a word more, since the game reads ahead.
fn usual_padding(len: usize, geometry: &Geometry) -> usize {
    len.next_multiple_of(4) - len + if geometry.codes().is_some() { 4 } else { 0 }
}

fn read_plain(cursor: &mut Cursor, name: &'static str, count: usize) -> Result<Vec<[u8; 3]>> {
    let mut points: Vec<[u8; 3]> = cursor.table(name, count)?;
    points.iter_mut().for_each(|point| point.swap(1, 2));
    Ok(points)
}

fn write_plain(out: &mut Vec<u8>, points: &[[u8; 3]]) {
    out.extend(points.iter().flat_map(|&[x, y, z]| [x, z, y]));
}
