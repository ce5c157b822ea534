//! `export` and `list`.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::common::{figurine, tree};
use crate::{each, folder_with, manifest};

fn gltf_json(path: &Path) -> Value {
    serde_json::from_slice(&gltf::Glb::from_slice(&fs::read(path).unwrap()).unwrap().json).unwrap()
}

#[test]
fn the_demo_comes_in_every_games_format() {
    let folder = folder_with(&[]);
    let run = figurine(folder.path(), &[&"export", &"--demo", &"-o", &"out"]).exits(0);
    assert!(run.stdout.starts_with("Exported 5 models to out: 5 files written"), "{}", run.stdout);
    assert_eq!(run.stderr, "");
    let manifest = manifest(&folder.path().join("out"));
    assert_eq!(each(&manifest["models"], "game"), ["ff7", "ff8", "chrono-cross", "crash2", "soulcalibur"]);
    assert_eq!(tree(&folder.path().join("out")).len(), 6);
}

#[test]
fn the_manifest_describes_what_was_written_and_list_agrees() {
    let folder = folder_with(&["hero.lzs"]);
    fs::write(folder.path().join("game/notes.txt"), "hello").unwrap();
    figurine(folder.path(), &[&"export", &"game", &"-o", &"out"]).exits(0);
    let mut manifest = manifest(&folder.path().join("out"));
    assert_eq!(manifest["version"], 1);
    assert_eq!(manifest["skipped"], json!([{"source": "notes.txt", "reason": "text, not a model"}]));
    let model = manifest["models"][0].as_object_mut().unwrap();
    assert_eq!((&model["id"], &model["sources"]), (&json!("ff7/hero"), &json!(["hero.lzs"])));
    assert_eq!(model["clips"][0], json!({"name": "00_idle", "frames": 30, "fps": 15}));
    assert_eq!(model.remove("files").unwrap(), json!(["ff7/hero.glb"]));
    let gltf = gltf_json(&folder.path().join("out/ff7/hero.glb"));
    assert_eq!(model["joints"], gltf["skins"][0]["joints"].as_array().unwrap().len());
    assert_eq!(figurine(folder.path(), &[&"list", &"game", &"--json"]).exits(0).json(), manifest);
    assert!(figurine(folder.path(), &[&"list", &"game"]).exits(0).stdout.contains("ff7/hero"));
}

#[test]
fn the_number_of_jobs_does_not_change_the_bytes() {
    let folder = folder_with(&["a", "b", "c", "d", "e"]);
    for jobs in ["1", "4"] {
        figurine(folder.path(), &[&"export", &"game", &"-o", &jobs, &"--jobs", &jobs]).exits(0);
    }
    assert!(tree(&folder.path().join("1")) == tree(&folder.path().join("4")));
}

#[test]
fn an_edited_file_is_replaced_only_under_force() {
    let folder = folder_with(&["hero"]);
    let export = || figurine(folder.path(), &[&"export", &"game", &"-o", &"out"]);
    export().exits(0);
    let first = tree(&folder.path().join("out"));
    assert!(export().exits(0).stdout.contains("0 files written (0.0 MB); 1 already up to date"));
    let glb = folder.path().join("out/ff7/hero.glb");
    fs::write(&glb, "my edit").unwrap();
    assert!(export().exits(1).stderr.contains("--force"));
    assert_eq!(fs::read(&glb).unwrap(), b"my edit");
    figurine(folder.path(), &[&"export", &"game", &"-o", &"out", &"--force"]).exits(0);
    assert!(tree(&folder.path().join("out")) == first);
}

#[test]
fn an_export_into_its_own_input_can_be_repeated() {
    for output in ["game/out", "game"] {
        let folder = folder_with(&["hero"]);
        fs::write(folder.path().join("game/mine.glb"), "glTF").unwrap();
        for _ in 0..2 {
            figurine(folder.path(), &[&"export", &"game", &"-o", &output]).exits(0);
        }
        assert_eq!(each(&manifest(&folder.path().join(output))["skipped"], "source"), ["mine.glb"]);
    }
}

#[test]
fn only_a_manifest_of_no_models_gives_way() {
    let folder = folder_with(&["hero", "villain"]);
    fs::write(folder.path().join("cut.iso"), [0; 5000]).unwrap();
    let export = |input: &str| figurine(folder.path(), &[&"export", &input, &"-o", &"out"]);
    assert!(export("cut.iso").exits(1).stderr.contains("cut.iso: named like a disc image"));
    assert_eq!(each(&manifest(&folder.path().join("out"))["skipped"], "source"), ["cut.iso"]);
    export("game/hero").exits(0);
    assert!(export("game/villain").exits(1).stderr.contains("--force"));
    assert_eq!(each(&manifest(&folder.path().join("out"))["models"], "id"), ["ff7/hero"]);
}

#[test]
fn a_file_in_place_of_the_output_folder_is_named_as_such() {
    let folder = folder_with(&["hero"]);
    let run = figurine(folder.path(), &[&"export", &"game", &"-o", &"game/hero"]).exits(1);
    assert!(run.stderr.contains("A file is where a folder should be"), "{}", run.stderr);
}

#[test]
fn flags_choose_models_weapons_clips_and_speed() {
    let folder = folder_with(&["hero", "villain"]);
    let flags = ["--only", "HER*", "--weapon", "none", "--split-clips", "--fps", "60"];
    crate::common::finish(
        crate::common::command().current_dir(&folder).args(["export", "game", "-o", "out"]).args(flags),
    )
    .exits(0);
    let manifest = manifest(&folder.path().join("out"));
    assert_eq!(each(&manifest["models"], "id"), ["ff7/hero"]);
    let files = manifest["models"][0]["files"].as_array().unwrap();
    assert_eq!((files.len(), &files[0]), (2, &json!("ff7/hero.00_idle.glb")));
    let gltf = gltf_json(&folder.path().join("out/ff7/hero.00_idle.glb"));
    assert_eq!(each(&gltf["animations"], "name"), ["00_idle"]);
    assert_eq!(gltf["meshes"].as_array().unwrap().len(), 1);
    let samplers = gltf["animations"][0]["samplers"].as_array().unwrap().iter();
    let ends = samplers
        .map(|sampler| gltf["accessors"][sampler["input"].as_u64().unwrap() as usize]["max"][0].as_f64().unwrap());
    assert_eq!(ends.fold(0.0, f64::max), 0.5);
}

#[test]
fn a_truncated_model_fails_alone() {
    let folder = folder_with(&["ENEMY001.LZS", "whole"]);
    let file = fs::File::options().write(true).open(folder.path().join("game/ENEMY001.LZS")).unwrap();
    file.set_len(file.metadata().unwrap().len() / 2).unwrap();
    let run = figurine(folder.path(), &[&"export", &"game", &"-o", &"out"]).exits(1);
    assert!(run.stderr.contains("ENEMY001.LZS") && run.stderr.contains("offset"), "{}", run.stderr);
    let manifest = manifest(&folder.path().join("out"));
    assert_eq!(each(&manifest["failed"], "source"), ["ENEMY001.LZS"]);
    assert_eq!(each(&manifest["models"], "id"), ["ff7/whole"]);
}

#[test]
fn finding_nothing_says_why() {
    let folder = folder_with(&[]);
    fs::write(folder.path().join("game/notes.txt"), "hello").unwrap();
    let run = figurine(folder.path(), &[&"list", &"game"]).exits(1);
    assert!(
        run.stderr.contains("no models were found in game") && run.stderr.contains("notes.txt: text"),
        "{}",
        run.stderr
    );
    assert!(figurine(folder.path(), &[&"export", &"typo", &"-o", &"out"]).exits(1).stderr.contains("typo"));
    assert!(
        figurine(folder.path(), &[&"export", &"--demo", &"--only", &"x", &"-o", &"out"])
            .exits(1)
            .stderr
            .contains("ff7/")
    );
    assert!(!folder.path().join("out").exists());
    assert!(run.stderr.contains("Give a disc image"));
    fs::write(folder.path().join("game/CLOUD.LZS"), "").unwrap();
    assert!(!figurine(folder.path(), &[&"list", &"game"]).exits(1).stderr.contains("Give a disc image"));
}

#[test]
fn wrong_usage_exits_with_2() {
    let cases = [
        "",
        "exprot",
        "export -o out",
        "export game",
        "export game -o out --fps 0",
        "export game -o out --weapon x",
        "list game --jobs 0",
        "man exprot",
    ];
    let folder = folder_with(&["hero"]);
    for case in cases {
        let run = crate::common::finish(crate::common::command().current_dir(&folder).args(case.split_whitespace()));
        assert_eq!((case, run.code, run.stdout.as_str()), (case, 2, ""));
    }
}

#[test]
fn any_path_works_and_file_names_stay_portable() {
    let folder = folder_with(&["aux.lzs", "é [1].lzs", "クラウド.lzs"]);
    let (input, output) = ("mes modèles [日本語] (1)", "sortie é [x]");
    fs::rename(folder.path().join("game"), folder.path().join(input)).unwrap();
    figurine(folder.path(), &[&"export", &input, &"-o", &output]).exits(0);
    let names: Vec<_> = tree(&folder.path().join(output).join("ff7")).into_iter().map(|(path, _)| path).collect();
    assert_eq!(names, ["aux_.glb", "é__1_.glb", "クラウド.glb"].map(Path::new));
}
