//! Which files are battle models: on the game's discs by their paths, and anywhere else by how they start.

use super::asset::BattleModel;
use super::decode::Style;
use super::names::{self, Known};
use super::raw::{Layout, Skeleton, Stored};
use super::{ID, SECTOR_BYTES};
use crate::bytes::peek;
use crate::codec::lzs;
use crate::console::psx::tim::Tim;
use crate::error::Error;
use crate::games::{Findings, Found, Kind};
use crate::limits;
use crate::media::{File, Volume};

/// Enough for the longest section table and joint table.
const SNIFFED_BYTES: usize = 1536;

const HIGH_CLOUD: &str = "ENEMY6/HICLOUD.LZS";
/// The file that it follows, and its own place on the American discs.
const BEFORE_HIGH_CLOUD: &str = "ENEMY6/CHAOS.LZS";
const HIGH_CLOUD_SECTOR: u32 = 30645;

enum Content {
    Model(Kind),
    /// A table of sections, the first of which is not what a model's is known to be.
    Sections,
    PackedPicture,
    Other,
}

pub(super) fn find(volumes: &[Volume], findings: &mut Findings) {
    for volume in volumes {
        match volume.game() {
            Some(ID) => search_disc(volume, findings),
            Some(_) => {}
            None => volume.files.iter().for_each(|file| consider(volume, file, findings)),
        }
    }
}

fn search_disc(volume: &Volume, findings: &mut Findings) {
    let found_before = findings.models.len();
    for file in volume.files.iter().filter(|file| file.has_extension("lzs")) {
        match names::known(file.stem()).filter(|known| is_in_its_folder(file, known.kind)) {
            Some(known) => add(volume, file, known, findings),
            // Reading the start of each of a mod's added enemies would unpack a CHD's hunks twice.
            None if file.stem().starts_with("ENEMY") && is_in_its_folder(file, Kind::Enemy) => {
                add(volume, file, identify(file, Kind::Enemy), findings);
            }
            None => match sniff(file) {
                Content::Model(kind) => add(volume, file, identify(file, kind), findings),
                Content::Sections | Content::PackedPicture | Content::Other => {}
            },
        }
    }
    if volume.file(HIGH_CLOUD).is_none()
        && let Some(file) = unlisted_high_cloud(volume)
    {
        add(volume, &file, identify(&file, Kind::Character), findings);
    }
    if findings.models.len() == found_before {
        findings.failed.push((volume.name.clone(), no_models(volume)));
    }
}

fn consider(volume: &Volume, file: &File, findings: &mut Findings) {
    let promised = file.has_extension("lzs").then(|| names::known(file.stem())).flatten();
    match (sniff(file), promised) {
        (Content::Model(kind), _) => add(volume, file, identify(file, kind), findings),
        // The parser accepts more than is safe to recognise a file by, and can say what is wrong with the rest.
        (Content::Sections, Some(known)) => add(volume, file, known, findings),
        (Content::PackedPicture, _) => findings.skip(file, "an LZS-packed TIM picture, not a model"),
        (Content::Other, Some(_)) => {
            let cause = "it has the name of a Final Fantasy VII battle model, but does not start like one";
            let unreadable = file.read_range(0, file.len().min(1) as usize).err();
            findings.fail(file, unreadable.unwrap_or_else(|| Error::malformed(cause).at(0).within("section table")));
        }
        (Content::Sections | Content::Other, None) => {}
    }
}

fn add(volume: &Volume, file: &File, Known { key, name, kind }: Known, findings: &mut Findings) {
    findings.claim(file);
    let asset = Box::new(BattleModel { file: file.clone(), style: Style::of(&key, volume.is_pal()) });
    findings.models.push(Found { game: ID, key, name, kind, sources: vec![file.path().to_owned()], asset });
}

fn identify(file: &File, kind: Kind) -> Known {
    names::known(file.stem()).unwrap_or_else(|| Known { key: file.stem().to_owned(), name: None, kind })
}

fn is_in_its_folder(file: &File, kind: Kind) -> bool {
    let folder = match kind {
        Kind::Summon => "MAGIC",
        Kind::Stage => "STAGE",
        _ => "ENEMY",
    };
    file.folder().trim_end_matches(|c: char| c.is_ascii_digit()).eq_ignore_ascii_case(folder)
}

/// The game finds its files by sector, and this one is said to have no directory entry.
fn unlisted_high_cloud(volume: &Volume) -> Option<File> {
    let disc = volume.disc()?;
    let sectors = |file: &File| u32::try_from(file.len().div_ceil(SECTOR_BYTES as u64)).ok();
    let next = volume.file(BEFORE_HIGH_CLOUD).and_then(|file| file.sector()?.checked_add(sectors(file)?));
    let is_unlisted = |sector: &u32| volume.files.iter().all(|file| file.sector() != Some(*sector));
    next.into_iter().chain([HIGH_CLOUD_SECTOR]).filter(is_unlisted).find_map(|sector| {
        let start = disc.file_at(HIGH_CLOUD, sector, SECTOR_BYTES as u64);
        let len = lzs::packed_len(start.head())?;
        matches!(sniff(&start), Content::Model(Kind::Character)).then(|| disc.file_at(HIGH_CLOUD, sector, len as u64))
    })
}

fn no_models(volume: &Volume) -> Error {
    let mut folders: Vec<&str> = volume.files.iter().filter_map(|file| Some(file.path().split_once('/')?.0)).collect();
    folders.dedup();
    let folders = if folders.is_empty() { "no folders".into() } else { format!("the folders {}", folders.join(", ")) };
    let cause = format!(
        "this Final Fantasy VII disc should have battle models in ENEMY1 to ENEMY6, but its {} files are in {folders}",
        volume.files.len()
    );
    Error::unsupported(cause).in_file(&volume.name).advise("Use one of the game's three story discs")
}

fn sniff(file: &File) -> Content {
    let head = file.head();
    let is_whole = head.len() as u64 == file.len();
    if Stored::starts_unpacked(head) {
        return kind_of(head, is_whole, false).map_or(Content::Sections, Content::Model);
    }
    // A file that was cut short is shorter than it says, and is still recognised so that it can be reported.
    if lzs::packed_len(head).is_none_or(|len| len > limits::UNPACKED_BYTES.max) {
        return Content::Other;
    }
    let start = lzs::unpack_start(head, SNIFFED_BYTES);
    if Stored::starts_unpacked(&start) {
        return kind_of(&start, is_whole, true).map_or(Content::Sections, Content::Model);
    }
    let fills_file = lzs::packed_len(head).and_then(|len| file.len().checked_sub(len as u64));
    let is_picture = Tim::starts(&start) && fills_file.is_some_and(|padding| padding < SECTOR_BYTES as u64);
    if is_picture { Content::PackedPicture } else { Content::Other }
}

/// What a file that starts with a section table holds. Other games have such tables too, so its first section decides.
fn kind_of(start: &[u8], is_whole: bool, was_packed: bool) -> Option<Kind> {
    let [count, first, second] = peek::<[u32; 3]>(start, 0)?.map(|word| word as usize);
    if peek(start, 0) == Some(Layout::SUMMON_START) {
        return Skeleton::starts(&start[4 * first..])?.then_some(Kind::Summon);
    }
    let offsets = || (1..=count).map_while(|entry| peek::<u32>(start, 4 * entry));
    let is_sound = offsets().is_sorted_by(|a, b| a < b) && offsets().all(|offset| offset.is_multiple_of(4));
    if second == first + Layout::STAGE_HEADER_BYTES {
        let (size, [.., padding]) = peek::<u32>(start, second).zip(peek::<[i16; 4]>(start, second + 4))?;
        let end = peek::<u32>(start, 12)?.checked_sub(second as u32)?;
        return (is_sound && size.is_multiple_of(8) && (8..end).contains(&size) && padding == 0).then_some(Kind::Stage);
    }
    let skeleton = start.get(first..).unwrap_or_default();
    let is_model = match Skeleton::starts(skeleton) {
        Some(true) => true,
        Some(false) if start.get(first..second).is_some_and(Skeleton::is_bare) => is_sound,
        // No other known file is a packed table whose first section has a body's blank root: this one is damaged.
        Some(false) => was_packed && is_sound && peek(skeleton, 4) == Some(0u64),
        None => is_sound && offsets().count() >= 4 && (was_packed || !is_whole && count > Layout::PARTY_CLIPS),
    };
    is_model.then_some(if count > Layout::PARTY_CLIPS { Kind::Character } else { Kind::Enemy })
}
