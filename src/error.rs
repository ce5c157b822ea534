//! The one error type: what went wrong, in which file, where, and what to do about it.

use std::fmt;
use std::io;
use std::path::Path;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The broad cause of an [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system could not read or write a file.
    Io,
    /// The data contradicts its own format.
    Malformed,
    /// The data may be sound, but it is of a kind that this crate does not read.
    Unsupported,
    /// The data is larger than one of the stated limits.
    Limit,
    /// The request cannot be met: an edit does not fit the game, or an output is in the way.
    Refused,
    /// A fault in this crate.
    Internal,
}

/// A failure, displayed as `file: place, offset: cause. Advice.`
#[derive(Debug, Clone)]
pub struct Error(Box<Details>);

#[derive(Debug, Clone)]
struct Details {
    kind: ErrorKind,
    file: Option<String>,
    /// Innermost first.
    places: Vec<String>,
    offset: Option<u64>,
    cause: String,
    advice: Option<String>,
}

impl Error {
    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self(Box::new(Details { kind, file: None, places: Vec::new(), offset: None, cause, advice: None }))
    }

    pub(crate) fn malformed(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Malformed, cause)
    }

    pub(crate) fn unsupported(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, cause)
    }

    pub(crate) fn refused(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Refused, cause)
    }

    pub(crate) fn io(path: &Path, error: &io::Error) -> Self {
        let advice = match error.kind() {
            io::ErrorKind::NotFound => "Check the path",
            io::ErrorKind::StorageFull => "Free some space, or choose another folder",
            io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
                "Check the permissions, or choose another folder"
            }
            io::ErrorKind::AlreadyExists | io::ErrorKind::NotADirectory => {
                "A file is where a folder should be; check the path"
            }
            _ => "Check the path and the drive",
        };
        Self::new(ErrorKind::Io, error.to_string()).in_file(path.display()).advise(advice)
    }

    /// Says where in the file, unless a deeper caller already has.
    pub(crate) fn at(mut self, offset: u64) -> Self {
        self.0.offset.get_or_insert(offset);
        self
    }

    /// Says what the user can do: a sentence without its full stop.
    pub(crate) fn advise(mut self, advice: impl Into<String>) -> Self {
        self.0.advice = Some(advice.into());
        self
    }

    /// [`Self::advise`], unless a deeper caller already has.
    pub(crate) fn or_advise(mut self, advice: impl Into<String>) -> Self {
        self.0.advice.get_or_insert_with(|| advice.into());
        self
    }

    /// Names the part of the file, outside any part already named.
    pub(crate) fn within(mut self, place: impl fmt::Display) -> Self {
        self.0.places.push(place.to_string());
        self
    }

    /// Names the file, unless a deeper caller already has.
    pub(crate) fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.0.file.get_or_insert_with(|| file.to_string());
        self
    }

    /// The place and the cause alone, for use inside a warning.
    pub(crate) fn brief(&self) -> String {
        let Details { places, offset, cause, .. } = &*self.0;
        let offset = offset.map(|offset| format!("offset {offset:#x}"));
        let place: Vec<&str> = places.iter().rev().chain(&offset).map(String::as_str).collect();
        if place.is_empty() { cause.clone() } else { format!("{}: {cause}", place.join(", ")) }
    }

    fn advice(&self) -> Option<&str> {
        self.0.advice.as_deref().or(match self.0.kind {
            ErrorKind::Malformed => Some("The file looks damaged or incomplete; copy it from its source again"),
            ErrorKind::Limit => Some("No real game file is this large; check that it is the right file"),
            ErrorKind::Internal => Some("This is a bug in figurine; please report it"),
            _ => None,
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.0.file {
            write!(f, "{file}: ")?;
        }
        f.write_str(&self.brief())?;
        self.advice().map_or(Ok(()), |advice| write!(f, ". {advice}."))
    }
}

impl std::error::Error for Error {}

/// Adds the file or the place to the error of a [`Result`].
pub(crate) trait Context {
    fn within(self, place: impl fmt::Display) -> Self;
    fn in_file(self, file: impl fmt::Display) -> Self;
}

impl<T> Context for Result<T> {
    fn within(self, place: impl fmt::Display) -> Self {
        self.map_err(|error| error.within(place))
    }

    fn in_file(self, file: impl fmt::Display) -> Self {
        self.map_err(|error| error.in_file(file))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_from_the_file_inwards_and_ends_with_advice() {
        let error = Error::malformed("too short").at(0x20).within("frame 2").within("clip 1").in_file("A.LZS");
        let error = error.at(0).in_file("disc").advise("Try again");
        assert_eq!(error.to_string(), "A.LZS: clip 1, frame 2, offset 0x20: too short. Try again.");
    }
}
