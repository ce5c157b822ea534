//! The serials of the games' releases.

/// A game, its title, and the serials of each release's discs in order.
type Releases = (&'static str, &'static str, &'static [&'static str]);

const GAMES: &[Releases] = &[
    (
        "ff7",
        "Final Fantasy VII",
        &[
            "SCUS-94163 SCUS-94164 SCUS-94165",
            "SLPS-00700 SLPS-00701 SLPS-00702",
            "SLPS-01057 SLPS-01058 SLPS-01059",
            "SCES-00867 SCES-10867 SCES-20867",
            "SCES-00868 SCES-10868 SCES-20868",
            "SCES-00869 SCES-10869 SCES-20869",
            "SCES-00900 SCES-10900 SCES-20900",
        ],
    ),
    (
        "ff8",
        "Final Fantasy VIII",
        &[
            "SLUS-00892 SLUS-00908 SLUS-00909 SLUS-00910",
            "SLPS-01880 SLPS-01881 SLPS-01882 SLPS-01883",
            "SLES-02080 SLES-12080 SLES-22080 SLES-32080",
            "SCES-02080 SCES-12080 SCES-22080 SCES-32080",
            "SLES-02081 SLES-12081 SLES-22081 SLES-32081",
            "SLES-02082 SLES-12082 SLES-22082 SLES-32082",
            "SLES-02083 SLES-12083 SLES-22083 SLES-32083",
            "SLES-02084 SLES-12084 SLES-22084 SLES-32084",
            "SCED-02062",
            "SLED-02258",
        ],
    ),
    ("chrono-cross", "Chrono Cross", &["SLUS-01041 SLUS-01080", "SLPS-02364 SLPS-02365"]),
    ("crash1", "Crash Bandicoot", &["SCUS-94900", "SCES-00344", "SCPS-10031"]),
    ("crash2", "Crash Bandicoot 2", &["SCUS-94154", "SCES-00967", "SCPS-10047", "PCPX-96098"]),
    ("crash3", "Crash Bandicoot 3", &["SCUS-94244", "SCES-01420", "SCPS-10073"]),
    ("soulcalibur", "SoulCalibur", &["T1401N", "T1401D50", "T1401M"]),
];

/// The game with this serial, and the disc's number if the release has several.
pub(super) fn by_serial(serial: &str) -> Option<(&'static str, Option<u8>)> {
    let mut releases = GAMES.iter().flat_map(|(game, _, releases)| releases.iter().map(move |discs| (*game, discs)));
    releases.find_map(|(game, discs)| {
        let index = discs.split(' ').position(|known| known == serial)?;
        Some((game, discs.contains(' ').then_some(index as u8 + 1)))
    })
}

pub(super) fn title(game: &str) -> Option<&'static str> {
    GAMES.iter().find(|(known, ..)| *known == game).map(|(_, title, _)| *title)
}
