//! The commands that define recursive sets and functions. Each makes definitions, and proves its
//! rules from them and from the library's theory `Inductive`.
//!
//! | module | job |
//! |---|---|
//! | `terms`, `fact` | the library's constants; forward inference with its rules |
//! | `package` | what a command adds to its theory |
//! | `backchain`, `monotone` | the small searches for side conditions |
//! | `inductive` | `inductive` and `coinductive`, by `lfp` and `gfp` |
//! | `inversion` | `inductive_cases` |
//! | `datatype` | `datatype`, as an inductive subset of `univ`, and `rep_datatype` |
//! | `primrec` | `primrec`, by a datatype's recursor |
//! | `recursive` | `recursive`, by `wfrec` |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod backchain;
mod datatype;
mod fact;
mod inductive;
mod inversion;
mod monotone;
mod package;
mod primrec;
mod recursive;
mod terms;

use package::Package;
use zfprove_isar::{Error, Packages, Result, Script, TheoryBuilder};
use zfprove_syntax::Span;
use zfprove_syntax::ast::TheoryCommand;

/// All the packages.
pub struct Standard;

impl Packages for Standard {
    fn run(
        &self,
        builder: &mut TheoryBuilder,
        command: &TheoryCommand,
        span: Span,
        termination: Option<Script>,
    ) -> Result<()> {
        let mut package = Package::new(builder, span)?;
        let outcome = match command {
            TheoryCommand::Inductive(written) => inductive::run(&mut package, written),
            TheoryCommand::InductiveCases(groups) => inversion::run(&mut package, groups),
            TheoryCommand::Datatype(written) => datatype::run(&mut package, written),
            TheoryCommand::RepDatatype(written) => datatype::represent(&mut package, written),
            TheoryCommand::Primrec(equations) => primrec::run(&mut package, equations),
            TheoryCommand::Recursive(written) => recursive::run(&mut package, written, termination),
            _ => Err(Error::at(span, "no package carries out this command")),
        };
        outcome.inspect_err(|_| package.break_promises())
    }
}
