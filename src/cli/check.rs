//! `figurine check`. Owners of discs post its report, so that holds no game data and no local path.

use serde::Serialize;

use super::terminal::{self, counted};
use super::{Outcome, args};
use crate::batch;
use crate::bytes::Trace;
use crate::catalog::{Catalog, Entry};
use crate::error::{Error, Result};
use crate::export::{self, Options};
use crate::games::{Check, Examine};
use crate::media::Volume;
use crate::model::Weapon;

const EXAMPLES: &str = "\
Examples:
  figurine check game.chd
  figurine check game.chd --json > report.json";

/// Read, rewrite and sanity-check every model, without writing anything
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    inputs: args::Inputs,
    /// Print a report that is safe to post: versions, counts, offsets, hashes and errors
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    figurine: &'static str,
    passed: bool,
    inputs: Vec<serde_json::Value>,
    models: Vec<Subject<'a>>,
    archives: Vec<Subject<'a>>,
    skipped: Vec<serde_json::Value>,
    failed: Vec<Failed<'a>>,
    warnings: &'a [String],
}

/// An input, archive or table that could not be read.
#[derive(Serialize)]
struct Failed<'a> {
    source: &'a str,
    error: String,
}

/// A model or an archive.
#[derive(Serialize)]
struct Subject<'a> {
    id: &'a str,
    sources: &'a [String],
    passed: bool,
    checks: Vec<Check>,
    unread: Vec<Unread>,
    warnings: Vec<String>,
}

/// Bytes that the parser kept, but gave no meaning.
#[derive(Serialize)]
struct Unread {
    layer: String,
    offset: usize,
    length: usize,
}

pub(super) fn run(args: &Args) -> Result<Outcome> {
    let catalog = args.inputs.open();
    let chosen = args.inputs.chosen(&catalog);
    let models = terminal::with_progress("Checking", &chosen, |entry| Ok(Subject::model(entry)));
    let archives: Vec<_> = catalog.archives.iter().filter(|_| !args.inputs.is_filtered()).collect();
    let archives = terminal::with_progress("Checking archives", &archives, |(path, archive)| {
        Ok(Subject::examined(path, std::slice::from_ref(path), &**archive))
    });
    let report =
        Report::new(&catalog, models.into_iter().collect::<Result<_>>()?, archives.into_iter().collect::<Result<_>>()?);
    if args.json {
        terminal::print_json(&report)?;
    } else if report.models.len() + report.archives.len() + report.failed.len() > 0 {
        terminal::print(report.lines())?;
    }
    Ok(Outcome::done_if(report.passed))
}

impl<'a> Report<'a> {
    fn new(catalog: &'a Catalog, models: Vec<Subject<'a>>, archives: Vec<Subject<'a>>) -> Self {
        let skipped = catalog.skipped().map(|(source, reason)| serde_json::json!({"source": source, "reason": reason}));
        let failed: Vec<_> = catalog.failed().map(|(source, error)| Failed { source, error: error.brief() }).collect();
        Self {
            version: 1,
            figurine: env!("CARGO_PKG_VERSION"),
            passed: failed.is_empty()
                && !models.is_empty()
                && models.iter().chain(&archives).all(|subject| subject.passed),
            inputs: catalog.volumes.iter().map(describe).collect(),
            models,
            archives,
            skipped: skipped.collect(),
            failed,
            warnings: catalog.warnings(),
        }
    }

    fn lines(&self) -> Vec<String> {
        let subjects = || self.models.iter().chain(&self.archives);
        let rows = subjects().map(|subject| {
            let passed = subject.checks.iter().filter(|check| check.passed).count();
            [
                if subject.passed { "pass" } else { "FAIL" }.to_owned(),
                subject.id.to_owned(),
                format!("{passed}/{}", subject.checks.len()),
                subject.unread.iter().map(|range| range.length).sum::<usize>().to_string(),
                subject.warnings.len().to_string(),
            ]
        });
        let unopened = self.failed.iter().map(|failed| ["FAIL", failed.source, "0/1", "0", "0"].map(String::from));
        let mut lines = terminal::table(["RESULT", "ID", "CHECKS", "UNREAD BYTES", "WARNINGS"], rows.chain(unopened));
        for subject in subjects() {
            let mut failures: Vec<&Check> = subject.checks.iter().filter(|check| !check.passed).collect();
            // What stops the parser stops the export in the same words.
            failures.dedup_by(|later, earlier| later.name == "export" && later.detail == earlier.detail);
            lines.extend(failures.iter().map(|check| format!("FAIL {}: {}: {}", subject.id, check.name, check.detail)));
            lines.extend(subject.warnings.iter().map(|warning| format!("warning {}: {warning}", subject.id)));
        }
        let failures = subjects().filter(|subject| !subject.passed).count() + self.failed.len();
        let checked = [counted(self.models.len(), "model"), counted(self.archives.len(), "archive")];
        lines.push(format!("Checked {}: {failures} failed", checked.join(" and ")));
        lines
    }
}

impl<'a> Subject<'a> {
    fn examined(id: &'a str, sources: &'a [String], thing: &dyn Examine) -> Self {
        let trace = Trace::on();
        let checks = batch::isolated(|| thing.examine(&trace)).unwrap_or_else(|error| vec![failure("parse", &error)]);
        let unread = trace.into_layers().into_iter().flat_map(|layer| {
            let ranges = layer.unread().into_iter();
            ranges.map(move |range| Unread { layer: layer.name.clone(), offset: range.start, length: range.len() })
        });
        let passed = checks.iter().all(|check| check.passed);
        Self { id, sources, passed, checks, unread: unread.collect(), warnings: Vec::new() }
    }

    fn model(entry: &'a Entry) -> Self {
        let mut subject = Self::examined(entry.id(), entry.sources(), &*entry.copies[0]);
        let mut bytes = 0;
        let measure = |_: &str, glb: Vec<u8>| {
            bytes += glb.len();
            Ok(())
        };
        let options = Options { weapon: Weapon::All, ..Options::default() };
        let export = batch::isolated(|| export::export(entry, "", options, measure)).map(|model| {
            let counts = [(model.joints, "joint"), (model.triangles, "triangle"), (model.clips.len(), "clip")];
            subject.warnings = model.warnings;
            format!("{}, {bytes} bytes", counts.map(|(count, noun)| counted(count, noun)).join(", "))
        });
        subject.passed &= export.is_ok();
        subject
            .checks
            .push(export.map_or_else(|error| failure("export", &error), |detail| Check::new("export", true, detail)));
        subject
    }
}

/// The volume's own name is left out: a folder's may be its owner's.
fn describe(volume: &Volume) -> serde_json::Value {
    serde_json::json!({"description": volume.description(), "disc": volume.disc().map(|disc| &disc.identity)})
}

fn failure(name: &str, error: &Error) -> Check {
    Check::new(name, false, error.brief())
}
