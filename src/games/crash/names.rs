//! What models and levels are called. The models' labels are model-labelled, from renders; the levels' names are the
//! games' own.

use super::raw::{Eid, Title};
use crate::games::Kind;

/// The name of the demo figure's model entry.
pub(super) const DEMO_MODEL: &str = "DemoG";

/// `*` stands for any character.
const CRASH_2_MODELS: &[(&str, &str, Kind)] = &[
    ("Cr10G", "Crash", Kind::Character),
    ("Ch10G", "Crash hanging", Kind::Character),
    ("WiBlG", "Crash spinning", Kind::Character),
    ("CR10G", "Crash with jetpack", Kind::Character),
    ("CS1kG", "Crash on the jet board", Kind::Character),
    ("Cda0G", "Crash as an angel", Kind::Character),
    ("CdkoG", "Crash as a skeleton", Kind::Character),
    ("WD10G", "Aku Aku", Kind::Character),
    ("SW1EG", "Coco", Kind::Character),
    ("Si1FG", "Coco", Kind::Character),
    ("BW1EG", "N. Brio", Kind::Character),
    ("Co07G", "Cortex", Kind::Enemy),
    ("Co1YG", "Cortex's head", Kind::Enemy),
    ("Tz13G", "Tiny", Kind::Enemy),
    ("Ro*6G", "Ripper Roo", Kind::Enemy),
    ("Kj*8G", "Komodo Joe", Kind::Enemy),
    ("Km*8G", "Komodo Moe", Kind::Enemy),
    ("Kb*8G", "Komodo Brothers", Kind::Enemy),
    ("NGa9G", "N. Gin", Kind::Enemy),
    ("NGb9G", "N. Gin's robot", Kind::Enemy),
    ("We1aG", "Welder", Kind::Enemy),
    ("Sc1aG", "Cleaning robot", Kind::Enemy),
    ("Ra1aG", "Rat", Kind::Enemy),
    ("Hp1pG", "Hippo", Kind::Enemy),
    ("Mo1fG", "Monkey", Kind::Enemy),
    ("Go1fG", "Gorilla", Kind::Enemy),
    ("BN10G", "Crate", Kind::Object),
    ("Bp10G", "Question crate", Kind::Object),
    ("BI10G", "Iron crate", Kind::Object),
    ("BT10G", "TNT crate", Kind::Object),
    ("Bn10G", "Nitro crate", Kind::Object),
    ("BC10G", "Checkpoint crate", Kind::Object),
    ("BD10G", "Aku Aku crate", Kind::Object),
    ("BL10G", "Life crate", Kind::Object),
    ("Cry1G", "Crystal", Kind::Object),
    ("Ge*0G", "Gem", Kind::Object),
    (DEMO_MODEL, "Demo", Kind::Character),
];

/// Those that other tools, run on the real disc, know by the names that they have in Crash 2.
const CRASH_3_MODELS: &[(&str, &str, Kind)] = &[
    ("Cr10G", "Crash", Kind::Character),
    ("BT10G", "TNT crate", Kind::Object),
    ("Bn10G", "Nitro crate", Kind::Object),
];

const CRASH_2_LEVELS: &[(u8, &str)] = &[
    (0x02, "Warp Room"),
    (0x03, "Tiny"),
    (0x06, "Ripper Roo"),
    (0x07, "Cortex"),
    (0x08, "Komodo Brothers"),
    (0x09, "N. Gin"),
    (0x0A, "Sewer or Later"),
    (0x0C, "Night Fight"),
    (0x0D, "Hangin' Out"),
    (0x0E, "Snow Go"),
    (0x0F, "Ruination"),
    (0x10, "Piston It Away"),
    (0x11, "Snow Biz"),
    (0x12, "Rock It"),
    (0x13, "Cold Hard Crash"),
    (0x15, "Diggin' It"),
    (0x16, "Road to Ruin"),
    (0x17, "Un-Bearable"),
    (0x18, "Crash Dash"),
    (0x19, "Hang Eight"),
    (0x1A, "Pack Attack"),
    (0x1B, "Crash Crush"),
    (0x1C, "Intro"),
    (0x1D, "Bear It"),
    (0x1E, "Turtle Woods"),
    (0x1F, "The Pits"),
    (0x20, "Air Crash"),
    (0x21, "Plant Food"),
    (0x22, "Bear Down"),
    (0x23, "The Eel Deal"),
    (0x24, "Bee-Having"),
    (0x25, "Totally Bear"),
    (0x26, "Spaced Out"),
    (0x27, "Totally Fly"),
    (0x28, "Ending"),
    (0x29, "Ending"),
    (0x2D, "Warp Room in Spanish"),
    (0x2E, "Warp Room in French"),
    (0x2F, "Warp Room in German"),
    (0x30, "Warp Room in Italian"),
    (0x3B, "Game Over"),
    (0x3C, "Title"),
];

const CRASH_3_LEVELS: &[(u8, &str)] = &[
    (0x02, "Warp Room"),
    (0x03, "Dingodile"),
    (0x04, "N. Tropy"),
    (0x05, "N. Gin"),
    (0x06, "Tiny"),
    (0x07, "Cortex"),
    (0x0A, "Orient Express"),
    (0x0B, "Toad Village"),
    (0x0C, "Bone Yard"),
    (0x0D, "Tell No Tales"),
    (0x0E, "Under Pressure"),
    (0x0F, "Gee Wiz"),
    (0x10, "Dino Might!"),
    (0x11, "Midnight Run"),
    (0x12, "Tomb Time"),
    (0x13, "Bye Bye Blimps"),
    (0x14, "Road Crash"),
    (0x15, "Hog Ride"),
    (0x16, "Hang 'em High"),
    (0x17, "Mad Bombers"),
    (0x18, "Tomb Wader"),
    (0x19, "Makin' Waves"),
    (0x1A, "High Time"),
    (0x1B, "Future Frenzy"),
    (0x1C, "Deep Trouble"),
    (0x1D, "Double Header"),
    (0x1E, "Sphynxinator"),
    (0x1F, "Rings of Power"),
    (0x20, "Orange Asphalt"),
    (0x21, "Ski Crazed"),
    (0x22, "Flaming Passion"),
    (0x23, "Gone Tomorrow"),
    (0x24, "Bug Lite"),
    (0x25, "Area 51?"),
    (0x26, "Eggipus Rex"),
    (0x27, "Hot Coco"),
    (0x28, "Intro"),
    (0x29, "Ending"),
    (0x2A, "100% Ending"),
    (0x3A, "Boss speeches"),
    (0x3B, "Uka Uka speeches"),
    (0x3C, "Title"),
];

/// A model's label, if it is known, and its kind, for which the script that plays it is a good hint.
pub(super) fn model(title: Title, name: Eid, script: Option<Eid>) -> (Option<&'static str>, Kind) {
    let fits = |pattern: &str| pattern.bytes().zip(name.letters()).all(|(wanted, own)| wanted == b'*' || wanted == own);
    let models = if title == Title::Two { CRASH_2_MODELS } else { CRASH_3_MODELS };
    if let Some(&(_, label, kind)) = models.iter().find(|(pattern, ..)| fits(pattern)) {
        return (Some(label), kind);
    }
    match script.map(Eid::letters).as_ref() {
        Some(b"WillC" | b"DoctC") => (None, Kind::Character),
        Some(b"BoxsC") => (None, Kind::Object),
        _ => (None, Kind::Other),
    }
}

pub(super) fn level(title: Title, id: u8) -> Option<&'static str> {
    let levels = if title == Title::Two { CRASH_2_LEVELS } else { CRASH_3_LEVELS };
    levels.iter().find(|(known, _)| *known == id).map(|&(_, name)| name)
}
