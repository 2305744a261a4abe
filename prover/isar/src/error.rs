//! How a command fails.

use zfprove_syntax::{Diagnostic, Span};

/// Why a command could not be carried out.
#[derive(Clone, Debug)]
pub enum Error {
    /// A fault of its own.
    Fault(Box<Diagnostic>),
    /// It needs something whose failure has been reported already.
    Consequence,
}

/// The result of a command.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// A fault with a place and a cause.
    pub fn at(span: Span, message: impl Into<String>) -> Error {
        Diagnostic::new(span, message).into()
    }

    /// Adds a note.
    pub fn with_note(self, note: impl Into<String>) -> Error {
        self.map(|diagnostic| diagnostic.with_note(note))
    }

    /// Says what would mend the fault.
    pub fn with_help(self, help: impl Into<String>) -> Error {
        self.map(|diagnostic| diagnostic.with_help(help))
    }

    fn map(self, change: impl FnOnce(Diagnostic) -> Diagnostic) -> Error {
        self.into_diagnostic()
            .map_or(Error::Consequence, |diagnostic| change(diagnostic).into())
    }

    /// What to tell the user, if anything.
    pub fn into_diagnostic(self) -> Option<Diagnostic> {
        match self {
            Error::Fault(diagnostic) => Some(*diagnostic),
            Error::Consequence => None,
        }
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        Error::Fault(Box::new(diagnostic))
    }
}
