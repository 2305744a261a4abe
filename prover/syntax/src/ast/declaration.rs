//! Declarations of constants, notation, and recursive sets and functions.

use super::*;
use serde::{Deserialize, Serialize};

/// The notation of a constant. Its symbols are in Unicode.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mixfix {
    /// `(infixl "+" 65)`, `infixr` or `infix`
    Infix {
        /// The operator.
        symbol: String,
        /// How a chain of it groups.
        associativity: Associativity,
        /// Its priority.
        priority: u32,
    },
    /// `(binder "∀" [body] priority)`
    Binder {
        /// The quantifier.
        symbol: String,
        /// The least priority of its body.
        body: u32,
        /// Its priority.
        priority: u32,
    },
    /// `("if _ then _" [arguments] priority)`
    Template {
        /// The template, with `_` for each argument.
        template: String,
        /// The least priority of each argument; 0 for those not listed.
        arguments: Vec<u32>,
        /// Its priority; 1000 if none is written.
        priority: u32,
    },
}

/// How `a + b + c` groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Associativity {
    /// `infixl`
    Left,
    /// `infixr`
    Right,
    /// `infix`: it needs brackets.
    Neither,
}

/// A notation with its place.
#[derive(Clone, Debug, PartialEq)]
pub struct MixfixAnnotation {
    /// The notation.
    pub mixfix: Mixfix,
    /// Its place, brackets included.
    pub span: Span,
}

/// Whether a notation serves for reading, printing or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum NotationMode {
    /// The default.
    Both,
    /// `(input)`, or a named print mode such as `(ASCII)`.
    Input,
    /// `(output)`
    Output,
}

/// `notation (mode) c (mixfix) and d (mixfix)`
#[derive(Clone, Debug, PartialEq)]
pub struct Notation {
    /// What the notation serves for.
    pub mode: NotationMode,
    /// The constants, each with its notation.
    pub entries: Vec<(Name, MixfixAnnotation)>,
}

/// `c :: type (mixfix) where name: "c(x) ≡ t"`
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    /// The constant, unless only the equation names it.
    pub constant: Option<Variable>,
    /// The equation.
    pub equation: Equation,
    /// `if` and `for`.
    pub clauses: Clauses,
}

/// `name [attributes]: "P"`: a defining equation or an introduction rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    /// Its name and attributes.
    pub binding: Binding,
    /// Its statement.
    pub text: Text,
}

/// The facts that help a package to prove its rules.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PackageHints {
    /// `monos`
    pub monos: Vec<Fact>,
    /// `con_defs`, which a datatype never has.
    pub con_defs: Vec<Fact>,
    /// `type_intros`
    pub type_intros: Vec<Fact>,
    /// `type_elims`
    pub type_elims: Vec<Fact>,
}

/// `datatype ⊆ "bound" "T(A)" = C ("a ∈ A") | D and …`
#[derive(Clone, Debug, PartialEq)]
pub struct Datatype {
    /// The bounding set, if given.
    pub bound: Option<Text>,
    /// The sets, more than one if they are mutual.
    pub sets: Vec<DatatypeSet>,
    /// `monos`, `type_intros` and `type_elims`.
    pub hints: PackageHints,
}

/// One set of a datatype.
#[derive(Clone, Debug, PartialEq)]
pub struct DatatypeSet {
    /// The set with its parameters.
    pub set: Text,
    /// Its constructors.
    pub constructors: Vec<Constructor>,
}

/// `C ("a ∈ A", "l ∈ list(A)") (mixfix)`
#[derive(Clone, Debug, PartialEq)]
pub struct Constructor {
    /// Its name.
    pub name: Name,
    /// A membership for each argument.
    pub arguments: Vec<Text>,
    /// Its notation.
    pub mixfix: Option<MixfixAnnotation>,
}

/// `rep_datatype`: treats an existing set as a datatype.
#[derive(Clone, Debug, PartialEq)]
pub struct RepDatatype {
    /// The rule for case analysis.
    pub elimination: Fact,
    /// The induction rule.
    pub induction: Fact,
    /// The equations of the case operator.
    pub case_eqns: Vec<Fact>,
    /// The equations of the recursor.
    pub recursor_eqns: Vec<Fact>,
}

/// `inductive domains "A" + "B" ⊆ "bound" intros …`
#[derive(Clone, Debug, PartialEq)]
pub struct Inductive {
    /// `coinductive`: the greatest fixed point.
    pub coinductive: bool,
    /// The sets with their parameters.
    pub domains: Vec<Text>,
    /// The bounding set.
    pub bound: Text,
    /// The introduction rules.
    pub intros: Vec<Equation>,
    /// `monos`, `con_defs`, `type_intros` and `type_elims`.
    pub hints: PackageHints,
}

/// `recursive f :: type where "premises ⟹ f(x) = t" measure "m"`
#[derive(Clone, Debug, PartialEq)]
pub struct Recursive {
    /// The function.
    pub constant: Variable,
    /// Its equation.
    pub equation: Equation,
    /// Why the recursion ends.
    pub decrease: Decrease,
}

/// What decreases in each recursive call.
#[derive(Clone, Debug, PartialEq)]
pub enum Decrease {
    /// `measure "term"`
    Measure(Text),
    /// `relation "term"`
    Relation(Text),
}
