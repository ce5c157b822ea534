//! Edited body meshes as the model's parts. Scripts name parts by number, so a face stays in its part if it can.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::draft::{Draft, DraftFace, DraftVertex};
use super::polygons::{self, Polygon};
use super::{Encoder, vertices};
use crate::console::psx;
use crate::games::chrono_cross::decode::{TextureSource, look, split_origin};
use crate::games::chrono_cross::raw::{Binding, Face, FaceKind, Shading, Vertex};
use crate::model::edit::Changed;
use crate::model::{Blend, Material, Mesh};

/// The first two corners of a face have twelve signed bits for a vertex number.
const MOST_VERTICES: usize = 2048;
const MOST_PARTS: usize = 16;
const PAGE_HEIGHT: usize = 256;
/// Normals that agree this well are stored as the same three bytes, or as good as.
const SAME_NORMAL: f32 = 0.9999;

/// One mesh on its way into its parts.
struct Layout<'a> {
    mesh: &'a Changed<'a, Mesh>,
    parts: Vec<usize>,
    /// The part that each of the original points came from.
    homes: Vec<usize>,
    /// For a part and a point, the place of the vertex in the part's draft.
    places: FxHashMap<(usize, usize), usize>,
    /// How many corners of each part have each colour.
    colours: BTreeMap<usize, BTreeMap<[u8; 3], usize>>,
}

impl Encoder<'_> {
    pub(super) fn body(&mut self, meshes: &[(Changed<Mesh>, &[usize])]) {
        let parts = &self.files.model.geometry.parts;
        let mut vertex_count = parts.iter().map(|part| part.vertices().count()).sum();
        if !meshes.is_empty() && self.files.texture.is_none() {
            let problem = "The body cannot be changed without its texture. Put the texture file beside the model.";
            self.rewrite.problems.push(problem.into());
        } else if !meshes.is_empty() {
            let mut drafts: Vec<Draft> = parts.iter().map(Draft::of).collect();
            for (mesh, parts) in meshes {
                let mut layout = Layout::new(mesh, parts, &drafts);
                self.faces(&mut layout, &mut drafts);
                self.points(&layout, &mut drafts);
                self.colours(&layout);
            }
            vertex_count = 0;
            self.files.model.geometry.parts = drafts.into_iter().map(|draft| draft.finish(&mut vertex_count)).collect();
            self.touched.model = true;
        }
        let parts = &self.files.model.geometry.parts;
        let longest_run = parts.iter().flat_map(|part| &part.runs).map(|run| run.faces.len()).max().unwrap_or(0);
        self.rewrite.budget("vertices in the body", vertex_count, MOST_VERTICES, "Merge or remove some");
        self.rewrite.budget("parts in the body", parts.len(), MOST_PARTS, "Use fewer blend modes");
        let excess = longest_run.saturating_sub(u16::MAX.into());
        self.refuse(excess, format_args!("faces are more than one part of the body can count. Remove them"));
    }

    fn faces(&mut self, layout: &mut Layout, drafts: &mut Vec<Draft>) {
        let before = polygons::by_origin(layout.mesh.before);
        let old_faces: Vec<Vec<DraftFace>> = drafts.iter().map(|draft| draft.faces.clone()).collect();
        layout.parts.iter().for_each(|&part| drafts[part].faces.retain(|face| !face.kind.is_drawn()));
        let (mut untextured, mut straddling) = (0, 0);
        for polygon in polygons::polygons(layout.mesh.after) {
            let material = self.edit.edited.materials[polygon.material];
            let Some(TextureSource::PaletteRow(row)) = material.texture.map(|at| self.sources.textures[at]) else {
                untextured += 1;
                continue;
            };
            let unmoved = polygon.origin.filter(|origin| before.get(origin).is_some_and(|old| old.maps_like(&polygon)));
            let kept = unmoved.map(split_origin).map(|(part, face)| old_faces[part][face].record);
            let Some(record) = kept.or_else(|| mapped(&polygon, row, self.edit.edited.textures[row].image.size()))
            else {
                straddling += 1;
                continue;
            };
            let part = self.part_for(&polygon, material, layout, drafts);
            layout.add(&polygon, record, part, &mut drafts[part]);
        }
        let name = &layout.mesh.after.name;
        self.refuse(untextured, format_args!("faces of {name} do not use the body's texture. Map them onto it"));
        self.refuse(
            straddling,
            format_args!("faces of {name} cross from one 128 by 256 page of the texture to another. Keep each in one"),
        );
    }

    /// The face's own part, or its points', or any of the mesh's, if that is drawn as `material` asks; else a new one.
    fn part_for(
        &mut self,
        polygon: &Polygon,
        material: Material,
        layout: &mut Layout,
        drafts: &mut Vec<Draft>,
    ) -> usize {
        let (fittings, wanted) = (&mut self.files.model.fittings, shading(material));
        let own = polygon.origin.map(|origin| split_origin(origin).0).filter(|part| layout.parts.contains(part));
        let homes = polygon.corners.iter().filter_map(|corner| layout.homes.get(corner.point as usize).copied());
        let mut candidates = own.into_iter().chain(homes).chain(layout.parts.iter().copied());
        // A part added beyond the last shading entry is refused later; one of them is enough to say so.
        let suits = |&part: &usize| look(fittings.shading(part)) == look(wanted) || part >= MOST_PARTS;
        candidates.find(suits).unwrap_or_else(|| {
            let hidden = if layout.mesh.after.role.hidden { Shading::HIDDEN } else { 0 };
            if let Some(entry) = fittings.shadings.get_mut(drafts.len()) {
                *entry = Shading { flags: wanted.flags | hidden, ..wanted };
            }
            self.rewrite.warnings.push(format!(
                "{} faces of {} became part {}, which the game's scripts will never show or hide",
                material.blend.name(),
                layout.mesh.after.name,
                drafts.len()
            ));
            layout.parts.push(drafts.len());
            drafts.push(Draft::default());
            drafts.len() - 1
        })
    }

    /// Encodes the vertices that are new to their part or have changed.
    fn points(&mut self, layout: &Layout, drafts: &mut [Draft]) {
        let Changed { before, after, .. } = *layout.mesh;
        let world = self.edit.original.bind_transforms();
        let [old_normals, normals] = [before, after].map(vertices::normals);
        let (mut far, mut unusual) = (0, 0);
        for (&(part, point), &place) in &layout.places {
            let (draft, new, normal) = (&mut drafts[part].vertices[place], after.points[point], normals[point]);
            let old = before.points.get(point).filter(|_| draft.group.is_some());
            if old.is_none_or(|old| old.weights != new.weights) {
                (draft.binding, draft.group) = (vertices::binding(new.weights), None);
                unusual += usize::from(!vertices::is_usual(draft.binding, &self.edit.original.joints));
            }
            let Some(vertex) = vertices::vertex(draft.binding, new.position, normal, &world) else {
                far += 1;
                continue;
            };
            if old != Some(&new) {
                draft.vertex.positions = vertex.positions;
            }
            if draft.group.is_none() || (normal != glam::Vec3::ZERO && normal.dot(old_normals[point]) < SAME_NORMAL) {
                draft.vertex.normals = vertex.normals;
            }
        }
        let name = &after.name;
        self.refuse(far, format_args!("vertices of {name} are more than 52 m from their joints. Bring them nearer"));
        self.rewrite.warnings.extend((unusual > 0).then(|| {
            format!("{unusual} vertices of {name} blend joints that are not parent and child, as none in the game do")
        }));
    }

    /// A part has one colour: the commonest among its corners.
    fn colours(&mut self, layout: &Layout) {
        for (&part, counts) in &layout.colours {
            let Some(shading) = self.files.model.fittings.shadings.get_mut(part) else { continue };
            let commonest = counts.iter().max_by_key(|&(&colour, &count)| (count, colour == shading.colour));
            shading.colour = commonest.map_or(shading.colour, |(&colour, _)| colour);
            let others = counts.values().sum::<usize>() - counts[&shading.colour];
            self.rewrite.warnings.extend((others > 0).then(|| {
                let name = &layout.mesh.after.name;
                format!("a part has one colour, so {others} corners of {name} lost theirs; paint the texture instead")
            }));
        }
    }
}

impl<'a> Layout<'a> {
    fn new(mesh: &'a Changed<'a, Mesh>, parts: &[usize], drafts: &[Draft]) -> Self {
        let vertices =
            || parts.iter().flat_map(|&part| (0..drafts[part].vertices.len()).map(move |place| (part, place)));
        let places = vertices().enumerate().map(|(point, (part, place))| ((part, point), place)).collect();
        let homes = vertices().map(|(part, _)| part).collect();
        Self { mesh, parts: parts.to_vec(), homes, places, colours: BTreeMap::new() }
    }

    fn add(&mut self, polygon: &Polygon, record: Face, part: usize, draft: &mut Draft) {
        let mut vertices = [None; 4];
        for (vertex, corner) in vertices.iter_mut().zip(&polygon.corners) {
            *vertex = Some(*self.places.entry((part, corner.point as usize)).or_insert_with(|| {
                let blank =
                    DraftVertex { binding: Binding::One(0), vertex: Vertex::default(), group: None, spare: false };
                draft.vertices.push(blank);
                draft.vertices.len() - 1
            }));
            let colour = (corner.colour * 128.0).round().to_array().map(|level| level as u8);
            *self.colours.entry(part).or_default().entry(colour).or_default() += 1;
        }
        let kind = if polygon.corners.len() == 4 { FaceKind::Quad } else { FaceKind::Triangle };
        draft.faces.push(DraftFace { kind, record, vertices });
    }
}

/// The record for a polygon's UVs; `None` if no one page holds them.
fn mapped(polygon: &Polygon, row: usize, size: [usize; 2]) -> Option<Face> {
    let page = psx::texel_at(polygon.corners[0].uv, size)[0] / Face::PAGE_WIDTH;
    let mut uvs = [[0; 2]; 4];
    for (uv, corner) in uvs.iter_mut().zip(&polygon.corners) {
        let [x, y] = psx::texel_at(corner.uv, size);
        let inside = page < 2 && x / Face::PAGE_WIDTH == page && y < PAGE_HEIGHT;
        *uv = inside.then_some([(x % Face::PAGE_WIDTH) as u8, y as u8])?;
    }
    Some(Face::textured(uvs, row == 1, page == 1))
}

/// The inverse of [`look`].
fn shading(material: Material) -> Shading {
    let mode = (0..4).find(|&mode| Blend::from_console(mode) == material.blend);
    let blending = mode.map_or(0, |mode| Shading::SEMI_TRANSPARENT | mode << 2);
    Shading { flags: blending | material.variant.unwrap_or(0) & Shading::TREATMENT, ..Shading::default() }
}
