//! What `try` does with a goal: it looks for a counterexample, and then for a short proof.
//!
//! | module | job |
//! |---|---|
//! | `counterexample` | evaluation over hereditarily finite sets, and the search for values |
//! | `relevance` | the facts that have most to do with a goal |
//! | `candidate` | a proof to try: its text, and how to run and shorten it |
//! | `portfolio` | the candidates for a goal, cheapest first |

mod candidate;
mod counterexample;
mod portfolio;
mod relevance;

pub use counterexample::{Counterexample, refute};

use std::fmt;
use zfprove_core::{State, Thm};
use zfprove_isar::Context;

/// A proof of the first goal.
pub struct Suggestion {
    /// The commands to paste, such as `by (auto simp add: inj_def)`.
    pub text: String,
    /// The goal under the assumptions of its context, with the proof that the text gives, for the
    /// checker.
    pub theorem: Thm,
}

/// What came of trying a goal.
pub enum Advice {
    /// It has this proof.
    Proof(Suggestion),
    /// It is false.
    Counterexample(Counterexample),
    /// Neither was found.
    Nothing,
}

/// Tries the first goal of a state, into whose next method the facts `using` are chained.
pub fn advise(context: &Context, using: &[Thm], state: &State) -> Advice {
    let Some(goal) = state.goals().first() else {
        return Advice::Nothing;
    };
    match refute(context, goal) {
        Some(counterexample) => Advice::Counterexample(counterexample),
        None => portfolio::search(context, using, state).map_or(Advice::Nothing, Advice::Proof),
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Advice::Proof(suggestion) => write!(out, "{}", suggestion.text),
            Advice::Counterexample(counterexample) => write!(out, "{counterexample}"),
            Advice::Nothing => write!(out, "found neither a proof nor a counterexample"),
        }
    }
}
