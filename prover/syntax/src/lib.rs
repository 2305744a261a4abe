//! The theory language of zfprove: reading, type inference and printing.
//!
//! | module | job |
//! |---|---|
//! | `diagnostic` | places in a source, errors, near names |
//! | `source`, [`symbols`] | bytes to text; `\<in>` and `∈` |
//! | [`ast`], `outer` | commands, methods and attributes, and their parser |
//! | `signature` | constants, abbreviations and notation |
//! | `read` | text to typed terms |
//! | `print` | terms to text |
//!
//! ```
//! use zfprove_core::{Type, fol};
//! use zfprove_syntax::ast::{Associativity, Mixfix, NotationMode, Text};
//! use zfprove_syntax::{Signature, SignatureChange, Target};
//!
//! let mut signature = Signature::default();
//! signature.apply(&SignatureChange::Constant(*fol::CONJ));
//! signature.apply(&SignatureChange::Notation {
//!     target: Target::Constant(*fol::CONJ),
//!     mixfix: Mixfix::Infix {
//!         symbol: "∧".to_owned(),
//!         associativity: Associativity::Right,
//!         priority: 35,
//!     },
//!     mode: NotationMode::Both,
//! });
//! let text = Text::new(r"P ==> Q ==> conj(P, Q \<and> P)");
//! let term = signature.read_one(&(), &text, Some(Type::PROP))?;
//! assert_eq!(signature.show(&term), "⟦P; Q⟧ ⟹ P ∧ Q ∧ P");
//! # Ok::<(), zfprove_syntax::Diagnostic>(())
//! ```

pub mod ast;
mod diagnostic;
mod outer;
mod print;
mod read;
mod signature;
mod source;
pub mod symbols;

pub use diagnostic::{Diagnostic, Label, Span, near_names};
pub use outer::{
    attribute_names, command_names, method_names, parse_commands, parse_header, parse_method,
    parse_theory,
};
pub use print::{Piece, Printer};
pub use read::{ELLIPSIS, Reading, Scope, read_type};
pub use signature::notation::check_mixfix;
pub use signature::{Signature, SignatureChange, Target};
pub use source::{DecodeError, decode};

/// Runs one level of a recursion over a term, on a new stack if this one is nearly used up.
fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 4 << 20, level)
}
