//! The file's animations as the model's clips.
//!
//! Another program may have sampled a clip at other moments than the game's frames, and sampling that again would
//! blur it. So a track is first tested at the *file's* keys: if they all lie on the original's curve, it is untouched.

use glam::{Quat, Vec3};

use super::rig::Rig;
use super::shapes::{Mixer, SAME_WEIGHT};
use super::timing::{self, Take};
use super::{Fitting, Notes, listed, unnumbered};
use crate::error::Result;
use crate::limits;
use crate::model::{Clip, Model, Motion, ShapeKey, Track};

/// Half of the finest step in any of the games, a 4096th of a turn, in radians.
const SAME_ANGLE: f32 = std::f32::consts::PI / 4096.0;

struct Director<'a> {
    fitting: &'a Fitting<'a>,
    rig: &'a Rig<'a>,
    mixer: &'a Mixer<'a>,
}

pub(super) fn retime(fitting: &Fitting, rig: &Rig, mixer: &Mixer, edited: &mut Model, notes: &mut Notes) -> Result<()> {
    let director = Director { fitting, rig, mixer };
    let mut takes = takes(fitting, notes);
    let keys = |take: &Take| {
        (take.animation.key_times().len() + take.clip.ticks.len()).saturating_add(take.last_tick() as usize)
    };
    let keys = takes.iter().map(keys).fold(0, usize::saturating_add);
    limits::GLTF_KEYS.check(keys.saturating_mul(fitting.scene.nodes.len() + mixer.keys.len() / 16))?;
    if let Some(rate) = director.export_rate(&takes) {
        takes.iter_mut().filter(|take| take.animation.fps.is_none()).for_each(|take| take.rate = rate);
        notes
            .warnings
            .push(format!("the clips run at {rate} frames a second, as after --fps; the game keeps its own speed"));
    }
    let (mut stretched, mut blurred) = (Vec::new(), Vec::new());
    for take in &takes {
        let Some(clip) = director.clip(take, edited, notes)? else { continue };
        if !take.keeps_length() && !fitting.abilities.clip_lengths {
            stretched.push(take.clip.name());
        } else if clip != *take.clip && take.misses_frames() {
            blurred.push(take.clip.name());
        }
        edited.clips[take.index] = clip;
    }
    let remarks = [
        (stretched, "a clip's length cannot change in this game, so these were stretched to their old length"),
        (blurred, "the scene's frame rate is not the game's, so the changed bones of these clips are a little blurred"),
    ];
    let said = remarks.into_iter().filter(|(names, _)| !names.is_empty());
    notes.warnings.extend(said.map(|(names, remark)| format!("{remark}: {}", listed(names))));
    Ok(())
}

/// Each clip's take. An animation with the clip's very name comes before one with a decorated name.
fn takes<'a>(fitting: &Fitting<'a>, notes: &mut Notes) -> Vec<Take<'a>> {
    let &Fitting { scene, original, .. } = fitting;
    let sampling = timing::sampling(&scene.animations);
    let named = |name: &str| original.clips.iter().position(|clip| clip.name == name);
    // Older versions of Blender add the armature's name, before or after.
    let decorated = |name: &str| {
        let name = unnumbered(name.rsplit('|').next().unwrap_or(name));
        let is_node = |rest: &str| scene.nodes.iter().any(|node| node.name == rest);
        let stems =
            name.match_indices('_').take(16).filter(|&(at, _)| is_node(&name[at + 1..])).map(|(at, _)| &name[..at]);
        std::iter::once(name).chain(stems).find_map(named)
    };
    let mut animations: Vec<_> =
        scene.animations.iter().filter_map(|animation| Some((animation, animation.span()?))).collect();
    animations.sort_by_cached_key(|(animation, _)| named(&animation.name).is_none());
    let (mut takes, mut unknown): (Vec<Take>, _) = (Vec::new(), Vec::new());
    for (animation, span) in animations {
        match named(&animation.name).or_else(|| decorated(&animation.name)) {
            Some(index) if takes.iter().all(|take| take.index != index) => {
                let clip = &original.clips[index];
                takes.push(Take { index, clip, animation, span, rate: animation.fps.unwrap_or(clip.fps), sampling });
            }
            _ => unknown.push(animation.name.as_str()),
        }
    }
    if !unknown.is_empty() {
        let names = listed(unknown);
        notes.warnings.push(format!(
            "a clip cannot be added, so these are left out (give one the name of the clip that it replaces): {names}"
        ));
    }
    takes
}

impl Director<'_> {
    /// The rate that the file was exported with, if that is not the game's and the file no longer says so: one at
    /// which most clips have their old length, and the longest ones mostly their old motion.
    fn export_rate(&self, takes: &[Take]) -> Option<f32> {
        let mut takes: Vec<&Take> =
            takes.iter().filter(|take| take.animation.fps.is_none() && take.clip.last_tick() > 0.0).collect();
        let fits = |rate: Option<f32>, takes: &[&Take]| {
            2 * takes.iter().filter(|take| Take { rate: rate.unwrap_or(take.rate), ..***take }.keeps_length()).count()
                > takes.len()
        };
        takes.sort_by(|a, b| b.clip.last_tick().total_cmp(&a.clip.last_tick()));
        let rates = takes.iter().take(3).flat_map(|take| take.likely_rates()).filter(|_| !fits(None, &takes));
        rates.filter(|&rate| fits(Some(rate), &takes)).find(|&rate| {
            takes.iter().take(3).any(|take| {
                let untouched = self.untouched(&Take { rate, ..**take });
                let moving = untouched.iter().enumerate().filter(|&(track, _)| moves(take.clip, track));
                2 * moving.clone().filter(|(_, untouched)| **untouched).count() > moving.count()
            })
        })
    }

    /// For each track, whether all of the file's keys lie on the original's curve. Shapes count as one track.
    fn untouched(&self, take: &Take) -> Vec<bool> {
        let mut untouched = vec![take.keeps_length() && take.is_dense(); self.fitting.original.joints.len().max(1)];
        for &seconds in take.animation.key_times() {
            if !untouched.contains(&true) {
                break;
            }
            let moment = take.clip.between(take.tick(seconds));
            match &take.clip.motion {
                Motion::Joints(tracks) => {
                    let Ok(pose) = self.rig.pose(take.animation, seconds) else { return vec![false; tracks.len()] };
                    for ((untouched, track), now) in untouched.iter_mut().zip(tracks).zip(pose) {
                        let before = track.sample(moment);
                        // Blender blends the components of two rotations, rather than their angle.
                        let blended =
                            track.key(moment.from).rotation.lerp(track.key(moment.to).rotation, moment.fraction);
                        *untouched &= self.same_place(now.translation, before.translation)
                            && (same_turn(now.rotation, before.rotation) || same_turn(now.rotation, blended));
                    }
                }
                Motion::Shapes(keys) => {
                    let weights = self.mixer.weights(self.fitting.scene, take.animation, seconds).unwrap_or_default();
                    let shares =
                        [(keys[moment.from].shape, 1.0 - moment.fraction), (keys[moment.to].shape, moment.fraction)];
                    let share = |key: usize| {
                        shares
                            .iter()
                            .filter(|share| Some(share.0) == self.mixer.keys[key].shape)
                            .map(|share| share.1)
                            .sum::<f32>()
                    };
                    let total: f32 = weights.iter().map(|(_, weight)| weight).sum();
                    untouched[0] &= (total - 1.0).abs() < SAME_WEIGHT
                        && weights.iter().all(|&(key, weight)| (weight - share(key)).abs() < SAME_WEIGHT);
                }
            }
        }
        untouched
    }

    /// The clip as the take has it, or `None` if it is to stay as it is.
    fn clip(&self, take: &Take, edited: &mut Model, notes: &mut Notes) -> Result<Option<Clip>> {
        let untouched = self.untouched(take);
        if !untouched.contains(&false) {
            return Ok(None);
        }
        let stored: Vec<usize> = take.clip.frame_keys().collect();
        let mut ticks: Vec<f32> = stored.iter().map(|&key| take.clip.ticks[key]).collect();
        let mut pace = 1.0;
        if !take.keeps_length() && self.fitting.abilities.clip_lengths {
            let frames = (take.last_tick().round() as usize).saturating_add(usize::from(!take.clip.looping)).max(1);
            limits::JOINT_KEYS.check(frames.saturating_mul(untouched.len()))?;
            ticks = (0..frames).map(|frame| frame as f32).collect();
        } else if !take.keeps_length() {
            pace = take.last_tick() / take.clip.last_tick().max(1.0);
        }
        let times = ticks.iter().map(|tick| take.seconds(tick * pace));
        let former = |frame: usize| stored[frame.min(stored.len() - 1)];
        let (motion, is_same) = match &take.clip.motion {
            Motion::Joints(before) => {
                let poses = match times
                    .map(|seconds| self.rig.pose(take.animation, seconds))
                    .collect::<Result<Vec<_>, _>>()
                {
                    Ok(poses) => poses,
                    Err(joint) => {
                        let (clip, joint) = (take.clip.name(), self.fitting.original.joints[joint].name());
                        notes.problems.push(format!("The clip {clip} scales {joint}, and the game cannot scale a bone. Clear the scale keys, and resize the vertices in Edit Mode."));
                        return Ok(None);
                    }
                };
                let track = |(joint, before): (usize, &Track)| {
                    let keys = poses.iter().enumerate().map(|(frame, pose)| (before.key(former(frame)), pose[joint]));
                    let keys =
                        keys.map(|(before, now)| if untouched[joint] { (before, before) } else { (before, now) });
                    let places = keys.clone().map(|(before, now)| (before.translation, now.translation));
                    let turns = keys.map(|(before, now)| (before.rotation, now.rotation));
                    Track {
                        translations: settle(places, &before.translations, |a, b| self.same_place(a, b)),
                        rotations: settle(turns, &before.rotations, same_turn),
                    }
                };
                let tracks: Vec<Track> = before.iter().enumerate().map(track).collect();
                let is_same =
                    |frame| tracks.iter().zip(before).all(|(now, before)| now.key(frame) == before.key(former(frame)));
                let is_same = (0..ticks.len()).all(is_same);
                (Motion::Joints(tracks), is_same)
            }
            Motion::Shapes(before) => {
                let mut keys = Vec::new();
                for (frame, seconds) in times.enumerate() {
                    let Some(weights) = self.mixer.weights(self.fitting.scene, take.animation, seconds) else {
                        return Ok(None);
                    };
                    keys.push(ShapeKey { shape: self.mixer.frame(&weights, edited)?, ..before[former(frame)].clone() });
                }
                let is_same = keys.iter().enumerate().all(|(frame, key)| *key == before[former(frame)]);
                (Motion::Shapes(keys), is_same)
            }
        };
        Ok(Some(if is_same && ticks.len() == stored.len() {
            take.clip.clone()
        } else {
            Clip { ticks, motion, ..take.clip.clone() }
        }))
    }

    fn same_place(&self, a: Vec3, b: Vec3) -> bool {
        // A joint far from the origin, as in a leap, is held less exactly.
        a.distance(b) < self.fitting.slack().max(20.0 * self.fitting.noise).max(2e-5 * b.length())
    }
}

/// For each frame, its value before or else the one now. A list that had one value for all frames keeps that if it can.
fn settle<T: Copy + PartialEq>(
    values: impl Iterator<Item = (T, T)>,
    before: &[T],
    same: impl Fn(T, T) -> bool,
) -> Vec<T> {
    let values: Vec<T> = values.map(|(before, now)| if same(now, before) { before } else { now }).collect();
    if matches!(before, [only] if values.iter().all(|value| value == only)) { before.to_vec() } else { values }
}

fn same_turn(a: Quat, b: Quat) -> bool {
    2.0 * (a - b).length().min((a + b).length()) < SAME_ANGLE
}

fn moves(clip: &Clip, track: usize) -> bool {
    let Motion::Joints(tracks) = &clip.motion else { return true };
    let Track { translations, rotations } = &tracks[track];
    translations.iter().any(|&at| at != translations[0]) || rotations.iter().any(|&turn| turn != rotations[0])
}
