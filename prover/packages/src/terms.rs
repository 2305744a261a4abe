//! Terms over the constants of the library that the packages know by name.

use std::slice;
use zfprove_core::{Constant, Term, Type, Variable, fol};

fn applied(theory: &str, name: &str, arguments: &[&Term], result: Type) -> Term {
    let types: Vec<Type> = arguments.iter().map(|argument| argument.ty()).collect();
    let constant = Constant::new(theory, name, Type::curried(&types, result));
    Term::app(constant, arguments.iter().copied().cloned())
}

/// The set `theory.name(arguments)`.
pub fn set(theory: &str, name: &str, arguments: &[&Term]) -> Term {
    applied(theory, name, arguments, Type::I)
}

/// The formula `theory.name(arguments)`.
pub fn formula(theory: &str, name: &str, arguments: &[&Term]) -> Term {
    applied(theory, name, arguments, Type::O)
}

/// The set `name(arguments)`, for a constant of the basic vocabulary.
pub fn basic(name: &str, arguments: &[&Term]) -> Term {
    set("ZF_Base", name, arguments)
}

/// Whether a term starts with this constant of the basic vocabulary.
pub fn is_basic(term: &Term, name: &str) -> bool {
    term.head_constant().is_some_and(|constant| {
        constant.name().as_str() == name && constant.theory().as_str() == "ZF_Base"
    })
}

/// The proposition `element ∈ set`.
pub fn member(element: &Term, set: &Term) -> Term {
    fol::holds(fol::mem(element.clone(), set.clone()))
}

/// The proposition `small ⊆ large`.
pub fn subset(small: &Term, large: &Term) -> Term {
    fol::holds(formula("ZF_Base", "Subset", &[small, large]))
}

/// The proposition `left = right`.
pub fn equal(left: &Term, right: &Term) -> Term {
    fol::holds(fol::eq(left.clone(), right.clone()))
}

/// A new variable for a set, and its term.
pub fn variable(name: &str) -> (Variable, Term) {
    let variable = Variable::fresh(name, Type::I);
    let term = Term::free(&variable);
    (variable, term)
}

/// The terms of some fixed variables.
pub fn frees(variables: &[Variable]) -> Vec<Term> {
    variables.iter().map(Term::free).collect()
}

/// The fixed variables in some terms, by first occurrence.
pub fn variables_of<'t>(terms: impl IntoIterator<Item = &'t Term>) -> Vec<Variable> {
    let mut found = Vec::new();
    terms
        .into_iter()
        .for_each(|term| term.collect_frees(&mut found));
    found
}

/// The variables that some terms are, if they are distinct variables.
pub fn distinct_variables(terms: &[Term]) -> Option<Vec<Variable>> {
    let variables = variables_of(terms);
    (frees(&variables) == terms).then_some(variables)
}

/// `λvariable. body`.
pub fn lambda(variable: &Variable, body: &Term) -> Term {
    Term::bind(slice::from_ref(variable), body)
}

/// `function(argument)`.
pub fn at(function: &Term, argument: &Term) -> Term {
    function.apply(slice::from_ref(argument))
}

/// `⟨a, b, …⟩`. The tuple of one term is that term, and of none is `0`.
pub fn tuple(terms: &[Term]) -> Term {
    let outwards = terms.iter().rev().cloned();
    let nested = outwards.reduce(|rest, first| basic("Pair", &[&first, &rest]));
    nested.unwrap_or_else(|| basic("zero", &[]))
}

/// Joins at least one item in a balanced tree, whose left half is the smaller.
pub fn balanced<T: Clone>(items: &[T], join: &impl Fn(T, T) -> T) -> T {
    if let [only] = items {
        return only.clone();
    }
    let (left, right) = items.split_at(items.len() / 2);
    join(balanced(left, join), balanced(right, join))
}

/// At least one formula, joined by a connective in a [`balanced`] tree.
pub fn connected(connective: Constant, formulas: &[Term]) -> Term {
    balanced(formulas, &|left, right| {
        Term::app(connective, [left, right])
    })
}

/// Tags a term with the way to leaf `index` of a [`balanced`] tree of `count`.
pub fn inject(term: &Term, index: usize, count: usize) -> Term {
    let half = count / 2;
    match count {
        1 => term.clone(),
        _ if index < half => set("Sum", "Inl", &[&inject(term, index, half)]),
        _ => set("Sum", "Inr", &[&inject(term, index - half, count - half)]),
    }
}

/// The term beneath the tags that [`inject`] adds.
pub fn eject(term: &Term, index: usize, count: usize) -> Option<&Term> {
    let mut beneath = std::iter::successors(Some(term), |term| term.args().first());
    beneath.find(|inner| inject(inner, index, count) == *term)
}
