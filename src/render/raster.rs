//! Scans triangles into a supersampled, depth-buffered band of the picture, one band at a time.

use std::ops::Range;

use glam::{Vec2, Vec3, Vec4};

use super::paint::Fragment;
use super::scene::Triangle;
use crate::model::Image;

/// Samples along each side of a pixel.
const GRID: usize = 3;
/// Rows of pixels in a band: few enough to stay in the cache, and to keep memory flat at any size.
const BAND_ROWS: usize = 8;
/// Depths closer than this, in samples, are equal. The earlier face then stays on top, as on the console.
const SAME_DEPTH: f32 = 0.004;

#[derive(Clone, Copy)]
struct Sample {
    /// Premultiplied.
    colour: Vec4,
    depth: f32,
}

const EMPTY: Sample = Sample { colour: Vec4::ZERO, depth: f32::INFINITY };

#[derive(Clone, Copy, PartialEq)]
enum Pass {
    Solid,
    Blended,
}

struct Band {
    /// In samples, like `rows` and `touched`.
    width: usize,
    rows: Range<usize>,
    /// The columns outside these are empty.
    touched: Range<usize>,
    samples: Vec<Sample>,
}

/// A triangle in samples, ready to be scanned.
struct Scan<'a> {
    triangle: &'a Triangle<'a>,
    /// From the top down.
    outline: [Vec2; 3],
    rows: Range<usize>,
    /// Colour, then depth.
    shade: Plane,
    /// UV, then nothing.
    uv: Plane,
}

/// Four values that change linearly across the screen.
struct Plane {
    origin: Vec2,
    at_origin: Vec4,
    per_x: Vec4,
    per_y: Vec4,
}

/// Solid texels go first, then those that blend, from the farthest face to the nearest.
pub(super) fn draw(triangles: &[Triangle], [width, height]: [usize; 2]) -> Image {
    let scans: Vec<Scan> = triangles.iter().map(Scan::new).collect();
    let mut blended: Vec<&Scan> = scans.iter().filter(|scan| scan.triangle.paint.blend.is_translucent()).collect();
    let depth = |scan: &Scan| scan.triangle.positions.iter().map(|position| position.z).sum::<f32>();
    blended.sort_by(|a, b| depth(b).total_cmp(&depth(a)));

    let mut pixels = vec![[0; 4]; width * height];
    let samples = vec![EMPTY; width * BAND_ROWS * GRID * GRID];
    let mut band = Band { width: width * GRID, rows: 0..0, touched: 0..0, samples };
    for pixels in pixels.chunks_mut(width * BAND_ROWS) {
        band.rows = band.rows.end..band.rows.end + pixels.len() / width * GRID;
        (band.touched.start, band.touched.end) = (band.width, 0);
        scans.iter().for_each(|scan| band.fill(scan, Pass::Solid));
        blended.iter().for_each(|scan| band.fill(scan, Pass::Blended));
        band.drain_into(pixels);
    }
    Image::new([width, height], pixels)
}

impl Band {
    fn fill(&mut self, scan: &Scan, pass: Pass) {
        let paint = &scan.triangle.paint;
        let allowance = if pass == Pass::Solid { -SAME_DEPTH } else { SAME_DEPTH };
        for row in scan.rows.start.max(self.rows.start)..scan.rows.end.min(self.rows.end) {
            let columns = scan.columns(row, self.width);
            self.touched = self.touched.start.min(columns.start)..self.touched.end.max(columns.end);
            let first = Vec2::new(columns.start as f32, row as f32) + 0.5;
            let (first_shade, first_uv) = (scan.shade.at(first), scan.uv.at(first));
            let samples = &mut self.samples[(row - self.rows.start) * self.width..][columns];
            for (step, sample) in samples.iter_mut().enumerate() {
                let shade = first_shade + scan.shade.per_x * step as f32;
                if shade.w > sample.depth + allowance {
                    continue;
                }
                let uv = first_uv + scan.uv.per_x * step as f32;
                match (pass, paint.fragment(shade.truncate(), Vec2::new(uv.x, uv.y))) {
                    (Pass::Solid, Fragment::Solid(colour)) => {
                        *sample = Sample { colour: colour.extend(1.0), depth: shade.w };
                    }
                    (Pass::Blended, Fragment::Blended(colour, alpha)) => {
                        sample.colour = paint.over(sample.colour, colour, alpha);
                    }
                    _ => {}
                }
            }
        }
    }

    /// Averages each pixel's samples, and leaves the band empty.
    fn drain_into(&mut self, pixels: &mut [[u8; 4]]) {
        for (row, pixels) in pixels.chunks_mut(self.width / GRID).enumerate() {
            let touched = pixels.iter_mut().enumerate().take(self.touched.end.div_ceil(GRID));
            for (column, pixel) in touched.skip(self.touched.start / GRID) {
                let mut sum = Vec4::ZERO;
                for line in row * GRID..(row + 1) * GRID {
                    for sample in &mut self.samples[line * self.width + column * GRID..][..GRID] {
                        if sample.depth < f32::INFINITY || sample.colour.w > 0.0 {
                            sum += std::mem::replace(sample, EMPTY).colour;
                        }
                    }
                }
                if sum.w > 0.0 {
                    let straight = (sum.truncate() / sum.w).extend(sum.w / (GRID * GRID) as f32);
                    *pixel = (straight * 255.0 + 0.5).to_array().map(|level| level as u8);
                }
            }
        }
    }
}

impl<'a> Scan<'a> {
    fn new(triangle: &'a Triangle<'a>) -> Self {
        let positions = triangle.positions.map(|position| position * GRID as f32);
        let corners = positions.map(Vec3::truncate);
        let mut outline = corners;
        outline.sort_by(|a, b| a.y.total_cmp(&b.y));
        Self {
            triangle,
            outline,
            rows: first_sample(outline[0].y)..first_sample(outline[2].y),
            shade: Plane::through(corners, [0, 1, 2].map(|i| triangle.colours[i].extend(positions[i].z))),
            uv: Plane::through(corners, triangle.uvs.map(|uv| Vec4::new(uv.x, uv.y, 0.0, 0.0))),
        }
    }

    /// An edge is always followed downwards, so two faces that share it leave no gap and never overlap.
    fn columns(&self, row: usize, width: usize) -> Range<usize> {
        let y = row as f32 + 0.5;
        let cross = |top: Vec2, bottom: Vec2| top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y);
        let [top, middle, bottom] = self.outline;
        let (long, short) = (cross(top, bottom), if y < middle.y { cross(top, middle) } else { cross(middle, bottom) });
        first_sample(long.min(short)).min(width)..first_sample(long.max(short)).min(width)
    }
}

/// The first row or column whose centre is not before `edge`.
fn first_sample(edge: f32) -> usize {
    (edge - 0.5).ceil() as usize
}

impl Plane {
    fn through([origin, b, c]: [Vec2; 3], [at_origin, at_b, at_c]: [Vec4; 3]) -> Self {
        let (b, c, to_b, to_c) = (b - origin, c - origin, at_b - at_origin, at_c - at_origin);
        let area = b.perp_dot(c);
        let scale = if area.is_normal() { area.recip() } else { 0.0 };
        Self { origin, at_origin, per_x: (to_b * c.y - to_c * b.y) * scale, per_y: (to_c * b.x - to_b * c.x) * scale }
    }

    fn at(&self, place: Vec2) -> Vec4 {
        self.at_origin + self.per_x * (place.x - self.origin.x) + self.per_y * (place.y - self.origin.y)
    }
}
