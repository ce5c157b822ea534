//! Namco's NLZ.
