//! Joints and clips. The files have no rest pose, so the first frame of the first clip serves as one.

use glam::{Quat, Vec3};

use super::to_metres;
use crate::console::angles::Euler;
use crate::console::psx::turn_rotation;
use crate::games::ff7::names::{self, ClipLabel};
use crate::games::ff7::raw::{self, ModelFile, Skeleton, filled};
use crate::model::{Clip, Joint, Model, Motion, Track, Transform};

pub(super) fn add_joints_and_clips(model: &mut Model, file: &ModelFile, fps: f32) {
    let Some(skeleton) = file.skeleton() else { return };
    let first = filled(&file.clips).next();
    if first.is_none() {
        model.warnings.push("it has no clip to give it a pose, so its parts lie in a heap".into());
    }
    model.joints = body_joints(file, skeleton, first.map(|(_, clip)| clip));
    // The weapon hangs on the actor, beside the root, and not on a hand.
    let is_armed = filled(&file.weapons).next().is_some();
    let weapon_rest = first.and_then(|(slot, _)| file.weapon_clip(slot)).map(|clip| root_track(clip, 1).key(0));
    let weapon_rest = is_armed.then(|| weapon_rest.unwrap_or_default());
    model.joints.extend(weapon_rest.map(|rest| Joint { name: "Weapon".into(), parent: None, rest }));

    let mut labels = names::clip_labels(file);
    for (slot, clip) in filled(&file.clips) {
        let frames = clip.frame_count();
        let mut tracks = Vec::with_capacity(model.joints.len());
        tracks.push(root_track(clip, frames));
        tracks.extend((1..skeleton.joints.len()).map(|joint| Track {
            translations: vec![model.joints[joint].rest.translation],
            rotations: keys(clip.angles(joint), frames, rotation),
        }));
        if let Some(rest) = weapon_rest {
            model.warnings.extend(weapon_mismatch(slot, frames, file.weapon_clip(slot)));
            tracks.push(file.weapon_clip(slot).map_or_else(|| Track::still(rest), |clip| root_track(clip, frames)));
        }
        let ClipLabel { text, looping } = labels[slot].take().unwrap_or_default();
        let name = if text.is_empty() { format!("{slot:02}") } else { format!("{slot:02}_{text}") };
        model.clips.push(Clip { looping, ..Clip::new(name, fps, frames, Motion::Joints(tracks)) });
    }
}

fn body_joints(file: &ModelFile, skeleton: &Skeleton, pose: Option<&raw::Clip>) -> Vec<Joint> {
    let joint = |(index, name)| {
        let parent = skeleton.parent(index);
        let translation = match parent {
            Some(parent) => to_metres([0, 0, skeleton.joints[parent].length]),
            None => pose.and_then(|clip| clip.translations().next()).map_or(Vec3::ZERO, to_metres),
        };
        let rotation = pose.and_then(|clip| clip.angles(index).next()).map_or(Quat::IDENTITY, rotation);
        Joint { name, parent, rest: Transform { translation, rotation } }
    };
    names::joint_names(skeleton, file.settings.as_ref()).into_iter().enumerate().map(joint).collect()
}

fn weapon_mismatch(slot: usize, frames: usize, weapon: Option<&raw::Clip>) -> Option<String> {
    match weapon.map(raw::Clip::frame_count) {
        Some(count) if count == frames => None,
        Some(count) => Some(format!("clip {slot} has {frames} frames, but its weapon's clip has {count}")),
        None => Some(format!("clip {slot} has no clip for the weapon, which stays still")),
    }
}

fn root_track(clip: &raw::Clip, frames: usize) -> Track {
    Track {
        translations: keys(clip.translations(), frames, to_metres),
        rotations: keys(clip.angles(0), frames, rotation),
    }
}

/// `frames` keys, the last value held if there are too few; or one key if all the values are the same.
fn keys<T: Copy>(
    values: impl ExactSizeIterator<Item = [i16; 3]> + Clone,
    frames: usize,
    convert: impl Fn([i16; 3]) -> T,
) -> Vec<T> {
    let first = values.clone().next();
    let count = if values.clone().all(|value| Some(value) == first) { 1 } else { frames };
    let mut keys: Vec<T> = values.take(count).map(convert).collect();
    if let Some(&last) = keys.last() {
        keys.resize(count, last);
    }
    keys
}

#[inline]
fn rotation(angles: [i16; 3]) -> Quat {
    turn_rotation(Euler::YXZ.rotation(angles.map(i32::from)))
}
