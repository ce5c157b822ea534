//! Who each model id is, and what the game's numbered things are for. The labels are model-labelled.

mod joints;

pub(super) use joints::Anatomy;

use crate::games::Kind;

pub(super) const MODEL_IDS: usize = 224;
pub(super) const PARTY_IDS: usize = 52;
/// The ids between the party and this are empty.
pub(super) const FIRST_ENEMY: usize = 64;

/// The developers' file stem, the name, and the stem of the weapon pack.
#[rustfmt::skip]
const PARTY: [(&str, &str, &str); PARTY_IDS] = [
    ("selju", "Serge", "kai"), ("kid", "Kid", "knife"), ("guill", "Guile", "rod"), ("ishito", "Norris", "gun"),
    ("slash", "Nikki", ""), ("jakotu", "Viper", "sword"), ("riddle", "Riddel", "rod"), ("carshu", "Karsh", "axe"),
    ("zoah", "Zoah", ""), ("malchera", "Marcy", ""), ("colcha", "Korcha", ""), ("lutianna", "Luccia", "nage"),
    ("poshul", "Poshul", ""), ("lazzuly", "Razzly", "minirod"), ("zappa", "Zappa", "axe"), ("ocha", "Orcha", "cook"),
    ("radius", "Radius", "tue"), ("farga", "Fargo", "sword"), ("obachan", "Macha", "cook"), ("gren1", "Glenn", "sword"),
    ("lena", "Leena", "cook"), ("miki", "Miki", ""), ("harley", "Harle", "nage"), ("jyaness", "Janice", "ninjin"),
    ("dragon", "Draggy", ""), ("hosi", "Starky", "gun"), ("spri", "Sprigg", "tue"), ("dan", "Mojo", ""),
    ("kabuo", "Turnip", "sword"), ("rablue", "NeoFio", ""), ("jilbelt", "Greco", ""), ("hone", "Skelly", ""),
    ("kinoko", "Funguy", "axe"), ("ilenes", "Irenes", "harp"), ("mell", "Mel", "boom"), ("liia", "Leah", "axe"),
    ("banc", "Van", "boom"), ("sunef", "Sneff", "nage"), ("steena", "Steena", "sword"), ("doc", "Doc", "nage"),
    ("gyada", "Grobyc", ""), ("pierre", "Pierre", "sword"), ("olha", "Orlha", ""), ("tumaru", "Pip", ""),
    ("tu_p", "Pip (form 2)", ""), ("tu_m", "Pip (form 3)", ""), ("tu_pp", "Pip (form 4)", ""),
    ("tu_pm", "Pip (form 5)", ""), ("tu_mm", "Pip (form 6)", ""), ("sel_yama", "Serge as Lynx", "kai"),
    ("gren2", "Glenn with two swords", "sword"), ("yamaneko", "Lynx", "ply_yama"),
];

/// Eight to a row. `@` marks a party member's own model, met as an enemy.
#[rustfmt::skip]
const ENEMIES: [&str; MODEL_IDS - FIRST_ENEMY] = [
    "@radius", "umibouz", "ktokage", "komodo", "chouchin", "optokage", "@carshu", "adk_yst",
    "adk_krn", "zmbfly", "mouja", "haienoya", "haienako", "su_b_hi", "niwa", "q_con",
    "elf", "mobechan", "manet", "@zoah", "haneuo", "slime", "usagi", "su_a",
    "skalf", "wing_r", "wing", "adk_sp", "adk_zako", "adk_boss", "kagari", "mimi_s",
    "mimi_l", "tubo", "yoroi", "yoroi2", "opthe", "gorem", "@malchera", "kageneko",
    "dowarf", "d_hige", "d_noppo", "dai_h", "gas", "7star", "gobu", "hobgob",
    "pipa", "rozali", "squra", "@harley", "@farga", "bairetta", "m_dama", "daimou",
    "scoop", "tank", "doggy", "tiger", "akaoni", "c_aka", "paper", "batman",
    "umidevi", "sun", "o_slime", "dra_g", "gorem", "d_wing", "adk_ryu", "kamei",
    "kamei_sp", "@jakotu", "yamaneko", "k_monk", "paresol", "parecap", "ki", "imomu",
    "skyf", "natak", "m_garai", "torimeca", "kvin", "shinshi", "manekin", "gekijou",
    "gremlin", "migel", "tiba", "maturi", "snow", "o_mushi", "jigoku", "@gyada",
    "p_gorem", "@olha", "hidla", "hone_h", "anda", "kaeru", "iwao", "sfin",
    "ryu_y", "toka", "eiei", "sidestep", "ryu_b", "ryu_bk", "leo", "ryu_red",
    "asimusi", "bigin", "tirano", "putera", "ryu_g", "hosi", "ryu_pw", "kuro",
    "rake", "ato", "robo_g", "mark", "hikou", "kama", "q_con2", "fate",
    "sakana", "mizu_c", "kurage", "fugu", "galgol", "col_p", "tori", "bannin",
    "nai", "tenshi", "dor_w", "dor_bk", "dor_b", "dor_br", "dor_a", "dor_ay",
    "tokikui", "lavos", "su_a2", "@slash", "bom", "awa", "awa", "dario",
    "mb_knja", "d_serge", "putera_f", "ms_robo", "soiso", "mayone", "vine", "yuka",
];

#[rustfmt::skip]
pub(super) const PARTY_CLIPS: [&str; 22] = [
    "rest", "idle", "attack_stance", "run_up", "return", "hit_1", "hit_2", "hit_3", "dead", "revive", "weak_idle",
    "dodge", "block", "prepare_cast", "knocked_down", "return_start", "return_end", "return_landing", "cast",
    "cast_hold", "cast_end", "defend",
];

/// The scripts whose purpose is known. An enemy's clip is labelled after the first of these that starts with it.
pub(super) const SCRIPTS: [(usize, &str); 7] =
    [(1, "idle"), (2, "approach"), (3, "return"), (5, "cast"), (6, "release"), (7, "run"), (9, "death")];

#[rustfmt::skip]
const ANCHORS: [&str; 17] = [
    "head_top", "face", "neck", "right_shoulder", "left_shoulder", "right_elbow", "left_elbow", "right_hand",
    "left_hand", "waist", "right_knee", "left_knee", "right_ankle", "left_ankle", "camera", "approach", "torso",
];

/// A model id that is in use.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Id(usize);

impl Id {
    pub fn new(number: usize) -> Option<Self> {
        (number < PARTY_IDS || (FIRST_ENEMY..MODEL_IDS).contains(&number)).then_some(Self(number))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..MODEL_IDS).filter_map(Self::new)
    }

    /// The id of a file with the developers' name. Two stems are both a party member's and an enemy's.
    pub fn of_stem(stem: &str, enemy: bool) -> Option<Self> {
        let own = Self::all().filter(|id| !id.is_guest() && id.stem().eq_ignore_ascii_case(stem));
        own.min_by_key(|id| id.is_party() == enemy)
    }

    pub fn number(self) -> usize {
        self.0
    }

    pub fn stem(self) -> &'static str {
        PARTY.get(self.0).map_or_else(|| ENEMIES[self.0 - FIRST_ENEMY].trim_start_matches('@'), |member| member.0)
    }

    /// Whether the model is a party member's, whichever side this id fights on.
    pub fn is_party(self) -> bool {
        self.0 < PARTY_IDS || self.is_guest()
    }

    pub fn is_enemy(self) -> bool {
        self.0 >= FIRST_ENEMY
    }

    pub fn key(self) -> String {
        let clashes = !self.is_party() && self.namesake().is_some();
        format!("{}{}", self.stem(), if clashes { "-enemy" } else { "" })
    }

    pub fn name(self) -> Option<&'static str> {
        Some(match self.0 {
            _ if self.is_party() => self.namesake()?,
            65 => "Beach Bum",
            66 => "Sand Squirt",
            67 => "Komodo Pup",
            68 => "Opah Fish",
            69 => "Mama Komodo",
            71 => "Solt",
            72 => "Peppor",
            183 => "Vita Unus",
            184 => "Vita Duo",
            185 => "Vita Tres",
            186 => "Polis Police",
            191 => "FATE",
            208 => "Time Devourer",
            _ => return None,
        })
    }

    pub fn kind(self) -> Kind {
        if self.is_enemy() { Kind::Enemy } else { Kind::Character }
    }

    /// The stem of the weapon pack; `None` for the unarmed, whose pack is a blank.
    pub fn weapon(self) -> Option<&'static str> {
        Some(match self.0 {
            0..PARTY_IDS => Some(PARTY[self.0].2).filter(|stem| !stem.is_empty())?,
            64 => "tue",
            70 => "axe",
            71 => "m_adky",
            72 => "m_adkk",
            88 => "s_kama",
            89 | 90 => "wing_ken",
            91 | 98 | 99 | 117 | 137 | 145 => "m_adks",
            92 => "m_adkz",
            104..=106 | 166 => "dowarf",
            115 => "nage",
            116 => "farga",
            134 => "adk_yari",
            138 | 210 | 217 => "yamaneko",
            158 => "jigoku",
            181 => "m_hosi",
            216 => "mop",
            220 => "soiso",
            _ => return None,
        })
    }

    /// Whose attack file it uses, if not its own.
    pub fn attack_lender(self) -> Option<Self> {
        Some(Self(match self.0 {
            99 | 145 => 98,
            121 | 213 | 214 | 223 => 80,
            158 => 15,
            140 => 141,
            141 => 140,
            _ => return None,
        }))
    }

    /// Where the PC edition keeps the attack clips.
    pub fn attack_path(self) -> String {
        let owner = self.attack_lender().unwrap_or(self);
        let folder = match owner.stem() {
            "selju" => "selju2",
            "sel_yama" => "sel_yam2",
            stem => stem,
        };
        format!("battle/{}/{folder}/at0.prd", if owner.is_party() { "player" } else { "monster" })
    }

    fn is_guest(self) -> bool {
        self.is_enemy() && ENEMIES[self.0 - FIRST_ENEMY].starts_with('@')
    }

    /// The name of the party member with the same stem.
    fn namesake(self) -> Option<&'static str> {
        PARTY.iter().find(|member| member.0 == self.stem()).map(|member| member.1)
    }
}

pub(super) fn anchor(number: usize) -> String {
    ANCHORS.get(number).map_or_else(|| format!("point_{number}"), |&name| name.to_owned())
}
