//! Triangles to command words: which follow each other as strips and fans, and which slot keeps each position.

use rustc_hash::FxHashMap;

use crate::games::crash::raw::{Strips, Triangle};

/// The highest slot. Like the game's tools, we put there the positions that are not needed again.
const SCRAP_SLOT: u32 = 0x57;
/// Slot 0 is never used, since it could make a corner word look like a colour word.
const MOST_SLOTS: usize = SCRAP_SLOT as usize - 1;

/// An order for faces, and for the corners of each, in which most continue the one before.
pub fn arrange(faces: &[[usize; 3]]) -> Vec<(usize, [usize; 3])> {
    let edge = |a: usize, b: usize| [a.min(b), a.max(b)];
    let mut around: FxHashMap<[usize; 2], Vec<usize>> = FxHashMap::default();
    for (face, &[a, b, c]) in faces.iter().enumerate().rev() {
        [edge(a, b), edge(b, c), edge(c, a)].into_iter().for_each(|edge| around.entry(edge).or_default().push(face));
    }
    let mut used = vec![false; faces.len()];
    let mut across = |a: usize, b: usize, used: &[bool]| {
        let waiting = around.get_mut(&edge(a, b))?;
        while waiting.pop_if(|face| used[*face]).is_some() {}
        let face = *waiting.last()?;
        let [first, second] = [a, b].map(|point| faces[face].iter().position(|&own| own == point));
        let (first, second) = first.zip(second).filter(|(first, second)| first != second)?;
        Some((face, [first, second, 3 - first - second]))
    };
    let mut next = |(face, corners): (usize, [usize; 3]), used: &[bool]| {
        let [a, b, c] = corners.map(|corner| faces[face][corner]);
        [across(b, c, used), across(a, c, used)].into_iter().flatten().min()
    };
    let mut order = Vec::with_capacity(faces.len());
    for face in 0..faces.len() {
        if std::mem::replace(&mut used[face], true) {
            continue;
        }
        let turned = (face, [1, 2, 0]);
        let straight = (face, [0, 1, 2]);
        let mut current = Some(if next(straight, &used).is_some() { straight } else { turned });
        while let Some(step) = current {
            used[step.0] = true;
            order.push(step);
            current = next(step, &used);
        }
    }
    order
}

enum Command {
    Corner {
        point: u32,
        colour: u32,
        bits: u32,
    },
    /// The colours of the two corners that the next triangle takes over.
    Colours([u32; 2]),
}

/// The commands that draw `triangles` in order, and the point for each position that they take from a frame.
/// At most `cached` colours are put in fast memory, and fewer if the slots need the room.
pub fn commands(triangles: &[Triangle], cached: u32) -> (Strips, Vec<u32>) {
    let commands = plan(triangles);
    let points: Vec<u32> = commands
        .iter()
        .filter_map(|each| if let Command::Corner { point, .. } = each { Some(*point) } else { None })
        .collect();
    let (uses, slots) = allocate(&points);
    let cached = cached.clamp(1, 2 * (SCRAP_SLOT - slots));
    let is_cached = |colour: u32| u32::from(colour < cached);
    let (mut words, mut order, mut uses) = (vec![cached], Vec::new(), uses.into_iter());
    for command in commands {
        words.push(match command {
            Command::Colours([older, newer]) => older << 9 | newer << 2 | is_cached(newer) << 1 | is_cached(older),
            Command::Corner { point, colour, bits } => {
                let Use { slot, reused } = uses.next().unwrap_or_default();
                order.extend((!reused).then_some(point));
                let slot = slot.map_or(SCRAP_SLOT, |slot| slot + cached.div_ceil(2));
                let flags = (u32::from(reused) * Strips::REUSE) | (is_cached(colour) * Strips::CACHED);
                bits | flags | slot << 16 | colour << 9
            }
        });
    }
    words.push(Strips::END);
    (Strips { words }, order)
}

fn plan(triangles: &[Triangle]) -> Vec<Command> {
    let mut commands = Vec::new();
    let mut previous: Option<&Triangle> = None;
    for triangle @ Triangle { points, colours, look } in triangles {
        let corner = |corner: usize, step: u32| Command::Corner {
            point: points[corner],
            colour: colours[corner].into(),
            bits: look.bits() | step,
        };
        let continued = previous.replace(triangle).and_then(|previous| {
            let follows = |&(kept, _): &(usize, u32)| [previous.points[kept], previous.points[2]] == points[..2];
            let (kept, step) = [(1, 0), (0, Strips::FAN)].into_iter().find(follows)?;
            Some((step, [previous.colours[kept], previous.colours[2]]))
        });
        let Some((step, inherited)) = continued else {
            commands.extend([0, 1, 2].map(|index| corner(index, Strips::START)));
            continue;
        };
        if inherited != colours[..2] {
            commands.push(Command::Colours([colours[0].into(), colours[1].into()]));
        }
        commands.push(corner(2, step));
    }
    commands
}

#[derive(Default)]
struct Use {
    /// Counted from the first that is free of colours; `None` if the position is not needed again.
    slot: Option<u32>,
    reused: bool,
}

/// A slot for each corner, and how many slots that takes. When they run out, the point that is needed last loses
/// its own, and is stored in the frames a second time.
fn allocate(points: &[u32]) -> (Vec<Use>, u32) {
    let mut later: FxHashMap<u32, usize> = FxHashMap::default();
    let mut next_use: Vec<Option<usize>> = (0..points.len()).rev().map(|at| later.insert(points[at], at)).collect();
    next_use.reverse();
    // For each slot, the corner at which its position is next needed.
    let mut slots: Vec<Option<usize>> = Vec::new();
    let mut uses = Vec::with_capacity(points.len());
    for (at, next) in next_use.into_iter().enumerate() {
        let held = slots.iter().position(|&needed| needed == Some(at));
        let slot = held.or_else(|| {
            next?;
            if slots.len() < MOST_SLOTS && !slots.contains(&None) {
                slots.push(None);
            }
            let free = slots.iter().position(Option::is_none);
            free.or_else(|| (0..slots.len()).max_by_key(|&slot| slots[slot]).filter(|&slot| slots[slot] > next))
        });
        slot.into_iter().for_each(|slot| slots[slot] = next);
        uses.push(Use { slot: slot.map(|slot| slot as u32), reused: held.is_some() });
    }
    (uses, slots.len() as u32)
}
