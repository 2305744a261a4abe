//! Any bytes as a theory on top of `FOL`: errors are fine, a panic or a hang is not.

#![no_main]

use zfprove_core::Symbol;
use zfprove_isar::{Elaborated, Environment, NoPackages, elaborate};
use zfprove_syntax::{Diagnostic, decode, parse_theory};

thread_local! {
    static LOGIC: Environment = {
        let source = include_str!("../../theories/FOL.thy");
        let logic = read(source, Environment::default()).expect("FOL parses");
        assert!(logic.diagnostics.is_empty(), "{:?}", logic.diagnostics);
        logic.environment
    };
}

fn read(source: &str, imported: Environment) -> Result<Elaborated, Diagnostic> {
    let theory = parse_theory(source)?;
    let name = Symbol::new(&theory.header.name.text);
    Ok(elaborate(
        name,
        imported,
        theory.commands.into(),
        &NoPackages,
    ))
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(source) = decode(bytes)
        && let Ok(theory) = read(&source, LOGIC.with(Environment::clone))
    {
        for task in theory.tasks {
            task.run(&mut |_, _| {});
        }
    }
});
