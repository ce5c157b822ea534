//! As much of HTTP/1.1 as a browser on the same machine needs.

use std::borrow::Cow;
use std::io::{self, BufRead, BufWriter, Read, Write};

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::guard;
use crate::error::{Error, ErrorKind, Result};

/// Every server on 127.0.0.1 shares its cookies with the others, so these are generous.
const HEAD_BYTES: u64 = 64 << 10;
const HEADERS: usize = 100;

pub(super) type Status = &'static str;
pub(super) const BAD_REQUEST: Status = "400 Bad Request";
pub(super) const FORBIDDEN: Status = "403 Forbidden";
pub(super) const NOT_FOUND: Status = "404 Not Found";
pub(super) const TOO_LARGE: Status = "413 Content Too Large";

pub(super) struct Request {
    pub method: String,
    pub path: String,
    query: String,
    headers: Vec<(String, String)>,
}

pub(super) struct Response {
    status: Status,
    content_type: &'static str,
    /// The name under which the browser is to save it.
    file_name: Option<String>,
    body: Body,
}

type Producer = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()>>;

enum Body {
    Whole(Cow<'static, [u8]>),
    Streamed(Producer),
}

impl Request {
    /// Reads up to the body. `None` if it is malformed or too long.
    pub fn read(reader: &mut impl BufRead) -> io::Result<Option<Self>> {
        let (mut reader, mut head) = (reader.take(HEAD_BYTES), Vec::new());
        while reader.read_until(b'\n', &mut head)? > b"\r\n".len() {}
        let mut headers = [httparse::EMPTY_HEADER; HEADERS];
        let mut parsed = httparse::Request::new(&mut headers);
        let Ok(httparse::Status::Complete(_)) = parsed.parse(&head) else { return Ok(None) };
        let target = parsed.path.unwrap_or_default();
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let owned = |header: &httparse::Header| (header.name.into(), String::from_utf8_lossy(header.value).into());
        Ok(Some(Self {
            method: parsed.method.unwrap_or_default().into(),
            path: path.into(),
            query: query.into(),
            headers: parsed.headers.iter().map(owned).collect(),
        }))
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
    }

    pub fn parameter(&self, name: &str) -> Option<String> {
        let value = self.query.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))?;
        Some(percent_decode_str(&value.replace('+', " ")).decode_utf8_lossy().into_owned())
    }
}

impl Response {
    pub fn new(content_type: &'static str, bytes: impl Into<Cow<'static, [u8]>>) -> Self {
        Self { status: "200 OK", content_type, file_name: None, body: Body::Whole(bytes.into()) }
    }

    /// A body that is sent while it is being made. If `produce` fails, the client can tell that it was cut short.
    pub fn streamed(
        content_type: &'static str,
        produce: impl FnOnce(&mut dyn Write) -> io::Result<()> + 'static,
    ) -> Self {
        Self { body: Body::Streamed(Box::new(produce)), ..Self::new(content_type, Vec::new()) }
    }

    pub fn json(value: &impl serde::Serialize) -> Result<Self> {
        let json = serde_json::to_vec(value).map_err(|error| Error::new(ErrorKind::Internal, error.to_string()))?;
        Ok(Self::new("application/json", json))
    }

    pub fn refusal(status: Status, reason: impl ToString) -> Self {
        Self { status, ..Self::new("text/plain; charset=utf-8", reason.to_string().into_bytes()) }
    }

    pub fn saved_as(self, file_name: String) -> Self {
        Self { file_name: Some(file_name), ..self }
    }

    pub fn write(self, stream: impl Write) -> io::Result<()> {
        let mut out = BufWriter::new(stream);
        write!(out, "HTTP/1.1 {}\r\nContent-Type: {}\r\n", self.status, self.content_type)?;
        write!(out, "Connection: close\r\nCache-Control: no-store\r\n{}", guard::HEADERS)?;
        if let Some(name) = self.file_name {
            let name = utf8_percent_encode(&name, NON_ALPHANUMERIC);
            write!(out, "Content-Disposition: attachment; filename*=UTF-8''{name}\r\n")?;
        }
        match self.body {
            Body::Whole(bytes) => {
                write!(out, "Content-Length: {}\r\n\r\n", bytes.len())?;
                out.write_all(&bytes)?;
            }
            Body::Streamed(produce) => {
                out.write_all(b"Transfer-Encoding: chunked\r\n\r\n")?;
                produce(&mut Chunks(&mut out))?;
                out.write_all(b"0\r\n\r\n")?;
            }
        }
        out.flush()
    }
}

/// The request was sound, but what it names cannot be read.
impl From<Error> for Response {
    fn from(error: Error) -> Self {
        let ours = error.kind() == ErrorKind::Internal;
        Self::refusal(if ours { "500 Internal Server Error" } else { "422 Unprocessable Content" }, error)
    }
}

struct Chunks<W>(W);

impl<W: Write> Write for Chunks<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // An empty chunk would end the body.
        if !bytes.is_empty() {
            write!(self.0, "{:x}\r\n", bytes.len())?;
            self.0.write_all(bytes)?;
            self.0.write_all(b"\r\n")?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
