//! Dreamcast textures.
