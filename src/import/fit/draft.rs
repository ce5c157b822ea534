//! The file's objects, brought into the model's bind pose.

use glam::{Mat3, Mat4, Vec3};

use super::rig::{Binding, Rig};
use super::shapes::Key;
use super::{Fitting, Notes};
use crate::gltf::read::{Object, Vertex, to_display};
use crate::model::Weights;

/// A mesh as the file has it.
#[derive(Default, Clone)]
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

impl Draft {
    /// One object, unless it cannot be used.
    pub fn of(fitting: &Fitting, rig: &Rig, keys: &[Key], index: usize, notes: &mut Notes) -> Option<Self> {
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

    pub fn is_empty(&self) -> bool {
        self.triangles.is_empty()
    }

    /// Takes out the triangles that are marked.
    pub fn split_off(&mut self, marked: &[bool]) -> Self {
        let mut taken = self.clone();
        for (draft, kept) in [(&mut *self, false), (&mut taken, true)] {
            let triangles = draft.triangles.iter().zip(&draft.materials).zip(marked).filter(|&(_, &mark)| mark == kept);
            (draft.triangles, draft.materials) =
                triangles.map(|((&vertices, &material), _)| (vertices, material)).unzip();
        }
        taken
    }

    pub fn append(&mut self, other: Self) {
        let first = self.vertices.len();
        self.triangles.extend(other.triangles.iter().map(|triangle| triangle.map(|vertex| first + vertex)));
        self.materials.extend(other.materials);
        self.vertices.extend(other.vertices);
        self.moves.extend(other.moves);
        self.objects.extend(other.objects);
        self.shapes = other.shapes;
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
