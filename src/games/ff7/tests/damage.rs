//! What becomes of files that are damaged, or are no models.

use super::*;
use crate::bytes::{Put, peek};

fn section_start(bytes: &[u8], section: usize) -> usize {
    peek::<u32>(bytes, 4 + 4 * section).unwrap() as usize
}

fn load_error(bytes: &[u8]) -> String {
    let catalog = open("cut.bin", bytes);
    catalog.entries().first().expect("it should be recognised").load().unwrap_err().to_string()
}

#[test]
fn a_file_cut_anywhere_fails_with_its_name_a_section_and_an_offset() {
    let textured = ModelFile { picture: demo_file().picture, ..enemy(vec![plain_triangle()]) };
    for bytes in [demo_file(), textured].into_iter().flat_map(|file| [packed(&file), file.write()]) {
        let lens = (1..10).map(|tenths| bytes.len() * tenths / 10).chain([bytes.len() - 1]);
        for error in lens.map(|len| load_error(&bytes[..len])) {
            let named = ["LZS stream", "skeleton", "settings", "clip", "texture", "weapon"];
            assert!(named.iter().any(|section| error.contains(section)), "{error}");
            assert!(error.starts_with("cut.bin: ") && error.contains(", offset 0x"), "{error}");
        }
    }
}

#[test]
fn a_broken_clip_texture_or_weapon_costs_only_itself() {
    let file = demo_file();
    let picture = file.sections().len() - 17;
    for (section, at, warning, left) in [
        (3, 4, "clip 1, offset", [1, 1, 2]),
        (picture, 0, "texture, offset", [2, 0, 2]),
        (picture + 1, 12, "weapon 0", [2, 1, 1]),
    ] {
        let mut bytes = file.write();
        let at = section_start(&bytes, section) + at;
        bytes[at] = 0xFF;
        let catalog = open("a", bytes.clone());
        let model = catalog.entries()[0].load().unwrap();
        assert!(model.warnings[0].starts_with(warning), "{:?}", model.warnings);
        assert_eq!([model.clips.len(), model.textures.len(), model.meshes.len()], left);
        assert!(failed_checks(&catalog).contains(&"sections".into()));
        assert_eq!(parse(&bytes).write(), bytes);
    }
}

#[test]
fn a_body_that_contradicts_itself_fails() {
    let sound = enemy(vec![plain_triangle()]).write();
    let skeleton = section_start(&sound, 0);
    let first_corner = skeleton + 20 + 4 + 24 + 12;
    for (at, value, cause) in [
        (skeleton + 12, 1u16, "skeleton, joint 1, offset 0x20: its parent is joint 1"),
        (first_corner, 24, "a corner that is none of the 3 vertices"),
        (first_corner, 4, "a corner that is none of the 3 vertices"),
        (8, 0, "the offsets should"),
    ] {
        let mut bytes = sound.clone();
        bytes.put_at(at, value);
        let error = load_error(&bytes);
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn files_beyond_any_real_size_are_refused() {
    let mut long = enemy(vec![plain_triangle()]).write();
    long.resize(crate::limits::FF7_MODEL_BYTES.max + 1, 0);
    let palettes = enemy((0..300).map(|clut| textured_triangle(0x25, clut, [[0; 2]; 3])).collect()).write();
    let mut big = plain_triangle();
    big.vertices.resize(4000, [0; 4]);
    let mut shared = enemy([vec![big], vec![Mesh::default(); 60]].concat()).write();
    (0..60).for_each(|joint| shared.copy_within(36..40, 44 + 8 * joint));
    for (bytes, what) in [(long, "unpacked bytes"), (shared, "244000 vertices")] {
        assert!(load_error(&bytes).contains(what), "{what}");
    }
    let error = crate::games::ff7::decode::views(&parse(&palettes)).unwrap_err();
    assert_eq!(error.kind(), crate::ErrorKind::Limit);
}

#[test]
fn a_bomb_of_frames_times_joints_is_refused() {
    const JOINTS: usize = 1024;
    let mut file = enemy(vec![Mesh::default(); JOINTS - 1]);
    file.clips = vec![Slot::Filled(Clip::new(vec![[0; 3]; 160 * (1 + JOINTS)], JOINTS))];
    file.clips = vec![Slot::Unused(file.sections().swap_remove(2)); 30];
    let error = open("ENEMY016.LZS", file.write()).entries()[0].load().unwrap_err();
    assert!(error.kind() == crate::ErrorKind::Limit && error.to_string().contains("joint keys"), "{error}");
}

#[test]
fn checks_notice_what_the_parser_lets_pass() {
    let failures = |file: &ModelFile| failed_checks(&open("a", file.write()));
    let mut file = demo_file();
    file.weapon_clips.pop();
    file.settings.as_mut().unwrap().header.joints[3] = 99;
    assert_eq!(failures(&file), ["settings", "weapon clips"]);
    assert_eq!(load(file.write()).warnings, ["clip 1 has no clip for the weapon, which stays still"]);

    let mut file = demo_file();
    let Body::Jointed(skeleton) = &mut file.body else { unreachable!() };
    for joint in 0..skeleton.joints.len() {
        let mut mesh = skeleton.mesh(joint).cloned().unwrap_or_default();
        mesh.vertices.iter_mut().for_each(|vertex| vertex[2] /= -4);
        mesh.pages[0] = 0x26;
        skeleton.set_mesh(joint, mesh);
    }
    assert_eq!(failures(&file), ["textures", "outward faces", "joints meet"]);
    assert!(load(file.write()).warnings[0].contains("polygons use texels or palettes that the file lacks"));
}

#[test]
fn what_is_no_model_is_skipped_unless_its_name_promises_one() {
    let mut tim = Vec::new();
    demo_file().tim().unwrap().write(&mut tim);
    let mut other_table = vec![4, 0, 0, 0, 20, 0, 0, 0, 40, 0, 0, 0, 60, 0, 0, 0, 80, 0, 0, 0];
    other_table.resize(100, 0);
    let files =
        [("CLOUD.LZS", lzs::pack(&tim)), ("TIFA.LZS", vec![7; 99]), ("TIFA.BCX", vec![7; 99]), ("b", other_table)];
    let catalog = Catalog::from_files(files.map(|(name, bytes)| (name.to_owned(), bytes)));
    assert!(catalog.entries().is_empty());
    assert_eq!(catalog.failed().map(|(name, _)| name).collect::<Vec<_>>(), ["TIFA.LZS"]);
    assert_eq!(catalog.skipped().next(), Some(("CLOUD.LZS", "an LZS-packed TIM picture, not a model")));
    assert_eq!(catalog.skipped().count(), 3);
}
