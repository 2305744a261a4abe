//! Gives each theory of a graph its record, reusing what earlier builds have found.

use crate::graph::Node;
use crate::record::{Attempt, Proofs, Record, Remarks};
use crate::state::{key, state};
use crate::theories::Theories;
use crate::threads::{catch_panic, internal_error, walk};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::sync::{Arc, OnceLock};
use std::time::Instant;
use zfprove_advice::{Advice, advise};
use zfprove_certificate::{EncodedProof, Environment as Encoder, Fact, Hash};
use zfprove_core::{Proved, Symbol, Term};
use zfprove_isar::{Machine, Message, Task};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{CommandKind, ProofCommand};

/// News from a running build. It comes from many threads.
#[derive(Clone, Copy, Debug)]
pub enum Progress {
    /// The imports have been followed.
    Loaded {
        /// The number of theories.
        theories: usize,
    },
    /// The proofs of one command have been run.
    Proved,
    /// A theory is done.
    Finished {
        /// The theory.
        theory: Symbol,
        /// How many of its commands had their proofs run, and not taken from an earlier build.
        proofs_run: usize,
    },
}

/// What [`Prover::run`] asks of its caller.
pub(crate) struct Prover<'a> {
    pub theories: &'a Theories,
    /// Whether the proofs of a theory are wanted, or only its statements.
    pub wants_proofs: &'a (dyn Fn(&Node) -> bool + Sync),
    /// The latest record of a theory, which may be out of date.
    pub recall: &'a (dyn Fn(&Node) -> Option<Arc<Record>> + Sync),
    pub progress: &'a (dyn Fn(Progress) + Sync),
}

/// The proofs of a theory that has just been elaborated.
struct Pending {
    tasks: Vec<(Task, Hash)>,
    earlier: Option<Arc<Record>>,
}

impl Prover<'_> {
    /// Sets the record of each theory. For each that is new, says how many tasks were run.
    pub fn run(&self) -> Vec<Option<usize>> {
        let graph = &self.theories.graph;
        (self.progress)(Progress::Loaded {
            theories: graph.nodes.len(),
        });
        let earlier: Vec<_> = graph.nodes.par_iter().map(self.recall).collect();
        let runs: Vec<OnceLock<usize>> = earlier.iter().map(|_| OnceLock::new()).collect();
        let encoder = Encoder::new(|fact| self.theories.fact(fact));
        let finish = |number: usize, pending: Option<Pending>| {
            let node = &graph.nodes[number];
            if let Some(pending) = pending {
                let run = (self.wants_proofs)(node).then(|| self.prove(number, pending, &encoder));
                _ = runs[number].set(run.unwrap_or_default());
            }
            let proofs_run = runs[number].get().copied().unwrap_or_default();
            (self.progress)(Progress::Finished {
                theory: node.name,
                proofs_run,
            });
        };
        walk(
            &graph.parents(),
            |number| self.state(number, earlier[number].clone()),
            finish,
        );
        runs.into_iter().map(OnceLock::into_inner).collect()
    }

    fn state(&self, number: usize, earlier: Option<Arc<Record>>) -> Option<Pending> {
        let (node, cell) = (
            &self.theories.graph.nodes[number],
            &self.theories.records[number],
        );
        let will_do = |record: &&Arc<Record>| {
            record.key == key(self.theories, node)
                && (record.proofs.get().is_some() || !(self.wants_proofs)(node))
        };
        if let Some(record) = earlier.as_ref().filter(will_do) {
            _ = cell.set(record.clone());
            return None;
        }
        let (record, tasks) = state(self.theories, node);
        _ = cell.set(record.into());
        Some(Pending { tasks, earlier })
    }

    /// Gives a record its proofs, and says how many tasks had to be run.
    fn prove(
        &self,
        number: usize,
        Pending { tasks, earlier }: Pending,
        encoder: &Encoder,
    ) -> usize {
        let earlier = earlier.iter().flat_map(|record| record.attempts());
        let known: FxHashMap<Hash, &Attempt> = earlier
            .filter_map(|attempt| Some((attempt.key?, attempt)))
            .collect();
        let attempt = |(task, key): (Task, Hash)| match known
            .get(&key)
            .and_then(|known| known.moved_to(task.span))
        {
            Some(known) => (known, 0),
            None => (self.attempt(task, key, encoder), 1),
        };
        let (attempts, runs): (Vec<Attempt>, Vec<usize>) =
            tasks.into_par_iter().with_max_len(1).map(attempt).unzip();
        let record = self.theories.record(number);
        let remarks = || {
            attempts
                .iter()
                .map(|attempt| &attempt.remarks)
                .chain([&record.remarks])
        };
        let is_proved = |attempt: &Attempt| attempt.proofs.len() == attempt.names.len();
        let is_complete = attempts.iter().all(is_proved) && !remarks().any(Remarks::is_failure);
        let has_answers = remarks().any(|remarks| !remarks.answers.is_empty());
        _ = record.proofs.set(Proofs {
            is_complete,
            has_answers,
            attempts: attempts.into(),
        });
        runs.into_iter().sum()
    }

    fn attempt(&self, task: Task, key: Hash, encoder: &Encoder) -> Attempt {
        let start = Instant::now();
        let mut attempt = Attempt {
            key: Some(key),
            span: task.span,
            names: task.names.clone(),
            proofs: Vec::new(),
            given_up: Vec::new(),
            suggestions: Vec::new(),
            remarks: Remarks::default(),
            time: Default::default(),
        };
        let outcome = catch_panic(task.span, || {
            let outcome = task.run(&mut |command, machine| {
                if let Some(command) =
                    command.filter(|command| command.kind == CommandKind::Proof(ProofCommand::Try))
                {
                    attempt
                        .suggestions
                        .extend(advise_on(machine, command.span, encoder));
                }
            });
            attempt.remarks = Remarks {
                errors: outcome.diagnostics,
                answers: outcome.messages,
                sorries: outcome.sorries,
            };
            // Nothing rests on a `sorry` in a proof that ends in `oops`.
            if attempt.names.is_empty() {
                attempt.remarks.sorries.clear();
            }
            for proved in outcome.proved {
                self.encode(proved, encoder, &mut attempt);
            }
        });
        if let Err(panic) = outcome {
            attempt.key = None;
            attempt.remarks.errors.push(panic);
        }
        attempt.time = start.elapsed();
        (self.progress)(Progress::Proved);
        attempt
    }

    fn encode(&self, Proved { name, proof }: Proved, encoder: &Encoder, attempt: &mut Attempt) {
        if proof.has_sorry() {
            // A step that fails leaves a `sorry` too, and has its own error.
            attempt
                .given_up
                .extend((!attempt.remarks.sorries.is_empty()).then_some(name));
        } else if let Some(statement) = self.theories.fact(Fact::Theorem(name)) {
            match encoder.encode(&statement, &proof) {
                Ok(proof) => attempt.proofs.push((name, proof)),
                Err(cause) => {
                    let what = format!("the proof of `{}` cannot be encoded", name.name);
                    attempt.remarks.errors.push(internal_error(
                        attempt.span,
                        &what,
                        cause.to_string(),
                    ));
                }
            }
        }
    }
}

/// Answers `try`. A proof that it finds is returned with its statement, for the checker.
fn advise_on(machine: &mut Machine, span: Span, encoder: &Encoder) -> Option<(Term, EncodedProof)> {
    let advice = advise(machine.context(), machine.using(), machine.state()?);
    let text = advice.to_string();
    machine.remarks().messages.push(Message { span, text });
    let theorem = match advice {
        Advice::Proof(suggestion) if !suggestion.theorem.proof().has_sorry() => suggestion.theorem,
        _ => return None,
    };
    let statement = theorem.statement();
    let proof = encoder
        .encode(&statement, theorem.proof())
        .map_err(|cause| {
            let error = internal_error(span, "the suggestion cannot be encoded", cause.to_string());
            machine.remarks().diagnostics.push(error);
        });
    Some((statement, proof.ok()?))
}
