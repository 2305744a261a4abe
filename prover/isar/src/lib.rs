//! Contexts, methods and structured proofs for zfprove.
