//! The part of glTF's JSON that we write. These types are plain and borrow their text; the `gltf` crate's own allocate
//! several times for each accessor and channel.

use serde::Serialize;
use serde_json::Value;

use crate::model::Extras;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Serialize, Default)]
#[serde(rename_all = "camelCase")]
pub(super) struct Document<'a> {
    pub asset: Value,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extensions_used: Vec<&'static str>,
    pub scene: usize,
    pub scenes: Vec<Scene<'a>>,
    pub nodes: Vec<Node<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub skins: Vec<Skin<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub meshes: Vec<Mesh<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub materials: Vec<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub textures: Vec<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub samplers: Vec<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub images: Vec<Value>,
    /// These two are written by [`super::json`].
    #[serde(skip)]
    pub animations: Vec<Animation<'a>>,
    #[serde(skip)]
    pub accessors: Vec<Accessor>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub buffer_views: Vec<View>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub buffers: Vec<Value>,
}

#[derive(Serialize)]
pub(super) struct Scene<'a> {
    pub name: &'a str,
    pub nodes: Vec<usize>,
}

#[derive(Serialize, Default)]
pub(super) struct Node<'a> {
    pub name: &'a str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub children: Vec<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub translation: [f32; 3],
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rotation: Option<[f32; 4]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mesh: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub skin: Option<usize>,
    #[serde(skip_serializing_if = "Extras::is_empty")]
    pub extras: Extras,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Skin<'a> {
    pub name: &'a str,
    pub inverse_bind_matrices: usize,
    pub joints: Vec<usize>,
}

#[derive(Serialize)]
pub(super) struct Mesh<'a> {
    pub name: &'a str,
    pub primitives: Vec<Primitive>,
    #[serde(skip_serializing_if = "Extras::is_empty")]
    pub extras: Extras,
}

#[derive(Serialize)]
pub(super) struct Primitive {
    pub attributes: std::collections::BTreeMap<&'static str, usize>,
    pub indices: usize,
    pub material: usize,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub targets: Vec<Target>,
}

#[derive(Serialize, Clone, Copy)]
pub(super) struct Target {
    #[serde(rename = "POSITION")]
    pub position: usize,
}

pub(super) struct Animation<'a> {
    pub name: &'a str,
    pub channels: Vec<Channel>,
    pub extras: ClipExtras<'a>,
}

#[derive(Serialize)]
pub(super) struct ClipExtras<'a> {
    pub fps: f32,
    pub frames: usize,
    #[serde(rename = "loop")]
    pub looping: bool,
    /// For each key.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub boxes: Vec<Vec<[[f32; 3]; 2]>>,
    /// For each key.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub markers: Vec<Vec<[f32; 3]>>,
    #[serde(flatten)]
    pub of_game: &'a Extras,
}

/// With its own sampler.
pub(super) struct Channel {
    pub node: usize,
    pub path: &'static str,
    pub input: usize,
    pub output: usize,
}

#[derive(Default)]
pub(super) struct Accessor {
    pub buffer_view: Option<usize>,
    pub byte_offset: usize,
    pub component_type: u32,
    pub normalized: bool,
    pub count: usize,
    pub shape: &'static str,
    /// The lowest and highest values, of a `VEC3` or of a `SCALAR` in the first place.
    pub bounds: Option<[[f32; 3]; 2]>,
    pub sparse: Option<Box<Value>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct View {
    pub buffer: usize,
    pub byte_offset: usize,
    pub byte_length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub byte_stride: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<u32>,
}
