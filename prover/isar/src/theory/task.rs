//! Proofs that wait to be run.

use crate::error::Result;
use crate::proof::{Machine, Obligation, Remarks};
use crate::query::Message;
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::Arc;
use zfprove_core::{Id, Proof, Proved, QualifiedName, Term};
use zfprove_syntax::ast::{Command, Role};
use zfprove_syntax::{Diagnostic, Span};

/// The commands of one proof.
#[derive(Clone)]
pub struct Script {
    all: Arc<[Command]>,
    range: Range<usize>,
}

impl Script {
    /// Some of a list of commands.
    pub fn new(all: Arc<[Command]>, range: Range<usize>) -> Script {
        Script { all, range }
    }

    /// The commands.
    pub fn commands(&self) -> &[Command] {
        &self.all[self.range.clone()]
    }

    pub(super) fn end(&self) -> usize {
        self.range.end
    }

    /// Whether it ends in `oops`.
    pub fn is_abandoned(&self) -> bool {
        self.commands()
            .last()
            .is_some_and(|command| command.role == Role::Abandon)
    }

    /// Runs the proof. The observer sees the machine at the start, and after each command.
    pub fn run(
        &self,
        obligation: &Obligation,
        observer: &mut dyn FnMut(Option<&Command>, &mut Machine),
    ) -> Machine {
        let mut machine = Machine::new(obligation);
        observer(None, &mut machine);
        for command in self.commands() {
            machine.step(command);
            observer(Some(command), &mut machine);
        }
        machine.finish();
        machine
    }
}

/// A way to fill some holes.
pub(super) enum Work {
    Script(Box<Obligation>, Script, Vec<Id>),
    Function(Box<dyn FnOnce() -> Result<Proof> + Send>, Id),
    /// A proof that has been run already.
    Done(Remarks),
}

/// The proofs of some theorems that one command declares.
pub struct Task {
    /// The command, with its proof.
    pub span: Span,
    /// The theorems.
    pub names: Vec<QualifiedName>,
    pub(super) proofs: Vec<Proof>,
    pub(super) work: Vec<Work>,
}

/// What came of a task.
#[derive(Debug, Default)]
pub struct TaskOutcome {
    /// The theorems whose proofs are complete. These may hold `sorry`.
    pub proved: Vec<Proved>,
    /// The errors. A proof may also fail without one, as the consequence of an earlier error.
    pub diagnostics: Vec<Diagnostic>,
    /// The answers to queries.
    pub messages: Vec<Message>,
    /// The places of `sorry`.
    pub sorries: Vec<Span>,
}

impl TaskOutcome {
    fn take(&mut self, remarks: &mut Remarks) {
        self.diagnostics.append(&mut remarks.diagnostics);
        self.messages.append(&mut remarks.messages);
        self.sorries.append(&mut remarks.sorries);
    }
}

impl Task {
    /// Runs the proofs. The observer is as for [`Script::run`].
    pub fn run(self, observer: &mut dyn FnMut(Option<&Command>, &mut Machine)) -> TaskOutcome {
        let (mut outcome, mut fillings) = (TaskOutcome::default(), FxHashMap::default());
        for work in self.work {
            match work {
                Work::Script(obligation, script, holes) => {
                    let mut machine = script.run(&obligation, observer);
                    fillings.extend(holes.into_iter().zip(machine.proofs().unwrap_or_default()));
                    outcome.take(machine.remarks());
                }
                Work::Function(prove, hole) => match prove() {
                    Ok(proof) => _ = fillings.insert(hole, proof),
                    Err(error) => outcome.diagnostics.extend(error.into_diagnostic()),
                },
                Work::Done(mut remarks) => outcome.take(&mut remarks),
            }
        }
        for (name, proof) in self.names.into_iter().zip(self.proofs) {
            let proof = proof.resolve(&|hole| fillings.get(&hole).cloned(), &Term::clone);
            outcome
                .proved
                .extend((!proof.is_open()).then_some(Proved { name, proof }));
        }
        outcome
    }
}
