//! What the targets in `fuzz/` run. It is built only for them and for tests. Errors are fine; a panic, a hang, or
//! memory past the limits is a finding.

mod bundle;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

#[cfg(test)]
pub(crate) use bundle::keep_as_seed;

use crate::bytes::{Cursor, Trace, fingerprint};
use crate::codec::{self, png};
use crate::console::powervr::{self, PixelFormat};
use crate::console::psx::tim::Tim;
use crate::{Catalog, ErrorKind, Result};

/// More models of one input would only slow the search.
const MODELS: usize = 3;

/// Opens a bundle of files as a user's input, and checks and exports what it holds.
pub fn files(data: &[u8]) {
    let catalog = Catalog::from_files(bundle::split(data));
    catalog.failed().for_each(|(_, error)| assert_ne!(error.kind(), ErrorKind::Internal, "{error}"));
    for volume in &catalog.volumes {
        volume.contents().lines();
        for file in volume.files.iter().take(8) {
            expect_no_fault(file.read_range(0, file.len().min(1 << 16) as usize));
        }
    }
    for entry in catalog.entries().iter().take(MODELS) {
        expect_no_fault(entry.load().and_then(|model| model.to_glb()));
    }
    // Checking packs everything again, which takes ten times as long as the rest.
    if fingerprint(data).is_multiple_of(8) {
        let archives = catalog.archives.iter().take(MODELS).map(|(_, archive)| archive.examine(&Trace::on()));
        let models = catalog.entries().iter().take(MODELS).map(|entry| entry.copies[0].examine(&Trace::on()));
        archives.chain(models).for_each(expect_no_fault);
    }
}

/// Imports a glTF file into the demo figure of the game that it names, or else of the first game.
pub fn gltf(data: &[u8]) {
    static DEMO: LazyLock<Catalog> = LazyLock::new(Catalog::demo);
    let named = DEMO.entries().iter().find(|entry| memchr::memmem::find(data, entry.id().as_bytes()).is_some());
    expect_no_fault(DEMO.import_bytes(data, Some(named.unwrap_or(&DEMO.entries()[0]).id())));
}

/// Decodes the data as a TIM, which must then write back the same, as a PNG, and as twiddled PowerVR texels.
pub fn textures(data: &[u8]) {
    if let Ok(tim) = Tim::read(&mut Cursor::new(data)) {
        let mut written = Vec::new();
        tim.write(&mut written);
        assert!(data.starts_with(&written));
        tim.to_rgba(0);
    }
    expect_no_fault(png::decode(data));
    if let [code, texels @ ..] = data
        && texels.len() >= 8
    {
        let side = 1 << ((texels.len() / 2).ilog2() / 2);
        PixelFormat::from_code(*code).decode(&powervr::untwiddle(&texels[..2 * side * side], side));
    }
}

/// See [`both_ways`].
pub fn lzs(data: &[u8]) {
    both_ways(data, codec::lzs::unpack, codec::lzs::pack);
}

/// See [`both_ways`].
pub fn nlz(data: &[u8]) {
    both_ways(data, |packed| Ok(codec::nlz::unpack(packed)?.bytes), codec::nlz::pack_smallest);
}

/// See [`both_ways`].
pub fn sszl(data: &[u8]) {
    both_ways(data, codec::sszl::unpack, codec::sszl::pack);
}

/// Unpacks the data; and packs its start, which must then unpack to the same.
fn both_ways(data: &[u8], unpack: fn(&[u8]) -> Result<Vec<u8>>, pack: fn(&[u8]) -> Vec<u8>) {
    expect_no_fault(unpack(data));
    let start = &data[..data.len().min(600) & !1];
    assert_eq!(unpack(&pack(start)).ok().as_deref(), Some(start));
}

fn expect_no_fault<T>(outcome: Result<T>) {
    if let Err(error) = outcome {
        assert_ne!(error.kind(), ErrorKind::Internal, "{error}");
    }
}
