//! Repainted pictures, back into the model's textures.

use glam::Vec4;

use super::materials::Surface;
use super::{Fitting, Notes};
use crate::model::{Image, Texture};

pub(super) fn repaint(fitting: &Fitting, surfaces: &[Surface], textures: &mut [Texture], notes: &mut Notes) {
    let Fitting { scene, exported, .. } = fitting;
    let mut shown: Vec<_> = surfaces.iter().filter_map(|surface| surface.picture.zip(surface.texture)).collect();
    shown.sort_by_key(|&(picture, (texture, blend))| (picture, texture, blend.name()));
    shown.dedup();
    for (index, (texture, blend)) in shown {
        let picture = &scene.pictures[index];
        let texels = &mut textures[texture].image;
        let mut painted = resized(&picture.image, texels.size());
        if picture.image.size() != texels.size() {
            let (name, [width, height]) = (&picture.name, texels.size());
            notes.warnings.push(format!("the picture {name} was scaled to the game's size, {width} x {height}"));
        }
        let mut users = scene.materials.iter().filter(|material| material.picture == Some(index));
        if users.all(|material| material.opaque) && painted.pixels.iter().all(|pixel| pixel[3] == 255) {
            // An exporter drops an alpha channel that no material uses.
            let before = exported.picture(texture, blend).pixels;
            painted.pixels.iter_mut().zip(before).for_each(|(pixel, before)| pixel[3] = before[3]);
        }
        exported.repaint(texture, blend, &painted, texels);
    }
}

/// Each new pixel is the mean of those that it covers. Holes add nothing to its colour.
fn resized(image: &Image, [width, height]: [usize; 2]) -> Image {
    if image.size() == [width, height] {
        return image.clone();
    }
    let covered = |at: usize, from: usize, to: usize| at * from / to..((at + 1) * from / to).max(at * from / to + 1);
    let mean = |at: usize| {
        let columns = covered(at % width, image.width, width);
        let rows = covered(at / width, image.height, height);
        let count = (columns.len() * rows.len()) as f32;
        let pixels = rows.flat_map(|row| &image.pixels[row * image.width..][columns.clone()]);
        let weighted = |pixel: Vec4| (pixel.truncate() * pixel.w).extend(pixel.w);
        let sum: Vec4 = pixels.map(|pixel| weighted(pixel.map(f32::from).into())).sum();
        ((sum.truncate() / sum.w.max(1.0)).extend(sum.w / count) + 0.5).to_array().map(|level| level as u8)
    };
    Image::new([width, height], (0..width * height).map(mean).collect())
}
