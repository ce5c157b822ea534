//! Lettering for contact sheets. `font.txt` draws it: a line of characters, then eight lines of their dots.

const DRAWINGS: &str = include_str!("font.txt");
const ROWS: usize = 8;
/// Five dots and a space.
const ADVANCE: usize = 6;
pub(super) const LINE_HEIGHT: usize = ROWS + 3;

/// The column and row of each dot of as much of `text` as fits in `width` dots.
pub(super) fn dots(text: &str, width: usize) -> Vec<[usize; 2]> {
    let lines: Vec<&str> = DRAWINGS.lines().collect();
    let drawing = |wanted: char| lines.chunks(1 + ROWS).find_map(|strip| Some((strip[0].find(wanted)?, &strip[1..])));
    let mut dots = Vec::new();
    for (place, character) in text.chars().take(width / ADVANCE).enumerate().filter(|&(_, c)| c != ' ') {
        let Some((start, rows)) = drawing(character).or_else(|| drawing('?')) else { continue };
        for (y, row) in rows.iter().enumerate() {
            let inked = row.bytes().skip(start).take(ADVANCE).enumerate().filter(|&(_, dot)| dot == b'#');
            dots.extend(inked.map(|(x, _)| [place * ADVANCE + x, y]));
        }
    }
    dots
}
