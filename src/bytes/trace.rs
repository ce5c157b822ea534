//! The parsers' own account of what they read, from which `inspect` and `check` are derived.

use std::cell::RefCell;
use std::fmt::Display;
use std::ops::Range;

use super::cursor::Cursor;
use super::record::Record;

/// How much of a table a field's value shows.
const PREVIEW_BYTES: usize = 16;

/// Collects the reads of its cursors, or, when off, costs nothing.
pub(crate) struct Trace(Option<RefCell<Log>>);

#[derive(Default)]
struct Log {
    layers: Vec<Layer>,
    /// The path of each section entered, ending in `/` unless it is a whole layer.
    paths: Vec<String>,
}

/// One run of bytes with offsets of its own: a file, or what a packed block unpacks to.
pub(crate) struct Layer {
    pub name: String,
    pub len: usize,
    pub fields: Vec<Field>,
}

pub(crate) struct Field {
    pub path: String,
    pub offset: usize,
    pub len: usize,
    pub value: String,
}

/// Where one cursor's reads are filed.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    log: &'a RefCell<Log>,
    layer: usize,
    path: usize,
}

impl Trace {
    pub fn on() -> Self {
        Self(Some(RefCell::default()))
    }

    pub fn off() -> Self {
        Self(None)
    }

    /// Starts a layer, and gives a cursor over all of it.
    pub fn cursor<'a>(&'a self, layer: impl Display, data: &'a [u8]) -> Cursor<'a> {
        let scope = self.0.as_ref().map(|log| {
            let Log { layers, paths } = &mut *log.borrow_mut();
            layers.push(Layer { name: layer.to_string(), len: data.len(), fields: Vec::new() });
            paths.push(String::new());
            Scope { log, layer: layers.len() - 1, path: paths.len() - 1 }
        });
        Cursor::traced(data, scope)
    }

    /// The layers in the order started, each with its fields in file order.
    pub fn into_layers(self) -> Vec<Layer> {
        let mut layers = self.0.map(|log| log.into_inner().layers).unwrap_or_default();
        layers.iter_mut().for_each(|layer| layer.fields.sort_by_key(|field| field.offset));
        layers
    }
}

impl Layer {
    /// The ranges that no field covers.
    pub fn unread(&self) -> Vec<Range<usize>> {
        let mut gaps = Vec::new();
        let mut covered = 0;
        for (offset, len) in self.fields.iter().map(|field| (field.offset, field.len)).chain([(self.len, 0)]) {
            if offset > covered {
                gaps.push(covered..offset);
            }
            covered = covered.max(offset + len);
        }
        gaps
    }
}

impl Scope<'_> {
    pub fn enter(self, section: impl Display) -> Self {
        let paths = &mut self.log.borrow_mut().paths;
        paths.push(format!("{}{section}/", paths[self.path]));
        Self { path: paths.len() - 1, ..self }
    }

    #[cold]
    pub fn note_record(self, name: &str, mut offset: usize, record: &impl Record) {
        record.fields(&mut |field, len, value| {
            let dot = if field.is_empty() { "" } else { "." };
            self.note(format_args!("{name}{dot}{field}"), offset, len, format!("{value:?}"));
            offset += len;
        });
    }

    #[cold]
    pub fn note_table<T: Record>(self, name: &str, offset: usize, values: &[T]) {
        let shown = &values[..values.len().min(PREVIEW_BYTES.div_ceil(T::SIZE))];
        let more = if shown.len() < values.len() { " ..." } else { "" };
        if !values.is_empty() {
            let name = format_args!("{name}[{}]", values.len());
            self.note(name, offset, values.len() * T::SIZE, format!("{shown:?}{more}"));
        }
    }

    fn note(self, name: impl Display, offset: usize, len: usize, value: String) {
        let Log { layers, paths } = &mut *self.log.borrow_mut();
        layers[self.layer].fields.push(Field { path: format!("{}{name}", paths[self.path]), offset, len, value });
    }
}
