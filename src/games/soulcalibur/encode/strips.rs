//! Joins triangles into strips. A strip of the original that still holds together is kept as it was.

use rustc_hash::FxHashMap;

use crate::games::soulcalibur::raw::{Corner, Strip, Surface};

#[derive(Clone, Copy)]
pub(super) struct Triangle {
    pub surface: Surface,
    /// Without [`Corner::LAST`].
    pub corners: [Corner; 3],
    /// The original's strip that it was in.
    pub strip: Option<usize>,
}

/// The strips, grouped by material in rising order.
pub(super) fn groups(triangles: &[Triangle]) -> Vec<Vec<Strip>> {
    let (mut strips, mut loose) = (Vec::new(), Vec::new());
    for run in triangles.chunk_by(|a, b| a.strip.is_some() && a.strip == b.strip) {
        match intact(run) {
            Some(strip) => strips.push(strip),
            None => loose.extend(run),
        }
    }
    strips.extend(Joiner::new(&loose).strips());
    strips.iter_mut().filter_map(|strip| strip.corners.last_mut()).for_each(|last| last.normal |= Corner::LAST);
    strips.sort_by_key(|strip| strip.surface.material);
    strips.chunk_by(|a, b| a.surface.material == b.surface.material).map(<[_]>::to_vec).collect()
}

/// The strip that gives exactly these triangles, if they are from the original and there is one.
fn intact(run: &[Triangle]) -> Option<Strip> {
    let first = run.first().filter(|first| first.strip.is_some())?;
    let corners = first.corners[..2].iter().chain(run.iter().map(|triangle| &triangle.corners[2])).copied().collect();
    let strip = Strip { surface: first.surface, corners };
    let same = strip.triangles().zip(run).all(|(corners, was)| (strip.surface, corners) == (was.surface, was.corners));
    (same && strip.corners.len() <= Strip::MOST_CORNERS).then_some(strip)
}

/// A greedy stripper: from each triangle not yet used, it takes the longest of the three ways on.
struct Joiner<'a> {
    triangles: &'a [Triangle],
    /// For an edge, in its direction: a triangle that has it, and that triangle's third corner.
    edges: FxHashMap<(Surface, Corner, Corner), (usize, Corner)>,
    used: Vec<bool>,
}

impl<'a> Joiner<'a> {
    fn new(triangles: &'a [Triangle]) -> Self {
        let mut edges = FxHashMap::default();
        for (index, &Triangle { surface, corners: [a, b, c], .. }) in triangles.iter().enumerate() {
            for [from, to, third] in [[a, b, c], [b, c, a], [c, a, b]] {
                edges.entry((surface, from, to)).or_insert((index, third));
            }
        }
        Self { triangles, edges, used: vec![false; triangles.len()] }
    }

    fn strips(mut self) -> Vec<Strip> {
        let mut strips = Vec::new();
        for (start, triangle) in self.triangles.iter().enumerate() {
            if self.used[start] {
                continue;
            }
            let ways = [2, 1, 0].map(|turn| self.walk(start, turn));
            if let Some((corners, members)) = ways.into_iter().max_by_key(|(_, members)| members.len()) {
                members.into_iter().for_each(|member| self.used[member] = true);
                strips.push(Strip { surface: triangle.surface, corners });
            }
        }
        strips
    }

    /// The corners and the triangles of the strip that begins at corner `turn` of triangle `start`.
    fn walk(&self, start: usize, turn: usize) -> (Vec<Corner>, Vec<usize>) {
        let Triangle { surface, mut corners, .. } = self.triangles[start];
        corners.rotate_left(turn);
        let (mut corners, mut members) = (corners.to_vec(), vec![start]);
        while corners.len() < Strip::MOST_CORNERS {
            let [from, to, _] = Strip::corners_of(members.len());
            match self.edges.get(&(surface, corners[from], corners[to])) {
                Some(&(next, third)) if !self.used[next] && !members.contains(&next) => {
                    corners.push(third);
                    members.push(next);
                }
                _ => break,
            }
        }
        (corners, members)
    }
}
