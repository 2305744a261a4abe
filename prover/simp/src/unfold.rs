//! Rewriting with given equations and nothing else, in either direction.

use crate::budget::Budget;
use crate::error::Error;
use crate::rewriter::Rewriter;
use crate::rule::Rule;
use crate::sequent::Mode;
use crate::simpset::Simpset;
use std::cmp::Reverse;
use zfprove_core::{State, Term, Thm, View};

/// Rewrites goal `index` with the equations. There is no result if that changes nothing.
pub fn unfold_goal(state: &State, index: usize, equations: &[Thm]) -> Result<Option<State>, Error> {
    rewrite_goal(state, index, &unfolding(equations)?)
}

/// Like [`unfold_goal`], from right to left.
pub fn fold_goal(state: &State, index: usize, equations: &[Thm]) -> Result<Option<State>, Error> {
    rewrite_goal(state, index, &folding(equations)?)
}

/// A theorem rewritten with the equations.
pub fn unfolded(thm: &Thm, equations: &[Thm]) -> Result<Thm, Error> {
    rewrite_theorem(thm, &unfolding(equations)?)
}

/// Like [`unfolded`], from right to left.
pub fn folded(thm: &Thm, equations: &[Thm]) -> Result<Thm, Error> {
    rewrite_theorem(thm, &folding(equations)?)
}

/// The equations among some theorems. A list of facts may hold others, but not only others.
fn rules(theorems: &[Thm]) -> Result<Vec<Rule>, Error> {
    let rules: Vec<Rule> = theorems.iter().filter_map(Rule::of_equation).collect();
    match theorems.first() {
        Some(first) if rules.is_empty() => Err(Error::NoEquation(first.clone())),
        _ => Ok(rules),
    }
}

fn pass(rules: impl IntoIterator<Item = Rule>) -> Simpset {
    let mut simpset = Simpset::default().only();
    let usable = rules.into_iter().filter(Rule::is_usable);
    usable.for_each(|rule| simpset.insert(rule));
    simpset
}

fn unfolding(equations: &[Thm]) -> Result<Vec<Simpset>, Error> {
    Ok(vec![pass(rules(equations)?)])
}

/// Deeper bodies are folded in earlier passes, before a part of them is.
fn folding(equations: &[Thm]) -> Result<Vec<Simpset>, Error> {
    let rules = rules(equations)?;
    let mut rules: Vec<_> = rules.iter().map(|r| (depth(&r.right), r)).collect();
    rules.sort_by_key(|(depth, _)| Reverse(*depth));
    let groups = rules.chunk_by(|a, b| a.0 == b.0);
    Ok(groups
        .map(|group| pass(group.iter().map(|(_, rule)| rule.reversed())))
        .collect())
}

fn depth(term: &Term) -> usize {
    match term.view() {
        View::App(_, arguments) => arguments.iter().fold(0, |most, t| 1 + most.max(depth(t))),
        View::Abs(lambda) => 1 + depth(&lambda.body),
    }
}

fn rewrite_goal(state: &State, index: usize, passes: &[Simpset]) -> Result<Option<State>, Error> {
    let Some(goal) = state.goals().get(index) else {
        return Ok(None);
    };
    let (mut state, mut is_changed) = (state.clone(), false);
    for simpset in passes {
        let mut rewriter = Rewriter::new(simpset, &[], Budget::new(goal.terms()));
        rewriter.is_unfolding = true;
        is_changed |= rewriter.rewrite_goal(&mut state, index, Mode::AsmLr)?;
    }
    Ok(is_changed.then_some(state))
}

fn rewrite_theorem(thm: &Thm, passes: &[Simpset]) -> Result<Thm, Error> {
    passes.iter().try_fold(thm.clone(), |thm, simpset| {
        let mut rewriter = Rewriter::for_theorem(simpset, &thm);
        rewriter.is_unfolding = true;
        rewriter.rewrite_theorem(&thm, Mode::NoAsmUse)
    })
}
