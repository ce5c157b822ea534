//! What each address answers. Models are named by id, and no part of a request is ever used as a path.

use std::io::BufRead;

use serde_json::{Value, json};

use super::http::{BAD_REQUEST, NOT_FOUND, Request, Response};
use super::shelves::{Item, Origin, in_gallery_order};
use super::{Viewer, assets, download};
use crate::error::{Error, Result};
use crate::export::Listed;
use crate::games;
use crate::gltf::{self, Look};
use crate::model::{Model, Weapon};

impl Viewer {
    pub(super) fn respond(&self, request: &Request, body: impl BufRead) -> Result<Response> {
        let id = request.parameter("id");
        let item = id.as_ref().and_then(|id| self.shelves.item(id));
        let missing = || Response::refusal(NOT_FOUND, "there is no such page or model");
        match (request.method.as_str(), request.path.as_str(), item) {
            ("GET", "/api/catalog", _) => Response::json(&self.catalog()),
            ("GET", "/api/model", Some(item)) => {
                let mut listed = Listed::new(item.entry(), Model::clone(&*self.shelves.load(&item)?), Vec::new());
                listed.id = item.id();
                Response::json(&listed)
            }
            ("GET", "/api/thumbnail", Some(item)) => Ok(Response::new("image/png", item.thumbnail()?)),
            ("GET", "/api/scene", Some(item)) => scene(&*self.shelves.load(&item)?, request.parameter("clip")),
            ("GET", "/api/export", Some(item)) => match request.parameter("weapon").as_deref().map(weapon) {
                Some(None) => Ok(Response::refusal(BAD_REQUEST, "a weapon is a number from 0, or `none`")),
                weapon => download::model(&item, weapon.flatten().unwrap_or(Weapon::Number(0))),
            },
            ("GET", "/api/export", None) if id.is_none() => Ok(download::everything(self.shelves.all())),
            ("POST", "/api/files", _) => self.uploads.receive(request, body, &self.shelves),
            ("GET", "/", _) => Ok(assets::asset("index.html").unwrap_or_else(missing)),
            ("GET", path, _) => Ok(path.strip_prefix("/page/").and_then(assets::asset).unwrap_or_else(missing)),
            _ => Ok(missing()),
        }
    }

    fn catalog(&self) -> Value {
        // In this order, so that a list said to be complete is.
        let (reading, shelves) = (self.shelves.is_reading(), self.shelves.all());
        let catalogs = || shelves.iter().map(|shelf| &shelf.catalog);
        let failed = catalogs().flat_map(|catalog| catalog.failed());
        let skipped = catalogs().flat_map(|catalog| catalog.skipped());
        json!({
            "reading": reading,
            "demo": shelves.iter().any(|shelf| shelf.origin == Origin::Demo),
            "uploadRoom": self.uploads.room(),
            "models": in_gallery_order(&shelves).iter().map(card).collect::<Value>(),
            "failed": failed.map(|(source, error)| json!({"source": source, "error": error.to_string()})).collect::<Value>(),
            "skipped": skipped.map(|(source, reason)| json!({"source": source, "reason": reason})).collect::<Value>(),
            "warnings": catalogs().flat_map(|catalog| catalog.warnings()).collect::<Vec<_>>(),
        })
    }
}

fn card(item: &Item) -> Value {
    let entry = item.entry();
    json!({
        "id": item.id(),
        "game": entry.game(),
        "title": games::title(entry.game()),
        "kind": entry.kind,
        "name": entry.name(),
        "sources": entry.sources(),
    })
}

/// Clips of joints are small, and all come at once. Frames of vertices come a clip at a time: the first, unless
/// another is named.
fn scene(model: &Model, clip: Option<String>) -> Result<Response> {
    let clips: Vec<_> = if model.shapes.is_empty() || model.clips.is_empty() {
        model.clips.iter().collect()
    } else {
        let found = model.clips.iter().find(|known| clip.as_ref().is_none_or(|name| *name == known.name));
        vec![found.ok_or_else(|| Error::refused("there is no such clip").in_file(&model.id))?]
    };
    Ok(Response::new(download::GLB, gltf::write(model, &clips, Look::Console)?))
}

fn weapon(text: &str) -> Option<Weapon> {
    if text == "none" { Some(Weapon::None) } else { text.parse().ok().map(Weapon::Number) }
}
