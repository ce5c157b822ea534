//! What is true of every known model. Where no real file has been seen, these show whether the format was read right.

use super::coverage::Coverage;
use super::decode::slots::{self, Slots};
use super::decode::{self, MOST_DISAGREEMENT};
use super::names;
use super::raw::{Body, Corner, PAGE_BYTES, PAGE_SIDE, PAGES, Settings};
use crate::codec::nlz;
use crate::console::powervr;
use crate::error::Result;
use crate::games::Check;
use crate::model::{Mesh, Model};

/// Another packer's stream is as sound, even a shorter one: the sizes then say how much room an edit will lack.
pub(super) fn compression(stream: &[u8], unpacked: &[u8]) -> Check {
    if nlz::pack(unpacked) == stream {
        return Check::new("compression", true, format!("{} bytes pack to the same {}", unpacked.len(), stream.len()));
    }
    let ours = nlz::pack_smallest(unpacked);
    let detail =
        format!("not packed as the arcade version is: {} bytes, where ours takes {}", stream.len(), ours.len());
    Check::new("compression", nlz::unpack(&ours).is_ok_and(|again| again.bytes == unpacked), detail)
}

pub(super) fn invariants(body: &Body, block: &[u8]) -> Result<Vec<Check>> {
    let model = decode::model(body, &[])?;
    let (vertices, normals) = (Slots::vertices(body), Slots::normals(body));
    let mut checks = vec![
        skeleton(body),
        numbering("vertex", &vertices, body.header.vertex_slots),
        numbering("normal", &normals, body.header.normal_slots),
        weights(&vertices),
        joints_meet(&model, &vertices),
        strips(body, &normals),
        controls(body),
    ];
    checks.extend(model.meshes.iter().flat_map(|mesh| [outward_faces(mesh), outward_normals(mesh)]));
    let coverage: Vec<Coverage> = (0..PAGES).map(|page| Coverage::of(body, page)).collect();
    checks.push(formats_apart(&coverage));
    if !block.is_empty() {
        let detail = format!("{} bytes", block.len());
        checks.push(Check::new("texture block is four pages", block.len() / PAGE_BYTES == PAGES, detail));
        checks.push(twiddled(block));
    }
    Ok(checks)
}

/// A model with too few bones to be a character may hang them as it likes.
fn skeleton(body: &Body) -> Check {
    let parents: Vec<i16> = body.bones.iter().take(names::HUMANOID.len()).map(|bone| bone.rest.parent).collect();
    let detail = format!("{} bones; the parents of the first are {parents:?}", body.bones.len());
    Check::new("skeleton is the shared one", parents.len() < names::HUMANOID.len() || names::is_humanoid(body), detail)
}

/// The game reads only the first slot that a bone starts, and counts on from there.
fn numbering(what: &str, slots: &Slots, declared: u16) -> Check {
    let starts: Vec<(usize, usize)> =
        slots.iter().filter_map(<[_]>::first).map(|first| (first.bone, first.rank)).collect();
    let follows = |&(bone, rank): &(usize, usize), &next: &(usize, usize)| {
        next == (bone, rank + 1) || (next.0 > bone && next.1 == 0)
    };
    let breaks = starts.windows(2).filter(|pair| !follows(&pair[0], &pair[1])).count();
    let faults = slots.len() - starts.len() + slots.disordered() + breaks;
    let detail = format!("{declared} declared, {} found, {faults} out of order", slots.len());
    Check::new(format!("{what} slots are in order"), faults == 0 && slots.len() == usize::from(declared), detail)
}

fn weights(vertices: &Slots) -> Check {
    let odd = vertices.iter().filter(|shares| !slots::is_whole(shares)).count();
    let most = vertices.iter().map(<[_]>::len).max().unwrap_or(0);
    let detail = format!("{odd} of {} vertices do not; up to {most} bones each", vertices.len());
    Check::new("weights add up to 100%", odd == 0, detail)
}

fn joints_meet(model: &Model, vertices: &Slots) -> Check {
    let bind = model.bind_transforms();
    let gap = |shares| Some(slots::disagreement(shares, &bind, slots::vertex(shares, &bind)?.position));
    let worst = vertices.iter().filter_map(gap).fold(0.0, f32::max);
    Check::new("bones agree on shared vertices", worst <= MOST_DISAGREEMENT, format!("within {:.2} mm", worst * 1000.0))
}

fn strips(body: &Body, normals: &Slots) -> Check {
    let misflagged = |corners: &[Corner]| {
        let flags = |at: usize| if at + 1 == corners.len() { Corner::LAST } else { 0 };
        corners.iter().enumerate().any(|(at, corner)| corner.normal != corner.normal_slot() as u16 | flags(at))
    };
    let unsound = body.strips().filter(|strip| {
        let lacks_normal = strip.corners.iter().any(|corner| normals.get(corner.normal_slot()).is_empty());
        strip.triangle_count() == 0 || misflagged(&strip.corners) || lacks_normal
    });
    let unsound = unsound.count();
    let mut materials: Vec<u8> = body.strips().map(|strip| strip.surface.material).collect();
    materials.dedup();
    let grouped = materials.is_sorted() && materials.len() == body.groups.len();
    let unknown =
        body.strips().filter(|strip| strip.surface.unknown_bits() != 0 || strip.surface.unknown_02 != 0).count();
    let detail = format!(
        "{unsound} of {} are unsound and {unknown} have unknown bits; {} groups, of materials {materials:02x?}",
        body.strips().count(),
        body.groups.len()
    );
    Check::new("strips are sound and grouped", unsound == 0 && unknown == 0 && grouped, detail)
}

fn controls(body: &Body) -> Check {
    let controls: Vec<_> = body.bones.iter().filter_map(|bone| body.control(bone)).collect();
    let odd = controls
        .iter()
        .filter(|control| control.settings == Settings::Unknown || control.rest.iter().any(|&byte| byte != 0));
    let odd: Vec<(u16, usize)> = odd.map(|control| (control.kind, control.rest.len())).collect();
    let detail = format!("{} records; types and lengths not understood: {odd:?}", controls.len());
    Check::new("control records are of known types", odd.is_empty(), detail)
}

fn outward_faces(mesh: &Mesh) -> Check {
    /// In cubic metres. A flat mesh encloses nothing, give or take this.
    const ROUNDING: f32 = 1e-6;
    let volume = mesh.volume();
    Check::new("faces point outwards", volume > -ROUNDING, format!("they enclose {:.1} litres", volume * 1000.0))
}

/// The back of a two-sided cloth has the front's normals, so some always disagree.
fn outward_normals(mesh: &Mesh) -> Check {
    let agreeing = mesh.faces.iter().filter(|face| mesh.normal_agreement(face) > 0.0).count();
    let detail = format!("on {agreeing} of {} faces", mesh.faces.len());
    Check::new("normals agree with faces", 2 * agreeing > mesh.faces.len(), detail)
}

/// Regions may touch, and a coarse UV may stray over the border.
fn formats_apart(coverage: &[Coverage]) -> Check {
    let [covered, shared] = [0, 1].map(|count| coverage.iter().map(|page| page.counts()[count]).sum::<usize>());
    let detail = format!("{shared} of {covered} texels in use are read in two formats");
    Check::new("pixel formats keep apart", 100 * shared <= covered, detail)
}

/// A picture is smoother in its true order than in any other. In every format the top byte says most of a texel.
fn twiddled(block: &[u8]) -> Check {
    let roughness = |texels: &[u16]| -> u64 {
        let steps = |by: usize| texels.iter().zip(&texels[by..]).map(|(a, b)| u64::from((a >> 8).abs_diff(b >> 8)));
        steps(1).chain(steps(PAGE_SIDE)).sum()
    };
    let (mut twiddled, mut plain) = (0, 0);
    for page in block.chunks_exact(PAGE_BYTES).take(PAGES) {
        twiddled += roughness(&powervr::untwiddle(page, PAGE_SIDE));
        plain += roughness(&page.as_chunks().0.iter().map(|&texel| u16::from_le_bytes(texel)).collect::<Vec<_>>());
    }
    let detail = format!("neighbouring texels differ by {twiddled} in all when untwiddled, and by {plain} as stored");
    Check::new("texture pages are twiddled", twiddled <= plain + plain / 16, detail)
}
