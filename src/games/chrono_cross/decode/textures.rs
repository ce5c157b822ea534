//! The body's texture, once through each palette row, with its blink.

use super::{Decoder, TextureSource};
use crate::console::psx::vram::Depth;
use crate::games::chrono_cross::raw::{Scripts, Sheet};
use crate::model::{Blink, Image, Texture};

/// The side of the blink strip's four tiles: two half shut, then two shut.
const TILE: usize = 32;

impl Decoder<'_> {
    pub(super) fn body_textures(&mut self) {
        let Some((sheet, strip)) = self.files.texture.as_ref().map(|file| file.sheets()) else { return };
        let words = sheet.words();
        for row in 0..sheet.palette_rows() {
            let image = Image::new(sheet.size(), Depth::Eight.to_rgba(&words, sheet.palette(row)));
            let eyes = self.files.model.scripts().and_then(Scripts::eyes).filter(|_| row == 0);
            let blinks = strip.zip(eyes).map(|(strip, eyes)| blinks(strip, sheet, eyes)).unwrap_or_default();
            let name = if row == 0 { "Body".to_owned() } else { format!("Body_row{row}") };
            self.model.textures.push(Texture { name, image, smooth: false, blinks });
            self.sources.textures.push(TextureSource::PaletteRow(row));
        }
    }
}

/// The game pastes indices, so the tiles are seen through the texture's palette and not the strip's own.
fn blinks(strip: &Sheet, texture: &Sheet, eyes: [[usize; 2]; 2]) -> Vec<Blink> {
    let tiles = Image::new(strip.size(), Depth::Eight.to_rgba(&strip.words(), texture.palette(0)));
    let [width, height] = texture.size();
    let blink = |eye: usize| {
        let [half, shut] = [eye, eye + 2].map(|tile| tiles.crop([tile * TILE, 0], [TILE; 2]));
        let (at @ [x, y], half) = (eyes[eye], half?);
        (x + TILE <= width && y + TILE <= height).then_some(Blink { at, frames: vec![half.clone(), shut?, half] })
    };
    // In one place, the second tile covers the first.
    (usize::from(eyes[0] == eyes[1])..2).filter_map(blink).collect()
}
