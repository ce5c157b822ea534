//! What the Crash tests share: small levels of our own making, and ways to edit and compare models.

mod edits;
mod finding;
mod format;
mod properties;
mod sample_edits;
mod samples;

use glam::{Vec2, Vec3};

use super::demo::{self, Baked};
use super::raw::{CHUNK_BYTES, Chunk, Eid, EntryHeader, Title};
use crate::bytes::{Cursor, Put, Trace};
use crate::console::psx::{texel_at, texel_centre};
use crate::games::Rewrite;
use crate::games::testing::{assert_mentions, catalog, edit_of, reopened};
use crate::model::edit::Edit;
use crate::model::{Corner, Face, Material, Motion, Point};
use crate::{Catalog, Model};

const FIGURE: &str = "crash2/DemoG";

fn figure(title: Title) -> Baked {
    static BAKED: std::sync::OnceLock<[Baked; 2]> = std::sync::OnceLock::new();
    let bake = || [Title::Two, Title::Three].map(|title| demo::bake(&crate::demo::figure(), title).unwrap());
    BAKED.get_or_init(bake)[title as usize].clone()
}

fn level(baked: &Baked) -> Vec<u8> {
    demo::level(&baked.page, baked.entries())
}

fn ids(catalog: &Catalog) -> Vec<&str> {
    catalog.entries().iter().map(|entry| entry.id()).collect()
}

#[track_caller]
fn load(catalog: &Catalog, id: &str) -> Model {
    catalog.entry(id).unwrap_or_else(|| panic!("no {id} among {:?}", ids(catalog))).load().unwrap()
}

/// An entry of these items.
fn entry(name: &str, kind: u32, items: &[Vec<u8>]) -> Vec<u8> {
    super::raw::Envelope::new(Eid::named(name), kind).write(items)
}

/// Scenery of exactly `len` bytes.
fn scenery(name: &str, len: usize) -> Vec<u8> {
    entry(name, 3, &[vec![7; len - 24]])
}

/// A level's index, without the hash table that only the game uses.
fn index(nsf: &[u8]) -> Vec<u8> {
    let mut links = Vec::new();
    for (place, bytes) in nsf.chunks(CHUNK_BYTES).enumerate() {
        let (chunk, _) = Chunk::read(Cursor::new(bytes)).unwrap();
        let names = chunk.entries.iter().map(|entry| EntryHeader::sniff(entry).unwrap().name);
        links.extend(names.chain(chunk.header.page()).map(|name| [2 * place as u32 + 1, name.0]));
    }
    let mut nsd = vec![0; 0x520];
    nsd.put_at(0x400, [(nsf.len() / CHUNK_BYTES) as u32, links.len() as u32]);
    nsd.put_all(&links);
    nsd
}

/// The checks that fail, of every model and level.
fn failed_checks(catalog: &Catalog) -> Vec<String> {
    let models = catalog.entries().iter().map(|entry| entry.copies[0].examine(&Trace::off()));
    let levels = catalog.archives.iter().map(|(_, level)| level.examine(&Trace::off()));
    let checks = models.chain(levels).flat_map(Result::unwrap);
    checks.filter(|check| !check.passed).map(|check| format!("{}: {}", check.name, check.detail)).collect()
}

fn rewrite(catalog: &Catalog, id: &str, change: impl FnOnce(&mut Model)) -> (Model, Rewrite) {
    let Edit { original, edited } = edit_of(load(catalog, id), change);
    let edit = Edit { original, edited: edited.checked().unwrap() };
    let rewrite = catalog.entry(id).unwrap().copies[0].rewrite(&edit).unwrap();
    (edit.edited, rewrite)
}

/// Writes an edit, and checks that the result has its faces in every frame. Gives the edit, and the files after it.
#[track_caller]
fn write_back(catalog: &Catalog, id: &str, change: impl FnOnce(&mut Model)) -> (Model, Rewrite, Catalog) {
    let (edited, rewrite) = rewrite(catalog, id, change);
    let after = reopened(catalog, &rewrite);
    assert_eq!(ids(&after), ids(catalog));
    let step = after.entry(id).unwrap().copies[0].coarsest_step().unwrap();
    assert_same_faces(&edited, &load(&after, id), 0.87 * step);
    (edited, rewrite, after)
}

/// The points of every frame of every clip.
fn frames(model: &Model) -> Vec<&[Vec3]> {
    let keys =
        model.clips.iter().flat_map(|clip| if let Motion::Shapes(keys) = &clip.motion { &keys[..] } else { &[] });
    keys.map(|key| &model.shapes[key.shape].positions[..]).collect()
}

/// Faces that were there keep their order and first corner; new ones may come in any order, from any corner.
#[track_caller]
fn assert_same_faces(wanted: &Model, found: &Model, tolerance: f32) {
    let (ours, theirs) = (&wanted.meshes[0].faces, &found.meshes[0].faces);
    assert_eq!((ours.len(), frames(wanted).len()), (theirs.len(), frames(found).len()));
    let poses: Vec<_> = frames(wanted).into_iter().zip(frames(found)).collect();
    let first_new = ours.iter().take_while(|face| face.origin.is_some()).count();
    for (number, face) in ours.iter().enumerate() {
        let fits = |other: &Face, turn: usize| {
            let pairs = [0, 1, 2].map(|corner| (face.corners[corner], other.corners[(corner + turn) % 3]));
            let is_near = |&(own, their): &(Corner, Corner)| {
                poses.iter().all(|(a, b)| a[own.point as usize].distance(b[their.point as usize]) <= tolerance)
            };
            let sides = [(wanted, face), (found, other)].map(|(model, face)| model.materials[face.material]);
            pairs.iter().all(is_near)
                && (sides[0].blend, sides[0].double_sided) == (sides[1].blend, sides[1].double_sided)
        };
        let is_there = match number < first_new {
            true => fits(&theirs[number], 0),
            false => theirs[first_new..].iter().any(|other| (0..3).any(|turn| fits(other, turn))),
        };
        assert!(is_there, "face {number} is missing");
    }
}

/// The texel and the colour at each corner of each face.
fn looks(model: &Model) -> Vec<[(Option<[u8; 4]>, Vec3); 3]> {
    let texel = |face: &Face, uv: Vec2| {
        let image = &model.textures[model.materials[face.material].texture?].image;
        let [x, y] = texel_at(uv, image.size());
        Some(image.pixels[y * image.width + x])
    };
    model.meshes[0]
        .faces
        .iter()
        .map(|face| face.corners.map(|corner| (texel(face, corner.uv), corner.colour)))
        .collect()
}

/// The UVs of three texels of the first texture.
fn uvs(model: &Model, texels: [[usize; 2]; 3]) -> [Vec2; 3] {
    texels.map(|texel| texel_centre(texel, model.textures[0].image.size()))
}

fn move_points(model: &mut Model, to: impl Fn(usize, Vec3) -> Vec3) {
    let shapes = model.shapes.iter_mut().flat_map(|shape| shape.positions.iter_mut().enumerate());
    let base = model.meshes[0].points.iter_mut().map(|point| &mut point.position).enumerate();
    shapes.chain(base).for_each(|(point, position)| *position = to(point, *position));
}

/// Adds points that keep their offsets from the model's highest one, and gives the number of the first.
fn add_points(model: &mut Model, offsets: &[Vec3]) -> u32 {
    let points = &mut model.meshes[0].points;
    let first = points.len();
    let top = (0..first).max_by(|&a, &b| points[a].position.y.total_cmp(&points[b].position.y)).unwrap();
    let anchor = points[top].position;
    points.extend(offsets.iter().map(|&offset| Point { position: anchor + offset, ..Point::default() }));
    for shape in &mut model.shapes {
        let anchor = shape.positions[top];
        shape.positions.extend(offsets.iter().map(|&offset| anchor + offset));
    }
    first as u32
}

fn add_face(model: &mut Model, points: [u32; 3], colour: Vec3, uvs: Option<[Vec2; 3]>) {
    let material = model.add_material(Material { texture: uvs.map(|_| 0), ..Material::default() });
    let corner = |at: usize| Corner { point: points[at], colour, uv: uvs.unwrap_or_default()[at], ..Corner::default() };
    model.meshes[0].faces.push(Face { corners: [0, 1, 2].map(corner), material, ..Face::default() });
}

/// A red cone of `sides` faces.
fn add_hat(model: &mut Model, sides: u32) {
    let rim = (0..sides).map(|side| Vec2::from_angle(side as f32 * std::f32::consts::TAU / sides as f32) * 0.3);
    let offsets: Vec<Vec3> = [Vec3::Y * 0.4].into_iter().chain(rim.map(|at| Vec3::new(at.y, 0.0, at.x))).collect();
    let tip = add_points(model, &offsets);
    (0..sides).for_each(|side| add_face(model, [tip, tip + 1 + side, tip + 1 + (side + 1) % sides], Vec3::X, None));
}

/// The bytes of the file whose path ends in `name`.
fn file(catalog: &Catalog, name: &str) -> Vec<u8> {
    let mut files = catalog.volumes.iter().flat_map(|volume| &volume.files);
    files.find(|file| file.path().ends_with(name)).unwrap().read().unwrap()
}

/// The names of the entries and pages that differ between two states of a level, wherever they are.
fn changed_entries(before: &[u8], after: &[u8]) -> Vec<String> {
    let [before, after] = [before, after].map(|nsf| {
        let mut entries = std::collections::BTreeMap::new();
        for bytes in nsf.chunks(CHUNK_BYTES) {
            let (chunk, _) = Chunk::read(Cursor::new(bytes)).unwrap();
            entries.extend(chunk.header.page().map(|name| (name, bytes.to_vec())));
            entries.extend(chunk.entries.iter().map(|entry| (EntryHeader::sniff(entry).unwrap().name, entry.to_vec())));
        }
        entries
    });
    assert!(before.keys().eq(after.keys()));
    before.iter().filter(|&(name, bytes)| after[name] != *bytes).map(|(name, _)| name.to_string()).collect()
}
