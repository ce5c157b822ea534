//! The built-in figure: a small lamplighter, original to this project.
//!
//! Each game writes it in its own format, and it is then read like a real file. So it keeps to what all five can hold:
//! rigid parts, bones that start at their parent's tip, a root that alone translates, and one 15-colour texture.

mod body;
mod motion;
mod paint;
mod skeleton;

use crate::model::{Material, Model};

/// The figure, with a lantern staff as weapon 0, and idle and walk clips.
pub(crate) fn figure() -> Model {
    let mut model = Model::new(512.0);
    (model.id, model.name) = ("demo".into(), "Demo".into());
    model.joints = skeleton::joints();
    model.textures = vec![paint::texture()];
    model.materials = vec![Material::default(), Material { texture: Some(0), ..Material::default() }];
    model.meshes = vec![body::body(), body::staff()];
    model.clips = motion::clips(&model);
    model
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_figure_is_sound_and_stands_on_the_ground() {
        let model = figure().checked().unwrap();
        for (clip, frame) in (0..2).flat_map(|clip| (0..16).map(move |frame| (clip, frame))) {
            let corners = model.pose(clip, frame as f32 / 15.0).unwrap().triangles().concat();
            let lowest = corners.iter().map(|corner| corner[1]).fold(f32::MAX, f32::min);
            assert!(lowest.abs() < 0.03, "clip {clip}, frame {frame}: {lowest}");
        }
    }

    #[test]
    fn its_faces_point_outwards() {
        for mesh in figure().meshes {
            let volume = |face: &crate::model::Face| mesh.face_normal(face).dot(mesh.points[face.points()[0]].position);
            assert!(mesh.faces.iter().map(volume).sum::<f32>() > 0.0, "{}", mesh.name);
        }
    }
}
