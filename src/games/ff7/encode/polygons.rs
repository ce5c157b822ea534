//! Faces into the game's polygons: their paint, and which pairs can be one quad.

use glam::{IVec2, Vec3};

use crate::console::psx::{quads, texel_at};
use crate::games::Rewrite;
use crate::games::ff7::decode::View;
use crate::games::ff7::raw::{Paint, Polygon};
use crate::model::{Blend, Corner, Face, Material, Mesh};

/// The game culls a quad by its first three corners, so two new triangles become one only if they face the same way.
const FLAT_ENOUGH: f32 = 0.999;

/// A face as the game would hold it, clockwise.
#[derive(Clone, Copy)]
pub(super) struct Triangle {
    corners: [Spot; 3],
    surface: Surface,
    origin: Option<u32>,
    normal: Vec3,
}

#[derive(Clone, Copy, PartialEq, Default)]
struct Spot {
    vertex: usize,
    colour: [u8; 4],
    uv: [u8; 2],
}

#[derive(Clone, Copy, PartialEq)]
struct Surface {
    /// The CLUT word and the level.
    texture: Option<(u16, u8)>,
    blends: bool,
}

/// Paints the faces of one mesh, and counts those that the game cannot show as asked.
pub(super) struct Painter<'a> {
    views: &'a [View],
    materials: &'a [Material],
    mesh: &'a Mesh,
    off_page: usize,
    tinted: usize,
    other_blend: usize,
}

impl<'a> Painter<'a> {
    pub fn new(views: &'a [View], materials: &'a [Material], mesh: &'a Mesh) -> Self {
        Self { views, materials, mesh, off_page: 0, tinted: 0, other_blend: 0 }
    }

    pub fn view(&self, face: &Face) -> Option<&'a View> {
        self.materials[face.material].texture.map(|texture| &self.views[texture])
    }

    /// `vertices` are those of the face's corners, in its part, which has this texture page.
    pub fn triangle(&mut self, face: &Face, vertices: [usize; 3], page: u16, mirrored: bool) -> Triangle {
        let blend = self.materials[face.material].blend;
        self.other_blend += usize::from(blend.is_translucent() && blend != Blend::Add);
        let mut corners = vertices.map(|vertex| Spot { vertex, ..Spot::default() });
        let texture = self.view(face).map(|view| {
            let uvs = face.corners.map(|corner| page_texel(view, page, &corner));
            self.off_page += usize::from(uvs.contains(&None));
            corners.iter_mut().zip(uvs).for_each(|(spot, uv)| spot.uv = uv.unwrap_or_default());
            (view.clut, self.level(face))
        });
        if texture.is_none() {
            for (spot, corner) in corners.iter_mut().zip(&face.corners) {
                spot.colour = (corner.colour * 255.0).round().extend(0.0).to_array().map(|level| level as u8);
            }
        }
        if !mirrored {
            corners.swap(1, 2);
        }
        let surface = Surface { texture, blends: blend.is_translucent() };
        Triangle { corners, surface, origin: face.origin, normal: self.mesh.face_normal(face).normalize_or_zero() }
    }

    /// A textured polygon has one grey for all its corners.
    fn level(&mut self, face: &Face) -> u8 {
        let grey = face.corners.iter().map(|corner| corner.colour.element_sum()).sum::<f32>() / 9.0;
        let is_grey = |corner: &Corner| corner.colour.abs_diff_eq(Vec3::splat(grey), 2.0 / 128.0);
        self.tinted += usize::from(!face.corners.iter().all(is_grey));
        (grey * 128.0).round() as u8
    }

    pub fn report(self, rewrite: &mut Rewrite) {
        let Self { mesh: Mesh { name, .. }, off_page, tinted, other_blend, .. } = self;
        if off_page > 0 {
            rewrite.problems.push(format!(
                "{off_page} faces of {name} use texels outside the 256 by 256 that their part can reach. \
                 Keep their UVs near those of the faces around them."
            ));
        }
        if tinted > 0 {
            let reason = "the game has one grey for a textured face, so they get their mean";
            rewrite.warnings.push(format!("{tinted} textured faces of {name} have vertex colours: {reason}"));
        }
        if other_blend > 0 {
            let reason = "the game can only add them to the background";
            rewrite.warnings.push(format!("{other_blend} faces of {name} are translucent: {reason}"));
        }
    }
}

fn page_texel(view: &View, page: u16, corner: &Corner) -> Option<[u8; 2]> {
    let texel = IVec2::from_array(texel_at(corner.uv, view.size).map(|texels| texels as i32)) - view.origin(page);
    Some([texel.x.try_into().ok()?, texel.y.try_into().ok()?]).filter(|_| view.serves(page, view.clut))
}

impl Triangle {
    /// The polygon, and its vertices.
    pub fn polygon(&self) -> (Polygon, [usize; 4]) {
        self.surface.polygon(&self.corners)
    }

    /// The quad that the game would draw as these two triangles.
    pub fn joined(&self, other: &Self) -> Option<(Polygon, [usize; 4])> {
        let were_one = self.origin.is_some() && self.origin == other.origin;
        let are_new = self.origin.is_none() && other.origin.is_none();
        if self.surface != other.surface || !(were_one || are_new && self.normal.dot(other.normal) > FLAT_ENOUGH) {
            return None;
        }
        quads(self.corners, other.corners, |a, b| a == b).next().map(|quad| self.surface.polygon(&quad))
    }
}

impl Surface {
    fn polygon(self, corners: &[Spot]) -> (Polygon, [usize; 4]) {
        let spots: [Spot; 4] = std::array::from_fn(|corner| corners.get(corner).copied().unwrap_or_default());
        let paint = match self.texture {
            Some((clut, level)) => Paint::Texture { uvs: spots.map(|spot| spot.uv), clut, level, code: 0 },
            None => Paint::Colours(spots.map(|spot| spot.colour)),
        };
        (Polygon::new(corners.len() == 4, paint, self.blends), spots.map(|spot| spot.vertex))
    }
}
