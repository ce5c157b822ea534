//! Joints and the rigid transforms between them.

use std::ops::Mul;

use glam::{Mat4, Quat, Vec3};

/// One bone of a skeleton.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Joint {
    /// Unique in the model; letters, digits and `_`.
    pub(crate) name: String,
    pub(crate) parent: Option<usize>,
    /// Joint to parent, in the bind pose.
    pub(crate) rest: Transform,
}

impl Joint {
    /// A humanoid name such as `LeftHand` where the joint's role is known.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The index of the parent, which is always lower than the joint's own.
    pub fn parent(&self) -> Option<usize> {
        self.parent
    }
}

/// A named place on the skeleton, where the game puts effects, cameras or weapons.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Attachment {
    pub name: String,
    pub joint: usize,
    /// In the joint's space.
    pub position: Vec3,
}

/// A rotation, then a translation. None of the games scales a joint.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct Transform {
    pub translation: Vec3,
    pub rotation: Quat,
}

impl Transform {
    #[inline]
    pub fn apply(self, point: Vec3) -> Vec3 {
        self.rotation * point + self.translation
    }

    pub fn inverse(self) -> Self {
        let rotation = self.rotation.conjugate();
        Self { translation: rotation * -self.translation, rotation }
    }

    pub fn matrix(self) -> Mat4 {
        Mat4::from_rotation_translation(self.rotation, self.translation)
    }
}

impl Mul for Transform {
    type Output = Self;

    /// `inner` acts first.
    fn mul(self, inner: Self) -> Self {
        Self { translation: self.apply(inner.translation), rotation: (self.rotation * inner.rotation).normalize() }
    }
}

/// Each joint's joint-to-model transform, given each one's joint-to-parent transform.
pub(crate) fn world_transforms(joints: &[Joint], local: impl Fn(usize) -> Transform) -> Vec<Transform> {
    let mut world: Vec<Transform> = Vec::with_capacity(joints.len());
    for (index, joint) in joints.iter().enumerate() {
        let parent = joint.parent.and_then(|parent| world.get(parent));
        world.push(parent.map_or(local(index), |&parent| parent * local(index)));
    }
    world
}

impl super::Model {
    /// The index of the joint with this name.
    pub(crate) fn joint_named(&self, name: &str) -> Option<usize> {
        self.joints.iter().position(|joint| joint.name == name)
    }

    /// Each joint's joint-to-model transform in the bind pose.
    pub(crate) fn bind_transforms(&self) -> Vec<Transform> {
        world_transforms(&self.joints, |joint| self.joints[joint].rest)
    }
}
