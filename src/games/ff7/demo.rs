//! The demo figure as a party member's file.

use glam::{Quat, Vec3};

use super::decode::{Style, UNITS_PER_METRE, View, decode};
use super::encode::{Precision, clip_from_tracks, put_meshes};
use super::names::{DEMO_KEY, DEMO_SCRIPTS};
use super::raw::{self, Body, Layout, ModelFile, Picture, Settings, Skeleton, Slot};
use crate::codec::lzs;
use crate::console::psx::repaint::indexed;
use crate::console::psx::tim::{Block, Tim};
use crate::console::psx::vram::Depth;
use crate::error::{Error, ErrorKind, Result};
use crate::games::{DemoFiles, Rewrite};
use crate::model::edit::Edit;
use crate::model::{Clip, Image, Model, Motion, Track, Transform, Weights};

/// Where the game expects a model's picture and palette in video memory, and that palette's CLUT word.
const PICTURE_PLACE: [u16; 2] = [320, 0];
const PALETTE_PLACE: [u16; 2] = [0, 480];
const CLUT: u16 = PALETTE_PLACE[1] << 6;

pub(super) fn files(figure: &Model) -> Result<DemoFiles> {
    Ok(vec![(format!("{}.LZS", DEMO_KEY.to_uppercase()), lzs::pack(&party_file(figure)?.write()))])
}

/// A file with the figure's bones, clips and picture is made first; its meshes then go in as an edit.
/// A body's root is bare in the game, so one is added, and each joint's number is one higher than in the figure.
pub(super) fn party_file(figure: &Model) -> Result<ModelFile> {
    let mut file = bare_file(figure).ok_or_else(|| does_not_fit("a clip goes too far"))?;
    let original = decode(&file, Style::of(DEMO_KEY, false))?;
    let mut edited = Model { materials: figure.materials.clone(), meshes: figure.meshes.clone(), ..original.clone() };
    for mesh in &mut edited.meshes {
        let weapon_joint = mesh.role.weapon.map(|_| file.joint_count());
        for point in &mut mesh.points {
            point.weights = Weights::rigid(weapon_joint.unwrap_or(point.weights.heaviest() + 1));
        }
    }
    let views: Vec<View> = file.tim().and_then(|tim| View::new(tim, Depth::Four, CLUT)).into_iter().collect();
    let mut rewrite = Rewrite::default();
    put_meshes(&mut file, &views, &Edit { original, edited }, &mut rewrite);
    rewrite.problems.first().map_or(Ok(file), |problem| Err(does_not_fit(problem)))
}

fn does_not_fit(problem: &str) -> Error {
    Error::new(ErrorKind::Internal, format!("the demo figure does not fit Final Fantasy VII: {problem}"))
}

fn bare_file(figure: &Model) -> Option<ModelFile> {
    let weapon = figure.meshes.iter().find(|mesh| mesh.role.weapon.is_some());
    let hand = weapon.and_then(|mesh| mesh.points.first()).map_or(0, |point| point.weights.heaviest());
    let clips = figure.clips.iter().map(body_clip).collect::<Option<_>>()?;
    let weapon_clips = figure.clips.iter().map(|clip| weapon_clip(figure, clip, hand)).collect::<Option<Vec<_>>>()?;
    Some(ModelFile {
        settings: Some(settings(figure)),
        clips: slots(clips, Layout::PARTY_CLIPS),
        weapon_clips: weapon_clips.into_iter().map(Slot::Filled).collect(),
        picture: Some(Slot::Filled(picture(&figure.textures.first()?.image))),
        weapons: slots(vec![Skeleton::new([(0, 0)])], Layout::PARTY_WEAPONS),
        ..ModelFile::new(Layout::Party, Body::Jointed(skeleton(figure)))
    })
}

fn slots<T>(content: Vec<T>, count: usize) -> Vec<Slot<T>> {
    content
        .into_iter()
        .map(Slot::Filled)
        .chain(std::iter::repeat_with(|| Slot::Unused(vec![0; 4])))
        .take(count)
        .collect()
}

fn skeleton(figure: &Model) -> Skeleton {
    let joints = figure.joints.iter().enumerate().map(|(index, joint)| {
        let child = figure.joints.iter().find(|child| child.parent == Some(index));
        let length = child.map_or(0.0, |child| -child.rest.translation.z * UNITS_PER_METRE);
        (joint.parent.map_or(0, |parent| parent + 1), length.round() as i16)
    });
    Skeleton::new([(0, 0)].into_iter().chain(joints))
}

fn settings(figure: &Model) -> Settings {
    let loops: Vec<(usize, u8)> = DEMO_SCRIPTS.into_iter().zip(0..figure.clips.len() as u8).collect();
    let mut settings = Settings::new(Layout::Party, true, &loops);
    let places = [Settings::TORSO, Settings::HEAD].into_iter().chain(Settings::HANDS).chain(Settings::FEET);
    for (place, name) in places.zip(["Spine", "Head", "LeftHand", "RightHand", "LeftFoot", "RightFoot"]) {
        let joint = figure.joint_named(name);
        settings.header.joints[place] = joint.map_or(0, |joint| joint as u8 + 1);
    }
    settings
}

fn body_clip(clip: &Clip) -> Option<raw::Clip> {
    let Motion::Joints(tracks) = &clip.motion else { return None };
    let root = Track { translations: tracks.first()?.translations.clone(), rotations: vec![Quat::IDENTITY] };
    clip_from_tracks(&[&[root], tracks.as_slice()].concat(), clip.ticks.len(), None, Precision::Fine)
}

/// The weapon is not part of the skeleton, so its clip has to follow the hand.
fn weapon_clip(figure: &Model, clip: &Clip, hand: usize) -> Option<raw::Clip> {
    let grips = clip.ticks.iter().map(|&tick| figure.pose_at(clip, tick).joints[hand]);
    let (translations, rotations): (Vec<Vec3>, _) =
        grips.map(|Transform { translation, rotation }| (translation, rotation)).unzip();
    clip_from_tracks(&[Track { translations, rotations }], clip.ticks.len(), None, Precision::Fine)
}

fn picture(image: &Image) -> Picture {
    let depth = Depth::Four;
    let (indices, palette) = indexed(&image.pixels, depth);
    let palettes = Block::new(PALETTE_PLACE, palette.len() as u16, palette);
    let pixels = Block::new(PICTURE_PLACE, (image.width / depth.texels_per_word()) as u16, depth.pack(&indices));
    Picture { tim: Tim::new(depth, palettes, pixels), tail: Vec::new() }
}
