//! Textures: the TIMs in the file or the Remaster's pictures, and the blink of each.

use super::Figure;
use crate::console::psx::colour::STP_ALPHA;
use crate::console::psx::tim::Tim;
use crate::error::{Error, Result};
use crate::games::ff8::raw::{Drawing, Geometry};
use crate::limits;
use crate::model::{Blink, Image, Model, Texture};

/// The width and height of a field texture, in the units of a face's UVs.
const UNITS: usize = 128;
/// The same in a Remaster picture's pixels, unless a mod has enlarged it.
pub(crate) const PLANE_PIXELS: usize = 3 * UNITS;
/// Stands in for a texture that cannot be had, so that the faces keep their UVs.
const GREY: [u8; 4] = [128, 128, 128, 255];

impl Figure {
    /// The Remaster's picture for a texture, if there is one that can be read.
    pub fn picture(&self, texture: usize) -> Option<&Image> {
        self.pictures.get(texture)?.as_ref()?.as_ref().ok()
    }

    /// The TIM for a texture, if there is one that can be shown.
    pub fn tim(&self, texture: usize) -> Option<&Tim> {
        self.textures.get(texture)?.as_ref().ok().filter(|tim| !tim.size().contains(&0))
    }

    /// How many UV units wide and high each of the first `count` textures is.
    pub fn uv_units(&self, count: usize) -> Vec<[usize; 2]> {
        let units = |texture| match (self.picture(texture), self.tim(texture)) {
            (Some(picture), _) => [UNITS, UNITS.max(UNITS * picture.height / plane_width(picture))],
            (None, Some(tim)) => tim.size(),
            (None, None) => [UNITS; 2],
        };
        (0..count).map(units).collect()
    }
}

/// A picture wider than a plane, and at least twice as wide as it is high, is two: eyes open, and eyes shut.
pub(crate) fn plane_width(picture: &Image) -> usize {
    if picture.width > PLANE_PIXELS && picture.width >= 2 * picture.height { picture.width / 2 } else { picture.width }
}

/// Adds a texture for each that the file has or a face names, under the file's own numbers.
pub(super) fn add_all(model: &mut Model, figure: &Figure, drawing: &Drawing) -> Result<()> {
    let parts = figure.geometry.faces.iter().zip(&drawing.face_parts);
    let drawn = || parts.clone().filter(|(_, part)| part.is_some()).map(|(face, _)| face);
    let count = drawn().map(|face| usize::from(face.texture) + 1).fold(figure.textures.len(), usize::max);
    if count > limits::FF8_TEXTURES.max {
        return Err(Error::malformed(format!("a face uses texture {}, of {}", count - 1, figure.textures.len())));
    }
    let area = |index| match (figure.picture(index), figure.tim(index)) {
        (Some(picture), _) => plane_width(picture).saturating_mul(plane_width(picture).max(picture.height)),
        (None, tim) => tim.map_or(0, |tim| tim.size().iter().product()),
    };
    limits::TEXELS.check((0..count).map(area).fold(0, usize::saturating_add))?;
    for index in 0..count {
        // The game makes every visible texel blend on an additive face, whatever the file's own flag says.
        let adds = drawn().any(|face| face.is_additive() && usize::from(face.texture) == index);
        let alpha = if adds { STP_ALPHA } else { 255 };
        let (image, blink) = match (figure.picture(index), figure.tim(index)) {
            (Some(picture), _) => planes(picture, alpha),
            (None, Some(tim)) => {
                let image = cut_out(Image::new(tim.size(), tim.to_rgba(0)), alpha);
                let blink = (index == 0).then(|| blink(&figure.geometry, &image, &mut model.warnings));
                (image, blink.flatten())
            }
            (None, None) => (Image::new([UNITS; 2], vec![GREY; UNITS * UNITS]), None),
        };
        model.warnings.extend(warnings(figure, index));
        let name = format!("{}_{index}", figure.owner);
        model.textures.push(Texture { name, image, smooth: false, blinks: Vec::from_iter(blink) });
    }
    Ok(())
}

fn warnings(figure: &Figure, index: usize) -> Vec<String> {
    let mut warnings = Vec::new();
    if figure.picture(index).is_some() {
        return warnings;
    }
    if let Some(Some(Err(error))) = figure.pictures.get(index) {
        warnings.push(format!("the Remaster's picture for texture {index} is not used: {}", error.brief()));
    }
    match (figure.textures.get(index), figure.tim(index)) {
        (_, Some(tim)) => warnings.extend(tim.warnings()),
        (Some(Err(error)), _) => warnings.push(format!("texture {index} is shown grey: {}", error.brief())),
        _ => warnings.push(format!("texture {index} is shown grey: it is not in the files given")),
    }
    if figure.divisor.is_remaster() {
        warnings.push(format!(
            "this is the Remaster's mesh, and texture {index} in its file is the old one, which does not fit it; \
             pass the game's main.zzz, or put {}_{index}.png from its field_hd_new folder beside the file",
            figure.owner
        ));
    }
    warnings
}

/// Texels that are more clear than not become holes, and all others get `alpha`.
fn cut_out(mut image: Image, alpha: u8) -> Image {
    for pixel in &mut image.pixels {
        *pixel = if pixel[3] < STP_ALPHA { [0; 4] } else { [pixel[0], pixel[1], pixel[2], alpha] };
    }
    image
}

/// The first plane, padded at the bottom to a square, and the part of the second that differs from it.
fn planes(picture: &Image, alpha: u8) -> (Image, Option<Blink>) {
    let width = plane_width(picture);
    let plane = |x| picture.crop([x, 0], [width, picture.height]).map(|plane| cut_out(plane, alpha));
    let mut open = plane(0).unwrap_or_default();
    let blink = plane(width).and_then(|shut| {
        let differing = (0..shut.pixels.len()).filter(|&at| shut.pixels[at] != open.pixels[at]);
        let places = differing.map(|at| [at % width, at / width]);
        let at = places.clone().reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1])])?;
        let end = places.reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])])?;
        Some(Blink { at, frames: vec![shut.crop(at, [end[0] - at[0] + 1, end[1] - at[1] + 1])?] })
    });
    open.height = open.height.max(width);
    open.pixels.resize(width * open.height, [0; 4]);
    (open, blink)
}

/// The game pastes the sources from the last but one down to the first, and then the last: the open eyes.
fn blink(geometry: &Geometry, image: &Image, warnings: &mut Vec<String>) -> Option<Blink> {
    if geometry.blink.is_empty() {
        return None;
    }
    let blink = geometry.blink().and_then(|(header, sources)| {
        // It copies whole 16-bit words.
        let per_word = (16 / usize::from(header.bits_per_texel).max(1)).max(1);
        let whole = |[x, y]: [usize; 2]| [x - x % per_word, y];
        let (at, size) = (whole(header.target.map(usize::from)), whole(header.size.map(usize::from)));
        let source = |&corner: &[u16; 2]| image.crop(whole(corner.map(usize::from)), size);
        let mut frames: Vec<Image> = sources.iter().rev().map(source).collect::<Option<_>>()?;
        frames.rotate_left(sources.len().min(1));
        let stored = image.crop(at, size)?;
        frames.pop_if(|last| *last == stored);
        Some(Blink { at, frames })
    });
    if blink.is_none() {
        warnings.push("its blink is cut short or lies outside texture 0, and is left out".into());
    }
    blink.filter(|blink| !blink.frames.is_empty())
}
