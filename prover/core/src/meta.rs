//! The connectives of the framework: `⟹`, `⋀` and `≡`.
//!
//! They are constants of a theory named `Pure`, with one `⋀` and one `≡` for each type.

use crate::head::{Constant, Variable};
use crate::symbol::Symbol;
use crate::term::Term;
use crate::types::Type;
use std::sync::LazyLock;

/// The theory that the connectives belong to. No file may take this name.
pub static PURE: LazyLock<Symbol> = LazyLock::new(|| Symbol::new("Pure"));

/// The constant `⟹`.
pub static IMPLIES: LazyLock<Constant> = LazyLock::new(|| {
    let ty = Type::curried(&[Type::PROP, Type::PROP], Type::PROP);
    Constant::new(*PURE, "imp", ty)
});

/// The constant `⋀` that binds a variable of type `ty`.
pub fn forall_constant(ty: Type) -> Constant {
    *ty.0.forall.get_or_init(|| {
        let body = Type::function(ty, Type::PROP);
        Constant::new(*PURE, "all", Type::function(body, Type::PROP))
    })
}

/// The constant `≡` between terms of type `ty`.
pub fn equiv_constant(ty: Type) -> Constant {
    let create = || Constant::new(*PURE, "eq", Type::curried(&[ty, ty], Type::PROP));
    *ty.0.equiv.get_or_init(create)
}

/// `premise ⟹ conclusion`.
pub fn implies(premise: Term, conclusion: Term) -> Term {
    Term::app(*IMPLIES, [premise, conclusion])
}

/// `⟦premises⟧ ⟹ conclusion`.
pub fn implies_all(premises: &[Term], conclusion: Term) -> Term {
    let outwards = premises.iter().rev();
    outwards.fold(conclusion, |rest, premise| implies(premise.clone(), rest))
}

/// `⋀name::ty. body`, which binds the index 0 of `body`.
pub fn forall_bound(name: Symbol, ty: Type, body: Term) -> Term {
    Term::app(forall_constant(ty), [Term::lambda(name, ty, body)])
}

/// `⋀variables. body`.
pub fn forall(variables: &[Variable], body: &Term) -> Term {
    let outwards = variables.iter().rev();
    outwards.fold(body.abstract_over(variables), |body, variable| {
        forall_bound(variable.name(), variable.ty(), body)
    })
}

/// `left ≡ right`.
pub fn equiv(left: Term, right: Term) -> Term {
    Term::app(equiv_constant(left.ty()), [left, right])
}

/// The premise and the conclusion of `A ⟹ B`.
pub fn as_implies(prop: &Term) -> Option<&[Term; 2]> {
    prop.args_of(*IMPLIES)
}

/// The abstraction `λx. B` of `⋀x. B`.
pub fn as_forall(prop: &Term) -> Option<&Term> {
    match prop.args() {
        [function] if prop.head_constant()?.theory() == *PURE => Some(function),
        _ => None,
    }
}

/// The sides of `a ≡ b`.
pub fn as_equiv(prop: &Term) -> Option<&[Term; 2]> {
    let constant = prop.head_constant()?;
    (constant.theory() == *PURE && constant != *IMPLIES).then(|| prop.args().try_into().ok())?
}

/// Whether a proposition starts with neither `⟹` nor `⋀`.
pub fn is_atomic(prop: &Term) -> bool {
    as_implies(prop).is_none() && as_forall(prop).is_none()
}

/// What remains beneath all `⋀` and `⟹`. It may have loose indices.
pub fn conclusion(mut prop: &Term) -> &Term {
    loop {
        prop = match (as_implies(prop), as_forall(prop).and_then(Term::as_lambda)) {
            (Some([_, rest]), _) => rest,
            (_, Some(lambda)) => &lambda.body,
            _ => return prop,
        };
    }
}

/// Fresh variables for all the outer `⋀` of a proposition, and the body at those variables.
pub fn open_foralls(prop: &Term) -> (Vec<Variable>, Term) {
    let (mut variables, mut body) = (Vec::new(), prop);
    while let Some(lambda) = as_forall(body).and_then(Term::as_lambda) {
        variables.push(Variable::fresh(lambda.name, lambda.ty));
        body = &lambda.body;
    }
    let values: Vec<Term> = variables.iter().map(Term::free).collect();
    (variables, body.instantiate_bound(&values))
}
