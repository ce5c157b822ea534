//! Tests on the demo figure and files made here, and, where marked, on the real samples.

mod clips;
mod damage;
mod discs;
mod edits;
mod layouts;
mod limits;
mod properties;
mod sample_edits;
mod samples;

use std::sync::LazyLock;

use glam::{Vec2, Vec3};

use super::decode::UNITS_PER_METRE;
use super::demo::party_file;
use super::raw::{Body, Clip, Layout, Mesh, ModelFile, Paint, Picture, Polygon, Settings, Skeleton, Slot, Stored};
use crate::bytes::Trace;
use crate::codec::lzs;
use crate::console::angles;
use crate::console::psx::tim::{Block, Tim};
use crate::console::psx::vram::Depth;
use crate::games::Rewrite;
use crate::games::testing::{edit_of, failed};
use crate::media::Content;
use crate::model::edit::Edit;
use crate::model::{self, Corner, Face, Material, Motion, Point, Track, Weights};
use crate::{Catalog, Model};

const UNIT: f32 = 1.0 / UNITS_PER_METRE;

fn demo_file() -> ModelFile {
    static FILE: LazyLock<ModelFile> = LazyLock::new(|| party_file(&crate::demo::figure()).unwrap());
    FILE.clone()
}

fn open(name: &str, bytes: impl Into<Vec<u8>>) -> Catalog {
    Catalog::from_files([(name.to_owned(), bytes.into())])
}

fn load(bytes: impl Into<Vec<u8>>) -> Model {
    open("model", bytes).entries()[0].load().unwrap()
}

fn parse(bytes: &[u8]) -> ModelFile {
    Stored::read(bytes.to_vec(), "", &Trace::off()).unwrap().parse("", &Trace::off()).unwrap()
}

fn failed_checks(catalog: &Catalog) -> Vec<String> {
    failed(catalog.entries()[0].copies[0].examine(&Trace::off()).unwrap())
}

/// One triangle whose front faces -Z in the game, as a model does.
fn triangle(paint: Paint, page: u16) -> Mesh {
    let mut polygon = Polygon::new(false, paint, false);
    polygon.set_vertices(0..3);
    let vertices = vec![[0, -512, 0, 0], [512, 0, 0, 0], [0, 0, 0, 0]];
    Mesh { vertices, pages: [page, 0, 0, 0], polygons: vec![polygon], tail: Vec::new() }
}

fn plain_triangle() -> Mesh {
    triangle(Paint::Colours([[255, 0, 51, 0]; 4]), 0x25)
}

fn textured_triangle(page: u16, clut: u16, uvs: [[u8; 2]; 3]) -> Mesh {
    triangle(Paint::Texture { uvs: [uvs[0], uvs[1], uvs[2], [0; 2]], clut, level: 128, code: 0 }, page)
}

fn picture(tim: Tim) -> Option<Slot<Picture>> {
    Some(Slot::Filled(Picture { tim, tail: Vec::new() }))
}

/// An unarmed enemy with one clip, no texture, and a child of the root for each of `meshes`.
fn enemy(meshes: Vec<Mesh>) -> ModelFile {
    let joints = 1 + meshes.len();
    let mut skeleton = Skeleton::new(vec![(0, 0); joints]);
    meshes.into_iter().enumerate().for_each(|(index, mesh)| skeleton.set_mesh(1 + index, mesh));
    let placeholder = Tim::new(Depth::Four, Block::new([0, 480], 16, vec![0; 16]), Block::new([320, 0], 0, Vec::new()));
    ModelFile {
        settings: Some(Settings::new(Layout::Enemy, false, &[(0, 0)])),
        clips: vec![Slot::Filled(Clip::new(vec![[0; 3]; 1 + joints], joints))],
        picture: picture(placeholder),
        ..ModelFile::new(Layout::Enemy, Body::Jointed(skeleton))
    }
}

fn summon() -> ModelFile {
    ModelFile { layout: Layout::Summon, settings: None, picture: None, ..enemy(vec![plain_triangle()]) }
}

/// One triangle on the second page of an 8-bit picture, whose texels count up from the left.
fn stage() -> ModelFile {
    let texels: Vec<u16> = (0..4 * 300).map(|texel| texel % 300 / 2).collect();
    let image = Block::new([384, 0], 150, Depth::Eight.pack(&texels));
    let tim = Tim::new(Depth::Eight, Block::new([320, 504], 256, (1..=256).collect()), image);
    let meshes = vec![textured_triangle(0xA8, 504 << 6 | 20, [[0, 0], [8, 3], [0, 3]])];
    ModelFile { picture: picture(tim), ..ModelFile::new(Layout::Stage, Body::Stage { header: vec![1; 8], meshes }) }
}

/// An edit of the only model in a file, and what came of it.
struct Outcome {
    edit: Edit,
    rewrite: Rewrite,
    old_bytes: Vec<u8>,
}

fn edit(bytes: impl Into<Vec<u8>>, change: impl FnOnce(&mut Model)) -> Outcome {
    let old_bytes = bytes.into();
    let (edit, rewrite) = edit_first(&open("model", old_bytes.clone()), change);
    Outcome { edit, rewrite, old_bytes }
}

fn edit_first(catalog: &Catalog, change: impl FnOnce(&mut Model)) -> (Edit, Rewrite) {
    let entry = &catalog.entries()[0];
    let edit = edit_of(entry.load().unwrap(), change);
    let rewrite = entry.copies[0].rewrite(&edit).unwrap();
    (edit, rewrite)
}

impl Outcome {
    fn bytes(&self) -> &[u8] {
        assert_eq!(self.rewrite.problems, [""; 0]);
        match self.rewrite.changes.first().map(|change| &change.content) {
            Some(Content::Whole(bytes)) => bytes,
            _ => &self.old_bytes,
        }
    }

    /// The written file's model, which must have the edit's faces and clips.
    fn read_back(&self) -> Model {
        let model = load(self.bytes());
        assert_same_faces(&model, &self.edit.edited);
        assert_same_clips(&model, &self.edit.edited, 0.004);
        model
    }

    fn changed_sections(&self) -> Vec<usize> {
        let [old, new] = [&self.old_bytes[..], self.bytes()].map(|bytes| parse(bytes).sections());
        assert_eq!(old.len(), new.len());
        (0..old.len()).filter(|&section| old[section] != new[section]).collect()
    }
}

fn joint(model: &Model, name: &str) -> usize {
    model.joint_named(name).unwrap_or_else(|| panic!("no joint {name}"))
}

fn tracks(clip: &mut model::Clip) -> &mut [Track] {
    let Motion::Joints(tracks) = &mut clip.motion else { panic!("{} moves no joints", clip.name) };
    tracks
}

fn scale_head(model: &mut Model, factor: f32) {
    let head = joint(model, "Head");
    let neck = model.bind_transforms()[head].translation;
    for point in model.meshes[0].points.iter_mut().filter(|point| point.weights.heaviest() == head) {
        point.position = neck + (point.position - neck) * factor;
    }
}

/// Adds a face on points of its own, as Blender would hand it over.
fn add_face(model: &mut Model, mesh: usize, joint: usize, corners: [Vec3; 3], uvs: Option<[Vec2; 3]>) {
    let material = model.add_material(Material { texture: uvs.map(|_| 0), ..Material::default() });
    let mesh = &mut model.meshes[mesh];
    let first = mesh.points.len() as u32;
    mesh.points.extend(corners.map(|position| Point { position, weights: Weights::rigid(joint) }));
    let corner =
        |n: usize| Corner { point: first + n as u32, uv: uvs.map_or(Vec2::ZERO, |uvs| uvs[n]), ..Corner::default() };
    mesh.faces.push(Face { corners: [0, 1, 2].map(corner), material, ..Face::default() });
}

/// The same faces in any order, compared in their joints' space to the nearest unit.
fn assert_same_faces(found: &Model, wanted: &Model) {
    let faces = |model: &Model, mesh: &model::Mesh| -> Vec<_> {
        let binds = model.bind_transforms();
        let corner = |corner: Corner| {
            let Point { position, weights } = mesh.points[corner.point as usize];
            let bind = binds.get(weights.heaviest()).copied().unwrap_or_default();
            (weights.heaviest(), corner, bind.inverse().apply(position))
        };
        mesh.faces.iter().map(|face| (model.materials[face.material], face.corners.map(corner))).collect()
    };
    let alike = |a: &(usize, Corner, Vec3), b: &(usize, Corner, Vec3)| {
        a.0 == b.0
            && a.2.abs_diff_eq(b.2, 1.6 * UNIT)
            && a.1.colour.abs_diff_eq(b.1.colour, 0.004)
            && a.1.uv.abs_diff_eq(b.1.uv, 1e-4)
    };
    assert_eq!(found.meshes.len(), wanted.meshes.len());
    for (found_mesh, wanted_mesh) in found.meshes.iter().zip(&wanted.meshes) {
        let mut left = faces(found, found_mesh);
        for (number, (material, corners)) in faces(wanted, wanted_mesh).into_iter().enumerate() {
            let same = left.iter().position(|(other_material, others)| {
                *other_material == material
                    && (0..3).any(|turn| (0..3).all(|n| alike(&corners[n], &others[(n + turn) % 3])))
            });
            left.remove(same.unwrap_or_else(|| panic!("face {number} of {} is missing", wanted_mesh.name)));
        }
        assert!(left.is_empty(), "{} has {} faces too many", found_mesh.name, left.len());
    }
}

fn assert_same_clips(found: &Model, wanted: &Model, radians: f32) {
    assert_eq!(found.clips.len(), wanted.clips.len());
    for (mut found, mut wanted) in found.clips.iter().cloned().zip(wanted.clips.iter().cloned()) {
        assert_eq!((&found.name, &found.ticks), (&wanted.name, &wanted.ticks));
        let (name, frames) = (found.name.clone(), found.frames());
        for (joint, (a, b)) in tracks(&mut found).iter().zip(tracks(&mut wanted)).enumerate() {
            for (frame, a, b) in (0..frames).map(|frame| (frame, a.key(frame), b.key(frame))) {
                assert!(a.translation.abs_diff_eq(b.translation, 0.51 * UNIT), "{name}, joint {joint}, frame {frame}");
                assert!(angles::between(a.rotation, b.rotation) < radians, "{name}, joint {joint}, frame {frame}");
            }
        }
    }
}

fn packed(file: &ModelFile) -> Vec<u8> {
    lzs::pack(&file.write())
}
