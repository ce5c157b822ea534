//! What models, joints and clips are called. The files hold no names.

mod clips;
mod joints;

use std::sync::LazyLock;

pub(super) use clips::{ClipLabel, DEMO_SCRIPTS, clip_labels};
pub(super) use joints::joint_names;

use crate::games::Kind;

/// Each party and enemy file's stem and, after a tab, its name, sorted. The names are those of the lists that come
/// with KimeraCS, by LaZar00.
static MODELS: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    include_str!("models.tsv").lines().map(|line| line.split_once('\t').unwrap_or((line, ""))).collect()
});

pub(super) const DEMO_KEY: &str = "demo";

/// A file that the game's discs have, or the demo figure.
pub(super) struct Known {
    pub key: String,
    pub name: Option<String>,
    pub kind: Kind,
}

/// What the game keeps in the file with this stem, in any letter case.
pub(super) fn known(stem: &str) -> Option<Known> {
    let key = stem.to_ascii_lowercase();
    let (name, kind) = if let Ok(index) = MODELS.binary_search_by_key(&key.as_str(), |(key, _)| key) {
        let name = Some(MODELS[index].1).filter(|name| !name.is_empty());
        (name.map(str::to_owned), if key.starts_with("enemy") { Kind::Enemy } else { Kind::Character })
    } else if let Some(number @ 2..=14) = number_after("knight", &key) {
        (Some(format!("Knight {number}")), Kind::Summon)
    } else if let Some(number @ 0..90) = number_after("stage", &key) {
        (Some(format!("Stage {number}")), Kind::Stage)
    } else if key == DEMO_KEY {
        (Some("Demo".into()), Kind::Character)
    } else {
        return None;
    };
    Some(Known { key, name, kind })
}

fn number_after(prefix: &str, key: &str) -> Option<u8> {
    key.strip_prefix(prefix).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?.parse().ok()
}
