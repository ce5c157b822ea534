//! Write-back on real Crash 2 levels.

use super::samples::{entries_of, open};
use super::*;
use crate::games::crash::raw::{self, Code, Geometry, ModelHint};
use crate::media::testing::{DiscImage, patched};
use crate::testing::sample;

const CRASH: &str = "crash2/Cr10G";
const LEVEL: &str = "S000000D.NSF";

/// A disc, where levels cannot grow.
fn disc(levels: &[&str]) -> Catalog {
    let names = levels.iter().flat_map(|level| ["NSF", "NSD"].map(|extension| format!("S00000{level}.{extension}")));
    let add = |disc: DiscImage, name: String| disc.file(&format!("S0/{name}"), sample(&format!("crash/{name}")));
    catalog([("game.bin", names.fold(DiscImage::playstation("SCES_009.67"), add).bin())])
}

/// Marks every face and frame as edited without changing what they show, so that all is encoded anew.
#[test]
#[ignore = "needs the samples"]
fn encoding_a_model_anew_keeps_its_frames_and_is_no_larger() {
    for level in ["S0000009.NSF", LEVEL, "S000003C.NSF"] {
        let before = open(level);
        let mut changes = Vec::new();
        for id in ids(&before) {
            let (edited, rewrite) = rewrite(&before, id, |model| {
                model.materials.push(Material::default());
                model.shapes[0].name.push('x');
            });
            assert_eq!((&rewrite.problems, &rewrite.warnings), (&vec![], &vec![]), "{id}");
            assert!(rewrite.changes.len() <= 1, "{id}: only the model's own chunk may change");
            changes.extend(rewrite.changes.into_iter().map(|change| (id, edited.clone(), change)));
        }
        for (id, edited, change) in changes.into_iter().step_by(6) {
            let after = load(&Catalog::of(patched(&before.volumes, &[change])), id);
            assert!((after.meshes, after.textures) == (edited.meshes, edited.textures), "{id}");
        }
    }
}

#[test]
#[ignore = "needs the samples"]
fn our_codes_are_no_longer_than_the_games() {
    let nsf = sample("crash/S0000003.NSF");
    let geometry = Geometry::read(entries_of(&nsf, EntryHeader::MODEL)["Cr10G"]).unwrap();
    let clips = entries_of(&nsf, EntryHeader::CLIP).into_values();
    let own = clips.filter(|clip| ModelHint::of(clip.data()) == Some(ModelHint::Model(geometry.envelope.name)));
    let frames: Vec<_> = own.flat_map(|clip| raw::Clip::read(clip, Title::Two, &geometry).unwrap().frames).collect();
    let ours = Code::fit(geometry.points(), frames.iter().map(|frame| &frame.positions[..]));
    for (ours, theirs) in ours.iter().zip(geometry.codes().unwrap()) {
        assert!([0, 3, 6].iter().all(|shift| ours.word >> shift & 7 <= theirs.word >> shift & 7));
    }
}

#[test]
#[ignore = "needs the samples"]
fn a_hat_fits_into_every_level_of_a_disc() {
    let before = disc(&["03", "09", "0D"]);
    let (edited, _, after) = write_back(&before, CRASH, |model| add_hat(model, 8));
    let result = load(&after, CRASH);
    assert_eq!((looks(&result), &result.flipbooks), (looks(&edited), &edited.flipbooks));
    assert_eq!((after.entry(CRASH).unwrap().sources().len(), failed_checks(&after)), (3, vec![]));
    let changed = changed_entries(&file(&before, LEVEL), &file(&after, LEVEL));
    assert!(changed.iter().all(|name| name == "Cr10G" || result.clips.iter().any(|clip| clip.name() == name)));
}

#[test]
#[ignore = "needs the samples"]
fn a_bigger_head_comes_back_in_every_frame() {
    write_back(&open(LEVEL), CRASH, |model| {
        let head: Vec<usize> = (0..305).filter(|&point| model.meshes[0].points[point].position.y > 1.25).collect();
        for shape in &mut model.shapes {
            let centre = head.iter().map(|&point| shape.positions[point]).sum::<Vec3>() / head.len() as f32;
            head.iter().for_each(|&point| shape.positions[point] = centre + (shape.positions[point] - centre) * 1.5);
        }
    });
}

#[test]
#[ignore = "needs the samples"]
fn a_repainted_crate_changes_only_its_page() {
    let (before, id) = (open(LEVEL), "crash2/Bn10G");
    let (edited, _, after) = write_back(&before, id, |model| {
        model.textures[0].image.pixels.iter_mut().for_each(|pixel| pixel.swap(1, 2));
    });
    assert_eq!(load(&after, id).textures, edited.textures);
    assert_eq!(changed_entries(&file(&before, LEVEL), &file(&after, LEVEL)), ["Cr10T"]);
    let others = ids(&before).into_iter().filter(|&other| other != id);
    others.for_each(|other| assert!(load(&after, other).textures == load(&before, other).textures, "{other}"));
}

#[test]
#[ignore = "needs the samples"]
fn a_face_across_two_tiles_is_refused() {
    let (_, rewrite) = rewrite(&open("loose"), CRASH, |model| {
        add_face(model, [0, 1, 2], Vec3::ONE, Some([Vec2::ZERO, Vec2::X, Vec2::ONE]));
    });
    assert_mentions(&rewrite.problems, "1 faces of Body have UVs that leave their tile");
}

#[test]
#[ignore = "needs the samples"]
fn a_gem_with_new_faces_is_still_lit() {
    let (before, id) = (open(LEVEL), "crash2/Ge10G");
    let (.., after) = write_back(&before, id, |model| add_hat(model, 4));
    let gem = load(&after, id);
    let (mesh, last) = (&gem.meshes[0], gem.meshes[0].faces.last().unwrap());
    assert!(gem.materials[last.material].lit && last.corners[0].normal.dot(mesh.face_normal(last).normalize()) > 0.99);
}
