//! From the game's structures to a model. The axes and the unit are glTF's already.

mod mesh;
pub(super) mod slots;
mod surfaces;

use glam::Vec3;
use serde_json::{Value, json};

pub(super) use self::mesh::fill_normals;
use self::slots::Slots;
pub(super) use self::surfaces::{Surfaces, View};
use super::names;
use super::raw::{Body, Header, Rest, Settings, Surface};
use crate::console::angles::Euler;
use crate::error::Result;
use crate::limits;
use crate::model::{Extras, Joint, Mesh, Model, Point, Transform};

pub(super) const ANGLES: Euler = Euler::ZYX.with_turn(65536);
/// Of bones' translations. Vertices are in metres.
pub(super) const STEPS_PER_METRE: f32 = 16000.0;
/// In metres. The bones of a known vertex disagree by about a millimetre, and a misread skeleton's by 88 or more.
pub(super) const MOST_DISAGREEMENT: f32 = 0.01;

/// How much of a control record goes into `extras`: several times the longest known.
const EXTRAS_BYTES: usize = 256;

/// `block` is the texture block, or empty. A face's origin is its number among all the strips' triangles.
pub(super) fn model(body: &Body, block: &[u8]) -> Result<Model> {
    let mut model = Model::new(1.0);
    let joints = body.bones.iter().zip(names::bones(body));
    model.joints = joints.map(|(bone, name)| joint(name, bone.rest)).collect();
    let surfaces = Surfaces::of(body, block);
    limits::SOULCALIBUR_STRIP_KINDS.check(surfaces.materials.len())?;
    model.materials = surfaces.materials.iter().map(|&surface| surfaces.material(surface)).collect();
    model.textures = surfaces.textures(block);

    let bind = model.bind_transforms();
    let (vertices, normals) = (Slots::vertices(body), Slots::normals(body));
    let mut mesh = mesh::mesh(body, &surfaces, &vertices, &normals, &bind)?;
    model.warnings.extend(surfaces::block_warning(block));
    model.warnings.extend(mesh::skin_warnings(&mesh, &vertices, &normals, &bind));

    let lift = height_of_origin(&mesh);
    mesh.points.iter_mut().for_each(|point| point.position.y += lift);
    model.joints.iter_mut().filter(|joint| joint.parent.is_none()).for_each(|root| root.rest.translation.y += lift);
    model.meshes.push(mesh);
    model.extras = extras(body, &model.joints, &surfaces, lift);
    Ok(model)
}

pub(super) fn joint(name: String, rest: Rest) -> Joint {
    let translation = Vec3::from(rest.translation.map(f32::from)) / STEPS_PER_METRE;
    let rotation = ANGLES.rotation(rest.rotation.map(i32::from));
    Joint { name, parent: rest.parent.try_into().ok(), rest: Transform { translation, rotation } }
}

/// The origin is at the waist. The feet say where the ground is, since a cloak at rest may hang below them.
fn height_of_origin(mesh: &Mesh) -> f32 {
    let depth = |point: &Point| -point.position.y;
    let feet = mesh.points.iter().filter(|point| point.weights.iter().any(|(bone, _)| names::FEET.contains(&bone)));
    feet.map(depth).reduce(f32::max).or_else(|| mesh.points.iter().map(depth).reduce(f32::max)).unwrap_or(0.0)
}

fn extras(body: &Body, joints: &[Joint], surfaces: &Surfaces, lift: f32) -> Extras {
    let controls = body.bones.iter().zip(joints).filter_map(|(bone, joint)| {
        let control = body.control(bone)?;
        let mut json = json!({"joint": joint.name, "type": control.kind});
        match &control.settings {
            Settings::Text(text) => {
                json["text"] = String::from_utf8_lossy(&text[..text.len().min(EXTRAS_BYTES)]).into()
            }
            Settings::Follow { bones, amount } => (json["bones"], json["amount"]) = (json!(bones), json!(amount)),
            Settings::Unknown => json["bytes"] = json!(control.rest[..control.rest.len().min(EXTRAS_BYTES)]),
        }
        Some(json)
    });
    let surface = |&surface: &Surface| {
        let (page, format, alpha_pass) = (surface.page(), surface.format().name(), surface.in_alpha_pass());
        let variant = surfaces.material(surface).variant;
        json!({
            "material": surface.material, "eye": surface.eye, "variant": variant,
            "page": page, "format": format, "alphaPass": alpha_pass,
        })
    };
    let entries: [(&str, Value); 6] = [
        ("animation", "not exported: the game's motion format is unknown".into()),
        ("lift", lift.into()),
        ("flags", body.header.flags.into()),
        ("recolouredInGame", (body.header.flags & Header::RECOLOURED != 0).into()),
        ("controls", controls.collect()),
        ("surfaces", surfaces.materials.iter().map(surface).collect()),
    ];
    entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}
