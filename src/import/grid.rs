//! Finding what lies near a position.

use glam::{IVec3, Vec3};
use rustc_hash::FxHashMap;

pub(super) struct Grid {
    radius: f32,
    /// Cells are two radii wide, so a search touches eight.
    cells: FxHashMap<IVec3, Vec<(Vec3, usize)>>,
    len: usize,
}

impl Grid {
    pub fn new(radius: f32) -> Self {
        Self { radius, cells: FxHashMap::default(), len: 0 }
    }

    /// The positions, numbered in order.
    pub fn of(radius: f32, positions: impl IntoIterator<Item = Vec3>) -> Self {
        let mut grid = Self::new(radius);
        positions.into_iter().for_each(|position| _ = grid.push(position));
        grid
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// The numbers of the positions that are within the radius on every axis.
    pub fn near(&self, position: Vec3) -> impl Iterator<Item = usize> {
        let lowest = self.cell(position - self.radius);
        let cells = (0..8).map(move |i| lowest.wrapping_add(IVec3::new(i & 1, i >> 1 & 1, i >> 2)));
        let held = cells.filter_map(|cell| self.cells.get(&cell)).flatten();
        held.filter(move |(other, _)| other.abs_diff_eq(position, self.radius)).map(|&(_, number)| number)
    }

    pub fn holds(&self, position: Vec3) -> bool {
        self.near(position).next().is_some()
    }

    /// One number for all the positions that coincide with this one.
    pub fn weld(&mut self, position: Vec3) -> usize {
        let known = self.near(position).min();
        known.unwrap_or_else(|| self.push(position))
    }

    fn push(&mut self, position: Vec3) -> usize {
        self.cells.entry(self.cell(position)).or_default().push((position, self.len));
        self.len += 1;
        self.len - 1
    }

    fn cell(&self, position: Vec3) -> IVec3 {
        (position / (2.0 * self.radius)).floor().as_ivec3()
    }
}
