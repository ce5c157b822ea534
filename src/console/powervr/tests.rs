use super::*;
use crate::bytes::{peek, sha256};
use crate::testing::{parsed, sample, sample_json};

#[test]
fn storage_runs_down_before_it_runs_across() {
    let stored: Vec<u8> = (0..16u16).flat_map(u16::to_le_bytes).collect();
    let rows = untwiddle(&stored, 4);
    assert_eq!(rows, [0, 2, 8, 10, 1, 3, 9, 11, 4, 6, 12, 14, 5, 7, 13, 15]);
    assert_eq!(twiddle(&rows, 4), stored);
    assert_eq!(twiddled_index(248, 248), 0x10000 - 64);
}

#[test]
fn every_rgb_texel_survives_rgba() {
    let texels: Vec<u16> = (0..=u16::MAX).collect();
    for format in [PixelFormat::Argb1555, PixelFormat::Rgb565, PixelFormat::Argb4444] {
        let pixels = format.decode(&texels);
        assert!(pixels.as_chunks().0.iter().flat_map(|&pair| format.encode(pair)).eq(0..=u16::MAX), "{format:?}");
    }
}

#[test]
fn yuv_is_full_range_and_holds_any_flat_colour() {
    let yuv = PixelFormat::Yuv422;
    assert_eq!(yuv.decode(&[0x0080, 0xFF80]), [[0, 0, 0, 255], [255; 4]]);
    assert_eq!(yuv.decode(&[0x6460, 0x64A0])[0], [144, 89, 45, 255]);
    for colour in (0..4096u32).map(|n| [n % 16, n / 16 % 16, n / 256, 15].map(|level| level as u8 * 17)) {
        let back = yuv.decode(&yuv.encode([colour; 2]))[1];
        // The purest colours are a little beyond what U and V can say.
        let slack = if colour[0].abs_diff(colour[1]).max(colour[1].abs_diff(colour[2])) > 220 { 7 } else { 2 };
        assert!(back.iter().zip(colour).all(|(a, b)| a.abs_diff(b) <= slack), "{colour:?} became {back:?}");
    }
}

/// Characters use only plain twiddled squares, so the other layouts are unwrapped here, to test on every picture.
fn texels_of(layout: u8, data: &[u8], [width, height]: [usize; 2]) -> Vec<u16> {
    let smaller_levels = (width * width - 1) / 3;
    let quantised = |codes: usize, skipped: usize| {
        let blocks = data[8 * codes + skipped..][..width * width / 4].iter();
        untwiddle(&blocks.flat_map(|&code| &data[8 * usize::from(code)..][..8]).copied().collect::<Vec<_>>(), width)
    };
    match layout {
        0x01 => untwiddle(data, width),
        0x02 => untwiddle(&data[2 * (smaller_levels + 1)..], width),
        0x03 => quantised(256, 0),
        0x04 => quantised(256, smaller_levels.div_ceil(4)),
        0x09 => (0..width * height).map(|at| peek(data, 2 * at).unwrap()).collect(),
        0x0D => {
            let squares: Vec<_> = data.chunks_exact(2 * height * height).map(|part| untwiddle(part, height)).collect();
            (0..height)
                .flat_map(|y| squares.iter().flat_map(move |square| &square[y * height..][..height]))
                .copied()
                .collect()
        }
        0x10 => quantised(32, 0),
        _ => panic!("layout {layout}"),
    }
}

#[test]
#[ignore = "needs the samples"]
fn the_sample_pictures_decode_to_their_expected_pixels() {
    let expected = sample_json("soulcalibur/expected.json");
    let pictures = expected.as_object().unwrap().iter().filter(|(_, picture)| picture["kind"] == "pvr");
    let mut formats = Vec::new();
    for (path, picture) in pictures.filter(|(_, picture)| parsed::<u8>(&picture["pixel_format"]) < 4) {
        let file = sample(&format!("soulcalibur/{path}"));
        let header = &file[memchr::memmem::find(&file, b"PVRT").unwrap()..];
        let size = peek::<[u16; 2]>(header, 12).unwrap().map(usize::from);
        let format = PixelFormat::from_code(header[8]);
        let pixels = format.decode(&texels_of(header[9], &header[16..], size));
        assert_eq!(picture["rgba_sha256"], sha256(pixels.as_flattened()), "{path}");
        formats.push(format);
    }
    assert_eq!(formats.len(), 12);
    assert!(PixelFormat::ALL.iter().all(|format| formats.contains(format)));
}
