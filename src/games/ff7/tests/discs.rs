//! The way in on a disc, and back.

use super::*;
use crate::media::testing::{DiscImage, patched};

fn disc(boot: &str) -> DiscImage {
    let small = packed(&enemy(vec![plain_triangle()]));
    DiscImage::playstation(boot)
        .file("ENEMY1/ENEMY016.LZS", small.clone())
        .file("ENEMY6/ENEMY369.LZS", small.clone())
        .file_at("ENEMY6/CHAOS.LZS", 40, small)
        .hidden(41, packed(&demo_file()))
        .file("ENEMY6/SEFFECT.LZS", lzs::pack(&[3; 500]))
        .file("MAGIC/KNIGHT2.LZS", packed(&summon()))
        .file("MAGIC/CHAOS.LZS", lzs::pack(&[3; 500]))
        .file("STAGE2/STAGE89.LZS", packed(&stage()))
}

#[test]
fn a_disc_gives_its_whole_cast_and_the_file_that_its_directory_omits() {
    let discs =
        [("1.bin", "SCUS_941.63"), ("2.bin", "SCUS_941.64")].map(|(name, boot)| (name.into(), disc(boot).bin()));
    let catalog = Catalog::from_files(discs);
    let cast: Vec<_> = catalog.entries().iter().map(|entry| (entry.id(), entry.name(), entry.copies.len())).collect();
    let wanted = [
        ("ff7/chaos", "Chaos", 2),
        ("ff7/enemy016", "MP", 2),
        ("ff7/enemy369", "Underwater MP", 2),
        ("ff7/hicloud", "Cloud (high detail)", 2),
        ("ff7/knight2", "Knight 2", 2),
        ("ff7/stage89", "Stage 89", 2),
    ];
    assert_eq!((cast.as_slice(), catalog.failed().count()), (wanted.as_slice(), 0));
    assert!(catalog.entries().iter().all(|entry| entry.load().is_ok()));
    assert_eq!(catalog.entry("ff7/hicloud").unwrap().load().unwrap().meshes, load(demo_file().write()).meshes);
}

#[test]
fn a_european_disc_plays_slower() {
    let fps = |boot| open("a.bin", disc(boot).bin()).entries()[0].load().unwrap().clips[0].fps;
    assert_eq!(["SCUS_941.63", "SCES_008.67"].map(fps), [15.0, 12.5]);
}

#[test]
fn a_disc_without_the_folders_says_what_it_has() {
    let catalog = open("a.bin", DiscImage::playstation("SCUS_941.63").file("MOVIE/A.STR", [1]).bin());
    let error = catalog.failed().next().unwrap().1.to_string();
    assert!(error.contains("ENEMY1 to ENEMY6") && error.contains("the folders MOVIE"), "{error}");
}

#[test]
fn an_edit_goes_into_the_sectors_that_the_file_has_or_is_refused() {
    let catalog = open("a.bin", disc("SCUS_941.63").bin());
    let grow = |faces: u32| {
        move |model: &mut Model| {
            let scattered =
                |n: u32| Vec3::from_array([7919, 104_729, 1_299_709].map(|prime| (n * prime % 997) as f32 * UNIT));
            (0..faces).for_each(|n| add_face(model, 0, 1, [0, 1, 2].map(|corner| scattered(3 * n + corner)), None));
        }
    };
    let (edit, rewrite) = edit_first(&catalog, grow(5));
    assert_eq!(rewrite.problems, [""; 0]);
    let after = Catalog::of(patched(&catalog.volumes, &rewrite.changes));
    assert_same_faces(&after.entries()[0].load().unwrap(), &edit.edited);
    assert_eq!(after.entries().len(), catalog.entries().len());

    let (_, rewrite) = edit_first(&catalog, grow(100));
    let [problem] = &rewrite.problems[..] else { panic!("{:?}", rewrite.problems) };
    assert!(problem.contains("bytes in ENEMY6/CHAOS.LZS") && problem.contains("over the limit of 2048"), "{problem}");
}
