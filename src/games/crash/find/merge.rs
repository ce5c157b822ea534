//! Makes one model of the copies in many levels, and keeps apart those that really differ.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::games::crash::asset::{CrashModel, Instance};
use crate::games::crash::names;
use crate::games::crash::raw::{Eid, Title};
use crate::games::{Findings, Found};
use crate::limits;

/// `instances` come in the order of their levels.
pub fn merge(instances: Vec<Instance>, findings: &mut Findings) {
    let mut by_name: BTreeMap<(Title, Eid), Vec<Instance>> = BTreeMap::new();
    for instance in instances {
        by_name.entry((instance.model().title, instance.model().name)).or_default().push(instance);
    }
    for copies in by_name.into_values() {
        let (variants, shapeless): (Vec<_>, Vec<_>) =
            variants(copies).into_iter().partition(|copies| is_listed(copies));
        for copy in shapeless.iter().flatten() {
            let (model, reason) = (copy.model(), "a model with no clip, so it has no shape: positions are in clips");
            super::leave_out(findings, &copy.level.origin, &model.stored.file, model.name, reason);
        }
        let mut variants: Vec<_> = variants.into_iter().flat_map(divide).collect();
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
    let mut look = |copy: &Instance| {
        *looks.entry(copy.fingerprint()).or_insert_with(|| copy.texel_fingerprint().unwrap_or(copy.fingerprint()))
    };
    let mut variants: Vec<Vec<Instance>> = Vec::new();
    for copy in copies {
        let mut same = |known: &Instance| {
            known.model().stored.fingerprint == copy.model().stored.fingerprint
                && (known.fingerprint() == copy.fingerprint() || look(known) == look(&copy))
        };
        match variants.iter_mut().find(|variant| same(&variant[0])) {
            Some(variant) => variant.push(copy),
            None => variants.push(vec![copy]),
        }
    }
    variants
}

/// Divides a model's levels into groups whose clips one model can hold. A speaker in cutscenes has minutes of frames,
/// and a European disc has a level of them for each language.
fn divide(copies: Vec<Instance>) -> Vec<Vec<Instance>> {
    #[derive(Default)]
    struct Group {
        copies: Vec<Instance>,
        clips: BTreeSet<u128>,
        points: usize,
    }
    let mut groups: Vec<Group> = Vec::new();
    for copy in copies {
        let clips = &copy.model().clips;
        let points_in = |group: &Group| {
            let new = clips.iter().filter(|clip| !group.clips.contains(&clip.stored.fingerprint));
            new.map(|clip| clip.points).fold(group.points, usize::saturating_add)
        };
        let has_room =
            |group: &Group| group.clips.is_empty() || points_in(group) <= limits::SHAPE_POINTS.max.max(group.points);
        let index = groups.iter().position(has_room).unwrap_or_else(|| {
            groups.push(Group::default());
            groups.len() - 1
        });
        let group = &mut groups[index];
        group.points = points_in(group);
        group.clips.extend(clips.iter().map(|clip| clip.stored.fingerprint));
        group.copies.push(copy);
    }
    groups.into_iter().map(|group| group.copies).collect()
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
