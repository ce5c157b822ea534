//! An ISO 9660 volume in a data track.

use std::collections::{BTreeMap, BTreeSet};

use crate::media::disc::sector::{self, Mode, RAW, SYNC, USER};

/// A disc under construction. Sectors are absolute, and can be pinned from 18 past the first one.
#[derive(Clone)]
pub(crate) struct DiscImage {
    mode: Mode,
    base: u32,
    label: String,
    /// Paths, with the sector if it is pinned.
    files: BTreeMap<String, (Option<u32>, Vec<u8>)>,
    hidden: Vec<(u32, Vec<u8>)>,
}

impl DiscImage {
    /// A CD that boots `boot`, such as `SCUS_941.63`.
    pub fn playstation(boot: &str) -> Self {
        Self::blank(Mode::Two, 0).file("SYSTEM.CNF", format!("BOOT = cdrom:\\{boot};1\r\nTCB = 4\r\n"))
    }

    /// The high-density area of a GD-ROM with this product number, such as `T1401N`.
    pub fn dreamcast(product: &str) -> Self {
        Self::dreamcast_at(product, 45000)
    }

    pub(in crate::media) fn dreamcast_at(product: &str, base: u32) -> Self {
        let boot = format!("{:48}{:16}{product:10}", "SEGA SEGAKATANA SEGA ENTERPRISES0000 GD-ROM1/1", "JUE");
        Self::blank(Mode::One, base).hidden(base, boot)
    }

    fn blank(mode: Mode, base: u32) -> Self {
        Self { mode, base, label: "TEST".into(), files: BTreeMap::new(), hidden: Vec::new() }
    }

    pub fn label(self, label: &str) -> Self {
        Self { label: label.into(), ..self }
    }

    /// A file that goes after everything pinned.
    pub fn file(mut self, path: &str, bytes: impl Into<Vec<u8>>) -> Self {
        self.files.insert(path.into(), (None, bytes.into()));
        self
    }

    pub fn file_at(mut self, path: &str, sector: u32, bytes: impl Into<Vec<u8>>) -> Self {
        self.files.insert(path.into(), (Some(sector), bytes.into()));
        self
    }

    /// Data that no directory names.
    pub fn hidden(mut self, sector: u32, bytes: impl Into<Vec<u8>>) -> Self {
        self.hidden.push((sector, bytes.into()));
        self
    }

    /// The raw track. Its error codes are left zero, for speed.
    pub fn bin(&self) -> Vec<u8> {
        let iso = self.iso();
        let sectors = iso.chunks(USER).zip(self.base..).map(|(user, number)| raw_sector(self.mode, number, user));
        sectors.collect::<Vec<_>>().concat()
    }

    /// The raw track as pressed.
    pub(in crate::media) fn sealed_bin(&self) -> Vec<u8> {
        let mut bin = self.bin();
        bin.chunks_mut(RAW).for_each(sector::seal);
        bin
    }

    /// The user data alone.
    pub fn iso(&self) -> Vec<u8> {
        let (places, end) = self.places();
        let mut iso = vec![0; (end - self.base) as usize * USER];
        let mut put = |sector: u32, bytes: &[u8]| {
            iso[(sector - self.base) as usize * USER..][..bytes.len()].copy_from_slice(bytes);
        };
        put(self.base + 16, &self.descriptor(places[""], end));
        put(self.base + 17, b"\xFFCD001\x01");
        self.hidden.iter().for_each(|(sector, bytes)| put(*sector, bytes));
        self.files.iter().for_each(|(path, (_, bytes))| put(places[path.as_str()].0, bytes));
        self.folders().into_iter().for_each(|folder| put(places[folder].0, &self.directory(folder, &places)));
        iso
    }

    fn folders(&self) -> BTreeSet<&str> {
        let above = self.files.keys().flat_map(|path| path.match_indices('/').map(|(slash, _)| &path[..slash]));
        above.chain([""]).collect()
    }

    /// The sector and size of each file and directory, and the sector after the last.
    fn places(&self) -> (BTreeMap<&str, (u32, usize)>, u32) {
        let after = |sector: u32, len: usize| sector + len.div_ceil(USER) as u32;
        let pinned = self.files.values().filter_map(|(sector, bytes)| Some(after((*sector)?, bytes.len())));
        let hidden = self.hidden.iter().map(|(sector, bytes)| after(*sector, bytes.len()));
        let mut next = pinned.chain(hidden).fold(self.base + 18, u32::max);
        let folders = self.folders().into_iter().map(|path| (path, None, self.directory(path, &BTreeMap::new()).len()));
        let files = self.files.iter().map(|(path, (sector, bytes))| (path.as_str(), *sector, bytes.len()));
        let mut places = BTreeMap::new();
        for (path, sector, len) in folders.chain(files) {
            places.insert(path, (sector.unwrap_or(next), len));
            next = if sector.is_none() { after(next, len) } else { next };
        }
        (places, next)
    }

    fn descriptor(&self, root: (u32, usize), end: u32) -> Vec<u8> {
        let system = if self.mode == Mode::Two { "PLAYSTATION" } else { "SEGA SEGAKATANA" };
        let mut bytes = format!("\x01CD001\x01\0{system:32}{:32}", self.label).into_bytes();
        bytes.resize(80, 0);
        bytes.extend(both(end - self.base));
        bytes.resize(128, 0);
        bytes.extend([0, 8, 8, 0]);
        bytes.resize(156, 0);
        bytes.extend(record("\0", root, true));
        bytes
    }

    fn directory(&self, folder: &str, places: &BTreeMap<&str, (u32, usize)>) -> Vec<u8> {
        let split = |path: &'_ str| {
            path.rsplit_once('/').map_or((String::new(), path.to_owned()), |(a, b)| (a.into(), b.into()))
        };
        let place = |path: &str| places.get(path).copied().unwrap_or_default();
        let mut records = vec![record("\0", place(folder), true), record("\x01", place(&split(folder).0), true)];
        for path in self.folders().into_iter().skip(1).chain(self.files.keys().map(String::as_str)) {
            let ((parent, name), is_file) = (split(path), self.files.contains_key(path));
            if parent == folder {
                records.push(record(&(name + if is_file { ";1" } else { "" }), place(path), !is_file));
            }
        }
        let mut bytes: Vec<u8> = Vec::new();
        for record in records {
            if bytes.len() % USER + record.len() > USER {
                bytes.resize(bytes.len().next_multiple_of(USER), 0);
            }
            bytes.extend(record);
        }
        bytes.resize(bytes.len().next_multiple_of(USER), 0);
        bytes
    }
}

fn both(value: u32) -> Vec<u8> {
    [value.to_le_bytes(), value.to_be_bytes()].concat()
}

fn record(name: &str, (sector, len): (u32, usize), is_directory: bool) -> Vec<u8> {
    let flags = [0, 0, 0, 0, 0, 0, 0, u8::from(is_directory) * 2, 0, 0, 1, 0, 0, 1, name.len() as u8];
    let mut bytes = [&[0, 0][..], &both(sector), &both(len as u32), &flags, name.as_bytes()].concat();
    bytes.resize(bytes.len().next_multiple_of(2), 0);
    bytes[0] = bytes.len() as u8;
    bytes
}

/// A data sector without its error codes.
pub(in crate::media) fn raw_sector(mode: Mode, number: u32, user: &[u8]) -> Vec<u8> {
    let time = number + 150;
    let address = [time / 4500, time / 75 % 60, time % 75].map(|part| (part / 10 * 16 + part % 10) as u8);
    let rest: &[u8] = if mode == Mode::One { &[1] } else { &[2, 0, 0, 8, 0, 0, 0, 8, 0] };
    [&SYNC[..], &address, rest, user, &[0; RAW][..RAW - 15 - rest.len() - user.len()]].concat()
}
