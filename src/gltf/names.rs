//! The names given to things in an exported file. Blender keeps names and little else, so import goes by these.

use crate::model::{Blend, Material, Model};

/// The node above everything, which becomes Blender's armature: the id, in characters that every importer keeps.
pub(super) fn root(id: &str) -> String {
    id.chars().map(|c| if c.is_alphanumeric() { c } else { '_' }).collect()
}

pub(super) fn material(model: &Model, material: &Material) -> String {
    let mut name = material.texture.map_or("colour", |texture| &model.textures[texture].name).to_owned();
    let variant = material.variant.map(|variant| format!("v{variant}"));
    let traits = [
        (material.blend != Blend::Cutout).then(|| material.blend.name()),
        material.double_sided.then_some("two_sided"),
        material.lit.then_some("lit"),
        variant.as_deref(),
    ];
    traits.into_iter().flatten().for_each(|word| name.extend(["_", word]));
    name
}

/// The picture of a texture as [`super::portable::picture_blend`] sees it.
pub(super) fn image(model: &Model, texture: usize, blend: Blend) -> String {
    let name = &model.textures[texture].name;
    if matches!(blend, Blend::Cutout | Blend::Alpha) { name.clone() } else { format!("{name}_{}", blend.name()) }
}
