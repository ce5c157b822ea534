//! From the game's structures to a model.

mod divisor;
mod motion;
mod textures;

use glam::Vec3;

pub(super) use divisor::{Divisor, Edition, limb_reach};
pub(super) use motion::{FPS, PAL_FPS, Playback, ROOT_TURN, clip};
pub(super) use textures::{PLANE_PIXELS, plane_width};

use super::names;
use super::raw::{self, Clips, Coding, Drawing, Geometry, RawClip};
use crate::console::psx::{self, tim::Tim};
use crate::error::{Error, Result};
use crate::limits;
use crate::model::{Blend, Corner, Face, Image, Joint, Material, Mesh, Model, Point, Weights};

pub(super) const UNITS_PER_METRE: f32 = 200.0;

/// All of a character but the clips that other files hold for it.
pub(super) struct Figure {
    /// The key of the model that the textures belong to.
    pub owner: String,
    pub geometry: Geometry,
    pub divisor: Divisor,
    pub textures: Vec<Result<Tim>>,
    /// What the Remaster shows in place of each texture.
    pub pictures: Vec<Option<Result<Image>>>,
    /// Those stored with the mesh.
    pub clips: Clips,
}

/// The model without clips. Its bind pose is the first frame stored with the mesh, or else the first of `spare_pose`.
///
/// Its one mesh has a point for each of [`Drawing::points`], and a face's origin is the index of its record.
pub(super) fn model(figure: &Figure, spare_pose: Option<&RawClip>) -> Result<Model> {
    let mut model = Model::new(UNITS_PER_METRE);
    let geometry = &figure.geometry;
    let pose = figure.clips.clips.iter().find(|clip| clip.frames() > 0).or(spare_pose);
    if pose.is_none() {
        model.warnings.push("it has no clip to give it a pose, so all its bones point the same way".into());
    }
    model.joints = joints(geometry, pose.unwrap_or(&RawClip::new(Coding::Wide, geometry.bones.len())))?;
    names::name_humanoid(&mut model, geometry);
    let drawing = geometry.drawing()?;
    textures::add_all(&mut model, figure, &drawing)?;
    let mesh = Mesh {
        name: "Body".into(),
        points: points(&model, figure, &drawing),
        faces: faces(&mut model, figure, &drawing)?,
        ..Mesh::default()
    };
    model.meshes.push(mesh);
    model.warnings.extend(figure.divisor.warning());
    add_extras(&mut model, figure);
    Ok(model)
}

fn joints(geometry: &Geometry, pose: &RawClip) -> Result<Vec<Joint>> {
    let joint = |(index, bone): (usize, &raw::Bone)| {
        if bone.parent().is_some_and(|parent| parent >= index) {
            return Err(Error::malformed(format!("bone {} has bone {} for a parent", index + 1, bone.parent)));
        }
        let rest = motion::first_transform(pose, &geometry.bones, index);
        Ok(Joint { name: format!("Bone{index}"), parent: bone.parent(), rest })
    };
    geometry.bones.iter().enumerate().map(joint).collect()
}

fn points(model: &Model, figure: &Figure, drawing: &Drawing) -> Vec<Point> {
    let bind = model.bind_transforms();
    let steps = figure.divisor.steps_per_metre();
    let point = |skinned: &raw::Skinned| {
        let local = Vec3::from_array(figure.geometry.vertices[skinned.vertex].position.map(f32::from)) / steps;
        Point { position: bind[skinned.bone].apply(local), weights: Weights::rigid(skinned.bone) }
    };
    drawing.points.iter().map(point).collect()
}

fn faces(model: &mut Model, figure: &Figure, drawing: &Drawing) -> Result<Vec<Face>> {
    let records = &figure.geometry.faces;
    let units = figure.uv_units(model.textures.len());
    let mut faces = Vec::with_capacity(limits::TRIANGLES.check(records.len())?);
    for (index, (record, part)) in records.iter().zip(&drawing.face_parts).enumerate() {
        let Some(points) = part.map(|part| &drawing.parts[part]) else { continue };
        if let Some(vertex) = record.vertices[..record.corners()].iter().find(|&&v| usize::from(v) >= points.len()) {
            let cause = format!("it uses vertex {vertex} of a part that has {}", points.len());
            return Err(Error::malformed(cause).within(format_args!("face {index}")));
        }
        let texture = usize::from(record.texture);
        let blend = if record.is_additive() { Blend::Add } else { Blend::Cutout };
        let material = model.add_material(Material { texture: Some(texture), blend, ..Material::default() });
        let corner = |corner: usize| Corner {
            point: points.start as u32 + u32::from(record.vertices[corner]),
            uv: psx::texel_centre(record.uvs[corner].map(usize::from), units[texture]),
            ..Corner::default()
        };
        faces.extend(psx::triangles(record.corners()).iter().map(|corners| Face {
            corners: corners.map(corner),
            material,
            flipbook: None,
            origin: Some(index as u32),
        }));
    }
    let undrawn = drawing.face_parts.iter().filter(|part| part.is_none()).count();
    if undrawn > 0 {
        model.warnings.push(format!("{undrawn} faces are of no known kind or in no part; the game does not draw them"));
    }
    Ok(faces)
}

fn add_extras(model: &mut Model, figure: &Figure) {
    let header = &figure.geometry.header;
    let bones = [header.head_bone, header.body_bone, header.hideable_bone];
    for (role, bone) in ["headJoint", "bodyJoint", "hideableJoint"].into_iter().zip(bones) {
        if let Some(joint) = model.joints.get(usize::from(bone)).filter(|_| bone != 0xFF) {
            model.extras.insert(role.into(), joint.name.as_str().into());
        }
    }
    if figure.divisor.is_remaster() {
        model.extras.insert("vertexDivisor".into(), figure.divisor.value.into());
    }
}
