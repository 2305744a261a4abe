//! The command line.

use crate::forged_files::small;
use crate::*;
use serde_json::{Value, json};
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use tempfile::TempDir;

/// A folder that holds a store under the name `store`, and in which commands run.
pub struct Place(TempDir);

impl Place {
    pub fn new(draft: &Draft) -> Place {
        let (place, files) = (Place(TempDir::new().unwrap()), draft.files());
        fs::create_dir(place.path("store")).unwrap();
        fs::write(place.path("store/manifest"), &files.manifest).unwrap();
        for pack in &files.packs {
            fs::write(place.pack(pack), pack).unwrap();
        }
        place
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn pack(&self, bytes: &[u8]) -> PathBuf {
        self.path(&format!("store/{}.pack", blake3::hash(bytes)))
    }

    /// `zfcheck` with these arguments, in 2 GiB of address space.
    fn command(&self, arguments: &str) -> Command {
        let mut shell = Command::new("sh");
        let script = format!("ulimit -v 2097152; exec \"$0\" {arguments}");
        shell
            .args(["-c", &script, env!("CARGO_BIN_EXE_zfcheck")])
            .current_dir(&self.0);
        shell
    }

    /// The exit status, the output and the diagnostics of a command.
    pub fn run(&self, arguments: &str) -> (i32, String, String) {
        let result = self.command(arguments).output().unwrap();
        let [output, errors] =
            [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        (
            result.status.code().expect("ended on a signal"),
            output,
            errors,
        )
    }

    #[track_caller]
    fn succeeds(&self, arguments: &str) -> String {
        let (status, output, errors) = self.run(arguments);
        assert_eq!((status, &errors[..]), (0, ""));
        output
    }

    #[track_caller]
    pub fn fails(&self, arguments: &str, expected: i32, message: &str) {
        let (status, output, errors) = self.run(arguments);
        assert!(
            status == expected && output.is_empty() && errors.contains(message),
            "{status}: {errors}"
        );
    }
}

#[test]
fn verify_prints_the_verdict() {
    let (place, files) = (Place::new(&small()), small().files());
    let (root, bytes) = (
        blake3::hash(&files.manifest),
        files.manifest.len() + files.packs.concat().len(),
    );
    let verdict =
        format!("accepted: 2 theorems, 1 definitions, 3 steps, {bytes} bytes\nroot: {root}\n");
    for options in ["", "--jobs 1", "--jobs 3", "--in-memory"] {
        assert_eq!(place.succeeds(&format!("verify store {options}")), verdict);
    }
    let object: Value = place.succeeds("verify store --json").parse().unwrap();
    let expected = json!({
        "accepted": true, "theorems": 2, "definitions": 1, "steps": 3, "bytes": bytes,
        "root": root.to_string(), "assuming": [], "errors": [],
    });
    assert_eq!(object, expected);
}

#[test]
fn a_rejected_store_gives_no_result() {
    let mut draft = small();
    draft.last().proof.remove(0);
    let place = Place::new(&draft);
    for command in ["verify", "show", "axioms"] {
        place.fails(
            &format!("{command} store"),
            1,
            "rejected: T.t: step 1: the proof proves another",
        );
    }
    draft.packs[1].imports[0].0 = "\"\\".into();
    for draft in [
        &draft,
        &assemble(&on_logic("theorem T.t : K.A by refl_of K.a")),
    ] {
        let (status, output, _) = Place::new(draft).run("verify store --json");
        let object: Value = output.parse().unwrap();
        assert_eq!((status, &object["accepted"]), (1, &json!(false)));
        assert_eq!(
            object["errors"],
            json!([faults(&draft.files())[0].to_string()])
        );
    }
}

#[test]
fn saved_output_of_show_is_a_pin() {
    let place = Place::new(&small());
    let shown = "constant S.a : i\ndefinition S.b : i := S.a\ntheorem T.t : S.a == S.b\n";
    assert_eq!(place.succeeds("show store T.t S.a"), shown);
    assert_eq!(place.succeeds("show store").lines().count(), 4);
    fs::write(place.path("pin"), shown).unwrap();
    place.succeeds("verify store --expect pin");
    fs::write(place.path("pin"), shown.replace("S.a ==", "S.b ==")).unwrap();
    place.fails(
        "verify store --expect pin",
        1,
        "T.t: line 3 of the pin differs",
    );
}

#[test]
fn an_allowed_axiom_is_printed_with_the_verdict() {
    let place = Place::new(&assemble(
        "constant T.A : prop\naxiom T.A : T.A\ntheorem T.t : T.A by @T.A",
    ));
    place.fails(
        "verify store",
        1,
        "T.A: an axiom that is neither built in nor allowed",
    );
    place.fails("verify store --allow-axiom A", 1, "T.A: an axiom");
    let verdict = place.succeeds("verify store --allow-axiom T.A");
    assert!(verdict.ends_with("assuming: constant T.A : prop\nassuming: axiom T.A : T.A\n"));
    let object: Value = place
        .succeeds("verify store --allow-axiom T.A --json")
        .parse()
        .unwrap();
    assert_eq!(object["assuming"][1], "axiom T.A : T.A");
    assert_eq!(
        place.succeeds("axioms store T.t --allow-axiom T.A"),
        "T.t: T.A\n"
    );
    assert_eq!(
        place.succeeds("axioms store --allow-axiom T.A"),
        "T.A: T.A\nT.t: T.A\n"
    );
    assert_eq!(
        place
            .succeeds("show store T.A --allow-axiom T.A")
            .lines()
            .count(),
        2
    );
}

#[test]
fn misuse_has_status_2() {
    let place = Place::new(&small());
    place.fails("verify nowhere", 2, "error: cannot read \"nowhere\"");
    place.fails("verify store/manifest", 2, "cannot read");
    place.fails(
        "verify store --expect nowhere",
        2,
        "cannot read \"nowhere\"",
    );
    place.fails("verify store --jobs 0", 2, "--jobs");
    place.fails("verify store T.t", 2, "`verify` takes no NAME");
    place.fails("show store t", 2, "the store has no Theory.name \"t\"");
    place.fails("show store > /dev/full", 2, "No space left");
    place.fails("prove store", 2, "possible values");
    assert_eq!(place.run("show store --json").0, 2);
}

#[test]
fn only_regular_files_are_opened() {
    let place = Place::new(&small());
    let pack = place.pack(&small().packs[1].bytes());
    fs::write(&pack, "").unwrap();
    place.fails("verify store", 1, "the pack has changed\n  in theory T");
    fs::File::create(&pack)
        .unwrap()
        .set_len(zfcheck::limits::FILE_BYTES as u64 + 1)
        .unwrap();
    place.fails("verify store", 1, "of theory T is too large");
    fs::remove_file(&pack).unwrap();
    place.fails("verify store", 1, "of theory T is missing");
    std::os::unix::fs::symlink(&pack, &pack).unwrap();
    place.fails("verify store", 2, "cannot read");
    fs::remove_file(&pack).unwrap();
    assert!(
        Command::new("mkfifo")
            .arg(&pack)
            .status()
            .unwrap()
            .success()
    );
    place.fails("verify store", 1, "of theory T is not a regular file");
    fs::remove_file(&pack).unwrap();
    fs::create_dir(&pack).unwrap();
    place.fails("verify store", 1, "of theory T is not a regular file");
    fs::remove_file(place.path("store/manifest")).unwrap();
    place.fails("verify store", 1, "the manifest is missing");
}

#[test]
fn a_file_of_just_the_largest_size_is_opened() {
    let place = Place::new(&small());
    let file = fs::File::create(place.pack(&small().packs[1].bytes())).unwrap();
    file.set_len(zfcheck::limits::FILE_BYTES as u64).unwrap();
    assert!(zfcheck::Folder::open(&place.path("store"), false).is_ok());
}

#[test]
fn a_copy_in_memory_does_not_follow_its_file() {
    let (place, bytes) = (Place::new(&small()), small().packs[1].bytes());
    let folder = zfcheck::Folder::open(&place.path("store"), true).unwrap();
    fs::write(place.pack(&bytes), vec![0; bytes.len()]).unwrap();
    assert!(folder.verify(&Options::default()).is_ok());
}

#[test]
fn a_pack_that_changes_once_mapped_is_hashed_as_it_then_is() {
    let (place, bytes) = (Place::new(&small()), small().packs[1].bytes());
    let folder = zfcheck::Folder::open(&place.path("store"), false).unwrap();
    assert!(folder.verify(&Options::default()).is_ok());
    let file = fs::File::options().write(true).open(place.pack(&bytes));
    file.unwrap().write_all(b"\x01U").unwrap();
    let faults = folder.verify(&Options::default()).err().unwrap();
    assert_eq!(faults[0].cause, "the pack has changed");
}

#[test]
fn a_closed_pipe_is_quiet() {
    let (place, (reader, writer)) = (Place::new(&small()), std::io::pipe().unwrap());
    drop(reader);
    let result = place
        .command("show store")
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!((result.status.code(), result.stderr), (Some(0), vec![]));
}

#[test]
fn help_has_examples() {
    let place = Place::new(&small());
    assert!(
        place
            .succeeds("--help")
            .contains("zfcheck verify certificates")
    );
    assert!(place.succeeds("verify --help").contains("--expect <FILE>"));
    assert_eq!(
        place.succeeds("--version"),
        concat!("zfcheck ", env!("CARGO_PKG_VERSION"), "\n")
    );
}
