//! `recursive`: a function given by its equation, and by what decreases in each call.
//!
//! | module | job |
//! |---|---|
//! | `reading` | the command as a [`Function`] |
//! | `calls` | the recursive calls, each with what may be assumed there |
//! | `termination` | that each call stays in the domain and decreases |
//! | `tuples` | from the changing arguments to their tuple, which `wfrec` runs over, and back |
//! | `rules` | the definition, the unfolding equation and the induction rule |

mod calls;
mod reading;
mod rules;
mod termination;
mod tuples;

use crate::package::Package;
use zfprove_core::{Term, Variable};
use zfprove_isar::{Result, Script};
use zfprove_syntax::Span;
use zfprove_syntax::ast::Recursive;

/// What decreases.
enum Order {
    /// Ordinals, of which the first that changes must get smaller.
    Measures(Vec<Term>),
    /// A relation on the tuples of the changing arguments.
    Relation(Term),
}

/// `⟦premises⟧ ⟹ left = right`.
struct Function {
    span: Span,
    /// Formulas about the arguments.
    premises: Vec<Term>,
    left: Term,
    right: Term,
    /// The arguments that some call changes.
    changing: Vec<Variable>,
    /// For each of those, the premise that gives its set.
    typings: Vec<usize>,
    order: Order,
}

pub fn run(package: &mut Package, written: &Recursive, script: Option<Script>) -> Result<()> {
    package.prefix = written.constant.name.text.clone();
    let binding = &written.equation.binding;
    package.promise(
        ["unfold", "induct"]
            .into_iter()
            .chain(binding.name.iter().map(|name| name.text.as_str())),
    );
    let function = Function::read(package, written)?;
    let calls = calls::find(&package.library, &function)?;
    let terminating = termination::prove(package, &function, &calls, script)?;
    rules::derive(package, &function, &calls, &terminating, binding)
}
