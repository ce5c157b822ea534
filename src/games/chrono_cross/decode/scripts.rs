//! What the scripts say about how a model starts a battle, and about its clips.

use std::collections::BTreeSet;

use crate::games::chrono_cross::raw::{ModelFile, Op, Scripts, Shading};

/// A model's own scripts are numbered below this; higher numbers name the attack file's.
const MOST_SCRIPTS: usize = 0x80;

/// What is shown once the battle-start script has done all that it does at once.
pub(super) struct StartingLook {
    pub parts: Vec<bool>,
    pub mounts: [bool; 2],
}

impl StartingLook {
    pub fn of(model: &ModelFile) -> Self {
        let parts = (0..model.geometry.parts.len()).map(|part| !model.fittings.shading(part).has(Shading::HIDDEN));
        let mut look = Self { parts: parts.collect(), mounts: [true; 2] };
        for op in first_program(model.scripts(), Scripts::BATTLE_START) {
            match op {
                Op::Wait | Op::Branch => break,
                Op::ShowPart(part, shown) => {
                    look.parts.get_mut(part as usize).into_iter().for_each(|part| *part = shown)
                }
                Op::ShowMount(mount @ (0 | 1), shown) => look.mounts[mount as usize] = shown,
                Op::ShowMount(_, shown) => look.mounts = [shown; 2],
                _ => {}
            }
        }
        look
    }
}

/// The clip that a script starts with.
pub(super) fn first_clip(scripts: Option<&Scripts>, script: usize) -> Option<usize> {
    first_program(scripts, script).find_map(|op| if let Op::StartClip(clip) = op { clip.try_into().ok() } else { None })
}

/// The clips, by the scripts' own numbers, that any program leaves playing with looping on.
pub(super) fn looping_clips(own: Option<&Scripts>, attacks: Option<&Scripts>) -> BTreeSet<usize> {
    // Entry 0 of a model's own is data.
    let own = own.into_iter().flat_map(|own| (1..MOST_SCRIPTS).filter_map(|slot| own.get(slot)));
    let mut clips = BTreeSet::new();
    for script in own.chain(attacks.into_iter().flat_map(Scripts::entries)) {
        for program in script.programs() {
            let (mut looping, mut playing) = (false, None);
            // The flag may be set before or after the clip starts: what counts is its state when time passes.
            for op in program.chain([Op::Wait]) {
                match op {
                    Op::SetLooping(on) => looping = on,
                    Op::StartClip(clip) => playing = usize::try_from(clip).ok(),
                    Op::Wait => clips.extend(playing.take().filter(|_| looping)),
                    _ => {}
                }
            }
        }
    }
    clips
}

fn first_program(scripts: Option<&Scripts>, script: usize) -> impl Iterator<Item = Op> {
    scripts.and_then(|scripts| scripts.get(script)?.programs().next()).into_iter().flatten()
}
