//! Choosing the few colours that a palette has room for, by Wu's method.

use quantette::deps::palette::Srgb;
use quantette::wu::{BinnerU8x3, WuU8x3};
use quantette::{PaletteCounts, PaletteSize};

/// At most `room` colours to stand for `demand`: colours, each with how often it is used.
pub(crate) fn mean_colours(demand: impl Iterator<Item = ([u8; 3], u32)>, room: usize) -> Vec<[u8; 3]> {
    let (colours, counts): (Vec<Srgb<u8>>, Vec<u32>) =
        demand.map(|(colour, count)| (Srgb::from(colour), count)).unzip();
    let counts = PaletteCounts::new(colours, counts);
    let boxes = counts.ok().and_then(|counts| WuU8x3::run_palette_counts(&counts, BinnerU8x3::<32, 32, 32>::new()));
    let means = boxes.map(|boxes| boxes.palette(PaletteSize::from_usize_clamped(room)).into_vec()).unwrap_or_default();
    means.iter().map(|mean: &Srgb<u8>| [mean.red, mean.green, mean.blue]).collect()
}
