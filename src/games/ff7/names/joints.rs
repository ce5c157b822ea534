//! Humanoid joint names, worked out from the head, hands and feet that the settings point at.
//!
//! A child can only start at the end of its parent, so a limb begins with one or two spacers: joints with no mesh that
//! carry it sideways to the shoulder or the hip.

use crate::games::ff7::raw::{Settings, Skeleton};

const SIDES: [&str; 2] = ["Left", "Right"];
const ARM: [&str; 3] = ["Arm", "ForeArm", "Hand"];
const LEG: [&str; 4] = ["UpLeg", "Leg", "Foot", "ToeBase"];
const MOST_SPACERS: usize = 2;

/// A unique name for each joint. Only a skeleton that is built like a person gets humanoid ones.
pub(in super::super) fn joint_names(skeleton: &Skeleton, settings: Option<&Settings>) -> Vec<String> {
    let mut names: Vec<String> = (0..skeleton.joints.len()).map(|joint| format!("Joint{joint:02}")).collect();
    names[0] = "Root".into();
    for (joint, name) in settings.and_then(|settings| humanoid(skeleton, settings)).unwrap_or_default() {
        names[joint] = name;
    }
    names
}

fn humanoid(skeleton: &Skeleton, settings: &Settings) -> Option<Vec<(usize, String)>> {
    let path = |place: usize| path_to(skeleton, settings.header.joints[place].into());
    let (spine, arms, legs) = (path(Settings::HEAD), Settings::HANDS.map(path), Settings::FEET.map(path));
    // The hips are the last joint that the legs share, and nothing but a bare root may be above them.
    let hips = shared(&legs[0], &legs[1]).checked_sub(1).filter(|&depth| depth <= 1)?;
    let trunk = spine.get(hips..).filter(|trunk| trunk.first() == Some(&legs[0][hips]))?;
    let trunk_names: &[&str] = match trunk.len() {
        3 => &["Hips", "Spine", "Head"],
        4 => &["Hips", "Spine", "Spine1", "Head"],
        5 => &["Hips", "Spine", "Spine1", "Neck", "Head"],
        _ => return None,
    };
    let mut names: Vec<_> = trunk.iter().zip(trunk_names).map(|(&joint, &name)| (joint, name.to_owned())).collect();
    for (side, (arm, leg)) in SIDES.into_iter().zip(arms.iter().zip(&legs)) {
        let (spacers, arm) = limb(skeleton, &arm[shared(arm, &spine)..], ARM.len())?;
        let (_, leg) = limb(skeleton, &leg[hips + 1..], LEG.len())?;
        let parts = spacers.last().into_iter().zip(["Shoulder"]).chain(arm.iter().zip(ARM)).chain(leg.iter().zip(LEG));
        names.extend(parts.map(|(&joint, part)| (joint, format!("{side}{part}"))));
    }
    names.sort_by_key(|&(joint, _)| joint);
    names.is_sorted_by(|a, b| a.0 < b.0).then_some(names)
}

/// Splits a chain into its spacers and the 2 to `most` joints of the limb itself.
fn limb<'a>(skeleton: &Skeleton, chain: &'a [usize], most: usize) -> Option<(&'a [usize], &'a [usize])> {
    let bare = chain.iter().take_while(|&&joint| skeleton.mesh(joint).is_none()).count();
    let (spacers, limb) = chain.split_at(bare.max(chain.len().saturating_sub(most)));
    (spacers.len() <= MOST_SPACERS && limb.len() >= 2).then_some((spacers, limb))
}

/// The joints from the root to `joint`; none if it does not exist.
fn path_to(skeleton: &Skeleton, joint: usize) -> Vec<usize> {
    let start = Some(joint).filter(|&joint| joint < skeleton.joints.len());
    let mut path: Vec<usize> = std::iter::successors(start, |&joint| skeleton.parent(joint)).collect();
    path.reverse();
    path
}

fn shared(a: &[usize], b: &[usize]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}
