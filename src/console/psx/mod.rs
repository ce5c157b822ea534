//! The PlayStation's colours, textures and axes. See `docs/formats/playstation.md`.

pub(crate) mod colour;
pub(crate) mod repaint;
pub(crate) mod tim;
pub(crate) mod vram;

use glam::{Quat, Vec2, Vec3};

/// From the console's axes (Y down, facing -Z) to glTF's, and back: half a turn about X.
#[inline]
pub(crate) fn turn_point(point: Vec3) -> Vec3 {
    Vec3::new(point.x, -point.y, -point.z)
}

/// [`turn_point`] for a rotation.
#[inline]
pub(crate) fn turn_rotation(rotation: Quat) -> Quat {
    Quat::from_xyzw(rotation.x, -rotation.y, -rotation.z, rotation.w)
}

/// A position in the console's axes and a game's units, or `None` beyond what 16 bits hold.
pub(crate) fn to_units(metres: Vec3, units_per_metre: f32) -> Option<[i16; 3]> {
    let units = (turn_point(metres) * units_per_metre).round();
    let fits = units.cmpge(Vec3::splat(i16::MIN.into())).all() && units.cmple(Vec3::splat(i16::MAX.into())).all();
    fits.then(|| units.to_array().map(|unit| unit as i16))
}

/// The counter-clockwise triangles of a clockwise polygon with 3 corners, or 4 in Z order.
pub(crate) fn triangles(corners: usize) -> &'static [[usize; 3]] {
    if corners == 3 { &[[0, 2, 1]] } else { &[[0, 2, 1], [1, 2, 3]] }
}

/// Each quad that the GPU would draw as these two clockwise triangles: (a, b, c, d) gives (a, b, c) and (b, d, c).
pub(crate) fn quads<T: Copy>(
    first: [T; 3],
    second: [T; 3],
    same: impl Fn(T, T) -> bool,
) -> impl Iterator<Item = [T; 4]> {
    let turns = |[a, b, c]: [T; 3]| [[a, b, c], [b, c, a], [c, a, b]];
    turns(first).into_iter().filter_map(move |[a, b, c]| {
        let [_, d, _] = turns(second).into_iter().find(|&[start, _, end]| same(start, b) && same(end, c))?;
        Some([a, b, c, d])
    })
}

/// The texture coordinates of a texel's centre, which is where the GPU starts from.
#[inline]
pub(crate) fn texel_centre([x, y]: [usize; 2], [width, height]: [usize; 2]) -> Vec2 {
    Vec2::new((x as f32 + 0.5) / width as f32, (y as f32 + 0.5) / height as f32)
}

/// The texel under `uv`, clamped to the picture.
#[inline]
pub(crate) fn texel_at(uv: Vec2, [width, height]: [usize; 2]) -> [usize; 2] {
    [(uv.x, width), (uv.y, height)].map(|(t, size)| ((t * size as f32) as usize).min(size.saturating_sub(1)))
}
