//! Write-back, on levels made from the demo figure.

use super::*;
use crate::games::crash::raw::{self, Flipbook, LARGEST_ENTRY, Surface};
use crate::media::testing::DiscImage;

fn one_level() -> Catalog {
    catalog([("A.NSF", level(&figure(Title::Two)))])
}

fn changed(before: &Catalog, after: &Catalog) -> Vec<String> {
    changed_entries(&file(before, "A.NSF"), &file(after, "A.NSF"))
}

/// The figure in a chunk that scenery fills to the brim, then a chunk with `spare` bytes free.
fn full_level(spare: usize) -> Vec<u8> {
    let baked = figure(Title::Two);
    let mut entries = baked.entries();
    let used: usize = entries.iter().map(|entry| entry.len() + 4).sum();
    entries.extend([scenery("hillW", LARGEST_ENTRY - used), scenery("daleW", LARGEST_ENTRY - spare)]);
    demo::level(&baked.page, entries)
}

fn first_textured(model: &Model) -> usize {
    model.meshes[0].faces.iter().position(|face| model.materials[face.material].texture.is_some()).unwrap()
}

#[test]
fn no_edit_changes_nothing() {
    let (_, rewrite) = rewrite(&one_level(), FIGURE, |_| {});
    assert!(rewrite.changes.is_empty() && rewrite.problems.is_empty() && rewrite.warnings.is_empty());
}

#[test]
fn a_shifted_clip_moves_its_origins_and_leaves_the_rest() {
    let before = one_level();
    let (_, rewrite, after) = write_back(&before, FIGURE, |model| {
        let unit = super::super::decode::unit(&figure(Title::Two).geometry);
        let Motion::Shapes(keys) = &mut model.clips[1].motion else { panic!("no shapes") };
        let positions =
            model.shapes[keys[2].shape].positions.iter().map(|at| at - Vec3::Z * unit * 4.0 * 300.0).collect();
        keys[2].shape = model.shapes.len();
        model.shapes.push(crate::model::Shape { name: "new".into(), positions });
    });
    assert_eq!((changed(&before, &after), rewrite.warnings), (vec!["DempV".into()], vec![]));
    assert_eq!(failed_checks(&after), [""; 0]);
}

#[test]
fn a_model_that_outgrows_its_grid_gets_a_new_scale_in_either_game() {
    for title in [Title::Two, Title::Three] {
        let (before, id) = (catalog([("A.NSF", level(&figure(title)))]), format!("{}/DemoG", title.id()));
        let taller = |model: &mut Model| move_points(model, |_, at| at * Vec3::new(1.0, 1.5, 1.0));
        let (edited, rewrite, after) = write_back(&before, &id, taller);
        assert_mentions(&rewrite.warnings, "outgrown its grid along Y");
        let across = |model: &Model| frames(model).concat().iter().map(|at| [at.x, at.z]).collect::<Vec<_>>();
        assert_eq!(across(&load(&after, &id)), across(&edited));
    }
}

#[test]
fn new_colours_and_uvs_leave_the_clips_alone() {
    let before = one_level();
    let (edited, _, after) = write_back(&before, FIGURE, |model| {
        let (face, uvs) = (first_textured(model), uvs(model, [[1, 2], [60, 3], [9, 63]]));
        for (corner, uv) in model.meshes[0].faces[face].corners.iter_mut().zip(uvs) {
            (corner.uv, corner.colour) = (uv, Vec3::new(0.25, 1.0, 1.5));
        }
    });
    let result = load(&after, FIGURE);
    assert_eq!((changed(&before, &after), looks(&result)), (vec!["DemoG".into()], looks(&edited)));
    assert_eq!(result.meshes, edited.meshes);
}

#[test]
fn a_hat_goes_into_every_level_and_loose_file_that_holds_the_model() {
    let (baked, mut short) = (figure(Title::Two), figure(Title::Two));
    short.clips.remove(0);
    let loose = [("loose/m", baked.entries()[0].clone()), ("loose/c", baked.entries()[1].clone())];
    let [model, clip] = loose;
    let before = catalog([("A.NSF", level(&baked)), ("B.NSF", level(&short)), model, clip, ("loose/p", baked.page)]);
    let (edited, rewrite, after) = write_back(&before, FIGURE, |model| {
        model.meshes[0].faces.drain(5..9);
        add_hat(model, 8);
    });
    assert_eq!((rewrite.changes.len(), after.entries()[0].sources().len()), (4, 5));
    assert_eq!((looks(&load(&after, FIGURE)), failed_checks(&after)), (looks(&edited), vec![]));
}

#[test]
fn entries_that_outgrow_their_chunk_move_and_the_index_follows() {
    for (spare, chunks) in [(60_000, 3), (100, 4)] {
        let nsf = full_level(spare);
        let before = catalog([("A.NSD", index(&nsf)), ("A.NSF", nsf)]);
        let (_, rewrite, after) = write_back(&before, FIGURE, |model| add_hat(model, 150));
        assert_mentions(&rewrite.warnings, "In A.NSF, 1 of the model's entries moved");
        assert_eq!((file(&after, "A.NSF").len(), failed_checks(&after)), (chunks * CHUNK_BYTES, vec![]));
        assert_eq!(changed(&before, &after), ["DemoG", "DemoV", "DempV"]);
    }
}

#[test]
fn on_a_disc_entries_move_but_the_level_cannot_grow() {
    let disc = |nsf: Vec<u8>| {
        let disc = DiscImage::playstation("SCUS_941.54").file("S0/A.NSD", index(&nsf)).file("S0/A.NSF", nsf);
        catalog([("game.bin", disc.bin())])
    };
    let (.., after) = write_back(&disc(full_level(60_000)), FIGURE, |model| add_hat(model, 150));
    assert_eq!(failed_checks(&after), [""; 0]);
    let (_, full) = rewrite(&disc(full_level(100)), FIGURE, |model| add_hat(model, 150));
    assert_mentions(&full.problems, "bytes of the model find no room");
    let (_, alone) = rewrite(&catalog([("A.NSF", full_level(60_000))]), FIGURE, |model| add_hat(model, 150));
    assert_mentions(&alone.problems, "NSD file is beside it");
}

#[test]
fn every_broken_limit_is_reported_at_once() {
    let (_, rewrite) = rewrite(&one_level(), FIGURE, |model| {
        add_hat(model, 17_000);
        for number in 0..300 {
            add_face(model, [0, 1, 2], Vec3::ONE, Some(uvs(model, [[number % 60, number / 60], [0, 9], [9, 9]])));
        }
    });
    for words in ["differently mapped triangles", "bytes of triangles", "bytes in clip DemoV"] {
        assert_mentions(&rewrite.problems, words);
    }
}

#[test]
fn more_colours_than_the_table_holds_are_merged() {
    let (edited, rewrite, after) = write_back(&one_level(), FIGURE, |model| {
        for (number, face) in model.meshes[0].faces.iter_mut().enumerate() {
            face.corners[0].colour = Vec3::new((number % 20) as f32 / 20.0, (number / 20 % 20) as f32 / 20.0, 0.5);
        }
    });
    assert_mentions(&rewrite.warnings, "similar ones were merged");
    let (wanted, found) = (looks(&edited).concat(), looks(&load(&after, FIGURE)).concat());
    assert!(wanted.iter().zip(found).all(|(wanted, found)| wanted.1.abs_diff_eq(found.1, 0.15)));
}

#[test]
fn a_new_record_makes_room_among_those_of_flipbooks() {
    let mut baked = figure(Title::Two);
    let geometry = &mut baked.geometry;
    let steps = [geometry.records[1], geometry.records[2]];
    geometry.records.resize(300, steps[0]);
    geometry.records.extend(steps);
    geometry.flipbooks.push(Flipbook { word: 301 | 1 << 12 });
    geometry.strips.words[1..4].iter_mut().for_each(|word| *word = *word & !0xFF | 0x100);
    assert_eq!(geometry.strips.triangles(usize::MAX, 128).unwrap()[0].look.surface, Surface::Flipbook(0));
    let (edited, _, after) = write_back(&catalog([("A.NSF", level(&baked))]), FIGURE, |model| {
        add_face(model, [0, 1, 2], Vec3::ONE, Some(uvs(model, [[5, 5]; 3])));
    });
    let result = load(&after, FIGURE);
    assert_eq!((looks(&result), &result.flipbooks), (looks(&edited), &edited.flipbooks));
    assert_eq!(result.flipbooks[0].steps.len(), 2);
}

const MAGENTA: [u8; 4] = [255, 0, 255, 255];

#[test]
fn paint_changes_the_page_alone() {
    let before = one_level();
    let (edited, rewrite, after) =
        write_back(&before, FIGURE, |model| model.textures[0].image.pixels[70..90].fill(MAGENTA));
    assert_eq!((changed(&before, &after), rewrite.warnings), (vec!["DemoT".into()], vec![]));
    assert_eq!((load(&after, FIGURE).textures, failed_checks(&after)), (edited.textures, vec![]));
}

/// The figure, and a twin whose records all become `record`.
fn with_twin(record: impl Fn(raw::TextureRecord) -> raw::TextureRecord) -> Catalog {
    let (baked, mut twin) = (figure(Title::Two), figure(Title::Two));
    let whole = record(twin.geometry.records[0]);
    twin.geometry.records.fill(whole);
    twin.geometry.envelope.name = Eid::named("twinG");
    twin.clips.truncate(1);
    twin.clips[0].envelope.name = Eid::named("twinV");
    twin.clips[0].frames.iter_mut().for_each(|frame| frame.model = Eid::named("twinG"));
    catalog([("A.NSF", demo::level(&baked.page, [baked.entries(), twin.entries()[..2].to_vec()].concat()))])
}

#[test]
fn paint_spares_what_other_models_show_differently() {
    let flood = |model: &mut Model| model.textures[0].image.pixels.fill(MAGENTA);
    let same_palette = with_twin(|whole| raw::TextureRecord { a: [70, 1], b: [80, 1], c: [80, 9], ..whole });
    let same_texels = with_twin(|whole| raw::TextureRecord { palette: 100 << 6, c: [63, 9], ..whole });
    for before in [same_palette, same_texels] {
        let (.., after) = write_back(&before, FIGURE, flood);
        assert_eq!(load(&after, "crash2/twinG").textures, load(&before, "crash2/twinG").textures);
        assert_ne!(load(&after, FIGURE).textures, load(&before, FIGURE).textures);
    }
    let (_, rewrite) = rewrite(&with_twin(|whole| whole), FIGURE, flood);
    assert_mentions(&rewrite.warnings, "twinG");
}

#[test]
fn an_edit_that_would_break_a_shared_clip_is_refused() {
    let mut baked = figure(Title::Three);
    let mut twin = baked.geometry.clone();
    twin.envelope.name = Eid::named("twinG");
    baked.descriptors.push(raw::Descriptor { model: Some(twin.envelope.name), ..baked.descriptors[1] });
    let before = catalog([("A.NSF", demo::level(&baked.page, [baked.entries(), vec![twin.write()]].concat()))]);
    assert_eq!(load(&before, "crash3/twinG").clips.len(), 1);
    let (_, rewrite) = rewrite(&before, "crash3/DemoG", |model| add_hat(model, 3));
    assert_mentions(&rewrite.problems, "Model twinG also plays clip DempV");
}
