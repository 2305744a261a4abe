//! Encodes one proof against the statements that it cites.

use crate::code::{Citation, Code, Fact};
use crate::graph::Graph;
use crate::layout::Planner;
use crate::normalise::normalise;
use crate::sharing::choose_lemmas;
use crate::writer::Writer;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::{PoisonError, RwLock};
use zfprove_core::{Declaration, Proof, QualifiedName, Term};

/// Why a proof term is not a proof of its statement. This is a fault of the prover.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EncodeError(pub(crate) String);

impl fmt::Display for EncodeError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for EncodeError {}

/// The byte code of a proof, with names for its citations. It stays good for as long as its
/// statement, and those of the facts that it cites, stay the same.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct EncodedProof {
    pub(crate) code: Code,
    steps: u64,
}

impl EncodedProof {
    /// The facts that it cites, each once.
    pub fn facts(&self) -> impl Iterator<Item = Fact> {
        self.code
            .citations
            .iter()
            .filter_map(|citation| match citation {
                Citation::Fact(fact) => Some(*fact),
                Citation::Constant(_) => None,
            })
    }

    /// The constants that it spells out, each once.
    pub fn constants(&self) -> impl Iterator<Item = QualifiedName> {
        self.code
            .citations
            .iter()
            .filter_map(|citation| match citation {
                Citation::Constant(name) => Some(*name),
                Citation::Fact(_) => None,
            })
    }

    /// Its bytes, if each citation takes one.
    pub fn size(&self) -> usize {
        self.code.bytes.len() + self.code.gaps.len()
    }

    /// Its steps.
    pub fn steps(&self) -> u64 {
        self.steps
    }
}

/// The facts that proofs may cite. Threads share one.
pub struct Environment<'a> {
    lookup: Box<dyn Fn(Fact) -> Option<Term> + Send + Sync + 'a>,
    found: RwLock<FxHashMap<Fact, Term>>,
}

impl<'a> Environment<'a> {
    /// `lookup` gives the closed statement of a theorem or axiom, or the body of a definition. It
    /// is asked only for what is cited, and its answers are kept.
    pub fn new(lookup: impl Fn(Fact) -> Option<Term> + Send + Sync + 'a) -> Environment<'a> {
        Environment {
            lookup: Box::new(lookup),
            found: RwLock::default(),
        }
    }

    /// The facts of these declarations.
    pub fn of<'d>(declarations: impl IntoIterator<Item = &'d Declaration>) -> Environment<'a> {
        let facts = declarations.into_iter().filter_map(|declaration| {
            let fact = match declaration {
                Declaration::Definition(..) => Fact::Definition(declaration.name()),
                _ => Fact::Theorem(declaration.name()),
            };
            Some((fact, declaration.term()?.clone()))
        });
        Environment {
            lookup: Box::new(|_| None),
            found: RwLock::new(facts.collect()),
        }
    }

    pub(crate) fn get(&self, fact: Fact) -> Option<Term> {
        let known = self
            .found
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(&fact)
            .cloned();
        known.or_else(|| {
            let term = (self.lookup)(fact)?;
            let mut found = self.found.write().unwrap_or_else(PoisonError::into_inner);
            found.insert(fact, term.clone());
            Some(term)
        })
    }

    /// Normalises and encodes a proof of the closed `statement`. A fixed variable that the proof
    /// does not bind stands for an arbitrary value.
    pub fn encode(&self, statement: &Term, proof: &Proof) -> Result<EncodedProof, EncodeError> {
        let mut graph = Graph::new();
        let statement = graph.terms.import(statement)?;
        let root = normalise(self, &mut graph, proof)?;
        if graph[root].prop != statement {
            return Err(graph.mismatch(
                "the proof is not of the statement",
                statement,
                graph[root].prop,
            ));
        }
        let mut planner = Planner::new(&mut graph, root);
        choose_lemmas(&mut planner, root);
        let step = planner.step(root, statement);
        let mut writer = Writer::default();
        writer.proof(&mut planner, step);
        let steps = writer.steps;
        Ok(EncodedProof {
            code: writer.finish(),
            steps,
        })
    }
}
