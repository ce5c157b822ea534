//! What `figurine check` tests: that a level and its models are written back as they were, and keep the format's rules.

mod level;
mod model;

pub(super) use self::level::LevelFile;
pub(super) use self::model::model;
