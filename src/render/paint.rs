//! The colour of one point of a face, and how it meets what is behind it. All values are display values.

use glam::{Vec2, Vec3, Vec4};

use crate::model::{Blend, Texture};

#[derive(Clone, Copy)]
pub(super) struct Paint<'a> {
    pub texture: Option<&'a Texture>,
    pub blend: Blend,
}

pub(super) enum Fragment {
    Hole,
    Solid(Vec3),
    /// With the texel's alpha, which only [`Blend::Alpha`] uses.
    Blended(Vec3, f32),
}

impl Paint<'_> {
    #[inline]
    pub fn fragment(&self, colour: Vec3, uv: Vec2) -> Fragment {
        let Some(texture) = self.texture else {
            let colour = colour.min(Vec3::ONE);
            let solid = matches!(self.blend, Blend::Opaque | Blend::Cutout | Blend::Alpha);
            return if solid { Fragment::Solid(colour) } else { Fragment::Blended(colour, 1.0) };
        };
        let texel = if texture.smooth { filtered(texture, uv) } else { nearest(texture, uv) };
        let colour = (texel.truncate() * colour / 255.0).min(Vec3::ONE);
        // Filtering leaves a ramp between solid texels and holes, and a cut-out ends half way down it.
        let least = if texture.smooth && self.blend == Blend::Cutout { 127.5 } else { 0.5 };
        match self.blend {
            Blend::Opaque => Fragment::Solid(colour),
            _ if texel.w < least => Fragment::Hole,
            Blend::Cutout => Fragment::Solid(colour),
            _ if texel.w > 254.5 => Fragment::Solid(colour),
            _ => Fragment::Blended(colour, texel.w / 255.0),
        }
    }

    /// Lays a blended fragment over a premultiplied colour. Over anything solid this is the console's arithmetic;
    /// over the transparent background, light is exact on black and shadow on white.
    pub fn over(&self, behind: Vec4, colour: Vec3, alpha: f32) -> Vec4 {
        let brightened = |light: Vec3| {
            let sum = (behind.truncate() + light).min(Vec3::ONE);
            sum.extend(behind.w.max(sum.max_element()))
        };
        match self.blend {
            Blend::Opaque | Blend::Cutout | Blend::Alpha => behind.lerp(colour.extend(1.0), alpha),
            Blend::Average => behind.midpoint(colour.extend(1.0)),
            Blend::Add => brightened(colour),
            Blend::AddQuarter => brightened(colour / 4.0),
            Blend::Subtract => {
                let cover = behind.w + (1.0 - behind.w) * colour.element_sum() / 3.0;
                (behind.truncate() - colour).max(Vec3::ZERO).extend(cover)
            }
        }
    }
}

#[inline]
fn nearest(Texture { image, .. }: &Texture, uv: Vec2) -> Vec4 {
    let x = ((uv.x * image.width as f32) as usize).min(image.width - 1);
    let y = ((uv.y * image.height as f32) as usize).min(image.height - 1);
    levels(image.pixels[y * image.width + x])
}

/// Bilinear, and repeating.
fn filtered(Texture { image, .. }: &Texture, uv: Vec2) -> Vec4 {
    let place = uv * Vec2::new(image.width as f32, image.height as f32) - 0.5;
    let corner = place.floor();
    let pair = |first: f32, len: usize| {
        let first = (first as i64).rem_euclid(len as i64) as usize;
        [first, (first + 1) % len]
    };
    let [left, right] = pair(corner.x, image.width);
    let [upper, lower] = pair(corner.y, image.height).map(|y| {
        let row = &image.pixels[y * image.width..];
        levels(row[left]).lerp(levels(row[right]), place.x - corner.x)
    });
    upper.lerp(lower, place.y - corner.y)
}

#[inline]
fn levels([red, green, blue, alpha]: [u8; 4]) -> Vec4 {
    Vec4::new(red.into(), green.into(), blue.into(), alpha.into())
}
