//! Tests on original data that they build, and on the samples.
