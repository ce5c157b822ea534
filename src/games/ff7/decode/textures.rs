//! One picture serves several palettes, so it becomes a texture for each palette that polygons use.

use std::collections::BTreeSet;
use std::ops::Range;

use glam::{IVec2, Vec2};

use crate::console::psx::tim::Tim;
use crate::console::psx::vram::{Depth, Page, clut_position};
use crate::error::Result;
use crate::games::ff7::raw::{ModelFile, Paint};
use crate::limits;
use crate::model::{Image, Model, Texture};

/// The picture as seen through one palette.
#[derive(Debug, Clone)]
pub(in super::super) struct View {
    pub depth: Depth,
    pub clut: u16,
    /// Among the words of the palette block.
    pub palette: Range<usize>,
    /// In texels.
    pub size: [usize; 2],
    /// Where the picture lies in video memory, in words and rows.
    position: IVec2,
}

impl View {
    /// `None` if the file has no picture, or no palette at that place.
    pub fn new(tim: &Tim, depth: Depth, clut: u16) -> Option<Self> {
        let palette = match depth {
            Depth::Direct => 0..0,
            _ => tim.palettes.as_ref()?.run_at(clut_position(clut), depth.palette_len())?,
        };
        let header = tim.image.header;
        let size = [usize::from(header.width) * depth.texels_per_word(), header.height.into()];
        let position = IVec2::new(header.x.into(), header.y.into());
        (!tim.image.words.is_empty()).then_some(Self { depth, clut, palette, size, position })
    }

    /// Whether a polygon with this page and CLUT word shows this view.
    pub fn serves(&self, page: u16, clut: u16) -> bool {
        self.clut == clut && self.depth == Page::from_word(page).depth
    }

    /// The texel of the picture that is (0, 0) on a page. It may lie outside.
    pub fn origin(&self, page: u16) -> IVec2 {
        let page = Page::from_word(page);
        (IVec2::new(page.x as i32, page.y as i32) - self.position) * IVec2::new(self.depth.texels_per_word() as i32, 1)
    }

    /// The page word under which the picture starts.
    pub fn first_page(&self) -> u16 {
        const ADDITIVE: u16 = 0x20;
        let [column, row] = (self.position / IVec2::new(64, 256)).to_array().map(|pages| pages as u16);
        column & 15 | (row & 1) << 4 | ADDITIVE | (self.depth as u16) << 7
    }

    /// The texture coordinates of the centre of a page's texel.
    pub fn uv(&self, page: u16, texel: [u8; 2]) -> Vec2 {
        (self.place(page, texel).as_vec2() + 0.5) / self.extent().as_vec2()
    }

    /// The GPU leaves out a polygon's right and bottom edges, so a corner may lie just past the picture.
    fn reaches(&self, page: u16, texel: [u8; 2]) -> bool {
        let place = self.place(page, texel);
        place == place.clamp(IVec2::ZERO, self.extent())
    }

    fn place(&self, page: u16, texel: [u8; 2]) -> IVec2 {
        self.origin(page) + IVec2::from_array(texel.map(i32::from))
    }

    fn extent(&self) -> IVec2 {
        IVec2::from_array(self.size.map(|texels| texels as i32))
    }
}

/// The views that polygons ask for and the file can give, in the order of the model's textures.
pub(in super::super) fn views(file: &ModelFile) -> Result<Vec<View>> {
    let wanted: BTreeSet<_> = textured(file).map(|(page, clut, _)| (Page::from_word(page).depth, clut)).collect();
    limits::FF7_PALETTES.check(wanted.len())?;
    Ok(wanted.into_iter().filter_map(|(depth, clut)| View::new(file.tim()?, depth, clut)).collect())
}

/// How many textured polygons ask for a palette or for texels that the file does not have.
pub(in super::super) fn stray_polygons(file: &ModelFile, views: &[View]) -> usize {
    let is_found = |&(page, clut, uvs): &(u16, u16, &[[u8; 2]])| {
        views.iter().any(|view| view.serves(page, clut) && uvs.iter().all(|&texel| view.reaches(page, texel)))
    };
    textured(file).filter(|polygon| !is_found(polygon)).count()
}

/// The page, CLUT word and texels of each textured polygon.
fn textured(file: &ModelFile) -> impl Iterator<Item = (u16, u16, &[[u8; 2]])> {
    file.all_meshes().flat_map(|mesh| {
        mesh.polygons.iter().map_while(|polygon| match &polygon.paint {
            Paint::Texture { uvs, clut, .. } => Some((mesh.page(), *clut, &uvs[..polygon.corners()])),
            Paint::Colours(_) => None,
        })
    })
}

pub(super) fn add_textures(model: &mut Model, file: &ModelFile) -> Result<Vec<View>> {
    let views = views(file)?;
    if let count @ 1.. = stray_polygons(file, &views) {
        model.warnings.push(format!("{count} polygons use texels or palettes that the file lacks, and may look wrong"));
    }
    let Some(tim) = file.tim() else { return Ok(views) };
    model.warnings.extend(tim.warnings());
    limits::TEXELS.check(views.iter().fold(0, |sum, view| (view.size[0] * view.size[1]).saturating_add(sum)))?;
    for (number, view) in views.iter().enumerate() {
        let palette = tim.palettes.as_ref().map_or(&[][..], |block| &block.words[view.palette.clone()]);
        let image = Image::new(view.size, view.depth.to_rgba(&tim.image.words, palette));
        model.textures.push(Texture { name: format!("texture{number}"), image, ..Texture::default() });
    }
    Ok(views)
}
