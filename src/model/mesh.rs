//! Meshes as the games and Blender hold them: shared points, and faces whose corners have their own colours and UVs.

use glam::{U16Vec4, Vec2, Vec3};

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Mesh {
    /// Unique in the model, joints included; letters, digits and `_`.
    pub name: String,
    pub role: Role,
    pub points: Vec<Point>,
    pub faces: Vec<Face>,
}

/// When a mesh is shown. The default, always, is the body.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct Role {
    /// Which of the alternative weapons this is part of.
    pub weapon: Option<usize>,
    /// The game hides it at the start.
    pub hidden: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct Point {
    /// In model space, in the bind pose.
    pub position: Vec3,
    /// Empty exactly when the model has no joints.
    pub weights: Weights,
}

/// A triangle, counter-clockwise from the front.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct Face {
    pub corners: [Corner; 3],
    pub material: usize,
    pub flipbook: Option<u16>,
    /// Which of the game's records the face came from, in the decoder's own numbering; `None` for a face that an
    /// edit added. The two halves of a quad have the same origin and follow each other.
    pub origin: Option<u32>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Corner {
    pub point: u32,
    /// (0, 0) is the texture's top left. Zero on a face that is meant to have no texture.
    pub uv: Vec2,
    /// A display (sRGB) value that multiplies the texel, or white if there is none: 1 is neutral, and a textured
    /// face may go up to 2.
    pub colour: Vec3,
    /// Of unit length, in the bind pose; zero throughout a mesh that has no normals.
    pub normal: Vec3,
}

impl Default for Corner {
    fn default() -> Self {
        Self { point: 0, uv: Vec2::ZERO, colour: Vec3::ONE, normal: Vec3::ZERO }
    }
}

/// A cycle of texture coordinates for the faces that name it. It runs whatever the clip does.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Flipbook {
    /// The UVs of a face's three corners at each step. The faces themselves hold step 0.
    pub steps: Vec<[Vec2; 3]>,
    pub steps_per_second: f32,
}

/// The joints that move a point, heaviest first, with weights that add up to 1.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct Weights {
    joints: [u16; Self::MAX],
    /// Unused places are 0.
    weights: [f32; Self::MAX],
}

impl Weights {
    pub const MAX: usize = 5;

    pub fn rigid(joint: usize) -> Self {
        Self { joints: [joint as u16, 0, 0, 0, 0], weights: [1.0, 0.0, 0.0, 0.0, 0.0] }
    }

    /// Adds up repeats of a joint, keeps the [`Self::MAX`] heaviest, and normalises.
    pub fn new(influences: impl IntoIterator<Item = (usize, f32)>) -> Self {
        let mut summed: Vec<(usize, f32)> = Vec::new();
        for (joint, weight) in influences.into_iter().filter(|&(_, weight)| weight.is_normal() && weight > 0.0) {
            match summed.iter_mut().find(|(known, _)| *known == joint) {
                Some((_, sum)) => *sum += weight,
                None => summed.push((joint, weight)),
            }
        }
        summed.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0)));
        summed.truncate(Self::MAX);
        let total: f32 = summed.iter().map(|(_, weight)| weight).sum();
        let mut result = Self::default();
        for (place, (joint, weight)) in summed.into_iter().enumerate() {
            (result.joints[place], result.weights[place]) = (u16::try_from(joint).unwrap_or(u16::MAX), weight / total);
        }
        result
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (usize, f32)> + use<> {
        self.joints.into_iter().map(usize::from).zip(self.weights).take_while(|&(_, weight)| weight > 0.0)
    }

    /// The joints and weights in fours, as glTF and GPUs hold them: `set` is 0 or 1.
    #[inline]
    pub fn four(&self, set: usize) -> (U16Vec4, [f32; 4]) {
        let ([joints @ .., fifth_joint], [weights @ .., fifth_weight]) = (self.joints, self.weights);
        if set == 0 { (joints.into(), weights) } else { (U16Vec4::X * fifth_joint, [fifth_weight, 0.0, 0.0, 0.0]) }
    }

    pub fn count(&self) -> usize {
        self.iter().count()
    }

    /// The most by which one joint's weight differs between the two.
    pub fn difference(&self, other: &Self) -> f32 {
        let of = |weights: &Self, joint| weights.iter().find(|&(known, _)| known == joint).map_or(0.0, |found| found.1);
        self.iter().chain(other.iter()).map(|(joint, _)| (of(self, joint) - of(other, joint)).abs()).fold(0.0, f32::max)
    }

    pub fn heaviest(&self) -> usize {
        self.joints[0].into()
    }
}

impl Face {
    #[inline]
    pub fn points(&self) -> [usize; 3] {
        self.corners.map(|corner| corner.point as usize)
    }
}

impl Mesh {
    pub fn has_normals(&self) -> bool {
        self.faces.iter().flat_map(|face| &face.corners).any(|corner| corner.normal != Vec3::ZERO)
    }
}
