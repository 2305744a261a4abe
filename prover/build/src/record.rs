//! All that a build finds out about one theory. It holds no path, and can be saved.

use crate::codec::{Lazy, once};
use crate::report::{Report, Severity};
use crate::source::Source;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use zfprove_certificate::{EncodedProof, Fact, Hash, Pack};
use zfprove_core::{Declaration, QualifiedName, Term};
use zfprove_isar::{Change, Environment, Message, Place};
use zfprove_syntax::{Diagnostic, Span};

/// What some commands have to say.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Remarks {
    pub errors: Vec<Diagnostic>,
    pub answers: Vec<Message>,
    pub sorries: Vec<Span>,
}

impl Remarks {
    pub fn is_failure(&self) -> bool {
        !self.errors.is_empty() || !self.sorries.is_empty()
    }

    pub fn reports(&self, source: &Arc<Source>, theorem: Option<QualifiedName>) -> Vec<Report> {
        let report = |severity, diagnostic| Report {
            severity,
            theorem,
            ..Report::error(source, diagnostic)
        };
        let errors = self
            .errors
            .iter()
            .map(|error| report(Severity::Error, error.clone()));
        let given_up = |&span| Diagnostic::new(span, "this goal is given up with `sorry`");
        let sorries = self
            .sorries
            .iter()
            .map(|span| report(Severity::Sorry, given_up(span)));
        let answers = self
            .answers
            .iter()
            .map(|answer| Report::answer(source, answer.clone()));
        errors.chain(sorries).chain(answers).collect()
    }

    fn spans(&mut self) -> impl Iterator<Item = &mut Span> {
        let errors = self.errors.iter_mut().flat_map(|error| {
            let labels = error.labels.iter_mut().map(|label| &mut label.span);
            labels.chain([&mut error.span])
        });
        let answers = self.answers.iter_mut().map(|answer| &mut answer.span);
        errors.chain(answers).chain(&mut self.sorries)
    }
}

/// What came of the proofs of one command.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Attempt {
    /// Covers the text of the command and all that its proofs may use. A panic leaves none.
    pub key: Option<Hash>,
    pub span: Span,
    /// The theorems that the command declares.
    pub names: Vec<QualifiedName>,
    pub proofs: Vec<(QualifiedName, EncodedProof)>,
    /// The theorems whose proofs hold a `sorry`.
    pub given_up: Vec<QualifiedName>,
    /// The goals for which `try` has found proofs.
    pub suggestions: Vec<(Term, EncodedProof)>,
    pub remarks: Remarks,
    pub time: Duration,
}

impl Attempt {
    pub fn has_proof(&self) -> bool {
        !self.proofs.is_empty()
    }

    /// The attempt for the same text at another place, unless it points outside that text.
    pub fn moved_to(&self, place: Span) -> Option<Attempt> {
        let mut moved = Attempt {
            span: place,
            ..self.clone()
        };
        for span in moved.remarks.spans() {
            if self.span.to(*span) != self.span {
                return None;
            }
            span.start = span.start - self.span.start + place.start;
            span.end = span.end - self.span.start + place.start;
        }
        Some(moved)
    }
}

/// The proofs of a theory.
#[derive(Serialize, Deserialize)]
pub(crate) struct Proofs {
    /// Whether the theory has no error, and each theorem has its proof.
    pub is_complete: bool,
    /// Whether the theory has a query.
    pub has_answers: bool,
    pub attempts: Lazy<Vec<Attempt>>,
}

/// One theory, elaborated. Its proofs and its pack are added as the build goes on.
#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    /// Covers the text, and the signatures of the imports: all that the record depends on.
    pub key: Hash,
    /// Covers all that importers can see. Neither a proof nor a comment affects it.
    pub signature: Hash,
    pub changes: Lazy<Vec<Change>>,
    pub declarations: Lazy<Vec<Declaration>>,
    pub places: Lazy<Vec<Place>>,
    /// Those of the commands outside proofs.
    pub remarks: Remarks,
    #[serde(with = "once")]
    pub proofs: OnceLock<Proofs>,
    /// It is made once this theory and all beneath it are complete.
    #[serde(with = "once")]
    pub pack: OnceLock<Arc<Pack>>,
    /// The environment at the end of the theory.
    #[serde(skip)]
    pub environment: OnceLock<Environment>,
    /// The position of each fact among the declarations.
    #[serde(skip)]
    pub positions: OnceLock<FxHashMap<Fact, usize>>,
}

impl Record {
    pub fn is_complete(&self) -> bool {
        self.proofs.get().is_some_and(|proofs| proofs.is_complete)
    }

    pub fn attempts(&self) -> &[Attempt] {
        self.proofs
            .get()
            .map_or(&[], |proofs| proofs.attempts.get())
    }

    pub fn encoded_proofs(&self) -> impl Iterator<Item = (QualifiedName, &EncodedProof)> {
        let proofs = self.attempts().iter().flat_map(|attempt| &attempt.proofs);
        proofs.map(|(name, proof)| (*name, proof))
    }

    /// The statement of a theorem or an axiom, or the body of a definition.
    pub fn fact(&self, fact: Fact) -> Option<&Term> {
        let declarations = self.declarations.get();
        let positions = self.positions.get_or_init(|| {
            let facts = declarations.iter().map(as_fact).zip(0..);
            facts
                .filter_map(|(fact, position)| Some((fact?, position)))
                .collect()
        });
        declarations[*positions.get(&fact)?].term()
    }

    /// All that the theory has to say, in the order of its text.
    pub fn reports(&self, source: &Arc<Source>) -> Vec<Report> {
        let mut reports = self.remarks.reports(source, None);
        if self
            .proofs
            .get()
            .is_some_and(|proofs| proofs.has_answers || !proofs.is_complete)
        {
            for attempt in self.attempts() {
                reports.extend(
                    attempt
                        .remarks
                        .reports(source, attempt.names.first().copied()),
                );
            }
        }
        reports.sort_by_key(|report| report.diagnostic.span.start);
        reports
    }
}

/// How a proof cites a declaration, if it can.
pub(crate) fn as_fact(declaration: &Declaration) -> Option<Fact> {
    match declaration {
        Declaration::Constant(_) => None,
        Declaration::Definition(..) => Some(Fact::Definition(declaration.name())),
        Declaration::Axiom(name, _) | Declaration::Theorem(name, _) => Some(Fact::Theorem(*name)),
    }
}
