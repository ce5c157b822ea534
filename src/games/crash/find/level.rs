//! One level's models, each with its clips and their timing. Names mean nothing outside their own level.

use std::collections::BTreeMap;

use super::scan::{Scan, SeenClip, SeenModel};
use super::store::Stored;
use crate::error::Result;
use crate::games::crash::raw::{Descriptor, Eid, ModelHint, PAGE_SLOTS, Timing, Title};
use crate::limits;
use crate::media::File;

/// A clip that no script names is offered to no more models than this.
pub const MOST_GUESSES: usize = 8;
/// Different descriptors of one clip beyond this are ignored. No real clip is known to have more than two.
const MOST_DESCRIPTORS: usize = 64;

/// A level file, or the loose entries and chunks of one folder.
pub struct Level {
    pub origin: Origin,
    pub models: Vec<LevelModel>,
    pub pages: BTreeMap<Eid, Stored>,
}

#[derive(Clone, Default)]
pub struct Origin {
    /// `None` for loose files.
    pub nsf: Option<File>,
    pub nsd: Option<File>,
    pub pal: bool,
}

pub struct LevelModel {
    pub name: Eid,
    pub title: Title,
    pub stored: Stored,
    pub pages: [Option<Eid>; PAGE_SLOTS],
    pub clips: Vec<LevelClip>,
}

#[derive(Clone)]
pub struct LevelClip {
    pub name: Eid,
    pub title: Title,
    pub stored: Stored,
    /// Its frames times its model's positions, known before it is parsed.
    pub points: usize,
    pub descriptor: Option<Descriptor>,
    /// Nothing links it to this model but its number of positions.
    pub guessed: bool,
}

/// A clip that belongs to none of its level's models, and why.
pub struct Orphan {
    pub name: Eid,
    pub file: File,
    pub reason: String,
}

impl Origin {
    /// The level's number, from a file name such as `S000000D.NSF`.
    pub fn id(&self) -> Option<u8> {
        let digits = self.nsf.as_ref()?.stem().strip_prefix(['S', 's']).filter(|digits| digits.len() == 7)?;
        u8::from_str_radix(digits, 16).ok()
    }

    /// What follows the `@` in the name of a copy that differs.
    pub fn tag(&self) -> String {
        let stem = self.nsf.as_ref().map_or("loose", File::stem);
        let plain = || stem.chars().map(|c| if c.is_alphanumeric() { c } else { '_' }).take(24).collect();
        self.id().map_or_else(plain, |id| format!("{id:02X}"))
    }

    pub fn fps(&self) -> f32 {
        if self.pal { 25.0 } else { 30.0 }
    }
}

impl LevelClip {
    pub fn timing(&self) -> Option<Timing> {
        self.descriptor.map(|descriptor| descriptor.timing)
    }
}

impl Level {
    pub fn link(origin: Origin, scan: &Scan) -> Result<(Self, Vec<Orphan>)> {
        let linker = Linker::new(scan);
        let later = scan.clips.iter().filter(|clip| clip.hint.map(ModelHint::title) == Some(Title::Three)).count();
        let title = if 2 * later > scan.clips.len() { Title::Three } else { Title::Two };
        let bare = |SeenModel { name, stored, pages, .. }: &SeenModel| LevelModel {
            name: *name,
            title,
            stored: stored.clone(),
            pages: *pages,
            clips: Vec::new(),
        };
        let mut models: Vec<LevelModel> = scan.models.iter().map(bare).collect();
        let (mut orphans, mut linked) = (Vec::new(), 0);
        for clip in &scan.clips {
            match linker.links(clip) {
                Ok(links) => {
                    linked = limits::CRASH_ENTRIES.check(linked + links.len())?;
                    links.into_iter().for_each(|(model, clip)| models[model].clips.push(clip));
                }
                Err(reason) => orphans.push(Orphan { name: clip.name, file: clip.stored.file.clone(), reason }),
            }
        }
        // A folder may hold entries of both games.
        for model in models.iter_mut().filter(|model| model.clips.iter().all(|clip| clip.title != title)) {
            model.title = model.clips.first().map_or(title, |clip| clip.title);
        }
        Ok((Self { origin, models, pages: scan.stored_pages() }, orphans))
    }

    /// The page in each of a model's slots, where the level has it.
    pub fn pages_of(&self, model: &LevelModel) -> [Option<&Stored>; PAGE_SLOTS] {
        model.pages.map(|name| self.pages.get(&name?))
    }
}

struct Linker<'a> {
    models: &'a [SeenModel],
    by_name: BTreeMap<Eid, Vec<usize>>,
    by_positions: BTreeMap<Option<u32>, Vec<usize>>,
    descriptors: BTreeMap<(Eid, Title), Vec<Descriptor>>,
}

impl<'a> Linker<'a> {
    fn new(scan: &'a Scan) -> Self {
        let (by_name, by_positions, descriptors) = Default::default();
        let mut linker = Self { models: &scan.models, by_name, by_positions, descriptors };
        for (index, model) in scan.models.iter().enumerate() {
            linker.by_name.entry(model.name).or_default().push(index);
            linker.by_positions.entry(model.positions).or_default().push(index);
        }
        for descriptor in &scan.descriptors {
            let known = linker.descriptors.entry((descriptor.clip, descriptor.title())).or_default();
            let repeats = |other: &Descriptor| (other.model, other.timing) == (descriptor.model, descriptor.timing);
            if known.len() < MOST_DESCRIPTORS && !known.iter().any(repeats) {
                known.push(*descriptor);
            }
        }
        linker
    }

    /// The models that play `clip`, or why there are none.
    fn links(&self, clip: &SeenClip) -> Result<Vec<(usize, LevelClip)>, String> {
        let hint = clip.hint.ok_or("a clip too damaged to tell its model")?;
        let descriptors = self.descriptors.get(&(clip.name, hint.title())).map_or(&[][..], Vec::as_slice);
        let mut names: Vec<Eid> = descriptors.iter().filter_map(|descriptor| descriptor.model).collect();
        names.extend(if let ModelHint::Model(name) = hint { Some(name) } else { None });
        names.sort();
        names.dedup();
        let models: Vec<usize> = match hint {
            ModelHint::Positions(count) if names.is_empty() => self.guesses(clip.name, count),
            // A folder may hold several models of one name.
            _ => names.iter().filter_map(|name| self.by_name.get(name)).flatten().copied().collect(),
        };
        if models.is_empty() {
            return Err(match names.first() {
                Some(name) => format!("a clip whose model, {name}, is missing"),
                None => "a clip that no script names, and that fits none of the models with it".into(),
            });
        }
        let link = |model: usize| {
            let own = descriptors.iter().filter(|found| found.model.is_none_or(|name| name == self.models[model].name));
            let descriptor = own.min_by_key(|found| found.timing.stored_frames() != clip.frames).copied();
            let points = clip.frames.saturating_mul(self.models[model].positions.unwrap_or(0) as usize);
            let (name, stored) = (clip.name, clip.stored.clone());
            (model, LevelClip { name, title: hint.title(), stored, points, descriptor, guessed: names.is_empty() })
        };
        Ok(models.into_iter().map(link).collect())
    }

    /// The models with as many positions as a clip: its namesake alone, if that is among them.
    fn guesses(&self, clip: Eid, positions: u32) -> Vec<usize> {
        let fitting = self.by_positions.get(&Some(positions)).into_iter().flatten().copied();
        let namesake = fitting.clone().find(|&model| self.models[model].name.is_namesake(clip));
        namesake.map_or_else(|| fitting.take(MOST_GUESSES).collect(), |model| vec![model])
    }
}
