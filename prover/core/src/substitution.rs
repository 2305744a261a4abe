//! Values for unknowns.

use crate::head::{Head, Id, Variable};
use crate::term::{Term, View};
use crate::walk::Replacement;
use rustc_hash::FxHashMap;

/// Closed values for some unknowns. A value may mention other unknowns that have values.
#[derive(Clone, Debug, Default)]
pub struct Substitution(FxHashMap<Id, Term>);

impl Substitution {
    /// Whether no unknown has a value.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Gives a value to an unknown that has none. The caller sees to scope and to cycles.
    pub fn assign(&mut self, unknown: &Variable, value: Term) {
        self.0.insert(unknown.id(), value);
    }

    /// The value of an unknown, as it was assigned.
    pub fn get(&self, unknown: &Variable) -> Option<&Term> {
        self.0.get(&unknown.id())
    }

    /// Adds the values of other unknowns.
    pub fn extend(&mut self, other: &Substitution) {
        let values = other.0.iter().map(|(id, value)| (*id, value.clone()));
        self.0.extend(values);
    }

    /// Whether an unknown made before `start` has a value.
    pub fn assigns_before(&self, start: Id) -> bool {
        self.0.keys().any(|id| *id < start)
    }

    /// The final values of the unknowns made before `start`.
    pub fn before(&self, start: Id) -> Substitution {
        let older = self.0.iter().filter(|(id, _)| **id < start);
        Substitution(older.map(|(id, value)| (*id, self.apply(value))).collect())
    }

    /// The term with every assigned unknown replaced.
    pub fn apply(&self, term: &Term) -> Term {
        self.apply_or(term, &|_| None)
    }

    /// Like [`Substitution::apply`], with `fallback` asked about the unknowns that have no value.
    pub fn apply_or(&self, term: &Term, fallback: &dyn Fn(&Variable) -> Option<Term>) -> Term {
        self.resolve(term, fallback, &mut FxHashMap::default())
    }

    fn resolve(
        &self,
        term: &Term,
        fallback: &dyn Fn(&Variable) -> Option<Term>,
        resolved: &mut FxHashMap<Id, Term>,
    ) -> Term {
        term.map_heads(
            |term, _| term.has_vars(),
            |head, _| {
                let Head::Var(unknown) = head else {
                    return Replacement::Keep;
                };
                match (self.get(unknown), resolved.get(&unknown.id())) {
                    (None, _) => fallback(unknown).map_or(Replacement::Keep, Replacement::Term),
                    (_, Some(value)) => Replacement::Term(value.clone()),
                    (Some(value), _) if !value.has_vars() => Replacement::Term(value.clone()),
                    (Some(value), _) => {
                        let value = self.resolve(value, fallback, resolved);
                        resolved.insert(unknown.id(), value.clone());
                        Replacement::Term(value)
                    }
                }
            },
        )
    }

    /// The term with its head replaced until that is not an assigned unknown.
    pub fn apply_to_head(&self, term: &Term) -> Term {
        let mut term = term.clone();
        while let View::App(Head::Var(unknown), arguments) = term.view()
            && let Some(value) = self.get(unknown)
        {
            term = value.apply(arguments);
        }
        term
    }
}
