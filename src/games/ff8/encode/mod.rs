//! Lays an edit over every copy of the character's mesh, textures and clips.

mod layout;
mod mesh;
mod motion;
mod plan;
mod textures;

pub(super) use mesh::MeshEdit;
pub(super) use motion::ClipEdit;
pub(super) use textures::repaint_tim;

use self::plan::{Plan, Task};
use super::asset::Character;
use super::{names, store};
use crate::error::{Error, Result};
use crate::games::Rewrite;
use crate::model::edit::Edit;

pub(super) fn rewrite(character: &Character, edit: &Edit) -> Result<Rewrite> {
    let mut rewrite = Rewrite::default();
    let figure = character.figure()?;
    let units = figure.uv_units(edit.original.textures.len());
    let mesh = edit.meshes().next().map(|mesh| MeshEdit {
        before: mesh.before,
        after: mesh.after,
        model: &edit.edited,
        units: &units,
        divisor: figure.divisor,
    });

    let (mut pictures, mut tims) = (Vec::new(), Vec::new());
    for texture in edit.textures().filter(|texture| texture.before.image != texture.after.image) {
        let name = &texture.before.name;
        let picture = figure.picture(texture.index).zip(character.pictures.get(texture.index).cloned().flatten());
        let is_own =
            picture.as_ref().is_some_and(|(_, file)| names::leading_id(file.name()).as_ref() == Some(&character.key));
        if let Some((_, owner)) = character.lender.as_ref().filter(|_| !is_own) {
            rewrite.problems.push(format!("{name} is borrowed from {owner}. Repaint it on that model."));
        } else if let Some((picture, file)) = picture {
            pictures.push((file, textures::repaint_picture(picture, &texture, &mut rewrite)?));
        } else if figure.tim(texture.index).is_some() {
            rewrite.warnings.extend(textures::blink_warning(&texture));
            tims.push(texture);
        } else {
            rewrite.problems.push(format!("{name} only stands in for a missing texture. Leave it as it is."));
        }
    }

    let own_clips = character.own_clips(&figure);
    let mut clips = Vec::new();
    for clip in edit.clips() {
        let shared = character.clips.iter().chain(&own_clips).find(|shared| shared.name == clip.before.name);
        let shared = shared.ok_or_else(|| Error::refused(format!("the game has no clip {}", clip.before.name)))?;
        let (joints, playback) = (&edit.edited.joints, shared.playback);
        clips.push((ClipEdit { before: Some(clip.before), after: clip.after, joints, playback }, &shared.copies));
    }

    let mut plan = Plan::default();
    for task in mesh.iter().map(Task::Mesh).chain(tims.iter().map(Task::Texture)) {
        character.homes.iter().for_each(|home| plan.add(home, task));
    }
    for (clip, copies) in &clips {
        copies.iter().for_each(|(place, index)| plan.add(place, Task::Clip(clip, *index)));
    }
    let mut files = plan.carry_out(&mut rewrite)?;
    files.extend(pictures);
    store::write(files, &mut rewrite)?;
    Ok(rewrite)
}
