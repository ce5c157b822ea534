//! What `figurine check` reports of a model or an archive.

/// The outcome of one test. It goes into a report that owners post, so it holds counts and offsets, never game data.
#[derive(Debug, Clone, serde::Serialize)]
pub(crate) struct Check {
    pub name: String,
    pub passed: bool,
    /// What was measured, whether it passed or not.
    pub detail: String,
}

impl Check {
    pub fn new(name: impl Into<String>, passed: bool, detail: impl Into<String>) -> Self {
        Self { name: name.into(), passed, detail: detail.into() }
    }

    /// Passes if all of `outcomes` are true. `claim` follows "3 of 4" in the detail.
    pub fn all(name: &str, claim: &str, outcomes: impl IntoIterator<Item = bool>) -> Self {
        let [good, total] = tally(outcomes);
        Self::new(name, good == total, format!("{good} of {total} {claim}"))
    }

    /// Whether serialising what was parsed gave the same bytes.
    pub fn round_trip(what: &str, read: &[u8], written: &[u8]) -> Self {
        let detail = if read == written {
            format!("{} bytes, SHA-256 {}", read.len(), crate::bytes::sha256(read))
        } else {
            let same = read.iter().zip(written).take_while(|(a, b)| a == b).count();
            format!("read {} bytes and wrote {}; they differ from offset {same:#x}", read.len(), written.len())
        };
        Self::new(format!("{what} round trip"), read == written, detail)
    }
}

/// How many of `outcomes` are true, and how many there are.
pub(super) fn tally(outcomes: impl IntoIterator<Item = bool>) -> [usize; 2] {
    outcomes.into_iter().fold([0, 0], |[good, total], outcome| [good + usize::from(outcome), total + 1])
}
