//! The game's files, wherever each is kept: loose, in nested PC archives, in `main.zzz` or on a disc.
//!
//! Nothing here knows what a file holds. Reading goes inwards through the archives and writing comes back out.

mod disc;
mod set;
mod write;
mod zzz;

use std::fmt;
use std::sync::Arc;

pub(super) use disc::DiscImage;
pub(super) use set::Set;
pub(super) use write::write;
pub(super) use zzz::Zzz;

use self::write::Update;
use crate::bytes::Trace;
use crate::error::{Context, Error, Result};
use crate::games::{Check, Rewrite};
use crate::media::File;

/// A cheap handle: nothing is read until asked for. Two handles are equal if one is a clone of the other.
#[derive(Clone)]
pub(super) struct Stored(Arc<Inner>);

struct Inner {
    path: String,
    len: u64,
    home: Home,
}

enum Home {
    Loose(File),
    Member(Arc<dyn Archive>, usize),
}

/// A file, or a set of files, that holds numbered members.
pub(super) trait Archive: Send + Sync {
    /// The file that holds the members' bytes.
    fn body(&self) -> &Stored;

    /// Part of a member, unpacked. The caller keeps within the member's length.
    fn read(&self, member: usize, offset: u64, len: usize) -> Result<Vec<u8>>;

    /// What must happen to the archive's own files for its members to change.
    fn update(&self, members: &[Changed], rewrite: &mut Rewrite) -> Result<Vec<(Stored, Update)>>;

    /// Reads the archive's tables through `trace`, and tests them.
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>>;
}

/// A member, with its full name in lower case.
pub(super) type Named = (String, Stored);

/// A member's number and handle, and what is to happen to it.
type Changed = (usize, Stored, Update);

impl Stored {
    pub fn loose(file: &File) -> Self {
        Self(Arc::new(Inner { path: file.path().to_owned(), len: file.len(), home: Home::Loose(file.clone()) }))
    }

    fn member(archive: Arc<dyn Archive>, index: usize, name: &str, len: u32) -> Self {
        let path = format!("{}/{name}", archive.body());
        Self(Arc::new(Inner { path, len: len.into(), home: Home::Member(archive, index) }))
    }

    /// Each archive on the way counts as a folder: `field.fs/bghall_1.fs/chara.one`.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    pub fn name(&self) -> &str {
        self.path().rsplit('/').next().unwrap_or_default()
    }

    pub fn stem(&self) -> &str {
        self.name().rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(self.name())
    }

    pub fn len(&self) -> u64 {
        self.0.len
    }

    pub fn is_loose(&self) -> bool {
        matches!(self.0.home, Home::Loose(_))
    }

    pub fn read(&self) -> Result<Vec<u8>> {
        self.read_range(0, usize::try_from(self.len()).unwrap_or(usize::MAX))
    }

    pub fn read_range(&self, offset: u64, len: usize) -> Result<Vec<u8>> {
        match &self.0.home {
            Home::Loose(file) => file.read_range(offset, len),
            Home::Member(archive, index) if offset.saturating_add(len as u64) <= self.len() => {
                archive.read(*index, offset, len).in_file(self)
            }
            Home::Member(..) => {
                let cause = format!("{len} bytes are needed here, but the file is only {} bytes long", self.len());
                Err(Error::malformed(cause).at(offset).in_file(self))
            }
        }
    }

    /// How many archives it is inside.
    fn depth(&self) -> usize {
        match &self.0.home {
            Home::Loose(_) => 0,
            Home::Member(archive, _) => archive.body().depth() + 1,
        }
    }
}

impl PartialEq for Stored {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Stored {}

impl std::hash::Hash for Stored {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

impl fmt::Display for Stored {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.path())
    }
}

/// Passes if every one of an archive's `members` lies inside its body.
fn members_inside(members: impl ExactSizeIterator<Item = bool>) -> Check {
    let count = members.len();
    let outside: Vec<usize> = members.enumerate().filter(|(_, inside)| !inside).map(|(index, _)| index).collect();
    let first = outside.first().map(|index| format!("; the first is number {index}")).unwrap_or_default();
    Check::new("members inside the archive", outside.is_empty(), format!("{} of {count} are not{first}", outside.len()))
}
