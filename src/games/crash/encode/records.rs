//! Gives the triangles' texture records numbers that fit in a command's byte.

use crate::games::Rewrite;
use crate::games::crash::raw::{Flipbook, Geometry, Surface, TextureRecord};

const MOST_NUMBERED: usize = u8::MAX as usize;

#[derive(Clone, Copy)]
pub enum Wanted {
    Plain,
    Record(TextureRecord),
    Flipbook(u8),
}

/// Adds the records that `geometry` lacks, and gives the surface for each of `wanted`.
pub fn fit(geometry: &mut Geometry, wanted: &[Wanted], rewrite: &mut Rewrite) -> Vec<Surface> {
    let mut seen = rustc_hash::FxHashSet::default();
    let records = wanted.iter().filter_map(|each| if let Wanted::Record(record) = each { Some(*record) } else { None });
    let distinct: Vec<TextureRecord> =
        records.filter(|record| seen.insert((record.a, record.b, record.c, record.palette, record.mode))).collect();
    let advice = "Let faces share their UVs, or give some a material with no texture";
    if rewrite.budget("differently mapped triangles", distinct.len(), MOST_NUMBERED, advice) {
        let missing: Vec<_> = distinct.iter().filter(|record| number(geometry, record).is_none()).copied().collect();
        if missing.is_empty() || geometry.records.len() + missing.len() <= MOST_NUMBERED {
            geometry.records.extend(missing);
        } else {
            renumber(geometry, &distinct, rewrite);
        }
    }
    let surface = |wanted: &Wanted| match wanted {
        Wanted::Plain => Surface::Plain,
        Wanted::Record(record) => number(geometry, record).map_or(Surface::Plain, Surface::Record),
        Wanted::Flipbook(index) => Surface::Flipbook(*index),
    };
    wanted.iter().map(surface).collect()
}

fn number(geometry: &Geometry, record: &TextureRecord) -> Option<u8> {
    geometry.records.iter().zip(1..=u8::MAX).find(|(known, _)| known.matches(record)).map(|(_, number)| number)
}

/// Puts `direct` at the start of the table. Unused records stay, since they shape the atlas.
fn renumber(geometry: &mut Geometry, direct: &[TextureRecord], rewrite: &mut Rewrite) {
    let old = std::mem::replace(&mut geometry.records, direct.to_vec());
    let ranges: Vec<_> =
        geometry.flipbooks.iter().filter(|book| !book.is_indirect()).map(|book| book.numbers()).collect();
    let mut new_numbers = vec![0; old.len() + 1];
    for (number, record) in (1..).zip(old) {
        let is_flipped = ranges.iter().any(|&[first, last]| (first..=last).contains(&number));
        if is_flipped || !direct.iter().any(|known| known.matches(&record)) {
            geometry.records.push(record);
            new_numbers[number] = geometry.records.len();
        }
    }
    let mut highest = 0;
    for book in geometry.flipbooks.iter_mut().filter(|book| !book.is_indirect()) {
        let first = new_numbers.get(book.numbers()[0]).copied().unwrap_or(0);
        *book = book.starting_at(first);
        highest = highest.max(first);
    }
    let advice = "Let faces share their UVs";
    rewrite.budget("mappings of triangles and animated textures", highest, Flipbook::LAST_START, advice);
}
