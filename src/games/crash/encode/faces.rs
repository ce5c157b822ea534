//! An edited mesh's faces as triangle commands, colours and texture records.

use glam::Vec3;

use super::records::{self, Wanted};
use super::{colours, strips};
use crate::games::Rewrite;
use crate::games::crash::decode::{Atlas, Sheet, neutral_colour};
use crate::games::crash::raw::{Geometry, Look, OPAQUE, Surface, Triangle, are_normals};
use crate::model::{Blend, Face, Material, Mesh, Model};

/// What the faces were before the edit.
#[derive(Clone, Copy, Default)]
pub struct Original<'a> {
    pub triangles: &'a [Triangle],
    pub faces: &'a [Face],
    pub materials: &'a [Material],
}

/// A face with its corners in the order A, B, C.
struct Placed<'a> {
    face: &'a Face,
    /// Which of the face's corners A, B and C are.
    corners: [usize; 3],
    material: &'a Material,
    before: Option<(&'a Triangle, &'a Face, &'a Material)>,
}

/// Faces that the game cannot show as they are.
#[derive(Default)]
struct Misfits {
    across_tiles: usize,
    plain_and_translucent: usize,
    stilled: usize,
}

/// Gives `geometry` the faces of `mesh`, and returns the mesh's point for each position that a frame must store.
///
/// Faces that were there keep their order and that of their corners, so they fall into the strips that they had.
pub fn encode_faces(
    geometry: &mut Geometry,
    atlas: &Atlas,
    original: Original,
    model: &Model,
    mesh: &Mesh,
    rewrite: &mut Rewrite,
) -> Vec<u32> {
    let placed = place(original, model, mesh);
    let lit = are_normals(&geometry.colours);
    let is_coloured = |face: &&Face| face.corners.iter().any(|corner| corner.colour != Vec3::ONE);
    let [coloured_before, coloured] = [original.faces, &mesh.faces].map(|all| all.iter().filter(is_coloured).count());
    if lit && coloured > coloured_before {
        let (count, name) = (coloured - coloured_before, &mesh.name);
        let warning = format!("{count} faces of {name} lose their colours: the game lights this model, so it has none");
        rewrite.warnings.push(warning);
    }
    let values: Vec<[u8; 3]> = placed.iter().flat_map(|each| each.values(geometry, mesh, lit)).collect();
    let indices = colours::fit(&mut geometry.colours, &values, lit, rewrite);
    let mut misfits = Misfits::default();
    let wanted: Vec<Wanted> = placed.iter().map(|each| each.surface(geometry, atlas, &mut misfits)).collect();
    let surfaces = records::fit(geometry, &wanted, rewrite);
    misfits.report(&mesh.name, rewrite);

    let triangle = |((placed, &colours), surface): ((&Placed, &[u8; 3]), Surface)| Triangle {
        points: placed.corners.map(|corner| placed.face.corners[corner].point),
        colours,
        look: Look {
            surface,
            untinted: placed.material.variant.is_some(),
            one_sided: !placed.material.double_sided,
            counter_clockwise: (placed.corners[0] + 1) % 3 == placed.corners[1],
        },
    };
    let triangles: Vec<Triangle> = placed.iter().zip(indices.as_chunks().0).zip(surfaces).map(triangle).collect();
    let cached = geometry.strips.cached_colours().unwrap_or(u32::MAX).min(geometry.colours.len() as u32);
    let order;
    (geometry.strips, order) = strips::commands(&triangles, cached);

    let header = &mut geometry.header;
    header.command_words = geometry.strips.words.len() as u32;
    header.strips = geometry.strips.starts() as u32;
    header.records = geometry.records.len() as u32;
    header.positions = header.markers + order.len() as u32;
    header.colours = geometry.colours.len() as u32;
    header.triangles = triangles.len() as u32;
    order
}

fn place<'a>(original: Original<'a>, model: &'a Model, mesh: &'a Mesh) -> Vec<Placed<'a>> {
    let (mut placed, mut new) = (Vec::new(), Vec::new());
    for face in &mesh.faces {
        let origin = face.origin.map(|origin| origin as usize);
        match origin.and_then(|origin| original.triangles.get(origin).zip(original.faces.get(origin))) {
            Some((triangle, old)) => placed.push(Placed {
                face,
                corners: triangle.look.wind([0, 1, 2]),
                material: &model.materials[face.material],
                before: Some((triangle, old, &original.materials[old.material])),
            }),
            None => new.push(face),
        }
    }
    for (index, corners) in strips::arrange(&new.iter().map(|face| face.points()).collect::<Vec<_>>()) {
        let face = new[index];
        placed.push(Placed { face, corners, material: &model.materials[face.material], before: None });
    }
    placed
}

impl Placed<'_> {
    /// The colour or normal wanted at A, B and C.
    fn values(&self, geometry: &Geometry, mesh: &Mesh, lit: bool) -> [[u8; 3]; 3] {
        let textured = self.material.texture.is_some();
        [0, 1, 2].map(|place| {
            let corner = &self.face.corners[self.corners[place]];
            if let Some((triangle, face, material)) = self.before
                && let old = &face.corners[self.corners[place]]
                && (old.colour, old.normal, material.texture.is_some()) == (corner.colour, corner.normal, textured)
            {
                let [x, y, z, _] = geometry.colours[usize::from(triangle.colours[place])];
                return [x, y, z];
            }
            if lit {
                colours::normal(if corner.normal == Vec3::ZERO { mesh.face_normal(self.face) } else { corner.normal })
            } else {
                (corner.colour * neutral_colour(textured)).round().to_array().map(|level| level as u8)
            }
        })
    }

    fn surface(&self, geometry: &Geometry, atlas: &Atlas, misfits: &mut Misfits) -> Wanted {
        let uvs = |face: &Face| self.corners.map(|corner| face.corners[corner].uv);
        let Material { texture, blend, .. } = *self.material;
        if let Some((triangle, face, material)) = self.before {
            if (material.texture, material.blend, uvs(face)) == (texture, blend, uvs(self.face)) {
                return match triangle.look.surface {
                    Surface::Plain => Wanted::Plain,
                    Surface::Record(number) => {
                        geometry.record(number.into()).copied().map_or(Wanted::Plain, Wanted::Record)
                    }
                    Surface::Flipbook(index) => Wanted::Flipbook(index),
                };
            }
            misfits.stilled += usize::from(face.flipbook.is_some());
        }
        let Some(texture) = texture else {
            misfits.plain_and_translucent += usize::from(blend.is_translucent());
            return Wanted::Plain;
        };
        let record = |sheet: &Sheet| sheet.record(uvs(self.face), blend_bits(blend));
        let record = atlas.sheets.get(texture).and_then(record);
        misfits.across_tiles += usize::from(record.is_none());
        record.map_or(Wanted::Plain, Wanted::Record)
    }
}

fn blend_bits(blend: Blend) -> u8 {
    match blend {
        Blend::Average => 0,
        Blend::Add | Blend::AddQuarter => 1,
        Blend::Subtract => 2,
        Blend::Opaque | Blend::Cutout | Blend::Alpha => OPAQUE,
    }
}

impl Misfits {
    fn report(&self, mesh: &str, rewrite: &mut Rewrite) {
        let Self { across_tiles, plain_and_translucent, stilled } = *self;
        if across_tiles > 0 {
            rewrite.problems.push(format!(
                "{across_tiles} faces of {mesh} have UVs that leave their tile of the atlas, and the game keeps the tiles \
                 apart. Keep each face within one tile, or give it a material with no texture."
            ));
        }
        if plain_and_translucent > 0 {
            let count = plain_and_translucent;
            rewrite.warnings.push(format!("{count} faces of {mesh} have no texture, so the game draws them opaque"));
        }
        if stilled > 0 {
            rewrite
                .warnings
                .push(format!("{stilled} faces of {mesh} have new UVs, so their texture no longer animates"));
        }
    }
}
