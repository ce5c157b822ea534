//! A combatant's files as a model.

mod body;
mod motion;
mod scripts;
mod skeleton;
mod textures;
mod weapons;

pub(super) use body::{Seams, look, split_origin};
pub(super) use motion::FPS;

use self::scripts::StartingLook;
use super::raw::Combatant;
use super::space::UNITS_PER_METRE;
use crate::error::Result;
use crate::model::{Model, Transform};

/// What the files do not say about themselves.
#[derive(Debug, Clone, Copy)]
pub(super) struct Traits {
    /// Its clips are in the party's order.
    pub party: bool,
    /// Some enemies have a weapon pack that they never draw.
    pub armed: bool,
}

/// A model, and where in the files each of its meshes, textures and clips came from.
pub(super) struct Decoded {
    pub model: Model,
    pub sources: Sources,
    pub seams: Seams,
}

/// In the order of the model's own lists.
#[derive(Default)]
pub(super) struct Sources {
    pub meshes: Vec<MeshSource>,
    pub textures: Vec<TextureSource>,
    pub clips: Vec<ClipSource>,
}

pub(super) enum MeshSource {
    /// The mesh's points are these parts' vertices, in order.
    Parts(Vec<usize>),
    Weapon {
        tier: usize,
        joint: usize,
        weapon_to_model: Transform,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum TextureSource {
    PaletteRow(usize),
    Weapon(usize),
}

#[derive(Debug, Clone, Copy)]
pub(super) enum ClipSource {
    Own(usize),
    Attack(usize),
}

struct Decoder<'a> {
    files: &'a Combatant,
    traits: Traits,
    start: StartingLook,
    /// Joint to model, in the rest pose.
    world: Vec<Transform>,
    model: Model,
    sources: Sources,
}

pub(super) fn decode(files: &Combatant, traits: Traits) -> Result<Decoded> {
    let mut model = Model::new(UNITS_PER_METRE);
    skeleton::add(&files.model, &mut model);
    model.extras.insert("size".into(), files.model.geometry.size.to_vec().into());
    if let Some(Err(error)) = files.model.scripts.as_ref().map(|scripts| scripts.result()) {
        model
            .warnings
            .push(format!("the scripts cannot be read, so it may show parts that the game hides: {}", error.brief()));
    }
    let (start, world) = (StartingLook::of(&files.model), model.bind_transforms());
    let mut decoder = Decoder { files, traits, start, world, model, sources: Sources::default() };
    decoder.body_textures();
    let seams = decoder.body()?;
    decoder.weapons()?;
    decoder.clips()?;
    Ok(Decoded { model: decoder.model, sources: decoder.sources, seams })
}

impl Sources {
    /// The index in the model of a texture.
    pub fn texture(&self, source: TextureSource) -> Option<usize> {
        self.textures.iter().position(|&known| known == source)
    }
}
