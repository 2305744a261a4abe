//! Whatever happens to a build, the folder holds the old store or the new one, whole.

use crate::support::{Desk, ZFPROVE, theory};
use std::fs;
use std::process::{Child, Stdio};

const THEORIES: usize = 12;

/// Writes two versions of some theories, in the folders `0` and `1`, and gives their roots. The
/// store is left at version 1.
fn versions(desk: &Desk) -> [String; 2] {
    [0, 1].map(|version| {
        for number in 0..THEORIES {
            let lemmas = (0..100).map(|index| {
                format!("lemma version{version}_{index}: \"A ⊆ A\" by (rule subset_refl)\n")
            });
            desk.write(
                &format!("{version}/T{number}.thy"),
                theory(&format!("T{number}"), &lemmas.collect::<String>()),
            );
        }
        desk.run(&["build", &version.to_string()]).exits(0);
        desk.root()
    })
}

fn start(desk: &Desk, version: usize) -> Child {
    let mut command = desk.command(ZFPROVE);
    command
        .args(["build", &version.to_string()])
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap()
}

#[test]
fn a_killed_build_leaves_a_whole_store() {
    let desk = Desk::new();
    let (roots, clean) = (versions(&desk), desk.files("certificates"));
    let mut interrupted = 0;
    // Each round lets the build change the folder once more before the kill.
    for changes in 1..=3 * THEORIES {
        let mut child = start(&desk, 0);
        let (mut seen, mut left) = (clean.clone(), changes);
        while left > 0 && child.try_wait().unwrap().is_none() {
            let now = desk.files("certificates");
            left -= usize::from(now != seen);
            seen = now;
        }
        child.kill().unwrap();
        interrupted += usize::from(!child.wait().unwrap().success());
        assert!(roots.contains(&desk.root()));
        desk.run(&["build", "1"]).exits(0);
        assert_eq!(
            desk.files("certificates"),
            clean,
            "the next build clears up"
        );
    }
    assert!(interrupted > 0);
}

#[test]
fn two_builds_at_once_leave_one_of_their_stores() {
    let desk = Desk::new();
    let (roots, count) = (versions(&desk), desk.files("certificates").len());
    for _ in 0..8 {
        for mut child in [start(&desk, 0), start(&desk, 1)] {
            assert!(child.wait().unwrap().success());
        }
        assert!(roots.contains(&desk.root()));
        assert_eq!(desk.files("certificates").len(), count);
    }
}

#[test]
fn a_write_that_finds_no_room_leaves_the_old_store() {
    let desk = Desk::new();
    let (roots, clean) = (versions(&desk), desk.files("certificates"));
    // Writes then fail beyond a file's first blocks, as they do on a full disk.
    desk.run_after("trap '' XFSZ; ulimit -f 2", &["build", "0"])
        .exits(2)
        .says("cannot write");
    assert_eq!(
        (desk.root(), desk.files("certificates")),
        (roots[1].clone(), clean)
    );
}

#[test]
fn files_of_others_are_never_removed() {
    let desk = Desk::new();
    let foreign = [
        "certificates/notes.txt".to_owned(),
        format!("certificates/{}.pack", "ab".repeat(32)),
    ];
    foreign.iter().for_each(|name| desk.write(name, "mine"));
    versions(&desk);
    for name in foreign {
        assert_eq!(fs::read_to_string(desk.path(&name)).unwrap(), "mine");
    }
    desk.write("other/manifest", "a list of cargo");
    desk.run(&["build", "0", "--store", "other"])
        .exits(2)
        .says("not the manifest of a store");
    assert_eq!(desk.files("other"), ["manifest"]);
}

#[test]
fn a_closed_pipe_is_quiet() {
    let desk = Desk::new();
    desk.write("T.thy", theory("T", "find_theorems \"_ ∈ _\""));
    let mut command = desk.command(ZFPROVE);
    let mut child = command
        .args(["build", "T.thy"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && !String::from_utf8_lossy(&output.stderr).contains("error"));
}
