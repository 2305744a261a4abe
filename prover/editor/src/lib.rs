//! The two front ends for writing proofs: a prompt, and a server for editors.
//!
//! | module | job |
//! |---|---|
//! | `words` | the name at a place in a text, and the ways to complete one |
//! | [`repl`] | `zfprove repl` |
//! | [`lsp`] | `zfprove lsp` |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub mod lsp;
pub mod repl;
mod words;
