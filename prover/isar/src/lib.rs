//! The meaning of the theory language: contexts, methods, structured proofs and theories.
//!
//! | module | job |
//! |---|---|
//! | `library` | the few rules of the logic that this crate knows by name |
//! | `rules`, `environment` | declared rules; all that theories have declared |
//! | `context` | what a proof has fixed and assumed, and how results leave it |
//! | `reading`, `display` | terms, goals and facts from text and to text |
//! | `facts`, `attributes`, `object_logic` | references to facts, and what transforms them |
//! | `statement`, `equation` | statements and defining equations |
//! | `method` | proof methods and their combinators |
//! | `proof` | the machine that runs a proof command by command |
//! | `query` | `thm`, `term` and `find_theorems` |
//! | `theory` | the commands of a theory, with proofs put off as tasks |

mod attributes;
mod context;
mod display;
mod environment;
mod equation;
mod error;
mod facts;
mod library;
mod method;
mod object_logic;
mod proof;
mod query;
mod reading;
mod rules;
mod statement;
mod theory;

pub use context::Context;
pub use display::named_parameters;
pub use environment::{Change, Datatype, Environment, NamedFacts};
pub use error::{Error, Result};
pub use method::Runnable;
pub use object_logic::rule_format;
pub use proof::{Machine, Obligation, Remarks};
pub use query::{Message, answer, named_theorems};
pub use rules::{Eagerness, RuleChange, RuleSet, Rules};
pub use theory::{
    Elaborated, Packages, Place, PlaceKind, Script, Task, TaskOutcome, TheoryBuilder, elaborate,
};
