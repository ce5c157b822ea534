//! The real `d000.mch`, and a `chara.one` that an independent program made, measured on the exported glTF.

use glam::Vec3;
use serde_json::Value;

use super::*;
use crate::bytes::Cursor;
use crate::codec::png;
use crate::games::ff8::raw::Container;
use crate::model::Image;
use crate::testing::{Glb, assert_near, bounds, parsed, sample, sample_json, sample_path};

fn mch_alone() -> Catalog {
    catalog([("d000.mch", sample("ff8/d000.mch"))])
}

fn with_field() -> Catalog {
    catalog([("d000.mch", sample("ff8/d000.mch")), ("made.one", sample("ff8/constructed-chara.one"))])
}

/// From glTF's axes and metres to the field's axes and units.
fn to_field(position: Vec3) -> Vec3 {
    Vec3::new(-position.z, -position.x, position.y) * 200.0
}

fn assert_export(model: &Model, expected: &Value) {
    let (glb, name) = (Glb::of(model), &expected["name"]);
    let clips = glb.clip_names();
    let frames: Vec<usize> = clips.iter().map(|clip| glb.key_times(clip).len()).collect();
    assert_eq!((frames.len(), frames), (parsed(&expected["clips"]), parsed(&expected["frames_per_clip"])), "{name}");
    for pose in expected["posed_bounds"].as_array().unwrap() {
        let moment = glb.at(clips[parsed::<usize>(&pose["clip"])], parsed::<f32>(&pose["frame"]) / 30.0);
        let triangles = glb.triangles(&moment, |_| true);
        assert_eq!(triangles.len(), expected["triangles"], "{name}");
        let [min, max] = bounds(triangles.concat().into_iter().map(to_field));
        assert_near(min, parsed::<[f32; 3]>(&pose["min"]), 0.05, name);
        assert_near(max, parsed::<[f32; 3]>(&pose["max"]), 0.05, name);
    }
    let world = glb.world(&glb.at(clips[0], 0.0));
    let joints: Vec<_> = glb.gltf.skins().next().unwrap().joints().collect();
    assert_eq!(joints.len(), expected["bones"], "{name}");
    for (joint, place) in joints.iter().zip(parsed::<Vec<[f32; 3]>>(&expected["joints_clip0_frame0"])) {
        assert_near(to_field(world[joint.index()].w_axis.truncate()), place, 0.05, name);
    }
    let primitives = glb.gltf.meshes().flat_map(|mesh| mesh.primitives());
    let blended = primitives.filter(|primitive| primitive.material().alpha_mode() == gltf::material::AlphaMode::Blend);
    let corners: usize = blended.map(|primitive| primitive.indices().unwrap().count()).sum();
    assert_eq!(corners / 3, expected["semi_transparent_triangles"], "{name}");
    let sizes: Vec<_> = model.textures.iter().map(|texture| texture.image.size()).collect();
    assert_eq!((sizes.len(), sizes), (parsed(&expected["textures"]), parsed(&expected["texture_sizes"])), "{name}");
    assert_eq!(*model.extras.get("vertexDivisor").unwrap_or(&1.into()), expected["vertex_divisor"], "{name}");
    assert_blink(&glb, &expected["blink"]);
}

fn assert_blink(glb: &Glb, expected: &Value) {
    let blink = &glb.json["textures"][0]["extras"]["blinks"][0];
    assert_eq!(blink["at"], expected["target"]);
    if !expected.is_null() {
        let [texture, shut] = [0, parsed(&blink["images"][0])].map(|index| glb.image(index));
        let crop = |at: &Value| Image::new(texture.0, texture.1.clone()).crop(parsed(at), parsed(&expected["size"]));
        assert_eq!(Some(Image::new(shut.0, shut.1)), crop(&expected["sources"][0]));
        assert_eq!(crop(&expected["target"]), crop(&expected["sources"][1]));
    }
}

/// What glTF has no word for.
fn assert_records(file: &[u8], entry: usize, expected: &Value) {
    let contents = Container::read(Cursor::new(file)).unwrap().contents(entry, &Trace::off()).unwrap();
    let geometry = contents.geometry.unwrap();
    let counts = [geometry.vertices.len(), geometry.faces.len(), geometry.parts.len(), geometry.ranges.len()];
    assert_eq!(counts, ["vertices", "face_records", "parts", "skin_ranges"].map(|key| parsed::<usize>(&expected[key])));
    let bits = geometry.blink().map(|(header, _)| u64::from(header.bits_per_texel));
    assert_eq!(bits, expected["blink"]["bits_per_pixel"].as_u64());
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn every_expected_value_is_met() {
    let expected = sample_json("ff8/expected.json");
    let mut models = 0;
    for (file, catalog) in [("d000.mch", mch_alone()), ("constructed-chara.one", with_field())] {
        assert_eq!(failed_checks(&catalog), [""; 0]);
        for (entry, expected) in expected[file].as_array().unwrap().iter().enumerate() {
            assert_export(&load(&catalog, expected["name"].as_str().unwrap()), expected);
            assert_records(&sample(&format!("ff8/{}", if entry == 0 { "d000.mch" } else { file })), entry, expected);
            models += 1;
        }
    }
    assert_eq!(models, 4);
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn the_texture_is_what_another_tool_exports_and_is_said_not_to_fit() {
    let model = load(&mch_alone(), "d000");
    let (ours, theirs) = (Glb::of(&model).image(0), png::decode(&sample("ff8/d000.texture-by-noesis.png")).unwrap());
    assert_eq!(ours.0, theirs.0);
    for (a, b) in ours.1.iter().zip(&theirs.1) {
        assert!(a[3] == b[3] && (a[3] == 0 || a.iter().zip(b).all(|(a, b)| a.abs_diff(*b) <= 1)), "{a:?} {b:?}");
    }
    assert_mentions(&model.warnings, "main.zzz");
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn squalls_joints_are_named_and_his_weapon_is_in_his_right_hand() {
    let model = load(&mch_alone(), "d000");
    let joint = |name| model.joints.iter().position(|joint| joint.name == name).unwrap();
    let names = ["Hips", "Spine", "Neck", "Head", "LeftShoulder", "LeftForeArm", "RightHand", "LeftUpLeg", "RightFoot"];
    assert_eq!(names.map(joint), [0, 1, 4, 9, 8, 17, 22, 11, 20]);
    assert_eq!((&model.extras["hideableJoint"], model.joints[23].parent), (&"Bone24".into(), Some(22)));

    // The long weapon bones, hung from the spine like a coat, are not taken for an arm.
    let mut coated = sample("ff8/d000.mch");
    coated[0x4320 + 0x40 + 23 * 64] = 2;
    assert_eq!(load(&catalog([("d000.mch", coated)]), "d000").joints[21].name, "LeftHand");
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn without_its_name_the_divisor_is_estimated() {
    assert_mentions(&load(&catalog([("x", sample("ff8/d000.mch"))]), "x").warnings, "an estimate, 109");
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn nothing_else_in_the_samples_is_taken_for_a_model() {
    let catalog = Catalog::open([sample_path("")]);
    let ours: Vec<_> = catalog.entries().iter().filter(|entry| entry.game() == "ff8").map(Entry::key).collect();
    assert_eq!((ours, failures(&catalog)), (vec!["d000", "o900", "o901"], vec![]));
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn an_export_that_is_imported_untouched_changes_nothing() {
    for catalog in [mch_alone(), with_field()] {
        for entry in catalog.entries() {
            let import = catalog.import_bytes(&entry.load().unwrap().to_glb().unwrap(), None).unwrap();
            assert_eq!([import.changes(), import.problems()].concat(), [""; 0], "{}", entry.id());
        }
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn squall_gets_a_bigger_head_a_hat_and_a_new_clip_and_keeps_his_texture() {
    let before = with_field();
    let after = edited(&before, "d000", |model| {
        let neck = model.bind_transforms()[9].translation;
        let head = model.meshes[0].points.iter_mut().filter(|point| point.weights.heaviest() == 9);
        head.for_each(|point| point.position = neck + (point.position - neck) * 2.0);
        add_hat(model, 9, 12);
        reanimate(model, 1, 30);
    });
    assert_eq!(failed_checks(&after), [""; 0]);
    assert!(contents(&after)[0][..0x4320] == contents(&before)[0][..0x4320]);
    assert!(["o900", "o901"].into_iter().all(|key| load(&after, key) == load(&before, key)));
}
