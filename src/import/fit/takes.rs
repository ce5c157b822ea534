//! Which of the file's animations is which clip, and its seconds as the game's frames.

use super::{Fitting, Notes, listed, unnumbered};
use crate::gltf::read::Animation;
use crate::model::Clip;

/// The longest gap between keys, in seconds, that still comes from sampling every frame of a scene.
const SAMPLING_GAP: f32 = 1.0 / 20.0;

/// One of the file's animations, as a take of one of the model's clips.
#[derive(Clone, Copy)]
pub(super) struct Take<'a> {
    pub index: usize,
    pub clip: &'a Clip,
    pub animation: &'a Animation,
    /// The times of its first and last key.
    pub span: [f32; 2],
    /// Game frames to one of the file's seconds.
    pub rate: f32,
    /// The seconds between the frames of the scene that the file was sampled from.
    pub sampling: f32,
}

/// Each clip's take. An animation with the clip's very name comes before one with a decorated name.
pub(super) fn find<'a>(fitting: &Fitting<'a>, notes: &mut Notes) -> Vec<Take<'a>> {
    let &Fitting { scene, original, .. } = fitting;
    let sampling = sampling(&scene.animations);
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

/// The closest that any animation's keys are on average, which is [`Take::sampling`] if the file was sampled at all.
fn sampling(animations: &[Animation]) -> f32 {
    let gap = |animation: &Animation| match animation.key_times() {
        [first, rest @ .., last] if last > first => Some((last - first) / (rest.len() + 1) as f32),
        _ => None,
    };
    animations.iter().filter_map(gap).fold(SAMPLING_GAP, f32::min)
}

impl Take<'_> {
    pub fn seconds(&self, tick: f32) -> f32 {
        self.span[0] + tick / self.rate
    }

    pub fn tick(&self, seconds: f32) -> f32 {
        (seconds - self.span[0]) * self.rate
    }

    pub fn last_tick(&self) -> f32 {
        self.tick(self.span[1])
    }

    /// Sampling at another rate cuts a clip short by anything less than one of the scene's frames.
    pub fn keeps_length(&self) -> bool {
        let cut = self.clip.last_tick() - self.last_tick();
        -0.5 < cut && cut < (0.98 * self.sampling * self.rate).max(0.5)
    }

    /// Whether the keys are so close that nothing can have changed between them unseen.
    pub fn is_dense(&self) -> bool {
        let times = self.animation.key_times();
        let gap = SAMPLING_GAP.max(1.01 / self.rate);
        times.first() == Some(&self.span[0])
            && times.last() == Some(&self.span[1])
            && times.windows(2).all(|pair| pair[1] - pair[0] <= gap)
    }

    /// Whether the file was sampled at moments that miss the game's frames.
    pub fn misses_frames(&self) -> bool {
        let times = self.animation.key_times();
        let has_key = |tick: f32| {
            times
                .get(times.partition_point(|&t| self.tick(t) < tick - 0.02))
                .is_some_and(|&t| self.tick(t) < tick + 0.02)
        };
        self.is_dense() && self.last_tick() >= 2.0 && !(has_key(1.0) && has_key(2.0))
    }

    /// The rates at which this take would be as long as its clip, whole ones first.
    pub fn likely_rates(&self) -> impl Iterator<Item = f32> + use<> {
        let seconds = self.span[1] - self.span[0];
        let [slowest, exact] = [seconds + self.sampling, seconds].map(|seconds| self.clip.last_tick() / seconds);
        let whole = (slowest.ceil() as u32..=exact.round() as u32).rev().take(40).map(|rate| rate as f32);
        whole.chain([(exact * 2.0).floor() / 2.0, exact]).filter(|rate| rate.is_normal())
    }
}
