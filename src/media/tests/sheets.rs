//! Sheets as people really have them give the same disc as clean ones.

use super::*;
use crate::media::disc::sector::Mode;
use crate::media::testing::containers::ecm;
use crate::media::testing::{raw_sector, zip};

pub(super) const GDI: &str = "3\n1 0 4 2352 track01.bin 0\n2 451 0 2352 track02.raw 0\n3 45000 4 2352 track03.bin 0\n";
pub(super) const REDUMP: &str = "REM SINGLE-DENSITY AREA\n\
    FILE \"track01.bin\" BINARY\nTRACK 01 MODE1/2352\nINDEX 01 00:00:00\n\
    FILE \"track02.raw\" BINARY\nTRACK 02 AUDIO\nINDEX 00 00:00:00\nINDEX 01 00:00:02\n\
    REM HIGH-DENSITY AREA\nFILE \"track03.bin\" BINARY\nTRACK 03 MODE1/2352\nINDEX 01 00:00:00\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn any_spelling_of_a_cue_finds_its_bin_without_a_warning() {
    let (bin, japanese) = (playstation().bin(), CUE.replace("game", "ゲーム表"));
    let french = CUE.replace("game", "Édition spéciale");
    for (sheet, name) in [
        (CUE.into(), "game.bin"),
        (CUE.into(), "GAME.BIN"),
        (format!("\u{FEFF}{CUE}").into(), "game.bin"),
        (utf16(&format!("\u{FEFF}{japanese}"), u16::to_le_bytes), "ゲーム表.bin"),
        (utf16(CUE, u16::to_be_bytes), "game.bin"),
        (encoding_rs::SHIFT_JIS.encode(&japanese).0.into(), "ゲーム表.bin"),
        (encoding_rs::WINDOWS_1252.encode(&french).0.into(), "Édition spéciale.bin"),
        (encoding_rs::GBK.encode(&CUE.replace("game", "最终幻想")).0.into(), "最终幻想.bin"),
        (format!("{CUE}FILE game.bin BINARY\nTRACK 02 AUDIO\nINDEX 01 00:00:44").into(), "game.bin"),
        (CUE.replace('\n', "\r").into(), "game.bin"),
        (CUE.replace("game.bin", "C:\\Old Games\\game.bin").into(), "game.bin"),
        (CUE.replace("MODE2/2352", "MODE1/2048").into(), "game.bin"),
        (CUE.replace("00:00:00", "00:00:05").into(), "game.bin"),
        (format!("{}{CUE}", "REM a long remark\n".repeat(99)).into(), "game.bin"),
        (Vec::from("file\tmy game.bin binary\r\n\r\ntrack 1 mode2/2352\r\nindex 1 0:0:0\x1A\0"), "my game.bin"),
    ] {
        let inputs = opened(&[("a.cue", &sheet), (name, &bin)]);
        assert_eq!((the_disc(&inputs).name.as_str(), &inputs.warnings[..]), ("a.cue", &[][..]), "{name}");
    }
}

#[test]
fn a_renamed_bin_is_found_and_reported() {
    let bin = playstation().bin();
    for name in ["a.img", "anything.bin"] {
        let inputs = opened(&[("a.cue", CUE.as_bytes()), (name, &bin)]);
        the_disc(&inputs);
        assert_eq!(inputs.warnings, [format!("a.cue: \"game.bin\" is missing, so \"{name}\" is read instead")]);
    }
    the_disc(&opened(&[("a.cue", CUE.as_bytes()), ("game.bin.ecm", &ecm(&bin))]));
}

#[test]
fn a_renamed_data_track_needs_no_number_but_is_not_another_track() {
    let (bin, sheet) =
        (playstation().bin(), format!("{CUE}FILE \"two.bin\" BINARY\nTRACK 02 AUDIO\nINDEX 01 00:00:00"));
    let with = |name: &str| opened(&[("a.cue", sheet.as_bytes()), (name, &bin)]);
    let inputs = with("A.BIN");
    assert_eq!((the_disc(&inputs).name.as_str(), inputs.warnings.len()), ("a.cue", 2));
    for name in ["two.bin", "x (Track 3).bin"] {
        assert_fails(&with(name), &["\"game.bin\", which is missing"]);
    }
}

#[test]
fn a_missing_bin_is_never_guessed_among_several_or_taken_from_another_sheet() {
    let (bin, other) = (playstation().bin(), CUE.replace("game", "other"));
    let words = ["a.cue", "\"game.bin\", which is missing", "same folder"];
    assert_fails(&opened(&[("a.cue", CUE.as_bytes())]), &words);
    assert_fails(&opened(&[("a.cue", CUE.as_bytes()), ("x.bin", &bin), ("y.bin", &bin)]), &words);
    assert_fails(&opened(&[("a.cue", CUE.as_bytes()), ("b.cue", other.as_bytes()), ("other.bin", &bin)]), &words);
}

#[test]
fn a_sheet_cannot_name_a_file_above_its_folder() {
    let folder = on_drive(&[("secret.bin", &playstation().bin()), ("in/a.cue", b""), ("in/a.m3u", b"../secret.bin")]);
    for name in ["../secret.bin".into(), folder.path().join("secret.bin").display().to_string()] {
        fs::write(folder.path().join("in/a.cue"), CUE.replace("game.bin", &name)).unwrap();
        assert_fails(&open_path(folder.path().join("in/a.cue")), &["\"secret.bin\", which is missing"]);
    }
    assert_fails(&open_path(folder.path().join("in/a.m3u")), &["missing"]);
}

#[test]
fn a_bad_line_is_named() {
    let sheet = CUE.replace("00:00:00", "zero");
    assert_fails(&opened(&[("a.cue", sheet.as_bytes())]), &["a.cue: line 3: ", "00:00:00"]);
    assert_fails(&opened(&[("a.gdi", GDI.replace("451", "x").as_bytes())]), &["a.gdi: line 3: "]);
}

#[test]
fn tracks_in_one_file_add_up_with_their_gaps() {
    let sheet = "FILE a.bin BINARY\nTRACK 01 MODE1/2048\nINDEX 01 00:00:00\n\
        TRACK 02 AUDIO\nPREGAP 00:02:00\nINDEX 01 00:00:44\nPOSTGAP 00:00:10\n\
        TRACK 03 AUDIO\nINDEX 00 00:00:47\nINDEX 01 00:00:49\n";
    let inputs = opened(&[("a.cue", sheet.as_bytes()), ("a.bin", &[playstation().iso(), vec![1; 9 * RAW]].concat())]);
    assert_eq!(tracks(the_disc(&inputs)), [(1, 0, 0, 44), (2, 194, 0, 3), (3, 209, 2, 4)]);
    assert_eq!(inputs.volumes[0].disc().unwrap().tracks()[2].offset, 44 * 2048 + 3 * 2352);
}

#[test]
fn a_gd_rom_is_one_disc_by_either_sheet_or_both_and_needs_only_track_3() {
    let (low, audio, high) = (low_density(), vec![0; 4 * RAW], dreamcast().bin());
    let files: [(&str, &[u8]); 3] = [("track01.bin", &low), ("track02.raw", &audio), ("track03.bin", &high)];
    let (gdi, cue) = (("a.gdi", GDI.as_bytes()), ("a.cue", REDUMP.as_bytes()));
    let with = |sheets: &[(&str, &[u8])], files: &[(&str, &[u8])]| opened(&[sheets, files].concat());
    assert_eq!(tracks(the_disc(&with(&[gdi, cue], &files))), [(1, 0, 0, 20), (2, 451, 0, 4), (3, 45000, 0, 43)]);
    assert_eq!(tracks(the_disc(&with(&[cue], &files))), [(1, 0, 0, 20), (2, 22, 2, 2), (3, 45000, 0, 43)]);
    for sheet in [gdi, cue] {
        let inputs = with(&[sheet], &files[2..]);
        assert_eq!((the_disc(&inputs).game(), inputs.warnings.len()), (Some("soulcalibur"), 2));
        assert_fails(&with(&[sheet], &files[..2]), &["track03.bin", "missing"]);
        the_disc(&with(&[sheet, ("Game (Track 3).bin", &high)], &files[..2]));
    }
    assert!(opened(&files[..1]).volumes[0].disc().unwrap().identity.is_low_density);
}

#[test]
fn files_may_lie_in_a_later_track_than_their_directory() {
    let bin = DiscImage::dreamcast("T1401N").file_at(MODEL, 45040, model()).hidden(45018, [0]).bin();
    let sheet = b"3\n3 45000 4 2352 a.bin 0\n4 45050 4 2352 \"b b.bin\" 0\n";
    the_disc(&opened(&[("a.gdi", sheet), ("a.bin", &bin[..50 * RAW]), ("b b.bin", &bin[50 * RAW..])]));
}

#[test]
fn a_sheet_and_its_bin_are_one_disc_however_they_are_given() {
    let bin = playstation().bin();
    let files: [(&str, &[u8]); 3] = [("game.cue", CUE.as_bytes()), ("game.bin", &bin), ("game.sbi", b"SBI\0")];
    let folder = on_drive(&files);
    let [cue, bin] = ["game.cue", "game.bin"].map(|name| folder.path().join(name));
    for inputs in [open_path(folder.path()), open_path(&cue), open_path(&bin), open(&[bin, cue.clone(), cue])] {
        assert_eq!(the_disc(&inputs).name, "game.cue");
    }
    the_disc(&opened(&[("a.zip", &zip(files))]));
}

#[test]
fn clonecd_and_alcohol_files_lead_to_their_images() {
    let bin = playstation().bin();
    the_disc(&opened(&[("a.ccd", b"[CloneCD]\r\nVersion=3\r\n"), ("A.IMG", &bin), ("a.sub", b"")]));
    the_disc(&opened(&[("a.mds", b"MEDIA DESCRIPTOR\x01\x03"), ("a.mdf", &bin)]));
    assert_fails(&opened(&[("a.mds", b"MEDIA DESCRIPTOR\x01\x03")]), &["a.mdf", "missing"]);
}

#[test]
fn a_playlist_opens_its_discs_in_order_and_names_a_missing_one() {
    let [one, two] = ["SCUS_941.63", "SCUS_941.64"].map(|boot| DiscImage::playstation(boot).bin());
    let list = b"#EXTM3U\r\nz\\game.cue\r\nD:\\roms\\two.iso|Disc 2\r\nthree.chd\r\n";
    let folder = on_drive(&[("a.m3u", list), ("z/game.cue", CUE.as_bytes()), ("z/game.bin", &one), ("two.iso", &two)]);
    for inputs in [open_path(folder.path().join("a.m3u")), open_path(folder.path())] {
        let numbers: Vec<_> = inputs.volumes.iter().map(|volume| volume.disc().unwrap().identity.number).collect();
        assert_eq!(numbers, [Some(1), Some(2)]);
        assert_fails(&inputs, &["a.m3u", "three.chd"]);
    }
}

#[test]
fn a_stored_pregap_is_passed_with_or_without_a_sheet() {
    let pregap = (0..150u8).flat_map(|frame| {
        let mut sector = raw_sector(Mode::Two, 0, &[]);
        sector[13..15].copy_from_slice(&[frame / 75, frame % 75 / 10 * 16 + frame % 75 % 10]);
        sector
    });
    for pregap in [pregap.collect(), vec![0; 150 * RAW]] {
        let bin = [pregap, playstation().bin()].concat();
        the_disc(&opened(&[("game.bin", &bin)]));
        for sheet in [CUE.to_owned(), CUE.replace("00:00:00", "00:02:00")] {
            assert_eq!(the_disc(&opened(&[("a.cue", sheet.as_bytes()), ("game.bin", &bin)])).name, "a.cue");
        }
    }
}

#[test]
fn a_gd_rom_cue_without_remarks_needs_only_track_3() {
    let sheet = REDUMP.replace("DENSITY", "");
    the_disc(&opened(&[("a.cue", sheet.as_bytes()), ("track03.bin", &dreamcast().bin())]));
    assert_fails(&opened(&[("a.cue", sheet.as_bytes()), ("track01.bin", &low_density())]), &["track03.bin", "missing"]);
}

#[test]
fn an_entry_for_an_audio_track_is_no_lost_file() {
    let mut bin = dreamcast().file("MUSIC.DA", [1]).bin();
    let record = memchr::memmem::find(&bin, b"MUSIC.DA").unwrap() - 33;
    bin[record + 2..][..4].copy_from_slice(&45100u32.to_le_bytes());
    let sheet = b"2\n3 45000 4 2352 a.bin 0\n4 45100 0 2352 b.raw 0\n";
    let inputs = opened(&[("a.gdi", sheet), ("a.bin", &bin), ("b.raw", &[0; RAW])]);
    assert!(the_disc(&inputs).file("MUSIC.DA").is_none());
}
