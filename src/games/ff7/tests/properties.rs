//! Any valid model survives being written, and no bytes at all make the reader panic.

use glam::Quat;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::model::Blend;
use crate::testing::seeded;

const JOINTS: usize = 4;

/// Small files of every layout.
static SEEDS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let mut party = demo_file();
    party.body = enemy(vec![textured_triangle(0x25, 0x7800, [[0, 0], [8, 8], [0, 8]]); party.joint_count() - 1]).body;
    [party, textured_enemy(), summon(), stage()].iter().flat_map(|file| [file.write(), packed(file)]).collect()
});

fn textured_enemy() -> ModelFile {
    let tim =
        Tim::new(Depth::Four, Block::new([0, 480], 16, (1..17).collect()), Block::new([320, 0], 4, vec![0x4321; 64]));
    let meshes = vec![textured_triangle(0x25, 0x7800, [[0, 0], [8, 8], [0, 8]]), plain_triangle(), Mesh::default()];
    ModelFile { picture: picture(tim), ..enemy(meshes) }
}

/// On a coarse grid, so that corners often meet and faces often pair up.
fn position() -> impl Strategy<Value = Vec3> {
    [-2..2i8, -2..2, 0..2].prop_map(|steps| Vec3::from_array(steps.map(f32::from)) * 0.37)
}

fn rotation() -> impl Strategy<Value = Quat> {
    [-3.0..3f32, -3.0..3.0, -3.0..3.0].prop_map(|axis| Quat::from_scaled_axis(axis.into()))
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_faces_survive(
        faces in vec((0..JOINTS, [position(), position(), position()], any::<(Option<[[u8; 2]; 3]>, u8, bool)>()), 1..40),
    ) {
        let outcome = edit(textured_enemy().write(), |model| {
            for (joint, corners, (texels, level, blends)) in faces {
                let uv = |texel: [u8; 2]| crate::console::psx::texel_centre(texel.map(|t| usize::from(t % 16)), [16; 2]);
                add_face(model, 0, joint, corners, texels.map(|texels| texels.map(uv)));
                let blend = if blends { Blend::Add } else { Blend::Cutout };
                let material = model.add_material(Material { texture: texels.map(|_| 0), blend, ..Material::default() });
                let face = model.meshes[0].faces.last_mut().unwrap();
                face.material = material;
                face.corners.iter_mut().for_each(|corner| corner.colour = Vec3::splat(f32::from(level & 0xC0) / 255.0));
            }
        });
        outcome.read_back();
    }

    #[test]
    fn any_motion_survives(frames in vec((position(), vec(rotation(), JOINTS)), 1..12)) {
        let outcome = edit(textured_enemy().write(), |model| {
            model.clips[0].ticks = (0..frames.len()).map(|tick| tick as f32).collect();
            let tracks = tracks(&mut model.clips[0]);
            tracks[0].translations = frames.iter().map(|frame| frame.0 * 80.0).collect();
            for (joint, track) in tracks.iter_mut().enumerate() {
                track.rotations = frames.iter().map(|frame| frame.1[joint]).collect();
            }
        });
        outcome.read_back();
    }

    #[test]
    fn any_sixteen_colours_survive(palette: [u16; 16], indices in vec(0..16usize, 256)) {
        let solid = |word: u16| crate::console::psx::colour::to_rgba(word & 0x7FFF);
        let outcome = edit(textured_enemy().write(), |model| {
            model.textures[0].image.pixels = indices.iter().map(|&index| solid(palette[index])).collect();
        });
        prop_assert_eq!(outcome.read_back().textures, outcome.edit.edited.textures);
    }
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn damaged_bytes_never_panic_and_what_parses_writes_back(
        seed: Index,
        flips in vec(any::<(Index, u8)>(), 1..5),
        cut in proptest::option::weighted(0.2, any::<Index>()),
    ) {
        let mut bytes = seed.get(&SEEDS).clone();
        flips.into_iter().for_each(|(at, value)| *at.get_mut(&mut bytes) = value);
        bytes.truncate(cut.map_or(usize::MAX, |cut| cut.index(bytes.len())));
        let catalog = open("a", bytes);
        prop_assert!(catalog.failed().all(|(_, error)| error.kind() != crate::ErrorKind::Internal));
        for entry in catalog.entries() {
            let exported = entry.load().and_then(|model| model.to_glb());
            prop_assert!(exported.err().is_none_or(|error| error.kind() != crate::ErrorKind::Internal));
            let checks = entry.copies[0].examine(&Trace::on()).unwrap_or_default();
            prop_assert!(checks.first().is_none_or(|round_trip| round_trip.passed));
        }
    }
}
