//! Compression schemes, both ways.

pub(crate) mod lzs;

pub(crate) mod png;
