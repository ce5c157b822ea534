//! Repainted textures back into the one picture. Its palettes share its indices, so a texel belongs to the palette of
//! the faces that show it, and a texel that faces of two palettes show keeps its index.

use glam::Vec2;

use crate::console::psx::colour;
use crate::console::psx::repaint::{Texel, Usage, repaint};
use crate::console::psx::tim::Tim;
use crate::games::Rewrite;
use crate::games::ff7::decode::View;
use crate::games::ff7::raw::{ModelFile, Slot};
use crate::model::edit::{Changed, Edit};
use crate::model::{Face, Model, Texture};

/// How far from a face's outline, in texels, the centre of a texel that it touches can be.
const MARGIN: f32 = std::f32::consts::FRAC_1_SQRT_2;

pub(super) fn put_textures(file: &mut ModelFile, views: &[View], edit: &Edit, rewrite: &mut Rewrite) {
    let Some(Slot::Filled(picture)) = &mut file.picture else { return };
    for change in edit.textures() {
        put_texture(&mut picture.tim, views, &edit.edited, &change, rewrite);
    }
}

fn put_texture(tim: &mut Tim, views: &[View], model: &Model, change: &Changed<Texture>, rewrite: &mut Rewrite) {
    let &Changed { index, before, after } = change;
    let view = &views[index];
    let own = shown_texels(model, view.size, |texture| texture == index);
    let foreign = shown_texels(model, view.size, |texture| texture != index);
    let texel = |at: usize| match after.image.pixels[at] {
        rgba if rgba != before.image.pixels[at] && (own[at] || !foreign[at]) => Texel::Paint(rgba),
        _ if own[at] => Texel::Keep,
        _ => Texel::Foreign,
    };
    let texels: Vec<Texel> = (0..own.len()).map(texel).collect();
    let overlaps = |other: &&View| other.palette.start < view.palette.end && view.palette.start < other.palette.end;
    let usage = Usage {
        shared: views.iter().filter(overlaps).count() > 1,
        blends: faces(model, |texture| texture == index)
            .any(|face| model.materials[face.material].blend.is_translucent()),
    };
    let palette = tim.palettes.as_mut().map_or(&mut [][..], |block| &mut block.words[view.palette.clone()]);
    let mut indices = view.depth.unpack(&tim.image.words);
    if !usage.shared {
        recolour(palette, &indices, &texels, usage);
    }

    let old_indices = indices.clone();
    rewrite.warnings.extend(repaint(&mut indices, palette, &texels, usage).warning(&after.name));
    let contested: Vec<usize> = (0..own.len()).filter(|&at| foreign[at] && indices[at] != old_indices[at]).collect();
    contested.iter().for_each(|&at| indices[at] = old_indices[at]);
    if !contested.is_empty() {
        let (count, name) = (contested.len(), &after.name);
        rewrite
            .warnings
            .push(format!("{count} texels of {name} could not be repainted, as another texture shows them too"));
    }
    tim.image.words = view.depth.pack(&indices);
}

/// Where all the texels of a palette entry take the same new colour, changes the entry instead of the texels.
fn recolour(palette: &mut [u16], indices: &[u16], texels: &[Texel], usage: Usage) {
    let mut wishes: Vec<Option<Texel>> = vec![None; palette.len()];
    for (&index, &texel) in indices.iter().zip(texels).filter(|(_, texel)| **texel != Texel::Foreign) {
        if let Some(wish) = wishes.get_mut(usize::from(index)) {
            *wish = Some(if wish.is_none_or(|wish| wish == texel) { texel } else { Texel::Keep });
        }
    }
    for (word, wish) in palette.iter_mut().zip(wishes) {
        if let Some(Texel::Paint(rgba)) = wish {
            *word = colour::from_rgba(rgba, usage.blends);
        }
    }
}

fn faces(model: &Model, wanted: impl Fn(usize) -> bool) -> impl Iterator<Item = &Face> {
    let all = model.meshes.iter().flat_map(|mesh| &mesh.faces);
    all.filter(move |face| model.materials[face.material].texture.is_some_and(&wanted))
}

/// For each texel of a picture of this size, whether a face with one of the `wanted` textures touches it.
fn shown_texels(model: &Model, [width, height]: [usize; 2], wanted: impl Fn(usize) -> bool) -> Vec<bool> {
    let size = Vec2::new(width as f32, height as f32);
    let mut shown = vec![false; width * height];
    for face in faces(model, wanted) {
        let [a, b, c] = face.corners.map(|corner| (corner.uv * size).floor().clamp(Vec2::ZERO, size - 1.0));
        let turn = if (b - a).perp_dot(c - a) < 0.0 { -1.0 } else { 1.0 };
        let edges = [(a, b), (b, c), (c, a)].map(|(from, to)| (from, (to - from).normalize_or_zero() * turn));
        let (low, high) = (a.min(b).min(c).as_uvec2(), a.max(b).max(c).as_uvec2());
        for (x, y) in (low.y..=high.y).flat_map(|y| (low.x..=high.x).map(move |x| (x, y))) {
            let texel = Vec2::new(x as f32, y as f32);
            shown[y as usize * width + x as usize] |=
                edges.iter().all(|&(from, along)| along.perp_dot(texel - from) >= -MARGIN);
        }
    }
    shown
}
