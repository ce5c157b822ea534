//! The file's bones as the game's joints.
//!
//! Only where a bone's head lies in the bind pose is compared. Which way its axes point, and whatever was done to the
//! armature as a whole, are measured here and taken out of every vertex and pose.

use std::collections::BTreeSet;

use glam::{Mat4, Vec3};

use super::{Fitting, Notes, align, listed, position_of};
use crate::gltf::read::{Animation, Object, Scene};
use crate::model::{Joint, Transform};

/// The bone to which Blender's exporter gives the vertices that follow none.
const NEUTRAL_BONE: &str = "neutral_bone";

pub(super) struct Rig<'a> {
    scene: &'a Scene,
    joints: &'a [Joint],
    /// For each joint.
    nodes: Vec<usize>,
    /// For each node.
    joint_of: Vec<Option<usize>>,
    /// For each joint, its node's space to the model's, in the bind pose.
    bound: Vec<Mat4>,
    /// For each joint, its own space to its node's.
    axes: Vec<Mat4>,
    /// For each node, its space to the file's world.
    rest: Vec<Mat4>,
    world_to_model: Mat4,
}

/// How an object's vertices reach the model's space.
pub(super) enum Binding {
    /// For each bone of its skin, the joint and the matrix.
    Skinned(Vec<Option<(usize, Mat4)>>),
    /// All together, with the joint that it hangs from, if any.
    Whole(Option<usize>, Mat4),
}

impl<'a> Rig<'a> {
    /// `None`, with the reasons in `notes`, if the skeleton is not the game's.
    pub fn of(fitting: &Fitting<'a>, notes: &mut Notes) -> Option<Self> {
        let &Fitting { scene, original, .. } = fitting;
        let joints = &original.joints[..];
        let nodes = find_nodes(scene, joints, notes)?;
        let mut joint_of = vec![None; scene.nodes.len()];
        nodes.iter().enumerate().for_each(|(joint, &node)| joint_of[node] = Some(joint));
        let rest = scene.rest();
        let skinned = || scene.skins.iter().flat_map(|skin| &skin.joints);
        let bind = |&node: &usize| skinned().find(|bone| bone.0 == node).map_or(rest[node], |bone| bone.1.inverse());
        let binds: Vec<Mat4> = nodes.iter().map(bind).collect();

        let wanted = original.bind_transforms();
        // Blender's bones are a little less exact than its vertices.
        let slack = fitting.slack().max(20.0 * fitting.noise);
        let (bind_to_model, moved) = lay_over(&heads(binds.iter().copied(), &wanted), slack);
        // Some programs bind in a space of their own. If the figure rests in a pose, nothing fits and they did not.
        let resting = heads(nodes.iter().map(|&node| rest[node]), &wanted);
        let armature = nodes.first().and_then(|&root| scene.nodes[root].parent).map(|node| rest[node].inverse());
        let aligned = (bind_to_model != Mat4::IDENTITY).then(|| align::similar(&resting));
        let mut spaces = [Some(bind_to_model), armature, aligned].into_iter().flatten();
        let world_to_model = spaces.find(|&space| strays(&resting, space, slack).is_empty()).unwrap_or(bind_to_model);
        let bound: Vec<Mat4> = binds.iter().map(|&bind| bind_to_model * bind).collect();
        let axes = bound.iter().zip(&wanted).map(|(bound, wanted)| bound.inverse() * wanted.matrix()).collect();
        let rig = Self { scene, joints, nodes, joint_of, bound, axes, rest, world_to_model };

        let problems = notes.problems.len();
        rig.check_family(notes);
        if let Some(farthest) = moved.iter().map(|&(_, distance)| distance).reduce(f32::max) {
            let names = listed(moved.iter().map(|&(joint, _)| joints[joint].name()));
            let what = format!("bones were moved in the rest pose, by up to {:.1} cm: {names}", farthest * 100.0);
            notes.problems.push(changed(&what, "Put them back, and move the vertices instead"));
        } else if !world_to_model.abs_diff_eq(Mat4::IDENTITY, 1e-3) {
            notes.warnings.push("the whole armature was moved, turned or scaled; that is left out".into());
        }
        (notes.problems.len() == problems).then_some(rig)
    }

    pub fn binding(&self, object: &Object) -> Binding {
        let in_bind_pose =
            |node: usize, matrix: Mat4| self.joint_of[node].map(|joint| (joint, self.bound[joint] * matrix));
        if let Some(skin) = object.skin {
            let bones = self.scene.skins[skin].joints.iter();
            return Binding::Skinned(bones.map(|&(node, inverse)| in_bind_pose(node, inverse)).collect());
        }
        let mut family = std::iter::once(object.node).chain(self.scene.ancestors(object.node));
        let bone = family.find(|&node| self.joint_of[node].is_some());
        match bone.and_then(|node| in_bind_pose(node, self.rest[node].inverse() * self.rest[object.node])) {
            Some((joint, matrix)) => Binding::Whole(Some(joint), matrix),
            None => Binding::Whole(None, self.world_to_model * self.rest[object.node]),
        }
    }

    /// Each joint's joint-to-parent transform at a moment, or the first joint that is scaled then.
    pub fn pose(&self, animation: &Animation, seconds: f32) -> Result<Vec<Transform>, usize> {
        let nodes = self.scene.posed(animation, seconds);
        let mut world: Vec<Transform> = Vec::with_capacity(self.joints.len());
        for (joint, (&node, &axes)) in self.nodes.iter().zip(&self.axes).enumerate() {
            let matrix = self.world_to_model * nodes[node] * axes;
            let (scale, rotation, translation) = matrix.to_scale_rotation_translation();
            if !scale.abs_diff_eq(Vec3::ONE, 0.01) {
                return Err(joint);
            }
            world.push(Transform { translation, rotation: rotation.normalize() });
        }
        let local = |(joint, &own): (&Joint, _)| joint.parent.map_or(own, |parent| world[parent].inverse() * own);
        Ok(self.joints.iter().zip(&world).map(local).collect())
    }

    fn check_family(&self, notes: &mut Notes) {
        let bones = self.scene.skins.iter().flat_map(|skin| &skin.joints).map(|&(node, _)| node);
        let mut added: Vec<usize> = bones.filter(|&node| self.joint_of[node].is_none()).collect();
        added.retain(|&node| self.scene.nodes[node].name != NEUTRAL_BONE);
        added.sort_unstable();
        added.dedup();
        if !added.is_empty() {
            let names = listed(added.iter().map(|&node| self.scene.nodes[node].name.as_str()));
            let advice =
                "Delete them; if they are only controls, turn off their Deform and export deformation bones only";
            notes.problems.push(changed(&format!("bones were added: {names}"), advice));
        }
        let parent = |node| self.scene.ancestors(node).find_map(|ancestor| self.joint_of[ancestor]);
        let adopted = self.joints.iter().zip(&self.nodes).filter(|&(joint, &node)| parent(node) != joint.parent);
        let names = listed(adopted.map(|(joint, _)| joint.name()));
        if !names.is_empty() {
            notes.problems.push(changed(&format!("bones have another parent: {names}"), "Give them their old parents"));
        }
    }
}

/// Each joint's node. A bone of a skin comes before any other node of its name.
fn find_nodes(scene: &Scene, joints: &[Joint], notes: &mut Notes) -> Option<Vec<usize>> {
    let bones = scene.skins.iter().flat_map(|skin| &skin.joints).map(|&(node, _)| node);
    let mut nodes = vec![None; joints.len()];
    for exact in [true, false] {
        for node in bones.clone().chain(0..scene.nodes.len()) {
            let name = &scene.nodes[node].name;
            let joint = position_of(name, joints.iter().map(Joint::name));
            if let Some(joint) = joint.filter(|&joint| !exact || joints[joint].name == *name) {
                nodes[joint].get_or_insert(node);
            }
        }
    }
    let missing = listed(joints.iter().zip(&nodes).filter(|(_, node)| node.is_none()).map(|(joint, _)| joint.name()));
    if !missing.is_empty() {
        let advice = "Keep every bone and its name, export the armature too, and check that this is the right model";
        let unknown = bones.filter(|&node| !nodes.contains(&Some(node))).collect::<BTreeSet<_>>();
        let unknown = unknown.into_iter().map(|node| scene.nodes[node].name.as_str());
        let unknown = listed(unknown.filter(|&name| name != NEUTRAL_BONE));
        let instead = if unknown.is_empty() { unknown } else { format!(" (the file has {unknown} instead)") };
        notes.problems.push(changed(&format!("bones are missing: {missing}{instead}"), advice));
    }
    nodes.into_iter().collect()
}

/// Where each bone starts, and where its joint is.
fn heads(bones: impl Iterator<Item = Mat4>, joints: &[Transform]) -> Vec<[Vec3; 2]> {
    bones.zip(joints).map(|(bone, joint)| [bone.w_axis.truncate(), joint.translation]).collect()
}

/// The joints whose bones `matrix` does not bring to them, with how far off each is.
fn strays(pairs: &[[Vec3; 2]], matrix: Mat4, slack: f32) -> Vec<(usize, f32)> {
    let distances = pairs.iter().map(|&[bone, joint]| matrix.transform_point3(bone).distance(joint));
    distances.enumerate().filter(|&(_, distance)| distance > slack || distance.is_nan()).collect()
}

/// The transform of the whole that leaves the fewest [`strays`], and those.
fn lay_over(pairs: &[[Vec3; 2]], slack: f32) -> (Mat4, Vec<(usize, f32)>) {
    let attempt = |matrix: Mat4| (matrix, strays(pairs, matrix, slack));
    let (plain, aligned) = (attempt(Mat4::IDENTITY), attempt(align::similar(pairs)));
    // Any two bones can be laid on any two joints, so that shows nothing unless both have moved.
    if aligned.1.len() < plain.1.len() && (pairs.len() > 2 || plain.1.len() == pairs.len()) { aligned } else { plain }
}

fn changed(what: &str, advice: &str) -> String {
    format!("The game's skeleton cannot change, but {what}. {advice}.")
}
