//! The file's objects, sorted into the model's meshes and brought into its bind pose.

use glam::{Mat3, Mat4, Vec3};

use super::rig::{Binding, Rig};
use super::shapes::{self, Key};
use super::{Fitting, Notes, listed, position_of};
use crate::error::Result;
use crate::gltf::read::{Object, Vertex, to_display};
use crate::import::grid::Grid;
use crate::limits;
use crate::model::{Mesh, Weights};

pub(super) struct Drafts {
    /// The shape keys of all the objects.
    pub keys: Vec<Key>,
    /// For each of the model's meshes; empty for one that the file lacks.
    pub meshes: Vec<Draft>,
}

/// A mesh as the file has it.
#[derive(Default)]
pub(super) struct Draft {
    /// In the model's space, following its joints, with display colours.
    pub vertices: Vec<Vertex>,
    /// For each vertex, how far each shape key moves it.
    pub moves: Vec<Vec<Vec3>>,
    /// For each shape key, the original's shape of that name.
    pub shapes: Vec<Option<usize>>,
    /// For each vertex, which of the scene's objects it is from.
    pub objects: Vec<usize>,
    /// Each triangle's vertices.
    pub triangles: Vec<[usize; 3]>,
    /// Each triangle's material in the scene.
    pub materials: Vec<Option<usize>>,
}

impl Drafts {
    pub fn gather(fitting: &Fitting, rig: &Rig, notes: &mut Notes) -> Result<Self> {
        let Fitting { scene, original, .. } = fitting;
        let keys = shapes::keys(fitting, notes)?;
        let vertices: usize = scene.objects.iter().map(|object| object.vertices.len()).sum();
        limits::SHAPE_POINTS.check(vertices.saturating_mul(keys.len()))?;
        let mut meshes: Vec<Draft> = original.meshes.iter().map(|_| Draft::default()).collect();
        let mut strangers = Vec::new();
        for (index, object) in scene.objects.iter().enumerate() {
            let Some(draft) = Draft::of(fitting, rig, &keys, index, notes) else { continue };
            let name = &scene.nodes[object.node].name;
            let named = |name: &str| position_of(name, original.meshes.iter().map(|mesh| mesh.name.as_str()));
            match named(name).or_else(|| named(&object.mesh_name)) {
                Some(home) => meshes[home].append(draft),
                None => strangers.push((name, draft)),
            }
        }
        let mut newcomers = Vec::new();
        let mut grids = Vec::new();
        for (name, draft) in strangers {
            match draft.former_mesh(fitting, &mut grids, &meshes) {
                Some(home) => meshes[home].append(draft),
                None => newcomers.push((name, draft)),
            }
        }
        for (name, draft) in newcomers {
            let home = draft.nearest_mesh(&original.meshes, &meshes);
            if meshes[home].triangles.is_empty() {
                let replaced = &original.meshes[home].name;
                notes.warnings.push(format!("{replaced} is not in the file, so {name} takes its place"));
            }
            meshes[home].append(draft);
        }
        let absent = original.meshes.iter().zip(&meshes).filter(|(_, draft)| draft.triangles.is_empty());
        let absent = absent.filter(|(mesh, _)| is_body(mesh)).map(|(mesh, _)| mesh.name.as_str());
        let absent = listed(absent);
        if !absent.is_empty() {
            notes.warnings.push(format!("what the file lacks stays as it was: {absent}"));
        }
        Ok(Self { keys, meshes })
    }
}

impl Draft {
    /// One object, unless it cannot be used.
    fn of(fitting: &Fitting, rig: &Rig, keys: &[Key], index: usize, notes: &mut Notes) -> Option<Self> {
        let object = &fitting.scene.objects[index];
        let binding = rig.binding(object);
        let targets: Vec<Option<usize>> = keys.iter().map(|key| key.target_in(object)).collect();
        let mut draft = Self { shapes: keys.iter().map(|key| key.shape).collect(), ..Self::default() };
        let mut mirrored = false;
        for (number, vertex) in object.vertices.iter().enumerate() {
            let (weights, matrix) = binding.of(vertex);
            let (linear, position) = (Mat3::from_mat4(matrix), shaped(fitting, object, number));
            mirrored |= linear.determinant() < 0.0;
            draft.vertices.push(Vertex {
                position: matrix.transform_point3(position),
                normal: (linear.inverse().transpose() * vertex.normal).normalize_or_zero(),
                colour: to_display(vertex.colour),
                weights,
                ..*vertex
            });
            let moved =
                |target: &Option<usize>| target.map_or(Vec3::ZERO, |at| linear * object.targets[at].moves[number]);
            draft.moves.push(targets.iter().map(moved).collect());
        }
        draft.objects = vec![index; object.vertices.len()];
        for triangle in &object.triangles {
            let [a, b, c] = triangle.vertices;
            draft.triangles.push(if mirrored { [a, c, b] } else { [a, b, c] });
            draft.materials.push(triangle.material);
        }
        let problem = draft.problem(fitting, &fitting.scene.nodes[object.node].name);
        let sound = problem.is_none();
        notes.problems.extend(problem);
        sound.then_some(draft)
    }

    fn problem(&self, fitting: &Fitting, name: &str) -> Option<String> {
        let loose = self.vertices.iter().filter(|vertex| vertex.weights.count() == 0).count();
        let loose = if fitting.original.joints.is_empty() { 0 } else { loose };
        // Beyond this, a float cannot tell neighbouring positions apart as finely as they are compared.
        let is_near = |position: &Vec3| position.abs().cmplt(Vec3::splat(fitting.noise * 1e8)).all();
        let mut positions = self.vertices.iter().map(|vertex| &vertex.position).chain(self.moves.iter().flatten());
        if loose == self.vertices.len() {
            Some(format!("{name} follows no bone. Parent it to a bone, give it weights, or delete it."))
        } else if loose > 0 {
            Some(format!("{loose} vertices of {name} follow no bone. Add them to a bone's vertex group."))
        } else if !positions.all(is_near) {
            Some(format!("{name} reaches over a thousand times as far as the model. Move it, or scale it down."))
        } else {
            None
        }
    }

    fn append(&mut self, other: Self) {
        let first = self.vertices.len();
        self.triangles.extend(other.triangles.iter().map(|triangle| triangle.map(|vertex| first + vertex)));
        self.materials.extend(other.materials);
        self.vertices.extend(other.vertices);
        self.moves.extend(other.moves);
        self.objects.extend(other.objects);
        self.shapes = other.shapes;
    }

    /// The mesh that an object was renamed or separated from: one that has half of its positions.
    fn former_mesh(&self, fitting: &Fitting, grids: &mut Vec<Grid>, found: &[Self]) -> Option<usize> {
        if grids.is_empty() {
            let grid = |mesh: &Mesh| Grid::of(fitting.noise, mesh.points.iter().map(|point| point.position));
            grids.extend(fitting.original.meshes.iter().map(grid));
        }
        let shared = |grid: &Grid| self.vertices.iter().filter(|v| grid.near(v.position).next().is_some()).count();
        let counts = grids.iter().map(shared).enumerate().filter(|&(_, count)| 2 * count >= self.vertices.len());
        counts.rev().max_by_key(|&(mesh, count)| (count, !found[mesh].triangles.is_empty())).map(|(mesh, _)| mesh)
    }

    /// The mesh that a new object joins: a part of the body that follows its main joint, else such a weapon, else any
    /// part of the body. Among equals, one that is in the file comes first.
    fn nearest_mesh(&self, meshes: &[Mesh], found: &[Self]) -> usize {
        let mut joints: Vec<usize> = self.vertices.iter().map(|vertex| vertex.weights.heaviest()).collect();
        joints.sort_unstable();
        let joint = joints.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).map(|run| run[0]);
        let rank = |&(index, mesh): &(usize, &Mesh)| {
            let following = mesh.points.iter().filter(|point| Some(point.weights.heaviest()) == joint).count();
            let is_weapon = mesh.role.weapon.is_some();
            let present = !found[index].triangles.is_empty();
            (!mesh.role.hidden, following > 0, !is_weapon, present, if is_weapon { 0 } else { following })
        };
        meshes.iter().enumerate().rev().max_by_key(rank).map_or(0, |(index, _)| index)
    }
}

impl Binding {
    /// The joints that a vertex follows, and the matrix that takes it to the model's space.
    fn of(&self, vertex: &Vertex) -> (Weights, Mat4) {
        match self {
            Self::Whole(joint, matrix) => (joint.map(Weights::rigid).unwrap_or_default(), *matrix),
            Self::Skinned(bones) => {
                let known = || vertex.weights.iter().filter_map(|(bone, weight)| Some((bones[bone]?, weight)));
                let total: f32 = known().map(|(_, weight)| weight).sum();
                let matrix = known().map(|((_, matrix), weight)| matrix * (weight / total)).reduce(|a, b| a + b);
                (Weights::new(known().map(|((joint, _), weight)| (joint, weight))), matrix.unwrap_or(Mat4::IDENTITY))
            }
        }
    }
}

/// A vertex's position. Where the game has no use for shape keys, they count as far as they are turned up.
fn shaped(fitting: &Fitting, object: &Object, vertex: usize) -> Vec3 {
    let targets = object.targets.iter().filter(|_| fitting.original.shapes.is_empty());
    targets.fold(object.vertices[vertex].position, |position, target| position + target.moves[vertex] * target.weight)
}

fn is_body(mesh: &Mesh) -> bool {
    mesh.role == Default::default() && !mesh.faces.is_empty()
}
