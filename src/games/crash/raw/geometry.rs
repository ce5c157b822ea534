//! A model entry: triangles, colours and texture coordinates, but no positions.

use super::{Code, Eid, EntryHeader, Envelope, Flipbook, Strips, TextureRecord};
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::error::Result;

pub const MOST_COLOURS: usize = 128;
pub const PAGE_SLOTS: usize = 8;

record! {
    #[derive(Default)]
    pub struct Header {
        /// 4096 times the game units that one unit of a frame's origin stands for.
        pub scale: [i32; 3],
        pub pages: [Eid; PAGE_SLOTS],
        pub command_words: u32,
        pub strips: u32,
        pub records: u32,
        /// In each frame, markers included.
        pub positions: u32,
        pub colours: u32,
        pub page_count: u32,
        /// Too high in some real models.
        pub triangles: u32,
        pub flipbooks: u32,
        pub markers: u32,
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Geometry {
    pub envelope: Envelope,
    pub header: Header,
    pub strips: Strips,
    /// Red, green, blue and 0; or, in a model that the game lights, a signed normal and 0.
    pub colours: Vec<[u8; 4]>,
    pub records: Vec<TextureRecord>,
    pub flipbooks: Vec<Flipbook>,
    /// How each position is compressed, in a model whose clips are.
    pub codes: Option<Vec<Code>>,
}

impl Geometry {
    /// A model with nothing in it.
    pub fn new(name: Eid) -> Self {
        Self {
            envelope: Envelope::new(name, EntryHeader::MODEL),
            header: Header::default(),
            strips: Strips::default(),
            colours: Vec::new(),
            records: Vec::new(),
            flipbooks: Vec::new(),
            codes: None,
        }
    }

    /// The header of a model entry, if it is laid out as in Crash 2 and 3.
    pub fn sniff(entry: &[u8]) -> Option<Header> {
        let [items, first, second]: [u32; 3] = peek(entry, 12)?;
        let fits = matches!(items, 5 | 6) && second.wrapping_sub(first) as usize == Header::SIZE;
        peek(entry, first as usize).filter(|_| fits)
    }

    pub fn read(cursor: Cursor) -> Result<Self> {
        let (envelope, mut items) = Envelope::read(cursor, "item")?;
        if !matches!(items.len(), 5 | 6) || items[0].len() != Header::SIZE {
            return Err(cursor.error(format!(
                "a model has 5 or 6 items, the first of 80 bytes, but this has {}, the first of {}",
                items.len(),
                items.first().map_or(0, Cursor::len)
            )));
        }
        let geometry = Self {
            envelope,
            header: items[0].read("model")?,
            strips: Strips { words: whole(items[1], "commands")? },
            colours: whole(items[2], "colours")?,
            records: whole(items[3], "texture records")?,
            flipbooks: whole(items[4], "flipbooks")?,
            codes: items.get(5).map(|&item| whole(item, "codes")).transpose()?,
        };
        let Header { positions, markers, .. } = geometry.header;
        if markers > positions || geometry.codes().is_some_and(|codes| codes.len() != geometry.points()) {
            let codes = geometry.codes().map_or(0, <[Code]>::len);
            return Err(cursor.error(format!("{positions} positions, {markers} markers and {codes} codes disagree")));
        }
        Ok(geometry)
    }

    pub fn write(&self) -> Vec<u8> {
        let mut items = vec![
            item(&[self.header]),
            item(&self.strips.words),
            item(&self.colours),
            item(&self.records),
            item(&self.flipbooks),
        ];
        items.extend(self.codes.as_deref().map(item));
        self.envelope.write(&items)
    }

    /// The positions of a frame that belong to the mesh.
    pub fn points(&self) -> usize {
        (self.header.positions - self.header.markers) as usize
    }

    /// `None` if the model's frames are plain.
    pub fn codes(&self) -> Option<&[Code]> {
        self.codes.as_deref().filter(|codes| !codes.is_empty())
    }

    /// The texture record with this number, which counts from 1.
    pub fn record(&self, number: usize) -> Option<&TextureRecord> {
        self.records.get(number.checked_sub(1)?)
    }
}

impl Header {
    /// The texture page in each slot that is in use.
    pub fn page_names(&self) -> [Option<Eid>; PAGE_SLOTS] {
        self.pages.map(|page| page.is_valid().then_some(page))
    }
}

/// Whether a colour table holds normals. Only the object's script knows for sure, but nearly all of a table of normals
/// has the length 127, and no real table of colours comes close.
pub fn are_normals(colours: &[[u8; 4]]) -> bool {
    let is_unit = |entry: &&[u8; 4]| {
        let squared: f32 = entry[..3].iter().map(|&byte| f32::from(byte as i8).powi(2)).sum();
        (squared.sqrt() - 126.5).abs() <= 2.0
    };
    !colours.is_empty() && colours.iter().filter(is_unit).count() * 10 >= colours.len() * 9
}

fn whole<T: Record>(mut item: Cursor, name: &'static str) -> Result<Vec<T>> {
    item.table(name, item.len().div_ceil(T::SIZE))
}

fn item<T: Record>(values: &[T]) -> Vec<u8> {
    let mut out = Vec::new();
    out.put_all(values);
    out
}
