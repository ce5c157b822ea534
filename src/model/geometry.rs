//! Measures of faces and meshes, in the bind pose.

use glam::Vec3;

use super::{Face, Mesh, Point};

impl Face {
    /// The way it points, as long as twice its area.
    #[inline]
    pub fn normal(&self, points: &[Point]) -> Vec3 {
        let [a, b, c] = self.points().map(|point| points[point].position);
        (b - a).cross(c - a)
    }
}

impl Mesh {
    /// [`Face::normal`] of one of its faces.
    pub fn face_normal(&self, face: &Face) -> Vec3 {
        face.normal(&self.points)
    }

    /// Positive if a face points the way of its corners' normals, and negative if it points against them.
    pub fn normal_agreement(&self, face: &Face) -> f32 {
        self.face_normal(face).dot(face.corners.iter().map(|corner| corner.normal).sum())
    }

    /// The mean of its points.
    pub fn centre(&self) -> Vec3 {
        self.points.iter().map(|point| point.position).sum::<Vec3>() / self.points.len().max(1) as f32
    }

    /// What it encloses, in cubic metres: negative if it is inside out, and next to nothing if it is flat.
    pub fn volume(&self) -> f32 {
        let centre = self.centre();
        let cone = |face: &Face| self.face_normal(face).dot(self.points[face.points()[0]].position - centre) / 6.0;
        self.faces.iter().map(cone).sum()
    }
}

/// For each point, the sum of the [`Face::normal`]s around it: the way that it faces if it is shaded smooth.
pub(crate) fn smooth_normals(points: &[Point], faces: &[Face]) -> Vec<Vec3> {
    let mut sums = vec![Vec3::ZERO; points.len()];
    for face in faces {
        let normal = face.normal(points);
        face.points().into_iter().for_each(|point| sums[point] += normal);
    }
    sums
}
