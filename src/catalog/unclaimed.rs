//! Says what the files are that no game wanted.

use crate::codec::png;
use crate::console::psx::tim::Tim;
use crate::games::Findings;
use crate::media::{File, Volume};

/// The path of each unclaimed file, with the reason that it is skipped.
pub(super) fn describe(volumes: &[Volume], findings: &Findings) -> Vec<(String, String)> {
    let files = volumes.iter().flat_map(|volume| &volume.files).filter(|file| !findings.is_claimed(file));
    files.map(|file| (file.path().to_owned(), reason(file))).collect()
}

fn reason(file: &File) -> String {
    let head = file.head();
    let is_text = |byte: &u8| *byte >= b' ' || byte.is_ascii_whitespace();
    let kind = match head {
        [] if file.len() == 0 => "an empty file",
        [] => return file.read_range(0, 1).err().map_or(String::new(), |error| error.brief()),
        _ if head.starts_with(png::SIGNATURE) => "a PNG picture",
        [0xFF, 0xD8, 0xFF, ..] => "a JPEG picture",
        [b'P', b'V', b'R', b'T', ..] | [b'G', b'B', b'I', b'X', ..] => "a PVR picture",
        _ if Tim::starts(head) => "a TIM picture",
        [b'g', b'l', b'T', b'F', ..] => return "a glTF file; `figurine import` writes one back into a game".into(),
        _ if head.iter().all(is_text) => "text",
        _ => return "its content matches no model, archive or disc of the supported games".into(),
    };
    format!("{kind}, not a model")
}
