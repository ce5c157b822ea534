//! Carries repainted texels from a model's atlas back to the texture pages, which other things use too.
//!
//! Only texels under the model's own records change. Other models that show the same texels change with it; those
//! that show other texels through the same palette, or the same texels through another, must go on looking as they do.

use std::collections::{BTreeMap, BTreeSet};

use crate::bytes::{Cursor, Put};
use crate::console::psx::repaint::{Repainted, Texel, Usage, repaint};
use crate::error::Result;
use crate::games::Rewrite;
use crate::games::crash::asset::CrashModel;
use crate::games::crash::decode::Atlas;
use crate::games::crash::raw::{self, Area, CHUNK_BYTES, Eid, Geometry, OPAQUE, View};
use crate::media::Change;
use crate::model::edit::Edit;

const HEADER_WORDS: usize = 8;

/// The new colour of texels, by their place in the page.
type Strokes = BTreeMap<usize, [u8; 4]>;

/// A rectangle of a page that some model shows.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    page: Eid,
    area: Area,
    model: Eid,
    blends: bool,
}

/// What the artist should know of the result.
#[derive(Default)]
struct Notes {
    /// For each view, how well its palette served and how many of its texels were locked.
    views: BTreeMap<View, (Repainted, usize)>,
    /// The other models that show repainted texels.
    sharers: BTreeSet<Eid>,
}

pub fn paint(asset: &CrashModel, geometry: &Geometry, atlas: &Atlas, edit: &Edit, rewrite: &mut Rewrite) -> Result<()> {
    let strokes = strokes(atlas, edit);
    if strokes.is_empty() {
        return Ok(());
    }
    let claims = claims(asset);
    let mut notes = Notes::default();
    let mut painted: BTreeMap<u128, Vec<u8>> = BTreeMap::new();
    let mut done = rustc_hash::FxHashSet::default();
    for (&page, stored) in asset.copies.iter().flat_map(|copy| &copy.level.pages) {
        let mut views = strokes.iter().filter(|(view, _)| geometry.header.pages[view.slot] == page).peekable();
        if views.peek().is_none() || !done.insert((&stored.file, stored.offset)) {
            continue;
        }
        let before = stored.bytes()?;
        let mut words: Vec<u16> = Cursor::new(&before).table("texels", CHUNK_BYTES / 2)?;
        let after = painted.entry(stored.fingerprint).or_insert_with(|| {
            let claims: Vec<&Claim> = claims.iter().filter(|claim| claim.page == page).collect();
            for (&view, strokes) in views {
                Canvas { view, model: geometry.envelope.name, claims: &claims }.paint(&mut words, strokes, &mut notes);
            }
            let mut bytes = Vec::new();
            bytes.put_all(&words);
            raw::seal(&mut bytes);
            bytes
        });
        if after[..] != before[..] {
            rewrite.changes.push(Change::at(&stored.file, stored.offset as u64, after.clone()));
        }
    }
    notes.report(rewrite);
    Ok(())
}

fn strokes(atlas: &Atlas, edit: &Edit) -> BTreeMap<View, Strokes> {
    let mut strokes: BTreeMap<View, Strokes> = BTreeMap::new();
    for texture in edit.textures() {
        let (before, after) = (&texture.before.image, &texture.after.image);
        let sheet = atlas.sheets.get(texture.index).filter(|sheet| [before.size(), after.size()] == [sheet.size; 2]);
        for tile in sheet.iter().flat_map(|sheet| &sheet.tiles) {
            let [width, height] = tile.area.size();
            let pixels =
                (0..height).flat_map(|y| (0..width).map(move |x| (tile.at[1] + y) * before.width + tile.at[0] + x));
            for (texel, pixel) in texels(&tile.area).zip(pixels) {
                if before.pixels[pixel] != after.pixels[pixel] {
                    strokes.entry(tile.area.view).or_default().insert(texel, after.pixels[pixel]);
                }
            }
        }
    }
    strokes
}

/// The places of an area's texels in its page, row by row.
fn texels(&Area { view, start, end, .. }: &Area) -> impl Iterator<Item = usize> + use<> {
    (start[1]..end[1]).flat_map(move |y| (start[0]..end[0]).map(move |x| y * view.width() + x))
}

/// The claims of all the models in all the levels that hold this one, so that equal pages stay equal.
fn claims(asset: &CrashModel) -> BTreeSet<Claim> {
    let models = asset.copies.iter().flat_map(|copy| &copy.level.models);
    let distinct: BTreeMap<u128, _> = models.map(|model| (model.stored.fingerprint, &model.stored)).collect();
    let mut claims = BTreeSet::new();
    for geometry in distinct.values().filter_map(|stored| Geometry::read(Cursor::new(&stored.bytes().ok()?)).ok()) {
        claims.extend(geometry.records.iter().filter_map(|record| {
            let (area, blends) = (record.area()?, record.blend() != OPAQUE);
            Some(Claim { page: geometry.header.pages[area.view.slot], area, model: geometry.envelope.name, blends })
        }));
    }
    claims
}

/// A page as one of the edited model's views shows it.
struct Canvas<'a> {
    view: View,
    model: Eid,
    claims: &'a [&'a Claim],
}

impl Canvas<'_> {
    fn paint(&self, words: &mut [u16], strokes: &Strokes, notes: &mut Notes) {
        let depth = self.view.depth;
        let locked = self.locked_words(words.len());
        let (own, others): (Vec<&Claim>, Vec<&Claim>) =
            self.claims.iter().filter(|claim| self.shares_view(claim)).partition(|claim| claim.model == self.model);
        let under = |claims: &[&Claim]| claims.iter().flat_map(|claim| texels(&claim.area)).collect::<BTreeSet<_>>();
        let (free, refused): (BTreeSet<usize>, BTreeSet<usize>) =
            under(&own).into_iter().partition(|texel| !locked[texel / depth.texels_per_word()]);
        let fixed = &(&under(&others) - &free) | &refused;
        let mut wishes = vec![Texel::Foreign; words.len() * depth.texels_per_word()];
        fixed.iter().for_each(|&texel| wishes[texel] = Texel::Keep);
        free.iter().for_each(|&texel| wishes[texel] = strokes.get(&texel).copied().map_or(Texel::Keep, Texel::Paint));

        let shared = self.view.palette_words().any(|word| locked[word]);
        let blends = own.iter().chain(&others).any(|claim| claim.blends);
        let outcome = self.lay(words, &wishes, &fixed, Usage { shared, blends });
        let refused = refused.iter().filter(|texel| strokes.contains_key(texel)).count();
        notes.views.insert(self.view, (outcome, refused));
        let is_painted = |texel: usize| matches!(wishes[texel], Texel::Paint(_));
        notes
            .sharers
            .extend(others.iter().filter(|claim| texels(&claim.area).any(is_painted)).map(|claim| claim.model));
    }

    /// Changes the palette only if that leaves the `fixed` texels exactly as they are.
    fn lay(&self, words: &mut [u16], wishes: &[Texel], fixed: &BTreeSet<usize>, usage: Usage) -> Repainted {
        let (old_indices, old_palette) = (self.view.depth.unpack(words), words[self.view.palette_words()].to_vec());
        let (mut indices, mut palette) = (old_indices.clone(), old_palette.clone());
        let outcome = repaint(&mut indices, &mut palette, wishes, usage);
        let is_disturbed = |&texel: &usize| {
            let index = usize::from(old_indices[texel]);
            indices[texel] != old_indices[texel] || palette.get(index) != old_palette.get(index)
        };
        if !usage.shared && fixed.iter().any(is_disturbed) {
            return self.lay(words, wishes, fixed, Usage { shared: true, ..usage });
        }
        words.copy_from_slice(&self.view.depth.pack(&indices));
        words[self.view.palette_words()].copy_from_slice(&palette);
        outcome
    }

    fn shares_view(&self, claim: &Claim) -> bool {
        (claim.area.view.depth, claim.area.view.palette) == (self.view.depth, self.view.palette)
    }

    /// The words that mean something else too: the chunk's header, and the texels and palettes of other views.
    fn locked_words(&self, len: usize) -> Vec<bool> {
        let mut locked = vec![false; len];
        locked[..HEADER_WORDS].fill(true);
        for Claim { area, .. } in self.claims.iter().filter(|claim| !self.shares_view(claim)) {
            area.word_rows().chain([area.view.palette_words()]).for_each(|words| locked[words].fill(true));
        }
        locked
    }
}

impl Notes {
    fn report(self, rewrite: &mut Rewrite) {
        let outcomes = || self.views.values().map(|(outcome, _)| outcome);
        let approximated = outcomes().map(|outcome| outcome.approximated).sum();
        let worst = outcomes().map(|outcome| outcome.worst).max().unwrap_or(0);
        rewrite.warnings.extend(Repainted { approximated, worst }.warning("The atlas"));
        let locked: usize = self.views.values().map(|(_, locked)| locked).sum();
        if locked > 0 {
            rewrite.warnings.push(format!("Texels that are also shown in other colours are left unpainted: {locked}"));
        }
        if !self.sharers.is_empty() {
            let models = self.sharers.iter().map(Eid::to_string).collect::<Vec<_>>().join(", ");
            rewrite.warnings.push(format!("Other models show some of the repainted texels, and change too: {models}"));
        }
    }
}
