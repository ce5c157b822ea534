//! A mesh's triangles as the console's polygons again.

use rustc_hash::FxHashMap;

use crate::console::psx;
use crate::model::{Corner, Face, Mesh};

/// A clockwise triangle, or a quad in Z order.
#[derive(Debug, Clone)]
pub(super) struct Polygon {
    pub corners: Vec<Corner>,
    pub material: usize,
    pub origin: Option<u32>,
}

impl Polygon {
    /// Whether the two are mapped to the same texels, corner by corner.
    pub fn maps_like(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|polygon| polygon.corners.iter().map(|corner| corner.uv));
        self.material == other.material && own.eq(others)
    }
}

/// Neighbours in the list that share an edge become a quad, which takes two thirds of the room.
pub(super) fn polygons(mesh: &Mesh) -> Vec<Polygon> {
    let mut polygons = Vec::new();
    let mut faces = mesh.faces.iter().peekable();
    while let Some(face) = faces.next() {
        let quad = faces.peek().and_then(|next| quad(face, next));
        if quad.is_some() {
            faces.next();
        }
        let corners = quad.unwrap_or_else(|| clockwise(face).into());
        polygons.push(Polygon { corners, material: face.material, origin: face.origin });
    }
    polygons
}

pub(super) fn by_origin(mesh: &Mesh) -> FxHashMap<u32, Polygon> {
    polygons(mesh).into_iter().filter_map(|polygon| Some((polygon.origin?, polygon))).collect()
}

/// The quad whose 1-2 diagonal is the edge that the two faces share.
fn quad(first: &Face, second: &Face) -> Option<Vec<Corner>> {
    if (first.origin, first.material) != (second.origin, second.material) {
        return None;
    }
    let same = |a: Corner, b: Corner| (a.point, a.uv, a.colour) == (b.point, b.uv, b.colour);
    // A face and its own back are no quad, unless the game had them as one.
    let is_quad = |[a, .., d]: &[Corner; 4]| first.origin.is_some() || a.point != d.point;
    psx::quads(clockwise(first), clockwise(second), same).find(is_quad).map(Vec::from)
}

fn clockwise(face: &Face) -> [Corner; 3] {
    [0, 2, 1].map(|corner| face.corners[corner])
}
