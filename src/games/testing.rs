//! What the games' tests share: opening files, and taking an edit there and back.

use std::fmt::Debug;

use super::{Check, Rewrite};
use crate::media::testing::patched;
use crate::model::edit::Edit;
use crate::{Catalog, Entry, Model};

pub(super) fn catalog<const N: usize>(files: [(&str, Vec<u8>); N]) -> Catalog {
    Catalog::from_files(files.map(|(path, bytes)| (path.to_owned(), bytes)))
}

pub(super) fn keys(catalog: &Catalog) -> Vec<&str> {
    catalog.entries().iter().map(Entry::key).collect()
}

/// The names of the checks that did not pass.
pub(super) fn failed(checks: Vec<Check>) -> Vec<String> {
    checks.into_iter().filter(|check| !check.passed).map(|check| check.name).collect()
}

pub(super) fn edit_of(original: Model, change: impl FnOnce(&mut Model)) -> Edit {
    let mut edited = original.clone();
    change(&mut edited);
    Edit { original, edited }
}

/// The inputs with a rewrite's changes in them. It must have no problems.
#[track_caller]
pub(super) fn reopened(catalog: &Catalog, rewrite: &Rewrite) -> Catalog {
    assert_eq!(rewrite.problems, [""; 0]);
    Catalog::of(patched(&catalog.volumes, &rewrite.changes))
}

#[track_caller]
pub(super) fn assert_mentions(messages: &[impl AsRef<str> + Debug], words: &str) {
    assert!(messages.iter().any(|message| message.as_ref().contains(words)), "no {words:?} in {messages:#?}");
}
