//! Weapon packs: a TIM picture and a rigid mesh for each tier of the weapon.

use super::bundle::first_entry;
use super::geometry::RunHeader;
use super::{Bundle, Lenient, Serialise};
use crate::bytes::{Cursor, Put, Record, peek, record};
use crate::console::psx::tim::Tim;
use crate::error::{Error, Result};
use crate::limits;

const MESH_MAGIC: u32 = 0x8000_0001;
/// A pack ends with a pair of entries that hold only this byte.
const TERMINATOR: u8 = 0x20;
const POLYGON: u16 = 0x20;
const TEXTURED: u16 = 0x04;
const QUAD: u16 = 0x08;
const SHADED: u16 = 0x10;

#[derive(Debug, Clone)]
pub(crate) struct WeaponPack(Bundle<Lenient<Item>>);

#[derive(Debug, Clone)]
enum Item {
    Picture(Tim),
    Mesh(WeaponMesh),
    Terminator(Vec<u8>),
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct WeaponMesh {
    /// x, y, z and an unused word.
    pub vertices: Vec<[i16; 4]>,
    pub runs: Vec<WeaponRun>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct WeaponRun {
    /// The GPU's command for the polygon.
    pub kind: u16,
    pub faces: Vec<WeaponFace>,
}

/// Everything is in corner order. What a face's kind lacks is zero.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct WeaponFace {
    /// Red, green, blue, and in the first the command.
    pub colours: [[u8; 4]; 4],
    pub uvs: [[u8; 2]; 4],
    /// The game overwrites both.
    pub palette_and_page: [u16; 2],
    /// An untextured triangle's fourth is padding.
    pub vertices: [u16; 4],
}

record! {
    struct MeshHeader { magic: u32, vertices: u16, faces: u16, vertex_offset: u32, face_offset: u32, run_offset: u32 }
    struct Mapping { uv0: [u8; 2], palette: u16, uv1: [u8; 2], page: u16, uv2: [u8; 2] }
}

impl WeaponPack {
    pub fn new(tiers: impl IntoIterator<Item = (Tim, WeaponMesh)>) -> Self {
        let pairs = tiers.into_iter().flat_map(|(picture, mesh)| [Item::Picture(picture), Item::Mesh(mesh)]);
        let items = pairs.chain([(); 2].map(|()| Item::Terminator(vec![TERMINATOR])));
        Self(Bundle::new(items.map(|item| Some(Lenient::Sound(item)))))
    }

    /// Where the first mesh should be, if `head` starts like a weapon pack.
    pub fn first_mesh(head: &[u8]) -> Option<u32> {
        first_entry(head, true).filter(|(count, first)| count % 2 == 0 && Tim::starts(first)).and(peek(head, 8))
    }

    pub fn read(mut cursor: Cursor) -> Result<Self> {
        limits::CHRONO_TIERS.check(cursor.peek::<u32>().unwrap_or(0) as usize / 2)?;
        let label = |slot: usize| (["picture", "mesh"][slot % 2], slot / 2);
        let item = |slot: usize, item: &mut Cursor| match slot % 2 {
            _ if item.len() <= 4 => Ok(Item::Terminator(item.rest("terminator").to_vec())),
            0 => read_picture(item).map(Item::Picture),
            _ => WeaponMesh::read(item).map(Item::Mesh),
        };
        Bundle::read(&mut cursor, label, |slot, entry| Ok(Lenient::read(entry, |entry| item(slot, entry)))).map(Self)
    }

    /// Each tier that is not blank, with its number.
    pub fn tiers(&self) -> impl Iterator<Item = (usize, Result<(&Tim, &WeaponMesh)>)> {
        (0..self.0.len() / 2).filter_map(|tier| {
            let slots = [2 * tier, 2 * tier + 1];
            let pair = match slots.map(|slot| self.0.get(slot).map(Lenient::result)) {
                [Some(Ok(Item::Picture(picture))), Some(Ok(Item::Mesh(mesh)))] => Ok((picture, mesh)),
                [Some(Err(error)), _] | [_, Some(Err(error))] => Err(error.clone()),
                _ if slots.iter().any(|&slot| self.0.is_stray(slot)) => {
                    Err(Error::malformed("it lies outside the file"))
                }
                _ => return None,
            };
            Some((tier, pair))
        })
    }

    pub fn picture_mut(&mut self, tier: usize) -> Option<&mut Tim> {
        if let Item::Picture(picture) = self.0.get_mut(2 * tier)?.sound_mut()? { Some(picture) } else { None }
    }

    pub fn set_mesh(&mut self, tier: usize, mesh: WeaponMesh) {
        self.0.set(2 * tier + 1, Lenient::Sound(Item::Mesh(mesh)));
    }

    pub fn trim(&mut self) {
        self.0.trim();
    }
}

fn read_picture(cursor: &mut Cursor) -> Result<Tim> {
    let start = *cursor;
    let picture = Tim::read(cursor)?;
    let is_usable =
        picture.depth().palette_len() > 0 && !picture.palette(0).is_empty() && !picture.image.words.is_empty();
    is_usable.then_some(picture).ok_or_else(|| start.error("it is empty or has no palette"))
}

impl Serialise for WeaponPack {
    fn write(&self, out: &mut Vec<u8>) {
        self.0.write(out);
    }
}

impl Serialise for Item {
    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Self::Picture(picture) => picture.write(out),
            Self::Mesh(mesh) => mesh.write(out),
            Self::Terminator(bytes) => out.extend(bytes),
        }
    }
}

impl WeaponMesh {
    /// What [`Self::starts`] needs to see.
    pub const HEADER_BYTES: usize = MeshHeader::SIZE;

    pub fn starts(head: &[u8]) -> bool {
        peek::<MeshHeader>(head, 0)
            .is_some_and(|header| header.magic == MESH_MAGIC && header.run_offset as usize == MeshHeader::SIZE)
    }

    pub fn read(cursor: &mut Cursor) -> Result<Self> {
        if !Self::starts(cursor.data()) {
            return Err(cursor.error("a weapon's mesh should start here"));
        }
        let header: MeshHeader = cursor.read("header")?;

        let run_count = cursor.read::<u32>("run count")?;
        let headers: Vec<RunHeader> = cursor.table("runs", run_count as usize)?;
        let faces: usize = headers.iter().map(|run| usize::from(run.count)).sum();
        if faces > cursor.len() / 12 {
            return Err(cursor.error(format!("{faces} faces cannot fit in {} bytes", cursor.len())));
        }
        let mut end = cursor.position();
        let mut runs = Vec::new();
        for RunHeader { kind, count, offset } in headers {
            cursor.seek(offset as usize)?;
            runs.push(WeaponRun::read(cursor, kind, count, header.vertices)?);
            end = end.max(cursor.position());
        }
        cursor.seek(header.vertex_offset as usize)?;
        let vertices = cursor.table("vertices", header.vertices.into())?;
        cursor.seek(end.max(cursor.position()))?;
        Ok(Self { vertices, runs })
    }

    pub fn face_count(&self) -> usize {
        self.runs.iter().map(|run| run.faces.len()).sum()
    }
}

impl Serialise for WeaponMesh {
    fn write(&self, out: &mut Vec<u8>) {
        let face_offset = MeshHeader::SIZE + 4 + RunHeader::SIZE * self.runs.len();
        let (mut headers, mut faces) = (Vec::new(), Vec::new());
        for run in &self.runs {
            let offset = (face_offset + faces.len()) as u32;
            headers.push(RunHeader { kind: run.kind, count: run.faces.len() as u16, offset });
            run.faces.iter().for_each(|face| run.write_face(face, &mut faces));
        }
        out.put(MeshHeader {
            magic: MESH_MAGIC,
            vertices: self.vertices.len() as u16,
            faces: self.face_count() as u16,
            vertex_offset: (face_offset + faces.len()) as u32,
            face_offset: face_offset as u32,
            run_offset: MeshHeader::SIZE as u32,
        });
        out.put(headers.len() as u32);
        out.put_all(&headers);
        out.extend(faces);
        out.put_all(&self.vertices);
    }
}

impl WeaponRun {
    /// The kind with a texture and a colour for each corner, which the game draws in every tier.
    pub fn usual_kind(corners: usize) -> u16 {
        POLYGON | TEXTURED | SHADED | if corners == 4 { QUAD } else { 0 }
    }

    pub fn corners(&self) -> usize {
        if self.kind & QUAD != 0 { 4 } else { 3 }
    }

    pub fn is_textured(&self) -> bool {
        self.kind & TEXTURED != 0
    }

    /// The game has no routine for shaded faces without a texture.
    pub fn is_drawn(&self) -> bool {
        self.kind & (SHADED | TEXTURED) != SHADED
    }

    /// How many colours a face has.
    pub fn colours(&self) -> usize {
        if self.kind & SHADED != 0 { self.corners() } else { 1 }
    }

    /// The corners in the order that their vertices are stored.
    fn stored_order(&self) -> &'static [usize] {
        if self.is_textured() && self.corners() == 3 { &[2, 0, 1] } else { &[0, 1, 2, 3] }
    }

    fn read(cursor: &mut Cursor, kind: u16, count: u16, vertices: u16) -> Result<Self> {
        if kind & !(TEXTURED | QUAD | SHADED) != POLYGON {
            return Err(cursor.error(format!("a run has faces of type {kind:#x}, which the game does not have")));
        }
        let mut run = Self { kind, faces: Vec::with_capacity(count.into()) };
        for _ in 0..count {
            let start = *cursor;
            let face = run.read_face(cursor)?;
            if let Some(vertex) = face.vertices[..run.corners()].iter().find(|&&vertex| vertex >= vertices) {
                return Err(start.error(format!("a face uses vertex {vertex}, but there are only {vertices}")));
            }
            run.faces.push(face);
        }
        Ok(run)
    }

    fn read_face(&self, cursor: &mut Cursor) -> Result<WeaponFace> {
        let mut face = WeaponFace::default();
        for colour in &mut face.colours[..self.colours()] {
            *colour = cursor.read("colour")?;
        }
        if self.is_textured() {
            let Mapping { uv0, palette, uv1, page, uv2 } = cursor.read("mapping")?;
            let uv3 = if self.corners() == 4 { cursor.read("mapping.uv3")? } else { [0; 2] };
            (face.uvs, face.palette_and_page) = ([uv0, uv1, uv2, uv3], [palette, page]);
        }
        for &corner in self.stored_order() {
            face.vertices[corner] = cursor.read("vertex")?;
        }
        Ok(face)
    }

    fn write_face(&self, face: &WeaponFace, out: &mut Vec<u8>) {
        out.put_all(&face.colours[..self.colours()]);
        if self.is_textured() {
            let ([uv0, uv1, uv2, _], [palette, page]) = (face.uvs, face.palette_and_page);
            out.put(Mapping { uv0, palette, uv1, page, uv2 });
            out.put_all(&face.uvs[3..self.corners()]);
        }
        self.stored_order().iter().for_each(|&corner| out.put(face.vertices[corner]));
    }
}
