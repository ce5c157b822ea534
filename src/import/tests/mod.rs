//! Edits are made to the demo figure or to its exported file, and must come back as exactly that edit.

mod clips;
mod games;
mod meshes;
mod shapes;
mod skeleton;
mod surfaces;

use glam::Vec3;
use serde_json::Value;

use super::fit::{Notes, fit};
use crate::gltf::read::Scene;
use crate::model::edit::Abilities;
use crate::model::{Corner, Face, Mesh, Model, Point, Weights};

const HEAD: usize = 2;
const ABLE: Abilities = Abilities { position_step: 1.0 / 512.0, weights: 2, plain_faces: true, clip_lengths: true };

/// The demo figure, with an origin for each face.
fn figure() -> Model {
    let mut model = crate::demo::figure();
    for mesh in &mut model.meshes {
        mesh.faces.iter_mut().zip(0..).for_each(|(face, origin)| face.origin = Some(origin));
    }
    model
}

fn fitted_to(original: &Model, glb: &[u8], abilities: Abilities) -> (Model, Notes) {
    let mut notes = Notes::default();
    let edit = fit(original.clone(), &Scene::parse(glb, None).unwrap(), abilities, &mut notes).unwrap();
    (edit.edited, notes)
}

fn fitted(glb: &[u8]) -> (Model, Notes) {
    fitted_to(&figure(), glb, ABLE)
}

/// The exported file of `model`, with its JSON changed.
fn tampered(model: &Model, change: impl FnOnce(&mut Value)) -> Vec<u8> {
    let bytes = model.to_glb().unwrap();
    let mut glb = ::gltf::Glb::from_slice(&bytes).unwrap();
    let mut json = serde_json::from_slice(&glb.json).unwrap();
    change(&mut json);
    glb.json = serde_json::to_vec(&json).unwrap().into();
    glb.to_vec().unwrap()
}

fn named<'a>(list: &'a mut Value, name: &str) -> &'a mut Value {
    list.as_array_mut().unwrap().iter_mut().find(|item| item["name"] == name).unwrap()
}

fn grow_head(mesh: &mut Mesh, head: usize) {
    let centre = Vec3::new(0.0, 0.8, 0.0);
    for point in mesh.points.iter_mut().filter(|point| point.weights.heaviest() == head) {
        point.position = centre + (point.position - centre) * 1.25;
    }
}

/// A plain red triangle above the figure's head.
fn hat(weights: Weights) -> Mesh {
    let corners = [[0.0, 1.7, 0.0], [0.25, 1.7, 0.0], [0.0, 1.9, 0.0]];
    let corner = |point| Corner { point, colour: Vec3::X, ..Corner::default() };
    Mesh {
        name: "Hat".into(),
        points: corners.map(|position| Point { position: position.into(), weights }).into(),
        faces: vec![Face { corners: [0, 1, 2].map(corner), ..Face::default() }],
        ..Mesh::default()
    }
}

/// Equal, without printing two whole models if they are not.
#[track_caller]
fn assert_same(found: &Model, expected: &Model) {
    let edit = crate::model::edit::Edit { original: expected.clone(), edited: found.clone() };
    assert!(found == expected, "{:?}", super::summary::describe(&edit));
}

#[track_caller]
fn assert_says(lines: &[String], words: &[&str]) {
    assert_eq!(lines.len(), words.len(), "{lines:?}");
    assert!(lines.iter().zip(words).all(|(line, words)| line.contains(words)), "{lines:?}");
}
