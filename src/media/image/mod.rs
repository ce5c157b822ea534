//! Containers, recognised by content; and disc images of every format reduced to tracks.

mod bare;
mod blocks;
mod cdi;
mod chd;
mod cue;
mod ecm;
mod gdi;
mod locate;
pub(super) mod m3u;
mod pbp;
mod sheet;
mod text;

use std::sync::Arc;

pub(super) use blocks::Cache;
pub(super) use locate::sheet_naming;

use super::disc::Track;
use super::tree::Tree;
use super::{File, zip};
use crate::error::{Error, Result};

/// A file that holds or names other files. They are opened in this order, so that a sheet comes before its tracks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Container {
    Playlist,
    Image(Format),
    Zip,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Format {
    Gdi,
    Cue,
    CloneCd,
    Alcohol,
    Chd,
    Pbp,
    Cdi,
    Ecm,
    Bare,
}

/// The files that a disc is kept in.
pub(super) struct Storage {
    pub format: Format,
    /// What its copies are called, without an extension.
    pub stem: String,
    /// The sheet or the image, then the files that it names.
    pub parts: Vec<File>,
    /// Subchannel data and descriptions with the same stem, which an emulator may need.
    pub sidecars: Vec<File>,
}

/// One disc of a container.
pub(super) struct Image {
    pub tracks: Vec<Track>,
    pub storage: Storage,
    pub warnings: Vec<String>,
}

/// What an image needs beyond its own file.
#[derive(Clone, Copy)]
pub(super) struct Surroundings<'a> {
    pub tree: &'a Tree,
    pub cache: &'a Arc<Cache>,
}

impl Container {
    /// For nearly every file that is none, this needs only the head, which the games read anyway.
    pub fn of(file: &File) -> Option<Self> {
        let format = match file.head() {
            head if head.starts_with(zip::SIGNATURE) => return Some(Self::Zip),
            head if head.starts_with(chd::SIGNATURE) => Format::Chd,
            head if head.starts_with(ecm::SIGNATURE) => Format::Ecm,
            head if head.starts_with(pbp::SIGNATURE) => Format::Pbp,
            head if head.starts_with(b"MEDIA DESCRIPTOR") => Format::Alcohol,
            _ if text::may_be_sheet(file) && !file.head().starts_with(b"SEGA SEGA") => return Self::of_text(file),
            _ if !bare::may_be_image(file) => return None,
            _ if cdi::is_cdi(file) => Format::Cdi,
            _ => bare::track(file).map(|_| Format::Bare)?,
        };
        Some(Self::Image(format))
    }

    fn of_text(file: &File) -> Option<Self> {
        let head = text::decodings(file.head()).into_iter().next()?;
        let format = match file.extension().as_str() {
            _ if head.trim_start().starts_with("[CloneCD]") => Format::CloneCd,
            _ if cue::is_cue(&head) && text::read(file).is_ok_and(|texts| cue::is_music(&texts[0])) => return None,
            _ if cue::is_cue(&head) => Format::Cue,
            _ if gdi::is_gdi(&head) => Format::Gdi,
            extension if m3u::is_playlist(&head, extension) => return Some(Self::Playlist),
            // Damaged, or behind long comments: either way its parser has more to say than "not a model".
            "cue" if head.contains(char::is_alphabetic) => Format::Cue,
            "gdi" => Format::Gdi,
            _ => return None,
        };
        Some(Self::Image(format))
    }
}

/// Why an archive that starts with `head` is not opened, if it is of a known kind.
pub(crate) fn unread_archive(head: &[u8]) -> Option<Error> {
    let kind = match head {
        [b'R', b'a', b'r', b'!', 0x1A, 0x07, ..] => "RAR",
        [b'7', b'z', 0xBC, 0xAF, 0x27, 0x1C, ..] => "7z",
        _ => return None,
    };
    let error = Error::unsupported(format!("it is a {kind} archive, and only zip archives are read"));
    Some(error.advise("Unpack it first, with 7-Zip for example, and open what is in it"))
}

impl Format {
    pub fn description(self) -> &'static str {
        match self {
            Self::Gdi => "a GDI image",
            Self::Cue => "a BIN/CUE image",
            Self::CloneCd => "a CloneCD image",
            Self::Alcohol => "an MDS/MDF image",
            Self::Chd => "a CHD image",
            Self::Pbp => "a PBP image",
            Self::Cdi => "a CDI image",
            Self::Ecm => "an ECM image",
            Self::Bare => "an image",
        }
    }

    /// The discs in `file`. Only a PBP can hold more than one.
    pub fn read(self, file: &File, around: Surroundings) -> Result<Vec<Image>> {
        let image = match self {
            Self::Gdi => sheet::read(self, file, around, gdi::parse),
            Self::Cue => sheet::read(self, file, around, cue::parse),
            Self::CloneCd => sheet::described(self, file, "img", around),
            Self::Alcohol => sheet::described(self, file, "mdf", around),
            Self::Chd => chd::tracks(file, around.cache).map(|tracks| Image::new(self, file, tracks)),
            Self::Pbp => return pbp::images(file, around.cache),
            Self::Cdi => cdi::tracks(file).map(|tracks| Image::new(self, file, tracks)),
            Self::Ecm => unpacked(file),
            Self::Bare => bare::tracks(file).map(|tracks| Image::new(self, file, tracks)),
        };
        Ok(vec![image?])
    }
}

fn unpacked(packed: &File) -> Result<Image> {
    let file = ecm::unpack(packed)?;
    let mut image = if cdi::is_cdi(&file) {
        Image::new(Format::Cdi, packed, cdi::tracks(&file)?)
    } else {
        Image::new(Format::Ecm, packed, bare::tracks(&file)?)
    };
    image.storage.stem = file.stem().to_owned();
    Ok(image)
}

impl Image {
    fn new(format: Format, file: &File, tracks: Vec<Track>) -> Self {
        let storage = Storage { format, stem: file.stem().to_owned(), parts: vec![file.clone()], sidecars: Vec::new() };
        Self { tracks, storage, warnings: Vec::new() }
    }
}

impl Storage {
    pub fn find_sidecars(&mut self, tree: &Tree) {
        let stems: Vec<&str> = self.parts.iter().map(File::stem).chain([self.stem.as_str()]).collect();
        let is_sidecar = |file: &File| {
            stems.iter().any(|stem| stem.eq_ignore_ascii_case(file.stem()))
                && matches!(file.extension().as_str(), "sbi" | "lsd" | "sub" | "ccd" | "mds")
        };
        self.sidecars = tree.list(self.parts[0].folder()).into_iter().filter(is_sidecar).collect();
        self.sidecars.sort_by_key(File::extension);
        self.sidecars.dedup_by_key(|file| file.extension());
    }
}
