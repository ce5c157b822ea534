//! A part while it is being changed: its faces name vertices by their place, and numbers are given out at the end.

use rustc_hash::FxHashMap;

use crate::games::chrono_cross::raw::{Binding, Face, FaceKind, Group, Part, Run, Slots, Vertex};

#[derive(Default)]
pub(super) struct Draft {
    pub vertices: Vec<DraftVertex>,
    pub faces: Vec<DraftFace>,
}

#[derive(Clone, Copy)]
pub(super) struct DraftVertex {
    pub binding: Binding,
    pub vertex: Vertex,
    /// The group that it was in, if it may stay there.
    pub group: Option<usize>,
    /// No face used it before the edit either, so the edit is no reason to drop it.
    pub spare: bool,
}

#[derive(Clone, Copy)]
pub(super) struct DraftFace {
    pub kind: FaceKind,
    pub record: Face,
    pub vertices: [Option<usize>; 4],
}

impl Draft {
    pub fn of(part: &Part) -> Self {
        let mut draft = Self::default();
        for (group, Group { binding, vertices }) in part.groups.iter().enumerate() {
            let vertex = |&vertex| DraftVertex { binding: *binding, vertex, group: Some(group), spare: true };
            draft.vertices.extend(vertices.iter().map(vertex));
        }
        draft.faces.extend(part.faces().map(|(kind, &record, vertices)| DraftFace { kind, record, vertices }));
        for place in draft.faces.iter().flat_map(|face| face.vertices).flatten() {
            draft.vertices[place].spare = false;
        }
        draft
    }

    /// The part, with its vertices numbered from `next_number` on.
    pub fn finish(self, next_number: &mut usize) -> Part {
        let mut numbers = vec![None; self.vertices.len()];
        let mut numbered = |place: usize| {
            let (number, mut vertex) = (*next_number as u16, self.vertices[place].vertex);
            vertex.positions.iter_mut().for_each(|position| position.number = number);
            numbers[place] = Some(number);
            *next_number += 1;
            vertex
        };
        let group = |(binding, places): (_, Vec<usize>)| Group {
            binding,
            vertices: places.into_iter().map(&mut numbered).collect(),
        };
        let groups = self.groups().into_iter().map(group).collect();
        let runs = FaceKind::ALL.into_iter().map(|kind| self.run(kind, &numbers));
        Part { groups, runs: runs.filter(|run| !run.faces.is_empty()).collect() }
    }

    /// The places of the vertices that are kept, in groups: the old groups in their order, one-joint groups first.
    fn groups(&self) -> Vec<(Binding, Vec<usize>)> {
        let mut kept: Vec<bool> = self.vertices.iter().map(|vertex| vertex.spare).collect();
        self.faces.iter().flat_map(|face| face.vertices).flatten().for_each(|place| kept[place] = true);
        let vertices = self.vertices.iter().enumerate().filter(|&(place, _)| kept[place]);
        let (stayed, moved): (Vec<_>, Vec<_>) = vertices.partition(|(_, vertex)| vertex.group.is_some());
        let old = stayed.chunk_by(|a, b| a.1.group == b.1.group);
        let mut groups: Vec<(Binding, Vec<usize>)> =
            old.map(|group| (group[0].1.binding, group.iter().map(|&(place, _)| place).collect())).collect();
        let mut by_binding: FxHashMap<Binding, usize> = groups.iter().map(|group| group.0).zip(0..).collect();
        for (place, vertex) in moved {
            let group = *by_binding.entry(vertex.binding).or_insert_with(|| {
                groups.push((vertex.binding, Vec::new()));
                groups.len() - 1
            });
            groups[group].1.push(place);
        }
        groups.sort_by_key(|(binding, _)| binding.joints().len());
        groups
    }

    /// Slots start afresh, since the game's own references never reach back into another run.
    fn run(&self, kind: FaceKind, numbers: &[Option<u16>]) -> Run {
        let mut slots = Slots::default();
        let face = |&DraftFace { mut record, vertices, .. }: &DraftFace| {
            slots.refer(kind, &mut record, vertices.map(|place| numbers[place?]));
            record
        };
        Run { kind, faces: self.faces.iter().filter(|face| face.kind == kind).map(face).collect() }
    }
}
