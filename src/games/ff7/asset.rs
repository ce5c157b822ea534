//! One model file.

use super::decode::{Style, UNITS_PER_METRE, decode, views};
use super::raw::{ModelFile, Stored};
use super::{check, encode};
use crate::bytes::{Trace, fingerprint};
use crate::error::Result;
use crate::games::{Asset, Check, Examine, Rewrite};
use crate::media::File;
use crate::model::Model;
use crate::model::edit::{Abilities, Edit};

pub(super) struct BattleModel {
    pub file: File,
    pub style: Style,
}

impl BattleModel {
    fn stored(&self, trace: &Trace) -> Result<Stored> {
        Stored::read(self.file.read()?, self.file.path(), trace)
    }

    fn parse(&self, trace: &Trace) -> Result<(Stored, ModelFile)> {
        let stored = self.stored(trace)?;
        let parsed = stored.parse(self.file.path(), trace)?;
        Ok((stored, parsed))
    }
}

impl Examine for BattleModel {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let (stored, parsed) = self.parse(trace)?;
        Ok(check::checks(&stored, &parsed, &views(&parsed)?))
    }
}

impl Asset for BattleModel {
    fn load(&self) -> Result<Model> {
        let (_, parsed) = self.parse(&Trace::off())?;
        let mut model = decode(&parsed, self.style)?;
        if model.meshes.iter().all(|mesh| mesh.faces.is_empty()) {
            model.meshes.clear();
            model.warnings.push("it is invisible: the file has bones and clips, but no faces".into());
        }
        Ok(model)
    }

    fn fingerprint(&self) -> Result<u128> {
        Ok(fingerprint(&self.stored(&Trace::off())?.unpacked))
    }

    fn abilities(&self) -> Result<Abilities> {
        let weights = self.parse(&Trace::off())?.1.joint_count().min(1);
        Ok(Abilities { position_step: 1.0 / UNITS_PER_METRE, weights, plain_faces: true, clip_lengths: true })
    }

    fn rewrite(&self, edit: &Edit) -> Result<Rewrite> {
        let (stored, parsed) = self.parse(&Trace::off())?;
        encode::rewrite(&self.file, &stored, &parsed, edit)
    }
}
