//! The game's files as its own structures, and back to the same bytes.

mod bundle;
mod clip;
mod face;
mod geometry;
mod model;
mod pack;
mod script;
mod table;
mod texture;
mod weapon;

pub(super) use bundle::{Bundle, Lenient};
pub(super) use clip::{Clip, Clips};
pub(super) use face::{Face, FaceKind, Run, Slots};
pub(super) use geometry::{Binding, Geometry, Group, Part, Position, Vertex};
pub(super) use model::{Anchor, Fittings, JointRecord, ModelFile, Mount, Shading};
pub(super) use pack::Pack;
pub(super) use script::{Op, Script, Scripts};
pub(super) use table::{Extent, Table};
pub(super) use texture::{Sheet, TextureFile};
pub(super) use weapon::{WeaponFace, WeaponMesh, WeaponPack, WeaponRun};

/// What the game's tools fill gaps with.
const FILLER: u8 = 0x77;

/// The four files of one character or monster. Only the model is sure to be there.
#[derive(Debug, Clone)]
pub(super) struct Combatant {
    pub model: ModelFile,
    pub texture: Option<TextureFile>,
    pub weapons: Option<WeaponPack>,
    pub attacks: Option<Pack>,
}

/// A structure that can be written as the game stores it.
pub(super) trait Serialise {
    fn write(&self, out: &mut Vec<u8>);

    fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.write(&mut out);
        out
    }
}

/// Whether a file only stands in for one that is on the other disc.
pub(super) fn is_placeholder(head: &[u8]) -> bool {
    head.starts_with(b"It's CDMAKE Dummy")
}
