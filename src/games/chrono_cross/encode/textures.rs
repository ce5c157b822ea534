//! Repainted textures as indices and palettes. The body's two palette rows, and its blink strip, share indices.

use super::Encoder;
use crate::console::psx::repaint::{Texel, Usage, repaint};
use crate::console::psx::vram::Depth;
use crate::games::chrono_cross::decode::TextureSource;
use crate::model::edit::Changed;
use crate::model::{Model, Texture};

impl Encoder<'_> {
    pub(super) fn texture(&mut self, texture: &Changed<Texture>) {
        let pairs = texture.before.image.pixels.iter().zip(&texture.after.image.pixels);
        let texels = pairs.map(|(old, &new)| if *old == new { Texel::Keep } else { Texel::Paint(new) }).collect();
        let mut materials = self.edit.edited.materials.iter();
        let blends =
            materials.any(|material| material.texture == Some(texture.index) && material.blend.is_translucent());
        let usage = Usage { shared: false, blends };
        match self.sources.textures[texture.index] {
            TextureSource::PaletteRow(row) => self.body_texture(texture, row, texels, usage),
            TextureSource::Weapon(tier) => self.weapon_texture(&texture.after.name, tier, texels, usage),
        }
    }

    fn body_texture(&mut self, texture: &Changed<Texture>, row: usize, mut texels: Vec<Texel>, usage: Usage) {
        let Some((sheet, strip)) = self.files.texture.as_mut().map(|file| file.sheets_mut()) else { return };
        let name = &texture.after.name;
        let mut shared = vec![false; texels.len()];
        if let Some(other) = self.sources.texture(TextureSource::PaletteRow(1 - row)) {
            let [own, foreign] = [texture.index, other].map(|texture| coverage(&self.edit.edited, texture));
            for (at, texel) in texels.iter_mut().enumerate().filter(|&(at, _)| !own[at]) {
                *texel = if foreign[at] || *texel == Texel::Keep { Texel::Foreign } else { *texel };
            }
            shared = foreign;
        }
        if texture.is_under_a_blink() {
            self.rewrite
                .warnings
                .push(format!("{name} is repainted at the eyes, where a blink pastes the old picture"));
        }

        let old = Depth::Eight.unpack(&sheet.words());
        let (mut indices, mut palette) = (old.clone(), sheet.palette(row).to_vec());
        let strip = strip.filter(|_| row == 0);
        indices.extend(strip.iter().flat_map(|strip| Depth::Eight.unpack(&strip.words())));
        texels.resize(indices.len(), Texel::Keep);
        self.rewrite.warnings.extend(repaint(&mut indices, &mut palette, &texels, usage).warning(name));
        if let Some(strip) = strip {
            strip.set_indices(&indices[old.len()..]);
            if strip.palette(0) == sheet.palette(0) {
                strip.set_palette(0, &palette);
            }
        }
        sheet.set_indices(&indices[..old.len()]);
        sheet.set_palette(row, &palette);
        self.touched.texture = true;

        let disturbed = (0..old.len()).filter(|&at| shared[at] && old[at] != indices[at]).count();
        self.rewrite.warnings.extend((disturbed > 0).then(|| {
            format!(
                "{disturbed} changed texels of {name} are also seen through the other palette, and change there too"
            )
        }));
    }

    fn weapon_texture(&mut self, name: &str, tier: usize, texels: Vec<Texel>, usage: Usage) {
        let Some(picture) = self.files.weapons.as_mut().and_then(|pack| pack.picture_mut(tier)) else { return };
        self.rewrite.warnings.extend(picture.repaint(texels, usage).warning(name));
        self.touched.weapons = true;
    }
}

/// Whether each texel of a texture may be under one of its faces.
fn coverage(model: &Model, texture: usize) -> Vec<bool> {
    let image = &model.textures[texture].image;
    let mut covered = vec![false; image.pixels.len()];
    let faces = model.meshes.iter().flat_map(|mesh| &mesh.faces);
    for face in faces.filter(|face| model.materials[face.material].texture == Some(texture)) {
        let [columns, rows] = image.bounds(face.corners.map(|corner| corner.uv));
        rows.for_each(|row| covered[row * image.width..][columns.clone()].fill(true));
    }
    covered
}
