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
use search::{Failure, Search};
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
        steps: 4_000_000,
    };
    /// After another search has failed.
    pub(crate) const FALLBACK: Effort = Effort {
        steps: 500_000,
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

/// The steps of a first attempt, which keeps a hopeless long search from delaying an easy one.
const FIRST_ATTEMPT_STEPS: u32 = 60_000;

/// Like [`prove`], but takes turns with a search that also has the rules in reserve.
pub(crate) fn prove_with_reserve(claset: &Claset, state: &State, effort: Effort) -> Option<State> {
    let within = |steps: u32| Effort {
        steps: steps.min(effort.steps),
        ..effort
    };
    let first = within(FIRST_ATTEMPT_STEPS);
    prove(claset, state, first).or_else(|| {
        // A proof from the reserve might give the goal's unknowns values that no one expects.
        let reinforced = claset.reinforced().filter(|_| !state.goals()[0].has_vars());
        let with_reserve = |effort| prove(reinforced.as_ref()?, state, effort);
        with_reserve(first)
            .or_else(|| prove(claset, state, effort))
            .or_else(|| with_reserve(within(Effort::FALLBACK.steps)))
    })
}

/// Closes the first goal, whose hypotheses are formulas as far as they can be.
pub(crate) fn prove(claset: &Claset, state: &State, effort: Effort) -> Option<State> {
    let goal = &state.goals()[0];
    let mut search = Search::new(claset, goal, claset.allowance(effort.steps));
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
