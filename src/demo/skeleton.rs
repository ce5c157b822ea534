//! The figure's bones, standing at ease. Its left is +X.

use glam::{Quat, Vec3, vec3};

use crate::model::{Joint, Transform};

pub(super) const HIPS: usize = 0;
pub(super) const SPINE: usize = 1;
pub(super) const HEAD: usize = 2;

/// The joints of one side.
#[derive(Clone, Copy)]
pub(super) struct Side {
    /// 1 on the left, -1 on the right.
    pub sign: f32,
    pub arm: usize,
    pub forearm: usize,
    pub hand: usize,
    pub thigh: usize,
    pub shin: usize,
    pub foot: usize,
}

pub(super) const LEFT: Side = Side { sign: 1.0, arm: 4, forearm: 5, hand: 6, thigh: 8, shin: 9, foot: 10 };
pub(super) const RIGHT: Side = Side { sign: -1.0, arm: 12, forearm: 13, hand: 14, thigh: 16, shin: 17, foot: 18 };

struct Bone {
    name: String,
    parent: Option<usize>,
    tip: Vec3,
}

fn bones() -> Vec<Bone> {
    let mut bones = vec![
        Bone { name: "Hips".into(), parent: None, tip: vec3(0.0, 0.5, 0.0) },
        Bone { name: "Spine".into(), parent: Some(HIPS), tip: vec3(0.0, 0.84, 0.0) },
        Bone { name: "Head".into(), parent: Some(SPINE), tip: vec3(0.0, 1.24, 0.0) },
    ];
    for (word, side) in [("Left", LEFT), ("Right", RIGHT)] {
        // The right forearm is raised, to hold the staff.
        let [wrist, fingers] = if side.sign > 0.0 {
            [vec3(0.27, 0.52, 0.03), vec3(0.29, 0.42, 0.05)]
        } else {
            [vec3(0.29, 0.64, 0.13), vec3(0.32, 0.64, 0.23)]
        };
        let limbs = [
            ("Shoulder", SPINE, vec3(0.15, 0.79, 0.0)),
            ("Arm", side.arm - 1, vec3(0.23, 0.65, -0.01)),
            ("ForeArm", side.arm, wrist),
            ("Hand", side.forearm, fingers),
            ("Pelvis", HIPS, vec3(0.085, 0.47, 0.0)),
            ("UpLeg", side.thigh - 1, vec3(0.09, 0.28, 0.01)),
            ("Leg", side.thigh, vec3(0.09, 0.08, 0.0)),
            ("Foot", side.shin, vec3(0.09, 0.04, 0.14)),
        ];
        bones.extend(limbs.map(|(name, parent, tip)| Bone {
            name: format!("{word}{name}"),
            parent: Some(parent),
            tip: tip * vec3(side.sign, 1.0, 1.0),
        }));
    }
    bones
}

/// Where a bone starts and ends, in model space.
pub(super) fn span(joint: usize) -> [Vec3; 2] {
    let bones = bones();
    [bones[bones[joint].parent.unwrap_or(joint)].tip, bones[joint].tip]
}

/// Each bone points along its own Z.
pub(super) fn joints() -> Vec<Joint> {
    let reach = |joint| span(joint)[1] - span(joint)[0];
    let aim = |joint| Quat::from_rotation_arc(Vec3::Z, reach(joint).normalize_or(Vec3::Z));
    let joint = |(index, Bone { name, parent, tip })| {
        let rest = parent.map_or(Transform { translation: tip, rotation: Quat::IDENTITY }, |parent| Transform {
            translation: Vec3::Z * reach(parent).length(),
            rotation: (aim(parent).inverse() * aim(index)).normalize(),
        });
        Joint { name, parent, rest }
    };
    bones().into_iter().enumerate().map(joint).collect()
}
