//! Models in folders and archives: the PC edition's, and whatever an extractor made of a disc.

use std::collections::BTreeMap;

use super::enemies::Enemies;
use super::folder::{Folder, is_weapon_pack};
use super::tree::{INDEXES, Listing, Located, Tree};
use crate::console::psx::tim::Tim;
use crate::games::Findings;
use crate::games::chrono_cross::asset::{Companions, Files};
use crate::games::chrono_cross::names::Id;
use crate::games::chrono_cross::raw::{self, ModelFile, Pack, TextureFile, WeaponMesh};
use crate::media::{File, Volume, VolumeKind};

const BOOT_FILES: [&str; 3] = ["SLUS_010.41", "SLUS_010.80", "SLPS_023.64"];
/// The PC edition's archives that lie beside `cdrom.dat`, and hold no battle models.
const OTHER_ARCHIVES: [&str; 7] =
    ["hd.dat", "lang.dat", "font.dat", "ui.dat", "movie.dat", "launcher.dat", "radicaldreamers.dat"];
const ENEMY_TABLE: &str = "battle/data/monster.bin";
const OTHER_ARCHIVE: &str = "a Chrono Cross archive of pictures, text or films; the models are in cdrom.dat";
const FIELD_MODEL: &str = "a Chrono Cross field model; only battle models are read";

pub(super) fn find(volumes: &[&Volume], findings: &mut Findings) {
    let files = || volumes.iter().flat_map(|&volume| volume.files.iter().map(move |file| Located { volume, file }));
    let is_model = |found: &Located| !findings.is_claimed(found.file) && ModelFile::starts(found.file.head());
    let models: Vec<Located> = files().filter(is_model).collect();
    if let Some(&first) = models.first() {
        let tree = Tree::new(volumes);
        let enemies = tree.get(ENEMY_TABLE, first).map(|table| Enemies::in_file(table.file)).unwrap_or_default();
        let mut search = Search { tree, enemies, folders: BTreeMap::new(), findings };
        models.iter().for_each(|&model| search.model(model));
    }
    let is_pc_edition = !models.is_empty() && volumes.iter().any(|volume| is_zip(volume) && is_games_own(volume));
    for &volume in volumes {
        let is_other = OTHER_ARCHIVES.iter().any(|name| name.eq_ignore_ascii_case(&volume.name));
        // Like a disc, each of the game's archives is one thing: its thousands of members are not worth a line each.
        if is_pc_edition && is_zip(volume) && (is_other || is_games_own(volume)) {
            volume.files.iter().for_each(|file| findings.claim(file));
            findings.skipped.extend(is_other.then(|| (volume.name.clone(), OTHER_ARCHIVE.into())));
            continue;
        }
        for file in &volume.files {
            if let Some(reason) = (!findings.is_claimed(file)).then(|| leftover(file)).flatten() {
                findings.skip(file, reason);
            }
        }
    }
}

fn is_zip(volume: &Volume) -> bool {
    matches!(volume.kind, VolumeKind::Zip)
}

fn is_games_own(archive: &Volume) -> bool {
    let has_index = || archive.files.binary_search_by(|file| file.path().cmp(INDEXES[0])).is_ok();
    archive.name.eq_ignore_ascii_case("cdrom2.dat") || has_index()
}

/// What a file of the game's is, if no model took it.
fn leftover(file: &File) -> Option<&'static str> {
    Some(match file.head() {
        head if TextureFile::starts(head) => "a Chrono Cross texture that no model found uses",
        head if Pack::starts(head) => "a Chrono Cross pack of clips or effects that belongs to no model found",
        head if WeaponMesh::starts(head) => {
            "an untextured copy of a Chrono Cross weapon; models take theirs from a pack"
        }
        head if raw::is_placeholder(head) => "a Chrono Cross placeholder for a file on the other disc",
        _ if is_weapon_pack(file) => "a Chrono Cross weapon pack that no model found carries",
        _ if BOOT_FILES.iter().any(|name| name.eq_ignore_ascii_case(file.name())) => {
            "the Chrono Cross program. The models are hidden outside the disc's directory: pass the disc image itself"
        }
        _ => return None,
    })
}

struct Search<'a> {
    tree: Tree<'a>,
    enemies: Enemies,
    /// By volume and path.
    folders: BTreeMap<(*const Volume, &'a str), Folder>,
    findings: &'a mut Findings,
}

impl<'a> Search<'a> {
    fn model(&mut self, model: Located<'a>) {
        let listings = self.tree.listings(model);
        let listed = listings.iter().enumerate().filter_map(|(place, listing)| self.listed(model, listing, place == 0));
        let mut casts: Vec<(Option<Id>, Companions)> = listed.collect();
        if casts.is_empty() {
            casts.extend(self.unlisted(model));
        }
        if casts.is_empty() {
            self.findings.skip(model.file, FIELD_MODEL);
        }
        for (id, companions) in casts {
            let files = [
                Some(model.file),
                companions.texture.as_ref(),
                companions.weapons.as_ref(),
                companions.attacks.as_ref(),
            ];
            files.into_iter().flatten().for_each(|file| self.findings.claim(file));
            let armed = id.is_none_or(|id| self.enemies.is_armed(id));
            let mut found = super::found(Files { model: model.file.clone(), companions, id, armed, records: None });
            if model.is_remastered() {
                found.name = Some(format!("{} (remastered)", found.name.as_ref().unwrap_or(&found.key)));
                found.key += "@remaster";
            }
            self.findings.models.push(found);
        }
    }

    /// The remaster has other meshes under the same names, so an id's texture from elsewhere is only a last resort.
    fn listed(&self, model: Located, listing: &Listing, is_first: bool) -> Option<(Option<Id>, Companions)> {
        let get = |path: &str| self.tree.get(path, model);
        let texture = get(&listing.texture).filter(|texture| is_first || texture.is_with(model));
        let weapons = get(&listing.weapons).filter(|pack| !pack.file.stem().eq_ignore_ascii_case("black"));
        let [texture, weapons, attacks] = [texture, weapons, get(&listing.attacks)].map(|it| Some(it?.file.clone()));
        (is_first || texture.is_some()).then_some((Some(listing.id), Companions { texture, weapons, attacks }))
    }

    /// `None` for a model that is not for battles.
    fn unlisted(&mut self, model: Located<'a>) -> Option<(Option<Id>, Companions)> {
        let Located { volume, file } = model;
        let is_in = |name: &str| file.folder().split('/').any(|folder| folder.eq_ignore_ascii_case(name));
        if is_in("fieldobj") {
            return None;
        }
        let folder = self.folders.entry((volume, file.folder())).or_insert_with(|| Folder::pair(volume.beside(file)));
        let mut companions = folder.companions(file);
        let stem = file.stem().to_ascii_lowercase();
        let named = |extension: &str| self.tree.get(&format!("{stem}.{extension}"), model).map(|found| found.file);
        let apart = || ["ltc", "ltd"].into_iter().filter_map(named).find(|texture| TextureFile::starts(texture.head()));
        // A field model has its battle model's name, but a TIM for a texture.
        let is_beside = |tim: &File| tim.folder() == file.folder() && Tim::starts(tim.head());
        if companions.texture.is_none() && named("tim").is_some_and(is_beside) {
            return None;
        }
        companions.texture = companions.texture.or_else(|| apart().cloned());
        let is_enemy =
            is_in("monster") || companions.texture.as_ref().is_some_and(|it| !TextureFile::starts_blinking(it.head()));
        let id = match &folder.dump {
            Some(ids) => Some(*ids.get(file)?),
            None => Id::of_stem(&stem, is_enemy && !is_in("player")),
        };
        if let Some(id) = id {
            let get = |path: &str| self.tree.get(path, model).map(|found| found.file.clone());
            let pack = |stem| get(&format!("{stem}.bin")).filter(is_weapon_pack).or(companions.weapons.take());
            companions.weapons = id.weapon().and_then(pack);
            companions.attacks = get(&id.attack_path()).or(companions.attacks);
        }
        Some((id, companions))
    }
}
