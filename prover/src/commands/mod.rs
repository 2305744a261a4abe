//! The subcommands. Each has its `Arguments`, and a `run` whose error means "could not run".

pub mod build;
