//! A level's NSD file, through which the game finds the chunk that holds an entry.

use super::Eid;
use crate::bytes::{Cursor, Put, record};
use crate::error::Result;

record! {
    pub struct Link {
        /// Twice the chunk's place in the file, plus one.
        pub chunk_id: u32,
        pub name: Eid,
    }
}

pub struct Index {
    /// Where each hash of a name starts among the links. It does not depend on where entries are.
    buckets: Vec<u32>,
    pub chunks: u32,
    level: [u32; 4],
    packed_chunks: Vec<u32>,
    pub links: Vec<Link>,
    /// Scripts and starting points.
    rest: Vec<u8>,
}

impl Index {
    pub fn read(mut cursor: Cursor) -> Result<Self> {
        let buckets = cursor.table("hash table", 256)?;
        let chunks = cursor.read("chunk count")?;
        let links: u32 = cursor.read("link count")?;
        Ok(Self {
            buckets,
            chunks,
            level: cursor.read("level entry")?,
            packed_chunks: cursor.table("packed chunks", 66)?,
            links: cursor.table("links", links as usize)?,
            rest: cursor.unread().to_vec(),
        })
    }

    pub fn write(&self) -> Vec<u8> {
        let mut out = Vec::new();
        out.put_all(&self.buckets);
        out.put([self.chunks, self.links.len() as u32]);
        out.put(self.level);
        out.put_all(&self.packed_chunks);
        out.put_all(&self.links);
        out.extend(&self.rest);
        out
    }

    /// Each entry or page, with the place of its chunk.
    pub fn places(&self) -> impl Iterator<Item = (Eid, usize)> {
        self.links.iter().map(|link| (link.name, link.chunk_id as usize / 2))
    }

    /// Records that an entry has moved. Returns whether the index knows it.
    pub fn relink(&mut self, name: Eid, place: usize) -> bool {
        let links = self.links.iter_mut().filter(|link| link.name == name);
        links.map(|link| link.chunk_id = 2 * place as u32 + 1).count() > 0
    }
}
