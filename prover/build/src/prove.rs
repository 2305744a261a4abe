//! Elaborates the theories of a graph, and runs and encodes their proofs.

use crate::graph::Graph;
use crate::report::{Report, Severity};
use crate::threads::{catch_panic, internal_error, walk};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::{Arc, OnceLock};
use zfprove_certificate::{self as certificate, EncodedProof, Fact};
use zfprove_core::{Declaration, QualifiedName, Term};
use zfprove_isar::{Change, Environment, NoPackages, Place, Task, TheoryBuilder};
use zfprove_syntax::{Diagnostic, parse_theory};

pub(crate) struct Stated {
    pub environment: Environment,
    pub changes: Vec<Change>,
    pub declarations: Vec<Declaration>,
    pub places: Vec<Place>,
    facts: FxHashMap<Fact, Term>,
}

#[derive(Default)]
pub(crate) struct Proofs {
    pub encoded: FxHashMap<QualifiedName, EncodedProof>,
    pub spans: FxHashMap<QualifiedName, zfprove_syntax::Span>,
    pub given_up: Vec<QualifiedName>,
    pub reports: Vec<Report>,
}

pub(crate) struct Prover<'a> {
    pub graph: &'a Graph,
    pub stated: Vec<OnceLock<Stated>>,
    pub proofs: Vec<OnceLock<Proofs>>,
}

impl<'a> Prover<'a> {
    pub fn run(graph: &'a Graph, only_named: bool) -> Prover<'a> {
        let prover = Prover {
            graph,
            stated: graph.nodes.iter().map(|_| OnceLock::new()).collect(),
            proofs: graph.nodes.iter().map(|_| OnceLock::new()).collect(),
        };
        let encoder = certificate::Environment::new(|fact| prover.fact(fact));
        walk(&graph.parents(), |node| prover.state(node), |node, (tasks, reports)| {
            let mut all = Proofs::default();
            if !only_named || graph.nodes[node].is_named {
                all.reports = reports;
                let each: Vec<Proofs> = tasks.into_par_iter().with_max_len(1).map(|task| prover.prove(node, task, &encoder)).collect();
                for one in each {
                    all.encoded.extend(one.encoded);
                    all.spans.extend(one.spans);
                    all.given_up.extend(one.given_up);
                    all.reports.extend(one.reports);
                }
            }
            _ = prover.proofs[node].set(all);
        });
        drop(encoder);
        prover
    }

    pub fn stated(&self, node: usize) -> &Stated {
        self.stated[node].wait()
    }

    fn fact(&self, fact: Fact) -> Option<Term> {
        let (Fact::Theorem(name) | Fact::Definition(name)) = fact;
        self.stated[*self.graph.numbers.get(&name.theory)?].get()?.facts.get(&fact).cloned()
    }

    fn state(&self, number: usize) -> (Vec<Task>, Vec<Report>) {
        let node = &self.graph.nodes[number];
        let mut errors = Vec::new();
        let mut environment = Environment::default();
        if let Some(&first) = node.parents.first() {
            environment = self.stated(first).environment.clone();
            let rest = self.graph.closure(&node.parents).into_iter().skip_while(|&other| other != first).skip(1);
            for change in rest.flat_map(|other| &self.stated(other).changes) {
                errors.extend(environment.apply(change).err().map(|cause| Diagnostic::new(node.span, cause)));
            }
        }
        let parsed = catch_panic(node.span, || parse_theory(&node.source.text)).flatten();
        let commands: Arc<[_]> = parsed.map(|theory| theory.commands).map_err(|error| errors.push(error)).unwrap_or_default().into();
        let (mut builder, mut next) = (TheoryBuilder::new(node.name, environment), 0);
        while let Some(command) = commands.get(next) {
            next = catch_panic(command.span, || builder.run(&commands, next, &NoPackages)).unwrap_or_else(|error| {
                errors.push(error);
                builder.end_task(command.span);
                let is_step = |command: &&zfprove_syntax::ast::Command| matches!(command.kind, zfprove_syntax::ast::CommandKind::Proof(_));
                next + 1 + commands[next + 1..].iter().take_while(is_step).count()
            });
        }
        let theory = builder.finish();
        let errors = errors.into_iter().chain(theory.diagnostics).map(|error| Report::error(&node.source, error));
        let reports = errors.chain(theory.messages.into_iter().map(|message| Report::answer(&node.source, message))).collect();
        let facts = theory.declarations.iter().filter_map(|declaration| {
            let fact = match declaration {
                Declaration::Definition(..) => Fact::Definition(declaration.name()),
                _ => Fact::Theorem(declaration.name()),
            };
            Some((fact, declaration.term()?.clone()))
        }).collect();
        _ = self.stated[number].set(Stated { environment: theory.environment, changes: theory.changes, declarations: theory.declarations, places: theory.places, facts });
        (theory.tasks, reports)
    }

    fn prove(&self, number: usize, task: Task, encoder: &certificate::Environment) -> Proofs {
        let (source, span, names) = (&self.graph.nodes[number].source, task.span, task.names.clone());
        let mut result = Proofs::default();
        result.spans.extend(names.iter().map(|name| (*name, span)));
        let error = |diagnostic| Report { theorem: names.first().copied(), ..Report::error(source, diagnostic) };
        let outcome = catch_panic(span, || {
            let outcome = task.run(&mut |_, _| {});
            result.reports.extend(outcome.diagnostics.into_iter().map(error));
            result.reports.extend(outcome.messages.into_iter().map(|message| Report::answer(source, message)));
            let sorries = outcome.sorries.iter().filter(|_| !names.is_empty()).collect::<FxHashSet<_>>();
            for &&span in &sorries {
                result.reports.push(Report { severity: Severity::Sorry, ..error(Diagnostic::new(span, "this goal is given up with `sorry`")) });
            }
            for proved in outcome.proved {
                if proved.proof.has_sorry() {
                    result.given_up.extend((!sorries.is_empty()).then_some(proved.name));
                } else if let Some(statement) = self.fact(Fact::Theorem(proved.name)) {
                    match encoder.encode(&statement, &proved.proof) {
                        Ok(proof) => _ = result.encoded.insert(proved.name, proof),
                        Err(cause) => result.reports.push(error(internal_error(span, "the proof that was found cannot be encoded", cause.to_string()))),
                    }
                }
            }
        });
        result.reports.extend(outcome.err().map(error));
        result
    }
}
