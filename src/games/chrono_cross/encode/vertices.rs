//! A point of the model as the game's records: one in the space of each joint that moves it.

use glam::Vec3;

use crate::games::chrono_cross::raw::{Binding, Position, Vertex};
use crate::games::chrono_cross::space;
use crate::model::{Joint, Mesh, Transform, Weights, smooth_normals};

const FULL_WEIGHT: u16 = 4096;

/// Each point's normal: the mean of its corners', or of its faces' where the corners have none.
pub(super) fn normals(mesh: &Mesh) -> Vec<Vec3> {
    let mut sums = vec![Vec3::ZERO; mesh.points.len()];
    if mesh.has_normals() {
        mesh.faces
            .iter()
            .flat_map(|face| &face.corners)
            .for_each(|corner| sums[corner.point as usize] += corner.normal);
    } else {
        sums = smooth_normals(&mesh.points, &mesh.faces);
    }
    sums.into_iter().map(Vec3::normalize_or_zero).collect()
}

/// The two heaviest joints, or one where the second is too light to store.
pub(super) fn binding(weights: Weights) -> Binding {
    let mut influences = weights.iter();
    let (Some(heavy), Some(light)) = (influences.next(), influences.next()) else {
        return Binding::One(weights.heaviest() as u16);
    };
    let share = (light.1 / (heavy.1 + light.1) * f32::from(FULL_WEIGHT)).round() as u16;
    let mut pair = [(heavy.0 as u16, FULL_WEIGHT - share), (light.0 as u16, share)];
    if share == 0 {
        return Binding::One(pair[0].0);
    }
    // A child comes after its parent in the skeleton, and first in a binding.
    pair.sort_unstable_by(|a, b| b.cmp(a));
    Binding::Two { joints: pair.map(|(joint, _)| joint), weights: pair.map(|(_, weight)| weight), unknown_0x2: 0 }
}

/// The game's own models blend only a joint with its parent.
pub(super) fn is_usual(binding: Binding, joints: &[Joint]) -> bool {
    let Binding::Two { joints: [child, parent], .. } = binding else { return true };
    joints[usize::from(child)].parent == Some(parent.into())
}

/// `None` if the position is too far from a joint to store. `world` is each joint's joint-to-model transform.
pub(super) fn vertex(binding: Binding, position: Vec3, normal: Vec3, world: &[Transform]) -> Option<Vertex> {
    let joints = binding.joints();
    let to_joints = [joints[0], joints[joints.len() - 1]].map(|joint| world[usize::from(joint)].inverse());
    let [first, second] = to_joints.map(|to_joint| space::units(to_joint.apply(position)));
    Some(Vertex {
        positions: [first?, second?].map(|xyz| Position { xyz, number: 0 }),
        normals: to_joints.map(|to_joint| space::normal(to_joint.rotation * normal)),
    })
}
