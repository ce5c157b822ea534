//! The records at a model's end that drive its helper and sway bones. Their layout is known; their meaning is not.

use crate::bytes::{Cursor, Put};
use crate::error::Result;

/// Everything after the strips.
#[derive(Debug, Clone, PartialEq, Default)]
pub(super) struct Controls {
    /// Bytes that no bone points to. No known model has any.
    before: Vec<u8>,
    pub records: Vec<Control>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Control {
    pub kind: u16,
    pub settings: Settings,
    /// Up to the next record: padding, or all of a record of unknown kind.
    pub rest: Vec<u8>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Settings {
    /// Letters and numbers, such as `ow160j3l15`, on bones that sway.
    Text(Vec<u8>),
    /// On bones that seem to follow a limb by some amount.
    Follow {
        bones: [u8; 2],
        amount: f32,
    },
    Unknown,
}

impl Controls {
    /// Reads the rest of `model`, where records start at `offsets`, which rise.
    pub fn read(mut model: Cursor, offsets: &[usize]) -> Result<Self> {
        let first = offsets.first().copied().unwrap_or(model.len());
        let Some(gap) = first.checked_sub(model.position()) else {
            return Err(model.error(format!("a control record is said to be at {first:#x}, before the strips end")));
        };
        let before = model.take("control records", gap)?.unread().to_vec();
        let records = offsets.iter().enumerate().map(|(index, &start)| {
            let end = offsets.get(index + 1).copied().unwrap_or(model.len().max(start));
            Control::read(model.section(("control record", index), start..end)?)
        });
        Ok(Self { before, records: records.collect::<Result<_>>()? })
    }

    /// Appends the records, and returns their offsets.
    pub fn write(&self, out: &mut Vec<u8>) -> Vec<u32> {
        out.extend(&self.before);
        let write = |control: &Control| {
            let offset = out.len() as u32;
            control.write(out);
            offset
        };
        self.records.iter().map(write).collect()
    }
}

impl Control {
    fn read(mut record: Cursor) -> Result<Self> {
        let kind = record.read("type")?;
        let settings = match kind {
            0 => {
                let len = record.data()[record.position()..].iter().take_while(|&&byte| byte != 0).count();
                Settings::Text(record.bytes("text", len)?.to_vec())
            }
            1 | 2 | 4 => Settings::Follow { bones: record.read("bones")?, amount: record.read("amount")? },
            _ => Settings::Unknown,
        };
        let is_padding = record.data()[record.position()..].iter().all(|&byte| byte == 0);
        let rest = if is_padding { record.rest("padding") } else { record.unread() };
        Ok(Self { kind, settings, rest: rest.to_vec() })
    }

    fn write(&self, out: &mut Vec<u8>) {
        out.put(self.kind);
        match &self.settings {
            Settings::Text(text) => out.extend(text),
            Settings::Follow { bones, amount } => {
                out.put(*bones);
                out.put(*amount);
            }
            Settings::Unknown => {}
        }
        out.extend(&self.rest);
    }
}
