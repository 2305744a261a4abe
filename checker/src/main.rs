//! The command line of `zfcheck`.

use clap::{Parser, ValueEnum};
use std::{io, io::ErrorKind, io::Write, num::NonZeroU8, path::PathBuf, process::ExitCode};
use zfcheck::{Folder, Kind, Options, Rejection, Store};

/// Checks certificates of ZF set theory. Every command first verifies the whole store.
#[derive(Parser)]
#[command(version, after_help = include_str!("examples.txt"))]
struct Arguments {
    command: Command,
    /// The folder of the store
    store: PathBuf,
    /// For `show` and `axioms`: declarations, each as Theory.name (default: all)
    name: Vec<String>,
    /// The number of threads (default: one for each core, fewer for a small store)
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroU8>,
    /// Also require the statements in FILE, which is saved output of `show`
    #[arg(long, value_name = "FILE")]
    expect: Option<PathBuf>,
    /// Admit the axiom Theory.name besides those of ZF
    #[arg(long, value_name = "NAME")]
    allow_axiom: Vec<String>,
    /// Copy packs into memory instead of mapping them, in case someone writes to them meanwhile
    #[arg(long)]
    in_memory: bool,
    /// For `verify`: print the verdict as one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Command {
    /// Replay every proof, and print the verdict
    Verify,
    /// Print statements, with every definition beneath them
    Show,
    /// Print the axioms that each theorem rests on
    Axioms,
}

/// Why there is no result: the exit status, and what to say.
type Failure = (u8, Vec<Rejection>);

fn rejected(fault: impl Into<Rejection>) -> Failure {
    (1, vec![fault.into()])
}

fn could_not_run(cause: impl Into<Rejection>) -> Failure {
    (2, vec![cause.into()])
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let Err((status, faults)) = run(&arguments).and_then(print) else {
        return ExitCode::SUCCESS;
    };
    if arguments.json {
        _ = print(vec![json(&Store::default(), &[], &faults)]);
    }
    let label = if status == 1 { "rejected" } else { "error" };
    for fault in faults {
        _ = writeln!(io::stderr(), "{label}: {fault}");
    }
    ExitCode::from(status)
}

/// Writes to standard output. A reader that has left, as `head` does, is no failure.
fn print(lines: Vec<String>) -> Result<(), Failure> {
    let write = |line| writeln!(io::stdout(), "{line}");
    let error = lines.iter().try_for_each(write).err();
    let error = error.filter(|error| error.kind() != ErrorKind::BrokenPipe);
    error.map_or(Ok(()), |error| Err(could_not_run(error.to_string())))
}

/// Verifies the store, and returns the lines that the command prints.
fn run(arguments: &Arguments) -> Result<Vec<String>, Failure> {
    let Arguments { command, name, .. } = arguments;
    let misuse = match command {
        Command::Verify => name.first().map(|_| "`verify` takes no NAME"),
        _ => arguments.json.then_some("--json is for `verify`"),
    };
    misuse.map_or(Ok(()), |cause| Err(could_not_run(cause)))?;
    let unreadable = |path, error| could_not_run(format!("cannot read {path:?}: {error}"));
    let folder = match Folder::open(&arguments.store, arguments.in_memory) {
        Err(fault) if fault.kind() == ErrorKind::InvalidData => Err(rejected(fault.to_string())),
        folder => folder.map_err(|error| unreadable(&arguments.store, error)),
    }?;
    let (jobs, mut options) = (arguments.jobs.map(|n| n.get().into()), Options::default());
    (options.jobs, options.allowed_axioms) = (jobs, arguments.allow_axiom.clone());
    let store = folder.verify(&options).map_err(|faults| (1, faults))?;
    if let Some(pin) = &arguments.expect {
        let pin = std::fs::read_to_string(pin).map_err(|error| unreadable(pin, error))?;
        store.expect(&pin).map_err(rejected)?;
    }
    match command {
        Command::Verify => verdict(&store, arguments.json),
        Command::Show => show(&store, select(&store, name)?),
        Command::Axioms => {
            let (axioms, mut facts) = (store.axioms(), select(&store, name)?);
            facts.retain(|&number| store.declarations[number].kind.is_fact());
            let add = |line, &axiom| format!("{line} {}", store.name(axiom));
            let line = |fact: usize| axioms[fact].iter().fold(store.name(fact) + ":", add);
            Ok(facts.into_iter().map(line).collect())
        }
    }
}

/// The constants and facts with these names, or all of them if no name is given.
fn select(store: &Store, names: &[String]) -> Result<Vec<usize>, Failure> {
    let (index, mut numbers) = (store.index(), Vec::new());
    for name in names {
        let found = [false, true].map(|is_fact| index.get(&(name.clone(), is_fact)));
        let absent = || could_not_run(format!("the store has no Theory.name {name:?}"));
        found[0].or(found[1]).ok_or_else(absent)?;
        numbers.extend(found.into_iter().flatten());
    }
    numbers.extend((0..index.len()).filter(|_| names.is_empty()));
    Ok(numbers)
}

fn show(store: &Store, numbers: Vec<usize>) -> Result<Vec<String>, Failure> {
    let lines = store.show(numbers).map_err(rejected)?;
    Ok(lines.into_values().collect())
}

/// The verdict on an accepted store, with each axiom that was allowed and all beneath it.
fn verdict(store: &Store, as_json: bool) -> Result<Vec<String>, Failure> {
    let allowed = show(store, store.foreign_axioms().collect())?;
    if as_json {
        return Ok(vec![json(store, &allowed, &[])]);
    }
    let figures = figures(store).map(|(name, figure)| format!("{figure} {name}"));
    let summary = format!("accepted: {}\nroot: {}", figures.join(", "), store.root);
    let allowed = allowed.iter().map(|line| format!("assuming: {line}"));
    Ok([summary].into_iter().chain(allowed).collect())
}

fn figures(store: &Store) -> [(&'static str, usize); 4] {
    let theorems = ("theorems", store.numbers(Kind::Theorem).count());
    let definitions = ("definitions", store.numbers(Kind::Definition).count());
    let (steps, bytes) = (("steps", store.steps as usize), ("bytes", store.bytes));
    [theorems, definitions, steps, bytes]
}

fn json(store: &Store, allowed: &[String], faults: &[Rejection]) -> String {
    let figures = figures(store).map(|(name, figure)| format!(r#""{name}":{figure}"#));
    let (accepted, figures, root) = (faults.is_empty(), figures.join(","), &store.root);
    let lists = format!(r#""assuming":{},"errors":{}"#, list(allowed), list(faults));
    format!(r#"{{"accepted":{accepted},{figures},"root":"{root}",{lists}}}"#)
}

/// A JSON array of strings.
fn list(items: &[impl ToString]) -> String {
    let escape = |letter: char| match letter {
        '"' | '\\' | ..' ' => format!("\\u{:04x}", u32::from(letter)),
        _ => letter.into(),
    };
    let string = |text: String| format!("\"{}\"", String::from_iter(text.chars().map(escape)));
    let strings = Vec::from_iter(items.iter().map(|item| string(item.to_string())));
    format!("[{}]", strings.join(","))
}
