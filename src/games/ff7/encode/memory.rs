//! The room that the game sets aside for a model in a battle.

use crate::games::Rewrite;
use crate::games::ff7::raw::{Layout, Mesh, ModelFile, Piece, filled};

const PARTY_BYTES: usize = 0xF000;
const PARTY_WEAPON_BYTES: usize = 0x1000;
/// Shared by the up to three kinds of enemy in a battle.
const ENEMY_BYTES: usize = 0x21000;
/// What a visible polygon of each list takes of the buffer that the GPU draws from.
const DRAWN_BYTES: [usize; 4] = [32, 40, 28, 36];
const FEWER: &str = "Use fewer faces or frames";

/// The game recolours the first triangles of Cloud's last weapon, by their offsets.
const CLOUD: u16 = 0;
const ULTIMA_WEAPON: usize = 15;
const RECOLOURED_TRIANGLES: usize = 34;

pub(super) fn check(original: &ModelFile, edited: &ModelFile, rewrite: &mut Rewrite) {
    let [before, after] = [original, edited].map(resident_bytes);
    let what = "bytes of meshes and clips in the game's memory";
    match original.layout {
        Layout::Party => {
            // The Cloud of the last duel is larger, and fits because he fights alone.
            rewrite.budget(what, after, PARTY_BYTES.max(before), FEWER);
            check_party_weapons(original, edited, rewrite);
        }
        Layout::Enemy => {
            if rewrite.budget(what, after, ENEMY_BYTES.max(before), FEWER) && after > before {
                let grown = after - before;
                let warning = format!("the model grew by {grown} bytes, in memory that a battle's enemies all share");
                rewrite.warnings.push(warning);
            }
        }
        Layout::Summon | Layout::Stage if after > before => {
            let grown = after - before;
            rewrite.warnings.push(format!("the model grew by {grown} bytes, and the game's room for it is not known"));
        }
        Layout::Summon | Layout::Stage => {}
    }
    let [before, after] = [original, edited].map(drawn_bytes);
    if after > before + before / 2 {
        rewrite.warnings.push(format!(
            "its faces take {after} bytes of the game's drawing buffer instead of {before}; the whole battle shares \
             that buffer, and the game does not check that it is enough"
        ));
    }
}

fn check_party_weapons(original: &ModelFile, edited: &ModelFile, rewrite: &mut Rewrite) {
    let is_cloud = original.settings.as_ref().is_some_and(|settings| settings.header.character == CLOUD);
    for ((number, before), (_, after)) in filled(&original.weapons).zip(filled(&edited.weapons)) {
        if before == after {
            continue;
        }
        let limit = PARTY_WEAPON_BYTES.max(before.write().len());
        rewrite.budget(format!("bytes in Weapon{number:02}"), after.write().len(), limit, "Give it fewer faces");
        if is_cloud && number == ULTIMA_WEAPON && before.mesh(0).map(layout) != after.mesh(0).map(layout) {
            rewrite.problems.push(format!(
                "The game recolours the first {RECOLOURED_TRIANGLES} triangles of Weapon{number} at fixed places, \
                 which the edit shifts. Move its vertices, but do not add or remove any."
            ));
        }
    }
}

/// What decides where the recoloured triangles lie.
fn layout(mesh: &Mesh) -> (usize, Vec<usize>) {
    (mesh.vertices.len(), mesh.polygons.iter().take(RECOLOURED_TRIANGLES).map(|polygon| polygon.list()).collect())
}

/// Everything before the picture stays in main memory.
fn resident_bytes(file: &ModelFile) -> usize {
    let sections = file.sections();
    let from_picture = if file.layout == Layout::Party { 1 + Layout::PARTY_WEAPONS } else { file.picture.iter().len() };
    4 + 4 * sections.len() + sections[..sections.len() - from_picture].iter().map(Vec::len).sum::<usize>()
}

fn drawn_bytes(file: &ModelFile) -> usize {
    let pieces = file.pieces().into_iter().filter(|piece| !matches!(piece, Piece::Weapon(1..)));
    let polygons = pieces.flat_map(|piece| file.parts(piece)).flat_map(|part| &part.mesh.polygons);
    polygons.map(|polygon| DRAWN_BYTES[polygon.list()]).sum()
}
