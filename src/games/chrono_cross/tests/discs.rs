//! Whole discs: the hidden table, placeholders, and writing back.

use std::collections::BTreeMap;

use super::*;
use crate::codec::sszl;
use crate::media::testing::DiscImage;

type Records = BTreeMap<usize, Vec<u8>>;

/// Serge, Kid, Solt, and Vita Unus if it is the second disc.
fn records(disc: u32, shift: usize) -> Records {
    let mut records = Records::from([(2646, bundle(&[vec![1], sszl::pack(&enemy_table(71))], true))]);
    for id in [0, 1, 71, 183] {
        let files = [if id < 64 { ltc() } else { ltd() }, model(), weapons(), attacks(JOINTS, 2 + id as i16)];
        let files = files.map(|file| if id == 183 && disc == 1 { PLACEHOLDER.into() } else { file });
        records.extend(
            [3193 + 3 * id, 3194 + 3 * id, 3195 + 3 * id, 4059 + id].map(|at| at + shift).into_iter().zip(files),
        );
    }
    records
}

fn image(number: u32, records: &Records) -> DiscImage {
    let mut disc = DiscImage::playstation("SLPS_023.64").label("CHRONOCROSS").hidden(37, number.to_le_bytes());
    let (mut table, mut sector) = (Vec::new(), 38u32);
    for record in 0..6060 {
        let Some(file) = records.get(&record) else {
            table.put(sector | 1 << 23);
            continue;
        };
        let sectors = file.len().div_ceil(2048);
        table.put(sector | ((sectors * 2048 - file.len()) as u32 / 8) << 24);
        disc = disc.hidden(sector, file.clone());
        sector += sectors as u32;
    }
    table.put(sector);
    disc.hidden(24, table)
}

fn disc(number: u32) -> Vec<u8> {
    static DISCS: LazyLock<[Vec<u8>; 2]> =
        LazyLock::new(|| [1, 2].map(|number| image(number, &records(number, 0)).bin()));
    DISCS[number as usize - 1].clone()
}

fn failure(catalog: &Catalog) -> String {
    catalog.failed().map(|(_, error)| error.to_string()).collect()
}

fn failed_table_checks(catalog: &Catalog) -> Vec<String> {
    let checks = catalog.archives[0].1.examine(&Trace::off()).unwrap();
    checks.into_iter().filter(|check| !check.passed).map(|check| check.detail).collect()
}

#[test]
fn a_disc_gives_the_same_models_as_loose_files() {
    let catalog = catalog([("disc1.bin", disc(1))]);
    assert_eq!(catalog.entries().iter().map(Entry::name).collect::<Vec<_>>(), ["Solt", "Kid", "Serge"]);
    let (kid, loose) = (entry(&catalog, "kid").load().unwrap(), load(&party_member(model())));
    assert!(Model { id: loose.id.clone(), name: loose.name.clone(), ..kid } == loose);
    assert!(entry(&catalog, "adk_yst").load().unwrap().meshes[1].role.hidden);
    assert!(catalog.entries().iter().all(|entry| failed_checks(entry).is_empty()));
    assert_eq!(failed_table_checks(&catalog), [""; 0]);
    let skipped: Vec<_> = catalog.skipped().collect();
    assert!(matches!(skipped[..], [("kuro.obj", reason)] if reason.contains("other disc")), "{skipped:?}");
}

#[test]
fn two_discs_are_one_cast() {
    let catalog = catalog([("disc1.bin", disc(1)), ("disc2.bin", disc(2))]);
    let copies: Vec<_> = catalog.entries().iter().map(|entry| (entry.key(), entry.copies.len())).collect();
    assert_eq!(copies, [("adk_yst", 2), ("kid", 2), ("kuro", 1), ("selju", 2)]);
    assert_eq!(catalog.skipped().count(), 0);
}

#[test]
fn shifted_records_are_found_by_content_and_reported() {
    for shift in [3, 10] {
        let catalog = catalog([("disc.iso", image(1, &records(1, shift)).iso())]);
        assert_eq!(entry(&catalog, "kid").load().unwrap().clips[3].frames(), 3);
        assert_mentions(&failed_table_checks(&catalog), &format!("the first is record {} of 6060", 3194 + shift));
    }
}

#[test]
fn a_damaged_first_model_fails_alone() {
    let mut records = records(1, 0);
    records.insert(3194, vec![9; 3000]);
    let catalog = catalog([("disc.iso", image(1, &records).iso())]);
    assert!(entry(&catalog, "selju").load().unwrap_err().to_string().starts_with("record 3194 (selju.obj): "));
    assert_eq!(entry(&catalog, "kid").load().unwrap().clips[3].frames(), 3);
    assert_mentions(&failed_table_checks(&catalog), "2 of 3 start as they should");
}

#[test]
fn a_companion_that_the_disc_lacks_is_a_warning() {
    let mut records = records(1, 0);
    records.insert(4059, PLACEHOLDER.into());
    let catalog = catalog([("disc.iso", image(1, &records).iso())]);
    assert_eq!(entry(&catalog, "selju").load().unwrap().warnings(), ["its attack file is not on this disc"]);
}

#[test]
fn an_image_without_its_hidden_data_says_so() {
    let rebuilt = DiscImage::playstation("SLUS_010.41")
        .file("SLUS_010.41", (0..90_000).map(|at| (at * 7 % 251) as u8).collect::<Vec<_>>());
    for rebuilt in [rebuilt.clone().label("CHRONOCROSS"), rebuilt, DiscImage::playstation("SLUS_010.80")] {
        let failure = failure(&catalog([("game.iso", rebuilt.iso())]));
        assert!(failure.starts_with("game.iso: ") && failure.contains("rebuilt from extracted files"), "{failure}");
    }
    let table: Vec<u8> = (100_000..106_060u32).flat_map(u32::to_le_bytes).collect();
    let cut = failure(&catalog([("game.iso", DiscImage::playstation("SLUS_010.41").hidden(24, table).iso())]));
    assert!(cut.contains("records lie beyond the end of the image"), "{cut}");
}

#[test]
fn a_file_may_grow_within_its_sectors_on_both_discs() {
    let catalog = catalog([("disc1.bin", disc(1)), ("disc2.bin", disc(2))]);
    let lengthen = |frames: usize| move |model: &mut Model| model.clips[3].ticks[2] = frames as f32 - 1.0;
    let after = reopened(&catalog, &rewrite(entry(&catalog, "kid"), lengthen(40)).0);
    let kid = entry(&after, "kid");
    assert_eq!((kid.copies.len(), kid.load().unwrap().clips[3].frames()), (2, 40));
    assert!(entry(&after, "selju").load().unwrap() == entry(&catalog, "selju").load().unwrap());
    assert_mentions(&rewrite(entry(&catalog, "kid"), lengthen(400)).0.problems, "over the limit of 2048");
}

#[test]
fn a_file_that_shrinks_by_sectors_leaves_the_table_alone() {
    let catalog = catalog([("disc1.bin", disc(1))]);
    let (rewrite, edited) = rewrite(entry(&catalog, "kid"), |model| model.meshes[0].faces.truncate(10));
    assert_eq!(rewrite.changes.len(), 1);
    assert_same_faces(&entry(&reopened(&catalog, &rewrite), "kid").load().unwrap().meshes[0], &edited.meshes[0]);
}

#[test]
fn a_disc_that_lacks_the_first_ids_keeps_the_names_of_the_rest() {
    let (mut empty, mut placeholders) = (records(1, 0), records(1, 0));
    empty.retain(|record, _| !(3193..3196).contains(record));
    placeholders.retain(|&record, _| record < 4059);
    placeholders.extend((3193..3196).map(|record| (record, PLACEHOLDER.into())));
    for records in [empty, placeholders] {
        assert_eq!(keys(&catalog([("disc.iso", image(1, &records).iso())])), ["adk_yst", "kid"]);
    }
}
