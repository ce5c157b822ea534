//! Changes to files that are not on a disc, carried out through any zips that hold them.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::overlay::Overlay;
use super::zip;
use crate::error::{Error, ErrorKind, Result};
use crate::media::tree::Tree;
use crate::media::{Change, File, Volume};

/// Every tree that the volumes come from, in their order, each before the one that holds it.
pub(super) fn trees(volumes: &[Volume]) -> Vec<&Arc<Tree>> {
    let mut trees: Vec<&Arc<Tree>> = Vec::new();
    for volume in volumes {
        for tree in std::iter::successors(Some(&volume.tree), |tree| Some(tree.holder()?.1)) {
            if !trees.iter().any(|known| Arc::ptr_eq(known, tree)) {
                trees.push(tree);
            }
        }
    }
    trees.sort_by_key(|tree| std::cmp::Reverse(tree.depth()));
    trees
}

/// The new content of each changed file, and of each zip around one.
pub(super) fn replacements(volumes: &[Volume], changes: &[Change]) -> Result<FxHashMap<File, File>> {
    let trees = trees(volumes);
    let mut overlays: FxHashMap<File, Overlay> = FxHashMap::default();
    for Change { file, content } in changes {
        if volumes.iter().filter_map(Volume::disc).any(|disc| file.extent_in(&disc.data).is_some()) {
            continue;
        }
        if !overlays.contains_key(file) && !trees.iter().any(|tree| tree.reach().contains(file)) {
            return Err(Error::new(ErrorKind::Internal, "a change is to a file that no input holds").in_file(file));
        }
        overlays.entry(file.clone()).or_insert_with(|| Overlay::new(file, Vec::new())).apply(content);
    }
    let mut replaced: FxHashMap<File, File> = overlays.into_iter().map(|(old, new)| (old, new.into_file())).collect();
    for tree in trees {
        let members: Vec<&File> = tree.files.iter().filter_map(|file| replaced.get(file)).collect();
        if let (Some((archive, _)), [_, ..]) = (tree.holder(), &members[..]) {
            replaced.insert(archive.clone(), zip::rebuild(archive, &members)?);
        }
    }
    Ok(replaced)
}
