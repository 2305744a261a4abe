//! Seeded property tests of terms, matching, unification and indexing.

mod generate;
mod indexing;
mod terms;
mod unification;
