//! Loose TIM pictures. They are no models, but `inspect` shows their fields.

use super::Catalog;
use crate::bytes::Trace;
use crate::console::psx::tim::Tim;
use crate::error::{Context, Result};
use crate::games::{Check, Examine};
use crate::media::File;

pub(crate) struct Picture<'a>(pub &'a File);

impl Catalog {
    pub(crate) fn pictures(&self) -> impl Iterator<Item = Picture<'_>> {
        let loose = self.volumes.iter().filter(|volume| volume.disc().is_none()).flat_map(|volume| &volume.files);
        let is_skipped =
            |file: &&File| self.skipped.binary_search_by(|(path, _)| path.as_str().cmp(file.path())).is_ok();
        loose.filter(is_skipped).filter(|file| Tim::starts(file.head())).map(Picture)
    }
}

impl Examine for Picture<'_> {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        Tim::read(&mut trace.cursor(self.0, &self.0.read()?)).map(|_| Vec::new()).in_file(self.0)
    }
}
