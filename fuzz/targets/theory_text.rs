//! Any bytes as a theory on top of `ZF`: errors are fine, a panic or a hang is not.

#![no_main]

use std::path::Path;
use std::sync::LazyLock;
use zfprove_build::{Library, Options, PACKAGES, Session};
use zfprove_core::Symbol;
use zfprove_isar::{Environment, elaborate};
use zfprove_syntax::{decode, parse_theory};

/// The session's threads have the stacks that the prover counts on.
static PROVER: LazyLock<(Session, Environment)> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../theories");
    let library = Library::Folder(folder.clone());
    let options = Options {
        library,
        jobs: Some(1),
        ..Options::default()
    };
    let session = Session::new(options).expect("the library is there");
    let imported = session.imports(&folder, &["ZF"]).expect("it can be read");
    assert!(imported.failures().next().is_none(), "the library builds");
    let environment = session.install(|| imported.theories.environment());
    (session, environment)
});

fn prove(source: &str, imported: Environment) {
    if let Ok(theory) = parse_theory(source) {
        let name = Symbol::new(&theory.header.name.text);
        for task in elaborate(name, imported, theory.commands.into(), PACKAGES).tasks {
            task.run(&mut |_, _| {});
        }
    }
}

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&PROVER); }, |bytes: &[u8]| {
    let (session, environment) = &*PROVER;
    if let Ok(source) = decode(bytes) {
        session.install(|| prove(&source, environment.clone()));
    }
});
