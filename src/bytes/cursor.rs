//! A reader that never runs past its data, and knows where it is.

use std::fmt;
use std::ops::{Bound, RangeBounds};

use super::record::{Record, peek};
use super::trace::Scope;
use crate::error::{Error, Result};

/// A position within one named section of a file.
///
/// Every read carries the field's name, which errors quote and a [`super::Trace`] records. Positions count from the
/// start of the section; offsets in errors and traces count from the start of the file.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    data: &'a [u8],
    position: usize,
    /// Where `data` starts in the file.
    base: usize,
    section: Label,
    scope: Option<Scope<'a>>,
}

/// The name of a section: `"skeleton"`, or `("clip", 3)`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Label(&'static str, Option<usize>);

impl From<&'static str> for Label {
    fn from(name: &'static str) -> Self {
        Self(name, None)
    }
}

impl From<(&'static str, usize)> for Label {
    fn from((name, number): (&'static str, usize)) -> Self {
        Self(name, Some(number))
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)?;
        self.1.map_or(Ok(()), |number| write!(f, " {number}"))
    }
}

impl<'a> Cursor<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self::traced(data, None)
    }

    pub(super) fn traced(data: &'a [u8], scope: Option<Scope<'a>>) -> Self {
        Self { data, position: 0, base: 0, section: Label::default(), scope }
    }

    /// The whole section, without marking it as read.
    pub fn data(&self) -> &'a [u8] {
        self.data
    }

    pub fn len(&self) -> usize {
        self.data.len()
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn remaining(&self) -> usize {
        self.data.len() - self.position
    }

    pub fn seek(&mut self, position: usize) -> Result<()> {
        if position > self.len() {
            return Err(self.error(format!("an offset points to {position:#x}, past the end at {:#x}", self.len())));
        }
        self.position = position;
        Ok(())
    }

    /// A cursor over `range` of this section.
    pub fn section(&self, label: impl Into<Label>, range: impl RangeBounds<usize>) -> Result<Self> {
        let label = label.into();
        let start = if let Bound::Included(&start) = range.start_bound() { start } else { 0 };
        let Some(data) = self.data.get((range.start_bound().cloned(), range.end_bound().cloned())) else {
            let end = if let Bound::Excluded(&end) = range.end_bound() { end } else { self.len() };
            return Err(self.locate(self.misplaced(start, end).within(label)));
        };
        let scope = self.scope.map(|scope| scope.enter(label));
        Ok(Self { data, position: 0, base: self.base + start, section: label, scope })
    }

    /// A cursor over the next `len` bytes, which this one then passes.
    pub fn take(&mut self, label: impl Into<Label>, len: usize) -> Result<Self> {
        let section = self.section(label, self.position..self.position.saturating_add(len))?;
        self.position += len;
        Ok(section)
    }

    /// The next value, without moving.
    pub fn peek<T: Record>(&self) -> Option<T> {
        peek(self.data, self.position)
    }

    #[inline]
    pub fn read<T: Record>(&mut self, name: &'static str) -> Result<T> {
        let offset = self.offset();
        let value = T::decode(self.advance(name, T::SIZE)?);
        if let Some(scope) = self.scope {
            scope.note_record(name, offset, &value);
        }
        Ok(value)
    }

    /// `count` values in a row. Nothing is allocated unless they are all there.
    pub fn table<T: Record>(&mut self, name: &'static str, count: usize) -> Result<Vec<T>> {
        let offset = self.offset();
        let bytes = self.advance(name, count.saturating_mul(T::SIZE))?;
        let values: Vec<T> = bytes.chunks_exact(T::SIZE).map(T::decode).collect();
        if let Some(scope) = self.scope {
            scope.note_table(name, offset, &values);
        }
        Ok(values)
    }

    pub fn bytes(&mut self, name: &'static str, len: usize) -> Result<&'a [u8]> {
        let offset = self.offset();
        let bytes = self.advance(name, len)?;
        if let Some(scope) = self.scope {
            scope.note_table(name, offset, bytes);
        }
        Ok(bytes)
    }

    /// The rest of the section, when its meaning is known: padding, say.
    pub fn rest(&mut self, name: &'static str) -> &'a [u8] {
        self.bytes(name, self.remaining()).unwrap_or_default()
    }

    /// The rest of the section, kept for writing but not understood: it stays listed as unread.
    pub fn unread(&mut self) -> &'a [u8] {
        let rest = &self.data[self.position..];
        self.position = self.len();
        rest
    }

    /// A "malformed" error at the present position.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        self.locate(Error::malformed(cause))
    }

    /// Adds the section and the present position to an error from elsewhere.
    pub fn locate(&self, error: Error) -> Error {
        let error = error.at(self.offset() as u64);
        if self.section.0.is_empty() { error } else { error.within(self.section) }
    }

    /// The present position, counted from the start of the file.
    pub fn offset(&self) -> usize {
        self.base + self.position
    }

    #[inline]
    fn advance(&mut self, name: &'static str, len: usize) -> Result<&'a [u8]> {
        let bytes = self.data[self.position..].get(..len).ok_or_else(|| self.too_short(name, len))?;
        self.position += len;
        Ok(bytes)
    }

    /// Why there is no section from `start` to `end`, with every offset counted from the start of the file.
    #[cold]
    fn misplaced(&self, start: usize, end: usize) -> Error {
        let [start, end, last] = [start, end, self.len()].map(|offset| self.base.saturating_add(offset));
        let cause = if start > last {
            format!("it should start here, but the data ends at {last:#x}")
        } else if end > last {
            format!("it should run from here to {end:#x}, but the data ends at {last:#x}")
        } else {
            format!("it should start here, but what follows it starts earlier, at {end:#x}")
        };
        Error::malformed(cause).at(start as u64)
    }

    #[cold]
    fn too_short(&self, name: &str, len: usize) -> Error {
        self.error(format!("{len} bytes are needed for the {name}, but only {} are left", self.remaining()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bytes::{Put, Trace, record};

    record! {
        struct Pair { first: u16, second: [i8; 2] }
    }

    #[test]
    fn records_read_and_write_in_field_order() {
        let pair: Pair = Cursor::new(&[1, 2, 0xFF, 4]).read("pair").unwrap();
        assert_eq!(pair, Pair { first: 0x201, second: [-1, 4] });
        let mut out = Vec::new();
        out.put(pair);
        out.put_at(1, 9u8);
        assert_eq!(out, [1, 9, 0xFF, 4]);
    }

    #[test]
    fn errors_give_the_section_and_the_offset_in_the_file() {
        let mut clip = Cursor::new(&[0; 32]).section(("clip", 3), 16..20).unwrap();
        clip.read::<u16>("count").unwrap();
        let error = clip.table::<u32>("frames", usize::MAX).unwrap_err().brief();
        assert!(error.starts_with("clip 3, offset 0x12: ") && error.contains("frames"), "{error}");
        let why = |start: usize, end: usize| clip.section("frame", start..end).err().unwrap().brief();
        assert!(why(2, 9).ends_with("offset 0x12: it should run from here to 0x19, but the data ends at 0x14"));
        assert!(why(8, 4).ends_with("offset 0x18: it should start here, but the data ends at 0x14"));
        assert!(why(3, 1).ends_with("offset 0x13: it should start here, but what follows it starts earlier, at 0x11"));
    }

    #[test]
    fn a_trace_knows_what_was_read_and_what_was_not() {
        let trace = Trace::on();
        let file = trace.cursor("file", &[7; 12]);
        let mut head = file.section("head", 2..10).unwrap();
        head.read::<Pair>("pair").unwrap();
        head.unread();
        let layers = trace.into_layers();
        let fields: Vec<_> = layers[0].fields.iter().map(|field| (field.path.as_str(), field.offset)).collect();
        assert_eq!(fields, [("head/pair.first", 2), ("head/pair.second", 4)]);
        assert_eq!(layers[0].unread(), [0..2, 6..12]);
    }
}
