//! From a model entry, its clips and its pages to the neutral model. The game's axes are glTF's already.

mod atlas;
mod faces;
mod motion;

use glam::Vec3;

pub(super) use self::atlas::{Atlas, Pages, Sheet};
pub(super) use self::motion::{place, unit};
use super::UNITS_PER_METRE;
use super::asset::Parts;
use crate::error::Result;
use crate::model::{Mesh, Model, Point};

pub(super) fn model(parts: &Parts) -> Result<Model> {
    let mut model = Model::new(UNITS_PER_METRE);
    let atlas = Atlas::new(&parts.geometry, &parts.pages)?;
    model.textures = atlas.textures(&parts.pages);
    let faces = faces::faces(parts, &atlas, &mut model)?;
    motion::add_clips(parts, &mut model);
    let point = |&position: &Vec3| Point { position, ..Point::default() };
    let points = model.shapes.first().map_or(Vec::new(), |rest| rest.positions.iter().map(point).collect());
    model.meshes.push(Mesh { name: "Body".into(), points, faces, ..Mesh::default() });
    model
        .warnings
        .extend(parts.broken.iter().map(|(name, error)| format!("clip {name} is left out: {}", error.brief())));
    Ok(model)
}

/// The byte that stands for a corner colour of 1: textures are brightened by anything above 128.
pub(super) fn neutral_colour(textured: bool) -> f32 {
    if textured { 128.0 } else { 255.0 }
}
