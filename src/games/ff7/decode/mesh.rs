//! Rigid parts into meshes in the bind pose.
//!
//! A mesh's points are its parts' vertices in order, then the points of its decals. A face's origin counts the polygons
//! of those parts in the same way. The encoder relies on both.

use glam::{U8Vec4, Vec3};

use super::{Style, View, decals, to_metres};
use crate::console::psx::triangles;
use crate::games::ff7::raw::{ModelFile, Paint, Part, Piece, Polygon};
use crate::model::{Blend, Corner, Face, Material, Mesh, Model, Point, Role, Transform, Weights};

/// The bit of a GPU command that shows texels as they are, whatever the level.
const RAW_TEXTURE: u8 = 0x01;

pub(super) fn add_meshes(model: &mut Model, file: &ModelFile, views: &[View], style: Style) {
    let binds = model.bind_transforms();
    for piece in file.pieces() {
        let parts = file.parts(piece);
        let points: usize = parts.iter().map(|part| part.mesh.vertices.len()).sum();
        let faces: usize = parts.iter().flat_map(|part| &part.mesh.polygons).map(|polygon| polygon.corners() - 2).sum();
        let mesh = Mesh { points: Vec::with_capacity(points), faces: Vec::with_capacity(faces), ..empty_mesh(piece) };
        let mut builder = Builder { model, views, style, mesh, polygons: 0, decals: Vec::new() };
        for part in parts {
            builder.add_part(part, part.joint.map_or_else(Transform::default, |joint| binds[joint]));
        }
        let Builder { mut mesh, decals, .. } = builder;
        decals::lift(&mut mesh, &decals);
        model.meshes.push(mesh);
    }
}

/// Which of a polygon's corners each of its faces has.
#[inline]
pub(in super::super) fn face_corners(polygon: &Polygon, mirrored: bool) -> impl Iterator<Item = [usize; 3]> + use<> {
    triangles(polygon.corners()).iter().map(move |&[a, b, c]| if mirrored { [a, c, b] } else { [a, b, c] })
}

fn empty_mesh(piece: Piece) -> Mesh {
    let (name, weapon) = match piece {
        Piece::Body => ("Body".into(), None),
        Piece::Weapon(number) => (format!("Weapon{number:02}"), Some(number)),
        Piece::Scenery(number) => (format!("Scenery{number}"), None),
    };
    Mesh { name, role: Role { weapon, hidden: false }, ..Mesh::default() }
}

struct Builder<'a> {
    model: &'a mut Model,
    views: &'a [View],
    style: Style,
    mesh: Mesh,
    /// How many have been added.
    polygons: u32,
    /// The faces that lie on others.
    decals: Vec<usize>,
}

impl Builder<'_> {
    fn add_part(&mut self, part: Part, bind: Transform) {
        let first_point = self.mesh.points.len();
        let weights = part.joint.map(Weights::rigid).unwrap_or_default();
        let mirror = Vec3::new(if part.mirrored { -1.0 } else { 1.0 }, 1.0, 1.0);
        let point = |&[x, y, z, _]: &[i16; 4]| Point { position: bind.apply(to_metres([x, y, z]) * mirror), weights };
        self.mesh.points.extend(part.mesh.vertices.iter().map(point));

        let skin = decals::Skin::of(part.mesh);
        for polygon in &part.mesh.polygons {
            let (mut corners, texture) = self.paint(polygon, part.mesh.page());
            for (corner, vertex) in corners.iter_mut().zip(polygon.vertices()) {
                corner.point = (first_point + vertex) as u32;
            }
            let blend = if polygon.blends() || self.style.glows { Blend::Add } else { Blend::Cutout };
            let material = Material { texture, blend, double_sided: self.style.glows, ..Material::default() };
            let face =
                Face { material: self.model.add_material(material), origin: Some(self.polygons), ..Face::default() };
            let first_face = self.mesh.faces.len();
            for [a, b, c] in face_corners(polygon, part.mirrored) {
                self.mesh.faces.push(Face { corners: [corners[a], corners[b], corners[c]], ..face });
            }
            if skin.bears(polygon) {
                self.decals.extend(first_face..self.mesh.faces.len());
            }
            self.polygons += 1;
        }
    }

    /// The colours and UVs of a polygon's corners, and its texture.
    fn paint(&self, polygon: &Polygon, page: u16) -> ([Corner; 4], Option<usize>) {
        match polygon.paint {
            Paint::Colours(colours) => {
                let mut corners = [Corner::default(); 4];
                for (corner, levels) in corners.iter_mut().zip(colours) {
                    corner.colour = (U8Vec4::from_array(levels).as_vec4() / 255.0).truncate();
                }
                (corners, None)
            }
            Paint::Texture { uvs, clut, level, code } => {
                let Some(texture) = self.views.iter().position(|view| view.serves(page, clut)) else {
                    return ([Corner { colour: Vec3::splat(0.5), ..Corner::default() }; 4], None);
                };
                let colour = Vec3::splat(if code & RAW_TEXTURE == 0 { f32::from(level) / 128.0 } else { 1.0 });
                let corner = |texel| Corner { uv: self.views[texture].uv(page, texel), colour, ..Corner::default() };
                (uvs.map(corner), Some(texture))
            }
        }
    }
}
