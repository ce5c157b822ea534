//! Animation, of joints or of whole frames of vertices.

use glam::{Quat, Vec3};

use super::{Extras, Transform};

/// One animation.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Clip {
    /// Unique in the model: the game's own key, then a label where one is known.
    pub(crate) name: String,
    /// Game frames a second.
    pub(crate) fps: f32,
    /// When each key falls, in game frames: rising, from 0. Keys on whole frames are the ones that the game stores;
    /// any between them are there to steer interpolation.
    pub(crate) ticks: Vec<f32>,
    /// The last key runs on into the first, one game frame later.
    pub(crate) looping: bool,
    pub(crate) motion: Motion,
    pub(crate) extras: Extras,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Motion {
    /// A track for every joint.
    Joints(Vec<Track>),
    /// An entry for every key.
    Shapes(Vec<ShapeKey>),
}

/// A joint's joint-to-parent transform over time. Each list has a value for every key, or one for the whole clip.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Track {
    pub translations: Vec<Vec3>,
    pub rotations: Vec<Quat>,
}

/// One distinct frame of vertex animation.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Shape {
    /// Unique in the model.
    pub name: String,
    /// Where each of the mesh's points is.
    pub positions: Vec<Vec3>,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct ShapeKey {
    pub shape: usize,
    /// Points that no face uses, to which scripts attach things.
    pub markers: Vec<Vec3>,
    /// Collision boxes, as lowest and highest corner.
    pub boxes: Vec<[Vec3; 2]>,
}

/// A moment between two keys.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Between {
    pub from: usize,
    pub to: usize,
    pub fraction: f32,
}

impl Clip {
    /// The game's own key for the clip, then a label where one is known: `00_idle`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// How many frames the game stores.
    pub fn frames(&self) -> usize {
        self.frame_keys().count()
    }

    /// Game frames a second. Crash stores only every other game frame of most clips.
    pub fn fps(&self) -> f32 {
        self.fps
    }

    /// The length in seconds, including a looping clip's step back to its start.
    pub fn duration(&self) -> f32 {
        self.last_tick() / self.fps
    }

    /// When a stored frame is shown, in seconds; `None` past the last.
    pub fn frame_time(&self, frame: usize) -> Option<f32> {
        self.frame_keys().nth(frame).map(|key| self.ticks[key] / self.fps)
    }

    /// A clip that plays once, with a key on each of `frames` game frames.
    pub(crate) fn new(name: String, fps: f32, frames: usize, motion: Motion) -> Self {
        let ticks = (0..frames).map(|frame| frame as f32).collect();
        Self { name, fps, ticks, looping: false, motion, extras: Extras::new() }
    }

    /// The keys that are stored frames.
    pub(crate) fn frame_keys(&self) -> impl Iterator<Item = usize> {
        (0..self.ticks.len()).filter(|&key| self.ticks[key] == self.ticks[key] as u32 as f32)
    }

    /// Whether the clip ends with a step from its last key back to its first.
    pub(crate) fn closes(&self) -> bool {
        self.looping && self.ticks.len() > 1
    }

    pub(crate) fn last_tick(&self) -> f32 {
        let last = self.ticks.last().copied().unwrap_or(0.0);
        if self.closes() { last.floor() + 1.0 } else { last }
    }

    /// Holds the first key before the start, and the end after it.
    pub(crate) fn between(&self, tick: f32) -> Between {
        let from = self.ticks.partition_point(|&key| key <= tick).saturating_sub(1);
        let (to, end) = match self.ticks.get(from + 1) {
            Some(&next) => (from + 1, next),
            None if self.closes() => (0, self.last_tick()),
            None => return Between { from, to: from, fraction: 0.0 },
        };
        Between { from, to, fraction: ((tick - self.ticks[from]) / (end - self.ticks[from])).clamp(0.0, 1.0) }
    }
}

impl Track {
    /// A joint that stays at `transform`.
    pub fn still(transform: Transform) -> Self {
        Self { translations: vec![transform.translation], rotations: vec![transform.rotation] }
    }

    pub fn key(&self, key: usize) -> Transform {
        Transform {
            translation: self.translations[key.min(self.translations.len() - 1)],
            rotation: self.rotations[key.min(self.rotations.len() - 1)],
        }
    }

    pub fn sample(&self, Between { from, to, fraction }: Between) -> Transform {
        let (from, to) = (self.key(from), self.key(to));
        Transform {
            translation: from.translation.lerp(to.translation, fraction),
            rotation: from.rotation.slerp(to.rotation, fraction),
        }
    }
}
