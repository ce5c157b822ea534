//! The two real models, against an independent decoder's values.

use std::collections::{BTreeMap, BTreeSet};

use glam::{Mat3, Mat4};
use serde_json::{Value, json};

use super::*;
use crate::media::testing::DiscImage;
use crate::testing::{Glb, assert_near, bounds, parsed, sample, sample_json, sample_path};

const MODELS: [&str; 2] = ["kilik_1p.bin", "xianghua_1p.bin"];

/// Each model's bytes and expected values.
fn each_sample() -> impl Iterator<Item = (Vec<u8>, Value)> {
    let expected = sample_json("soulcalibur/expected.json");
    MODELS.into_iter().map(move |name| (sample(&format!("soulcalibur/{name}")), expected[name].clone()))
}

fn tally(items: impl IntoIterator<Item = (String, usize)>) -> Value {
    let mut counts = BTreeMap::new();
    items.into_iter().for_each(|(key, count)| *counts.entry(key).or_insert(0) += count);
    json!(counts)
}

fn vector(value: &Value) -> Vec3 {
    parsed::<[f32; 3]>(value).into()
}

fn numbered(values: &Value) -> impl Iterator<Item = (usize, Vec3)> {
    values.as_object().unwrap().iter().map(|(number, value)| (number.parse().unwrap(), vector(value)))
}

#[test]
#[ignore = "needs the samples"]
fn the_counts_are_as_expected() {
    for (bytes, expected) in each_sample() {
        let (body, model) = (body_of(&bytes), first(&open_one("model", &bytes)));
        let (glb, mesh) = (Glb::of(&model), &model.meshes[0]);
        let root = &glb.json["nodes"][model.joints.len()];
        let extras = &root["extras"];
        let normals = decode::slots::Slots::normals(&body);
        let is_zero = |shares: &&[_]| decode::slots::normal(shares, &model.bind_transforms()) == Vec3::ZERO;
        let by_surface = |key: &dyn Fn(u8, u8) -> String| {
            tally(glb.gltf.meshes().flat_map(|mesh| mesh.primitives()).map(|primitive| {
                let variant = &glb.json["materials"][primitive.material().index().unwrap()]["extras"]["variant"];
                let surface = extras["surfaces"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .find(|surface| surface["variant"] == *variant)
                    .unwrap();
                (key(parsed(&surface["material"]), parsed(&surface["eye"])), primitive.indices().unwrap().count() / 3)
            }))
        };
        let control = |control: &Value| {
            if control["text"].is_string() { "text".into() } else { format!("type{}", control["type"]) }
        };
        let view = |surface: &Value| format!("page{} {}", surface["page"], parsed::<String>(&surface["format"]));
        let found = json!({
            "bones": glb.json["skins"][0]["joints"].as_array().unwrap().len(),
            "vertices": mesh.points.len(),
            "normals": normals.len(),
            "strips": body.strips().count(),
            "triangles": glb.triangles(&glb.rest(), |_| true).len(),
            "textures_in_file": glb.gltf.images().count(),
            "clips": glb.clip_names().len(),
            "header_flags": extras["flags"],
            "roots": root["children"],
            "texture_views": extras["surfaces"].as_array().unwrap().iter().map(view).collect::<BTreeSet<_>>(),
            "triangles_by_material": by_surface(&|material, _| format!("{material:#04x}")),
            "triangles_by_uv_slot": by_surface(&|_, eye| eye.to_string()),
            "vertices_by_influences": tally(mesh.points.iter().map(|point| (point.weights.count().to_string(), 1))),
            "zero_normals": normals.iter().filter(is_zero).count(),
            "control_records": tally(extras["controls"].as_array().unwrap().iter().map(|record| (control(record), 1))),
        });
        found.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(*value, expected[key], "{key}"));

        let primitive = glb.gltf.meshes().next().unwrap().primitives().next().unwrap();
        let reader = primitive.reader(|_| glb.blob());
        let uvs: Vec<[f32; 2]> = reader.read_tex_coords(0).unwrap().into_f32().collect();
        let stored = body.strips().next().unwrap().triangles().next().unwrap();
        for (at, index) in reader.read_indices().unwrap().into_u32().take(3).enumerate() {
            let corner = &expected["first_triangle_ccw"][at];
            assert_eq!(corner["vertex"], mesh.faces[0].corners[at].point);
            assert_eq!(corner["normal"], stored[at].normal_slot());
            assert!(glam::Vec2::from(uvs[index as usize]).abs_diff_eq(parsed::<[f32; 2]>(&corner["uv"]).into(), 1e-5));
        }
    }
}

/// Plays the exported file with angles added to some bones, and compares it with `expected`.
fn assert_pose(bytes: &[u8], expected: &Value) {
    let (body, model) = (body_of(bytes), first(&open_one("model", bytes)));
    let glb = Glb::of(&model);
    let mut moment = glb.rest();
    for (bone, added) in expected.get("added_angles").into_iter().flat_map(numbered) {
        let angles =
            (Vec3::from(body.bones[bone].rest.rotation.map(f32::from)) + added) * std::f32::consts::TAU / 65536.0;
        let turn = Mat3::from_rotation_z(angles.z) * Mat3::from_rotation_y(angles.y) * Mat3::from_rotation_x(angles.x);
        moment.rotations[bone] = glam::Quat::from_mat3(&turn);
    }
    let lift = Vec3::Y * parsed::<f32>(&model.extras["lift"]);
    let world = glb.world(&moment);
    let triangles: Vec<[Vec3; 3]> =
        glb.triangles(&moment, |_| true).iter().map(|three| three.map(|at| at - lift)).collect();

    // The file has the faces material by material, which tells which slot each of its corners is.
    let mut faces: Vec<&Face> = model.meshes[0].faces.iter().collect();
    faces.sort_by_key(|face| face.material);
    let mut slots = vec![Vec3::NAN; model.meshes[0].points.len()];
    for (face, triangle) in faces.iter().zip(&triangles) {
        face.points().into_iter().zip(triangle).for_each(|(slot, &position)| slots[slot] = position);
    }
    let [min, max] = bounds(slots.iter().copied());
    let mean = slots.iter().sum::<Vec3>() / slots.len() as f32;
    for (key, found) in [("bbox_min", min), ("bbox_max", max), ("vertex_mean", mean)] {
        assert_near(found, vector(&expected[key]), 1e-4, key);
    }
    let volume: f32 = triangles.iter().map(|&[a, b, c]| a.dot(b.cross(c)) / 6.0).sum();
    assert!((volume - parsed::<f32>(&expected["signed_volume"])).abs() < 1e-4, "{volume}");
    numbered(&expected["joints"])
        .for_each(|(bone, at)| assert_near(world[bone].w_axis.truncate() - lift, at, 1e-4, bone));
    numbered(&expected["vertices"]).for_each(|(slot, at)| assert_near(slots[slot], at, 1e-4, slot));

    let normals = posed_normals(&glb, &world);
    let stored: Vec<_> = body.strips().flat_map(|strip| strip.triangles()).collect();
    let corners: Vec<_> = faces.iter().flat_map(|face| stored[face.origin.unwrap() as usize]).collect();
    for (slot, normal) in numbered(&expected["outward_normals"]) {
        let corner = corners.iter().position(|corner| corner.normal_slot() == slot).unwrap();
        assert_near(normals[corner], normal.normalize(), 5e-4, format_args!("normal {slot}"));
    }
}

/// The normal of every corner in the file, skinned by glTF's rules.
fn posed_normals(glb: &Glb, world: &[Mat4]) -> Vec<Vec3> {
    let moves: Vec<Mat4> = world.iter().zip(glb.world(&glb.rest())).map(|(now, rest)| *now * rest.inverse()).collect();
    let mut corners = Vec::new();
    for primitive in glb.gltf.meshes().flat_map(|mesh| mesh.primitives()) {
        let reader = primitive.reader(|_| glb.blob());
        let skin = reader.read_joints(0).unwrap().into_u16().zip(reader.read_weights(0).unwrap().into_f32());
        let vertices: Vec<_> = reader.read_normals().unwrap().zip(skin).collect();
        corners.extend(reader.read_indices().unwrap().into_u32().map(|index| {
            let (normal, (joints, weights)) = vertices[index as usize];
            let moved = |at: usize| moves[usize::from(joints[at])].transform_vector3(normal.into()) * weights[at];
            (0..4).map(moved).sum::<Vec3>().normalize()
        }));
    }
    corners
}

#[test]
#[ignore = "needs the samples"]
fn the_rest_pose_and_the_test_pose_are_as_expected() {
    for (bytes, expected) in each_sample() {
        assert_pose(&bytes, &expected["rest"]);
        assert_pose(&bytes, &expected["test_pose"]);
    }
}

#[test]
#[ignore = "needs the samples"]
fn they_stand_on_the_ground_with_named_joints_and_a_fifth_weight() {
    let glb = Glb::of(&first(&open_one("kilik", &sample("soulcalibur/kilik_1p.bin"))));
    assert!(bounds(glb.triangles(&glb.rest(), |_| true).concat())[0].y.abs() < 1e-5);
    let place = |name| glb.world(&glb.rest())[glb.node(name)].w_axis;
    assert!(place("LeftHand").x > 0.2 && place("RightFoot").x < 0.0 && place("Jaw").y > place("Chest").y);
    assert_eq!(["Hips", "Helper32", "Sway44", "Bone18"].map(|name| glb.node(name)), [11, 32, 44, 18]);
    let primitive = glb.gltf.meshes().next().unwrap().primitives().next().unwrap();
    assert!(primitive.reader(|_| glb.blob()).read_weights(1).unwrap().into_f32().any(|weights| weights[0] > 0.0));
}

#[test]
#[ignore = "needs the samples"]
fn every_byte_is_read_and_every_check_passes() {
    for (bytes, _) in each_sample() {
        let (catalog, trace) = (open_one("model", &bytes), Trace::on());
        assert_eq!(failed(catalog.entries()[0].copies[0].examine(&trace).unwrap()), [""; 0]);
        assert_eq!(trace.into_layers()[0].unread(), []);
        assert_eq!(first(&catalog).warnings.len(), 1);
    }
}

#[test]
#[ignore = "needs the samples"]
fn only_the_two_models_are_found_among_all_the_samples() {
    let catalog = Catalog::open([sample_path("")]);
    let found = catalog.entries().iter().filter(|entry| entry.game() == "soulcalibur");
    assert_eq!(found.map(|entry| entry.key()).collect::<Vec<_>>(), ["kilik_1p", "xianghua_1p"]);
    let arcade = catalog.skipped().filter(|(_, reason)| reason.contains("arcade SoulCalibur")).map(|(path, _)| path);
    assert_eq!(arcade.collect::<Vec<_>>(), ["nlz", "out"].map(|end| format!("soulcalibur/nlz/arcade_xianghua.{end}")));
}

#[test]
#[ignore = "needs the samples"]
fn a_disc_gives_the_loose_models_with_a_texture_for_each_view() {
    let block = flat_block([0x8080, 0xFC00, 0x0F0F, 0x03E0]);
    let entries: Vec<Vec<u8>> = each_sample().map(|(bytes, _)| entry(&nlz::pack(&bytes), &block)).collect();
    let disc = DiscImage::dreamcast("T1401N").file("HUMAN.DAT", archive(&[(110, &entries[0]), (120, &entries[1])]));
    let catalog = open_one("track03.bin", &disc.bin());
    assert_eq!(keys(&catalog), ["kilik-1", "xianghua-1"]);
    for (entry, (bytes, expected)) in catalog.entries().iter().zip(each_sample()) {
        let (model, loose) = (entry.load().unwrap(), first(&open_one("model", &bytes)));
        assert!(model.meshes == loose.meshes && model.joints == loose.joints && model.warnings.is_empty());
        let views = parsed::<Vec<String>>(&expected["texture_views"]);
        let names: BTreeSet<String> = views.iter().map(|view| view.to_lowercase().replace(' ', "_")).collect();
        assert_eq!(model.textures.iter().map(|texture| texture.name.clone()).collect::<BTreeSet<_>>(), names);
    }
    let json = Glb::of(&first(&catalog)).json;
    let mode = |name: &str| {
        json["materials"].as_array().unwrap().iter().find(|m| m["name"] == name).unwrap()["alphaMode"].clone()
    };
    let modes = ["page3_argb4444_opaque_lit", "page3_argb4444_alpha_lit", "page3_argb1555_lit"].map(mode);
    assert_eq!(modes, [Value::Null, "BLEND".into(), "MASK".into()]);
    assert_eq!(json["samplers"], json!([{"magFilter": 9729, "minFilter": 9729, "wrapS": 10497, "wrapT": 10497}]));
}

#[test]
#[ignore = "needs the samples"]
fn the_encoder_numbers_and_orders_everything_as_the_games_tool_did() {
    each_sample().for_each(|(bytes, _)| assert!(rebuilt_unchanged(&bytes) == bytes));
}

#[test]
#[ignore = "needs the samples"]
fn a_bigger_head_changes_only_the_records_of_its_vertices() {
    for (bytes, _) in each_sample() {
        let catalog = open_one("model", &bytes);
        let (wanted, rewrite) = rewritten(&catalog, enlarge_head);
        let after = reopened(&catalog, &rewrite);
        let (old, new) = (body_of(&bytes), body_of(&content(&after, "model")));
        assert!(new.groups == old.groups && new.bones[5..18] == old.bones[5..18]);
        assert!(new.bones[HEAD].own != old.bones[HEAD].own && new.bones[HEAD].normals == old.bones[HEAD].normals);
        let positions = |model: &Model| model.meshes[0].points.iter().map(|point| point.position).collect::<Vec<_>>();
        positions(&first(&after))
            .into_iter()
            .zip(positions(&wanted))
            .for_each(|(a, b)| assert_near(a, b, 1e-4, "a vertex"));
        assert_eq!((failed_checks(&after), rewrite.warnings), (vec![], vec![]));
    }
}

#[test]
#[ignore = "needs the samples"]
fn wholly_new_topology_comes_back_in_strips_nearly_as_good() {
    for (bytes, _) in each_sample() {
        let catalog = open_one("model", &bytes);
        let (wanted, rewrite) = rewritten(&catalog, |model| {
            model.meshes[0].faces.iter_mut().for_each(|face| face.origin = None);
            add_hat(model, 12);
        });
        let after = reopened(&catalog, &rewrite);
        assert_same_faces(&wanted, &first(&after));
        assert_eq!(failed_checks(&after), [""; 0]);
        let strips = [&bytes, &content(&after, "model")].map(|model| body_of(model).strips().count());
        assert!(strips[1] < strips[0] * 11 / 10, "{strips:?}");
    }
}

#[test]
#[ignore = "needs the samples"]
fn with_no_room_to_spare_a_bigger_head_fits_and_a_hat_fits_once_normals_are_rounded() {
    let model = sample("soulcalibur/kilik_1p.bin");
    let catalog = open_one("HUMAN.DAT", &[&[0xFF; 64], &pack(&[&nlz::pack(&model)])[..]].concat());
    let (_, rewrite) = rewritten(&catalog, enlarge_head);
    assert_eq!((rewrite.problems, rewrite.warnings), (vec![], vec![]));

    let (wanted, rewrite) = rewritten(&catalog, |model| add_hat(model, 100));
    assert!(rewrite.warnings.iter().any(|warning| warning.contains("normals were rounded")));
    assert_same_faces(&wanted, &first(&reopened(&catalog, &rewrite)));
}

#[test]
#[ignore = "needs the samples"]
fn an_export_imported_as_it_is_changes_nothing() {
    for (bytes, _) in each_sample() {
        let catalog = open([("model", &bytes[..]), ("model.tex", &FIGURE.block)]);
        let import = catalog.import_bytes(&first(&catalog).to_glb().unwrap(), None).unwrap();
        assert!(import.changes().is_empty() && import.problems().is_empty());
    }
}
