//! A copy differs from its input only where it was changed.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::sheets::{GDI, REDUMP};
use super::*;
use crate::bytes::peek;
use crate::media::disc::sector;
use crate::media::testing::containers::{chd, restrided};
use crate::media::testing::{patched, zip};
use crate::media::{Change, File, Patched, folder};
use crate::testing::seeded;

fn find<'a>(inputs: &'a Inputs, path: &str) -> &'a File {
    inputs.volumes.iter().find_map(|volume| volume.file(path)).unwrap()
}

fn edited() -> Vec<u8> {
    let mut bytes = model();
    bytes[5000..5600].fill(7);
    [bytes, vec![9; 500]].concat()
}

fn files_in(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    folder::walk(folder, &mut Vec::new())
        .unwrap()
        .iter()
        .map(|file| (file.path().to_owned(), file.read().unwrap()))
        .collect()
}

/// What is in a new folder after `edited` replaces the model in `input`, and is written to `out` in that folder.
fn written(files: &[(&str, &[u8])], input: &str, out: &str) -> BTreeMap<String, Vec<u8>> {
    let (source, target) = (on_drive(files), on_drive(&[]));
    let (before, inputs) = (files_in(source.path()), open_path(source.path().join(input)));
    let models = inputs.volumes.iter().filter_map(|volume| volume.file(MODEL));
    let changes: Vec<_> = models.map(|file| Change::whole(file, edited())).collect();
    let copy = Patched::new(&inputs.volumes, &changes, &target.path().join(out)).unwrap();
    copy.write(false).unwrap();
    for after in [copy.reopen(), open_path(target.path())] {
        assert!(after.failed.is_empty() && after.warnings.is_empty(), "{:?} {:?}", after.failed, after.warnings);
        let models: Vec<_> = after.volumes.iter().filter_map(|volume| volume.file(MODEL)).collect();
        assert!(models.len() == changes.len() && models.iter().all(|file| file.read().unwrap() == edited()));
    }
    assert!(files_in(source.path()) == before && copy.paths().iter().all(|path| path.is_file()));
    files_in(target.path())
}

fn names(files: &BTreeMap<String, Vec<u8>>) -> String {
    files.keys().map(String::as_str).collect::<Vec<_>>().join(", ")
}

fn apply_ppf(patch: &[u8], mut image: Vec<u8>) -> Vec<u8> {
    assert_eq!((&patch[..6], &patch[56..60]), (&b"PPF30\x02"[..], &[0, 1, 0, 0][..]));
    assert_eq!(patch[60..1084], image[0x9320..][..1024]);
    let mut rest = &patch[1084..];
    while let Some((offset, len)) = peek::<u64>(rest, 0).zip(rest.get(8).map(|&len| usize::from(len))) {
        image[offset as usize..][..len].copy_from_slice(&rest[9..][..len]);
        rest = &rest[9 + len..];
    }
    image
}

#[test]
fn a_patched_disc_is_the_one_that_would_have_been_pressed() {
    let bin = playstation().sealed_bin();
    let out = written(&[("a.cue", CUE.as_bytes()), ("game.bin", &bin), ("a.sbi", b"SBI")], "a.cue", "new/");
    assert_eq!(names(&out), "new/a.cue, new/a.ppf, new/a.sbi, new/game.bin");
    assert_eq!(out["new/a.cue"], CUE.replace('\n', "\r\n").as_bytes());
    assert!(out["new/game.bin"] == playstation().file(MODEL, edited()).sealed_bin());
    assert!(apply_ppf(&out["new/a.ppf"], bin) == out["new/game.bin"]);
}

#[test]
fn only_sectors_that_change_are_resealed() {
    let bin = playstation().bin();
    let out = written(&[("a.bin", &bin)], "a.bin", "b.cue");
    let pairs = bin.chunks(RAW).zip(out["b.bin"].chunks(RAW));
    let differing: Vec<_> = pairs.enumerate().filter(|(_, (old, new))| old != new).map(|(at, _)| at).collect();
    assert_eq!(differing, [20, 23, 40]);
}

#[test]
fn every_container_is_written_as_plain_sectors() {
    let new = playstation().file(MODEL, edited());
    let (bin, iso) = (new.sealed_bin(), new.iso());
    for (kind, image) in containers::images() {
        let out = written(&[("a.dat", &image)], "a.dat", "b.bin");
        let expected = match kind {
            "2048" => iso.clone(),
            "2336" => restrided(&bin, 16, 2336),
            "2368" | "2448" => restrided(&bin, 0, kind.parse().unwrap()),
            "raw after a pregap" => [&image[..150 * RAW], &bin].concat(),
            "cooked after a pregap" => [&image[..150 * 2048], &iso].concat(),
            "no system area" => [&image[..16 * RAW], &bin[16 * RAW..]].concat(),
            "pbp" => [&bin[..], &[0; 4 * RAW]].concat(),
            _ => bin.clone(),
        };
        assert!(out["b.bin"] == expected && out.contains_key("b.ppf"), "{kind}");
    }
}

#[test]
fn a_gd_rom_keeps_its_tracks_under_either_sheet() {
    let (low, audio, high) = (low_density(), noise(4 * RAW, 8), dreamcast().sealed_bin());
    let files: [(&str, &[u8]); 5] = [
        ("a.gdi", GDI.as_bytes()),
        ("b.cue", REDUMP.as_bytes()),
        ("track01.bin", &low),
        ("track02.raw", &audio),
        ("track03.bin", &high),
    ];
    let out = written(&files, "a.gdi", "");
    assert_eq!(names(&out), "a.gdi, track01.bin, track02.raw, track03.bin");
    assert_eq!((&out["a.gdi"][..], &out["track02.raw"]), (GDI.replace('\n', "\r\n").as_bytes(), &audio));
    assert!(out["track03.bin"] == dreamcast().file(MODEL, edited()).sealed_bin());
    let cue = String::from_utf8(written(&files, "b.cue", "")["b.cue"].clone()).unwrap();
    assert!(cue.lines().map(str::trim).eq(REDUMP.lines()), "{cue}");
    let renamed = written(&files, "b.cue", "c.gdi");
    assert_eq!(names(&renamed), "c (Track 1).bin, c (Track 2).raw, c (Track 3).bin, c.gdi");
}

#[test]
fn a_folder_is_copied_whole_with_its_playlist_following_its_discs() {
    let bin = playstation().bin();
    let (image, other) = (chd(&[("TYPE:MODE2_RAW", &bin)]), DiscImage::playstation("SLUS_005.94").bin());
    let files: [(&str, &[u8]); 6] = [
        ("all.m3u", b"cd/game.chd\ncd/other.bin\n"),
        ("cd/game.chd", &image),
        ("cd/game.cue", CUE.as_bytes()),
        ("cd/game.bin", &bin),
        ("cd/other.bin", &other),
        ("notes", b"kept"),
    ];
    let out = written(&files, "", "");
    let discs = "cd/game (2).bin, cd/game (2).cue, cd/game (2).ppf, cd/game.bin, cd/game.cue, cd/game.ppf";
    assert_eq!(names(&out), format!("all.m3u, {discs}, cd/other.bin, notes"));
    assert_eq!(out["all.m3u"], b"cd/game.cue\r\ncd/other.bin\r\n");
    assert_eq!(written(&files, "all.m3u", "new.m3u")["new.m3u"], b"cd/game.cue\r\ncd/other.cue\r\n");
}

#[test]
fn zips_are_rebuilt_around_a_changed_member() {
    let inner = zip([(MODEL, model()), ("kept", b"kept".to_vec())]);
    let out = written(&[("a.zip", &zip([("data/cdrom.dat", &inner)]))], "a.zip", "b.zip");
    assert_eq!(find(&opened(&[("b.zip", &out["b.zip"])]), "kept").read().unwrap(), b"kept");
    assert_eq!(names(&written(&[("data/cdrom.dat", &inner), ("game.exe", b"MZ")], "", "")), "data/cdrom.dat, game.exe");
}

#[test]
fn a_loose_file_brings_the_companions_that_were_read_or_changed() {
    let source = on_drive(&[("a.obj", b"model"), ("a.ltc", b"texture"), ("at0.prd", b"clips"), ("a.glb", b"edit")]);
    let inputs = open_path(source.path().join("a.obj"));
    let (volume, target) = (&inputs.volumes[0], on_drive(&[]));
    let beside = |name: &str| volume.beside(&volume.files[0]).find(|file| file.name() == name).unwrap();
    beside("at0.prd").read().unwrap();
    let changes = [Change::at(beside("a.ltc"), 8, b"!".into())];
    let write = |out: PathBuf, force| Patched::new(&inputs.volumes, &changes, &out).unwrap().write(force);
    write(target.path().join("b.obj"), false).unwrap();
    let out = files_in(target.path());
    assert_eq!((names(&out).as_str(), &out["b.ltc"][..]), ("at0.prd, b.ltc, b.obj", &b"texture\0!"[..]));
    assert!(write(source.path().into(), true).unwrap_err().to_string().contains("one of the inputs"));
    write(source.path().join("b.obj"), false).unwrap();
    assert_eq!(names(&files_in(source.path())), "a.glb, a.ltc, a.obj, at0.prd, b.ltc, b.obj");
}

#[test]
fn names_from_a_zip_are_made_fit_for_any_drive() {
    let (sheet, bin) = (CUE.replace("game", "2: Why?"), playstation().bin());
    let archive = zip([("aux/con.cue", sheet.as_bytes()), ("aux/2: Why?.bin", &bin)]);
    assert_eq!(names(&written(&[("a.zip", &archive)], "a.zip", "")), "aux_/2_ Why_.bin, aux_/con_.cue, aux_/con_.ppf");
}

#[test]
fn inputs_of_one_name_are_kept_apart() {
    let source = on_drive(&[("1/cd/a", b"one"), ("2/cd/a", b"two"), ("3/b", b"three")]);
    for (paths, expected) in
        [(["1/cd/a", "2/cd/a"], "cd (2)/a, cd/a"), (["1/cd", "2/cd"], "cd (2)/a, cd/a"), (["1/cd/a", "3/b"], "a, b")]
    {
        let (inputs, target) = (open(&paths.map(|path| source.path().join(path))), on_drive(&[]));
        Patched::new(&inputs.volumes, &[], target.path()).unwrap().write(false).unwrap();
        assert_eq!(names(&files_in(target.path())), expected);
    }
}

#[test]
fn no_other_path_to_an_input_replaces_it() {
    let archive = zip([(MODEL, model())]);
    let source = on_drive(&[("a", b"old"), ("list.m3u", b"cd/a.zip"), ("cd/a.zip", &archive), ("links/b", b"")]);
    let mut cases = vec![("a", "absent/../a"), ("a", "absent/../"), ("list.m3u", "cd/a.zip")];
    #[cfg(unix)]
    std::os::unix::fs::symlink(source.path().join("a"), source.path().join("links/a")).unwrap();
    cases.extend(cfg!(unix).then_some(("links", "")));
    let before = files_in(source.path());
    for (input, out) in cases {
        let inputs = open_path(source.path().join(input));
        let changes: Vec<_> =
            inputs.volumes[0].file("a").map(|a| Change::whole(a, b"new".into())).into_iter().collect();
        let error = Patched::new(&inputs.volumes, &changes, &source.path().join(out)).unwrap().write(true).unwrap_err();
        assert!(error.to_string().contains("one of the inputs"), "{out}: {error}");
        assert!(files_in(source.path()) == before && !source.path().join("absent").exists(), "{out}");
    }
}

#[test]
fn no_change_gives_the_same_bytes() {
    for image in [playstation().bin(), zip([(MODEL, model())])] {
        let (source, target) = (on_drive(&[("a.bin", &image)]), on_drive(&[]));
        Patched::new(&open_path(source.path().join("a.bin")).volumes, &[], target.path())
            .unwrap()
            .write(false)
            .unwrap();
        let out = files_in(target.path());
        assert!(out["a.bin"] == image && !out.contains_key("a.ppf"));
    }
}

#[test]
fn what_cannot_be_written_is_refused() {
    let mut bin = playstation().bin();
    bin[22 * RAW + 18] = 0x28;
    sector::seal(&mut bin[22 * RAW..][..RAW]);
    let source = on_drive(&[("a.bin", &bin)]);
    let inputs = open_path(source.path().join("a.bin"));
    let refusal = |change: Change, out: &str| {
        Patched::new(&inputs.volumes, &[change], out.as_ref()).err().map(|error| error.to_string()).unwrap()
    };
    let file = find(&inputs, MODEL);
    assert!(refusal(Change::whole(file, vec![0; 41_000]), "out").contains("MODEL.LZS: 41000 bytes are 40 more than"));
    assert!(refusal(Change::at(file, 3000, vec![1, 2]), "out").contains("sector 22 holds audio or video"));
    assert!(refusal(Change::at(file, 0, vec![1]), "out.chd").contains(".cue or .gdi"));
    assert!(refusal(Change::at(&file.slice("part", 0, 9).unwrap(), 0, vec![1]), "out").contains("no input holds"));
}

#[test]
fn changes_in_any_order_leave_what_they_would_in_memory() {
    let start = noise(5000, 9);
    let image =
        DiscImage::playstation("SCUS_941.54").file("A", start.clone()).file("B", "next").hidden(20, "old").bin();
    let sources = [opened(&[("a", &image)]), opened(&[("A", &start)]), opened(&[("a", &zip([("A", &start)]))])];
    let change = (prop::option::of(0..3000usize), prop::collection::vec(any::<u8>(), 0..3144));
    proptest!(seeded(24), |(steps in prop::collection::vec(change, 1..4))| {
        let mut expected = start.clone();
        for (offset, bytes) in &steps {
            let end = offset.unwrap_or(0) + bytes.len();
            expected.resize(if offset.is_some() { end.max(expected.len()) } else { end }, 0);
            expected[offset.unwrap_or(0)..end].copy_from_slice(bytes);
        }
        for inputs in &sources {
            let change = |(offset, bytes): (Option<usize>, Vec<u8>)| match offset {
                Some(offset) => Change::at(find(inputs, "A"), offset as u64, bytes),
                None => Change::whole(find(inputs, "A"), bytes),
            };
            let mut changes: Vec<_> = steps.iter().cloned().map(change).collect();
            let hidden = |inputs: &Inputs| inputs.volumes[0].disc().map(|disc| disc.file_at("hidden", 20, 3));
            changes.extend(hidden(inputs).map(|file| Change::whole(&file, b"new".into())));
            let after = patched(&inputs.volumes, &changes);
            prop_assert_eq!(&find(&after, "A").read().unwrap(), &expected);
            if let Some(file) = hidden(&after) {
                prop_assert_eq!((file.head(), find(&after, "B").head()), (&b"new"[..], &b"next"[..]));
            }
        }
    });
}
