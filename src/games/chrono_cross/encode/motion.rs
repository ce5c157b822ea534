//! Edited clips as offsets from the rest pose.

use super::Encoder;
use crate::console::angles::between;
use crate::games::chrono_cross::decode::ClipSource;
use crate::games::chrono_cross::raw::{self, JointRecord, Lenient, Pack, Serialise};
use crate::games::chrono_cross::space;
use crate::model::edit::Changed;
use crate::model::{Clip, Motion, Track, Transform};

/// Half a step of an angle, in radians.
const SAME_ROTATION: f32 = std::f32::consts::PI / 4096.0;

const ATTACK_BYTES: &str = "bytes of attack clips";

type Channel = Vec<[i16; 3]>;

impl Encoder<'_> {
    pub(super) fn clip(&mut self, clip: &Changed<Clip>) {
        let (source, name) = (self.sources.clips[clip.index], &clip.after.name);
        let (clips, slot, touched) = match source {
            ClipSource::Own(slot) => (self.files.model.clips.sound_mut(), slot, &mut self.touched.model),
            ClipSource::Attack(slot) => {
                (self.files.attacks.as_mut().and_then(Pack::clips_mut), slot, &mut self.touched.attacks)
            }
        };
        let (Some(clips), Motion::Joints(tracks)) = (clips, &clip.after.motion) else { return };
        let Some(old) = clips.get(slot).and_then(Lenient::sound) else { return };
        let frames = clip.after.ticks.last().map_or(1, |&last| last as usize + 1);
        let mut channels = Vec::new();
        for (index, (joint, track)) in self.files.model.joints.iter().zip(tracks).enumerate() {
            let poses = poses(clip.after, track, frames);
            channels.push(rotations(joint, &poses, &old.channels[2 * index]));
            channels.push(translations(joint, &poses).unwrap_or_else(|| {
                let joint = &self.edit.original.joints[index].name;
                let problem =
                    format!("{joint} moves more than 52 m in clip {name}. Keep it nearer to its rest position.");
                self.rewrite.problems.push(problem);
                vec![[0; 3]]
            }));
        }
        if frames != old.frames {
            self.rewrite.warnings.push(format!(
                "clip {name} went from {} to {frames} frames; the game times hits and sounds by the old count",
                old.frames
            ));
        }
        clips.set(slot, Lenient::Sound(raw::Clip::new(frames, channels)));
        *touched = true;
        if let ClipSource::Attack(_) = source {
            self.rewrite.room.retain(|room| room.what != ATTACK_BYTES);
            self.rewrite.budget(ATTACK_BYTES, clips.to_bytes().len(), Pack::LONGEST_ENTRY, "Use fewer frames");
        }
    }
}

fn poses(clip: &Clip, track: &Track, frames: usize) -> Vec<Transform> {
    (0..frames).map(|frame| track.sample(clip.between(frame as f32))).collect()
}

/// The old channel if it still says the same: other angles may give the same frames, but not the same way between.
fn rotations(joint: &JointRecord, poses: &[Transform], old: &Channel) -> Channel {
    let old_angles = |frame: usize| space::sum(joint.angles, old[frame.min(old.len() - 1)]);
    let same =
        |(frame, pose): (usize, &Transform)| between(space::rotation(old_angles(frame)), pose.rotation) < SAME_ROTATION;
    if (old.len() == 1 || old.len() == poses.len()) && poses.iter().enumerate().all(same) {
        return old.clone();
    }
    let offsets = poses.iter().scan(old_angles(0), |near, pose| {
        *near = space::angles(pose.rotation, *near);
        // Sixteen bits are a whole number of turns, so an angle may wrap.
        Some([0, 1, 2].map(|axis| (near[axis] - i32::from(joint.angles[axis])) as i16))
    });
    shortened(offsets.collect())
}

fn translations(joint: &JointRecord, poses: &[Transform]) -> Option<Channel> {
    let rest = space::metres(joint.translation);
    poses.iter().map(|pose| space::units(pose.translation - rest)).collect::<Option<_>>().map(shortened)
}

/// A channel that never changes has one value.
fn shortened(mut channel: Channel) -> Channel {
    if channel.iter().all(|value| *value == channel[0]) {
        channel.truncate(1);
    }
    channel
}
