//! The files that matter in each kind of archive.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{DUMMY, Origin, SET_EXTENSIONS, Source, Sources};
use crate::bytes::{Cursor, Trace};
use crate::error::{Context, Error, Result};
use crate::games::ff8::decode::{Divisor, Edition};
use crate::games::ff8::names;
use crate::games::ff8::raw::{Container, SECTOR};
use crate::games::ff8::store::{Archive, DiscImage, Named, Set, Stored, Zzz};
use crate::{batch, limits};

#[derive(Default)]
pub(super) struct Opened {
    pub sources: Sources,
    /// The outer archives, whose tables `check` and `inspect` show.
    pub tables: Vec<Arc<dyn Archive>>,
    /// Parts that could not be read, with their paths.
    pub failed: Vec<(String, Error)>,
    pub warnings: Vec<String>,
}

pub(super) fn zzz(file: Stored) -> Result<Opened> {
    let (zzz, members) = Zzz::open(file, |name| name.contains("/field_hd") || is_part_of_set(name))?;
    let mut opened = Opened { tables: vec![zzz], ..Opened::default() };
    let origin = Origin { edition: Edition::Remaster, is_pal: false, is_companion: false };
    let mut sets = sets_among(&members);
    sets.retain(|[fl, ..]| ["field", "world"].contains(&fl.stem()));
    // The game looks in a language's folder first.
    sets.sort_by_key(|[fl, ..]| !fl.path().contains("/data/lang-"));
    for files in sets {
        opened.append(&files[2].clone(), set(files, origin));
    }
    members.into_iter().for_each(|(_, file)| opened.sources.add_picture(file));
    Ok(opened)
}

/// A PC archive, and the archives inside it.
pub(super) fn set(files: [Stored; 3], origin: Origin) -> Result<Opened> {
    let (outer, members) = Set::open(files)?;
    let mut opened = models_among(&*outer, &members, origin);
    let inner = sets_among(&members);
    limits::FF8_FIELDS.check(inner.len() + opened.sources.fields.len()).in_file(outer.body())?;
    let outcomes = batch::run(&inner, |files| {
        let (set, members) = Set::open(files.clone())?;
        if members.iter().any(|(name, _)| name.ends_with(".mch")) {
            outer.keep_unpacked(set.body())?;
        }
        Ok(models_among(&*set, &members, origin))
    });
    for ([.., fs], outcome) in inner.iter().zip(outcomes) {
        opened.append(fs, outcome);
        limits::FF8_FIELDS.check(opened.sources.fields.len()).in_file(outer.body())?;
    }
    let Sources { mch, fields, .. } = &mut opened.sources;
    if origin.edition == Edition::Unknown && !fields.is_empty() && is_original(mch) == Some(true) {
        fields.iter_mut().for_each(|field| field.origin.edition = Edition::Original);
    }
    opened.tables.push(outer);
    Ok(opened)
}

/// Whether an archive is from before the Remaster. A main character's limbs tell that; a large prop cannot.
fn is_original(characters: &[Source]) -> Option<bool> {
    let witness =
        characters.iter().find(|mch| names::remaster_divisor(&mch.label).is_some_and(|divisor| divisor > 1))?;
    let bytes = witness.file.read().ok()?;
    let geometry = Container::read(Cursor::new(&bytes)).ok()?.contents(0, &Trace::off()).ok()?.geometry?;
    Some(!Divisor::choose(&witness.label, Edition::Unknown, &geometry).is_remaster())
}

pub(super) fn disc_image(file: Stored, first_sector: Option<u32>, origin: Origin) -> Result<Opened> {
    let image = DiscImage::open(file, first_sector)?;
    let mut opened = Opened { tables: vec![image.clone()], ..Opened::default() };
    let characters = image.main_characters().filter(|file| !is_placeholder(file));
    // Their limbs leave no doubt, so a Remaster mesh that was put on a disc still comes out at its size.
    let by_shape = Origin { edition: Edition::Unknown, ..origin };
    opened.sources.mch.extend(characters.map(|file| Source::mch(file, by_shape)));
    if let count @ 1.. = image.fields_past_the_end() {
        let image = image.body();
        opened
            .warnings
            .push(format!("{image} is cut short: {count} fields lie past its end. Copy it from the disc again"));
    }
    let mut unread = Vec::new();
    for field in image.fields() {
        match field {
            Ok((label, file)) if !is_placeholder(&file) => opened.sources.fields.push(Source { file, label, origin }),
            Ok(_) => {}
            Err(error) => unread.push(error),
        }
    }
    let count = unread.len();
    let first = unread.into_iter().next().map(|error| error.within(format_args!("the first of {count} unread fields")));
    opened.failed.extend(first.map(|error| (image.body().to_string(), error)));
    Ok(opened)
}

impl Opened {
    fn append(&mut self, file: &Stored, other: Result<Self>) {
        match other {
            Ok(Self { sources, tables, failed, warnings }) => {
                self.sources.append(sources);
                self.tables.extend(tables);
                self.failed.extend(failed);
                self.warnings.extend(warnings);
            }
            Err(error) => self.failed.push((file.to_string(), error.in_file(file))),
        }
    }
}

fn models_among(set: &dyn Archive, members: &[Named], origin: Origin) -> Opened {
    let mut opened = Opened::default();
    for (name, file) in members {
        if name.ends_with(".mch") && !is_placeholder(file) {
            opened.sources.mch.push(Source::mch(file.clone(), origin));
        } else if name.ends_with(".one") && !is_placeholder(file) {
            opened.sources.fields.push(Source { file: file.clone(), label: names::label(set.body().stem()), origin });
        }
    }
    opened
}

/// Every `.fl` among `members` that has its `.fi` and `.fs`.
fn sets_among(members: &[Named]) -> Vec<[Stored; 3]> {
    let parts = || members.iter().filter(|(name, _)| is_part_of_set(name));
    let by_name: FxHashMap<&str, &Stored> = parts().map(|(name, file)| (name.as_str(), file)).collect();
    let whole = |stem: &str| {
        let [fl, fi, fs] =
            SET_EXTENSIONS.map(|extension| by_name.get(&*format!("{stem}.{extension}")).copied().cloned());
        Some([fl?, fi?, fs?])
    };
    parts().filter_map(|(name, _)| whole(name.strip_suffix(".fl")?)).collect()
}

fn is_part_of_set(name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(_, extension)| SET_EXTENSIONS.contains(&extension))
}

/// Only a file too small to be a model is read to find out.
fn is_placeholder(file: &Stored) -> bool {
    let is_blank = |bytes: Vec<u8>| bytes.starts_with(DUMMY) || bytes.iter().all(|&byte| byte == 0);
    file.len() < 0x100 || file.len() <= SECTOR as u64 && file.read().is_ok_and(is_blank)
}
