//! Gathers the scraps of texture pages that a model shows into one picture for each blend mode.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use glam::Vec2;

use crate::console::psx::{texel_at, texel_centre};
use crate::error::Result;
use crate::games::crash::raw::{Area, Geometry, OPAQUE, PAGE_SLOTS, TextureRecord};
use crate::limits;
use crate::model::{Image, Texture};

/// Between tiles. It is no hole, so that a picture with none stays opaque.
const FILLER: [u8; 4] = [0, 0, 0, 255];

/// The whole chunk of the page in each of a model's slots.
pub type Pages = [Option<Arc<[u8]>>; PAGE_SLOTS];

pub struct Atlas {
    /// In the order of the model's textures.
    pub sheets: Vec<Sheet>,
}

pub struct Sheet {
    pub blend: u8,
    pub size: [usize; 2],
    /// How far each tile's edge is repeated around it, for programs that filter.
    border: usize,
    pub tiles: Vec<Tile>,
}

/// Neighbouring texels of one palette, and where their top left is in the sheet.
pub struct Tile {
    pub area: Area,
    pub at: [usize; 2],
}

impl Atlas {
    /// The layout depends on which texels the records cover, not on their order or use, so that most edits keep it.
    pub fn new(geometry: &Geometry, pages: &Pages) -> Result<Self> {
        let mut areas: [Vec<Area>; 4] = Default::default();
        let mut add = |blend: u8, record: &TextureRecord| {
            if let Some(area) = record.area().filter(|area| pages[area.view.slot].is_some()) {
                merge(area, &mut areas[usize::from(blend)]);
            }
        };
        geometry.records.iter().for_each(|record| add(record.blend(), record));
        // A face has one material, so every step of a flipbook must be in the picture of its first.
        for steps in (0..geometry.flipbooks.len().min(256)).filter_map(|index| geometry.flipbook_records(index)) {
            let blend = steps[0].blend();
            steps.iter().filter(|record| record.blend() != blend).for_each(|record| add(blend, record));
        }
        let used = (0..=OPAQUE).zip(areas).rev().filter(|(_, areas)| !areas.is_empty());
        let sheets: Vec<Sheet> = used.map(|(blend, areas)| Sheet::pack(blend, areas)).collect();
        limits::TEXELS.check(sheets.iter().map(|sheet| sheet.size[0] * sheet.size[1]).sum())?;
        Ok(Self { sheets })
    }

    pub fn textures(&self, pages: &Pages) -> Vec<Texture> {
        let texture = |sheet: &Sheet| {
            let name = if sheet.blend == OPAQUE { "atlas".into() } else { format!("atlas{}", sheet.blend) };
            Texture { name, image: sheet.bake(pages), ..Texture::default() }
        };
        self.sheets.iter().map(texture).collect()
    }
}

impl Sheet {
    /// Where a record's corners A, B and C are in the picture.
    pub fn uvs(&self, record: &TextureRecord) -> Option<[Vec2; 3]> {
        let area = record.area()?;
        let Tile { area, at } = self.tiles.iter().find(|tile| holds(&tile.area, &area))?;
        let inside = |texel: [usize; 2]| [0, 1].map(|axis| texel[axis] - area.start[axis] + at[axis]);
        Some(record.texels().map(|texel| texel_centre(inside(texel), self.size)))
    }

    /// The inverse of [`Self::uvs`]; `None` unless one tile, with its border, holds all three.
    pub fn record(&self, uvs: [Vec2; 3], blend: u8) -> Option<TextureRecord> {
        let texels = uvs.map(|uv| texel_at(uv, self.size));
        let Tile { area, at } = self.tiles.iter().find(|tile| {
            let spans = self.spans(tile);
            texels.iter().all(|[x, y]| spans[0].contains(x) && spans[1].contains(y))
        })?;
        let in_page = |texel: [usize; 2]| {
            [0, 1].map(|axis| (area.start[axis] + texel[axis].saturating_sub(at[axis])).min(area.end[axis] - 1))
        };
        Some(TextureRecord::new(area, blend, texels.map(in_page)))
    }

    /// The columns and rows of a tile with its border.
    fn spans(&self, Tile { area, at }: &Tile) -> [Range<usize>; 2] {
        [0, 1].map(|axis| at[axis] - self.border..at[axis] + area.size()[axis] + self.border)
    }

    /// Fills shelves, tallest tiles first, to make a picture that is roughly square.
    fn pack(blend: u8, mut areas: Vec<Area>) -> Self {
        areas.sort_by_key(|area| (Reverse(area.size()[1]), *area));
        let border = usize::from(areas.len() > 1);
        let outer = |area: &Area| area.size().map(|side| side + 2 * border);
        let texels: usize = areas.iter().map(outer).map(|[width, height]| width * height).sum();
        let shelf_width = texels.isqrt() * 5 / 4;
        let mut sheet = Self { blend, size: [0, 0], border, tiles: Vec::new() };
        let [mut x, mut y] = [0, 0];
        for area in areas {
            let [width, height] = outer(&area);
            if x + width > shelf_width.max(sheet.size[0]) {
                [x, y] = [0, sheet.size[1]];
            }
            sheet.tiles.push(Tile { area, at: [x + border, y + border] });
            x += width;
            sheet.size = [sheet.size[0].max(x), sheet.size[1].max(y + height)];
        }
        sheet
    }

    fn bake(&self, pages: &Pages) -> Image {
        let mut image = Image::new(self.size, vec![FILLER; self.size[0] * self.size[1]]);
        for tile @ Tile { area, at } in &self.tiles {
            let Some(page) = &pages[area.view.slot] else { continue };
            let words = |range: Range<usize>| page.as_chunks().0[range].iter().map(|&word| u16::from_le_bytes(word));
            let palette: Vec<u16> = words(area.view.palette_words()).collect();
            let texels = area.view.depth.to_rgba(&area.word_rows().flat_map(words).collect::<Vec<_>>(), &palette);
            let [width, height] = area.size();
            let (stride, skipped) = (texels.len() / height, area.start[0] % area.view.depth.texels_per_word());
            let [columns, rows] = self.spans(tile);
            for y in rows {
                let source = &texels[y.saturating_sub(at[1]).min(height - 1) * stride + skipped..][..width];
                let target = &mut image.pixels[y * image.width..][columns.clone()];
                target[self.border..][..width].copy_from_slice(source);
                target[..self.border].fill(source[0]);
                target[self.border + width..].fill(source[width - 1]);
            }
        }
        image
    }
}

fn holds(outer: &Area, inner: &Area) -> bool {
    (outer.view, outer.segment) == (inner.view, inner.segment)
        && (0..2).all(|axis| outer.start[axis] <= inner.start[axis] && inner.end[axis] <= outer.end[axis])
}

/// Areas that overlap or share an edge become one, so that an artist finds a picture whole.
fn merge(mut area: Area, areas: &mut Vec<Area>) {
    let joins = |a: &Area, b: &Area| {
        let shared = |axis: usize| a.end[axis].min(b.end[axis]).checked_sub(a.start[axis].max(b.start[axis]));
        (a.view, a.segment) == (b.view, b.segment) && shared(0).zip(shared(1)).is_some_and(|(x, y)| x + y > 0)
    };
    if areas.iter().rev().any(|known| holds(known, &area)) {
        return;
    }
    while let Some(index) = areas.iter().rposition(|known| joins(known, &area)) {
        let other = areas.swap_remove(index);
        area.start = [0, 1].map(|axis| area.start[axis].min(other.start[axis]));
        area.end = [0, 1].map(|axis| area.end[axis].max(other.end[axis]));
    }
    areas.push(area);
}
