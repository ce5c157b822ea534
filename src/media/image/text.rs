//! Sheets as people really have them: in any encoding, with any line ends.

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use crate::error::Result;
use crate::media::{File, path};

/// A sheet of 99 tracks with long names takes a fraction of this.
const SHEET_BYTES: u64 = 256 << 10;

/// Whether `file` is short and starts like text.
pub(super) fn may_be_sheet(file: &File) -> bool {
    let head = file.head();
    let is_text = |byte: &u8| *byte >= b' ' || byte.is_ascii_whitespace();
    (1..=SHEET_BYTES).contains(&file.len())
        && (marked_encoding(head).is_some() || head.len() >= 2 && head.iter().take(8).all(is_text))
}

/// What `file` may say: see [`decodings`].
pub(super) fn read(file: &File) -> Result<Vec<String>> {
    Ok(decodings(&file.read_range(0, file.len().min(SHEET_BYTES) as usize)?))
}

/// What `bytes` may say: one text if the encoding is certain, and otherwise one for each likely code page.
/// They differ only in file names, so the files that exist can choose among them.
pub(super) fn decodings(bytes: &[u8]) -> Vec<String> {
    if let Some(encoding) = marked_encoding(bytes) {
        return vec![encoding.decode_with_bom_removal(bytes).0.into_owned()];
    }
    if let Ok(text) = std::str::from_utf8(bytes) {
        return vec![text.to_owned()];
    }
    let legacy = [SHIFT_JIS, WINDOWS_1252, GBK, BIG5, EUC_KR, WINDOWS_1251].into_iter();
    let legacy = legacy.filter_map(|encoding| encoding.decode_without_bom_handling_and_without_replacement(bytes));
    // The last is how a name reads that is in the same code page on the drive.
    legacy.chain([String::from_utf8_lossy(bytes)]).map(Into::into).collect()
}

/// The encoding that a byte-order mark gives, or UTF-16 if every other byte is zero.
fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let is_wide = |low: usize| {
        let is_ascii = |pair: &[u8]| pair[1 - low] == 0 && matches!(pair[low], b'\t' | b'\n' | b'\r' | b' '..=b'~');
        bytes.len() >= 8 && bytes[..8].chunks(2).all(is_ascii)
    };
    let by_mark = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    by_mark.or_else(|| is_wide(0).then_some(UTF_16LE)).or_else(|| is_wide(1).then_some(UTF_16BE))
}

/// The lines that are not blank, trimmed, with their numbers.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let is_blank = |c: char| c.is_whitespace() || matches!(c, '\0' | '\u{1A}' | '\u{FEFF}' | '\u{200B}');
    let lines = text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r'));
    (1..).zip(lines.map(move |line| line.trim_matches(is_blank))).filter(|(_, line)| !line.is_empty())
}

/// The first word of `line`, and the rest.
pub(super) fn first_word(line: &str) -> (&str, &str) {
    line.split_once(char::is_whitespace).map_or((line, ""), |(word, rest)| (word, rest.trim_start()))
}

/// A name in quotes, or one with spaces and no quotes; then the last word, if `is_last` knows it.
pub(super) fn name_and_last_word(text: &str, is_last: impl Fn(&str) -> bool) -> (&str, &str) {
    let split = text.rsplit_once(char::is_whitespace).filter(|(_, last)| is_last(last));
    let (name, last) = split.unwrap_or((text, ""));
    (unquoted(name), last)
}

/// Word processors curl the quotes.
pub(super) fn unquoted(name: &str) -> &str {
    let (name, quotes) = (name.trim(), ['"', '\u{201C}', '\u{201D}']);
    name.strip_prefix(quotes).map_or(name, |rest| rest.split(quotes).next().unwrap_or(rest))
}

/// A name from a sheet, fit for a terminal and for a report: without folders, which may be somebody's own.
pub(super) fn printable(name: &str) -> String {
    path::parts(name).next_back().unwrap_or_default().replace(char::is_control, "\u{FFFD}")
}
