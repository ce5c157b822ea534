//! The Save buttons: the same files as `figurine export` writes, zipped where there are several.

use std::io::{self, Write};
use std::sync::Arc;

use zip::write::{SimpleFileOptions, StreamWriter, ZipWriter};

use super::http::Response;
use super::shelves::{Item, Shelf};
use crate::batch;
use crate::error::Result;
use crate::export::{self, Listed, Manifest, Options};
use crate::model::Weapon;

pub(super) const GLB: &str = "model/gltf-binary";
const ZIP: &str = "application/zip";
/// How many models are in memory together.
const BATCH: usize = 8;

type Files = Vec<(String, Vec<u8>)>;
type Zip<'a> = ZipWriter<StreamWriter<&'a mut dyn Write>>;

pub(super) fn model(item: &Item, weapon: Weapon) -> Result<Response> {
    let name = item.stem().rsplit('/').next().unwrap_or_default();
    let (_, mut files) = files_of(item, name, Options { weapon, ..Options::default() })?;
    if let [(path, glb)] = &mut files[..] {
        return Ok(Response::new(GLB, std::mem::take(glb)).saved_as(path.clone()));
    }
    Ok(zipped(move |zip| add(zip, "", files)).saved_as(format!("{name}.zip")))
}

/// Each shelf is one export with its manifest: the first at the top, and any others in `added-1/` and so on.
pub(super) fn everything(mut shelves: Vec<Arc<Shelf>>) -> Response {
    shelves.retain(|shelf| !shelf.catalog.entries().is_empty());
    let folder = |number| if number == 0 { String::new() } else { format!("added-{number}/") };
    zipped(move |zip| (0..).zip(&shelves).try_for_each(|(number, shelf)| add_shelf(zip, &folder(number), shelf)))
        .saved_as("figurine.zip".into())
}

fn add_shelf(zip: &mut Zip, folder: &str, shelf: &Arc<Shelf>) -> io::Result<()> {
    let items: Vec<Item> = shelf.items().collect();
    let mut results = Vec::new();
    for items in items.iter().collect::<Vec<_>>().chunks(BATCH) {
        for result in batch::run(items, |&item| files_of(item, item.stem(), Options::default())) {
            results.push(match result {
                Ok((listed, files)) => add(zip, folder, files).map(|()| Ok(listed))?,
                Err(error) => Err(error),
            });
        }
    }
    let manifest = Manifest::gather(&shelf.catalog, items.iter().map(Item::entry).zip(results));
    add(zip, folder, vec![("manifest.json".into(), manifest.to_json().map_err(io::Error::other)?)])
}

fn files_of<'a>(item: &'a Item, stem: &str, options: Options) -> Result<(Listed<'a>, Files)> {
    let mut files = Vec::new();
    let listed = export::export(item.entry(), stem, options, |path, bytes| {
        files.push((path.to_owned(), bytes));
        Ok(())
    })?;
    Ok((listed, files))
}

fn zipped(fill: impl FnOnce(&mut Zip) -> io::Result<()> + 'static) -> Response {
    Response::streamed(ZIP, |out| {
        let mut zip = ZipWriter::new_stream(out);
        fill(&mut zip)?;
        Ok(zip.finish().map(drop)?)
    })
}

fn add(zip: &mut Zip, folder: &str, files: Files) -> io::Result<()> {
    let fast = SimpleFileOptions::default().compression_level(Some(1));
    files.into_iter().try_for_each(|(path, bytes)| {
        zip.start_file(format!("{folder}{path}"), fast)?;
        zip.write_all(&bytes)
    })
}
