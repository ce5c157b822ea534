//! Edits that the game cannot hold are refused, with every reason at once.

use glam::{Quat, vec3};

use super::*;

#[track_caller]
fn assert_problems(outcome: &Outcome, wanted: &[&str]) {
    let problems = &outcome.rewrite.problems;
    let all_said = wanted.iter().all(|words| problems.iter().any(|problem| problem.contains(words)));
    assert!(all_said && problems.len() == wanted.len(), "{problems:#?}");
}

/// Faces that share no vertex.
fn add_confetti(model: &mut Model, mesh: usize, joint: usize, faces: usize) {
    for face in 0..faces {
        let at = vec3((face % 40) as f32, (face / 40) as f32, 9.0) / 10.0;
        add_face(model, mesh, joint, [at, at + Vec3::X / 50.0, at + Vec3::Y / 50.0], None);
    }
}

#[test]
fn every_broken_limit_is_reported() {
    let outcome = edit(demo_file().write(), |model| {
        let [head, weapon] = ["Head", "Weapon"].map(|name| joint(model, name));
        add_confetti(model, 0, head, 1400);
        add_confetti(model, 1, weapon, 100);
        add_face(model, 1, weapon, [Vec3::ZERO, Vec3::X, Vec3::Y], Some([Vec2::ZERO; 3]));
        add_face(model, 0, weapon, [Vec3::ZERO, Vec3::X, Vec3::Y], None);
        add_face(model, 0, 1, [Vec3::ZERO, Vec3::X, Vec3::Y * 70.0], None);
        tracks(&mut model.clips[0])[head].translations[0].x += 0.1;
        tracks(&mut model.clips[1])[0].translations[0].z = 65.0;
    });
    let wanted = [
        "vertices of Body on the bone Head are",
        "in the game's memory are",
        "bytes in Weapon00 are",
        "Weapon00 has textured faces",
        "1 faces of Body follow a bone that it cannot use",
        "1 corners of Body on the bone Hips are over 64 m away",
        "00_idle moves Head by 0.100 m",
        "01_walk goes over 64 m",
    ];
    assert_problems(&outcome, &wanted);
}

#[test]
fn a_texel_beyond_the_page_is_refused() {
    let outcome = edit(stage().write(), |model| model.meshes[0].faces[0].corners[0].uv = Vec2::ZERO);
    assert_problems(&outcome, &["1 faces of Scenery0 use texels outside"]);
}

#[test]
fn a_clip_has_at_most_65535_bytes() {
    let outcome = edit(summon().write(), |model| model.clips[0].ticks = (0..18_000).map(|tick| tick as f32).collect());
    assert_problems(&outcome, &["bytes in clip 00 are"]);
}

#[test]
fn the_last_weapon_of_cloud_may_move_but_not_grow() {
    let mut file = demo_file();
    file.weapons.swap(0, 15);
    edit(file.write(), |model| model.meshes[1].points[0].position.y += 0.1).read_back();
    let grow = |model: &mut Model| add_confetti(model, 1, joint(model, "Weapon"), 1);
    assert_problems(&edit(file.write(), grow), &["recolours the first 34 triangles of Weapon15"]);
    file.settings.as_mut().unwrap().header.character = 1;
    edit(file.write(), grow).read_back();
}

#[test]
fn angles_stay_coarse_only_if_fine_ones_would_not_fit() {
    let spin = |frames: usize| {
        edit(packed(&enemy(vec![plain_triangle()])), move |model| {
            let turn = |n| Quat::from_scaled_axis(vec3(0.017, 0.023, 0.029).map(|rate| (rate * 3.0 * n as f32).sin()));
            model.clips[0].ticks = (0..frames).map(|tick| tick as f32).collect();
            tracks(&mut model.clips[0])[1].rotations = (0..frames).map(turn).collect();
        })
    };
    spin(20).read_back();
    let long = (200..900).step_by(50).map(spin).find(|outcome| outcome.rewrite.warnings.len() > 1).unwrap();
    assert!(long.bytes().len() <= 2048 && long.rewrite.warnings.iter().any(|warning| warning.contains("coarse")));
    assert_same_clips(&load(long.bytes()), &long.edit.edited, 0.04);
    assert!(spin(900).rewrite.warnings.iter().any(|warning| warning.contains("too long for its sectors")));
}
