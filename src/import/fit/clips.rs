//! The file's animations as the model's clips.
//!
//! Another program may have sampled a clip at other moments than the game's frames, and sampling that again would
//! blur it. So a track is first tested at the *file's* keys: if they all lie on the original's curve, it is untouched.

use std::collections::BTreeMap;

use glam::{Quat, Vec3};

use super::rig::Rig;
use super::shapes::Mixer;
use super::takes::{self, Take};
use super::{Fitting, Notes, listed};
use crate::error::Result;
use crate::limits;
use crate::model::{Between, Clip, Model, Motion, ShapeKey, Track, Transform};

/// Half of the finest step in any of the games, a 4096th of a turn, in radians.
const SAME_ANGLE: f32 = std::f32::consts::PI / 4096.0;

struct Director<'a> {
    fitting: &'a Fitting<'a>,
    rig: &'a Rig<'a>,
    mixer: &'a Mixer<'a>,
}

pub(super) fn retime(fitting: &Fitting, rig: &Rig, mixer: &Mixer, edited: &mut Model, notes: &mut Notes) -> Result<()> {
    let director = Director { fitting, rig, mixer };
    let mut takes = takes::find(fitting, notes);
    let keys = |take: &Take| {
        (take.animation.key_times().len() + take.clip.ticks.len()).saturating_add(take.last_tick() as usize)
    };
    let keys = takes.iter().map(keys).fold(0, usize::saturating_add);
    limits::JOINT_KEYS.check(keys.saturating_mul(fitting.original.joints.len()) / 2)?;
    limits::GLTF_KEYS.check(keys.saturating_mul(fitting.scene.nodes.len() + mixer.keys.len() / 16))?;
    if let Some(rate) = director.export_rate(&takes) {
        takes.iter_mut().filter(|take| take.animation.fps.is_none()).for_each(|take| take.rate = rate);
        notes
            .warnings
            .push(format!("the clips run at {rate} frames a second, as after --fps; the game keeps its own speed"));
    }
    let (mut stretched, mut blurred) = (Vec::new(), Vec::new());
    let mut scaled: BTreeMap<usize, Vec<&str>> = BTreeMap::new();
    for take in &takes {
        let (ticks, times) = frames(take, fitting.abilities.clip_lengths)?;
        let motion = match &take.clip.motion {
            Motion::Joints(tracks) => director.tracks(take, tracks, &times).unwrap_or_else(|joint| {
                scaled.entry(joint).or_default().push(take.clip.name());
                None
            }),
            Motion::Shapes(keys) => director.shape_keys(take, keys, &times, edited)?,
        };
        let is_stretched = !take.keeps_length() && !fitting.abilities.clip_lengths;
        // A clip that was only slowed down comes back as it was, which the artist must hear of too.
        if is_stretched && (motion.is_some() || take.clip.last_tick() > 0.0) {
            stretched.push(take.clip.name());
        }
        let Some(motion) = motion else { continue };
        if !is_stretched && take.misses_frames() {
            blurred.push(take.clip.name());
        }
        edited.clips[take.index] = Clip { ticks, motion, ..take.clip.clone() };
    }
    notes.problems.extend(scaled.into_iter().map(|(joint, clips)| {
        let (joint, clips) = (fitting.original.joints[joint].name(), listed(clips));
        format!(
            "The game cannot scale a bone, but {joint} is scaled in {clips}. Resize its vertices in Edit Mode instead."
        )
    }));
    let remarks = [
        (stretched, "a clip's length cannot change in this game, so these were stretched to their old length"),
        (blurred, "the scene's frame rate is not the game's, so the changed bones of these clips are a little blurred"),
    ];
    let said = remarks.into_iter().filter(|(names, _)| !names.is_empty());
    notes.warnings.extend(said.map(|(names, remark)| format!("{remark}: {}", listed(names))));
    Ok(())
}

/// The game frames that the clip will store, and when each is in the take.
fn frames(take: &Take, any_length: bool) -> Result<(Vec<f32>, Vec<f32>)> {
    let mut ticks: Vec<f32> = take.clip.frame_keys().map(|key| take.clip.ticks[key]).collect();
    let mut pace = 1.0;
    if !take.keeps_length() && any_length {
        let count = (take.last_tick().round() as usize).saturating_add(usize::from(!take.clip.looping)).max(1);
        ticks = (0..limits::JOINT_KEYS.check(count)?).map(|frame| frame as f32).collect();
    } else if !take.keeps_length() {
        pace = take.last_tick() / take.clip.last_tick().max(1.0);
    }
    let times = ticks.iter().map(|tick| take.seconds(tick * pace)).collect();
    Ok((ticks, times))
}

/// For each of `count` frames, the key of the original that it is set against.
fn former_keys(clip: &Clip, count: usize) -> Vec<usize> {
    let last = clip.frame_keys().last().unwrap_or(0);
    clip.frame_keys().chain(std::iter::repeat(last)).take(count).collect()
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
                        *untouched &= self.is_on(track, moment, now);
                    }
                }
                Motion::Shapes(keys) => {
                    let weights = self.mixer.weights(self.fitting.scene, take.animation, seconds).unwrap_or_default();
                    untouched[0] &= self.mixer.is_between(&weights, keys, moment);
                }
            }
        }
        untouched
    }

    fn is_on(&self, track: &Track, moment: Between, now: Transform) -> bool {
        let before = track.sample(moment);
        // Blender blends the components of two rotations, rather than their angle.
        let blended = track.key(moment.from).rotation.lerp(track.key(moment.to).rotation, moment.fraction);
        self.same_place(now.translation, before.translation)
            && (same_turn(now.rotation, before.rotation) || same_turn(now.rotation, blended))
    }

    /// The take's motion at `times`; `None` if that is the original's; or a joint that it scales.
    fn tracks(&self, take: &Take, before: &[Track], times: &[f32]) -> Result<Option<Motion>, usize> {
        let untouched = self.untouched(take);
        if !untouched.contains(&false) {
            return Ok(None);
        }
        let poses =
            times.iter().map(|&seconds| self.rig.pose(take.animation, seconds)).collect::<Result<Vec<_>, _>>()?;
        let formers = former_keys(take.clip, times.len());
        let track = |(joint, before): (usize, &Track)| {
            let keys = formers.iter().zip(&poses).map(|(&key, pose)| (before.key(key), pose[joint]));
            let keys = keys.map(|(before, now)| (before, if untouched[joint] { before } else { now }));
            let places = keys.clone().map(|(before, now)| (before.translation, now.translation));
            let turns = keys.map(|(before, now)| (before.rotation, now.rotation));
            Track {
                translations: settle(places, &before.translations, |a, b| self.same_place(a, b)),
                rotations: settle(turns, &before.rotations, same_turn),
            }
        };
        let tracks: Vec<Track> = before.iter().enumerate().map(track).collect();
        let is_same = |(frame, &key)| tracks.iter().zip(before).all(|(now, before)| now.key(frame) == before.key(key));
        let is_same = times.len() == take.clip.frames() && formers.iter().enumerate().all(is_same);
        Ok((!is_same).then_some(Motion::Joints(tracks)))
    }

    /// The take's frames at `times`, or `None` if they are the original's. New ones are added to `edited`.
    fn shape_keys(
        &self,
        take: &Take,
        before: &[ShapeKey],
        times: &[f32],
        edited: &mut Model,
    ) -> Result<Option<Motion>> {
        if self.untouched(take)[0] {
            return Ok(None);
        }
        let mut keys = Vec::new();
        for (&seconds, former) in times.iter().zip(former_keys(take.clip, times.len())) {
            let Some(weights) = self.mixer.weights(self.fitting.scene, take.animation, seconds) else {
                return Ok(None);
            };
            keys.push(ShapeKey { shape: self.mixer.frame(&weights, edited)?, ..before[former].clone() });
        }
        let is_same = keys.iter().eq(take.clip.frame_keys().map(|key| &before[key]));
        Ok((!is_same).then_some(Motion::Shapes(keys)))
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
