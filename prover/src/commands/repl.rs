//! `zfprove repl`.

use std::io;
use std::process::ExitCode;
use zfprove_build::{Options, Session};

const EXAMPLES: &str = "\
Example:
  zfprove repl
  > goal \"A Int B <= A\"
  > rule subsetI
  > blast
  > save Mine.thy";

/// Prove goals step by step at a prompt
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The theories to work in
    #[arg(long, num_args = 1.., value_name = "THEORY", default_value = "ZF")]
    imports: Vec<String>,
}

pub fn run(arguments: &Arguments, options: Options) -> io::Result<ExitCode> {
    let session = Session::new(options)?;
    let imports: Vec<&str> = arguments.imports.iter().map(String::as_str).collect();
    let styled = anstream::AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never;
    let loaded = session.install(|| zfprove_editor::repl::run(&session, &imports, styled))?;
    Ok(ExitCode::from(u8::from(!loaded)))
}
