//! The command line of `zfcheck`.

use clap::{Parser, ValueEnum};
use std::io::{self, ErrorKind, Write};
use std::{num::NonZeroU8, path::PathBuf, process::ExitCode};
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
    /// The number of threads (default: one for each core, up to 8)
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
struct Failure(u8, Vec<Rejection>);

impl From<Rejection> for Failure {
    fn from(fault: Rejection) -> Self {
        Failure(1, vec![fault])
    }
}

fn could_not_run(cause: impl Into<Rejection>) -> Failure {
    Failure(2, vec![cause.into()])
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let Err(Failure(status, faults)) = run(&arguments).and_then(print) else {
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
    match lines
        .iter()
        .try_for_each(|line| writeln!(io::stdout(), "{line}"))
    {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(could_not_run(error.to_string()))
        }
        _ => Ok(()),
    }
}

/// Verifies the store, and returns the lines that the command prints.
fn run(arguments: &Arguments) -> Result<Vec<String>, Failure> {
    let Arguments { command, name, .. } = arguments;
    match command {
        Command::Verify if !name.is_empty() => return Err(could_not_run("`verify` takes no NAME")),
        Command::Show | Command::Axioms if arguments.json => {
            return Err(could_not_run("--json is for `verify`"));
        }
        _ => {}
    }
    let unreadable = |path, error| could_not_run(format!("cannot read {path:?}: {error}"));
    let folder = match Folder::open(&arguments.store, arguments.in_memory) {
        Err(fault) if fault.kind() == ErrorKind::InvalidData => {
            Err(Rejection::from(fault.to_string()))?
        }
        folder => folder.map_err(|error| unreadable(&arguments.store, error))?,
    };
    let options = Options {
        jobs: arguments.jobs.map(|jobs| jobs.get().into()),
        allowed_axioms: arguments.allow_axiom.clone(),
        hash_multiplier: None,
    };
    let store = (folder.verify(&options)).map_err(|faults| Failure(1, faults))?;
    if let Some(pin) = &arguments.expect {
        store.expect(&std::fs::read_to_string(pin).map_err(|error| unreadable(pin, error))?)?;
    }
    match command {
        Command::Verify => verdict(&store, arguments.json),
        Command::Show => Ok(store.show(select(&store, name)?)?.into_values().collect()),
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
        if found == [None, None] {
            return Err(could_not_run(format!(
                "the store has no Theory.name {name:?}"
            )));
        }
        numbers.extend(found.into_iter().flatten());
    }
    numbers.extend((0..index.len()).filter(|_| names.is_empty()));
    Ok(numbers)
}

/// The verdict on an accepted store, with each axiom that was allowed and all beneath it.
fn verdict(store: &Store, as_json: bool) -> Result<Vec<String>, Failure> {
    let allowed = Vec::from_iter(store.show(store.foreign_axioms().collect())?.into_values());
    if as_json {
        return Ok(vec![json(store, &allowed, &[])]);
    }
    let figures = figures(store).map(|(name, figure)| format!("{figure} {name}"));
    let summary = format!("accepted: {}\nroot: {}", figures.join(", "), store.root);
    let allowed = allowed.iter().map(|line| format!("assuming: {line}"));
    Ok([summary].into_iter().chain(allowed).collect())
}

fn figures(store: &Store) -> [(&'static str, usize); 4] {
    [
        ("theorems", store.numbers(Kind::Theorem).count()),
        ("definitions", store.numbers(Kind::Definition).count()),
        ("steps", store.steps as usize),
        ("bytes", store.bytes),
    ]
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
