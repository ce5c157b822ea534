//! Compression schemes, both ways.

pub(crate) mod lzs;
mod matches;
pub(crate) mod nlz;
pub(crate) mod png;
pub(crate) mod sszl;
