//! The PC's archives and the Remaster's `main.zzz`.

use super::build::*;
use super::*;
use crate::bytes::Put;
use crate::codec::png;

const CAST: [&str; 4] = ["d000", "d009", "o002", "p001"];

fn picture(red: u8) -> Vec<u8> {
    png::encode([384, 384], &vec![[red, 0, 0, 255]; 384 * 384]).unwrap()
}

fn remaster() -> Catalog {
    let mut members = field_set("data\\field", [0, 2], &tower(10).enlarged(104));
    members.extend(set("data\\lang-en\\world", 2, vec![("world\\esk\\chara.one".into(), sized(&[1], true))]));
    members.push(("textures\\field.fs\\field_hd_new\\d000_0.png".into(), picture(2)));
    members.push(("textures\\field.fs\\field_hd\\d000_0.png".into(), picture(1)));
    catalog([("main.zzz", zzz(members))])
}

#[test]
fn nested_archives_give_what_loose_files_do_by_every_method() {
    let [(_, hall), (_, gate)] = fields(true);
    let loose = catalog([("d000.mch", mch(&tower(10))), ("bghall_1.one", hall), ("bggate_2.one", gate)]);
    for methods in [[0, 0], [0, 1], [1, 1], [2, 2]] {
        let catalog = Catalog::from_files(field_set("Data/lang-en/field", methods, &tower(10)));
        assert_eq!((keys(&catalog), catalog.skipped().count()), (CAST.into(), 0));
        assert_eq!([failures(&catalog), failed_checks(&catalog)].concat(), [""; 0]);
        assert!(["d000", "p001"].into_iter().all(|key| load(&catalog, key) == load(&loose, key)));
        assert_eq!(entry(&catalog, "o002").sources(), ["Data/lang-en/field.fs/bghall_1.fs/chara.one"]);
    }
}

#[test]
fn edits_go_back_through_both_layers_by_every_method() {
    for methods in [[0, 0], [0, 1], [1, 1], [2, 2]] {
        let before = Catalog::from_files(field_set("field", methods, &tower(10)));
        let after = edited(&before, "d000", |model| {
            add_hat(model, 3, 20);
            reanimate(model, 0, 150);
        });
        assert_eq!(failed_checks(&after), [""; 0]);
        assert!(CAST[1..].iter().all(|key| load(&after, key) == load(&before, key)));
    }
}

#[test]
fn a_member_that_still_fits_changes_only_its_own_bytes() {
    let before = Catalog::from_files(field_set("field", [0, 0], &tower(10)));
    let after = edited(&before, "p001", |model| model.meshes[0].points[0].position.y += 0.01);
    let [before, after] = [before, after].map(|catalog| contents(&catalog).concat());
    let differing = before.iter().zip(&after).filter(|(a, b)| a != b).count();
    assert_eq!((differing, after.len()), (2, before.len()), "one byte in each of the two fields");
}

#[test]
fn the_remaster_gets_its_divisors_and_its_newest_pictures() {
    let catalog = remaster();
    assert_eq!(keys(&catalog), [&CAST[..], &["world0"]].concat());
    let model = load(&catalog, "d000");
    assert_eq!((model.textures[0].image.pixels[0][0], model.warnings.len()), (2, 0));
    assert_eq!((&model.extras["vertexDivisor"], model.clips.len()), (&104.into(), 3));
    assert_eq!(failed_checks(&catalog), [""; 0]);
}

#[test]
fn edits_go_back_into_the_remaster() {
    let before = remaster();
    let after = edited(&before, "d000", |model| {
        add_hat(model, 3, 20);
        let image = &mut model.textures[0].image;
        image.pixels[7] = [1, 2, 3, image.pixels[0][3]];
    });
    assert!(["p001", "world0"].into_iter().all(|key| load(&after, key) == load(&before, key)));
}

#[test]
fn an_archive_that_grows_in_the_remaster_moves_its_smaller_neighbours_instead() {
    let mut members = set("data\\field", 0, vec![("d009.mch".into(), mch(&tower(7)))]);
    members.extend(set("data\\world", 2, vec![("chara.one".into(), sized(&[1], true))]));
    let before = catalog([("main.zzz", zzz(members))]);
    let after = edited(&before, "d009", |model| add_hat(model, 3, 20));
    assert!(load(&after, "world0") == load(&before, "world0"));
    let offset = |catalog: &Catalog, name: &[u8]| {
        let file = &contents(catalog)[0];
        crate::bytes::peek::<u64>(file, memchr::memmem::find(file, name).unwrap() + name.len())
    };
    let moved = [b"field.fs", b"world.fs"].map(|name| offset(&after, name) != offset(&before, name));
    assert_eq!(moved, [false, true]);
}

#[test]
fn other_archives_are_skipped_and_broken_ones_say_what_is_wrong() {
    let battle = Catalog::from_files(set("battle", 1, vec![("battle\\a0stg000.x".into(), vec![1; 99])]));
    assert!(
        battle.skipped().eq([(
            "battle.fs",
            "a Final Fantasy VIII archive with no field models; those are in field.fs and world.fs"
        )])
    );

    let mut files = field_set("field", [0, 1], &tower(10));
    assert_mentions(
        &failures(&Catalog::from_files([files[2].clone()])),
        "Keep field.fs, field.fi and field.fl together",
    );
    let len = files[2].1.len();
    files[2].1.truncate(len - 200);
    let cut = Catalog::from_files(files.clone());
    assert_eq!(keys(&cut), CAST);
    assert_mentions(&failures(&cut), "field.fs: offset");
    assert_mentions(&failed_checks(&cut), "members inside the archive");
    files[1].1.truncate(12);
    assert_mentions(&failures(&Catalog::from_files(files)), "field.fi: it has 1 records, but field.fl lists 12 files");
}

#[test]
fn a_broken_leftover_is_a_failure_only_if_it_costs_a_model() {
    let broken = |name| {
        let mut entry = whole(name, &tower(10), &[1]);
        entry.2.put_at(tim(1).len() + 4, 9999u32);
        entry
    };
    let file = field(true, &[whole("p001", &tower(10), &[1]), broken("p001"), broken("p002")]);
    let catalog = Catalog::from_files(set("test1", 0, vec![("chara.one".into(), file)]));
    assert_eq!((keys(&catalog), catalog.warnings().len(), failures(&catalog).len()), (vec!["p001"], 1, 1));
    assert_mentions(&failures(&catalog), "test1.fs/chara.one: entry 2");
}

#[test]
fn a_large_prop_is_divided_only_if_the_archives_main_characters_are() {
    let mut prop = tower(400);
    prop.bones.iter_mut().for_each(|(_, length)| *length = 0);
    let divisor = |enlarged_by| {
        let mut members = set("main_chr", 1, vec![("d000.mch".into(), mch(&tower(10).enlarged(enlarged_by)))]);
        members.extend(set("hall", 1, vec![("chara.one".into(), field(true, &[whole("n029", &prop, &[1])]))]));
        load(&Catalog::from_files(set("field", 0, members)), "n029").extras.get("vertexDivisor").cloned()
    };
    assert_eq!([1, 104].map(divisor), [None, Some(7.into())]);
}

#[test]
fn a_list_may_start_anywhere_and_end_its_lines_either_way() {
    let mut files = field_set("field", [0, 1], &tower(10));
    let list = String::from_utf8_lossy(&files[0].1).replace("C:\\ff8\\Data", "data").replace('\r', "");
    files[0].1 = list.into();
    assert_eq!(keys(&Catalog::from_files(files)), CAST);
}

#[test]
fn the_remasters_language_folder_comes_first_whatever_its_table_starts_with() {
    let mut members = vec![("readme".into(), vec![1])];
    for (path, width) in [("data\\field", 5), ("data\\lang-en\\field", 10)] {
        members.extend(set(path, 2, vec![("d000.mch".into(), mch(&tower(width).enlarged(104)))]));
    }
    let catalog = catalog([("main.zzz", zzz(members))]);
    assert_eq!(entry(&catalog, "d000").sources(), ["main.zzz/data/lang-en/field.fs/d000.mch"]);
}
