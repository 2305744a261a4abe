//! `zfprove build`: prove, verify, write.

mod progress;
mod summary;
mod watch;

use crate::output;
use progress::Meter;
use std::io;
use std::path::PathBuf;
use std::process::ExitCode;
use summary::Summary;
use zfprove_build::{Build, Extent, Options, Session};
use zfprove_certificate::{Written, write_store};

const EXAMPLES: &str = "\
Examples:
  zfprove build                               prove theories/, and write certificates/
  zfprove build Mine.thy --store out          prove one file with its imports
  zfprove build Mine.thy --only --watch       prove it on each save, and write nothing
  zfprove build AC.thy --allow-axiom AC.choice";

/// Prove .thy files or folders, verify the proofs, and write the store
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Theory files, or folders to search for them
    #[arg(default_value = "theories")]
    path: Vec<PathBuf>,
    /// The folder for the certificates
    #[arg(long, default_value = "certificates", value_name = "DIR")]
    store: PathBuf,
    /// Prove and report only the files at PATH, trust their imports, and write nothing
    #[arg(long)]
    only: bool,
    /// Print the verdict and all diagnostics as one JSON object
    #[arg(long)]
    json: bool,
    /// Name the slowest proofs and the largest certificates
    #[arg(long)]
    stats: bool,
    /// Build again whenever a theory is saved
    #[arg(long)]
    watch: bool,
}

/// Runs the command.
pub fn run(arguments: &Arguments, options: Options) -> io::Result<ExitCode> {
    let session = Session::new(options).inspect_err(|error| arguments.tell_program(error))?;
    if arguments.watch {
        return session.install(|| watch::watch(arguments, &session));
    }
    let build = arguments.build(&session)?;
    let status = ExitCode::from(u8::from(build.failures().next().is_some()));
    // To free every term would only delay the exit.
    std::mem::forget((build, session));
    Ok(status)
}

impl Arguments {
    /// Builds once, and prints the outcome.
    fn build(&self, session: &Session) -> io::Result<Build> {
        let (build, written) = self
            .prove_and_write(session)
            .inspect_err(|error| self.tell_program(error))?;
        let summary = session.install(|| Summary::new(&build, written, self.stats));
        match self.json {
            true => output::result(serde_json::to_string(&summary)?)?,
            false => summary.print(&self.store)?,
        }
        Ok(build)
    }

    fn prove_and_write(&self, session: &Session) -> io::Result<(Build, Option<Written>)> {
        let extent = if self.only {
            Extent::OnlyNamed
        } else {
            Extent::Everything
        };
        let meter = Meter::new(self.json);
        let build = session.build(&self.path, extent, &|news| meter.hear(news))?;
        drop(meter);
        let packs: Vec<_> = build.packs.iter().map(|pack| &**pack).collect();
        let written = build
            .verdict
            .as_ref()
            .map(|_| write_store(&self.store, &packs));
        Ok((build, written.transpose().map_err(io::Error::other)?))
    }

    /// A program that reads JSON gets its object even if the build could not run.
    fn tell_program(&self, error: &io::Error) {
        if self.json {
            _ = serde_json::to_string(&Summary::of_error(error)).map(output::result);
        }
    }
}
