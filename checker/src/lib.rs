//! A small, independent checker for certificates of ZF set theory.
