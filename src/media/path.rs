//! Paths within a volume, and how names from discs, sheets and archives become harmless ones.

/// `name` inside `folder`, which is empty at the top.
pub(super) fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") }
}

/// The parts of a path as any system writes it.
pub(super) fn parts(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    path.split(['/', '\\']).filter(|part| !matches!(*part, "" | "."))
}

/// Whether `path` stays below the folder that it starts from.
pub(super) fn stays_inside(path: &str) -> bool {
    !path.starts_with(['/', '\\']) && !path.contains(':') && parts(path).all(|part| part == plain(part))
}

/// `name` as one part of a path within a volume: it cannot be a separator or a way up. Sheets must still find it, so
/// no more is changed until it goes on the drive, through [`crate::output::portable`].
pub(super) fn plain(name: &str) -> String {
    if name.trim_matches(['.', ' ']).is_empty() {
        return "_".to_owned();
    }
    name.replace(|c: char| c.is_control() || matches!(c, '/' | '\\'), "_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_leads_out_of_its_folder() {
        assert!(["a.bin", "./sub/a.bin", "sub\\a..b"].into_iter().all(stays_inside));
        for path in ["/a", "\\\\host\\a", "C:a", "C:\\a", "../a", "sub\\..\\..\\a", ".. /a"] {
            assert!(!stays_inside(path), "{path}");
        }
        assert_eq!(["..", "", "a/b\\c", "C:\u{1b}"].map(plain), ["_", "_", "a_b_c", "C:_"]);
    }
}
