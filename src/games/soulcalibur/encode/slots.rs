//! Turns points and normals into the terms that bones hold, and numbers their slots as the game needs.

use glam::Vec3;

use crate::games::soulcalibur::decode::slots::{Share, stored_weight};
use crate::games::soulcalibur::raw::{Body, Term};
use crate::model::{Point, Transform, Weights};

/// Terms are floats, but new ones are rounded to these steps to the unit. Their low bytes are then zero and mirrored
/// vertices alike, so they pack far better: on a disc, a model has little room to grow.
pub(crate) const VERTEX_STEPS: f32 = 32768.0;
pub(super) const NORMAL_STEPS: f32 = 256.0;
/// The rank of a share that the original lacks: it goes after those that the original has.
const NEW: usize = usize::MAX;

/// Bones with whole percents that add up to 100, by bone. Unused places are last, with 0 percent.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Percents([(u16, u8); Weights::MAX]);

impl Percents {
    /// Rounds the running total, so that no weight is a whole percent off and the sum is exact.
    pub fn of(weights: &Weights) -> Self {
        let mut places = [(0, 0); Weights::MAX];
        let (mut total, mut given) = (0.0, 0);
        for (place, (bone, weight)) in places.iter_mut().zip(weights.iter()) {
            total += weight;
            let due = (total * 100.0).round().min(100.0) as u8;
            *place = (bone as u16, due - given);
            given = due;
        }
        places.sort_by_key(|&(bone, percent)| (percent == 0, bone));
        Self(places)
    }

    pub fn vertex(point: &Point, inverse_bind: &[Transform], old: &[Share]) -> Vec<Share> {
        let mut shares = Self::of(&point.weights).shares(VERTEX_STEPS, |bone| inverse_bind[bone].apply(point.position));
        for share in &mut shares {
            share.rank = old.iter().find(|old| old.bone == share.bone).map_or(NEW, |old| old.rank);
        }
        shares
    }

    /// `outwards` is as long as the normal's gain.
    pub fn normal(self, outwards: Vec3, shine: u8, inverse_bind: &[Transform]) -> Vec<Share> {
        let mut shares = self.shares(NORMAL_STEPS, |bone| inverse_bind[bone].rotation * -outwards);
        shares.iter_mut().for_each(|share| share.term = share.term.with_shine(shine));
        shares
    }

    fn shares(self, steps: f32, in_bone: impl Fn(usize) -> Vec3) -> Vec<Share> {
        let used = self.0.into_iter().take_while(|&(_, percent)| percent > 0);
        let share = |(bone, percent): (u16, u8)| {
            let vector = rounded(in_bone(bone.into()) * (f32::from(percent) / 100.0), steps);
            Share {
                bone: bone.into(),
                rank: NEW,
                term: Term { vector, target: 0, weight: stored_weight(percent.into()) },
            }
        };
        used.map(share).collect()
    }
}

fn rounded(vector: Vec3, steps: f32) -> [f32; 3] {
    // Adding zero turns -0 into 0.
    ((vector * steps).round() / steps + 0.0).to_array()
}

/// The model with its old normals rounded as new ones are. That frees about an eighth of its packed size.
pub(crate) fn with_rounded_normals(mut body: Body) -> Body {
    for normal in body.bones.iter_mut().flat_map(|bone| &mut bone.normals) {
        *normal = Term { vector: rounded(normal.vector.into(), NORMAL_STEPS), ..*normal }.with_shine(normal.shine());
    }
    body
}

/// Slots with their final numbers.
pub(super) struct Numbered {
    /// The slot of each item given.
    pub slots: Vec<u16>,
    pub count: usize,
    /// For each bone, the terms that start a slot and those that add to one.
    pub terms: Vec<[Vec<Term>; 2]>,
}

/// Numbers the items that have shares. A bone's starting terms must have consecutive slots, and come before anything
/// adds to them: so an item belongs to its lowest bone, and slots run in bone order. Old terms keep their order.
pub(super) fn number(items: &[Vec<Share>], bones: usize) -> Numbered {
    let mut order: Vec<usize> = (0..items.len()).filter(|&item| !items[item].is_empty()).collect();
    order.sort_by_key(|&item| items[item][0].bone);
    let mut numbered =
        Numbered { slots: vec![0; items.len()], count: order.len(), terms: vec![Default::default(); bones] };
    let mut added = Vec::new();
    for (slot, item) in order.into_iter().enumerate() {
        let (slot, first) = (slot as u16, items[item][0]);
        numbered.slots[item] = slot;
        numbered.terms[first.bone][0].push(Term { target: slot, ..first.term });
        added.extend(items[item][1..].iter().map(|&share| (share, slot)));
    }
    added.sort_by_key(|(share, _)| share.rank);
    for (share, slot) in added {
        numbered.terms[share.bone][1].push(Term { target: slot | Term::ADDS, ..share.term });
    }
    numbered
}
