//! The files that matter in each kind of archive.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{DUMMY, Origin, SET_ENDINGS, Source, Sources};
use crate::error::{Context, Error, Result};
use crate::games::ff8::decode::Edition;
use crate::games::ff8::names;
use crate::games::ff8::raw::SECTOR;
use crate::games::ff8::store::{Archive, DiscImage, Named, Set, Stored, Zzz};
use crate::{batch, limits};

#[derive(Default)]
pub(super) struct Opened {
    pub sources: Sources,
    /// The outer archives, whose tables `check` and `inspect` show.
    pub tables: Vec<Arc<dyn Archive>>,
    /// Parts that could not be read, with their paths.
    pub failed: Vec<(String, Error)>,
}

pub(super) fn zzz(file: Stored) -> Result<Opened> {
    let (zzz, members) = Zzz::open(file, |name| name.contains("/field_hd") || is_part_of_set(name))?;
    let mut opened = Opened { tables: vec![zzz], ..Opened::default() };
    let origin = Origin { edition: Edition::Remaster, is_pal: false, is_companion: false };
    for files in sets_among(&members).into_iter().filter(|[fl, ..]| ["field", "world"].contains(&fl.stem())) {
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
    opened.tables.push(outer);
    Ok(opened)
}

pub(super) fn disc_image(file: Stored, first_sector: Option<u32>, origin: Origin) -> Result<Opened> {
    let image = DiscImage::open(file, first_sector)?;
    let mut opened = Opened { tables: vec![image.clone()], ..Opened::default() };
    let characters = image.main_characters().filter(|file| !is_placeholder(file));
    opened.sources.mch.extend(characters.map(|file| Source::mch(file, origin)));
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
            Ok(Self { sources, tables, failed }) => {
                self.sources.append(sources);
                self.tables.extend(tables);
                self.failed.extend(failed);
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
        let [fl, fi, fs] = SET_ENDINGS.map(|ending| by_name.get(&*format!("{stem}.{ending}")).copied().cloned());
        Some([fl?, fi?, fs?])
    };
    parts().filter_map(|(name, _)| whole(name.strip_suffix(".fl")?)).collect()
}

fn is_part_of_set(name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(_, ending)| SET_ENDINGS.contains(&ending))
}

/// Only a file too small to be a model is read to find out.
fn is_placeholder(file: &Stored) -> bool {
    let is_blank = |bytes: Vec<u8>| bytes.starts_with(DUMMY) || bytes.iter().all(|&byte| byte == 0);
    file.len() < 0x100 || file.len() <= SECTOR as u64 && file.read().is_ok_and(is_blank)
}
