//! A clip as an animated PNG.

use png::{ColorType, Compression, EncodingError};

use super::camera::{Angle, Camera};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::model::{Clip, Model};

/// Every game frame of one of `model`'s clips, from a camera that stands still.
pub(crate) fn animated_png(model: &Model, clip: &Clip, size: u32, angle: Angle) -> Result<Vec<u8>> {
    let side = super::checked_size(size)?;
    // The end of a loop is its start again.
    let frames = (clip.last_tick() as usize).saturating_add(usize::from(!clip.closes()));
    limits::ANIMATION_PIXELS
        .check(frames.saturating_mul(side * side))
        .map_err(|e| e.advise("Choose a smaller size"))?;
    let poses = (0..frames).map(|frame| model.pose_at(clip, frame as f32));
    let camera = Camera::framing(poses.clone(), angle, side);

    let mut out = Vec::new();
    let mut encoder = png::Encoder::new(&mut out, size, size);
    encoder.set_color(ColorType::Rgba);
    encoder.set_compression(Compression::Fast);
    encoder.set_animated(frames as u32, 0).map_err(failure)?;
    encoder.set_frame_delay(100, (clip.fps * 100.0).round().max(1.0) as u16).map_err(failure)?;
    let mut writer = encoder.write_header().map_err(failure)?;
    for (frame, pose) in poses.enumerate() {
        let picture = super::draw(&pose, frame as f32 / clip.fps, &camera);
        writer.write_image_data(picture.pixels.as_flattened()).map_err(failure)?;
    }
    writer.finish().map_err(failure)?;
    Ok(out)
}

fn failure(error: EncodingError) -> Error {
    Error::new(ErrorKind::Internal, format!("an animated PNG could not be made: {error}"))
}
