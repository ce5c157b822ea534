//! What the tests share. Their containers are built here from the format's description, not by the raw layer.

mod containers;
mod damage;
mod edits;
mod samples;
mod write_back;

use std::sync::LazyLock;

use glam::{Vec3, vec2};

use super::raw::{Body, PAGE_BYTES, PAGES};
use super::{decode, demo, encode};
use crate::bytes::{Cursor, Put, Trace};
use crate::codec::nlz;
use crate::games::Rewrite;
use crate::games::testing::{edit_of, failed, keys, reopened};
use crate::model::{Corner, Face, Mesh, Point, Weights};
use crate::{Catalog, Model};

const HEAD: usize = 2;

/// The demo figure in each of its forms.
struct Figure {
    model: Vec<u8>,
    stream: Vec<u8>,
    block: Vec<u8>,
    entry: Vec<u8>,
}

static FIGURE: LazyLock<Figure> = LazyLock::new(|| {
    let (body, block) = demo::parts(&crate::demo::figure()).unwrap();
    let model = body.to_bytes();
    let stream = nlz::pack(&model);
    Figure { entry: entry(&stream, &block), model, stream, block }
});

/// The least that a model can be: one bone, and one triangle that faces +Z.
fn triangle() -> Vec<u8> {
    let mut out = vec![0; 0x14];
    out.put([3u16, 1, 128, 0, 1, 0x0414]);
    out.put([3u16, 0, 64, 0, 0, 0, 3, 1]);
    out.put([0i16, 0, 0, 0, 0, 0, 0, -1]);
    for (vector, slot) in [(Vec3::ZERO, 0u16), (Vec3::X, 1), (Vec3::Y, 2), (Vec3::NEG_Z, 0)] {
        out.put(vector.to_array());
        out.put([slot, 0x3F80]);
    }
    out.put([0x30u8, 0, 0, 3]);
    out.put_all(&[[0u16, 0, 0, 0], [1, 0, 0, 0x3F00], [2, 0x8000, 0x3F00, 0]]);
    out.put([0u32; 2]);
    out
}

/// Members are aligned to four bytes.
fn pack(members: &[&[u8]]) -> Vec<u8> {
    let mut out = vec![0; 4 * (members.len() + 2)];
    out.put_at(0, members.len() as u32);
    for (number, member) in members.iter().chain([&[].as_slice()]).enumerate() {
        out.put_at(4 + 4 * number, out.len() as u32);
        out.extend(*member);
        out.pad_to(4, 0);
    }
    out
}

/// The seven members of a character.
fn entry(stream: &[u8], block: &[u8]) -> Vec<u8> {
    pack(&[&pack(&[stream, block]), b"weapon", b"shadow", b"", b"voices", b"", b"pictures"])
}

/// An archive of 210 entries, with rows `words` long, and data aligned to sectors.
fn archive_of(words: usize, entries: &[(usize, &[u8])]) -> Vec<u8> {
    const BASE: usize = 4096;
    let mut out = vec![0; BASE];
    for &(number, entry) in entries {
        out.put_at(4 * words * (number + 2), [out.len() - BASE, entry.len()].map(|word| word as u32));
        out.extend(entry);
        out.pad_to(2048, 0);
    }
    out.put_at(0, [210, u32::from_le_bytes(*b"olnk"), 2048]);
    out.put_at(4 * words, [BASE, out.len() - BASE].map(|word| word as u32));
    out
}

fn archive(entries: &[(usize, &[u8])]) -> Vec<u8> {
    archive_of(2, entries)
}

fn open<'a>(files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Catalog {
    Catalog::from_files(files.into_iter().map(|(name, bytes)| (name.to_owned(), bytes.to_vec())))
}

fn open_one(name: &str, bytes: &[u8]) -> Catalog {
    open([(name, bytes)])
}

fn first(catalog: &Catalog) -> Model {
    catalog.entries()[0].load().unwrap()
}

fn body_of(model: &[u8]) -> Body {
    Body::read(Cursor::new(model)).unwrap()
}

/// The names of the checks that the first model fails.
fn failed_checks(catalog: &Catalog) -> Vec<String> {
    failed(catalog.entries()[0].copies[0].examine(&Trace::off()).unwrap())
}

/// Makes `change` to the first model. Gives the edited model, and what the encoder makes of it.
fn rewritten(catalog: &Catalog, change: impl FnOnce(&mut Model)) -> (Model, Rewrite) {
    let edit = edit_of(first(catalog), change);
    let rewrite = catalog.entries()[0].copies[0].rewrite(&edit).unwrap();
    (edit.edited, rewrite)
}

/// The whole content of a file among the inputs.
fn content(catalog: &Catalog, path: &str) -> Vec<u8> {
    catalog.volumes.iter().find_map(|volume| volume.file(path)).unwrap().read().unwrap()
}

fn enlarge_head(model: &mut Model) {
    let neck = model.bind_transforms()[HEAD].translation;
    for point in model.meshes[0].points.iter_mut().filter(|point| point.weights.heaviest() == HEAD) {
        point.position = neck + (point.position - neck) * 1.3;
    }
}

/// Adds a cone of `sides` faces with no normals, shared between the head and the chest.
fn add_hat(model: &mut Model, sides: u32) {
    let Mesh { points, faces, .. } = &mut model.meshes[0];
    let (tip, weights) = (points.len() as u32, Weights::new([(HEAD, 2.0), (1, 1.0)]));
    let brim = (0..sides).map(|side| (side as f32 / sides as f32 * std::f32::consts::TAU).sin_cos());
    let brim = brim.map(|(sin, cos)| Vec3::new(0.3 * sin, 1.8, 0.3 * cos));
    points.extend([2.0 * Vec3::Y].into_iter().chain(brim).map(|position| Point { position, weights }));
    faces.extend((0..sides).map(|side| {
        let points = [tip, tip + 1 + side, tip + 1 + (side + 1) % sides];
        Face {
            corners: points.map(|point| Corner { point, uv: vec2(0.25, 0.1), ..Corner::default() }),
            ..Face::default()
        }
    }));
}

/// Every face of `wanted` is in `found`, within the format's precision, and there are no others.
#[track_caller]
fn assert_same_faces(wanted: &Model, found: &Model) {
    let shift = found.joints[0].rest.translation - wanted.joints[0].rest.translation;
    let (wanted_mesh, found_mesh) = (&wanted.meshes[0], &found.meshes[0]);
    assert_eq!(found_mesh.faces.len(), wanted_mesh.faces.len());
    let same = |a: &Corner, b: &Corner| {
        let (p, q) = (&wanted_mesh.points[a.point as usize], &found_mesh.points[b.point as usize]);
        let weight = |point: &Point, joint| point.weights.iter().find(|&(own, _)| own == joint).map_or(0.0, |(_, w)| w);
        (p.position + shift).abs_diff_eq(q.position, 1.3e-4)
            && a.uv.abs_diff_eq(b.uv, 1.0 / 256.0)
            && (a.normal == Vec3::ZERO || a.normal.dot(b.normal) > 0.999)
            && p.weights
                .iter()
                .chain(q.weights.iter())
                .all(|(joint, _)| (weight(p, joint) - weight(q, joint)).abs() < 0.0101)
    };
    let across =
        |mesh: &Mesh, face: &Face| face.points().map(|point| mesh.points[point].position.x).iter().sum::<f32>();
    let mut candidates: Vec<_> = found_mesh.faces.iter().map(|face| (across(found_mesh, face), face)).collect();
    candidates.sort_by(|a, b| a.0.total_cmp(&b.0));
    for face in &wanted_mesh.faces {
        let x = across(wanted_mesh, face);
        let near = candidates[candidates.partition_point(|&(other, _)| other < x - 4e-4)..].iter();
        let found = near.take_while(|&&(other, _)| other < x + 4e-4).any(|(_, other)| {
            let turned = |turn| (0..3).all(|at| same(&face.corners[at], &other.corners[(at + turn) % 3]));
            found.materials[other.material].variant == wanted.materials[face.material].variant && (0..3).any(turned)
        });
        assert!(found, "{face:?} is missing");
    }
}

/// The model that the encoder builds when given every face afresh, but as it was.
fn rebuilt_unchanged(model: &[u8]) -> Vec<u8> {
    let body = body_of(model);
    let decoded = decode::model(&body, &[]).unwrap();
    let original = encode::Original { body: &body, mesh: &decoded.meshes[0], bind: &decoded.bind_transforms() };
    let surfaces = decode::Surfaces::of(&body, &[]).materials;
    encode::rebuild(&original, original.mesh, &surfaces, &mut Rewrite::default()).unwrap().to_bytes()
}

/// A texture block whose pages are each one texel repeated.
fn flat_block(texels: [u16; PAGES]) -> Vec<u8> {
    texels.map(|texel| texel.to_le_bytes().repeat(PAGE_BYTES / 2)).concat()
}
