//! The viewer's server, as a client on loopback finds it. `tests/browser` tries the page.

use std::io::{BufRead, BufReader, Cursor, Read, Write};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::common;

struct Server {
    child: Child,
    port: u16,
}

struct Reply {
    status: u16,
    head: String,
    body: Vec<u8>,
}

impl Server {
    fn start(args: &[&str]) -> Self {
        let mut command = common::command();
        command.args(["view", "--no-open"]).args(args).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut server = Self { child: command.spawn().unwrap(), port: 0 };
        let url = BufReader::new(server.child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        server.port = url.strip_prefix("http://127.0.0.1:").unwrap().trim_end_matches('/').parse().unwrap();
        server
    }

    fn demo() -> Self {
        Self::start(&["--port", "0"]).ready()
    }

    /// Waits for the inputs to be read.
    fn ready(self) -> Self {
        while self.catalog()["reading"] == true {
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        self
    }

    fn send(&self, bytes: &[u8]) -> Reply {
        let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, self.port)).unwrap();
        stream.write_all(bytes).unwrap();
        stream.shutdown(Shutdown::Write).unwrap();
        let mut reader = BufReader::new(stream);
        let (mut head, mut body) = (String::new(), Vec::new());
        while reader.read_line(&mut head).unwrap() > 2 {}
        if head.contains("chunked") {
            while let size @ 1.. = chunk_size(&mut reader) {
                reader.by_ref().take(size).read_to_end(&mut body).unwrap();
                reader.read_exact(&mut [0; 2]).unwrap();
            }
        } else {
            reader.read_to_end(&mut body).unwrap();
        }
        Reply { status: head[9..12].parse().unwrap(), head, body }
    }

    /// `headers` are whole lines.
    fn request(&self, start: &str, headers: &str, body: &[u8]) -> Reply {
        self.send(
            &[format!("{start} HTTP/1.1\r\nHost: 127.0.0.1:{}\r\n{headers}\r\n", self.port).as_bytes(), body].concat(),
        )
    }

    fn get(&self, target: &str) -> Reply {
        self.request(&format!("GET {target}"), "", b"")
    }

    fn upload(&self, headers: &str, body: &[u8]) -> Reply {
        self.request("POST /api/files", &format!("{headers}Content-Length: {}\r\n", body.len()), body)
    }

    fn catalog(&self) -> Value {
        serde_json::from_slice(&self.get("/api/catalog").body).unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

fn chunk_size(reader: &mut impl BufRead) -> u64 {
    u64::from_str_radix(&reader.lines().next().unwrap().unwrap(), 16).unwrap()
}

const NOTE: &[u8] = b"[{\"name\": \"../note.txt\", \"size\": 5}]\nhello";

#[test]
fn only_our_own_host_is_answered() {
    let server = Server::demo();
    let port = server.port;
    let status = |host: &str| server.send(format!("GET /api/catalog HTTP/1.1\r\n{host}\r\n\r\n").as_bytes()).status;
    assert_eq!(status(&format!("host: localhost:{port}")), 200);
    for host in [format!("site.test:{port}"), format!("localhost.site.test:{port}"), "127.0.0.1".into()] {
        assert_eq!(status(&format!("Host: {host}")), 403, "{host}");
    }
    assert_eq!(status("Accept: */*"), 403);
}

#[test]
fn other_origins_can_neither_read_nor_upload() {
    let server = Server::demo();
    for header in
        ["Origin: http://site.test", "Origin: null", "Origin: http://127.0.0.1:1", "Sec-Fetch-Site: cross-site"]
    {
        assert_eq!(server.request("GET /api/export", &format!("{header}\r\n"), b"").status, 403, "{header}");
        assert_eq!(server.upload(&format!("{header}\r\n"), NOTE).status, 403, "{header}");
    }
    assert_eq!(server.catalog()["skipped"], json!([]));
    assert_eq!(server.upload(&format!("Origin: http://127.0.0.1:{}\r\n", server.port), NOTE).status, 200);
    assert_eq!(server.catalog()["skipped"], json!([{"source": "../note.txt", "reason": "text, not a model"}]));
    let followed_link = server.request("GET /", "Sec-Fetch-Site: cross-site\r\n", b"");
    assert!(followed_link.status == 200 && followed_link.head.contains("frame-ancestors 'none'"));
}

#[test]
fn every_file_of_the_page_is_served_and_no_other() {
    let server = Server::demo();
    for (path, bytes) in common::tree(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/viewer/page")) {
        let path = path.to_string_lossy().replace('\\', "/");
        assert!(path.ends_with(".d.ts") || server.get(&format!("/page/{path}")).body == bytes, "{path}");
    }
    for target in ["/Cargo.toml", "/page/../mod.rs", "/page/%2e%2e/mod.rs", "/api/export?id=Cargo.toml", "/api/model"] {
        assert_eq!(server.get(target).status, 404, "{target}");
    }
}

#[test]
fn uploads_are_limited_and_a_broken_one_costs_nothing() {
    let server = Server::demo();
    let room = server.catalog()["uploadRoom"].as_u64().unwrap();
    assert_eq!(room, 256 << 20);
    let claiming =
        |length: u64, body| server.request("POST /api/files", &format!("Content-Length: {length}\r\n"), body);
    for length in [room + 1, u64::MAX] {
        let reply = claiming(length, NOTE);
        assert_eq!(reply.status, 413);
        assert!(String::from_utf8(reply.body).unwrap().contains("command line"));
    }
    assert_eq!(claiming(room, b"[{\"name\": \"a\", \"size\": 18446744073709551615}]\nshort").status, 400);
    assert_eq!(server.upload("", b"no index").status, 400);
    assert_eq!(server.request("POST /api/files", "", NOTE).status, 400);
    assert_eq!(server.upload("", NOTE).status, 200);
    assert_eq!(server.catalog()["uploadRoom"], room - NOTE.len() as u64);
    assert_eq!(claiming(room, NOTE).status, 413);
}

#[test]
fn nonsense_and_silence_do_not_stop_the_server() {
    let server = Server::demo();
    let _silent = TcpStream::connect((Ipv4Addr::LOCALHOST, server.port)).unwrap();
    assert_eq!(server.send(b"\x16\x03\x01\r\n\r\n").status, 400);
    assert_eq!(server.get(&"/long".repeat(20_000)).status, 400);
    assert_eq!(server.get("/").status, 200);
}

#[test]
fn saving_gives_what_export_writes() {
    let (server, folder) = (Server::demo(), tempfile::tempdir().unwrap());
    common::figurine(folder.path(), &[&"export", &"--demo", &"-o", &"out"]).exits(0);
    zip::ZipArchive::new(Cursor::new(server.get("/api/export").body))
        .unwrap()
        .extract(folder.path().join("zip"))
        .unwrap();
    let exported = common::tree(&folder.path().join("out"));
    assert!(exported == common::tree(&folder.path().join("zip")));

    let id = server.catalog()["models"][0]["id"].as_str().unwrap().to_owned();
    let saved = server.get(&format!("/api/export?id={id}")).body;
    assert!(exported.contains(&(PathBuf::from(format!("{id}.glb")), saved.clone())));
    assert!(server.get(&format!("/api/export?id={id}&weapon=none")).body.len() < saved.len());
    assert_eq!(server.get(&format!("/api/export?id={id}&weapon=sword")).status, 400);
}

#[test]
fn a_busy_port_is_an_error_only_if_it_was_asked_for() {
    let (first, second) = (Server::start(&[]), Server::start(&[]));
    assert_ne!(first.port, second.port);
    assert_eq!(second.get("/").status, 200);

    let busy = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let port = busy.local_addr().unwrap().port().to_string();
    let run = common::figurine(Path::new("."), &[&"view", &"--no-open", &"--port", &port]).exits(1);
    assert!(run.stderr.contains(&format!("port {port}")), "{}", run.stderr);
}

#[test]
fn a_missing_input_is_reported_before_anything_is_served() {
    let run = common::figurine(Path::new("."), &[&"missing.chd", &"--no-open"]).exits(1);
    assert!(run.stdout.is_empty() && run.stderr.contains("missing.chd"));
}

#[test]
#[ignore = "needs the samples"]
fn frames_of_vertices_come_a_clip_at_a_time_and_are_saved_in_several_files() {
    let server = Server::start(&["--port", "0", common::sample_path("crash/S0000009.NSF").to_str().unwrap()]).ready();
    let model: Value = serde_json::from_slice(&server.get("/api/model?id=crash2%2FNGa9G").body).unwrap();
    let second = model["clips"][1]["name"].as_str().unwrap();
    let scene = server.get(&format!("/api/scene?id=crash2/NGa9G&clip={second}")).body;
    let json: Value = serde_json::Deserializer::from_slice(&scene[20..]).into_iter().next().unwrap().unwrap();
    assert_eq!(crate::each(&json["animations"], "name"), [second]);
    assert_eq!(server.get("/api/scene?id=crash2/NGa9G&clip=dance").status, 422);
    let saved = server.get("/api/export?id=crash2/NGa9G");
    assert_eq!(zip::ZipArchive::new(Cursor::new(saved.body)).unwrap().len(), 2);
}
