//! Gathers one model's clips from every field, keeping each once.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Source;
use super::survey::Prints;
use crate::games::ff8::asset::{Place, SharedClip};
use crate::games::ff8::decode::{FPS, PAL_FPS, Playback};
use crate::games::ff8::names;

#[derive(Default)]
pub(super) struct Library {
    pub clips: Vec<SharedClip>,
    /// Fields that declare clips which they do not hold.
    incomplete: Vec<String>,
    by_print: FxHashMap<(u128, u8), usize>,
    names: FxHashSet<String>,
}

impl Library {
    /// Adds the clips of one entry, which its field scales by `sixteenths`.
    pub fn add(&mut self, field: &Source, entry: usize, prints: &Prints, sixteenths: u8) {
        let playback = Playback { fps: if field.origin.is_pal { PAL_FPS } else { FPS }, sixteenths };
        for (index, print) in prints.clips.iter().enumerate() {
            let Some(print) = *print else { continue };
            let known = *self.by_print.entry((print, sixteenths)).or_insert(self.clips.len());
            if known == self.clips.len() {
                let name = self.free_name(format!("{}_{index:02}", field.label));
                self.clips.push(SharedClip { name, playback, copies: Vec::new() });
            }
            self.clips[known].copies.push((Place { file: field.file.clone(), entry }, index));
        }
        if prints.missing_clips > 0 && self.incomplete.last() != Some(&field.label) {
            self.incomplete.push(field.label.clone());
        }
    }

    pub fn warning(&self) -> Option<String> {
        let fields = names::some_of(&self.incomplete)?;
        Some(format!("some of its clips in {fields} are cut short or have the wrong number of bones, and are left out"))
    }

    /// A field can hold a model twice, with other clips.
    fn free_name(&mut self, plain: String) -> String {
        let mut name = plain.clone();
        let mut version = 1;
        while !self.names.insert(name.clone()) {
            version += 1;
            name = format!("{plain}_v{version}");
        }
        name
    }
}
