//! The subcommands. Each has its `Arguments`, and a `run` whose error means "could not run".

pub mod attempt;
pub mod build;
pub mod doc;
pub mod export;
pub mod lsp;
pub mod repl;
