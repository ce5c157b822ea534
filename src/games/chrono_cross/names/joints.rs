//! Humanoid joint names. The files name no joint, but the game's attachment points say which is a hand or a knee.

use glam::Vec3;

use crate::model::Joint;

const HEAD_TOP: usize = 0;
const FACE: usize = 1;
const NECK: usize = 2;
/// Of a pair, the right one; the left follows.
const SHOULDER: usize = 3;
const ELBOW: usize = 5;
const HAND: usize = 7;
const WAIST: usize = 9;
const KNEE: usize = 10;
const ANKLE: usize = 12;
const TORSO: usize = 16;

/// Joints nearer than this, in metres, are one pivot: the skeletons have helpers that share a bone's origin.
const SAME_PLACE: f32 = 0.004;

pub(crate) struct Anatomy<'a> {
    pub joints: &'a [Joint],
    /// Each joint's place in the model.
    pub origins: Vec<Vec3>,
    /// Each attachment point's joint and its place in the model.
    pub points: Vec<Option<(usize, Vec3)>>,
}

impl Anatomy<'_> {
    /// The joints whose part is known, with their names, the surest first.
    pub fn roles(&self) -> Vec<(usize, String)> {
        let head = self.joint_of(FACE).or(self.joint_of(HEAD_TOP));
        let hips = self.hips();
        let mut roles = vec![(hips, "Hips".to_owned()), (head, "Head".to_owned())];
        for (side, word) in ["Right", "Left"].into_iter().enumerate() {
            let [hand, ankle] = [HAND, ANKLE].map(|pair| self.limb_end(pair, side));
            let knee = self.pivot(KNEE + side, ankle);
            let limbs = [
                (self.pivot(ELBOW + side, hand).filter(|&elbow| Some(elbow) != hand), "ForeArm"),
                (hand, "Hand"),
                (self.pivot(SHOULDER + side, hand), "Arm"),
                (knee, "Leg"),
                (knee.and_then(|knee| self.bone_above(knee)), "UpLeg"),
                (ankle, "Foot"),
            ];
            roles.extend(limbs.map(|(joint, part)| (joint, format!("{word}{part}"))));
        }
        let spine = self.joint_of(TORSO).or(self.joint_of(WAIST));
        roles.extend([(self.pivot(NECK, head), "Neck".to_owned()), (spine, "Spine".to_owned())]);
        roles.into_iter().filter_map(|(joint, name)| Some((joint?, name))).collect()
    }

    fn joint_of(&self, point: usize) -> Option<usize> {
        self.points[point].map(|(joint, _)| joint)
    }

    /// A monster without limbs has both points of a pair on one joint.
    fn limb_end(&self, pair: usize, side: usize) -> Option<usize> {
        self.joint_of(pair + side).filter(|_| self.joint_of(pair) != self.joint_of(pair + 1))
    }

    /// A joint and its ancestors.
    fn lineage(&self, joint: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(joint), |&joint| self.joints[joint].parent)
    }

    /// The joint on the way to `end` that turns about a point. The point itself may ride on the bone before it.
    fn pivot(&self, point: usize, end: Option<usize>) -> Option<usize> {
        let (end, (_, place)) = (end?, self.points[point]?);
        let distance = |joint: usize| self.origins[joint].distance(place);
        let least = self.lineage(end).map(distance).fold(f32::INFINITY, f32::min);
        self.lineage(end).find(|&joint| distance(joint) < least + SAME_PLACE)
    }

    fn bone_above(&self, joint: usize) -> Option<usize> {
        self.lineage(joint).find(|&above| self.origins[above].distance(self.origins[joint]) > SAME_PLACE)
    }

    /// Where the waist meets the legs; if they have no points, the first fork on the way to the waist.
    fn hips(&self) -> Option<usize> {
        let above_waist = self.lineage(self.joint_of(WAIST)?);
        let Some(ankles) = self.limb_end(ANKLE, 0).zip(self.limb_end(ANKLE, 1)) else {
            let forks = |&joint: &usize| self.joints.iter().filter(|child| child.parent == Some(joint)).count() > 1;
            return above_waist.filter(forks).last();
        };
        let carries = |joint: usize, ankle: usize| self.lineage(ankle).any(|above| above == joint);
        above_waist.into_iter().find(|&joint| carries(joint, ankles.0) && carries(joint, ankles.1))
    }
}
