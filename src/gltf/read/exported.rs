//! What export makes of a model's names and colours, and the way back: the inverse of `names` and `portable`.

use glam::{Vec2, Vec3};

use super::Vertex;
use crate::console::psx::colour::STP_ALPHA;
use crate::console::psx::texel_at;
use crate::gltf::names;
use crate::gltf::portable::{Gains, corner_colour, picture_blend};
use crate::model::{Blend, Image, Material, Model};

/// Blender keeps corner colours in eight bits, which moves them by up to half a level and a little rounding.
const SAME_COLOUR: f32 = 0.75 / 255.0;

pub(crate) struct Exported<'a> {
    model: &'a Model,
    gains: Gains,
}

/// The name of the node above everything in the file of the model with this id.
pub(crate) fn root_name(id: &str) -> String {
    names::root(id)
}

/// From linear light to a display value, by the sRGB curve. White stays exactly 1, which means "no corner colour".
pub(crate) fn to_display(linear: Vec3) -> Vec3 {
    linear.map(|c| if c <= 0.003_130_8 { c * 12.92 } else { 1.0 + 1.055 * (c.powf(1.0 / 2.4) - 1.0) }.min(1.0))
}

impl<'a> Exported<'a> {
    pub fn of(model: &'a Model) -> Self {
        Self { model, gains: Gains::of(model) }
    }

    pub fn material_name(&self, material: &Material) -> String {
        names::material(self.model, material)
    }

    /// The picture that a material shows: its name, its texture, and which of that texture's pictures it is.
    pub fn picture_of(&self, material: &Material) -> Option<(String, usize, Blend)> {
        let (texture, blend) = (material.texture?, picture_blend(self.model, material));
        Some((names::image(self.model, texture, blend), texture, blend))
    }

    pub fn picture(&self, texture: usize, blend: Blend) -> Image {
        self.gains.picture(self.model, texture, blend)
    }

    /// What the picture under a face was brightened by, given the UV of the face's first corner.
    pub fn gain(&self, material: &Material, uv: Vec2) -> f32 {
        let under = |texture: usize| self.gains.at(texture, texel_at(uv, self.model.textures[texture].image.size()));
        material.texture.map_or(1.0, under)
    }

    /// Whether a corner of this `colour` is exported as `vertex`, whose own colour is a display value.
    pub fn shows(colour: Vec3, gain: f32, material: &Material, vertex: &Vertex) -> bool {
        let expected = corner_colour(colour, gain, material);
        let alpha = vertex.alpha.filter(|_| material.blend.is_translucent()).unwrap_or(expected.w);
        expected.abs_diff_eq(vertex.colour.extend(alpha), SAME_COLOUR)
    }

    /// The corner colour that is exported as `vertex`, whose own colour is a display value.
    pub fn corner_colour(gain: f32, material: &Material, vertex: &Vertex) -> Vec3 {
        let blend = match (material.blend, material.texture) {
            (Blend::Add | Blend::AddQuarter, Some(_)) => Blend::Add,
            (_, Some(_)) => Blend::Opaque,
            (blend, None) => blend,
        };
        vertex.alpha.map_or(vertex.colour, |alpha| under(vertex.colour, alpha, blend)) * gain
    }

    /// Puts into `texels` whatever was changed in `painted`, which is one of a texture's pictures, at its size.
    pub fn repaint(&self, texture: usize, blend: Blend, painted: &Image, texels: &mut Image) {
        let exported = self.picture(texture, blend);
        let smooth = self.model.textures[texture].smooth;
        for (at, (&now, &before)) in painted.pixels.iter().zip(&exported.pixels).enumerate() {
            let unseen = blend != Blend::Opaque && now[3] == 0 && before[3] == 0;
            // A paint program may round a texel that it did not touch, and no game stores a step that small.
            if unseen || now.iter().zip(before).all(|(now, before)| now.abs_diff(before) <= 1) {
                continue;
            }
            let old_alpha = texels.pixels[at][3];
            let alpha = match (blend, now[3]) {
                (Blend::Opaque, _) => old_alpha,
                (_, alpha) if alpha == before[3] => old_alpha,
                (_, alpha) if smooth => alpha,
                (Blend::Cutout | Blend::Alpha, ..STP_ALPHA) | (_, 0) => 0,
                (Blend::Cutout | Blend::Alpha, _) if old_alpha > 0 => old_alpha,
                (Blend::Cutout | Blend::Alpha, _) | (_, 255) => 255,
                _ => STP_ALPHA,
            };
            let shown = Vec3::new(now[0].into(), now[1].into(), now[2].into()) / 255.0;
            let colour = if alpha == 255 { shown } else { under(shown, f32::from(now[3]) / 255.0, blend) };
            let gain = self.gains.at(texture, [at % painted.width, at / painted.width]);
            let [red, green, blue] = (colour * 255.0 / gain + 0.5).to_array().map(|level| level as u8);
            texels.pixels[at] = if alpha == 0 && !smooth { [0; 4] } else { [red, green, blue, alpha] };
        }
    }
}

/// The colour that, under `blend`, looks like `colour` laid over the background with `alpha`.
fn under(colour: Vec3, alpha: f32, blend: Blend) -> Vec3 {
    match blend {
        Blend::Opaque | Blend::Cutout | Blend::Alpha | Blend::Average => colour,
        Blend::Add => colour * alpha,
        Blend::AddQuarter => (colour * alpha * 4.0).min(Vec3::ONE),
        Blend::Subtract => Vec3::splat(alpha),
    }
}
