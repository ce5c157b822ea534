//! A model at one moment of a clip.

use glam::Vec3;

use super::{Clip, Mesh, Model, Motion, Transform, world_transforms};

/// Where a model's joints and vertices are at one moment: in metres, +Y up, facing +Z.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Pose<'a> {
    pub(crate) model: &'a Model,
    /// Joint to model.
    pub(crate) joints: Vec<Transform>,
    /// Bind pose to this pose.
    skin: Vec<Transform>,
    /// The two shapes being blended, and how far.
    shapes: Option<(usize, usize, f32)>,
}

impl Model {
    /// The bind pose.
    pub fn rest_pose(&self) -> Pose<'_> {
        Pose::new(self, self.bind_transforms(), None)
    }

    /// The pose `seconds` into the clip with this index, or `None` if there is no such clip.
    /// Before the start and after the end, the clip holds still.
    pub fn pose(&self, clip: usize, seconds: f32) -> Option<Pose<'_>> {
        self.clips.get(clip).map(|clip| self.pose_at(clip, seconds * clip.fps))
    }

    /// The pose at game frame `tick` of one of this model's clips.
    pub(crate) fn pose_at(&self, clip: &Clip, tick: f32) -> Pose<'_> {
        let moment = clip.between(tick);
        match &clip.motion {
            Motion::Joints(tracks) => {
                Pose::new(self, world_transforms(&self.joints, |joint| tracks[joint].sample(moment)), None)
            }
            Motion::Shapes(keys) => {
                Pose::new(self, Vec::new(), Some((keys[moment.from].shape, keys[moment.to].shape, moment.fraction)))
            }
        }
    }
}

impl<'a> Pose<'a> {
    /// Each joint's joint-to-model matrix, column by column.
    pub fn joint_matrices(&self) -> Vec<[f32; 16]> {
        self.joints.iter().map(|joint| joint.matrix().to_cols_array()).collect()
    }

    /// The corners of every triangle that is shown, counter-clockwise from the front.
    pub fn triangles(&self) -> Vec<[[f32; 3]; 3]> {
        let mut triangles = Vec::new();
        for mesh in self.model.shown_meshes() {
            let positions = self.positions(mesh);
            triangles.extend(mesh.faces.iter().map(|face| face.points().map(|point| positions[point].to_array())));
        }
        triangles
    }

    fn new(model: &'a Model, joints: Vec<Transform>, shapes: Option<(usize, usize, f32)>) -> Self {
        let skin = joints.iter().zip(model.bind_transforms()).map(|(&now, bind)| now * bind.inverse()).collect();
        Self { model, joints, skin, shapes }
    }

    /// Where each point of one of the model's meshes is.
    pub(crate) fn positions(&self, mesh: &Mesh) -> Vec<Vec3> {
        if let Some((from, to, fraction)) = self.shapes {
            let [from, to] = [from, to].map(|shape| &self.model.shapes[shape].positions);
            return from.iter().zip(to).map(|(from, &to)| from.lerp(to, fraction)).collect();
        }
        let moved = |point| self.skinned(mesh, point, mesh.points[point].position, Transform::apply);
        (0..mesh.points.len()).map(moved).collect()
    }

    /// The way a corner's normal points.
    pub(crate) fn normal(&self, mesh: &Mesh, corner: &super::Corner) -> Vec3 {
        self.skinned(mesh, corner.point as usize, corner.normal, |skin, normal| skin.rotation * normal)
            .normalize_or_zero()
    }

    fn skinned(&self, mesh: &Mesh, point: usize, value: Vec3, apply: impl Fn(Transform, Vec3) -> Vec3) -> Vec3 {
        if self.skin.is_empty() {
            return value;
        }
        mesh.points[point].weights.iter().map(|(joint, weight)| apply(self.skin[joint], value) * weight).sum()
    }
}
