//! Every container gives the same files, and the disc says what it is.

use proptest::prelude::*;

use super::*;
use crate::media::disc::identity::{Identity, Region};
use crate::media::disc::sector;
use crate::media::testing::containers::{cdi, chd, ecm, pbp, restrided};
use crate::media::testing::zip;
use crate::testing::seeded;

/// A PlayStation disc in each container that is one file.
pub(super) fn images() -> Vec<(&'static str, Vec<u8>)> {
    let (bin, iso) = (playstation().sealed_bin(), playstation().iso());
    vec![
        ("2048", iso.clone()),
        ("2336", restrided(&bin, 16, 2336)),
        ("2368", restrided(&bin, 0, 2368)),
        ("2448", restrided(&bin, 0, 2448)),
        ("raw after a pregap", [&vec![0; 150 * RAW], &bin[..]].concat()),
        ("cooked after a pregap", [vec![0; 150 * 2048], iso].concat()),
        ("no system area", [&vec![0; 16 * RAW], &bin[16 * RAW..]].concat()),
        ("ecm", ecm(&bin)),
        ("pbp", pbp(&[&bin])),
        ("chd", chd(&[("TYPE:MODE2_RAW", &bin)])),
        ("zip", zip([("in/a.ecm", ecm(&bin))])),
        ("2352", bin),
    ]
}

#[test]
fn each_is_recognised_by_content_and_gives_the_same_files() {
    for (kind, image) in images() {
        let inputs = opened(&[("misnamed.dat", &image)]);
        assert_eq!(inputs.volumes.len(), 1, "{kind}: {:?}", inputs.failed);
        let volume = the_disc(&inputs);
        let paths: Vec<_> = volume.files.iter().map(|file| file.path()).collect();
        assert_eq!(paths, [MODEL, "EMPTY", "SYSTEM.CNF", "TAIL.DAT"], "{kind}");
        assert_eq!((volume.game(), volume.file(MODEL).unwrap().sector()), (Some("crash2"), Some(21)), "{kind}");
        assert_eq!(inputs.warnings, [""; 0], "{kind}");
    }
}

#[test]
fn a_gd_rom_track_alone_is_put_at_its_own_sectors() {
    let bin = dreamcast().sealed_bin();
    for image in [dreamcast().iso(), ecm(&bin), chd(&[("TYPE:MODE1_RAW", &bin)]), bin] {
        let inputs = opened(&[("track03.bin", &image)]);
        assert_eq!(tracks(the_disc(&inputs)), [(1, 45000, 0, 43)]);
    }
}

#[test]
fn ecm_restores_every_byte() {
    let mut form_2 = playstation().bin();
    (form_2[3 * RAW + 18], form_2[3 * RAW + 22]) = (0x28, 0x28);
    form_2.chunks_mut(RAW).for_each(sector::seal);
    for bin in [form_2, dreamcast().sealed_bin()] {
        let inputs = opened(&[("a.bin.ecm", &ecm(&bin))]);
        assert!(the_disc(&inputs).disc().unwrap().tracks()[0].file.read().unwrap() == bin);
    }
}

#[test]
fn a_cdi_is_read_from_its_last_session() {
    let disc = filled(DiscImage::dreamcast_at("T1401D  50", 11702));
    let sectors: Vec<_> = disc.iso().chunks(2048).map(|user| [&[0; 8], user, &[0; 280]].concat()).collect();
    for version in 0x8000_0004..=0x8000_0006 {
        let inputs = opened(&[("game", &cdi(version, &sectors.concat()))]);
        assert_eq!(tracks(the_disc(&inputs)), [(1, 0, 150, 2), (2, 11702, 150, 43)]);
        assert!(inputs.volumes[0].is_pal());
    }
}

#[test]
fn chd_tracks_keep_storage_and_disc_positions_apart() {
    let (bin, audio) = (playstation().bin(), noise(5 * RAW, 3));
    let stored = "TYPE:AUDIO PREGAP:2 PGTYPE:VAUDIO";
    let image = chd(&[("TYPE:MODE2_RAW", &bin), (stored, &audio), ("TYPE:AUDIO PREGAP:150 PGTYPE:MODE1", &audio)]);
    let inputs = opened(&[("a.chd", &image)]);
    assert_eq!(tracks(the_disc(&inputs)), [(1, 0, 0, 44), (2, 46, 2, 3), (3, 199, 0, 5)]);
    let swapped: Vec<u8> = audio.chunks(2).flat_map(|pair| [pair[1], pair[0]]).collect();
    assert!(inputs.volumes[0].disc().unwrap().tracks()[2].file.read().unwrap() == swapped);
}

#[test]
fn a_pbp_gives_each_of_its_discs() {
    let discs = ["SLUS_008.92", "SLUS_009.08"].map(|boot| DiscImage::playstation(boot).bin());
    let inputs = opened(&[("EBOOT.PBP", &pbp(&[&discs[0], &discs[1]]))]);
    let numbers: Vec<_> = inputs.volumes.iter().map(|v| (&*v.name, v.disc().unwrap().identity.number)).collect();
    assert_eq!(numbers, [("EBOOT (Disc 1)", Some(1)), ("EBOOT (Disc 2)", Some(2))]);
}

#[test]
fn structure_counts_for_more_than_the_serial() {
    let identify =
        |disc: DiscImage| -> Identity { opened(&[("a", &disc.bin())]).volumes[0].disc().unwrap().identity.clone() };
    let playstation = DiscImage::playstation;
    for (disc, text, region) in [
        (playstation("SCES_108.69"), "Final Fantasy VII (SCES-10869, disc 2)", Some(Region::Europe)),
        (playstation("MOD.EXE").file("MINT/DISKINFO.CNF", "DISK0003"), "Final Fantasy VII (TEST, disc 3)", None),
        (
            playstation("SLUS_999.99").file("FF8DISC4.IMG", "x"),
            "Final Fantasy VIII (SLUS-99999, disc 4)",
            Some(Region::America),
        ),
        (
            playstation("SLPS_023.64").label("CHRONOCROSS").hidden(37, [2]),
            "Chrono Cross (SLPS-02364, disc 2)",
            Some(Region::Japan),
        ),
        (playstation("SCPS_100.73"), "Crash Bandicoot 3 (SCPS-10073)", Some(Region::Japan)),
        (playstation("SLUS_005.94"), "a PlayStation disc (SLUS-00594)", Some(Region::America)),
        (DiscImage::dreamcast("T1401M"), "SoulCalibur (T1401M)", Some(Region::Japan)),
        (DiscImage::dreamcast("MK-51000"), "a Dreamcast disc (MK51000)", None),
    ] {
        let identity = identify(disc);
        assert_eq!((identity.to_string().as_str(), identity.region), (text, region));
    }
}

#[test]
fn hidden_data_is_a_file_like_any_other() {
    let inputs = opened(&[("a.bin", &playstation().hidden(24, noise(3000, 4)).bin())]);
    let disc = the_disc(&inputs).disc().unwrap();
    let table = disc.file_at("table", 24, 3000);
    assert_eq!((table.read().unwrap(), table.room()), (noise(3000, 4), Some(4096)));
    assert!(disc.holds(24, 3000) && !disc.holds(24, 1 << 20) && !disc.holds(u32::MAX, u64::MAX));
    assert!(disc.file_at("far", u32::MAX, u64::MAX).read_range(u64::MAX - 1, 1).is_err());
}

#[test]
fn directories_span_sectors() {
    let disc = (0..150).fold(playstation(), |disc, number| disc.file(&format!("MANY/ENEMY{number:03}.LZS"), [number]));
    let inputs = opened(&[("a.iso", &disc.iso())]);
    let last = the_disc(&inputs).file("many/enemy149.lzs").unwrap();
    assert_eq!((last.head(), inputs.volumes[0].beside(last).count()), (&[149][..], 150));
}

#[test]
fn contents_list_tracks_and_files() {
    let inputs = opened(&[("folder/a.bin", &playstation().bin())]);
    let contents = the_disc(&inputs).contents();
    let json = serde_json::to_value(&contents).unwrap();
    assert_eq!(json["tracks"], serde_json::json!([{"number": 1, "type": "MODE2/2352", "sector": 0, "sectors": 44}]));
    assert_eq!(json["files"][0], serde_json::json!({"path": MODEL, "sector": 21, "bytes": 40000}));
    assert_eq!(json["identity"]["region"], "America");
    assert_eq!(contents.lines()[0], "a.bin: an image of Crash Bandicoot 2 (SCUS-94154)");
}

#[test]
fn other_files_stay_what_they_are() {
    let mut video = playstation().bin()[21 * RAW..].to_vec();
    video[18] = 0x48;
    let files: [(&str, &[u8]); 7] = [
        ("MOVIE.STR", &video),
        ("zeros.iso", &[0; 50_000]),
        ("field.fl", b"c:\\ff8\\data\\a.bin\r\n"),
        ("music.m3u", b"song.mp3\n"),
        ("notes.txt", b"game.cue\n"),
        ("empty.cue", b""),
        ("soundtrack.cue", b"FILE \"all.flac\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n"),
    ];
    let inputs = opened(&files);
    assert_eq!((inputs.failed.len(), inputs.volumes.len(), inputs.volumes[0].files.len()), (0, 1, 7));
}

#[test]
fn any_range_reads_the_same_from_any_container() {
    let inputs: Vec<Inputs> = images().iter().map(|(_, image)| opened(&[("a", image)])).collect();
    let model = model();
    proptest!(seeded(24), |(start in 0..model.len(), len in 0..5000usize)| {
        let len = len.min(model.len() - start);
        for inputs in &inputs {
            let read = inputs.volumes[0].file(MODEL).unwrap().read_range(start as u64, len).unwrap();
            prop_assert_eq!(&read[..], &model[start..][..len]);
        }
    });
}
