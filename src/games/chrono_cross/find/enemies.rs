//! The table of enemies, which alone says whether one draws the weapon that its model has.

use std::collections::BTreeMap;

use crate::bytes::{Cursor, peek};
use crate::codec::sszl;
use crate::games::chrono_cross::names::Id;
use crate::games::chrono_cross::raw::Bundle;
use crate::media::File;

const RECORD_BYTES: usize = 0xB0;
const RECORDS: usize = 222;
const WEAPON_ITEM: usize = 0x20;
const MODEL_ID: usize = 0x2D;
const WEAPON_MODEL: usize = 0x2F;

/// For each model id, whether any enemy with that model is armed. It is empty if the table is not as expected.
#[derive(Default)]
pub(super) struct Enemies(BTreeMap<usize, bool>);

impl Enemies {
    /// The PC edition's own file.
    pub fn in_file(file: &File) -> Self {
        Self::of(&file.read().unwrap_or_default())
    }

    /// The disc's bundle of battle tables.
    pub fn in_bundle(file: &File) -> Self {
        let bytes = file.read().unwrap_or_default();
        let tables = Bundle::read(&mut Cursor::new(&bytes), |slot| ("table", slot), |_, table| Ok(table.unread()));
        let table = tables.ok().and_then(|tables| sszl::unpack(tables.get(1)?).ok());
        Self::of(&table.unwrap_or_default())
    }

    /// Without word to the contrary, a model shows its weapon.
    pub fn is_armed(&self, id: Id) -> bool {
        !id.is_enemy() || self.0.get(&id.number()).is_none_or(|&armed| armed)
    }

    fn of(table: &[u8]) -> Self {
        let mut armed = BTreeMap::new();
        let records = Some(table.as_chunks::<RECORD_BYTES>().0).filter(|records| records.len() == RECORDS);
        for record in records.unwrap_or_default() {
            *armed.entry(record[MODEL_ID].into()).or_default() |=
                peek(record, WEAPON_ITEM) != Some(0u16) && record[WEAPON_MODEL] != 0;
        }
        Self(armed)
    }
}
