//! `zfprove export`: a store in the language of another checker.

use crate::output;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::{fs::File, process::ExitCode};
use zfcheck::{Rejection, Store};
use zfprove_build::Report;
use zfprove_export::{Source, Target};

const EXAMPLES: &str = "\
Examples:
  zfprove export certificates --to dedukti -o store.dk && kocheck --eta store.dk
  zfprove export certificates --to coq -o Store.v && coqc Store.v";

/// Translate a store, proofs included, for a second opinion
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The folder of the store
    store: PathBuf,
    /// The language to translate to
    #[arg(long)]
    to: Language,
    /// The file to write
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Export a store with wrong proofs too, so that the other checker can refuse them
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Language {
    Dedukti,
    Coq,
}

/// Says what was being done to which file.
pub fn while_doing(action: &str, path: &Path, error: &io::Error) -> io::Error {
    io::Error::new(
        error.kind(),
        format!("cannot {action} {}: {error}", path.display()),
    )
}

/// Reports why a store is rejected.
pub fn reject(faults: &[Rejection]) -> ExitCode {
    for fault in faults {
        output::report(&Report::general(format!("the store is rejected: {fault}")));
    }
    ExitCode::FAILURE
}

/// Runs `work` on a store, which must verify unless `force` is set. Foreign axioms are named.
pub fn with_store(
    path: &Path,
    force: bool,
    work: impl FnOnce(&Store) -> io::Result<ExitCode>,
) -> io::Result<ExitCode> {
    let source = match Source::open(path) {
        Err(fault) if fault.kind() == ErrorKind::InvalidData => {
            return Ok(reject(&[fault.to_string().into()]));
        }
        source => source.map_err(|error| while_doing("read", path, &error))?,
    };
    let store = match force {
        true => source.unverified().map_err(|fault| vec![fault]),
        false => source.verified(),
    };
    let store = match store {
        Ok(store) => store,
        Err(faults) => return Ok(reject(&faults)),
    };
    for axiom in store.foreign_axioms() {
        let name = store.name(axiom);
        output::diagnostic(format_args!(
            "warning: the store assumes {name}, which is not an axiom of ZF"
        ));
    }
    work(&store)
}

pub fn run(arguments: &Arguments) -> io::Result<ExitCode> {
    let target = match arguments.to {
        Language::Dedukti => Target::Dedukti,
        Language::Coq => Target::Coq,
    };
    with_store(&arguments.store, arguments.force, |store| {
        let written = File::create(&arguments.output).and_then(|file| {
            let mut out = BufWriter::new(file);
            let faults = zfprove_export::export(store, target, &mut out)?;
            out.flush().map(|()| faults)
        });
        for fault in written.map_err(|error| while_doing("write", &arguments.output, &error))? {
            output::diagnostic(format_args!("warning: exported a wrong proof: {fault}"));
        }
        Ok(ExitCode::SUCCESS)
    })
}
