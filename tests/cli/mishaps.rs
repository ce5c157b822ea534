//! A full disk, a folder that cannot be written, Ctrl-C, a closed pipe and hostile names leave no mess.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::common::{command, figurine, finish, tree};
use crate::folder_with;

fn assert_only_whole_files(folder: &Path) {
    for (path, bytes) in tree(folder).iter().filter(|(path, _)| !path.ends_with("manifest.json")) {
        assert!(path.extension().unwrap() == "glb" && gltf::Gltf::from_slice(bytes).is_ok(), "{}", path.display());
    }
}

#[test]
fn a_write_that_stops_half_way_leaves_nothing() {
    let folder = folder_with(&["hero"]);
    // A cap on file size stands in for a full disk.
    let script = "trap '' XFSZ; ulimit -f 16; exec \"$0\" export game -o out";
    let run =
        finish(Command::new("sh").current_dir(&folder).args(["-c", script]).arg(command().get_program())).exits(1);
    assert!(run.stderr.contains("hero.glb") && run.stdout.contains("0 files written"), "{run:?}");
    assert_eq!(tree(&folder.path().join("out/ff7")), []);
}

#[test]
fn a_folder_that_cannot_be_made_is_named() {
    let folder = folder_with(&["hero"]);
    let run = figurine(folder.path(), &[&"export", &"game", &"-o", &"game/hero/out"]).exits(1);
    assert!(run.stderr.contains("game/hero/out"), "{}", run.stderr);
}

#[test]
fn ctrl_c_leaves_only_whole_files() {
    let names: Vec<String> = (0..1000).map(|number| format!("model{number}")).collect();
    let folder = folder_with(&names.iter().map(String::as_str).collect::<Vec<_>>());
    let mut child =
        command().current_dir(&folder).args(["export", "game", "-o", "out", "--jobs", "1"]).spawn().unwrap();
    while !folder.path().join("out/ff7").exists() && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    finish(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())])).exits(0);
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_only_whole_files(&folder.path().join("out"));
}

#[test]
fn a_closed_pipe_is_no_fault() {
    let folder = folder_with(&["hero"]);
    for line in
        ["list game", "list game --json", "inspect game", "check game", "export game -o out", "completions bash", "man"]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let [out, err] = [writer.try_clone().unwrap(), writer].map(Stdio::from);
        let status = command().current_dir(&folder).args(line.split(' ')).stdout(out).stderr(err).status().unwrap();
        assert_eq!(status.code(), Some(0), "{line}");
    }
    assert_only_whole_files(&folder.path().join("out"));
}

#[test]
fn names_cannot_act_on_the_terminal() {
    let folder = folder_with(&["red\x1b[31m.lzs"]);
    fs::write(folder.path().join("game/bell\x07"), "text").unwrap();
    for name in ["list", "check", "inspect"] {
        let run = figurine(folder.path(), &[&name, &"game"]).exits(0);
        assert!(run.stdout.contains("red\\u{1b}[31m") && !(run.stdout + &run.stderr).contains(['\x1b', '\x07']));
    }
}
