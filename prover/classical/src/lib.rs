//! The classical reasoner: methods that search with declared introduction and elimination rules.
//!
//! | module | job |
//! |---|---|
//! | `logic` | the only library theorems that are known by name |
//! | `rule`, `index`, `claset` | declared rules, their derived forms, and their lookup |
//! | `atomize` | `⋀` and `⟹` as formulas |
//! | `equality` | [`hypsubst`] |
//! | `steps` | single steps, [`safe`], [`clarify`] and [`contradiction`] |
//! | `search` | depth-first and best-first search over proof states |
//! | `blast` | the tableau prover |
//! | `methods` | [`blast()`], [`fast`], [`best`], [`auto`], [`force`] and [`clarsimp`] |
//!
//! The methods that may leave goals take their steps in the order that Isabelle does, because
//! scripts go on from those goals. Every limit counts steps.

mod atomize;
mod blast;
mod claset;
mod equality;
mod index;
mod logic;
mod methods;
mod rule;
mod search;
mod steps;

pub use claset::Claset;
pub use equality::{hypsubst, substitute_parameter};
pub use methods::{auto, best, blast, clarsimp, fast, fastforce, finish, force};
pub use rule::{Kind, RuleError, Safety};
pub use steps::{clarify, contradiction, safe};
