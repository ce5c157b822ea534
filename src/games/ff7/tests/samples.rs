//! The real files, against an independent decoder's results and the game's own.

use std::collections::BTreeSet;

use glam::{Mat3, Mat4};
use serde_json::{Value, json};

use super::*;
use crate::bytes::{Put, sha256};
use crate::console::psx::turn_point;
use crate::games::ff7::raw::{Piece, filled};
use crate::model::Blend;
use crate::testing::{Glb, assert_near, bounds, parsed, sample, sample_json, sample_path};

/// Each sample model's name, bytes and expected values.
pub(super) fn models() -> impl Iterator<Item = (String, Vec<u8>, Value)> {
    let Value::Object(expected) = sample_json("ff7/expected.json") else { panic!("expected.json is no object") };
    let models = expected.into_iter().filter(|(_, expected)| expected["kind"] != "not a model");
    models.map(|(name, expected)| (name.clone(), sample(&format!("ff7/{name}")), expected))
}

fn in_game_units(position: Vec3) -> Vec3 {
    turn_point(position) / UNIT
}

fn clip_in_slot(glb: &Glb, slot: usize) -> Option<&str> {
    glb.clip_names().into_iter().find(|name| name[..2].parse() == Ok(slot))
}

/// Every value of `expected.json` but the boxes.
fn measure(bytes: &[u8]) -> Value {
    let (unpacked, file, model) = (lzs::unpack(bytes).unwrap(), parse(bytes), load(bytes));
    let glb = Glb::of(&model);
    let (weapons, body): (Vec<Piece>, Vec<Piece>) =
        file.pieces().iter().partition(|piece| matches!(piece, Piece::Weapon(_)));
    let parts = |pieces: &[Piece]| pieces.iter().flat_map(|&piece| file.parts(piece)).collect::<Vec<_>>();
    let polygons =
        |pieces: &[Piece]| parts(pieces).iter().flat_map(|part| part.mesh.polygons.clone()).collect::<Vec<_>>();
    let vertices = |pieces: &[Piece]| parts(pieces).iter().map(|part| part.mesh.vertices.len()).sum::<usize>();
    let in_list = |list| polygons(&body).iter().filter(|polygon| polygon.list() == list).count();
    let blending = |weapon: Option<usize>| {
        let faces = model.meshes.iter().filter(|mesh| mesh.role.weapon == weapon).flat_map(|mesh| &mesh.faces);
        let additive = faces.filter(|face| model.materials[face.material].blend == Blend::Add);
        additive.map(|face| face.origin).collect::<BTreeSet<_>>().len()
    };
    let weapon = |(number, &piece)| {
        let triangles = glb.triangles(&glb.rest(), |name| name == format!("Weapon{number:02}")).len();
        json!({"vertices": vertices(&[piece]), "triangles": triangles, "semi_transparent": blending(Some(number))})
    };
    let frames = |slot| {
        let clip = clip_in_slot(&glb, slot);
        clip.map_or(0, |name| {
            glb.key_times(name).len() - usize::from(model.clips.iter().any(|c| c.name == name && c.closes()))
        })
    };
    let mut values = Vec::new();
    filled(&file.clips).chain(filled(&file.weapon_clips)).for_each(|(_, clip)| values.put_all(&clip.values));
    json!({
        "decompressed_size": unpacked.len(),
        "decompressed_sha256": sha256(&unpacked),
        "sections": file.sections().len(),
        "kind": format!("{:?}", file.layout).to_lowercase(),
        "bones_with_root": glb.gltf.skins().flat_map(|skin| skin.joints()).filter(|node| node.name() != Some("Weapon")).count(),
        "mirrored_bones": parts(&body).iter().filter(|part| part.mirrored).count(),
        "meshes": parts(&body).iter().filter(|part| !part.mesh.polygons.is_empty()).count(),
        "vertices": vertices(&body),
        "triangles": glb.triangles(&glb.rest(), |name| !name.starts_with("Weapon")).len(),
        "textured_tris": in_list(0),
        "textured_quads": in_list(1),
        "gouraud_tris": in_list(2),
        "gouraud_quads": in_list(3),
        "semi_transparent": blending(None),
        "weapons": weapons.iter().enumerate().map(weapon).collect::<Value>(),
        "textures": glb.gltf.images().len().min(1),
        "tim": file.tim().map(|tim| measure_picture(tim, &file, &glb)),
        "clips": glb.clip_names().len(),
        "frames_per_slot": (0..file.clips.len()).map(frames).collect::<Value>(),
        "weapon_frames_per_slot": file.weapon_clips.iter().map(|slot| slot.filled().map_or(0, Clip::frame_count)).collect::<Value>(),
        "clip_values_sha256": sha256(&values),
    })
}

fn measure_picture(tim: &Tim, file: &ModelFile, glb: &Glb) -> Value {
    let pages: BTreeSet<u16> = file.all_meshes().filter(|mesh| mesh.is_textured()).map(Mesh::page).collect();
    let cluts: Vec<u16> = crate::games::ff7::decode::views(file).unwrap().iter().map(|view| view.clut).collect();
    assert_eq!(glb.gltf.images().len(), cluts.len());
    let [width, height] = if cluts.is_empty() { tim.size() } else { glb.image(0).0 };
    let (x, y) = (tim.image.header.x, tim.image.header.y);
    json!({"bpp": tim.depth().bits(), "x": x, "y": y, "width": width, "height": height, "pages_used": pages, "cluts_used": cluts})
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn counts_and_hashes_are_as_expected() {
    for (name, bytes, expected) in models() {
        let found = measure(&bytes);
        for (key, value) in expected.as_object().unwrap().iter().filter(|(key, _)| *key != "poses" && *key != "bbox") {
            assert_eq!(found.get(key), Some(value), "{name}: {key}");
        }
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn exported_poses_fill_the_expected_boxes() {
    for (name, bytes, expected) in models() {
        let glb = Glb::of(&load(bytes));
        let assert_box = |moment, mesh: &str, expected: &Value| {
            let corners = glb.triangles(moment, |name| name.starts_with(mesh)).concat();
            for (found, wanted) in
                bounds(corners.into_iter().map(in_game_units)).into_iter().zip(parsed::<[[f32; 3]; 2]>(expected))
            {
                // A decal may be the outermost thing.
                assert_near(found, wanted, 0.6, format_args!("{name}, {mesh}"));
            }
        };
        let Some(poses) = expected["poses"].as_array() else {
            assert_box(&glb.rest(), "Scenery", &expected["bbox"]);
            continue;
        };
        let moment = |pose: &Value| {
            glb.at(clip_in_slot(&glb, parsed(&pose["clip"])).unwrap(), parsed::<f32>(&pose["frame"]) / 15.0)
        };
        let moments: Vec<_> = poses.iter().map(moment).collect();
        for (pose, moment) in poses.iter().zip(&moments) {
            assert_box(moment, "Body", &pose["body_bbox"]);
            pose.get("weapon0_bbox").into_iter().for_each(|expected| assert_box(moment, "Weapon00", expected));
        }
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn clips_and_joints_agree_with_the_running_game() {
    let assert_joint = |world: Mat4, position: &Value, rows: &Value, name: &str| {
        let turn = Mat3::from_diagonal(turn_point(Vec3::ONE));
        assert_near(in_game_units(world.w_axis.truncate()), parsed::<[f32; 3]>(position), 8.0, name);
        let wanted = Mat3::from_cols_array(&parsed(rows)).transpose();
        assert!((turn * Mat3::from_mat4(world) * turn).abs_diff_eq(wanted, 0.01), "{name}");
    };
    for (name, state) in sample_json("ff7/game-state.json").as_object().unwrap() {
        let bytes = sample(&format!("ff7/{name}"));
        let (file, glb) = (parse(&bytes), Glb::of(&load(bytes)));
        let [slot, frame] = ["clip", "frame"].map(|key| parsed::<usize>(&state[key]));
        let world = |frame: usize| glb.world(&glb.at(clip_in_slot(&glb, slot).unwrap(), frame as f32 / 15.0));
        let clip = file.clips[slot].filled().unwrap();
        assert_eq!(clip.coded_frames(frame + 1).position(), state["bits_consumed"], "{name}");
        assert_eq!(json!(clip.frame(frame)[0]), state["root_translation"], "{name}");
        assert_eq!(json!(clip.frame(frame)[1..]), state["rotations"], "{name}");
        for (joint, &world) in world(frame)[..file.joint_count()].iter().enumerate() {
            assert_joint(world, &state["joint_positions"][joint], &state["joint_matrices"][joint], name);
        }
        if let Some(weapon) = state.get("weapon") {
            let frame = parsed(&weapon["frame"]);
            let values = file.weapon_clip(slot).unwrap().frame(frame);
            assert_eq!(json!(values), json!([weapon["translation"], weapon["rotation"]]), "{name}");
            assert_joint(world(frame)[glb.node("Weapon")], &weapon["position"], &weapon["matrix"], name);
        }
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn every_sample_passes_its_checks_with_no_warning() {
    for (name, bytes, _) in models() {
        let catalog = open(&name, bytes);
        assert_eq!(
            (failed_checks(&catalog), catalog.entries()[0].load().unwrap().warnings),
            (vec![], vec![]),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn only_the_models_are_taken_from_all_the_samples() {
    let catalog = Catalog::open([sample_path("")]);
    let ours = catalog.entries().iter().filter(|entry| entry.game() == "ff7");
    let wanted: Vec<String> = models().map(|(name, ..)| format!("ff7/{name}")).collect();
    assert_eq!(ours.flat_map(|entry| entry.sources().to_vec()).collect::<Vec<_>>(), wanted);
    assert!(catalog.skipped().any(|skipped| skipped == ("ff7/TIFATIFA.LZS", "an LZS-packed TIM picture, not a model")));
    let (picture, expected) = (lzs::unpack(&sample("ff7/TIFATIFA.LZS")).unwrap(), sample_json("ff7/expected.json"));
    let found =
        json!({"kind": "not a model", "decompressed_size": picture.len(), "decompressed_sha256": sha256(&picture)});
    assert_eq!(found, expected["TIFATIFA.LZS"]);
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn people_get_humanoid_joints_and_clips_their_labels() {
    let [cloud, barret, mp, hound, grunt] =
        ["CLOUD", "BARRETT", "ENEMY016", "ENEMY017", "ENEMY019"].map(|stem| load(sample(&format!("ff7/{stem}.LZS"))));
    let names = ["Hips", "Head", "LeftArm", "LeftHand", "RightForeArm", "RightHand", "LeftUpLeg", "RightToeBase"];
    assert_eq!(names.map(|name| joint(&cloud, name)), [0, 3, 6, 8, 12, 13, 15, 23]);
    assert_eq!([joint(&barret, "RightForeArm"), joint(&mp, "RightHand"), joint(&grunt, "LeftFoot")], [12, 17, 31]);
    assert!(hound.joints[1..].iter().all(|joint| joint.name.starts_with("Joint")));
    for name in ["00_idle", "02_victory", "06_dead", "13_cast_hold", "21_manipulate", "30_attack_strike"] {
        assert!([&cloud, &barret].iter().all(|model| model.clips.iter().any(|clip| clip.name == name)), "{name}");
    }
    assert_eq!([0, 1, 2, 6].map(|clip| mp.clips[clip].name()), ["00_idle", "01_hit", "02_attack1", "06_attack2"]);
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn the_faces_of_cloud_and_barret_are_decals_and_the_grunts_is_not() {
    for (stem, decals) in [("CLOUD", 11), ("BARRETT", 51), ("ENEMY019", 0)] {
        let bytes = sample(&format!("ff7/{stem}.LZS"));
        let vertices: usize = parse(&bytes).parts(Piece::Body).iter().map(|part| part.mesh.vertices.len()).sum();
        let lifted = load(bytes).meshes[0].faces.iter().filter(|face| face.points()[0] >= vertices).count();
        assert_eq!(lifted, decals, "{stem}");
    }
}
