//! The kernel: all that decides what is a theorem. It does no I/O and knows no file format.
//!
//! | file | job |
//! |---|---|
//! | `terms` | types and terms, each well typed and stored once |
//! | `normal` | application, abstraction and substitution, which keep terms βη-normal |
//! | `rules` | declarations and the rules of inference of `docs/logic.md` |

#![forbid(unsafe_code)]

mod normal;
mod rules;
mod terms;

pub use rules::{Kernel, Meaning, Observer, Rule, Theorem};
pub use terms::{Entry, FORMULA, Node, PROP, SET, Term, Terms, Type};

/// A value, or the cause of a refusal.
pub type Checked<T> = Result<T, &'static str>;

/// A way to make one term or type of two.
pub(crate) type Join = fn(&mut Terms, Term, Term) -> Checked<Term>;

/// Refuses with `cause` unless `condition` holds.
pub(crate) fn ensure(condition: bool, cause: &'static str) -> Checked<()> {
    if condition { Ok(()) } else { Err(cause) }
}
