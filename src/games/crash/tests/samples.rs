//! Real Crash 2 levels, against the values of an independent decoder.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::*;
use crate::bytes::sha256;
use crate::games::crash::raw::{self, Descriptor, Geometry, ModelHint, Surface, Triangle};
use crate::media::testing::DiscImage;
use crate::testing::{Glb, assert_near, bounds, parsed, sample, sample_json, sample_path};

const LEVELS: [&str; 4] = ["S0000003.NSF", "S0000009.NSF", "S000000D.NSF", "S000003C.NSF"];

pub fn open(path: &str) -> Catalog {
    Catalog::open([sample_path(&format!("crash/{path}"))])
}

/// A level's entries of one type, by name.
pub fn entries_of(nsf: &[u8], kind: u32) -> BTreeMap<String, Cursor<'_>> {
    let entries = nsf.chunks(CHUNK_BYTES).flat_map(|bytes| Chunk::read(Cursor::new(bytes)).unwrap().1);
    let headed = entries.map(|entry| (EntryHeader::sniff(entry.data()).unwrap(), entry));
    headed.filter(|(header, _)| header.kind == kind).map(|(header, entry)| (header.name.to_string(), entry)).collect()
}

fn triangles(geometry: &Geometry) -> Vec<Triangle> {
    geometry.strips.triangles(geometry.points(), geometry.colours.len()).unwrap()
}

fn describe_model(geometry: &Geometry) -> Value {
    let triangles = triangles(geometry);
    let mut hashed = Vec::new();
    for Triangle { points, colours, look } in &triangles {
        let record = match look.surface {
            Surface::Plain => 0,
            Surface::Record(number) => number.into(),
            Surface::Flipbook(index) => geometry.flipbooks[usize::from(index)].steps().next().unwrap() as u16,
        };
        hashed.put([points.map(|point| point as u16), colours.map(u16::from)]);
        hashed.put([record, (look.bits() >> 28) as u16]);
    }
    let views: BTreeSet<_> = geometry.records.iter().map(|record| record.view()).collect();
    json!({
        "bones": 0,
        "vertices": geometry.points(),
        "markers": geometry.header.markers,
        "triangles": triangles.len(),
        "compressed": geometry.codes().is_some(),
        "colours": geometry.colours.len(),
        "colours_are_normals": raw::are_normals(&geometry.colours),
        "textured_triangles": triangles.iter().filter(|each| each.look.surface != Surface::Plain).count(),
        "two_sided_triangles": triangles.iter().filter(|each| !each.look.one_sided).count(),
        "texture_records": geometry.records.len(),
        "textures": views.len(),
        "flipbooks": geometry.flipbooks.len(),
        "pages": geometry.header.page_names().iter().flatten().map(Eid::to_string).collect::<Vec<_>>(),
        "scale": geometry.header.scale,
        "triangles_sha256": sha256(&hashed),
    })
}

#[test]
#[ignore = "needs the samples"]
fn entries_hold_the_expected_values() {
    for (level, expected) in sample_json("crash/expected.json").as_object().unwrap() {
        let nsf = sample(&format!("crash/{level}"));
        let chunks: Vec<_> = nsf.chunks(CHUNK_BYTES).map(|bytes| Chunk::read(Cursor::new(bytes)).unwrap().0).collect();
        let pages: BTreeSet<_> = chunks.iter().filter_map(|chunk| Some(chunk.header.page()?.to_string())).collect();
        let bad = chunks
            .iter()
            .zip(nsf.chunks(CHUNK_BYTES))
            .filter(|(own, bytes)| own.header.checksum != raw::checksum(bytes));
        let models = entries_of(&nsf, EntryHeader::MODEL).into_iter();
        let models: BTreeMap<_, _> = models.map(|(name, entry)| (name, Geometry::read(entry).unwrap())).collect();
        models.iter().for_each(|(name, model)| assert_eq!(describe_model(model), expected["models"][name], "{name}"));

        let scripts = entries_of(&nsf, EntryHeader::SCRIPT).into_values();
        let descriptors: Vec<_> = scripts.flat_map(|script| Descriptor::candidates(script).unwrap()).collect();
        let (clips, mut frames) = (entries_of(&nsf, EntryHeader::CLIP), 0);
        for (name, &entry) in &clips {
            let Some(ModelHint::Model(model)) = ModelHint::of(entry.data()) else { panic!("{name} names no model") };
            let clip = raw::Clip::read(entry, Title::Two, &models[&model.to_string()]).unwrap();
            let own =
                descriptors.iter().filter(|found| (found.clip, found.title()) == (clip.envelope.name, Title::Two));
            let positions: Vec<[u8; 3]> = clip.frames.iter().flat_map(|frame| frame.positions.clone()).collect();
            let found = json!({
                "frames": clip.frames.len(),
                "models": [model.to_string()],
                "boxes": clip.frames[0].boxes.len(),
                "playback": own.map(|found| (found.timing.length, found.timing.half_rate)).collect::<BTreeSet<_>>(),
                "positions_sha256": sha256(positions.as_flattened()),
                "bbox": expected["clips"][name]["bbox"],
            });
            assert_eq!(found, expected["clips"][name], "{name}");
            frames += clip.frames.len();
        }
        let entries = chunks.iter().map(|chunk| chunk.entries.len()).sum();
        let counts = ["chunks", "entries", "bad_checksums", "model_count", "clip_count", "frame_count"];
        let found = [chunks.len(), entries, bad.count(), models.len(), clips.len(), frames];
        assert_eq!(found, counts.map(|count| parsed::<usize>(&expected[count])), "{level}");
        assert_eq!(pages, parsed(&expected["texture_pages"]));
    }
}

fn assert_faces_are_exported(glb: &Glb, expected: &Value, id: &str) {
    let count = |wanted: &dyn Fn(gltf::Material) -> bool| -> usize {
        let primitives = glb.gltf.meshes().flat_map(|mesh| mesh.primitives());
        primitives.filter(|each| wanted(each.material())).map(|each| each.indices().unwrap().count() / 3).sum()
    };
    let found = [
        count(&|_| true),
        count(&|material| material.pbr_metallic_roughness().base_color_texture().is_some()),
        count(&|material| material.double_sided()),
        usize::from(count(&|material| !material.unlit()) > 0),
    ];
    let counts = ["triangles", "textured_triangles", "two_sided_triangles"].map(|count| parsed(&expected[count]));
    assert_eq!(found[..3], counts as [usize; 3], "{id}");
    assert_eq!(found[3] == 1, expected["colours_are_normals"], "{id}");
    assert_eq!(glb.gltf.skins().count(), 0);
}

fn assert_clip_is_exported(glb: &Glb, name: &str, expected: &Value) {
    let (length, half_rate): (usize, bool) = parsed(&expected["playback"][0]);
    let seconds = |frame: usize| if half_rate { (2 * frame).min(length - 1) } else { frame } as f32 / 30.0;
    let times = glb.key_times(name);
    assert_eq!(times.len(), expected["frames"], "{name}");
    assert!(times.iter().enumerate().all(|(frame, time)| (time - seconds(frame)).abs() < 1e-5), "{name}: {times:?}");
    for (frame, corners) in parsed::<BTreeMap<String, [[f32; 3]; 2]>>(&expected["bbox"]) {
        let found = bounds(glb.triangles(&glb.at(name, seconds(frame.parse().unwrap())), |_| true).concat());
        found.into_iter().zip(corners).for_each(|(found, corner)| assert_near(found * 400.0, corner, 0.02, name));
    }
}

#[test]
#[ignore = "needs the samples"]
fn exports_have_the_expected_faces_and_poses_at_the_right_times() {
    for (level, expected) in sample_json("crash/expected.json").as_object().unwrap() {
        let catalog = open(level);
        assert_eq!((catalog.entries().len(), catalog.warnings()), (parsed(&expected["model_count"]), &[][..]));
        let mut clips = 0;
        for entry in catalog.entries() {
            let model = entry.load().unwrap();
            assert_eq!(model.warnings, [""; 0]);
            let glb = Glb::of(&model);
            assert_faces_are_exported(&glb, &expected["models"][entry.key()], entry.id());
            for name in glb.clip_names() {
                assert_eq!(expected["clips"][name]["models"][0], entry.key());
                assert_clip_is_exported(&glb, name, &expected["clips"][name]);
                clips += 1;
            }
        }
        assert_eq!(clips, expected["clip_count"]);
    }
}

#[test]
#[ignore = "needs the samples"]
fn loose_entries_have_the_expected_corners_and_texels() {
    let (catalog, page) = (open("loose"), sample("crash/loose/Cr10T.nschunk"));
    for clip in ["BT10V", "CrR0V"] {
        let expected = sample_json(&format!("crash/loose/{clip}.frame0.json"));
        let model = load(&catalog, &format!("crash2/{}", expected["model"].as_str().unwrap()));
        let (origin, scale) =
            (Vec3::from_array(parsed(&expected["origin"])), Vec3::from_array(parsed(&expected["scale"])));
        let Motion::Shapes(keys) = &model.clips[0].motion else { panic!("no shapes") };
        for (found, field) in [(&model.shapes[0].positions, "position_bytes"), (&keys[0].markers, "marker_bytes")] {
            let bytes: Vec<[f32; 3]> = parsed(&expected[field]);
            assert_eq!(found.len(), bytes.len());
            for (&found, bytes) in found.iter().zip(bytes) {
                assert_near(found * 400.0, (Vec3::from(bytes) * 4.0 + origin) * scale / 4096.0, 0.01, field);
            }
        }
        let triangles = expected["triangles"].as_array().unwrap();
        assert_eq!(model.triangle_count(), triangles.len());
        for ((face, looks), triangle) in model.meshes[0].faces.iter().zip(looks(&model)).zip(triangles) {
            assert_eq!(!model.materials[face.material].double_sided, triangle["one_sided"]);
            for ((corner, (texel, colour)), at) in
                face.corners.iter().zip(looks).zip(parsed::<[usize; 3]>(&triangle["ccw"]))
            {
                assert_eq!(
                    (json!(corner.point), texel),
                    (triangle["positions"][at].clone(), texel_of(&page, &triangle["texture"], at))
                );
                let neutral = if texel.is_some() { 128.0 } else { 255.0 };
                assert_near(colour * neutral, parsed::<[f32; 3]>(&triangle["rgb"][at]), 0.01, "colour");
            }
        }
    }
}

fn texel_of(page: &[u8], texture: &Value, corner: usize) -> Option<[u8; 4]> {
    texture.as_object()?;
    let ([u, v], [x, row]): ([usize; 2], [usize; 2]) = (parsed(&texture["uv"][corner]), parsed(&texture["clut"]));
    let start = 512 * v + 128 * parsed::<usize>(&texture["segment"]);
    let index = if texture["depth"] == 0 { page[start + u / 2] >> (4 * (u % 2)) & 15 } else { page[start + u] };
    Some(crate::console::psx::colour::to_rgba(crate::bytes::peek(page, 512 * row + 2 * (x + usize::from(index)))?))
}

#[test]
#[ignore = "needs the samples"]
fn every_level_model_and_clip_is_written_back_as_it_was() {
    let catalog = open("");
    assert_eq!((catalog.archives.len(), catalog.failed().count(), failed_checks(&catalog)), (4, 0, vec![]));
    let later = sample("crash3/Cr10T.nschunk");
    assert_eq!(Chunk::read(Cursor::new(&later)).unwrap().0.write(), later);
}

#[test]
#[ignore = "needs the samples"]
fn crash_is_one_model_that_blinks_and_is_small() {
    let expected = sample_json("crash/expected.json");
    let clips = LEVELS.iter().flat_map(|level| expected[level]["clips"].as_object().unwrap());
    let wanted: BTreeSet<&str> =
        clips.filter(|(_, clip)| clip["models"][0] == "Cr10G").map(|(name, _)| &name[..]).collect();
    let catalog = open("");
    assert!(ids(&catalog).iter().all(|id| !id.contains('@')));
    let crash = load(&catalog, "crash2/Cr10G");
    assert_eq!(crash.clips.iter().map(|clip| clip.name()).collect::<BTreeSet<_>>(), wanted);
    assert_eq!((crash.name(), crash.clips[0].name(), crash.warnings()), ("Crash", "Cr10V", &[][..]));
    let eye = &crash.flipbooks[0].steps;
    assert_eq!((0..eye.len()).filter(|&tick| eye[tick] != eye[0]).collect::<Vec<_>>(), [2, 3, 39, 40]);
    assert!(load(&open("S000000D.NSF"), "crash2/Cr10G").to_glb().unwrap().len() < 4_000_000);
}

#[test]
#[ignore = "needs the samples"]
fn a_disc_gives_the_same_models_as_its_levels() {
    let names = LEVELS.iter().flat_map(|nsf| [nsf.to_string(), nsf.replace("NSF", "NSD")]);
    let add = |disc: DiscImage, name: String| {
        disc.file(&format!("S{}/{name}", &name[6..7]), sample(&format!("crash/{name}")))
    };
    let disc = catalog([("game.iso", names.fold(DiscImage::playstation("SCUS_941.54"), add).iso())]);
    let loose = open("");
    assert_eq!(ids(&disc), ids(&loose));
    ids(&disc).into_iter().for_each(|id| assert!(load(&disc, id) == load(&loose, id), "{id}"));
}

#[test]
#[ignore = "needs the samples"]
fn no_other_games_file_is_taken() {
    let catalog = Catalog::open([sample_path("")]);
    let ours = catalog.entries().iter().filter(|entry| entry.game().starts_with("crash"));
    assert!(ours.clone().count() > 0 && ours.flat_map(|entry| entry.sources()).all(|path| path.starts_with("crash/")));
    assert!(catalog.skipped().all(|(path, reason)| path.starts_with("crash") || !reason.contains("Crash")));
}
