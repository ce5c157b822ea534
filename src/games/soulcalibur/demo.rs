//! The demo figure as an entry of `HUMAN.DAT`, on the skeleton that the game's characters share.

use glam::{Vec2, Vec3};

use super::decode::{self, ANGLES, STEPS_PER_METRE};
use super::encode::{self, Original};
use super::names::HUMANOID;
use super::raw::{BLOCK_BYTES, Body, Bone, Header, PAGE_SIDE, Pack, Rest, Surface};
use crate::codec::nlz;
use crate::console::powervr::PixelFormat;
use crate::error::{Error, ErrorKind, Result};
use crate::games::demo::one_mesh;
use crate::games::{DemoFiles, Rewrite};
use crate::model::{Face, Image, Mesh, Model, Transform, Weights};

pub(super) const FILE: &str = "demo.pack";

/// The top left quarter of the first page is the figure's texture, enlarged.
const FACE_SIDE: usize = PAGE_SIDE / 2;
/// The game has no plain faces, so each colour gets a square this wide in the lower half of that page.
const SWATCH_SIDE: usize = 4;
const FORMAT: PixelFormat = PixelFormat::Yuv422;

pub(super) fn files(figure: &Model) -> Result<DemoFiles> {
    let (body, block) = parts(figure)?;
    let body = Pack::new(vec![nlz::pack(&body.to_bytes()), block]);
    Ok(vec![(FILE.into(), Pack::new(vec![body.to_bytes()]).to_bytes())])
}

/// The model and its texture block.
pub(super) fn parts(figure: &Model) -> Result<(Body, Vec<u8>)> {
    let (bones, bind) = skeleton(figure);
    let mut mesh = rebound_mesh(figure);
    let picture = paint(figure, &mut mesh);
    let original = Original { body: &Body::new(Header::usual(), bones), mesh: &Mesh::default(), bind: &bind };
    let mut rewrite = Rewrite::default();
    let body = encode::rebuild(&original, &mesh, &[Surface::new(0, FORMAT, false)], &mut rewrite);
    let body = body.ok_or_else(|| Error::new(ErrorKind::Internal, rewrite.problems.join(" ")))?;
    let mut block = vec![0; BLOCK_BYTES];
    let blank = Image::new(picture.size(), vec![[0; 4]; picture.pixels.len()]);
    encode::repaint(&mut block, &body, (0, FORMAT), &blank, &picture);
    Ok((body, block))
}

/// The bones, and each one's bone-to-model transform in the figure's space.
/// A bone that the figure lacks lies on its parent.
fn skeleton(figure: &Model) -> (Vec<Bone>, Vec<Transform>) {
    let figure_bind = figure.bind_transforms();
    let waist = Transform { translation: figure_bind[0].translation, ..Transform::default() };
    let (mut bones, mut bind) = (Vec::new(), Vec::<Transform>::new());
    for (name, parent) in HUMANOID {
        let above = usize::try_from(parent).map_or(waist, |parent| bind[parent]);
        let joint = figure.joint_named(name);
        let local = above.inverse() * joint.map_or(above, |joint| figure_bind[joint]);
        let rest = Rest {
            rotation: ANGLES.angles(local.rotation, 1, [0; 3]).map(|angle| angle as i16),
            translation: (local.translation * STEPS_PER_METRE).round().to_array().map(|steps| steps as i16),
            parent,
            has_control: 0,
        };
        bind.push(above * decode::joint(String::new(), rest).rest);
        bones.push(Bone::new(rest));
    }
    (bones, bind)
}

/// The figure on the game's bones. The prop is part of it, since where the game keeps weapons is not known.
fn rebound_mesh(figure: &Model) -> Mesh {
    let bone_of = |joint: usize| {
        let mut lineage = std::iter::successors(Some(joint), |&joint| figure.joints[joint].parent);
        lineage.find_map(|joint| HUMANOID.iter().position(|&(name, _)| name == figure.joints[joint].name)).unwrap_or(0)
    };
    let mut whole = one_mesh(figure);
    whole.points.iter_mut().for_each(|point| point.weights = Weights::rigid(bone_of(point.weights.heaviest())));
    decode::fill_normals(&mut whole);
    whole
}

/// Makes the picture of the first page, and maps every face on to it.
fn paint(figure: &Model, mesh: &mut Mesh) -> Image {
    let mut page = Image::new([PAGE_SIDE; 2], vec![[0, 0, 0, 255]; PAGE_SIDE * PAGE_SIDE]);
    let mut fill = |[left, top]: [usize; 2], side: usize, pixel: &dyn Fn(usize, usize) -> [u8; 4]| {
        for (x, y) in (0..side * side).map(|at| (at % side, at / side)) {
            page.pixels[(top + y) * PAGE_SIDE + left + x] = pixel(x, y);
        }
    };
    let Image { width, height, pixels } = &figure.textures[0].image;
    fill([0, 0], FACE_SIDE, &|x, y| pixels[y * height / FACE_SIDE * width + x * width / FACE_SIDE]);

    let mut swatches: Vec<Vec3> = Vec::new();
    for Face { corners, material, .. } in &mut mesh.faces {
        if figure.materials[std::mem::take(material)].texture.is_some() {
            corners.iter_mut().for_each(|corner| corner.uv *= FACE_SIDE as f32 / PAGE_SIDE as f32);
            continue;
        }
        let colour = corners[0].colour;
        let swatch = swatches.iter().position(|&known| known == colour).unwrap_or_else(|| {
            swatches.push(colour);
            swatches.len() - 1
        });
        let across = swatch * SWATCH_SIDE;
        let at = [across % PAGE_SIDE, FACE_SIDE + across / PAGE_SIDE * SWATCH_SIDE];
        fill(at, SWATCH_SIDE, &|_, _| (colour.extend(1.0) * 255.0).round().to_array().map(|level| level as u8));
        let centre = Vec2::from(at.map(|texel| (texel + SWATCH_SIDE / 2) as f32)) / PAGE_SIDE as f32;
        corners.iter_mut().for_each(|corner| corner.uv = centre);
    }
    page
}
