//! Repainted texels into the texture block.

use crate::console::powervr;
use crate::games::soulcalibur::coverage::Coverage;
use crate::games::soulcalibur::decode::View;
use crate::games::soulcalibur::raw::{Body, PAGE_BYTES, PAGE_SIDE};
use crate::model::Image;

/// Writes the texels in which `after` differs from `before`, two pictures of one view of `block`. The views of a page
/// share its bytes, so a filter run over one whole picture would wreck the others: texels that `body` reads in another
/// format are left alone. Returns how many changes were dropped for that reason.
pub(crate) fn repaint(block: &mut [u8], body: &Body, (page, format): View, before: &Image, after: &Image) -> usize {
    let stored = &mut block[page * PAGE_BYTES..][..PAGE_BYTES];
    let mut texels = powervr::untwiddle(stored, PAGE_SIDE);
    let coverage = Coverage::of(body, page).extended();
    let mut dropped = 0;
    let pairs = before.pixels.as_chunks::<2>().0.iter().zip(after.pixels.as_chunks::<2>().0).enumerate();
    for (pair, (before, after)) in pairs.filter(|(_, (before, after))| before != after) {
        let own = [0, 1].map(|side| coverage.is_only(2 * pair + side, format));
        dropped += (0..2).filter(|&side| !own[side] && before[side] != after[side]).count();
        if (0..2).any(|side| own[side] && before[side] != after[side]) {
            // Beside another format's texel, the noise there must not tint this one.
            let encoded = format.encode([0, 1].map(|side| after[if own[side] { side } else { 1 - side }]));
            (0..2).filter(|&side| own[side]).for_each(|side| texels[2 * pair + side] = encoded[side]);
        }
    }
    stored.copy_from_slice(&powervr::twiddle(&texels, PAGE_SIDE));
    dropped
}
