//! An edited mesh as a model's records. Every vertex, normal and strip that the edit left alone keeps its bits.

use glam::Vec3;
use rustc_hash::{FxHashMap, FxHashSet};

use super::slots::{self, NORMAL_STEPS, Numbered, Percents};
use super::strips::{self, Triangle};
use crate::games::Rewrite;
use crate::games::soulcalibur::decode::slots::{self as stored, Share, Slots};
use crate::games::soulcalibur::raw::{self, Body, SLOTS, Surface};
use crate::model::{Corner, Face, Mesh, Transform};

/// What most of the known normals have.
const USUAL_SHINE: u8 = 0x7F;

/// A model, and the mesh that was decoded from it.
pub(crate) struct Original<'a> {
    pub body: &'a Body,
    pub mesh: &'a Mesh,
    /// Each bone's bone-to-model transform, in the space of the meshes.
    pub bind: &'a [Transform],
}

/// One of the original's triangles.
#[derive(Clone, Copy)]
struct Source<'a> {
    face: &'a Face,
    strip: usize,
    surface: Surface,
    corners: [raw::Corner; 3],
}

/// The model with `mesh` in place of its own, or `None` if that breaks a limit. Every corner must have a normal, and
/// `surfaces` says what each material index stands for.
pub(crate) fn rebuild(original: &Original, mesh: &Mesh, surfaces: &[Surface], rewrite: &mut Rewrite) -> Option<Body> {
    let inverse_bind: Vec<Transform> = original.bind.iter().map(|bind| bind.inverse()).collect();
    let vertices = slots::number(&vertex_shares(original, mesh, &inverse_bind), original.bind.len());
    let sources = sources(original);
    let source = |face: &Face| sources.get(face.origin? as usize);

    let mut normals = Normals::new(original, &sources, &vertices, &inverse_bind);
    let place =
        |face: &Face| [0, 1, 2].map(|corner| normals.place(mesh, face, corner, surfaces[face.material], source(face)));
    let normal_items: Vec<[usize; 3]> = mesh.faces.iter().map(place).collect();
    let normals = slots::number(&normals.items, original.bind.len());

    let fits = [
        rewrite.budget(format!("vertices in {}", mesh.name), vertices.count, SLOTS, "Merge or remove vertices"),
        rewrite.budget(format!("normals in {}", mesh.name), normals.count, SLOTS, "Shade it smooth, or remove faces"),
    ];
    if fits.contains(&false) {
        return None;
    }
    let triangles = mesh.faces.iter().zip(normal_items).map(|(face, items)| Triangle {
        surface: surfaces[face.material],
        strip: source(face).map(|source| source.strip),
        corners: [0, 1, 2].map(|at| {
            let Corner { point, uv, .. } = face.corners[at];
            let [u, v] = uv.to_array().map(nearest_top_half);
            raw::Corner { vertex: vertices.slots[point as usize], normal: normals.slots[items[at]], v, u }
        }),
    });
    let mut body = original.body.clone();
    body.groups = strips::groups(&triangles.collect::<Vec<_>>());
    (body.header.vertex_slots, body.header.normal_slots) = (vertices.count as u16, normals.count as u16);
    for ((bone, [own, added]), normals) in body.bones.iter_mut().zip(vertices.terms).zip(normals.terms) {
        (bone.own, bone.added, bone.normals) = (own, added, normals.concat());
    }
    Some(body)
}

pub(super) fn nearest_top_half(value: f32) -> u16 {
    (value.to_bits().saturating_add(0x8000) >> 16) as u16
}

fn sources<'a>(original: &Original<'a>) -> Vec<Source<'a>> {
    let strips = original.body.strips().enumerate();
    let stored =
        strips.flat_map(|(number, strip)| strip.triangles().map(move |corners| (number, strip.surface, corners)));
    stored
        .zip(&original.mesh.faces)
        .map(|((strip, surface, corners), face)| Source { face, strip, surface, corners })
        .collect()
}

/// The shares of each point; none for one that no face uses.
fn vertex_shares(original: &Original, mesh: &Mesh, inverse_bind: &[Transform]) -> Vec<Vec<Share>> {
    let old = Slots::vertices(original.body);
    let used: FxHashSet<usize> = mesh.faces.iter().flat_map(Face::points).collect();
    let shares = |(index, point)| match old.get(index) {
        _ if !used.contains(&index) => Vec::new(),
        old @ [_, ..] if original.mesh.points.get(index) == Some(point) => old.to_vec(),
        old => Percents::vertex(point, inverse_bind, old),
    };
    mesh.points.iter().enumerate().map(shares).collect()
}

/// Collects the normals that an edited mesh needs.
struct Normals<'a> {
    original: &'a Original<'a>,
    inverse_bind: &'a [Transform],
    vertices: &'a Numbered,
    old: Slots,
    /// The shine of the original's first normal on each surface, for new faces there.
    shines: FxHashMap<Surface, u8>,
    /// The original's slots, empty until used, and then new ones.
    items: Vec<Vec<Share>>,
    new: FxHashMap<(Percents, [i32; 3], u8), usize>,
}

impl<'a> Normals<'a> {
    fn new(original: &'a Original, sources: &[Source], vertices: &'a Numbered, inverse_bind: &'a [Transform]) -> Self {
        let old = Slots::normals(original.body);
        let shine =
            |source: &Source| Some((source.surface, old.get(source.corners[0].normal_slot()).first()?.term.shine()));
        let shines = sources.iter().rev().filter_map(shine).collect();
        Self {
            original,
            inverse_bind,
            vertices,
            shines,
            items: vec![Vec::new(); old.len()],
            old,
            new: FxHashMap::default(),
        }
    }

    /// The item for a corner's normal. One that was turned keeps the gain and the shine that it had.
    fn place(&mut self, mesh: &Mesh, face: &Face, at: usize, surface: Surface, source: Option<&Source>) -> usize {
        let corner = &face.corners[at];
        let weights = &mesh.points[corner.point as usize].weights;
        let (mut gain, mut shine) = (1.0, self.shines.get(&surface).copied().unwrap_or(USUAL_SHINE));
        if let Some(source) = source
            && let slot = source.corners[at].normal_slot()
            && let old @ [first, ..] = self.old.get(slot)
        {
            let was = &source.face.corners[at];
            let unchanged =
                was.normal == corner.normal && self.original.mesh.points[was.point as usize].weights == *weights;
            // The game would pass over the share of a bone that has lost all its vertices.
            if unchanged
                && old.iter().all(|share| self.vertices.terms[share.bone].iter().any(|terms| !terms.is_empty()))
            {
                old.clone_into(&mut self.items[slot]);
                return slot;
            }
            (gain, shine) = (stored::normal(old, self.original.bind).length(), first.term.shine());
        }
        self.add(Percents::of(weights), corner.normal * gain, shine)
    }

    fn add(&mut self, percents: Percents, outwards: Vec3, shine: u8) -> usize {
        let direction = (outwards * NORMAL_STEPS).round().as_ivec3().to_array();
        *self.new.entry((percents, direction, shine)).or_insert_with(|| {
            self.items.push(percents.normal(outwards, shine, self.inverse_bind));
            self.items.len() - 1
        })
    }
}
