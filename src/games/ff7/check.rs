//! What the format promises beyond what the parser insists on. Details hold counts, never game data.

use glam::{IVec2, Vec3};

use super::SECTOR_BYTES;
use super::decode::{face_corners, to_metres, views};
use super::raw::{self, Layout, ModelFile, Paint, Settings, Skeleton, Storage, Stored, filled};
use crate::codec::lzs;
use crate::games::Check;

/// The most that the game has room for, root included.
const MOST_JOINTS: usize = 49;

pub(super) fn checks(stored: &Stored, file: &ModelFile) -> Vec<Check> {
    let mut checks = vec![Check::round_trip("model", &stored.unpacked, &file.write()), sections(file), textures(file)];
    if let Storage::Packed { len, .. } = stored.storage {
        checks.push(repacking(&stored.unpacked, len));
    }
    if let Some(skeleton) = file.skeleton() {
        checks.extend([outward_faces(skeleton), joints_meet(skeleton)]);
    }
    if let Some(settings) = &file.settings {
        checks.extend([frame_counts(file), references(settings, file.joint_count())]);
        checks.extend(settings.is_armed().then(|| weapon_clips(file)));
    }
    checks
}

/// Passes if all of `outcomes` are true.
fn all(name: &str, outcomes: impl Iterator<Item = bool>, claim: &str) -> Check {
    let [good, total] = tally(outcomes);
    Check::new(name, good == total, format!("{good} of {total} {claim}"))
}

fn tally(outcomes: impl Iterator<Item = bool>) -> [usize; 2] {
    outcomes.fold([0, 0], |[good, total], outcome| [good + usize::from(outcome), total + 1])
}

fn sections(file: &ModelFile) -> Check {
    let damage: Vec<String> = file.damage().map(|error| error.brief()).collect();
    let [clips, weapons] = [filled(&file.clips).count(), filled(&file.weapons).count()];
    let summary = format!("{:?} layout, {} joints, {clips} clips, {weapons} weapons", file.layout, file.joint_count());
    let fits = file.layout == Layout::Summon || file.joint_count() <= MOST_JOINTS;
    Check::new("sections", fits && damage.is_empty(), [vec![summary], damage].concat().join("; "))
}

/// An untouched model must fit back into its own sectors.
fn repacking(unpacked: &[u8], stored_len: usize) -> Check {
    let packed = lzs::pack(unpacked);
    let is_faithful = lzs::unpack(&packed).is_ok_and(|again| again == unpacked);
    let detail = format!("{} bytes, against {stored_len} as stored", packed.len());
    Check::new(
        "repacking",
        is_faithful && packed.len().div_ceil(SECTOR_BYTES) <= stored_len.div_ceil(SECTOR_BYTES),
        detail,
    )
}

fn textures(file: &ModelFile) -> Check {
    let (views, _) = views(file);
    let is_found = |mesh: &raw::Mesh, polygon: &raw::Polygon| {
        let Paint::Texture { uvs, clut, .. } = polygon.paint else { return None };
        Some(views.iter().find(|view| view.serves(mesh.page(), clut)).is_some_and(|view| {
            // The GPU leaves out a polygon's right and bottom edges, so a corner may lie just past the picture.
            let size = IVec2::from_array(view.size.map(|texels| texels as i32));
            let texel = |uv: &[u8; 2]| view.origin(mesh.page()) + IVec2::from_array(uv.map(i32::from));
            uvs[..polygon.corners()].iter().map(texel).all(|texel| texel == texel.clamp(IVec2::ZERO, size))
        }))
    };
    let meshes = file.pieces().into_iter().flat_map(|piece| file.parts(piece)).map(|part| part.mesh);
    let outcomes = meshes.flat_map(|mesh| mesh.polygons.iter().filter_map(move |polygon| is_found(mesh, polygon)));
    all("textures", outcomes, "textured polygons find their palette and lie within the picture")
}

/// Closed meshes enclose a positive volume if their fronts are outside. Flat ones enclose none, and do not count.
fn outward_faces(skeleton: &Skeleton) -> Check {
    let volumes = (0..skeleton.joints.len()).filter_map(|joint| skeleton.mesh(joint)).map(volume);
    let [outward, solid] = tally(volumes.filter(|volume| volume.abs() > 1e-7).map(|volume| volume > 0.0));
    Check::new("outward faces", 2 * outward >= solid, format!("{outward} of {solid} solid parts face outwards"))
}

fn volume(mesh: &raw::Mesh) -> f32 {
    let points: Vec<Vec3> = (0..mesh.vertices.len()).map(|vertex| to_metres(mesh.position(vertex))).collect();
    let centre = points.iter().sum::<Vec3>() / points.len().max(1) as f32;
    let triangles = mesh.polygons.iter().flat_map(|polygon| {
        face_corners(polygon, false).map(|corners| corners.map(|corner| points[polygon.vertex(corner)] - centre))
    });
    triangles.map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum()
}

/// A part usually reaches about as far as the place where its children start. Some float, so most must.
fn joints_meet(skeleton: &Skeleton) -> Check {
    const FEWEST_TO_JUDGE: usize = 4;
    let mut parents: Vec<usize> = (0..skeleton.joints.len()).filter_map(|joint| skeleton.parent(joint)).collect();
    parents.sort_unstable();
    parents.dedup();
    let [meeting, total] = tally(parents.into_iter().filter_map(|joint| {
        let length = i32::from(skeleton.joints[joint].length);
        let reach = skeleton.mesh(joint)?.vertices.iter().map(|vertex| i32::from(vertex[2]) * length.signum()).max()?;
        Some(2 * reach >= length.abs())
    }));
    let detail = format!("{meeting} of {total} parts reach at least half way to their children");
    Check::new("joints meet", total < FEWEST_TO_JUDGE || 2 * meeting >= total, detail)
}

fn frame_counts(file: &ModelFile) -> Check {
    let clips = filled(&file.clips).chain(filled(&file.weapon_clips));
    let outcomes = clips.map(|(_, clip)| usize::from(clip.stated_frames) == clip.frame_count());
    all("frame counts", outcomes, "clips hold as many frames as their headers say")
}

fn weapon_clips(file: &ModelFile) -> Check {
    let matched = |(slot, clip): (usize, &raw::Clip)| {
        file.weapon_clip(slot).is_some_and(|weapon| weapon.frame_count() == clip.frame_count())
    };
    all("weapon clips", filled(&file.clips).map(matched), "clips have a weapon clip of the same length")
}

fn references(settings: &Settings, joint_count: usize) -> Check {
    let joints = settings.header.joints.iter().map(|&joint| usize::from(joint) < joint_count);
    let scripts = (0..settings.script_count()).map(|script| settings.script(script).is_some());
    all("settings", joints.chain(scripts), "joint numbers and script offsets are in range")
}
