//! Where a file's bytes are: the chunks of a `.glb`, data URIs, and files beside a `.gltf`.

use std::borrow::Cow;
use std::fs;
use std::path::{Component, Path, PathBuf};

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use super::schema::Document;
use crate::error::{Error, Result};
use crate::limits;

const GLB_HEADER_BYTES: usize = 12;

/// The JSON, and the binary chunk if there is one.
pub(super) fn split(bytes: &[u8]) -> Result<(Document, Option<&[u8]>)> {
    if !bytes.starts_with(b"glTF") {
        return Ok((parse(bytes)?, None));
    }
    if bytes.get(4..8).is_some_and(|version| version != [2, 0, 0, 0]) {
        return Err(Error::unsupported("this is not glTF 2.0"));
    }
    let (json, end) = chunk(bytes, GLB_HEADER_BYTES)?;
    let is_binary = bytes.get(end + 4..end + 8) == Some(b"BIN\0");
    let binary = is_binary.then(|| chunk(bytes, end)).transpose()?;
    Ok((parse(json)?, binary.map(|(data, _)| data)))
}

/// The data of the chunk at `start`, and where it ends.
fn chunk(bytes: &[u8], start: usize) -> Result<(&[u8], usize)> {
    let whole = || {
        let (len, rest) = bytes.get(start..)?.split_first_chunk()?;
        let data = rest.get(4..)?.get(..u32::from_le_bytes(*len) as usize)?;
        Some((data, start + 8 + data.len()))
    };
    whole().ok_or_else(|| Error::malformed("the file ends too soon").at(start as u64))
}

fn parse(bytes: &[u8]) -> Result<Document> {
    // Windows editors add a byte-order mark, and some save as UTF-16.
    let encoding = match bytes {
        [0, 1..=127, ..] => encoding_rs::UTF_16BE,
        [1..=127, 0, ..] => encoding_rs::UTF_16LE,
        _ => encoding_rs::UTF_8,
    };
    let (text, _, damaged) = encoding.decode(bytes);
    let text = text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{1a}' | '\u{feff}'));
    if !text.starts_with('{') {
        return Err(Error::unsupported("this is not a .glb or .gltf file"));
    }
    if damaged {
        return Err(Error::malformed("the text is not UTF-8").advise("Save it as UTF-8, or export it again"));
    }
    let document: Document =
        serde_json::from_str(text).map_err(|error| Error::malformed(format!("the JSON cannot be read: {error}")))?;
    if !document.asset.version.starts_with("2.") {
        return Err(Error::unsupported("this is not glTF 2.0"));
    }
    Ok(document)
}

/// The bytes that a URI stands for. A file must lie in `folder` or below it.
pub(super) fn fetch(uri: &str, folder: Option<&Path>) -> Result<Vec<u8>> {
    if let Some(data) = uri.strip_prefix("data:") {
        let config = GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
        let engine = GeneralPurpose::new(&base64::alphabet::STANDARD, config);
        let decoded = data.split_once(";base64,").and_then(|(_, text)| engine.decode(text).ok());
        return decoded.ok_or_else(|| Error::malformed("a data URI is not base64"));
    }
    let name = decoded(uri);
    let outside = || {
        Error::refused(format!("{name:?} is not in the file's own folder"))
            .advise("Export as glTF Binary (.glb), which holds everything")
    };
    let plain = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    // A colon is a scheme, a drive or an NTFS stream.
    let folder = folder.filter(|_| !name.contains(':') && Path::new(&name).components().all(plain));
    let folder = folder.ok_or_else(outside)?;
    let real = |path: &Path| fs::canonicalize(path).map_err(|error| Error::io(path, &error));
    let path = real(&folder.join(&name)).map_err(|_| {
        Error::refused(format!("{name:?} is missing")).advise("Keep a .gltf together with its .bin and its pictures")
    })?;
    // A link may lead out of the folder too.
    if !path.starts_with(real(folder)?) {
        return Err(outside());
    }
    read_file(&path)
}

/// The files that a document in `folder` names.
pub(super) fn files(document: &Document, folder: &Path) -> Vec<PathBuf> {
    let buffers = document.buffers.iter().filter_map(|buffer| buffer.uri.as_deref());
    let uris = buffers.chain(document.images.iter().filter_map(|image| image.uri.as_deref()));
    let is_inside = |name: &String| !name.contains(':') && !name.starts_with('/');
    uris.filter(|uri| !uri.starts_with("data:")).map(decoded).filter(is_inside).map(|name| folder.join(name)).collect()
}

/// A relative URI as a path with `/` between its parts.
pub(super) fn decoded(uri: &str) -> String {
    let text: Cow<str> = percent_encoding::percent_decode_str(uri).decode_utf8_lossy();
    text.replace('\\', "/")
}

pub(super) fn read_file(path: &Path) -> Result<Vec<u8>> {
    let metadata = fs::metadata(path).map_err(|error| Error::io(path, &error))?;
    if !metadata.is_file() {
        return Err(Error::unsupported("this is not a file").in_file(path.display()));
    }
    limits::GLTF_BYTES.check(usize::try_from(metadata.len()).unwrap_or(usize::MAX))?;
    fs::read(path).map_err(|error| Error::io(path, &error))
}
