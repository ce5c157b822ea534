//! What `check` and `inspect` do with a character, a `chara.one` and an archive.

use std::sync::Arc;

use super::asset::Character;
use super::decode::{self, Figure};
use super::names;
use super::raw::{Container, Contents, Geometry};
use super::store::{Archive, Stored};
use crate::batch;
use crate::bytes::{Cursor, Trace};
use crate::error::{Context, Result};
use crate::games::{Check, Examine, Kind};
use crate::model::{Face, Mesh};

/// A loose `chara.one`.
pub(super) struct FileCheck(pub Stored);

/// An archive's tables, and every `chara.one` in it.
pub(super) struct ArchiveCheck {
    pub tables: Vec<Arc<dyn Archive>>,
    pub fields: Vec<Stored>,
}

impl Examine for FileCheck {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let bytes = self.0.read()?;
        let container = Container::read(trace.cursor(&self.0, &bytes)).in_file(&self.0)?;
        let (read, written) = container.directory_round_trip();
        let entry = |index| {
            let name = format!("entry {index}");
            let outcome = container
                .contents(index, trace)
                .and_then(|contents| block_round_trip(&name, &container, index, &contents));
            outcome.unwrap_or_else(|error| Check::new(name, false, error.brief()))
        };
        Ok([Check::round_trip("directory", read, &written)]
            .into_iter()
            .chain((0..container.slots.len()).map(entry))
            .collect())
    }
}

impl Examine for ArchiveCheck {
    /// Hundreds of fields get one line between them, and one each only for what fails.
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let mut checks = Vec::new();
        for table in &self.tables {
            let named = |check: Check| Check { name: format!("{}: {}", table.body(), check.name), ..check };
            checks.extend(table.examine(trace)?.into_iter().map(named));
        }
        let outcomes = batch::run(&self.fields, |file| FileCheck(file.clone()).examine(&Trace::off()));
        let mut sound = 0;
        for (file, outcome) in self.fields.iter().zip(outcomes) {
            let mut faults = outcome.unwrap_or_else(|error| vec![Check::new("parse", false, error.brief())]);
            faults.retain(|check| !check.passed);
            sound += usize::from(faults.is_empty());
            checks.extend(faults.into_iter().map(|check| Check { name: format!("{file}: {}", check.name), ..check }));
        }
        let count = self.fields.len();
        checks.push(Check::new("chara.one round trips", sound == count, format!("{sound} of {count} files")));
        Ok(checks)
    }
}

pub(super) fn character(character: &Character, trace: &Trace) -> Result<Vec<Check>> {
    let home = &character.homes[0];
    let bytes = home.file.read()?;
    let container = Container::read(Cursor::new(&bytes))?;
    let mut checks = Vec::new();
    let contents = if container.is_mch() {
        let (read, written) = container.directory_round_trip();
        checks.push(Check::round_trip("header", read, &written));
        Container::read(trace.cursor(&home.file, &bytes))?.contents(0, trace)?
    } else {
        let block = container.block(home.entry)?;
        let layer = format!("{}, {}", home.file, container.describe_block(home.entry)?);
        Contents::read(trace.cursor(layer, &block), container.slot(home.entry)?)?
    };
    checks.push(block_round_trip("model", &container, home.entry, &contents)?);
    let figure = character.figure_of(contents)?;
    checks.extend([face_counts(&figure.geometry), skin_ranges(&figure.geometry)?, bones(&figure.geometry)]);
    checks.push(texture_coordinates(&figure));
    if matches!(names::describe(&character.key).1, Kind::Character | Kind::Npc) {
        checks.extend(limbs(&figure));
    }
    checks.push(outward_faces(&decode::model(&figure, None)?.meshes[0]));
    Ok(checks)
}

fn block_round_trip(name: &str, container: &Container, entry: usize, contents: &Contents) -> Result<Check> {
    let block = container.block(entry)?;
    Ok(Check::round_trip(name, &block, &contents.write_over(&block)?))
}

fn face_counts(geometry: &Geometry) -> Check {
    let records = [3, 4].map(|corners| geometry.faces.iter().filter(|face| face.corners() == corners).count());
    let header = geometry.header.textured.map(usize::from);
    let parts = geometry.parts.iter().map(|part| [part.triangles, part.quads].map(usize::from));
    let parts = parts.fold([0, 0], |sum, part| [sum[0] + part[0], sum[1] + part[1]]);
    let others = geometry.faces.len() - records[0] - records[1];
    let untextured: usize = geometry.header.untextured.map(usize::from).iter().sum();
    let detail = format!(
        "triangles and quads: {records:?} in the records, {header:?} in the header, {parts:?} in {} parts; \
         {others} other records, {untextured} declared",
        geometry.parts.len()
    );
    Check::new("face counts agree", records == header && records == parts && others == untextured, detail)
}

fn skin_ranges(geometry: &Geometry) -> Result<Check> {
    let mut uses = vec![0; geometry.vertices.len()];
    geometry.drawing()?.points.iter().for_each(|point| uses[point.vertex] += 1);
    let odd = uses.iter().filter(|&&uses| uses != 1).count();
    let detail = format!("{odd} of {} vertices do not, in {} skin ranges", uses.len(), geometry.ranges.len());
    Ok(Check::new("each vertex follows one bone", odd == 0, detail))
}

fn bones(geometry: &Geometry) -> Check {
    let bones = &geometry.bones;
    let odd =
        bones.iter().filter(|bone| bone.sideways != [0; 2] || bone.parent_times_64 != bone.parent.wrapping_mul(64));
    let odd = odd.count();
    Check::new("bones lie along Z and name their parent twice", odd == 0, format!("{odd} of {} do not", bones.len()))
}

fn texture_coordinates(figure: &Figure) -> Check {
    let units = figure.uv_units(figure.textures.len());
    let faces = &figure.geometry.faces;
    let odd = faces.iter().filter(|face| {
        let size = units.get(usize::from(face.texture)).copied().unwrap_or_default();
        face.uvs[..face.corners()].iter().any(|uv| usize::from(uv[0]) >= size[0] || usize::from(uv[1]) >= size[1])
    });
    let odd = odd.count();
    let detail = format!("{odd} of {} faces do not, on textures of {units:?}", faces.len());
    Check::new("faces lie on their textures", odd == 0, detail)
}

/// A limb's mesh should end about where the next joint is.
fn limbs(figure: &Figure) -> Option<Check> {
    let divisor = figure.divisor.value;
    let reach = decode::limb_reach(&figure.geometry)? / f32::from(divisor);
    let detail = format!("a typical limb's mesh is {reach:.2} of its bone, with the vertices divided by {divisor}");
    Some(Check::new("joints meet", (0.4..2.5).contains(&reach), detail))
}

/// A closed mesh scores near 1, a flat one 0, and one that is inside out below 0.
fn outward_faces(mesh: &Mesh) -> Check {
    let centre = mesh.centre();
    let tallest_cone =
        |face: &Face| mesh.face_normal(face).length() * mesh.points[face.points()[0]].position.distance(centre) / 6.0;
    let score = mesh.volume() / mesh.faces.iter().map(tallest_cone).sum::<f32>().max(f32::MIN_POSITIVE);
    Check::new("faces point outwards", score > -0.02, format!("the signed volume is {score:.2} of a ball's"))
}
