//! What a theory contributes to a store.

use crate::head::Constant;
use crate::proof::Proof;
use crate::symbol::QualifiedName;
use crate::term::Term;
use serde::{Deserialize, Serialize};

/// One entry of a pack, without its proof. Its terms are closed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Declaration {
    /// A constant with no definition.
    Constant(Constant),
    /// A constant, and the term that it stands for.
    Definition(Constant, Term),
    /// A statement that is assumed.
    Axiom(QualifiedName, Term),
    /// A statement that is proved.
    Theorem(QualifiedName, Term),
}

impl Declaration {
    /// The name that is declared.
    pub fn name(&self) -> QualifiedName {
        match self {
            Declaration::Constant(constant) | Declaration::Definition(constant, _) => {
                constant.qualified_name()
            }
            Declaration::Axiom(name, _) | Declaration::Theorem(name, _) => *name,
        }
    }

    /// The body of a definition, or the statement of a fact.
    pub fn term(&self) -> Option<&Term> {
        match self {
            Declaration::Constant(_) => None,
            Declaration::Definition(_, term)
            | Declaration::Axiom(_, term)
            | Declaration::Theorem(_, term) => Some(term),
        }
    }
}

/// The proof of a [`Declaration::Theorem`], with no hole, unknown or open hypothesis.
#[derive(Clone, Debug)]
pub struct Proved {
    /// The theorem's name.
    pub name: QualifiedName,
    /// The proof of its closed statement.
    pub proof: Proof,
}
