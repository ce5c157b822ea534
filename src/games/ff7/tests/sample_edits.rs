//! Edits of the real files.

use glam::Quat;

use super::*;
use crate::games::ff7::encode::{Precision, clip_from_tracks};
use crate::games::ff7::raw::filled;
use crate::testing::sample;

fn unpacked(stem: &str) -> Vec<u8> {
    lzs::unpack(&sample(&format!("ff7/{stem}.LZS"))).unwrap()
}

/// Every mesh goes through the encoder, since every point differs, by far less than a unit.
#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn a_change_too_small_to_store_leaves_every_byte() {
    for (name, bytes, _) in samples::models() {
        let outcome = edit(bytes, |model| {
            for mesh in &mut model.meshes {
                mesh.points.iter_mut().for_each(|point| point.position += 0.1 * UNIT);
                mesh.faces.iter_mut().flat_map(|face| &mut face.corners).for_each(|corner| corner.colour += 1e-4);
            }
        });
        assert!(outcome.rewrite.changes.is_empty() && outcome.rewrite.warnings.is_empty(), "{name}");
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn clips_encoded_from_their_rotations_alone_show_the_same_motion_in_about_the_same_room() {
    let mut file = parse(&unpacked("ENEMY019"));
    let mut model = load(file.write());
    let size = |file: &ModelFile| filled(&file.clips).map(|(_, clip)| clip.stream().len()).sum::<usize>();
    let before = size(&file);
    for (slot, clip) in file.clips.iter_mut().zip(&mut model.clips) {
        let frames = clip.frames();
        let unrelated = vec![Track { translations: vec![Vec3::NAN], rotations: vec![Quat::NAN] }; tracks(clip).len()];
        let old = slot.filled().map(|clip| (clip, unrelated.as_slice()));
        *slot = Slot::Filled(clip_from_tracks(tracks(clip), frames, old, Precision::AsBefore).unwrap());
    }
    assert_same_clips(&load(file.write()), &model, 0.001);
    assert!(size(&file) <= before + before / 20, "{} against {before}", size(&file));
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn a_bigger_head_keeps_its_face_on_its_skin() {
    for stem in ["CLOUD", "BARRETT"] {
        let outcome = edit(unpacked(stem), |model| scale_head(model, 1.5));
        outcome.read_back();
        let [old, new] =
            [&outcome.old_bytes[..], outcome.bytes()].map(|bytes| parse(bytes).skeleton().unwrap().clone());
        assert_eq!(
            (outcome.changed_sections(), &old.mesh(3).unwrap().polygons),
            (vec![0], &new.mesh(3).unwrap().polygons)
        );
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn cloud_with_a_hat_new_eyes_and_a_nod_fits_his_sectors() {
    let outcome = edit(sample("ff7/CLOUD.LZS"), |model| {
        let head = joint(model, "Head");
        let rim = |n: u8| Quat::from_rotation_y(f32::from(n) * std::f32::consts::TAU / 12.0) * Vec3::new(0.2, 1.6, 0.0);
        (0..12).for_each(|n| add_face(model, 0, head, [rim(n), rim(n + 1), Vec3::Y * 2.0], None));
        model.textures[0].image.pixels.iter_mut().for_each(|pixel| pixel.swap(0, 2));
        let turns = &mut tracks(&mut model.clips[2])[head].rotations;
        turns.iter_mut().for_each(|turn| *turn *= Quat::from_rotation_x(0.5));
    });
    let shown = |model: &Model| -> Vec<[u8; 4]> {
        let textured =
            model.meshes[0].faces.iter().filter_map(|face| Some((model.materials[face.material].texture?, face)));
        let texels = textured.flat_map(|(texture, face)| {
            let image = &model.textures[texture].image;
            let [columns, rows] = image.bounds(face.corners.map(|corner| corner.uv));
            image.crop([columns.start, rows.start], [columns.len(), rows.len()]).unwrap().pixels
        });
        texels.collect()
    };
    let written = shown(&outcome.read_back());
    assert!(written == shown(&outcome.edit.edited) && written != shown(&outcome.edit.original));
    assert_eq!((outcome.changed_sections(), &outcome.rewrite.warnings), (vec![0, 4, 96], &vec![]));
    assert!(outcome.bytes().len() <= 33 * 2048);
}
