//! What a game asks to have written, whatever holds its files.

use super::File;

/// A change to one file of a volume. Changes to the same file apply in order.
#[derive(Debug, Clone)]
pub(crate) struct Change {
    pub file: File,
    pub content: Content,
}

#[derive(Debug, Clone)]
pub(crate) enum Content {
    /// The file becomes these bytes. On a disc they must fit [`File::room`], and the directory gets the new size.
    Whole(Vec<u8>),
    /// These bytes overwrite part of the file, and may lengthen it: for tables, and archives too large to hold.
    At { offset: u64, bytes: Vec<u8> },
}

impl Change {
    pub fn whole(file: &File, bytes: Vec<u8>) -> Self {
        Self { file: file.clone(), content: Content::Whole(bytes) }
    }

    pub fn at(file: &File, offset: u64, bytes: Vec<u8>) -> Self {
        Self { file: file.clone(), content: Content::At { offset, bytes } }
    }
}
