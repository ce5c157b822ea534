//! Each face's material, and its corners' UVs, colours and normals.

use glam::{Vec2, Vec3};
use rustc_hash::FxHashSet;

use super::descent::Parent;
use super::draft::Draft;
use super::materials::{self, Surface};
use super::points::Points;
use super::{Fitting, Notes, normals};
use crate::console::psx::texel_at;
use crate::gltf::read::{Exported, Vertex};
use crate::model::swatches::Swatches;
use crate::model::{Corner, Face, Material, Mesh, Model};

pub(super) struct Painter<'a> {
    fitting: &'a Fitting<'a>,
    mesh: &'a Mesh,
    draft: &'a Draft,
    surfaces: &'a [Surface],
    /// The file's materials that have some corner other than white. An exporter writes white, or nothing, where it
    /// has lost the corner colours.
    coloured: FxHashSet<Option<usize>>,
    /// Whether plain faces have UVs too, as when the game's texture is in a file that we lack.
    plain_uvs: bool,
    /// How many of the mesh's faces have each material.
    uses: Vec<usize>,
}

impl<'a> Painter<'a> {
    pub fn new(fitting: &'a Fitting, mesh: &'a Mesh, draft: &'a Draft, surfaces: &'a [Surface]) -> Self {
        let has_colour =
            |vertices: &[usize; 3]| vertices.iter().any(|&vertex| !is_white(draft.vertices[vertex].colour));
        let triangles = draft.triangles.iter().zip(&draft.materials);
        let coloured = triangles.filter(|(vertices, _)| has_colour(vertices)).map(|(_, &material)| material).collect();
        let plain = mesh.faces.iter().filter(|face| fitting.original.materials[face.material].texture.is_none());
        let plain_uvs = plain.flat_map(|face| &face.corners).any(|corner| corner.uv != Vec2::ZERO);
        let mut uses = vec![0; fitting.original.materials.len()];
        mesh.faces.iter().for_each(|face| uses[face.material] += 1);
        Self { fitting, mesh, draft, surfaces, coloured, plain_uvs, uses }
    }

    /// Whether a triangle has the material, UVs and colours of a face.
    pub fn is_untouched(&self, triangle: usize, parent: Parent) -> bool {
        let Fitting { original, exported, .. } = self.fitting;
        let face = &self.mesh.faces[parent.face];
        let material = &original.materials[face.material];
        let corners = || face.corners.iter().zip(self.vertices(triangle, Some(parent)));
        self.surface(triangle).settled(original, Some(face.material)) == Some(face.material)
            && corners().all(|(corner, vertex)| self.uv(material, vertex, Some(corner)) == corner.uv)
            && {
                let gain = exported.gain(material, face.corners[0].uv);
                self.lost_colours(triangle)
                    || corners().all(|(corner, vertex)| Exported::shows(corner.colour, gain, material, vertex))
            }
    }

    /// The mesh's faces: descendants in the original's order, then new ones. New materials are added to `edited`.
    pub fn faces(
        &self,
        parents: &[Option<Parent>],
        points: &Points,
        edited: &mut Model,
        notes: &mut Notes,
    ) -> Vec<Face> {
        let mut order: Vec<usize> = (0..parents.len()).collect();
        order.sort_by_key(|&triangle| parents[triangle].map_or(usize::MAX, |parent| parent.face));
        // A new face on fewer than three points would draw nothing.
        order.retain(|&triangle| {
            let [a, b, c] = points.corners[triangle];
            parents[triangle].is_some() || a != b && b != c && a != c
        });
        let former = |&triangle: &usize| parents[triangle].map(|parent| &self.mesh.faces[parent.face]);
        let formers: Vec<Option<&Face>> = order.iter().map(former).collect();
        let face = |&triangle: &usize| self.face(triangle, parents[triangle], points.corners[triangle], edited);
        let mut faces: Vec<Face> = order.iter().map(face).collect();
        let swatched = if self.fitting.abilities.plain_faces { 0 } else { self.swatch(&formers, &mut faces, edited) };
        normals::settle(self.mesh, &points.points, &formers, &mut faces);
        self.report(edited, &faces, parents, swatched, notes);
        faces
    }

    fn face(&self, triangle: usize, parent: Option<Parent>, points: [usize; 3], edited: &mut Model) -> Face {
        let former = parent.map(|parent| &self.mesh.faces[parent.face]);
        let surface = self.surface(triangle);
        let settled = surface.settled(self.fitting.original, former.map(|face| face.material));
        let material = settled.unwrap_or_else(|| self.usual(surface.texture.map(|(texture, _)| texture), edited));
        let corners = self.corners(triangle, parent, &edited.materials[material], points);
        // A flipbook would put its own UVs back.
        let uvs = |corners: [Corner; 3]| corners.map(|corner| corner.uv);
        let flipped = former.filter(|face| face.material == material && uvs(face.corners) == uvs(corners));
        let flipbook = flipped.and_then(|face| face.flipbook);
        Face { corners, material, flipbook, origin: former.and_then(|face| face.origin) }
    }

    /// Gives a texel to each plain face, unless the game had it plain. Returns how many.
    fn swatch(&self, formers: &[Option<&Face>], faces: &mut [Face], edited: &mut Model) -> usize {
        let mut swatches = None;
        let mut count = 0;
        for (face, former) in faces.iter_mut().zip(formers) {
            if edited.materials[face.material].texture.is_some() || former.is_some_and(|f| f.material == face.material)
            {
                continue;
            }
            let colour = face.corners.iter().map(|corner| corner.colour).sum::<Vec3>() / 3.0;
            if let Some(swatch) = swatches.get_or_insert_with(|| Swatches::of(edited, self.mesh)).nearest(colour) {
                face.corners = face.corners.map(|corner| Corner { uv: swatch.uv, colour: Vec3::ONE, ..corner });
                face.material = self.usual(Some(swatch.texture), edited);
                count += 1;
            }
        }
        count
    }

    fn usual(&self, texture: Option<usize>, edited: &mut Model) -> usize {
        edited.add_material(materials::usual(self.fitting.original, &self.uses, texture))
    }

    fn report(&self, edited: &Model, faces: &[Face], parents: &[Option<Parent>], swatched: usize, notes: &mut Notes) {
        let name = &self.mesh.name;
        let is_clamped =
            |face: &&Face| edited.materials[face.material].texture.is_some_and(|t| !edited.textures[t].smooth);
        let is_outside = |corner: &Corner| corner.uv.min_element() < -0.01 || corner.uv.max_element() > 1.01;
        let outside =
            |faces: &[Face]| faces.iter().filter(is_clamped).filter(|face| face.corners.iter().any(is_outside)).count();
        let outside = outside(faces).saturating_sub(outside(&self.mesh.faces));
        let had_colour = |parent: Parent| {
            let face = &self.mesh.faces[parent.face];
            let material = &self.fitting.original.materials[face.material];
            let gain = self.fitting.exported.gain(material, face.corners[0].uv);
            face.corners.iter().any(|corner| !is_white(corner.colour / gain)) && !material.blend.is_translucent()
        };
        let lost = parents
            .iter()
            .enumerate()
            .filter(|&(new, parent)| self.lost_colours(new) && parent.is_some_and(had_colour));
        let is_unmapped = |&(new, parent): &(usize, &Option<Parent>)| {
            let lacks_uvs = self.vertices(new, None).iter().any(|vertex| vertex.uv.is_none());
            parent.is_none() && lacks_uvs && self.surface(new).texture.is_some()
        };
        // A face that was given one of the model's own plain materials is meant to be plain.
        let is_bared = |&(new, parent): &(usize, &Option<Parent>)| {
            let texture = |old: Parent| self.fitting.original.materials[self.mesh.faces[old.face].material].texture;
            matches!(self.surface(new), Surface { material: None, picture: None, .. })
                && self.fitting.abilities.plain_faces
                && parent.and_then(texture).is_some()
        };
        let triangles = || parents.iter().enumerate();
        let counts = [
            (triangles().filter(is_unmapped).count(), "have a texture but no UVs, so they show one texel: unwrap them"),
            (triangles().filter(is_bared).count(), "lose their texture, since their material has no picture"),
            (swatched, "have no texture, which this game needs: each took the texel nearest to its colour"),
            (outside, "have UVs outside the picture, which cannot repeat: they stop at its edge"),
            (lost.count(), "came without corner colours, or all white, and keep the ones they had"),
        ];
        let said = counts.into_iter().filter(|&(count, _)| count > 0);
        notes.warnings.extend(said.map(|(count, what)| format!("{count} faces of {name} {what}")));
    }

    fn corners(&self, triangle: usize, parent: Option<Parent>, material: &Material, points: [usize; 3]) -> [Corner; 3] {
        let Fitting { original, exported, .. } = self.fitting;
        let face = parent.map(|parent| &self.mesh.faces[parent.face]);
        let face = face.filter(|face| original.materials[face.material].texture == material.texture);
        let formers = [0, 1, 2].map(|corner| face.map(|face| &face.corners[corner]));
        let vertices = self.vertices(triangle, parent);
        let uvs = [0, 1, 2].map(|corner| self.uv(material, vertices[corner], formers[corner]));
        let gain = exported.gain(material, uvs[0]);
        [0, 1, 2].map(|corner| {
            let vertex = Vertex {
                colour: vertices[corner].colour * self.baked(triangle, vertices[corner]),
                ..*vertices[corner]
            };
            let is_kept =
                |&colour: &Vec3| self.lost_colours(triangle) || Exported::shows(colour, gain, material, &vertex);
            let kept = formers[corner].map(|former| former.colour).filter(is_kept);
            let colour = kept.unwrap_or_else(|| Exported::corner_colour(gain, material, &vertex));
            Corner { point: points[corner] as u32, uv: uvs[corner], colour, normal: vertex.normal }
        })
    }

    /// A corner's UV: its `former` one if that shows the same texel.
    fn uv(&self, material: &Material, vertex: &Vertex, former: Option<&Corner>) -> Vec2 {
        let texture = material.texture.map(|texture| &self.fitting.original.textures[texture]);
        let Some(uv) = vertex.uv.filter(|uv| uv.is_finite() && (texture.is_some() || self.plain_uvs)) else {
            return former.map_or(Vec2::ZERO, |corner| corner.uv);
        };
        let size = texture.filter(|texture| !texture.smooth).map(|texture| texture.image.size());
        let is_same = |&old: &Vec2| {
            old.abs_diff_eq(uv, 1e-4) || size.is_some_and(|size| texel_at(old, size) == texel_at(uv, size))
        };
        former.map(|corner| corner.uv).filter(is_same).unwrap_or(uv)
    }

    /// The colour under a vertex of a picture that is none of the model's, and otherwise white.
    fn baked(&self, triangle: usize, vertex: &Vertex) -> Vec3 {
        let Surface { picture: Some(picture), texture: None, .. } = self.surface(triangle) else { return Vec3::ONE };
        let image = &self.fitting.scene.pictures[picture].image;
        let wrapped = vertex.uv.unwrap_or_default().map(|t| if t == 1.0 { t } else { t.rem_euclid(1.0) });
        let [x, y] = texel_at(wrapped, image.size());
        let [red, green, blue, _] = image.pixels[y * image.width + x].map(f32::from);
        Vec3::new(red, green, blue) / 255.0
    }

    fn lost_colours(&self, triangle: usize) -> bool {
        let surface = self.surface(triangle);
        let is_baked = surface.picture.is_some() && surface.texture.is_none();
        !is_baked && !self.coloured.contains(&self.draft.materials[triangle])
    }

    fn surface(&self, triangle: usize) -> Surface {
        self.draft.materials[triangle].map(|material| self.surfaces[material]).unwrap_or_default()
    }

    fn vertices(&self, triangle: usize, parent: Option<Parent>) -> [&'a Vertex; 3] {
        let vertices = self.draft.triangles[triangle];
        parent.map_or(vertices, |parent| parent.order(vertices)).map(|vertex| &self.draft.vertices[vertex])
    }
}

fn is_white(colour: Vec3) -> bool {
    colour.min_element() > 254.5 / 255.0
}
