//! The methods that close a goal by search, and those that join the reasoner to the simplifier.
//!
//! A method that must close its goal turns to another kind of search where its own fails.

use crate::atomize::atomize_goal;
use crate::blast::{self, Effort};
use crate::claset::Claset;
use crate::search::{Breadth, DepthFirst, best_first, lazily, on_goal, or_else};
use crate::steps::{Reasoner, SAFE_STEPS, Simplifier};
use std::rc::Rc;
use std::sync::Arc;
use zfprove_core::{Goal, State, States, failure};
use zfprove_simp::{Options, Simpset, simplify};

/// The steps of one search over proof states.
const SEARCH_STEPS: u32 = 150_000;
/// The steps of the search that `auto` makes for each goal.
const AUTO_SEARCH_STEPS: u32 = 6_000;
/// The unsafe steps on one path of `fast`.
const FAST_DEPTH: usize = 60;
/// The depths of the tableau and of the search with the simplifier in `auto`.
const AUTO_DEPTHS: (usize, usize) = (4, 2);

fn results(state: Option<State>) -> States {
    Box::new(state.into_iter())
}

/// Runs a search on goal `index` alone, with its hypotheses made formulas or else rules.
fn search(
    claset: &Claset,
    state: &State,
    index: usize,
    run: impl FnOnce(Claset, State) -> States,
) -> States {
    on_goal(state, index, |state| {
        let state = atomize_goal(&state, 0);
        run(claset.with_rules_of(&state.goals()[0]), state)
    })
}

/// Runs a search between a brief tableau, whose proofs are smaller, and a longer one.
fn between_tableaux(
    claset: Claset,
    state: State,
    run: impl FnOnce(&Claset, State) -> States,
) -> States {
    let ground = !state.goals()[0].has_vars();
    if ground && let Some(closed) = blast::prove(&claset, &state, Effort::BRIEF) {
        return results(Some(closed));
    }
    or_else(run(&claset, state.clone()), || {
        results(blast::prove_with_reserve(&claset, &state, Effort::FALLBACK))
    })
}

fn depth_first(claset: &Claset, simplifier: Simplifier, state: State) -> States {
    DepthFirst::run(
        Reasoner::new(claset, simplifier, SEARCH_STEPS),
        Breadth::Narrow,
        state,
        FAST_DEPTH,
    )
}

/// Closes goal `index` by a tableau, of growing depth or of at most the depth given.
pub fn blast(claset: &Claset, state: &State, index: usize, depth: Option<usize>) -> States {
    search(claset, state, index, |claset, state| {
        results(blast::prove_with_reserve(
            &claset,
            &state,
            depth.map_or(Effort::FULL, Effort::up_to),
        ))
    })
}

/// Closes goal `index` by depth-first search.
pub fn fast(claset: &Claset, state: &State, index: usize) -> States {
    search(claset, state, index, |claset, state| {
        between_tableaux(claset, state, |claset, state| {
            depth_first(claset, Simplifier::Absent, state)
        })
    })
}

/// Closes goal `index` by best-first search.
pub fn best(claset: &Claset, state: &State, index: usize) -> States {
    search(claset, state, index, |claset, state| {
        between_tableaux(claset, state, |claset, state| {
            best_first(
                Rc::new(Reasoner::new(claset, Simplifier::Absent, SEARCH_STEPS)),
                state,
            )
        })
    })
}

/// Closes goal `index` by depth-first search, with the simplifier as a step.
pub fn fastforce(claset: &Claset, simpset: &Simpset, state: &State, index: usize) -> States {
    let own = search(claset, state, index, |claset, state| {
        depth_first(&claset, Simplifier::Unsafe(simpset.clone()), state)
    });
    or_else(own, || force(claset, simpset, state, index))
}

/// The state with goal `index` simplified, if that can be done.
fn simplified(state: State, index: usize, simpset: &Simpset, safe: bool) -> State {
    let options = Options {
        safe,
        ..Options::default()
    };
    simplify(&state, index, simpset, options)
        .ok()
        .flatten()
        .unwrap_or(state)
}

/// Closes all goals, from the last to the first, by best-first search with the simplifier.
fn force_all(claset: Claset, simpset: Simpset, mut state: State) -> States {
    while let Some(last) = state.goals().len().checked_sub(1) {
        let mut closings = search(&claset, &state, last, |claset, state| {
            between_tableaux(claset, state, |claset, state| {
                let simplifier = Simplifier::Unsafe(simpset.clone());
                best_first(
                    Rc::new(Reasoner::new(claset, simplifier, SEARCH_STEPS)),
                    state,
                )
            })
        });
        if state.goals()[last].has_vars() {
            return Box::new(
                closings.flat_map(move |state| force_all(claset.clone(), simpset.clone(), state)),
            );
        }
        match closings.next() {
            Some(next) => state = next,
            None => return failure(),
        }
    }
    results(Some(state))
}

/// Closes goal `index` by clarifying it, simplifying it, and then searching best-first with the
/// simplifier as a step.
pub fn force(claset: &Claset, simpset: &Simpset, state: &State, index: usize) -> States {
    on_goal(state, index, |start| {
        let mut state =
            Reasoner::new(claset, Simplifier::Absent, SAFE_STEPS).clarify(start.clone(), 0);
        if !state.is_solved() {
            state = simplified(state, 0, simpset, false);
        }
        or_else(force_all(claset.clone(), simpset.clone(), state), || {
            let (claset, simpset) = (claset.clone(), simpset.clone());
            lazily(move || auto(&claset, &simpset, &start, None).filter(State::is_solved))
        })
    })
}

/// Simplifies goal `index`, then clarifies what remains with the simplifier as a last resort. It
/// fails if nothing changes.
pub fn clarsimp(claset: &Claset, simpset: &Simpset, state: &State, index: usize) -> Option<State> {
    state.goals().get(index)?;
    let reasoner = Reasoner::new(claset, Simplifier::Safe(simpset.clone()), SAFE_STEPS);
    let start = simplified(state.clone(), index, simpset, true);
    let new_goals = index..index + start.goals().len() + 1 - state.goals().len();
    let result = new_goals
        .rev()
        .fold(start, |state, index| reasoner.clarify(state, index));
    (!reasoner.is_exhausted() && !result.same_goals(state)).then_some(result)
}

/// Closes goal `index` by a shallow tableau, or else by a shallower search with the simplifier.
fn close_shallow(
    claset: &Claset,
    simpset: &Simpset,
    state: &State,
    index: usize,
    depths: (usize, usize),
) -> Option<State> {
    let tableau =
        |claset, state| results(blast::prove(&claset, &state, Effort::within_auto(depths.0)));
    search(claset, state, index, tableau).next().or_else(|| {
        let reasoner = Reasoner::new(
            claset,
            Simplifier::Unsafe(simpset.clone()),
            AUTO_SEARCH_STEPS,
        );
        on_goal(state, index, |state| {
            DepthFirst::run(reasoner, Breadth::Wide, state, depths.1)
        })
        .next()
    })
}

/// Closes all the goals that `auto` has left, by a longer search, once this is asked for.
pub fn finish(claset: &Claset, simpset: &Simpset, mut state: State) -> States {
    let (claset, simpset) = (claset.clone(), simpset.clone());
    lazily(move || {
        state.goals().first()?;
        while !state.is_solved() {
            let tableau =
                |claset, state| results(blast::prove_with_reserve(&claset, &state, Effort::SECOND));
            let with_simplifier = |claset, state| {
                let simplifier = Simplifier::Unsafe(simpset.clone());
                best_first(
                    Rc::new(Reasoner::new(&claset, simplifier, AUTO_SEARCH_STEPS)),
                    state,
                )
            };
            let closed = search(&claset, &state, 0, tableau).next();
            state = closed.or_else(|| search(&claset, &state, 0, with_simplifier).next())?;
        }
        Some(state)
    })
}

/// Drops the parameters that no goal mentions any more.
fn prune_parameters(mut state: State) -> State {
    for index in 0..state.goals().len() {
        let goal = state.goals()[index].clone();
        let mut params = goal.params.clone();
        params.retain(|param| goal.terms().any(|term| term.mentions_free(param)));
        if params.len() < goal.params.len() && !goal.has_vars() {
            let pruned = Goal::new(params, goal.hypotheses.clone(), goal.conclusion.clone());
            state.fill(index, pruned.proof(), vec![pruned]);
        }
    }
    state
}

/// Simplifies all goals, applies safe rules, closes the goals that a shallow search can close, and
/// simplifies the rest. It fails if nothing changes.
///
/// The depths are those of the tableau and of the search that calls the simplifier.
pub fn auto(
    claset: &Claset,
    simpset: &Simpset,
    start: &State,
    depths: Option<(usize, usize)>,
) -> Option<State> {
    let saturated = |state: State, simplifier| {
        let reasoner = Reasoner::new(claset, simplifier, SAFE_STEPS);
        reasoner
            .saturate(&state)
            .filter(|_| !reasoner.is_exhausted())
            .unwrap_or(state)
    };
    let all = (0..start.goals().len()).rev();
    let state = all.fold(start.clone(), |state, index| {
        simplified(state, index, simpset, false)
    });
    let mut state = saturated(state, Simplifier::Absent);
    // A goal that resisted is tried again only when its unknowns have got values.
    let mut resisted: Vec<Arc<Goal>> = Vec::new();
    while let Some(goal) = state.goals().get(resisted.len()).cloned() {
        match close_shallow(
            claset,
            simpset,
            &state,
            resisted.len(),
            depths.unwrap_or(AUTO_DEPTHS),
        ) {
            Some(next) => {
                state = next;
                let unchanged = resisted
                    .iter()
                    .zip(state.goals())
                    .take_while(|(old, new)| old.same_statement(new));
                resisted.truncate(unchanged.count());
            }
            None => resisted.push(goal),
        }
    }
    let state = prune_parameters(saturated(state, Simplifier::Safe(simpset.clone())));
    let mut pairs = state.goals().iter().zip(start.goals());
    let same =
        state.same_goals(start) && pairs.all(|(new, old)| new.params.len() == old.params.len());
    (!same).then_some(state)
}
