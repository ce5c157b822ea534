//! One model, with the clips of every level that holds it.

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::Vec3;
use serde_json::json;

use super::decode::{self, Atlas, Pages};
use super::find::{Level, LevelClip, LevelModel, Stored};
use super::raw::{self, Eid, Geometry};
use super::{check, encode, names};
use crate::bytes::{Cursor, Trace, fingerprint};
use crate::error::{Context, Error, Result};
use crate::games::{Asset, Check, Examine, Rewrite};
use crate::limits;
use crate::media::File;
use crate::model::Model;
use crate::model::edit::{Abilities, Edit};

pub(super) struct CrashModel {
    /// At least one, all with the same model entry and texels.
    pub copies: Vec<Instance>,
}

/// A model in one level.
pub(super) struct Instance {
    pub level: Arc<Level>,
    pub index: usize,
}

/// A model's entries, parsed.
pub(super) struct Parts<'a> {
    pub geometry: Geometry,
    pub pages: Pages,
    pub clips: Vec<NamedClip<'a>>,
    /// The clips that could not be read, or that one model has no room for.
    pub broken: Vec<(String, Error)>,
}

pub(super) struct NamedClip<'a> {
    pub name: String,
    pub fps: f32,
    pub link: &'a LevelClip,
    pub raw: raw::Clip,
}

/// The copies of a clip that have the same bytes, each with its level.
type Form<'a> = Vec<(&'a Level, &'a LevelClip)>;

impl Instance {
    pub fn model(&self) -> &LevelModel {
        &self.level.models[self.index]
    }

    /// The model entry and its clips.
    pub fn entries(&self) -> impl Iterator<Item = &Stored> {
        [&self.model().stored].into_iter().chain(self.model().clips.iter().map(|clip| &clip.stored))
    }

    pub fn files(&self) -> impl Iterator<Item = &File> {
        self.entries().chain(self.level.pages_of(self.model()).into_iter().flatten()).map(|stored| &stored.file)
    }

    pub fn geometry(&self) -> Result<Geometry> {
        parse(&self.model().stored, self.model().name, &Trace::off(), Geometry::read)
    }

    /// Equal for copies with the same model entry and the same pages.
    pub fn fingerprint(&self) -> u128 {
        let pages = self.level.pages_of(self.model()).map(|page| page.map_or(0, |page| page.fingerprint));
        pages.iter().fold(self.model().stored.fingerprint, |print, page| print.rotate_left(11) ^ page)
    }

    /// Equal for copies of one model entry that show the same texels.
    pub fn texel_fingerprint(&self) -> Result<u128> {
        let pages = self.pages()?;
        let textures = Atlas::new(&self.geometry()?, &pages)?.textures(&pages);
        let prints = textures.iter().map(|texture| fingerprint(texture.image.pixels.as_flattened()));
        Ok(prints.fold(0, |all, print| all.rotate_left(11) ^ print))
    }

    fn pages(&self) -> Result<Pages> {
        let mut pages = Pages::default();
        for (page, stored) in pages.iter_mut().zip(self.level.pages_of(self.model())) {
            *page = stored.map(Stored::bytes).transpose()?;
        }
        Ok(pages)
    }
}

impl CrashModel {
    /// The script that plays the first of its clips that has one.
    pub fn script(&self) -> Option<Eid> {
        self.copies.iter().flat_map(|copy| &copy.model().clips).find_map(|clip| Some(clip.descriptor?.script))
    }

    pub fn sources(&self) -> Vec<String> {
        let mut seen = rustc_hash::FxHashSet::default();
        let paths = self.copies.iter().flat_map(Instance::files).map(File::path);
        paths.filter(|path| seen.insert(*path)).map(str::to_owned).collect()
    }

    pub fn read(&self, trace: &Trace) -> Result<Parts<'_>> {
        let model = self.copies[0].model();
        let geometry = parse(&model.stored, model.name, trace, Geometry::read)?;
        let (mut clips, mut broken, mut positions) = (Vec::new(), Vec::new(), 0);
        let distinct = self.distinct_clips();
        limits::CLIPS.check(distinct.len())?;
        for (name, fps, link) in distinct {
            let read = |cursor: Cursor| {
                limits::SHAPE_POINTS.check(link.points.saturating_add(positions))?;
                raw::Clip::read(cursor, link.title, &geometry)
            };
            match parse(&link.stored, link.name, trace, read) {
                Ok(raw) => {
                    positions += link.points;
                    clips.push(NamedClip { name, fps, link, raw });
                }
                Err(error) => broken.push((name, error)),
            }
        }
        if clips.is_empty() {
            return Err(broken.pop().map_or_else(|| Error::malformed("the model has no clip"), |(_, error)| error));
        }
        Ok(Parts { geometry, pages: self.copies[0].pages()?, clips, broken })
    }

    /// One of each clip, with its name and rate. The model's namesake comes first, since it is usually the one at rest.
    fn distinct_clips(&self) -> Vec<(String, f32, &LevelClip)> {
        let mut by_name: BTreeMap<(bool, Eid), Vec<Form>> = BTreeMap::new();
        for copy in &self.copies {
            for clip in &copy.model().clips {
                let forms = by_name.entry((!clip.name.is_namesake(copy.model().name), clip.name)).or_default();
                match forms.iter_mut().find(|form| form[0].1.stored.fingerprint == clip.stored.fingerprint) {
                    Some(form) => form.push((&copy.level, clip)),
                    None => forms.push(vec![(&copy.level, clip)]),
                }
            }
        }
        let mut distinct: Vec<(String, f32, &LevelClip)> = Vec::new();
        for mut forms in by_name.into_values() {
            forms.sort_by_key(|form| std::cmp::Reverse(form.len()));
            let first = distinct.len();
            for (rank, form) in forms.iter().enumerate() {
                let (level, clip) = *form.iter().find(|(_, clip)| clip.descriptor.is_some()).unwrap_or(&form[0]);
                let mut name = clip.name.to_string();
                if rank > 0 {
                    name = format!("{name}@{}", form[0].0.origin.tag());
                }
                if distinct[first..].iter().any(|(taken, ..)| *taken == name) {
                    name = format!("{name}@{rank}");
                }
                distinct.push((name, level.origin.fps(), clip));
            }
        }
        // The first clip gives the mesh its shape, which should not rest on a guess.
        distinct.sort_by_key(|(.., clip)| clip.guessed);
        distinct
    }

    /// The grid that positions lie on, in metres: each axis has its own.
    fn steps(&self) -> Result<Vec3> {
        Ok(decode::unit(&self.copies[0].geometry()?).abs() * self.copies[0].model().title.step() as f32)
    }

    fn levels(&self) -> Vec<serde_json::Value> {
        let title = self.copies[0].model().title;
        let mut ids: Vec<u8> = self.copies.iter().filter_map(|copy| copy.level.origin.id()).collect();
        ids.dedup();
        ids.into_iter().map(|id| json!({"id": format!("{id:02X}"), "name": names::level(title, id)})).collect()
    }
}

/// Offsets in errors count from the start of the entry, so the message says where that is.
fn parse<T>(stored: &Stored, name: Eid, trace: &Trace, read: impl FnOnce(Cursor) -> Result<T>) -> Result<T> {
    let bytes = stored.bytes()?;
    let place = format_args!("entry {name} at {:#x}", stored.offset);
    read(trace.cursor(format_args!("{}: {place}", stored.file), &bytes)).within(place).in_file(&stored.file)
}

impl Examine for CrashModel {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        check::model(&self.copies[0].model().stored, &self.read(trace)?)
    }
}

impl Asset for CrashModel {
    fn load(&self) -> Result<Model> {
        let mut model = decode::model(&self.read(&Trace::off())?).within(self.copies[0].model().name)?;
        let levels = self.levels();
        model.extras.extend((!levels.is_empty()).then(|| ("levels".into(), levels.into())));
        model.extras.extend(self.script().map(|script| ("script".into(), script.to_string().into())));
        Ok(model)
    }

    fn fingerprint(&self) -> Result<u128> {
        Ok(self.copies[0].fingerprint())
    }

    fn abilities(&self) -> Result<Abilities> {
        let position_step = self.steps()?.min_element();
        Ok(Abilities { position_step, weights: 0, plain_faces: true, clip_lengths: false })
    }

    fn coarsest_step(&self) -> Result<f32> {
        Ok(self.steps()?.max_element())
    }

    fn rewrite(&self, edit: &Edit) -> Result<Rewrite> {
        encode::rewrite(self, edit)
    }
}
