//! The model read back from the rewritten files, set against the edit.
//!
//! An encoder may renumber points and faces, lay out its textures afresh, or end up with another bind pose. So faces
//! are paired by where they are, and colours are compared as they are shown. A wrong shape or motion is an error;
//! colours are bound to be approximated, so poor ones are only remarked on.

use glam::Vec3;

use super::grid::Grid;
use crate::console::psx::texel_at;
use crate::model::edit::{Changed, Edit};
use crate::model::{Corner, Face, Mesh, Model, Motion, Point, Role, Texture, Transform};

/// Rounding on three axes, and once more for a joint's place.
const STEPS_OFF: f32 = 3.0;
/// For formats whose precision is not a matter of steps, in metres.
const LEAST_TOLERANCE: f32 = 0.002;
const WEIGHT_TOLERANCE: f32 = 0.05;
/// In radians. The coarsest clips have 256 steps to a turn, on each of three axes.
const ANGLE_TOLERANCE: f32 = 0.06;
/// A difference in a channel that nobody could miss.
const PLAINLY_OFF: f32 = 0.2;

/// Remarks for the artist, or the difference that makes the result unfit to write.
pub(super) fn compare(edit: &Edit, result: &Model, step: f32) -> Result<Vec<String>, String> {
    let edited = &edit.edited;
    if edited.joints.len() != result.joints.len() || edited.clips.len() != result.clips.len() {
        return Err("it has other joints or clips".into());
    }
    let tolerance = (STEPS_OFF * step).max(LEAST_TOLERANCE);
    let mut remarks = Vec::new();
    let mut roles: Vec<Role> = edited.meshes.iter().map(|mesh| mesh.role).collect();
    roles.sort_by_key(|role| (role.weapon, role.hidden));
    roles.dedup();
    for role in roles {
        let pair = Pair { wanted: Shell::of(edited, role), found: Shell::of(result, role), tolerance };
        let name = edited.meshes.iter().find(|mesh| mesh.role == role).map_or("", |mesh| &mesh.name);
        let partners = pair.compare_poses().map_err(|difference| format!("{name}: {difference}"))?;
        let off =
            partners.iter().enumerate().filter(|&(face, partner)| partner.is_some_and(|p| pair.looks_off(face, p)));
        let off = off.count();
        remarks.extend(
            (off > 0).then(|| format!("{off} faces of {name} have plainly other colours in the game's format")),
        );
    }
    remarks.extend(compare_clips(edited, result, tolerance)?);
    // A smooth texture may be one of several views of the same bytes, and its encoder explains what that costs.
    let textures = edit.textures().filter(|texture| !texture.after.smooth);
    remarks.extend(textures.filter_map(|texture| compare_texture(edited, &texture, result)));
    Ok(remarks)
}

/// All of a model's meshes with one role, as one: a game may move a face from one part of the body to another.
struct Shell<'a> {
    model: &'a Model,
    mesh: Mesh,
}

struct Pair<'a> {
    wanted: Shell<'a>,
    found: Shell<'a>,
    tolerance: f32,
}

/// A face of the other shell, and which of its corners comes first.
type Partner = (usize, usize);

/// A shell with its points in one pose.
type Posed<'a> = (&'a Mesh, &'a [Vec3]);

impl<'a> Shell<'a> {
    fn of(model: &'a Model, role: Role) -> Self {
        let mut mesh = Mesh::default();
        for part in model.meshes.iter().filter(|part| part.role == role) {
            let shifted = |corner: Corner| Corner { point: corner.point + mesh.points.len() as u32, ..corner };
            mesh.faces.extend(part.faces.iter().map(|face| Face { corners: face.corners.map(shifted), ..*face }));
            mesh.points.extend(&part.points);
        }
        Self { model, mesh }
    }

    /// The points when the joints are at `joints`.
    fn skinned(&self, joints: &[Transform]) -> Vec<Vec3> {
        let moves: Vec<_> =
            joints.iter().zip(self.model.bind_transforms()).map(|(&to, from)| to * from.inverse()).collect();
        let points = self.mesh.points.iter();
        let moved = |point: &Point| {
            let places = point.weights.iter().map(|(joint, weight)| moves[joint].apply(point.position) * weight);
            places.reduce(|a, b| a + b).unwrap_or(point.position)
        };
        points.map(moved).collect()
    }

    /// The points at each frame of each clip that moves vertices.
    fn frames(&self) -> Vec<&'a [Vec3]> {
        let keys = self.model.clips.iter().flat_map(|clip| match &clip.motion {
            Motion::Shapes(keys) => &keys[..],
            Motion::Joints(_) => &[],
        });
        keys.map(|key| &self.model.shapes[key.shape].positions[..]).collect()
    }

    fn shown(&self, face: usize, corner: usize) -> Vec3 {
        let face = &self.mesh.faces[face];
        let Corner { uv, colour, .. } = face.corners[corner];
        let Some(texture) = self.model.materials[face.material].texture else { return colour };
        let texture = &self.model.textures[texture];
        let [x, y] = texel_at(if texture.smooth { uv.fract_gl() } else { uv }, texture.image.size());
        (rgb(texture.image.pixels[y * texture.image.width + x]) * colour).min(Vec3::ONE)
    }
}

impl Pair<'_> {
    /// Checks that each shell has the other's faces in every pose, and returns the wanted faces' partners.
    fn compare_poses(&self) -> Result<Vec<Option<Partner>>, String> {
        let Self { wanted, found, .. } = self;
        let bind = wanted.model.bind_transforms();
        let at_rest = [wanted.skinned(&bind), found.skinned(&bind)];
        let mut poses = [wanted.frames(), found.frames()];
        if poses[0].len() != poses[1].len() {
            return Err(format!("it has {} frames, not {}", poses[1].len(), poses[0].len()));
        } else if poses[0].is_empty() {
            poses = [vec![&at_rest[0][..]], vec![&at_rest[1][..]]];
        }
        let (mut there, mut back) = (vec![None; wanted.mesh.faces.len()], vec![None; found.mesh.faces.len()]);
        for (&ours, &theirs) in poses[0].iter().zip(&poses[1]) {
            let (ours, theirs) = ((&wanted.mesh, ours), (&found.mesh, theirs));
            let (missing, extra) = (self.pair_up(ours, theirs, &mut there), self.pair_up(theirs, ours, &mut back));
            if missing + extra > 0 {
                return Err(format!("{missing} faces of the edit are missing, and {extra} others are there"));
            }
        }
        Ok(there)
    }

    /// Finds each face a partner, trying the one from the last pose first. Returns how many visible ones have none.
    fn pair_up(&self, (mesh, points): Posed, (other, others): Posed, partners: &mut [Option<Partner>]) -> usize {
        let centre =
            |face: &Face, points: &[Vec3]| face.points().iter().map(|&point| points[point]).sum::<Vec3>() / 3.0;
        let mut grid = None;
        let mut unpaired = 0;
        for (face, partner) in mesh.faces.iter().zip(partners) {
            let gap = |(theirs, turn): Partner, corner: usize| {
                let (own, their) =
                    (face.corners[corner].point as usize, other.faces[theirs].points()[(corner + turn) % 3]);
                (points[own].distance(others[their]), mesh.points[own].weights, other.points[their].weights)
            };
            let is_near = |partner: &Partner| (0..3).all(|corner| gap(*partner, corner).0 <= self.tolerance);
            if partner.as_ref().is_some_and(is_near) {
                continue;
            }
            let weighs = |partner: &Partner| {
                let weights = [0, 1, 2].map(|corner| gap(*partner, corner)).map(|(_, own, their)| [own, their]);
                // A game whose faces cannot stretch gives all of a face to one of its corners' joints.
                let is_rigid = |side: usize| {
                    let only = weights[0][side];
                    weights.iter().all(|pair| pair[side] == only) && weights.iter().any(|pair| pair[1 - side] == only)
                };
                weights.iter().all(|[own, their]| own.difference(their) <= WEIGHT_TOLERANCE)
                    || is_rigid(0)
                    || is_rigid(1)
            };
            let grid = grid
                .get_or_insert_with(|| Grid::of(self.tolerance, other.faces.iter().map(|face| centre(face, others))));
            let candidates = grid.near(centre(face, points)).flat_map(|theirs| [0, 1, 2].map(|turn| (theirs, turn)));
            // A decal and the skin under it are told apart by their materials, and small faces by their distance.
            let rank = |&partner: &Partner| {
                let distance: f32 = (0..3).map(|corner| gap(partner, corner).0).sum();
                (other.faces[partner.0].material != face.material, distance.to_bits())
            };
            *partner = candidates.filter(is_near).filter(weighs).min_by_key(rank);
            let [a, b, c] = face.points().map(|point| points[point]);
            // Rounding may close up a sliver, and an encoder may then drop it.
            let is_sliver = a.distance(b).min(b.distance(c)).min(c.distance(a)) <= self.tolerance / 2.0;
            unpaired += usize::from(partner.is_none() && !is_sliver);
        }
        unpaired
    }

    fn looks_off(&self, face: usize, (theirs, turn): Partner) -> bool {
        let same = |shell: &Shell, face: usize| shell.mesh.faces[face].corners.map(|corner| (corner.uv, corner.colour));
        let has_twin = || {
            self.found
                .mesh
                .faces
                .iter()
                .enumerate()
                .any(|(other, _)| same(&self.found, other) == same(&self.wanted, face))
        };
        let is_off = |corner| {
            !self.wanted.shown(face, corner).abs_diff_eq(self.found.shown(theirs, (corner + turn) % 3), PLAINLY_OFF)
        };
        // Of two faces in one place, the wrong one may have been paired.
        (0..3).all(is_off) && !has_twin()
    }
}

fn compare_clips(edited: &Model, result: &Model, tolerance: f32) -> Result<Vec<String>, String> {
    let mut remarks = Vec::new();
    for (wanted, found) in edited.clips.iter().zip(&result.clips) {
        if wanted.frames() != found.frames() {
            return Err(format!("clip {} has {} frames, not {}", wanted.name, found.frames(), wanted.frames()));
        }
        let (Motion::Joints(ours), Motion::Joints(theirs)) = (&wanted.motion, &found.motion) else { continue };
        let mut farthest = 0.0f32;
        for ((ours, theirs), joint) in ours.iter().zip(theirs).zip(&edited.joints) {
            for (frame, (a, b)) in wanted.frame_keys().zip(found.frame_keys()).enumerate() {
                let (a, b) = (ours.key(a), theirs.key(b));
                if a.rotation.angle_between(b.rotation) > ANGLE_TOLERANCE {
                    return Err(format!("clip {} turns {} otherwise at frame {frame}", wanted.name, joint.name));
                }
                farthest = farthest.max(a.translation.distance(b.translation));
            }
        }
        if farthest > tolerance {
            let (name, centimetres) = (&wanted.name, farthest * 100.0);
            remarks
                .push(format!("in the game's format, a bone of the clip {name} is {centimetres:.1} cm from its place"));
        }
    }
    Ok(remarks)
}

/// A remark if paint that some face shows has had no effect.
fn compare_texture(edited: &Model, texture: &Changed<Texture>, result: &Model) -> Option<String> {
    let (name, before, after) = (&texture.after.name, &texture.before.image, &texture.after.image);
    let found = &result.textures.iter().find(|found| found.name == *name && found.image.size() == after.size())?.image;
    let mut shown = vec![false; after.pixels.len()];
    let faces = edited.meshes.iter().flat_map(|mesh| &mesh.faces);
    for face in faces.filter(|face| edited.materials[face.material].texture == Some(texture.index)) {
        let [columns, rows] = after.bounds(face.corners.map(|corner| corner.uv));
        rows.for_each(|row| shown[row * after.width..][columns.clone()].fill(true));
    }
    let is_lost = |&at: &usize| {
        found.pixels[at] == before.pixels[at] && !rgb(after.pixels[at]).abs_diff_eq(rgb(found.pixels[at]), PLAINLY_OFF)
    };
    let lost = (0..shown.len()).filter(|&at| shown[at]).filter(is_lost).count();
    (lost > 0).then(|| format!("{lost} repainted texels of {name} keep their old colour in the game's format"))
}

fn rgb([red, green, blue, _]: [u8; 4]) -> Vec3 {
    Vec3::new(red.into(), green.into(), blue.into()) / 255.0
}
