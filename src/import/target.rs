//! Which model an edited file belongs to.

use super::fit::{listed, unnumbered};
use crate::catalog::{Catalog, Entry};
use crate::error::{Error, Result};
use crate::gltf::read::{Scene, root_name};

/// The model that was `asked` for; else the one that the file names; else the only one that there is.
pub(super) fn find<'a>(
    catalog: &'a Catalog,
    scene: &Scene,
    asked: Option<&str>,
    warnings: &mut Vec<String>,
) -> Result<&'a Entry> {
    let entries = catalog.entries();
    let all = || listed(entries.iter().map(Entry::id));
    let matching = |test: &dyn Fn(&Entry) -> bool| entries.iter().filter(|entry| test(entry)).collect::<Vec<_>>();
    if entries.is_empty() {
        return Err(Error::refused("the game's files hold no model").advise("Name the disc or file that it came from"));
    }
    let found = match (asked.or(scene.id.as_deref()).and_then(|id| catalog.entry(id)), asked) {
        (Some(entry), _) => return Ok(entry),
        (None, Some(asked)) => matching(&|entry| {
            [entry.id(), entry.key(), entry.name()].iter().any(|text| text.eq_ignore_ascii_case(asked))
        }),
        // Blender drops the id, but keeps it as the armature's name.
        (None, None) => matching(&|entry| {
            let root = root_name(entry.id());
            scene.nodes.iter().any(|node| unnumbered(&node.name) == root)
        }),
    };
    let refusal = match (&found[..], asked, entries) {
        (&[entry], ..) => return Ok(entry),
        ([], None, [only]) => {
            let said =
                scene.id.as_ref().map_or("does not name its model".into(), |id| format!("was exported from {id}"));
            warnings.push(format!("the file {said}; it is taken for {}, the only model there is", only.id()));
            return Ok(only);
        }
        ([], Some(asked), _) => format!("the game's files hold no model {asked:?}, only {}", all()),
        ([], None, _) => format!("it names none of the models in the game's files, which are {}", all()),
        _ => format!("it could be any of {}", listed(found.iter().map(|entry| entry.id()))),
    };
    Err(Error::refused(refusal).advise("Give --model one of the ids that `figurine list` shows"))
}

/// The entries whose ids differ from this one's at most in the suffix that tells copies apart.
pub(super) fn namesakes<'a>(catalog: &'a Catalog, entry: &Entry) -> impl Iterator<Item = &'a Entry> {
    let stem = |id: &str| id.split('@').next().unwrap_or(id).to_owned();
    let wanted = stem(entry.id());
    catalog.entries().iter().filter(move |other| stem(other.id()) == wanted)
}

/// A warning if the game also has versions of the model that the edit does not reach.
pub(super) fn differing_copies(catalog: &Catalog, entry: &Entry) -> Option<String> {
    let others = listed(namesakes(catalog, entry).map(Entry::id).filter(|&id| id != entry.id()));
    (!others.is_empty()).then(|| format!("other versions of this model stay as they are: {others}"))
}
