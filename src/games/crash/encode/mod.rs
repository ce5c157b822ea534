//! Lays an edit over a model's entries and pages, in every level that holds them.

mod colours;
mod faces;
mod motion;
mod records;
mod repack;
mod strips;
mod textures;

use std::collections::BTreeMap;

use glam::Vec3;

pub(super) use self::faces::{Original, encode_faces};
pub(super) use self::motion::{Posed, encode_frames};
use super::asset::{CrashModel, Parts};
use super::decode::Atlas;
use super::raw::{Eid, Geometry, LARGEST_ENTRY};
use crate::bytes::Trace;
use crate::error::{Error, Result};
use crate::games::Rewrite;
use crate::model::edit::Edit;
use crate::model::{Clip, Model, Motion};

/// New entries, by the fingerprint of those that they replace.
type Replacements = BTreeMap<u128, Vec<u8>>;

pub(super) fn rewrite(asset: &CrashModel, edit: &Edit) -> Result<Rewrite> {
    let Edit { original, edited } = edit;
    let parts = asset.read(&Trace::off())?;
    let ([before], [after]) = (&original.meshes[..], &edited.meshes[..]) else {
        return Err(Error::refused("a Crash model is one mesh").advise("Join the objects"));
    };
    let mut rewrite = Rewrite::default();
    let atlas = Atlas::new(&parts.geometry, &parts.pages)?;
    let mut geometry = parts.geometry.clone();
    let mut order: Vec<u32> = (0..geometry.points() as u32).collect();
    if before.faces != after.faces || original.materials != edited.materials {
        let triangles = geometry.strips.triangles(geometry.points(), geometry.colours.len())?;
        let known = Original { triangles: &triangles, faces: &before.faces, materials: &original.materials };
        order = encode_faces(&mut geometry, &atlas, known, edited, after, &mut rewrite);
    }
    let moved = original.shapes != edited.shapes || original.clips != edited.clips;
    if !moved && before.points.iter().zip(&after.points).any(|(before, after)| before != after) {
        let warning = "The base mesh has moved but no frame has, and the game stores only frames: move the shape keys";
        rewrite.warnings.push(warning.into());
    }
    let mut entries = Replacements::new();
    if moved || !order.iter().copied().eq(0..parts.geometry.points() as u32) {
        entries = encode_clips(&parts, edited, &order, &mut geometry, &mut rewrite);
    }
    if geometry != parts.geometry {
        let bytes = geometry.write();
        rewrite.budget("bytes of triangles, colours and UVs", bytes.len(), LARGEST_ENTRY, "Use fewer faces");
        entries.insert(asset.copies[0].model().stored.fingerprint, bytes);
    }
    guard_other_clips(asset, &parts, &geometry, &order, &entries, &mut rewrite);
    textures::paint(asset, &parts.geometry, &atlas, edit, &mut rewrite)?;
    repack::replace(asset, &entries, &mut rewrite)?;
    Ok(rewrite)
}

/// `order` gives the edited mesh's point for each stored position.
fn encode_clips(
    parts: &Parts,
    edited: &Model,
    order: &[u32],
    geometry: &mut Geometry,
    rewrite: &mut Rewrite,
) -> Replacements {
    let mut posed = Vec::new();
    for (index, clip) in parts.clips.iter().enumerate() {
        let frames = clip.raw.frames.len();
        match edited.clips.get(index).map(|own| shapes(edited, own)).filter(|shapes| shapes.len() == frames) {
            Some(shapes) => posed.push(Posed { clip: &clip.raw, shapes }),
            None => rewrite.problems.push(format!(
                "Clip {} must keep its {frames} frames, since the game's scripts count on them.",
                clip.name
            )),
        }
    }
    if posed.len() < parts.clips.len() {
        return Replacements::new();
    }
    let encoded = encode_frames(geometry, &posed, order, rewrite);
    let recoded = geometry.codes != parts.geometry.codes;
    let changed = parts.clips.iter().zip(encoded).filter(|(old, new)| recoded || old.raw != *new);
    let written: Vec<_> = changed.map(|(old, new)| (old, new.write(geometry))).collect();
    let largest = written.iter().map(|(_, bytes)| bytes.len()).max().unwrap_or(0);
    for (old, bytes) in written.iter().filter(|(_, bytes)| bytes.len() >= largest.min(LARGEST_ENTRY + 1)) {
        let advice = "Every frame stores every vertex: use fewer vertices";
        rewrite.budget(format!("bytes in clip {}", old.name), bytes.len(), LARGEST_ENTRY, advice);
    }
    written.into_iter().map(|(old, bytes)| (old.link.stored.fingerprint, bytes)).collect()
}

fn shapes<'a>(model: &'a Model, clip: &Clip) -> Vec<&'a [Vec3]> {
    let Motion::Shapes(keys) = &clip.motion else { return Vec::new() };
    keys.iter().map(|key| model.shapes[key.shape].positions.as_slice()).collect()
}

/// A clip means something only with its model's scale, codes and order of positions. If those change, a clip that
/// cannot be read, or that another model plays too, would turn to noise.
fn guard_other_clips(
    asset: &CrashModel,
    parts: &Parts,
    geometry: &Geometry,
    order: &[u32],
    entries: &Replacements,
    rewrite: &mut Rewrite,
) {
    let old = &parts.geometry;
    let compatible = geometry.header.scale == old.header.scale
        && geometry.codes == old.codes
        && order.iter().copied().eq(0..old.points() as u32);
    for (name, _) in parts.broken.iter().filter(|_| !compatible) {
        let problem = format!("This edit changes every clip, and {name} cannot be read. Use an undamaged copy.");
        rewrite.problems.push(problem);
    }
    let own = asset.copies[0].model().stored.fingerprint;
    let others =
        asset.copies.iter().flat_map(|copy| &copy.level.models).filter(|model| model.stored.fingerprint != own);
    let shared: BTreeMap<Eid, Eid> = others
        .flat_map(|model| model.clips.iter().map(move |clip| (model, clip)))
        .filter(|(_, clip)| entries.contains_key(&clip.stored.fingerprint))
        .map(|(model, clip)| (model.name, clip.name))
        .collect();
    for (model, clip) in shared {
        if compatible {
            rewrite.warnings.push(format!("Model {model} also plays clip {clip}, and changes with it"));
        } else {
            rewrite.problems.push(format!(
                "Model {model} also plays clip {clip}, and this edit would break it. Keep the faces, and move less."
            ));
        }
    }
}
