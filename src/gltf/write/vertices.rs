//! From points and face corners to glTF's vertices, each of which has one of everything.

use rustc_hash::FxHashSet;

use crate::model::{Corner, Face, Mesh};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Vertex {
    pub point: u32,
    pub colour: [u16; 4],
    pub uv: [f32; 2],
    pub normal: [f32; 3],
}

pub(super) struct Vertices {
    pub vertices: Vec<Vertex>,
    /// For each of the mesh's faces.
    pub triangles: Vec<[u32; 3]>,
}

impl Vertices {
    /// Corners share a vertex wherever they can. `colours` gives a face's three `COLOR_0` values.
    pub fn of(mesh: &Mesh, colours: impl Fn(&Face) -> [[u16; 4]; 3]) -> Self {
        const NONE: u32 = u32::MAX;
        let mut vertices: Vec<Vertex> = Vec::with_capacity(mesh.points.len() * 2);
        // The vertices of each point form a chain, newest first.
        let mut newest = vec![NONE; mesh.points.len()];
        let mut older: Vec<u32> = Vec::with_capacity(vertices.capacity());
        let mut seen = FxHashSet::with_capacity_and_hasher(mesh.faces.len(), Default::default());
        let mut triangles = Vec::with_capacity(mesh.faces.len());
        for face in &mesh.faces {
            let colours = colours(face);
            let wanted = [0, 1, 2].map(|corner| Vertex::new(&face.corners[corner], colours[corner]));
            let mut place = |vertex: Vertex, shared: bool| {
                let head = &mut newest[vertex.point as usize];
                let mut known = if shared { *head } else { NONE };
                while known != NONE && vertices[known as usize] != vertex {
                    known = older[known as usize];
                }
                if known == NONE {
                    known = vertices.len() as u32;
                    vertices.push(vertex);
                    older.push(if shared { std::mem::replace(head, known) } else { NONE });
                }
                known
            };
            // A flipbook moves its faces' UVs, so they can share with nobody.
            let [a, b, c] = wanted.map(|vertex| place(vertex, face.flipbook.is_none()));
            let (low, high) = (a.min(b).min(c), a.max(b).max(c));
            // Blender drops a face that repeats a vertex, or has the same three as another, even wound the other way.
            let survives = a != b && b != c && a != c && seen.insert([low, a ^ b ^ c, high]);
            triangles.push(if survives { [a, b, c] } else { wanted.map(|vertex| place(vertex, false)) });
        }
        Self { vertices, triangles }
    }
}

impl Vertex {
    fn new(corner: &Corner, colour: [u16; 4]) -> Self {
        Self { point: corner.point, colour, uv: corner.uv.to_array(), normal: corner.normal.to_array() }
    }
}
