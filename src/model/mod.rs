//! The neutral model that every game decodes to and every output is made from.
//!
//! It is in glTF's space (metres, +Y up, facing +Z, counter-clockwise fronts), but keeps the console's colours and
//! blend modes: only the glTF writer approximates them.

mod clip;
pub(crate) mod edit;
mod geometry;
mod mesh;
mod pose;
mod skeleton;
mod surface;
pub(crate) mod swatches;
mod validate;

pub use clip::Clip;
pub(crate) use clip::{Between, Motion, Shape, ShapeKey, Track};
pub(crate) use geometry::smooth_normals;
pub(crate) use mesh::{Corner, Face, Flipbook, Mesh, Point, Role, Weights};
pub use pose::Pose;
pub use skeleton::Joint;
pub(crate) use skeleton::{Attachment, Transform, world_transforms};
pub(crate) use surface::{Blend, Blink, Image, Material, Texture};

/// A character, prop or stage, with its textures, skeleton and clips.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Model {
    pub(crate) id: String,
    pub(crate) name: String,
    /// The game's units to the metre.
    pub(crate) units_per_metre: f32,
    /// Parents come first. There may be several roots, or no joints at all.
    pub(crate) joints: Vec<Joint>,
    pub(crate) meshes: Vec<Mesh>,
    pub(crate) materials: Vec<Material>,
    pub(crate) textures: Vec<Texture>,
    pub(crate) flipbooks: Vec<Flipbook>,
    /// The frames of vertex animation. A model that has any has one mesh and no joints.
    pub(crate) shapes: Vec<Shape>,
    pub(crate) clips: Vec<Clip>,
    pub(crate) attachments: Vec<Attachment>,
    /// Facts peculiar to the game, for the glTF's `extras`.
    pub(crate) extras: Extras,
    pub(crate) warnings: Vec<String>,
}

pub(crate) type Extras = serde_json::Map<String, serde_json::Value>;

/// Which of a model's alternative weapons to keep.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Weapon {
    /// The one with this number, counted from 0.
    Number(usize),
    /// All of them, each as its own mesh.
    All,
    /// None of them.
    None,
}

impl Model {
    /// The game and the game's own key, such as `ff7/cloud`.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The character's name where it is known, and otherwise the key.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The skeleton, parents first. Empty for a model animated by its vertices.
    pub fn joints(&self) -> &[Joint] {
        &self.joints
    }

    /// The animations.
    pub fn clips(&self) -> &[Clip] {
        &self.clips
    }

    /// What was odd or missing in the game's data.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The number of triangles, not counting parts that the game hides.
    pub fn triangle_count(&self) -> usize {
        self.shown_meshes().map(|mesh| mesh.faces.len()).sum()
    }

    /// The model with only the chosen weapon; a model is loaded with all of them.
    /// If it is armed but lacks that number, it keeps its first weapon and gains a warning.
    #[must_use]
    pub fn with_weapon(mut self, weapon: Weapon) -> Self {
        let kept = match (weapon, self.weapons().as_slice()) {
            (Weapon::All, _) | (_, []) => return self,
            (Weapon::None, _) => None,
            (Weapon::Number(number), numbers) if numbers.contains(&number) => Some(number),
            (Weapon::Number(number), &[first, ..]) => {
                self.warnings.push(format!("there is no weapon {number}, so it holds weapon {first}"));
                Some(first)
            }
        };
        self.meshes.retain(|mesh| mesh.role.weapon.is_none() || mesh.role.weapon == kept);
        self
    }

    /// The model with every clip played at `fps` game frames a second. A rate that is not positive is ignored.
    #[must_use]
    pub fn with_fps(mut self, fps: f32) -> Self {
        if fps.is_normal() && fps > 0.0 {
            // Flipbooks count game frames too.
            let faster = self.clips.first().map_or(1.0, |clip| fps / clip.fps);
            self.flipbooks.iter_mut().for_each(|flipbook| flipbook.steps_per_second *= faster);
            self.clips.iter_mut().for_each(|clip| clip.fps = fps);
        }
        self
    }

    /// An empty model for a decoder to fill. The catalog names it, and has it [`Self::checked`].
    pub(crate) fn new(units_per_metre: f32) -> Self {
        Self {
            id: String::new(),
            name: String::new(),
            units_per_metre,
            joints: Vec::new(),
            meshes: Vec::new(),
            materials: Vec::new(),
            textures: Vec::new(),
            flipbooks: Vec::new(),
            shapes: Vec::new(),
            clips: Vec::new(),
            attachments: Vec::new(),
            extras: Extras::new(),
            warnings: Vec::new(),
        }
    }

    /// The index of `material`, which is added if the model has no equal one.
    pub(crate) fn add_material(&mut self, material: Material) -> usize {
        self.materials.iter().position(|known| *known == material).unwrap_or_else(|| {
            self.materials.push(material);
            self.materials.len() - 1
        })
    }

    pub(crate) fn shown_meshes(&self) -> impl Iterator<Item = &Mesh> {
        self.meshes.iter().filter(|mesh| !mesh.role.hidden)
    }

    /// The numbers of the weapons that the model has, rising.
    pub(crate) fn weapons(&self) -> Vec<usize> {
        let mut numbers: Vec<usize> = self.meshes.iter().filter_map(|mesh| mesh.role.weapon).collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }
}
