//! The theories of a build, as front ends see them.

use crate::graph::{Graph, Node};
use crate::record::Record;
use crate::source::{Location, Source};
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use zfprove_certificate::Fact;
use zfprove_core::{Declaration, QualifiedName, Symbol, Term};
use zfprove_isar::{Environment, Place, PlaceKind};

/// Some elaborated theories, with all that they import.
///
/// Its methods want a stack of [`STACK_BYTES`](crate::STACK_BYTES).
pub struct Theories {
    pub(crate) graph: Graph,
    /// One for each node, set as the build reaches it.
    pub(crate) records: Vec<OnceLock<Arc<Record>>>,
}

/// One of some [`Theories`].
#[derive(Clone, Copy)]
pub struct Theory<'a> {
    all: &'a Theories,
    pub(crate) number: usize,
}

/// What one theorem costs.
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// The theorem.
    pub name: QualifiedName,
    /// Its share of the time that its command took to prove and encode.
    pub time: Duration,
    /// The size of its proof, if each citation takes one byte.
    pub bytes: usize,
    /// The steps of its proof.
    pub steps: u64,
}

impl Theories {
    pub(crate) fn new(graph: Graph) -> Theories {
        let records = graph.nodes.iter().map(|_| OnceLock::new()).collect();
        Theories { graph, records }
    }

    pub(crate) fn record(&self, number: usize) -> &Arc<Record> {
        self.records[number]
            .get()
            .expect("a theory is elaborated before it is used")
    }

    /// Each theory, after those that it imports.
    pub fn iter(&self) -> impl Iterator<Item = Theory<'_>> {
        (0..self.records.len()).map(|number| Theory { all: self, number })
    }

    /// The theory with this name.
    pub fn get(&self, name: Symbol) -> Option<Theory<'_>> {
        let number = *self.graph.numbers.get(&name)?;
        Some(Theory { all: self, number })
    }

    /// The environment of a theory that imports all that was asked for.
    pub fn environment(&self) -> Environment {
        self.merge(&self.graph.roots).0
    }

    /// The environment in which the commands of a theory start.
    pub fn environment_before(&self, name: Symbol) -> Option<Environment> {
        Some(self.merge(&self.get(name)?.node().parents).0)
    }

    /// Where a constant or a fact is declared.
    pub fn locate(&self, name: QualifiedName, kind: PlaceKind) -> Option<Location> {
        let theory = self.get(name.theory)?;
        let mut places = theory.places().iter();
        let place = places.find(|place| place.name == name && place.kind == kind)?;
        Some(Location {
            source: theory.source().clone(),
            span: place.span,
        })
    }

    /// The statement of a theorem or an axiom, or the body of a definition.
    pub(crate) fn fact(&self, fact: Fact) -> Option<Term> {
        let (Fact::Theorem(name) | Fact::Definition(name)) = fact;
        let record = self.records[*self.graph.numbers.get(&name.theory)?].get()?;
        record.fact(fact).cloned()
    }

    /// Whether a theory and all beneath it are proved.
    pub(crate) fn is_sound(&self, number: usize) -> bool {
        let mut all = self.graph.closure(&[number]).into_iter();
        all.all(|other| self.record(other).is_complete() && self.record(other).pack.get().is_some())
    }

    /// The environment that these imports give, and the reasons for any changes that do not fit.
    ///
    /// It is what the changes of their closure make of the empty one. The closure of a first import
    /// is a prefix of that, so a known environment on the chain of first imports is a short cut.
    pub(crate) fn merge(&self, imports: &[usize]) -> (Environment, Vec<String>) {
        let order = self.graph.closure(imports);
        let first_import = |&number: &usize| self.graph.nodes[number].parents.first().copied();
        let mut chain = std::iter::successors(imports.first().copied(), first_import);
        let known = chain.find_map(|number| {
            let environment = self.record(number).environment.get()?.clone();
            Some((
                environment,
                order.iter().position(|&other| other == number)? + 1,
            ))
        });
        let (mut environment, done) = known.unwrap_or_default();
        let (rest, mut misfits) = (&order[done..], Vec::new());
        rest.par_iter()
            .for_each(|&number| _ = self.record(number).changes.get());
        for number in rest {
            let record = self.record(*number);
            let changes = record.changes.get().iter();
            misfits.extend(changes.filter_map(|change| environment.apply(change).err()));
            if imports.first() == Some(number) {
                _ = record.environment.set(environment.clone());
            }
        }
        (environment, misfits)
    }

    /// The theorems whose proofs hold a `sorry`, or cite one that does, however indirectly.
    pub fn resting_on_sorry(&self) -> Vec<QualifiedName> {
        let (mut resting, mut known) = (Vec::new(), FxHashSet::default());
        for record in self.iter().map(Theory::record) {
            if known.is_empty() && record.is_complete() {
                continue;
            }
            for attempt in record.attempts() {
                for name in &attempt.names {
                    let proof = attempt.proofs.iter().find(|(other, _)| other == name);
                    let mut cited = proof.into_iter().flat_map(|(_, proof)| proof.facts());
                    if attempt.given_up.contains(name) || cited.any(|fact| known.contains(&fact)) {
                        known.insert(Fact::Theorem(*name));
                        resting.push(*name);
                    }
                }
            }
        }
        resting
    }

    /// The cost of each theorem that is proved, apart from those of a bundled library.
    pub fn costs(&self) -> Vec<Cost> {
        let attempts = self.iter().flat_map(|theory| theory.record().attempts());
        let costs = attempts.flat_map(|attempt| {
            attempt.proofs.iter().map(|(name, proof)| Cost {
                name: *name,
                time: attempt.time.div_f64(attempt.proofs.len() as f64),
                bytes: proof.size(),
                steps: proof.steps(),
            })
        });
        costs.collect()
    }
}

impl<'a> Theory<'a> {
    pub(crate) fn node(self) -> &'a Node {
        &self.all.graph.nodes[self.number]
    }

    pub(crate) fn record(self) -> &'a Record {
        self.all.record(self.number)
    }

    /// Its name.
    pub fn name(self) -> Symbol {
        self.node().name
    }

    /// Its text.
    pub fn source(self) -> &'a Arc<Source> {
        &self.node().source
    }

    /// The entries of its pack, without their proofs.
    pub fn declarations(self) -> &'a [Declaration] {
        self.record().declarations.get()
    }

    /// Where it declares each name.
    pub fn places(self) -> &'a [Place] {
        self.record().places.get()
    }
}
