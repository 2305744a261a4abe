//! Tests of the outer and the inner syntax.

mod commands;
mod files;
mod round_trip;
mod sources;
mod support;
mod terms;
