//! Compression schemes, both ways.

pub(crate) mod lzs;
pub(crate) mod nlz;
pub(crate) mod png;
pub(crate) mod sszl;
