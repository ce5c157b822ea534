//! Every container gives the same files, on original data.

use super::testing::{DiscImage, zip};
use super::*;

#[test]
fn smoke() {
    let a: Vec<u8> = (0..5000).map(|i| (i * 7) as u8).collect();
    for disc in [DiscImage::playstation("SCUS_941.63"), DiscImage::dreamcast("T1401N")] {
        let disc = disc.file("A/B.LZS", a.clone());
        for bytes in [disc.bin(), disc.iso(), zip([("x.bin", disc.bin())])] {
            let inputs = open_memory([("g".into(), bytes)]);
            assert!(inputs.failed.is_empty() && inputs.warnings.is_empty(), "{:?}", inputs.failed);
            assert_eq!(inputs.volumes[0].file("a/b.lzs").unwrap().read().unwrap(), a);
            assert!(inputs.volumes[0].game().is_some());
        }
    }
}
