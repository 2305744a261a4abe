//! The command line of zfprove. Each subcommand is a module of [`commands`].

#![forbid(unsafe_code)]

mod commands;
mod output;

use clap::{Parser, Subcommand};
use std::num::NonZeroU8;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use zfprove_build::{Bundle, Library, Options, Report, user_cache_folder};

/// Proofs make many small terms. With this allocator a build takes about a tenth less time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const EXAMPLES: &str = "\
Examples:
  zfprove build Mine.thy      prove a theory, and write certificates/
  zfcheck verify certificates replay them with the independent checker

Exit status: 0 accepted, 1 rejected, 2 could not run.";

/// Proves theories of ZF set theory, and writes certificates for zfcheck
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten, next_help_heading = "Options of every command")]
    common: Common,
}

#[derive(Subcommand)]
enum Command {
    Build(commands::build::Arguments),
    Try(commands::attempt::Arguments),
    Repl(commands::repl::Arguments),
    Lsp(commands::lsp::Arguments),
    Doc(commands::doc::Arguments),
    Export(commands::export::Arguments),
}

#[derive(clap::Args)]
struct Common {
    /// Threads to use [default: one for each core]
    #[arg(long, short, global = true, value_name = "N")]
    jobs: Option<NonZeroU8>,
    /// Admit an axiom that is not built in, named as Theory.name
    #[arg(long, global = true, value_name = "NAME")]
    allow_axiom: Vec<String>,
    /// Take the library from this folder, in place of the built-in one
    #[arg(long, global = true, value_name = "DIR")]
    library: Option<PathBuf>,
    /// Neither read nor write the cache of earlier builds
    #[arg(long, global = true)]
    no_cache: bool,
}

impl From<Common> for Options {
    fn from(common: Common) -> Options {
        Options {
            library: common
                .library
                .map_or_else(built_in_library, Library::Folder),
            jobs: common.jobs.map(|jobs| jobs.get().into()),
            allowed_axioms: common.allow_axiom,
            cache: user_cache_folder().filter(|_| !common.no_cache),
        }
    }
}

fn built_in_library() -> Library {
    let bundle = Bundle::read(zfprove_library::BUNDLE);
    Library::Bundle(Arc::new(bundle.unwrap_or_default()))
}

fn main() -> ExitCode {
    let Arguments { command, common } = Arguments::parse();
    let options = Options::from(common);
    let outcome = match command {
        Command::Build(arguments) => commands::build::run(&arguments, options),
        Command::Try(arguments) => commands::attempt::run(&arguments, options),
        Command::Repl(arguments) => commands::repl::run(&arguments, options),
        Command::Lsp(arguments) => commands::lsp::run(&arguments, options),
        Command::Doc(arguments) => commands::doc::run(&arguments, options),
        Command::Export(arguments) => commands::export::run(&arguments),
    };
    outcome.unwrap_or_else(|error| {
        output::report(&Report::general(error.to_string()));
        ExitCode::from(2)
    })
}
