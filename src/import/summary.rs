//! What an edit changes, in an artist's words.

use rustc_hash::FxHashMap;

use super::fit::listed;
use crate::model::edit::{Changed, Edit};
use crate::model::{Clip, Face, Mesh, Motion};

/// A line for each thing that differs; none exactly when nothing does.
pub(super) fn describe(edit: &Edit) -> Vec<String> {
    let mut lines: Vec<String> =
        edit.meshes().map(|mesh| format!("mesh {}: {}", mesh.after.name, reshaped(&mesh))).collect();
    for Changed { before, after, .. } in edit.textures() {
        let texels = differing(&before.image.pixels, &after.image.pixels);
        lines.push(format!("texture {}: {texels} of {} texels repainted", after.name, after.image.pixels.len()));
    }
    let shapes = edit.original.shapes.iter().zip(&edit.edited.shapes).filter(|(before, after)| before != after);
    let shapes = listed(shapes.map(|(_, after)| after.name.as_str()));
    if !shapes.is_empty() {
        lines.push(format!("frames reshaped: {shapes}"));
    }
    lines.extend(edit.clips().map(|clip| format!("clip {}: {}", clip.after.name, reanimated(edit, &clip))));
    lines
}

fn reshaped(&Changed { before, after, .. }: &Changed<Mesh>) -> String {
    let points = || before.points.iter().zip(&after.points);
    let mut formers: FxHashMap<[usize; 3], Vec<&Face>> = FxHashMap::default();
    before.faces.iter().rev().for_each(|face| formers.entry(face.points()).or_default().push(face));
    let kept: Vec<_> =
        after.faces.iter().filter_map(|face| Some((formers.get_mut(&face.points())?.pop()?, face))).collect();
    const VERTEX: [&str; 2] = ["vertex", "vertices"];
    const TRIANGLE: [&str; 2] = ["triangle", "triangles"];
    let counts = [
        (points().filter(|(before, after)| before.position != after.position).count(), VERTEX, "moved"),
        (points().filter(|(before, after)| before.weights != after.weights).count(), VERTEX, "weighted anew"),
        (after.points.len() - before.points.len(), VERTEX, "added"),
        (after.faces.len() - kept.len(), TRIANGLE, "added"),
        (before.faces.len() - kept.len(), TRIANGLE, "removed"),
        (kept.iter().filter(|(before, after)| before != after).count(), TRIANGLE, "with new colours, UVs or normals"),
    ];
    let said = counts.into_iter().filter(|&(count, ..)| count > 0);
    let said = said.map(|(count, noun, what)| format!("{count} {} {what}", noun[usize::from(count > 1)]));
    said.collect::<Vec<_>>().join(", ")
}

fn reanimated(edit: &Edit, &Changed { before, after, .. }: &Changed<Clip>) -> String {
    match (&before.motion, &after.motion) {
        _ if before.frames() != after.frames() => format!("{} frames in place of {}", after.frames(), before.frames()),
        (Motion::Joints(old), Motion::Joints(new)) => {
            let differs = |&joint: &usize| {
                before.frame_keys().zip(0..).any(|(key, frame)| old[joint].key(key) != new[joint].key(frame))
            };
            format!(
                "new motion for {}",
                listed((0..old.len()).filter(differs).map(|joint| edit.edited.joints[joint].name()))
            )
        }
        (Motion::Shapes(old), Motion::Shapes(new)) => {
            format!("{} of {} frames replaced", differing(old, new), new.len())
        }
        _ => "new motion".into(),
    }
}

fn differing<T: PartialEq>(before: &[T], after: &[T]) -> usize {
    before.iter().zip(after).filter(|(before, after)| before != after).count()
}
