//! The method `subst`: one use of an equation, at one place.

use crate::equation::Rewritten;
use crate::position::{self, Path};
use crate::rule::Rule;
use std::iter;
use zfprove_core::matching::could_unify;
use zfprove_core::unify::{Unifier, unify};
use zfprove_core::{
    Goal, Head, Hypothesis, Id, Proof, State, States, Term, Thm, Variable, failure,
};

/// Rewrites goal `index` once with one of the equations, whose conditions become goals before it.
///
/// Occurrences count from 1, from the left. With none given, each is one result.
pub fn subst(
    state: &State,
    index: usize,
    equations: &[Thm],
    in_assumptions: bool,
    occurrences: &[usize],
) -> States {
    let rules: Vec<Rule> = equations.iter().filter_map(Rule::of_equation).collect();
    let mut occurrences = occurrences.to_vec();
    occurrences.sort_unstable();
    occurrences.dedup();
    if occurrences.is_empty() {
        occurrences.push(0);
    }
    let Some(later_goals) = state.goals().len().checked_sub(index + 1) else {
        return failure();
    };
    // The last occurrence goes first, so that the others keep their numbers.
    let start: States = Box::new(iter::once(state.clone()));
    occurrences.into_iter().rfold(start, |states, occurrence| {
        let rules = rules.clone();
        Box::new(states.flat_map(move |state| {
            let index = state.goals().len() - later_goals - 1;
            rules.clone().into_iter().flat_map(move |rule| {
                let results = everywhere(state.clone(), index, rule, in_assumptions);
                let wanted = if occurrence == 0 { usize::MAX } else { 1 };
                results.skip(occurrence.saturating_sub(1)).take(wanted)
            })
        }))
    })
}

/// The result at each occurrence.
fn everywhere(state: State, index: usize, rule: Rule, in_assumptions: bool) -> States {
    let goal = state.goals()[index].clone();
    let fits = |term: &Term| {
        !matches!(term.head(), Some(Head::Var(_)))
            && term.ty() == rule.left.ty()
            && could_unify(&rule.left, term)
    };
    let parts = goal.terms().enumerate();
    let places: Vec<(usize, Path)> = parts
        .filter(|(part, _)| (*part < goal.hypotheses.len()) == in_assumptions)
        .flat_map(|(part, prop)| iter::repeat(part).zip(position::find(prop, fits)))
        .collect();
    Box::new(places.into_iter().filter_map(move |(part, path)| {
        let mut attempt = Attempt {
            goal: &goal,
            conditions: Vec::new(),
            unifier: Unifier::default(),
        };
        let change = position::rewrite_at(goal.terms().nth(part)?, &path, |term, bound| {
            attempt.rewrite(&rule, term, bound)
        })?;
        let (next, proof) = changed(&goal, part, &change);
        attempt.conditions.push(next);
        let refined = state.refine(index, proof, attempt.conditions);
        refined.instantiate(attempt.unifier)
    }))
}

/// The goal with one hypothesis or its conclusion rewritten, and the proof that has it as its hole.
fn changed(goal: &Goal, part: usize, change: &Rewritten) -> (Goal, Proof) {
    let Some(old) = goal.hypotheses.get(part) else {
        let (next, proof) = goal.subgoal(&change.term);
        return (next, change.backward(proof));
    };
    let new = Hypothesis::fresh(change.term.clone());
    let mut hypotheses = goal.hypotheses.clone();
    hypotheses[part] = new.clone();
    let next = goal.with_hypotheses(hypotheses);
    let proof = Proof::have(new, change.forward(old.proof()), next.proof());
    (next, proof)
}

struct Attempt<'a> {
    goal: &'a Goal,
    conditions: Vec<Goal>,
    unifier: Unifier,
}

impl Attempt<'_> {
    fn rewrite(&mut self, rule: &Rule, term: &Term, bound: &[Variable]) -> Option<Rewritten> {
        let start = Id::fresh();
        // An unknown that is left in the result must not see the variables of the binders.
        let scope = bound.first().map_or(start, |first| first.id().previous());
        let known = rule.matches(term);
        let unknowns = match &known {
            Some(values) => rule.thm.fill_with_unknowns(values.clone()),
            None => rule.thm.fresh_unknowns(),
        };
        if known.is_none() {
            let equation = (rule.left.instantiate(&unknowns), term.clone());
            self.unifier = unify(vec![equation]).next()?;
        }
        let found = &mut self.unifier.substitution;
        let mut left_open = Vec::new();
        (found.apply(&rule.right.instantiate(&unknowns))).collect_vars(&mut left_open);
        for unknown in left_open.iter().filter(|unknown| unknown.scope() > scope) {
            let outer = Variable::fresh_in_scope(unknown.name(), unknown.ty(), scope);
            found.assign(unknown, Term::var(&outer));
        }
        let values: Vec<Term> = unknowns.iter().map(|value| found.apply(value)).collect();
        let mut proofs = Vec::new();
        for premise in rule.thm.premises() {
            let prop = premise.instantiate(&values);
            let needed = bound
                .iter()
                .filter(|v| prop.has_vars() || prop.mentions_free(v));
            let params = self.goal.params.iter().chain(needed).cloned().collect();
            let (goal, proof) = Goal::within(params, self.goal.hypotheses.clone(), &prop);
            self.conditions.push(goal);
            proofs.push(proof);
        }
        Some(rule.step(term, rule.result(term, &values), values, proofs))
    }
}
