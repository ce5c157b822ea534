//! File names that are valid, and distinct, on Windows and macOS too.

use rustc_hash::FxHashSet;

/// In bytes, so that a model's name, a clip's name and an extension fit the 255 of a file system.
const LONGEST: usize = 100;

/// Hands out the names of one folder. They have no dots, so a suffix that starts with one keeps them distinct.
#[derive(Default)]
pub(crate) struct Names {
    taken: FxHashSet<String>,
}

impl Names {
    /// A name like `wanted` that has not been given before, in any letter case.
    pub fn next(&mut self, wanted: &str) -> String {
        let base = word(wanted);
        let mut name = base.clone();
        let mut copy = 1;
        while !self.taken.insert(name.to_uppercase().to_lowercase()) {
            copy += 1;
            name = format!("{base}~{copy}");
        }
        name
    }

    /// The name for a model: its key, then its name in lower case unless that says the same.
    pub fn of_model(&mut self, key: &str, name: &str) -> String {
        let words = |text: &str| {
            let text = text.to_lowercase().replace('\'', "");
            text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
        };
        let name = words(name);
        // `stage06` says the same as `stage_6`.
        let terse = |text: &str| text.split('@').next().unwrap_or_default().to_lowercase().replace(['_', '0'], "");
        let says_same = words(key).starts_with(&name) || terse(key) == terse(&name);
        if says_same { self.next(key) } else { self.next(&format!("{key}_{name}")) }
    }
}

/// `name` with as little changed as lets every system take it for one ordinary file or folder.
pub(crate) fn portable(name: &str) -> String {
    let mut name = name.replace(|c: char| c.is_control() || "<>:\"/\\|?*".contains(c), "_");
    let before_dot = name.split('.').next().unwrap_or_default().trim_end_matches(' ');
    if is_device(before_dot) {
        name.insert(before_dot.len(), '_');
    }
    // Windows drops these from the end of a name.
    if name.is_empty() || name.ends_with(['.', ' ']) {
        name.push('_');
    }
    name
}

fn word(text: &str) -> String {
    let kept = |c: char| if c.is_alphanumeric() || "-@".contains(c) { c } else { '_' };
    let name: String = text.chars().map(kept).collect();
    portable(&name[..name.floor_char_boundary(LONGEST)])
}

/// Windows takes these for devices, whatever the extension.
fn is_device(name: &str) -> bool {
    let name = name.to_ascii_uppercase();
    let numbered = name.strip_prefix("COM").or(name.strip_prefix("LPT"));
    matches!(&*name, "CON" | "PRN" | "AUX" | "NUL" | "CONIN$" | "CONOUT$")
        || numbered.is_some_and(|number| number.chars().count() == 1 && number.chars().all(char::is_numeric))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_safe_and_distinct_in_any_case() {
        let mut names = Names::default();
        let given = ["Cr10G", "cr10G", "../a:b", "con", "LPT1", "", "クラウド"].map(|wanted| names.next(wanted));
        assert_eq!(given, ["Cr10G", "cr10G~2", "___a_b", "con_", "LPT1_", "_", "クラウド"]);
        assert_eq!(names.next(&"語".repeat(200)).len(), 99);
    }

    #[test]
    fn a_file_keeps_its_name_unless_some_system_forbids_it() {
        let names = ["Game (Disc 1).bin", "console.cue", "nul.bin", "Com1 .a.b", "2: Why?", "a/b\\c", "..", "a "];
        let kept = ["Game (Disc 1).bin", "console.cue", "nul_.bin", "Com1_ .a.b", "2_ Why_", "a_b_c", ".._", "a _"];
        assert_eq!(names.map(portable), kept);
    }

    #[test]
    fn a_name_is_added_only_where_it_says_more_than_the_key() {
        let mut names = Names::default();
        assert_eq!(names.of_model("enemy016", "MP"), "enemy016_mp");
        assert_eq!(names.of_model("enemy100", "Hell's Rider (2)"), "enemy100_hells_rider_2");
        assert_eq!(names.of_model("cloud@2", "Cloud"), "cloud@2");
        assert_eq!(names.of_model("stage06", "Stage 6"), "stage06");
        assert_eq!(names.of_model("knight10@2", "Knight 10"), "knight10@2");
    }
}
