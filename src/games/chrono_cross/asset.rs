//! One combatant's files, found but not yet read.

use super::decode::{self, Decoded, Traits};
use super::names::Id;
use super::raw::{self, Combatant, ModelFile, Pack, Serialise, Table, TextureFile, WeaponPack};
use super::space::UNITS_PER_METRE;
use super::{check, encode};
use crate::bytes::{Cursor, Put, Trace, fingerprint};
use crate::error::{Context, Error, Result};
use crate::games::{Asset, Check, Examine, Rewrite};
use crate::media::{Change, File};
use crate::model::Model;
use crate::model::edit::{Abilities, Edit};

pub(super) struct Files {
    pub model: File,
    pub companions: Companions,
    pub id: Option<Id>,
    pub armed: bool,
    /// On a disc: its file table, and the record of each of these files.
    pub records: Option<(File, Vec<(File, usize)>)>,
}

#[derive(Clone, Default)]
pub(super) struct Companions {
    pub texture: Option<File>,
    pub weapons: Option<File>,
    pub attacks: Option<File>,
}

/// Reads companions, any of which may be damaged without spoiling the model.
struct Reader<'a> {
    trace: &'a Trace,
    /// What could not be read, and why.
    faults: Vec<(&'static str, Error)>,
    /// A round trip of each file, if they are wanted.
    checks: Option<Vec<Check>>,
}

impl Files {
    pub fn paths(&self) -> Vec<String> {
        let Companions { texture, weapons, attacks } = &self.companions;
        let companions = [texture, weapons, attacks].into_iter().flatten();
        [&self.model].into_iter().chain(companions).map(|file| file.path().to_owned()).collect()
    }

    fn read(&self, reader: &mut Reader) -> Result<(Combatant, Decoded)> {
        let model = reader.parse("model", &self.model, &self.model.read()?, ModelFile::read)?;
        let Companions { texture, weapons, attacks } = &self.companions;
        let files = Combatant {
            texture: reader.companion("texture", texture.as_ref(), TextureFile::read),
            weapons: reader.companion("weapon pack", weapons.as_ref(), WeaponPack::read),
            attacks: reader.companion("attack file", attacks.as_ref(), |pack| Pack::read(pack, model.joints.len())),
            model,
        };
        let blinks = matches!(files.texture, Some(TextureFile::Blinking(..)));
        let traits = Traits { party: self.id.map_or(blinks, Id::is_party), armed: self.armed };
        let decoded = decode::decode(&files, traits).in_file(&self.model)?;
        Ok((files, decoded))
    }

    /// A warning for each companion that should be there and is not.
    fn absences(&self) -> impl Iterator<Item = String> {
        let Companions { texture, weapons, attacks } = &self.companions;
        let weapon = self.id.and_then(Id::weapon).filter(|_| weapons.is_none() && self.armed);
        let missing = [
            ("texture", texture.is_none().then(|| "its .ltc or .ltd file".to_owned())),
            ("weapon", weapon.map(|stem| format!("{stem}.bin"))),
            ("attack file", self.id.filter(|_| attacks.is_none()).map(Id::attack_path)),
        ];
        missing.into_iter().filter_map(|(what, file)| {
            file.map(|file| match self.records {
                Some(_) => format!("its {what} is not on this disc"),
                None => format!("its {what} was not found: pass {file}, or cdrom.dat, too"),
            })
        })
    }

    /// On a disc, a file's length comes from the next one's sector, so a file that shrinks is padded.
    fn replace(&self, file: &File, mut bytes: Vec<u8>, rewrite: &mut Rewrite) {
        let record = self.records.as_ref().and_then(|(table, records)| {
            records.iter().find(|(known, _)| known == file).map(|&(_, record)| (table, record))
        });
        let old_len = file.len() as usize;
        if bytes.len() > old_len {
            let growth = bytes.len() - old_len;
            rewrite
                .warnings
                .push(format!("{file} grows by {growth} bytes; how much the game has room for is not known"));
        }
        if let Some((table, record)) = record {
            bytes.resize(bytes.len().max(old_len), 0);
            if bytes.len() > old_len {
                let (offset, byte) = Table::resize(record, bytes.len());
                rewrite.changes.push(Change::at(table, offset, vec![byte]));
            }
        }
        rewrite.replace(file, bytes);
    }
}

impl Asset for Files {
    fn load(&self) -> Result<Model> {
        let trace = Trace::off();
        let mut reader = Reader::new(&trace);
        let mut model = self.read(&mut reader)?.1.model;
        model.warnings.extend(reader.faults.iter().map(|(what, error)| format!("its {what} is left out: {error}")));
        model.warnings.extend(self.absences());
        Ok(model)
    }

    /// Blind to the disc's rounding and to the blink strip, which a party member lacks when met as an enemy.
    fn fingerprint(&self) -> Result<u128> {
        let Companions { texture, weapons, attacks } = &self.companions;
        let mut prints = Vec::new();
        for file in [Some(&self.model), texture.as_ref(), weapons.as_ref(), attacks.as_ref()] {
            let mut bytes = file.map(File::read).transpose()?.unwrap_or_default();
            if TextureFile::starts_blinking(&bytes) {
                bytes = TextureFile::read(Cursor::new(&bytes))?.sheets().0.to_bytes();
            }
            let len = bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
            prints.put(fingerprint(&bytes[..len]).to_le_bytes());
        }
        Ok(fingerprint(&prints))
    }

    fn abilities(&self) -> Result<Abilities> {
        Ok(Abilities { position_step: 1.0 / UNITS_PER_METRE, weights: 2, plain_faces: false, clip_lengths: true })
    }

    fn rewrite(&self, edit: &Edit) -> Result<Rewrite> {
        let (mut files, Decoded { sources, .. }) = self.read(&mut Reader::new(&Trace::off()))?;
        let Model { meshes, textures, clips, .. } = &edit.original;
        if [meshes.len(), textures.len(), clips.len()]
            != [sources.meshes.len(), sources.textures.len(), sources.clips.len()]
        {
            return Err(Error::refused("the edit was made from other files than these").in_file(&self.model));
        }
        let mut rewrite = Rewrite::default();
        let touched = encode::apply(&mut files, &sources, edit, &mut rewrite);
        files.model.trim();
        files.weapons.iter_mut().for_each(WeaponPack::trim);
        let Companions { texture, weapons, attacks } = &self.companions;
        for (file, bytes) in [
            (Some(&self.model), touched.model.then(|| files.model.to_bytes())),
            (texture.as_ref(), files.texture.filter(|_| touched.texture).map(|file| file.to_bytes())),
            (weapons.as_ref(), files.weapons.filter(|_| touched.weapons).map(|file| file.to_bytes())),
            (attacks.as_ref(), files.attacks.filter(|_| touched.attacks).map(|file| file.to_bytes())),
        ] {
            file.zip(bytes).into_iter().for_each(|(file, bytes)| self.replace(file, bytes, &mut rewrite));
        }
        if let Some(pack) = weapons.as_ref().filter(|_| touched.weapons && self.id.is_some() && self.records.is_none())
        {
            rewrite.warnings.push(format!("{pack} changes for everyone who carries that kind of weapon"));
        }
        Ok(rewrite)
    }
}

impl Examine for Files {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let mut reader = Reader { checks: Some(Vec::new()), ..Reader::new(trace) };
        let (files, decoded) = self.read(&mut reader)?;
        let mut checks = reader.checks.unwrap_or_default();
        checks.extend(reader.faults.iter().map(|(what, error)| Check::new(*what, false, error.brief())));
        checks.extend(check::invariants(&files, &decoded, self.id));
        Ok(checks)
    }
}

impl<'a> Reader<'a> {
    fn new(trace: &'a Trace) -> Self {
        Self { trace, faults: Vec::new(), checks: None }
    }

    fn parse<T: Serialise>(
        &mut self,
        what: &str,
        file: &File,
        bytes: &[u8],
        read: impl Fn(Cursor) -> Result<T>,
    ) -> Result<T> {
        let parsed = read(self.trace.cursor(file, bytes)).in_file(file)?;
        self.checks.iter_mut().for_each(|checks| checks.push(Check::round_trip(what, bytes, &parsed.to_bytes())));
        Ok(parsed)
    }

    fn companion<T: Serialise>(
        &mut self,
        what: &'static str,
        file: Option<&File>,
        read: impl Fn(Cursor) -> Result<T>,
    ) -> Option<T> {
        let file = file?;
        let parsed = file.read().and_then(|bytes| {
            if raw::is_placeholder(&bytes) {
                return Err(Error::unsupported("it is a placeholder")
                    .in_file(file)
                    .advise("Take it from the other disc"));
            }
            self.parse(what, file, &bytes, read)
        });
        parsed.map_err(|error| self.faults.push((what, error))).ok()
    }
}
