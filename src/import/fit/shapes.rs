//! Shape keys as the frames of a model that is animated by its vertices.

use std::collections::{BTreeMap, BTreeSet};

use glam::Vec3;

use super::draft::Draft;
use super::{Fitting, Notes, align, listed};
use crate::error::{Error, Result};
use crate::gltf::read::{Animation, Object, Scene, Target};
use crate::limits;
use crate::model::{Between, Model, Motion, Point, Shape, ShapeKey};

/// How many of the original's points a new one rides on. Fewer would jitter, as frames are stored in whole steps.
const ANCHORS: usize = 16;
/// A weight that differs by less than this is the same.
const SAME_WEIGHT: f32 = 0.01;

/// One of the file's shape keys, which several objects may have.
pub(super) struct Key {
    name: String,
    /// The original's frame of that name.
    pub shape: Option<usize>,
}

/// Turns the file's shape key weights into frames.
pub(super) struct Mixer<'a> {
    pub keys: &'a [Key],
    /// For each key, where it puts each point.
    pub posed: &'a [Vec<Vec3>],
}

impl Key {
    pub fn target_in(&self, object: &Object) -> Option<usize> {
        object.targets.iter().position(|target| target.name == self.name)
    }
}

/// The keys of all the file's objects, if the model has frames.
pub(super) fn keys(fitting: &Fitting) -> Result<Vec<Key>> {
    let Fitting { scene, original, .. } = fitting;
    if original.shapes.is_empty() {
        return Ok(Vec::new());
    }
    let mut names: Vec<&str> =
        scene.objects.iter().flat_map(|object| &object.targets).map(|target| &*target.name).collect();
    names.sort_unstable();
    names.dedup();
    let vertices: usize = scene.objects.iter().map(|object| object.vertices.len()).sum();
    limits::SHAPE_POINTS.check(vertices.saturating_mul(limits::CLIPS.check(names.len())?))?;
    let mut shapes: BTreeMap<String, usize> = original.shapes.iter().map(|shape| shape.name.clone()).zip(0..).collect();
    if names.contains(&&*Target::default_name(0)) && !names.iter().any(|&name| shapes.contains_key(name)) {
        let exported = exported_shapes(fitting);
        if exported.len() != names.len() {
            return Err(Error::refused("the shape keys have lost their names, which tell the frames apart")
                .advise("Keep their names, or else all of them and all the clips"));
        }
        shapes = (0..).map(Target::default_name).zip(exported).collect();
    }
    Ok(names.into_iter().map(|name| Key { name: name.into(), shape: shapes.get(name).copied() }).collect())
}

/// The frames that export gave the file, in their order there: those of its clips, or of all if it has none left.
fn exported_shapes(&Fitting { scene, original, .. }: &Fitting) -> BTreeSet<usize> {
    let is_there = |name: &str| scene.animations.is_empty() || scene.animations.iter().any(|each| each.name == name);
    let keys = original.clips.iter().filter(|clip| is_there(&clip.name)).flat_map(|clip| match &clip.motion {
        Motion::Shapes(keys) => &keys[..],
        Motion::Joints(_) => &[],
    });
    keys.map(|key| key.shape).collect()
}

/// Gives every frame a position for every point of the edited mesh, and returns [`Mixer::posed`].
///
/// In a frame that the file lacks, an old point moves as far as it did in the basis, which is what Blender does to the
/// frames that it has. A new point rides on the old ones near it, there and wherever no key moves it.
pub(super) fn reshape(
    fitting: &Fitting,
    draft: &Draft,
    sources: &[Option<usize>],
    edited: &mut Model,
    notes: &mut Notes,
) -> Result<Vec<Vec<Vec3>>> {
    let Model { meshes, shapes, .. } = edited;
    let before = &fitting.original.meshes[0].points;
    let basis: Vec<Vec3> = meshes[0].points.iter().map(|point| point.position).collect();
    limits::SHAPE_POINTS.check(basis.len().saturating_mul(shapes.len() + draft.shapes.len()))?;
    for Shape { positions, .. } in shapes.iter_mut() {
        positions.iter_mut().zip(before).zip(&basis).for_each(|((at, before), now)| *at += now - before.position);
        positions.extend(&basis[before.len()..]);
    }

    let is_new = |point: usize| point >= before.len();
    let is_still = |vertex: usize| draft.moves[vertex].iter().all(|moved| moved.length() < fitting.noise);
    let used = sources.iter().enumerate().filter_map(|(point, &vertex)| Some((point, vertex?)));
    let (still, keyed): (Vec<_>, Vec<_>) = used.partition(|&(point, vertex)| is_new(point) && is_still(vertex));
    let mut pieces: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    still.iter().for_each(|&(point, vertex)| pieces.entry(draft.objects[vertex]).or_default().push(point));
    pieces.values().for_each(|points| ride(points, &basis, before.len(), shapes.iter_mut()));
    let mut lacking = vec![true; shapes.len()];
    draft.shapes.iter().flatten().for_each(|&shape| lacking[shape] = false);
    for &(point, _) in keyed.iter().filter(|&&(point, _)| is_new(point) && lacking.contains(&true)) {
        let shapes = shapes.iter_mut().zip(&lacking).filter(|(_, lacking)| **lacking).map(|(shape, _)| shape);
        ride(&[point], &basis, before.len(), shapes);
    }
    if !pieces.is_empty() {
        let Scene { nodes, objects, .. } = fitting.scene;
        let names = listed(pieces.keys().map(|&object| nodes[objects[object].node].name.as_str()));
        notes
            .warnings
            .push(format!("new vertices that no shape key moves follow the nearest part of the model: {names}"));
    }

    let pose = |(key, &shape): (usize, &Option<usize>)| {
        let mut positions = shape.map_or(&basis, |shape| &shapes[shape].positions).clone();
        for &(point, vertex) in &keyed {
            let wanted = draft.vertices[vertex].position + draft.moves[vertex][key];
            let former = shape.and_then(|shape| fitting.original.shapes[shape].positions.get(point).copied());
            positions[point] = former.filter(|former| former.distance(wanted) < fitting.slack()).unwrap_or(wanted);
        }
        shape.into_iter().for_each(|shape| shapes[shape].positions.clone_from(&positions));
        positions
    };
    Ok(draft.shapes.iter().enumerate().map(pose).collect())
}

/// Moves `points` in each shape, in one piece, as the nearest of the first `old` points move.
fn ride<'a>(points: &[usize], basis: &[Vec3], old: usize, shapes: impl Iterator<Item = &'a mut Shape>) {
    let centre = points.iter().map(|&point| basis[point]).sum::<Vec3>() / points.len() as f32;
    let mut anchors: Vec<usize> = (0..old).collect();
    if old > ANCHORS {
        let distance = |point: &usize| basis[*point].distance_squared(centre);
        anchors.select_nth_unstable_by(ANCHORS, |a, b| distance(a).total_cmp(&distance(b)));
        anchors.truncate(ANCHORS);
    }
    for Shape { positions, .. } in shapes {
        let pairs: Vec<[Vec3; 2]> = anchors.iter().map(|&anchor| [basis[anchor], positions[anchor]]).collect();
        let motion = align::rigid(&pairs);
        points.iter().for_each(|&point| positions[point] = motion.apply(basis[point]));
    }
}

impl Mixer<'_> {
    /// The keys that are turned up at a moment, with their weights; `None` if the animation moves no key.
    pub fn weights(&self, scene: &Scene, animation: &Animation, seconds: f32) -> Option<Vec<(usize, f32)>> {
        let mut objects = scene.objects.iter().filter(|object| !object.targets.is_empty() && !self.posed.is_empty());
        let (object, weights) = objects.find_map(|object| Some((object, animation.weights(object.node, seconds)?)))?;
        let raised = object.targets.iter().zip(weights).filter(|(_, weight)| weight.abs() > SAME_WEIGHT / 10.0);
        let key = |name: &str| self.keys.binary_search_by_key(&name, |key| &key.name).ok();
        Some(raised.filter_map(|(target, weight)| Some((key(&target.name)?, weight))).collect())
    }

    /// Whether `weights` are the blend that a clip with these `keys` shows at `moment`.
    pub fn is_between(&self, weights: &[(usize, f32)], keys: &[ShapeKey], moment: Between) -> bool {
        let Between { from, to, fraction } = moment;
        let share = |key: usize, frame: usize| f32::from(self.keys[key].shape == Some(keys[frame].shape));
        let expected = |key| share(key, from) * (1.0 - fraction) + share(key, to) * fraction;
        let total: f32 = weights.iter().map(|(_, weight)| weight).sum();
        (total - 1.0).abs() < SAME_WEIGHT
            && weights.iter().all(|&(key, weight)| (weight - expected(key)).abs() < SAME_WEIGHT)
    }

    /// The frame that `weights` show. Any mix but one whole frame of the original's is added to `edited`.
    pub fn frame(&self, weights: &[(usize, f32)], edited: &mut Model) -> Result<usize> {
        let mut raised = weights.iter().filter(|(_, weight)| weight.abs() > SAME_WEIGHT);
        if let (Some(&(key, weight)), None) = (raised.next(), raised.next())
            && let Some(shape) = self.keys[key].shape.filter(|_| (weight - 1.0).abs() < SAME_WEIGHT)
        {
            return Ok(shape);
        }
        let points = &edited.meshes[0].points;
        limits::SHAPE_POINTS.check(points.len().saturating_mul(edited.shapes.len() + 1))?;
        let mixed = |(index, point): (usize, &Point)| {
            let moves = weights.iter().map(|&(key, weight)| (self.posed[key][index] - point.position) * weight);
            point.position + moves.sum::<Vec3>()
        };
        let positions: Vec<Vec3> = points.iter().enumerate().map(mixed).collect();
        Ok(edited.shapes.iter().position(|known| known.positions == positions).unwrap_or_else(|| {
            edited.shapes.push(Shape { name: format!("mixed.{}", edited.shapes.len()), positions });
            edited.shapes.len() - 1
        }))
    }
}
