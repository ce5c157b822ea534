//! The built-in figure as a field's `chara.one`, through the encoders that an edit takes.

use glam::{Vec2, Vec3};

use super::decode::{Divisor, FPS, Playback, UNITS_PER_METRE};
use super::encode::{ClipEdit, MeshEdit, repaint_tim};
use super::names;
use super::raw::{self, Bone, Clips, Coding, Geometry, RawClip};
use crate::console::psx;
use crate::console::psx::tim::{Block, Tim};
use crate::console::psx::vram::Depth;
use crate::error::{Error, ErrorKind, Result};
use crate::games::demo::one_mesh;
use crate::games::{DemoFiles, Rewrite};
use crate::model::{Clip, Image, Material, Mesh, Model, Motion, Track};

const TEXTURE_SIZE: [usize; 2] = [128, 128];

pub(super) fn files(figure: &Model) -> Result<DemoFiles> {
    let (texture, geometry, clips) = parts(figure)?;
    let file = raw::single_model_file(names::DEMO, &texture, &geometry, &clips);
    Ok(vec![(format!("ff8/{}.one", names::DEMO), file)])
}

/// The figure's texture, mesh and clips as the game stores them.
pub(super) fn parts(figure: &Model) -> Result<(Tim, Geometry, Clips)> {
    let mut rewrite = Rewrite::default();
    let mut model = Model { materials: vec![Material { texture: Some(0), ..Material::default() }], ..figure.clone() };
    model.meshes = vec![one_textured_mesh(figure)];
    let mut geometry = Geometry::new(bones(figure));
    let (before, after) = (&Mesh::default(), &model.meshes[0]);
    MeshEdit { before, after, model: &model, units: &[TEXTURE_SIZE], divisor: Divisor::NONE }
        .apply(&mut geometry, &mut rewrite)?;
    let encode = |clip| {
        let mut stored = RawClip::new(Coding::Packed, figure.joints.len());
        let edit =
            ClipEdit { before: None, after: &resampled(clip), joints: &figure.joints, playback: Playback::PLAIN };
        edit.apply(&mut stored, &mut rewrite);
        stored
    };
    let clips = Clips { declared: figure.clips.len() as u16, clips: figure.clips.iter().map(encode).collect() };
    match rewrite.problems.pop() {
        Some(problem) => Err(Error::new(ErrorKind::Internal, problem)),
        None => Ok((texture(&figure.textures[0].image), geometry, clips)),
    }
}

fn bones(figure: &Model) -> Vec<Bone> {
    let length = |index| {
        let child = figure.joints.iter().find(|joint| joint.parent == Some(index));
        child.map_or(0, |child| (child.rest.translation.z * UNITS_PER_METRE).round() as i16)
    };
    figure.joints.iter().enumerate().map(|(index, joint)| Bone::new(joint.parent, length(index))).collect()
}

/// The game has no separate weapons, and no faces without a texture: a plain one takes a texel of its colour.
fn one_textured_mesh(figure: &Model) -> Mesh {
    let image = &figure.textures[0].image;
    let shrink = Vec2::from_array([0, 1].map(|axis| image.size()[axis] as f32 / TEXTURE_SIZE[axis] as f32));
    let mut swatches: Vec<(Vec3, Vec2)> = Vec::new();
    let mut swatch = |colour| {
        let known = swatches.iter().position(|&(known, _)| known == colour).unwrap_or_else(|| {
            swatches.push((colour, nearest_texel(image, colour)));
            swatches.len() - 1
        });
        swatches[known].1
    };
    let mut mesh = one_mesh(figure);
    for face in &mut mesh.faces {
        let plain = figure.materials[face.material].texture.is_none().then(|| swatch(face.corners[0].colour));
        for corner in &mut face.corners {
            (corner.uv, corner.colour) = (plain.unwrap_or(corner.uv) * shrink, Vec3::ONE);
        }
        face.material = 0;
    }
    mesh
}

/// Of equal texels the last, which is in the row of swatches and not on the face.
fn nearest_texel(image: &Image, colour: Vec3) -> Vec2 {
    let wanted = (colour * 255.0).round().to_array().map(|level| level as u8);
    let distance =
        |at: &usize| wanted.iter().zip(image.pixels[*at]).map(|(a, b)| u32::from(a.abs_diff(b))).sum::<u32>();
    let at = (0..image.pixels.len()).rev().min_by_key(distance).unwrap_or(0);
    psx::texel_centre([at % image.width, at / image.width], image.size())
}

/// `image` in the corner of a texture of the game's own size.
fn texture(image: &Image) -> Tim {
    let [width, height] = TEXTURE_SIZE;
    let pixels = Block::new([0, 0], width as u16 / 2, vec![0; width * height / 2]);
    let mut tim = Tim::new(Depth::Eight, Block::new([0, 480], 256, vec![0; 256]), pixels);
    let blank = Image::new(TEXTURE_SIZE, vec![[0; 4]; width * height]);
    let mut painted = blank.clone();
    for (row, source) in painted.pixels.chunks_mut(width).zip(image.pixels.chunks(image.width)) {
        row[..source.len()].copy_from_slice(source);
    }
    repaint_tim(&mut tim, &blank, &painted);
    tim
}

/// The clip at the game's frame rate.
fn resampled(clip: &Clip) -> Clip {
    let frames = ((clip.duration() * FPS).round() as usize).max(1);
    let moments = || (0..frames).map(|frame| clip.between(frame as f32 * clip.fps / FPS));
    let track = |track: &Track| {
        let (translations, rotations) =
            moments().map(|at| track.sample(at)).map(|key| (key.translation, key.rotation)).unzip();
        Track { translations, rotations }
    };
    let tracks =
        if let Motion::Joints(tracks) = &clip.motion { tracks.iter().map(track).collect() } else { Vec::new() };
    Clip::new(clip.name.clone(), FPS, frames, Motion::Joints(tracks))
}
