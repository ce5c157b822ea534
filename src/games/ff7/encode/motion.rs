//! Tracks into clips. A key that is as it was keeps its angles.

use crate::console::angles::Euler;
use crate::console::psx::{to_units, turn_rotation};
use crate::games::Rewrite;
use crate::games::ff7::decode::UNITS_PER_METRE;
use crate::games::ff7::raw::{self, ModelFile, Slot, filled};
use crate::model::edit::{Changed, Edit};
use crate::model::{Clip, Joint, Motion, Track};

const MOST_STREAM_BYTES: usize = u16::MAX as usize;
/// How far a joint may stray from the end of its parent before the artist is told that it cannot, in the game's units.
const SLACK: f32 = 2.0;

/// How finely changed angles are stored.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in super::super) enum Precision {
    Fine,
    /// As in the clip that is replaced, which takes about half the room.
    AsBefore,
}

/// The clip that is replaced, and the tracks that it was decoded to.
type Before<'a> = Option<(&'a raw::Clip, &'a [Track])>;

pub(super) fn put_clips(file: &mut ModelFile, edit: &Edit, precision: Precision, rewrite: &mut Rewrite) {
    let slots: Vec<usize> = filled(&file.clips).map(|(slot, _)| slot).collect();
    let joints = file.joint_count();
    for Changed { index, before, after } in edit.clips() {
        let (Motion::Joints(old), Motion::Joints(new)) = (&before.motion, &after.motion) else { continue };
        rewrite.problems.extend(stretched(after, &new[..joints], &edit.original.joints));
        let slot = slots[index];
        let banks =
            [(&mut file.clips, 0..joints, "clip"), (&mut file.weapon_clips, joints..new.len(), "weapon's clip")];
        for (bank, range, what) in banks {
            let (old, new) = (&old[range.clone()], &new[range]);
            let stored = bank.get(slot).and_then(Slot::filled);
            if new.is_empty() || old == new && (stored.is_none() || before.ticks == after.ticks) {
                continue;
            }
            let what = format!("{what} {}", after.name);
            let clip = clip_from_tracks(new, after.ticks.len(), stored.map(|clip| (clip, old)), precision);
            match (clip, bank.get_mut(slot)) {
                (Some(clip), Some(place)) => {
                    let advice = "Use fewer frames";
                    rewrite.budget(format!("bytes in {what}"), clip.stream().len(), MOST_STREAM_BYTES, advice);
                    *place = Slot::Filled(clip);
                }
                (None, _) => {
                    rewrite.problems.push(format!("The {what} goes over 64 m from the origin. Keep it nearer."))
                }
                (_, None) => rewrite.problems.push(format!("The file has no {what}. Leave the weapon still in it.")),
            }
        }
    }
}

/// `frames` frames of `tracks`, the first of which is the root's; `None` if that goes too far for 16 bits.
pub(in super::super) fn clip_from_tracks(
    tracks: &[Track],
    frames: usize,
    before: Before,
    precision: Precision,
) -> Option<raw::Clip> {
    let step = 1 << before.filter(|_| precision == Precision::AsBefore).map_or(0, |(clip, _)| clip.dropped_bits);
    let mut latest = vec![[0; 3]; tracks.len()];
    let mut values = Vec::with_capacity(frames * (1 + tracks.len()));
    for frame in 0..frames {
        values.push(to_units(tracks[0].key(frame).translation, UNITS_PER_METRE)?);
        for (joint, (track, latest)) in tracks.iter().zip(&mut latest).enumerate() {
            let rotation = track.key(frame).rotation;
            let unchanged = before.filter(|(_, old)| old[joint].key(frame).rotation == rotation);
            *latest = match unchanged {
                Some((clip, _)) => clip.frame(frame.min(clip.frame_count() - 1))[1 + joint].map(i32::from),
                None => Euler::YXZ.angles(turn_rotation(rotation), step, *latest),
            };
            values.push(latest.map(|angle| angle as i16));
        }
    }
    Some(raw::Clip::new(values, tracks.len()))
}

/// Only the root has a translation in the game.
fn stretched(clip: &Clip, tracks: &[Track], joints: &[Joint]) -> Option<String> {
    let farthest = |(track, joint): (&Track, &Joint)| {
        track.translations.iter().map(|place| place.distance(joint.rest.translation)).fold(0.0, f32::max)
    };
    let (metres, joint) =
        tracks.iter().zip(joints).map(farthest).zip(joints).skip(1).max_by(|a, b| a.0.total_cmp(&b.0))?;
    (metres * UNITS_PER_METRE > SLACK).then(|| {
        format!(
            "The clip {} moves {} by {metres:.3} m from its parent, but the game can only turn it. \
             Move no bone but {} and the weapon's.",
            clip.name, joint.name, joints[0].name
        )
    })
}
