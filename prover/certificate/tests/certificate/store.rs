//! Linking theories, and writing stores so that nothing is lost.

use crate::generate::random_theory;
use crate::theory::Theory;
use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs, thread};
use zfprove_certificate::{Environment, Pack, Written, link, manifest, write_store};
use zfprove_core::{Declaration, Proof, QualifiedName, Term, Type};

fn files(folder: &Path) -> BTreeSet<String> {
    let entries = fs::read_dir(folder).unwrap();
    entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect()
}

/// Four packs of growing size. The first is the same in every version.
fn packs(version: u64) -> Vec<Pack> {
    let pack = |number: u64| {
        let mut theory = random_theory(&format!("T{number}"), 5 * number * (version + 1));
        for filler in 0..number * number * 20 {
            theory.constant(&format!("filler{filler}"), &[], Type::I);
        }
        theory.pack(&[])
    };
    (0..4).map(pack).collect()
}

fn write(folder: &Path, packs: &[Pack]) -> Written {
    write_store(folder, &packs.iter().collect::<Vec<_>>()).unwrap()
}

fn holds(folder: &Path, packs: &[Pack]) -> bool {
    let has =
        |name: &str, bytes: &[u8]| fs::read(folder.join(name)).is_ok_and(|found| found == bytes);
    has("manifest", &manifest(&packs.iter().collect::<Vec<_>>()))
        && packs
            .iter()
            .all(|pack| has(&pack.file_name(), pack.bytes()))
}

#[test]
fn a_changed_proof_changes_one_pack() {
    let versions = [0, 1].map(|choice| {
        let mut base = Theory::new("Base");
        let claim = Term::from(base.constant("claim", &[], Type::PROP));
        let axioms = [base.axiom(claim.clone()), base.axiom(claim.clone())];
        base.theorem(&claim, &axioms[choice]);
        let cited = Proof::theorem(base.declarations[3].name());
        let proof = Environment::of(&base.declarations)
            .encode(&claim, &cited)
            .unwrap();
        let mut top = Theory::new("Top");
        top.declare(
            Declaration::Theorem(QualifiedName::new("Top", "again"), claim),
            Some(proof),
        );
        let lower = base.pack(&[]);
        let upper = top.pack(&[&lower]);
        let manifest = manifest(&[&lower, &upper]);
        assert!(
            zfcheck::verify(&manifest, &[lower.bytes(), upper.bytes()], &base.options()).is_ok()
        );
        [lower, upper]
    });
    let folder = tempfile::tempdir().unwrap();
    let counts = |packs| {
        let written = write(folder.path(), packs);
        (written.packs_written, written.packs_removed)
    };
    assert_eq!(
        [&versions[0], &versions[0], &versions[1]].map(|packs| counts(packs)),
        [(2, 0), (0, 0), (1, 1)]
    );
    assert!(holds(folder.path(), &versions[1]));
    assert_eq!(files(folder.path()).len(), 3);
}

#[test]
fn linking_names_the_declaration_at_fault() {
    let mut theory = Theory::new("T");
    let claim = Term::from(theory.constant("claim", &[], Type::PROP));
    let constant = &theory.declarations[0];
    let named = |name| Declaration::Axiom(QualifiedName::new("T", name), claim.clone());
    let (axiom, nameless, unproved) = (
        named("a"),
        named(""),
        Declaration::Theorem(named("b").name(), claim.clone()),
    );
    for (entries, expected) in [
        (
            [&axiom, constant],
            "T.a: T.claim is used before it is declared",
        ),
        ([constant, constant], "T.claim: it is declared twice"),
        ([constant, &nameless], "T.: a name takes 1 to 255 bytes"),
        ([constant, &unproved], "T.b: the theorem has no proof"),
    ] {
        let error = link("T".into(), &[], &[], entries.map(|entry| (entry, None))).unwrap_err();
        assert!(error.to_string().starts_with(expected), "{error}");
    }
    assert!(link("T".into(), &["Absent".into()], &[], []).is_err());
    assert!(link("T.U".into(), &[], &[], []).is_err());
}

#[test]
fn files_of_others_are_left_alone() {
    let (folder, stranger) = (
        tempfile::tempdir().unwrap(),
        random_theory("Stranger", 1).pack(&[]),
    );
    fs::write(folder.path().join(stranger.file_name()), stranger.bytes()).unwrap();
    fs::write(folder.path().join("manifest"), "shopping list").unwrap();
    assert!(
        write_store(folder.path(), &[&stranger])
            .unwrap_err()
            .to_string()
            .contains("not the manifest of a store")
    );
    fs::rename(folder.path().join("manifest"), folder.path().join("notes")).unwrap();
    let before = files(folder.path());
    write(folder.path(), &packs(0));
    write(folder.path(), &packs(1));
    assert!(files(folder.path()).is_superset(&before));
    assert_eq!(files(folder.path()).len(), before.len() + 5);
}

#[test]
fn a_damaged_pack_is_written_again() {
    let (folder, packs) = (tempfile::tempdir().unwrap(), packs(0));
    write(folder.path(), &packs);
    fs::write(folder.path().join(packs[1].file_name()), "damaged").unwrap();
    assert_eq!(write(folder.path(), &packs).packs_written, 1);
    assert!(holds(folder.path(), &packs));
}

#[test]
fn builds_at_once_leave_one_whole_store() {
    let (folder, versions) = (tempfile::tempdir().unwrap(), [0, 1, 2].map(packs));
    thread::scope(|scope| {
        for packs in &versions {
            scope.spawn(|| (0..5).for_each(|_| _ = write(folder.path(), packs)));
        }
    });
    assert!(versions.iter().any(|packs| holds(folder.path(), packs)));
    assert_eq!(files(folder.path()).len(), 5);
}

/// In a child process, writes two stores by turns until that fails. `shell` sets its limits.
fn writer(folder: &Path, shell: &str) -> Command {
    let mut command = Command::new("sh");
    command
        .args(["-c", &format!("{shell} exec \"$0\" \"$@\"")])
        .arg(env::current_exe().unwrap());
    command.args([
        "store::a_killed_build_leaves_a_whole_store",
        "--exact",
        "--nocapture",
    ]);
    command
        .env("STORE_TO_REWRITE", folder)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

#[test]
fn a_killed_build_leaves_a_whole_store() {
    let versions = [0, 1].map(packs);
    if let Some(folder) = env::var_os("STORE_TO_REWRITE") {
        for packs in versions.iter().cycle().take(10_000) {
            write(Path::new(&folder), packs);
            eprintln!("written");
        }
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    for round in 0..20 {
        let mut child = writer(folder.path(), "").spawn().unwrap();
        let mut progress = BufReader::new(child.stderr.take().unwrap()).lines();
        assert_eq!(progress.next().unwrap().unwrap(), "written");
        thread::sleep(std::time::Duration::from_micros(300 * round));
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(versions.iter().any(|packs| holds(folder.path(), packs)));
    }
    write(folder.path(), &packs(2));
    assert_eq!(files(folder.path()).len(), 5);
}

#[test]
fn a_build_that_runs_out_of_space_leaves_the_old_store() {
    let (folder, old) = (tempfile::tempdir().unwrap(), packs(2));
    write(folder.path(), &old);
    let output = writer(folder.path(), "trap '' XFSZ; ulimit -f 2;")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("FileTooLarge"));
    assert!(holds(folder.path(), &old));
    assert_eq!(files(folder.path()).len(), 5);
}
