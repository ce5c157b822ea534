//! Levels, loose files and discs: what is found, what is merged, and what is said about the rest.

use super::*;
use crate::ErrorKind;
use crate::games::crash::raw;
use crate::media::testing::DiscImage;

fn reasons(catalog: &Catalog) -> Vec<String> {
    catalog.skipped().map(|(source, reason)| format!("{source}: {reason}")).collect()
}

fn failures(catalog: &Catalog) -> Vec<String> {
    catalog.failed().map(|(_, error)| error.to_string()).collect()
}

fn clip_names(model: &Model) -> Vec<&str> {
    model.clips.iter().map(|clip| clip.name()).collect()
}

fn level_with(change: impl FnOnce(&mut Baked)) -> Vec<u8> {
    let mut baked = figure(Title::Two);
    change(&mut baked);
    level(&baked)
}

#[test]
fn the_demo_is_the_figure_in_every_pose_for_both_games() {
    let source = crate::demo::figure();
    for title in [Title::Two, Title::Three] {
        let catalog = catalog([("renamed.bin", level(&figure(title)))]);
        let model = load(&catalog, &format!("{}/DemoG", title.id()));
        assert_eq!((model.warnings(), failed_checks(&catalog)), (&[][..], vec![]));
        assert_eq!((model.triangle_count(), model.clips.len()), (source.triangle_count(), source.clips.len()));
        let seconds = model.clips[1].frame_time(3).unwrap();
        let [ours, theirs] = [&model, &source].map(|model| model.pose(1, seconds).unwrap().triangles().concat());
        let is_near = |&corner: &[f32; 3]| ours.iter().any(|&own| Vec3::from(own).distance(corner.into()) < 0.01);
        assert!(theirs.iter().all(is_near));
    }
}

#[test]
fn levels_yield_one_model_with_the_union_of_its_clips() {
    let catalog = catalog([
        ("S0000003.NSF", level_with(|baked| _ = baked.clips.remove(0))),
        ("S000000D.NSF", level_with(|baked| _ = baked.clips.remove(1))),
        ("S0000002.NSF", level_with(|baked| baked.clips[1].frames[0].origin[1] += 4)),
        ("S000000E.NSF", level_with(|_| {})),
    ]);
    assert_eq!((ids(&catalog), catalog.entries()[0].sources().len()), (vec![FIGURE], 4));
    let model = load(&catalog, FIGURE);
    assert_eq!(clip_names(&model), ["DemoV", "DempV", "DempV@02"]);
    assert_eq!(model.extras["levels"][2], serde_json::json!({"id": "0D", "name": "Hangin' Out"}));
}

#[test]
fn copies_stay_apart_only_if_the_model_or_its_own_texels_differ() {
    let flip = |at: usize| {
        level_with(|baked| {
            baked.page[at] ^= 0x11;
            raw::seal(&mut baked.page);
        })
    };
    let catalog = catalog([
        ("S0000002.NSF", flip(512 + 3)),
        ("S0000003.NSF", level_with(|_| {})),
        ("S0000006.NSF", flip(CHUNK_BYTES - 1)),
        ("S0000012.NSF", level_with(|baked| baked.geometry.colours[0][0] ^= 1)),
    ]);
    assert_eq!(ids(&catalog), [FIGURE, "crash2/DemoG@02", "crash2/DemoG@12"]);
    assert_eq!(catalog.entries()[0].sources(), ["S0000003.NSF", "S0000006.NSF"]);
    assert_eq!(catalog.entries()[2].name(), "Demo (Rock It)");
}

#[test]
fn strays_are_reported_and_the_rest_of_the_level_is_read() {
    let baked = figure(Title::Two);
    let mut entries = baked.entries();
    let (mut model, mut clip) = (entries[0].clone(), baked.clips[0].clone());
    model.put_at(4, Eid::named("loneG"));
    clip.envelope.name = Eid::named("lostV");
    clip.frames.iter_mut().for_each(|frame| frame.model = Eid::named("goneG"));
    entries.extend([model, clip.write(&baked.geometry)]);
    let catalog = catalog([("A.NSF", demo::level(&[], entries))]);
    assert_eq!((ids(&catalog), failures(&catalog)), (vec![FIGURE], vec![]));
    for messages in [&reasons(&catalog)[..], catalog.warnings()] {
        assert_mentions(messages, "a model with no clip");
        assert_mentions(messages, "a clip whose model, goneG, is missing");
    }
    let model = load(&catalog, FIGURE);
    assert_mentions(&model.warnings, "texture page DemoT is missing");
    assert_eq!(model.triangle_count(), crate::demo::figure().triangle_count());
}

#[test]
fn a_bad_checksum_or_clip_is_a_warning() {
    let mut nsf = level_with(|baked| _ = baked.clips[1].frames[2].positions.pop());
    nsf[CHUNK_BYTES - 1] ^= 1;
    let catalog = catalog([("A.NSF", nsf)]);
    assert_mentions(catalog.warnings(), "A.NSF: chunk 0 has a wrong checksum");
    let model = load(&catalog, FIGURE);
    assert_eq!(clip_names(&model), ["DemoV"]);
    assert_mentions(&model.warnings, "clip DempV is left out");
    assert_mentions(&model.warnings, "frame 2");
    for check in ["checksums", "clips fit the model"] {
        assert_mentions(&failed_checks(&catalog), check);
    }
}

#[test]
fn a_damaged_model_or_a_truncated_level_fails() {
    let endless = catalog([("A.NSF", level_with(|baked| _ = baked.geometry.strips.words.pop()))]);
    assert_mentions(&[endless.entries()[0].load().unwrap_err().to_string()], "A.NSF: DemoG: the triangle commands");

    let mut entries = figure(Title::Two).entries();
    entries.push(scenery("hillW", 65_000));
    let mut nsf = demo::level(&figure(Title::Two).page, entries);
    nsf.truncate(nsf.len() - 9);
    let cut = catalog([("A.NSF", nsf)]);
    assert_mentions(&failures(&cut), "A.NSF: chunk ");
    assert_eq!(load(&cut, FIGURE).clips.len(), 2);

    let loose = catalog([("model", figure(Title::Two).geometry.write()[..300].to_vec())]);
    assert_eq!(loose.entries()[0].load().unwrap_err().kind(), ErrorKind::Malformed);
}

#[test]
fn crash_1_is_refused_by_name() {
    let unpacked = demo::level(&[], vec![entry("WillG", 2, &[vec![0; 20], vec![0; 64]])]);
    let packed = [&[0x35, 0x12, 0, 0, 0, 0x80, 0, 0, 4, 0, 0, 0][..], &[0; 2 * CHUNK_BYTES]].concat();
    let disc = DiscImage::playstation("SCUS_949.00").file("S0/S0000003.NSF", packed.clone()).bin();
    for file in [("A.NSF", unpacked), ("packed", packed), ("game.bin", disc)] {
        assert_mentions(&failures(&catalog([file])), "the first Crash Bandicoot");
    }
}

#[test]
fn a_loose_clip_finds_its_model_and_page_beside_it() {
    let (baked, folder) = (figure(Title::Two), tempfile::tempdir().unwrap());
    let mut other = baked.geometry.clone();
    other.envelope.name = Eid::named("elseG");
    let [model, _, walk, _] = <[_; 4]>::try_from(baked.entries()).unwrap();
    for (name, bytes) in [("a", model), ("walk", walk), ("c", baked.page), ("d", other.write())] {
        std::fs::write(folder.path().join(name), bytes).unwrap();
    }
    let catalog = Catalog::open([folder.path().join("walk")]);
    assert_eq!((ids(&catalog), reasons(&catalog)), (vec![FIGURE], vec![]));
    let model = load(&catalog, FIGURE);
    assert_eq!(model.warnings, ["no script gives the speed of clip DempV, so it plays at half rate, as most do"]);
    assert_eq!((model.textures.len(), model.clips[0].ticks[1]), (1, 2.0));
    assert_mentions(&reasons(&Catalog::open([folder.path().join("c")])), "c: a Crash texture page");
}

#[test]
fn clips_with_no_script_share_one_warning() {
    let baked = figure(Title::Two);
    let [model, idle, walk, _] = <[_; 4]>::try_from(baked.entries()).unwrap();
    let warnings = load(&catalog([("a", model), ("b", idle), ("c", walk), ("d", baked.page)]), FIGURE).warnings;
    assert_eq!(warnings, ["no script gives the speed of clips DemoV, DempV, so they play at half rate, as most do"]);
}

#[test]
fn a_disc_of_the_first_game_is_refused_once() {
    let catalog = catalog([("a.bin", DiscImage::playstation("SCUS_949.00").file("README", *b"hello").bin())]);
    assert_mentions(&failures(&catalog), "(SCUS-94900): this is from the first Crash Bandicoot");
    assert_eq!(catalog.skipped().count(), 0);
}

#[test]
fn a_crash_3_clip_that_no_script_names_is_a_guess_or_an_orphan() {
    let mut baked = figure(Title::Three);
    baked.descriptors.clear();
    baked.clips[0].frames.iter_mut().for_each(|frame| frame.markers.push([0; 3]));
    let catalog = catalog([("A.NSF", level(&baked))]);
    assert_mentions(&load(&catalog, "crash3/DemoG").warnings, "no script links clip DempV to a model");
    assert_mentions(catalog.warnings(), "DemoV is left out: it is a clip that no script names");
}

#[test]
fn a_clip_that_no_script_plays_fails_no_check_unless_most_are_so() {
    for title in [Title::Two, Title::Three] {
        let mut baked = figure(title);
        baked.descriptors.pop();
        assert_eq!(failed_checks(&catalog([("A.NSF", level(&baked))])), [""; 0]);
        baked.descriptors.clear();
        assert_eq!(failed_checks(&catalog([("A.NSF", level(&baked))])), ["scripts: they time 0 of 2 clips"]);
        let mut unscripted = baked.entries();
        unscripted.pop();
        assert_eq!(failed_checks(&catalog([("A.NSF", demo::level(&baked.page, unscripted))])), [""; 0]);
    }
}

#[test]
fn crash_3_models_share_a_clip_and_the_known_ones_are_named() {
    let mut baked = figure(Title::Three);
    let mut twin = baked.geometry.clone();
    twin.envelope.name = Eid::named("Cr10G");
    baked.descriptors.push(raw::Descriptor { model: Some(twin.envelope.name), ..baked.descriptors[1] });
    let catalog = catalog([("A.NSF", demo::level(&baked.page, [baked.entries(), vec![twin.write()]].concat()))]);
    assert_eq!(clip_names(&load(&catalog, "crash3/DemoG")), ["DemoV", "DempV"]);
    assert_eq!(clip_names(&load(&catalog, "crash3/Cr10G")), ["DempV"]);
    assert_eq!((catalog.entry("crash3/Cr10G").unwrap().name(), failed_checks(&catalog)), ("Crash", vec![]));
}

/// A model of 1,000 positions, with a short clip and one that counts `frames` frames but holds only the first.
fn level_with_speech(frames: usize) -> Vec<u8> {
    let mut baked = figure(Title::Two);
    (baked.geometry.codes, baked.geometry.header.positions) = (None, 1000);
    baked.clips.truncate(1);
    baked.clips[0].frames.truncate(1);
    baked.clips[0].frames[0].positions.resize(1000, [0; 3]);
    let mut entries = baked.entries();
    let mut items = vec![Vec::new(); frames];
    items[0] = EntryHeader::peek_item(&entries[1], 0).unwrap().to_vec();
    entries.push(entry("talkV", EntryHeader::CLIP, &items));
    demo::level(&baked.page, entries)
}

#[test]
fn levels_with_too_many_frames_for_one_model_yield_several() {
    let levels = [("S0000002.NSF", 5000), ("S000002D.NSF", 5001), ("S000002E.NSF", 5000), ("S000002F.NSF", 10)];
    let catalog = catalog(levels.map(|(name, frames)| (name, level_with_speech(frames))));
    assert_eq!(ids(&catalog), [FIGURE, "crash2/DemoG@2D"]);
    assert_eq!(catalog.entries()[0].sources(), ["S0000002.NSF", "S000002E.NSF", "S000002F.NSF"]);
}

#[test]
fn a_bomb_of_frames_costs_only_the_clips_beyond_the_limit() {
    let model = load(&catalog([("A.NSF", level_with_speech(8000))]), FIGURE);
    assert_eq!(clip_names(&model), ["DemoV"]);
    assert_mentions(&model.warnings, "8001000 animated positions");
}

/// A level whose last chunk holds only scenery, and its index.
fn level_with_scenery() -> (Vec<u8>, Vec<u8>) {
    let baked = figure(Title::Two);
    let nsf = demo::level(&baked.page, [baked.entries(), vec![scenery("hillW", 65_000)]].concat());
    let nsd = index(&nsf);
    (nsf, nsd)
}

#[test]
fn a_disc_gives_the_levels_of_every_folder_at_its_own_rate() {
    let (nsf, nsd) = level_with_scenery();
    for (boot, fps) in [("SCUS_941.54", 30.0), ("SCES_009.67", 25.0)] {
        let disc = DiscImage::playstation(boot).file("S0/S0000003.NSF", &nsf[..]).file("S0/S0000003.NSD", &nsd[..]);
        let catalog = catalog([("game.bin", disc.file("S2/S000001F.NSF", &nsf[..]).bin())]);
        assert_eq!(catalog.entry(FIGURE).unwrap().sources(), ["S0/S0000003.NSF", "S2/S000001F.NSF"]);
        assert_eq!((load(&catalog, FIGURE).clips[0].fps, failed_checks(&catalog)), (fps, vec![]));
    }
    let empty = catalog([("game.bin", DiscImage::playstation("SCUS_942.44").file("README", *b"hello").bin())]);
    assert_mentions(&failures(&empty), "is a level");
}

#[test]
fn on_a_disc_scenery_is_not_read_unless_the_index_is_wrong() {
    let (mut nsf, nsd) = level_with_scenery();
    let last = nsf.len() - CHUNK_BYTES;
    nsf[last] = 0;
    let mut stale = nsd.clone();
    stale.put_at(0x520 + 8 + 4, Eid::named("elseG"));
    for (nsd, chunks_failed) in [(nsd, 0), (stale, 1)] {
        let disc = DiscImage::playstation("SCUS_941.54").file("S0/S0000003.NSF", &nsf[..]).file("S0/S0000003.NSD", nsd);
        let catalog = catalog([("game.bin", disc.bin())]);
        assert_eq!((failures(&catalog).len(), load(&catalog, FIGURE).textures.len()), (chunks_failed, 1));
    }
}
