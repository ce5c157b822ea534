//! Against files and numbers that this crate did not make: synthetic models, and published fragments of real ones.

use glam::Vec3;
use serde_json::Value;

use super::*;
use crate::console::psx::turn_point;
use crate::games::chrono_cross::raw::{self, Clip, FaceKind, Slots, Table, WeaponMesh};
use crate::testing::{Glb, assert_near, bounds, parsed, sample, sample_json, sample_path};

fn open(path: &str) -> Catalog {
    Catalog::open([sample_path(&format!("chrono-cross/{path}"))])
}

fn each_model(test: impl Fn(&Catalog, &str, &Value)) {
    let expected = sample_json("chrono-cross/expected.json");
    for path in ["synthetic/figure/figure.obj", "synthetic/beast/beast.obj"] {
        test(&open(path), path, &expected[path]);
    }
}

/// The distinct corners of some meshes, in the game's units and axes.
fn vertices(glb: &Glb, clip: &str, frame: f32, wanted: impl Fn(&str) -> bool) -> Vec<Vec3> {
    let corners = glb.triangles(&glb.at(clip, frame / 15.0), wanted).concat();
    let mut corners: Vec<Vec3> = corners.into_iter().map(|corner| turn_point(corner) * 625.0).collect();
    corners.sort_by_key(|corner| corner.to_array().map(f32::to_bits));
    corners.dedup();
    corners
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn the_exports_hold_every_expected_value() {
    each_model(|catalog, path, expected| {
        let count = |key: &str| parsed::<usize>(&expected[key]);
        let model = load(catalog).with_weapon(crate::Weapon::Number(0));
        assert_eq!(model.warnings(), [""; 0]);
        let glb = Glb::of(&model);
        let is_body = |name: &str| !name.starts_with("Weapon");
        assert_eq!(glb.gltf.skins().next().unwrap().joints().count(), count("bones"));
        assert_eq!(glb.triangles(&glb.rest(), is_body).len(), count("triangles"));
        assert_eq!(glb.image(0).0, ["width", "height"].map(|key| parsed::<usize>(&expected["texture"][key])));
        let pictures = glb.gltf.images().filter_map(|image| image.name());
        assert_eq!(
            pictures.filter(|name| ["Body", "Body_row1"].contains(name)).count(),
            expected["texture"]["palette_rows"]
        );
        let clips = glb.clip_names();
        assert_eq!(clips.len(), count("clips") + count("attack_clips"));
        assert_eq!(clips.iter().filter(|name| name.ends_with("_attack")).count(), count("attack_clips"));
        let frames = glb.json["animations"].as_array().unwrap().iter().map(|clip| clip["extras"]["frames"].clone());
        assert_eq!(frames.collect::<Value>(), expected["frames_per_clip"]);

        for pose in expected["poses"].as_array().unwrap() {
            let (clip, frame) = (clips[parsed::<usize>(&pose["clip"])], parsed::<f32>(&pose["frame"]));
            let near = |found, wanted: &Value| {
                assert_near(found, parsed::<[f32; 3]>(wanted), 1.0, format!("{path} {clip} {frame}"))
            };
            let body = vertices(&glb, clip, frame, is_body);
            assert_eq!(body.len(), count("vertices"));
            near(body.iter().sum::<Vec3>() / body.len() as f32, &pose["mean"]);
            let weapon = vertices(&glb, clip, frame, |name| name == "Weapon0");
            assert_eq!(weapon.len() as u64, expected["weapon"]["vertices"].as_u64().unwrap_or(0));
            for (points, wanted) in [(body, pose), (weapon, &pose["weapon"])].into_iter().filter(|it| !it.1.is_null()) {
                let [min, max] = bounds(points);
                near(min, &wanted["min"]);
                near(max, &wanted["max"]);
            }
        }
        let weapon = glb.triangles(&glb.rest(), |name| name == "Weapon0");
        assert_eq!(weapon.len() as u64, expected["weapon"]["triangles"].as_u64().unwrap_or(0));
    });
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn the_records_are_as_many_as_expected_and_pass_every_check() {
    each_model(|catalog, path, expected| {
        assert_eq!(failed_checks(&catalog.entries()[0]), [""; 0]);
        let parts = ModelFile::read(Cursor::new(&sample(&format!("chrono-cross/{path}")))).unwrap().geometry.parts;
        assert_eq!(parts.len(), expected["parts"]);
        let blended = parts.iter().flat_map(|part| part.vertices()).filter(|(binding, _)| binding.joints().len() == 2);
        assert_eq!(blended.count(), expected["two_bone_vertices"]);
        let faces = || parts.iter().flat_map(|part| part.faces());
        let flat = faces().filter(|(kind, ..)| !kind.is_drawn()).map(|(kind, ..)| kind.corners() - 2);
        assert_eq!(flat.sum::<usize>(), expected["undrawn_flat_triangles"]);
        let references = faces().flat_map(|(kind, face, _)| &face.references[..kind.corners()]);
        assert_eq!(references.filter(|&&reference| reference < 0).count(), expected["back_references"]);
    });
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn what_the_game_hides_is_hidden_and_the_blink_and_palette_rows_are_there() {
    let shown = |model: &Model| model.shown_meshes().map(|mesh| mesh.name.clone()).collect::<Vec<_>>();
    let (figure, beast) = (load(&open("synthetic/figure")), load(&open("synthetic/beast")));
    assert_eq!(shown(&figure), ["Body", "Weapon0", "Weapon1"]);
    assert_eq!((shown(&beast), &*beast.meshes[1].name), (vec!["Body".into()], "Part2"));
    assert_eq!(figure.textures[0].blinks.iter().map(|blink| blink.at).collect::<Vec<_>>(), [[0, 10], [32, 10]]);
    assert_eq!([0, 7, 10].map(|joint| figure.joints[joint].name()), ["Hips", "RightHand", "LeftHand"]);
    assert_eq!(figure.clips.iter().map(|clip| clip.looping).collect::<Vec<_>>(), [false, true, false, false]);

    let image = &beast.textures[1].image;
    let face = beast.meshes[0].faces.iter().find(|face| beast.materials[face.material].texture == Some(1)).unwrap();
    let [x, y] = crate::console::psx::texel_at(face.corners[0].uv, image.size());
    let [red, green, blue, _] = image.pixels[y * image.width + x];
    assert!(x >= 128 && blue > red.max(green), "{x}, {y}: {red} {green} {blue}");
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn moving_one_vertex_changes_only_its_own_bytes() {
    each_model(|catalog, path, _| {
        let (rewrite, edited) = rewrite(&catalog.entries()[0], |model| model.meshes[0].points[0].position.y += 0.1);
        let [crate::media::Change { content: crate::media::Content::Whole(bytes), .. }] = &rewrite.changes[..] else {
            panic!("{:?}", rewrite.changes)
        };
        let old = sample(&format!("chrono-cross/{path}"));
        let differing: Vec<usize> = (0..old.len()).filter(|&at| old[at] != bytes[at]).collect();
        assert!(bytes.len() == old.len() && differing[differing.len() - 1] - differing[0] < 6, "{differing:?}");
        assert_same_faces(&load(&reopened(catalog, &rewrite)).meshes[0], &edited.meshes[0]);
    });
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn removing_faces_renumbers_later_parts_and_mends_back_references() {
    each_model(|catalog, _, _| {
        let (rewrite, edited) = rewrite(&catalog.entries()[0], |model| {
            model.meshes[0].faces.retain(|face| !face.points().contains(&12));
        });
        let after = reopened(catalog, &rewrite);
        assert_eq!(failed_checks(&after.entries()[0]), [""; 0]);
        load(&after).meshes.iter().zip(&edited.meshes).for_each(|(found, wanted)| assert_same_faces(found, wanted));
    });
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn among_all_the_samples_only_its_own_are_taken() {
    let catalog = Catalog::open([sample_path("")]);
    let own = catalog.entries().iter().filter(|entry| entry.game() == "chrono-cross");
    assert_eq!(
        own.map(|entry| (entry.key(), entry.sources().len())).collect::<Vec<_>>(),
        [("beast", 2), ("figure", 4)]
    );
    assert!(catalog.skipped().all(|(_, reason)| !reason.contains("Chrono")));
}

fn fragment(name: &str) -> (Vec<u8>, Value) {
    let fragment = sample_json("chrono-cross/real-fragments.json")[name].take();
    let digits = fragment["hex"].as_str().unwrap_or_default().replace(' ', "");
    ((0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect(), fragment)
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn the_start_of_a_real_model_and_of_a_real_clip_are_understood() {
    let (mut start, fragment) = self::fragment("serge_model_start");
    let expect = &fragment["expect"];
    let joints = ModelFile::joint_count(&start).unwrap();
    assert_eq!(joints, expect["bones"]);
    let error = ModelFile::read(Cursor::new(&start)).unwrap_err().to_string();
    assert!(error.contains(&format!("a length of {} bytes", expect["file_size"])), "{error}");
    // With zeros for the rest, and a skeleton of the stated size, the header alone gives two parts of no faces.
    start.resize(parsed(&expect["file_size"]), 0);
    start.put_at(0x4EF8, joints as u32);
    (0..joints).for_each(|joint| start.put_at(0x4EFC + 20 * joint, -1i32));
    let geometry = ModelFile::read(Cursor::new(&start)).unwrap().geometry;
    assert_eq!((geometry.parts.len(), geometry.size), (parsed(&expect["parts"]), parsed(&expect["size"])));
    assert_eq!(geometry.parts[0].groups.len(), expect["part0_one_joint_groups"]);

    let (clip, _) = self::fragment("clip0_start");
    let rest = Clip::new(1, vec![vec![[0; 3]]; 2 * joints]).to_bytes();
    assert_eq!((&rest[..clip.len()], Clip::joint_count(&rest)), (&clip[..], Some(joints)));
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn a_real_weapon_header_and_face_are_read_and_written_back() {
    let ((start, mesh), (triangle, corners)) = (fragment("sea_swallow_mesh_start"), fragment("weapon_triangle"));
    let mut bytes = [start, triangle].concat();
    bytes.resize(parsed(&mesh["expect"]["length"]), 0);
    let weapon = WeaponMesh::read(&mut Cursor::new(&bytes)).unwrap();
    let counts = [weapon.vertices.len(), weapon.runs[0].faces.len(), weapon.runs[1].faces.len()];
    assert_eq!(counts, ["vertices", "triangle_faces", "quad_faces"].map(|key| parsed::<usize>(&mesh["expect"][key])));
    let (face, expected) = (weapon.runs[0].faces[0], |key: &str| parsed::<[u16; 3]>(&corners["expect"][key]));
    assert_eq!(face.vertices[..3], expected("vertex_of_corner"));
    assert_eq!(
        [0, 1].map(|axis| [0, 1, 2].map(|at| u16::from(face.uvs[at][axis]))),
        ["u_of_corner", "v_of_corner"].map(expected)
    );
    assert!(weapon.to_bytes() == bytes);
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn real_reference_chains_reach_their_vertices() {
    const FIRST_QUAD: usize = 0x18A0;
    let (_, fragment) = fragment("quad_references");
    let place = |offset: &str| {
        let offset = usize::from_str_radix(&offset[2..], 16).unwrap() - FIRST_QUAD;
        (offset / 16, offset % 16 / 2)
    };
    let mut faces = [raw::Face::default(); 12];
    for (offset, value) in fragment["s16_at_file_offset"].as_object().unwrap() {
        faces[place(offset).0].references[place(offset).1] = parsed(value);
    }
    let mut slots = Slots::default();
    let numbers = faces.map(|face| slots.resolve(FaceKind::Quad, &face));
    for (offset, vertex) in fragment["expect_vertex"].as_object().unwrap() {
        assert_eq!(numbers[place(offset).0][place(offset).1], Some(parsed(vertex)), "{offset}");
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn the_real_sectors_and_size_of_a_texture_agree_with_the_table_arithmetic() {
    let (_, layout) = fragment("serge_disc1_layout");
    let [texture, model, size] =
        ["texture_sector", "model_sector", "texture_size"].map(|key| parsed::<u32>(&layout[key]));
    let mut table = Vec::new();
    table.put([texture, model]);
    let (offset, byte) = Table::resize(0, size as usize);
    table[offset as usize] = byte;
    assert_eq!(
        Table::read(Cursor::new(&table)).unwrap().extent(0),
        Some(raw::Extent { sector: texture, len: size.into() })
    );
}
