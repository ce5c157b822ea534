//! From a glTF file to an [`Edit`] of the model that it was exported from.
//!
//! Blender reorders and splits vertices, turns bones, resamples clips and rounds colours. So nothing is compared by
//! index or by bits: each value is set against what export would have written, and where the two agree within the
//! precision of the trip, the original's own value is kept.

mod align;
mod clips;
mod descent;
mod draft;
mod faces;
mod homes;
mod materials;
mod normals;
mod points;
mod rig;
mod shapes;
mod takes;
mod textures;

use self::draft::Draft;
use self::faces::Painter;
use self::materials::Surface;
use self::rig::Rig;
use crate::error::Result;
use crate::gltf::read::{Exported, Scene};
use crate::model::Model;
use crate::model::edit::{Abilities, Edit};

/// What the artist is told.
#[derive(Debug, Default)]
pub(super) struct Notes {
    /// Any one refuses the edit.
    pub problems: Vec<String>,
    pub warnings: Vec<String>,
}

/// What every step looks at.
struct Fitting<'a> {
    original: &'a Model,
    exported: Exported<'a>,
    scene: &'a Scene,
    abilities: Abilities,
    /// How far rounding alone can move a position on its way through another program, in metres.
    noise: f32,
}

/// With problems in `notes`, the edit holds what could be understood in spite of them.
pub(super) fn fit(original: Model, scene: &Scene, abilities: Abilities, notes: &mut Notes) -> Result<Edit> {
    let points = original.meshes.iter().flat_map(|mesh| &mesh.points);
    let reach = points.map(|point| point.position.abs().max_element()).fold(0.1, f32::max);
    let exported = Exported::of(&original);
    let fitting = Fitting { original: &original, exported, scene, abilities, noise: reach * 1e-5 };
    let mut edited = original.clone();
    if let Some(rig) = Rig::of(&fitting, notes) {
        let surfaces = materials::surfaces(&fitting, notes);
        textures::repaint(&fitting, &surfaces, &mut edited.textures, notes);
        let keys = shapes::keys(&fitting)?;
        let meshes = homes::gather(&fitting, &rig, &keys, notes);
        let mut posed = Vec::new();
        for (index, draft) in meshes.iter().enumerate().filter(|(_, draft)| !draft.is_empty()) {
            let sources = fitting.mesh(index, draft, &surfaces, &mut edited, notes);
            if !original.shapes.is_empty() {
                posed = shapes::reshape(&fitting, draft, &sources, &mut edited, notes)?;
            }
        }
        clips::retime(&fitting, &rig, &shapes::Mixer { keys: &keys, posed: &posed }, &mut edited, notes)?;
    }
    let edited = edited.checked().map_err(|error| error.advise("Undo that part of the edit"))?;
    Ok(Edit { original, edited })
}

impl Fitting<'_> {
    /// A position that has moved less than this is stored as it was.
    fn slack(&self) -> f32 {
        (self.abilities.position_step / 2.0).max(self.noise)
    }

    /// Lays `draft` over one mesh. Returns, for each point, the vertex of the draft that it now stands for.
    fn mesh(
        &self,
        index: usize,
        draft: &Draft,
        surfaces: &[Surface],
        edited: &mut Model,
        notes: &mut Notes,
    ) -> Vec<Option<usize>> {
        let mesh = &self.original.meshes[index];
        let painter = Painter::new(self, mesh, draft, surfaces);
        let parents = descent::trace(self, mesh, draft, &painter);
        let points = points::assign(self, mesh, draft, &parents, notes);
        edited.meshes[index].faces = painter.faces(&parents, &points, edited, notes);
        edited.meshes[index].points = points.points;
        points.sources
    }
}

/// A name without the `.001` that Blender adds when it is taken.
pub(super) fn unnumbered(name: &str) -> &str {
    let is_number = |digits: &str| digits.len() >= 3 && digits.bytes().all(|digit| digit.is_ascii_digit());
    name.rsplit_once('.').filter(|(_, digits)| is_number(digits)).map_or(name, |(stem, _)| stem)
}

/// The place among `known` of a name from the file.
fn position_of<'a>(name: &str, mut known: impl Iterator<Item = &'a str> + Clone) -> Option<usize> {
    known.clone().position(|known| known == name).or_else(|| known.position(|known| known == unnumbered(name)))
}

/// The first few names, and how many more there are.
pub(super) fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    const SHOWN: usize = 6;
    let names: Vec<&str> = names.into_iter().collect();
    let shown = names[..names.len().min(SHOWN)].join(", ");
    if names.len() > SHOWN { format!("{shown} and {} more", names.len() - SHOWN) } else { shown }
}
