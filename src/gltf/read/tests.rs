use base64::Engine;
use serde_json::{Value, json};

use super::*;

/// Four corners of 16 bytes with a stride, then a sparse index and its value.
fn buffer() -> Vec<u8> {
    let corners = [[0.0f32, 0.0, 0.0, 9.0], [1.0, 0.0, 0.0, 9.0], [0.0, 1.0, 0.0, 9.0], [1.0, 1.0, 0.0, 9.0]];
    corners.into_iter().chain([[f32::from_bits(3), 5.0, 6.0, 7.0]]).flatten().flat_map(f32::to_le_bytes).collect()
}

fn strip(uri: &str) -> Value {
    json!({
        "asset": {"version": "2.0"},
        "scenes": [{}],
        "nodes": [{"name": "Étoile", "mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5}]}],
        "buffers": [{"uri": uri, "byteLength": 80}],
        "bufferViews": [
            {"buffer": 0, "byteLength": 64, "byteStride": 16},
            {"buffer": 0, "byteOffset": 64, "byteLength": 16},
        ],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3", "sparse": {
            "count": 1,
            "indices": {"bufferView": 1, "componentType": 5121},
            "values": {"bufferView": 1, "byteOffset": 4},
        }}],
    })
}

fn embedded() -> Value {
    strip(&format!(
        "data:application/octet-stream;base64,{}",
        base64::engine::general_purpose::STANDARD.encode(buffer())
    ))
}

#[track_caller]
fn assert_is_the_strip(scene: Result<Scene>) {
    let scene = scene.unwrap();
    let Object { vertices, triangles, .. } = &scene.objects[0];
    assert_eq!(scene.nodes[0].name, "Étoile");
    assert_eq!(triangles.iter().map(|triangle| triangle.vertices).collect::<Vec<_>>(), [[0, 1, 2], [1, 3, 2]]);
    assert_eq!([vertices[2].position, vertices[3].position], [Vec3::Y, Vec3::new(5.0, 6.0, 7.0)]);
}

#[test]
fn text_is_read_however_an_editor_saved_it() {
    let text = serde_json::to_string_pretty(&embedded()).unwrap().replace('\n', "\r\n");
    let marked = format!("\u{feff}{text}");
    let wide = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in [wide(&marked, u16::to_be_bytes), wide(&text, u16::to_le_bytes), marked.into(), text.into()] {
        assert_is_the_strip(Scene::parse(&bytes, None));
    }
}

#[test]
fn a_buffer_may_lie_in_the_files_folder_and_nowhere_else() {
    let folder = tempfile::tempdir().unwrap();
    let (inner, outside) = (folder.path().join("inner"), folder.path().join("outside.bin"));
    std::fs::create_dir_all(inner.join("my data")).unwrap();
    std::fs::write(inner.join("my data/星.bin"), buffer()).unwrap();
    std::fs::write(&outside, buffer()).unwrap();
    let open = |uri: &str| {
        std::fs::write(inner.join("a.gltf"), strip(uri).to_string()).unwrap();
        Scene::open(&inner.join("a.gltf"))
    };
    assert_is_the_strip(open("./my%20data/%E6%98%9F.bin"));
    let absolute = outside.to_str().unwrap();
    let mut escapes = vec!["../outside.bin", "%2E%2E%2Foutside.bin", "..\\outside.bin", "file:outside.bin", absolute];
    #[cfg(unix)]
    std::os::unix::fs::symlink(&outside, inner.join("link.bin")).unwrap();
    escapes.extend(cfg!(unix).then_some("link.bin"));
    for uri in escapes {
        assert!(open(uri).err().unwrap().to_string().contains("is not in the file's own folder"), "{uri}");
    }
}

#[test]
fn damage_and_excess_are_named() {
    let cases = [
        ("/accessors/0/count", json!(5), "5 elements do not fit buffer view 0"),
        ("/accessors/0/count", json!(3), "it replaces elements that it does not have"),
        ("/accessors/0/count", json!(u64::MAX), "over the limit"),
        ("/accessors/0/type", json!("VEC2"), "elements of 2 numbers, not 3"),
        ("/bufferViews/0/byteStride", json!(0), "do not fit"),
        ("/bufferViews/1/byteOffset", json!(u64::MAX), "runs past the end"),
        ("/nodes/0", json!({"children": [0]}), "its own ancestor"),
        ("/nodes/0/mesh", json!(1), "mesh 1 does not exist"),
        ("/asset/version", json!("1.0"), "not glTF 2.0"),
    ];
    for (pointer, value, words) in cases {
        let mut json = embedded();
        *json.pointer_mut(pointer).unwrap() = value;
        let error = Scene::parse(json.to_string().as_bytes(), None).err().unwrap().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_cut_glb_is_an_error() {
    let glb = crate::demo::figure().to_glb().unwrap();
    assert_eq!(Scene::parse(&glb, None).unwrap().id.as_deref(), Some("demo"));
    assert!((0..24).chain((24..glb.len()).step_by(4099)).all(|len| Scene::parse(&glb[..len], None).is_err()));
}
