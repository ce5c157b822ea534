//! What the LZS and NLZ packers share: comparing earlier bytes with those ahead, and choosing among the matches.

/// NLZ can say 1 or 2, but the game's packer never does, so its unpacker may not cope.
pub(super) const SHORTEST: usize = 3;
const BUCKET_BITS: u32 = 15;
pub(super) const BUCKETS: usize = 1 << BUCKET_BITS;

/// A copy of `len` bytes from `distance` back.
#[derive(Clone, Copy, Default)]
pub(super) struct Match {
    pub len: usize,
    pub distance: usize,
}

impl Match {
    /// Becomes the match of `ahead` with `earlier`, which starts `distance` before it, if that is longer.
    /// It must be shorter than `ahead` so far.
    #[inline]
    pub fn improve(&mut self, ahead: &[u8], earlier: &[u8], distance: usize) {
        // Only a candidate that agrees one byte further than the best can beat it.
        if earlier[self.len] == ahead[self.len] {
            let len = ahead.iter().zip(earlier).take_while(|(a, b)| a == b).count();
            if len > self.len {
                *self = Self { len, distance };
            }
        }
    }
}

/// A hash of the first three bytes, below [`BUCKETS`].
#[inline]
pub(super) fn bucket(start: &[u8]) -> usize {
    (u32::from_le_bytes([start[0], start[1], start[2], 0]).wrapping_mul(0x9E37_79B1) >> (32 - BUCKET_BITS)) as usize
}

/// For each of `len` positions, the match to take there (`None`: a literal) so that the rest costs the least.
pub(super) fn cheapest(
    len: usize,
    literal_cost: usize,
    match_cost: usize,
    longest_at: impl Fn(usize) -> Option<Match>,
) -> Vec<Option<Match>> {
    let mut costs = vec![0; len + 1];
    let mut choices = vec![None; len];
    for position in (0..len).rev() {
        costs[position] = literal_cost + costs[position + 1];
        let Some(longest) = longest_at(position) else { continue };
        for len in SHORTEST..=longest.len {
            if match_cost + costs[position + len] <= costs[position] {
                costs[position] = match_cost + costs[position + len];
                choices[position] = Some(Match { len, ..longest });
            }
        }
    }
    choices
}
