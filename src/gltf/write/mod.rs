//! A model as a `.glb` file: the nodes and scenes here, the rest in a module each.

mod animation;
mod buffer;
mod json;
mod material;
mod mesh;
mod schema;
mod vertices;

use serde_json::json;

use self::animation::Animator;
use self::buffer::{Buffer, Usage};
use self::schema::{Document, Node, Scene, Skin};
use super::names;
use super::portable::Gains;
use crate::bytes::Put;
use crate::error::{Error, ErrorKind, Result};
use crate::model::{Blend, Clip, Extras, Model, Motion};

/// The version of the conventions in `docs/gltf.md`, which import relies on.
const FORMAT_VERSION: u32 = 1;

/// How colours are written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Look {
    /// As near as any glTF program can show them.
    Portable,
    /// For our viewer's own shader: textures as in the model, and `COLOR_0` as half the display colour.
    Console,
}

struct Writer<'a> {
    model: &'a Model,
    look: Look,
    gains: Gains,
    /// The shapes that the file's clips use, rising.
    shapes: Vec<usize>,
    /// The model's materials, and its textures under each blend, in the order written.
    materials: Vec<usize>,
    textures: Vec<(usize, Blend)>,
    document: Document<'a>,
    buffer: Buffer,
}

/// Writes `model` with some of its clips.
pub(crate) fn write(model: &Model, clips: &[&Clip], look: Look) -> Result<Vec<u8>> {
    let root_name = names::root(&model.id);
    let mut writer = Writer {
        model,
        look,
        gains: Gains::of(model),
        shapes: shapes_of(clips),
        materials: Vec::new(),
        textures: Vec::new(),
        document: Document::default(),
        buffer: Buffer::default(),
    };
    let root = writer.skeleton(&root_name);
    writer.scenes(root)?;
    let Writer { mut document, mut buffer, shapes, .. } = writer;
    let mut animator = Animator::new(model, &mut buffer, &shapes, root + 1);
    document.animations = clips.iter().map(|clip| animator.animation(clip)).collect();
    document.asset = json!({
        "version": "2.0",
        "generator": "figurine",
        "extras": {"figurine": FORMAT_VERSION, "id": model.id},
    });
    container(document, buffer)
}

impl<'a> Writer<'a> {
    /// Adds a node for each joint, with the joint's own index, and then the root, whose index is returned.
    fn skeleton(&mut self, root_name: &'a str) -> usize {
        let model = self.model;
        let nodes = &mut self.document.nodes;
        nodes.extend(model.joints.iter().map(|joint| Node {
            name: &joint.name,
            translation: joint.rest.translation.to_array(),
            rotation: Some(joint.rest.rotation.to_array()).filter(|&rotation| rotation != [0.0, 0.0, 0.0, 1.0]),
            ..Node::default()
        }));
        let root = nodes.len();
        nodes.push(Node { name: root_name, extras: model_extras(model), ..Node::default() });
        for (index, joint) in model.joints.iter().enumerate() {
            nodes[joint.parent.unwrap_or(root)].children.push(index);
        }
        if !model.joints.is_empty() {
            let inverses = model.bind_transforms().into_iter().map(|bind| bind.inverse().matrix().to_cols_array());
            let inverse_bind_matrices = self.buffer.accessor(Usage::Matrices, inverses);
            self.document.skins.push(Skin { name: root_name, inverse_bind_matrices, joints: (0..root).collect() });
        }
        root
    }

    /// Adds the meshes. Those that the game hides are only in a second scene.
    fn scenes(&mut self, root: usize) -> Result<()> {
        let model = self.model;
        let skin = (!model.joints.is_empty()).then_some(0);
        let (mut shown, mut hidden) = (vec![root], vec![root]);
        for mesh in model.meshes.iter().filter(|mesh| !mesh.faces.is_empty()) {
            let written = self.mesh(mesh)?;
            let Document { nodes, meshes, .. } = &mut self.document;
            let node = nodes.len();
            match (mesh.role.hidden, skin) {
                (true, _) => hidden.push(node),
                // A skinned mesh ignores its parents, and the validator warns if it has any.
                (false, Some(_)) => shown.push(node),
                (false, None) => nodes[root].children.push(node),
            }
            let weapon = mesh.role.weapon.map(|number| ("weapon".into(), number.into()));
            let extras = weapon.into_iter().chain(mesh.role.hidden.then(|| ("hidden".into(), true.into()))).collect();
            nodes.push(Node { name: &mesh.name, mesh: Some(meshes.len()), skin, extras, ..Node::default() });
            meshes.push(written);
        }
        self.document.scenes.push(Scene { name: &model.name, nodes: shown });
        if hidden.len() > 1 {
            self.document.scenes.push(Scene { name: "Hidden parts", nodes: hidden });
        }
        Ok(())
    }
}

fn shapes_of(clips: &[&Clip]) -> Vec<usize> {
    let mut shapes = Vec::new();
    for clip in clips {
        if let Motion::Shapes(keys) = &clip.motion {
            shapes.extend(keys.iter().map(|key| key.shape));
        }
    }
    shapes.sort_unstable();
    shapes.dedup();
    shapes
}

fn model_extras(model: &Model) -> Extras {
    let mut extras = model.extras.clone();
    extras.insert("id".into(), model.id.as_str().into());
    extras.insert("name".into(), model.name.as_str().into());
    extras.insert("unitsPerMetre".into(), model.units_per_metre.into());
    if !model.attachments.is_empty() {
        let attachments = model.attachments.iter().map(|point| {
            json!({"name": point.name, "joint": model.joints[point.joint].name, "position": point.position.to_array()})
        });
        extras.insert("attachments".into(), attachments.collect());
    }
    extras
}

/// The GLB header, the JSON chunk and the binary chunk.
fn container(mut document: Document, Buffer { mut bytes, views, accessors, .. }: Buffer) -> Result<Vec<u8>> {
    const JSON_START: usize = 20;
    bytes.pad_to(4, 0);
    let mut glb = Vec::with_capacity(bytes.len() + 256 * accessors.len() + 32768);
    (document.buffer_views, document.accessors) = (views, accessors);
    document.buffers.extend((!bytes.is_empty()).then(|| json!({"byteLength": bytes.len()})));
    glb.extend(b"glTF\x02\0\0\0\0\0\0\0\0\0\0\0JSON");
    document.write(&mut glb).map_err(|error| Error::new(ErrorKind::Internal, error.to_string()))?;
    glb.pad_to(4, b' ');
    let json_len = glb.len() - JSON_START;
    if !bytes.is_empty() {
        glb.put(bytes.len() as u32);
        glb.extend(b"BIN\0");
        glb.extend(bytes);
    }
    let total = u32::try_from(glb.len()).map_err(|_| Error::new(ErrorKind::Limit, "a .glb file cannot exceed 4 GB"))?;
    glb.put_at(8, [total, json_len as u32]);
    Ok(glb)
}
