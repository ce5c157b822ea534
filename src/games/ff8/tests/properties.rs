//! Generated models, and damaged bytes.

use glam::{Quat, Vec3};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::build::*;
use super::*;
use crate::ErrorKind;
use crate::console::psx::texel_centre;
use crate::games::ff8::raw::Container;
use crate::testing::seeded;

const BONES: usize = 6;

fn shape() -> impl Strategy<Value = Shape> {
    let ranges = vec((1..=BONES as u16, vec([-90i16..90, -90..90, -90..90], 1..5)), 1..4);
    let part =
        (ranges, vec((vec(any::<Index>(), 3..=4), prop_oneof![Just(1), Just(5)]), 1..6)).prop_map(|(ranges, faces)| {
            let count = ranges.iter().map(|(_, vertices)| vertices.len()).sum();
            let corners = |corners: Vec<Index>| corners.iter().map(|corner| corner.index(count) as u16).collect();
            Part { faces: faces.into_iter().map(|(face, flags)| (corners(face), flags)).collect(), ranges }
        });
    (vec((any::<Index>(), -90i16..=0), BONES), vec(part, 1..4)).prop_map(|(bones, parts)| {
        let bone = |(index, (parent, length)): (usize, (Index, i16))| (parent.index(index + 1) as u16, length);
        Shape { bones: bones.into_iter().enumerate().map(bone).collect(), parts, blink: Vec::new() }
    })
}

fn every_kind_of_file() -> Vec<Files> {
    let loose = |name: &str, bytes| vec![(name.to_owned(), bytes)];
    let [(_, pc), (_, playstation)] = [true, false].map(|is_pc| fields(is_pc)[0].clone());
    vec![
        loose("d000.mch", mch(&tower(10))),
        loose("chara.one", pc),
        loose("chara.one", playstation),
        loose("chara.one", sized(&[1, 2], true)),
        loose("chara.one", sized(&[1, 1], false)),
        loose("FF8DISC1.IMG", disc_image(826, 0, BEFORE_TABLE, mch(&tower(10)), &fields(false)[1..])),
        loose("main.zzz", zzz(field_set("data\\field", [0, 2], &tower(10)))),
        field_set("field", [0, 1], &tower(10)),
    ]
}

static SOUND_FILES: std::sync::LazyLock<Vec<Files>> = std::sync::LazyLock::new(every_kind_of_file);

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_model_serialises_to_its_own_bytes(shape in shape(), lengths in vec(0usize..4, 0..3)) {
        for file in [mch(&shape), field(true, &[whole("p001", &shape, &lengths)])] {
            let container = Container::read(crate::bytes::Cursor::new(&file)).unwrap();
            let contents = container.contents(0, &Trace::off()).unwrap();
            prop_assert!(container.write(&[(0, contents)]).unwrap() == file);
        }
    }

    #[test]
    fn any_mesh_and_clip_survive_being_written_into_any_model(
        shape in shape(),
        is_mch: bool,
        points in vec((0..BONES, [-300i16..300, -300..300, -300..300]), 0..12),
        faces in vec((any::<[Index; 3]>(), [0usize..16, 0..16], any::<Index>()), 1..12),
        kept: u32,
        turns in vec([-3.2f32..3.2, -3.2..3.2, -3.2..3.2], BONES),
    ) {
        let file = if is_mch { mch(&shape) } else { field(true, &[whole("d000", &shape, &[1])]) };
        edited(&catalog([("d000.bin", file)]), "d000", |model| {
            let (bind, materials, mesh) = (model.bind_transforms(), model.materials.len(), &mut model.meshes[0]);
            mesh.points.extend(points.iter().map(|&(bone, local)| Point {
                position: bind[bone].apply(Vec3::from(local.map(f32::from)) / 200.0),
                weights: Weights::rigid(bone),
            }));
            let mut bit = 0;
            mesh.faces.retain(|_| { bit += 1; kept >> bit & 1 == 1 });
            let count = mesh.points.len();
            mesh.faces.extend(faces.iter().map(|&(corners, texel, material)| {
                let uv = texel_centre(texel, [16, 16]);
                let corners = corners.map(|point| Corner { point: point.index(count) as u32, uv, ..Corner::default() });
                Face { corners, material: material.index(materials), ..Face::default() }
            }));
            // The alpha of a texture follows from whether any face on it is additive.
            let adds = model.meshes[0].faces.iter().any(|face| model.materials[face.material].blend.is_translucent());
            model.textures[0].image.pixels.iter_mut().for_each(|pixel| pixel[3] = if adds { 128 } else { 255 });
            for (track, &turn) in tracks(model, 0).iter_mut().zip(&turns) {
                track.rotations[0] = Quat::from_scaled_axis(turn.into());
            }
        });
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn damaged_files_never_panic(
        kind: Index,
        file: Index,
        damage in vec((any::<Index>(), prop_oneof![Just(0), Just(0xFF), any::<u8>()]), 1..6),
        cut in proptest::option::weighted(0.2, any::<Index>()),
    ) {
        let mut files = kind.get(&SOUND_FILES).clone();
        let bytes = &mut file.get_mut(&mut files).1;
        // Most of a file is padding, so the damage goes next to bytes that say something.
        let is_telling = |&at: &usize| bytes[at] != 0 || bytes[at.saturating_sub(1)] != 0;
        let telling: Vec<usize> = (0..bytes.len()).filter(is_telling).collect();
        damage.iter().for_each(|(at, value)| bytes[*at.get(&telling)] = *value);
        bytes.truncate(cut.map_or(usize::MAX, |cut| *cut.get(&telling)));
        let catalog = Catalog::from_files(files);
        let mut errors: Vec<_> = catalog.failed().map(|(_, error)| error.clone()).collect();
        errors.extend(catalog.archives.iter().filter_map(|(_, archive)| archive.examine(&Trace::off()).err()));
        for entry in catalog.entries() {
            errors.extend(entry.copies[0].examine(&Trace::off()).err());
            let nudged = entry.load().and_then(|original| {
                let edit = edit_of(original, |model| model.meshes[0].points[0].position.x += 0.1);
                if entry.sources().len() == 1 && !entry.source().contains('/') { entry.copies[0].rewrite(&edit)?; }
                Ok(())
            });
            errors.extend(nudged.err());
        }
        prop_assert!(errors.iter().all(|error| error.kind() != ErrorKind::Internal), "{errors:?}");
    }
}
