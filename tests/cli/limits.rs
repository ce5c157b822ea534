//! Small inputs that ask for gigabytes are refused, with the program held to 256 MB.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use crate::common::{command, finish};
use crate::folder_with;

#[track_caller]
fn assert_refused(folder: &Path, arguments: &str, words: &str) {
    let script = format!("ulimit -d 262144; exec \"$0\" {arguments}");
    let run =
        finish(Command::new("sh").current_dir(folder).args(["-c", &script]).arg(command().get_program())).exits(1);
    assert!(run.stderr.contains(words) && run.stderr.contains("over the limit of"), "{}", run.stderr);
}

#[test]
fn an_lzs_bomb() {
    let folder = folder_with(&["CLOUD.LZS"]);
    let path = folder.path().join("game/CLOUD.LZS");
    // Zeros are groups of copies, wherever the true stream ends.
    let mut bomb = fs::read(&path).unwrap();
    bomb.resize(30 << 20, 0);
    let stream_len = bomb.len() as u32 - 4;
    bomb[..4].copy_from_slice(&stream_len.to_le_bytes());
    fs::write(path, bomb).unwrap();
    assert_refused(folder.path(), "list game", "unpacked bytes");
}

#[test]
fn a_zip_bomb() {
    let folder = folder_with(&["CLOUD.LZS"]);
    let mut zip = zip::ZipWriter::new(fs::File::create(folder.path().join("bomb.zip")).unwrap());
    zip.start_file("CLOUD.LZS", zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    zip.write_all(&fs::read(folder.path().join("game/CLOUD.LZS")).unwrap()).unwrap();
    let megabyte = vec![0; 1 << 20];
    (0..400).for_each(|_| zip.write_all(&megabyte).unwrap());
    zip.finish().unwrap();
    assert_refused(folder.path(), "list bomb.zip", "CLOUD.LZS");
}

#[test]
fn a_gltf_accessor_of_a_billion_zeros() {
    let folder = folder_with(&[]);
    let gltf = serde_json::json!({
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"componentType": 5126, "type": "VEC3", "count": 1_000_000_000}],
    });
    fs::write(folder.path().join("bomb.gltf"), gltf.to_string()).unwrap();
    assert_refused(folder.path(), "import bomb.gltf --demo --model ff7/demo --dry-run", "bomb.gltf");
}
