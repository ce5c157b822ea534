//! From volumes to the game's files. `cast` then makes characters of those.

mod archives;
mod cast;
mod library;
mod survey;

use rustc_hash::{FxHashMap, FxHashSet};

use super::check::{ArchiveCheck, FileCheck};
use super::decode::{Edition, PLANE_PIXELS};
use super::raw::Format;
use super::store::{Stored, Zzz};
use super::{ID, names};
use crate::bytes::peek;
use crate::codec::png;
use crate::error::{Error, Result};
use crate::games::Findings;
use crate::media::{File, Volume, VolumeKind};

/// What stands in for the MCH numbers that the game does not use.
const DUMMY: &[u8] = b"This is dummy file.";
const SET_EXTENSIONS: [&str; 3] = ["fl", "fi", "fs"];

/// The files that matter, from all the inputs.
#[derive(Default)]
struct Sources {
    mch: Vec<Source>,
    fields: Vec<Source>,
    /// The Remaster's textures, by id and number.
    pictures: FxHashMap<(String, usize), Stored>,
}

#[derive(Clone)]
struct Source {
    file: Stored,
    /// An MCH file's key, or a field's name.
    label: String,
    origin: Origin,
}

#[derive(Clone, Copy)]
struct Origin {
    edition: Edition,
    is_pal: bool,
    /// It only lies beside a file that the user named, and is no reason to list a model.
    is_companion: bool,
}

struct Search<'a> {
    sources: Sources,
    findings: &'a mut Findings,
    /// Loose PNG files, which are claimed only if their model turns up.
    pictures: Vec<(File, Stored)>,
}

pub(super) fn find(volumes: &[Volume], findings: &mut Findings) {
    let mut search = Search { sources: Sources::default(), findings, pictures: Vec::new() };
    for volume in volumes {
        match volume.game() {
            Some(ID) => search.disc(volume),
            Some(_) => {}
            None => _ = search.loose_files(volume),
        }
    }
    let Search { sources, pictures, .. } = search;
    let used = cast::gather(sources, findings);
    pictures.iter().filter(|(_, stored)| used.contains(stored)).for_each(|(file, _)| findings.claim(file));
}

impl Search<'_> {
    fn disc(&mut self, volume: &Volume) {
        if let Some(image) = volume.files.iter().find(|file| is_disc_image(file)) {
            self.disc_image(image, volume.is_pal());
        } else if !self.loose_files(volume) {
            let error = match volume.file("FF8TRY.IMG") {
                Some(_) => Error::unsupported("this is a demo disc, whose tables differ from the game's"),
                None => Error::malformed("this Final Fantasy VIII disc has none of FF8DISC1.IMG to FF8DISC4.IMG"),
            };
            let error = error.in_file(&volume.name).advise("Use one of the game's four discs");
            self.findings.failed.push((volume.name.clone(), error));
        }
    }

    /// Returns whether any holds models.
    fn loose_files(&mut self, volume: &Volume) -> bool {
        let origin = Origin { edition: Edition::Unknown, is_pal: volume.is_pal(), is_companion: false };
        let known = self.sources.mch.len() + self.sources.fields.len();
        let mut sets = FxHashSet::default();
        for file in &volume.files {
            if self.findings.is_claimed(file) {
                continue;
            }
            if is_disc_image(file) {
                self.disc_image(file, volume.is_pal());
            } else if SET_EXTENSIONS.iter().any(|extension| file.has_extension(extension)) {
                if sets.insert((file.folder(), file.stem().to_ascii_lowercase())) {
                    self.set(volume, file, origin);
                }
            } else if Zzz::starts(file.head()) || file.name().eq_ignore_ascii_case("main.zzz") {
                self.archive(&[file], archives::zzz(Stored::loose(file)));
            } else {
                self.model_file(file, origin);
            }
        }
        let found_any = self.sources.mch.len() + self.sources.fields.len() > known;
        if let (VolumeKind::Chosen, true, Some(first)) = (&volume.kind, found_any, volume.files.first()) {
            let may_be_ours =
                |file: &&File| ["mch", "one", "png"].iter().any(|extension| file.has_extension(extension));
            for file in volume.beside(first).filter(may_be_ours).filter(|file| !volume.files.contains(file)) {
                self.model_file(file, Origin { is_companion: true, ..origin });
            }
        }
        found_any
    }

    /// Content decides what a file is. Its name only says whether unknown content is a fault.
    fn model_file(&mut self, file: &File, origin: Origin) {
        let has_id = names::leading_id(file.name()).is_some();
        if has_id && is_remaster_picture(file.head()) {
            return self.picture(file);
        }
        let is_named_mch = has_id && file.has_extension("mch");
        let is_named_field = file.name().eq_ignore_ascii_case("chara.one");
        match Format::recognise(file.head(), file.len(), || file.read()) {
            Some(Format::Mch) => self.sources.mch.push(Source::mch(Stored::loose(file), origin)),
            Some(_) => self.field(file, origin),
            None if origin.is_companion || !(is_named_mch || is_named_field) => return,
            None if file.head().starts_with(DUMMY) => {
                self.findings.skip(file, "a placeholder that Final Fantasy VIII has where a number is unused");
            }
            None if is_named_field => self.field(file, origin),
            None => self.findings.fail(file, Error::malformed("it does not start with a list of offsets").at(0)),
        }
        self.findings.claim(file);
    }

    fn field(&mut self, file: &File, origin: Origin) {
        let stored = Stored::loose(file);
        let folder = file.folder().rsplit('/').next().filter(|folder| !folder.is_empty());
        let name = folder.filter(|_| file.stem().eq_ignore_ascii_case("chara")).unwrap_or(file.stem());
        if !origin.is_companion {
            self.findings.archives.push((file.path().to_owned(), Box::new(FileCheck(stored.clone()))));
        }
        self.sources.fields.push(Source { file: stored, label: names::label(name), origin });
    }

    fn picture(&mut self, file: &File) {
        let stored = Stored::loose(file);
        self.sources.add_picture(stored.clone());
        self.pictures.push((file.clone(), stored));
    }

    /// `file` is part of a PC archive if the other two are beside it. Otherwise its names say whether they are missing.
    fn set(&mut self, volume: &Volume, file: &File, origin: Origin) {
        let stem = file.stem();
        let parts = SET_EXTENSIONS.map(|extension| {
            let name = format!("{stem}.{extension}");
            volume.beside(file).find(|other| other.name().eq_ignore_ascii_case(&name))
        });
        let is_ours = || match parts[0] {
            Some(list) => memchr::memmem::find(&list.head().to_ascii_lowercase(), b"ff8\\").is_some(),
            None => ["field", "world", "main_chr"].iter().any(|known| stem.eq_ignore_ascii_case(known)),
        };
        match parts {
            [Some(fl), Some(fi), Some(fs)] => {
                self.archive(&[fs, fl, fi], archives::set([fl, fi, fs].map(Stored::loose), origin));
            }
            _ if !is_ours() => {}
            _ => {
                let error = Error::malformed("this is only part of a Final Fantasy VIII archive");
                self.findings.fail(file, error.advise(format!("Keep {stem}.fs, {stem}.fi and {stem}.fl together")));
                parts.into_iter().flatten().for_each(|part| self.findings.claim(part));
            }
        }
    }

    fn disc_image(&mut self, file: &File, is_pal: bool) {
        let origin = Origin { edition: Edition::Original, is_pal, is_companion: false };
        self.archive(&[file], archives::disc_image(Stored::loose(file), file.sector(), origin));
    }

    /// The first of `files` stands for the archive.
    fn archive(&mut self, files: &[&File], opened: Result<archives::Opened>) {
        files.iter().for_each(|file| self.findings.claim(file));
        let archives::Opened { sources, tables, failed, warnings } = match opened {
            Ok(opened) => opened,
            Err(error) => return self.findings.fail(files[0], error),
        };
        if sources.mch.is_empty() && sources.fields.is_empty() && sources.pictures.is_empty() && failed.is_empty() {
            let reason = "a Final Fantasy VIII archive with no field models; those are in field.fs and world.fs";
            return self.findings.skip(files[0], reason);
        }
        let fields = sources.fields.iter().map(|field| field.file.clone()).collect();
        self.findings.archives.push((files[0].path().to_owned(), Box::new(ArchiveCheck { tables, fields })));
        self.findings.failed.extend(failed);
        self.findings.warnings.extend(warnings);
        self.sources.append(sources);
    }
}

impl Sources {
    fn append(&mut self, other: Self) {
        self.mch.extend(other.mch);
        self.fields.extend(other.fields);
        other.pictures.into_values().for_each(|file| self.add_picture(file));
    }

    /// Takes a file with a name like `d000_0.png`. The game looks in `field_hd_new` first.
    fn add_picture(&mut self, file: Stored) {
        let name = file.name().to_ascii_lowercase();
        let number = name.get(4..).and_then(|rest| rest.strip_prefix('_')?.strip_suffix(".png")?.parse().ok());
        if let Some(key) = names::leading_id(&name).zip(number)
            && (file.path().contains("field_hd_new") || !self.pictures.contains_key(&key))
        {
            self.pictures.insert(key, file);
        }
    }
}

impl Source {
    fn mch(file: Stored, origin: Origin) -> Self {
        Self { label: names::leading_id(file.name()).unwrap_or_else(|| file.stem().to_owned()), file, origin }
    }
}

/// The IMG starts with a bare table, so its name is all that there is to go by.
fn is_disc_image(file: &File) -> bool {
    let name = file.name().as_bytes();
    name.len() == 12 && name[..7].eq_ignore_ascii_case(b"FF8DISC") && file.has_extension("img")
}

/// Other tools save the small texture inside an MCH file under the same name.
fn is_remaster_picture(head: &[u8]) -> bool {
    let width = peek::<[u8; 4]>(head, 16).map_or(0, u32::from_be_bytes);
    head.starts_with(png::SIGNATURE) && width as usize >= PLANE_PIXELS
}
