//! A model file as the game's own structures, and back without losing a byte.

mod clip;
mod container;
mod mesh;
mod settings;
mod skeleton;
mod storage;

pub(super) use clip::Clip;
pub(super) use container::Layout;
pub(super) use mesh::{Mesh, Paint, Polygon};
pub(super) use settings::Settings;
pub(super) use skeleton::Skeleton;
pub(super) use storage::{Storage, Stored};

use crate::console::psx::tim::Tim;
use crate::error::Error;

#[derive(Debug, Clone)]
pub(super) struct ModelFile {
    pub layout: Layout,
    pub body: Body,
    /// Summons and stages have none.
    pub settings: Option<Settings>,
    pub clips: Vec<Slot<Clip>>,
    /// Each plays with the body's clip of the same number.
    pub weapon_clips: Vec<Slot<Clip>>,
    /// Summons have none.
    pub picture: Option<Slot<Picture>>,
    /// Skeletons of one joint each.
    pub weapons: Vec<Slot<Skeleton>>,
}

#[derive(Debug, Clone)]
pub(super) enum Body {
    Jointed(Skeleton),
    /// Meshes in world space, after eight bytes that say how the game layers and moves them.
    Stage {
        header: Vec<u8>,
        meshes: Vec<Mesh>,
    },
}

/// A section that a model can do without.
#[derive(Debug, Clone)]
pub(super) enum Slot<T> {
    Filled(T),
    Unused(Vec<u8>),
    Damaged(Vec<u8>, Error),
}

#[derive(Debug, Clone)]
pub(super) struct Picture {
    pub tim: Tim,
    pub tail: Vec<u8>,
}

/// What becomes one mesh of the neutral model.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Piece {
    Body,
    Weapon(usize),
    Scenery(usize),
}

/// One rigid part of a [`Piece`].
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    /// The weapons' joint comes after the body's. A stage has none.
    pub joint: Option<usize>,
    pub mirrored: bool,
    /// Empty on a joint that has none.
    pub mesh: &'a Mesh,
}

impl ModelFile {
    pub fn skeleton(&self) -> Option<&Skeleton> {
        match &self.body {
            Body::Jointed(skeleton) => Some(skeleton),
            Body::Stage { .. } => None,
        }
    }

    /// The number of the body's joints, root included.
    pub fn joint_count(&self) -> usize {
        self.skeleton().map_or(0, |skeleton| skeleton.joints.len())
    }

    pub fn tim(&self) -> Option<&Tim> {
        Some(&self.picture.as_ref()?.filled()?.tim)
    }

    pub fn weapon_clip(&self, slot: usize) -> Option<&Clip> {
        self.weapon_clips.get(slot)?.filled()
    }

    pub fn pieces(&self) -> Vec<Piece> {
        match &self.body {
            Body::Jointed(_) => {
                let weapons = filled(&self.weapons).map(|(number, _)| Piece::Weapon(number));
                std::iter::once(Piece::Body).chain(weapons).collect()
            }
            Body::Stage { meshes, .. } => (0..meshes.len()).map(Piece::Scenery).collect(),
        }
    }

    /// The parts of one of [`Self::pieces`]: one for each of its joints.
    pub fn parts(&self, piece: Piece) -> Vec<Part<'_>> {
        match (piece, &self.body) {
            (Piece::Weapon(number), _) => {
                self.weapons[number].filled().map(|weapon| weapon.parts(self.joint_count())).unwrap_or_default()
            }
            (Piece::Scenery(number), Body::Stage { meshes, .. }) => {
                vec![Part { joint: None, mirrored: false, mesh: &meshes[number] }]
            }
            _ => self.skeleton().map(|skeleton| skeleton.parts(0)).unwrap_or_default(),
        }
    }

    /// The mesh of every part of every piece.
    pub fn all_meshes(&self) -> impl Iterator<Item = &Mesh> {
        self.pieces().into_iter().flat_map(|piece| self.parts(piece)).map(|part| part.mesh)
    }

    /// Replaces the mesh of one of [`Self::parts`].
    pub fn set_mesh(&mut self, piece: Piece, part: usize, mesh: Mesh) {
        match (piece, &mut self.body) {
            (Piece::Body, Body::Jointed(skeleton)) => skeleton.set_mesh(part, mesh),
            (Piece::Scenery(number), Body::Stage { meshes, .. }) => meshes[number] = mesh,
            (Piece::Weapon(number), _) if let Slot::Filled(weapon) = &mut self.weapons[number] => {
                weapon.set_mesh(part, mesh);
            }
            _ => {}
        }
    }

    /// Why each section that could not be read could not.
    pub fn damage(&self) -> impl Iterator<Item = &Error> {
        let clips = self.clips.iter().chain(&self.weapon_clips).filter_map(Slot::damage);
        clips.chain(self.picture.iter().filter_map(Slot::damage)).chain(self.weapons.iter().filter_map(Slot::damage))
    }
}

impl<T> Slot<T> {
    pub fn filled(&self) -> Option<&T> {
        if let Self::Filled(content) = self { Some(content) } else { None }
    }

    fn damage(&self) -> Option<&Error> {
        if let Self::Damaged(_, error) = self { Some(error) } else { None }
    }
}

/// The number and content of each filled slot.
pub(super) fn filled<T>(slots: &[Slot<T>]) -> impl Iterator<Item = (usize, &T)> {
    slots.iter().enumerate().filter_map(|(number, slot)| Some((number, slot.filled()?)))
}
