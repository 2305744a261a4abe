//! Builds.

use crate::certify::{Verdict, certify};
use crate::graph::{Loader, theory_files};
use crate::prove::Prover;
use crate::{Library, Report, threads};
use std::io;
use std::path::PathBuf;
use zfprove_certificate::Pack;

/// The operator's choices.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// What imports fall back on.
    pub library: Library,
    /// The number of threads.
    pub jobs: Option<usize>,
    /// Axioms to admit.
    pub allowed_axioms: Vec<String>,
    /// Skips the proofs of imports.
    pub only_named: bool,
}

/// What came of a build.
pub struct Build {
    /// Errors and answers.
    pub reports: Vec<Report>,
    /// The packs.
    pub store: Option<(Vec<Pack>, Verdict)>,
}

/// Builds.
pub fn build(paths: &[PathBuf], options: &Options) -> io::Result<Build> {
    threads::start(options.jobs)?.install(|| {
        let graph = Loader::load(&options.library, theory_files(paths)?)?;
        let prover = Prover::run(&graph, options.only_named);
        let mut reports = graph.reports.clone();
        for proofs in &prover.proofs {
            let mut own = proofs.wait().reports.clone();
            own.sort_by_key(|report| report.diagnostic.span.start);
            reports.extend(own);
        }
        let failed = reports.iter().any(Report::is_failure);
        let store = certify(&prover, options.allowed_axioms.clone(), failed || options.only_named);
        let store = store.map_err(|faults| reports.extend(faults)).ok().filter(|_| !failed);
        std::mem::forget(prover);
        Ok(Build { reports, store })
    })
}
