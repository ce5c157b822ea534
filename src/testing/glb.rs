//! Plays an exported file by glTF's own rules, through the `gltf` crate, sharing no code with our writer or posing.

use glam::{Mat4, Quat, Vec3};
use gltf::animation::util::ReadOutputs;

use crate::Model;

pub(crate) struct Glb {
    pub gltf: gltf::Gltf,
    pub json: serde_json::Value,
}

/// Every node's transform to its parent, and morph weights, at one moment.
pub(crate) struct Moment {
    pub translations: Vec<Vec3>,
    pub rotations: Vec<Quat>,
    weights: Vec<f32>,
}

impl Glb {
    pub fn of(model: &Model) -> Self {
        Self::parse(&model.to_glb().unwrap())
    }

    pub fn parse(bytes: &[u8]) -> Self {
        let json = serde_json::from_slice(&gltf::Glb::from_slice(bytes).unwrap().json).unwrap();
        Self { gltf: gltf::Gltf::from_slice(bytes).unwrap(), json }
    }

    pub fn blob(&self) -> Option<&[u8]> {
        self.gltf.blob.as_deref()
    }

    pub fn clip_names(&self) -> Vec<&str> {
        self.gltf.animations().filter_map(|animation| animation.name()).collect()
    }

    /// The times of the clip's longest channel.
    pub fn key_times(&self, clip: &str) -> Vec<f32> {
        let channels = self.clip(clip).channels();
        let times = channels.map(|channel| channel.reader(|_| self.blob()).read_inputs().unwrap().collect());
        times.max_by_key(Vec::len).unwrap()
    }

    /// The index of the node with this name.
    pub fn node(&self, name: &str) -> usize {
        self.gltf.nodes().position(|node| node.name() == Some(name)).unwrap_or_else(|| panic!("no node {name}"))
    }

    /// The size and pixels of an image.
    pub fn image(&self, index: usize) -> ([usize; 2], Vec<[u8; 4]>) {
        let gltf::image::Source::View { view, .. } = self.gltf.images().nth(index).unwrap().source() else {
            panic!("image {index} is not embedded")
        };
        crate::codec::png::decode(&self.blob().unwrap()[view.offset()..][..view.length()]).unwrap()
    }

    pub fn rest(&self) -> Moment {
        let parts = self.gltf.nodes().map(|node| node.transform().decomposed());
        let (translations, rotations) =
            parts.map(|(place, turn, _)| (Vec3::from(place), Quat::from_array(turn))).unzip();
        Moment { translations, rotations, weights: Vec::new() }
    }

    pub fn at(&self, clip: &str, seconds: f32) -> Moment {
        let mut moment = self.rest();
        for channel in self.clip(clip).channels() {
            let reader = channel.reader(|_| self.blob());
            let times: Vec<f32> = reader.read_inputs().unwrap().collect();
            let from = times.partition_point(|&time| time <= seconds).saturating_sub(1);
            let to = (from + 1).min(times.len() - 1);
            let t = if from == to { 0.0 } else { (seconds - times[from]) / (times[to] - times[from]) };
            let node = channel.target().node().index();
            match reader.read_outputs().unwrap() {
                ReadOutputs::Translations(keys) => {
                    let keys: Vec<Vec3> = keys.map(Vec3::from).collect();
                    moment.translations[node] = keys[from].lerp(keys[to], t);
                }
                ReadOutputs::Rotations(keys) => {
                    let keys: Vec<Quat> = keys.into_f32().map(Quat::from_array).collect();
                    moment.rotations[node] = keys[from].slerp(keys[to], t);
                }
                ReadOutputs::MorphTargetWeights(keys) => {
                    let keys: Vec<f32> = keys.into_f32().collect();
                    let n = keys.len() / times.len();
                    moment.weights = (0..n).map(|i| keys[from * n + i] * (1.0 - t) + keys[to * n + i] * t).collect();
                }
                ReadOutputs::Scales(_) => panic!("nothing may be scaled"),
            }
        }
        moment
    }

    /// Every node's transform to the scene.
    pub fn world(&self, moment: &Moment) -> Vec<Mat4> {
        let mut world = vec![Mat4::IDENTITY; moment.rotations.len()];
        let mut pending: Vec<_> =
            self.gltf.default_scene().unwrap().nodes().map(|node| (node, Mat4::IDENTITY)).collect();
        while let Some((node, parent)) = pending.pop() {
            let index = node.index();
            world[index] =
                parent * Mat4::from_rotation_translation(moment.rotations[index], moment.translations[index]);
            pending.extend(node.children().map(|child| (child, world[index])));
        }
        world
    }

    /// The posed triangles of the meshes whose names `wanted` accepts, hidden ones too, primitive by primitive.
    pub fn triangles(&self, moment: &Moment, wanted: impl Fn(&str) -> bool) -> Vec<[Vec3; 3]> {
        let world = self.world(moment);
        let mut triangles = Vec::new();
        for node in self.gltf.nodes().filter(|node| wanted(node.name().unwrap())) {
            for primitive in node.mesh().iter().flat_map(gltf::Mesh::primitives) {
                let positions = self.positions(&node, &primitive, moment, &world);
                let indices: Vec<u32> = primitive.reader(|_| self.blob()).read_indices().unwrap().into_u32().collect();
                triangles.extend(indices.as_chunks().0.iter().map(|three| three.map(|i| positions[i as usize])));
            }
        }
        triangles
    }

    fn positions(&self, node: &gltf::Node, primitive: &gltf::Primitive, moment: &Moment, world: &[Mat4]) -> Vec<Vec3> {
        let reader = primitive.reader(|_| self.blob());
        let mut positions: Vec<Vec3> = reader.read_positions().unwrap().map(Vec3::from).collect();
        for (target, &weight) in reader.read_morph_targets().zip(&moment.weights).filter(|(_, weight)| **weight > 0.0) {
            positions.iter_mut().zip(target.0.unwrap()).for_each(|(at, by)| *at += Vec3::from(by) * weight);
        }
        let Some(skin) = node.skin() else {
            return positions.iter().map(|&position| world[node.index()].transform_point3(position)).collect();
        };
        let inverses = skin.reader(|_| self.blob()).read_inverse_bind_matrices().unwrap();
        let moves: Vec<Mat4> =
            skin.joints().zip(inverses).map(|(joint, m)| world[joint.index()] * Mat4::from_cols_array_2d(&m)).collect();
        let mut posed = vec![Vec3::ZERO; positions.len()];
        for (joints, weights) in (0..2).filter_map(|set| reader.read_joints(set).zip(reader.read_weights(set))) {
            for (vertex, (joints, weights)) in joints.into_u16().zip(weights.into_f32()).enumerate() {
                for (joint, weight) in joints.into_iter().zip(weights) {
                    posed[vertex] += moves[usize::from(joint)].transform_point3(positions[vertex]) * weight;
                }
            }
        }
        posed
    }

    fn clip(&self, name: &str) -> gltf::Animation<'_> {
        self.gltf.animations().find(|clip| clip.name() == Some(name)).unwrap_or_else(|| panic!("no clip {name}"))
    }
}

/// The lowest and highest corner of the box around `points`.
pub(crate) fn bounds(points: impl IntoIterator<Item = Vec3>) -> [Vec3; 2] {
    points.into_iter().fold([Vec3::INFINITY, Vec3::NEG_INFINITY], |[min, max], point| [min.min(point), max.max(point)])
}

#[track_caller]
pub(crate) fn assert_near(found: Vec3, expected: impl Into<Vec3>, tolerance: f32, what: impl std::fmt::Display) {
    let expected = expected.into();
    assert!(found.abs_diff_eq(expected, tolerance), "{what}: {found} is not within {tolerance} of {expected}");
}
