//! RGBA pixels to and from PNG.

use png::{BitDepth, ColorType, Compression, Filter, Transformations};

use crate::error::{Error, ErrorKind, Result};
use crate::limits;

pub(crate) const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

/// Writes a paletted PNG when the colours allow it: that is a quarter of the work and of the size.
pub(crate) fn encode(size: [usize; 2], pixels: &[[u8; 4]]) -> Result<Vec<u8>> {
    write(size, pixels, index(pixels))
}

/// Writes four bytes to the pixel whatever the colours, for a reader that may expect no other kind.
pub(crate) fn encode_rgba(size: [usize; 2], pixels: &[[u8; 4]]) -> Result<Vec<u8>> {
    write(size, pixels, None)
}

/// A palette, and an index for each pixel.
type Indexed = (Vec<[u8; 4]>, Vec<u8>);

fn write([width, height]: [usize; 2], pixels: &[[u8; 4]], indexed: Option<Indexed>) -> Result<Vec<u8>> {
    let mut out = Vec::new();
    let mut encoder = png::Encoder::new(&mut out, width as u32, height as u32);
    encoder.set_depth(BitDepth::Eight);
    encoder.set_compression(Compression::Fast);
    if let Some((palette, _)) = &indexed {
        encoder.set_color(ColorType::Indexed);
        encoder.set_filter(Filter::Up);
        encoder.set_palette(palette.iter().flat_map(|&[r, g, b, _]| [r, g, b]).collect::<Vec<u8>>());
        if palette.iter().any(|colour| colour[3] < 255) {
            encoder.set_trns(palette.iter().map(|colour| colour[3]).collect::<Vec<u8>>());
        }
    } else {
        encoder.set_color(ColorType::Rgba);
    }
    let data = indexed.as_ref().map_or(pixels.as_flattened(), |(_, indices)| indices);
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(data).and(writer.finish()));
    written.map_err(|error| Error::new(ErrorKind::Internal, format!("a PNG could not be made: {error}")))?;
    Ok(out)
}

/// The palette and the indices, if there are at most 256 colours.
fn index(pixels: &[[u8; 4]]) -> Option<Indexed> {
    const SLOT_BITS: u32 = 12;
    let mut palette = vec![*pixels.first()?];
    // The last colour seen with each hash, and its index. Starting full of a true pair, it needs no mark for "empty".
    let mut recent = [(u32::from_le_bytes(palette[0]), 0); 1 << SLOT_BITS];
    let mut indices = vec![0; pixels.len()];
    for (index, &pixel) in indices.iter_mut().zip(pixels) {
        let colour = u32::from_le_bytes(pixel);
        let slot = &mut recent[(colour.wrapping_mul(0x9E37_79B1) >> (u32::BITS - SLOT_BITS)) as usize];
        if slot.0 != colour {
            *slot = (colour, place_in(&mut palette, pixel)?);
        }
        *index = slot.1;
    }
    Some((palette, indices))
}

#[cold]
fn place_in(palette: &mut Vec<[u8; 4]>, colour: [u8; 4]) -> Option<u8> {
    let place = palette.iter().position(|&known| known == colour).unwrap_or(palette.len());
    palette.extend((place == palette.len()).then_some(colour));
    place.try_into().ok()
}

/// The size and pixels of any PNG.
pub(crate) fn decode(bytes: &[u8]) -> Result<([usize; 2], Vec<[u8; 4]>)> {
    let malformed = |error| Error::malformed(format!("the PNG cannot be read: {error}"));
    let mut decoder = png::Decoder::new(std::io::Cursor::new(bytes));
    decoder.set_transformations(Transformations::ALPHA | Transformations::STRIP_16);
    let mut reader = decoder.read_info().map_err(malformed)?;
    let size = [reader.info().width as usize, reader.info().height as usize];
    let mut data = vec![0; 4 * limits::TEXELS.check(size[0].saturating_mul(size[1]))?];
    let frame = reader.next_frame(&mut data).map_err(malformed)?;
    let pixels = data[..frame.buffer_size()].chunks_exact(frame.color_type.samples()).map(|pixel| match *pixel {
        [grey, alpha] => [grey, grey, grey, alpha],
        [red, green, blue, alpha] => [red, green, blue, alpha],
        _ => [0; 4],
    });
    Ok(([frame.width as usize, frame.height as usize], pixels.collect()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pixels_survive_with_a_palette_and_without() {
        for colours in [2, 256, 257] {
            let pixels: Vec<[u8; 4]> = (0..600u32).map(|i| (i % colours * 0x0080_4021).to_le_bytes()).collect();
            assert_eq!(decode(&encode([20, 30], &pixels).unwrap()).unwrap(), ([20, 30], pixels));
        }
    }
}
