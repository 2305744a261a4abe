//! Depth-first and best-first search over proof states.
//!
//! Unlike the tableau, these unify in full and can call the simplifier.

use crate::steps::{Reasoner, size};
use std::collections::BTreeMap;
use std::iter;
use std::rc::Rc;
use zfprove_core::{Head, State, States, failure};

/// The results of a tactic that runs only when they are asked for.
pub(crate) fn lazily<I>(tactic: impl FnOnce() -> I + 'static) -> States
where
    I: IntoIterator<Item = State> + 'static,
{
    Box::new(iter::once_with(tactic).flatten())
}

/// The results of `first`, or those of `second` if there are none.
pub(crate) fn or_else(first: States, second: impl FnOnce() -> States) -> States {
    let mut first = first.peekable();
    if first.peek().is_some() {
        Box::new(first)
    } else {
        second()
    }
}

/// Runs a tactic with only goal `index` in view.
pub(crate) fn on_goal(state: &State, index: usize, tactic: impl FnOnce(State) -> States) -> States {
    let Some(goal) = state.goals().get(index) else {
        return failure();
    };
    let wanted = if goal.has_vars() { usize::MAX } else { 1 };
    let (results, state) = (tactic(state.focus(index..index + 1)), state.clone());
    Box::new(
        results
            .take(wanted)
            .map(move |inner| state.unfocus(index..index + 1, inner)),
    )
}

/// Which unsafe steps a search tries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Breadth {
    /// Unsafe rules only where no safe step can instantiate.
    Narrow,
    /// All of them.
    Wide,
}

/// The steps from a goal with no safe step left. The closing ones come apart if `breadth` is wide.
fn branches(reasoner: &Rc<Reasoner>, state: &State, index: usize, breadth: Breadth) -> [States; 2] {
    let [closing, instantiating] = reasoner.instantiating_steps(state, index);
    let later = |tactic: fn(&Reasoner, &State, usize) -> States| {
        let (reasoner, state) = (reasoner.clone(), state.clone());
        lazily(move || tactic(&reasoner, &state, index))
    };
    let simplified = later(|reasoner, state, index| {
        Box::new(reasoner.simplifying_step(state, index).into_iter())
    });
    let risky = later(Reasoner::unsafe_steps);
    match breadth {
        Breadth::Wide => [
            closing,
            Box::new(simplified.chain(instantiating).chain(risky)),
        ],
        Breadth::Narrow => {
            let rules = lazily(|| or_else(Box::new(closing.chain(instantiating)), || risky));
            [failure(), Box::new(simplified.chain(rules))]
        }
    }
}

/// A depth-first search that closes goals from the first to the last.
#[derive(Clone)]
pub(crate) struct DepthFirst {
    reasoner: Rc<Reasoner>,
    breadth: Breadth,
    /// Whether goals out of view may share unknowns with those in view.
    exposed: bool,
}

impl DepthFirst {
    /// The ways to close all goals with at most `depth` unsafe steps on each path.
    pub(crate) fn run(reasoner: Reasoner, breadth: Breadth, state: State, depth: usize) -> States {
        let exposed = state.goals().iter().any(|goal| goal.has_vars());
        let reasoner = Rc::new(reasoner);
        DepthFirst {
            reasoner,
            breadth,
            exposed,
        }
        .close_all_but(0, state, depth)
    }

    /// Whether one proof of the first goal is as good as another.
    fn is_independent(&self, state: &State) -> bool {
        let (first, others) = (&state.goals()[0], &state.goals()[1..]);
        let mut unknowns = Vec::new();
        first
            .terms()
            .for_each(|term| term.collect_vars(&mut unknowns));
        let mut terms = others
            .iter()
            .flat_map(|goal| goal.terms())
            .filter(|term| term.has_vars());
        unknowns.is_empty()
            || !self.exposed
                && state.constraints().is_empty()
                && !terms.any(|term| {
                    term.any(
                        |part| matches!(part.head(), Some(Head::Var(u)) if unknowns.contains(u)),
                    )
                })
    }

    fn close_all_but(&self, remaining: usize, mut state: State, depth: usize) -> States {
        while state.goals().len() > remaining {
            if let Some(next) = self.reasoner.safe_step(&state, 0) {
                state = next;
                continue;
            }
            let mut closings = self.close_first(&state, depth);
            if !self.is_independent(&state) {
                let search = self.clone();
                return Box::new(
                    closings.flat_map(move |state| search.close_all_but(remaining, state, depth)),
                );
            }
            match closings.next() {
                Some(next) => state = next,
                None => return failure(),
            }
        }
        Box::new(iter::once(state))
    }

    /// The ways to close the first goal, which has no safe step left.
    fn close_first(&self, state: &State, depth: usize) -> States {
        if self.reasoner.is_exhausted() {
            return failure();
        }
        let [closing, deeper] = branches(&self.reasoner, state, 0, self.breadth);
        let Some(depth) = depth.checked_sub(1) else {
            return closing;
        };
        let (search, reasoner, remaining) =
            (self.clone(), self.reasoner.clone(), state.goals().len() - 1);
        let deeper = deeper.take_while(move |_| !reasoner.is_exhausted());
        Box::new(
            closing
                .chain(deeper.flat_map(move |state| search.close_all_but(remaining, state, depth))),
        )
    }
}

/// The next states of a best-first search: all safe steps, or else the other steps on the first
/// goal that has any.
fn successors(reasoner: &Rc<Reasoner>, state: &State) -> Vec<State> {
    if let Some(next) = reasoner.saturate(state) {
        return vec![next];
    }
    for (index, goal) in state.goals().iter().enumerate() {
        let steps = branches(reasoner, state, index, Breadth::Narrow)
            .into_iter()
            .flatten();
        let found: Vec<State> = steps.take(MOST_SUCCESSORS).collect();
        // A goal with unknowns may get further once another goal has given them values.
        if !found.is_empty() || !goal.has_vars() {
            return found;
        }
    }
    Vec::new()
}

/// Higher-order unification can give a goal any number of successors.
const MOST_SUCCESSORS: usize = 200;

/// The ways to close all goals, found by always working on the smallest state.
pub(crate) fn best_first(reasoner: Rc<Reasoner>, start: State) -> States {
    let mut waiting: BTreeMap<u64, Vec<State>> = BTreeMap::from([(0, vec![start])]);
    Box::new(iter::from_fn(move || {
        loop {
            let mut smallest = waiting.first_entry()?;
            let state = smallest.get_mut().pop()?;
            while smallest
                .get_mut()
                .pop_if(|other| other.same_goals(&state))
                .is_some()
            {}
            if smallest.get().is_empty() {
                smallest.remove();
            }
            if state.is_solved() {
                return Some(state);
            }
            if reasoner.is_exhausted() {
                return None;
            }
            for next in successors(&reasoner, &state).into_iter().rev() {
                let weight = next.goals().iter().map(|goal| u64::from(size(goal))).sum();
                waiting.entry(weight).or_default().push(next);
            }
        }
    }))
}
