//! Joins the files of all the inputs into characters: each model once, with the clips of every field that uses it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::library::Library;
use super::survey::{Prints, Survey};
use super::{Source, Sources};
use crate::error::Error;
use crate::games::ff8::asset::{Character, Place};
use crate::games::ff8::decode::Edition;
use crate::games::ff8::raw::Role;
use crate::games::ff8::store::Stored;
use crate::games::ff8::{ID, names};
use crate::games::{Findings, Found};
use crate::{batch, limits};

#[derive(Default)]
struct Cast {
    /// The MCH files by key, with the clips that fields hold for them.
    main: BTreeMap<String, Member>,
    /// The models that are stored whole, with one look each. Fields may differ on what a key looks like.
    whole: BTreeMap<String, Vec<Member>>,
    /// Entries that could not be read: the key if there is one, the file, and why.
    faults: Vec<(Option<String>, Source, Error)>,
}

/// The looks that share a library of clips.
#[derive(Default)]
struct Member {
    looks: Vec<Look>,
    library: Library,
    /// Whether the user named a file that has any of it.
    is_wanted: bool,
}

/// The copies that have the same mesh and textures.
struct Look {
    print: Option<u128>,
    edition: Edition,
    homes: Vec<Place>,
    /// Where the texture is, and whose it is, while every home only borrows it.
    lender: Option<(Place, String)>,
}

/// Adds the characters to `findings`, and returns the Remaster pictures that they have.
pub(super) fn gather(Sources { mch, mut fields, pictures }: Sources, findings: &mut Findings) -> FxHashSet<Stored> {
    let mut cast = Cast::default();
    cast.add_main_characters(&mch);
    // A clip is named after the first field that has it, whichever disc or archive came first.
    fields.sort_by(|a, b| a.label.cmp(&b.label));
    for (field, survey) in fields.iter().zip(batch::run(&fields, |field| Survey::of(&field.file))) {
        match survey {
            Ok(Ok(survey)) => cast.add_field(field, &survey, findings),
            Ok(Err(error)) => cast.faults.push((None, field.clone(), error)),
            Err(error) => findings.failed.push((field.file.to_string(), error)),
        }
    }
    cast.report(findings);
    // The commonest look gets the plain id.
    cast.whole.values_mut().for_each(|members| members.sort_by_key(|member| Reverse(member.looks[0].homes.len())));
    let whole = cast.whole.iter().flat_map(|(key, members)| members.iter().map(move |member| (key, member)));
    let mut used = FxHashSet::default();
    for (key, member) in cast.main.iter().chain(whole).filter(|(_, member)| member.is_wanted) {
        for look in &member.looks {
            // A borrower shows its lender's picture, or failing that one under its own id.
            let ids = || look.lender.iter().map(|(_, owner)| owner).chain([key]).map(|id| names::picture_id(id));
            let picture = |number| ids().find_map(|id| pictures.get(&(id, number))).cloned();
            let pictures: Vec<_> = (0..limits::FF8_TEXTURES.max).map(picture).collect();
            used.extend(pictures.iter().flatten().cloned());
            findings.models.push(member.found(key, look, pictures));
        }
    }
    used
}

impl Cast {
    fn add_main_characters(&mut self, files: &[Source]) {
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        files.iter().for_each(|source| *counts.entry(&source.label).or_default() += 1);
        // A file with no rival for its key need not be read yet.
        let rivals: Vec<&Source> = files.iter().filter(|source| counts[&*source.label] > 1).collect();
        let mut prints = batch::run(&rivals, |source| Survey::of(&source.file)?).into_iter().map(|survey| {
            let prints = survey.ok()?.entries.into_iter().next()?.1.ok()?;
            Some(prints.with_textures(&prints.textures))
        });
        for source in files {
            let print = if counts[&*source.label] > 1 { prints.next().flatten() } else { None };
            let member = self.main.entry(source.label.clone()).or_default();
            let look = Look::new(source, 0, print, None);
            match member.looks.iter_mut().find(|known| print.is_some() && known.print == print) {
                _ if source.origin.is_companion && member.is_wanted => {}
                Some(known) => known.absorb(look),
                None => member.looks.push(look),
            }
            member.is_wanted |= !source.origin.is_companion;
        }
    }

    fn add_field(&mut self, field: &Source, survey: &Survey, findings: &mut Findings) {
        if survey.entries.is_empty() && field.file.is_loose() && !field.origin.is_companion {
            findings.skipped.push((field.file.to_string(), "the chara.one of a field with no models".into()));
        }
        for (entry, (slot, prints)) in survey.entries.iter().enumerate() {
            let key = entry_key(field, survey, entry);
            let (member, prints, sixteenths) = match (prints, slot.role) {
                (Ok(prints), Role::ClipsFor { sixteenths, .. }) => {
                    (self.main.entry(key).or_default(), prints, sixteenths)
                }
                (Ok(prints), _) => {
                    let look = self.look(field, survey, entry, prints);
                    (self.whole_member(key, look), prints, 16)
                }
                (Err(error), _) => {
                    let is_named = slot.name.is_some() || survey.is_world_map;
                    self.faults.push((is_named.then_some(key), field.clone(), error.clone().in_file(&field.file)));
                    continue;
                }
            };
            member.library.add(field, entry, prints, sixteenths);
            member.is_wanted |= !field.origin.is_companion;
        }
    }

    /// A model that borrows a texture has the same look as one that owns an equal texture.
    fn look(&self, field: &Source, survey: &Survey, entry: usize, prints: &Prints) -> Look {
        let role = |entry: usize| Some(survey.entries.get(entry)?.0.role);
        let lender_of = |&entry: &usize| if let Role::Borrower(lender) = role(entry)? { Some(lender) } else { None };
        let owner =
            std::iter::successors(Some(entry), lender_of).take(survey.entries.len() + 1).last().unwrap_or(entry);
        let (textures, place) = match (role(owner), survey.entries.get(owner)) {
            (Some(Role::Whole), _) if owner == entry => (prints.textures.clone(), None),
            (Some(Role::Whole), Some((_, Ok(lender)))) => {
                let place = Place { file: field.file.clone(), entry: owner };
                (lender.textures.iter().copied().take(1).collect(), Some(place))
            }
            (Some(Role::ClipsFor { number, .. }), _) => {
                let look = self.main.get(&names::main_key(number)).and_then(|member| member.looks.first());
                (vec![number as u128], look.map(|look| look.homes[0].clone()))
            }
            _ => (Vec::new(), None),
        };
        let lender = place.map(|place| (place, entry_key(field, survey, owner)));
        Look::new(field, entry, Some(prints.with_textures(&textures)), lender)
    }

    fn whole_member(&mut self, key: String, look: Look) -> &mut Member {
        let members = self.whole.entry(key).or_default();
        let index = members.iter().position(|member| member.looks[0].print == look.print).unwrap_or(members.len());
        match members.get_mut(index) {
            Some(known) => known.looks[0].absorb(look),
            None => members.push(Member { looks: vec![look], ..Member::default() }),
        }
        &mut members[index]
    }

    /// The game ships a few broken leftovers, so a fault inside an archive is a failure only if it costs a model.
    fn report(&mut self, findings: &mut Findings) {
        for (key, field, error) in self.faults.drain(..) {
            let is_lost = key.is_some_and(|key| !self.whole.contains_key(&key) && !self.main.contains_key(&key));
            if !field.origin.is_companion && (field.file.is_loose() || is_lost) {
                findings.failed.push((field.file.to_string(), error));
            } else {
                findings.warnings.push(format!("{} is not used in full: {}", field.file, error.brief()));
            }
        }
        let meshless = self.main.iter().filter(|(_, member)| member.is_wanted && member.looks.is_empty());
        let files: Vec<String> = meshless.map(|(key, _)| format!("{key}.mch")).collect();
        findings.warnings.extend(names::some_of(&files).map(|files| {
            format!("the clips for {files} are left out for want of a mesh: pass that too, or the whole field.fs")
        }));
    }
}

impl Member {
    fn found(&self, key: &str, look: &Look, pictures: Vec<Option<Stored>>) -> Found {
        let places = look.homes.iter().chain(self.library.clips.iter().map(|clip| &clip.copies[0].0));
        let mut seen = FxHashSet::default();
        let files = places.map(|place| &place.file).chain(pictures.iter().flatten());
        let sources = files.filter(|&file| seen.insert(file.path())).map(Stored::to_string).collect();
        let character = Character {
            key: key.to_owned(),
            print: look.print,
            edition: look.edition,
            homes: look.homes.clone(),
            lender: look.lender.clone(),
            pictures,
            clips: self.library.clips.clone(),
            warning: self.library.warning(),
        };
        let (name, kind) = names::describe(key);
        Found { game: ID, key: key.to_owned(), name, kind, sources, asset: Box::new(character) }
    }
}

impl Look {
    fn new(source: &Source, entry: usize, print: Option<u128>, lender: Option<(Place, String)>) -> Self {
        let homes = vec![Place { file: source.file.clone(), entry }];
        Self { print, edition: source.origin.edition, homes, lender }
    }

    /// The first home is the one that is read, so one that owns its texture goes before any that borrow.
    fn absorb(&mut self, other: Self) {
        let at = if self.lender.take_if(|_| other.lender.is_none()).is_some() { 0 } else { self.homes.len() };
        self.homes.splice(at..at, other.homes);
        self.edition = self.edition.max(other.edition);
    }
}

fn entry_key(field: &Source, survey: &Survey, entry: usize) -> String {
    let slot = &survey.entries[entry].0;
    match (slot.role, &slot.name) {
        // The game goes by the number, not by the name beside it.
        (Role::ClipsFor { number, .. }, _) => names::main_key(number),
        (_, Some(name)) => name.clone(),
        _ if survey.is_world_map || ["world", "esk"].contains(&&*field.label) => names::world_key(entry),
        _ => format!("{}_model{entry}", field.label),
    }
}
