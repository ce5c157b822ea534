//! Bytes written out by hand from the format's description, so that a mistake shared by our reader and writer shows.

use glam::Vec3;

use super::*;
use crate::games::crash::raw::{self, Code, Flipbook, Strips, Timing};
use crate::model::Blend;
use crate::testing::{Glb, assert_near, bounds};

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

fn eid(name: &str) -> u32 {
    Eid::named(name).0
}

/// Three positions and a marker. `texture` is the low nine bits of the commands.
fn triangle(texture: u32, records: &[[u32; 3]], flipbooks: &[u32], codes: Option<[u32; 3]>) -> Vec<u8> {
    let counts = [5, 1, records.len() as u32, 4, 1, 1, 1, flipbooks.len() as u32, 1];
    let header = [&[4096, 8192, 4096, eid("pageT"), 0, 0, 0, 0, 0, 0, 0][..], &counts].concat();
    let corner = 0xB857_0000 | texture;
    let commands = [1, corner, corner, corner, u32::MAX];
    let mut items = [&header, &commands[..], &[0x00C0_8040], records.as_flattened(), flipbooks].map(words).to_vec();
    items.extend(codes.map(|codes| words(&codes)));
    entry("testG", 2, &items)
}

/// A marker at (1, 2, 3), then (0, 0, 0), (10, 0, 0) and (0, 20, 30), each stored as x, z, y.
const PLAIN: [u8; 12] = [1, 3, 2, 0, 0, 0, 10, 0, 0, 0, 30, 20];

fn crash_2_frame(x: u32) -> Vec<u8> {
    [words(&[x, 0xFFFF_FFF8, 4, 0, eid("testG"), 27]), PLAIN.to_vec()].concat()
}

/// A page whose every word is its own number, with the top bit set.
fn page() -> Vec<u8> {
    let mut page: Vec<u8> = (0x8000..=u16::MAX).flat_map(u16::to_le_bytes).collect();
    page[..12].copy_from_slice(&words(&[0x0001_1234, eid("pageT"), 5]));
    raw::seal(&mut page);
    page
}

fn script(descriptors: &[u32]) -> Vec<u8> {
    entry("testC", 11, &[vec![], vec![], vec![], vec![], vec![], words(descriptors)])
}

fn textured(model: Vec<u8>) -> Model {
    let entries = vec![model, entry("testV", 1, &[crash_2_frame(0)])];
    load(&catalog([("A.NSF", demo::level(&page(), entries))]), "crash2/testG")
}

#[test]
fn names_are_five_characters_of_six_bits() {
    assert_eq!(Eid(0x6396_347F).to_string(), "NONE!");
    assert_eq!(Eid::named("NONE!"), Eid(0x6396_347F));
}

#[test]
fn strips_fans_and_colour_words_carry_corners_over() {
    let strips = Strips {
        words: vec![1, 0xA010_0200, 0xA011_0400, 0xA057_0600, 0x1057_0800, 0x0000_0A18, 0x6410_0E00, Strips::END],
    };
    let triangles = strips.triangles(4, 8).unwrap();
    let corners: Vec<_> = triangles.iter().map(|triangle| (triangle.points, triangle.colours)).collect();
    assert_eq!(corners, [([0, 1, 2], [1, 2, 3]), ([1, 2, 3], [2, 3, 4]), ([1, 3, 0], [5, 6, 7])]);
    let sides: Vec<_> = triangles.iter().map(|each| (each.look.one_sided, each.look.wind(each.points))).collect();
    assert_eq!(sides, [(false, [0, 1, 2]), (true, [1, 3, 2]), (false, [1, 3, 0])]);
    let flagged_once = Strips { words: vec![1, 0x8057_0000, 0x0057_0000, 0x0057_0000, Strips::END] };
    assert_eq!([strips.starts(), flagged_once.starts()], [1, 1]);
    assert!(strips.triangles(3, 8).is_err() && strips.triangles(4, 7).is_err());
}

#[test]
fn half_rate_clips_store_every_other_frame_and_the_last() {
    let ticks = |length, half_rate| Timing { length, half_rate }.ticks().collect::<Vec<_>>();
    assert_eq!([ticks(5, true), ticks(4, true), ticks(3, false)], [[0, 2, 4], [0, 2, 3], [0, 1, 2]]);
    assert_eq!(ticks(1, true), [0]);
}

#[test]
fn crash_2_steps_are_four_units_from_the_frames_origin() {
    let clip = entry("testV", 1, &[crash_2_frame(0), crash_2_frame(400), crash_2_frame(0)]);
    let entries = vec![triangle(0, &[], &[], None), clip, script(&[2, 0x0004_0001, eid("testV"), 1])];
    let catalog = catalog([("A.NSF", demo::level(&page(), entries))]);
    let model = load(&catalog, "crash2/testG");
    let glb = Glb::of(&model);
    assert_eq!(glb.key_times("testV"), [0.0, 2.0 / 30.0, 3.0 / 30.0]);
    assert_eq!(glb.json["meshes"][0]["extras"]["targetNames"], serde_json::json!(["testV.0", "testV.1"]));
    let [low, high] = bounds(glb.triangles(&glb.at("testV", 1.0 / 30.0), |_| true).concat());
    assert_near(low * 400.0, [200.0, 0.0, -8.0], 0.01, "half way to the second frame");
    assert_near(high * 400.0, [240.0, 160.0, 112.0], 0.01, "half way to the second frame");
    assert_eq!(model.meshes[0].faces[0].corners[0].colour, Vec3::new(64.0, 128.0, 192.0) / 255.0);
    assert_eq!(failed_checks(&catalog), [""; 0]);
}

#[test]
fn crash_3_has_a_longer_header_wider_steps_and_its_model_in_the_script() {
    let collision = [0, 0, 25_600, 0, -25_600i32 as u32, -25_600i32 as u32, 0, 25_600, 25_600, 0];
    let frame = [words(&[5, 0x0007_FFF8, 11, 12, 4, 1, 71]), words(&collision), PLAIN.to_vec()].concat();
    let descriptor = [0x0002_0001, 0, 0, eid("testG"), eid("walkV")];
    let entries = vec![triangle(0, &[], &[], None), entry("walkV", 1, &[frame.clone(), frame]), script(&descriptor)];
    let catalog = catalog([("A.NSF", demo::level(&page(), entries))]);
    let model = load(&catalog, "crash3/testG");
    assert_eq!((&model.warnings, &model.clips[0].ticks), (&vec![], &vec![0.0, 1.0]));
    assert_near(model.shapes[0].positions[2] * 400.0, [5.0, 1280.0, 952.0], 0.01, "the third position");
    let Motion::Shapes(keys) = &model.clips[0].motion else { panic!("no shapes") };
    assert_near(keys[0].markers[0] * 400.0, [37.0, 128.0, 88.0], 0.01, "the marker");
    assert_eq!(keys[0].boxes, [[Vec3::new(-0.25, 0.0, 0.0), Vec3::new(0.25, 0.5, 0.0)]]);
    assert_eq!(failed_checks(&catalog), [""; 0]);
}

#[test]
fn compressed_positions_add_a_base_and_wrap() {
    // Bases of (10, 250, 0) with 2, 3 and 1 bits; then a whole x, whose base does not count, and 1 bit for y and z.
    let codes = [0x1FF, 5 << 25 | 250 << 17 | 1 << 6 | 2 << 3, 9 << 25 | 2 << 9 | 7 << 6];
    // (250, 3, 0); then -1, 3, -1; then 77, 0, -1.
    let stream = [0b11111010_00000011_00000000_11011101, 0b00110101 << 24, 0];
    let frame = [words(&[0, 0, 4, 0, eid("testG"), 28]), vec![1, 3, 2, 0], words(&stream)].concat();
    let (model, clip) = (triangle(0, &[], &[], Some(codes)), entry("testV", 1, &[frame]));
    let geometry = raw::Geometry::read(Cursor::new(&model)).unwrap();
    let read = raw::Clip::read(Cursor::new(&clip), Title::Two, &geometry).unwrap();
    assert_eq!(read.frames[0].positions, [[250, 3, 0], [3, 0, 255], [77, 0, 0]]);
    assert_eq!(read.write(&geometry), clip);
}

#[test]
fn codes_are_as_short_as_the_differences_allow() {
    let frames = [[[9, 9, 9], [9, 8, 9]], [[0, 0, 0], [1, 2, 128]]];
    let codes = Code::fit(2, frames.iter().map(|frame| &frame[..]));
    // x differs by 0 or 1, which one bit holds only with an odd base; y by -1 or 2; z by too much.
    assert_eq!([codes[0].word, codes[1].word], [0x1FF, 1 << 25 | 1 << 17 | 1 << 6 | 1 << 3 | 7]);
}

#[test]
fn records_reach_texels_at_every_depth() {
    // Texel (5, 2) of segment 1, with the palette at word 32 of row 3.
    let word = |depth: u32| {
        let record = [0x0205 | (3 << 6 | 2) << 16, 0x0206 | (1 | 3 << 5 | depth << 7) << 16, 0x0305];
        crate::console::psx::colour::from_rgba(
            looks(&textured(triangle(1, &[record], &[], None)))[0][0].0.unwrap(),
            true,
        )
    };
    let (palette, row) = (0x8000 + 3 * 256 + 32, 0x8000 + 2 * 256 + 64);
    assert_eq!([word(0), word(1), word(2)], [palette + ((row + 1) >> 4 & 15), palette + ((row + 2) >> 8), row + 5]);
}

#[test]
fn blend_3_is_opaque_and_textured_colours_pass_neutral() {
    let blends = [0, 1, 2, 3].map(|blend| textured(triangle(1, &[[0x0100, 0x0101 | blend << 21, 0x0200]], &[], None)));
    let modes = blends.each_ref().map(|model| model.materials[0].blend);
    assert_eq!(modes, [Blend::Average, Blend::Add, Blend::Subtract, Blend::Cutout]);
    assert_eq!(blends[3].meshes[0].faces[0].corners[0].colour, Vec3::new(0.5, 1.0, 1.5));
}

#[test]
fn a_flipbook_starts_at_its_phase_and_keeps_its_whole_cycle() {
    let records = [1, 3, 5, 7, 9].map(|row| [row << 8, row << 8 | 2 << 23, row << 8]);
    let flipbook = 2 | 3 << 12 | 1 << 19 | 2 << 26;
    assert!(Flipbook { word: flipbook }.steps().eq([3, 4, 5, 2]));
    for (texture, flipbooks, rows) in
        [(0x100, vec![flipbook], &[5, 7, 9, 3][..]), (0x101, vec![flipbook, 1 << 11], &[5])]
    {
        let model = textured(triangle(texture, &records, &flipbooks, None));
        let (book, image) = (&model.flipbooks[0], &model.textures[0].image);
        let texels = book.steps.iter().map(|uvs| texel_at(uvs[0], image.size()));
        let shown =
            texels.map(|[x, y]| crate::console::psx::colour::from_rgba(image.pixels[y * image.width + x], true));
        assert_eq!(shown.map(|word| word >> 8 & 127).collect::<Vec<_>>(), rows);
        assert_eq!(model.meshes[0].faces[0].corners.map(|corner| corner.uv), book.steps[0]);
    }
    let model = textured(triangle(0x100, &records, &[flipbook], None));
    assert_eq!([model.clone(), model.with_fps(60.0)].map(|model| model.flipbooks[0].steps_per_second), [7.5, 15.0]);
}

#[test]
fn a_record_outside_its_page_costs_only_its_texture() {
    let model = textured(triangle(1, &[[0xC800, 0, 0]], &[], None));
    assert_mentions(&model.warnings, "outside their page, so 1 triangles have no texture");
    assert_eq!(model.materials[0].texture, None);
}
