//! Edits into loose files.

use glam::Vec3;

use super::build::*;
use super::*;
use crate::bytes::peek;
use crate::model::{Blend, Material};

fn main_character() -> Catalog {
    catalog([("d000.mch", mch(&tower(10)))])
}

/// The offsets at which the inputs differ, all laid end to end.
fn differences(before: &Catalog, after: &Catalog) -> Vec<usize> {
    let [before, after] = [before, after].map(|catalog| contents(catalog).concat());
    assert_eq!(before.len(), after.len());
    (0..before.len()).filter(|&at| before[at] != after[at]).collect()
}

#[test]
fn no_edit_and_one_too_small_to_store_change_nothing() {
    assert!(rewrite(&main_character(), "d000", |_| {}).0.changes.is_empty());
    assert!(
        rewrite(&main_character(), "d000", |model| model.meshes[0].points[0].position.x += 1e-4).0.changes.is_empty()
    );
}

#[test]
fn a_moved_vertex_a_uv_a_texel_and_a_key_each_change_only_their_own_bytes() {
    let before = main_character();
    let block = 0x100 + tim(1).len();
    let section = |at| block + peek::<u32>(&contents(&before)[0], block + at).unwrap() as usize;
    let changed = |change: &dyn Fn(&mut Model)| differences(&before, &edited(&before, "d000", change));
    assert_eq!(changed(&|model| model.meshes[0].points[9].position.y -= 0.01), [section(0x24) + 9 * 8]);
    assert_eq!(changed(&|model| model.meshes[0].faces[0].corners[0].uv.y += 0.25), [section(0x2C) + 0x2D]);
    assert_eq!(changed(&|model| model.textures[0].image.pixels.copy_within(1..2, 0)), [block - 256]);
    let nod = glam::Quat::from_rotation_x(0.1);
    let (rewrite, _) = rewrite(&before, "d000", |model| tracks(model, 0)[3].rotations[0] = nod);
    assert_eq!(differences(&before, &reopened(&before, &rewrite)), [section(0x38) + 30]);
}

#[test]
fn new_topology_weights_and_blending_come_back() {
    let after = edited(&main_character(), "d000", |model| {
        add_hat(model, 0, 2);
        add_hat(model, 3, 2);
        let mesh = &mut model.meshes[0];
        mesh.points[2].weights = Weights::rigid(3);
        mesh.faces.remove(1);
        mesh.faces[3].material = 1;
        mesh.faces[5].corners[1].point = 17;
    });
    assert_eq!(failed_checks(&after), [""; 0]);
    let origins: Vec<_> = load(&after, "d000").meshes[0].faces.iter().map(|face| face.origin).collect();
    assert_eq!(
        origins.chunk_by(|a, b| a == b).filter(|faces| faces.len() == 2).count(),
        9,
        "quads that were left alone"
    );
}

#[test]
fn a_repainted_texture_keeps_holes_and_solid_black_apart() {
    edited(&main_character(), "d000", |model| {
        let pixels = &mut model.textures[0].image.pixels;
        let alpha = pixels[0][3];
        pixels[..3].copy_from_slice(&[[0; 4], [0, 0, 0, alpha], [255, 255, 255, alpha]]);
    });
}

#[test]
fn a_block_that_grows_moves_the_later_ones_in_both_layouts() {
    for is_pc in [true, false] {
        let [(_, hall), (_, gate)] = fields(is_pc);
        let before = catalog([("hall.one", hall), ("gate.one", gate), ("d000.mch", mch(&tower(10)))]);
        let after = edited(&before, "p001", |model| {
            add_hat(model, 2, 150);
            reanimate(model, 0, 40);
        });
        assert!(contents(&after)[2].len() > contents(&before)[2].len());
        assert!(["d000", "o002"].into_iter().all(|key| load(&after, key) == load(&before, key)));
        assert_eq!(failed_checks(&after), [""; 0]);
    }
}

#[test]
fn characters_that_share_a_block_of_clips_part_company() {
    for is_pc in [true, false] {
        let file = field(is_pc, &[clips_for(0, 32, &[3]), clips_for(1, 16, &[3]), whole("p001", &tower(5), &[1])]);
        let before = catalog([("a.one", file), ("d000.mch", mch(&tower(10))), ("d001.mch", mch(&tower(9)))]);
        let after = edited(&before, "d000", |model| tracks(model, 0)[0].translations[2] = Vec3::new(1.0, 2.0, 3.0));
        assert!(["d001", "p001"].into_iter().all(|key| load(&after, key) == load(&before, key)));
    }
}

#[test]
fn the_world_maps_directory_follows_a_model_that_grows_or_shrinks() {
    let before = catalog([("chara.one", world())]);
    for frames in [2, 8] {
        let after = edited(&before, "world1", |model| reanimate(model, 1, frames));
        assert!(["world0", "world2", "world6"].into_iter().all(|key| load(&after, key) == load(&before, key)));
        assert_eq!(failed_checks(&after), [""; 0]);
    }
}

#[test]
fn a_borrowed_texture_is_painted_only_on_its_owner() {
    let before =
        catalog([("a.one", field(true, &[whole("o001", &tower(5), &[1]), borrower("o002", 0, &tower(9), &[1])]))]);
    let paint = |model: &mut Model| model.textures[0].image.pixels[0] = [0; 4];
    assert_mentions(&rewrite(&before, "o002", paint).0.problems, "borrowed from o001");
    assert_mentions(&rewrite(&before, "o001", paint).0.warnings, "o002 borrows the repainted texture");
}

#[test]
fn every_broken_limit_and_every_loss_is_reported_at_once() {
    let (rewrite, _) = rewrite(&main_character(), "d000", |model| {
        add_hat(model, 1, 1400);
        model.materials.extend([Material::default(), Material { blend: Blend::Average, ..model.materials[0] }]);
        let mesh = &mut model.meshes[0];
        mesh.points[19].position.y = 200.0;
        (mesh.faces[0].material, mesh.faces[2].material, mesh.faces[4].corners[0].colour) = (2, 3, Vec3::X);
        tracks(model, 0)[0].translations[0].x = 170.0;
        tracks(model, 0)[2].translations[0].x = 0.1;
    });
    for words in ["4216 vertices in part 0 of Body are 121 over", "from Bone3", "have no texture", "more than 164 m"] {
        assert_mentions(&rewrite.problems, words);
    }
    for words in ["vertex colours", "become additive", "Bone2 slides in d000_00", "the model grows"] {
        assert_mentions(&rewrite.warnings, words);
    }
}
