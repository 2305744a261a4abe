//! The checker's tests. `docs/testing.md` gives an overview.

mod audit;
mod budget;
mod command;
mod forged_files;
mod forged_proofs;
mod kernel;
mod properties;
mod steps;
mod support;
mod under_limits;

use support::assembler::assemble;
use support::draft::{Draft, Files};
use support::named::Stop;
use support::reference::Reference;
use zfcheck::{Options, Rejection};

/// The built-in page and a few opaque constants, in front of the theories of a test.
fn on_logic(text: &str) -> String {
    let constants = [
        "a : i",
        "b : i",
        "f : i => i",
        "A : prop",
        "B : prop",
        "P : i => prop",
    ];
    let constants = constants.map(|constant| format!("constant K.{constant}\n"));
    format!("{}{}{text}", zfcheck::BUILT_IN, constants.concat())
}

/// The faults of a store. They must be the same on two threads, and on one with a constant hash.
fn faults(files: &Files) -> Vec<Rejection> {
    let [usual, colliding] = [(2, None), (1, Some(0))].map(|(jobs, hash_multiplier)| {
        let options = Options {
            jobs: Some(jobs),
            hash_multiplier,
            ..Options::default()
        };
        files.verify(&options).err().unwrap_or_default()
    });
    assert_eq!(usual, colliding);
    usual
}

/// The first line of the cause of each fault.
fn causes(files: &Files) -> Vec<String> {
    let first_line = |fault: &Rejection| fault.cause.lines().next().unwrap().to_string();
    faults(files).iter().map(first_line).collect()
}

#[track_caller]
fn accepts(draft: &Draft) {
    assert_eq!(faults(&draft.files()), []);
    let stop = Reference::check(draft, 0).err();
    assert!(
        matches!(stop, None | Some(Stop::GaveUp)),
        "the reference checker disagrees"
    );
}

#[track_caller]
fn rejects(draft: &Draft, cause: &str) {
    assert_eq!(causes(&draft.files()), [cause]);
}

/// Checks a forgery and its honest twin. `text` has `[honest|forged]` where they differ.
#[track_caller]
fn twins(text: &str, cause: &str) {
    let [honest, forged] = [0, 1].map(|side| {
        let parts = text.split(['[', ']']).enumerate();
        let parts = parts.map(|(place, part)| part.split('|').nth(side * (place % 2)).unwrap());
        assemble(&on_logic(&parts.collect::<String>()))
    });
    accepts(&honest);
    rejects(&forged, cause);
    assert!(
        Reference::check(&forged, 0).is_err(),
        "the reference checker disagrees"
    );
}

/// A theorem for stores that need one.
const TRIVIAL: &str = "theorem Z.trivial : !!P:prop. P ==> P by intros h0";
