//! A model as this game's files: blank ones with its skeleton, over which the rest is laid as an edit.

use glam::Vec3;

use super::decode::{self, Decoded, FPS, Traits};
use super::raw::{
    Anchor, Bundle, Clip, Combatant, Fittings, Geometry, JointRecord, Lenient, ModelFile, Mount, Op, Part, Script,
    Scripts, Serialise, Sheet, TextureFile, WeaponMesh, WeaponPack,
};
use super::{encode, space};
use crate::console::psx;
use crate::console::psx::tim::{Block, Tim};
use crate::console::psx::vram::Depth;
use crate::error::{Error, Result};
use crate::games::{DemoFiles, Rewrite};
use crate::model::edit::Edit;
use crate::model::swatches::Swatches;
use crate::model::{Material, Mesh, Model};

pub(super) const STEM: &str = "demo";

/// The joint at whose origin each of the first attachment points lies.
#[rustfmt::skip]
const ANCHORED: [&str; 17] = [
    "Head", "Head", "Neck", "RightArm", "LeftArm", "RightForeArm", "LeftForeArm", "RightHand", "LeftHand", "Spine",
    "RightLeg", "LeftLeg", "RightFoot", "LeftFoot", "", "", "Spine",
];
const WEAPON_ANCHOR: u16 = 31;

/// `figure` has one texture, one body mesh and perhaps a rigid weapon. Its first clips become the idle and the approach.
pub(super) fn files(figure: &Model) -> Result<DemoFiles> {
    let mut files = blank(figure)?;
    let Decoded { model: original, sources, .. } = decode::decode(&files, Traits { party: false, armed: true })?;
    let mut edited = original.clone();
    let image = &figure.textures[0].image;
    for (index, (mesh, own)) in edited.meshes.iter_mut().zip(&figure.meshes).enumerate() {
        edited.textures[index].image = image.clone();
        edited.materials.push(Material { texture: Some(index), ..Material::default() });
        (mesh.points, mesh.faces) = (own.points.clone(), own.faces.clone());
        paint_from_swatches(mesh, figure);
        mesh.faces.iter_mut().for_each(|face| (face.material, face.origin) = (edited.materials.len() - 1, None));
    }
    for (clip, own) in edited.clips.iter_mut().skip(1).zip(&figure.clips) {
        clip.ticks = own.ticks.iter().map(|tick| tick * FPS / own.fps).collect();
        clip.motion = own.motion.clone();
    }
    let mut rewrite = Rewrite::default();
    encode::apply(&mut files, &sources, &Edit { original, edited }, &mut rewrite);
    if !rewrite.problems.is_empty() {
        return Err(Error::refused(rewrite.problems.join(" ")));
    }
    let contents = [
        ("obj", Some(files.model.to_bytes())),
        ("ltd", files.texture.map(|file| file.to_bytes())),
        ("bin", files.weapons.map(|file| file.to_bytes())),
    ];
    let named = |(extension, bytes): (&str, Option<_>)| Some((format!("chrono-cross/{STEM}.{extension}"), bytes?));
    Ok(contents.into_iter().filter_map(named).collect())
}

fn blank(figure: &Model) -> Result<Combatant> {
    let too_large = || Error::refused("the figure is too large for Chrono Cross");
    let mut joints = Vec::new();
    for joint in &figure.joints {
        joints.push(JointRecord {
            parent: joint.parent.map_or(-1, |parent| parent as i32),
            angles: space::angles(joint.rest.rotation, [0; 3]).map(|angle| angle as i16),
            translation: space::units(joint.rest.translation).ok_or_else(too_large)?,
            unknown_0x10: u32::MAX,
        });
    }
    let corners = || figure.meshes[0].points.iter().map(|point| point.position);
    let extent = corners().fold(Vec3::MIN, Vec3::max) - corners().fold(Vec3::MAX, Vec3::min);
    let size = space::units(psx::turn_point(extent)).ok_or_else(too_large)?;
    let still = Lenient::Sound(Clip::new(1, vec![vec![[0; 3]]; 2 * joints.len()]));
    let clips = Bundle::new(vec![Some(still); 1 + figure.clips.len()]);
    let geometry = Geometry::new(size, vec![Part::default()]);

    let [width, height] = figure.textures[0].image.size();
    let picture = Block::new([384, 256], (width / 4) as u16, vec![0; width / 4 * height]);
    let picture = Tim::new(Depth::Four, Block::new([0, 255], 16, vec![0; 16]), picture);
    Ok(Combatant {
        model: ModelFile::new(geometry, joints, fittings(figure), clips, scripts(figure)),
        texture: Some(TextureFile::Plain(Sheet::blank([width, height]))),
        weapons: figure.meshes.get(1).map(|_| WeaponPack::new([(picture, WeaponMesh::default())])),
        attacks: None,
    })
}

fn fittings(figure: &Model) -> Fittings {
    let mut fittings = Fittings::default();
    for (anchor, name) in fittings.anchors.iter_mut().zip(ANCHORED) {
        anchor.joint = figure.joint_named(name).unwrap_or(0) as u16;
    }
    if let Some(grip) = figure.meshes.get(1).and_then(|weapon| weapon.points.first()) {
        fittings.anchors[usize::from(WEAPON_ANCHOR)] =
            Anchor { position: [0; 3], joint: grip.weights.heaviest() as u16 };
        fittings.mounts[0] = Mount { anchor: WEAPON_ANCHOR, ..Mount::default() };
    }
    fittings
}

fn scripts(figure: &Model) -> Scripts {
    let ops = |slot: usize| match (slot, figure.clips.get(slot.wrapping_sub(1))) {
        (Scripts::IDLE | Scripts::APPROACH, Some(clip)) => {
            vec![Op::SetLooping(clip.looping), Op::StartClip(slot as i16)]
        }
        (Scripts::BATTLE_START, _) => vec![Op::ShowMount(1, false)],
        _ => Vec::new(),
    };
    Bundle::new((0..=Scripts::BATTLE_START).map(|slot| Some(Script::new(&ops(slot)))))
}

/// The game draws only textured faces, so a plain one takes the texel that is nearest in colour.
fn paint_from_swatches(mesh: &mut Mesh, figure: &Model) {
    let mut swatches = Swatches::of(figure, &figure.meshes[0]);
    for face in mesh.faces.iter_mut().filter(|face| figure.materials[face.material].texture.is_none()) {
        let colour = face.corners.iter().map(|corner| corner.colour).sum::<Vec3>() / 3.0;
        let uv = swatches.nearest(colour).map(|swatch| swatch.uv).unwrap_or_default();
        face.corners.iter_mut().for_each(|corner| (corner.uv, corner.colour) = (uv, Vec3::ONE));
    }
}
