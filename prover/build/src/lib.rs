//! From theory files to verified packs.
//!
//! A [`Session`] loads a graph of theories, elaborates each one as soon as its imports are, runs
//! all proofs in parallel, links the packs, and has the checker verify every one of them.
//!
//! | module | job |
//! |---|---|
//! | `source`, `report` | texts; what the user is told about them |
//! | `threads` | stacks, the schedule, and panics |
//! | `library`, `files` | where texts come from |
//! | `graph`, `loader` | theories and their imports |
//! | `codec`, `record`, `cache` | what is known of a theory, and how it is kept between builds |
//! | `theories` | a graph with its records: environments, declarations and places |
//! | `state`, `prove` | the statements of a theory; its proofs |
//! | `certify`, `extension` | packs, and the checker's verdict on them and on further theorems |
//! | `session` | the way through all of the above |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod cache;
mod certify;
mod codec;
mod extension;
mod files;
mod graph;
mod library;
mod loader;
mod prove;
mod record;
mod report;
mod session;
mod source;
mod state;
mod theories;
mod threads;

pub use cache::user_cache_folder;
pub use certify::Verdict;
pub use library::{Bundle, Library};
pub use prove::Progress;
pub use report::{Report, Severity};
pub use session::{Build, Extent, Options, Session};
pub use source::{Location, Position, Source};
pub use theories::{Cost, Theories, Theory};
pub use threads::{STACK_BYTES, catch_panic};

/// What carries out `datatype`, `inductive` and their kin.
pub static PACKAGES: &dyn zfprove_isar::Packages = &zfprove_packages::Standard;
