//! Clips are labelled after the first action whose script plays them.

use crate::games::ff7::raw::{Layout, ModelFile};

/// The scripts that play the demo figure's clips. In the game's files the second plays no clip of its own.
pub(in super::super) const DEMO_SCRIPTS: [usize; 2] = [0x00, 0x49];

const FIRST_ENEMY_ATTACK: usize = 3;
const LOOPING: [&str; 4] = ["idle", "weak", "run", "walk"];

/// A script, its label, and the stages of the action where it has that many clips of its own.
const PARTY_ACTIONS: &[(usize, &str, &[&str])] = &[
    (DEMO_SCRIPTS[0], "idle", &[]),
    (0x01, "weak", &[]),
    (0x02, "dead", &[]),
    (0x03, "step_forward", &[]),
    (0x04, "step_back", &[]),
    (0x05, "hit", &[]),
    (0x06, "heavy_hit", &["start", "recovery"]),
    (0x07, "hit", &[]),
    (0x08, "evade", &[]),
    (0x0C, "victory", &[]),
    (0x0D, "run", &[]),
    (0x14, "attack", &["take_off", "leap", "strike", "leap_back", "landing"]),
    (0x15, "slash_all", &[]),
    (0x16, "double_cut", &[]),
    (0x17, "double_cut", &[]),
    (0x18, "quadruple_cut", &[]),
    (0x19, "quadruple_cut", &[]),
    (0x1A, "quadruple_cut", &[]),
    (0x1B, "quadruple_cut", &[]),
    (0x1C, "flash", &[]),
    (0x1D, "cast", &["start", "hold", "end"]),
    (0x1E, "enemy_skill", &[]),
    (0x1F, "summon", &[]),
    (0x20, "item_at_enemy", &[]),
    (0x21, "item_at_ally", &[]),
    (0x22, "steal", &[]),
    (0x24, "mug", &[]),
    (0x26, "sense", &[]),
    (0x28, "morph", &[]),
    (0x2A, "deathblow", &[]),
    (0x2C, "manipulate", &[]),
    (DEMO_SCRIPTS[1], "walk", &[]),
];

#[derive(Debug, Clone, Default)]
pub(in super::super) struct ClipLabel {
    /// Empty where the clip's use is not known.
    pub text: String,
    pub looping: bool,
}

/// The label of each slot that a known action plays.
pub(in super::super) fn clip_labels(file: &ModelFile) -> Vec<Option<ClipLabel>> {
    let mut labels: Vec<Option<ClipLabel>> = vec![None; file.clips.len()];
    let Some(settings) = &file.settings else { return labels };
    let mut label = |script: usize, action: &str, stages: &[&str]| {
        let mut slots = settings.clips_played(script);
        slots.retain(|&slot| labels.get(slot).is_some_and(Option::is_none) && file.clips[slot].filled().is_some());
        for (stage, &slot) in slots.iter().enumerate() {
            let text = if slots.len() == stages.len() { format!("{action}_{}", stages[stage]) } else { action.into() };
            labels[slot] = Some(ClipLabel { text, looping: slots.len() == 1 && LOOPING.contains(&action) });
        }
        !slots.is_empty()
    };
    if file.layout == Layout::Party {
        PARTY_ACTIONS.iter().for_each(|&(script, action, stages)| _ = label(script, action, stages));
        return labels;
    }
    // What the third script is for is not known, but it is no attack.
    ["idle", "hit", ""].into_iter().enumerate().for_each(|(script, action)| _ = label(script, action, &[]));
    let mut attack = 1;
    for script in FIRST_ENEMY_ATTACK..settings.script_count() {
        attack += usize::from(label(script, &format!("attack{attack}"), &[]));
    }
    labels
}
