//! Clips. Key times are shared between clips, and a channel that does not change gets one key.

use glam::{Quat, Vec3};
use rustc_hash::FxHashMap;

use super::buffer::{Buffer, Usage};
use super::schema::{Animation, Channel, ClipExtras};
use crate::model::{Clip, Model, Motion, ShapeKey, Track};

pub(super) struct Animator<'a> {
    buffer: &'a mut Buffer,
    /// The shapes in the file, rising: a shape's place here is its morph target.
    shapes: &'a [usize],
    /// The node that has the morph targets. A joint's node has the joint's own index.
    morphed_node: usize,
    /// Whether any of the model's clips moves each joint from its place. If none does, nothing can leak from one
    /// clip into the next, and its translation needs no channel.
    slides: Vec<bool>,
    times: Vec<(Vec<f32>, usize)>,
    constants: FxHashMap<[u32; 5], usize>,
}

impl<'a> Animator<'a> {
    pub fn new(model: &Model, buffer: &'a mut Buffer, shapes: &'a [usize], morphed_node: usize) -> Self {
        let mut slides = vec![false; model.joints.len()];
        for clip in &model.clips {
            let Motion::Joints(tracks) = &clip.motion else { continue };
            for ((slides, track), joint) in slides.iter_mut().zip(tracks).zip(&model.joints) {
                *slides = *slides || track.translations.iter().any(|&place| place != joint.rest.translation);
            }
        }
        Self { buffer, shapes, morphed_node, slides, times: Vec::new(), constants: FxHashMap::default() }
    }

    pub fn animation<'c>(&mut self, clip: &'c Clip) -> Animation<'c> {
        let extras = ClipExtras {
            fps: clip.fps,
            frames: clip.frames(),
            looping: clip.looping,
            boxes: per_key(clip, |key| key.boxes.iter().map(|corners| corners.map(tidy)).collect()),
            markers: per_key(clip, |key| key.markers.iter().copied().map(tidy).collect()),
            of_game: &clip.extras,
        };
        let mut animation = Animation { name: &clip.name, channels: Vec::with_capacity(self.slides.len() + 4), extras };
        let closing = clip.closes().then(|| clip.last_tick());
        let times: Vec<f32> = clip.ticks.iter().copied().chain(closing).map(|tick| seconds(tick, clip.fps)).collect();
        let keys = times.len();
        let input = self.times(times);
        match &clip.motion {
            Motion::Joints(tracks) => self.joints(tracks, input, keys, &mut animation),
            Motion::Shapes(frames) => {
                let target =
                    |key: usize| self.shapes.partition_point(|&shape| shape < frames[key % frames.len()].shape);
                let ones: Vec<u32> = (0..keys).map(|key| (key * self.shapes.len() + target(key)) as u32).collect();
                let output = self.buffer.one_hot(keys * self.shapes.len(), &ones);
                animation.channels.push(Channel { node: self.morphed_node, path: "weights", input, output });
            }
        }
        animation
    }

    /// `keys` may be one more than the tracks hold: the closing key, which repeats the first.
    fn joints(&mut self, tracks: &[Track], input: usize, keys: usize, animation: &mut Animation) {
        let start = self.times(vec![0.0]);
        // Players take a clip's length from its keys, so one channel must run to the end even if nothing moves.
        let motionless = tracks.iter().all(|track| is_constant(&track.rotations) && is_constant(&track.translations));
        for (joint, Track { translations, rotations }) in tracks.iter().enumerate() {
            if self.slides[joint] {
                let (input, output) = if is_constant(translations) {
                    (start, self.constant(translations[0].to_array()))
                } else {
                    let places = (0..keys).map(|key| translations.get(key).unwrap_or(&translations[0]).to_array());
                    (input, self.buffer.accessor(Usage::Other, places))
                };
                animation.channels.push(Channel { node: joint, path: "translation", input, output });
            }
            let (input, output) = if is_constant(rotations) && !(motionless && joint == 0) {
                (start, self.constant(rotations[0].to_array()))
            } else {
                (input, self.buffer.accessor(Usage::Other, continuous(rotations, keys)))
            };
            animation.channels.push(Channel { node: joint, path: "rotation", input, output });
        }
    }

    fn times(&mut self, times: Vec<f32>) -> usize {
        self.times.iter().find(|(known, _)| *known == times).map(|&(_, accessor)| accessor).unwrap_or_else(|| {
            let accessor = self.buffer.times(&times);
            self.times.push((times, accessor));
            accessor
        })
    }

    fn constant<const N: usize>(&mut self, value: [f32; N]) -> usize {
        let key = std::array::from_fn(|i| value.get(i).map_or(N as u32, |component| component.to_bits()));
        *self.constants.entry(key).or_insert_with(|| self.buffer.accessor(Usage::Other, [value].into_iter()))
    }
}

/// Blender multiplies a key's time by the rate and rounds the last frame down, so a time must not fall short.
fn seconds(tick: f32, fps: f32) -> f32 {
    let time = tick / fps;
    if time * fps < tick { time.next_up() } else { time }
}

fn is_constant<T: PartialEq>(values: &[T]) -> bool {
    values.iter().all(|value| *value == values[0])
}

/// Each rotation in the same hemisphere as the one before, since curve editors interpolate the components.
fn continuous(rotations: &[Quat], keys: usize) -> impl ExactSizeIterator<Item = [f32; 4]> {
    let mut previous = rotations[0];
    (0..keys).map(move |key| {
        let rotation = *rotations.get(key).unwrap_or(&rotations[0]);
        previous = if rotation.dot(previous) < 0.0 { -rotation } else { rotation };
        previous.to_array()
    })
}

/// A list for each key, or nothing at all if every list would be empty.
fn per_key<T>(clip: &Clip, list: impl Fn(&ShapeKey) -> Vec<T>) -> Vec<Vec<T>> {
    let Motion::Shapes(keys) = &clip.motion else { return Vec::new() };
    let lists: Vec<Vec<T>> = keys.iter().map(list).collect();
    if lists.iter().all(Vec::is_empty) { Vec::new() } else { lists }
}

/// To a tenth of a millimetre, which halves the JSON.
pub(super) fn tidy(position: Vec3) -> [f32; 3] {
    ((position * 1e4).round() / 1e4).to_array()
}
