//! Says what the files are that no game wanted.

use crate::codec::png;
use crate::console::psx::tim::Tim;
use crate::games::Findings;
use crate::media::{self, File, Identity, Volume};

/// The path of each unclaimed file, with the reason that it is skipped. A disc counts as one file.
pub(super) fn describe(volumes: &[Volume], findings: &Findings) -> Vec<(String, String)> {
    let mut skipped = Vec::new();
    for volume in volumes {
        let unclaimed = volume.files.iter().filter(|file| !findings.is_claimed(file));
        match volume.disc() {
            None => skipped.extend(unclaimed.map(|file| (file.path().to_owned(), reason(file)))),
            Some(disc) if unclaimed.count() == volume.files.len() => {
                skipped.extend(disc_reason(&disc.identity).map(|reason| (volume.name.clone(), reason)));
            }
            Some(_) => {}
        }
    }
    skipped
}

/// None for a disc that one of the games knows, since that game answers for it.
fn disc_reason(disc: &Identity) -> Option<String> {
    match disc.game {
        None if disc.is_low_density => Some(format!("only the first track of {disc}; open its GDI, or track 3")),
        None => Some(format!("{disc} that is none of the supported games")),
        Some(_) => None,
    }
}

fn reason(file: &File) -> String {
    let head = file.head();
    if let Some(error) = media::unread_archive(head) {
        return error.to_string();
    }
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
        _ if ["iso", "mdf", "cdi"].iter().any(|extension| file.has_extension(extension)) => {
            return "named like a disc image, but it has no ISO 9660 volume; it may be cut short".into();
        }
        _ => return "its content matches no model, archive or disc of the supported games".into(),
    };
    format!("{kind}, not a model")
}
