//! Names for a store's declarations, which are identifiers of both targets.
//!
//! A dot becomes `'_` and a prime `''`, so no two names meet. Each has a dot after its theory,
//! so it holds `'_`, which no keyword does, nor any name that the export makes up.

use zfcheck::{Kind, Store};

/// The name of the constant that a declaration introduces.
pub fn constant(store: &Store, number: usize) -> String {
    store.name(number).replace('\'', "''").replace('.', "'_")
}

/// The name of the fact that a declaration gives. The suffix keeps the namespaces apart.
pub fn fact(store: &Store, number: usize) -> String {
    let is_definition = store.declarations[number].kind == Kind::Definition;
    constant(store, number) + if is_definition { "'def" } else { "'thm" }
}
