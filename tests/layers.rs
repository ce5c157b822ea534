//! Imports point only downwards, as `docs/architecture.md` says.
#![cfg(test)]

pub mod common;

use std::path::Path;

/// From the top. A module may use those in later rows.
const LAYERS: &[&[&str]] = &[
    &["cli", "fuzzing"],
    &["viewer"],
    &["export", "import"],
    &["catalog"],
    &["games"],
    &["gltf", "render", "demo"],
    &["media"],
    &["model"],
    &["console", "codec", "output"],
    &["bytes", "batch"],
    &["limits"],
    &["error"],
];
const GAMES: [&str; 5] = ["ff7", "ff8", "chrono_cross", "crash", "soulcalibur"];

fn layer(module: &str) -> Option<usize> {
    LAYERS.iter().position(|row| row.contains(&module))
}

/// The first word of each path after `prefix`, those in a group of braces included.
fn named_after<'a>(code: &'a str, prefix: &'a str) -> impl Iterator<Item = &'a str> {
    let first_word = |path: &'a str| path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next();
    code.split(prefix).skip(1).flat_map(move |rest| {
        let paths = rest
            .strip_prefix('{')
            .map_or(vec![rest], |group| group.split(';').next().unwrap_or("").split(',').collect());
        paths.into_iter().filter_map(first_word)
    })
}

/// Tests may use anything.
fn without_tests(text: &str) -> String {
    let mut pieces = text.split("#[cfg(test)]\nmod tests {").next().unwrap().split("#[cfg(test)]\n");
    let start = pieces.next().unwrap();
    pieces.fold(start.to_owned(), |code, piece| code + piece.split_once('\n').unwrap().1)
}

#[test]
fn imports_point_downwards_and_no_game_knows_another() {
    let mut faults = Vec::new();
    for (path, bytes) in common::tree(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        let parts: Vec<&str> = path.iter().map(|part| part.to_str().unwrap().trim_end_matches(".rs")).collect();
        let is_test = parts.iter().any(|part| part.starts_with("test"));
        if is_test || ["lib", "main"].contains(&parts[0]) || path.extension().is_none_or(|ending| ending != "rs") {
            continue;
        }
        let own = layer(parts[0]).unwrap_or_else(|| panic!("{} has no layer", parts[0]));
        let text = String::from_utf8(bytes).unwrap();
        let code = &without_tests(&text);
        let upwards = named_after(code, "crate::")
            .filter(|&used| used != parts[0] && layer(used).is_some_and(|used| used <= own));
        let is_other_game = |used: &&str| GAMES.contains(used) && parts.get(1) != Some(used);
        let sideways = named_after(code, "games::").filter(is_other_game);
        let outputs =
            named_after(code, "crate::").filter(|used| parts[0] == "games" && ["gltf", "render"].contains(used));
        faults.extend(upwards.chain(sideways).chain(outputs).map(|used| format!("{} uses {used}", path.display())));
    }
    assert_eq!(faults, [""; 0]);
}
