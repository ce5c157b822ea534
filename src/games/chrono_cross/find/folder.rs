//! Which files of one folder belong to which of its models, whatever they are called.
//!
//! In order of trust: the same stem; the numbers that extractors give the disc's records; the only file that fits.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::bytes::{Record, peek};
use crate::games::chrono_cross::asset::Companions;
use crate::games::chrono_cross::names::{FIRST_ENEMY, Id, PARTY_IDS};
use crate::games::chrono_cross::raw::{Fittings, ModelFile, Mount, Pack, TextureFile, WeaponMesh, WeaponPack};
use crate::media::File;

/// A file, and a number that it shares with whatever it fits.
type Classed<'a> = (&'a File, usize);

pub(super) struct Folder {
    companions: FxHashMap<File, Companions>,
    /// The id of each battle model, if the folder holds a whole disc's records.
    pub dump: Option<FxHashMap<File, Id>>,
}

impl Folder {
    pub fn pair<'a>(files: impl Iterator<Item = &'a File>) -> Self {
        let mut files: Vec<&File> = files.collect();
        // A texture with its blink strip is preferred to the same without.
        files.sort_by_cached_key(|file| (number(file), !TextureFile::starts_blinking(file.head())));
        let classed = |class: &dyn Fn(&File) -> Option<usize>| -> Vec<Classed> {
            files.iter().filter_map(|&file| Some((file, class(file)?))).collect()
        };
        let models = classed(&|file| ModelFile::joint_count(file.head()));
        let any_model: Vec<Classed> = models.iter().map(|&(model, _)| (model, 0)).collect();
        let textures = pair(&any_model, &classed(&|file| TextureFile::starts(file.head()).then_some(0)), Some(-1));
        let packs = classed(&|file| is_weapon_pack(file).then_some(1));
        let holders = models.iter().map(|&(model, _)| (model, usize::from(!packs.is_empty() && has_mount(model))));
        let weapons = pair(&holders.collect::<Vec<_>>(), &packs, Some(1));
        let attack_files = classed(&attack_joints);
        let mut attacks = pair(&models, &attack_files, None);

        let battle_models: Vec<&File> =
            models.iter().map(|model| model.0).filter(|&it| textures.contains_key(it)).collect();
        let dump = Dump::of(&battle_models);
        if let Some(dump) = &dump {
            attacks = dump.attacks(&battle_models, &attack_files);
        }
        let companions = |model: &File| {
            let [texture, weapons, attacks] =
                [&textures, &weapons, &attacks].map(|pairs| pairs.get(model).copied().cloned());
            (model.clone(), Companions { texture, weapons, attacks })
        };
        let ids =
            |dump: Dump| battle_models.iter().filter_map(|&model| Some((model.clone(), dump.id(model)?))).collect();
        Self { companions: models.iter().map(|&(model, _)| companions(model)).collect(), dump: dump.map(ids) }
    }

    pub fn companions(&self, model: &File) -> Companions {
        self.companions.get(model).cloned().unwrap_or_default()
    }
}

pub(super) fn is_weapon_pack(file: &File) -> bool {
    let mesh = WeaponPack::first_mesh(file.head())
        .and_then(|offset| file.read_range(offset.into(), WeaponMesh::HEADER_BYTES).ok());
    mesh.is_some_and(|mesh| WeaponMesh::starts(&mesh))
}

fn has_mount(model: &File) -> bool {
    let bytes =
        ModelFile::fittings_offset(model.head()).and_then(|at| model.read_range(at.into(), Fittings::SIZE).ok());
    bytes.and_then(|bytes| peek::<Fittings>(&bytes, 0)).is_some_and(|fittings| fittings.mounts != [Mount::default(); 2])
}

fn attack_joints(file: &File) -> Option<usize> {
    Pack::starts(file.head()).then(|| Pack::attack_joints(&file.read().ok()?))?
}

/// The last number in a file's stem, unless that is one of the developers' own, such as `gren2`.
fn number(file: &File) -> Option<i64> {
    let digits = file.stem().rsplit(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())?;
    digits
        .parse::<u32>()
        .ok()
        .map(i64::from)
        .filter(|_| digits == file.stem() || Id::of_stem(file.stem(), false).is_none())
}

/// Gives models their candidates. `step` leads from a model's number to its candidate's, where the disc fixes that.
fn pair<'a>(models: &[Classed<'a>], candidates: &[Classed<'a>], step: Option<i64>) -> FxHashMap<&'a File, &'a File> {
    let candidates_last_first = || candidates.iter().rev().map(|&(file, _)| file);
    let by_stem: FxHashMap<_, _> = candidates_last_first().map(|file| (file.stem().to_lowercase(), file)).collect();
    let by_number: FxHashMap<_, _> = candidates_last_first().filter_map(|file| Some((number(file)?, file))).collect();
    let stems: FxHashSet<String> = models.iter().map(|(model, _)| model.stem().to_lowercase()).collect();
    let is_named = |file: &File| stems.contains(&file.stem().to_lowercase());
    let neighbour = |model| by_number.get(&(number(model)? + step?)).filter(|file| !is_named(file));
    let named =
        |model: &'a File| Some((model, *by_stem.get(&model.stem().to_lowercase()).or_else(|| neighbour(model))?));
    let mut pairs: FxHashMap<&File, &File> = models.iter().filter_map(|&(model, _)| named(model)).collect();

    let taken: FxHashSet<&File> = pairs.values().copied().collect();
    let mut classes: BTreeMap<usize, [Vec<&File>; 2]> = BTreeMap::new();
    for &(model, class) in models.iter().filter(|(model, _)| !pairs.contains_key(model)) {
        classes.entry(class).or_default()[0].push(model);
    }
    for &(file, class) in candidates.iter().filter(|(file, _)| !taken.contains(file) && !is_named(file)) {
        classes.entry(class).or_default()[1].push(file);
    }
    if let ([(model, _)], [(only, _)]) = (models, candidates) {
        // Even if it does not fit: loading it will say why.
        pairs.insert(model, only);
    }
    for [models, files] in classes.into_values().filter(|[models, files]| models.len() == files.len()) {
        // Attack files are stored apart from the models, but in the same order.
        let ordered = step.is_none() && models.iter().chain(&files).all(|file| number(file).is_some());
        if models.len() == 1 || ordered {
            pairs.extend(models.into_iter().zip(files));
        }
    }
    pairs
}

/// The numbering of a whole disc's records. Some extractors count the empty ones and some do not.
#[derive(Clone, Copy)]
struct Dump {
    first_model: i64,
    skips_empty: bool,
}

impl Dump {
    /// Known by the party: so many models, three apart.
    fn of(models: &[&File]) -> Option<Self> {
        let first_model = number(models.first()?)?;
        let place = |index: usize| Some((number(models.get(index)?)? - first_model) as usize);
        let skips_empty = place(PARTY_IDS).is_some_and(|place| place < 3 * FIRST_ENEMY);
        (0..PARTY_IDS).all(|id| place(id) == Some(3 * id)).then_some(Self { first_model, skips_empty })
    }

    /// A model's place among the models, empty ones counted as the extractor does.
    fn rank(self, model: &File) -> Option<usize> {
        usize::try_from(number(model)? - self.first_model).ok().filter(|place| place % 3 == 0).map(|place| place / 3)
    }

    fn id(self, model: &File) -> Option<Id> {
        let rank = self.rank(model)?;
        Id::new(if self.skips_empty && rank >= PARTY_IDS { rank + FIRST_ENEMY - PARTY_IDS } else { rank })
    }

    fn attacks<'a>(self, models: &[&'a File], files: &[Classed<'a>]) -> FxHashMap<&'a File, &'a File> {
        let by_number: BTreeMap<i64, &File> =
            files.iter().filter_map(|&(file, _)| Some((number(file)?, file))).collect();
        let first = by_number.range(self.first_model..).next().map(|(&number, _)| number);
        let attack = |model| by_number.get(&(first? + self.rank(model)? as i64)).copied();
        models.iter().filter_map(|&model| Some((model, attack(model)?))).collect()
    }
}
