//! The simplifier: conditional, ordered and contextual rewriting, as Isabelle/ZF does it.
//!
//! [`simplify`] rewrites a goal bottom-up, tries to solve it, and otherwise splits it and starts
//! again. The theorems that it cites by name are all in `logic`.
//!
//! | module | job |
//! |---|---|
//! | `logic`, `equation` | the theorems known by name; proofs of `a ≡ b` |
//! | `atomize`, `rule`, `order` | from theorems to rewrite rules; the order for permutative ones |
//! | `simpset` | the declared rules |
//! | `rewriter`, `budget` | normal forms of terms; the guard against loops |
//! | `congruence`, `conditions` | rewriting in context; the premises of rules |
//! | `one_point`, `constructors`, `cancellation` | rewriting that no finite set of rules does |
//! | `sequent` | assumptions that simplify one another, and a conclusion |
//! | `solver` | closing a goal by assumptions and typing rules |
//! | `position`, `split`, `subst` | rewriting at one place |
//! | `goals`, `facts`, `unfold` | the methods and the attributes |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod atomize;
mod budget;
mod cancellation;
mod conditions;
mod congruence;
mod constructors;
mod equation;
mod error;
mod facts;
mod goals;
mod logic;
mod one_point;
mod order;
mod position;
mod rewriter;
mod rule;
mod sequent;
mod simpset;
mod solver;
mod split;
mod subst;
mod unfold;

pub use error::{Error, Malformed};
pub use facts::{simplified, simplified_in_mode, simplify_fact, simplify_term};
pub use goals::{Options, simplify};
pub use sequent::Mode;
pub use simpset::Simpset;
pub use solver::typecheck;
pub use split::split;
pub use subst::subst;
pub use unfold::{fold_goal, folded, unfold_goal, unfolded};

/// Runs one level of a recursion whose depth the input decides. The reserve is for the walks over
/// terms, which do not grow the stack themselves.
fn deeply<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(1 << 20, 64 << 20, work)
}
