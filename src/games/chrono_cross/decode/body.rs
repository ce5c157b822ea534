//! The parts of a model as meshes: one for all that show at the start of a battle, and one for each that does not.

use glam::{Vec2, Vec3};

use super::{Decoder, MeshSource, TextureSource};
use crate::console::psx;
use crate::error::{Context, Error, Result};
use crate::games::chrono_cross::raw::{self, Binding, Shading, Vertex};
use crate::games::chrono_cross::space::{self, UNITS_PER_METRE};
use crate::model::{Blend, Corner, Face, Material, Mesh, Point, Role, Weights};

const FACE_BITS: u32 = 20;

/// How well the two records of the two-joint vertices agree in the rest pose. If the skeleton or the records were
/// misread, they would not.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Seams {
    pub vertices: usize,
    /// In game units.
    total_gap: f32,
}

impl Seams {
    /// Real models stay under 1.5 units, and every wrong reading gives 3.8 or more.
    const WIDEST_MEAN_GAP: f32 = 3.0;

    pub fn mean_gap(self) -> f32 {
        self.total_gap / self.vertices.max(1) as f32
    }

    pub fn meet(self) -> bool {
        self.mean_gap() <= Self::WIDEST_MEAN_GAP
    }
}

/// The origin of the faces made from a part's `face`th record.
fn origin(part: usize, face: usize) -> u32 {
    (part as u32) << FACE_BITS | face as u32
}

pub(crate) fn split_origin(origin: u32) -> (usize, usize) {
    ((origin >> FACE_BITS) as usize, (origin & ((1 << FACE_BITS) - 1)) as usize)
}

/// A part's material, but for its texture.
pub(crate) fn look(shading: Shading) -> Material {
    let blends = shading.has(Shading::SEMI_TRANSPARENT);
    Material {
        blend: if blends { Blend::from_console(shading.flags >> 2) } else { Blend::Cutout },
        variant: Some(shading.flags & Shading::TREATMENT).filter(|&flags| flags != 0),
        ..Material::default()
    }
}

impl Decoder<'_> {
    pub(super) fn body(&mut self) -> Result<Seams> {
        let parts = 0..self.files.model.geometry.parts.len();
        let (mut shown, mut hidden): (Vec<usize>, Vec<usize>) = parts.partition(|&part| self.start.parts[part]);
        // A monster that makes its entrance later in its script would otherwise be exported invisible.
        if shown.is_empty() {
            std::mem::swap(&mut shown, &mut hidden);
        }
        let mut seams = Seams::default();
        self.mesh("Body".into(), false, shown, &mut seams)?;
        for part in hidden {
            self.mesh(format!("Part{part}"), true, vec![part], &mut seams)?;
        }
        if !seams.meet() {
            self.model.warnings.push(format!(
                "the two positions of its two-joint vertices lie {:.1} units apart on average, where the game's own \
                 models stay under 1.5: the mesh may bend wrongly",
                seams.mean_gap()
            ));
        }
        Ok(seams)
    }

    fn mesh(&mut self, name: String, hidden: bool, parts: Vec<usize>, seams: &mut Seams) -> Result<()> {
        let mut mesh = Mesh { name, role: Role { weapon: None, hidden }, ..Mesh::default() };
        for &part in &parts {
            let normals = self.points(part, &mut mesh, seams);
            let faces = normals.and_then(|normals| self.faces(part, &normals, &mut mesh));
            faces.within(format_args!("part {part}")).within("geometry")?;
        }
        self.model.meshes.push(mesh);
        self.sources.meshes.push(MeshSource::Parts(parts));
        Ok(())
    }

    /// Adds a part's vertices to `mesh`, and returns their normals.
    fn points(&self, part: usize, mesh: &mut Mesh, seams: &mut Seams) -> Result<Vec<Vec3>> {
        let mut normals = Vec::new();
        for group in &self.files.model.geometry.parts[part].groups {
            let (joints, share) = self.skin(group.binding)?;
            let weights = Weights::new([(joints[0], 1.0 - share), (joints[1], share)]);
            let world = joints.map(|joint| self.world[joint]);
            for Vertex { positions, normals: [normal, _] } in &group.vertices {
                let mut position = world[0].apply(space::metres(positions[0].xyz));
                if let Binding::Two { .. } = group.binding {
                    let second = world[1].apply(space::metres(positions[1].xyz));
                    seams.vertices += 1;
                    seams.total_gap += position.distance(second) * UNITS_PER_METRE;
                    position = position.lerp(second, share);
                }
                mesh.points.push(Point { position, weights });
                normals.push(world[0].rotation * space::direction(*normal));
            }
        }
        Ok(normals)
    }

    /// The joints of a vertex's two records, and the second one's share of it.
    fn skin(&self, binding: Binding) -> Result<([usize; 2], f32)> {
        let count = self.world.len();
        if let Some(joint) = binding.joints().iter().find(|&&joint| usize::from(joint) >= count) {
            return Err(Error::malformed(format!("some vertices follow joint {joint}, but there are only {count}")));
        }
        match binding {
            Binding::One(joint) => Ok(([joint.into(); 2], 0.0)),
            Binding::Two { weights: [0, 0], .. } => Err(Error::malformed("some vertices have no weight")),
            Binding::Two { joints, weights, .. } => {
                let [first, second] = weights.map(f32::from);
                Ok((joints.map(usize::from), second / (first + second)))
            }
        }
    }

    fn faces(&mut self, part: usize, normals: &[Vec3], mesh: &mut Mesh) -> Result<()> {
        let file = &self.files.model;
        let shading = file.fittings.shading(part);
        let colour = Vec3::from_array(shading.colour.map(f32::from)) / 128.0;
        let size = self.files.texture.as_ref().map(|texture| texture.sheets().0.size());
        let first_point = mesh.points.len() - normals.len();
        let mut materials = [None; 2];
        for (index, (kind, face, vertices)) in file.geometry.parts[part].faces().enumerate() {
            if !kind.is_drawn() {
                continue;
            }
            let mut corners = [Corner::default(); 4];
            for corner in 0..kind.corners() {
                let vertex = vertices[corner].ok_or_else(|| {
                    Error::malformed(format!("corner {corner} of face {index} refers to no vertex of its part"))
                })?;
                let normal = normals[vertex];
                let mirrors = shading.has(Shading::MIRRORS_OWN_TEXTURE);
                let texel = if mirrors { reflected_texel(face, normal) } else { face.texel(corner) };
                let uv = size.map_or(Vec2::ZERO, |size| psx::texel_centre(texel, size));
                corners[corner] = Corner { point: (first_point + vertex) as u32, uv, colour, normal };
            }
            let row = face.palette_row();
            let material = *materials[row].get_or_insert_with(|| self.part_material(part, row));
            mesh.faces.extend(psx::triangles(kind.corners()).iter().map(|triangle| Face {
                corners: triangle.map(|corner| corners[corner]),
                material,
                flipbook: None,
                origin: Some(origin(part, index)),
            }));
        }
        Ok(())
    }

    fn part_material(&mut self, part: usize, row: usize) -> usize {
        let [wanted, first] = [row, 0].map(|row| self.sources.texture(TextureSource::PaletteRow(row)));
        if wanted.is_none() && first.is_some() {
            let warning =
                format!("part {part} uses a second palette, which the texture lacks: it may be another model's");
            self.model.warnings.push(warning);
        }
        self.model.add_material(Material { texture: wanted.or(first), ..look(self.files.model.fittings.shading(part)) })
    }
}

/// The game looks a reflection up by the posed normal; this is where it looks in the rest pose.
fn reflected_texel(face: &raw::Face, normal: Vec3) -> [usize; 2] {
    let [x, y, ..] = space::normal(normal).map(|part| isize::from(part >> 1));
    [(64 + x) as usize + face.page_x(), (192 + y) as usize]
}
