//! Sorts vertices into skin ranges, and faces into parts, as the game's loader expects them.

use crate::games::ff8::raw::{Drawing, Face, Geometry, SkinRange, Vertex};

/// A face record whose corners are still points of the mesh.
pub(super) struct Polygon {
    pub record: Face,
    pub points: Vec<usize>,
    pub part: usize,
}

/// A point of the mesh, in the space of its bone.
#[derive(Clone, Copy)]
pub(super) struct Bound {
    pub vertex: Vertex,
    pub bone: usize,
}

/// Whether every point is still on its bone, and used only by its own part.
pub(super) fn still_fits(drawing: &Drawing, polygons: &[Polygon], points: &[Bound]) -> bool {
    let is_at_home = |polygon: &Polygon| polygon.points.iter().all(|point| drawing.parts[polygon.part].contains(point));
    points.iter().map(|point| point.bone).eq(drawing.points.iter().map(|old| old.bone))
        && polygons.iter().all(is_at_home)
}

/// Gives each part the points that its faces use, in skin ranges that keep their old order. Returns those points.
pub(super) fn store_points(
    geometry: &mut Geometry,
    drawing: &Drawing,
    polygons: &[Polygon],
    points: &[Bound],
) -> Vec<Vec<usize>> {
    let old_ranges = std::mem::take(&mut geometry.ranges);
    geometry.vertices.clear();
    let mut part_points = Vec::new();
    for (index, (part, own)) in geometry.parts.iter_mut().zip(&drawing.parts).enumerate() {
        // A bone with no range in this part gets one after all the old ones.
        let mut range_of_bone: Vec<usize> = (old_ranges.len()..).take(geometry.bones.len()).collect();
        drawing.points[own.clone()].iter().for_each(|old| range_of_bone[old.bone] = old.range);
        let range = |point: usize| {
            let old = drawing.points.get(point).filter(|old| own.contains(&point) && old.bone == points[point].bone);
            old.map_or(range_of_bone[points[point].bone], |old| old.range)
        };
        let used = polygons.iter().filter(|polygon| polygon.part == index).flat_map(|polygon| &polygon.points);
        let mut used: Vec<(usize, usize)> = used.map(|&point| (range(point), point)).collect();
        used.sort_unstable();
        used.dedup();
        let first_range = geometry.ranges.len();
        for run in used.chunk_by(|a, b| a.0 == b.0) {
            let (range, point) = run[0];
            geometry.ranges.push(SkinRange {
                first: geometry.vertices.len() as u16,
                count: run.len() as u16,
                bone: points[point].bone as u16 + 1,
                padding: old_ranges.get(range).map_or(0, |old| old.padding),
            });
            geometry.vertices.extend(run.iter().map(|&(_, point)| points[point].vertex));
        }
        (part.first_range, part.ranges) = (first_range as u16, (geometry.ranges.len() - first_range) as u16);
        part_points.push(used.into_iter().map(|(_, point)| point).collect());
    }
    part_points
}

/// Parts take their triangles, and their quads, in order: records move only if they break that.
pub(super) fn store_faces(geometry: &mut Geometry, mut polygons: Vec<Polygon>, part_points: &[Vec<usize>]) {
    let of_kind = |corners| polygons.iter().filter(move |polygon| polygon.points.len() == corners);
    if ![3, 4].into_iter().all(|corners| of_kind(corners).is_sorted_by_key(|polygon| polygon.part)) {
        polygons.sort_by_key(|polygon| polygon.part);
    }
    let mut indices = vec![0; part_points.iter().flatten().max().map_or(0, |last| last + 1)];
    let mut totals = [0u16; 2];
    for (index, (part, points)) in geometry.parts.iter_mut().zip(part_points).enumerate() {
        points.iter().enumerate().for_each(|(within, &point)| indices[point] = within as u16);
        let mut counts = [0u16; 2];
        for Polygon { record, points, .. } in polygons.iter_mut().filter(|polygon| polygon.part == index) {
            let old = record.vertices;
            record.vertices.iter_mut().zip(&*points).for_each(|(vertex, &point)| *vertex = indices[point]);
            if record.vertices != old {
                record.unused_normals = record.vertices;
            }
            counts[points.len() - 3] = counts[points.len() - 3].saturating_add(1);
        }
        [part.first_triangle, part.first_quad] = totals;
        [part.triangles, part.quads] = counts;
        totals = [0, 1].map(|kind| totals[kind].saturating_add(counts[kind]));
    }
    (geometry.header.textured, geometry.header.untextured) = (totals, [0; 2]);
    geometry.faces = polygons.into_iter().map(|polygon| polygon.record).collect();
}
