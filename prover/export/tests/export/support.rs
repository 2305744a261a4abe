//! Stores on disk, and the peers.

use std::io::ErrorKind;
use std::{fs, process::Command};
use tempfile::TempDir;
use zfprove_certificate::{Pack, write_store};
use zfprove_export::{Source, Target, export};

pub const TARGETS: [Target; 2] = [Target::Dedukti, Target::Coq];

pub fn source(packs: &[&Pack]) -> Source {
    let folder = TempDir::new().unwrap();
    write_store(folder.path(), packs).unwrap();
    Source::open(folder.path()).unwrap()
}

/// The export of a store that must verify.
pub fn text(source: &Source, target: Target) -> String {
    let mut out = Vec::new();
    let faults = export(&source.verified().unwrap(), target, &mut out).unwrap();
    assert_eq!(faults, []);
    String::from_utf8(out).unwrap()
}

/// What the peer prints if it accepts or refuses a text, or `None` if it is not installed.
pub fn opinion(target: Target, text: &str) -> Option<Result<String, String>> {
    let (program, flag, file) = match target {
        Target::Dedukti => ("kocheck", "--eta", "store.dk"),
        Target::Coq => ("coqc", "-q", "Store.v"),
    };
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join(file), text).unwrap();
    let mut command = Command::new(program);
    match command.args([flag, file]).current_dir(&folder).output() {
        Err(error) if error.kind() == ErrorKind::NotFound && std::env::var_os("CI").is_none() => {
            eprintln!("skipped: {program} is not installed");
            None
        }
        output => {
            let output = output.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
            let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into();
            Some(if output.status.success() {
                Ok(said)
            } else {
                Err(said)
            })
        }
    }
}

pub fn assert_accepted(source: &Source) {
    for target in TARGETS {
        if let Some(Err(complaint)) = opinion(target, &text(source, target)) {
            panic!("{target:?}: {complaint}");
        }
    }
}
