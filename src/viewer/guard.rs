//! Keeps other web sites out. Any page that the user has open can send requests to 127.0.0.1.

use super::http::{FORBIDDEN, Request, Response};

/// Sent with every response: the page may load nothing from elsewhere, and nothing elsewhere may embed it.
pub(super) const HEADERS: &str = "\
Content-Security-Policy: default-src 'self'; img-src 'self' blob:; base-uri 'none'; frame-ancestors 'none'\r
Cross-Origin-Resource-Policy: same-origin\r
X-Content-Type-Options: nosniff\r
";

/// The answer to a request that did not come from our own page, or from a program that is no browser.
pub(super) fn refusal(request: &Request, port: u16) -> Option<Response> {
    // A site that points its own name at 127.0.0.1 is its own origin, and only `Host` gives it away.
    let host = request.header("Host").unwrap_or_default();
    let (name, named_port) = host.split_once(':').unwrap_or((host, "80"));
    let to_us = (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost")) && named_port == port.to_string();
    let from_us = request.header("Origin").is_none_or(|origin| origin.strip_prefix("http://") == Some(host));
    // Pictures and links carry no `Origin`. A link to the page itself is harmless.
    let embedded = request.header("Sec-Fetch-Site").is_some_and(|site| !matches!(site, "same-origin" | "none"));
    let welcome = to_us && from_us && (!embedded || request.path == "/");
    (!welcome).then(|| Response::refusal(FORBIDDEN, format!("figurine only answers http://127.0.0.1:{port}/")))
}
