//! Square's sszl.
