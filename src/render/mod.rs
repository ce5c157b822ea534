//! Pictures of a model with no GPU, by the console's rules for colour, transparency and blending.
//!
//! A [`Camera`] turns a pose into screen triangles (`scene`), which are scanned (`raster`) and coloured (`paint`).

mod animation;
mod camera;
#[cfg(feature = "cli")]
mod font;
mod paint;
mod raster;
mod scene;
#[cfg(feature = "cli")]
pub(crate) mod sheet;
#[cfg(test)]
mod tests;

pub(crate) use animation::animated_png;
pub(crate) use camera::Angle;
use glam::Vec3;

use self::camera::Camera;
use crate::codec::png;
use crate::error::{Error, Result};
use crate::model::{Image, Model, Pose};

/// The longest side of a picture, in pixels.
pub(crate) const LARGEST_SIZE: u32 = 4096;

impl Model {
    /// A portrait: [`Pose::to_png`] of the first clip, usually at its start, or of the bind pose if there is none.
    pub fn to_png(&self, size: u32) -> Result<Vec<u8>> {
        opening_pose(self).to_png(size)
    }

    /// The clip with this index as an animated PNG of `size` by `size` pixels, at the clip's own speed.
    pub fn to_animated_png(&self, clip: usize, size: u32) -> Result<Vec<u8>> {
        let missing = || Error::refused(format!("there is no clip {clip}: the model has {}", self.clips.len()));
        animated_png(self, self.clips.get(clip).ok_or_else(missing)?, size, Angle::suiting(self))
    }
}

impl Pose<'_> {
    /// A three-quarter view on a transparent background, as a PNG of `size` by `size` pixels (1 to 4096).
    pub fn to_png(&self, size: u32) -> Result<Vec<u8>> {
        let picture = picture(self, size, Angle::suiting(self.model))?;
        png::encode(picture.size(), &picture.pixels)
    }
}

/// The pose by which a model is known: the start of its first clip, or the fullest of a few later moments if it starts
/// collapsed to nothing, as effects do.
pub(crate) fn opening_pose(model: &Model) -> Pose<'_> {
    const MOMENTS: u8 = 8;
    let Some(clip) = model.clips.first() else { return model.rest_pose() };
    let pose = |moment: u8| model.pose_at(clip, (clip.last_tick() * f32::from(moment) / f32::from(MOMENTS)).floor());
    let area = |moment: u8| -> f32 {
        let faces = pose(moment).triangles().into_iter().map(|corners| corners.map(Vec3::from));
        faces.map(|[a, b, c]| (b - a).cross(c - a).length()).sum()
    };
    let fullest = || (1..=MOMENTS).max_by(|&a, &b| area(a).total_cmp(&area(b))).unwrap_or(0);
    pose(if area(0) > 0.0 { 0 } else { fullest() })
}

/// `pose`, filling a square picture.
pub(crate) fn picture(pose: &Pose, size: u32, angle: Angle) -> Result<Image> {
    let camera = Camera::framing([pose.clone()], angle, checked_size(size)?);
    Ok(draw(pose, 0.0, &camera))
}

/// `seconds` is how long the flipbooks have run.
fn draw(pose: &Pose, seconds: f32, camera: &Camera) -> Image {
    raster::draw(&scene::triangles(pose, seconds, camera), camera.size)
}

fn checked_size(size: u32) -> Result<usize> {
    if (1..=LARGEST_SIZE).contains(&size) {
        return Ok(size as usize);
    }
    Err(Error::refused(format!("a picture cannot be {size} pixels wide"))
        .advise(format!("Choose a size from 1 to {LARGEST_SIZE}")))
}
