//! From the game's structures to the neutral model.

mod decals;
mod mesh;
mod motion;
mod textures;

use glam::Vec3;
pub(super) use mesh::face_corners;
pub(super) use textures::{View, stray_polygons, views};

use super::raw::ModelFile;
use crate::console::psx::turn_point;
use crate::error::Result;
use crate::model::Model;

pub(super) const UNITS_PER_METRE: f32 = 512.0;

/// What the game decides about a model from outside its file.
#[derive(Debug, Clone, Copy)]
pub(super) struct Style {
    pub fps: f32,
    /// Every polygon is additive and two-sided.
    pub glows: bool,
}

impl Style {
    /// The game takes a step every fourth television field, and singles out Soul Fire by its number.
    pub fn of(key: &str, is_pal: bool) -> Self {
        Self { fps: if is_pal { 12.5 } else { 15.0 }, glows: key == "enemy138" }
    }
}

pub(super) fn decode(file: &ModelFile, style: Style) -> Result<Model> {
    let mut model = Model::new(UNITS_PER_METRE);
    model.warnings.extend(file.damage().map(|error| format!("{}; it is left out", error.brief())));
    motion::add_joints_and_clips(&mut model, file, style.fps);
    let views = textures::add_textures(&mut model, file)?;
    mesh::add_meshes(&mut model, file, &views, style);
    if let Some(settings) = &file.settings {
        model.extras.insert("bodyRadius".into(), (f32::from(settings.header.body_radius) / UNITS_PER_METRE).into());
    }
    Ok(model)
}

/// From the game's units and axes to the model's.
#[inline]
pub(super) fn to_metres(position: [i16; 3]) -> Vec3 {
    turn_point(Vec3::from_array(position.map(f32::from))) / UNITS_PER_METRE
}
