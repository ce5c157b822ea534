//! Any mesh survives encoding, and no damage causes a panic.

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::ErrorKind;
use crate::games::crash::raw::{self, Strips};
use crate::testing::seeded;

/// The figure with only its first frames, to keep each case quick.
fn brief(title: Title, compressed: bool) -> Baked {
    let mut baked = figure(title);
    baked.clips.iter_mut().for_each(|clip| clip.frames.truncate(2));
    baked.descriptors.iter_mut().for_each(|descriptor| descriptor.timing.length = 3);
    baked.geometry.codes.take_if(|_| !compressed);
    baked
}

fn title() -> impl Strategy<Value = Title> {
    prop_oneof![Just(Title::Two), Just(Title::Three)]
}

/// What the game needs of the commands, beyond their drawing the right triangles.
fn assert_slots_spare_the_cached_colours(strips: &Strips) {
    let cached = strips.words[0];
    for &word in &strips.words[1..strips.words.len() - 1] {
        let is_cached = |shift: u32| word >> shift & 127 < cached;
        if word >> 16 == 0 {
            assert_eq!([word & 1 != 0, word & 2 != 0], [is_cached(9), is_cached(2)]);
        } else {
            assert!((cached.div_ceil(2)..=0x57).contains(&(word >> 16 & 255)));
            assert_eq!(word & Strips::CACHED != 0, is_cached(9));
        }
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    /// With this many faces among this many points, slots often run out.
    #[test]
    fn any_mesh_comes_back(
        title in title(),
        compressed: bool,
        offsets in vec([-3.0f32..3.0, -3.0f32..3.0, -3.0f32..3.0], 3..200),
        faces in vec((any::<[u32; 3]>(), 0u8..100, prop::option::of(0usize..64)), 1..250),
    ) {
        let (before, id) = (catalog([("A.NSF", level(&brief(title, compressed)))]), format!("{}/DemoG", title.id()));
        let (edited, _, after) = write_back(&before, &id, |model| {
            model.meshes[0].faces.clear();
            let first = add_points(model, &offsets.iter().copied().map(Vec3::from).collect::<Vec<_>>());
            for &(points, red, column) in &faces {
                let colour = Vec3::X * f32::from(red) / if column.is_some() { 128.0 } else { 255.0 };
                let uvs = column.map(|column| uvs(model, [[column, 7]; 3]));
                add_face(model, points.map(|point| first + point % offsets.len() as u32), colour, uvs);
            }
        });
        let [wanted, found] = [edited, load(&after, &id)].map(|model| {
            let mut looks: Vec<_> = looks(&model).iter().map(|[(texel, colour), ..]| (*texel, colour.x.to_bits())).collect();
            looks.sort_unstable();
            looks
        });
        prop_assert_eq!(wanted, found);
        let nsf = file(&after, "A.NSF");
        let (_, entries) = Chunk::read(Cursor::new(&nsf[CHUNK_BYTES..][..CHUNK_BYTES])).unwrap();
        assert_slots_spare_the_cached_colours(&raw::Geometry::read(entries[0]).unwrap().strips);
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn damage_never_panics(
        title in title(),
        compressed: bool,
        damage in vec((0usize..4, prop_oneof![0usize..140, any::<usize>()], prop_oneof![Just(255), any::<u8>()]), 1..5),
        cut in prop::option::weighted(0.2, (0usize..4, any::<usize>())),
    ) {
        let baked = brief(title, compressed);
        let mut entries = baked.entries();
        for (entry, at, byte) in damage {
            let len = entries[entry].len();
            entries[entry][at % len] = byte;
        }
        if let Some((entry, at)) = cut {
            let len = entries[entry].len();
            entries[entry].truncate(at % len);
        }
        let catalog = catalog([("A.NSF", demo::level(&baked.page, entries))]);
        prop_assert!(catalog.failed().all(|(_, error)| error.kind() != ErrorKind::Internal));
        catalog.archives.iter().for_each(|(_, level)| _ = level.examine(&Trace::off()));
        for entry in catalog.entries() {
            _ = entry.copies[0].examine(&Trace::off());
            let exported = entry.load().and_then(|model| model.to_glb());
            prop_assert!(exported.err().is_none_or(|error| error.kind() != ErrorKind::Internal));
        }
    }

    #[test]
    fn fitted_codes_cover_their_frames(start: [u8; 3], steps in vec(vec(any::<[i8; 3]>(), 6), 1..5), shift in 0..8) {
        let walk = |steps: &Vec<[i8; 3]>| {
            let next = |at: &mut [u8; 3], step: &[i8; 3]| {
                *at = [0, 1, 2].map(|axis| at[axis].wrapping_add(start[axis]).wrapping_add_signed(step[axis] >> shift));
                Some(*at)
            };
            steps.iter().scan(start, next).collect()
        };
        let frames: Vec<Vec<[u8; 3]>> = steps.iter().map(walk).collect();
        let codes = raw::Code::fit(6, frames.iter().map(Vec::as_slice));
        prop_assert!(frames.iter().all(|frame| raw::Code::cover(&codes, frame)));
        prop_assert!(codes[1..].iter().all(|code| code.word & 7 < 8 - shift as u32));
    }
}
