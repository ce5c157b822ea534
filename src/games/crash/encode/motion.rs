//! Edited shapes as frames of bytes.
//!
//! A frame reaches 255 steps from its origin on each axis. If it cannot hold a shape its origin moves by whole steps,
//! which costs nothing; failing that the model's scale grows, which rounds every frame of every clip anew.

use glam::Vec3;

use crate::games::Rewrite;
use crate::games::crash::UNITS_PER_METRE;
use crate::games::crash::decode::{place, unit};
use crate::games::crash::raw::{Clip, Code, Frame, Geometry, Title};

/// The steps that a new scale gives the widest frame, leaving one for rounding.
const SPAN: f32 = 254.0;
/// How far from zero a new scale lets a position be, in an origin's units, so that any origin fits 16 bits.
const REACH: f32 = 24_000.0;

/// A clip, and where the mesh's points are to be in each of its frames.
pub struct Posed<'a> {
    pub clip: &'a Clip,
    pub shapes: Vec<&'a [Vec3]>,
}

/// A frame's markers and then its positions, in metres.
struct Target<'a> {
    old: &'a Frame,
    title: Title,
    points: Vec<Vec3>,
}

/// The clips with their new positions, of which `order` gives the point for each. Updates the scale and the codes of
/// `geometry` only where they cannot hold them.
pub fn encode_frames(geometry: &mut Geometry, posed: &[Posed], order: &[u32], rewrite: &mut Rewrite) -> Vec<Clip> {
    let old_unit = unit(geometry);
    let mut targets = Vec::new();
    for Posed { clip, shapes } in posed {
        targets.extend(clip.frames.iter().zip(shapes).map(|(old, shape)| {
            let mut points = place(&old.markers, old, clip.title, old_unit);
            points.extend(order.iter().map(|&point| shape[point as usize]));
            Target { old, title: clip.title, points }
        }));
    }
    for axis in 0..3 {
        if targets.iter().any(|target| target.origin(axis, old_unit[axis]).is_none()) {
            let needed = targets.iter().map(|target| target.least_unit(axis)).fold(0.0, f32::max);
            geometry.header.scale[axis] = ((needed * 4096.0 * UNITS_PER_METRE).ceil() as i32).max(1);
            let step = 1000.0 * unit(geometry)[axis] * targets[0].title.step() as f32;
            rewrite.warnings.push(format!(
                "The model has outgrown its grid along {}, so every clip is rounded to steps of {step:.1} mm",
                ["X", "Y (up)", "Z"][axis]
            ));
        }
    }
    let new_unit = unit(geometry);
    let mut frames: Vec<Frame> = targets.iter().map(|target| target.frame(new_unit)).collect();
    let positions = || frames.iter().map(|frame| frame.positions.as_slice());
    if geometry.codes().is_some_and(|codes| !positions().all(|frame| Code::cover(codes, frame))) {
        geometry.codes = Some(Code::fit(order.len(), positions()));
        frames.iter_mut().for_each(|frame| frame.padding = None);
    }
    let mut frames = frames.into_iter();
    let clip = |Posed { clip, .. }: &Posed| Clip {
        envelope: clip.envelope.clone(),
        title: clip.title,
        frames: frames.by_ref().take(clip.frames.len()).collect(),
    };
    posed.iter().map(clip).collect()
}

impl Target<'_> {
    fn range(&self, axis: usize) -> [f32; 2] {
        self.points
            .iter()
            .fold([f32::MAX, f32::MIN], |[low, high], point| [low.min(point[axis]), high.max(point[axis])])
    }

    /// How many steps a coordinate is from the old origin.
    fn steps(&self, metres: f32, axis: usize, unit: f32) -> f32 {
        ((metres / unit - f32::from(self.old.origin[axis])) / self.title.step() as f32).round()
    }

    /// The origin nearest to the old one from which every point can be reached.
    fn origin(&self, axis: usize, unit: f32) -> Option<i16> {
        let [a, b] = self.range(axis).map(|metres| self.steps(metres, axis, unit));
        let (low, high) = (a.min(b), a.max(b));
        let shift = (high - 255.0).max(0.0).min(low);
        let origin = f32::from(self.old.origin[axis]) + shift * self.title.step() as f32;
        (high - low <= 255.0).then(|| i16::try_from(origin as i32).ok())?
    }

    fn least_unit(&self, axis: usize) -> f32 {
        let [low, high] = self.range(axis);
        ((high - low) / (SPAN * self.title.step() as f32)).max(low.abs().max(high.abs()) / REACH)
    }

    fn frame(&self, unit: Vec3) -> Frame {
        let old = self.old;
        let origin = [0, 1, 2].map(|axis| self.origin(axis, unit[axis]).unwrap_or(old.origin[axis]));
        let shift = |axis: usize| (i32::from(origin[axis]) - i32::from(old.origin[axis])) / self.title.step();
        let byte = |point: &Vec3, axis: usize| (self.steps(point[axis], axis, unit[axis]) - shift(axis) as f32) as u8;
        let mut markers: Vec<[u8; 3]> =
            self.points.iter().map(|point| [0, 1, 2].map(|axis| byte(point, axis))).collect();
        let positions = markers.split_off(old.markers.len());
        Frame {
            origin,
            at_06: if self.title == Title::Two { origin[2] >> 15 } else { old.at_06 },
            boxes: old.boxes.clone(),
            padding: old.padding.clone().filter(|_| positions.len() == old.positions.len()),
            gap: old.gap.clone(),
            markers,
            positions,
            ..*old
        }
    }
}
