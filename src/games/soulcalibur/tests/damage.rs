//! Files that are cut short, corrupt, or unlike the known ones.

use proptest::prelude::*;

use super::*;
use crate::games::soulcalibur::raw::Term;

fn load_error(name: &str, bytes: &[u8]) -> String {
    open_one(name, bytes).entries()[0].load().unwrap_err().to_string()
}

#[test]
fn a_cut_model_fails_with_its_place() {
    let error = load_error("a.bin", &FIGURE.model[..1000]);
    assert!(error.starts_with("a.bin: bone 0, offset 0x260: "), "{error}");
    assert!(load_error("a.bin", &FIGURE.model[..FIGURE.model.len() - 4]).contains("strip"));
    assert!(load_error("a.nlz", &FIGURE.stream[..500]).starts_with("a.nlz: NLZ stream, offset 0x1f"));
}

#[test]
fn what_lies_beside_a_texture_block_and_is_no_model_has_failed() {
    let error = load_error("HUMAN.DAT", &archive(&[(7, &entry(&[0x80; 64], &FIGURE.block))]));
    assert!(error.starts_with("HUMAN.DAT: entry 7, NLZ stream, offset 0x1: "), "{error}");
}

#[test]
fn a_cut_archive_gives_what_is_left_of_it() {
    let bytes = archive(&[(0, &FIGURE.entry), (10, &FIGURE.entry), (20, &FIGURE.entry)]);
    let catalog = open_one("HUMAN.DAT", &bytes[..4096 + FIGURE.entry.len() + 4096]);
    assert_eq!(keys(&catalog), ["mitsurugi-1", "seung-mina-1"]);
    assert_eq!(first(&catalog).warnings, [""; 0]);
    assert!(catalog.entries()[1].load().unwrap_err().to_string().starts_with("HUMAN.DAT: entry 10, NLZ stream"));
    assert!(catalog.failed().next().unwrap().1.to_string().starts_with("HUMAN.DAT: entry 20, "));
    assert_eq!(failed(catalog.archives[0].1.examine(&Trace::off()).unwrap()), ["archive is whole"]);
}

#[test]
fn a_short_texture_block_gives_its_whole_pages() {
    for (len, textures) in [(PAGE_BYTES + 4, 1), (PAGE_BYTES - 4, 0)] {
        let catalog = open_one("pack", &pack(&[&FIGURE.stream, &FIGURE.block[..len]]));
        let model = first(&catalog);
        assert_eq!(model.textures.len(), textures);
        assert!(model.warnings[0].contains(&format!("has {len} bytes instead of 524288")));
        assert_eq!(failed_checks(&catalog), ["texture block is four pages"]);
    }
}

#[test]
fn a_long_texture_block_is_reported() {
    let model = first(&open_one("pack", &pack(&[&FIGURE.stream, &[&FIGURE.block[..], &[0; 32]].concat()])));
    assert_eq!(model.warnings, ["its texture block has 524320 bytes; only the first 524288 are understood"]);
    assert!(model.textures == first(&open_one("entry", &FIGURE.entry)).textures);
}

#[test]
fn the_smallest_model_passes_every_check() {
    assert_eq!(failed_checks(&open_one("model", &triangle())), [""; 0]);
}

#[test]
fn a_stream_packed_more_tightly_than_ours_is_sound() {
    // Copies of two bytes, which our packer never makes, save a control byte here.
    let stream = [0b1000_1111, 1, 2, 3, 4, 0x10, 4, 0x10, 5, 0x10, 6, 0];
    let unpacked = nlz::unpack(&stream).unwrap().bytes;
    assert_eq!(unpacked, [1, 2, 3, 4, 1, 2, 2, 3, 3, 4]);
    let check = crate::games::soulcalibur::check::compression(&stream, &unpacked);
    assert!(check.passed && check.detail.ends_with("12 bytes, where ours takes 13"), "{check:?}");
}

#[test]
fn each_check_can_fail() {
    type Fault = fn(&mut Body);
    fn shift_formats(body: &mut Body) {
        body.groups.insert(0, body.groups[0].clone());
        body.groups[0].iter_mut().for_each(|strip| strip.surface.material = 0);
    }
    fn share_badly(body: &mut Body) {
        let term = &mut body.bones[0].own[0];
        (term.vector, term.weight) = (term.vector.map(|part| part / 2.0), 0x3F00);
        let added = Term { target: Term::ADDS, ..*term };
        body.bones[HEAD].added.push(added);
    }
    let faults: [(&str, Fault); 8] = [
        ("skeleton is the shared one", |body| body.bones[1].rest.parent = -1),
        ("vertex slots are in order", |body| body.bones[0].own.swap(0, 1)),
        ("normal slots are in order", |body| body.header.normal_slots += 1),
        ("weights add up to 100%", |body| body.bones[0].own[0].weight = 0x3F70),
        ("bones agree on shared vertices", share_badly),
        ("strips are sound and grouped", |body| body.groups[0][0].corners[0].normal |= 0x8000),
        ("pixel formats keep apart", shift_formats),
        ("normals agree with faces", |body| {
            let normals = body.bones.iter_mut().flat_map(|bone| &mut bone.normals);
            normals.for_each(|normal| normal.vector = normal.vector.map(|part| -part));
        }),
    ];
    for (check, fault) in faults {
        let mut body = body_of(&FIGURE.model);
        fault(&mut body);
        assert_eq!(failed_checks(&open_one("model", &body.to_bytes())), [check]);
    }

    let mut mirrored = body_of(&FIGURE.model);
    mirrored.groups[0].iter_mut().for_each(|strip| strip.corners.insert(0, strip.corners[0]));
    assert!(failed_checks(&open_one("model", &mirrored.to_bytes())).contains(&"faces point outwards".to_owned()));

    let rows = crate::console::powervr::untwiddle(&FIGURE.block, 256);
    let plain = rows.into_iter().flat_map(u16::to_le_bytes).collect::<Vec<u8>>().repeat(PAGES);
    assert_eq!(failed_checks(&open_one("pack", &pack(&[&FIGURE.stream, &plain]))), ["texture pages are twiddled"]);
}

#[test]
fn weights_that_are_not_percents_are_normalised_with_a_warning() {
    let mut body = body_of(&FIGURE.model);
    let term = &mut body.bones[HEAD].own[0];
    (term.vector, term.weight) = (term.vector.map(|part| part * 0.375), 0x3EC0);
    let slot = term.slot();
    let [model, sound] = [&body.to_bytes(), &FIGURE.model].map(|bytes| first(&open_one("model", bytes)));
    assert!(model.meshes[0].points[slot].position.abs_diff_eq(sound.meshes[0].points[slot].position, 1e-6));
    assert!(model.warnings[1].starts_with("1 vertices have weights that are not whole percents"));
}

#[test]
fn control_records_of_any_type_and_order_are_kept() {
    let mut bytes = FIGURE.model.clone();
    let records: [(usize, &[u8]); 3] = [(5, b"\0\0ow160\0\0\0\0"), (3, b"\x01\0\x0c\x0d\0\0\0\x3f"), (4, b"\x09\0ab")];
    for (bone, record) in records {
        bytes.put_at(32 + 32 * bone + 8, bytes.len() as u32);
        bytes.put_at(32 + 32 * bone + 0x16, 1u16);
        bytes.extend(record);
    }
    let catalog = open_one("model", &bytes);
    assert_eq!(failed_checks(&catalog), ["control records are of known types"]);
    let wanted = serde_json::json!([
        {"joint": "RightShoulder", "type": 1, "bones": [12, 13], "amount": 0.5},
        {"joint": "RightArm", "type": 9, "bytes": [97, 98]},
        {"joint": "RightForeArm", "type": 0, "text": "ow160"},
    ]);
    assert_eq!(first(&catalog).extras["controls"], wanted);
    assert!(load_error("model", &bytes[..FIGURE.model.len() + 14]).contains("control record 1"));
}

/// A few faces, so that a random place is as likely to be in a table as in a coordinate.
static SMALL: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
    let mut figure = crate::demo::figure();
    figure.meshes.iter_mut().for_each(|mesh| mesh.faces.truncate(6));
    let model = demo::parts(&figure).unwrap().0.to_bytes();
    let entry = entry(&nlz::pack(&model), &[]);
    let table = [1, u32::from_le_bytes(*b"olnk"), 24, entry.len() as u32, 0, entry.len() as u32];
    [model, [table.map(u32::to_le_bytes).as_flattened(), &entry].concat()]
});

proptest! {
    #![proptest_config(crate::testing::seeded(96))]

    #[test]
    fn no_damage_is_a_panic(
        which in 0..2usize,
        damage in prop::collection::vec(
            (prop_oneof![0..128usize, 0..4000usize], prop_oneof![any::<u8>(), Just(0xFF), Just(0x7F)]),
            1..4,
        ),
        kept in prop_oneof![3 => Just(usize::MAX), 1 => 0..2000usize],
    ) {
        let mut bytes = SMALL[which].clone();
        let len = bytes.len();
        damage.into_iter().for_each(|(at, byte)| bytes[at % len] = byte);
        bytes.truncate(kept);
        let catalog = open_one("HUMAN.DAT", &bytes);
        let mut errors: Vec<crate::Error> = catalog.failed().map(|(_, error)| error.clone()).collect();
        errors.extend(catalog.archives.iter().filter_map(|(_, archive)| archive.examine(&Trace::off()).err()));
        for entry in catalog.entries() {
            errors.extend(entry.load().and_then(|model| model.to_glb()).err());
            errors.extend(entry.copies[0].examine(&Trace::off()).err());
        }
        prop_assert!(errors.iter().all(|error| error.kind() != crate::ErrorKind::Internal), "{errors:?}");
    }
}
