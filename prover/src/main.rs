//! The command line of zfprove. Each subcommand is a module of `commands`.

mod commands;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// Proves theories of ZF set theory, and writes certificates for zfcheck
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Take the library from the .thy files of this folder
    #[arg(long, global = true, value_name = "DIR")]
    library: Option<std::path::PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    Build(commands::build::Arguments),
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let library = arguments.library.map(zfprove_build::Library::Folder).unwrap_or_default();
    let outcome = match arguments.command {
        Command::Build(arguments) => commands::build::run(&arguments, library),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}
