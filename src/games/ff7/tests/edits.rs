//! Edits come back from the written file, and touch nothing else.

use glam::{Quat, vec2, vec3};

use super::*;
use crate::model::Blend;

const RED: [u8; 4] = [255, 0, 0, 255];

#[test]
fn no_edit_writes_nothing() {
    for file in [demo_file(), summon(), stage()] {
        assert!(edit(packed(&file), |_| {}).rewrite.changes.is_empty());
    }
}

#[test]
fn moved_vertices_change_their_part_alone() {
    let outcome = edit(demo_file().write(), |model| scale_head(model, 1.5));
    let head = joint(&outcome.read_back(), "Head");
    assert_eq!(outcome.changed_sections(), [0]);
    let [old, new] = [demo_file(), parse(outcome.bytes())].map(|file| file.skeleton().unwrap().clone());
    assert!((0..old.joints.len()).all(|joint| (old.mesh(joint) == new.mesh(joint)) == (joint != head)));
    assert_eq!(old.mesh(head).unwrap().polygons, new.mesh(head).unwrap().polygons);
}

#[test]
fn new_faces_are_welded_and_flat_pairs_become_quads() {
    let outcome = edit(enemy(vec![plain_triangle(), Mesh::default()]).write(), |model| {
        add_face(model, 0, 2, [Vec3::ZERO, Vec3::X, Vec3::Y], None);
        add_face(model, 0, 2, [Vec3::X, Vec3::X + Vec3::Y, Vec3::Y], None);
        add_face(model, 0, 2, [Vec3::ZERO, Vec3::Y, Vec3::Z], None);
    });
    outcome.read_back();
    let file = parse(outcome.bytes());
    let mesh = file.skeleton().unwrap().mesh(2).unwrap();
    let commands: Vec<_> = mesh.polygons.iter().map(|polygon| polygon.paint).collect();
    assert!(matches!(commands[..], [Paint::Colours([[.., 0x30], ..]), Paint::Colours([[.., 0x38], ..])]));
    assert_eq!((mesh.vertices.len(), mesh.page()), (5, 0x25));
}

#[test]
fn faces_can_go_change_their_paint_and_move_to_another_bone() {
    let outcome = edit(demo_file().write(), |model| {
        let [hand, foot, spine] = ["LeftHand", "LeftFoot", "Spine"].map(|name| joint(model, name));
        let glow = model.add_material(Material { blend: Blend::Add, ..Material::default() });
        let (materials, body) = (&model.materials, &mut model.meshes[0]);
        body.faces.retain(|face| body.points[face.points()[0]].weights.heaviest() != foot);
        body.faces.remove(1);
        let on_hand = body.points.iter_mut().filter(|point| point.weights.heaviest() == hand);
        on_hand.for_each(|point| point.weights = Weights::rigid(spine));
        body.faces[4].corners[1].colour = vec3(0.2, 0.4, 0.6);
        body.faces[8].material = glow;
        let textured = body.faces.iter_mut().find(|face| materials[face.material].texture.is_some()).unwrap();
        textured.corners[0].uv = vec2(5.5, 7.5) / 64.0;
        textured.corners.iter_mut().for_each(|corner| corner.colour = Vec3::splat(1.5));
    });
    let model = outcome.read_back();
    assert_eq!((outcome.changed_sections(), &outcome.rewrite.warnings), (vec![0], &vec![]));
    assert!(model.meshes[0].points.len() < outcome.edit.original.meshes[0].points.len());
}

#[test]
fn a_face_across_two_bones_follows_one_with_a_warning() {
    let outcome = edit(enemy(vec![plain_triangle(), Mesh::default()]).write(), |model| {
        model.meshes[0].points[1..].iter_mut().for_each(|point| point.weights = Weights::rigid(2));
    });
    assert!(load(outcome.bytes()).meshes[0].points.iter().all(|point| point.weights == Weights::rigid(2)));
    assert!(outcome.rewrite.warnings[0].starts_with("1 faces of Body have corners on different bones"));
}

#[test]
fn one_of_two_joints_that_share_a_mirrored_mesh_can_change() {
    let mut bytes = enemy(vec![plain_triangle(), Mesh::default()]).write();
    bytes.copy_within(36..40, 44);
    bytes[47] = 0x80;
    assert_eq!(parse(&bytes).write(), bytes);
    let outcome = edit(bytes, |model| {
        model.meshes[0].points[4].position *= 2.0;
        add_face(model, 0, 2, [Vec3::ZERO, Vec3::Y, Vec3::Z], None);
    });
    assert_eq!(outcome.read_back().meshes[0].points[1].position, Vec3::X);
}

#[test]
fn a_decal_goes_back_onto_its_skin_even_from_new_points() {
    let mut mesh = textured_triangle(0x25, 0x7800, [[0, 0], [8, 8], [0, 8]]);
    mesh.polygons.extend(plain_triangle().polygons);
    let bytes = ModelFile { picture: demo_file().picture, ..enemy(vec![mesh.clone()]) }.write();
    for is_new in [false, true] {
        let outcome = edit(bytes.clone(), |model| {
            let body = &mut model.meshes[0];
            body.points.iter_mut().for_each(|point| point.position *= 2.0);
            body.faces.iter_mut().for_each(|face| face.origin = face.origin.filter(|_| !is_new));
        });
        let file = parse(outcome.bytes());
        let written = file.skeleton().unwrap().mesh(1).unwrap();
        assert_eq!((written.vertices.len(), written.polygons[0]), (3, mesh.polygons[0]));
    }
}

#[test]
fn a_repainted_texture_changes_the_picture_alone() {
    let outcome = edit(demo_file().write(), |model| model.textures[0].image.pixels[650..660].fill(RED));
    assert_eq!(outcome.read_back().textures[0].image.pixels[650..660], [RED; 10]);
    assert_eq!(outcome.changed_sections(), [demo_file().sections().len() - 17]);
}

#[test]
fn texels_that_another_palette_shows_keep_their_index() {
    let tim =
        Tim::new(Depth::Four, Block::new([0, 480], 16, (0x101..0x121).collect()), Block::new([320, 0], 4, vec![0; 4]));
    let strip = |clut, from: u8| textured_triangle(0x25, clut, [[from, 0], [from + 9, 0], [from, 0]]);
    let bytes = ModelFile { picture: picture(tim), ..enemy(vec![strip(0x7800, 0), strip(0x7840, 6)]) }.write();

    let recoloured = edit(bytes.clone(), |model| model.textures[0].image.pixels.fill(RED));
    let textures = recoloured.read_back().textures;
    assert_eq!((&textures, &recoloured.rewrite.warnings), (&recoloured.edit.edited.textures, &vec![]));

    let painted = edit(bytes, |model| model.textures[0].image.pixels[4..].fill(RED));
    let (old, new) = (&painted.edit.original.textures, painted.read_back().textures);
    assert_eq!(new[1].image.pixels[6..], old[1].image.pixels[6..]);
    assert_eq!(new[0].image.pixels[3..6], [old[0].image.pixels[3], RED, RED]);
    assert!(painted.rewrite.warnings[0].starts_with("4 texels of texture0 could not be repainted"));
}

#[test]
fn a_changed_clip_keeps_its_other_angles_and_its_weapon_clip() {
    let outcome = edit(demo_file().write(), |model| {
        let (head, frames) = (joint(model, "Head"), model.clips[1].frames());
        tracks(&mut model.clips[1])[head].rotations = (0..frames).map(|n| Quat::from_rotation_x(n as f32)).collect();
    });
    let head = joint(&outcome.read_back(), "Head");
    assert_eq!(outcome.changed_sections(), [3]);
    let [old, new] = [demo_file(), parse(outcome.bytes())].map(|file| file.clips[1].filled().unwrap().clone());
    assert!((0..demo_file().joint_count()).all(|joint| old.angles(joint).eq(new.angles(joint)) == (joint != head)));
}

#[test]
fn a_clip_that_gains_frames_takes_its_weapon_clip_along() {
    let outcome = edit(demo_file().write(), |model| {
        let clip = &mut model.clips[0];
        clip.ticks.push(clip.ticks.len() as f32);
    });
    assert_eq!((outcome.read_back().warnings, outcome.changed_sections()), (vec![], vec![2, 54]));
}

#[test]
fn a_file_is_written_as_it_was_stored() {
    let file = enemy(vec![plain_triangle()]);
    let mut padded = packed(&file);
    padded.resize(2048, 0);
    let stretch = |model: &mut Model| model.meshes[0].points[0].position.y = 2.0;
    let [unpacked, tight, padded] = [file.write(), packed(&file), padded].map(|bytes| edit(bytes, stretch));
    assert_eq!(lzs::unpack(tight.bytes()).unwrap(), unpacked.bytes());
    assert_eq!((lzs::packed_len(tight.bytes()), padded.bytes().len()), (Some(tight.bytes().len()), 2048));
}

#[test]
fn a_stage_can_be_edited() {
    let outcome = edit(stage().write(), |model| {
        model.meshes[0].points[0].position.y = 30.0;
        model.meshes[0].faces[0].corners[0].uv = vec2(280.5 / 300.0, 1.5 / 4.0);
    });
    outcome.read_back();
    assert_eq!(outcome.changed_sections(), [1]);
}
