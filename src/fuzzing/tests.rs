//! The fuzz targets on the same few mutations every time, so that they keep working.

use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::games::GAMES;
use crate::testing::seeded;

type Target = fn(&[u8]);

static SEEDS: LazyLock<Vec<(Target, Vec<u8>)>> = LazyLock::new(|| {
    let figure = crate::demo::figure();
    let bundles = GAMES.iter().map(|game| (files as Target, bundle::join(&(game.demo)(&figure).unwrap())));
    let glb = Catalog::demo().entries()[0].load().unwrap().to_glb().unwrap();
    let text = b"the lamplighter lights the lamps ".repeat(8);
    let others: [(Target, Vec<u8>); 5] = [
        (gltf, glb),
        (textures, png::encode(figure.textures[0].image.size(), &figure.textures[0].image.pixels).unwrap()),
        (lzs, codec::lzs::pack(&text)),
        (nlz, codec::nlz::pack(&text)),
        (sszl, codec::sszl::pack(&text)),
    ];
    bundles.chain(others).collect()
});

#[test]
fn a_bundle_holds_its_files() {
    let files = [("a/b".to_owned(), b"one\ntwo".to_vec()), ("c".to_owned(), Vec::new())];
    assert_eq!(bundle::split(&bundle::join(&files)), files);
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn damaged_seeds_cause_no_fault(changes in prop::collection::vec(any::<(Index, u8)>(), 0..4)) {
        for (target, seed) in SEEDS.iter() {
            let mut data = seed.clone();
            changes.iter().for_each(|(place, byte)| *place.get_mut(&mut data) = *byte);
            target(&data);
        }
    }
}
