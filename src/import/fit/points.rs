//! From the file's vertices, split at every seam, back to the mesh's shared points.

use super::descent::Parent;
use super::draft::Draft;
use super::{Fitting, Notes};
use crate::import::grid::Grid;
use crate::model::{Mesh, Point, Weights};

/// Just over what a weight loses when it is stored in a byte.
const SAME_WEIGHT: f32 = 0.003;
/// How many weights Blender exports unless it is told otherwise.
const USUAL_WEIGHTS: usize = 4;

pub(super) struct Points {
    /// The original's, and then new ones.
    pub points: Vec<Point>,
    /// For each point, a vertex of the draft that is at it; `None` if it has fallen out of use.
    pub sources: Vec<Option<usize>>,
    /// For each of the draft's triangles, in its parent's order of corners.
    pub corners: Vec<[usize; 3]>,
}

pub(super) fn assign(
    fitting: &Fitting,
    mesh: &Mesh,
    draft: &Draft,
    parents: &[Option<Parent>],
    notes: &mut Notes,
) -> Points {
    let mut sources = claim(fitting, mesh, draft, parents);
    let mut grid = Grid::new(fitting.noise);
    let places: Vec<usize> = draft.vertices.iter().map(|vertex| grid.weld(vertex.position)).collect();
    let mut points_at = vec![Vec::new(); grid.len()];
    for (point, source) in sources.iter().enumerate() {
        source.iter().for_each(|&vertex| points_at[places[vertex]].push(point));
    }
    let mut point_for = |vertex: usize, former: Option<usize>| {
        let fits = |&point: &usize| sources[point].is_some_and(|source| are_one(fitting, draft, source, vertex));
        // A few are enough to try: a vertex that finds none only gets a point of its own.
        let mut candidates = former.into_iter().chain(points_at[places[vertex]].iter().copied().take(64));
        candidates.find(fits).unwrap_or_else(|| {
            points_at[places[vertex]].push(sources.len());
            sources.push(Some(vertex));
            sources.len() - 1
        })
    };
    let corners = draft.triangles.iter().zip(parents).map(|(&vertices, parent)| match parent {
        Some(parent) => {
            let (vertices, formers) = (parent.order(vertices), mesh.faces[parent.face].points());
            [0, 1, 2].map(|corner| point_for(vertices[corner], Some(formers[corner])))
        }
        None => vertices.map(|vertex| point_for(vertex, None)),
    });
    let corners = corners.collect();
    Points { points: settle(fitting, mesh, draft, &sources, notes), sources, corners }
}

/// Whether a vertex follows the joints, or the frames, as an original point does.
pub(super) fn moves_alike(fitting: &Fitting, mesh: &Mesh, draft: &Draft, vertex: usize, point: usize) -> bool {
    let Point { position, weights } = mesh.points[point];
    let frames = draft.moves[vertex].iter().zip(&draft.shapes);
    let mut frames =
        frames.filter_map(|(&moved, &shape)| Some((moved, fitting.original.shapes[shape?].positions[point])));
    keeps_weights(weights, draft.vertices[vertex].weights)
        && frames.all(|(moved, there)| (position + moved).abs_diff_eq(there, 4.0 * fitting.noise))
}

/// The vertex that each original point becomes. If a point was torn apart, a piece that stayed has the first claim.
fn claim(fitting: &Fitting, mesh: &Mesh, draft: &Draft, parents: &[Option<Parent>]) -> Vec<Option<usize>> {
    let mut claims: Vec<Option<(usize, bool)>> = vec![None; mesh.points.len()];
    for (&vertices, parent) in draft.triangles.iter().zip(parents) {
        let Some(parent) = parent else { continue };
        for (vertex, point) in parent.order(vertices).into_iter().zip(mesh.faces[parent.face].points()) {
            if claims[point].is_none_or(|(_, stayed)| !stayed) {
                let stayed = draft.vertices[vertex].position.distance(mesh.points[point].position) < fitting.slack()
                    && moves_alike(fitting, mesh, draft, vertex, point);
                claims[point] = claims[point].filter(|_| !stayed).or(Some((vertex, stayed)));
            }
        }
    }
    claims.into_iter().map(|claim| claim.map(|(vertex, _)| vertex)).collect()
}

/// Whether two vertices are in the same place in every pose.
fn are_one(fitting: &Fitting, draft: &Draft, a: usize, b: usize) -> bool {
    let near = |a: glam::Vec3, b| a.distance(b) < fitting.slack().min(10.0 * fitting.noise);
    a == b
        || near(draft.vertices[a].position, draft.vertices[b].position)
            && draft.vertices[a].weights.difference(&draft.vertices[b].weights) < SAME_WEIGHT
            && draft.moves[a].iter().zip(&draft.moves[b]).all(|(&a, &b)| near(a, b))
}

fn keeps_weights(before: Weights, now: Weights) -> bool {
    let same = |before: Weights| before.difference(&now) < SAME_WEIGHT;
    let lightest = before.iter().last().map_or(0.0, |(_, weight)| weight);
    let without = |dropped: usize| Weights::new(before.iter().filter(|&(joint, _)| joint != dropped));
    let mut droppable = before.iter().filter(|&(_, weight)| weight < lightest + SAME_WEIGHT);
    same(before) || before.count() > USUAL_WEIGHTS && droppable.any(|(joint, _)| same(without(joint)))
}

/// Each point's position and weights: the original's wherever they have not really changed.
fn settle(fitting: &Fitting, mesh: &Mesh, draft: &Draft, sources: &[Option<usize>], notes: &mut Notes) -> Vec<Point> {
    let most = fitting.abilities.weights.max(1);
    let mut points = mesh.points.clone();
    points.resize(sources.len(), Point::default());
    let mut reduced = 0;
    for (index, (point, source)) in points.iter_mut().zip(sources).enumerate() {
        let Some(vertex) = source.map(|vertex| &draft.vertices[vertex]) else { continue };
        let is_new = index >= mesh.points.len();
        if is_new || vertex.position.distance(point.position) >= fitting.slack() {
            point.position = vertex.position;
        }
        if is_new || !keeps_weights(point.weights, vertex.weights) {
            reduced += usize::from(vertex.weights.count() > most);
            point.weights = Weights::new(vertex.weights.iter().take(most));
        }
    }
    if reduced > 0 {
        let kept = if most == 1 { "the heaviest one".into() } else { format!("the {most} heaviest") };
        let name = &mesh.name;
        notes
            .warnings
            .push(format!("{reduced} vertices of {name} follow more bones than the game allows; each keeps {kept}"));
    }
    points
}
