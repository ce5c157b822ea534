//! Poses and clips.
//!
//! Bones keep their own axes. Only a root is turned: by the game's fixed quarter turn about Y, and then from the
//! field's axes (+Z up, facing -X) to glTF's.

use std::f32::consts::FRAC_1_SQRT_2;

use glam::{Quat, Vec3};

use super::UNITS_PER_METRE;
use crate::console::angles::Euler;
use crate::games::ff8::raw::{Bone, RawClip};
use crate::model::{Clip, Motion, Track, Transform};

pub(crate) const FPS: f32 = 30.0;
/// Taken from the 50 Hz display; not confirmed in the game.
pub(crate) const PAL_FPS: f32 = 25.0;
/// Both turns together: half a turn about (1, -1, 0).
pub(crate) const ROOT_TURN: Quat = Quat::from_xyzw(FRAC_1_SQRT_2, -FRAC_1_SQRT_2, 0.0, 0.0);

/// How the field that holds a clip plays it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Playback {
    pub fps: f32,
    /// The field scales the model, but not the root's travel. We keep the model, and scale the travel the other way.
    pub sixteenths: u8,
}

impl Playback {
    pub const PLAIN: Self = Self { fps: FPS, sixteenths: 16 };

    fn root_to_model(self, root: [i16; 3]) -> Vec3 {
        let [x, y, z] = root.map(i32::from);
        Vec3::new(-y as f32, z as f32, -x as f32) / self.steps_per_metre()
    }

    /// The inverse of [`Self::root_to_model`], before rounding.
    pub fn root_to_field(self, root: Vec3) -> Vec3 {
        Vec3::new(-root.z, -root.x, root.y) * self.steps_per_metre()
    }

    pub fn steps_per_metre(self) -> f32 {
        UNITS_PER_METRE * f32::from(self.sixteenths) / 16.0
    }
}

/// `clip` has at least one frame, and as many bones as `bones`, whose parents are in order.
pub(crate) fn clip(name: String, clip: &RawClip, bones: &[Bone], playback: Playback) -> Clip {
    let frames = clip.frames();
    let track = |(index, bone): (usize, &Bone)| {
        let first = clip.angles(0, index);
        let turns = (1..frames).any(|frame| clip.angles(frame, index) != first);
        let rotations = (0..if turns { frames } else { 1 }).map(|frame| rotation(clip, bone, index, frame)).collect();
        let translations = match bone.parent() {
            Some(parent) => vec![tip(&bones[parent])],
            None => (0..frames).map(|frame| playback.root_to_model(clip.root(frame))).collect(),
        };
        Track { translations, rotations }
    };
    let motion = Motion::Joints(bones.iter().enumerate().map(track).collect());
    let mut decoded = Clip::new(name, playback.fps, frames, motion);
    if playback.sixteenths != 16 {
        decoded.extras.insert("modelScale".into(), (f32::from(playback.sixteenths) / 16.0).into());
    }
    decoded
}

/// A bone's joint-to-parent transform in a clip's first frame.
pub(super) fn first_transform(clip: &RawClip, bones: &[Bone], index: usize) -> Transform {
    let root = || Playback::PLAIN.root_to_model(clip.root(0));
    Transform {
        translation: bones[index].parent().map_or_else(root, |parent| tip(&bones[parent])),
        rotation: rotation(clip, &bones[index], index, 0),
    }
}

#[inline]
fn rotation(clip: &RawClip, bone: &Bone, index: usize, frame: usize) -> Quat {
    let rotation = Euler::XYZ.rotation(clip.angles(frame, index));
    if bone.parent().is_some() { rotation } else { ROOT_TURN * rotation }
}

/// Where a bone's children are.
fn tip(bone: &Bone) -> Vec3 {
    Vec3::new(0.0, 0.0, f32::from(bone.length) / UNITS_PER_METRE)
}
