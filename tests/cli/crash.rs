//! Exporting real Crash 2 levels.

use std::collections::BTreeSet;

use crate::common::{figurine, sample_path};
use crate::{folder_with, manifest};

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn namesakes_get_distinct_files_and_long_models_are_split_by_whole_clips() {
    let folder = folder_with(&[]);
    figurine(folder.path(), &[&"export", &sample_path("crash"), &"-o", &"out"]).exits(0);
    let manifest = manifest(&folder.path().join("out"));
    let models = manifest["models"].as_array().unwrap();
    let files = |model: &serde_json::Value| -> Vec<String> { serde_json::from_value(model["files"].clone()).unwrap() };
    let all: Vec<String> = models.iter().flat_map(files).map(|file| file.to_lowercase()).collect();
    assert_eq!(all.iter().collect::<BTreeSet<_>>().len(), all.len());

    let boss = models.iter().find(|model| model["id"] == "crash2/NGa9G").unwrap();
    let mut clips = 0;
    for file in files(boss) {
        let glb = gltf::Gltf::open(folder.path().join("out").join(file)).unwrap();
        assert!(glb.meshes().flat_map(|mesh| mesh.primitives()).all(|each| each.morph_targets().len() <= 512));
        clips += glb.animations().len();
    }
    assert_eq!((files(boss).len(), clips), (2, boss["clips"].as_array().unwrap().len()));
}
