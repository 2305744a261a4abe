//! The simplifier as a tactic: rewrite, solve, or else split and start again.

use crate::budget::Budget;
use crate::error::Error;
use crate::order::TermOrder;
use crate::rewriter::Rewriter;
use crate::sequent::Mode;
use crate::simpset::Simpset;
use crate::solver::{Search, trivial};
use zfprove_core::{Goal, State, Variable};

/// How to simplify a goal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// What happens to the assumptions.
    pub mode: Mode,
    /// Whether the final solver must leave the unknowns of the goal alone.
    pub safe: bool,
}

/// Simplifies goal `index`. There is no result if that changes nothing.
pub fn simplify(
    state: &State,
    index: usize,
    simpset: &Simpset,
    options: Options,
) -> Result<Option<State>, Error> {
    let Some(goal) = state.goals().get(index) else {
        return Ok(None);
    };
    let mut rewriter = Rewriter::new(simpset, &[], Budget::new(goal.terms()));
    let mut inner = state.focus(index..index + 1);
    // The goals before this one are done.
    let mut next = 0;
    while next < inner.goals().len() {
        rewriter.rewrite_goal(&mut inner, next, options.mode)?;
        if solve(&mut inner, next, simpset, options.safe) {
            continue;
        }
        let goal = inner.goals()[next].clone();
        let mut splits = simpset.splits.iter();
        match splits.find_map(|split| Some((split, split.in_goal(&goal)?))) {
            Some((split, (proof, goals))) => {
                rewriter.budget.spend_on_rule(split.thm())?;
                inner.fill(next, proof, goals);
            }
            None => next += 1,
        }
    }
    let is_same = |new: &Goal| new.same_statement(goal) && new.params == goal.params;
    let is_changed = !matches!(inner.goals(), [only] if is_same(only));
    Ok(is_changed.then(|| state.unfocus(index..index + 1, inner)))
}

/// Closes goal `index` if the solver can.
fn solve(state: &mut State, index: usize, simpset: &Simpset, safe: bool) -> bool {
    if let Some(proof) = trivial(&state.goals()[index]) {
        state.fill(index, proof, Vec::new());
        return true;
    }
    let range = index..index + 1;
    let search = || Search::for_goal(&simpset.typing, state.focus(range.clone())).next();
    let Some(solved) = (!safe).then(search).flatten() else {
        return false;
    };
    *state = state.unfocus(range, solved);
    true
}

impl Rewriter<'_> {
    /// Rewrites goal `index`, and says whether it changed.
    pub(crate) fn rewrite_goal(
        &mut self,
        state: &mut State,
        index: usize,
        mode: Mode,
    ) -> Result<bool, Error> {
        let goal = state.goals()[index].clone();
        self.order = TermOrder::new(&goal.params);
        let sequent = self.simplify_sequent(&goal.hypotheses, &goal.conclusion, mode)?;
        let (params, hypotheses) = (goal.params.clone(), sequent.hypotheses.clone());
        let (mut next, proof) = Goal::within(params, hypotheses, &sequent.conclusion);
        if !self.simpset.is_bare {
            next.params = needed_params(&next);
        }
        let is_changed = sequent.is_changed() || next.params.len() < goal.params.len();
        if is_changed {
            state.fill(index, sequent.backward(proof), vec![next]);
        }
        Ok(is_changed)
    }
}

/// The parameters that a goal mentions, or that its unknowns may come to mention.
fn needed_params(goal: &Goal) -> Vec<Variable> {
    let mut unknowns = Vec::new();
    goal.terms().for_each(|t| t.collect_vars(&mut unknowns));
    let is_needed = |param: &&Variable| {
        unknowns.iter().any(|unknown| unknown.sees(param))
            || goal.terms().any(|term| term.mentions_free(param))
    };
    goal.params.iter().filter(is_needed).cloned().collect()
}
