//! What is true of every model of the game, as far as is known.

use super::decode::{Decoded, MeshSource};
use super::names::Id;
use super::raw::{Binding, Clips, Combatant, Lenient, ModelFile, Pack, Shading, Slots, TextureFile};
use crate::games::Check;

pub(super) fn invariants(files: &Combatant, decoded: &Decoded, id: Option<Id>) -> Vec<Check> {
    let (model, seams) = (&files.model, decoded.seams);
    let gap =
        format!("the two positions of {} vertices are {:.2} units apart on average", seams.vertices, seams.mean_gap());
    let mut checks =
        vec![numbering(model), references(model), Check::new("joints meet", seams.meet(), gap), outward_faces(decoded)];
    checks.extend(two_joint_groups(model));
    checks.extend(files.texture.as_ref().map(|texture| texels(model, texture)));
    checks.push(match model.clips.result() {
        Ok(own) => clips("clips", own),
        Err(error) => Check::new("clips", false, error.brief()),
    });
    checks.extend(files.attacks.as_ref().map(|pack| attacks(pack, model, id)));
    checks.extend(model.scripts.as_ref().map(|scripts| match scripts.result() {
        Ok(scripts) => {
            Check::all("scripts", "lie inside the file", (0..scripts.len()).map(|slot| !scripts.is_stray(slot)))
        }
        Err(error) => Check::new("scripts", false, error.brief()),
    }));
    checks.extend(
        files
            .weapons
            .as_ref()
            .map(|pack| sound("weapon tiers", pack.tiers().map(|(_, pair)| pair.err().map(|error| error.brief())))),
    );
    checks
}

/// Passes if nothing has a fault, and otherwise quotes the first.
fn sound(name: &str, faults: impl Iterator<Item = Option<String>>) -> Check {
    let faults: Vec<Option<String>> = faults.collect();
    let mut check = Check::all(name, "are sound", faults.iter().map(Option::is_none));
    check.detail.extend(faults.iter().flatten().take(1).flat_map(|fault| ["; ", fault]));
    check
}

fn numbering(model: &ModelFile) -> Check {
    let vertices = model.geometry.parts.iter().flat_map(|part| part.vertices()).enumerate();
    let in_order = vertices.map(|(due, (_, vertex))| vertex.positions.iter().all(|at| usize::from(at.number) == due));
    Check::all("vertex numbers", "count up through the model", in_order)
}

fn references(model: &ModelFile) -> Check {
    let drawn = model.geometry.parts.iter().flat_map(|part| &part.runs).filter(|run| run.kind.is_drawn());
    let faces = drawn.flat_map(|run| {
        let mut slots = Slots::default();
        run.faces
            .iter()
            .map(move |face| slots.resolve(run.kind, face)[..run.kind.corners()].iter().all(Option::is_some))
    });
    Check::all("back-references", "faces refer only within their own run", faces)
}

fn two_joint_groups(model: &ModelFile) -> [Check; 2] {
    let groups = model.geometry.parts.iter().flat_map(|part| &part.groups);
    let pairs = groups.filter_map(|group| match group.binding {
        Binding::Two { joints, weights, .. } => Some((joints, weights.map(u32::from))),
        Binding::One(_) => None,
    });
    let whole = pairs.clone().map(|(_, [first, second])| matches!(first + second, 4095 | 4096));
    let related = pairs.map(|([child, parent], _)| model.joints[usize::from(child)].parent == i32::from(parent));
    [
        Check::all("weights", "two-joint groups add up to 1", whole),
        Check::all("blended joints", "pairs are parent and child", related),
    ]
}

/// Thin cloth has faces against their vertices' normals, but a wrong winding or a wrong normal would turn most.
fn outward_faces(decoded: &Decoded) -> Check {
    let meshes = decoded.model.meshes.iter().zip(&decoded.sources.meshes);
    let (mut outward, mut inward) = (0, 0);
    for (mesh, _) in meshes.filter(|(_, source)| matches!(source, MeshSource::Parts(_))) {
        for face in &mesh.faces {
            let agreement = mesh.normal_agreement(face);
            (outward, inward) = (outward + usize::from(agreement > 0.0), inward + usize::from(agreement < 0.0));
        }
    }
    Check::new(
        "outward faces",
        outward >= inward,
        format!("{outward} triangles face as their normals do, {inward} do not"),
    )
}

/// Two real models pass the bottom of their texture by one row.
fn texels(model: &ModelFile, texture: &TextureFile) -> Check {
    let sheet = texture.sheets().0;
    let ([width, height], rows) = (sheet.size(), sheet.palette_rows());
    let parts = model.geometry.parts.iter().enumerate();
    let mapped = parts.filter(|&(part, _)| !model.fittings.shading(part).has(Shading::REFLECTS_ONLY));
    let inside = mapped.flat_map(|(_, part)| &part.runs).filter(|run| run.kind.is_drawn()).flat_map(|run| {
        run.faces.iter().map(|face| {
            let mut texels = (0..run.kind.corners()).map(|corner| face.texel(corner));
            face.palette_row() < rows && texels.all(|[x, y]| x < width && y <= height)
        })
    });
    Check::all("texture mapping", &format!("faces lie in the {width}x{height} texture and its {rows} palettes"), inside)
}

/// The game gives a few enemies another model's attack file, which need not fit them.
fn attacks(pack: &Pack, model: &ModelFile, id: Option<Id>) -> Check {
    const NAME: &str = "attack clips";
    let Some(attacks) = pack.clips() else { return Check::new(NAME, false, "the attack file has no at0 entry") };
    match attacks.foreign_joints(model.joints.len()).filter(|_| id.and_then(Id::attack_lender).is_some()) {
        Some(count) => Check::new(NAME, true, format!("they are borrowed from a model with {count} joints")),
        None => clips(NAME, attacks),
    }
}

fn clips(name: &str, clips: &Clips) -> Check {
    let fault = |slot| match clips.get(slot).map(Lenient::result) {
        Some(clip) => Some(clip.err().map(|error| error.brief())),
        None => clips.is_stray(slot).then(|| Some(format!("clip {slot} lies outside the file"))),
    };
    sound(name, (0..clips.len()).filter_map(fault))
}
