//! An orthographic camera that frames whatever it is shown.

use glam::{Mat3, Vec2, Vec3};

use super::scene;
use crate::model::{Model, Pose};

/// How much of the picture's side the model may take up.
const FILL: f32 = 0.92;

/// Where a model is seen from, in degrees. Zero is straight in front.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Angle {
    /// Round towards the model's left.
    pub yaw: f32,
    /// Up from the horizon.
    pub pitch: f32,
}

pub(super) struct Camera {
    /// Model to view: +X right, +Y up, +Z towards the eye.
    pub rotation: Mat3,
    /// The point of view space in the middle of the picture.
    pub centre: Vec2,
    pub pixels_per_metre: f32,
    pub size: [usize; 2],
}

impl Angle {
    /// A three-quarter view: from higher up for stages, platforms and other flat things, and from the opposite side
    /// if every face is turned away.
    pub fn suiting(model: &Model) -> Self {
        let pose = super::opening_pose(model);
        let [low, high] = bounds(pose.triangles().into_iter().flatten().map(Vec3::from));
        let extent = high - low;
        let usual = Self { yaw: 35.0, pitch: if extent.y < extent.x.min(extent.z) / 2.0 { 30.0 } else { 10.0 } };
        let shows_nothing = scene::triangles(&pose, 0.0, &Camera::unit(usual)).is_empty();
        if shows_nothing { Self { yaw: usual.yaw - 180.0, pitch: -usual.pitch } } else { usual }
    }

    fn rotation(self) -> Mat3 {
        Mat3::from_rotation_x(self.pitch.to_radians()) * Mat3::from_rotation_y(-self.yaw.to_radians())
    }
}

impl Camera {
    /// The closest camera that keeps all of `poses` in a square picture.
    pub fn framing<'a>(poses: impl IntoIterator<Item = Pose<'a>>, angle: Angle, size: usize) -> Self {
        // Only faces that would be drawn count: games put spare parts out of sight by collapsing them to a point.
        let unit = Self::unit(angle);
        let faces = poses.into_iter().flat_map(|pose| scene::triangles(&pose, 0.0, &unit));
        let [low, high] = bounds(faces.flat_map(|face| face.positions)).map(Vec3::truncate);
        let pixels_per_metre = FILL * size as f32 / (high - low).max_element().max(1e-6);
        Self { centre: low.midpoint(high) * Vec2::new(1.0, -1.0), pixels_per_metre, size: [size; 2], ..unit }
    }

    /// Turns a model, and leaves it in metres.
    fn unit(angle: Angle) -> Self {
        Self { rotation: angle.rotation(), centre: Vec2::ZERO, pixels_per_metre: 1.0, size: [0; 2] }
    }

    /// Pixels from the top left, and then pixels away from the eye.
    pub fn project(&self, position: Vec3) -> Vec3 {
        let view = (self.rotation * position - self.centre.extend(0.0)) * self.pixels_per_metre;
        Vec3::new(self.size[0] as f32 / 2.0 + view.x, self.size[1] as f32 / 2.0 - view.y, -view.z)
    }
}

/// The lowest and highest corner; the origin if there are no points.
fn bounds(points: impl Iterator<Item = Vec3>) -> [Vec3; 2] {
    let boxes = points.map(|point| [point; 2]);
    boxes.reduce(|[low, high], [point, _]| [low.min(point), high.max(point)]).unwrap_or_default()
}
