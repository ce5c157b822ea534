//! From the game's structures to a model. The axes and the unit are glTF's already.

pub(super) mod slots;
mod surfaces;

use glam::Vec3;
use serde_json::{Value, json};

use self::slots::Slots;
pub(super) use self::surfaces::{Surfaces, View};
use super::names;
use super::raw::{self, Body, Header, Rest, Settings, Surface};
use crate::console::angles::Euler;
use crate::error::{Error, Result};
use crate::limits;
use crate::model::{Corner, Extras, Face, Joint, Mesh, Model, Point, Transform, Weights};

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
    limits::STRIP_KINDS.check(surfaces.materials.len())?;
    model.materials = surfaces.materials.iter().map(|&surface| surfaces.material(surface)).collect();
    model.textures = surfaces.textures(block);

    let bind = model.bind_transforms();
    let (vertices, normals) = (Slots::vertices(body), Slots::normals(body));
    let mut mesh = mesh(body, &surfaces, &vertices, &normals, &bind)?;
    model.warnings.extend(surfaces::block_warning(block));
    model.warnings.extend(skin_warnings(&mesh, &vertices, &normals, &bind));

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

/// A point for each vertex slot, and a face for each triangle.
fn mesh(body: &Body, surfaces: &Surfaces, vertices: &Slots, normals: &Slots, bind: &[Transform]) -> Result<Mesh> {
    let points: Vec<Option<Point>> = vertices.iter().map(|shares| slots::vertex(shares, bind)).collect();
    let normals: Vec<Vec3> = normals.iter().map(|shares| direction(slots::normal(shares, bind))).collect();
    let corner = |corner: raw::Corner| Corner {
        point: corner.vertex.into(),
        uv: corner.uv(),
        normal: normals.get(corner.normal_slot()).copied().unwrap_or_default(),
        ..Corner::default()
    };
    let mut faces = Vec::with_capacity(body.strips().map(raw::Strip::triangle_count).sum());
    for (number, strip) in body.strips().enumerate() {
        let mut used = strip.corners.iter().map(|corner| usize::from(corner.vertex));
        if let Some(slot) = used.find(|&slot| !matches!(points.get(slot), Some(Some(_)))) {
            let cause = format!("it uses vertex {slot}, which no bone has");
            return Err(Error::malformed(cause).within(format_args!("strip {number}")));
        }
        let material = surfaces.index(strip.surface);
        for triangle in strip.triangles() {
            let origin = Some(faces.len() as u32);
            faces.push(Face { corners: triangle.map(corner), material, flipbook: None, origin });
        }
    }
    let unused = Point { position: Vec3::ZERO, weights: Weights::rigid(0) };
    let points = points.into_iter().map(|point| point.unwrap_or(unused)).collect();
    let mut mesh = Mesh { name: "Body".into(), points, faces, ..Mesh::default() };
    fill_normals(&mut mesh);
    Ok(mesh)
}

/// A stored normal without its gain, or zero if that is all there is to it.
fn direction(normal: Vec3) -> Vec3 {
    if normal.length_squared() > 1e-12 { normal.normalize_or_zero() } else { Vec3::ZERO }
}

/// Gives each corner that has no normal the mean of the faces around its point.
pub(super) fn fill_normals(mesh: &mut Mesh) {
    let facings: Vec<Vec3> = mesh.faces.iter().map(|face| mesh.face_normal(face)).collect();
    let mut around = vec![Vec3::ZERO; mesh.points.len()];
    for (face, &facing) in mesh.faces.iter().zip(&facings) {
        face.points().into_iter().for_each(|point| around[point] += facing);
    }
    for (face, &facing) in mesh.faces.iter_mut().zip(&facings) {
        for corner in face.corners.iter_mut().filter(|corner| corner.normal == Vec3::ZERO) {
            // The two sides of a cloth cancel out, and then the face's own direction is all that there is.
            let mean = around[corner.point as usize];
            let agrees = mean.dot(facing) > 0.1 * facing.length_squared();
            corner.normal = if agrees { mean } else { facing }.normalize_or(Vec3::Y);
        }
    }
}

/// The origin is at the waist. The feet say where the ground is, since a cloak at rest may hang below them.
fn height_of_origin(mesh: &Mesh) -> f32 {
    let depth = |point: &Point| -point.position.y;
    let feet = mesh.points.iter().filter(|point| point.weights.iter().any(|(bone, _)| names::FEET.contains(&bone)));
    feet.map(depth).reduce(f32::max).or_else(|| mesh.points.iter().map(depth).reduce(f32::max)).unwrap_or(0.0)
}

/// How the skin departs from what every known model keeps to.
fn skin_warnings(mesh: &Mesh, vertices: &Slots, normals: &Slots, bind: &[Transform]) -> Vec<String> {
    let shared = vertices.iter().zip(&mesh.points).filter(|(shares, _)| shares.len() > 1);
    let apart = shared.filter(|(shares, point)| slots::disagreement(shares, bind, point.position) > MOST_DISAGREEMENT);
    let counts = [
        (apart.count(), "vertices are put in different places by their bones, so they may bend unlike the game's"),
        (
            vertices.iter().filter(|shares| !shares.is_empty() && !slots::is_whole(shares)).count(),
            "vertices have weights that are not whole percents adding up to 100; they were normalised",
        ),
        (
            vertices.iter().filter(|shares| shares.len() > Weights::MAX).count(),
            "vertices follow more than five bones; the lightest were dropped",
        ),
        (
            vertices.disordered() + normals.disordered(),
            "vertices or normals are started twice or never, so they may differ from the game's",
        ),
    ];
    counts.into_iter().filter(|&(count, _)| count > 0).map(|(count, what)| format!("{count} {what}")).collect()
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
