//! An edited weapon as its tier's rigid mesh.

use std::collections::BTreeMap;

use super::Encoder;
use super::polygons::{self, Polygon};
use crate::console::psx;
use crate::games::chrono_cross::decode::{MeshSource, TextureSource};
use crate::games::chrono_cross::raw::{WeaponFace, WeaponMesh, WeaponRun};
use crate::games::chrono_cross::space;
use crate::model::edit::Changed;
use crate::model::{Mesh, Point, Transform, Weights};

/// What the game's own faces hold, and it overwrites.
const PALETTE_AND_PAGE: [u16; 2] = [0x3FC0, 0x0016];

/// Faces by kind, each with the points of its corners.
type Runs = BTreeMap<u16, Vec<(WeaponFace, Vec<usize>)>>;

impl Encoder<'_> {
    pub(super) fn weapon(&mut self, mesh: &Changed<Mesh>, tier: usize, joint: usize, model_to_weapon: Transform) {
        let mut tiers = self.files.weapons.iter().flat_map(|pack| pack.tiers());
        let Some(old) = tiers.find(|found| found.0 == tier).and_then(|found| Some(found.1.ok()?.1.clone())) else {
            return;
        };
        drop(tiers);
        let Changed { before, after, .. } = *mesh;
        let runs = self.weapon_faces(mesh, tier, &old);

        let mut kept: Vec<bool> = (0..after.points.len()).map(|point| point < before.points.len()).collect();
        before.faces.iter().flat_map(|face| face.points()).for_each(|point| kept[point] = false);
        runs.values().flatten().flat_map(|(_, points)| points).for_each(|&point| kept[point] = true);
        let (mut weapon, mut numbers, mut far) = (WeaponMesh::default(), vec![0; kept.len()], 0);
        for (point, new) in after.points.iter().enumerate().filter(|&(point, _)| kept[point]) {
            let place = space::units(model_to_weapon.apply(new.position));
            far += usize::from(place.is_none());
            let [x, y, z] = place.unwrap_or_default();
            numbers[point] = weapon.vertices.len() as u16;
            weapon.vertices.push([x, y, z, old.vertices.get(point).map_or(0, |vertex| vertex[3])]);
        }
        let numbered = |(mut face, points): (WeaponFace, Vec<usize>)| {
            face.vertices.iter_mut().zip(points).for_each(|(vertex, point)| *vertex = numbers[point]);
            face
        };
        let run = |(kind, faces): (u16, Vec<_>)| WeaponRun { kind, faces: faces.into_iter().map(numbered).collect() };
        weapon.runs = runs.into_iter().map(run).collect();

        let name = &after.name;
        self.refuse(far, format_args!("vertices of {name} are more than 52 m from its grip. Bring them nearer"));
        if after.points.iter().any(|point| point.weights != Weights::rigid(joint)) {
            self.rewrite.warnings.push(format!("a weapon is rigid, so all of {name} follows the joint that holds it"));
        }
        self.rewrite.budget(format!("vertices in {name}"), weapon.vertices.len(), u16::MAX.into(), "Remove some");
        self.rewrite.budget(format!("faces in {name}"), weapon.face_count(), u16::MAX.into(), "Remove some");
        self.files.weapons.iter_mut().for_each(|pack| pack.set_mesh(tier, weapon.clone()));
        self.touched.weapons = true;
    }

    /// Records what each hand now holds: `mesh`, rigid, whichever hand it was edited in.
    pub(super) fn hands(&mut self, mesh: &Changed<Mesh>, tier: usize, model_to_weapon: Transform) {
        for (index, source) in self.sources.meshes.iter().enumerate() {
            let &MeshSource::Weapon { tier: held, joint, weapon_to_model } = source else { continue };
            if held != tier {
                continue;
            }
            let (before, after) = (&self.edit.original.meshes[index], &self.edit.edited.meshes[index]);
            if index != mesh.index && (before != after || !after.role.hidden) {
                let (name, other) = (&after.name, &mesh.after.name);
                self.rewrite.warnings.push(format!("both hands hold one mesh, so {name} becomes a copy of {other}"));
            }
            let held = |point: &Point| Point {
                position: weapon_to_model.apply(model_to_weapon.apply(point.position)),
                weights: Weights::rigid(joint),
            };
            let (points, faces) = (mesh.after.points.iter().map(held).collect(), mesh.after.faces.clone());
            self.rewrite.overruled.push((index, Mesh { points, faces, ..after.clone() }));
        }
    }

    fn weapon_faces(&mut self, mesh: &Changed<Mesh>, tier: usize, old: &WeaponMesh) -> Runs {
        let records: Vec<_> = old.runs.iter().flat_map(|run| run.faces.iter().map(move |face| (run, *face))).collect();
        let mut runs = Runs::new();
        for (run, face) in records.iter().filter(|(run, _)| !run.is_drawn()) {
            let points = face.vertices[..run.corners()].iter().map(|&vertex| vertex.into()).collect();
            runs.entry(run.kind).or_default().push((*face, points));
        }
        let (before, texture) = (polygons::by_origin(mesh.before), self.sources.texture(TextureSource::Weapon(tier)));
        let mut untextured = 0;
        for polygon in polygons::polygons(mesh.after) {
            let same_colours =
                |old: &Polygon| old.corners.iter().zip(&polygon.corners).all(|(a, b)| a.colour == b.colour);
            let is_same =
                |origin: &u32| before.get(origin).is_some_and(|old| old.maps_like(&polygon) && same_colours(old));
            let shown = self.edit.edited.materials[polygon.material].texture.filter(|&shown| Some(shown) == texture);
            let (kind, face) = match (polygon.origin.filter(is_same).map(|origin| records[origin as usize]), shown) {
                (Some((run, face)), _) => (run.kind, face),
                (None, Some(texture)) => mapped(&polygon, self.edit.edited.textures[texture].image.size()),
                (None, None) => {
                    untextured += 1;
                    continue;
                }
            };
            let points = polygon.corners.iter().map(|corner| corner.point as usize).collect();
            runs.entry(kind).or_default().push((face, points));
        }
        let name = &mesh.after.name;
        self.refuse(untextured, format_args!("faces of {name} do not use the texture Weapon{tier}. Map them onto it"));
        runs
    }
}

fn mapped(polygon: &Polygon, size: [usize; 2]) -> (u16, WeaponFace) {
    let kind = WeaponRun::usual_kind(polygon.corners.len());
    let mut face = WeaponFace { palette_and_page: PALETTE_AND_PAGE, ..WeaponFace::default() };
    for (place, corner) in polygon.corners.iter().enumerate() {
        face.uvs[place] = psx::texel_at(corner.uv, size).map(|texel| u8::try_from(texel).unwrap_or(u8::MAX));
        face.colours[place] = (corner.colour * 128.0).round().extend(0.0).to_array().map(|level| level as u8);
    }
    face.colours[0][3] = kind as u8;
    (kind, face)
}
