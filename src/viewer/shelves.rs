//! What the viewer has open: a shelf for the command's inputs, and one for each drop of files.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::FxHashSet;

use crate::catalog::{Catalog, Entry};
use crate::error::Result;
use crate::model::{Model, Weapon};
use crate::{export, games};

/// Sharp on a card, at twice the usual density of pixels.
const THUMBNAIL_SIZE: u32 = 320;

#[derive(Default)]
pub(super) struct Shelves {
    shelves: Mutex<Vec<Arc<Shelf>>>,
    /// The inputs or the demo have been opened.
    opened: OnceLock<()>,
    /// The page asks for one model many times over, a clip at a time.
    last_loaded: Mutex<Option<(Item, Arc<Model>)>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Inputs,
    /// It makes way for the first models that are dropped.
    Demo,
    Dropped,
}

pub(super) struct Shelf {
    pub catalog: Catalog,
    pub origin: Origin,
    /// One for each of the catalog's entries.
    places: Vec<Place>,
}

struct Place {
    /// The entry's own, numbered if an earlier shelf has that.
    id: String,
    stem: String,
    thumbnail: OnceLock<Result<Vec<u8>>>,
}

/// One model on a shelf.
#[derive(Clone)]
pub(super) struct Item {
    shelf: Arc<Shelf>,
    index: usize,
}

impl Shelves {
    pub fn add(&self, catalog: Catalog, origin: Origin) -> Arc<Shelf> {
        let mut shelves = locked(&self.shelves);
        let rivals = shelves.iter().filter(|shelf| shelf.origin != Origin::Demo && origin != Origin::Demo);
        let mut taken: FxHashSet<String> =
            rivals.flat_map(|shelf| &shelf.places).map(|place| place.id.clone()).collect();
        let place = |(entry, stem): (&Entry, String)| {
            let (mut id, mut copy) = (entry.id().to_owned(), 1);
            while !taken.insert(id.clone()) {
                copy += 1;
                id = format!("{}@{copy}", entry.id());
            }
            Place { id, stem, thumbnail: OnceLock::new() }
        };
        let places = export::stems(&catalog).map(place).collect();
        let shelf = Arc::new(Shelf { catalog, origin, places });
        shelves.push(shelf.clone());
        if origin != Origin::Dropped {
            self.opened.get_or_init(|| ());
        }
        shelf
    }

    pub fn is_reading(&self) -> bool {
        self.opened.get().is_none()
    }

    /// Those that are shown.
    pub fn all(&self) -> Vec<Arc<Shelf>> {
        let mut shelves = locked(&self.shelves).clone();
        if shelves.iter().any(|shelf| shelf.origin != Origin::Demo && !shelf.places.is_empty()) {
            shelves.retain(|shelf| shelf.origin != Origin::Demo);
        }
        shelves
    }

    /// The demo is found even when it has made way, since the page may have asked for it just before.
    pub fn item(&self, id: &str) -> Option<Item> {
        let shelves = locked(&self.shelves).clone();
        let matches = shelves.iter().flat_map(Shelf::items).filter(|item| item.id() == id);
        matches.min_by_key(|item| item.shelf.origin == Origin::Demo)
    }

    pub fn load(&self, item: &Item) -> Result<Arc<Model>> {
        let is_wanted = |known: &Item| Arc::ptr_eq(&known.shelf, &item.shelf) && known.index == item.index;
        if let Some((_, model)) = locked(&self.last_loaded).as_ref().filter(|(known, _)| is_wanted(known)) {
            return Ok(model.clone());
        }
        let model = Arc::new(item.entry().load()?);
        *locked(&self.last_loaded) = Some((item.clone(), model.clone()));
        Ok(model)
    }
}

impl Shelf {
    pub fn items(self: &Arc<Self>) -> impl Iterator<Item = Item> {
        (0..self.places.len()).map(|index| Item { shelf: self.clone(), index })
    }
}

impl Item {
    pub fn id(&self) -> &str {
        &self.shelf.places[self.index].id
    }

    /// Its path in an export, less the extension.
    pub fn stem(&self) -> &str {
        &self.shelf.places[self.index].stem
    }

    pub fn entry(&self) -> &Entry {
        &self.shelf.catalog.entries()[self.index]
    }

    /// A PNG, which is drawn when first asked for.
    pub fn thumbnail(&self) -> Result<Vec<u8>> {
        let draw = || self.entry().load()?.with_weapon(Weapon::Number(0)).to_png(THUMBNAIL_SIZE);
        self.shelf.places[self.index].thumbnail.get_or_init(draw).clone()
    }
}

/// By game and kind, and then those whose names are known first.
pub(super) fn in_gallery_order(shelves: &[Arc<Shelf>]) -> Vec<Item> {
    let is_nameless = |entry: &Entry| entry.key().split('@').next() == Some(entry.name());
    let mut items: Vec<Item> = shelves.iter().flat_map(Shelf::items).collect();
    items.sort_by_key(|item| (games::rank(item.entry().game()), item.entry().kind, is_nameless(item.entry())));
    items
}

/// Nothing that is done under these locks can leave their contents half changed.
fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_demo_makes_way_for_a_drop_but_still_answers() {
        let shelves = Shelves::default();
        shelves.add(Catalog::demo(), Origin::Demo);
        let files = (games::GAMES[0].demo)(&crate::demo::figure()).unwrap();
        shelves.add(Catalog::from_files(files), Origin::Dropped);
        assert_eq!(in_gallery_order(&shelves.all()).iter().map(Item::id).collect::<Vec<_>>(), ["ff7/demo"]);
        assert!(shelves.item("ff7/demo").unwrap().shelf.origin == Origin::Dropped);
        assert!(shelves.item("ff8/demo").is_some());
    }
}
