//! Each tier of the weapon, placed on each of the model's two mounts.

use glam::{Vec2, Vec3};

use super::{Decoder, MeshSource, TextureSource};
use crate::console::psx;
use crate::error::Result;
use crate::games::chrono_cross::raw::{Mount, WeaponMesh};
use crate::games::chrono_cross::space;
use crate::limits;
use crate::model::{Corner, Face, Image, Material, Mesh, Point, Role, Texture, Transform, Weights};

/// A mount that is in use.
#[derive(Clone, Copy)]
struct Grip {
    mount: usize,
    joint: usize,
    weapon_to_model: Transform,
}

impl Decoder<'_> {
    pub(super) fn weapons(&mut self) -> Result<()> {
        let Some(pack) = &self.files.weapons else { return Ok(()) };
        let grips: Vec<Grip> = (0..2).filter_map(|mount| self.grip(mount)).collect();
        // Every tier could name the same bytes.
        let (mut texels, mut points, mut faces) = (0, 0, 0);
        for (tier, pair) in pack.tiers().filter(|_| !grips.is_empty()) {
            match pair {
                Ok((picture, mesh)) => {
                    texels = limits::TEXELS.check(texels + picture.size().iter().product::<usize>())?;
                    points = limits::POINTS.check(points + mesh.vertices.len())?;
                    faces = limits::TRIANGLES.check(faces + mesh.face_count())?;
                    self.tier(tier, Image::new(picture.size(), picture.to_rgba(0)), mesh, &grips);
                }
                Err(error) => self.model.warnings.push(format!("weapon {tier} is left out: {}", error.brief())),
            }
        }
        Ok(())
    }

    fn grip(&mut self, mount: usize) -> Option<Grip> {
        let fittings = &self.files.model.fittings;
        let Mount { angles, offset, anchor, .. } = Some(fittings.mounts[mount]).filter(|&it| it != Mount::default())?;
        let found = fittings.anchors.get(usize::from(anchor)).filter(|it| usize::from(it.joint) < self.world.len());
        let Some(anchor) = found else {
            self.model.warnings.push(format!("weapon mount {mount} is on no joint, so it holds nothing"));
            return None;
        };
        let weapon_to_joint = Transform {
            translation: space::metres(space::sum(anchor.position, offset)),
            rotation: space::rotation(angles.map(i32::from)),
        };
        let joint = anchor.joint.into();
        Some(Grip { mount, joint, weapon_to_model: self.world[joint] * weapon_to_joint })
    }

    fn tier(&mut self, tier: usize, image: Image, weapon: &WeaponMesh, grips: &[Grip]) {
        let (name, size, texture) = (format!("Weapon{tier}"), image.size(), self.model.textures.len());
        self.model.textures.push(Texture { name: name.clone(), image, ..Texture::default() });
        self.sources.textures.push(TextureSource::Weapon(tier));
        let faces = self.weapon_faces(weapon, texture, size);
        for &Grip { mount, joint, weapon_to_model } in grips {
            let point = |&[x, y, z, _]: &[i16; 4]| Point {
                position: weapon_to_model.apply(space::metres([x, y, z])),
                weights: Weights::rigid(joint),
            };
            self.model.meshes.push(Mesh {
                name: if mount == 0 { name.clone() } else { format!("{name}_second") },
                role: Role { weapon: Some(tier), hidden: !(self.traits.armed && self.start.mounts[mount]) },
                points: weapon.vertices.iter().map(point).collect(),
                faces: faces.clone(),
            });
            self.sources.meshes.push(MeshSource::Weapon { tier, joint, weapon_to_model });
        }
    }

    fn weapon_faces(&mut self, weapon: &WeaponMesh, texture: usize, size: [usize; 2]) -> Vec<Face> {
        let mut faces = Vec::new();
        let records = weapon.runs.iter().flat_map(|run| run.faces.iter().map(move |face| (run, face)));
        for (index, (run, face)) in records.enumerate().filter(|(_, (run, _))| run.is_drawn()) {
            let texture = run.is_textured().then_some(texture);
            let material = self.model.add_material(Material { texture, ..Material::default() });
            let corner = |corner: usize| {
                let [red, green, blue, _] = face.colours[corner.min(run.colours() - 1)].map(f32::from);
                Corner {
                    point: face.vertices[corner].into(),
                    uv: texture.map_or(Vec2::ZERO, |_| psx::texel_centre(face.uvs[corner].map(usize::from), size)),
                    colour: Vec3::new(red, green, blue) / if run.is_textured() { 128.0 } else { 255.0 },
                    normal: Vec3::ZERO,
                }
            };
            let origin = Some(index as u32);
            let triangles = psx::triangles(run.corners()).iter();
            faces.extend(triangles.map(|corners| Face {
                corners: corners.map(corner),
                material,
                flipbook: None,
                origin,
            }));
        }
        faces
    }
}
