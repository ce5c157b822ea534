//! Makes one model of the copies in many levels, and keeps apart those that really differ.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::games::crash::asset::{CrashModel, Instance};
use crate::games::crash::names;
use crate::games::crash::raw::{Eid, Title};
use crate::games::{Findings, Found};

/// `instances` come in the order of their levels.
pub fn merge(instances: Vec<Instance>, findings: &mut Findings) {
    let mut by_name: BTreeMap<(Title, Eid), Vec<Instance>> = BTreeMap::new();
    for instance in instances {
        by_name.entry((instance.model().title, instance.model().name)).or_default().push(instance);
    }
    for copies in by_name.into_values() {
        let (mut variants, shapeless): (Vec<_>, Vec<_>) =
            variants(copies).into_iter().partition(|copies| is_listed(copies));
        for copy in shapeless.iter().flatten() {
            let (model, reason) = (copy.model(), "a model with no clip, so it has no shape: positions are in clips");
            super::leave_out(findings, &copy.level.origin, &model.stored.file, model.name, reason);
        }
        // The usual form keeps the plain name.
        variants.sort_by_key(|copies| Reverse(copies.len()));
        findings.models.extend(variants.into_iter().enumerate().map(|(rank, copies)| found(copies, rank > 0)));
    }
}

/// A damaged model is listed even with no clip, so that it fails in the open.
fn is_listed(copies: &[Instance]) -> bool {
    copies.iter().any(|copy| !copy.model().clips.is_empty()) || copies[0].geometry().is_err()
}

/// Groups copies by content. Levels may fill the rest of a page differently, so where pages differ, the texels that
/// the model shows decide.
fn variants(copies: Vec<Instance>) -> Vec<Vec<Instance>> {
    let mut looks = BTreeMap::new();
    let mut look = |copy: &Instance| *looks.entry(copy.print()).or_insert_with(|| copy.look().unwrap_or(copy.print()));
    let mut variants: Vec<Vec<Instance>> = Vec::new();
    for copy in copies {
        let mut same = |known: &Instance| {
            known.model().stored.print == copy.model().stored.print
                && (known.print() == copy.print() || look(known) == look(&copy))
        };
        match variants.iter_mut().find(|variant| same(&variant[0])) {
            Some(variant) => variant.push(copy),
            None => variants.push(vec![copy]),
        }
    }
    variants
}

fn found(copies: Vec<Instance>, is_variant: bool) -> Found {
    let asset = CrashModel { copies };
    let (model, origin) = (asset.copies[0].model(), &asset.copies[0].level.origin);
    let (label, kind) = names::model(model.title, model.name, asset.script());
    let level = origin.id().and_then(|id| names::level(model.title, id)).filter(|_| is_variant);
    Found {
        game: model.title.id(),
        key: if is_variant { format!("{}@{}", model.name, origin.tag()) } else { model.name.to_string() },
        name: label.map(|label| level.map_or(label.to_owned(), |level| format!("{label} ({level})"))),
        kind,
        sources: asset.sources(),
        asset: Box::new(asset),
    }
}
