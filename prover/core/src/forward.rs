//! Forward inference: new theorems from old ones.

use crate::goal::Goal;
use crate::head::{Head, Id, Variable};
use crate::proof::{Hypothesis, Proof};
use crate::state::{State, States};
use crate::term::Term;
use crate::thm::Thm;
use crate::types::Type;
use crate::{fol, meta};
use std::iter;

impl Thm {
    /// Resolves each premise with the fact at its position, as the attribute `OF` does. The facts'
    /// own premises take its place. There is one result for each unifier.
    pub fn compose(&self, facts: &[Option<Thm>]) -> Box<dyn Iterator<Item = Thm>> {
        if facts.len() > self.premises().len() {
            return Box::new(iter::empty());
        }
        let start = Id::fresh();
        let values = self.fresh_unknowns();
        let (met, rest) = self.premises().split_at(facts.len());
        let (goals, proofs): (Vec<Goal>, Vec<Proof>) = met
            .iter()
            .map(|premise| Goal::of(&premise.instantiate(&values)))
            .unzip();
        let prop = meta::implies_all(rest, self.conclusion().clone()).instantiate(&values);
        let root = self.prove(values, proofs);
        // Rigid premises go first: they fix the terms that a premise such as `P(a)` abstracts over.
        let mut steps: Vec<(bool, Id, Thm)> = iter::zip(&goals, facts)
            .filter_map(|(goal, fact)| {
                let formula = fol::as_formula(&goal.conclusion).and_then(Term::head);
                Some((
                    matches!(formula, Some(Head::Var(_))),
                    goal.hole(),
                    fact.clone()?,
                ))
            })
            .collect();
        steps.sort_by_key(|(flexible, ..)| *flexible);
        let mut states: States = Box::new(iter::once(State::new(goals)));
        for (_, hole, fact) in steps {
            states = Box::new(states.flat_map(move |state| {
                let index = state.goals().iter().position(|goal| goal.hole() == hole);
                state.resolve(index.unwrap_or(usize::MAX), &fact)
            }));
        }
        Box::new(states.map(move |state| state.outcome().theorem(start, &[], &prop, &root)))
    }

    /// Resolves this theorem with the first premise of `rule`, as the attribute `THEN` does.
    pub fn then(&self, rule: &Thm) -> Option<Thm> {
        rule.compose(&[Some(self.clone())]).next()
    }

    /// An instance. Slots with no value in `values`, which may be short, stay variables, and so do
    /// the unknowns made since `start`.
    pub fn instance(&self, start: Id, values: &[Option<Term>]) -> Thm {
        let mut values = values.to_vec();
        values.resize(self.variables().len(), None);
        let values = self.fill_with_unknowns(values);
        let prop = self.prop().instantiate(&values);
        let root = self.prove(values, Vec::new());
        let instance = State::default().outcome().theorem(start, &[], &prop, &root);
        instance.with_tags(self.tags().clone())
    }

    /// Derives a theorem with the same premises. `derive` maps the conclusion and its proof, at
    /// fixed variables, to another proposition and its proof.
    pub fn map_conclusion(
        &self,
        derive: impl FnOnce(&Term, Proof) -> Option<(Term, Proof)>,
    ) -> Option<Thm> {
        let (variables, premises, conclusion, proof) = self.opened();
        let (prop, proof) = derive(&conclusion, proof)?;
        let props: Vec<Term> = premises
            .iter()
            .map(|premise| premise.prop.clone())
            .collect();
        let prop = meta::implies_all(&props, prop);
        Some(Thm::generalized(
            &variables,
            &prop,
            Proof::assume(premises, proof),
        ))
    }

    /// Fixed variables for the slots, hypotheses for the premises, the conclusion, and its proof
    /// under those. [`Thm::close`] is the way back.
    pub fn opened(&self) -> (Vec<Variable>, Vec<Hypothesis>, Term, Proof) {
        let variables = self.fresh_variables();
        let values: Vec<Term> = variables.iter().map(Term::free).collect();
        let assume = |premise: &Term| Hypothesis::fresh(premise.instantiate(&values));
        let premises: Vec<Hypothesis> = self.premises().iter().map(assume).collect();
        let conclusion = self.conclusion().instantiate(&values);
        let proof = self.prove(values, premises.iter().map(Hypothesis::proof).collect());
        (variables, premises, conclusion, proof)
    }

    /// From `⟦A…⟧ ⟹ B`, the elimination rule `⟦A…; B ⟹ R⟧ ⟹ R`, where `R` is any formula.
    pub fn elim_format(&self) -> Thm {
        self.elim_format_at(Type::O)
    }

    /// Like [`Thm::elim_format`], with `R` of type `o` or `prop`.
    pub fn elim_format_at(&self, ty: Type) -> Thm {
        let (mut variables, mut premises, conclusion, proof) = self.opened();
        let thesis = Term::free(variables.push_mut(Variable::fresh("R", ty)));
        let thesis = if ty == Type::O {
            fol::holds(thesis)
        } else {
            thesis
        };
        let rest = premises.push_mut(Hypothesis::fresh(meta::implies(conclusion, thesis.clone())));
        let proof = rest.proof().apply(vec![proof]);
        Thm::close(&variables, premises, &thesis, proof)
    }

    /// The theorem with its first `count` premises moved to the end.
    pub fn rotated(&self, count: usize) -> Thm {
        let (variables, mut premises, conclusion, proof) = self.opened();
        let count = count % premises.len().max(1);
        premises.rotate_left(count);
        Thm::close(&variables, premises, &conclusion, proof)
    }
}
