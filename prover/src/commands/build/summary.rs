//! The outcome of a build, for people and as JSON. `docs/building.md` lists the fields.

use crate::output;
use serde::Serialize;
use std::cmp::Reverse;
use std::io;
use std::path::Path;
use zfprove_build::{Build, Cost, Report, Verdict};
use zfprove_certificate::Written;

/// The length of each list of `--stats`.
const LISTED: usize = 10;

#[derive(Default, Serialize)]
pub struct Summary {
    accepted: bool,
    #[serde(flatten)]
    verdict: Verdict,
    packs_written: usize,
    proofs_run: usize,
    errors: Vec<Report>,
    answers: Vec<Report>,
    resting_on_sorry: Vec<String>,
    #[serde(flatten)]
    stats: Option<Stats>,
}

#[derive(Serialize)]
struct Stats {
    slowest: Vec<Row>,
    largest: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    theorem: String,
    milliseconds: f64,
    bytes: usize,
    steps: u64,
}

impl Stats {
    fn new(mut costs: Vec<Cost>) -> Stats {
        let row = |cost: &Cost| Row {
            theorem: cost.name.to_string(),
            milliseconds: cost.time.as_micros() as f64 / 1000.0,
            bytes: cost.bytes,
            steps: cost.steps,
        };
        costs.sort_by_key(|cost| Reverse(cost.bytes));
        let largest = costs.iter().take(LISTED).map(row).collect();
        costs.sort_by_key(|cost| Reverse(cost.time));
        let slowest = costs.iter().take(LISTED).map(row).collect();
        Stats { slowest, largest }
    }

    fn print(&self) -> io::Result<()> {
        for (title, rows) in [
            ("slowest proofs", &self.slowest),
            ("largest certificates", &self.largest),
        ] {
            output::result(format!("{title}:"))?;
            for Row {
                theorem,
                milliseconds,
                bytes,
                steps,
            } in rows
            {
                output::result(format!(
                    "{milliseconds:9.1} ms {bytes:8} bytes {steps:7} steps  {theorem}"
                ))?;
            }
        }
        Ok(())
    }
}

fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

impl Summary {
    pub fn new(build: &Build, written: Option<Written>, with_stats: bool) -> Summary {
        let (errors, answers) = build.reports.iter().cloned().partition(Report::is_failure);
        let resting = build.theories.resting_on_sorry();
        Summary {
            accepted: written.is_some(),
            verdict: build.verdict.clone().unwrap_or_default(),
            packs_written: written.map_or(0, |written| written.packs_written),
            proofs_run: build.proofs_run,
            errors,
            answers,
            resting_on_sorry: resting.iter().map(|name| name.to_string()).collect(),
            stats: with_stats.then(|| Stats::new(build.theories.costs())),
        }
    }

    /// The summary of a build that could not run.
    pub fn of_error(error: &io::Error) -> Summary {
        Summary {
            errors: vec![Report::general(error.to_string())],
            ..Summary::default()
        }
    }

    pub fn print(&self, store: &Path) -> io::Result<()> {
        self.answers
            .iter()
            .try_for_each(|answer| output::result(answer.render(false)))?;
        self.errors.iter().for_each(output::report);
        self.stats.iter().try_for_each(Stats::print)?;
        if !self.resting_on_sorry.is_empty() {
            let names = self.resting_on_sorry.join("\n  ");
            output::diagnostic(format!("these theorems rest on `sorry`:\n  {names}"));
        }
        if !self.errors.is_empty() {
            let errors = counted(self.errors.len(), "error");
            output::diagnostic(format!("rejected: {errors}; nothing was written"));
            return Ok(());
        }
        if !self.accepted {
            return output::result(
                "no errors in these files; their imports were trusted, and nothing was written",
            );
        }
        let Verdict {
            theorems,
            definitions,
            steps,
            bytes,
            root,
            assuming,
        } = &self.verdict;
        let (theorems, definitions) = (
            counted(*theorems, "theorem"),
            counted(*definitions, "definition"),
        );
        output::result(format!(
            "accepted: {theorems}, {definitions}, {steps} steps, {bytes} bytes\nroot: {root}"
        ))?;
        assuming
            .iter()
            .try_for_each(|line| output::result(format!("assuming: {line}")))?;
        output::result(format!(
            "wrote {} to {}",
            counted(self.packs_written, "pack"),
            store.display()
        ))
    }
}
