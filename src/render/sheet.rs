//! A contact sheet: many pictures in a grid, each with its name and id.

use super::font;
use crate::error::Result;
use crate::limits;
use crate::model::Image;

const PAPER: [u8; 4] = [30, 33, 40, 255];
/// A middle tone, since the characters are both dark and bright.
const CARD: [u8; 4] = [84, 93, 108, 255];
const INKS: [[u8; 4]; 2] = [[236, 238, 242, 255], [150, 158, 172, 255]];
const GAP: usize = 6;

pub(crate) struct Sheet {
    image: Image,
    columns: usize,
    /// The side of each picture.
    size: usize,
    /// Pixels to a dot of the lettering.
    zoom: usize,
    filled: usize,
}

impl Sheet {
    /// An empty sheet, about as wide as it is high, for `count` pictures of `size` by `size` pixels.
    pub fn new(count: usize, size: u32) -> Result<Self> {
        let size = super::checked_size(size)?;
        let columns = ((count as f32).sqrt().ceil() as usize).max(1);
        let mut sheet = Self { image: Image::default(), columns, size, zoom: (size / 256).max(1), filled: 0 };
        let [cell_width, cell_height] = sheet.cell();
        let [width, height] = [GAP + columns * cell_width, GAP + count.div_ceil(columns) * cell_height];
        let pixels = limits::SHEET_PIXELS.check(width.saturating_mul(height));
        let pixels = pixels.map_err(|error| error.advise("Choose a smaller size, or fewer models"))?;
        sheet.image = Image::new([width, height], vec![PAPER; pixels]);
        Ok(sheet)
    }

    /// Fills the next place, of the `count` that there are.
    pub fn add(&mut self, picture: &Image, captions: [&str; 2]) {
        let [cell_width, cell_height] = self.cell();
        let [left, top] =
            [GAP + self.filled % self.columns * cell_width, GAP + self.filled / self.columns * cell_height];
        for (row, pixels) in picture.pixels.chunks(picture.width).enumerate() {
            let places = &mut self.image.pixels[(top + row) * self.image.width + left..];
            places.iter_mut().zip(pixels).for_each(|(place, &pixel)| *place = on_card(pixel));
        }
        for (line, (caption, ink)) in captions.into_iter().zip(INKS).enumerate() {
            self.write(caption, ink, [left, top + self.size + GAP + line * font::LINE_HEIGHT * self.zoom]);
        }
        self.filled += 1;
    }

    pub fn image(&self) -> &Image {
        &self.image
    }

    fn cell(&self) -> [usize; 2] {
        [self.size + GAP, self.size + 2 * GAP + 2 * font::LINE_HEIGHT * self.zoom]
    }

    fn write(&mut self, text: &str, ink: [u8; 4], [left, top]: [usize; 2]) {
        let zoom = self.zoom;
        for [x, y] in font::dots(text, self.size / zoom) {
            for row in top + y * zoom..top + (y + 1) * zoom {
                self.image.pixels[row * self.image.width + left + x * zoom..][..zoom].fill(ink);
            }
        }
    }
}

fn on_card(pixel: [u8; 4]) -> [u8; 4] {
    let alpha = u32::from(pixel[3]);
    let mixed = |i: usize| ((u32::from(pixel[i]) * alpha + u32::from(CARD[i]) * (255 - alpha) + 127) / 255) as u8;
    [mixed(0), mixed(1), mixed(2), 255]
}
