//! The theory language of zfprove: reading, type inference and printing.

pub mod ast;
mod diagnostic;
mod outer;
mod source;
pub mod symbols;

pub use diagnostic::{Diagnostic, Label, Span, near_names};
pub use outer::{
    attribute_names, command_names, method_names, parse_commands, parse_header, parse_method,
    parse_theory,
};
pub use source::{DecodeError, decode};
