//! What the format promises beyond what the parser insists on. Details hold counts, never game data.

use glam::Vec3;

use super::SECTOR_BYTES;
use super::decode::{View, face_corners, stray_polygons, to_metres};
use super::raw::{self, Layout, ModelFile, Settings, Skeleton, Storage, Stored, filled};
use crate::codec::lzs;
use crate::games::Check;
use crate::games::check::tally;

/// The most that the game has room for, root included.
const MOST_JOINTS: usize = 49;

pub(super) fn checks(stored: &Stored, file: &ModelFile, views: &[View]) -> Vec<Check> {
    let mut checks =
        vec![Check::round_trip("model", &stored.unpacked, &file.write()), sections(file), textures(file, views)];
    if let Storage::Packed { len, .. } = stored.storage {
        checks.push(repacking(&stored.unpacked, len));
    }
    if let Some(skeleton) = file.skeleton() {
        checks.extend([outward_faces(skeleton), joints_meet(skeleton)]);
    }
    if let Some(settings) = &file.settings {
        checks.push(references(settings, file.joint_count()));
        checks.extend(settings.is_armed().then(|| weapon_clips(file)));
    }
    checks
}

fn sections(file: &ModelFile) -> Check {
    let damage: Vec<String> = file.damage().map(|error| error.brief()).collect();
    let [clips, weapons] = [filled(&file.clips).count(), filled(&file.weapons).count()];
    let summary = format!("{:?} layout, {} joints, {clips} clips, {weapons} weapons", file.layout, file.joint_count());
    let fits = file.layout == Layout::Summon || file.joint_count() <= MOST_JOINTS;
    let passed = fits && damage.is_empty();
    let details: Vec<String> = [summary].into_iter().chain(misstated_frames(file)).chain(damage).collect();
    Check::new("sections", passed, details.join("; "))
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

fn textures(file: &ModelFile, views: &[View]) -> Check {
    let stray = stray_polygons(file, views);
    let detail =
        format!("{} palettes in use; {stray} polygons ask for texels or palettes that are not there", views.len());
    Check::new("textures", stray == 0, detail)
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

/// The game never reads a clip's frame count, so a wrong one is worth a note but is no fault.
fn misstated_frames(file: &ModelFile) -> Option<String> {
    let clips = filled(&file.clips).chain(filled(&file.weapon_clips));
    let count = clips.filter(|(_, clip)| usize::from(clip.stated_frames) != clip.frame_count()).count();
    (count > 0).then(|| format!("{count} clips have a wrong frame count, which the game ignores"))
}

fn weapon_clips(file: &ModelFile) -> Check {
    let matched = |(slot, clip): (usize, &raw::Clip)| {
        file.weapon_clip(slot).is_some_and(|weapon| weapon.frame_count() == clip.frame_count())
    };
    Check::all("weapon clips", "clips have a weapon clip of the same length", filled(&file.clips).map(matched))
}

fn references(settings: &Settings, joint_count: usize) -> Check {
    let joints = settings.header.joints.iter().map(|&joint| usize::from(joint) < joint_count);
    let scripts = (0..settings.script_count()).map(|script| settings.script(script).is_some());
    Check::all("settings", "joint numbers and script offsets are in range", joints.chain(scripts))
}
