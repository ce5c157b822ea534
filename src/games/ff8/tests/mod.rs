//! Tests on original data that they build, and on the samples.

mod archives;
mod build;
mod discs;
mod edits;
mod files;
mod properties;
mod samples;

use crate::bytes::Trace;
use crate::games::testing::{assert_mentions, catalog, edit_of, failed, keys, reopened};
use crate::games::{Check, Examine, Rewrite};
use crate::model::{Corner, Face, Model, Motion, Point, Track, Weights};
use crate::{Catalog, Entry};

#[track_caller]
fn entry<'a>(catalog: &'a Catalog, key: &str) -> &'a Entry {
    catalog.entry(&format!("ff8/{key}")).unwrap_or_else(|| panic!("no {key} in {catalog:?}: {:?}", failures(catalog)))
}

#[track_caller]
fn load(catalog: &Catalog, key: &str) -> Model {
    entry(catalog, key).load().unwrap()
}

fn clip_names(model: &Model) -> Vec<&str> {
    model.clips.iter().map(|clip| clip.name()).collect()
}

fn failures(catalog: &Catalog) -> Vec<String> {
    catalog.failed().map(|(_, error)| error.to_string()).collect()
}

/// The names of the checks that fail, for every model and archive.
fn failed_checks(catalog: &Catalog) -> Vec<String> {
    let models = catalog.entries().iter().map(|entry| &*entry.copies[0] as &dyn Examine);
    let subjects = models.chain(catalog.archives.iter().map(|(_, archive)| &**archive));
    let checks: Vec<Check> = subjects.flat_map(|subject| subject.examine(&Trace::on()).unwrap()).collect();
    assert!(!checks.is_empty());
    failed(checks)
}

/// What the encoder makes of a change, and the model with it.
fn rewrite(catalog: &Catalog, key: &str, change: impl FnOnce(&mut Model)) -> (Rewrite, Model) {
    let edit = edit_of(load(catalog, key), change);
    (entry(catalog, key).copies[0].rewrite(&edit).unwrap(), edit.edited)
}

/// The inputs with a change written into them, which must read back as that change.
#[track_caller]
fn edited(catalog: &Catalog, key: &str, change: impl FnOnce(&mut Model)) -> Catalog {
    let (rewrite, wanted) = rewrite(catalog, key, change);
    let after = reopened(catalog, &rewrite);
    assert_eq!((keys(&after), failures(&after)), (keys(catalog), Vec::new()));
    let found = load(&after, key);
    assert!(stored_faces(&found) == stored_faces(&wanted), "the faces differ");
    assert!(found.textures.iter().map(|t| &t.image).eq(wanted.textures.iter().map(|t| &t.image)), "a texture differs");
    assert_eq!(clip_names(&found), clip_names(&wanted));
    for (found, wanted) in found.clips.iter().zip(&wanted.clips) {
        let (Motion::Joints(tracks), Motion::Joints(wanted_tracks)) = (&found.motion, &wanted.motion) else { panic!() };
        assert_eq!(found.frames(), wanted.frames());
        for ((a, b), key) in
            tracks.iter().zip(wanted_tracks).flat_map(|pair| (0..found.frames()).map(move |key| (pair, key)))
        {
            assert!(crate::console::angles::between(a.key(key).rotation, b.key(key).rotation) < 0.01, "{}", found.name);
            assert!(a.key(key).translation.distance(b.key(key).translation) < 0.005, "{}", found.name);
        }
    }
    after
}

/// Every face as the game's numbers, in an order of their own.
fn stored_faces(model: &Model) -> Vec<String> {
    let steps = 200.0 * model.extras.get("vertexDivisor").map_or(1.0, |divisor| divisor.as_f64().unwrap() as f32);
    let (mesh, bind) = (&model.meshes[0], model.bind_transforms());
    let corner = |corner: Corner| {
        let Point { position, weights } = mesh.points[corner.point as usize];
        let local = (bind[weights.heaviest()].inverse().apply(position) * steps).round().as_ivec3();
        (weights.heaviest(), local.to_array(), corner.uv.to_array())
    };
    let face = |face: &Face| format!("{:?} {:?}", face.corners.map(corner), model.materials[face.material]);
    let mut faces: Vec<String> = mesh.faces.iter().map(face).collect();
    faces.sort();
    faces
}

/// Adds `count` triangles with vertices of their own, on the joint `bone`.
fn add_hat(model: &mut Model, bone: usize, count: usize) {
    let (bind, mesh) = (model.bind_transforms()[bone], &mut model.meshes[0]);
    for index in 0..count {
        let mut face = Face { origin: None, ..mesh.faces[0] };
        for (side, corner) in face.corners.iter_mut().enumerate() {
            corner.point = mesh.points.len() as u32;
            let local = [index * 37 % 23 + side, index * 11 % 29, index % 31 + side * side].map(|n| n as f32 / 200.0);
            mesh.points.push(Point { position: bind.apply(local.into()), weights: Weights::rigid(bone) });
        }
        mesh.faces.push(face);
    }
}

fn tracks(model: &mut Model, clip: usize) -> &mut Vec<Track> {
    let Motion::Joints(tracks) = &mut model.clips[clip].motion else { panic!("no joints") };
    tracks
}

/// Gives a clip `frames` frames, in which its last joint nods.
fn reanimate(model: &mut Model, clip: usize, frames: usize) {
    model.clips[clip].ticks = (0..frames).map(|frame| frame as f32).collect();
    let tracks = tracks(model, clip);
    tracks.iter_mut().for_each(|track| *track = Track::still(track.key(0)));
    let last = tracks.last_mut().unwrap();
    last.rotations =
        (0..frames).map(|frame| last.rotations[0] * glam::Quat::from_rotation_x(frame as f32 / 9.0)).collect();
}

/// The content of each loose file, by path.
fn contents(catalog: &Catalog) -> Vec<Vec<u8>> {
    catalog.volumes.iter().flat_map(|volume| &volume.files).map(|file| file.read().unwrap()).collect()
}
