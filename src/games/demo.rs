//! What the games share in writing the built-in figure.

use crate::model::{Face, Mesh, Model};

/// The body and the prop as one mesh of new faces, for a format that keeps no weapon apart.
pub(super) fn one_mesh(figure: &Model) -> Mesh {
    let mut whole = Mesh { name: "Body".into(), ..Mesh::default() };
    for mesh in figure.shown_meshes() {
        let first = whole.points.len() as u32;
        whole.points.extend(&mesh.points);
        for mut face in mesh.faces.iter().map(|&face| Face { origin: None, ..face }) {
            face.corners.iter_mut().for_each(|corner| corner.point += first);
            whole.faces.push(face);
        }
    }
    whole
}
