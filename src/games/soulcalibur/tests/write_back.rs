//! An edit into each kind of container.

use super::*;
use crate::games::soulcalibur::raw::Pack;
use crate::media::testing::DiscImage;

fn shrink(model: &mut Model) {
    model.meshes[0].faces.truncate(400);
    model.textures.iter_mut().for_each(|texture| texture.image.pixels[..2].fill([0, 0, 0, 255]));
}

/// Writes the edit, and checks that it reads back.
#[track_caller]
fn written(catalog: &Catalog, change: impl FnOnce(&mut Model)) -> (Catalog, Rewrite) {
    let (wanted, rewrite) = rewritten(catalog, change);
    let after = reopened(catalog, &rewrite);
    assert_same_faces(&wanted, &first(&after));
    assert!(first(&after).textures == wanted.textures);
    (after, rewrite)
}

fn members(pack: &[u8]) -> Vec<Vec<u8>> {
    Pack::read(Cursor::new(pack)).unwrap().0.members
}

#[test]
fn a_stream_keeps_the_streams_that_follow_it() {
    let next = nlz::pack(b"another stream");
    let mut bytes = FIGURE.stream.clone();
    bytes.pad_to(4, 0);
    bytes.extend(&next);
    for change in [shrink, |model: &mut Model| add_hat(model, 40)] {
        let bytes = content(&written(&open_one("stream", &bytes), change).0, "stream");
        assert!(bytes[nlz::unpack(&bytes).unwrap().packed_len.next_multiple_of(4)..].starts_with(&next));
    }
}

#[test]
fn a_pack_grows_only_when_it_must_and_keeps_its_other_members() {
    let catalog = open_one("entry", &FIGURE.entry);
    assert_eq!(content(&written(&catalog, shrink).0, "entry").len(), FIGURE.entry.len());
    let (after, _) = written(&catalog, |model| add_hat(model, 40));
    let grown = content(&after, "entry");
    assert!(grown.len() > FIGURE.entry.len() && (grown.len() - FIGURE.entry.len()).is_multiple_of(32));
    assert!(members(&grown)[1..] == members(&FIGURE.entry)[1..] && members(&members(&grown)[0])[1] == FIGURE.block);
    assert_eq!(failed_checks(&after), [""; 0]);
}

/// Two characters, the first with 2000 bytes free after it, and shared by a second costume.
fn two_characters() -> Vec<u8> {
    let body = pack(&[&FIGURE.stream, &FIGURE.block]);
    let filler = vec![7; (body.len() + 16).next_multiple_of(2048) + 48 - body.len() - 16];
    let mut bytes = archive(&[(110, &pack(&[&body, &filler])), (120, &FIGURE.entry)]);
    bytes.copy_within(16 + 8 * 110..16 + 8 * 111, 16 + 8 * 111);
    bytes
}

#[test]
fn on_a_disc_an_entry_may_grow_up_to_the_next_and_no_further() {
    let archive = two_characters();
    let catalog = open_one("track03.bin", &DiscImage::dreamcast("T1401N").file("HUMAN.DAT", archive.clone()).bin());
    let (after, _) = written(&catalog, |model| add_hat(model, 16));
    let (bytes, second) = (content(&after, "HUMAN.DAT"), archive.len() - FIGURE.entry.len().next_multiple_of(2048));
    assert!(bytes[second..] == archive[second..] && bytes[..4096] != archive[..4096]);
    assert_eq!(after.entries()[1].load().unwrap().triangle_count(), first(&after).triangle_count());
    assert_eq!(failed_checks(&after), [""; 0]);

    let (_, rewrite) = rewritten(&catalog, |model| add_hat(model, 400));
    let [problem] = &rewrite.problems[..] else { panic!("{:?}", rewrite.problems) };
    assert!(problem.contains("bytes in entry 110 of HUMAN.DAT are") && problem.contains("over the limit"), "{problem}");
}

#[test]
fn in_a_loose_archive_an_entry_that_outgrows_its_place_moves_to_the_end() {
    let archive = two_characters();
    let (after, rewrite) = written(&open_one("HUMAN.DAT", &archive), |model| add_hat(model, 400));
    assert!(rewrite.warnings[0].contains("moved to the end"));
    let bytes = content(&after, "HUMAN.DAT");
    assert!(bytes[4096..archive.len()] == archive[4096..] && bytes.len().is_multiple_of(2048));
    assert_eq!(keys(&after), ["kilik-1", "kilik-2", "xianghua-1"]);
    assert_eq!(failed(after.archives[0].1.examine(&Trace::off()).unwrap()), [""; 0]);
}

#[test]
fn a_pack_found_without_a_table_must_keep_its_size() {
    let catalog = open_one("HUMAN.DAT", &[&[0xFF; 64], &FIGURE.entry[..]].concat());
    assert_eq!(content(&written(&catalog, shrink).0, "HUMAN.DAT").len(), 64 + FIGURE.entry.len());
    assert!(rewritten(&catalog, |model| add_hat(model, 40)).1.problems[0].contains("bytes in the pack at 0x64"));
}
