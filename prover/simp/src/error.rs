//! What can go wrong.

use std::fmt;
use zfprove_core::Thm;

/// Why rewriting gave up.
#[derive(Clone, Debug)]
pub enum Error {
    /// It does not seem to end. This rule fired most often.
    Loops(Option<Thm>),
    /// A rule given for unfolding or folding is no equation.
    NoEquation(Thm),
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Loops(rule) => match rule.as_ref().and_then(Thm::name) {
                Some(name) => write!(out, "rewriting does not end: `{}` seems to loop", name.name),
                None => out.write_str("rewriting does not end: a rule or an assumption loops"),
            },
            Error::NoEquation(_) => out.write_str("only an equation can be unfolded or folded"),
        }
    }
}

impl std::error::Error for Error {}

/// Why a theorem is no congruence or split rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    /// It does not conclude `f(…) = f(…)`.
    Congruence,
    /// It does not conclude `P(c(…)) ⟷ …`.
    Split,
}

impl fmt::Display for Malformed {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Malformed::Congruence => {
                "a congruence rule must conclude an equation whose left side starts with a constant"
            }
            Malformed::Split => {
                "a split rule must conclude an equation `P(c(…)) ⟷ …`, for a variable `P` and a \
                 constant `c`"
            }
        })
    }
}

impl std::error::Error for Malformed {}
