//! The figure's meshes. Every part is turned on a lathe, and its light is baked into the corner colours.

use std::f32::consts::TAU;

use glam::{Quat, Vec3, vec3};

use super::paint::{self, BRASS, COAT, Colour, FLAME, HAIR, HAT, LEATHER, SCARF, SKIN, TROUSERS};
use super::skeleton::{HEAD, HIPS, LEFT, RIGHT, SPINE, span};
use crate::model::{Corner, Face, Mesh, Point, Role, Weights};

/// How far along the axis (1 is its end), the radius in metres, and the colour from here to the next ring.
type Ring = (f32, f32, Colour);

const PLAIN: usize = 0;
const TEXTURED: usize = 1;
/// An axis on which a ring's place is its height.
const UPRIGHT: [Vec3; 2] = [Vec3::ZERO, Vec3::Y];

#[rustfmt::skip]
pub(super) fn body() -> Mesh {
    let mut mesh = Mesh { name: "Body".into(), ..Mesh::default() };
    lathe(&mut mesh, HEAD, UPRIGHT, 10, &[(0.84, 0.0, HAIR), (0.87, 0.13, HAIR), (0.95, 0.21, HAIR), (1.06, 0.225, HAIR), (1.17, 0.19, HAIR), (1.2, 0.0, HAIR)]);
    paint_face(&mut mesh);
    let hat = [vec3(0.0, 1.15, 0.0), vec3(0.03, 1.6, -0.11)];
    lathe(&mut mesh, HEAD, hat, 10, &[(0.04, 0.0, HAT), (0.0, 0.33, HAT), (0.12, 0.2, BRASS), (0.24, 0.175, HAT), (0.6, 0.075, HAT), (1.0, 0.0, HAT)]);
    lathe(&mut mesh, HIPS, UPRIGHT, 8, &[(0.42, 0.0, COAT), (0.38, 0.215, BRASS), (0.41, 0.205, COAT), (0.55, 0.15, COAT), (0.56, 0.0, COAT)]);
    lathe(&mut mesh, SPINE, UPRIGHT, 8, &[(0.52, 0.0, LEATHER), (0.53, 0.165, LEATHER), (0.58, 0.16, COAT), (0.78, 0.14, SCARF), (0.82, 0.18, SCARF), (0.88, 0.12, SCARF), (0.88, 0.0, SCARF)]);
    lathe(&mut mesh, SPINE, [vec3(0.06, 0.82, 0.13), vec3(0.09, 0.62, 0.17)], 4, &[(0.0, 0.0, SCARF), (0.7, 0.05, SCARF), (1.0, 0.0, SCARF)]);
    for side in [LEFT, RIGHT] {
        let mut limb = |joint, rings: &[Ring]| lathe(&mut mesh, joint, span(joint), 6, rings);
        limb(side.arm, &[(-0.3, 0.0, COAT), (0.0, 0.058, COAT), (1.0, 0.05, COAT), (1.25, 0.0, COAT)]);
        limb(side.forearm, &[(-0.25, 0.0, COAT), (0.0, 0.048, COAT), (1.0, 0.066, BRASS), (1.05, 0.0, BRASS)]);
        limb(side.hand, &[(-0.1, 0.0, SKIN), (0.3, 0.05, SKIN), (0.8, 0.048, SKIN), (1.1, 0.0, SKIN)]);
        limb(side.thigh, &[(0.0, 0.0, TROUSERS), (0.2, 0.07, TROUSERS), (1.0, 0.06, TROUSERS), (1.2, 0.0, TROUSERS)]);
        limb(side.shin, &[(-0.2, 0.0, TROUSERS), (0.0, 0.056, TROUSERS), (0.35, 0.05, LEATHER), (0.35, 0.07, LEATHER), (1.1, 0.052, LEATHER), (1.1, 0.0, LEATHER)]);
        let boot = [-0.07, 0.17].map(|z| vec3(0.09 * side.sign, 0.058, z));
        lathe(&mut mesh, side.foot, boot, 6, &[(0.0, 0.0, LEATHER), (0.12, 0.06, LEATHER), (0.78, 0.066, LEATHER), (1.0, 0.0, LEATHER)]);
    }
    mesh
}

#[rustfmt::skip]
pub(super) fn staff() -> Mesh {
    let mut mesh = Mesh { name: "Staff".into(), role: Role { weapon: Some(0), hidden: false }, ..Mesh::default() };
    let [wrist, fingers] = span(RIGHT.hand);
    let axis = [-0.45, 0.55].map(|along| wrist.lerp(fingers, 0.6) + vec3(-0.2, 1.0, 0.16) * along);
    lathe(&mut mesh, RIGHT.hand, axis, 4, &[(0.0, 0.0, LEATHER), (0.02, 0.018, LEATHER), (0.86, 0.022, LEATHER), (0.87, 0.0, LEATHER)]);
    lathe(&mut mesh, RIGHT.hand, axis, 6, &[(0.82, 0.0, BRASS), (0.87, 0.055, FLAME), (1.0, 0.08, BRASS), (1.0, 0.105, BRASS), (1.1, 0.0, BRASS)]);
    mesh
}

/// Gives the texture to the front half of what has been built so far: the head.
fn paint_face(mesh: &mut Mesh) {
    let Mesh { points, faces, .. } = mesh;
    for face in faces.iter_mut().filter(|face| face.points().iter().all(|&point| points[point].position.z > -0.001)) {
        face.material = TEXTURED;
        for corner in &mut face.corners {
            corner.uv = paint::face_uv(points[corner.point as usize].position);
            corner.colour = Vec3::ONE;
        }
    }
}

/// Adds a closed surface around `axis`. The first and last rings have radius 0.
fn lathe(mesh: &mut Mesh, joint: usize, [start, end]: [Vec3; 2], sides: usize, rings: &[Ring]) {
    let turn = Quat::from_rotation_arc(Vec3::Y, (end - start).normalize());
    let mut loops: Vec<Vec<u32>> = Vec::new();
    for &(along, radius, _) in rings {
        let first = mesh.points.len() as u32;
        let count = if radius > 0.0 { sides } else { 1 };
        mesh.points.extend((0..count).map(|side| {
            let outwards = turn * Quat::from_rotation_y(TAU * side as f32 / sides as f32) * Vec3::X;
            Point { position: start.lerp(end, along) + outwards * radius, weights: Weights::rigid(joint) }
        }));
        loops.push((0..=sides).map(|side| first + (side % count) as u32).collect());
    }
    for (pair, &(_, _, colour)) in loops.windows(2).zip(rings) {
        for (low, high) in pair[0].windows(2).zip(pair[1].windows(2)) {
            add_face(mesh, [low[0], low[1], high[0]], colour);
            add_face(mesh, [low[1], high[1], high[0]], colour);
        }
    }
}

/// Adds a plain, lit triangle, unless it has closed up at a pole.
fn add_face(mesh: &mut Mesh, points: [u32; 3], colour: Colour) {
    let mut face =
        Face { corners: points.map(|point| Corner { point, ..Corner::default() }), material: PLAIN, ..Face::default() };
    let Some(normal) = mesh.face_normal(&face).try_normalize() else { return };
    let light = if colour == FLAME { 1.0 } else { 0.84 + 0.16 * normal.dot(vec3(0.48, 0.6, 0.64)) };
    let lit = Vec3::from_array(colour.map(|level| (f32::from(level) * light).round() / 255.0));
    face.corners.iter_mut().for_each(|corner| corner.colour = lit);
    mesh.faces.push(face);
}
