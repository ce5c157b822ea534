//! The PlayStation discs.

use super::build::*;
use super::*;
use crate::bytes::{Put, peek};
use crate::media::testing::DiscImage;

const FIRST: usize = 30;

fn image(root: usize, fields: &[(&str, Vec<u8>)]) -> Vec<u8> {
    disc_image(FIRST, root, BEFORE_TABLE, mch(&tower(10)), fields)
}

fn disc(boot: &str, number: usize, image: Vec<u8>) -> Vec<u8> {
    DiscImage::playstation(boot).file_at(&format!("FF8DISC{number}.IMG"), FIRST as u32, image).bin()
}

fn two_discs() -> Catalog {
    let [hall, gate] = fields(false);
    let first = disc("SLUS_008.92", 1, image(0, std::slice::from_ref(&hall)));
    catalog([("1.bin", first), ("2.bin", disc("SLUS_009.08", 2, image(0, &[gate, hall])))])
}

#[test]
fn several_discs_are_one_cast_and_the_same_as_the_pcs() {
    let (discs, pc) = (two_discs(), Catalog::from_files(field_set("field", [0, 0], &tower(10))));
    assert_eq!(keys(&discs), ["d000", "o002", "p001"]);
    assert!(keys(&discs).into_iter().all(|key| load(&discs, key) == load(&pc, key)));
    assert_eq!(entry(&discs, "d000").sources()[..2], ["FF8DISC1.IMG/d000.mch", "FF8DISC2.IMG/d000.mch"]);
    assert_eq!([failures(&discs), failed_checks(&discs), discs.warnings().into()].concat(), [""; 0]);
}

#[test]
fn a_european_disc_has_its_table_further_in_and_runs_slower() {
    let catalog = catalog([("pal.bin", disc("SLES_020.80", 1, image(5, &fields(false))))]);
    assert_eq!(load(&catalog, "d000").clips[0].fps, 25.0);
}

#[test]
fn a_loose_img_has_its_first_sector_worked_out() {
    for root in [0, 5] {
        assert_eq!(keys(&catalog([("ff8disc1.img", image(root, &fields(false)))])), ["d000", "o002", "p001"]);
    }
}

#[test]
fn tables_that_are_not_where_expected_say_what_is_there() {
    let unmarked = disc_image(FIRST, 0, b"none", mch(&tower(10)), &fields(false));
    let failure = |image| failures(&catalog([("a.bin", disc("SLUS_008.92", 1, image))]));
    assert_mentions(&failure(unmarked), "its longest run of sectors and sizes has 85, at 0x10");
    assert_mentions(&failure(image(1, &[])), "at 0x0 the first sectors and sizes are [(0, 0), (0, 0), (0, 0)]");
    let demo = DiscImage::playstation("SLUS_008.92").file("FF8TRY.IMG", [0; 9]).bin();
    assert_mentions(&failures(&catalog([("a.bin", demo)])), "a demo disc");
}

#[test]
fn an_edit_reaches_every_disc_and_a_longer_file_reaches_field_bin() {
    let before = two_discs();
    let after = edited(&before, "d000", |model| {
        add_hat(model, 3, 3);
        reanimate(model, 0, 20);
    });
    assert_eq!(failed_checks(&after), [""; 0]);
    assert!(load(&after, "p001") == load(&before, "p001"));
    edited(&after, "p001", |model| add_hat(model, 1, 2));
}

#[test]
fn what_outgrows_its_sectors_is_refused_with_the_bytes_over() {
    let (rewrite, _) = rewrite(&two_discs(), "d000", |model| add_hat(model, 3, 30));
    assert_eq!(rewrite.problems.len(), 2);
    let room = rewrite.room.iter().find(|room| room.what == "bytes in FF8DISC1.IMG/d000.mch").unwrap();
    assert_eq!(room.limit, 2 * SECTOR);
    assert_mentions(&rewrite.problems, &format!("FF8DISC2.IMG/d000.mch are {} over", room.used - 2 * SECTOR));
}

#[test]
fn a_fields_other_blocks_are_packed_tighter_to_make_room() {
    let literally = |bytes: &[u8]| {
        let stream: Vec<u8> = bytes.chunks(8).flat_map(|group| [&[0xFF], group].concat()).collect();
        [&(stream.len() as u32).to_le_bytes(), &stream[..]].concat()
    };
    let entries = [clips_for(0, 16, &[1]), whole("p001", &tower(10), &[1]), whole("o002", &tower(5), &[1])];
    let fields = [("bghall_1", field_packed_by(false, literally, &entries))];
    let before = catalog([("1.bin", disc("SLUS_008.92", 1, image(0, &fields)))]);
    let after = edited(&before, "p001", |model| add_hat(model, 1, 220));
    assert!(["d000", "o002"].into_iter().all(|key| load(&after, key) == load(&before, key)));
    let first_words = |catalog: &Catalog| {
        let image = catalog.volumes[0].file("FF8DISC1.IMG").unwrap().read().unwrap();
        let name = memchr::memmem::find(&image, b"p001").unwrap();
        peek::<[u32; 3]>(&image, name - 24).unwrap()
    };
    let [offset, _, stored] = first_words(&after);
    assert!(offset < first_words(&before)[0] && stored as usize > 3 * SECTOR, "{offset} {stored}");
}

#[test]
fn a_remaster_mesh_on_a_disc_is_the_same_as_the_loose_file() {
    let file = mch(&tower(10).enlarged(104));
    let in_image = disc("SLUS_008.92", 1, disc_image(FIRST, 0, BEFORE_TABLE, file.clone(), &[]));
    let by_name = DiscImage::playstation("SLUS_008.92").file("D000.MCH", file.clone()).bin();
    let loose = load(&catalog([("d000.mch", file)]), "d000");
    for catalog in [in_image, by_name].map(|disc| catalog([("a.bin", disc)])) {
        assert!(load(&catalog, "d000") == loose && failures(&catalog).is_empty());
    }
}

#[test]
fn the_root_tables_other_files_may_be_outside_the_img() {
    let mut image = image(0, &fields(false));
    image.put_at(0, [23u32, 99]);
    assert_eq!(keys(&catalog([("a.bin", disc("SLUS_008.92", 1, image))])), ["d000", "o002", "p001"]);
}

#[test]
fn a_loose_img_that_is_cut_short_says_how_many_fields_it_lacks() {
    let mut image = image(0, &fields(false));
    // `field.bin` is last here, so it moves to the start, over the placeholder.
    let [sector, _] = peek::<[u32; 2]>(&image, 16).unwrap();
    image.copy_within((sector as usize - FIRST) * SECTOR.., SECTOR);
    image.put_at(16, FIRST as u32 + 1);
    let last_field = fields(false)[1].1.len() + SECTOR;
    image.truncate(image.len() - SECTOR - last_field);
    let catalog = catalog([("FF8DISC1.IMG", image)]);
    assert_mentions(catalog.warnings(), "is cut short: 1 fields lie past its end");
    assert_eq!(clip_names(&load(&catalog, "d000")), ["bghall_1_00", "bghall_1_01"]);
}
