//! Corner normals, which Blender keeps only roughly: it stores each one as two angles from a normal of its own, and on
//! a sliver or a fold it can lose one altogether.

use glam::Vec3;

use crate::model::{Face, Mesh, Point};

/// The cosine of three degrees.
const SAME_DIRECTION: f32 = 0.998_6;
/// If more than this share of the unmoved corners have turned, the artist meant it.
const DELIBERATE_SHARE: f32 = 0.25;

/// `faces` come with the file's normals, and `formers` gives each one's index in `mesh`.
pub(super) fn settle(mesh: &Mesh, points: &[Point], formers: &[Option<usize>], faces: &mut [Face]) {
    if !mesh.has_normals() {
        faces.iter_mut().flat_map(|face| &mut face.corners).for_each(|corner| corner.normal = Vec3::ZERO);
        return;
    }
    let is_same = |now: Vec3, before: Vec3| now == Vec3::ZERO || now.dot(before) > SAME_DIRECTION;
    let is_unmoved = |face: &Face, former: &Face| {
        face.points().map(|point| points[point].position) == former.points().map(|point| mesh.points[point].position)
    };
    let formers: Vec<Option<&Face>> = formers.iter().map(|former| former.map(|face| &mesh.faces[face])).collect();
    let unmoved =
        faces.iter().zip(&formers).filter_map(|(face, &former)| Some((face, former.filter(|f| is_unmoved(face, f))?)));
    let corners = unmoved.flat_map(|(face, former)| face.corners.iter().zip(&former.corners));
    let turned = corners.clone().filter(|(now, before)| !is_same(now.normal, before.normal)).count();
    let deliberate = turned as f32 > DELIBERATE_SHARE * corners.count() as f32;

    let smooth = smooth_normals(points, faces);
    // Games store each distinct normal once, so corners of a point that nearly agree are made to agree.
    let mut known: Vec<Vec<Vec3>> = vec![Vec::new(); points.len()];
    for (face, former) in faces.iter_mut().zip(formers) {
        let trusted = deliberate || former.is_none_or(|former| !is_unmoved(face, former));
        for (place, corner) in face.corners.iter_mut().enumerate() {
            let (point, before) = (corner.point as usize, former.map(|former| former.corners[place].normal));
            let kept = before.filter(|&before| !trusted || is_same(corner.normal, before));
            let normal = corner.normal.normalize_or(smooth[point]);
            let shared = known[point].iter().copied().take(32).find(|&other| is_same(normal, other));
            corner.normal = kept.or(shared).unwrap_or(normal);
            if shared != Some(corner.normal) {
                known[point].push(corner.normal);
            }
        }
    }
}

fn smooth_normals(points: &[Point], faces: &[Face]) -> Vec<Vec3> {
    let mut sums = vec![Vec3::ZERO; points.len()];
    for face in faces {
        let [a, b, c] = face.points().map(|point| points[point].position);
        face.points().into_iter().for_each(|point| sums[point] += (b - a).cross(c - a));
    }
    sums.into_iter().map(|sum| sum.normalize_or(Vec3::Y)).collect()
}
