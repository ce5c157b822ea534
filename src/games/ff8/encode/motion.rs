//! A changed clip as frames.

use crate::console::angles::Euler;
use crate::games::Rewrite;
use crate::games::ff8::decode::{Playback, ROOT_TURN, UNITS_PER_METRE};
use crate::games::ff8::raw::RawClip;
use crate::model::{Clip, Joint, Motion, Track};

pub(crate) struct ClipEdit<'a> {
    /// `None` for a clip that is written from nothing.
    pub before: Option<&'a Clip>,
    pub after: &'a Clip,
    pub joints: &'a [Joint],
    pub playback: Playback,
}

impl ClipEdit<'_> {
    /// Keys that did not change keep their bytes.
    pub fn apply(&self, clip: &mut RawClip, rewrite: &mut Rewrite) {
        let (name, frames) = (&self.after.name, self.after.ticks.len());
        if !rewrite.budget(format!("frames in {name}"), frames, u16::MAX.into(), "Shorten the clip") {
            return;
        }
        let old_frames = self.before.map_or(0, |before| before.ticks.len());
        if frames < old_frames {
            rewrite
                .warnings
                .push(format!("{name} is cut from {old_frames} frames to {frames}, which scripts may name"));
        }
        clip.set_frames(frames);
        for (bone, (joint, track)) in self.joints.iter().zip(tracks(self.after)).enumerate() {
            let before = self.before.and_then(|before| tracks(before).get(bone));
            for (frame, key) in (0..frames).map(|frame| (frame, track.key(frame))) {
                let old = before.filter(|_| frame < old_frames).map(|track| track.key(frame));
                if old.is_none_or(|old| old.rotation != key.rotation) {
                    let rotation =
                        if joint.parent.is_some() { key.rotation } else { ROOT_TURN.inverse() * key.rotation };
                    let near = clip.angles(frame.saturating_sub(1), bone);
                    clip.set_angles(frame, bone, Euler::XYZ.angles(rotation, clip.coding.step(), near));
                }
                if bone == 0 && old.is_none_or(|old| old.translation != key.translation) {
                    let root = self.playback.root_to_field(key.translation).round();
                    clip.set_root(frame, root.to_array().map(|value| value as i16));
                }
            }
            self.check_travel(bone, rewrite);
        }
    }

    /// A frame holds one translation: that of bone 0, which any other root shares.
    fn check_travel(&self, bone: usize, rewrite: &mut Rewrite) {
        let (name, joint, tracks) = (&self.after.name, &self.joints[bone], tracks(self.after));
        let place = |frame| tracks[bone].key(frame).translation;
        let held_at = |frame| joint.parent.map_or(tracks[0].key(frame).translation, |_| joint.rest.translation);
        let metres = f32::from(i16::MAX) / self.playback.steps_per_metre();
        let frames = || 0..self.after.ticks.len();
        if frames().any(|frame| place(frame).distance(held_at(frame)) > 1.0 / UNITS_PER_METRE) {
            rewrite
                .warnings
                .push(format!("{} slides in {name}, but only the root can: it keeps its turns alone", joint.name));
        } else if bone == 0 && frames().any(|frame| place(frame).abs().max_element() > metres) {
            rewrite.problems.push(format!("{name} travels more than {metres:.0} m from the origin. Keep it nearer."));
        }
    }
}

fn tracks(clip: &Clip) -> &[Track] {
    if let Motion::Joints(tracks) = &clip.motion { tracks } else { &[] }
}
