//! From volumes to models: level files, and the loose entries and chunks that editors save.

mod level;
mod merge;
mod scan;
mod store;

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use self::level::Orphan;
pub(super) use self::level::{Level, LevelClip, LevelModel, MOST_GUESSES, Origin};
use self::scan::Scan;
use self::store::Store;
pub(super) use self::store::Stored;
use super::asset::Instance;
use super::check::LevelFile;
use super::raw::{CHUNK_BYTES, ChunkHeader, Eid, EntryHeader, Index};
use crate::batch;
use crate::bytes::Cursor;
use crate::error::{Error, Result};
use crate::games::Findings;
use crate::media::{File, Volume};

/// Files that are read together.
struct Job {
    origin: Origin,
    /// What the user gave.
    given: Vec<File>,
    /// Loose files beside those, which complete their models but add none.
    companions: Vec<File>,
    /// Reading is dear, so chunks that the index shows to be of no use are passed over.
    on_disc: bool,
}

struct Outcome {
    level: Level,
    orphans: Vec<Orphan>,
    failures: Vec<(File, Error)>,
    warnings: Vec<(File, String)>,
}

pub(super) fn find(volumes: &[Volume], findings: &mut Findings) {
    let mut jobs: Vec<Job> = volumes.iter().flat_map(|volume| jobs(volume, findings)).collect();
    if jobs.is_empty() {
        return;
    }
    jobs.sort_by_key(|job| (job.origin.nsf.is_none(), job.origin.id().is_none(), job.origin.id()));
    let store = Store::default();
    let mut instances = Vec::new();
    for (job, outcome) in jobs.iter().zip(batch::run(&jobs, |job| job.run(&store))) {
        if let Some(nsf) = &job.origin.nsf {
            findings.archives.push((nsf.path().to_owned(), Box::new(LevelFile(job.origin.clone()))));
        }
        match outcome {
            Ok(outcome) => instances.extend(job.report(outcome, findings)),
            Err(error) => job.given.iter().for_each(|file| findings.fail(file, error.clone())),
        }
    }
    merge::merge(instances, findings);
}

fn jobs(volume: &Volume, findings: &mut Findings) -> Vec<Job> {
    let is_ours = match volume.game() {
        Some("crash2" | "crash3") => true,
        Some("crash1") => {
            let error = first_game().within(volume.description()).in_file(&volume.name);
            findings.failed.push((volume.name.clone(), error));
            return Vec::new();
        }
        Some(_) => return Vec::new(),
        None => false,
    };
    let (pal, on_disc) = (volume.is_pal(), volume.disc().is_some());
    let mut jobs = Vec::new();
    let mut folders: BTreeMap<&str, Vec<File>> = BTreeMap::new();
    for file in volume.files.iter().filter(|file| !is_ours || file.has_extension("nsf")) {
        if is_ours || is_level(file) {
            let is_index = |other: &&File| other.has_extension("nsd") && other.stem().eq_ignore_ascii_case(file.stem());
            let origin = Origin { nsf: Some(file.clone()), nsd: volume.beside(file).find(is_index).cloned(), pal };
            jobs.push(Job { origin, given: vec![file.clone()], companions: Vec::new(), on_disc });
        } else if is_loose(file) {
            folders.entry(file.folder()).or_default().push(file.clone());
        } else if !on_disc && file.has_extension("nsd") && file.head().starts_with(&[0; 4]) {
            findings.skip(file, "the index of a Crash level; the models are in the NSF file of the same name");
        }
    }
    if is_ours && jobs.is_empty() {
        let cause = format!("none of the disc's {} files is a level (an NSF file)", volume.files.len());
        findings.failed.push((volume.name.clone(), Error::malformed(cause).in_file(&volume.name)));
    }
    for given in folders.into_values() {
        let known: HashSet<&File> = given.iter().collect();
        let companions = volume.beside(&given[0]).filter(|file| !known.contains(file) && is_loose(file));
        let companions = companions.cloned().collect();
        jobs.push(Job { origin: Origin { pal, ..Origin::default() }, given, companions, on_disc });
    }
    jobs
}

fn is_level(file: &File) -> bool {
    let starts = ChunkHeader::sniff(file.head()).is_some() || ChunkHeader::starts_packed(file.head());
    if !file.has_extension("nsf") {
        return starts && file.len() > CHUNK_BYTES as u64;
    }
    // Its first chunk may be the damaged one.
    starts || file.read_range(CHUNK_BYTES as u64, 16).is_ok_and(|second| ChunkHeader::sniff(&second).is_some())
}

fn is_loose(file: &File) -> bool {
    EntryHeader::sniff(file.head()).is_some() || (ChunkHeader::sniff(file.head()).is_some() && !is_level(file))
}

fn first_game() -> Error {
    Error::unsupported("this is from the first Crash Bandicoot, whose models have another format")
        .advise("Only Crash Bandicoot 2 and 3 can be read")
}

/// Reports an entry that yields no model. Inside a level it would otherwise go unnoticed, so it is a warning too.
fn leave_out(findings: &mut Findings, origin: &Origin, file: &File, name: Eid, reason: &str) {
    findings.skip(file, format!("{name} is {reason}"));
    if origin.nsf.is_some() {
        findings.warnings.push(format!("{file}: {name} is left out: it is {reason}"));
    }
}

impl Job {
    fn run(&self, store: &Store) -> Result<Outcome> {
        let scan = match &self.origin.nsf {
            Some(nsf) => self.scan_level(nsf, store)?,
            None => {
                let mut scan = Scan::new(store);
                self.given.iter().chain(&self.companions).try_for_each(|file| scan.loose(file))?;
                scan
            }
        };
        let has_two_items = |stored: &Stored| {
            stored.bytes().is_ok_and(|bytes| EntryHeader::sniff(&bytes).is_some_and(|header| header.items == 2))
        };
        if scan.models.iter().all(|model| model.positions.is_none())
            && scan.models.iter().any(|model| has_two_items(&model.stored))
        {
            return Err(first_game());
        }
        let (level, orphans) = Level::link(self.origin.clone(), &scan)?;
        Ok(Outcome { level, orphans, failures: scan.failures, warnings: scan.warnings })
    }

    fn scan_level<'a>(&self, nsf: &File, store: &'a Store) -> Result<Scan<'a>> {
        if ChunkHeader::starts_packed(nsf.head()) {
            return Err(first_game());
        }
        let nsd = self.origin.nsd.as_ref().filter(|_| self.on_disc);
        if let Some(index) = nsd.and_then(|nsd| Index::read(Cursor::new(&nsd.read().ok()?)).ok())
            && let Some(scan) = Scan::by_index(store, nsf, &index)?
        {
            return Ok(scan);
        }
        let mut scan = Scan::new(store);
        scan.all_chunks(nsf)?;
        Ok(scan)
    }

    /// Accounts for every file given, and returns the models that they are part of.
    fn report(
        &self,
        Outcome { level, orphans, failures, warnings }: Outcome,
        findings: &mut Findings,
    ) -> Vec<Instance> {
        let given: HashSet<&File> = self.given.iter().collect();
        for (file, error) in failures.into_iter().filter(|(file, _)| given.contains(file)) {
            findings.fail(&file, error);
        }
        findings.warnings.extend(warnings.iter().map(|(file, warning)| format!("{file}: {warning}")));
        for Orphan { name, file, reason } in orphans.iter().filter(|orphan| given.contains(&orphan.file)) {
            leave_out(findings, &self.origin, file, *name, reason);
        }
        let level = Arc::new(level);
        let mut instances: Vec<Instance> =
            (0..level.models.len()).map(|index| Instance { level: level.clone(), index }).collect();
        instances.retain(|instance| instance.entries().any(|entry| given.contains(&entry.file)));
        instances.iter().flat_map(Instance::files).for_each(|file| findings.claim(file));
        for file in &self.given {
            if !findings.is_claimed(file) {
                findings.skip(file, why_unused(file));
            }
        }
        instances
    }
}

fn why_unused(file: &File) -> &'static str {
    match (ChunkHeader::sniff(file.head()), EntryHeader::sniff(file.head())) {
        _ if is_level(file) => "a Crash level with no models",
        (Some(chunk), _) if chunk.page().is_some() => "a Crash texture page that none of the models given uses",
        (_, Some(entry)) if entry.kind == EntryHeader::SCRIPT => "a Crash script, which only times the clips beside it",
        _ => "part of a Crash level, but no model or clip",
    }
}
