//! The theory language of zfprove: reading, type inference and printing.

pub mod ast;
mod diagnostic;

pub use diagnostic::{Diagnostic, Label, Span, near_names};
