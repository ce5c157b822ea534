//! Generated models survive the format, and damaged files never cause a panic.

use glam::{Quat, Vec3};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::console::angles::between;
use crate::console::psx::texel_centre;
use crate::model::{Clip, Image, Joint, Material, Motion, Point, Texture, Track, Transform, Weights};
use crate::{ErrorKind, testing};

const FRAMES: usize = 3;

fn transform() -> impl Strategy<Value = Transform> {
    ([-300..300, -300..300, -300..300], [-3.0..3f32, -3.0..3f32, -3.0..3f32]).prop_map(|(place, turn)| Transform {
        translation: super::super::space::metres(place),
        rotation: Quat::from_scaled_axis(turn.into()),
    })
}

prop_compose! {
    fn figure()(
        bones in vec((any::<Index>(), transform(), vec(transform(), FRAMES)), 1..20),
        points in vec(([-1.0..1f32, -1.0..1f32, -1.0..1f32], any::<[Index; 2]>(), prop_oneof![Just(0.0), 0.01..0.99f32]), 3..12),
        faces in vec(any::<[(Index, bool); 3]>(), 1..30),
    ) -> Model {
        let mut model = Model::new(625.0);
        let mut tracks = Vec::new();
        for (index, (parent, rest, keys)) in bones.into_iter().enumerate() {
            model.joints.push(Joint { name: String::new(), parent: (index > 0).then(|| parent.index(index)), rest });
            let (translations, rotations) = keys.iter().map(|key| (key.translation, key.rotation)).unzip();
            tracks.push(Track { translations, rotations });
        }
        let point = |(position, [a, b], share): ([f32; 3], [Index; 2], f32)| Point {
            position: Vec3::from(position),
            weights: Weights::new([(a.index(tracks.len()), 1.0 - share), (b.index(tracks.len()), share)]),
        };
        let points: Vec<Point> = points.into_iter().map(point).collect();
        let corner = |(point, far): (Index, bool)| Corner {
            point: point.index(points.len()) as u32,
            uv: texel_centre([7 * usize::from(far), 1], [8, 2]),
            ..Corner::default()
        };
        let faces = faces.into_iter().map(|corners| Face { corners: corners.map(corner), ..Face::default() }).collect();
        model.meshes.push(Mesh { points, faces, ..Mesh::default() });
        model.clips.push(Clip::new(String::new(), 15.0, FRAMES, Motion::Joints(tracks)));
        model.materials.push(Material { texture: Some(0), ..Material::default() });
        let pixels = (1..=16).map(|word| crate::console::psx::colour::to_rgba(word * 1999)).collect();
        model.textures.push(Texture { image: Image::new([8, 2], pixels), ..Texture::default() });
        model
    }
}

proptest! {
    #![proptest_config(testing::seeded(48))]

    #[test]
    fn any_figure_survives_encoding(figure in figure()) {
        let found = load(&Catalog::from_files(super::super::demo::files(&figure).unwrap()));
        assert_same_faces(&found.meshes[0], &figure.meshes[0]);
        prop_assert_eq!(&found.textures[0].image, &figure.textures[0].image);
        let (Motion::Joints(tracks), Motion::Joints(wanted)) = (&found.clips[1].motion, &figure.clips[0].motion) else { panic!() };
        prop_assert_eq!(found.clips[1].frames(), FRAMES);
        for (frame, key) in found.clips[1].frame_keys().enumerate() {
            for (found, wanted) in tracks.iter().zip(wanted).map(|(found, wanted)| (found.key(key), wanted.key(frame))) {
                prop_assert!(found.translation.distance(wanted.translation) < 1e-4);
                prop_assert!(between(found.rotation, wanted.rotation) < 0.003);
            }
        }
    }

    #[test]
    fn damage_never_panics(
        damages in vec((0..4usize, any::<Index>(), prop_oneof![Just(64), Just(600), Just(usize::MAX)], any::<u8>()), 1..6),
        cut in prop::option::weighted(0.2, any::<Index>()),
    ) {
        let mut files = [model(), ltc(), weapons(), attacks(JOINTS, 3)];
        for &(file, at, within, byte) in &damages {
            let at = at.index(files[file].len().min(within));
            files[file][at] = byte;
        }
        let last = &mut files[damages[0].0];
        last.truncate(cut.map_or(usize::MAX, |cut| cut.index(last.len())));
        let catalog = Catalog::from_files(files.into_iter().enumerate().map(|(at, bytes)| (format!("a.{at}"), bytes)));
        prop_assert!(catalog.failed().all(|(_, error)| error.kind() != ErrorKind::Internal));
        for entry in catalog.entries() {
            let examined = entry.copies[0].examine(&Trace::off());
            match entry.load() {
                Ok(_) => {
                    prop_assert!(examined.is_ok());
                    rewrite(entry, |model| {
                        model.meshes.iter_mut().for_each(|mesh| mesh.faces.truncate(9));
                        model.clips.iter_mut().for_each(|clip| clip.looping ^= true);
                    });
                }
                Err(error) => prop_assert_ne!(error.kind(), ErrorKind::Internal),
            }
        }
    }
}
