//! Resolution: the tactics that apply one rule to one goal.
//!
//! Each gives no result if there is no goal at the index.

use crate::goal::Goal;
use crate::head::{Head, Id};
use crate::matching::{could_unify, facing_binders};
use crate::meta;
use crate::proof::{Hypothesis, Proof};
use crate::state::{State, States};
use crate::term::{Term, View};
use crate::thm::Thm;
use crate::unify::{Equation, Unifier, unify, unify_after};
use std::iter;

/// Whether a step may give values to the unknowns of the goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strength {
    /// It may.
    Unify,
    /// It may not.
    Match,
}

/// How a rule meets a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    /// Its conclusion meets the goal's, and its premises become goals.
    Intro,
    /// The same, but its first premise meets this hypothesis, which is then dropped.
    Elim(usize),
    /// The same, and the hypothesis stays.
    ElimKeeping(usize),
}

/// Binds the slots that face a subterm at a rigid position. This spares most unknowns.
fn bind_rigid(pattern: &Term, term: &Term, values: &mut [Option<Term>]) {
    if !pattern.has_slots() {
        return;
    }
    match (pattern.as_head(), pattern.view(), term.view()) {
        (Some(Head::Slot(slot, ty)), ..) if *ty == term.ty() => {
            values[*slot as usize].get_or_insert_with(|| term.clone());
        }
        (_, View::App(f, patterns), View::App(g, terms)) if f == g => {
            iter::zip(patterns, terms)
                .for_each(|(pattern, term)| bind_rigid(pattern, term, values));
        }
        _ => {}
    }
}

/// No result.
pub fn failure() -> States {
    Box::new(iter::empty())
}

impl State {
    /// Applies a rule to goal `index`. Slots with a value in `given`, which may be short, keep it.
    pub fn apply_rule(
        &self,
        index: usize,
        rule: &Thm,
        given: &[Option<Term>],
        usage: Usage,
        strength: Strength,
    ) -> States {
        let Some(goal) = self.goals().get(index) else {
            return failure();
        };
        let mut facing = Vec::with_capacity(2);
        if let Usage::Elim(position) | Usage::ElimKeeping(position) = usage {
            match (rule.premises().first(), goal.hypotheses.get(position)) {
                (Some(major), Some(hypothesis)) => facing.push((major, &hypothesis.prop)),
                _ => return failure(),
            }
        }
        facing.push((rule.conclusion(), &goal.conclusion));
        if !facing
            .iter()
            .all(|(pattern, term)| could_unify(pattern, term))
        {
            return failure();
        }
        let start = Id::fresh();
        let (mut values, mut names) = (given.to_vec(), Vec::new());
        values.resize(rule.variables().len(), None);
        for (pattern, term) in &facing {
            bind_rigid(pattern, term, &mut values);
            facing_binders(pattern, term, &mut names);
        }
        let values = rule.fill_with_unknowns(values);
        let equations = facing
            .iter()
            .map(|&(pattern, term)| (pattern.instantiate(&values), term.clone()));
        let mut equations: Vec<Equation> = equations.collect();
        let unifiers = match strength {
            Strength::Match => unify_after(start, equations),
            Strength::Unify => {
                equations.extend_from_slice(self.constraints());
                unify(equations)
            }
        };
        let (state, goal, rule) = (self.clone(), goal.clone(), rule.clone());
        Box::new(unifiers.filter_map(move |unifier| {
            let found = &unifier.substitution;
            let values: Vec<Term> = values.iter().map(|value| found.apply(value)).collect();
            let mut hypotheses = goal.hypotheses.clone();
            let mut proofs = match usage {
                Usage::Intro => Vec::new(),
                Usage::Elim(position) => vec![hypotheses.remove(position).proof()],
                Usage::ElimKeeping(position) => vec![hypotheses[position].proof()],
            };
            let mut goals = Vec::new();
            for premise in &rule.premises()[proofs.len()..] {
                let prop = premise.rename_binders(&names).instantiate(&values);
                let (goal, proof) = Goal::within(goal.params.clone(), hypotheses.clone(), &prop);
                goals.push(goal);
                proofs.push(proof);
            }
            let constraints = unifier.constraints.iter();
            let constraints = constraints.map(|(a, b)| (found.apply(a), found.apply(b)));
            let constraints = constraints
                .filter(|pair| !state.constraints().contains(pair))
                .collect();
            let substitution = found.before(start);
            let next = state.refine(index, rule.prove(values, proofs), goals);
            next.instantiate(Unifier {
                substitution,
                constraints,
            })
        }))
    }

    /// Backward resolution, as in the method `rule`.
    pub fn resolve(&self, index: usize, rule: &Thm) -> States {
        self.apply_rule(index, rule, &[], Usage::Intro, Strength::Unify)
    }

    /// Elim-resolution with each hypothesis in turn, as in the method `erule`.
    pub fn eliminate(&self, index: usize, rule: &Thm, strength: Strength) -> States {
        let rule = rule.clone();
        self.for_each_hypothesis(index, move |state, position| {
            state.apply_rule(index, &rule, &[], Usage::Elim(position), strength)
        })
    }

    /// The results of a tactic at each hypothesis of goal `index`, by position.
    pub fn for_each_hypothesis(
        &self,
        index: usize,
        tactic: impl Fn(&State, usize) -> States + 'static,
    ) -> States {
        let count = self
            .goals()
            .get(index)
            .map_or(0, |goal| goal.hypotheses.len());
        let state = self.clone();
        Box::new((0..count).flat_map(move |position| tactic(&state, position)))
    }

    /// Closes goal `index` by an atomic hypothesis that unifies with its conclusion.
    pub fn assume(&self, index: usize) -> States {
        self.for_each_hypothesis(index, move |state, position| {
            let goal = &state.goals()[index];
            let hypothesis = &goal.hypotheses[position];
            if !could_unify(&hypothesis.prop, &goal.conclusion) {
                return failure();
            }
            let unifiers = unify(vec![(hypothesis.prop.clone(), goal.conclusion.clone())]);
            let closed = state.refine(index, hypothesis.proof(), Vec::new());
            Box::new(unifiers.filter_map(move |unifier| closed.clone().instantiate(unifier)))
        })
    }

    /// Closes goal `index` by a hypothesis that is its very conclusion.
    pub fn assume_exactly(&self, index: usize) -> Option<State> {
        let goal = self.goals().get(index)?;
        let hypothesis = goal.hypotheses.iter().find(|h| h.prop == goal.conclusion)?;
        Some(self.refine(index, hypothesis.proof(), Vec::new()))
    }

    /// Closes goal `index` by a hypothesis that is a rule. Its premises must follow from the
    /// hypotheses in the same way, through rules nested at most `depth` deep.
    pub fn assume_rule(&self, index: usize, depth: usize) -> States {
        self.for_each_hypothesis(index, move |state, position| {
            let hypothesis = &state.goals()[index].hypotheses[position];
            if depth == 0 || meta::is_atomic(&hypothesis.prop) {
                return failure();
            }
            let rule = Thm::assumed(hypothesis);
            let close = move |state: State| {
                state
                    .assume(index)
                    .chain(state.assume_rule(index, depth - 1))
            };
            let premises = 0..rule.premises().len();
            premises.fold(state.resolve(index, &rule), |states, _| {
                Box::new(states.flat_map(close))
            })
        })
    }

    /// Adds facts to the hypotheses of goal `index`, at the front or at the end.
    pub fn insert(&self, index: usize, facts: &[Thm], at_front: bool) -> State {
        let Some(goal) = self.goals().get(index).filter(|_| !facts.is_empty()) else {
            return self.clone();
        };
        let added: Vec<Hypothesis> = facts
            .iter()
            .map(|fact| Hypothesis::fresh(fact.statement()))
            .collect();
        let (first, second) = if at_front {
            (&added, &goal.hypotheses)
        } else {
            (&goal.hypotheses, &added)
        };
        let next = goal.with_hypotheses([&first[..], second].concat());
        let outwards = iter::zip(added, facts).rev();
        let proof = outwards.fold(next.proof(), |body, (lemma, fact)| {
            Proof::have(lemma, fact.proof().clone(), body)
        });
        self.refine(index, proof, vec![next])
    }
}
