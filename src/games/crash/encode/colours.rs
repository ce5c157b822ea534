//! Fits the corners' colours, or normals, into the model's table of at most 128.

use std::collections::BTreeMap;

use glam::Vec3;

use crate::console::quantise::mean_colours;
use crate::games::Rewrite;
use crate::games::crash::raw::{MOST_COLOURS, are_normals};

/// How many corners want each value.
type Demand = BTreeMap<[u8; 3], u32>;

/// A direction as the table holds it.
pub fn normal(direction: Vec3) -> [u8; 3] {
    (direction.normalize_or(Vec3::Y) * 127.0).round().to_array().map(|part| part as i8 as u8)
}

/// Updates `table`, and gives the index for each of `values`.
pub fn fit(table: &mut Vec<[u8; 4]>, values: &[[u8; 3]], normals: bool, rewrite: &mut Rewrite) -> Vec<u8> {
    let mut demand = Demand::new();
    values.iter().for_each(|&value| *demand.entry(value).or_default() += 1);
    let error = |table: &[[u8; 4]]| -> f32 {
        demand.iter().map(|(&value, &count)| nearest(table, value, normals).0.powi(2) * count as f32).sum()
    };
    let (gentle, thorough) = (extended(table, &demand, normals), extended(&[], &demand, normals));
    // Corners that the artist left alone shift only if that makes the whole much better.
    *table = if error(&thorough) < error(&gentle) / 2.0 { thorough } else { gentle };
    // A few colours that happen to have the length of a normal would be read back as normals.
    while !normals && are_normals(table) && table.len() < MOST_COLOURS {
        table.push([0; 4]);
    }

    let chosen: BTreeMap<_, _> = demand.keys().map(|&value| (value, nearest(table, value, normals))).collect();
    let what = if normals { "normals" } else { "vertex colours" };
    let worst = chosen.values().map(|(distance, _)| *distance).fold(0.0, f32::max);
    if worst > 0.0 {
        rewrite.warnings.push(format!(
            "The mesh has {} {what} and the game holds {MOST_COLOURS}: similar ones were merged, at worst {worst:.0} \
             levels of 255 apart",
            demand.len()
        ));
    }
    rewrite.budget(what, demand.len().min(MOST_COLOURS), MOST_COLOURS, "Use fewer");
    values.iter().map(|value| chosen[value].1).collect()
}

/// `table` with the values that it lacks, as far as they fit, in the places of those that nobody wants and at its end.
fn extended(table: &[[u8; 4]], demand: &Demand, normals: bool) -> Vec<[u8; 4]> {
    let mut table = table[..table.len().min(MOST_COLOURS)].to_vec();
    let mut new = demand.clone();
    let unwanted = (0..table.len()).filter(|&index| new.remove(&table[index][..3]).is_none());
    let spare: Vec<usize> = unwanted.chain(table.len()..MOST_COLOURS).collect();
    for ([x, y, z], &index) in reduce(&new, spare.len(), normals).into_iter().zip(&spare) {
        table.resize(table.len().max(index + 1), [0; 4]);
        table[index] = [x, y, z, 0];
    }
    table
}

/// The distance to the nearest entry, and its index.
fn nearest(table: &[[u8; 4]], value: [u8; 3], normals: bool) -> (f32, u8) {
    let distances = table.iter().map(|&[x, y, z, _]| linear([x, y, z], normals).distance(linear(value, normals)));
    distances.zip(0..=u8::MAX).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f32::MAX, 0))
}

/// A value with its parts on one rising scale: a normal's are signed.
fn linear(value: [u8; 3], normals: bool) -> Vec3 {
    Vec3::from_array(value.map(|part| f32::from(if normals { part ^ 0x80 } else { part })))
}

/// At most `room` values that serve `demand` well.
fn reduce(demand: &Demand, room: usize, normals: bool) -> Vec<[u8; 3]> {
    if demand.len() <= room {
        return demand.keys().copied().collect();
    }
    let colour = |value: [u8; 3]| linear(value, normals).to_array().map(|part| part as u8);
    let means = mean_colours(demand.iter().map(|(&value, &count)| (colour(value), count)), room);
    means.into_iter().map(|mean| if normals { normal(linear(mean, false) - 128.0) } else { mean }).collect()
}
