//! Which pixel format each texel of a page is meant for. Nothing records it but the faces that lie on it.

use glam::Vec2;

use super::raw::{Body, PAGE_SIDE};
use crate::console::powervr::PixelFormat;

const TEXELS: usize = PAGE_SIDE * PAGE_SIDE;
/// How far around its faces a format's texels reach: filtering reads past the edge, and artists paint past it.
const MARGIN: usize = 2;

/// For each texel of a page, in rows, a bit for each format whose faces cover its centre.
pub(super) struct Coverage(Vec<u8>);

impl Coverage {
    pub fn of(body: &Body, page: usize) -> Self {
        let mut bits = vec![0; TEXELS];
        for format in PixelFormat::ALL {
            let mut covered = vec![0; TEXELS];
            let strips = body.strips().filter(|strip| (strip.surface.page(), strip.surface.format()) == (page, format));
            for triangle in strips.flat_map(|strip| strip.triangles()) {
                fill(&mut covered, triangle.map(|corner| corner.uv() * PAGE_SIDE as f32), bit(format));
            }
            bits.iter_mut().zip(covered).for_each(|(bits, covered)| *bits |= covered);
        }
        Self(bits)
    }

    /// How many texels are under faces, and how many of those are under faces of more than one format.
    pub fn counts(&self) -> [usize; 2] {
        [0, 1].map(|least| self.0.iter().filter(|bits| bits.count_ones() > least).count())
    }

    /// Whether the texel is `format`'s and no other's.
    pub fn is_only(&self, texel: usize, format: PixelFormat) -> bool {
        self.0[texel] == bit(format)
    }

    /// Gives out the texels that no face covers: a margin to each format, and the rest to the commonest. The rest
    /// matters, since it holds the eyes and mouths that the game moves UVs to.
    pub fn extended(mut self) -> Self {
        let area = |&format: &PixelFormat| self.0.iter().filter(|&&bits| bits == bit(format)).count();
        let commonest = PixelFormat::ALL.into_iter().max_by_key(area).map_or(0, bit);
        for _ in 0..MARGIN {
            let before = self.0.clone();
            for (texel, bits) in self.0.iter_mut().enumerate().filter(|(_, bits)| **bits == 0) {
                let (x, y) = (texel % PAGE_SIDE, texel / PAGE_SIDE);
                let around = [(1, 0), (PAGE_SIDE - 1, 0), (0, 1), (0, PAGE_SIDE - 1)]
                    .map(|(right, down)| before[(y + down) % PAGE_SIDE * PAGE_SIDE + (x + right) % PAGE_SIDE]);
                *bits = around.into_iter().find(|&bits| bits != 0).unwrap_or(0);
            }
        }
        self.0.iter_mut().filter(|bits| **bits == 0).for_each(|bits| *bits = commonest);
        self
    }
}

fn bit(format: PixelFormat) -> u8 {
    1 << format as u8
}

/// Marks the texels whose centres are in a triangle, which wraps round the page. One too thin for that marks one.
fn fill(texels: &mut [u8], [a, b, c]: [Vec2; 3], mark: u8) {
    let wrapped = |place: f32| (place as i64).rem_euclid(PAGE_SIDE as i64) as usize;
    // The first texel whose centre is at or after `from`, and how many there are before `to`.
    let run = |from: f32, to: f32| {
        let first = (from - 0.5).ceil();
        (first, (((to - 0.5).ceil() - first) as usize).min(PAGE_SIDE))
    };
    let middle = ((a + b + c) / 3.0).floor();
    texels[wrapped(middle.y) * PAGE_SIDE + wrapped(middle.x)] = mark;
    let (top, rows) = run(a.y.min(b.y).min(c.y), a.y.max(b.y).max(c.y));
    for y in (0..rows).map(|row| top + row as f32) {
        let centre = y + 0.5;
        let crossed = [(a, b), (b, c), (c, a)].into_iter().filter(|(p, q)| (p.y <= centre) != (q.y <= centre));
        let crossings = crossed.map(|(p, q)| p.x + (q.x - p.x) * (centre - p.y) / (q.y - p.y));
        let (from, to) = crossings.fold((f32::MAX, f32::MIN), |(from, to), x| (from.min(x), to.max(x)));
        let (left, len) = run(from, to);
        let (before, after) = texels[wrapped(y) * PAGE_SIDE..][..PAGE_SIDE].split_at_mut(wrapped(left));
        let unwrapped = len.min(after.len());
        after[..unwrapped].fill(mark);
        before[..len - unwrapped].fill(mark);
    }
}

#[cfg(test)]
mod tests {
    use glam::vec2;

    use super::*;

    #[test]
    fn two_triangles_cover_exactly_their_rectangle_and_wrap() {
        let mut texels = vec![0; TEXELS];
        let [a, b, c, d] = [vec2(-4.0, 250.0), vec2(6.0, 250.0), vec2(-4.0, 258.0), vec2(6.0, 258.0)];
        [[a, b, c], [c, b, d]].into_iter().for_each(|triangle| fill(&mut texels, triangle, 1));
        let inside = |texel: usize| !(6..252).contains(&(texel % 256)) && !(2..250).contains(&(texel / 256));
        assert!(texels.iter().enumerate().all(|(texel, &mark)| (mark == 1) == inside(texel)));
    }
}
