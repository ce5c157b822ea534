//! Reads a file once and keeps only fingerprints, by which the copies of each model and clip are told apart.

use crate::bytes::{Cursor, Put, Trace, fingerprint};
use crate::console::psx::tim::Tim;
use crate::error::{Context, Result};
use crate::games::ff8::raw::{Container, Contents, Geometry, RawClip, Slot};
use crate::games::ff8::store::Stored;

pub(super) struct Survey {
    pub is_world_map: bool,
    pub entries: Vec<(Slot, Result<Prints>)>,
}

pub(super) struct Prints {
    /// 0 for an entry that has only clips.
    pub geometry: u128,
    pub textures: Vec<u128>,
    /// `None` for a clip with no frames.
    pub clips: Vec<Option<u128>>,
    pub missing_clips: usize,
}

impl Survey {
    /// The outer error is for a file that cannot be read, the inner for one whose directory makes no sense.
    pub fn of(file: &Stored) -> Result<Result<Self>> {
        let bytes = file.read()?;
        let survey = Container::read(Cursor::new(&bytes)).map(|container| {
            let entry = |(index, slot): (usize, &Slot)| {
                (slot.clone(), container.contents(index, &Trace::off()).map(|contents| Prints::of(&contents)))
            };
            let entries = container.slots.iter().enumerate().map(entry).collect();
            Self { is_world_map: container.is_world_map(), entries }
        });
        Ok(survey.in_file(file))
    }
}

impl Prints {
    fn of(contents: &Contents) -> Self {
        Self {
            geometry: contents.geometry.as_ref().map_or(0, geometry),
            textures: contents.textures.iter().map(|tim| tim.as_ref().map_or(0, texture)).collect(),
            clips: contents.clips.clips.iter().map(clip).collect(),
            missing_clips: contents.clips.missing(),
        }
    }

    /// One fingerprint for the mesh under these textures.
    pub fn with_textures(&self, textures: &[u128]) -> u128 {
        let prints = textures.iter().chain([&self.geometry]);
        fingerprint(&prints.flat_map(|print| print.to_le_bytes()).collect::<Vec<u8>>())
    }
}

/// Of what is drawn alone, so that junk in unused fields does not make two models of one.
fn geometry(geometry: &Geometry) -> u128 {
    let mut out = Vec::with_capacity(24 * geometry.faces.len() + 6 * geometry.vertices.len());
    out.put([geometry.bones.len(), geometry.vertices.len(), geometry.parts.len()].map(|count| count as u32));
    geometry.bones.iter().for_each(|bone| out.put([bone.parent, bone.length as u16]));
    geometry.vertices.iter().for_each(|vertex| out.put(vertex.position));
    geometry.parts.iter().for_each(|part| out.put([part.first_range, part.ranges, part.triangles, part.quads]));
    geometry.ranges.iter().for_each(|range| out.put([range.first, range.count, range.bone]));
    for face in &geometry.faces {
        out.put([face.corners() as u16, face.is_additive().into(), face.texture]);
        out.put_all(&face.vertices[..face.corners()]);
        out.put_all(&face.uvs[..face.corners()]);
    }
    fingerprint(&out)
}

/// Without its place in video memory, which the game ignores.
fn texture(tim: &Tim) -> u128 {
    let words = [&[tim.image.header.width, tim.depth() as u16], tim.palette(0), &tim.image.words].concat();
    fingerprint(&words.into_iter().flat_map(u16::to_le_bytes).collect::<Vec<u8>>())
}

fn clip(clip: &RawClip) -> Option<u128> {
    (clip.frames() > 0).then(|| fingerprint(&clip.table) ^ (2 * clip.bones as u128 + clip.coding as u128))
}
