//! Vertices and normals, summed from the terms that the bones hold.
//!
//! The game skins by having each bone add `R * vector + weight * t` to a slot, where `vector` is already multiplied by
//! the weight. That is linear blend skinning with the inverse bind matrix folded into the data, so summing the terms
//! in the rest pose gives the bind position, and their weights are the skin's.

use glam::Vec3;

use crate::games::soulcalibur::raw::{Body, Term};
use crate::model::{Point, Transform, Weights};

/// A term, and where it is stored.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Share {
    pub bone: usize,
    /// Its place among the bone's vertices, or its normals.
    pub rank: usize,
    pub term: Term,
}

/// The shares of each slot, in the order that the game applies them.
pub(crate) struct Slots {
    shares: Vec<Share>,
    /// Where each slot's shares start, and the last one's end.
    starts: Vec<usize>,
}

impl Slots {
    pub fn vertices(body: &Body) -> Self {
        Self::gather(body.bones.iter().map(|bone| bone.own.iter().chain(&bone.added)).enumerate())
    }

    /// The game passes over a bone that has no vertices, normals and all.
    pub fn normals(body: &Body) -> Self {
        let bones = body.bones.iter().enumerate().filter(|(_, bone)| bone.has_vertices());
        Self::gather(bones.map(|(index, bone)| (index, bone.normals.iter())))
    }

    fn gather<'a>(bones: impl Iterator<Item = (usize, impl Iterator<Item = &'a Term>)>) -> Self {
        let mut stored = Vec::new();
        for (bone, terms) in bones {
            stored.extend(terms.enumerate().map(|(rank, &term)| Share { bone, rank, term }));
        }
        // A counting sort: `starts` holds each slot's end at first, and its start once the slot is filled.
        let mut starts = vec![0; stored.iter().map(|share| share.term.slot() + 2).max().unwrap_or(1)];
        stored.iter().for_each(|share| starts[share.term.slot()] += 1);
        (1..starts.len()).for_each(|slot| starts[slot] += starts[slot - 1]);
        let mut shares = stored.clone();
        for share in stored.into_iter().rev() {
            let start = &mut starts[share.term.slot()];
            *start -= 1;
            shares[*start] = share;
        }
        Self { shares, starts }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Empty for a slot that nothing fills.
    pub fn get(&self, slot: usize) -> &[Share] {
        if slot < self.len() { &self.shares[self.starts[slot]..self.starts[slot + 1]] } else { &[] }
    }

    pub fn iter(&self) -> impl Iterator<Item = &[Share]> {
        (0..self.len()).map(|slot| self.get(slot))
    }

    /// How many slots are not started by their first term and only added to by the others.
    pub fn disordered(&self) -> usize {
        let sound = |shares: &&[Share]| shares.iter().enumerate().all(|(at, share)| share.term.adds() == (at > 0));
        self.iter().filter(|shares| !sound(shares)).count()
    }
}

/// The stored form of a weight of so many percent: cut short, not rounded.
pub(crate) fn stored_weight(percent: u32) -> u16 {
    ((percent as f32 / 100.0).to_bits() >> 16) as u16
}

fn percent(term: &Term) -> u32 {
    (term.stored_weight() * 100.0 + 0.5) as u32
}

/// Whether the weights are whole percents that add up to 100, as all known ones are.
pub(crate) fn is_whole(shares: &[Share]) -> bool {
    shares.iter().all(|share| stored_weight(percent(&share.term)).abs_diff(share.term.weight) <= 1)
        && shares.iter().map(|share| u64::from(percent(&share.term))).sum::<u64>() == 100
}

/// Each share with the weight by which its vector was multiplied: more exact than the stored one, where that is known.
fn weighted(shares: &[Share]) -> impl Iterator<Item = (&Share, f32)> + Clone {
    let whole = is_whole(shares);
    let weight = move |term: &Term| if whole { percent(term) as f32 / 100.0 } else { term.stored_weight() };
    shares.iter().map(move |share| (share, weight(&share.term)))
}

/// The vertex that `shares` make, given each bone's bone-to-model transform. `None` if they have no weight.
pub(crate) fn vertex(shares: &[Share], bind: &[Transform]) -> Option<Point> {
    let weighted = weighted(shares);
    let (mut sum, mut total) = (Vec3::ZERO, 0.0);
    for (share, weight) in weighted.clone() {
        sum += bind[share.bone].rotation * Vec3::from(share.term.vector) + bind[share.bone].translation * weight;
        total += weight;
    }
    let weights = match shares {
        [only] => Weights::rigid(only.bone),
        _ => Weights::new(weighted.map(|(share, weight)| (share.bone, weight))),
    };
    (total > 0.0).then(|| Point { position: sum / total, weights })
}

/// How far, in metres, any one bone's own idea of a vertex is from `position`. The skin is true only if this is small.
pub(crate) fn disagreement(shares: &[Share], bind: &[Transform], position: Vec3) -> f32 {
    let counted = weighted(shares).filter(|&(_, weight)| weight > 0.0);
    let alone = counted.map(|(share, weight)| bind[share.bone].apply(Vec3::from(share.term.vector) / weight));
    alone.map(|alone| alone.distance(position)).fold(0.0, f32::max)
}

/// The normal that `shares` make, turned to point outwards. Its length is a gain in brightness, and may be zero.
pub(crate) fn normal(shares: &[Share], bind: &[Transform]) -> Vec3 {
    // Left in, the shine would make a zero z denormal, and arithmetic on it slow.
    let vector = |term: Term| Vec3::from(term.with_shine(0).vector);
    -shares.iter().map(|share| bind[share.bone].rotation * vector(share.term)).sum::<Vec3>()
}
