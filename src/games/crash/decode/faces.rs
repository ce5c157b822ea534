//! Triangles, with their colours or normals, materials and flipbooks.

use std::collections::BTreeMap;

use glam::{Vec2, Vec3};

use super::{Atlas, neutral_colour};
use crate::error::Result;
use crate::games::crash::asset::Parts;
use crate::games::crash::raw::{OPAQUE, Surface, TextureRecord, Triangle, are_normals};
use crate::model::{Blend, Corner, Face, Flipbook, Material, Model};

/// What a texture record or a flipbook puts on a triangle, at tick 0.
#[derive(Clone, Copy)]
struct Skin {
    texture: usize,
    blend: Blend,
    /// At A, B and C.
    uvs: [Vec2; 3],
}

struct Decoder<'a> {
    parts: &'a Parts<'a>,
    atlas: &'a Atlas,
    model: &'a mut Model,
    lit: bool,
    /// By flipbook and winding, since the steps follow the order of a face's corners.
    flipbooks: BTreeMap<(u8, bool), Option<(Skin, u16)>>,
    /// How many triangles are left untextured, for each reason.
    bare: BTreeMap<String, usize>,
}

/// The faces in the game's order, each with its own number as its origin. Adds their materials to `model`.
pub fn faces(parts: &Parts, atlas: &Atlas, model: &mut Model) -> Result<Vec<Face>> {
    let geometry = &parts.geometry;
    let triangles = geometry.strips.triangles(geometry.points(), geometry.colours.len())?;
    let lit = are_normals(&geometry.colours);
    let mut decoder = Decoder { parts, atlas, model, lit, flipbooks: BTreeMap::new(), bare: BTreeMap::new() };
    let faces = (0..).zip(&triangles).map(|(number, triangle)| decoder.face(number, triangle)).collect();
    for (reason, count) in decoder.bare {
        model.warnings.push(format!("{reason}, so {count} triangles have no texture"));
    }
    Ok(faces)
}

impl Decoder<'_> {
    fn face(&mut self, number: u32, triangle @ Triangle { points, colours, look }: &Triangle) -> Face {
        let (skin, flipbook) = self.dress(triangle);
        let corner = |corner: usize| {
            let [x, y, z, _] = self.parts.geometry.colours[usize::from(colours[corner])];
            let (point, uv) = (points[corner], skin.map_or(Vec2::ZERO, |skin| skin.uvs[corner]));
            if self.lit {
                let normal = Vec3::from_array([x, y, z].map(|byte| f32::from(byte as i8))).normalize_or(Vec3::Y);
                return Corner { point, uv, normal, ..Corner::default() };
            }
            let colour = Vec3::from_array([x, y, z].map(f32::from)) / neutral_colour(skin.is_some());
            Corner { point, uv, colour, ..Corner::default() }
        };
        let corners = look.wind([0, 1, 2]).map(corner);
        let material = self.model.add_material(Material {
            texture: skin.map(|skin| skin.texture),
            blend: skin.map_or(Blend::Cutout, |skin| skin.blend),
            double_sided: !look.one_sided,
            lit: self.lit,
            variant: look.untinted.then_some(1),
        });
        Face { corners, material, flipbook, origin: Some(number) }
    }

    fn dress(&mut self, Triangle { look, .. }: &Triangle) -> (Option<Skin>, Option<u16>) {
        let geometry = &self.parts.geometry;
        let (dressed, record) = match look.surface {
            Surface::Plain => return (None, None),
            Surface::Record(number) => {
                let record = geometry.record(number.into());
                (record.and_then(|record| self.skin(record, record.blend())).map(|skin| (skin, None)), record)
            }
            Surface::Flipbook(index) => {
                let key = (index, look.counter_clockwise);
                let known = self.flipbooks.get(&key).copied();
                let flipbook = known.unwrap_or_else(|| self.add_flipbook(index.into(), |uvs| look.wind(uvs)));
                self.flipbooks.insert(key, flipbook);
                let first = geometry.flipbooks.get(usize::from(index)).and_then(|book| book.steps().next());
                (flipbook.map(|(skin, number)| (skin, Some(number))), first.and_then(|first| geometry.record(first)))
            }
        };
        if dressed.is_none() {
            *self.bare.entry(self.fault(record)).or_default() += 1;
        }
        dressed.map_or((None, None), |(skin, flipbook)| (Some(skin), flipbook))
    }

    fn skin(&self, record: &TextureRecord, blend: u8) -> Option<Skin> {
        let texture = self.atlas.sheets.iter().position(|sheet| sheet.blend == blend)?;
        let blend = if blend == OPAQUE { Blend::Cutout } else { Blend::from_console(blend) };
        Some(Skin { texture, blend, uvs: self.atlas.sheets[texture].uvs(record)? })
    }

    /// A step that cannot be shown, its page being missing, repeats the first.
    fn add_flipbook(&mut self, index: usize, wind: impl Fn([Vec2; 3]) -> [Vec2; 3]) -> Option<(Skin, u16)> {
        let records = self.parts.geometry.flipbook_records(index)?;
        let blend = records[0].blend();
        let first = self.skin(records[0], blend)?;
        let steps = records.iter().map(|record| wind(self.skin(record, blend).unwrap_or(first).uvs)).collect();
        let steps_per_second = self.parts.clips[0].fps / self.parts.geometry.flipbooks[index].ticks_per_step() as f32;
        self.model.flipbooks.push(Flipbook { steps, steps_per_second });
        Some((first, self.model.flipbooks.len() as u16 - 1))
    }

    fn fault(&self, record: Option<&TextureRecord>) -> String {
        let slot = record.map(|record| record.view().slot).filter(|&slot| self.parts.pages[slot].is_none());
        match slot.and_then(|slot| self.parts.geometry.header.page_names()[slot]) {
            Some(page) => format!("texture page {page} is missing"),
            None => "texture records are missing or point outside their page".into(),
        }
    }
}
