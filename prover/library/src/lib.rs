//! The library of ZF set theory, for zfprove to carry inside it.
//!
//! The build script proves the folder `theories`, and runs again whenever a theory or the prover
//! changes.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

/// The texts, declarations and packs of the library, as `zfprove_build::Bundle::read` takes them.
pub static BUNDLE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/bundle"));
