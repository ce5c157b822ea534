//! Which of the model's meshes each of the file's objects belongs to: by its name, else its shape, else its joint.

use glam::Vec3;

use super::draft::Draft;
use super::rig::Rig;
use super::shapes::Key;
use super::{Fitting, Notes, listed, position_of};
use crate::import::grid::Grid;
use crate::model::{Mesh, Role};

/// A draft for each of the model's meshes; empty for one that the file lacks.
pub(super) fn gather(fitting: &Fitting, rig: &Rig, keys: &[Key], notes: &mut Notes) -> Vec<Draft> {
    let Fitting { scene, original, .. } = fitting;
    let meshes = &original.meshes;
    let mut homes = vec![Draft::default(); meshes.len()];
    let mut strangers = Vec::new();
    for (index, object) in scene.objects.iter().enumerate() {
        let Some(draft) = Draft::of(fitting, rig, keys, index, notes) else { continue };
        let name = &scene.nodes[object.node].name;
        let named = |name: &str| position_of(name, meshes.iter().map(|mesh| mesh.name.as_str()));
        match named(name).or_else(|| named(&object.mesh_name)) {
            Some(home) => homes[home].append(draft),
            None => strangers.push((name, draft)),
        }
    }
    let grids: Vec<Grid> = meshes.iter().map(|mesh| Grid::of(fitting.noise, face_centres(mesh))).collect();
    let mut newcomers = Vec::new();
    for (name, draft) in strangers {
        match former_mesh(&draft, &grids, &homes) {
            Some(home) => homes[home].append(draft),
            None => newcomers.push((name, draft)),
        }
    }
    for host in (0..meshes.len()).filter(|&mesh| is_body(&meshes[mesh])) {
        while let Some((guest, triangles)) = joined_mesh(host, meshes, &grids, &homes) {
            homes[guest] = homes[host].split_off(&triangles);
        }
    }
    for (name, draft) in newcomers {
        let home = nearest_mesh(&draft, meshes, &homes);
        if homes[home].is_empty() {
            notes.warnings.push(format!("{} is not in the file, so {name} takes its place", meshes[home].name));
        }
        homes[home].append(draft);
    }
    let absent = meshes.iter().zip(&homes).filter(|(mesh, draft)| is_body(mesh) && draft.is_empty());
    let absent = listed(absent.map(|(mesh, _)| mesh.name.as_str()));
    if !absent.is_empty() {
        notes.warnings.push(format!("what the file lacks stays as it was: {absent}"));
    }
    homes
}

/// The mesh that an object was renamed or separated from: one that has half of its triangles.
fn former_mesh(draft: &Draft, grids: &[Grid], homes: &[Draft]) -> Option<usize> {
    let shared = |grid: &Grid| triangle_centres(draft).filter(|&centre| grid.holds(centre)).count();
    let counts = grids.iter().map(shared).enumerate().filter(|&(_, count)| 2 * count >= draft.triangles.len());
    counts.rev().max_by_key(|&(mesh, count)| (count, !homes[mesh].is_empty())).map(|(mesh, _)| mesh)
}

/// A mesh that the file seems to lack, but half of whose faces were joined to `host`; and which triangles are its own.
fn joined_mesh(host: usize, meshes: &[Mesh], grids: &[Grid], homes: &[Draft]) -> Option<(usize, Vec<bool>)> {
    let draft = &homes[host];
    let foreign: Vec<Option<Vec3>> = triangle_centres(draft).map(|at| (!grids[host].holds(at)).then_some(at)).collect();
    let is_on = |guest: usize, triangle: usize| foreign[triangle].is_some_and(|centre| grids[guest].holds(centre));
    let count = |guest: usize| (guest, (0..foreign.len()).filter(|&triangle| is_on(guest, triangle)).count());
    let counts = (0..meshes.len()).filter(|&guest| homes[guest].is_empty()).map(count);
    let enough = counts.filter(|&(guest, count)| 2 * count > meshes[guest].faces.len() && count < foreign.len());
    let (guest, _) = enough.rev().max_by_key(|&(_, count)| count)?;
    let is_own = |(triangle, vertices): (usize, &[usize; 3])| {
        let joint = draft.vertices[vertices[0]].weights.heaviest();
        is_on(guest, triangle) || followers(&meshes[guest], joint) > 0 && followers(&meshes[host], joint) == 0
    };
    Some((guest, draft.triangles.iter().enumerate().map(is_own).collect()))
}

/// The mesh that a new object joins: a part of the body that follows its main joint, else such a weapon, else any
/// part of the body. Among equals, one that is in the file comes first.
fn nearest_mesh(draft: &Draft, meshes: &[Mesh], homes: &[Draft]) -> usize {
    let mut joints: Vec<usize> = draft.vertices.iter().map(|vertex| vertex.weights.heaviest()).collect();
    joints.sort_unstable();
    let joint = joints.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).map_or(0, |run| run[0]);
    let rank = |&(index, mesh): &(usize, &Mesh)| {
        let (following, is_weapon) = (followers(mesh, joint), mesh.role.weapon.is_some());
        (!mesh.role.hidden, following > 0, !is_weapon, !homes[index].is_empty(), if is_weapon { 0 } else { following })
    };
    meshes.iter().enumerate().rev().max_by_key(rank).map_or(0, |(index, _)| index)
}

fn followers(mesh: &Mesh, joint: usize) -> usize {
    mesh.points.iter().filter(|point| point.weights.heaviest() == joint).count()
}

fn is_body(mesh: &Mesh) -> bool {
    mesh.role == Role::default() && !mesh.faces.is_empty()
}

fn face_centres(mesh: &Mesh) -> impl Iterator<Item = Vec3> {
    mesh.faces.iter().map(|face| face.points().map(|point| mesh.points[point].position).iter().sum::<Vec3>() / 3.0)
}

fn triangle_centres(draft: &Draft) -> impl Iterator<Item = Vec3> {
    draft.triangles.iter().map(|three| three.map(|vertex| draft.vertices[vertex].position).iter().sum::<Vec3>() / 3.0)
}
