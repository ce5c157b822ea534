//! What the file's materials stand for.

use super::{Fitting, Notes, position_of};
use crate::gltf::read::Picture;
use crate::model::{Blend, Material, Model};

/// One of the file's materials, in the model's terms.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Surface {
    /// The original's material of that name, unless it now shows something else.
    pub material: Option<usize>,
    /// The model's texture that it shows, and which of that texture's pictures.
    pub texture: Option<(usize, Blend)>,
    /// Its picture in the file.
    pub picture: Option<usize>,
}

/// For each of the scene's materials.
pub(super) fn surfaces(fitting: &Fitting, notes: &mut Notes) -> Vec<Surface> {
    let Fitting { original, exported, scene, .. } = fitting;
    let names: Vec<String> = original.materials.iter().map(|material| exported.material_name(material)).collect();
    let shown: Vec<_> = original.materials.iter().map(|material| exported.picture_of(material)).collect();
    let pictures = || shown.iter().flatten();
    let by_name = |picture: &Picture| {
        let place = position_of(&picture.name, pictures().map(|(name, ..)| name.as_str()))?;
        pictures().nth(place).map(|&(_, texture, blend)| (texture, blend))
    };
    let by_content = |picture: &Picture| {
        let sized =
            pictures().filter(|(_, texture, _)| original.textures[*texture].image.size() == picture.image.size());
        let mut candidates = sized.map(|&(_, texture, blend)| (texture, blend));
        candidates.find(|&(texture, blend)| {
            let before = exported.picture(texture, blend).pixels;
            let seen = || before.iter().zip(&picture.image.pixels).filter(|(before, _)| before[3] > 0);
            2 * seen().filter(|(before, now)| before == now).count() > seen().count()
        })
    };
    let recognised: Vec<_> = scene.pictures.iter().map(|picture| (by_name(picture), picture)).collect();
    let mut alike = vec![None; scene.pictures.len()];

    let mut surfaces = Vec::new();
    for material in &scene.materials {
        let named = position_of(&material.name, names.iter().map(String::as_str));
        let own = named.and_then(|named| shown[named].as_ref()).map(|&(_, texture, blend)| (texture, blend));
        let texture = material.picture.and_then(|index| {
            let (known, picture) = recognised[index];
            known.or(own).or_else(|| *alike[index].get_or_insert_with(|| by_content(picture)))
        });
        let kept = named.filter(|&named| original.materials[named].texture == texture.map(|(texture, _)| texture));
        if kept.is_some_and(|kept| original.materials[kept].double_sided != material.double_sided) {
            let name = &material.name;
            notes.warnings.push(format!("the material {name} keeps the game's own backface culling"));
        }
        if let (Some(picture), None) = (material.picture, texture) {
            let name = &scene.pictures[picture].name;
            notes.warnings.push(format!("a texture cannot be added, so the picture {name} becomes corner colours"));
        }
        surfaces.push(Surface { material: kept, texture, picture: material.picture });
    }
    surfaces
}

impl Surface {
    /// The material of a face with this surface, if its name or its `former` material settles that.
    pub fn settled(&self, model: &Model, former: Option<usize>) -> Option<usize> {
        let texture = self.texture.map(|(texture, _)| texture);
        self.material.or(former.filter(|&former| model.materials[former].texture == texture))
    }
}

/// The material for a new face with this texture: the solid one that has the most `uses`.
pub(super) fn usual(model: &Model, uses: &[usize], texture: Option<usize>) -> Material {
    let rank = |&(material, uses): &(&Material, &usize)| {
        (material.texture == texture, !material.blend.is_translucent(), *uses)
    };
    match model.materials.iter().zip(uses).rev().max_by_key(rank) {
        Some((&material, _)) if material.texture == texture => material,
        Some((&material, _)) if !material.blend.is_translucent() => Material { texture, variant: None, ..material },
        _ => Material { texture, ..Material::default() },
    }
}
