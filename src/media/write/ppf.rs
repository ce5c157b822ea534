//! PlayStation Patch Format 3.0: the changed bytes alone, which can be shared.

use super::sectors::Rewritten;
use crate::media::File;

/// Where a patcher looks for the kilobyte that tells it that it has the right image: in the volume descriptor.
const CHECK_AT: u64 = 0x9320;
/// An offset and a length. A gap shorter than this is cheaper to repeat than to skip.
const RECORD_HEADER: usize = 9;

/// The patch that turns `image` into its copy with `sectors` in it.
pub(super) fn patch(image: &File, title: &str, sectors: &[Rewritten]) -> Vec<u8> {
    let check = image.peek::<1024>(CHECK_AT);
    let mut patch = format!("PPF30\x02{title:50.50}").into_bytes();
    // A BIN image; whether the check follows; no undo data; padding.
    patch.extend([0, check.is_some().into(), 0, 0]);
    patch.extend(check.iter().flatten());
    for Rewritten { position, old, new, .. } in sectors {
        let mut differing = (0..new.len()).filter(|&at| old[at] != new[at]).peekable();
        while let Some(first) = differing.next() {
            let mut last = first;
            while let Some(next) = differing.next_if(|&at| at - last <= RECORD_HEADER && at - first < 255) {
                last = next;
            }
            patch.extend((position + first as u64).to_le_bytes());
            patch.push((last - first + 1) as u8);
            patch.extend(&new[first..=last]);
        }
    }
    patch
}
