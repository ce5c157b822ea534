//! The vertices of one rigid part: the old ones in their places, then whatever else its faces need.

use glam::Vec3;
use rustc_hash::FxHashMap;

use crate::console::psx::to_units;
use crate::games::ff7::decode::{UNITS_PER_METRE, to_metres};
use crate::games::ff7::raw::{self, Part, Polygon};
use crate::model::{Point, Transform};

/// Corners are signed 16-bit byte offsets.
pub(super) const MOST_VERTICES: usize = 4096;
/// A decal's point this near to a vertex belongs on it, in metres: the lift, with room for the head to be scaled.
const DECAL_REACH: f32 = 2.0 / UNITS_PER_METRE;

pub(super) struct Vertices<'a> {
    part: Part<'a>,
    points: &'a [Point],
    /// The point of the part's first old vertex.
    first_point: usize,
    model_to_joint: Transform,
    vertices: Vec<[i16; 4]>,
    /// The vertices given out so far, by position.
    welds: FxHashMap<[i16; 3], usize>,
    /// How many points were too far from the joint for 16 bits.
    pub out_of_reach: usize,
}

impl<'a> Vertices<'a> {
    /// `points` are the edited mesh's, and `bind` is the part's joint-to-model transform.
    pub fn new(part: Part<'a>, points: &'a [Point], first_point: usize, bind: Transform) -> Self {
        let vertices = part.mesh.vertices.clone();
        Self {
            part,
            points,
            first_point,
            model_to_joint: bind.inverse(),
            vertices,
            welds: <_>::default(),
            out_of_reach: 0,
        }
    }

    /// The old vertex that a point is, if it is one of this part's.
    pub fn old(&self, point: usize) -> Option<usize> {
        point.checked_sub(self.first_point).filter(|&vertex| vertex < self.part.mesh.vertices.len())
    }

    /// The vertex for a point. Blender splits points wherever colours change, so new ones are welded.
    pub fn of(&mut self, point: usize) -> usize {
        let position @ [x, y, z] = to_units(self.local(point), UNITS_PER_METRE).unwrap_or_else(|| {
            self.out_of_reach += 1;
            [0; 3]
        });
        if let Some(vertex) = self.old(point) {
            self.vertices[vertex][..3].copy_from_slice(&position);
            self.welds.entry(position).or_insert(vertex);
            return vertex;
        }
        *self.welds.entry(position).or_insert_with(|| {
            self.vertices.push([x, y, z, 0]);
            self.vertices.len() - 1
        })
    }

    /// The vertices for a textured face, which go back on the skin if all three float just above it. The skin's must
    /// have been given out, and `beneath` are those that the face lay on before.
    pub fn of_textured(&mut self, points: [usize; 3], beneath: &[usize]) -> [usize; 3] {
        let grounded = points.map(|point| self.old(point).or_else(|| self.below(point, beneath)));
        match grounded {
            [Some(a), Some(b), Some(c)] if a != b && b != c && a != c => [a, b, c],
            _ => points.map(|point| self.of(point)),
        }
    }

    fn below(&self, point: usize, beneath: &[usize]) -> Option<usize> {
        let position = self.local(point);
        let nearest = |candidates: &mut dyn Iterator<Item = usize>| {
            let distance = |vertex: usize| {
                let [x, y, z, _] = self.vertices[vertex];
                (to_metres([x, y, z]).distance(position), vertex)
            };
            let within = candidates.map(distance).filter(|&(distance, _)| distance <= DECAL_REACH);
            within.min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))).map(|(_, vertex)| vertex)
        };
        // A part with more vertices than the game allows is refused, so the search may stop there.
        nearest(&mut beneath.iter().copied()).or_else(|| nearest(&mut self.welds.values().copied().take(MOST_VERTICES)))
    }

    fn local(&self, point: usize) -> Vec3 {
        let mirror = Vec3::new(if self.part.mirrored { -1.0 } else { 1.0 }, 1.0, 1.0);
        self.model_to_joint.apply(self.points[point].position) * mirror
    }

    /// The part's mesh, without the vertices that the edit put out of use.
    pub fn into_mesh(self, mut polygons: Vec<(Polygon, [usize; 4])>, page: u16) -> raw::Mesh {
        let old = self.part.mesh;
        let mut is_kept = vec![false; self.vertices.len()];
        is_kept[..old.vertices.len()].fill(true);
        old.polygons.iter().flat_map(Polygon::vertices).for_each(|vertex| is_kept[vertex] = false);
        for (polygon, vertices) in &polygons {
            vertices[..polygon.corners()].iter().for_each(|&vertex| is_kept[vertex] = true);
        }
        let count_before = |count: &mut usize, &is_kept| Some(std::mem::replace(count, *count + usize::from(is_kept)));
        let renumbered: Vec<usize> = is_kept.iter().scan(0, count_before).collect();
        for (polygon, vertices) in &mut polygons {
            polygon.set_vertices(vertices[..polygon.corners()].iter().map(|&vertex| renumbered[vertex]));
        }
        polygons.sort_by_key(|(polygon, _)| polygon.list());
        raw::Mesh {
            vertices: self
                .vertices
                .into_iter()
                .zip(is_kept)
                .filter_map(|(vertex, kept)| kept.then_some(vertex))
                .collect(),
            pages: [page, old.pages[1], old.pages[2], old.pages[3]],
            polygons: polygons.into_iter().map(|(polygon, _)| polygon).collect(),
            tail: old.tail.clone(),
        }
    }
}
