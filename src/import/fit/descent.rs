//! Which of the original's faces each of the file's triangles descends from.
//!
//! A triangle that has not moved is known by its place. From there the match spreads over shared edges, through
//! whatever was moved. A part that was moved whole has no such neighbour, so one of its triangles is matched by how it
//! looks, and the match spreads from that.
//!
//! This is a heuristic, and the shape that results never depends on it. A good match keeps quads, strips and unknown
//! flags, and so keeps the file small.

use glam::Vec3;
use rustc_hash::FxHashMap;

use super::Fitting;
use super::draft::Draft;
use super::faces::Painter;
use super::points;
use crate::import::grid::Grid;
use crate::model::Mesh;

/// Keeps the search quick on a large mesh that has nothing in common with the original.
const MOST_TRIALS: usize = 20_000_000;
/// Faces on one edge beyond this many are not looked at.
const MOST_NEIGHBOURS: usize = 32;

#[derive(Debug, Clone, Copy)]
pub(super) struct Parent {
    pub face: usize,
    /// Which corner of the triangle is the face's first.
    turn: usize,
}

impl Parent {
    /// A triangle's corners in the face's order.
    pub fn order<T: Copy>(self, corners: [T; 3]) -> [T; 3] {
        [0, 1, 2].map(|corner| corners[(corner + self.turn) % 3])
    }

    fn turns(face: usize) -> [Self; 3] {
        [0, 1, 2].map(|turn| Self { face, turn })
    }
}

/// A mesh's triangles by *place*: one number for all the vertices, old or new, that coincide.
struct Net {
    faces: Vec<[usize; 3]>,
    /// How many faces meet at each place.
    valences: Vec<u32>,
    edges: FxHashMap<[usize; 2], Vec<usize>>,
}

struct Tracer<'a> {
    fitting: &'a Fitting<'a>,
    mesh: &'a Mesh,
    draft: &'a Draft,
    painter: &'a Painter<'a>,
    old: &'a Net,
    new: &'a Net,
    parents: Vec<Option<Parent>>,
    taken: Vec<bool>,
    /// For each place in the file, where it was in the original.
    came_from: Vec<Option<usize>>,
    trials: usize,
}

type Test<'a> = fn(&Tracer<'a>, usize, Parent) -> bool;

/// For each of the draft's triangles. No two have the same face.
pub(super) fn trace(fitting: &Fitting, mesh: &Mesh, draft: &Draft, painter: &Painter) -> Vec<Option<Parent>> {
    let mut grid = Grid::new(fitting.noise);
    let old: Vec<usize> = mesh.points.iter().map(|point| grid.weld(point.position)).collect();
    let new: Vec<usize> = draft.vertices.iter().map(|vertex| grid.weld(vertex.position)).collect();
    let mut tracer = Tracer {
        fitting,
        mesh,
        draft,
        painter,
        old: &Net::new(mesh.faces.iter().map(|face| face.points().map(|point| old[point])).collect(), grid.len()),
        new: &Net::new(draft.triangles.iter().map(|three| three.map(|vertex| new[vertex])).collect(), grid.len()),
        parents: vec![None; draft.triangles.len()],
        taken: vec![false; mesh.faces.len()],
        came_from: vec![None; grid.len()],
        trials: 0,
    };
    tracer.run();
    tracer.parents
}

impl Net {
    fn new(faces: Vec<[usize; 3]>, places: usize) -> Self {
        let mut valences = vec![0; places];
        let mut edges: FxHashMap<_, Vec<usize>> = FxHashMap::default();
        for (face, &corners) in faces.iter().enumerate() {
            corners.iter().for_each(|&place| valences[place] += 1);
            sides(corners).into_iter().for_each(|side| edges.entry(side).or_default().push(face));
        }
        Self { faces, valences, edges }
    }

    fn on(&self, side: [usize; 2]) -> impl Iterator<Item = usize> + Clone {
        self.edges.get(&side).into_iter().flatten().copied().take(MOST_NEIGHBOURS)
    }
}

fn sides([a, b, c]: [usize; 3]) -> [[usize; 2]; 3] {
    [[a, b], [b, c], [c, a]].map(|[a, b]| [a.min(b), a.max(b)])
}

impl<'a> Tracer<'a> {
    /// The surest signs come first, so that a doubtful match cannot take a face from a certain one.
    fn run(&mut self) {
        self.match_unmoved(|tracer, new, old| tracer.looks_alike(new, old) && tracer.moves_alike(new, old));
        self.match_unmoved(Self::looks_alike);
        self.match_unmoved(Self::moves_alike);
        self.match_unmoved(|_, _, _| true);
        self.spread(self.matched(), Self::looks_alike);
        self.seed(|tracer, new, old| tracer.is_parallel(new, old) && tracer.looks_alike(new, old), Self::looks_alike);
        self.seed(Self::looks_alike, Self::looks_alike);
        self.spread(self.matched(), |_, _, _| true);
        self.seed(Self::is_parallel, |_, _, _| true);
        if self.parents.len() == self.taken.len() {
            self.seed(|_, _, _| true, |_, _, _| true);
        }
    }

    fn match_unmoved(&mut self, test: Test<'a>) {
        let sorted = |mut places: [usize; 3]| {
            places.sort_unstable();
            places
        };
        let mut waiting: FxHashMap<[usize; 3], Vec<usize>> = FxHashMap::default();
        for (face, &places) in self.old.faces.iter().enumerate().filter(|&(face, _)| !self.taken[face]) {
            waiting.entry(sorted(places)).or_default().push(face);
        }
        for (new, &places) in self.new.faces.iter().enumerate() {
            let Some(faces) = waiting.get_mut(&sorted(places)).filter(|_| self.parents[new].is_none()) else {
                continue;
            };
            let mut candidates = faces.iter().flat_map(|&face| Parent::turns(face));
            if let Some(old) =
                candidates.find(|&old| old.order(places) == self.old.faces[old.face] && test(self, new, old))
            {
                faces.retain(|&face| face != old.face);
                self.pair(new, old);
            }
        }
    }

    /// Matches the neighbours of `triangles` that pass `test`, and theirs.
    fn spread(&mut self, mut triangles: Vec<usize>, test: Test<'a>) {
        let (old_net, new_net) = (self.old, self.new);
        while let Some(triangle) = triangles.pop() {
            let Some(parent) = self.parents[triangle] else { continue };
            let old_sides = sides(old_net.faces[parent.face]);
            for (new_side, old_side) in sides(parent.order(new_net.faces[triangle])).into_iter().zip(old_sides) {
                for new in new_net.on(new_side) {
                    let candidates = old_net.on(old_side).flat_map(Parent::turns);
                    let fitting = candidates.filter(|&old| self.can_pair(new, old) && test(self, new, old));
                    if let Some(old) = fitting.min_by_key(|&old| !self.moves_alike(new, old)) {
                        self.pair(new, old);
                        triangles.push(new);
                    }
                }
            }
        }
    }

    /// Matches each triangle that is left with the first face that has its joints and valences and passes `test`.
    /// The first is the likeliest, as Blender keeps faces in order.
    fn seed(&mut self, test: Test<'a>, onwards: Test<'a>) {
        let mut left: Vec<usize> = (0..self.taken.len()).filter(|&face| !self.taken[face]).collect();
        for new in 0..self.parents.len() {
            if self.parents[new].is_some() || self.trials > MOST_TRIALS {
                continue;
            }
            self.trials += left.len();
            let mut candidates = left.iter().flat_map(|&face| Parent::turns(face));
            if let Some(old) =
                candidates.find(|&old| self.sits_alike(new, old) && self.can_pair(new, old) && test(self, new, old))
            {
                self.pair(new, old);
                self.spread(vec![new], onwards);
                left.retain(|&face| !self.taken[face]);
            }
        }
    }

    fn matched(&self) -> Vec<usize> {
        (0..self.parents.len()).filter(|&triangle| self.parents[triangle].is_some()).collect()
    }

    fn pair(&mut self, new: usize, old: Parent) {
        (self.parents[new], self.taken[old.face]) = (Some(old), true);
        for (now, before) in self.places(new, old) {
            self.came_from[now].get_or_insert(before);
        }
    }

    /// Each corner's place in the file, and in the original.
    fn places(&self, new: usize, old: Parent) -> impl Iterator<Item = (usize, usize)> + use<> {
        old.order(self.new.faces[new]).into_iter().zip(self.old.faces[old.face])
    }

    /// Each corner's vertex in the draft, and its point in the original.
    fn corners(&self, new: usize, old: Parent) -> impl Iterator<Item = (usize, usize)> + use<> {
        old.order(self.draft.triangles[new]).into_iter().zip(self.mesh.faces[old.face].points())
    }

    fn can_pair(&self, new: usize, old: Parent) -> bool {
        self.parents[new].is_none()
            && !self.taken[old.face]
            && self.places(new, old).all(|(now, before)| self.came_from[now].is_none_or(|known| known == before))
    }

    fn looks_alike(&self, new: usize, old: Parent) -> bool {
        self.painter.is_untouched(new, old)
    }

    fn moves_alike(&self, new: usize, old: Parent) -> bool {
        self.corners(new, old)
            .all(|(vertex, point)| points::moves_alike(self.fitting, self.mesh, self.draft, vertex, point))
    }

    fn sits_alike(&self, new: usize, old: Parent) -> bool {
        let joints = |(vertex, point): (usize, usize)| {
            let joint = self.draft.vertices[vertex].weights.heaviest();
            self.mesh.points[point]
                .weights
                .iter()
                .map(|(other, _)| other)
                .min_by_key(|&other| other != joint)
                .unwrap_or(0)
                == joint
        };
        self.places(new, old).all(|(now, before)| self.new.valences[now] == self.old.valences[before])
            && self.corners(new, old).all(joints)
    }

    /// Whether the sides point as they did, as after moving or scaling.
    fn is_parallel(&self, new: usize, old: Parent) -> bool {
        let directions = |[a, b, c]: [Vec3; 3]| [b - a, c - b, a - c].map(Vec3::normalize_or_zero);
        let now = directions(old.order(self.draft.triangles[new]).map(|vertex| self.draft.vertices[vertex].position));
        let before = directions(self.mesh.faces[old.face].points().map(|point| self.mesh.points[point].position));
        now.into_iter().zip(before).all(|(now, before)| now.abs_diff_eq(before, 0.01))
    }
}
