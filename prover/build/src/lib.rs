//! From theory files to verified packs.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod certify;
mod graph;
mod library;
mod prove;
mod report;
mod session;
mod source;
mod threads;

pub use library::Library;
pub use report::{Report, Severity};
pub use session::*;
pub use source::{Location, Position, Source};
pub use threads::{STACK_BYTES, catch_panic};
pub use certify::Verdict;
