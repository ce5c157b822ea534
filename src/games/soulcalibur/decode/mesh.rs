//! The strips and the slots as one skinned mesh.

use glam::Vec3;

use super::slots::{self, Slots};
use super::{MOST_DISAGREEMENT, Surfaces};
use crate::error::{Error, Result};
use crate::games::soulcalibur::raw::{self, Body};
use crate::model::{Corner, Face, Mesh, Point, Transform, Weights, smooth_normals};

/// A point for each vertex slot, and a face for each triangle.
pub(super) fn mesh(
    body: &Body,
    surfaces: &Surfaces,
    vertices: &Slots,
    normals: &Slots,
    bind: &[Transform],
) -> Result<Mesh> {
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
pub(crate) fn fill_normals(Mesh { points, faces, .. }: &mut Mesh) {
    let around = smooth_normals(points, faces);
    for face in faces.iter_mut().filter(|face| face.corners.iter().any(|corner| corner.normal == Vec3::ZERO)) {
        let facing = face.normal(points);
        for corner in face.corners.iter_mut().filter(|corner| corner.normal == Vec3::ZERO) {
            // The two sides of a cloth cancel out, and then the face's own direction is all that there is.
            let mean = around[corner.point as usize];
            let agrees = mean.dot(facing) > 0.1 * facing.length_squared();
            corner.normal = if agrees { mean } else { facing }.normalize_or(Vec3::Y);
        }
    }
}

/// How the skin departs from what every known model keeps to.
pub(super) fn skin_warnings(mesh: &Mesh, vertices: &Slots, normals: &Slots, bind: &[Transform]) -> Vec<String> {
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
