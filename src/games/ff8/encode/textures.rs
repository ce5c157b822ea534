//! Repainted texels, into a TIM or into the Remaster's picture.

use crate::codec::png;
use crate::console::psx::repaint::{Repainted, Texel, Usage};
use crate::console::psx::tim::Tim;
use crate::error::Result;
use crate::games::Rewrite;
use crate::games::ff8::decode::plane_width;
use crate::model::edit::Changed;
use crate::model::{Image, Texture};

/// The game sets every colour's blending flag itself, so a texel is either a hole or solid.
pub(crate) fn repaint_tim(tim: &mut Tim, before: &Image, after: &Image) -> Repainted {
    let texel = |(old, &new): (&[u8; 4], &[u8; 4])| if *old == new { Texel::Keep } else { Texel::Paint(solid(new)) };
    tim.repaint(before.pixels.iter().zip(&after.pixels).map(texel).collect(), Usage::default())
}

/// The new PNG file. The plane with the eyes shut is painted too, wherever it was the same as the first.
pub(super) fn repaint_picture(picture: &Image, texture: &Changed<Texture>, rewrite: &mut Rewrite) -> Result<Vec<u8>> {
    let width = plane_width(picture);
    let mut pixels = picture.pixels.clone();
    let pairs = texture.before.image.pixels.iter().zip(&texture.after.image.pixels).enumerate();
    let mut below = 0;
    for (at, (_, &new)) in pairs.filter(|(_, (old, new))| old != new) {
        let Some(row) = pixels.chunks_mut(picture.width).nth(at / width) else {
            below += 1;
            continue;
        };
        let old = std::mem::replace(&mut row[at % width], solid(new));
        if let Some(shut) = row.get_mut(width + at % width).filter(|shut| **shut == old) {
            *shut = solid(new);
        }
    }
    if below > 0 {
        let (name, rows) = (&texture.before.name, picture.height);
        rewrite.warnings.push(format!("{below} texels of {name} are lost: the game's picture has only {rows} rows"));
    }
    png::encode_rgba(picture.size(), &pixels)
}

/// The game ends each blink by pasting open eyes from elsewhere in the texture over the face.
pub(super) fn blink_warning(texture: &Changed<Texture>) -> Option<String> {
    let name = &texture.before.name;
    texture
        .is_under_a_blink()
        .then(|| format!("a blink pastes over the repainted eyes of {name}: repaint their copies in the texture too"))
}

fn solid([red, green, blue, alpha]: [u8; 4]) -> [u8; 4] {
    if alpha == 0 { [0; 4] } else { [red, green, blue, 255] }
}
