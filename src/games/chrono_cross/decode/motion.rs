//! The model's own clips and its attack clips.

use super::{ClipSource, Decoder, scripts};
use crate::error::{Context, Result};
use crate::games::chrono_cross::raw::{self, Clips, JointRecord};
use crate::games::chrono_cross::{names, space};
use crate::limits;
use crate::model::{Clip, Motion, Track};

pub(crate) const FPS: f32 = 15.0;
/// Scripts number the attack clips from here.
const FIRST_ATTACK: usize = 0x80;
const TURN: i32 = 4096;
/// The game interpolates angles, and glTF rotations. Over more than this the two part ways, so keys are added.
const WIDEST_STEP: i32 = TURN / 8;

/// A moment `step` of `steps` on from a stored frame.
#[derive(Clone, Copy)]
struct Key {
    frame: usize,
    step: i32,
    steps: i32,
}

impl Decoder<'_> {
    pub(super) fn clips(&mut self) -> Result<()> {
        let files = self.files;
        let looping =
            scripts::looping_clips(files.model.scripts(), files.attacks.as_ref().and_then(raw::Pack::scripts));
        if let Err(error) = files.model.clips.result() {
            self.model.warnings.push(format!("its clips are left out: {}", error.brief()));
        }
        let own = slots(files.model.clips.sound()).map(|(slot, clips)| (slot, ClipSource::Own(slot), slot, clips));
        let attacks = files.attacks.as_ref().and_then(|pack| {
            let clips = attack_clips(pack, files.model.joints.len());
            clips.map_err(|why| self.model.warnings.push(format!("its attacks are left out: {why}"))).ok()
        });
        let attacks = slots(attacks);
        let attacks = attacks.map(|(slot, clips)| (FIRST_ATTACK + slot, ClipSource::Attack(slot), slot, clips));
        let (labels, mut joint_keys) = (self.labels(), 0usize);
        for (number, source, slot, clips) in own.chain(attacks) {
            let label = match source {
                ClipSource::Own(_) => labels.iter().find(|(labelled, _)| *labelled == slot).map(|&(_, label)| label),
                ClipSource::Attack(_) => Some("attack"),
            };
            let name = label.map_or_else(|| format!("{number:02}"), |label| format!("{number:02}_{label}"));
            match clips.get(slot).map(|clip| clip.result()) {
                Some(Ok(clip)) => {
                    // A script may also start a clip by a variable, which cannot be followed.
                    let loops = looping.contains(&number) || label.is_some_and(|label| label.ends_with("idle"));
                    let keys = keys(clip, loops);
                    joint_keys = joint_keys.saturating_add(keys.len().saturating_mul(files.model.joints.len()));
                    limits::JOINT_KEYS.check(joint_keys).within(format_args!("clip {name}"))?;
                    self.model.clips.push(decode(name, clip, &keys, loops, &files.model.joints));
                    self.sources.clips.push(source);
                }
                Some(Err(error)) => self.model.warnings.push(format!("clip {name} is left out: {}", error.brief())),
                None if clips.is_stray(slot) => {
                    self.model.warnings.push(format!("clip {name} is left out: it lies outside the file"));
                }
                None => {}
            }
        }
        Ok(())
    }

    /// An enemy's clips are in no fixed order, but the scripts that start them are.
    fn labels(&self) -> Vec<(usize, &'static str)> {
        if self.traits.party {
            return names::PARTY_CLIPS.into_iter().enumerate().collect();
        }
        let started = |(script, label)| Some((scripts::first_clip(self.files.model.scripts(), script)?, label));
        [(0, names::PARTY_CLIPS[0])].into_iter().chain(names::SCRIPTS.into_iter().filter_map(started)).collect()
    }
}

/// An attack file's clips, or why none is of use.
fn attack_clips(pack: &raw::Pack, joints: usize) -> Result<&Clips, String> {
    let clips = pack.clips().ok_or("the attack file has no at0 entry")?;
    match clips.foreign_joints(joints) {
        Some(count) => Err(format!("they move {count} joints, but the model has {joints}")),
        None => Ok(clips),
    }
}

fn slots(clips: Option<&Clips>) -> impl Iterator<Item = (usize, &Clips)> {
    clips.into_iter().flat_map(|clips| (0..clips.len()).map(move |slot| (slot, clips)))
}

/// A key on every frame, and as many between as the widest step of any joint needs.
fn keys(clip: &raw::Clip, looping: bool) -> Vec<Key> {
    let mut widest = vec![0; clip.frames];
    for angles in clip.channels.iter().step_by(2).filter(|angles| angles.len() > 1) {
        for (frame, widest) in widest.iter_mut().enumerate().take(clip.frames - usize::from(!looping)) {
            let (from, to) = (angles[frame], angles[(frame + 1) % clip.frames]);
            *widest = (0..3).map(|axis| arc(from[axis], to[axis]).abs()).fold(*widest, i32::max);
        }
    }
    let keys_of = |(frame, widest): (usize, i32)| {
        let steps = (widest - 1).max(0) / WIDEST_STEP + 1;
        (0..steps).map(move |step| Key { frame, step, steps })
    };
    widest.into_iter().enumerate().flat_map(keys_of).collect()
}

/// How far the game turns between two angles. It takes the short way round only beyond three quarters of a turn.
fn arc(from: i16, to: i16) -> i32 {
    let (from, to) = (i32::from(from), i32::from(to));
    let arc = if (to - from).abs() >= TURN { to % TURN - from % TURN } else { to - from };
    if arc.abs() > TURN * 3 / 4 { arc - TURN * arc.signum() } else { arc }
}

fn decode(name: String, clip: &raw::Clip, keys: &[Key], looping: bool, joints: &[JointRecord]) -> Clip {
    let slide = |from: i16, to: i16| i32::from(to) - i32::from(from);
    let track = |(joint, [angles, offsets]): (&JointRecord, &[Vec<[i16; 3]>; 2])| Track {
        rotations: sample(angles, keys, arc).map(|by| space::rotation(space::sum(joint.angles, by))).collect(),
        translations: sample(offsets, keys, slide).map(|by| space::metres(space::sum(joint.translation, by))).collect(),
    };
    let motion = Motion::Joints(joints.iter().zip(clip.channels.as_chunks().0).map(track).collect());
    let ticks = keys.iter().map(|key| key.frame as f32 + key.step as f32 / key.steps as f32).collect();
    Clip { ticks, looping, ..Clip::new(name, FPS, 0, motion) }
}

/// A channel's value at each key, or its one value.
fn sample(values: &[[i16; 3]], keys: &[Key], change: impl Fn(i16, i16) -> i32) -> impl Iterator<Item = [i32; 3]> {
    keys[..if values.len() > 1 { keys.len() } else { 1 }].iter().map(move |&Key { frame, step, steps }| {
        let from = values[frame];
        if step == 0 {
            return from.map(i32::from);
        }
        let to = values[(frame + 1) % values.len()];
        [0, 1, 2].map(|axis| i32::from(from[axis]) + change(from[axis], to[axis]) * step / steps)
    })
}
