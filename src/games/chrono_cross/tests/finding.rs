//! Loose files and the PC edition's archives.

use super::*;
use crate::media::testing::zip;

fn other_model() -> Vec<u8> {
    altered_model(|file| (file.geometry.size, file.fittings.mounts) = ([1; 3], Default::default()))
}

/// A list of a disc's file names that gives each id these four files.
fn index(ids: &[(usize, [&str; 4])]) -> Vec<u8> {
    let mut index = vec![0; 6060 * 64];
    for &(id, paths) in ids {
        for (record, path) in [3193 + 3 * id, 3194 + 3 * id, 3195 + 3 * id, 4059 + id].into_iter().zip(paths) {
            let path = format!("c:\\work\\cdrom\\battle\\{}", path.replace('/', "\\"));
            index[64 * record..][..path.len()].copy_from_slice(path.as_bytes());
        }
    }
    index
}

fn pc_edition() -> Catalog {
    let karsh = |texture| [texture, "player/carshu/carshu.obj", "wepon//axe.bin", "player/carshu/at0.prd"];
    let golem = ["monster/gorem/other.ltd", "monster/p_gorem/p_gorem.obj", "wepon/black.bin", "dummy.dat"];
    let serge = ["player/selju2/selju.ltc", "player/selju2/selju.obj", "wepon/kai.bin", "player/selju2/at0.prd"];
    let index = index(&[
        (0, serge),
        (7, karsh("player/carshu/carshu.ltc")),
        (70, karsh("player/carshu/carshu.ltd")),
        (160, golem),
    ]);
    let original = zip([
        ("cdrom.fnd", index),
        ("battle/player/carshu/carshu.obj", model()),
        ("battle/player/carshu/carshu.ltc", ltc()),
        ("battle/player/carshu/carshu.ltd", ltd()),
        ("battle/player/carshu/at0.prd", attacks(JOINTS, 3)),
        ("battle/monster/p_gorem/P_gorem.obj", model()),
        ("battle/monster/gorem/other.ltd", ltd()),
        ("battle/wepon/axe.bin", weapons()),
        ("battle/wepon/black.bin", weapons()),
        ("fieldobj/player/carshu/carshu.obj", model()),
        ("prog/field.prg", vec![1; 9]),
    ]);
    let remaster =
        zip([("battle/player/carshu/carshu.obj", other_model()), ("battle/player/carshu/carshu.ltc", ltc())]);
    let pictures = zip([("a.png", vec![1; 9]), ("b.png", vec![2; 9])]);
    catalog([("data/cdrom.dat", original), ("data/cdrom2.dat", remaster), ("data/hd.dat", pictures)])
}

#[test]
fn the_pc_edition_is_paired_by_its_index() {
    let catalog = pc_edition();
    assert_eq!(keys(&catalog), ["carshu", "carshu@remaster", "p_gorem"]);
    assert_eq!((entry(&catalog, "carshu").name(), entry(&catalog, "carshu").copies.len()), ("Karsh", 2));
    assert_eq!(entry(&catalog, "p_gorem").sources()[1..], ["battle/monster/gorem/other.ltd"]);
    let remaster = entry(&catalog, "carshu@remaster");
    assert_eq!((remaster.name(), remaster.sources().len(), remaster.copies.len()), ("Karsh (remastered)", 4, 1));
    assert_eq!(remaster.load().unwrap().warnings(), [""; 0]);
    assert_eq!(
        catalog.skipped().map(|(path, _)| path).collect::<Vec<_>>(),
        ["fieldobj/player/carshu/carshu.obj", "hd.dat"]
    );
}

#[test]
fn an_edit_goes_into_the_zip_for_the_party_member_and_the_enemy_alike() {
    let catalog = pc_edition();
    let (rewrite, _) = rewrite(entry(&catalog, "carshu"), |model| {
        model.textures[0].image.pixels[0] = [255, 0, 255, 255];
        model.meshes[0].points[0].position.y += 0.1;
    });
    let after = reopened(&catalog, &rewrite);
    let karsh = after.entries().iter().filter(|entry| entry.name() == "Karsh").flat_map(|entry| &entry.copies);
    assert_eq!(
        karsh.map(|copy| copy.load().unwrap().textures[0].image.pixels[0]).collect::<Vec<_>>(),
        [[255, 0, 255, 255]; 2]
    );
}

#[test]
fn a_tree_without_an_index_is_paired_by_the_known_names() {
    let catalog = catalog([
        ("x/battle/monster/yoroi2/yoroi2.obj", model()),
        ("x/battle/monster/yoroi2/yoroi2.ltd", ltd()),
        ("x/battle/monster/yoroi/at0.prd", attacks(JOINTS, 3)),
        ("x/battle/monster/hosi/hosi.obj", model()),
        ("x/battle/player/hosi/HOSI.OBJ", model()),
        ("x/battle/wepon/m_adks.bin", weapons()),
        ("x/battle/data/monster.bin", enemy_table(99)),
    ]);
    assert_eq!(keys(&catalog), ["hosi", "hosi-enemy", "yoroi2"]);
    let armour = entry(&catalog, "yoroi2").load().unwrap();
    assert_eq!((armour.clips.len(), armour.meshes[1].role.hidden, armour.warnings.len()), (4, true, 0));
    let starky = entry(&catalog, "hosi").load().unwrap();
    ["its texture", "pass gun.bin", "battle/player/hosi/at0.prd"]
        .iter()
        .for_each(|it| assert_mentions(&starky.warnings, it));
}

#[test]
fn numbered_files_are_paired_with_their_neighbours() {
    let catalog = catalog([
        ("998.out", ltc()),
        ("999.out", model()),
        ("1000.out", weapons()),
        ("1001.out", ltd()),
        ("1002.out", other_model()),
        ("1003.out", PLACEHOLDER.into()),
        ("1800.out", attacks(JOINTS, 2)),
        ("1801.out", attacks(JOINTS, 3)),
    ]);
    assert_eq!(entry(&catalog, "999").sources(), ["999.out", "998.out", "1000.out", "1800.out"]);
    assert_eq!(entry(&catalog, "1002").sources(), ["1002.out", "1001.out", "1801.out"]);
    assert!(catalog.skipped().eq([("1003.out", "a Chrono Cross placeholder for a file on the other disc")]));
}

#[test]
fn files_under_any_name_go_to_the_only_model_that_they_fit() {
    let catalog = catalog([
        ("hero", model()),
        ("HERO.tex", ltd()),
        ("slug", other_model()),
        ("skin", ltd()),
        ("sword", weapons()),
        ("moves", attacks(JOINTS, 2)),
    ]);
    assert_eq!(entry(&catalog, "hero").sources(), ["hero", "HERO.tex", "sword"]);
    assert_eq!(entry(&catalog, "slug").sources(), ["slug", "skin"]);
    // It fits both, so neither gets it.
    assert_eq!(catalog.skipped().map(|(path, _)| path).collect::<Vec<_>>(), ["moves"]);
}

#[test]
fn a_whole_extracted_disc_gets_its_names_under_either_numbering() {
    for (first, enemies) in [(3056, 52), (3194, 64)] {
        let mut files = vec![("0500.out".to_owned(), model())];
        for rank in (0..52).chain([enemies, enemies + 1]) {
            let own =
                [(first + 3 * rank - 1, ltd()), (first + 3 * rank, model()), (first + 865 + rank, attacks(JOINTS, 2))];
            files.extend(own.map(|(number, bytes)| (format!("{number:04}.out"), bytes)));
        }
        let catalog = Catalog::from_files(files);
        assert_eq!(entry(&catalog, "selju").sources()[0], format!("{first}.out"));
        assert_eq!(entry(&catalog, "umibouz").sources()[2], format!("{}.out", first + 865 + enemies + 1));
        assert_eq!((catalog.entries().len(), catalog.skipped().count()), (53, 1));
    }
}

#[test]
fn a_field_model_out_of_its_folder_is_known_by_its_tim() {
    let tim = vec![0x10, 0, 0, 0, 9, 0, 0, 0];
    let field = catalog([("kid.obj", model()), ("kid.tim", tim.clone())]);
    assert!(field.entries().is_empty() && field.skipped().any(|(_, reason)| reason.contains("field model")));
    assert_eq!(keys(&catalog([("kid.obj", model()), ("kid.tim", tim), ("kid.ltc", ltc())])), ["kid"]);
}
