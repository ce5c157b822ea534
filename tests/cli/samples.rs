//! The commands on the whole folder of real files.

use std::collections::BTreeSet;

use crate::common::{figurine, sample_path};
use crate::{each, folder_with, manifest};

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn one_export_finds_all_five_games_and_takes_nothing_else_for_a_model() {
    let folder = folder_with(&[]);
    figurine(folder.path(), &[&"export", &sample_path(""), &"-o", &"out"]).exits(0);
    let manifest = manifest(&folder.path().join("out"));
    let games: BTreeSet<_> = each(&manifest["models"], "game").into_iter().collect();
    assert_eq!(games, ["chrono-cross", "crash2", "ff7", "ff8", "soulcalibur"].into());
    for model in manifest["models"].as_array().unwrap() {
        for source in model["sources"].as_array().unwrap().iter().map(|source| source.as_str().unwrap().to_lowercase())
        {
            assert!(source.starts_with(model["game"].as_str().unwrap().trim_end_matches('2')), "{source}");
            assert!(
                ![".png", ".tim", ".pvr", ".json", ".md"].iter().any(|ending| source.ends_with(ending)),
                "{source}"
            );
        }
    }
    let skipped = each(&manifest["skipped"], "source");
    for source in ["ff7/TIFATIFA.LZS", "ff7/CLOUD.png", "ff7/expected.json", "tim/4bpp.tim", "soulcalibur/pvr/star.pvr"]
    {
        assert!(skipped.contains(&source), "{source}");
    }
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn every_sample_passes_check() {
    figurine(&sample_path(""), &[&"check", &"."]).exits(0);
}
