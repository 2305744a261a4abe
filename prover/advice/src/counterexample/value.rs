//! What terms evaluate to, and the constants whose meaning is built in.

use super::sets::Set;
use std::rc::Rc;
use zfprove_core::{Constant, Term};

/// The value of a term in the universe of all sets, as far as it is known.
#[derive(Clone)]
pub(super) enum Value {
    Unknown,
    Truth(bool),
    Set(Set),
    /// The set of natural numbers.
    Naturals,
    /// The variable of the quantifier at this depth, which is any set but a few exceptions.
    Generic(usize),
    /// A set that has that variable among its members, or their members, and so on.
    Holding(usize),
    /// An abstraction, with the values of the variables around it.
    Function(Term, Bindings),
    /// The values of a recursion below a set, as a function of the set theory.
    Table(Recursion, Set, Rc<Value>),
}

/// Which sets are below a set, and how the step of a recursion takes its arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Recursion {
    /// Its members.
    Members,
    /// Those of lower rank.
    Rank,
    /// The same, with the table as the first argument.
    RankTableFirst,
}

/// The values of the bound variables, the innermost first.
#[derive(Clone, Default)]
pub(super) struct Bindings(Option<Rc<(Value, Bindings)>>);

impl Bindings {
    pub(super) fn with(&self, value: Value) -> Bindings {
        Bindings(Some(Rc::new((value, self.clone()))))
    }

    pub(super) fn get(&self, index: u32) -> Value {
        let mut cells = std::iter::successors(self.0.as_deref(), |(_, rest)| rest.0.as_deref());
        let cell = cells.nth(index as usize);
        cell.map_or(Value::Unknown, |(value, _)| value.clone())
    }
}

impl Value {
    pub(super) fn truth(&self) -> Option<bool> {
        match self {
            Value::Truth(truth) => Some(*truth),
            _ => None,
        }
    }

    pub(super) fn set(&self) -> Option<Set> {
        match self {
            Value::Set(set) => Some(*set),
            _ => None,
        }
    }

    /// The outermost generic variable that this is or holds.
    pub(super) fn generic(&self) -> Option<usize> {
        match self {
            Value::Generic(depth) | Value::Holding(depth) => Some(*depth),
            _ => None,
        }
    }
}

/// A constant that is not evaluated through its definition: it has none, or that one quantifies
/// over too much or takes too long.
#[derive(Clone, Copy)]
pub(super) enum Primitive {
    Holds,
    False,
    Implies,
    Not,
    And,
    Or,
    Equal,
    All,
    Exists,
    Member,
    Subset,
    AllIn,
    ExistsIn,
    Empty,
    Union,
    Power,
    Separate,
    Map,
    Replace,
    Insert,
    The,
    If,
    /// `fst` or `snd`.
    Component(usize),
    Apply,
    Pair,
    Domain,
    Converse,
    Image,
    Naturals,
    Rank,
    Iterate,
    Recurse(Recursion),
}

impl Primitive {
    pub(super) fn of(constant: Constant) -> Option<Primitive> {
        use Primitive::*;
        const BASE: [&str; 4] = ["ZF_Base", "upair", "pair", "func"];
        let (theory, name) = (constant.theory().as_str(), constant.name().as_str());
        let theory = if BASE.contains(&theory) {
            BASE[0]
        } else {
            theory
        };
        Some(match (theory, name) {
            ("FOL", "Trueprop") => Holds,
            ("FOL", "False") => False,
            ("FOL" | "Pure", "imp") => Implies,
            ("FOL", "Not") => Not,
            ("FOL", "conj") => And,
            ("FOL", "disj") => Or,
            ("FOL", "iff" | "eq") | ("Pure", "eq") => Equal,
            ("FOL", "All") | ("Pure", "all") => All,
            ("FOL", "Ex") => Exists,
            ("ZF_Base", "mem") => Member,
            ("ZF_Base", "Subset") => Subset,
            ("ZF_Base", "Ball") => AllIn,
            ("ZF_Base", "Bex") => ExistsIn,
            ("ZF_Base", "zero") => Empty,
            ("ZF_Base", "Union") => Union,
            ("ZF_Base", "Pow") => Power,
            ("ZF_Base", "Collect") => Separate,
            ("ZF_Base", "RepFun") => Map,
            ("ZF_Base", "Replace") => Replace,
            ("ZF_Base", "cons") => Insert,
            ("ZF_Base", "The") => The,
            ("ZF_Base", "If") => If,
            ("ZF_Base", "fst") => Component(0),
            ("ZF_Base", "snd") => Component(1),
            ("ZF_Base", "apply") => Apply,
            ("ZF_Base", "Pair") => Pair,
            ("ZF_Base", "domain") => Domain,
            ("ZF_Base", "converse") => Converse,
            ("ZF_Base", "Image") => Image,
            ("Nat", "nat") => Naturals,
            ("Nat", "nat_rec") => Iterate,
            ("Epsilon", "rank") => Rank,
            ("Epsilon", "transrec") => Recurse(Recursion::Members),
            ("Univ", "Vrec") => Recurse(Recursion::Rank),
            ("Univ", "Vrecursor") => Recurse(Recursion::RankTableFirst),
            _ => return None,
        })
    }
}
