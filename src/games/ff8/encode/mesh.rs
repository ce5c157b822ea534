//! A changed mesh as vertices and face records, and what the format cannot hold of it.

use glam::{Vec2, Vec3};

use super::layout::{self, Bound, Polygon};
use crate::console::psx;
use crate::error::Result;
use crate::games::Rewrite;
use crate::games::ff8::decode::Divisor;
use crate::games::ff8::raw::{self, Drawing, Geometry, Vertex};
use crate::model::{Blend, Corner, Face, Mesh, Model};

/// The game's table of transformed vertices holds one more.
const PART_VERTICES: usize = 4095;
/// Counts and first indices are 16 bits, which the game may read as signed.
const MOST_RECORDS: usize = i16::MAX as usize;

pub(crate) struct MeshEdit<'a> {
    pub before: &'a Mesh,
    pub after: &'a Mesh,
    /// For the joints and the materials.
    pub model: &'a Model,
    /// The size of each texture in UV units.
    pub units: &'a [[usize; 2]],
    pub divisor: Divisor,
}

impl MeshEdit<'_> {
    /// If every point keeps its bone and its part, only the changed records differ afterwards.
    pub fn apply(&self, geometry: &mut Geometry, rewrite: &mut Rewrite) -> Result<()> {
        let drawing = geometry.drawing()?;
        let polygons = self.polygons(geometry, &drawing);
        let points = self.points(geometry, &drawing, rewrite);
        let keeps_layout = layout::still_fits(&drawing, &polygons, &points);
        let part_points: Vec<Vec<usize>> = if keeps_layout {
            let moved = (0..points.len()).filter(|&point| !self.is_unchanged(point));
            moved.for_each(|point| geometry.vertices[drawing.points[point].vertex] = points[point].vertex);
            drawing.parts.iter().map(|points| points.clone().collect()).collect()
        } else {
            layout::store_points(geometry, &drawing, &polygons, &points)
        };
        if !keeps_layout || self.after.faces != self.before.faces {
            layout::store_faces(geometry, polygons, &part_points);
        }
        self.report_room(geometry, &part_points, rewrite);
        self.report_losses(rewrite);
        Ok(())
    }

    fn bone(&self, point: usize) -> usize {
        self.after.points[point].weights.heaviest()
    }

    fn is_unchanged(&self, point: usize) -> bool {
        self.before.points.get(point) == Some(&self.after.points[point])
    }

    fn points(&self, geometry: &Geometry, drawing: &Drawing, rewrite: &mut Rewrite) -> Vec<Bound> {
        let to_bone: Vec<_> = self.model.bind_transforms().into_iter().map(|bind| bind.inverse()).collect();
        let steps = self.divisor.steps_per_metre();
        let local = |point: usize| (to_bone[self.bone(point)].apply(self.after.points[point].position) * steps).round();
        let moved = self.after.faces.iter().flat_map(Face::points).filter(|&point| !self.is_unchanged(point));
        let farthest = moved.map(|point| (local(point).abs().max_element(), point)).max_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((distance, point)) = farthest.filter(|&(distance, _)| distance > i16::MAX.into()) {
            rewrite.problems.push(format!(
                "{} reaches {:.2} m from {}, over the limit of {:.2} m. Move those vertices in, or give them to a \
                 nearer bone.",
                self.after.name,
                distance / steps,
                self.model.joints[self.bone(point)].name,
                f32::from(i16::MAX) / steps,
            ));
        }
        let bound = |point: usize| {
            let old = drawing.points.get(point).map(|old| geometry.vertices[old.vertex]);
            let position = local(point).to_array().map(|value| value as i16);
            let moved = Vertex { position, padding: old.map_or(0, |old| old.padding) };
            Bound { vertex: old.filter(|_| self.is_unchanged(point)).unwrap_or(moved), bone: self.bone(point) }
        };
        (0..self.after.points.len()).map(bound).collect()
    }

    fn polygons(&self, geometry: &Geometry, drawing: &Drawing) -> Vec<Polygon> {
        let mut polygons = Vec::with_capacity(self.after.faces.len());
        for faces in self.after.faces.chunk_by(|a, b| a.origin.is_some() && a.origin == b.origin) {
            let origin = faces[0].origin.map(|origin| origin as usize).filter(|&origin| origin < geometry.faces.len());
            let old = origin.map_or_else(raw::Face::new, |origin| geometry.faces[origin]);
            let mut add = |face: &Face, corners: &[Corner]| {
                let points: Vec<usize> = corners.iter().map(|corner| corner.point as usize).collect();
                let part = origin.and_then(|origin| drawing.face_parts[origin]);
                let part = part.unwrap_or_else(|| self.part_for(&points, drawing));
                polygons.push(Polygon { record: self.record(old, face, corners), points, part });
            };
            // The inverse of `psx::triangles`.
            match faces {
                [first, second] if is_quad(first, second) => {
                    add(first, &[first.corners[0], first.corners[2], first.corners[1], second.corners[2]]);
                }
                _ => faces.iter().for_each(|face| add(face, &[0, 2, 1].map(|corner| face.corners[corner]))),
            }
        }
        polygons
    }

    /// A new face joins the part that it touches, or else one that has its bone.
    fn part_for(&self, points: &[usize], drawing: &Drawing) -> usize {
        let touched = drawing.parts.iter().position(|own| points.iter().any(|point| own.contains(point)));
        let same_bone = || {
            let point = drawing.points.iter().position(|old| old.bone == self.bone(points[0]))?;
            drawing.parts.iter().position(|own| own.contains(&point))
        };
        touched.or_else(same_bone).unwrap_or(0)
    }

    /// All of a record but its vertices. Its depth bias and unused fields stay as they were.
    fn record(&self, mut record: raw::Face, face: &Face, corners: &[Corner]) -> raw::Face {
        let material = &self.model.materials[face.material];
        let texture = material.texture.unwrap_or(0);
        record.set_corners(corners.len());
        record.set_additive(material.blend.is_translucent());
        record.texture = texture as u16;
        let units = self.units.get(texture).copied().unwrap_or([1; 2]);
        for (stored, corner) in record.uvs.iter_mut().zip(corners) {
            if psx::texel_centre(stored.map(usize::from), units) != corner.uv {
                *stored = psx::texel_at(corner.uv, units).map(|unit| unit.min(255) as u8);
            }
        }
        record
    }

    fn report_room(&self, geometry: &Geometry, part_points: &[Vec<usize>], rewrite: &mut Rewrite) {
        let name = &self.after.name;
        let advice = "Remove some, with the Decimate modifier for example";
        for (index, points) in part_points.iter().enumerate() {
            let part = if part_points.len() > 1 { format!("part {index} of ") } else { String::new() };
            rewrite.budget(format!("vertices in {part}{name}"), points.len(), PART_VERTICES, advice);
        }
        if part_points.len() > 1 {
            rewrite.budget(format!("vertices in {name}"), geometry.vertices.len(), MOST_RECORDS, advice);
        }
        rewrite.budget(format!("faces in {name}"), geometry.faces.len(), MOST_RECORDS, advice);
    }

    fn report_losses(&self, rewrite: &mut Rewrite) {
        let name = &self.after.name;
        let material = |face: &Face| self.model.materials[face.material];
        let added = |test: &dyn Fn(&Face) -> bool| {
            let [before, after] = [self.before, self.after].map(|mesh| mesh.faces.iter().filter(|f| test(f)).count());
            (after > before).then(|| format!("{} faces of {name}", after - before))
        };
        let plain = added(&|face| material(face).texture.is_none());
        rewrite
            .problems
            .extend(plain.map(|faces| format!("{faces} have no texture. Give them one of the model's own.")));
        let mut warn = |loss: &str, test: &dyn Fn(&Face) -> bool| {
            rewrite.warnings.extend(added(test).map(|faces| format!("{faces} {loss}")));
        };
        warn("lose their vertex colours, which the game ignores", &|face| {
            face.corners.iter().any(|corner| corner.colour != Vec3::ONE)
        });
        warn("become additive, the game's only blend mode", &|face| {
            material(face).blend.is_translucent() && material(face).blend != Blend::Add
        });
        warn("will be seen from the front only", &|face| material(face).double_sided);
        warn("have UVs outside the texture, which does not repeat", &|face| {
            face.corners.iter().any(|corner| corner.uv.clamp(Vec2::ZERO, Vec2::ONE) != corner.uv)
        });
    }
}

/// Whether two triangles are still the halves of one quad.
fn is_quad(first: &Face, second: &Face) -> bool {
    let same = |a: &Corner, b: &Corner| a.point == b.point && a.uv == b.uv;
    first.material == second.material
        && same(&first.corners[2], &second.corners[0])
        && same(&first.corners[1], &second.corners[1])
}
