//! An edit into the game's structures.

mod mesh;
mod slots;
mod strips;
mod textures;

use glam::Vec3;
use rustc_hash::FxHashSet;

pub(super) use self::mesh::{Original, rebuild};
pub(super) use self::slots::{VERTEX_STEPS, with_rounded_normals};
pub(super) use self::textures::repaint;
use super::decode::{self, Surfaces};
use super::raw::{Body, PAGE_SIDE, Strip, Surface, from_top_half};
use crate::games::Rewrite;
use crate::model::edit::{Changed, Edit};
use crate::model::{Blend, Material, Mesh};

/// What an edit changed.
pub(super) struct Encoded {
    pub body: Option<Body>,
    pub block: Option<Vec<u8>>,
}

/// Lays `edit` over the model and the texture block that it was made from.
pub(super) fn edit(body: &Body, block: &[u8], edit: &Edit, rewrite: &mut Rewrite) -> Encoded {
    let surfaces = Surfaces::of(body, block);
    let rebuilt = edit.meshes().next().and_then(|Changed { before, after, .. }| {
        let by_material = surfaces_of(&edit.edited.materials, &surfaces, after, before, rewrite);
        let mut after = after.clone();
        decode::fill_normals(&mut after);
        warn_of_losses(&after, rewrite);
        rebuild(&Original { body, mesh: before, bind: &edit.original.bind_transforms() }, &after, &by_material, rewrite)
    });
    let rebuilt = rebuilt.filter(|rebuilt| rebuilt != body);
    if let Some(rebuilt) = &rebuilt {
        warn_of_size(rebuilt, body, rewrite);
    }

    let mut painted = block.to_vec();
    for Changed { index, before, after } in edit.textures() {
        let faces = rebuilt.as_ref().unwrap_or(body);
        let dropped = repaint(&mut painted, faces, surfaces.views[index], &before.image, &after.image);
        if dropped > 0 {
            rewrite.warnings.push(format!(
                "{dropped} repainted texels of {} were left as they were: they belong to another picture of that page",
                after.name
            ));
        }
    }
    Encoded { body: rebuilt, block: (painted != block).then_some(painted) }
}

/// What each of the edit's materials is in the game's terms.
fn surfaces_of(
    materials: &[Material],
    known: &Surfaces,
    after: &Mesh,
    before: &Mesh,
    rewrite: &mut Rewrite,
) -> Vec<Surface> {
    let faces = |mesh: &Mesh, material: usize| mesh.faces.iter().filter(|face| face.material == material).count();
    let commonest = (0..known.materials.len()).max_by_key(|&material| faces(before, material));
    let commonest = commonest.map_or(Surface::default(), |material| known.materials[material]);
    let mut surfaces = known.materials.clone();
    for (index, material) in materials.iter().enumerate().skip(surfaces.len()) {
        let view = material.texture.and_then(|texture| known.views.get(texture));
        surfaces.push(view.map_or(commonest, |&(page, format)| {
            Surface::new(page, format, format.has_alpha() && material.blend != Blend::Opaque)
        }));
        if view.is_none() && faces(after, index) > 0 {
            rewrite.warnings.push(format!(
                "{} faces have a material of their own, which the game cannot hold: it will paint them from page {}",
                faces(after, index),
                commonest.page()
            ));
        }
    }
    surfaces
}

/// Tells of what the mesh has and the format lacks.
fn warn_of_losses(mesh: &Mesh, rewrite: &mut Rewrite) {
    let corners = || mesh.faces.iter().flat_map(|face| &face.corners);
    if corners().any(|corner| corner.colour != Vec3::ONE) {
        rewrite.warnings.push(format!("the vertex colours of {} were dropped: paint the textures instead", mesh.name));
    }
    let slip = |value: f32| (from_top_half(mesh::nearest_top_half(value)) - value).abs() * PAGE_SIDE as f32;
    let worst = corners().flat_map(|corner| corner.uv.to_array()).map(slip).fold(0.0, f32::max);
    if worst > 1.0 {
        let advice = "keep them near the range 0 to 1, where the game stores them best";
        rewrite.warnings.push(format!("UVs of {} moved by up to {worst:.0} texels: {advice}", mesh.name));
    }
}

/// The console's own limits are not known, so this warns past the largest known model, and past the one known buffer.
fn warn_of_size(rebuilt: &Body, original: &Body, rewrite: &mut Rewrite) {
    const LARGEST_KNOWN: [(&str, usize); 5] =
        [("vertices", 1704), ("normals", 1796), ("triangles", 3692), ("bytes", 143_232), ("distinct corners", 4000)];
    let sizes = |body: &Body| {
        let corners = body.strips().flat_map(|strip| &strip.corners);
        [
            body.header.vertex_slots.into(),
            body.header.normal_slots.into(),
            body.strips().map(Strip::triangle_count).sum(),
            body.to_bytes().len(),
            corners
                .map(|corner| (corner.vertex, corner.normal_slot(), corner.u, corner.v))
                .collect::<FxHashSet<_>>()
                .len(),
        ]
    };
    let sizes = LARGEST_KNOWN.into_iter().zip(sizes(rebuilt).into_iter().zip(sizes(original)));
    let over = sizes.filter(|&((_, known), (now, was))| now > known.max(was));
    let over: Vec<String> =
        over.map(|((what, known), (now, was))| format!("{now} {what} against {}", known.max(was))).collect();
    if !over.is_empty() {
        rewrite.warnings.push(format!("the model is larger than any known to run in the game: {}", over.join(", ")));
    }
}
