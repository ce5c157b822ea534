//! Corner normals, which Blender keeps only roughly: it stores each one as two angles from a normal of its own, and on
//! a sliver or a fold it can lose one altogether.
//!
//! Games store each distinct normal once, so corners that shared one go on sharing one, and near twins are merged.

use glam::Vec3;
use rustc_hash::FxHashMap;

use crate::model::{Corner, Face, Mesh, Point, smooth_normals};

/// The cosine of three degrees.
const SAME_DIRECTION: f32 = 0.998_6;
/// If more than this share of the corners have turned on faces that have not, the artist meant it. Merely sorting a
/// mesh's faces turns many.
const DELIBERATE_SHARE: f32 = 2.0 / 3.0;

/// A point and one of its normals in the original.
type Slot = (u32, [u32; 3]);

/// `faces` come with the file's normals, and `formers` gives each one's face in `mesh`.
pub(super) fn settle(mesh: &Mesh, points: &[Point], formers: &[Option<&Face>], faces: &mut [Face]) {
    if !mesh.has_normals() {
        faces.iter_mut().flat_map(|face| &mut face.corners).for_each(|corner| corner.normal = Vec3::ZERO);
        return;
    }
    let (mut slots, deliberate) = unturned_slots(mesh, points, formers, faces);
    let smooth = smooth_normals(points, faces);
    let mut known: Vec<Vec<Vec3>> = vec![Vec::new(); points.len()];
    for (face, former) in faces.iter_mut().zip(formers) {
        for (place, corner) in face.corners.iter_mut().enumerate() {
            let (point, before) = (corner.point as usize, former.map(|former| former.corners[place].normal));
            let normal = corner.normal.try_normalize().unwrap_or(smooth[point].normalize_or(Vec3::Y));
            let twin = known[point].iter().copied().take(32).find(|&other| is_same(normal, other));
            corner.normal = match before {
                Some(before) if !deliberate => *slots.entry(slot(corner, before)).or_insert(normal),
                Some(before) if is_same(corner.normal, before) => before,
                _ => twin.unwrap_or(normal),
            };
            if twin != Some(corner.normal) {
                known[point].push(corner.normal);
            }
        }
    }
}

/// The normals that some corner still has, or should since its face has not turned; and whether too many do not.
fn unturned_slots(
    mesh: &Mesh,
    points: &[Point],
    formers: &[Option<&Face>],
    faces: &[Face],
) -> (FxHashMap<Slot, Vec3>, bool) {
    let mut slots = FxHashMap::default();
    let (mut expected, mut turned) = (0, 0);
    for (face, former) in faces.iter().zip(formers).filter_map(|(face, &former)| Some((face, former?))) {
        let [now, before] = [face.normal(points), former.normal(&mesh.points)].map(Vec3::normalize_or_zero);
        let is_level = is_same(now, before);
        for (corner, &Corner { normal: before, .. }) in face.corners.iter().zip(&former.corners) {
            let is_kept = is_same(corner.normal, before);
            expected += usize::from(is_level);
            turned += usize::from(is_level && !is_kept);
            if is_level || is_kept {
                slots.insert(slot(corner, before), before);
            }
        }
    }
    (slots, turned as f32 > DELIBERATE_SHARE * expected as f32)
}

fn slot(corner: &Corner, before: Vec3) -> Slot {
    (corner.point, before.to_array().map(f32::to_bits))
}

/// A missing normal differs from none.
fn is_same(now: Vec3, before: Vec3) -> bool {
    now == Vec3::ZERO || now.dot(before) > SAME_DIRECTION
}
