//! Finding a model in each of its wrappings.

use super::*;
use crate::media::testing::DiscImage;
use crate::testing::{Glb, bounds};

#[test]
fn the_demo_is_the_figure_on_the_games_skeleton() {
    let figure = crate::demo::figure();
    let catalog = Catalog::from_files(demo::files(&figure).unwrap());
    let model = first(&catalog);
    assert_eq!((model.id(), model.name(), model.warnings()), ("soulcalibur/demo", "Demo", &[][..]));
    assert_eq!((model.triangle_count(), failed_checks(&catalog)), (figure.triangle_count(), vec![]));
    let [glb, source] = [&model, &figure].map(Glb::of);
    let [found, wanted] = [&glb, &source].map(|glb| bounds(glb.triangles(&glb.rest(), |_| true).concat()));
    assert!((found[1] - found[0]).abs_diff_eq(wanted[1] - wanted[0], 1e-4) && found[0].y.abs() < 1e-5);
    let hand = |glb: &Glb| glb.world(&glb.rest())[glb.node("RightHand")].w_axis;
    assert!(hand(&glb).abs_diff_eq(hand(&source), 0.01));
    let (face, page) = (&figure.textures[0].image.pixels, &model.textures[0].image.pixels);
    let alike = |at: usize| face[at].iter().zip(page[at / 64 * 512 + at % 64 * 2]).all(|(a, b)| a.abs_diff(b) <= 2);
    assert!((0..face.len()).all(alike));
}

#[test]
fn every_wrapping_gives_the_same_model_under_any_name() {
    let Figure { model, stream, block, entry } = &*FIGURE;
    let bare = first(&open_one("a.txt", model));
    assert!(bare.textures.is_empty() && bare.warnings[0].contains("no texture block"));
    for (bytes, textures) in [(stream, 0), (&pack(&[stream]), 0), (&pack(&[stream, block]), 1), (entry, 1)] {
        let catalog = open_one("b.png", bytes);
        let model = first(&catalog);
        assert!(model.meshes == bare.meshes && model.joints == bare.joints);
        assert_eq!((model.textures.len(), model.warnings.len()), (textures, 1 - textures));
        assert_eq!(failed_checks(&catalog), [""; 0]);
    }
    assert!(open_one("deep", &pack(&[entry])).entries().is_empty());
}

#[test]
fn a_texture_block_is_paired_by_its_name() {
    let Figure { model, block, .. } = &*FIGURE;
    for (model_name, block_name, paired) in [
        ("a.bin", "a.tex", true),
        ("a.bin", "a_Textures.bin", true),
        ("x/0000.dec", "x/0001.bin", true),
        ("a.bin", "ab.tex", false),
        ("a.bin", "x/a.tex", false),
        ("0110.bin", "0111.bin", false),
    ] {
        let catalog = open([(model_name, &model[..]), (block_name, block)]);
        assert_eq!(first(&catalog).textures.len(), usize::from(paired), "{block_name}");
        assert_eq!(catalog.skipped().count(), usize::from(!paired));
    }
}

#[test]
fn entries_are_named_by_their_numbers_in_both_forms_of_table() {
    let small = pack(&[&pack(&[&FIGURE.stream])]);
    let entries: [(usize, &[u8]); 6] =
        [(10, &small), (15, b"other"), (70, &small), (90, &small), (191, &small), (205, &small)];
    for (name, words) in [("HUMAN.DAT", 2), ("renamed", 2), ("human.dat", 4)] {
        let catalog = open_one(name, &archive_of(words, &entries));
        assert_eq!(keys(&catalog), ["cervantes-2", "character10-1", "character21-6", "rock-1", "seung-mina-1"]);
        assert_eq!([0, 4].map(|entry| catalog.entries()[entry].name()), ["Cervantes (costume 2)", "Seung Mina"]);
        assert!(catalog.entries()[3].load().unwrap().warnings[1].contains("name is a guess"));
        assert_eq!(catalog.skipped().collect::<Vec<_>>(), [(name, "these entries are no character models: 15")]);
        assert_eq!(failed(catalog.archives[0].1.examine(&Trace::on()).unwrap()), [""; 0]);
    }
}

#[test]
fn the_games_other_archives_are_not_taken_for_the_characters() {
    let bytes = archive(&[(0, &pack(&[&FIGURE.stream]))]);
    let catalog = open([("HUMAN.DAT", &bytes[..]), ("OTHER.DAT", &bytes), ("x/STAGE.DAT", &bytes)]);
    assert_eq!((keys(&catalog), catalog.entries()[0].sources()), (vec!["mitsurugi-1"], &["HUMAN.DAT".to_owned()][..]));
    assert_eq!(catalog.skipped().filter(|(_, reason)| reason.contains("characters are in HUMAN.DAT")).count(), 2);
}

#[test]
fn an_archive_with_a_useless_table_is_searched() {
    // The second model's pack starts just before the end of the first megabyte that is searched.
    let mut bytes = archive(&[(3, &FIGURE.entry)]);
    bytes.resize((1 << 20) - 44, 0);
    bytes.extend(&FIGURE.entry);
    bytes[..4].fill(0xFF);
    let catalog = open_one("HUMAN.DAT", &bytes);
    assert_eq!(keys(&catalog), ["human-00001024", "human-000ffff8"]);
    assert!(catalog.warnings()[0].contains("searched instead"));
    assert!(catalog.entries().iter().all(|entry| entry.load().unwrap().textures.len() == 1));
    let checks = catalog.archives[0].1.examine(&Trace::off()).unwrap();
    assert!(!checks[0].passed && checks[0].detail.contains("starts [ffffffff, 6b6e6c6f,"), "{checks:?}");

    let empty = open_one("HUMAN.DAT", &archive(&[(3, b"no model")]));
    assert!(empty.failed().next().unwrap().1.to_string().contains("none of its 1 entries that hold data is a model"));
}

#[test]
fn an_archive_whose_entries_are_all_past_its_end_is_searched() {
    let mut bytes = archive(&[(3, &FIGURE.entry)]);
    bytes.put_at(8, 0x7000_0000u32);
    let catalog = open_one("HUMAN.DAT", &bytes);
    assert_eq!((keys(&catalog), catalog.failed().count()), (vec!["human-00001024"], 0));
    assert!(catalog.warnings()[0].contains("entry 3"), "{:?}", catalog.warnings());
}

#[test]
fn an_archive_of_two_entries_is_not_taken_for_a_body_pack() {
    // Read as a pack's offsets, the start and the size of its data are one texture block apart.
    let entry = entry(&nlz::pack(&triangle()), &FIGURE.block);
    let table = [2, u32::from_le_bytes(*b"olnk"), 0x800, 0x80800, 0, entry.len() as u32, 0, 0];
    let mut bytes = table.map(u32::to_le_bytes).concat();
    bytes.resize(0x800, 0);
    bytes.extend(entry);
    bytes.resize(0x81000, 0);
    let catalog = open_one("HUMAN.DAT", &bytes);
    assert_eq!((keys(&catalog), first(&catalog).triangle_count()), (vec!["mitsurugi-1"], 1));
}

#[test]
fn a_disc_is_entered_by_its_archive_alone() {
    let disc = DiscImage::dreamcast("T1401D  50").file("STAGE.DAT", FIGURE.model.clone());
    let catalog = open_one("track03.bin", &disc.clone().file("HUMAN.DAT", archive(&[(110, &FIGURE.entry)])).bin());
    assert_eq!(keys(&catalog), ["kilik-1"]);
    let (model, loose) = (first(&catalog), first(&open_one("entry", &FIGURE.entry)));
    assert!(model.meshes == loose.meshes && model.textures == loose.textures);

    let error = open_one("track03.bin", &disc.bin()).failed().next().unwrap().1.to_string();
    assert!(error.contains("has no HUMAN.DAT") && error.contains("STAGE.DAT ("), "{error}");
}
