//! The PC edition's tree of named files, which may be spread over several archives and folders.

use rustc_hash::FxHashMap;

use super::disc::{FIRST_MODEL, TO_ATTACKS};
use crate::games::chrono_cross::names::Id;
use crate::media::{File, Volume};

/// The lists of each disc's file names, in record order.
pub(super) const INDEXES: [&str; 2] = ["cdrom.fnd", "cdrom2.fnd"];
const INDEX_RECORD: usize = 64;
const TOP: &str = "battle/";

/// Every file of the inputs, by its name in lower case.
pub(super) struct Tree<'a> {
    files: FxHashMap<String, Vec<Located<'a>>>,
    /// What the indexes say each id's files are.
    listings: Vec<Listing>,
}

#[derive(Clone, Copy)]
pub(super) struct Located<'a> {
    pub volume: &'a Volume,
    pub file: &'a File,
}

/// Paths from [`TOP`] on, in lower case.
pub(super) struct Listing {
    pub id: Id,
    model: String,
    pub texture: String,
    pub weapons: String,
    pub attacks: String,
}

impl<'a> Tree<'a> {
    pub fn new(volumes: &[&'a Volume]) -> Self {
        let mut files: FxHashMap<String, Vec<Located>> = FxHashMap::default();
        for (volume, file) in volumes.iter().flat_map(|&volume| volume.files.iter().map(move |file| (volume, file))) {
            files.entry(file.name().to_ascii_lowercase()).or_default().push(Located { volume, file });
        }
        let indexes = INDEXES.iter().filter_map(|&name| files.get(name)?.first()?.file.read().ok());
        let mut listings: Vec<Listing> = indexes.flat_map(|index| listings(&index)).collect();
        listings.sort_by_key(|listing| listing.id);
        listings.dedup_by_key(|listing| listing.id);
        Self { files, listings }
    }

    /// The ids that use a model, the lowest first.
    pub fn listings(&self, model: Located) -> Vec<&Listing> {
        let path = model.split().1;
        self.listings.iter().filter(|listing| listing.model == path).collect()
    }

    /// The file at `path`, or with that name if `path` is only a name: from the same copy of the tree as `model` if
    /// that has it, and otherwise from the original rather than the remaster.
    pub fn get(&self, path: &str, model: Located) -> Option<Located<'a>> {
        let name = path.rsplit('/').next()?;
        let matching = self.files.get(name)?.iter().filter(|found| name == path || found.split().1 == path);
        matching.min_by_key(|found| (!found.is_with(model), found.is_remastered())).copied()
    }
}

impl Located<'_> {
    pub fn is_remastered(self) -> bool {
        let root = self.split().0;
        root.split('/')
            .chain([&*self.volume.name.to_ascii_lowercase()])
            .any(|name| matches!(name, "cdrom2" | "cdrom2.dat"))
    }

    /// Whether the two are in the same copy of the tree.
    pub fn is_with(self, other: Self) -> bool {
        std::ptr::eq(self.volume, other.volume) && self.split().0 == other.split().0
    }

    fn split(self) -> (String, String) {
        split(self.file.path())
    }
}

/// A path in lower case, before and from [`TOP`]; all of it is before if there is no such folder.
fn split(path: &str) -> (String, String) {
    let mut root = path.to_ascii_lowercase();
    let mut starts = root.rmatch_indices(TOP).map(|(at, _)| at);
    let top = starts.find(|&at| at == 0 || root[..at].ends_with('/')).unwrap_or(root.len());
    let rest = root.split_off(top);
    (root, rest)
}

fn listings(index: &[u8]) -> Vec<Listing> {
    let records = index.as_chunks::<INDEX_RECORD>().0;
    let path = |record: usize| {
        let text = records.get(record).and_then(|text| text.split(|&byte| byte == 0).next()).unwrap_or_default();
        let text = String::from_utf8_lossy(text);
        split(&text.split(['\\', '/']).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")).1
    };
    let is_model = |&record: &usize| path(record).ends_with(".obj");
    let expected = Some(FIRST_MODEL).filter(|record| is_model(record) && !is_model(&(record - 3)));
    let Some(first) = expected.or_else(|| (1..records.len()).find(is_model)) else { return Vec::new() };
    let listing = |id: Id| {
        let record = Some(first + 3 * id.number()).filter(is_model)?;
        let [texture, model, weapons, attacks] =
            [record - 1, record, record + 1, first + TO_ATTACKS + id.number()].map(path);
        Some(Listing { id, model, texture, weapons, attacks })
    };
    Id::all().filter_map(listing).collect()
}
