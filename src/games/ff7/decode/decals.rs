//! Eyes, mouths and beards are textured polygons on the very corners of plain ones. The console has no depth buffer
//! and draws them last; with one they would flicker or vanish. So they get points of their own, just above the skin.

use glam::Vec3;
use rustc_hash::{FxHashMap, FxHashSet};

use super::UNITS_PER_METRE;
use crate::games::ff7::raw::{self, Polygon};
use crate::model::{Mesh, Point};

/// Half of the game's unit, so that it never shows.
const LIFT: f32 = 0.5 / UNITS_PER_METRE;

/// Every three corners that some plain polygon of a textured mesh has.
pub(super) struct Skin<'a> {
    mesh: &'a raw::Mesh,
    triples: FxHashSet<[[i16; 3]; 3]>,
}

impl<'a> Skin<'a> {
    pub fn of(mesh: &'a raw::Mesh) -> Self {
        let plain = mesh.polygons.iter().filter(|polygon| !polygon.is_textured());
        let triples = mesh.is_textured().then(|| plain.flat_map(|polygon| triples(mesh, polygon)).collect());
        Self { mesh, triples: triples.unwrap_or_default() }
    }

    /// Whether `polygon` is a decal: textured, with half of it or more on a plain polygon's corners.
    #[inline]
    pub fn bears(&self, polygon: &Polygon) -> bool {
        polygon.is_textured() && triples(self.mesh, polygon).any(|triple| self.triples.contains(&triple))
    }
}

fn triples(mesh: &raw::Mesh, polygon: &Polygon) -> impl Iterator<Item = [[i16; 3]; 3]> {
    let choices = [[0, 1, 2], [1, 2, 3], [0, 1, 3], [0, 2, 3]].into_iter().take(if polygon.is_quad { 4 } else { 1 });
    choices.map(|corners| {
        let mut triple = corners.map(|corner| mesh.position(polygon.vertex(corner)));
        triple.sort_unstable();
        triple
    })
}

/// Moves the faces with these indices outwards. Neighbours go on sharing a point unless they meet at a sharp fold.
pub(super) fn lift(mesh: &mut Mesh, decals: &[usize]) {
    let normals: Vec<Vec3> =
        decals.iter().map(|&face| mesh.face_normal(&mesh.faces[face]).normalize_or_zero()).collect();
    let mut shared: FxHashMap<u32, (Vec3, Option<u32>)> = FxHashMap::default();
    for (&face, &normal) in decals.iter().zip(&normals) {
        mesh.faces[face].corners.iter().for_each(|corner| shared.entry(corner.point).or_default().0 += normal);
    }
    for (&face, &normal) in decals.iter().zip(&normals) {
        for corner in &mut mesh.faces[face].corners {
            let base = mesh.points[corner.point as usize];
            let mut add = |direction: Vec3| {
                mesh.points.push(Point { position: base.position + direction * LIFT, ..base });
                mesh.points.len() as u32 - 1
            };
            let (sum, lifted) = shared.entry(corner.point).or_default();
            let mean = sum.normalize_or_zero();
            corner.point = if mean.dot(normal) > 0.5 { *lifted.get_or_insert_with(|| add(mean)) } else { add(normal) };
        }
    }
}
