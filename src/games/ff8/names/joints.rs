//! Humanoid names for the joints of a skeleton that is built like the main characters'.
//!
//! No file names a bone. The header points to the one that turns the body and the one that turns the head, and from
//! those the rest follows by shape: two equal chains from the chest, and two from the pelvis. Each chain starts with
//! a bone that only sets it to the side. Whatever does not fit keeps its number.

use glam::Vec3;

use crate::games::ff8::raw::Geometry;
use crate::model::{Model, Transform};

const ARM: [&str; 4] = ["Shoulder", "Arm", "ForeArm", "Hand"];
const LEG: [&str; 3] = ["UpLeg", "Leg", "Foot"];

struct Skeleton<'a> {
    geometry: &'a Geometry,
    bind: Vec<Transform>,
    /// The length of the longest chain from each bone on.
    reach: Vec<f32>,
}

pub(crate) fn name_humanoid(model: &mut Model, geometry: &Geometry) {
    let mut reach: Vec<f32> = geometry.bones.iter().map(|bone| f32::from(bone.length).abs()).collect();
    for (index, bone) in geometry.bones.iter().enumerate().rev() {
        if let Some(parent) = bone.parent() {
            reach[parent] = reach[parent].max(f32::from(geometry.bones[parent].length).abs() + reach[index]);
        }
    }
    let skeleton = Skeleton { geometry, bind: model.bind_transforms(), reach };
    for (joint, name) in skeleton.names().unwrap_or_default() {
        model.joints[joint].name = name;
    }
}

impl Skeleton<'_> {
    fn names(&self) -> Option<Vec<(usize, String)>> {
        let [spine, neck] = [self.geometry.header.body_bone, self.geometry.header.head_bone].map(usize::from);
        let hips =
            self.parent(spine).filter(|&hips| self.parent(hips).is_none() && self.parent(neck) == Some(spine))?;
        let legs: [[usize; 3]; 2] =
            self.longest_children(hips, Some(spine)).find_map(|pelvis| self.pair(pelvis, None))?;
        let left = self.direction(spine).cross(self.toes(legs.map(|[.., foot]| foot))?) / self.length(spine).abs();
        // Feet that are as long behind as in front say nothing about sides.
        let left = (left.length() > 0.2).then_some(left)?;
        let mut names = vec![(hips, "Hips".to_owned()), (spine, "Spine".to_owned())];
        match self.longest_children(neck, None).next() {
            Some(head) => names.extend([(neck, "Neck".to_owned()), (head, "Head".to_owned())]),
            None => names.push((neck, "Head".to_owned())),
        }
        names.extend(self.sided(legs, LEG, spine, left)?);
        let arms = self.pair(spine, Some(neck)).and_then(|arms| self.sided(arms, ARM, spine, left));
        names.extend(arms.into_iter().flatten());
        Some(names)
    }

    /// The `N` bones that follow the first in each of the two longest chains from `parent`, if those are alike.
    /// Coats and belts hang from the same bones, but in chains of fewer.
    fn pair<const N: usize>(&self, parent: usize, except: Option<usize>) -> Option<[[usize; N]; 2]> {
        let next = |&bone: &usize| self.longest_children(bone, None).next();
        let chain = |start| std::iter::successors(next(&start), next).take(N).collect::<Vec<_>>().try_into().ok();
        let mut chains = self.longest_children(parent, except).filter_map(chain);
        let [a, b]: [[usize; N]; 2] = [chains.next()?, chains.next()?];
        // The last bones may differ: one hand holds a weapon.
        let length = |chain: &[usize; N]| chain[..N - 1].iter().map(|&bone| self.length(bone).abs()).sum::<f32>();
        ((length(&a) - length(&b)).abs() < 0.1 * length(&a)).then_some([a, b])
    }

    /// Names two chains, if they start on opposite sides of `middle`.
    fn sided<const N: usize>(
        &self,
        chains: [[usize; N]; 2],
        words: [&str; N],
        middle: usize,
        left: Vec3,
    ) -> Option<Vec<(usize, String)>> {
        let offsets = chains.map(|chain| (self.bind[chain[0]].translation - self.bind[middle].translation).dot(left));
        let sides = offsets.map(|offset| if offset > 0.0 { "Left" } else { "Right" });
        let named = chains.into_iter().zip(sides).flat_map(|(chain, side)| {
            chain.into_iter().zip(words).map(move |(bone, word)| (bone, format!("{side}{word}")))
        });
        (offsets[0] * offsets[1] < 0.0).then(|| named.collect())
    }

    /// The way from the ankles to the middle of the feet: down and forwards. A foot's bone itself points straight down.
    fn toes(&self, feet: [usize; 2]) -> Option<Vec3> {
        let points = self.geometry.drawing().ok()?.points.into_iter().filter(|point| feet.contains(&point.bone));
        let local = |vertex: usize| Vec3::from_array(self.geometry.vertices[vertex].position.map(f32::from));
        points.map(|point| self.bind[point.bone].rotation * local(point.vertex)).sum::<Vec3>().try_normalize()
    }

    fn longest_children(&self, parent: usize, except: Option<usize>) -> impl Iterator<Item = usize> {
        let is_child = |&bone: &usize| self.parent(bone) == Some(parent) && Some(bone) != except;
        let mut children: Vec<usize> = (0..self.reach.len()).filter(is_child).collect();
        children.sort_by(|&a, &b| self.reach[b].total_cmp(&self.reach[a]));
        children.into_iter()
    }

    fn parent(&self, bone: usize) -> Option<usize> {
        self.geometry.bones.get(bone)?.parent()
    }

    fn length(&self, bone: usize) -> f32 {
        self.geometry.bones[bone].length.into()
    }

    /// From a bone's start to its tip, in the bind pose.
    fn direction(&self, bone: usize) -> Vec3 {
        self.bind[bone].rotation * Vec3::Z * self.length(bone)
    }
}
