//! The Remaster stores a model's vertices multiplied by a number that is in the program, not in the file.

use super::UNITS_PER_METRE;
use crate::games::ff8::names;
use crate::games::ff8::raw::Geometry;

/// Shorter bones only place their children.
const SHORTEST_LIMB: u16 = 8;
const FEWEST_LIMBS: usize = 3;
/// A mesh with no id counts as enlarged if it overshoots its bones this many times, and reaches this far.
const OVERSHOOT: f32 = 4.0;
const FAR: f32 = 1000.0;
/// The size that a prop with no long bone is taken to have.
const SMALLEST_SPAN: f32 = 100.0;

/// What the place where a file was found says about it. Of several copies, the later in this order decides.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Edition {
    Unknown,
    Remaster,
    Original,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Divisor {
    pub value: u16,
    is_estimate: bool,
}

impl Divisor {
    pub const NONE: Self = Self { value: 1, is_estimate: false };

    pub fn choose(key: &str, edition: Edition, geometry: &Geometry) -> Self {
        if edition == Edition::Original {
            return Self::NONE;
        }
        let coordinates = geometry.vertices.iter().flat_map(|vertex| vertex.position);
        let farthest = f32::from(coordinates.map(i16::unsigned_abs).max().unwrap_or(0));
        let reach = limb_reach(geometry);
        let Some(value) = names::remaster_divisor(key) else {
            let estimate = reach.filter(|&reach| reach >= OVERSHOOT && farthest > FAR);
            return estimate.map_or(Self::NONE, |reach| Self { value: reach.round() as u16, is_estimate: true });
        };
        let span = geometry.bones.iter().map(|bone| f32::from(bone.length).abs()).fold(SMALLEST_SPAN, f32::max);
        let is_enlarged = match edition {
            // A leftover field may still hold the old mesh.
            Edition::Remaster => reach.is_none_or(|reach| reach > 2.0),
            // Nearer to the divisor than to 1, as ratios go.
            _ => reach.unwrap_or(farthest / span) > f32::from(value).sqrt(),
        };
        if is_enlarged { Self { value, is_estimate: false } } else { Self::NONE }
    }

    pub fn is_remaster(self) -> bool {
        self.value > 1
    }

    /// How many steps of a stored vertex make a metre.
    pub fn steps_per_metre(self) -> f32 {
        UNITS_PER_METRE * f32::from(self.value)
    }

    pub fn warning(self) -> Option<String> {
        self.is_estimate.then(|| {
            format!(
                "its vertices are enlarged like the Remaster's, and were divided by an estimate, {}; \
                 give the file its own name, such as d000.mch, for the exact number",
                self.value
            )
        })
    }
}

/// How far a typical limb's vertices run along its bone, as a multiple of the bone's length: about the divisor.
pub(crate) fn limb_reach(geometry: &Geometry) -> Option<f32> {
    let mut reaches = vec![0.0; geometry.bones.len()];
    for point in geometry.drawing().ok()?.points {
        let length = geometry.bones[point.bone].length;
        if length.unsigned_abs() >= SHORTEST_LIMB {
            let reach = f32::from(geometry.vertices[point.vertex].position[2]) / f32::from(length);
            reaches[point.bone] = reach.max(reaches[point.bone]);
        }
    }
    reaches.retain(|&reach| reach > 0.0);
    reaches.sort_by(f32::total_cmp);
    (reaches.len() >= FEWEST_LIMBS).then(|| reaches[reaches.len() / 2])
}
