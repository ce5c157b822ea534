//! Edits, written and read back.

use glam::{Quat, Vec2, Vec3};

use super::*;
use crate::console::angles::between;
use crate::console::psx::texel_centre;
use crate::media::Content;
use crate::model::{Blend, Material, Motion, Point, Weights};

const MAGENTA: [u8; 4] = [255, 0, 255, 255];

/// The rewrite, the edited model, and the model read back.
fn edited(catalog: &Catalog, edit: impl FnOnce(&mut Model)) -> (Rewrite, Model, Model) {
    let (rewrite, wanted) = rewrite(&catalog.entries()[0], edit);
    let after = reopened(catalog, &rewrite);
    assert_eq!(failed_checks(&after.entries()[0]), [""; 0]);
    (rewrite, wanted, load(&after))
}

fn changed_files(rewrite: &Rewrite) -> Vec<&str> {
    rewrite.changes.iter().map(|change| change.file.path()).collect()
}

fn changed_sections(rewrite: &Rewrite) -> Vec<usize> {
    let Content::Whole(bytes) = &rewrite.changes[0].content else { panic!("{rewrite:?}") };
    let (before, after) = (sections(&model()), sections(bytes));
    (0..6).filter(|&section| before[section] != after[section]).collect()
}

/// Adds a triangle above the head, mapped to these texels of a picture of `size`.
fn add_face(mesh: &mut Mesh, material: usize, weights: Weights, texels: [[usize; 2]; 3], size: [usize; 2]) {
    let first = mesh.points.len();
    mesh.points.extend([Vec3::X, Vec3::Y, Vec3::Z].map(|at| Point { position: at * 0.2 + Vec3::Y, weights }));
    let corner =
        |at: usize| Corner { point: (first + at) as u32, uv: texel_centre(texels[at], size), ..Corner::default() };
    mesh.faces.push(Face { corners: [0, 1, 2].map(corner), material, ..Face::default() });
}

/// A monster whose texture has two pages, and a palette for each.
fn wide_monster() -> Catalog {
    let palettes = block(0x1101, [256, 2], |at| if at < 256 { 0x001F } else { 0x7C00 });
    catalog([("a.obj", model()), ("a.ltd", bundle(&[palettes, block(0x1100, [128, 64], |_| 0)], false))])
}

#[test]
fn no_edit_needs_no_change() {
    assert!(rewrite(&party_member(model()).entries()[0], |_| {}).0.changes.is_empty());
}

#[test]
fn a_bigger_head_and_a_hat_change_only_the_geometry() {
    let (rewrite, wanted, found) = edited(&party_member(model()), |model| {
        let body = &mut model.meshes[0];
        body.points.iter_mut().filter(|point| point.weights.heaviest() == 2).for_each(|point| point.position *= 1.2);
        add_face(body, 0, Weights::new([(1, 0.3), (2, 0.7)]), [[0, 0], [9, 0], [0, 63]], [64; 2]);
        body.faces.remove(7);
    });
    assert_same_faces(&found.meshes[0], &wanted.meshes[0]);
    assert_eq!((changed_files(&rewrite), changed_sections(&rewrite)), (vec!["a.obj"], vec![0]));
}

#[test]
fn a_part_takes_its_commonest_colour_and_a_new_blend_takes_a_new_part() {
    let (rewrite, _, found) = edited(&party_member(model()), |model| {
        let (glow, body) =
            (model.add_material(Material { blend: Blend::Add, ..model.materials[0] }), &mut model.meshes[0]);
        body.faces.iter_mut().skip(1).flat_map(|face| &mut face.corners).for_each(|corner| corner.colour.x = 0.5);
        add_face(body, glow, Weights::rigid(2), [[0; 2]; 3], [64; 2]);
    });
    let looks = [found.meshes[0].faces[0], *found.meshes[0].faces.last().unwrap()];
    let looks = looks.map(|face| (face.corners[0].colour.x, found.materials[face.material].blend));
    assert_eq!(looks, [(0.5, Blend::Cutout), (1.0, Blend::Add)]);
    assert_mentions(&rewrite.warnings, "3 corners of Body lost theirs");
    assert_mentions(&rewrite.warnings, "became part 1");
}

#[test]
fn every_broken_limit_is_reported_at_once() {
    let (rewrite, _) = rewrite(&wide_monster().entries()[0], |model| {
        let (plain, body) = (model.add_material(Material::default()), &mut model.meshes[0]);
        (0..700).for_each(|_| add_face(body, 0, Weights::rigid(0), [[0; 2]; 3], [256, 64]));
        add_face(body, 0, Weights::rigid(0), [[120, 0], [130, 0], [120, 9]], [256, 64]);
        add_face(body, plain, Weights::rigid(0), [[0; 2]; 3], [256, 64]);
        body.points[0].position.y = 60.0;
        let Motion::Joints(tracks) = &mut model.clips[1].motion else { return };
        tracks[0].translations = vec![Vec3::X * 60.0];
    });
    for words in
        ["over the limit of 2048", "1 faces of Body cross", "do not use the body's", "1 vertices of Body", "01_idle"]
    {
        assert_mentions(&rewrite.problems, words);
    }
}

#[test]
fn each_palette_row_is_repainted_only_under_its_own_faces() {
    let (_, wanted, found) = edited(&wide_monster(), |model| {
        let second_row = model.add_material(Material { texture: Some(1), ..Material::default() });
        add_face(&mut model.meshes[0], second_row, Weights::rigid(0), [[128, 0], [255, 0], [128, 63]], [256, 64]);
        model.textures[1].image.pixels.fill(MAGENTA);
    });
    assert_same_faces(&found.meshes[0], &wanted.meshes[0]);
    assert_eq!(found.textures[1].image.pixels[200], MAGENTA);
    assert!(found.textures[0].image.pixels.iter().all(|&pixel| pixel == [255, 0, 0, 255]));
}

#[test]
fn repainting_keeps_holes_black_and_the_blink() {
    let scripts = bundle(&[vec![0; 0x84]], true);
    let (rewrite, wanted, found) = edited(&party_member(model_with_section(4, scripts)), |model| {
        model.textures[0].image.pixels.fill(MAGENTA);
        model.textures[0].image.pixels[..2].copy_from_slice(&[[0; 4], [0, 0, 0, 255]]);
    });
    assert_eq!(changed_files(&rewrite), ["a.ltc"]);
    assert_eq!(found.textures[0].image.pixels[..3], [[0; 4], [0, 0, 0, 128], MAGENTA]);
    assert!(found.textures[0].blinks == wanted.textures[0].blinks && !wanted.textures[0].blinks.is_empty());
    assert_mentions(&rewrite.warnings, "at the eyes");
}

#[test]
fn a_weapon_takes_new_faces_colours_and_paint() {
    let (rewrite, wanted, found) = edited(&party_member(model()), |model| {
        let weapon = &mut model.meshes[1];
        add_face(weapon, weapon.faces[0].material, weapon.points[0].weights, [[1, 2], [3, 4], [5, 6]], [64; 2]);
        weapon.faces.last_mut().unwrap().corners[1].colour = Vec3::new(0.25, 1.5, 1.0);
        weapon.faces[0].corners[0].uv = Vec2::splat(0.5 / 64.0);
        model.textures[1].image.pixels[5] = MAGENTA;
    });
    assert_eq!(changed_files(&rewrite), ["a.bin"]);
    assert_same_faces(&found.meshes[1], &wanted.meshes[1]);
    assert!(found.meshes[1].faces.iter().any(|face| face.corners[1].colour == Vec3::new(0.25, 1.5, 1.0)));
    assert!(found.textures[1] == wanted.textures[1]);
}

#[test]
fn a_changed_clip_changes_only_its_own_channels() {
    let nod = |model: &mut Model, clip: usize| {
        let keys = model.clips[clip].ticks.len();
        let Motion::Joints(tracks) = &mut model.clips[clip].motion else { return };
        tracks[2].rotations = (0..keys).map(|key| Quat::from_rotation_x(key as f32 * 0.5)).collect();
    };
    let (rewrite, wanted, found) =
        edited(&party_member(model()), |model| [1, 3].into_iter().for_each(|clip| nod(model, clip)));
    assert_eq!((changed_files(&rewrite), changed_sections(&rewrite)), (vec!["a.obj", "at0.prd"], vec![3]));
    for (found, wanted) in found.clips.iter().zip(&wanted.clips) {
        let (Motion::Joints(tracks), Motion::Joints(wanted)) = (&found.motion, &wanted.motion) else { panic!() };
        for (joint, (frame, key)) in
            (0..JOINTS).flat_map(|joint| found.frame_keys().enumerate().map(move |it| (joint, it)))
        {
            let (found, wanted) = (tracks[joint].key(key), wanted[joint].key(frame));
            assert!(
                found == wanted || joint == 2 && between(found.rotation, wanted.rotation) < 0.002,
                "{joint}, {frame}"
            );
        }
    }
}

#[test]
fn editing_one_of_two_slots_that_share_a_clip_leaves_the_other() {
    let mut clips = bundle(&[clip(JOINTS, &[0, 5]), Vec::new()], true);
    clips.put_at(8, 16u32);
    let (rewrite, _, found) =
        edited(&party_member(model_with_section(3, clips)), |model| model.clips[0].ticks[1] = 4.0);
    assert_eq!([0, 1].map(|clip| found.clips[clip].frames()), [5, 2]);
    assert_mentions(&rewrite.warnings, "from 2 to 5 frames");
}
