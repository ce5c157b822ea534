//! A volume described for people and for reports. Nothing here names the user's folders.

use serde::Serialize;

use super::disc::Track;
use super::{Identity, Volume, VolumeKind};

/// The tracks and files of a volume.
#[derive(Serialize)]
pub(crate) struct Contents<'a> {
    name: &'a str,
    description: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    identity: Option<&'a Identity>,
    tracks: Vec<TrackRow>,
    files: Vec<FileRow<'a>>,
}

#[derive(Serialize)]
struct TrackRow {
    number: u8,
    #[serde(rename = "type")]
    kind: String,
    sector: u32,
    sectors: u32,
}

#[derive(Serialize)]
struct FileRow<'a> {
    path: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    sector: Option<u32>,
    bytes: u64,
}

impl Volume {
    /// What it is, such as "a CHD image of Final Fantasy VII (SCUS-94163, disc 1)".
    pub fn description(&self) -> String {
        let files = if self.files.len() == 1 { "1 file".to_owned() } else { format!("{} files", self.files.len()) };
        match &self.kind {
            VolumeKind::Chosen | VolumeKind::Memory => files,
            VolumeKind::Folder => format!("a folder of {files}"),
            VolumeKind::Zip => format!("a zip of {files}"),
            VolumeKind::Disc(disc) => format!("{} of {}", disc.storage.format.description(), disc.identity),
        }
    }

    pub fn contents(&self) -> Contents<'_> {
        let tracks = self.disc().map_or(&[][..], |disc| disc.tracks());
        let files =
            self.files.iter().map(|file| FileRow { path: file.path(), sector: file.sector(), bytes: file.len() });
        Contents {
            name: &self.name,
            description: self.description(),
            identity: self.disc().map(|disc| &disc.identity),
            tracks: tracks.iter().map(TrackRow::of).collect(),
            files: files.collect(),
        }
    }
}

impl TrackRow {
    fn of(track: &Track) -> Self {
        Self { number: track.number, kind: track.layout.to_string(), sector: track.start, sectors: track.sectors }
    }
}

impl Contents<'_> {
    /// As a table. Names may hold line breaks, so the lines are kept apart.
    pub fn lines(&self) -> Vec<String> {
        let mut lines = vec![format!("{}: {}", self.name, self.description)];
        if !self.tracks.is_empty() {
            lines.push(format!("{:>8} {:>11}  track", "sector", "sectors"));
        }
        for TrackRow { number, kind, sector, sectors } in &self.tracks {
            lines.push(format!("{sector:>8} {sectors:>11}  {number} {kind}"));
        }
        lines.push(format!("{:>8} {:>11}  file", if self.tracks.is_empty() { "" } else { "sector" }, "bytes"));
        lines.extend(self.files.iter().map(|FileRow { path, sector, bytes }| {
            format!("{:>8} {bytes:>11}  {path}", sector.map_or(String::new(), |sector| sector.to_string()))
        }));
        lines
    }
}
