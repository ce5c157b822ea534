//! The PlayStation discs, whose files have numbers in a table and no names.

use std::collections::BTreeMap;

use super::enemies::Enemies;
use crate::bytes::{Cursor, Trace};
use crate::error::{Context, Error, Result};
use crate::games::chrono_cross::asset::{Companions, Files};
use crate::games::chrono_cross::names::Id;
use crate::games::chrono_cross::raw::{self, Extent, ModelFile, Pack, Serialise, Table, TextureFile};
use crate::games::{Check, Examine, Findings};
use crate::media::{Disc, File, Volume};

/// The record of the first model. Its texture comes before it and its weapon pack after, and so on for each id.
pub(super) const FIRST_MODEL: usize = 3194;
/// From the first model's record to the first attack file's.
pub(super) const TO_ATTACKS: usize = 865;
const ENEMY_TABLE: usize = 2646;
/// No placeholder is longer.
const PLACEHOLDER_BYTES: u64 = 2048;

struct Records<'a> {
    disc: &'a Disc,
    file: File,
    table: Table,
}

/// A disc's table, for `check` and `inspect`.
struct Survey {
    table: File,
    first_model: usize,
    /// Each id's model, if it is no placeholder.
    models: Vec<File>,
    attacks: Vec<File>,
}

pub(super) fn find<'a>(volumes: impl Iterator<Item = &'a Volume>, findings: &mut Findings) {
    let mut present = BTreeMap::new();
    for (volume, disc) in volumes.filter_map(|volume| Some((volume, volume.disc()?))) {
        if let Err(error) = Records::open(disc).and_then(|records| records.find(&volume.name, &mut present, findings)) {
            findings.failed.push((volume.name.clone(), error.in_file(&volume.name)));
        }
    }
    for (id, _) in present.into_iter().filter(|&(_, is_there)| !is_there) {
        let reason = "a placeholder for a model on the other disc; pass both discs to get the whole cast";
        findings.skipped.push((format!("{}.obj", id.stem()), reason.into()));
    }
}

impl<'a> Records<'a> {
    fn open(disc: &'a Disc) -> Result<Self> {
        let file = disc.file_at("file table", Table::SECTOR, Table::BYTES);
        let bytes = disc.holds(Table::SECTOR, Table::BYTES).then(|| file.read()).transpose()?;
        let table =
            bytes.map_or_else(|| Err(Error::malformed("the image ends there")), |it| Table::read(Cursor::new(&it)));
        let table = table.map_err(|error| {
            Error::malformed(format!(
                "the game's own file table is not at sector {} ({})",
                Table::SECTOR,
                error.brief()
            ))
            .advise(
                "Chrono Cross keeps its data outside the disc's directory, so an image that was rebuilt from \
                     extracted files has lost it; dump the whole disc again, as BIN/CUE",
            )
        })?;
        Ok(Self { disc, file, table })
    }

    /// `present` learns which ids this disc has, and for which it has placeholders.
    fn find(&self, name: &str, present: &mut BTreeMap<Id, bool>, findings: &mut Findings) -> Result<()> {
        let first_model = self.first_model()?;
        let enemies = self.record(ENEMY_TABLE, "enemies").map(|file| Enemies::in_bundle(&file)).unwrap_or_default();
        let mut survey = Survey { table: self.file.clone(), first_model, models: Vec::new(), attacks: Vec::new() };
        for id in Id::all() {
            let record = first_model + 3 * id.number();
            let mut records = Vec::new();
            let mut take = |record: usize, label: &str| {
                let file = self.record(record, label).filter(|file| !is_placeholder(file))?;
                records.push((file.clone(), record));
                Some(file)
            };
            let model = take(record, &format!("{}.obj", id.stem()));
            if self.table.extent(record).is_some() {
                *present.entry(id).or_default() |= model.is_some();
            }
            let Some(model) = model else { continue };
            let companions = Companions {
                texture: take(record - 1, &format!("{}.{}", id.stem(), if id.is_enemy() { "ltd" } else { "ltc" })),
                weapons: id.weapon().and_then(|stem| take(record + 1, &format!("{stem}.bin"))),
                attacks: take(first_model + TO_ATTACKS + id.number(), "at0.prd"),
            };
            survey.models.push(model.clone());
            survey.attacks.extend(companions.attacks.clone());
            let records = Some((self.file.clone(), records));
            findings.models.push(super::found(Files {
                model,
                companions,
                id: Some(id),
                armed: enemies.is_armed(id),
                records,
            }));
        }
        findings.archives.push((format!("{name}: {}", self.file), Box::new(survey)));
        Ok(())
    }

    fn record(&self, record: usize, label: &str) -> Option<File> {
        let Extent { sector, len } = self.table.extent(record)?;
        Some(self.disc.file_at(format!("record {record} ({label})"), sector, len))
    }

    /// The expected record, or else the first model that follows a texture.
    fn first_model(&self) -> Result<usize> {
        let starts = |record, test: fn(&[u8]) -> bool| self.record(record, "").is_some_and(|file| test(file.head()));
        let is_pair = |&record: &usize| starts(record, ModelFile::starts) && starts(record - 1, TextureFile::starts);
        // Either of the two vouches for the place: one damaged file must not shift every name.
        let vouched = starts(FIRST_MODEL, ModelFile::starts) || starts(FIRST_MODEL - 1, TextureFile::starts);
        if vouched && !is_pair(&(FIRST_MODEL - 3)) {
            return Ok(FIRST_MODEL);
        }
        let first = (1..self.table.len()).find(is_pair).ok_or_else(|| self.no_models())?;
        // A disc may lack the first ids. Then the attack file has moved on by one record for each, and not by three.
        let has_attacks = |step: usize| starts(FIRST_MODEL + TO_ATTACKS + step, Pack::starts);
        let lacks_first_ids = first.checked_sub(FIRST_MODEL).is_some_and(|step| {
            let is_vacant = starts(FIRST_MODEL, raw::is_placeholder) && !has_attacks(step);
            step % 3 == 0 && Id::new(step / 3).is_some() && (has_attacks(step / 3) || is_vacant)
        });
        Ok(if lacks_first_ids { FIRST_MODEL } else { first })
    }

    /// Says what is there instead.
    fn no_models(&self) -> Error {
        let records = self.table.len();
        let extents = (0..records).filter_map(|record| self.table.extent(record));
        let lost = extents.filter(|extent| !self.disc.holds(extent.sector, extent.len)).count();
        let instead = self
            .table
            .extent(FIRST_MODEL)
            .map_or("is empty".into(), |Extent { sector, len }| format!("has {len} bytes at sector {sector}"));
        let cause = format!(
            "no texture is followed by a model among the {records} records of the game's file table: record \
             {FIRST_MODEL}, where the first should be, {instead}, and {lost} records lie beyond the end of the image"
        );
        Error::malformed(cause).advise(if lost > 0 {
            "The image is cut short or was rebuilt without the game's hidden data; dump the whole disc again"
        } else {
            "If this is a clean dump, please report it with the output of `figurine check --json`"
        })
    }
}

fn is_placeholder(file: &File) -> bool {
    file.len() <= PLACEHOLDER_BYTES && raw::is_placeholder(file.head())
}

impl Examine for Survey {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let bytes = self.table.read()?;
        let table = Table::read(trace.cursor(&self.table, &bytes)).in_file(&self.table)?;
        let written = table.to_bytes();
        let place =
            format!("the first is record {} of {}, and is expected at {FIRST_MODEL}", self.first_model, table.len());
        let census = |name: &str, files: &[File], starts: fn(&[u8]) -> bool| {
            let others: Vec<&File> = files.iter().filter(|file| !starts(file.head())).collect();
            let first = others.first().map(|file| format!("; the first that does not is {file:?}")).unwrap_or_default();
            let detail = format!("{} of {} start as they should{first}", files.len() - others.len(), files.len());
            Check::new(name, others.is_empty(), detail)
        };
        Ok(vec![
            Check::round_trip("file table", &bytes[..written.len()], &written),
            Check::new("place of the models", self.first_model == FIRST_MODEL, place),
            census("model records", &self.models, ModelFile::starts),
            census("attack records", &self.attacks, Pack::starts),
        ])
    }
}
