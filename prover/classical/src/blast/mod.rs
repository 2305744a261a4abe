//! A tableau prover that is generic over the declared rules, after Paulson's *A generic tableau
//! prover and its integration with Isabelle* (1999).
//!
//! | module | job |
//! |---|---|
//! | `terms`, `unify` | terms in an arena, and unification with a trail |
//! | `expansion` | rules as ways to extend a branch |
//! | `branch`, `search` | the open branch, and the search that closes it |
//! | `tableau` | closed tableaux, without the steps that served nothing |
//! | `replay` | the proof term of a closed tableau |

mod branch;
mod expansion;
mod replay;
mod search;
mod tableau;
mod terms;
#[cfg(test)]
mod tests;
mod unify;

pub(crate) use expansion::Expansion;

use crate::claset::Claset;
use search::{Failure, Search, Strategy};
use std::cell::LazyCell;
use zfprove_core::State;

/// How hard to try.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// The most unsafe steps on one branch.
    depth: usize,
    steps: u32,
}

impl Effort {
    /// For the method `blast`.
    pub(crate) const FULL: Effort = Effort {
        depth: 20,
        steps: 1_152_000,
    };
    /// After another search has failed.
    pub(crate) const FALLBACK: Effort = Effort {
        steps: 200_000,
        ..Effort::FULL
    };
    /// For what `auto` has left.
    pub(crate) const SECOND: Effort = Effort {
        steps: 96_000,
        ..Effort::FULL
    };
    /// Before another search begins.
    pub(crate) const BRIEF: Effort = Effort {
        depth: 6,
        steps: 3_000,
    };

    pub(crate) fn up_to(depth: usize) -> Effort {
        Effort {
            depth,
            ..Effort::FULL
        }
    }

    pub(crate) fn within_auto(depth: usize) -> Effort {
        Effort {
            depth,
            steps: 200_000,
        }
    }
}

/// The steps of the first round of searches. Each later round is longer, so that a hopeless search
/// does not delay one that would succeed at once.
const FIRST_ROUND_STEPS: u32 = 8_000;
const GROWTH: u32 = 12;

/// Like [`prove`], but takes turns with a focused search, and with searches
/// that also have the rules in reserve.
pub(crate) fn prove_with_reserve(claset: &Claset, state: &State, effort: Effort) -> Option<State> {
    // A proof from the reserve might give the goal's unknowns values that no one expects.
    let is_ground = !state.goals()[0].has_vars();
    let reinforced = LazyCell::new(|| claset.reinforced().filter(|_| is_ground));
    let mut steps = FIRST_ROUND_STEPS;
    loop {
        let round = |claset: &Claset, steps: u32| {
            let effort = |steps| Effort { steps, ..effort };
            search(claset, state, Strategy::InTurn, effort(steps))
                .or_else(|| search(claset, state, Strategy::Focused, effort(steps / 2)))
        };
        let found = round(claset, steps).or_else(|| round(reinforced.as_ref()?, steps / 4));
        if found.is_some() || steps >= effort.steps {
            return found;
        }
        steps = effort.steps.min(steps * GROWTH);
    }
}

/// Closes the first goal, whose hypotheses are formulas as far as they can be.
pub(crate) fn prove(claset: &Claset, state: &State, effort: Effort) -> Option<State> {
    search(claset, state, Strategy::InTurn, effort)
}

fn search(claset: &Claset, state: &State, strategy: Strategy, effort: Effort) -> Option<State> {
    let goal = &state.goals()[0];
    let mut search = Search::new(claset, goal, strategy, claset.allowance(effort.steps));
    for depth in 0..=effort.depth {
        match search.run(depth) {
            Ok(tableau) => {
                let (proof, unifier) = replay::replay(&search.terms, goal, &tableau)?;
                return state.refine(0, proof, Vec::new()).instantiate(unifier);
            }
            Err(Failure::TooShallow) => {}
            Err(Failure::Final) => break,
        }
    }
    None
}
