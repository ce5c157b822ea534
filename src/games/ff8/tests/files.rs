//! Loose MCH and `chara.one` files.

use glam::{Vec3, vec3};

use super::build::*;
use super::*;
use crate::bytes::{Cursor, Put};
use crate::codec::png;
use crate::games::ff8::raw::{Clips, Coding};
use crate::model::Blend;
use crate::testing::assert_near;

#[test]
fn packed_angles_are_those_of_the_games_own_example() {
    let section = [1, 0, 1, 0, 1, 0, 0xF5, 0xFF, 0, 0, 0xE8, 0, 0xCD, 0x42, 0x11, 0xD2];
    let mut clip = Clips::read(&mut Cursor::new(&section), Coding::Packed, None).unwrap().clips.remove(0);
    assert_eq!((clip.root(0), clip.angles(0, 0)), ([-11, 0, 232], [2868, 264, 1092]));
    clip.set_angles(0, 0, [-4, 1024, 4096 + 8]);
    assert_eq!(clip.table[6..], [0xFF, 0, 2, 0xC7]);
}

#[test]
fn faces_index_their_own_part_and_the_root_takes_the_quarter_turn() {
    let catalog = catalog([("renamed.bin", mch(&tower(10)))]);
    let model = load(&catalog, "renamed");
    assert_eq!((model.triangle_count(), clip_names(&model), model.warnings.len()), (28, vec!["renamed_00"], 0));
    // With every angle 0, the bones' -Z is the field's -X: forwards. The root is at (0, 2, 8).
    let mesh = &model.meshes[0];
    let spike = mesh.faces.last().unwrap();
    assert_near(mesh.points[spike.points()[1]].position * 200.0, [-2.0, 8.0, 120.0], 1e-3, "the spike's tip");
    assert_eq!([0, spike.material].map(|material| model.materials[material].blend), [Blend::Cutout, Blend::Add]);
    assert_eq!(spike.corners[1].uv * 16.0, glam::vec2(1.5, 13.5));
    assert_eq!(failed_checks(&catalog), [""; 0]);
}

#[test]
fn each_model_comes_once_with_the_clips_of_every_field_in_both_layouts() {
    let models = [true, false].map(|is_pc| {
        let [(_, hall), (_, gate)] = fields(is_pc);
        let files = [("main_chr/D000.MCH", mch(&tower(10))), ("bghall_1/chara.one", hall), ("bggate_2.lzk", gate)];
        let catalog = catalog(files);
        assert_eq!((keys(&catalog), failed_checks(&catalog)), (vec!["d000", "o002", "p001"], vec![]));
        assert_eq!(entry(&catalog, "d000").sources(), ["main_chr/D000.MCH", "bggate_2.lzk", "bghall_1/chara.one"]);
        ["d000", "p001"].map(|key| load(&catalog, key))
    });
    assert!(models[0] == models[1]);
    let [main, person] = &models[0];
    assert_eq!((main.name(), clip_names(main)), ("Squall", vec!["bggate_2_00", "bggate_2_01", "bghall_1_00"]));
    assert_eq!(clip_names(person), ["bggate_2_00", "bggate_2_01", "bghall_1_01"]);
    assert_eq!((main.clips[1].frames(), main.clips[1].fps), (5, 30.0));
}

#[test]
fn one_id_with_two_looks_is_two_models_and_the_commoner_comes_first() {
    let entries =
        [whole("p001", &tower(5), &[1]), whole("p001", &tower(10), &[2]), borrower("p001", 1, &tower(10), &[3])];
    let catalog = catalog([("a.one", field(true, &entries))]);
    assert_eq!(keys(&catalog), ["p001", "p001@2"]);
    assert_eq!(clip_names(&load(&catalog, "p001")), ["a_00", "a_00_v2"]);
}

#[test]
fn a_texture_is_borrowed_from_an_entry_or_a_main_character() {
    let shape = tower(10);
    let mut lender = whole("o001", &shape, &[1]);
    lender.2.splice(..tim(31).len(), tim(31));
    let borrowers = [("o002", 0), ("o003", 1), ("o004", 2), ("o005", 5), ("o006", 99)];
    let borrowers = borrowers.map(|(name, lender)| borrower(name, lender, &shape, &[1]));
    let entries = [&[lender, clips_for(0, 0, &[1])], &borrowers[..]].concat();
    let catalog = catalog([("a.one", field(true, &entries)), ("d000.mch", mch(&shape))]);
    let first_texel = |key| load(&catalog, key).textures[0].image.pixels[0][0];
    assert_eq!(["o002", "o003", "o004", "o005", "o006"].map(first_texel), [255, 8, 255, 128, 128]);
    assert_mentions(&load(&catalog, "o005").warnings, "texture 0 is shown grey");
}

#[test]
fn a_field_that_scales_a_character_has_its_travel_scaled_back() {
    let entries = [clips_for(0, 0, &[2]), clips_for(0, 32, &[2])];
    let mut model = load(&catalog([("a.one", field(true, &entries)), ("d000.mch", mch(&tower(10)))]), "d000");
    let roots: [Vec3; 2] = [0, 1].map(|clip| tracks(&mut model, clip)[0].translations[1] * 200.0);
    assert_eq!(roots.map(Vec3::round), [vec3(-2.0, 8.0, 4.0), vec3(-1.0, 4.0, 2.0)]);
    assert_eq!(model.clips[1].extras["modelScale"], 2.0);
}

#[test]
fn the_world_map_is_known_by_its_shape_and_leftover_files_are_walked() {
    let catalog = catalog([("x", world()), ("bccent12/chara.one", sized(&[1, 2], false))]);
    assert_eq!(keys(&catalog)[..4], ["bccent12_model0", "bccent12_model1", "world0", "world1"]);
    let [ragnarok, leftover] = ["world1", "bccent12_model1"].map(|key| load(&catalog, key));
    assert_eq!((ragnarok.name(), ragnarok.textures.len(), ragnarok.clips[1].frames()), ("Ragnarok", 4, 3));
    assert!(leftover.meshes == ragnarok.meshes && leftover.clips[1].motion == ragnarok.clips[1].motion);
    assert_eq!(failed_checks(&catalog), [""; 0]);
}

#[test]
fn leftover_entries_may_lack_the_repeated_size_and_the_ending() {
    let mut file = field(true, &[whole("p001", &tower(10), &[1]), whole("p002", &tower(5), &[1])]);
    for left_out in [64..76, 48..52, 28..40, 12..16] {
        file.splice(SECTOR..SECTOR, vec![0; left_out.len()]);
        file.drain(left_out);
    }
    let catalog = catalog([("test1.one", file)]);
    assert_eq!((keys(&catalog), failed_checks(&catalog)), (vec!["test1_model0", "test1_model1"], vec![]));
}

#[test]
fn bad_clips_and_textures_are_warnings() {
    let mut cut = clips_for(0, 16, &[1, 2]);
    cut.2[0] = 3;
    let alien = Entry("d000", cut.1.clone(), clips(5, 4, &[1]));
    let mut file = mch(&tower(10));
    file[0x100] = 0xAA;
    let model = load(&catalog([("a.one", field(true, &[cut, alien])), ("d000.mch", file)]), "d000");
    assert_eq!(clip_names(&model), ["a_00", "a_01"]);
    for words in ["clips in a are cut short", "a_00_v2, are not for its 4 bones", "texture 0, offset 0x100"] {
        assert_mentions(&model.warnings, words);
    }
}

#[test]
fn damage_is_a_failure_with_its_place_and_spares_the_rest() {
    let [(_, mut hall), _] = fields(true);
    hall.truncate(hall.len() - SECTOR);
    let short = mch(&tower(10))[..0x600].to_vec();
    let files = [("chara.one", hall), ("d001.mch", short), ("d002.mch", vec![7; 300]), ("d008.mch", DUMMY.into())];
    let catalog = catalog(files);
    assert_eq!(keys(&catalog), ["d001", "p001"]);
    assert_mentions(&failures(&catalog), "chara.one: entry 2, model block");
    assert_mentions(&failures(&catalog), "d002.mch: offset 0x0");
    assert_mentions(catalog.warnings(), "d000.mch");
    assert_eq!(catalog.skipped().map(|(path, _)| path).collect::<Vec<_>>(), ["d008.mch"]);
    let error = entry(&catalog, "d001").load().unwrap_err().to_string();
    assert!(error.starts_with("d001.mch: model block, offset 0x600: "), "{error}");
}

#[test]
fn every_invariant_can_fail() {
    let block = 0x100 + tim(1).len();
    let [bones, faces, ranges] =
        [0x20, 0x2C, 0x34].map(|at| block + crate::bytes::peek::<u32>(&mch(&tower(10)), block + at).unwrap() as usize);
    let patched = |at: usize, value: u16| {
        let mut file = mch(&tower(10));
        file.put_at(at, value);
        file
    };
    let mut inside_out = tower(10);
    inside_out.parts[0].faces.iter_mut().for_each(|(corners, _)| corners.swap(1, 2));
    for (file, check) in [
        (patched(block + 0x28, 0), "model round trip"),
        (patched(block + 0x1C, 9), "face counts agree"),
        (patched(ranges + 8, 0), "each vertex follows one bone"),
        (patched(bones + 4, 1), "bones lie along Z and name their parent twice"),
        (patched(faces + 0x2C, 16), "faces lie on their textures"),
        (mch(&tower(10).enlarged(3)), "joints meet"),
        (mch(&inside_out), "faces point outwards"),
    ] {
        assert_eq!(failed_checks(&catalog([("d000.mch", file)])), [check]);
    }
}

#[test]
fn remaster_vertices_are_divided_by_the_table_or_by_an_estimate() {
    let enlarged = |by| mch(&tower(10).enlarged(by));
    let catalog = catalog([("d000.mch", enlarged(1)), ("d001.mch", enlarged(75)), ("x.mch", enlarged(50))]);
    let [plain, known, unknown] = ["d000", "d001", "x"].map(|key| load(&catalog, key));
    assert!(plain.meshes == known.meshes && plain.meshes == unknown.meshes && plain.warnings.is_empty());
    assert_mentions(&known.warnings, "main.zzz, or put d001_0.png");
    assert_mentions(&unknown.warnings, "an estimate, 50");
}

#[test]
fn a_remaster_picture_is_padded_not_stretched_and_its_second_plane_is_the_blink() {
    let mut pixels = vec![[9, 8, 7, 255]; 768 * 288];
    pixels[768 * 5 + 384 + 3] = [1, 1, 1, 255];
    let picture = png::encode([768, 288], &pixels).unwrap();
    let files = [("d001.mch", mch(&tower(10).enlarged(75))), ("d000.mch", mch(&tower(10)))];
    let [new, old] = files;
    let catalog = catalog([new, old, ("hd/d001_0.png", picture.clone()), ("hd/d000_0.png", picture)]);
    let model = load(&catalog, "d001");
    let texture = &model.textures[0];
    assert_eq!((texture.image.size(), model.warnings.len()), ([384, 384], 0));
    assert_eq!([287, 288].map(|row| texture.image.pixels[row * 384][3] > 0), [true, false]);
    assert_eq!((texture.blinks[0].at, texture.blinks[0].frames[0].size()), ([3, 5], [1, 1]));
    assert_eq!(model.meshes[0].faces[0].corners[0].uv * 128.0, glam::vec2(1.5, 2.5));
    assert_eq!(load(&catalog, "d000").textures[0].image.size(), [16, 16], "the old mesh keeps the old texture");
}

#[test]
fn a_blink_plays_its_sources_backwards_in_whole_words() {
    let mut shape = tower(10);
    shape.blink = vec![0, 1, 8, 3, 1, 3];
    shape.blink.put([5u16, 0, 0, 8, 1, 11, 2, 4, 0]);
    let model = load(&catalog([("d000.mch", mch(&shape))]), "d000");
    let texture = &model.textures[0];
    assert_eq!(texture.blinks[0].at, [4, 0]);
    assert_eq!(texture.blinks[0].frames, [[10, 2], [8, 1]].map(|at| texture.image.crop(at, [2, 1]).unwrap()));
}

#[test]
fn a_named_file_finds_its_companions_but_lists_no_model_of_theirs() {
    let folder = tempfile::tempdir().unwrap();
    let [(_, hall), _] = fields(true);
    for (name, bytes) in [("hall.one", hall), ("d000.mch", mch(&tower(10))), ("d009.mch", mch(&tower(7)))] {
        std::fs::write(folder.path().join(name), bytes).unwrap();
    }
    let [main, field] = ["d000.mch", "hall.one"].map(|name| Catalog::open([folder.path().join(name)]));
    assert_eq!((keys(&main), keys(&field)), (vec!["d000"], vec!["d000", "o002", "p001"]));
    assert_eq!(clip_names(&load(&main, "d000")), ["hall_00", "hall_01"]);
}

#[test]
fn the_demo_figure_keeps_its_shape_and_its_speed() {
    let figure = crate::demo::figure();
    let catalog = Catalog::from_files(crate::games::ff8::demo::files(&figure).unwrap());
    let model = load(&catalog, "demo");
    assert_eq!((model.name(), model.warnings.len(), failed_checks(&catalog).len()), ("Demo", 0, 0));
    assert_eq!(model.clips.iter().map(|clip| clip.frames()).collect::<Vec<_>>(), [60, 32]);
    let [found, wanted] = [&model, &figure].map(|model| model.pose(1, 0.4).unwrap().triangles().concat());
    assert_eq!(found.len(), wanted.len());
    found.into_iter().zip(wanted).for_each(|(found, wanted)| assert_near(found.into(), wanted, 0.02, "a corner"));
}

#[test]
fn a_leftover_files_clips_may_have_either_coding_and_any_padding() {
    let leftover = |size, lengths: &[usize], padding, with_directory| {
        let (mut out, mut words) = (vec![0; 4], Vec::new());
        for width in [10, 5] {
            out.pad_to(padding, 0);
            words.extend([out.len() as u32, u32::MAX, (out.len() + tim(1).len()) as u32]);
            out.extend([tim(1), tower(width).block(&clips(4, size, lengths))].concat());
        }
        out.pad_to(padding, 0);
        words.iter().rev().chain(&[2]).filter(|_| with_directory).for_each(|&word| out.put(word));
        let len = out.len() as u32;
        out.put_at(0, len);
        out
    };
    // The angles that `clips` writes count in each coding's own steps.
    for (size, step) in [(4, 4), (6, 1)] {
        for (lengths, padding) in [(&[3][..], 2), (&[3], SECTOR), (&[2, 3], 2), (&[2, 3], 4), (&[2, 3], SECTOR)] {
            for with_directory in [true, false] {
                let catalog = catalog([("x.bin", leftover(size, lengths, padding, with_directory))]);
                for key in ["x_model0", "x_model1"] {
                    let mut model = load(&catalog, key);
                    assert_eq!((model.clips.len(), model.warnings.len()), (lengths.len(), 0), "{size} {padding}");
                    let found = tracks(&mut model, lengths.len() - 1)[3].key(2).rotation;
                    let wanted = glam::Quat::from_rotation_x((2 * step) as f32 / 4096.0 * std::f32::consts::TAU);
                    assert!(found.abs_diff_eq(wanted, 1e-5), "{size} {padding}: {found}");
                }
            }
        }
    }
    assert_eq!(keys(&catalog([("x.bin", [&[8, 0, 0, 0], &b"text"[..]].concat())])), [""; 0]);
}

#[test]
fn a_borrower_shows_its_lenders_picture_or_else_its_own() {
    let file = field(true, &[whole("o001", &tower(10), &[1]), borrower("o002", 0, &tower(5), &[1])]);
    // One plane, though it is twice as wide as high.
    let picture = |red| png::encode([384, 192], &vec![[red, 0, 0, 255]; 384 * 192]).unwrap();
    let own = catalog([("a.one", file.clone()), ("o002_0.png", picture(2))]);
    let both = catalog([("a.one", file), ("o001_0.png", picture(1)), ("o002_0.png", picture(2))]);
    let images = [&own, &both].map(|catalog| load(catalog, "o002").textures.remove(0).image);
    assert_eq!(images.map(|image| (image.pixels[0][0], image.size())), [(2, [384; 2]), (1, [384; 2])]);
    let repaint = |model: &mut Model| model.textures[0].image.pixels[7][1] = 9;
    edited(&own, "o002", repaint);
    assert_mentions(&rewrite(&both, "o002", repaint).0.problems, "borrowed from o001");
}
