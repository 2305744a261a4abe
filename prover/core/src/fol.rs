//! The constants of first-order logic, as the library's theory `FOL` declares them, and `∈`.

use crate::head::{Constant, Variable};
use crate::meta;
use crate::term::{DEFAULT_NAME, Term};
use crate::types::{Type, TypeKind};
use std::sync::LazyLock;

const I: Type = Type::I;
const O: Type = Type::O;

fn formula(name: &str, parameters: &[Type]) -> Constant {
    Constant::new("FOL", name, Type::curried(parameters, O))
}

/// The judgement that a formula is true.
pub static TRUEPROP: LazyLock<Constant> =
    LazyLock::new(|| Constant::new("FOL", "Trueprop", Type::function(O, Type::PROP)));
/// Some set, of which nothing is known.
pub static UNDEFINED: LazyLock<Constant> = LazyLock::new(|| Constant::new("FOL", "undefined", I));
/// `True`.
pub static TRUE: LazyLock<Constant> = LazyLock::new(|| formula("True", &[]));
/// `False`.
pub static FALSE: LazyLock<Constant> = LazyLock::new(|| formula("False", &[]));
/// `¬`.
pub static NOT: LazyLock<Constant> = LazyLock::new(|| formula("Not", &[O]));
/// `∧`.
pub static CONJ: LazyLock<Constant> = LazyLock::new(|| formula("conj", &[O, O]));
/// `∨`.
pub static DISJ: LazyLock<Constant> = LazyLock::new(|| formula("disj", &[O, O]));
/// `⟶`.
pub static IMP: LazyLock<Constant> = LazyLock::new(|| formula("imp", &[O, O]));
/// `⟷`.
pub static IFF: LazyLock<Constant> = LazyLock::new(|| formula("iff", &[O, O]));
/// `=`.
pub static EQ: LazyLock<Constant> = LazyLock::new(|| formula("eq", &[I, I]));
/// `∀`.
pub static ALL: LazyLock<Constant> = LazyLock::new(|| formula("All", &[Type::function(I, O)]));
/// `∃`.
pub static EX: LazyLock<Constant> = LazyLock::new(|| formula("Ex", &[Type::function(I, O)]));
/// `∈`.
pub static MEM: LazyLock<Constant> =
    LazyLock::new(|| Constant::new("ZF_Base", "mem", Type::curried(&[I, I], O)));

/// The proposition that `formula` is true.
pub fn holds(formula: Term) -> Term {
    Term::app(*TRUEPROP, [formula])
}

/// The formula that a proposition asserts.
pub fn as_formula(prop: &Term) -> Option<&Term> {
    prop.args_of(*TRUEPROP).map(|[formula]| formula)
}

/// The arguments of the formula that `prop` asserts, if its head is `constant`.
pub fn asserted<const N: usize>(prop: &Term, constant: Constant) -> Option<&[Term; N]> {
    as_formula(prop)?.args_of(constant)
}

/// The sides of a proposition `a ≡ b`, `a = b` or `P ⟷ Q`.
pub fn as_equation(prop: &Term) -> Option<&[Term; 2]> {
    meta::as_equiv(prop)
        .or_else(|| asserted(prop, *EQ))
        .or_else(|| asserted(prop, *IFF))
}

/// `¬ formula`.
pub fn not(formula: Term) -> Term {
    Term::app(*NOT, [formula])
}

/// `left = right`.
pub fn eq(left: Term, right: Term) -> Term {
    Term::app(*EQ, [left, right])
}

/// `element ∈ set`.
pub fn mem(element: Term, set: Term) -> Term {
    Term::app(*MEM, [element, set])
}

/// `∀variable. body`, or `∃variable. body`, as the quantifier says.
pub fn quantify(quantifier: Constant, variable: &Variable, body: &Term) -> Term {
    Term::app(
        quantifier,
        [Term::bind(std::slice::from_ref(variable), body)],
    )
}

/// A closed term of any type, for an unknown whose value does not matter.
pub fn arbitrary(ty: Type) -> Term {
    match ty.kind() {
        TypeKind::Set => Term::from(*UNDEFINED),
        TypeKind::Formula => Term::from(*FALSE),
        TypeKind::Prop => holds(arbitrary(O)),
        TypeKind::Function(domain, range) => Term::lambda(*DEFAULT_NAME, domain, arbitrary(range)),
    }
}
