//! Tools that the tests and the fuzz targets share. They follow `docs/format.md` and
//! `docs/logic.md`, and use none of the checker's own code.
//!
//! | module | job |
//! |---|---|
//! | [`draft`] | stores as editable values, written out with correct hashes |
//! | [`assembler`] | drafts from text |
//! | [`parser`] | reads the printed form |
//! | [`named`] | plain terms with named variables |
//! | [`reference`] | a naive second checker |
//! | [`model`] | truth in small finite models |
//! | [`generator`] | proofs from a stream of choices |
//! | [`targets`] | what the fuzz targets run |

pub mod assembler;
pub mod draft;
pub mod generator;
pub mod model;
pub mod named;
pub mod parser;
pub mod reference;
pub mod targets;
