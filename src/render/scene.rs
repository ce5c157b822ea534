//! From a pose to the triangles on the screen: projected, culled and lit.

use glam::{Vec2, Vec3};

use super::camera::Camera;
use super::paint::Paint;
use crate::model::{Face, Model, Pose};

/// Towards the light, in view space. The games' own lights belong to their levels, so this one is ours; the page's
/// shader has the same.
const LIGHT: Vec3 = Vec3::new(-0.36, 0.48, 0.8);
const AMBIENT: f32 = 0.45;
const DIFFUSE: f32 = 0.6;

pub(super) struct Triangle<'a> {
    /// As [`Camera::project`] gives them.
    pub positions: [Vec3; 3],
    pub colours: [Vec3; 3],
    pub uvs: [Vec2; 3],
    pub paint: Paint<'a>,
}

/// The faces that can be seen, in the model's order, with flipbooks `seconds` into their cycles.
pub(super) fn triangles<'a>(pose: &Pose<'a>, seconds: f32, camera: &Camera) -> Vec<Triangle<'a>> {
    let model = pose.model;
    let mut triangles = Vec::with_capacity(model.triangle_count());
    for mesh in model.shown_meshes() {
        let projected: Vec<Vec3> = pose.positions(mesh).into_iter().map(|point| camera.project(point)).collect();
        for face in &mesh.faces {
            let material = &model.materials[face.material];
            let positions = face.points().map(|point| projected[point]);
            // The screen's Y runs down, so a front face has a negative area.
            let facing = -(positions[1] - positions[0]).cross(positions[2] - positions[0]).z;
            if facing == 0.0 || (facing < 0.0 && !material.double_sided) {
                continue;
            }
            let colours = face.corners.map(|corner| {
                if !material.lit || corner.normal == Vec3::ZERO {
                    return corner.colour;
                }
                let normal = camera.rotation * pose.normal(mesh, &corner) * facing.signum();
                corner.colour * (AMBIENT + DIFFUSE * normal.dot(LIGHT).max(0.0))
            });
            let paint = Paint { texture: material.texture.map(|index| &model.textures[index]), blend: material.blend };
            triangles.push(Triangle { positions, colours, uvs: uvs(model, face, seconds), paint });
        }
    }
    triangles
}

fn uvs(model: &Model, face: &Face, seconds: f32) -> [Vec2; 3] {
    let Some(flipbook) = face.flipbook.map(|index| &model.flipbooks[usize::from(index)]) else {
        return face.corners.map(|corner| corner.uv);
    };
    // Steps fall exactly on frames, where rounding must not leave one a frame late.
    let step = (seconds * flipbook.steps_per_second + 1e-3) as usize;
    flipbook.steps[step % flipbook.steps.len()]
}
