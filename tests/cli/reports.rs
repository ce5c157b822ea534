//! `check`, `inspect` and the help.

use std::fs;

use crate::common::figurine;
use crate::{each, folder_with};

#[test]
fn the_demo_passes_every_games_checks() {
    let report = figurine(&std::env::temp_dir(), &[&"check", &"--demo", &"--json"]).exits(0).json();
    assert_eq!(report["passed"], true);
    for model in report["models"].as_array().unwrap() {
        let checks = each(&model["checks"], "name");
        assert!(checks.iter().any(|name| name.ends_with("round trip")) && checks.contains(&"export"), "{model}");
    }
}

#[test]
fn a_report_of_failures_holds_no_local_path() {
    let folder = folder_with(&["ENEMY001.LZS", "hero"]);
    let game = folder.path().join("game");
    fs::write(game.join("ENEMY001.LZS"), &fs::read(game.join("hero")).unwrap()[..4000]).unwrap();
    fs::write(
        game.join("lost.cue"),
        "FILE \"C:\\Users\\Private\\lost.bin\" BINARY\nTRACK 01 MODE2/2352\nINDEX 01 00:00:00\n",
    )
    .unwrap();
    let run = figurine(folder.path(), &[&"check", &game, &folder.path().join("absent"), &"--json"]).exits(1);
    assert_eq!(run.json()["passed"], false);
    assert!(run.stdout.contains("ENEMY001.LZS") && run.stdout.contains("lost.cue") && run.stdout.contains("absent"));
    assert!(!run.stdout.contains(folder.path().file_name().unwrap().to_str().unwrap()), "{}", run.stdout);
    assert!(!run.stdout.contains("Private"), "{}", run.stdout);
    let table = figurine(folder.path(), &[&"check", &game]).exits(1).stdout;
    assert!(table.contains("FAIL    lost.cue") && table.ends_with("2 failed\n"), "{table}");
    assert_eq!(table.matches("FAIL ff7/enemy001: ").count(), 1, "{table}");
}

#[test]
fn checking_nothing_prints_no_verdict() {
    let run = figurine(folder_with(&[]).path(), &[&"check", &"game"]).exits(1);
    assert!(run.stdout.is_empty() && run.stderr.contains("no models were found"), "{run:?}");
}

#[test]
fn inspect_accounts_for_every_byte() {
    let inspection = figurine(&std::env::temp_dir(), &[&"inspect", &"--demo", &"--json"]).exits(0).json();
    let layers: Vec<_> =
        inspection["items"].as_array().unwrap().iter().flat_map(|item| item["layers"].as_array().unwrap()).collect();
    assert!(layers.len() >= 5);
    for layer in layers {
        let mut covered = vec![false; layer["length"].as_u64().unwrap() as usize];
        for span in ["fields", "unread"].iter().flat_map(|list| layer[list].as_array().unwrap()) {
            let [offset, length] = ["offset", "length"].map(|field| span[field].as_u64().unwrap() as usize);
            covered[offset..offset + length].fill(true);
        }
        assert!(covered.iter().all(|&byte| byte), "{}", layer["name"]);
    }
}

#[test]
fn every_command_has_examples_completions_and_a_manual_page() {
    let here = std::env::temp_dir();
    let completions = figurine(&here, &[&"completions", &"powershell"]).exits(0).stdout;
    for name in ["export", "list", "view", "render", "inspect", "check", "import"] {
        assert!(
            figurine(&here, &[&name, &"--help"]).exits(0).stdout.contains(&format!("  figurine {name} ")),
            "{name}"
        );
        assert!(
            figurine(&here, &[&"man", &name]).exits(0).stdout.contains(&format!(".TH figurine-{name} 1")),
            "{name}"
        );
        assert!(completions.contains(name));
    }
}
