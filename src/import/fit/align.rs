//! The turn and shift that best lay one set of points on another.
//!
//! This is Horn's method: the rotation is the main eigenvector of a symmetric 4 x 4 matrix, found here by squaring the
//! matrix until only that direction is left.

use glam::{DMat3, DMat4, DVec4, Mat4, Quat, Vec3};

use crate::model::Transform;

/// `pairs` are each point before and after.
pub(super) fn rigid(pairs: &[[Vec3; 2]]) -> Transform {
    let [from, to] = centres(pairs);
    let mut sums = DMat3::ZERO;
    for [a, b] in pairs.iter().map(|&[a, b]| [(a - from).as_dvec3(), (b - to).as_dvec3()]) {
        sums += DMat3::from_cols(b * a.x, b * a.y, b * a.z);
    }
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = sums.to_cols_array_2d();
    let horn = DMat4::from_cols_array_2d(&[
        [xx - yy - zz, xy + yx, zx + xz, yz - zy],
        [xy + yx, yy - xx - zz, yz + zy, zx - xz],
        [zx + xz, yz + zy, zz - xx - yy, xy - yx],
        [yz - zy, zx - xz, xy - yx, xx + yy + zz],
    ]);
    let size = |matrix: DMat4| matrix.to_cols_array().iter().map(|n| n * n).sum::<f64>().sqrt().max(1e-30);
    // The shift makes every eigenvalue positive. Its slight lean settles a tie, as for points in a line, on no turn.
    let mut power = horn * (1.0 / size(horn)) + DMat4::from_diagonal(DVec4::new(1.0, 1.0, 1.0, 1.000_001));
    for _ in 0..28 {
        let unit = power * (1.0 / size(power));
        power = unit * unit;
    }
    let longest = (0..4).map(|i| power.col(i)).max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
    let rotation = Quat::from_vec4(longest.unwrap_or_default().as_vec4().normalize_or(glam::Vec4::W));
    Transform { translation: to - rotation * from, rotation }
}

/// [`rigid`] with a change of size.
pub(super) fn similar(pairs: &[[Vec3; 2]]) -> Mat4 {
    let centres = centres(pairs);
    let spread = |side: usize| pairs.iter().map(|pair| pair[side].distance_squared(centres[side])).sum::<f32>();
    let scale = Some((spread(1) / spread(0)).sqrt()).filter(|scale| scale.is_normal()).unwrap_or(1.0);
    let scaled: Vec<[Vec3; 2]> = pairs.iter().map(|&[from, to]| [from * scale, to]).collect();
    rigid(&scaled).matrix() * Mat4::from_scale(Vec3::splat(scale))
}

fn centres(pairs: &[[Vec3; 2]]) -> [Vec3; 2] {
    [0, 1].map(|side| pairs.iter().map(|pair| pair[side]).sum::<Vec3>() / pairs.len().max(1) as f32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_turn_is_found_even_a_half_one() {
        for angle in [0.0, 1.0, std::f32::consts::PI] {
            let turn = Quat::from_axis_angle(Vec3::new(0.6, 0.0, 0.8), angle);
            let matrix = Mat4::from_scale_rotation_translation(Vec3::splat(3.0), turn, Vec3::Y);
            let pairs = [Vec3::X, Vec3::Y, Vec3::ZERO].map(|point| [point, matrix.transform_point3(point)]);
            assert!(similar(&pairs).abs_diff_eq(matrix, 1e-4), "{angle}");
        }
    }

    #[test]
    fn points_in_a_line_do_not_spin_about_it() {
        assert!(rigid(&[[Vec3::ZERO; 2], [Vec3::X; 2]]).matrix().abs_diff_eq(Mat4::IDENTITY, 1e-5));
    }
}
