//! What is known about a model from its id, and what its joints are called.

mod joints;

pub(super) use joints::name_humanoid;

use crate::games::Kind;

const TABLE: &str = include_str!("models.tsv");

/// The world map's models, in the order of its file.
const WORLD: [(&str, Kind); 7] = [
    ("Squall (world map)", Kind::Character),
    ("Ragnarok", Kind::Object),
    ("Chocobo", Kind::Npc),
    ("Small chocobo", Kind::Npc),
    ("Squall (world map, uniform)", Kind::Character),
    ("Zell (world map)", Kind::Character),
    ("Selphie (world map)", Kind::Character),
];

/// The id that a file's name starts with: a letter for the kind of model, and three digits.
pub(super) fn leading_id(name: &str) -> Option<String> {
    let id = name.get(..4)?.to_ascii_lowercase();
    let longer = name.as_bytes().get(4).is_some_and(u8::is_ascii_alphanumeric);
    (is_id(&id) && !longer).then_some(id)
}

fn is_id(key: &str) -> bool {
    matches!(key.as_bytes(), [b'd' | b'n' | b'o' | b'p', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9'])
}

pub(super) fn main_key(number: usize) -> String {
    format!("d{number:03}")
}

pub(super) fn world_key(index: usize) -> String {
    format!("world{index}")
}

/// The key of the built-in figure.
pub(super) const DEMO: &str = "demo";

/// The name, if one is known, and the heading.
pub(super) fn describe(key: &str) -> (Option<String>, Kind) {
    if let Some((name, kind)) = key.strip_prefix("world").and_then(|index| WORLD.get(index.parse::<usize>().ok()?)) {
        return (Some((*name).to_owned()), *kind);
    }
    if key == DEMO {
        return (Some("Demo".into()), Kind::Character);
    }
    let kind = match key.as_bytes() {
        [b'd', ..] if is_id(key) => Kind::Character,
        [b'p', ..] if is_id(key) => Kind::Npc,
        [b'o', ..] if is_id(key) => Kind::Object,
        _ => Kind::Other,
    };
    (column(key, 2).map(str::to_owned), kind)
}

/// What the Remaster divides this model's vertices by; `None` if `key` is no id.
pub(super) fn remaster_divisor(key: &str) -> Option<u16> {
    is_id(key).then(|| column(key, 1).and_then(|divisor| divisor.parse().ok()).unwrap_or(1))
}

/// The id under which the Remaster keeps a model's pictures.
pub(super) fn picture_id(key: &str) -> String {
    key.strip_prefix('c').map_or_else(|| key.to_owned(), |number| format!("n{number}"))
}

/// A field's or a file's name as the first part of its clips' names.
pub(super) fn label(name: &str) -> String {
    name.chars().map(|c| if c.is_ascii_alphanumeric() { c.to_ascii_lowercase() } else { '_' }).collect()
}

fn column(key: &str, column: usize) -> Option<&'static str> {
    TABLE.lines().find(|line| line.get(..4) == Some(key))?.split('\t').nth(column)
}

/// The first few of `names`, for a message.
pub(super) fn some_of(names: &[String]) -> Option<String> {
    let (shown, rest) = names.split_at(names.len().min(4));
    let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
    (!shown.is_empty()).then(|| shown.join(", ") + &more)
}
