//! Each kind of file, and each way that one can be stored.

use glam::{vec2, vec3};

use super::*;
use crate::games::Kind;
use crate::games::ff7::names;
use crate::model::Blend;
use crate::testing::{Glb, assert_near};

#[test]
fn the_demo_is_the_figure() {
    let (figure, catalog) = (crate::demo::figure(), open("DEMO.LZS", packed(&demo_file())));
    let model = catalog.entry("ff7/demo").unwrap().load().unwrap();
    assert_eq!((model.name(), model.warnings(), failed_checks(&catalog)), ("Demo", &[][..], vec![]));
    let clips: Vec<_> = model.clips.iter().map(|clip| (clip.name(), clip.looping, clip.fps)).collect();
    assert_eq!(clips, [("00_idle", true, 15.0), ("01_walk", true, 15.0)]);
    assert_eq!(model.textures[0].image.pixels, figure.textures[0].image.pixels);
    for (index, joint) in figure.joints.iter().enumerate().filter(|(_, joint)| !joint.name.ends_with("Pelvis")) {
        assert_eq!(model.joints[index + 1].name, joint.name);
    }
    let centres = |model: &Model| -> Vec<Vec3> {
        let triangles = model.pose(1, 0.2).unwrap().triangles();
        triangles.into_iter().map(|corners| corners.map(Vec3::from).into_iter().sum::<Vec3>() / 3.0).collect()
    };
    let (found, wanted) = (centres(&model), centres(&figure));
    assert_eq!(found.len(), wanted.len());
    assert!(wanted.iter().all(|centre| found.iter().any(|other| other.distance(*centre) < 3.0 * UNIT)));
}

#[test]
fn packed_padded_and_unpacked_copies_are_one_model() {
    let file = enemy(vec![plain_triangle()]);
    let padded = |mut bytes: Vec<u8>| {
        bytes.resize(2048, 0);
        bytes
    };
    let copies =
        [("a/ENEMY016.LZS", packed(&file)), ("b/enemy016.lzs", padded(packed(&file))), ("ENEMY016.dec", file.write())];
    let catalog = Catalog::from_files(copies.map(|(name, bytes)| (name.to_owned(), bytes)));
    let [entry] = catalog.entries() else { panic!("{catalog:?}") };
    assert_eq!((entry.id(), entry.name(), entry.sources().len()), ("ff7/enemy016", "MP", 3));
    assert_eq!(load(padded(file.write())), load(file.write()));
}

#[test]
fn each_layout_is_known_by_content_and_writes_back() {
    let mut armed = enemy(vec![plain_triangle()]);
    let mut weapon = Skeleton::new([(0, -25)]);
    weapon.set_mesh(0, plain_triangle());
    armed.settings = Some(Settings::new(Layout::Enemy, true, &[]));
    armed.clips.resize(16, Slot::Unused(vec![13, 10, 0, 0]));
    (armed.weapon_clips, armed.weapons) =
        (vec![Slot::Filled(Clip::new(vec![[0; 3]; 2], 1))], vec![Slot::Filled(weapon)]);
    for (file, kind, meshes) in [
        (demo_file(), Kind::Character, 2),
        (enemy(vec![plain_triangle()]), Kind::Enemy, 1),
        (armed, Kind::Enemy, 2),
        (summon(), Kind::Summon, 1),
        (stage(), Kind::Stage, 1),
    ] {
        for bytes in [file.write(), packed(&file)] {
            let catalog = open("Some Name.bin", bytes.clone());
            let entry = catalog.entry("ff7/Some Name").unwrap();
            let model = entry.load().unwrap();
            assert_eq!((entry.kind, model.meshes.len(), model.warnings()), (kind, meshes, &[][..]));
            assert_eq!((parse(&bytes).layout, failed_checks(&catalog)), (file.layout, vec![]));
        }
    }
}

#[test]
fn an_unarmed_party_member_may_have_few_clips_and_its_weapons_are_ignored() {
    let mut file = demo_file();
    file.settings = Some(Settings::new(Layout::Party, false, &[]));
    file.clips.truncate(9);
    file.weapon_clips.clear();
    let model = load(file.write());
    assert_eq!((model.meshes.len(), model.joints.len(), model.clips.len()), (1, file.joint_count(), 2));
    assert_eq!(parse(&file.write()).write(), file.write());
}

#[test]
fn an_invisible_enemy_is_its_bones_and_clips() {
    let file = enemy(vec![Mesh::default(); 23]);
    for bytes in [file.write(), packed(&file)] {
        let catalog = open("a", bytes);
        let model = catalog.entries()[0].load().unwrap();
        assert_eq!([model.joints.len(), model.clips.len(), model.meshes.len()], [24, 1, 0]);
        assert_eq!(model.warnings, ["it is invisible: the file has bones and clips, but no faces"]);
        assert_eq!(failed_checks(&catalog), [""; 0]);
        let gltf = Glb::of(&model).gltf;
        let matrices = gltf.skins().next().unwrap().inverse_bind_matrices().unwrap().view().unwrap();
        assert_eq!((matrices.length(), gltf.animations().len(), gltf.meshes().len()), (24 * 64, 1, 0));
    }
    let still = open("a", ModelFile { clips: vec![Slot::Unused(vec![0; 4])], ..file }.write());
    assert!(still.entries()[0].load().unwrap_err().to_string().contains("no faces"));
}

#[test]
fn a_known_name_vouches_for_a_file_that_starts_oddly() {
    let mut file = stage();
    let Body::Stage { meshes, .. } = &mut file.body else { unreachable!() };
    meshes.insert(0, Mesh::default());
    assert!(open("OTHER.LZS", packed(&file)).entries().is_empty());
    let model = open("STAGE82.LZS", packed(&file)).entry("ff7/stage82").unwrap().load().unwrap();
    assert_eq!(model.meshes.iter().map(|mesh| mesh.faces.len()).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn a_level_shades_a_texture_unless_the_code_says_that_it_is_raw() {
    let shade = |code| {
        let mut mesh = plain_triangle();
        mesh.polygons[0].paint = Paint::Texture { uvs: [[0; 2]; 4], clut: 0x7800, level: 64, code };
        let model = load(ModelFile { picture: demo_file().picture, ..enemy(vec![mesh]) }.write());
        model.meshes[0].faces[0].corners[0].colour
    };
    assert_eq!([0, 1].map(shade), [Vec3::splat(0.5), Vec3::ONE]);
}

#[test]
fn a_model_stands_up_facing_z_and_the_mirror_bit_keeps_its_front() {
    let mut file = enemy(vec![plain_triangle(), plain_triangle()]);
    let Body::Jointed(skeleton) = &mut file.body else { unreachable!() };
    skeleton.joints[2].mirrored = true;
    let body = &load(file.write()).meshes[0];
    let places: Vec<Vec3> = body.points.iter().map(|point| point.position).collect();
    assert_eq!(places, [Vec3::Y, Vec3::X, Vec3::ZERO, Vec3::Y, -Vec3::X, Vec3::ZERO]);
    assert!(body.faces.iter().all(|face| body.face_normal(face) == Vec3::Z));
    assert_eq!(body.faces[0].corners[0].colour, vec3(1.0, 0.0, 0.2));
}

#[test]
fn a_decal_is_lifted_off_its_skin_and_other_textured_faces_are_not() {
    let textured = textured_triangle(0x25, 0x7800, [[0, 0], [8, 8], [0, 8]]);
    let mut with_skin = textured.clone();
    with_skin.polygons.extend(plain_triangle().polygons);
    let model = load(ModelFile { picture: demo_file().picture, ..enemy(vec![with_skin, textured]) }.write());
    let body = &model.meshes[0];
    for (face, lift) in body.faces.iter().zip([0.5, 0.0, 0.0]) {
        assert_near(body.points[face.points()[0]].position, [0.0, 1.0, lift * UNIT], 1e-6, "first corner");
    }
}

#[test]
fn texels_are_found_by_their_place_in_video_memory() {
    let model = load(stage().write());
    let corner = model.meshes[0].faces[0].corners[2];
    assert_eq!((model.textures[0].image.size(), corner.uv), ([300, 4], vec2(264.5 / 300.0, 3.5 / 4.0)));
    assert_eq!(model.textures[0].image.pixels[264], crate::console::psx::colour::to_rgba(133));
}

#[test]
fn soul_fire_alone_glows() {
    let material = |name| open(name, enemy(vec![plain_triangle()]).write()).entries()[0].load().unwrap().materials[0];
    assert_eq!(material("ENEMY138.LZS"), Material { blend: Blend::Add, double_sided: true, ..Material::default() });
    assert_eq!(material("ENEMY139.LZS"), Material::default());
}

#[test]
fn every_file_of_the_game_is_known() {
    let name = |stem: &str| names::known(stem).map(|known| known.name);
    assert!((0..370).all(|number| name(&format!("ENEMY{number:03}")).is_some()));
    for (stem, wanted) in
        [("BARRETT4", "Barret"), ("YUFI", "Yuffie"), ("ENEMY138", "Soul Fire"), ("STAGE06", "Stage 6")]
    {
        assert_eq!(name(stem), Some(Some(wanted.into())));
    }
    assert_eq!(["ENEMY015", "ENEMY370", "SEFFECT", "KNIGHT1"].map(name), [Some(None), None, None, None]);
}
