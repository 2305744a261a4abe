use std::{io, path::PathBuf, process::ExitCode};
use zfprove_build::{Library, Options};

/// Prove .thy files or folders, verify the certificates, and write them
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(default_value = "theories")]
    path: Vec<PathBuf>,
    #[arg(long, default_value = "certificates")]
    store: PathBuf,
    #[arg(long)]
    jobs: Option<usize>,
    #[arg(long)]
    allow_axiom: Vec<String>,
    #[arg(long)]
    json: bool,
    #[arg(long)]
    only: bool,
}

pub fn run(arguments: &Arguments, library: Library) -> io::Result<ExitCode> {
    let options = Options { library, jobs: arguments.jobs, allowed_axioms: arguments.allow_axiom.clone(), only_named: arguments.only };
    let build = zfprove_build::build(&arguments.path, &options)?;
    for report in &build.reports {
        match arguments.json {
            true => println!("{}", serde_json::to_string(report)?),
            false => eprintln!("{}\n", report.render(false)),
        }
    }
    let Some((packs, verdict)) = build.store else {
        eprintln!("rejected: {} errors", build.reports.iter().filter(|report| report.is_failure()).count());
        return Ok(ExitCode::FAILURE);
    };
    if !arguments.only {
        zfprove_certificate::write_store(&arguments.store, &packs.iter().collect::<Vec<_>>()).map_err(io::Error::other)?;
    }
    println!("accepted: {} theorems, {} steps, {} bytes", verdict.theorems, verdict.steps, verdict.bytes);
    Ok(ExitCode::SUCCESS)
}
