//! An edited mesh back into rigid parts. A polygon whose faces are as they were keeps its record.

use super::polygons::{Painter, Triangle};
use super::vertices::{MOST_VERTICES, Vertices};
use crate::games::Rewrite;
use crate::games::ff7::decode::{View, face_corners};
use crate::games::ff7::raw::{self, ModelFile, Part, Piece, Polygon};
use crate::model::edit::{Changed, Edit};
use crate::model::{Face, Mesh, Model, Transform};

/// An additive page at the place where the game loads a model's picture.
const USUAL_PAGE: u16 = 0x25;
const MOST_POLYGONS: usize = u16::MAX as usize;

/// `views` are those of the model's textures.
pub(in super::super) fn put_meshes(file: &mut ModelFile, views: &[View], edit: &Edit, rewrite: &mut Rewrite) {
    let pieces = file.pieces();
    for change in edit.meshes() {
        let piece = pieces[change.index];
        let parts = file.parts(piece);
        let meshes = encode_parts(&parts, &change, views, edit, rewrite);
        let gains_texture = |(part, mesh): (&Part, &raw::Mesh)| mesh.is_textured() && !part.mesh.is_textured();
        if matches!(piece, Piece::Weapon(_)) && parts.iter().zip(&meshes).any(gains_texture) {
            let name = &change.after.name;
            rewrite.problems.push(format!("{name} has textured faces, which a weapon cannot. Use vertex colours."));
        }
        meshes.into_iter().enumerate().for_each(|(part, mesh)| file.set_mesh(piece, part, mesh));
    }
}

fn encode_parts(
    parts: &[Part],
    change: &Changed<Mesh>,
    views: &[View],
    edit: &Edit,
    rewrite: &mut Rewrite,
) -> Vec<raw::Mesh> {
    let binds = edit.original.bind_transforms();
    let mut painter = Painter::new(views, &edit.edited.materials, change.after);
    let (mut first_point, mut first_origin) = (0, 0);
    let mut meshes = Vec::new();
    for (&part, faces) in parts.iter().zip(faces_by_part(parts, change.after, rewrite)) {
        let bind = part.joint.map_or_else(Transform::default, |joint| binds[joint]);
        let vertices = Vertices::new(part, &change.after.points, first_point, bind);
        let encoder = PartEncoder { part, before: change.before, first_origin, vertices, painter: &mut painter };
        let (mesh, out_of_reach) = encoder.encode(&faces);
        if mesh != *part.mesh || out_of_reach > 0 {
            check_part(&mesh, out_of_reach, &part_name(&edit.original, change.after, part), rewrite);
        }
        meshes.push(mesh);
        first_point += part.mesh.vertices.len();
        first_origin += part.mesh.polygons.len();
    }
    painter.report(rewrite);
    meshes
}

/// A face cannot stretch between joints, so each goes to the one that most of its corners follow.
fn faces_by_part<'a>(parts: &[Part], mesh: &'a Mesh, rewrite: &mut Rewrite) -> Vec<Vec<&'a Face>> {
    let first_joint = parts.first().and_then(|part| part.joint).unwrap_or(0);
    let mut faces = vec![Vec::new(); parts.len()];
    let (mut spanning, mut stray) = (0, 0);
    for face in &mesh.faces {
        let [a, b, c] = face.points().map(|point| mesh.points[point].weights.heaviest());
        spanning += usize::from(a != b || b != c);
        match (if b == c { b } else { a }).checked_sub(first_joint).and_then(|part| faces.get_mut(part)) {
            Some(faces) => faces.push(face),
            None => stray += 1,
        }
    }
    let name = &mesh.name;
    if stray > 0 {
        let advice = "Bind a weapon to the bone Weapon alone, and the body to the other bones";
        rewrite.problems.push(format!("{stray} faces of {name} follow a bone that it cannot use. {advice}."));
    }
    if spanning > 0 {
        let reason = "the game's parts are rigid, so each follows one of them and gaps may open";
        rewrite.warnings.push(format!("{spanning} faces of {name} have corners on different bones: {reason}"));
    }
    faces
}

fn part_name(model: &Model, mesh: &Mesh, part: Part) -> String {
    match part.joint.filter(|_| mesh.role.weapon.is_none()) {
        Some(joint) => format!("{} on the bone {}", mesh.name, model.joints[joint].name),
        None => mesh.name.clone(),
    }
}

fn check_part(mesh: &raw::Mesh, out_of_reach: usize, name: &str, rewrite: &mut Rewrite) {
    rewrite.budget(format!("vertices of {name}"), mesh.vertices.len(), MOST_VERTICES, "Simplify it");
    if mesh.polygons.len() > MOST_POLYGONS {
        rewrite.budget(format!("faces of {name}"), mesh.polygons.len(), MOST_POLYGONS, "Simplify it");
    }
    if out_of_reach > 0 {
        rewrite.problems.push(format!("{out_of_reach} corners of {name} are over 64 m away. Bring them nearer."));
    }
}

struct PartEncoder<'a, 'p> {
    part: Part<'a>,
    before: &'a Mesh,
    /// The origin of the part's first old polygon.
    first_origin: usize,
    vertices: Vertices<'a>,
    painter: &'a mut Painter<'p>,
}

impl PartEncoder<'_, '_> {
    /// The part's mesh, and how many corners it could not hold.
    fn encode(mut self, faces: &[&Face]) -> (raw::Mesh, usize) {
        let page = self.page(faces);
        let mut placed: Vec<(&Face, [usize; 3])> = faces.iter().map(|&face| (face, [0; 3])).collect();
        self.place(&mut placed);
        let mut polygons = Vec::new();
        for run in placed.chunk_by(|a, b| a.0.origin == b.0.origin) {
            if let Some(kept) = self.kept(run) {
                polygons.push(kept);
                continue;
            }
            let triangle =
                |&(face, vertices): &(&Face, _)| self.painter.triangle(face, vertices, page, self.part.mirrored);
            let triangles: Vec<Triangle> = run.iter().map(triangle).collect();
            let mut rest = triangles.as_slice();
            while let [first, after @ ..] = rest {
                let quad = after.first().and_then(|second| first.joined(second));
                rest = &after[usize::from(quad.is_some())..];
                polygons.push(quad.unwrap_or_else(|| first.polygon()));
            }
        }
        let out_of_reach = self.vertices.out_of_reach;
        (self.vertices.into_mesh(polygons, page), out_of_reach)
    }

    /// A part keeps its page if it was textured or stays plain.
    fn page(&self, faces: &[&Face]) -> u16 {
        let old = self.part.mesh;
        match faces.iter().find_map(|face| self.painter.view(face)) {
            Some(view) if !old.is_textured() => view.first_page(),
            None if old.polygons.is_empty() && !faces.is_empty() => USUAL_PAGE,
            _ => old.page(),
        }
    }

    /// Finds each face's vertices: first those of the skin, and then those that may be decals on it.
    fn place(&mut self, faces: &mut [(&Face, [usize; 3])]) {
        let (mut skin, mut others) = (Vec::new(), Vec::new());
        for placed in faces {
            let was_textured = self.old_polygon(placed.0).is_some_and(|polygon| polygon.is_textured());
            if was_textured || self.painter.view(placed.0).is_some() { &mut others } else { &mut skin }.push(placed);
        }
        // Old points go first, so that new ones can be welded to them.
        let points = skin.iter().chain(&others).flat_map(|placed| placed.0.points());
        points.for_each(|point| _ = self.vertices.old(point).map(|_| self.vertices.of(point)));
        for (face, vertices) in skin {
            *vertices = face.points().map(|point| self.vertices.of(point));
        }
        for (face, vertices) in others {
            let beneath: Vec<usize> = self.old_polygon(face).iter().flat_map(Polygon::vertices).collect();
            *vertices = self.vertices.of_textured(face.points(), &beneath);
        }
    }

    fn old_polygon(&self, face: &Face) -> Option<Polygon> {
        self.part.mesh.polygons.get((face.origin? as usize).checked_sub(self.first_origin)?).copied()
    }

    /// The old polygon, if `run` is its faces with their old paint, and a quad's halves still share their edge.
    fn kept(&self, run: &[(&Face, [usize; 3])]) -> Option<(Polygon, [usize; 4])> {
        let (first, _) = run[0];
        let polygon = self.old_polygon(first).filter(|polygon| polygon.corners() - 2 == run.len())?;
        let old_faces = &self.before.faces[self.before.faces.partition_point(|face| face.origin < first.origin)..];
        let paint = |face: &Face| (face.material, face.corners.map(|corner| (corner.uv, corner.colour)));
        let mut corners = [None; 4];
        for ((&(face, vertices), old), three) in
            run.iter().zip(old_faces).zip(face_corners(&polygon, self.part.mirrored))
        {
            let mut agrees = |(corner, vertex): (usize, usize)| *corners[corner].get_or_insert(vertex) == vertex;
            if paint(face) != paint(old) || !three.into_iter().zip(vertices).all(&mut agrees) {
                return None;
            }
        }
        Some((polygon, corners.map(Option::unwrap_or_default)))
    }
}
