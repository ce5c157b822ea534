//! What the files' less common features become.

use glam::{Quat, Vec3};

use super::*;
use crate::console::angles::between;
use crate::console::psx::texel_at;
use crate::games::chrono_cross::raw::{Binding, Clips, FaceKind, Op, Run, Script, Scripts};
use crate::model::Blend;
use crate::testing::assert_near;

fn with_script(slot: usize, ops: &[Op]) -> Model {
    let set = |file: &mut ModelFile| file.scripts.as_mut().unwrap().sound_mut().unwrap().set(slot, Script::new(ops));
    load(&party_member(altered_model(set)))
}

fn with_clips(clips: &[Vec<u8>]) -> Model {
    load(&party_member(model_with_section(3, bundle(clips, true))))
}

#[test]
fn the_demo_comes_back_named_and_posed_like_the_figure() {
    let (figure, catalog) = (crate::demo::figure(), Catalog::from_files(DEMO.clone()));
    assert_eq!((entry(&catalog, "demo").name(), failed_checks(entry(&catalog, "demo"))), ("Demo", vec![]));
    let model = load(&catalog);
    assert_eq!(model.warnings(), [""; 0]);
    let clips: Vec<_> = model.clips.iter().map(|clip| (clip.name(), clip.looping)).collect();
    assert_eq!(clips, [("00_rest", false), ("01_idle", true), ("02_approach", true)]);
    for (joint, own) in model.joints.iter().zip(&figure.joints) {
        let unnamed = ["Shoulder", "Pelvis"].iter().any(|part| own.name.ends_with(part));
        assert!(joint.name == own.name || unnamed && joint.name.starts_with("Bone"), "{} is {}", own.name, joint.name);
    }
    let [found, wanted] = [model.pose(2, 0.2), figure.pose(1, 0.2)].map(|pose| pose.unwrap().triangles().concat());
    let [found, wanted] = [found, wanted].map(|corners| crate::testing::bounds(corners.into_iter().map(Vec3::from)));
    found.into_iter().zip(wanted).for_each(|(found, wanted)| assert_near(found, wanted, 0.01, "walking"));
}

#[test]
fn shading_gives_a_part_its_colour_and_blend() {
    let shade = |file: &mut ModelFile| {
        (file.fittings.shadings[0].colour, file.fittings.shadings[0].flags) = ([64, 128, 192], 0x16)
    };
    let model = load(&party_member(altered_model(shade)));
    let face = model.meshes[0].faces[0];
    assert_eq!(face.corners[0].colour, Vec3::new(0.5, 1.0, 1.5));
    assert_eq!(
        (model.materials[face.material].blend, model.materials[face.material].variant),
        (Blend::Add, Some(0x10))
    );
}

#[test]
fn a_part_that_mirrors_its_own_texture_is_mapped_by_its_normals() {
    let texture = bundle(&[block(0x1101, [256, 1], |_| 1), block(0x1100, [64, 256], |_| 0)], false);
    let mirror = altered_model(|file| file.fittings.shadings[0].flags = 0xA0);
    for corner in
        load(&catalog([("a.obj", mirror), ("a.ltd", texture)])).meshes[0].faces.iter().flat_map(|face| face.corners)
    {
        let [x, y] = texel_at(corner.uv, [128, 256]).map(|texel| texel as f32);
        assert!((x - 64.0 - corner.normal.x * 63.5).abs() < 1.1 && (y - 192.0 + corner.normal.y * 63.5).abs() < 1.1);
    }
}

#[test]
fn images_that_state_no_place_are_stacked() {
    let blocks =
        [block(0x1101, [256, 1], |at| at), block(0x1100, [32, 40], |_| 0x0101), block(0x1100, [32, 24], |_| 0x0202)];
    let image = load(&catalog([("a.obj", model()), ("a.ltd", bundle(&blocks, false))])).textures.remove(0).image;
    assert_eq!((image.size(), image.pixels[39 * 64][0], image.pixels[40 * 64][0]), ([64, 64], 8, 16));
}

#[test]
fn a_blink_pastes_the_strips_tiles_at_even_columns() {
    let data = [vec![0; 0x80], vec![3, 5, 32, 7]].concat();
    let model = load(&party_member(model_with_section(4, bundle(&[data], true))));
    let texture = super::super::raw::TextureFile::read(Cursor::new(&ltd())).unwrap();
    let colour = |index: usize| crate::console::psx::colour::to_rgba(texture.sheets().0.palette(0)[index]);
    let blinks = model.textures[0].blinks.iter();
    let blinks: Vec<_> = blinks.map(|blink| (blink.at, [0, 1, 2].map(|step| blink.frames[step].pixels[0]))).collect();
    assert_eq!(blinks, [([2, 5], [0, 2, 0].map(colour)), ([32, 7], [1, 3, 1].map(colour))]);
}

#[test]
fn the_start_script_counts_only_until_it_waits_or_branches() {
    let is_armed = |ops: &[Op]| !with_script(Scripts::BATTLE_START, ops).meshes[1].role.hidden;
    assert!(!is_armed(&[Op::ShowMount(0, false)]) && !is_armed(&[Op::StartClip(1), Op::ShowMount(-1, false)]));
    assert!(is_armed(&[Op::Wait, Op::ShowMount(0, false)]) && is_armed(&[Op::Branch, Op::ShowMount(0, false)]));
    assert!(is_armed(&[Op::ShowMount(2, false), Op::ShowMount(0, true)]));
}

#[test]
fn operands_are_not_taken_for_opcodes() {
    let program = words(&[16, 0, 0, 0, 0, 0, 0, 0, 0x1D, 0x7A, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1C, 1, 0]);
    let mut sections = sections(&altered_model(|file| file.geometry.parts.push(file.geometry.parts[0].clone())));
    sections[4] = bundle(&[vec![Vec::new(); 8], vec![program]].concat(), true);
    let model = load(&party_member(bundle(&sections, true)));
    let meshes: Vec<_> = model.meshes.iter().map(|mesh| (&*mesh.name, mesh.role.hidden)).collect();
    assert_eq!(meshes, [("Body", false), ("Part1", true), ("Weapon0", false)]);
}

#[test]
fn a_clip_loops_if_the_flag_is_on_when_time_passes() {
    let loops = |ops: &[Op]| with_script(Scripts::APPROACH, ops).clips[2].looping;
    assert!(loops(&[Op::StartClip(2), Op::SetLooping(true)]));
    assert!(!loops(&[Op::SetLooping(true), Op::StartClip(2), Op::SetLooping(false)]));
    assert!(!loops(&[Op::StartClip(2), Op::Wait, Op::SetLooping(true), Op::StartClip(1)]));
}

#[test]
fn a_wide_step_goes_the_way_that_the_game_turns() {
    for (from, to, midway) in [(0, 2560, 1280.0), (0, 3584, -256.0), (-512, 4608, 0.0), (100, 4196, 100.0)] {
        let model = with_clips(&[clip(JOINTS, &[from, to])]);
        let rest = ModelFile::read(Cursor::new(&super::model())).unwrap().joints[0].angles;
        let unturned = super::super::space::rotation(rest.map(i32::from));
        let wanted = unturned * Quat::from_rotation_x(midway / 4096.0 * std::f32::consts::TAU);
        assert!(between(model.pose(0, 0.5 / 15.0).unwrap().joints[0].rotation, wanted) < 0.01, "{from} to {to}");
        assert_eq!(model.clips[0].frames(), 2);
    }
}

#[test]
fn a_bad_clip_or_companion_is_a_warning() {
    let model = with_clips(&[clip(JOINTS, &[0]), clip(JOINTS + 1, &[0, 1]), clip(JOINTS, &[0, 1])]);
    assert_eq!(
        model.clips.iter().map(|clip| clip.name()).collect::<Vec<_>>(),
        ["00_rest", "02_attack_stance", "128_attack"]
    );
    assert_mentions(&model.warnings, "moves 20 joints, but the model has 19");

    let catalog = catalog([("a.obj", super::model()), ("a.ltd", ltd()[..900].into()), ("b.prd", attacks(30, 2))]);
    assert_mentions(&load(&catalog).warnings, "its texture is left out: a.ltd: block 1, offset");
    assert_mentions(&load(&catalog).warnings, "its attacks are left out: they move 30 joints, but the model has 19");
    assert_eq!(failed_checks(&catalog.entries()[0]), ["texture", "attack clips"]);
}

#[test]
fn a_damaged_model_fails_with_its_place() {
    let error = |bytes| party_member(bytes).entries()[0].load().unwrap_err().to_string();
    assert!(error(model()[..500].into()).starts_with("a.obj: offset 0x1c: the header gives a length of"));
    let dangling = error(altered_model(|file| file.geometry.parts[0].runs[0].faces[0].references[1] = -320));
    assert!(dangling.contains("geometry, part 0: corner 1 of face 0 refers to no vertex"), "{dangling}");
    assert!(error(altered_model(|file| file.joints[1].parent = 1)).contains("skeleton, offset"));
}

#[test]
fn each_broken_invariant_fails_its_own_check() {
    let failed = |alter: fn(&mut ModelFile)| failed_checks(&party_member(altered_model(alter)).entries()[0]);
    assert_eq!(failed(|file| file.geometry.parts[0].runs[0].faces[0].uvs[0] = [100, 0]), ["texture mapping"]);
    assert_eq!(failed(|file| file.geometry.parts.push(file.geometry.parts[0].clone())), ["vertex numbers"]);
    assert_eq!(failed(|file| file.geometry.parts[0].runs[1].faces[0].references[0] = -64), ["back-references"]);
    let inside_out = |file: &mut ModelFile| {
        let vertices = file.geometry.parts[0].groups.iter_mut().flat_map(|group| &mut group.vertices);
        vertices.for_each(|vertex| vertex.normals[0] = vertex.normals[0].map(|part| -part));
    };
    assert_eq!(failed(inside_out), ["outward faces"]);
    let torn = |file: &mut ModelFile| {
        let group = file.geometry.parts[0].groups.last_mut().unwrap();
        group.binding = Binding::Two { joints: [group.binding.joints()[0], 1], weights: [4000, 1], unknown_0x2: 0 };
    };
    assert_eq!(failed(torn), ["joints meet", "weights", "blended joints"]);
    assert_mentions(&load(&party_member(altered_model(torn))).warnings, "units apart on average");
}

#[test]
fn spare_bytes_and_shared_entries_survive_a_round_trip() {
    let mut clips = bundle(&[clip(JOINTS, &[0, 5]), Vec::new(), Vec::new()], true);
    clips.put_at(12, 20u32);
    let padded = |bytes: Vec<u8>, spare: &[u8]| [&bytes, spare].concat();
    let model = padded(model_with_section(3, clips), b"junk after the end offset");
    let catalog =
        catalog([("a.obj", model), ("a.ltd", padded(ltd(), &[0; 4])), ("a.prd", padded(attacks(JOINTS, 2), &[0; 4]))]);
    assert_eq!(failed_checks(&catalog.entries()[0]), [""; 0]);
    assert_eq!(load(&catalog).clips.len(), 3);
}

#[test]
fn only_a_borrowed_attack_file_may_be_for_another_skeleton() {
    for (name, failures) in [("tank.obj", 0), ("elf.obj", 1)] {
        let catalog = catalog([(name, model()), ("a.ltd", ltd()), ("at0.prd", attacks(30, 2))]);
        assert_eq!(load(&catalog).warnings, ["its attacks are left out: they move 30 joints, but the model has 19"]);
        assert_eq!(failed_checks(&catalog.entries()[0]), ["attack clips"][..failures]);
    }
}

#[test]
fn an_attack_file_without_clips_is_reported() {
    let mut pack = attacks(JOINTS, 2);
    pack.put_at(20, *b"tech");
    let catalog = catalog([("battle/monster/elf/elf.obj", model()), ("battle/monster/elf/at0.prd", pack)]);
    assert_mentions(&load(&catalog).warnings, "no at0 entry");
    assert_eq!(failed_checks(&catalog.entries()[0]), ["attack clips"]);
}

#[test]
fn a_long_mask_is_not_taken_for_frame_offsets() {
    // With one mask word, 16 would be frame 0's offset and 64 would make it four joints long.
    let mut clip = Vec::new();
    clip.put([2u32, 0, 16, 64, 24, 24 + 12 * 36]);
    clip.resize(24 + 12 * 36, 0);
    clip.put([1i16, 2, 3, 4, 5, 6]);
    let clips = Clips::read_clips(&mut Cursor::new(&bundle(&[clip], true)), 36).unwrap();
    let channels = &clips.get(0).unwrap().result().unwrap().channels;
    assert_eq!([channels[36][1], channels[70][1]], [[1, 2, 3], [4, 5, 6]]);
}

#[test]
fn the_image_at_the_corner_may_come_second() {
    let mut lower = block(0x1100, [32, 24], |_| 0x0202);
    lower.put_at(10, 40u16);
    let blocks = [block(0x1101, [256, 1], |at| at), lower, block(0x1100, [32, 40], |_| 0x0101)];
    let image = load(&catalog([("a.obj", model()), ("a.ltd", bundle(&blocks, false))])).textures.remove(0).image;
    assert_eq!((image.size(), image.pixels[39 * 64][0], image.pixels[40 * 64][0]), ([64, 64], 8, 16));
}

#[test]
fn a_flat_face_that_leads_nowhere_fails_nothing() {
    let mut face = super::super::raw::Face::default();
    face.references = [-800; 4];
    let run = Run { kind: FaceKind::FlatTriangle, faces: vec![face] };
    let catalog = party_member(altered_model(|file| file.geometry.parts[0].runs.insert(0, run)));
    assert_eq!(failed_checks(&catalog.entries()[0]), [""; 0]);
}

#[test]
fn a_bomb_of_slots_that_all_name_one_long_clip_is_refused() {
    const SLOTS: u32 = 8000;
    let (clip, start) = (clip(JOINTS, &[0; 4000]), 4 * (SLOTS + 2));
    let mut clips = Vec::new();
    clips.put(SLOTS);
    clips.put_all(&[start; SLOTS as usize]);
    clips.put(start + clip.len() as u32);
    let catalog = catalog([("a.obj", model_with_section(3, [clips, clip].concat()))]);
    assert_eq!(catalog.entries()[0].load().unwrap_err().kind(), crate::ErrorKind::Limit);
}
