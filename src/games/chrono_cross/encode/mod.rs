//! Lays an edit over a combatant's files. What the edit leaves alone keeps its records.

mod body;
mod draft;
mod motion;
mod polygons;
mod textures;
mod vertices;
mod weapons;

use super::decode::{MeshSource, Sources};
use super::raw::Combatant;
use crate::games::Rewrite;
use crate::model::edit::Edit;

/// Which files an edit reached.
#[derive(Debug, Default, Clone, Copy)]
pub(super) struct Touched {
    pub model: bool,
    pub texture: bool,
    pub weapons: bool,
    pub attacks: bool,
}

struct Encoder<'a> {
    files: &'a mut Combatant,
    sources: &'a Sources,
    edit: &'a Edit,
    rewrite: &'a mut Rewrite,
    touched: Touched,
}

/// `sources` are those of the edit's original. Problems, warnings and the room used go into `rewrite`.
pub(super) fn apply(files: &mut Combatant, sources: &Sources, edit: &Edit, rewrite: &mut Rewrite) -> Touched {
    let mut encoder = Encoder { files, sources, edit, rewrite, touched: Touched::default() };
    let (mut bodies, mut tiers) = (Vec::new(), Vec::new());
    for mesh in edit.meshes() {
        match sources.meshes[mesh.index] {
            MeshSource::Parts(ref parts) => bodies.push((mesh, &parts[..])),
            // The first hand's edit has served for both.
            MeshSource::Weapon { tier, .. } if tiers.contains(&tier) => {}
            MeshSource::Weapon { tier, joint, weapon_to_model } => {
                tiers.push(tier);
                encoder.weapon(&mesh, tier, joint, weapon_to_model.inverse());
                encoder.hands(&mesh, tier, weapon_to_model.inverse());
            }
        }
    }
    encoder.body(&bodies);
    edit.textures().for_each(|texture| encoder.texture(&texture));
    edit.clips().for_each(|clip| encoder.clip(&clip));
    encoder.touched
}

impl Encoder<'_> {
    /// Records a problem that `count` things of a mesh have, if any do.
    fn refuse(&mut self, count: usize, problem: std::fmt::Arguments) {
        self.rewrite.problems.extend((count > 0).then(|| format!("{count} {problem}.")));
    }
}
