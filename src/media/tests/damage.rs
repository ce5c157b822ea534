//! Bad input gets a message that names the cause and the way out, and never a panic.

use memchr::memmem;
use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::Catalog;
use crate::bytes::Put;
use crate::media::testing::containers::{cdi, chd, ecm, pbp, restrided};
use crate::media::testing::zip;
use crate::media::{Change, Patched};
use crate::testing::seeded;

#[test]
fn a_truncated_image_gives_what_it_still_has() {
    let bin = playstation().file("Z.STR", noise(80_000, 7)).bin();
    for image in [ecm(&bin), pbp(&[&bin]), bin] {
        let inputs = opened(&[("a", &image[..image.len() - 30_000])]);
        assert_fails(&inputs, &["cut short", "1 of its 5 files", "dump the disc again"]);
        assert!(inputs.volumes[0].file(MODEL).unwrap().read().unwrap() == model());
        let error = inputs.volumes[0].file("Z.STR").unwrap().read().unwrap_err().to_string();
        assert!(error.starts_with("Z.STR: sector ") && error.contains("cut short"), "{error}");
    }
    assert_fails(&opened(&[("a", &playstation().bin()[..15 * RAW])]), &["ISO 9660", "whole image"]);
    assert_fails(&opened(&[("a", &playstation().bin()[..18 * RAW])]), &["root directory", "cut short"]);
}

#[test]
fn a_directory_cycle_costs_only_that_directory() {
    let mut iso = playstation().file("LOOP/A", "a").iso();
    let record = memmem::find(&iso, b"LOOP").unwrap() - 33;
    iso.put_at(record + 2, 18u32);
    let inputs = opened(&[("a.iso", &iso)]);
    assert_fails(&inputs, &["directory /LOOP", "cycle", "dump the disc again"]);
    assert_eq!(inputs.volumes[0].files.len(), 4);
}

#[test]
fn names_on_a_disc_cannot_be_paths() {
    let mut iso = playstation().file("XXXXXXX", "a").file("YY/B", "b").iso();
    for (old, new) in [("XXXXXXX", "../..\\\x1B"), ("YY", "..")] {
        let at = memmem::find(&iso[18 * 2048..], old.as_bytes()).unwrap() + 18 * 2048;
        iso[at..][..new.len()].copy_from_slice(new.as_bytes());
    }
    let inputs = opened(&[("a.iso", &iso)]);
    assert!(["_/B", ".._..__"].iter().all(|path| the_disc(&inputs).file(path).is_some()));
}

#[test]
fn containers_that_cannot_be_read_say_what_to_do() {
    let bin = playstation().bin();
    let changed = |mut image: Vec<u8>, at: usize, bytes: &[u8]| {
        image[at..][..bytes.len()].copy_from_slice(bytes);
        opened(&[("a", &image)])
    };
    let whole = || chd(&[("TYPE:MODE2_RAW", &bin)]);
    assert_fails(&changed(whole(), 0x68, &[1]), &["child CHD", "chdman copy"]);
    assert_fails(&changed(whole(), 124, b"CHCD"), &["very old", "chdman copy"]);
    assert_fails(&changed(whole(), 124, b"GDDD"), &["no CD or GD-ROM", "createcd"]);
    assert_fails(&changed(whole(), 0x22, &[1]), &["a: "]);
    assert_fails(&changed(pbp(&[&bin]), 0x500, b"\0PGD"), &["encrypted", "disc itself"]);
    assert_fails(&changed(pbp(&[&bin, &bin]), 0x300, b"\0PGD"), &["encrypted"]);
    assert_fails(&changed(pbp(&[&bin]), 0x100, b"NPUMDIMG"), &["PSP program"]);
}

#[test]
fn other_archives_fail_if_named_and_are_skipped_if_met() {
    let folder = on_drive(&[("a.rar", b"Rar!\x1A\x07\x01\0"), ("b.7z", b"7z\xBC\xAF\x27\x1C\0\x04")]);
    assert_fails(&open_path(folder.path().join("a.rar")), &["RAR", "Unpack it first"]);
    assert_fails(&open_path(folder.path().join("b.7z")), &["7z", "Unpack it first"]);
    let catalog = Catalog::open([folder.path()]);
    assert_eq!(catalog.skipped().filter(|(_, reason)| reason.contains("Unpack it first")).count(), 2);
}

#[test]
fn a_disc_of_another_game_is_skipped_once_by_its_serial() {
    for (bin, words) in [
        (filled(DiscImage::playstation("SLUS_005.94")).bin(), "(SLUS-00594) that is none of the supported games"),
        (low_density(), "track 3"),
    ] {
        let catalog = Catalog::from_files([("a.bin".to_owned(), bin)]);
        let skipped: Vec<_> = catalog.skipped().collect();
        assert!(matches!(skipped[..], [("a.bin", reason)] if reason.contains(words)), "{skipped:?}");
    }
}

/// Reads every file, and writes a change to the first.
fn exercise(inputs: &Inputs) {
    for volume in &inputs.volumes {
        volume.contents().lines();
        volume.files.iter().for_each(|file| drop(file.read_range(file.len().saturating_sub(9), 9)));
        let changes: Vec<_> = volume.files.iter().take(1).map(|file| Change::at(file, 0, vec![1])).collect();
        Patched::new(&inputs.volumes, &changes, "out".as_ref()).map(|copy| copy.reopen()).ok();
    }
}

#[test]
fn mutated_and_truncated_containers_never_panic() {
    let disc = DiscImage::playstation("SCUS_941.54").file("A/B", "b");
    let bin = disc.bin();
    /// The offsets and lengths of what gives an image its structure; a negative offset counts from the end.
    type Places = &'static [(isize, usize)];
    let images: [(Vec<u8>, Places); 7] = [
        (disc.iso(), &[(0x8000, 190), (18 * 2048, 160)]),
        (bin.clone(), &[(0, 24), (16 * 2352, 214)]),
        (ecm(&bin), &[(4, 24), (-12, 12)]),
        (pbp(&[&bin]), &[(0x24, 4), (0xCFC, 4), (0x4100, 70), (0x10_0100, 40)]),
        (chd(&[("TYPE:MODE2_RAW PREGAP:0 PAD:0", &bin)]), &[(8, 220)]),
        (cdi(0x8000_0006, &restrided(&bin, 16, 2336)), &[(-540, 540)]),
        (zip([("a", "first"), ("b", "second")]), &[(4, 80), (-116, 116)]),
    ];
    let edits = prop::collection::vec((any::<[Index; 2]>(), prop_oneof![Just(0), Just(0xFF), any::<u8>()]), 1..4);
    proptest!(seeded(140), |(which in 0..images.len(), edits in edits, cut in any::<Option<Index>>())| {
        let (mut image, places) = images[which].clone();
        for ([place, at], value) in edits {
            let &(start, len) = place.get(places);
            let at = start.rem_euclid(image.len() as isize) as usize + at.index(len);
            image[at] = value;
        }
        image.truncate(cut.map_or(image.len(), |cut| image.len() - cut.index(image.len() / 2)));
        exercise(&opened(&[("a", &image)]));
    });
}

#[test]
fn sheets_with_any_numbers_never_panic() {
    let bin = DiscImage::dreamcast("T1401N").file("A", "a").bin();
    let time = "(0|1|65535):(0|2|65535):(0|9|65535)";
    let cue = format!(
        "FILE a BINARY\nTRACK 1 MODE1/2352\n((FILE b BINARY|TRACK [0-9] (AUDIO|CDG|MODE2/2336|MODE1/2048)|\
         INDEX [012] {time}|(PRE|POST)GAP {time}|REM (SESSION 2|HIGH-DENSITY))\n){{0,9}}"
    );
    let gdi = "2\n([1-3] (0|45000|4294967295) [04] (2048|2336|2352) [ab] (0|7|4294967295)\n){1,3}";
    let sheets = prop_oneof![prop::string::string_regex(&cue).unwrap(), gdi];
    proptest!(seeded(128), |(sheet in sheets)| exercise(&opened(&[("s", sheet.as_bytes()), ("a", &bin), ("b", &bin)])));
}
