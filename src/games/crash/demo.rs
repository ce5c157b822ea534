//! A figure as a level of its own, with each pose of its skeleton baked into a frame.

use std::sync::Arc;

use glam::Vec3;

use super::decode::{Atlas, Pages};
use super::encode::{Original, Posed, encode_faces, encode_frames};
use super::names::DEMO_MODEL;
use super::raw::{
    self, Area, CHUNK_BYTES, Chunk, ChunkHeader, Code, Descriptor, Eid, EntryHeader, Envelope, Frame, Geometry,
    LARGEST_ENTRY, OPAQUE, PAGE_ROW_WORDS, TextureRecord, Timing, Title, View,
};
use crate::bytes::Put;
use crate::console::psx::repaint::indexed;
use crate::console::psx::vram::Depth;
use crate::error::{Error, Result};
use crate::games::demo::one_mesh;
use crate::games::{DemoFiles, Rewrite};
use crate::model::{Clip, Image, Model};

const PAGE: &str = "DemoT";
const SCRIPT: &str = "DemoC";
const FPS: f32 = 30.0;
/// The palette follows the chunk's header, and the picture starts on the row below.
const VIEW: View = View { slot: 0, depth: Depth::Four, palette: 16 };

/// A model's entries and its page.
#[derive(Clone)]
pub(super) struct Baked {
    pub geometry: Geometry,
    pub clips: Vec<raw::Clip>,
    pub descriptors: Vec<Descriptor>,
    pub page: Vec<u8>,
}

pub(super) fn files(figure: &Model) -> Result<DemoFiles> {
    let baked = bake(figure, Title::Two)?;
    Ok(vec![("crash2/DEMO.NSF".into(), level(&baked.page, baked.entries()))])
}

/// A level file: the page, and as many chunks as the entries take.
pub(super) fn level(page: &[u8], entries: Vec<Vec<u8>>) -> Vec<u8> {
    let mut chunks: Vec<Chunk> = Vec::new();
    for entry in entries {
        match chunks.last_mut().filter(|chunk| chunk.room() >= entry.len() as isize + 4) {
            Some(chunk) => chunk.entries.push(entry.into()),
            None => {
                let mut chunk = Chunk::new(page.len() / CHUNK_BYTES + chunks.len());
                chunk.entries.push(entry.into());
                chunks.push(chunk);
            }
        }
    }
    chunks.iter().fold(page.to_vec(), |file, chunk| [file, chunk.write()].concat())
}

pub(super) fn bake(figure: &Model, title: Title) -> Result<Baked> {
    let mut geometry = Geometry::new(Eid::named(DEMO_MODEL));
    let image =
        figure.textures.first().map(|texture| &texture.image).filter(|image| image.width <= 256 && image.height < 128);
    let (page, whole) = page(image.ok_or_else(|| Error::refused("the figure needs a texture that fits a page"))?);
    (geometry.header.pages[0], geometry.header.page_count) = (Eid::named(PAGE), 1);
    geometry.records.push(whole);
    let mut pages = Pages::default();
    pages[0] = Some(Arc::from(&page[..]));
    let atlas = Atlas::new(&geometry, &pages)?;

    let mut rewrite = Rewrite::default();
    let order = encode_faces(&mut geometry, &atlas, Original::default(), figure, &one_mesh(figure), &mut rewrite);
    geometry.codes = Some(Code::fit(1, std::iter::empty()));
    let mut descriptors = Vec::new();
    let (mut blanks, mut poses) = (Vec::new(), Vec::new());
    for (number, clip) in figure.clips.iter().enumerate() {
        let name = Eid::named(&format!("{}{}V", &DEMO_MODEL[..3], (b'o' + number as u8 % 12) as char));
        let timing = Timing { length: (clip.duration() * FPS).round() as u16 + 1, half_rate: true };
        let model = (title == Title::Three).then_some(geometry.envelope.name);
        descriptors.push(Descriptor { script: Eid::named(SCRIPT), clip: name, model, timing });
        let frames = vec![Frame { model: geometry.envelope.name, ..Frame::default() }; timing.stored_frames()];
        blanks.push(raw::Clip { envelope: Envelope::new(name, EntryHeader::CLIP), title, frames });
        poses.push(timing.ticks().map(|tick| pose(figure, clip, tick)).collect::<Vec<_>>());
    }
    let posed = blanks
        .iter()
        .zip(&poses)
        .map(|(clip, poses)| Posed { clip, shapes: poses.iter().map(Vec::as_slice).collect() });
    let clips = encode_frames(&mut geometry, &posed.collect::<Vec<_>>(), &order, &mut rewrite);

    let baked = Baked { geometry, clips, descriptors, page };
    let largest = baked.entries().iter().map(Vec::len).max().unwrap_or(0);
    rewrite.budget("bytes in one entry", largest, LARGEST_ENTRY, "Use fewer vertices");
    if rewrite.problems.is_empty() { Ok(baked) } else { Err(Error::refused(rewrite.problems.join(" "))) }
}

impl Baked {
    /// The model, its clips, and the script that times them.
    pub fn entries(&self) -> Vec<Vec<u8>> {
        let clips = self.clips.iter().map(|clip| clip.write(&self.geometry));
        let script = Descriptor::script(Eid::named(SCRIPT), &self.descriptors);
        [self.geometry.write()].into_iter().chain(clips).chain([script]).collect()
    }
}

/// A page that holds `image`, and a record that spans it, so that the atlas is the image itself.
fn page(image: &Image) -> (Vec<u8>, TextureRecord) {
    let area = Area { view: VIEW, segment: 0, start: [0, 1], end: [image.width, image.height + 1] };
    let (indices, palette) = indexed(&image.pixels, VIEW.depth);
    let mut page = Vec::new();
    page.put(ChunkHeader::of_page(Eid::named(PAGE)));
    page.resize(2 * VIEW.palette, 0);
    page.put_all(&palette);
    for row in indices.chunks(image.width) {
        page.pad_to(2 * PAGE_ROW_WORDS, 0);
        page.put_all(&VIEW.depth.pack(row));
    }
    page.resize(CHUNK_BYTES, 0);
    raw::seal(&mut page);
    let last = area.end.map(|end| end - 1);
    (page, TextureRecord::new(&area, OPAQUE, [area.start, [last[0], area.start[1]], last]))
}

/// The points of [`one_mesh`] at one of this game's frames.
fn pose(figure: &Model, clip: &Clip, tick: usize) -> Vec<Vec3> {
    let pose = figure.pose_at(clip, tick as f32 / FPS * clip.fps);
    figure.shown_meshes().flat_map(|mesh| pose.positions(mesh)).collect()
}
