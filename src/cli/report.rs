//! Telling the user what became of a batch of models.

use super::{Outcome, terminal};
use crate::catalog::{Catalog, Entry};
use crate::error::Result;
use crate::export::{Listed, Manifest};

/// Makes the manifest from each entry's result, printing every failure and warning on the way.
pub(super) fn gather<'a>(
    catalog: &'a Catalog,
    entries: impl Iterator<Item = &'a Entry>,
    results: Vec<Result<Listed<'a>>>,
) -> Manifest<'a> {
    for result in &results {
        match result {
            Ok(model) => model.warnings.iter().for_each(|text| terminal::warning(format_args!("{}: {text}", model.id))),
            Err(error) => terminal::error(error),
        }
    }
    Manifest::gather(catalog, entries.zip(results))
}

pub(super) fn outcome(manifest: &Manifest) -> Outcome {
    Outcome::done_if(manifest.failed.is_empty() && !manifest.models.is_empty())
}

/// The end of a closing summary: "; 2 skipped; 1 failed".
pub(super) fn leftovers(manifest: &Manifest) -> String {
    let counts = [(manifest.skipped.len(), "skipped"), (manifest.failed.len(), "failed")];
    counts.iter().filter(|(count, _)| *count > 0).map(|(count, what)| format!("; {count} {what}")).collect()
}
