//! The triangles of each node that has a mesh.

use glam::{Affine2, Mat4, Vec2, Vec3, Vec4};

use super::accessor::Data;
use super::schema::{self, Primitive, item};
use crate::error::{Error, Result};
use crate::limits;
use crate::model::Weights;

/// What Blender calls an object.
#[derive(Default)]
pub(crate) struct Object {
    pub node: usize,
    /// The name of its mesh, which may differ from the node's.
    pub mesh_name: String,
    pub skin: Option<usize>,
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<Triangle>,
    pub targets: Vec<Target>,
}

#[derive(Clone, Copy)]
pub(crate) struct Vertex {
    pub position: Vec3,
    /// Zero if the file has none.
    pub normal: Vec3,
    pub uv: Option<Vec2>,
    /// In linear light, with the material's own colour multiplied in.
    pub colour: Vec3,
    pub alpha: Option<f32>,
    /// By place in the object's skin.
    pub weights: Weights,
}

#[derive(Clone, Copy)]
pub(crate) struct Triangle {
    pub vertices: [usize; 3],
    pub material: Option<usize>,
}

/// A morph target, or shape key.
pub(crate) struct Target {
    /// [`Target::default_name`] if the file has none.
    pub name: String,
    /// When no animation sets it.
    pub weight: f32,
    /// For each vertex.
    pub moves: Vec<Vec3>,
}

pub(crate) struct Skin {
    /// Each joint's node, and its inverse bind matrix.
    pub joints: Vec<(usize, Mat4)>,
}

/// What all the objects so far hold, since any number of nodes can show the same mesh.
#[derive(Default)]
pub(super) struct Totals {
    triangles: usize,
    moves: usize,
}

impl Target {
    /// What Blender, too, calls a target that comes without a name.
    pub fn default_name(place: usize) -> String {
        format!("target_{place}")
    }
}

impl Skin {
    pub(super) fn read(data: &Data, skin: &schema::Skin) -> Result<Self> {
        limits::JOINTS.check(skin.joints.len())?;
        let matrices = skin.inverse_bind_matrices.map(|accessor| data.elements::<16>(accessor)).transpose()?;
        let joint = |(place, &node): (usize, &usize)| {
            item(&data.document.nodes, node, "node")?;
            let matrix = matrices.as_ref().map(|matrices| item(matrices, place, "inverse bind matrix")).transpose()?;
            Ok((node, matrix.map_or(Mat4::IDENTITY, Mat4::from_cols_array)))
        };
        Ok(Self { joints: skin.joints.iter().enumerate().map(joint).collect::<Result<_>>()? })
    }
}

impl Object {
    pub(super) fn read(data: &Data, node: usize, mesh: &schema::Mesh, totals: &mut Totals) -> Result<Self> {
        let schema::Node { skin, weights, .. } = &data.document.nodes[node];
        let count = mesh.primitives.iter().map(|primitive| primitive.targets.len()).max().unwrap_or(0);
        totals.moves = limits::SHAPE_POINTS.check(totals.moves + 16 * (count + mesh.primitives.len()))?;
        let target = |place: usize| Target {
            name: (mesh.extras["targetNames"][place].as_str())
                .map_or_else(|| Target::default_name(place), |name| name.chars().take(256).collect()),
            weight: weights.as_ref().unwrap_or(&mesh.weights).get(place).copied().unwrap_or(0.0),
            moves: Vec::new(),
        };
        let targets = (0..count).map(target).collect();
        let mesh_name = mesh.name.chars().take(256).collect();
        let mut object = Self { node, mesh_name, skin: *skin, targets, ..Self::default() };
        mesh.primitives.iter().try_for_each(|primitive| object.add(data, primitive, totals))?;
        if let Some(skin) = *skin {
            let joints = &item(&data.document.skins, skin, "skin")?.joints;
            let mut followed = object.vertices.iter().flat_map(|vertex| vertex.weights.iter());
            followed.try_for_each(|(joint, _)| item(joints, joint, "joint").map(drop))?;
        }
        Ok(object)
    }

    /// Adds a primitive's triangles, and the vertices that they use: primitives may share the others.
    fn add(&mut self, data: &Data, primitive: &Primitive, totals: &mut Totals) -> Result<()> {
        let Some(&positions) = primitive.attributes.get("POSITION") else { return Ok(()) };
        let positions = data.elements::<3>(positions)?;
        let triangles = triangles(data, primitive, positions.len())?;
        totals.triangles = limits::TRIANGLES.check(totals.triangles + triangles.len())?;
        let mut used = triangles.as_flattened().to_vec();
        used.sort_unstable();
        used.dedup();
        totals.moves = limits::SHAPE_POINTS.check(totals.moves + used.len().saturating_mul(self.targets.len()))?;

        let first = self.vertices.len();
        self.triangles.extend(triangles.iter().map(|triangle| Triangle {
            vertices: triangle.map(|index| first + used.partition_point(|&other| other < index)),
            material: primitive.material,
        }));
        let attributes = Attributes { data, primitive, used: &used };
        self.vertices.extend(attributes.vertices(attributes.pick(&positions)?)?);
        for (place, target) in self.targets.iter_mut().enumerate() {
            let moves = attributes.read::<3>(primitive.targets.get(place).and_then(|target| target.position))?;
            target.moves.extend(moves.into_iter().flatten().map(Vec3::from));
            target.moves.resize(self.vertices.len(), Vec3::ZERO);
        }
        Ok(())
    }
}

/// Points and lines give none.
fn triangles(data: &Data, primitive: &Primitive, vertices: usize) -> Result<Vec<[usize; 3]>> {
    let listed = primitive.indices.map(|accessor| data.elements::<1>(accessor)).transpose()?;
    let count = listed.as_ref().map_or(vertices, Vec::len);
    limits::TRIANGLES.check(count / 3)?;
    let index = |place: usize| listed.as_ref().map_or(place, |listed| listed[place][0] as usize);
    let steps = 0..count.saturating_sub(2);
    Ok(match primitive.mode.unwrap_or(4) {
        4 => steps.step_by(3).map(|i| [i, i + 1, i + 2].map(index)).collect(),
        5 => steps.map(|i| [i, i + 1 + i % 2, i + 2 - i % 2].map(index)).collect(),
        6 => steps.map(|i| [i + 1, i + 2, 0].map(index)).collect(),
        _ => Vec::new(),
    })
}

/// A primitive's attributes, for the vertices that it uses.
struct Attributes<'a> {
    data: &'a Data<'a>,
    primitive: &'a Primitive,
    used: &'a [usize],
}

impl Attributes<'_> {
    fn vertices(&self, positions: Vec<[f32; 3]>) -> Result<Vec<Vertex>> {
        let material = self.primitive.material.map(|index| item(&self.data.document.materials, index, "material"));
        let surface = material.transpose()?.map(|material| &material.pbr_metallic_roughness);
        let tint = surface.and_then(|surface| surface.base_color_factor).map_or(Vec4::ONE, Vec4::from);
        let (set, to_texture) = mapping(surface.and_then(|surface| surface.base_color_texture.as_ref()));
        let normals = self.named::<3>("NORMAL")?;
        let uvs = self.named::<2>(&format!("TEXCOORD_{set}"))?;
        let colours = self.colours()?;
        let weights = self.weights()?;
        let vertex = |(index, position): (usize, [f32; 3])| {
            let (colour, alpha) = colours.get(index).copied().unwrap_or((Vec3::ONE, None));
            Vertex {
                position: Vec3::from(position),
                normal: normals.as_ref().map_or(Vec3::ZERO, |normals| normals[index].into()),
                uv: uvs.as_ref().map(|uvs| to_texture.transform_point2(uvs[index].into())),
                colour: (colour * tint.truncate()).max(Vec3::ZERO).min(Vec3::ONE),
                alpha: alpha.map(|alpha| (alpha * tint.w).clamp(0.0, 1.0)),
                weights: weights[index],
            }
        };
        Ok(positions.into_iter().enumerate().map(vertex).collect())
    }

    fn colours(&self) -> Result<Vec<(Vec3, Option<f32>)>> {
        let Some(&accessor) = self.primitive.attributes.get("COLOR_0") else { return Ok(Vec::new()) };
        Ok(if item(&self.data.document.accessors, accessor, "accessor")?.shape == "VEC4" {
            let colours = self.pick(&self.data.elements::<4>(accessor)?)?;
            colours.into_iter().map(|[red, green, blue, alpha]| (Vec3::new(red, green, blue), Some(alpha))).collect()
        } else {
            self.pick(&self.data.elements::<3>(accessor)?)?.into_iter().map(|colour| (colour.into(), None)).collect()
        })
    }

    fn weights(&self) -> Result<Vec<Weights>> {
        let mut sets = Vec::new();
        // Eight sets hold far more joints than any game lets a vertex follow, and the heaviest come first.
        for set in 0..8 {
            sets.extend(self.named::<4>(&format!("JOINTS_{set}"))?.zip(self.named::<4>(&format!("WEIGHTS_{set}"))?));
        }
        let of_vertex = |index: usize| {
            let influences = sets.iter().flat_map(|(joints, weights)| joints[index].into_iter().zip(weights[index]));
            Weights::new(influences.map(|(joint, weight)| (joint as usize, weight.min(1e6))))
        };
        Ok((0..self.used.len()).map(of_vertex).collect())
    }

    fn named<const N: usize>(&self, name: &str) -> Result<Option<Vec<[f32; N]>>> {
        self.read(self.primitive.attributes.get(name).copied())
    }

    fn read<const N: usize>(&self, accessor: Option<usize>) -> Result<Option<Vec<[f32; N]>>> {
        accessor.map(|accessor| self.pick(&self.data.elements(accessor)?)).transpose()
    }

    fn pick<T: Copy>(&self, all: &[T]) -> Result<Vec<T>> {
        let missing = |index| Error::malformed(format!("vertex {index} does not exist"));
        self.used.iter().map(|&index| all.get(index).copied().ok_or_else(|| missing(index))).collect()
    }
}

/// Which set of UVs a texture uses, and what is done to them.
fn mapping(texture: Option<&schema::TextureUse>) -> (usize, Affine2) {
    let Some(texture) = texture else { return (0, Affine2::IDENTITY) };
    let Some(transform) = &texture.extensions.transform else { return (texture.tex_coord, Affine2::IDENTITY) };
    let scale = transform.scale.map_or(Vec2::ONE, Vec2::from);
    let matrix = Affine2::from_scale_angle_translation(scale, -transform.rotation, transform.offset.into());
    (transform.tex_coord.unwrap_or(texture.tex_coord), matrix)
}
