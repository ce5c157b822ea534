//! An artist's edit, in the terms of the model that it was made from. This is all that a game's encoder sees of it.

use super::{Clip, Mesh, Model, Texture};

/// What a game's format can hold for one model. An edit is fitted to this before the encoder sees it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Abilities {
    /// The smallest move of a vertex that can be stored, in metres.
    pub position_step: f32,
    /// The most joints that one vertex can follow; 0 without a skeleton.
    pub weights: usize,
    /// Whether a face can have corner colours and no texture. If not, a plain-coloured face is given the texel of the
    /// model's own textures that is nearest in colour.
    pub plain_faces: bool,
    /// Whether a clip may gain or lose frames. If not, it is resampled to the keys that it had.
    pub clip_lengths: bool,
}

/// The model before and after. Whatever the artist left alone is *equal* in the two, bit for bit, so an encoder finds
/// the changes with `==`, at any grain. In `edited`:
///
/// - Joints, attachments and flipbooks are the original's.
/// - Meshes, textures and clips are the original's in number, order and name. What the file lacked is unchanged, and a
///   new object has joined the body, or the weapon whose joint it follows.
/// - A mesh's points start with the original's, in order, though some may have moved or fallen out of use; new ones
///   follow. Faces that descend from an original face keep its `origin`, its order and its first corner; new faces
///   follow, with no origin. A descendant may have other points or another material, and half a quad may be gone.
/// - Materials start with the original's; any that follow use the original's textures or none.
/// - Textures keep their size, and hold console colours: what the export did for glTF's sake has been undone.
/// - A changed clip has keys on stored frames only.
/// - Shapes start with the original's, and all have a position for every point.
/// - What a decoder added for the model's sake, such as a decal's lift, is still there for its encoder to take off.
#[derive(Debug, Clone)]
pub(crate) struct Edit {
    pub original: Model,
    pub edited: Model,
}

/// One thing that differs, with its index in the model.
pub(crate) struct Changed<'a, T> {
    pub index: usize,
    pub before: &'a T,
    pub after: &'a T,
}

impl Edit {
    pub fn meshes(&self) -> impl Iterator<Item = Changed<'_, Mesh>> {
        changed(&self.original.meshes, &self.edited.meshes)
    }

    pub fn textures(&self) -> impl Iterator<Item = Changed<'_, Texture>> {
        changed(&self.original.textures, &self.edited.textures)
    }

    pub fn clips(&self) -> impl Iterator<Item = Changed<'_, Clip>> {
        changed(&self.original.clips, &self.edited.clips)
    }
}

impl Changed<'_, Texture> {
    /// Whether any of the change is where the game pastes a blink.
    pub fn is_under_a_blink(&self) -> bool {
        let mut places = self.before.blinks.iter().filter_map(|blink| Some((blink.at, blink.frames.first()?.size())));
        places.any(|(at, size)| self.before.image.crop(at, size) != self.after.image.crop(at, size))
    }
}

fn changed<'a, T: PartialEq>(before: &'a [T], after: &'a [T]) -> impl Iterator<Item = Changed<'a, T>> {
    let pairs = before.iter().zip(after).enumerate();
    pairs.filter(|(_, (before, after))| before != after).map(|(index, (before, after))| Changed {
        index,
        before,
        after,
    })
}
