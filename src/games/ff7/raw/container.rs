//! The table of sections, and what each layout keeps in which of them.

use std::ops::Range;

use super::{Body, Clip, Mesh, ModelFile, Picture, Settings, Skeleton, Slot};
use crate::bytes::{Cursor, Put, peek};
use crate::console::psx::tim::Tim;
use crate::error::Result;
use crate::limits;

/// A section of this size is an empty slot.
const EMPTY_SLOT_BYTES: usize = 4;
const FIRST_CLIP: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in super::super) enum Layout {
    Enemy,
    Party,
    Summon,
    Stage,
}

impl Layout {
    /// How many sections a file other than a summon has.
    pub const SECTIONS: Range<usize> = 3..256;
    /// A summon's first two words: two sections, and offsets that count words.
    pub const SUMMON_START: [u32; 2] = [2, 3];
    pub const STAGE_HEADER_BYTES: usize = 8;
    pub const PARTY_WEAPONS: usize = 16;
    /// The body's clip slots where the weapon's follow them.
    pub const PARTY_CLIPS: usize = 52;
    const ARMED_ENEMY_CLIPS: usize = 16;

    fn offset_unit(self) -> usize {
        if self == Self::Summon { 4 } else { 1 }
    }
}

/// A file whose table has been read.
struct Sections<'a> {
    file: Cursor<'a>,
    /// Where each section starts, and then where the last ends.
    bounds: Vec<usize>,
}

impl<'a> Sections<'a> {
    fn read(mut file: Cursor<'a>) -> Result<(Self, Layout)> {
        let is_summon = file.peek() == Some(Layout::SUMMON_START);
        let mut table = file.take("section table", file.len())?;
        let count = table.peek::<u32>().unwrap_or(0) as usize;
        if !is_summon && !Layout::SECTIONS.contains(&count) {
            return Err(table.error(format!("a battle model has 3 to 255 sections, but this says {count}")));
        }
        table.read::<u32>("count")?;
        let start = table;
        let unit = if is_summon { Layout::Summon.offset_unit() } else { 1 };
        let offsets = table.table::<u32>("offsets", count)?;
        let mut bounds: Vec<usize> = offsets.iter().map(|&offset| (offset as usize).saturating_mul(unit)).collect();
        if bounds[0] != table.position() || !bounds.is_sorted() {
            return Err(start.error("the offsets should start where the table ends, and rise"));
        }
        bounds.push(file.len().max(bounds[count - 1]));
        let sections = Self { file, bounds };
        let layout = if is_summon { Some(Layout::Summon) } else { sections.layout() };
        Ok((sections, layout.unwrap_or(Layout::Enemy)))
    }

    fn count(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The place of the picture tells the layouts apart; if it is damaged, the length of the script table does.
    fn layout(&self) -> Option<Layout> {
        let start = |index: usize| self.file.data().get(self.bounds[index]..).unwrap_or_default();
        if self.bounds[1] - self.bounds[0] == Layout::STAGE_HEADER_BYTES {
            return Some(Layout::Stage);
        }
        let party_picture = self.count().checked_sub(Layout::PARTY_WEAPONS + 1).filter(|&index| index >= FIRST_CLIP)?;
        let has_party_scripts = peek(start(1), Settings::HEADER_BYTES) == Some(Settings::scripts_start(Layout::Party));
        let is_party =
            !Tim::starts(start(self.count() - 1)) && (Tim::starts(start(party_picture)) || has_party_scripts);
        is_party.then_some(Layout::Party)
    }

    fn get(&self, name: &'static str, index: usize) -> Result<Cursor<'a>> {
        self.file.section(name, self.bounds[index]..self.bounds[index + 1])
    }

    /// The sections at `indices`, numbered from 0.
    fn run(&self, name: &'static str, indices: Range<usize>) -> Result<Vec<Cursor<'a>>> {
        let section = |(number, index): (usize, usize)| {
            self.file.section((name, number), self.bounds[index]..self.bounds[index + 1])
        };
        indices.enumerate().map(section).collect()
    }

    fn picture(&self, index: usize) -> Result<Slot<Picture>> {
        let read = |mut section: Cursor| Ok(Picture { tim: Tim::read(&mut section)?, tail: section.unread().to_vec() });
        Ok(Slot::read(self.get("texture", index)?, true, read))
    }

    fn clips(&self, name: &'static str, indices: Range<usize>, joints: usize, used: bool) -> Result<Vec<Slot<Clip>>> {
        let mut keys = 0;
        let read = |section| {
            let slot = Slot::read(section, used, |section| Clip::read(section, joints));
            keys += slot.filled().map_or(0, |clip| clip.frame_count() * joints);
            limits::JOINT_KEYS.check(keys).map(|_| slot)
        };
        self.run(name, indices)?.into_iter().map(read).collect()
    }

    fn weapons(&self, indices: Range<usize>, used: bool) -> Result<Vec<Slot<Skeleton>>> {
        let read = |section| Slot::read(section, used, Skeleton::read_weapon);
        Ok(self.run("weapon", indices)?.into_iter().map(read).collect())
    }
}

impl ModelFile {
    pub fn new(layout: Layout, body: Body) -> Self {
        let (clips, weapon_clips, weapons) = Default::default();
        Self { layout, body, settings: None, clips, weapon_clips, picture: None, weapons }
    }

    pub fn read(file: Cursor) -> Result<Self> {
        let (sections, layout) = Sections::read(file)?;
        let model = match layout {
            Layout::Stage => Self::read_stage(&sections),
            _ => Self::read_figure(&sections, layout),
        }?;
        // Only its own content says how long the last section is, so this is how a file that was cut there shows.
        let cut = match (layout, &model.picture) {
            (Layout::Party, _) => model.weapons.last().and_then(Slot::damage),
            (Layout::Summon, _) => model.clips.last().and_then(Slot::damage),
            (_, Some(Slot::Damaged(bytes, error))) if bytes.len() < 8 || Tim::starts(bytes) => Some(error),
            _ => None,
        };
        if let Some(error) = cut {
            return Err(error.clone());
        }
        // Joints may share a mesh, so the file's size does not bound these.
        limits::POINTS.check(model.all_meshes().map(|mesh| mesh.vertices.len()).sum())?;
        limits::TRIANGLES.check(model.all_meshes().map(|mesh| mesh.polygons.len()).sum())?;
        Ok(model)
    }

    fn read_stage(sections: &Sections) -> Result<Self> {
        let last = sections.count() - 1;
        let header = sections.get("stage header", 0)?.unread().to_vec();
        let meshes = sections.run("mesh", 1..last)?.into_iter().map(Mesh::read).collect::<Result<_>>()?;
        Ok(Self { picture: Some(sections.picture(last)?), ..Self::new(Layout::Stage, Body::Stage { header, meshes }) })
    }

    fn read_figure(sections: &Sections, layout: Layout) -> Result<Self> {
        let skeleton = Skeleton::read(sections.get("skeleton", 0)?)?;
        let joints = skeleton.joints.len();
        let bare = Self::new(layout, Body::Jointed(skeleton));
        let count = sections.count();
        if layout == Layout::Summon {
            return Ok(Self { clips: sections.clips("clip", 1..count, joints, true)?, ..bare });
        }
        let settings = Settings::read(sections.get("settings", 1)?, layout)?;
        let armed = settings.is_armed();
        let (body_slots, weapons, picture) = match layout {
            Layout::Party => {
                (Layout::PARTY_CLIPS, count - Layout::PARTY_WEAPONS..count, count - Layout::PARTY_WEAPONS - 1)
            }
            _ if armed => (Layout::ARMED_ENEMY_CLIPS, (count - 2).max(FIRST_CLIP)..count - 1, count - 1),
            _ => (count, count - 1..count - 1, count - 1),
        };
        let clips_end = weapons.start.min(picture);
        let first_weapon_clip = (FIRST_CLIP + body_slots).min(clips_end);
        Ok(Self {
            settings: Some(settings),
            clips: sections.clips("clip", FIRST_CLIP..first_weapon_clip, joints, true)?,
            weapon_clips: sections.clips("weapon clip", first_weapon_clip..clips_end, 1, armed)?,
            picture: Some(sections.picture(picture)?),
            weapons: sections.weapons(weapons, armed)?,
            ..bare
        })
    }

    pub fn write(&self) -> Vec<u8> {
        let sections = self.sections();
        let mut out = Vec::new();
        out.put(sections.len() as u32);
        let mut offset = 4 + 4 * sections.len();
        for section in &sections {
            out.put((offset / self.layout.offset_unit()) as u32);
            offset += section.len();
        }
        sections.iter().for_each(|section| out.extend(section));
        out
    }

    /// The bytes of each section, in file order.
    pub fn sections(&self) -> Vec<Vec<u8>> {
        let mut sections = match &self.body {
            Body::Jointed(skeleton) => vec![skeleton.write()],
            Body::Stage { header, meshes } => {
                [header.clone()].into_iter().chain(meshes.iter().map(Mesh::write)).collect()
            }
        };
        sections.extend(self.settings.iter().map(Settings::write));
        sections.extend(self.clips.iter().chain(&self.weapon_clips).map(|slot| slot.write(Clip::write)));
        let picture = self.picture.iter().map(|slot| slot.write(Picture::write));
        let weapons = self.weapons.iter().map(|slot| slot.write(Skeleton::write));
        if self.layout == Layout::Party {
            sections.extend(picture.chain(weapons));
        } else {
            sections.extend(weapons.chain(picture));
        }
        sections
    }
}

impl Picture {
    fn write(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.tim.write(&mut out);
        out.extend(&self.tail);
        out
    }
}

impl<T> Slot<T> {
    /// `used` is false where the game never looks at the section.
    fn read<'a>(mut section: Cursor<'a>, used: bool, read: impl FnOnce(Cursor<'a>) -> Result<T>) -> Self {
        match section.len() {
            EMPTY_SLOT_BYTES => Self::Unused(section.rest("empty slot").to_vec()),
            _ if !used => Self::Unused(section.unread().to_vec()),
            _ => read(section).map_or_else(|error| Self::Damaged(section.data().to_vec(), error), Self::Filled),
        }
    }

    fn write(&self, write: impl FnOnce(&T) -> Vec<u8>) -> Vec<u8> {
        match self {
            Self::Filled(content) => write(content),
            Self::Unused(bytes) | Self::Damaged(bytes, _) => bytes.clone(),
        }
    }
}
