//! All that this crate knows of the library by name.

use std::sync::LazyLock;
use zfprove_core::{Constant, Proof, QualifiedName, Term, Type};

/// A rule of the logic. Each comment gives the order of its variables.
#[derive(Clone, Copy)]
pub(crate) enum Rule {
    /// `P`
    AllI,
    /// `P x`
    Spec,
    /// `P Q`
    ImpI,
    /// `P Q`
    Mp,
    /// `A P`
    BallI,
    /// `A P x`
    Bspec,
    /// `a`
    Refl,
    /// `x y`
    EqReflection,
    /// `P Q`
    IffReflection,
    /// `x y`
    MetaEqToEq,
    /// `P Q`
    MetaEqToIff,
    /// `P R`
    NotE,
    /// `P Q`
    CaseSplit,
    /// `P R`
    Swap,
}

impl Rule {
    pub(crate) fn name(self) -> QualifiedName {
        let (theory, name) = match self {
            Rule::AllI => ("FOL", "allI"),
            Rule::Spec => ("FOL", "spec"),
            Rule::ImpI => ("FOL", "impI"),
            Rule::Mp => ("FOL", "mp"),
            Rule::BallI => ("ZF_Base", "ballI"),
            Rule::Bspec => ("ZF_Base", "bspec"),
            Rule::Refl => ("FOL", "refl"),
            Rule::EqReflection => ("FOL", "eq_reflection"),
            Rule::IffReflection => ("FOL", "iff_reflection"),
            Rule::MetaEqToEq => ("FOL", "meta_eq_to_obj_eq"),
            Rule::MetaEqToIff => ("FOL", "meta_eq_to_iff"),
            Rule::NotE => ("FOL", "notE"),
            Rule::CaseSplit => ("FOL", "case_split"),
            Rule::Swap => ("FOL", "swap"),
        };
        QualifiedName::new(theory, name)
    }

    /// The proof of an instance, with its first premises met.
    pub(crate) fn prove(self, values: &[Term], premises: Vec<Proof>) -> Proof {
        Proof::theorem(self.name())
            .specialize(values.to_vec())
            .apply(premises)
    }
}

/// The bounded universal quantifier.
pub(crate) static BALL: LazyLock<Constant> = LazyLock::new(|| {
    let predicate = Type::function(Type::I, Type::O);
    Constant::new(
        "ZF_Base",
        "Ball",
        Type::curried(&[Type::I, predicate], Type::O),
    )
});
