//! Names for characters and bones, none of which the game's files hold.

use super::raw::{Body, Settings};

/// `HUMAN.DAT` has this many entries for each character.
const COSTUMES: usize = 10;

/// By the series' character ids, from 1.
const CHARACTERS: [&str; 20] = [
    "Mitsurugi",
    "Seung Mina",
    "Taki",
    "Maxi",
    "Voldo",
    "Sophitia",
    "Siegfried",
    "Rock",
    "Hwang",
    "",
    "Ivy",
    "Kilik",
    "Xianghua",
    "Lizardman",
    "Yoshimitsu",
    "Edge Master",
    "Nightmare",
    "Astaroth",
    "Inferno",
    "Cervantes",
];

/// The ids whose names are only inferred from who is left over.
const GUESSED_IDS: [usize; 4] = [8, 14, 16, 19];

/// The first bones of every character, with their parents. The names are model-labelled, from where the bones are
/// and what they move. The upper and the lower body are separate roots, both at the waist.
pub(super) const HUMANOID: [(&str, i16); 18] = [
    ("Spine", -1),
    ("Chest", 0),
    ("Head", 1),
    ("RightShoulder", 1),
    ("RightArm", 3),
    ("RightForeArm", 4),
    ("RightHand", 5),
    ("LeftShoulder", 1),
    ("LeftArm", 7),
    ("LeftForeArm", 8),
    ("LeftHand", 9),
    ("Hips", -1),
    ("RightUpLeg", 11),
    ("RightLeg", 12),
    ("RightFoot", 13),
    ("LeftUpLeg", 11),
    ("LeftLeg", 15),
    ("LeftFoot", 16),
];

pub(super) const FEET: [usize; 2] = [14, 17];

/// The bones of the face, from [`FIRST_OF_FACE`], with their parents.
const FACE: [(&str, i16); 11] = [
    ("Jaw", 2),
    ("LeftCheek", 2),
    ("RightCheek", 2),
    ("UpperLip", 2),
    ("LowerLip", 19),
    ("MouthCorner1", 2),
    ("MouthCorner2", 2),
    ("MouthCorner3", 2),
    ("MouthCorner4", 2),
    ("LeftBrow", 2),
    ("RightBrow", 2),
];
const FIRST_OF_FACE: usize = 19;

/// Who an entry of `HUMAN.DAT` is.
pub(super) struct Character {
    pub key: String,
    pub name: Option<String>,
    pub guessed: bool,
}

pub(super) fn character(entry: usize) -> Character {
    let (id, costume) = (entry / COSTUMES + 1, entry % COSTUMES + 1);
    let Some(name) = CHARACTERS.get(id - 1).filter(|name| !name.is_empty()) else {
        return Character { key: format!("character{id}-{costume}"), name: None, guessed: false };
    };
    Character {
        key: format!("{}-{costume}", name.to_lowercase().replace(' ', "-")),
        name: Some(if costume == 1 { (*name).to_owned() } else { format!("{name} (costume {costume})") }),
        guessed: GUESSED_IDS.contains(&id),
    }
}

/// Whether the first bones hang together as every known character's do.
pub(super) fn is_humanoid(body: &Body) -> bool {
    body.bones.iter().take(HUMANOID.len()).map(|bone| bone.rest.parent).eq(HUMANOID.map(|(_, parent)| parent))
}

/// A bone whose role is not known is named by its number, and by what drives it.
pub(super) fn bones(body: &Body) -> Vec<String> {
    let humanoid = is_humanoid(body);
    let named = body.bones.iter().enumerate().map(|(index, bone)| {
        let role = HUMANOID.get(index).or_else(|| FACE.get(index.checked_sub(FIRST_OF_FACE)?));
        match (role, body.control(bone).map(|control| &control.settings)) {
            (Some(&(name, parent)), _) if humanoid && parent == bone.rest.parent => name.to_owned(),
            (_, Some(Settings::Text(_))) => format!("Sway{index}"),
            (_, Some(_)) => format!("Helper{index}"),
            (_, None) => format!("Bone{index}"),
        }
    });
    named.collect()
}
