//! Rotations stored as three whole-number angles, and back.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use glam::{DQuat, EulerRot, Quat, Vec4};

/// A full turn on the PlayStation.
const PSX_TURN: usize = 4096;

/// The sine and cosine of half of each PlayStation angle: clips hold millions of them.
static HALF_ANGLES: LazyLock<Vec<(f32, f32)>> = LazyLock::new(|| {
    // Stepping round the circle by multiplication is exact to f32, and keeps start-up short.
    let (step_sin, step_cos) = (TAU / 2.0 / PSX_TURN as f64).sin_cos();
    let next = |&(sin, cos): &(f64, f64)| Some((sin * step_cos + cos * step_sin, cos * step_cos - sin * step_sin));
    std::iter::successors(Some((0.0, 1.0)), next).take(PSX_TURN).map(|(sin, cos)| (sin as f32, cos as f32)).collect()
});

/// How a game stores a rotation. Angles are always given as `[x, y, z]`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Euler {
    /// The axes in the order of the matrix product, so that the last acts first.
    axes: [usize; 3],
    order: EulerRot,
    turn: usize,
}

impl Euler {
    /// `Rx Ry Rz`, 4096 to the turn.
    pub const XYZ: Self = Self { axes: [0, 1, 2], order: EulerRot::XYZ, turn: PSX_TURN };
    /// `Ry Rx Rz`, 4096 to the turn.
    pub const YXZ: Self = Self { axes: [1, 0, 2], order: EulerRot::YXZ, turn: PSX_TURN };
    /// `Rz Ry Rx`, 4096 to the turn.
    pub const ZYX: Self = Self { axes: [2, 1, 0], order: EulerRot::ZYX, turn: PSX_TURN };

    /// The same order with another number of steps to the turn.
    pub const fn with_turn(self, turn: usize) -> Self {
        Self { turn, ..self }
    }

    /// Always inlined, so that the order of the axes is settled when compiling.
    #[inline(always)]
    pub fn rotation(self, angles: [i32; 3]) -> Quat {
        if self.turn != PSX_TURN {
            return self.fractional_rotation(angles.map(f64::from));
        }
        let half_angles = &HALF_ANGLES[..PSX_TURN];
        let about = |axis: usize| {
            let (sin, cos) = half_angles[angles[axis] as usize % PSX_TURN];
            Quat::from_vec4(Vec4::AXES[axis] * sin + Vec4::W * cos)
        };
        about(self.axes[0]) * about(self.axes[1]) * about(self.axes[2])
    }

    pub fn fractional_rotation(self, angles: [f64; 3]) -> Quat {
        let [first, second, third] = self.axes.map(|axis| angles[axis] * TAU / self.turn as f64);
        DQuat::from_euler(self.order, first, second, third).as_quat()
    }

    /// The angles, in multiples of `step`, that give `rotation`. Two sets always do, each also give or take whole
    /// turns; this picks the one nearest to `near`, so that a clip's frames differ little.
    pub fn angles(self, rotation: Quat, step: i32, near: [i32; 3]) -> [i32; 3] {
        let turn = self.turn as f64;
        let rotation = rotation.as_dquat().normalize();
        let (first, second, third) = rotation.to_euler(self.order);
        let [first, second, third] = [first, second, third].map(|radians| radians / TAU * turn);
        let half = turn / 2.0;
        let mut sets = [[first, second, third], [first + half, half - second, third + half]];
        // At gimbal lock only the sum or the difference of the outer angles counts: rounding both would err twice.
        if (second.abs() - turn / 4.0).abs() < f64::from(step) / 2.0 {
            let kept = f64::from(near[self.axes[0]]);
            sets = [[kept, second, third + first - kept], [kept, second, third - first + kept]];
        }
        let candidates = sets.into_iter().map(|set| {
            let mut angles = [0; 3];
            for (axis, angle) in self.axes.into_iter().zip(set) {
                let unwound = angle + ((f64::from(near[axis]) - angle) / turn).round() * turn;
                angles[axis] = (unwound / f64::from(step)).round() as i32 * step;
            }
            angles
        });
        let error = |angles| f64::from(between(self.rotation(angles), rotation.as_quat())) / TAU * turn;
        let tolerated = candidates.clone().map(error).fold(f64::INFINITY, f64::min) + f64::from(step) / 4.0;
        let distance = |angles: &[i32; 3]| angles.iter().zip(near).map(|(a, b)| u64::from(a.abs_diff(b))).sum::<u64>();
        candidates.filter(|&angles| error(angles) <= tolerated).min_by_key(distance).unwrap_or(near)
    }
}

/// The angle between two rotations in radians. Unlike an arc cosine, it is precise when they are close.
pub(crate) fn between(a: Quat, b: Quat) -> f32 {
    let difference = a.conjugate() * b;
    2.0 * difference.xyz().length().atan2(difference.w.abs())
}

#[cfg(test)]
mod tests {
    use glam::Mat3;
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn the_three_orders_give_the_consoles_matrices() {
        for (euler, rows) in [
            (Euler::XYZ, [1108, -2676, 2896, 3920, 424, -1108, 424, 3072, 2676]),
            (Euler::YXZ, [2132, -2252, 2676, 3496, 1448, -1567, -84, 3100, 2676]),
            (Euler::ZYX, [1108, -3072, 2472, 2676, 2472, 1872, -2896, 1108, 2676]),
        ] {
            for rotation in [euler.rotation([256, 512 - 4096, 768]), euler.with_turn(16).rotation([1, 2, 3])] {
                let found = Mat3::from_quat(rotation).transpose().to_cols_array();
                assert_eq!(found.map(|value| (value * 4096.0).round() as i32), rows);
            }
        }
    }

    fn angle() -> impl Strategy<Value = i32> {
        prop_oneof![-5000..5000, Just(1024), Just(-1024)]
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(512))]

        #[test]
        fn angles_come_back_from_their_rotation(angles in [angle(), angle(), angle()], near in [angle(), angle(), angle()]) {
            for euler in [Euler::XYZ, Euler::YXZ, Euler::ZYX] {
                let rotation = euler.rotation(angles);
                prop_assert!(between(euler.rotation(euler.angles(rotation, 1, near)), rotation) < 1e-3);
                prop_assert!(between(euler.rotation(euler.angles(rotation, 16, near)), rotation) < 0.04);
            }
        }
    }
}
