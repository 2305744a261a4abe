//! Translates a store, proofs included, to Dedukti and to Coq, for a second opinion.
//!
//! Judgements become types: `==>` and `!!` are the target's own products, and a proof is a
//! λ-term. Definitions stay definitions. Only the store's axioms and the rules of `==` are assumed.
//!
//! | module | job |
//! |---|---|
//! | `source` | reads a store, verified or not |
//! | `derivation` | records the inferences of a proof as the checker replays it |
//! | `terms` | the terms of one declaration, and which of them get a name |
//! | `proofs` | from inferences to a λ-term, with shared ones bound once |
//! | `print` | writes terms, and what they need first |
//! | `declarations` | writes the declarations |
//! | `target`, `framework` | the syntax of each target; the connectives and rules in it |
//! | `names` | names that clash with nothing |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod declarations;
mod derivation;
mod framework;
mod names;
mod print;
mod proofs;
mod source;
mod target;
mod terms;

pub use declarations::export;
pub use source::Source;
pub use target::Target;

/// Runs one level of a recursion whose depth the store decides.
fn deeply<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 16 << 20, work)
}

/// Runs a part of the checker on a stack as large as it asks for.
fn with_checker_stack<T>(work: impl FnOnce() -> T) -> T {
    let size = zfcheck::limits::STACK_BYTES;
    stacker::maybe_grow(size, 2 * size, work)
}
