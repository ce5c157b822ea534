//! What the consoles' hardware defines, and so belongs to no one game.

pub(crate) mod angles;
pub(crate) mod powervr;
pub(crate) mod psx;
pub(crate) mod quantise;
