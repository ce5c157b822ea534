//! Zips as volumes, and zips that mean harm.

use ::zip::CompressionMethod;
use memchr::memmem;

use super::*;
use crate::bytes::Put;
use crate::media::testing::{zip, zip_by};

/// Where each member's record is in the central directory.
fn records(archive: &[u8]) -> Vec<usize> {
    memmem::find_iter(archive, b"PK\x01\x02").collect()
}

#[test]
fn members_read_at_any_offset_in_any_order() {
    let (large, other) = (noise(1 << 16, 5).repeat(40), noise(1 << 16, 6).repeat(20));
    for method in [CompressionMethod::Stored, CompressionMethod::Deflated] {
        let inputs = opened(&[("data/cdrom.dat", &zip_by(method, [("a\\large", &large), ("other", &other)]))]);
        let volume = &inputs.volumes[0];
        assert_eq!((volume.name.as_str(), volume.description().as_str()), ("cdrom.dat", "a zip of 2 files"));
        for offset in [1_200_001, 7, 300_000, other.len() - 999] {
            for (path, bytes) in [("a/large", &large), ("other", &other)] {
                assert_eq!(volume.file(path).unwrap().read_range(offset as u64, 999).unwrap(), bytes[offset..][..999]);
            }
        }
        assert!(volume.file("a/large").unwrap().read().unwrap() == large);
    }
}

#[test]
fn a_damaged_member_fails_alone() {
    let mut archive = zip_by(CompressionMethod::Stored, [("a", "first"), ("b", "second")]);
    let at = memmem::find(&archive, b"first").unwrap();
    archive[at] ^= 1;
    let inputs = opened(&[("a.zip", &archive)]);
    assert!(inputs.volumes[0].files[0].read().unwrap_err().to_string().contains("checksum"));
    assert_eq!(inputs.volumes[0].files[1].read().unwrap(), b"second");
}

#[test]
fn names_cannot_leave_the_zip() {
    let names = ["../../a", "/etc/b", "C:\\c", "__MACOSX/._d", "folder/"];
    let inputs = opened(&[("a.zip", &zip(names.map(|name| (name, "x"))))]);
    let paths: Vec<_> = inputs.volumes[0].files.iter().map(|file| file.path()).collect();
    assert_eq!(paths, ["C:/c", "_/_/a", "etc/b"]);
}

#[test]
fn bombs_are_refused_before_anything_is_unpacked() {
    let plain = zip([("a", "x"), ("b", "x"), ("c", "x")]);
    let with = |field: usize, value: u32| {
        let mut archive = plain.clone();
        records(&plain).into_iter().for_each(|record| archive.put_at(record + field, value));
        opened(&[("a.zip", &archive)])
    };
    assert_fails(&with(24, 0xF000_0000), &["a.zip", "over the limit of 8192", "unpack it first"]);
    assert_fails(&with(20, plain.len() as u32 / 2), &["a.zip", "overlap"]);
    let nested = (0..3).fold(plain.clone(), |inner, _| zip([("inner.zip", inner)]));
    assert_fails(&opened(&[("a.zip", &nested)]), &["zips inside one another"]);
}

#[test]
fn what_cannot_be_unpacked_says_why() {
    let plain = zip([("a", "x")]);
    for (field, value, why) in [(8, 1u16, "password"), (10, 14, "method")] {
        let mut archive = plain.clone();
        archive.put_at(records(&plain)[0] + field, value);
        assert_fails(&opened(&[("a.zip", &archive)]), &[why, "Unpack the zip first"]);
    }
    assert_fails(&opened(&[("a.zip", &plain[..plain.len() - 30])]), &["a.zip", "cut short"]);
}
