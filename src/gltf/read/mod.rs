//! A `.glb` or `.gltf` file from any program, as plain lists whose indices have all been checked.
//!
//! The `gltf` crate is not used here: it panics on some damaged files and rejects some sound ones, such as a file
//! with an empty scene.

mod accessor;
mod animation;
mod container;
mod exported;
mod object;
mod schema;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use glam::{Mat4, Quat, Vec3, Vec4};

use self::accessor::Data;
pub(crate) use self::animation::Animation;
pub(crate) use self::exported::{Exported, root_name, to_display};
pub(crate) use self::object::{Object, Skin, Target, Vertex};
use self::schema::{Document, item};
use crate::codec::png;
use crate::error::{Context, Error, ErrorKind, Result};
use crate::limits;
use crate::model::Image;

/// Extensions that a file may require: they are either read or change nothing that a game stores.
const UNDERSTOOD: [&str; 4] = ["KHR_materials_", "KHR_texture_transform", "KHR_mesh_quantization", "KHR_lights_"];

/// Everything in a file, whichever of its scenes it is in.
pub(crate) struct Scene {
    /// The id of the model that was exported, if the file still says.
    pub id: Option<String>,
    /// The file itself, and those that it names.
    pub files: Vec<PathBuf>,
    pub nodes: Vec<Node>,
    /// The nodes, parents first.
    order: Vec<usize>,
    pub objects: Vec<Object>,
    pub skins: Vec<Skin>,
    pub materials: Vec<Material>,
    /// Those that some material has as its base colour.
    pub pictures: Vec<Picture>,
    pub animations: Vec<Animation>,
}

pub(crate) struct Node {
    pub name: String,
    pub parent: Option<usize>,
    placement: Placement,
}

/// Where a node is in its parent.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    translation: Vec3,
    rotation: Quat,
    scale: Vec3,
}

pub(crate) struct Material {
    pub name: String,
    pub picture: Option<usize>,
    /// Its picture's alpha is not used, so an exporter may have dropped it.
    pub opaque: bool,
    pub double_sided: bool,
}

pub(crate) struct Picture {
    pub name: String,
    pub image: Image,
}

impl Scene {
    pub fn open(path: &Path) -> Result<Self> {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let scene = container::read_file(path).and_then(|bytes| Self::parse(&bytes, Some(folder)));
        let mut scene = scene.in_file(path.display())?;
        scene.files.push(path.to_owned());
        Ok(scene)
    }

    /// Without a `folder`, the file must hold all its data.
    pub fn parse(bytes: &[u8], folder: Option<&Path>) -> Result<Self> {
        Self::read(bytes, folder).map_err(|error| match error.kind() {
            ErrorKind::Malformed => error.or_advise("Export it again"),
            ErrorKind::Unsupported => error.or_advise("Export from Blender as glTF 2.0"),
            ErrorKind::Limit => error.or_advise("That is far more than any of the games can hold: export less"),
            _ => error,
        })
    }

    /// Each node's node-to-world matrix when nothing is playing.
    pub fn rest(&self) -> Vec<Mat4> {
        self.world(&self.nodes.iter().map(|node| node.placement).collect::<Vec<_>>())
    }

    /// Each node's node-to-world matrix at a moment of one of the animations.
    pub fn posed(&self, animation: &Animation, seconds: f32) -> Vec<Mat4> {
        self.world(&animation.placements(&self.nodes, seconds))
    }

    /// The node's parent, that one's parent, and so on.
    pub fn ancestors(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.nodes[node].parent, |&node| self.nodes[node].parent)
    }

    fn world(&self, placements: &[Placement]) -> Vec<Mat4> {
        let mut world = vec![Mat4::IDENTITY; placements.len()];
        for &node in &self.order {
            let Placement { translation, rotation, scale } = placements[node];
            let local = Mat4::from_scale_rotation_translation(scale, rotation, translation);
            world[node] = self.nodes[node].parent.map_or(local, |parent| world[parent] * local);
        }
        world
    }

    fn read(bytes: &[u8], folder: Option<&Path>) -> Result<Self> {
        let (document, binary) = container::split(bytes)?;
        let unknown = |name: &&String| !UNDERSTOOD.iter().any(|start| name.starts_with(start));
        if let Some(name) = document.extensions_required.iter().find(unknown) {
            return Err(Error::unsupported(format!("it needs the extension {name:?}"))
                .advise("Export it without compression, and with PNG pictures"));
        }
        limits::CLIPS.check(document.animations.len())?;
        limits::GLTF_NODES.check(document.nodes.len().max(document.materials.len()).max(document.skins.len()))?;
        let data = Data::new(&document, binary, folder)?;
        let (nodes, order) = hierarchy(&document)?;
        let (materials, pictures) = materials(&data, folder)?;
        let animation = |animation: &schema::Animation| {
            Animation::read(&data, animation).within(format_args!("animation {:?}", animation.name))
        };
        Ok(Self {
            id: document.asset.extras["id"].as_str().map(str::to_owned),
            files: folder.map_or(Vec::new(), |folder| container::files(&document, folder)),
            objects: objects(&data)?,
            skins: document.skins.iter().map(|skin| Skin::read(&data, skin)).collect::<Result<_>>()?,
            animations: document.animations.iter().map(animation).collect::<Result<_>>()?,
            nodes,
            order,
            materials,
            pictures,
        })
    }
}

/// The nodes, and an order of them with parents first.
fn hierarchy(document: &Document) -> Result<(Vec<Node>, Vec<usize>)> {
    let node = |node: &schema::Node| Node { name: node.name.clone(), parent: None, placement: placement(node) };
    let mut nodes: Vec<Node> = document.nodes.iter().map(node).collect();
    for (parent, node) in document.nodes.iter().enumerate() {
        for &child in &node.children {
            item(&nodes, child, "node")?;
            if nodes[child].parent.replace(parent).is_some() {
                return Err(Error::malformed(format!("node {child} has two parents")));
            }
        }
    }
    let mut order: Vec<usize> = (0..nodes.len()).filter(|&node| nodes[node].parent.is_none()).collect();
    let mut visited = 0;
    while let Some(&node) = order.get(visited) {
        order.extend(&document.nodes[node].children);
        visited += 1;
    }
    if order.len() < nodes.len() {
        return Err(Error::malformed("a node is its own ancestor"));
    }
    Ok((nodes, order))
}

fn placement(node: &schema::Node) -> Placement {
    if let Some(matrix) = &node.matrix {
        let (scale, rotation, translation) = Mat4::from_cols_array(matrix).to_scale_rotation_translation();
        return Placement { translation, rotation: unit_rotation(rotation.to_array()), scale };
    }
    Placement {
        translation: node.translation.into(),
        rotation: node.rotation.map_or(Quat::IDENTITY, unit_rotation),
        scale: node.scale.map_or(Vec3::ONE, Vec3::from),
    }
}

fn unit_rotation(numbers: [f32; 4]) -> Quat {
    Quat::from_vec4(Vec4::from(numbers).normalize_or(Vec4::W))
}

fn objects(data: &Data) -> Result<Vec<Object>> {
    let mut totals = object::Totals::default();
    let mut objects = Vec::new();
    for (index, node) in data.document.nodes.iter().enumerate() {
        let Some(mesh) = node.mesh else { continue };
        let object = Object::read(data, index, item(&data.document.meshes, mesh, "mesh")?, &mut totals);
        objects.push(object.within(format_args!("object {:?}", node.name))?);
    }
    objects.retain(|object| !object.triangles.is_empty());
    Ok(objects)
}

fn materials(data: &Data, folder: Option<&Path>) -> Result<(Vec<Material>, Vec<Picture>)> {
    let document = data.document;
    let (mut materials, mut pictures) = (Vec::new(), Vec::new());
    let mut places = vec![None; document.images.len()];
    let mut texels = 0;
    for material in &document.materials {
        let texture = material.pbr_metallic_roughness.base_color_texture.as_ref();
        let texture = texture.map(|texture| item(&document.textures, texture.index, "texture")).transpose()?;
        let source = texture.and_then(|texture| texture.source);
        if let Some(source) = source
            && item(&places, source, "image")?.is_none()
        {
            let picture = picture(data, &document.images[source], folder)?;
            texels = limits::TEXELS.check(texels + picture.image.pixels.len())?;
            places[source] = Some(pictures.len());
            pictures.push(picture);
        }
        materials.push(Material {
            name: material.name.clone(),
            picture: source.and_then(|source| places[source]),
            opaque: material.alpha_mode.as_deref().is_none_or(|mode| mode == "OPAQUE"),
            double_sided: material.double_sided,
        });
    }
    Ok((materials, pictures))
}

fn picture(data: &Data, image: &schema::Image, folder: Option<&Path>) -> Result<Picture> {
    let file = image.uri.as_deref().filter(|uri| image.name.is_empty() && !uri.starts_with("data:"));
    let name = file.map_or(image.name.clone(), container::decoded);
    let name = name.rsplit('/').next().unwrap_or_default().trim_end_matches(".png").to_owned();
    let decode = |bytes: &[u8]| {
        if !bytes.starts_with(png::SIGNATURE) {
            return Err(Error::unsupported("it is not a PNG").advise("Save the picture as a PNG, and use that"));
        }
        png::decode(bytes)
    };
    let decoded = match (&image.uri, image.buffer_view) {
        (Some(uri), _) => container::fetch(uri, folder).and_then(|bytes| decode(&bytes)),
        (None, Some(view)) => data.view(view).and_then(decode),
        (None, None) => Err(Error::malformed("its data is missing")),
    };
    let (size, pixels) = decoded.within(format_args!("picture {name:?}"))?;
    Ok(Picture { name, image: Image::new(size, pixels) })
}
