//! The outer syntax as data. A theory is a header and a flat list of commands.
//!
//! Terms and types stay as [`Text`], since only the context of a command says how to read them.

mod command;
mod declaration;
mod fact;
mod method;
mod statement;

pub use command::*;
pub use declaration::*;
pub use fact::*;
pub use method::*;
pub use statement::*;

use crate::{Diagnostic, Span};

/// A name, possibly qualified. Symbols are in Unicode, however they were spelled.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    /// The name, without quotes.
    pub text: String,
    /// Where it stands.
    pub span: Span,
}

/// A term or a type that has not been read yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    /// The source as written, without its quotes or cartouche.
    pub text: String,
    /// Where `text` stands: byte `n` of it is at `span.start + n`.
    pub span: Span,
}

impl Text {
    /// A text that is a whole source by itself, such as a command-line argument.
    pub fn new(text: impl Into<String>) -> Text {
        let text = text.into();
        Text {
            span: Span::new(0, text.len()),
            text,
        }
    }
}

/// `theory NAME imports NAME… begin`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    /// The name of the theory.
    pub name: Name,
    /// The imports as written: `Perm`, `ZF.Perm` or a quoted path without its quotes.
    pub imports: Vec<Name>,
    /// From `theory` to `begin`.
    pub span: Span,
}

/// A theory file.
#[derive(Clone, Debug, PartialEq)]
pub struct Theory {
    /// Its name and imports.
    pub header: Header,
    /// All that follows `begin`. A missing `end`, or text after it, is an error entry.
    pub commands: Vec<Command>,
}

impl Theory {
    /// The syntax errors, in order.
    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.commands
            .iter()
            .filter_map(|command| match &command.kind {
                CommandKind::Error(error) => Some(error),
                _ => None,
            })
    }
}
