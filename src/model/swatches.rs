//! For a game whose faces are all textured: the texel that stands in for a plain colour.

use glam::{Vec2, Vec3};
use rustc_hash::FxHashMap;

use super::{Mesh, Model, Texture};
use crate::console::psx::texel_centre;

pub(crate) struct Swatches {
    /// One texel of each solid colour.
    texels: Vec<([u8; 3], Swatch)>,
    chosen: FxHashMap<[u8; 3], Swatch>,
}

#[derive(Clone, Copy)]
pub(crate) struct Swatch {
    pub texture: usize,
    pub uv: Vec2,
}

impl Swatches {
    /// The colours of the textures that `mesh` uses, as they are in `model`.
    pub fn of(model: &Model, mesh: &Mesh) -> Self {
        let mut textures: Vec<usize> =
            mesh.faces.iter().filter_map(|face| model.materials[face.material].texture).collect();
        textures.sort_unstable();
        textures.dedup();
        let mut seen = rustc_hash::FxHashSet::default();
        let mut texels = Vec::new();
        for index in textures {
            let texture = &model.textures[index];
            for (at, &[red, green, blue, alpha]) in texture.image.pixels.iter().enumerate() {
                let place = [at % texture.image.width, at / texture.image.width];
                if alpha > 0 && !blinks_at(texture, place) && seen.insert([red, green, blue]) {
                    let swatch = Swatch { texture: index, uv: texel_centre(place, texture.image.size()) };
                    texels.push(([red, green, blue], swatch));
                }
            }
        }
        Self { texels, chosen: FxHashMap::default() }
    }

    pub fn nearest(&mut self, colour: Vec3) -> Option<Swatch> {
        let wanted = (colour * 255.0 + 0.5).to_array().map(|level| level as u8);
        if let Some(&known) = self.chosen.get(&wanted) {
            return Some(known);
        }
        let distance =
            |texel: &[u8; 3]| texel.iter().zip(wanted).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum::<u32>();
        let &(_, swatch) = self.texels.iter().min_by_key(|(texel, _)| distance(texel))?;
        self.chosen.insert(wanted, swatch);
        Some(swatch)
    }
}

fn blinks_at(texture: &Texture, place: [usize; 2]) -> bool {
    texture.blinks.iter().any(|blink| {
        let size = blink.frames.first().map_or([0, 0], |frame| frame.size());
        [0, 1].into_iter().all(|axis| (blink.at[axis]..blink.at[axis] + size[axis]).contains(&place[axis]))
    })
}
