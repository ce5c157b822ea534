//! `figurine import`.

use std::path::Path;

use serde_json::{Value, json};

use crate::common::{Run, figurine, tree};
use crate::folder_with;

/// Exports `game/A.LZS` as `edited.glb`, with its JSON changed and without the id, as Blender would leave it.
fn edit(folder: &Path, change: impl FnOnce(&mut Value)) {
    figurine(folder, &[&"export", &"game/A.LZS", &"-o", &"out"]).exits(0);
    let file = crate::manifest(&folder.join("out"))["models"][0]["files"][0].as_str().unwrap().to_owned();
    let bytes = std::fs::read(folder.join("out").join(file)).unwrap();
    let mut glb = gltf::Glb::from_slice(&bytes).unwrap();
    let mut json: Value = serde_json::from_slice(&glb.json).unwrap();
    json["asset"] = json!({"version": "2.0"});
    change(&mut json);
    glb.json = serde_json::to_vec(&json).unwrap().into();
    std::fs::write(folder.join("edited.glb"), glb.to_vec().unwrap()).unwrap();
}

fn tint(json: &mut Value) {
    json["materials"][0]["pbrMetallicRoughness"]["baseColorFactor"] = json!([1, 0.2, 0.2, 1]);
}

fn import(folder: &Path, more: &str) -> Run {
    let mut command = crate::common::command();
    crate::common::finish(
        command.current_dir(folder).args(format!("import edited.glb --into game {more}").split_whitespace()),
    )
}

#[test]
fn no_edit_gives_the_same_bytes() {
    let folder = folder_with(&["A.LZS", "B.LZS"]);
    edit(folder.path(), |_| {});
    assert!(import(folder.path(), "-o new").exits(0).stdout.contains("nothing has changed"));
    assert!(tree(&folder.path().join("new")) == tree(&folder.path().join("game")));
}

#[test]
fn an_edit_reaches_the_model_that_the_file_names_or_that_is_asked_for() {
    let folder = folder_with(&["A.LZS", "B.LZS"]);
    edit(folder.path(), tint);
    let before = tree(&folder.path().join("game"));
    for (options, changed) in [("-o new", [true, false]), ("-o new --model FF7/B --force", [false, true])] {
        import(folder.path(), options).exits(0);
        let after = tree(&folder.path().join("new"));
        assert_eq!([0, 1].map(|file| after[file] != before[file]), changed);
    }
    assert!(import(folder.path(), "-o new").exits(1).stderr.contains("--force"));
    assert!(import(folder.path(), "-o new --model c").exits(1).stderr.to_lowercase().contains("only ff7/a, ff7/b"));
    import(folder.path(), "-o game --force").exits(1);
    assert!(tree(&folder.path().join("game")) == before);
}

#[test]
fn every_copy_is_changed() {
    let folder = folder_with(&["A.LZS"]);
    std::fs::create_dir(folder.path().join("game/disc2")).unwrap();
    std::fs::copy(folder.path().join("game/A.LZS"), folder.path().join("game/disc2/A.LZS")).unwrap();
    edit(folder.path(), tint);
    assert!(import(folder.path(), "-o new").exits(0).stdout.contains("stored 2 times"));
    let [before, after] = ["game", "new"].map(|name| tree(&folder.path().join(name)));
    assert!(after[0].1 == after[1].1 && after[0] != before[0]);
}

#[test]
fn a_dry_run_reports_and_a_refusal_says_everything_and_neither_writes() {
    let folder = folder_with(&["A.LZS"]);
    edit(folder.path(), tint);
    let before = tree(folder.path());
    let report = import(folder.path(), "-o new --dry-run").exits(0).stdout;
    assert!(["mesh Body:", "LEFT", "The edit fits"].iter().all(|words| report.contains(words)), "{report}");
    assert!(tree(folder.path()) == before);

    edit(folder.path(), |json| {
        let nodes = json["nodes"].as_array_mut().unwrap();
        nodes.iter_mut().find(|node| node["name"] == "Head").unwrap()["scale"] = json!([2, 2, 2]);
        nodes.push(json!({"name": "Cube", "mesh": 1}));
    });
    let errors = import(folder.path(), "-o new").exits(1).stderr;
    assert!(
        ["Cube follows no bone", "Head is scaled", "2 problems"].iter().all(|words| errors.contains(words)),
        "{errors}"
    );
    assert!(!folder.path().join("new").exists());
    import(folder.path(), "").exits(2);
}

#[test]
fn neither_the_edit_nor_an_input_that_failed_is_replaced() {
    let folder = folder_with(&["A.LZS"]);
    edit(folder.path(), |json| json["images"].as_array_mut().unwrap().push(json!({"uri": "skin.png"})));
    std::fs::write(folder.path().join("skin.png"), "painted").unwrap();
    std::fs::write(folder.path().join("bad.chd"), "MComprHD").unwrap();
    let before = tree(folder.path());
    for output in ["edited.glb", "skin.png", "bad.chd"] {
        let line = format!("import edited.glb --into game/A.LZS --into bad.chd --force -o {output}");
        let run = crate::common::finish(crate::common::command().current_dir(&folder).args(line.split(' '))).exits(1);
        assert!(run.stderr.contains("one of the inputs") && tree(folder.path()) == before, "{output}: {run:?}");
    }
}

#[test]
fn a_full_disk_leaves_nothing() {
    let folder = folder_with(&["A.LZS"]);
    edit(folder.path(), tint);
    std::fs::write(folder.path().join("game/movie"), vec![1; 4 << 20]).unwrap();
    let before = std::fs::read_dir(&folder).unwrap().count();
    // A cap on file size stands in for a full disk.
    let script = "trap '' XFSZ; ulimit -f 2048; exec \"$0\" import edited.glb --into game -o new/deep";
    let mut shell = std::process::Command::new("sh");
    shell.current_dir(&folder).args(["-c", script]).arg(crate::common::command().get_program());
    assert!(crate::common::finish(&mut shell).exits(1).stderr.contains("new/deep/movie"));
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), before);
}

#[test]
fn ctrl_c_leaves_nothing() {
    let folder = folder_with(&["A.LZS"]);
    edit(folder.path(), tint);
    // Sparse, and far more than is copied before the signal comes.
    std::fs::File::create(folder.path().join("game/movie")).unwrap().set_len(4 << 30).unwrap();
    let count = || std::fs::read_dir(&folder).unwrap().count();
    let (before, line) = (count(), "import edited.glb --into game -o new");
    let mut child = crate::common::command().current_dir(&folder).args(line.split(' ')).spawn().unwrap();
    while count() == before && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    crate::common::finish(std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())])).exits(0);
    assert_eq!((child.wait().unwrap().code(), count()), (Some(130), before));
}
