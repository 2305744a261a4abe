//! Single steps on a goal, and the safe methods that repeat them.

use crate::claset::Claset;
use crate::equality::hypsubst;
use crate::index::Entry;
use crate::logic;
use crate::rule::Safety;
use std::cell::Cell;
use std::ops::RangeBounds;
use zfprove_core::matching::could_unify;
use zfprove_core::unify::unify;
use zfprove_core::{
    Goal, Hypothesis, Proof, State, States, Strength, Term, Thm, Usage, failure, fol,
};
use zfprove_simp::{Options, Simpset, simplify};

/// How many steps `safe` and `clarify` take before they suppose that a rule loops.
pub(crate) const SAFE_STEPS: u32 = 100_000;
/// A step costs one more for each so many symbols in its goal.
const SYMBOLS_PER_STEP: u32 = 64;
/// How many steps a call of the simplifier counts as.
const SIMPLIFIER_STEPS: u32 = 8;

/// Where the simplifier joins in.
pub(crate) enum Simplifier {
    /// Nowhere.
    Absent,
    /// As the last of the safe steps.
    Safe(Simpset),
    /// As the first of the unsafe steps.
    Unsafe(Simpset),
}

/// The rules of one call of a method, and the steps that it has left.
pub(crate) struct Reasoner {
    pub(crate) claset: Claset,
    simplifier: Simplifier,
    steps: Cell<u32>,
}

/// The number of symbols in a goal.
pub(crate) fn size(goal: &Goal) -> u32 {
    goal.terms().map(Term::size).fold(0, u32::saturating_add)
}

/// A proof of an atomic proposition from `¬formula` and `formula`.
fn absurd(conclusion: &Term, formula: &Term, premises: [Proof; 2]) -> Option<Proof> {
    Some(logic::not_elim(
        [formula, fol::as_formula(conclusion)?],
        premises,
    ))
}

/// The pairs of a hypothesis `¬P` and one that might be `P`, with both formulas.
fn opposites(goal: &Goal) -> impl Iterator<Item = ([&Hypothesis; 2], [&Term; 2])> {
    let denials = goal
        .hypotheses
        .iter()
        .filter_map(|h| Some((h, fol::asserted(&h.prop, *fol::NOT)?)));
    denials.flat_map(|(denial, [denied])| {
        goal.hypotheses.iter().filter_map(move |other| {
            let formula = fol::as_formula(&other.prop)?;
            could_unify(denied, formula).then_some(([denial, other], [denied, formula]))
        })
    })
}

/// Closes goal `index` by hypotheses `¬P` and `P`, which may need values for unknowns.
pub fn contradiction(state: &State, index: usize) -> States {
    let Some(goal) = state.goals().get(index) else {
        return failure();
    };
    if let Some(closed) = contradict_exactly(state, index) {
        return Box::new(std::iter::once(closed));
    }
    let closings = opposites(goal).filter_map(|(hypotheses, [denied, formula])| {
        let proof = absurd(&goal.conclusion, denied, hypotheses.map(Hypothesis::proof))?;
        Some((
            state.refine(index, proof, Vec::new()),
            (denied.clone(), formula.clone()),
        ))
    });
    let closings: Vec<_> = closings.collect();
    Box::new(closings.into_iter().flat_map(|(closed, equation)| {
        unify(vec![equation]).filter_map(move |unifier| closed.clone().instantiate(unifier))
    }))
}

fn contradict_exactly(state: &State, index: usize) -> Option<State> {
    let goal = &state.goals()[index];
    let (hypotheses, [formula, _]) =
        opposites(goal).find(|(_, [denied, formula])| denied == formula)?;
    let proof = absurd(&goal.conclusion, formula, hypotheses.map(Hypothesis::proof))?;
    Some(state.refine(index, proof, Vec::new()))
}

fn close_exactly(state: &State, index: usize) -> Option<State> {
    state
        .assume_exactly(index)
        .or_else(|| contradict_exactly(state, index))
}

/// Replaces a hypothesis `P ⟶ Q` by `Q`, if `P` is a hypothesis too.
fn detach(state: &State, index: usize) -> Option<State> {
    let goal = &state.goals()[index];
    goal.hypotheses
        .iter()
        .enumerate()
        .find_map(|(position, major)| {
            let [premise, conclusion] = fol::asserted(&major.prop, *fol::IMP)?;
            let minor = goal
                .hypotheses
                .iter()
                .find(|h| fol::as_formula(&h.prop) == Some(premise))?;
            let lemma = Hypothesis::fresh(fol::holds(conclusion.clone()));
            let mut hypotheses = goal.hypotheses.clone();
            hypotheses.remove(position);
            hypotheses.push(lemma.clone());
            let next = goal.with_hypotheses(hypotheses);
            let detached =
                logic::modus_ponens([premise, conclusion], [major.proof(), minor.proof()]);
            Some(state.refine(
                index,
                Proof::have(lemma, detached, next.proof()),
                vec![next],
            ))
        })
}

/// The ways in which rules might apply to a goal, in the order to try them.
struct Candidates<'c>(Vec<(&'c Entry, Usage)>);

impl Candidates<'_> {
    fn with_subgoals(&self, count: impl RangeBounds<usize>) -> impl Iterator<Item = (&Thm, Usage)> {
        let fitting = self
            .0
            .iter()
            .filter(move |(entry, _)| count.contains(&entry.priority.0));
        fitting.map(|&(entry, usage)| match usage {
            Usage::Intro => (entry.rule.flat(), usage),
            _ => (entry.rule.on_hypothesis(), usage),
        })
    }

    /// The results that leave the unknowns of the goal alone.
    fn matching(
        &self,
        state: &State,
        index: usize,
        subgoals: impl RangeBounds<usize>,
    ) -> impl Iterator<Item = State> {
        let apply = move |(rule, usage)| state.apply_rule(index, rule, &[], usage, Strength::Match);
        self.with_subgoals(subgoals).flat_map(apply)
    }

    fn unifying(&self, state: &State, index: usize, subgoals: impl RangeBounds<usize>) -> States {
        let rules = self
            .with_subgoals(subgoals)
            .map(|(rule, usage)| (rule.clone(), usage));
        let (rules, state): (Vec<_>, _) = (rules.collect(), state.clone());
        let apply =
            move |(rule, usage)| state.apply_rule(index, &rule, &[], usage, Strength::Unify);
        Box::new(rules.into_iter().flat_map(apply))
    }
}

impl Reasoner {
    pub(crate) fn new(claset: &Claset, simplifier: Simplifier, steps: u32) -> Reasoner {
        Reasoner {
            claset: claset.clone(),
            simplifier,
            steps: Cell::new(claset.allowance(steps)),
        }
    }

    /// Counts some steps on a goal, and fails if there are not so many left.
    fn spend(&self, steps: u32, goal: &Goal) -> Option<()> {
        let cost = steps.saturating_mul(1 + size(goal) / SYMBOLS_PER_STEP);
        self.steps.set(self.steps.get().saturating_sub(cost));
        (!self.is_exhausted()).then_some(())
    }

    pub(crate) fn is_exhausted(&self) -> bool {
        self.steps.get() == 0
    }

    fn candidates(&self, safety: Safety, goal: &Goal) -> Candidates<'_> {
        let mut found = Vec::new();
        for (position, hypothesis) in goal.hypotheses.iter().enumerate() {
            let entries = self
                .claset
                .for_hypothesis(safety, &hypothesis.prop)
                .into_iter();
            found.extend(entries.map(|entry| (entry, Usage::Elim(position))));
        }
        let entries = self
            .claset
            .for_conclusion(safety, &goal.conclusion)
            .into_iter();
        found.extend(entries.map(|entry| (entry, Usage::Intro)));
        found.sort_by_key(|(entry, _)| entry.priority);
        Candidates(found)
    }

    fn simplify(
        &self,
        state: &State,
        index: usize,
        simpset: &Simpset,
        safe: bool,
    ) -> Option<State> {
        self.spend(SIMPLIFIER_STEPS, &state.goals()[index])?;
        let options = Options {
            safe,
            ..Options::default()
        };
        // A simplifier that loops here would loop again at every node of the search.
        simplify(state, index, simpset, options)
            .inspect_err(|_| self.steps.set(0))
            .ok()?
    }

    fn simplify_safely(&self, state: &State, index: usize) -> Option<State> {
        match &self.simplifier {
            Simplifier::Safe(simpset) => self.simplify(state, index, simpset, true),
            _ => None,
        }
    }

    /// The simplified state, if the simplifier is an unsafe step and changes goal `index`.
    pub(crate) fn simplifying_step(&self, state: &State, index: usize) -> Option<State> {
        match &self.simplifier {
            Simplifier::Unsafe(simpset) => self.simplify(state, index, simpset, false),
            _ => None,
        }
    }

    /// One step that loses nothing and instantiates nothing.
    pub(crate) fn safe_step(&self, state: &State, index: usize) -> Option<State> {
        let goal = state.goals().get(index)?;
        self.spend(1, goal)?;
        let by_rule = || {
            let candidates = self.candidates(Safety::Safe, goal);
            let first = |subgoals| candidates.matching(state, index, subgoals).next();
            first(0..1)
                .or_else(|| hypsubst(state, index))
                .or_else(|| first(1..usize::MAX))
        };
        close_exactly(state, index)
            .or_else(|| detach(state, index))
            .or_else(by_rule)
            .or_else(|| self.simplify_safely(state, index))
    }

    /// One safe step that does not split the goal, unless one of two parts closes at once.
    fn clarify_step(&self, state: &State, index: usize) -> Option<State> {
        let goal = state.goals().get(index)?;
        self.spend(1, goal)?;
        let by_rule = || {
            let candidates = self.candidates(Safety::Safe, goal);
            let results = |subgoals| candidates.matching(state, index, subgoals..=subgoals);
            let close_one =
                |split| close_exactly(&split, index).or_else(|| close_exactly(&split, index + 1));
            results(0)
                .next()
                .or_else(|| hypsubst(state, index))
                .or_else(|| results(1).next())
                .or_else(|| results(2).find_map(close_one))
        };
        close_exactly(state, index)
            .or_else(by_rule)
            .or_else(|| self.simplify_safely(state, index))
    }

    /// Takes safe steps on all goals while there are any, and fails if there is none.
    pub(crate) fn saturate(&self, state: &State) -> Option<State> {
        let (mut current, mut index) = (state.clone(), 0);
        while index < current.goals().len() {
            match self.safe_step(&current, index) {
                Some(next) => current = next,
                None => index += 1,
            }
        }
        (current.steps() > state.steps()).then_some(current)
    }

    /// Clarifies goal `index`, and then the first goal that it leaves, while that is possible.
    pub(crate) fn clarify(&self, mut state: State, index: usize) -> State {
        let others = state.goals().len().saturating_sub(1);
        while state.goals().len() > others
            && let Some(next) = self.clarify_step(&state, index)
        {
            state = next;
        }
        state
    }

    /// The ways to close goal `index` at once by giving values to unknowns, and the other safe
    /// steps that do so. The goal has no safe step left.
    pub(crate) fn instantiating_steps(&self, state: &State, index: usize) -> [States; 2] {
        let goal = &state.goals()[index];
        if !goal.has_vars() {
            return [failure(), failure()];
        }
        let candidates = self.candidates(Safety::Safe, goal);
        let closing = state.assume(index).chain(contradiction(state, index));
        [
            Box::new(closing.chain(candidates.unifying(state, index, ..1))),
            candidates.unifying(state, index, 1..),
        ]
    }

    /// The results of the unsafe rules.
    pub(crate) fn unsafe_steps(&self, state: &State, index: usize) -> States {
        self.candidates(Safety::Unsafe, &state.goals()[index])
            .unifying(state, index, ..)
    }
}

/// Applies safe rules to all goals for as long as possible. It fails if nothing changes, or if the
/// rules loop.
pub fn safe(claset: &Claset, state: &State) -> Option<State> {
    let reasoner = Reasoner::new(claset, Simplifier::Absent, SAFE_STEPS);
    let result = reasoner.saturate(state)?;
    (!reasoner.is_exhausted() && !result.same_goals(state)).then_some(result)
}

/// Like [`safe`], on goal `index` alone, and without the steps that would split it.
pub fn clarify(claset: &Claset, state: &State, index: usize) -> Option<State> {
    let reasoner = Reasoner::new(claset, Simplifier::Absent, SAFE_STEPS);
    let result = reasoner.clarify(state.clone(), index);
    (!reasoner.is_exhausted() && !result.same_goals(state)).then_some(result)
}
