//! The gallery's local server. `docs/viewer.md` lists its routes, and `page/` is what runs in the browser.

mod assets;
mod download;
mod guard;
mod http;
mod routes;
mod shelves;
mod upload;

use std::io::{self, BufReader, Read};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::thread;
use std::time::Duration;

use self::http::{Request, Response};
use self::shelves::{Origin, Shelves, in_gallery_order};
use self::upload::Uploads;
use crate::batch;
use crate::catalog::Catalog;
use crate::error::{Error, ErrorKind, Result};
use crate::limits;

/// The same on every run if it can be, so that bookmarks and the choice of theme last.
const USUAL_PORT: u16 = 4517;
/// These are drawn while the browser starts, and the rest when they are scrolled to.
const FIRST_THUMBNAILS: usize = 12;
/// A browser keeps up to six connections to a server.
const WORKERS: usize = 24;
/// How long a silent connection may keep a worker. It is long for writing, since a download can be paused.
const READ_PATIENCE: Duration = Duration::from_secs(20);
const WRITE_PATIENCE: Duration = Duration::from_secs(600);
/// How long the rest of a refused request is waited for.
const LINGER: Duration = Duration::from_secs(1);

pub(crate) struct Viewer {
    listener: TcpListener,
    port: u16,
    shelves: Shelves,
    uploads: Uploads,
}

impl Viewer {
    /// Listens on loopback: on `port`, or if none is given on the usual one or else any that is free.
    pub fn bind(port: Option<u16>) -> Result<Self> {
        let listen = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = port.map_or_else(|| listen(USUAL_PORT).or_else(|_| listen(0)), listen);
        let bound = listener.and_then(|listener| Ok((listener.local_addr()?.port(), listener)));
        let (port, listener) = bound.map_err(|error| {
            Error::new(ErrorKind::Io, format!("cannot listen on port {}: {error}", port.unwrap_or(USUAL_PORT)))
                .advise("Choose another port, or 0 for any that is free")
        })?;
        Ok(Self { listener, port, shelves: Shelves::default(), uploads: Uploads::default() })
    }

    pub fn url(&self) -> String {
        format!("http://{}:{}/", Ipv4Addr::LOCALHOST, self.port)
    }

    /// Serves until the process ends. The page is there at once, and fills when `open` returns.
    pub fn serve(&self, is_demo: bool, open: impl FnOnce() -> Catalog) {
        thread::scope(|scope| {
            for _ in 0..WORKERS {
                scope.spawn(|| self.work());
            }
            let shelf = self.shelves.add(open(), if is_demo { Origin::Demo } else { Origin::Inputs });
            // Each is kept, or its fault is, for when the page asks.
            for item in in_gallery_order(&[shelf]).iter().take(FIRST_THUMBNAILS) {
                batch::isolated(|| item.thumbnail()).ok();
            }
        });
    }

    fn work(&self) {
        for stream in self.listener.incoming() {
            // A connection that fails is the client's loss alone. The pause is for faults that last, such as having
            // too many files open.
            if stream.map(|stream| self.answer(&stream).ok()).is_err() {
                thread::sleep(LINGER);
            }
        }
    }

    /// One request to a connection: on loopback a new one costs nothing.
    fn answer(&self, stream: &TcpStream) -> io::Result<()> {
        stream.set_nodelay(true)?;
        stream.set_read_timeout(Some(READ_PATIENCE))?;
        stream.set_write_timeout(Some(WRITE_PATIENCE))?;
        let mut reader = BufReader::new(stream);
        let response = match Request::read(&mut reader)? {
            None => Response::refusal(http::BAD_REQUEST, "this is not an HTTP request"),
            Some(request) => guard::refusal(&request, self.port).unwrap_or_else(|| {
                batch::isolated(|| self.respond(&request, &mut reader)).unwrap_or_else(Response::from)
            }),
        };
        response.write(stream)?;
        // Closing with bytes unread resets the connection, and the client would never see why it was refused.
        stream.shutdown(Shutdown::Write)?;
        stream.set_read_timeout(Some(LINGER))?;
        io::copy(&mut reader.take(limits::UPLOAD_BYTES.max as u64), &mut io::sink()).map(drop)
    }
}
