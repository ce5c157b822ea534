//! Lays an artist's RGBA texels over indexed pixels and their palette, changing as little as it can.

use std::collections::BTreeMap;

use super::colour::{self, HOLE, STP};
use super::vram::Depth;
use crate::console::quantise::mean_colours;

/// What is to become of one texel.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Texel {
    /// It should go on looking as it does.
    Keep,
    /// It should look like this, with alpha as in [`colour::to_rgba`].
    Paint([u8; 4]),
    /// It is seen through another palette: its index stays, and it has no claim on this one.
    Foreign,
}

/// How the game uses a palette.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Usage {
    /// Texels that we cannot see use it too, so its entries must stay as they are.
    pub shared: bool,
    /// Semi-transparent polygons use it, so that the STP flag shows.
    pub blends: bool,
}

/// How far the result is from what was asked for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct Repainted {
    /// Texels, kept or painted, that look otherwise than they should at five bits a channel.
    pub approximated: usize,
    /// The largest error in a channel, of 255; or 255 where a hole or a blending texel could not be had.
    pub worst: u8,
}

impl Repainted {
    /// What to tell the artist about the texture called `name`, if anything.
    pub fn warning(self, name: &str) -> Option<String> {
        let Self { approximated, worst } = self;
        (approximated > 0).then(|| {
            format!(
                "{name} has colours that its palette cannot hold: {approximated} texels took the nearest one, \
                 at worst {worst} levels of 255 away"
            )
        })
    }
}

/// How many texels want each colour word.
type Demand = BTreeMap<u16, u32>;

/// Updates `indices` (from [`Depth::unpack`]) and `palette` to show `texels`, of which there is one for
/// each index. With an empty `palette` the indices are colour words.
pub(crate) fn repaint(indices: &mut [u16], palette: &mut [u16], texels: &[Texel], usage: Usage) -> Repainted {
    let wish = |(&index, texel): (&u16, &Texel)| match *texel {
        Texel::Keep => Some(word_at(palette, index)),
        Texel::Paint(rgba) => Some(colour::from_rgba(rgba, usage.blends)),
        Texel::Foreign => None,
    };
    let wishes: Vec<Option<u16>> = indices.iter().zip(texels).map(wish).collect();
    if palette.is_empty() {
        indices.iter_mut().zip(wishes).for_each(|(word, wish)| *word = wish.unwrap_or(*word));
        return Repainted::default();
    }

    let mut demand = Demand::new();
    // For each entry, the texels that still want it, and whether any used it before.
    let mut claims = vec![(0, false); palette.len()];
    for (&index, wish) in indices.iter().zip(&wishes) {
        let Some(wish) = *wish else { continue };
        *demand.entry(wish).or_default() += 1;
        if let Some((wanting, used)) = claims.get_mut(usize::from(index)) {
            *wanting += u32::from(word_at(palette, index) == wish);
            *used = true;
        }
    }
    if !usage.shared {
        let kept = palette.iter().zip(&claims).filter(|(_, claim)| claim.0 > 0).map(|(&word, _)| word).collect();
        install(&choose(&demand, kept, palette.len(), usage), palette, &claims);
    }

    let best: BTreeMap<u16, usize> = demand.keys().map(|&wish| (wish, nearest(palette, wish, usage))).collect();
    let mut result = Repainted::default();
    for (index, wish) in indices.iter_mut().zip(wishes) {
        let Some(wish) = wish else { continue };
        let current = word_at(palette, *index);
        if current != wish && current != palette[best[&wish]] {
            *index = best[&wish] as u16;
        }
        let worst = differences(word_at(palette, *index), wish, usage).into_iter().max().unwrap_or(0);
        result.approximated += usize::from(worst > 0);
        result.worst = result.worst.max(worst);
    }
    result
}

/// The indices and the palette of a new picture.
pub(crate) fn indexed(pixels: &[[u8; 4]], depth: Depth) -> (Vec<u16>, Vec<u16>) {
    let (mut indices, mut palette) = (vec![0; pixels.len()], vec![0; depth.palette_len()]);
    let texels: Vec<Texel> = pixels.iter().copied().map(Texel::Paint).collect();
    repaint(&mut indices, &mut palette, &texels, Usage::default());
    (indices, palette)
}

/// An index beyond a short palette is a hole.
fn word_at(palette: &[u16], index: u16) -> u16 {
    if palette.is_empty() { index } else { palette.get(usize::from(index)).copied().unwrap_or(HOLE) }
}

/// At most `room` words that serve `demand` well. `kept` are those that unchanged texels show.
fn choose(demand: &Demand, mut kept: Vec<u16>, room: usize, usage: Usage) -> Vec<u16> {
    if demand.len() <= room {
        return demand.keys().copied().collect();
    }
    kept.sort_unstable();
    kept.dedup();
    let mut new = demand.clone();
    new.retain(|&word, _| kept.iter().all(|&known| distance(known, word, usage) > 0));
    let gentle = [reduce(&new, room - kept.len(), usage), kept].concat();
    let thorough = reduce(demand, room, usage);
    let error = |words: &[u16]| -> u64 {
        let least = |wish| words.iter().map(|&word| distance(word, wish, usage)).min().unwrap_or(u32::MAX);
        demand.iter().map(|(&wish, &count)| u64::from(least(wish)) * u64::from(count)).sum()
    };
    // Texels that the artist left alone shift only if that makes the whole much better.
    if error(&thorough) < error(&gentle) / 2 { thorough } else { gentle }
}

/// Quantises to at most `room` words. Holes, solid texels and blending texels are never mixed.
fn reduce(demand: &Demand, room: usize, usage: Usage) -> Vec<u16> {
    let mut words: Vec<u16> = demand.keys().copied().filter(|&word| word == HOLE).take(room).collect();
    let colours = demand.iter().map(|(&word, &count)| (word, count)).filter(|&(word, _)| word != HOLE);
    let (blending, solid): (Demand, Demand) = colours.partition(|&(word, _)| usage.blends && word & STP != 0);
    let spare = room - words.len();
    let fair = (spare * blending.len()).div_ceil((blending.len() + solid.len()).max(1));
    let share = fair.min(spare.saturating_sub(solid.len().min(1)));
    words.extend(quantise(&blending, share, colour::STP_ALPHA, usage));
    words.extend(quantise(&solid, room - words.len(), 255, usage));
    words
}

fn quantise(demand: &Demand, room: usize, alpha: u8, usage: Usage) -> Vec<u16> {
    if demand.len() <= room || room == 0 {
        return demand.keys().copied().take(room).collect();
    }
    // The middle of each five-bit step, so that cutting a mean back to five bits rounds it.
    let middle = |word: u16| [0, 5, 10].map(|shift| (((word >> shift) & 31) as u8) << 3 | 4);
    let means = mean_colours(demand.iter().map(|(&word, &count)| (middle(word), count)), room);
    means.into_iter().map(|[red, green, blue]| colour::from_rgba([red, green, blue, alpha], usage.blends)).collect()
}

/// Puts `words` into the palette, over the entries with the least claim to stay.
fn install(words: &[u16], palette: &mut [u16], claims: &[(u32, bool)]) {
    let mut spare: Vec<usize> = (0..palette.len()).collect();
    spare.sort_by_key(|&entry| claims[entry]);
    let mut missing = Vec::new();
    for &word in words {
        match spare.iter().rposition(|&entry| palette[entry] == word) {
            Some(place) => _ = spare.remove(place),
            None => missing.push(word),
        }
    }
    spare.into_iter().zip(missing).for_each(|(entry, word)| palette[entry] = word);
}

fn nearest(palette: &[u16], wish: u16, usage: Usage) -> usize {
    (0..palette.len()).min_by_key(|&entry| (distance(palette[entry], wish, usage), palette[entry] != wish)).unwrap_or(0)
}

/// How differently two words look, in red, green, blue and kind.
#[inline]
fn differences(a: u16, b: u16, usage: Usage) -> [u8; 4] {
    let (a, b) = (colour::to_rgba(a), colour::to_rgba(b));
    let other_kind = if usage.blends { a[3] != b[3] } else { (a[3] == 0) != (b[3] == 0) };
    [a[0].abs_diff(b[0]), a[1].abs_diff(b[1]), a[2].abs_diff(b[2]), if other_kind { 255 } else { 0 }]
}

/// The wrong kind of texel is further away than any colour.
#[inline]
fn distance(a: u16, b: u16, usage: Usage) -> u32 {
    let [red, green, blue, kind] = differences(a, b, usage).map(u32::from);
    red * red + green * green + blue * blue + 4 * kind * kind
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::Texel::{Foreign, Keep, Paint};
    use super::*;

    const RED: [u8; 4] = [255, 0, 0, 255];
    const OWN: Usage = Usage { shared: false, blends: false };

    #[test]
    fn a_new_colour_takes_a_free_entry_and_nothing_else_moves() {
        let (mut indices, mut palette) = ([0, 1, 1, 2, 3], [0x7C00, 0x03E0, 0x03E0, 0x1234]);
        let result = repaint(&mut indices, &mut palette, &[Paint(RED), Keep, Keep, Keep, Foreign], OWN);
        assert_eq!((indices, palette), ([3, 1, 1, 2, 3], [0x7C00, 0x03E0, 0x03E0, 0x001F]));
        assert_eq!(result.warning("skin"), None);
    }

    #[test]
    fn a_shared_palette_only_lends_its_nearest_entry() {
        let (mut indices, mut palette) = ([0, 0], [0x7C00, HOLE, 0x001D]);
        let result = repaint(&mut indices, &mut palette, &[Paint(RED), Paint([0; 4])], Usage { shared: true, ..OWN });
        assert_eq!((indices, palette), ([2, 1], [0x7C00, HOLE, 0x001D]));
        assert_eq!(result, Repainted { approximated: 1, worst: 16 });
    }

    #[test]
    fn a_full_palette_merges_its_closest_colours_to_make_room() {
        let (mut indices, mut palette) = ([0, 1, 2, 2], [0x7C00, 0x7800, 0x03E0]);
        let result = repaint(&mut indices, &mut palette, &[Keep, Keep, Keep, Paint(RED)], OWN);
        assert_eq!((indices[2], palette[2], palette[usize::from(indices[3])]), (2, 0x03E0, 0x001F));
        assert_eq!(result, Repainted { approximated: 1, worst: 8 });
    }

    #[test]
    fn direct_colour_is_written_as_it_is() {
        let mut words = [1, 2, 3];
        repaint(&mut words, &mut [], &[Keep, Paint([0, 0, 0, 255]), Foreign], OWN);
        assert_eq!(words, [1, STP, 3]);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(24))]

        #[test]
        fn holes_and_blending_survive_any_number_of_colours(
            mut palette: [u16; 16],
            words in prop::collection::vec(prop_oneof![1 => Just(HOLE), 9 => any::<u16>()], 1..60),
        ) {
            let texels: Vec<Texel> = words.iter().map(|&word| Paint(colour::to_rgba(word))).collect();
            let mut indices = vec![0; words.len()];
            let result = repaint(&mut indices, &mut palette, &texels, Usage { blends: true, ..OWN });
            let shown: Vec<u16> = indices.iter().map(|&index| palette[usize::from(index)]).collect();
            let kinds = |words: &[u16]| words.iter().map(|&word| colour::to_rgba(word)[3]).collect::<Vec<_>>();
            prop_assert_eq!(kinds(&shown), kinds(&words));
            prop_assert_eq!(result.approximated, shown.iter().zip(&words).filter(|(a, b)| a != b).count());
            prop_assert!(words.len() > 16 || shown == words);
        }
    }
}
