//! Meshes: one set of attributes and morph targets, which a primitive for each material indexes.

use std::collections::BTreeMap;

use glam::{Vec2, Vec3, Vec3A, Vec4};
use serde_json::{Value, json};

use super::buffer::Usage;
use super::schema::{self, Primitive, Target};
use super::vertices::{Vertex, Vertices};
use super::{Look, Writer};
use crate::error::Result;
use crate::gltf::portable::{corner_colour, to_linear};
use crate::model::{Extras, Face, Mesh};

type Attributes = BTreeMap<&'static str, usize>;

impl<'a> Writer<'a> {
    pub fn mesh(&mut self, mesh: &'a Mesh) -> Result<schema::Mesh<'a>> {
        let Vertices { vertices, triangles, .. } = Vertices::of(mesh, |face| self.gains.of_face(self.model, face));
        let base = |vertex: &Vertex| Vec3A::from(mesh.points[vertex.corner.point as usize].position);
        let mut attributes = Attributes::from([("POSITION", self.buffer.positions(vertices.iter().map(base)))]);
        let targets = self.targets(mesh, &vertices);
        self.surface_attributes(mesh, &vertices, &mut attributes);
        self.skin_attributes(mesh, &vertices, &mut attributes);

        let mut by_material = vec![Vec::new(); self.model.materials.len()];
        mesh.faces.iter().zip(&triangles).for_each(|(face, triangle)| by_material[face.material].extend(triangle));
        let mut primitives = Vec::new();
        for (material, indices) in by_material.iter().enumerate().filter(|(_, indices)| !indices.is_empty()) {
            let indices = if vertices.len() < usize::from(u16::MAX) {
                self.buffer.accessor(Usage::Indices, indices.iter().map(|&index: &u32| [index as u16]))
            } else {
                self.buffer.accessor(Usage::Indices, indices.iter().map(|&index| [index]))
            };
            let mut attributes = attributes.clone();
            if !mesh.faces.iter().any(|face| face.material == material && self.has_uvs(face)) {
                attributes.remove("TEXCOORD_0");
            }
            primitives.push(Primitive {
                attributes,
                indices,
                material: self.material(material)?,
                targets: targets.clone(),
            });
        }
        Ok(schema::Mesh { name: &mesh.name, primitives, extras: self.mesh_extras(mesh, &triangles) })
    }

    /// A face whose texture is missing keeps its UVs, so that one can be added later.
    fn has_uvs(&self, face: &Face) -> bool {
        self.model.materials[face.material].texture.is_some() || face.corners.iter().any(|c| c.uv != Vec2::ZERO)
    }

    #[inline]
    fn colour(&self, Vertex { corner, material, gain }: &Vertex) -> [u16; 4] {
        let colour = match self.look {
            Look::Portable => {
                let display = corner_colour(corner.colour, *gain, &self.model.materials[*material]);
                Vec4::new(to_linear(display.x), to_linear(display.y), to_linear(display.z), display.w)
            }
            Look::Console => (corner.colour / 2.0).extend(1.0),
        };
        (colour * 65535.0 + 0.5).as_u16vec4().to_array()
    }

    fn targets(&mut self, mesh: &Mesh, vertices: &[Vertex]) -> Vec<Target> {
        let mut moves = Vec::new();
        let mut target = |&shape: &usize| {
            let moved = self.model.shapes[shape].positions.iter().zip(&mesh.points);
            moves.clear();
            moves.extend(moved.map(|(&position, point)| Vec3A::from(position - point.position)));
            Target {
                position: self.buffer.positions(vertices.iter().map(|vertex| moves[vertex.corner.point as usize])),
            }
        };
        self.shapes.iter().map(&mut target).collect()
    }

    fn surface_attributes(&mut self, mesh: &Mesh, vertices: &[Vertex], attributes: &mut Attributes) {
        if mesh.has_normals() {
            let unit = |vertex: &Vertex| vertex.corner.normal.normalize_or(Vec3::Y).to_array();
            attributes.insert("NORMAL", self.buffer.accessor(Usage::Attribute, vertices.iter().map(unit)));
        }
        if mesh.faces.iter().any(|face| self.has_uvs(face)) {
            let uvs = vertices.iter().map(|vertex| vertex.corner.uv.to_array());
            attributes.insert("TEXCOORD_0", self.buffer.accessor(Usage::Attribute, uvs));
        }
        if vertices.iter().any(|vertex| self.colour(vertex) != [u16::MAX; 4]) {
            let colours: Vec<[u16; 4]> = vertices.iter().map(|vertex| self.colour(vertex)).collect();
            attributes.insert("COLOR_0", self.buffer.normalised(colours.into_iter()));
        }
    }

    fn skin_attributes(&mut self, mesh: &Mesh, vertices: &[Vertex], attributes: &mut Attributes) {
        let weights = vertices.iter().map(|vertex| &mesh.points[vertex.corner.point as usize].weights);
        let most = mesh.points.iter().map(|point| point.weights.count()).max().unwrap_or(0);
        let sets = [("JOINTS_0", "WEIGHTS_0"), ("JOINTS_1", "WEIGHTS_1")];
        for (set, (joints_name, weights_name)) in sets.into_iter().enumerate().take(most.div_ceil(4)) {
            let joints = weights.clone().map(|weights| weights.four(set).0);
            let joints = if self.model.joints.len() <= 256 {
                self.buffer.accessor(Usage::Attribute, joints.map(|four| four.as_u8vec4().to_array()))
            } else {
                self.buffer.accessor(Usage::Attribute, joints.map(|four| four.to_array()))
            };
            let weights = if most == 1 {
                self.buffer.normalised(vertices.iter().map(|_| [u8::MAX, 0, 0, 0]))
            } else {
                self.buffer.accessor(Usage::Attribute, weights.clone().map(|weights| weights.four(set).1))
            };
            attributes.extend([(joints_name, joints), (weights_name, weights)]);
        }
    }

    fn mesh_extras(&self, mesh: &Mesh, triangles: &[[u32; 3]]) -> Extras {
        let mut extras = Extras::new();
        if !self.shapes.is_empty() {
            let names = self.shapes.iter().map(|&shape| self.model.shapes[shape].name.as_str());
            extras.insert("targetNames".into(), names.collect());
        }
        let mut flipped: BTreeMap<u16, Vec<[u32; 3]>> = BTreeMap::new();
        for (face, &triangle) in mesh.faces.iter().zip(triangles) {
            face.flipbook.into_iter().for_each(|flipbook| flipped.entry(flipbook).or_default().push(triangle));
        }
        if !flipped.is_empty() {
            let flipbooks = flipped.into_iter().map(|(flipbook, triangles)| self.flipbook(flipbook.into(), &triangles));
            extras.insert("flipbooks".into(), flipbooks.collect());
        }
        extras
    }

    /// A long cycle shows few pictures, so its steps are indices into the distinct UVs.
    fn flipbook(&self, flipbook: usize, triangles: &[[u32; 3]]) -> Value {
        let flipbook = &self.model.flipbooks[flipbook];
        let mut uvs = Vec::new();
        let mut steps = Vec::new();
        for step in flipbook.steps.iter().map(|step| step.map(|uv| uv.to_array())) {
            steps.push(uvs.iter().position(|known| *known == step).unwrap_or(uvs.len()));
            if steps.last() == Some(&uvs.len()) {
                uvs.push(step);
            }
        }
        json!({"triangles": triangles, "uvs": uvs, "steps": steps, "stepsPerSecond": flipbook.steps_per_second})
    }
}
