//! Between the game's whole numbers and the model's metres and rotations.

use glam::{Quat, Vec3};

use super::raw::JointRecord;
use crate::console::angles::Euler;
use crate::console::psx::{to_units, turn_point, turn_rotation};
use crate::model::Transform;

/// It makes Serge 1.71 m tall. The game has no scale of its own.
pub(super) const UNITS_PER_METRE: f32 = 625.0;
const UNIT_NORMAL: f32 = 127.0;

#[inline]
pub(super) fn metres<T: Into<f64>>(units: [T; 3]) -> Vec3 {
    turn_point(Vec3::from_array(units.map(|unit| unit.into() as f32))) / UNITS_PER_METRE
}

/// `None` beyond what 16 bits hold.
pub(super) fn units(metres: Vec3) -> Option<[i16; 3]> {
    to_units(metres, UNITS_PER_METRE)
}

#[inline]
pub(super) fn rotation(angles: [i32; 3]) -> Quat {
    turn_rotation(Euler::ZYX.rotation(angles))
}

/// Of the angles that give `rotation`, those nearest to `near`.
pub(super) fn angles(rotation: Quat, near: [i32; 3]) -> [i32; 3] {
    Euler::ZYX.angles(turn_rotation(rotation), 1, near)
}

pub(super) fn direction([x, y, z, _]: [i8; 4]) -> Vec3 {
    metres([x, y, z]).normalize_or_zero()
}

pub(super) fn normal(direction: Vec3) -> [i8; 4] {
    (turn_point(direction) * UNIT_NORMAL).round().extend(0.0).to_array().map(|part| part as i8)
}

#[inline]
pub(super) fn sum<T: Into<i32> + Copy>(rest: [i16; 3], offset: [T; 3]) -> [i32; 3] {
    [0, 1, 2].map(|axis| i32::from(rest[axis]) + offset[axis].into())
}

/// Joint to parent.
pub(super) fn rest(joint: &JointRecord) -> Transform {
    Transform { translation: metres(joint.translation), rotation: rotation(joint.angles.map(i32::from)) }
}
