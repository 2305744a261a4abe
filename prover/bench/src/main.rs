//! The benchmarks behind `docs/performance.md`.
//!
//! Usage, from the root of the repository: `zfprove-bench FOLDER_OF_PROGRAMS [SECTION…]`.
//!
//! | module | job |
//! |---|---|
//! | `bench` | running and timing whole commands |
//! | `sections` | what is measured |
//! | `theories` | large theories to measure on |
//! | `plot` | the picture of the scaling |

#![forbid(unsafe_code)]

mod bench;
mod plot;
mod sections;
mod theories;

use bench::{Bench, Outcome};
use std::process::ExitCode;

fn run(arguments: &[String]) -> Outcome {
    let known = sections::ALL.map(|(name, _)| name);
    let usage = || {
        format!(
            "usage: zfprove-bench FOLDER_OF_PROGRAMS [{}]…",
            known.join("|")
        )
    };
    let (programs, wanted) = arguments.split_first().ok_or_else(usage)?;
    if !wanted.iter().all(|name| known.contains(&name.as_str())) {
        return Err(usage().into());
    }
    let bench = Bench::new(programs)?;
    for (name, section) in sections::ALL {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            println!("\n== {name}");
            section(&bench)?;
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let Err(error) = run(&std::env::args().skip(1).collect::<Vec<_>>()) else {
        return ExitCode::SUCCESS;
    };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}
