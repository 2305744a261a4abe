//! The lowest layers of the prover: terms, unification, proof terms and goals.
//!
//! | module | job |
//! |---|---|
//! | `symbol`, `types`, `head`, `term` | names, types and normal λ-terms |
//! | `walk`, `substitution` | substitution, abstraction and search in terms |
//! | [`meta`], [`fol`] | the connectives of the framework and of first-order logic |
//! | [`matching`], [`unify`], `net` | matching, higher-order unification, indexing |
//! | `proof`, `thm`, `forward` | proof terms, theorems, forward inference |
//! | `goal`, `state`, `resolve` | goals as holes, proof states, resolution |
//! | `theory` | the declarations that a theory hands to the encoder |
//!
//! Walks over terms and proofs recurse, so callers run them on threads with large stacks.

pub mod fol;
mod forward;
mod goal;
mod head;
pub mod matching;
pub mod meta;
mod net;
mod proof;
mod resolve;
mod state;
mod substitution;
mod symbol;
mod term;
mod theory;
mod thm;
mod types;
pub mod unify;
mod walk;

pub use goal::{Goal, Opened};
pub use head::{Constant, Head, Id, Variable};
pub use net::Net;
pub use proof::{Hypothesis, Proof, Step};
pub use resolve::{Strength, Usage, failure};
pub use state::{Outcome, State, States, raise_unknowns};
pub use substitution::Substitution;
pub use symbol::{QualifiedName, Symbol};
pub use term::{Lambda, Term, View};
pub use theory::{Declaration, Proved};
pub use thm::{Tags, Thm};
pub use types::{Type, TypeKind};
pub use walk::Replacement;
