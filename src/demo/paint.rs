//! The figure's colours, and its texture: the face, above a row of swatches for formats with no plain polygons.

use glam::{Vec2, Vec3, vec2};

use crate::console::psx::{self, colour};
use crate::model::{Image, Texture};

pub(super) type Colour = [u8; 3];

pub(super) const SKIN: Colour = [255, 214, 173];
pub(super) const HAIR: Colour = [140, 74, 41];
pub(super) const COAT: Colour = [41, 148, 156];
pub(super) const HAT: Colour = [66, 82, 165];
pub(super) const SCARF: Colour = [239, 90, 66];
pub(super) const TROUSERS: Colour = [231, 222, 198];
pub(super) const LEATHER: Colour = [107, 66, 49];
pub(super) const BRASS: Colour = [239, 181, 57];
pub(super) const FLAME: Colour = [255, 247, 156];
const BLUSH: Colour = [255, 165, 148];
const INK: Colour = [41, 33, 57];
const IRIS: Colour = [57, 123, 115];
const WHITE: Colour = [255, 255, 255];

const SWATCHES: [Colour; 9] = [SKIN, HAIR, COAT, HAT, SCARF, TROUSERS, LEATHER, BRASS, FLAME];
const SIZE: [usize; 2] = [64, 64];
const FACE_ROWS: usize = 56;

pub(super) fn texture() -> Texture {
    let texel = |at: usize| {
        let (x, y) = (at % SIZE[0], at / SIZE[0]);
        let swatch = SWATCHES[x * SWATCHES.len() / SIZE[0]];
        let [red, green, blue] = if y < FACE_ROWS { face(vec2(x as f32 - 31.5, y as f32)) } else { swatch };
        colour::to_rgba(colour::from_rgba([red, green, blue, 255], false))
    };
    let image = Image::new(SIZE, (0..SIZE[0] * SIZE[1]).map(texel).collect());
    Texture { name: "face".into(), image, ..Texture::default() }
}

/// Projects the face on to the head from the front.
pub(super) fn face_uv(position: Vec3) -> Vec2 {
    let [x, y] = [31.5 + position.x * 136.0, (1.24 - position.y) * 136.0].map(|texel| texel.round() as usize);
    psx::texel_centre([x.min(SIZE[0] - 1), y.min(FACE_ROWS - 1)], SIZE)
}

/// `at` is in texels, from the top centre.
fn face(at: Vec2) -> Colour {
    let mirrored = vec2(at.x.abs(), at.y);
    let within = |point: Vec2, centre: Vec2, radii: Vec2| ((point - centre) / radii).length() <= 1.0;
    let eye = vec2(11.5 * at.x.signum(), 32.0);
    let fringe = 19.0 + ((at.x + 3.0).rem_euclid(10.0) - 5.0).abs() * 0.8 + (mirrored.x - 19.0).max(0.0) * 3.0;
    let smile = within(at, vec2(0.0, 42.0), vec2(4.6, 4.2)) && at.y > 42.0;
    let layers = [
        (at.y < fringe, HAIR),
        (within(at, eye + vec2(-1.0, -2.5), vec2(1.6, 1.6)), WHITE),
        (within(at, eye + vec2(0.0, 3.0), vec2(2.4, 1.6)), IRIS),
        (within(at, eye, vec2(3.9, 5.8)), INK),
        (smile && at.y > 44.0, BLUSH),
        (smile, LEATHER),
        (within(mirrored, vec2(17.5, 40.5), vec2(3.6, 2.2)), BLUSH),
    ];
    layers.into_iter().find(|&(covers, _)| covers).map_or(SKIN, |(_, colour)| colour)
}
