//! Terms, unification, proof terms and goals for zfprove.
