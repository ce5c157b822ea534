//! `figurine inspect`: the parsers' own account of what they read.

use serde::Serialize;

use super::terminal::{self, counted};
use super::{Outcome, args};
use crate::batch;
use crate::bytes::{Layer, Trace};
use crate::catalog::Catalog;
use crate::error::Result;
use crate::games::Examine;
use crate::media::{Contents, Volume};

const EXAMPLES: &str = "\
Examples:
  figurine inspect CLOUD.LZS                  a file's fields
  figurine inspect game.cue                   a disc's tracks and files
  figurine inspect game.cue --only cloud      the fields of one model on it";

/// Show the structure of a file or disc: fields, offsets, values and unread ranges
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    inputs: args::Inputs,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Inspection<'a> {
    version: u32,
    inputs: Vec<Contents<'a>>,
    items: Vec<Item<'a>>,
}

/// A model, an archive or a picture.
#[derive(Serialize)]
struct Item<'a> {
    id: &'a str,
    layers: Vec<Layout>,
    /// Why the parser stopped, after the fields shown.
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

#[derive(Serialize)]
struct Layout {
    name: String,
    length: usize,
    fields: Vec<Span>,
    unread: Vec<Span>,
}

#[derive(Serialize)]
struct Span {
    offset: usize,
    length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
}

pub(super) fn run(args: &Args) -> Result<Outcome> {
    let catalog = args.inputs.open();
    // The fields of a whole disc would run to millions of lines.
    let files_only = !args.inputs.is_filtered() && catalog.volumes.iter().any(|volume| volume.disc().is_some());
    let items = if files_only { Vec::new() } else { items(&catalog, &args.inputs) };
    let sound = catalog.failed().count() == 0 && items.iter().all(|item| item.error.is_none());
    let outcome = Outcome::done_if(sound && (files_only || !items.is_empty()));
    let inputs: Vec<Contents> =
        catalog.volumes.iter().filter(|_| !args.inputs.is_filtered()).map(Volume::contents).collect();
    if args.json {
        terminal::print_json(&Inspection { version: 1, inputs, items })?;
    } else {
        terminal::print(inputs.iter().flat_map(Contents::lines).chain(items.iter().flat_map(Item::lines)))?;
    }
    Ok(outcome)
}

fn items<'a>(catalog: &'a Catalog, inputs: &args::Inputs) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    if !inputs.is_filtered() {
        items.extend(catalog.archives.iter().map(|(path, archive)| Item::of(path, &**archive)));
        items.extend(catalog.pictures().map(|picture| Item::of(picture.0.path(), &picture)));
    }
    if items.is_empty() || !catalog.entries().is_empty() {
        items.extend(inputs.chosen(catalog).into_iter().map(|entry| Item::of(entry.id(), &*entry.copies[0])));
    }
    items
}

impl<'a> Item<'a> {
    fn of(id: &'a str, thing: &dyn Examine) -> Self {
        let trace = Trace::on();
        let error = batch::isolated(|| thing.examine(&trace)).err().map(|error| error.to_string());
        Self { id, layers: trace.into_layers().into_iter().map(Layout::of).collect(), error }
    }

    fn lines(&self) -> Vec<String> {
        let mut lines = vec![format!("== {}", self.id)];
        for layer in &self.layers {
            lines.push(format!("-- {} ({})", layer.name, counted(layer.length, "byte")));
            let mut spans: Vec<&Span> = layer.fields.iter().chain(&layer.unread).collect();
            spans.sort_by_key(|span| span.offset);
            lines.extend(spans.into_iter().map(|Span { offset, length, name, value }| {
                let field = name.as_ref().zip(value.as_ref()).map(|(name, value)| format!("{name} = {value}"));
                format!("{offset:#010x} {length:>8}  {}", field.as_deref().unwrap_or("(unread)"))
            }));
        }
        lines.extend(self.error.iter().map(|error| format!("stopped: {error}")));
        lines
    }
}

impl Layout {
    fn of(layer: Layer) -> Self {
        let unread = layer.unread().into_iter().map(|range| Span {
            offset: range.start,
            length: range.len(),
            name: None,
            value: None,
        });
        let fields = layer.fields.into_iter().map(|field| Span {
            offset: field.offset,
            length: field.len,
            name: Some(field.path),
            value: Some(field.value),
        });
        Self { name: layer.name, length: layer.len, fields: fields.collect(), unread: unread.collect() }
    }
}
