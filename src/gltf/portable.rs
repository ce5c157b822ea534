//! The nearest that plain glTF comes to the console's colours.
//!
//! Two things have no glTF form. A corner colour above neutral brightens a texel, but `COLOR_0` stops at 1: so the
//! texels are multiplied by a *gain* and the corners divided by it. And glTF only blends "over": so additive colours
//! become a bright colour with an alpha, which is exact on black, and subtractive ones black with an alpha.

use std::ops::Range;
use std::sync::LazyLock;

use glam::{Vec3, Vec4};

use crate::model::{Blend, Face, Image, Material, Model};

/// The gains of a model's textures.
pub(super) struct Gains(Vec<Vec<Region>>);

/// A rectangle of texels that shares no texel with another, and the gain of the faces in it.
struct Region {
    bounds: [Range<usize>; 2],
    gain: f32,
}

impl Gains {
    /// Regions are as small as the faces allow, since a gain clips the brightest texels.
    pub fn of(model: &Model) -> Self {
        let mut regions: Vec<Vec<Region>> = model.textures.iter().map(|_| Vec::new()).collect();
        let faces = || model.meshes.iter().flat_map(|mesh| &mesh.faces);
        let textured = || faces().filter_map(|face| Some((model.materials[face.material].texture?, face)));
        let gain = |face: &Face| face.corners.iter().map(|corner| corner.colour.max_element()).fold(1.0, f32::max);
        if textured().any(|(_, face)| gain(face) > 1.0) {
            for (texture, face) in textured() {
                let bounds = model.textures[texture].image.bounds(face.corners.map(|corner| corner.uv));
                Region { bounds, gain: gain(face) }.merge_into(&mut regions[texture]);
            }
            regions.iter_mut().for_each(|regions| regions.retain(|region| region.gain > 1.0));
        }
        Self(regions)
    }

    /// The gain of the texels under a face.
    pub fn of_face(&self, model: &Model, face: &Face) -> f32 {
        let Some(texture) = model.materials[face.material].texture else { return 1.0 };
        let size = model.textures[texture].image.size();
        self.at(texture, crate::console::psx::texel_at(face.corners[0].uv, size))
    }

    pub fn at(&self, texture: usize, [x, y]: [usize; 2]) -> f32 {
        let holds = |region: &&Region| region.bounds[0].contains(&x) && region.bounds[1].contains(&y);
        self.0[texture].iter().find(holds).map_or(1.0, |region| region.gain)
    }

    /// The picture exported for a texture under one [`picture_blend`].
    pub fn picture(&self, model: &Model, texture: usize, blend: Blend) -> Image {
        let mut image = model.textures[texture].image.clone();
        for Region { bounds: [columns, rows], gain } in &self.0[texture] {
            let brighter: [u8; 256] = std::array::from_fn(|level| (level as f32 * gain + 0.5) as u8);
            for row in rows.clone() {
                for pixel in &mut image.pixels[row * image.width..][columns.clone()] {
                    pixel[..3].iter_mut().for_each(|level| *level = brighter[usize::from(*level)]);
                }
            }
        }
        match blend {
            Blend::Opaque | Blend::Alpha => {}
            Blend::Cutout => image.pixels.iter_mut().for_each(|pixel| *pixel = solid_texel(*pixel)),
            _ => image.pixels.iter_mut().for_each(|pixel| *pixel = blended_texel(*pixel, blend)),
        }
        if blend != Blend::Opaque {
            bleed(&mut image);
        }
        image
    }
}

impl Region {
    fn merge_into(mut self, regions: &mut Vec<Self>) {
        while let Some(index) = regions.iter().rposition(|other| self.overlaps(other)) {
            let other = regions.swap_remove(index);
            self.gain = self.gain.max(other.gain);
            for (own, other) in self.bounds.iter_mut().zip(other.bounds) {
                *own = own.start.min(other.start)..own.end.max(other.end);
            }
        }
        regions.push(self);
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.bounds.iter().zip(&other.bounds).all(|(a, b)| a.start < b.end && b.start < a.end)
    }
}

/// Which of a texture's pictures a material shows. Materials that can share one do, so that it is painted once.
pub(super) fn picture_blend(model: &Model, material: &Material) -> Blend {
    let smooth = material.texture.is_some_and(|texture| model.textures[texture].smooth);
    let holes = || material.texture.iter().flat_map(|&t| &model.textures[t].image.pixels).any(|pixel| pixel[3] == 0);
    match material.blend {
        // An opaque face shows the colour of texels that are holes to others, and bleeding would change it.
        Blend::Opaque if holes() => Blend::Opaque,
        Blend::Opaque => Blend::Alpha,
        Blend::Cutout if smooth => Blend::Alpha,
        blend => blend,
    }
}

/// In one word, so that a picture is done several texels at a time.
#[inline]
fn solid_texel(texel: [u8; 4]) -> [u8; 4] {
    let word = u32::from_le_bytes(texel);
    (word | if word >> 24 == 0 { 0 } else { 0xFF << 24 }).to_le_bytes()
}

fn blended_texel(texel: [u8; 4], blend: Blend) -> [u8; 4] {
    let [red, green, blue, alpha] = texel;
    if alpha == 0 || alpha == 255 {
        return texel;
    }
    let colour = over(Vec3::from_array([red, green, blue].map(f32::from)) / 255.0, blend);
    (colour * 255.0 + 0.5).to_array().map(|level| level as u8)
}

/// The display colour and alpha that, laid over the background, come nearest to `blend`.
fn over(colour: Vec3, blend: Blend) -> Vec4 {
    let peak = colour.max_element();
    let hue = if peak > 0.0 { colour / peak } else { Vec3::ZERO };
    match blend {
        Blend::Opaque | Blend::Cutout | Blend::Alpha => colour.extend(1.0),
        Blend::Average => colour.extend(0.5),
        Blend::Add => hue.extend(peak),
        Blend::AddQuarter => hue.extend(peak / 4.0),
        Blend::Subtract => Vec3::ZERO.extend(colour.element_sum() / 3.0),
    }
}

/// A corner's display colour and alpha, given its face's gain.
#[inline]
pub(super) fn corner_colour(colour: Vec3, gain: f32, material: &Material) -> Vec4 {
    let colour = (colour / gain).clamp(Vec3::ZERO, Vec3::ONE);
    match (material.blend, material.texture) {
        (Blend::Opaque | Blend::Cutout, _) => colour.extend(1.0),
        (blend, None) => over(colour, blend),
        // The picture has the mode's own factor; a dark corner must still fade the face, not blacken it.
        (Blend::Add | Blend::AddQuarter, Some(_)) => over(colour, Blend::Add),
        (Blend::Subtract, Some(_)) => colour.extend(colour.element_sum() / 3.0),
        (_, Some(_)) => colour.extend(1.0),
    }
}

/// Gives holes the colour of a solid neighbour, against dark fringes in programs that filter.
fn bleed(Image { width, pixels, .. }: &mut Image) {
    const COLOUR: u32 = 0x00FF_FFFF;
    let width = *width;
    let word = u32::from_le_bytes;
    let solid_or = |texel: u32, other: u32| if texel > COLOUR { texel } else { other };
    let mut padded = vec![[0; 4]; width + 2];
    for start in (0..pixels.len()).step_by(width) {
        let (before, rest) = pixels.split_at_mut(start);
        let (row, after) = rest.split_at_mut(width);
        // These loops have no branches, so that they take several texels at a time.
        if row.iter().fold(true, |solid, &texel| solid & (word(texel) > COLOUR)) {
            continue;
        }
        padded[1..=width].copy_from_slice(row);
        let [left, own, right] = [0, 1, 2].map(|shift| &padded[shift..][..width]);
        let [above, below] =
            [before.rchunks_exact(width).next(), after.get(..width)].map(|row| &row.unwrap_or(own)[..width]);
        for (x, texel) in row.iter_mut().enumerate() {
            let vertical = solid_or(word(above[x]), solid_or(word(below[x]), word(own[x])));
            let nearest = solid_or(word(left[x]), solid_or(word(right[x]), vertical));
            *texel = solid_or(word(own[x]), nearest & COLOUR).to_le_bytes();
        }
    }
}

/// From a display value in 0..=1 to linear light, by the sRGB curve.
#[inline]
pub(super) fn to_linear(display: f32) -> f32 {
    const STEPS: usize = 255;
    static CURVE: LazyLock<[f32; STEPS + 2]> = LazyLock::new(|| {
        let curve = |c: f32| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
        std::array::from_fn(|step| curve(step as f32 / STEPS as f32))
    });
    let place = display.clamp(0.0, 1.0) * STEPS as f32;
    let step = usize::from(place as u8);
    CURVE[step] + (CURVE[step + 1] - CURVE[step]) * (place - step as f32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn additive_colours_are_exact_over_black() {
        assert_eq!(blended_texel([100, 50, 0, 128], Blend::Add), [255, 128, 0, 100]);
        assert_eq!(blended_texel([100, 50, 0, 255], Blend::Add), [100, 50, 0, 255]);
        assert_eq!(blended_texel([90, 60, 30, 128], Blend::Subtract), [0, 0, 0, 60]);
    }

    #[test]
    fn holes_take_a_neighbours_colour_and_stay_holes() {
        let (hole, red) = ([0; 4], [200, 0, 0, 255]);
        let mut image = Image::new([3, 2], vec![hole, red, hole, hole, hole, hole]);
        bleed(&mut image);
        assert_eq!(image.pixels, [[200, 0, 0, 0], red, [200, 0, 0, 0], hole, [200, 0, 0, 0], hole]);
    }

    #[test]
    fn display_values_become_linear() {
        assert!((to_linear(0.5) - 0.214_04).abs() < 1e-4);
        assert_eq!([to_linear(0.0), to_linear(1.0)], [0.0, 1.0]);
    }
}
