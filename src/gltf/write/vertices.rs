//! From points and face corners to glTF's vertices, each of which has one of everything.

use rustc_hash::FxHashSet;

use crate::model::{Corner, Face, Mesh};

const NONE: u32 = u32::MAX;
/// How many of a point's vertices are searched for an equal one. Past that a repeat is cheaper than the search.
const LONGEST_SEARCH: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Vertex {
    pub corner: Corner,
    pub material: usize,
    /// See [`crate::gltf::portable`].
    pub gain: f32,
}

pub(super) struct Vertices {
    pub vertices: Vec<Vertex>,
    /// For each of the mesh's faces.
    pub triangles: Vec<[u32; 3]>,
    /// The shared vertices of each point form a chain, newest first.
    newest: Vec<u32>,
    older: Vec<u32>,
}

impl Vertices {
    /// Corners share a vertex wherever they can.
    pub fn of(mesh: &Mesh, gain: impl Fn(&Face) -> f32) -> Self {
        let mut all = Self {
            vertices: Vec::with_capacity(mesh.points.len() * 2),
            triangles: Vec::with_capacity(mesh.faces.len()),
            newest: vec![NONE; mesh.points.len()],
            older: Vec::with_capacity(mesh.points.len() * 2),
        };
        let mut seen = FxHashSet::with_capacity_and_hasher(mesh.faces.len(), Default::default());
        for face in &mesh.faces {
            let gain = gain(face);
            let vertex = |corner: usize| Vertex { corner: face.corners[corner], material: face.material, gain };
            // A flipbook moves its faces' UVs, so they can share with nobody.
            let shared =
                face.flipbook.is_none().then(|| [all.share(vertex(0)), all.share(vertex(1)), all.share(vertex(2))]);
            // Blender drops a face that repeats a vertex, or has the same three as another, even wound the other way.
            let survives = |&[a, b, c]: &[u32; 3]| {
                a != b && b != c && a != c && seen.insert((a.min(b).min(c), a ^ b ^ c, a.max(b).max(c)))
            };
            let triangle =
                shared.filter(survives).unwrap_or_else(|| [0, 1, 2].map(|corner| all.add(vertex(corner), NONE)));
            all.triangles.push(triangle);
        }
        all
    }

    #[inline]
    fn share(&mut self, vertex: Vertex) -> u32 {
        let point = vertex.corner.point as usize;
        let mut known = self.newest[point];
        for _ in 0..LONGEST_SEARCH {
            match self.vertices.get(known as usize) {
                Some(other) if *other == vertex => return known,
                Some(_) => known = self.older[known as usize],
                None => break,
            }
        }
        self.newest[point] = self.add(vertex, self.newest[point]);
        self.newest[point]
    }

    #[inline]
    fn add(&mut self, vertex: Vertex, older: u32) -> u32 {
        self.vertices.push(vertex);
        self.older.push(older);
        self.vertices.len() as u32 - 1
    }
}
