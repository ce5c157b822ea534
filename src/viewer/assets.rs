//! The page's files, which are part of the binary.

use super::http::Response;

macro_rules! embedded {
    ($($name:literal),* $(,)?) => { &[$(($name, include_bytes!(concat!("page/", $name)))),*] };
}

static FILES: &[(&str, &[u8])] = embedded![
    "api.js",
    "dom.js",
    "drop.js",
    "gallery.js",
    "index.html",
    "keys.js",
    "logo.svg",
    "main.js",
    "model-view.js",
    "notice.js",
    "panel.js",
    "problems.js",
    "route.js",
    "scene/backdrop.js",
    "scene/clip.js",
    "scene/figure.js",
    "scene/gltf.js",
    "scene/material.js",
    "scene/orbit.js",
    "scene/overlay.js",
    "scene/part.js",
    "scene/stage.js",
    "scene/textures.js",
    "style/base.css",
    "style/gallery.css",
    "style/model.css",
    "theme.js",
    "thumbnails.js",
    "transport.js",
    "vendor/three.LICENSE",
    "vendor/three.js",
];

/// The file with this path under `page/`.
pub(super) fn asset(path: &str) -> Option<Response> {
    let &(_, bytes) = FILES.iter().find(|(known, _)| *known == path)?;
    let content_type = match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    };
    Some(Response::new(content_type, bytes))
}
