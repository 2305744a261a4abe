//! The forms that no mixfix template can express, and the constants that they stand for.

use zfprove_core::Constant;

/// The priority of names and bracketed terms.
pub const ATOM: u32 = 1000;
/// The priority of `∀x∈A. P`, `let` and their kin.
pub const BINDER: u32 = 10;
/// The least priority that keeps out `≡`, `⟹` and `::`.
pub const OBJECT: u32 = 4;
/// The priority of `λx. b` and of `t :: T`.
pub const LAMBDA: u32 = 3;
/// The priority of `≡`.
pub const EQUIV: u32 = 2;
/// The priority of `⟹`.
pub const IMPLIES: u32 = 1;

/// A constant of the library that a form stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Known {
    Let,
    Zero,
    Ball,
    Bex,
    Collect,
    RepFun,
    Replace,
    Union,
    Inter,
    SetCons,
    Pair,
    Split,
    Sigma,
    Pi,
    Lambda,
    Nil,
    ListCons,
    AllBelow,
    ExBelow,
    UnionBelow,
}

const NAMES: [(Known, &str, &str); 20] = [
    (Known::Let, "FOL", "Let"),
    (Known::Zero, "ZF_Base", "zero"),
    (Known::Ball, "ZF_Base", "Ball"),
    (Known::Bex, "ZF_Base", "Bex"),
    (Known::Collect, "ZF_Base", "Collect"),
    (Known::RepFun, "ZF_Base", "RepFun"),
    (Known::Replace, "ZF_Base", "Replace"),
    (Known::Union, "ZF_Base", "Union"),
    (Known::Inter, "ZF_Base", "Inter"),
    (Known::SetCons, "ZF_Base", "cons"),
    (Known::Pair, "ZF_Base", "Pair"),
    (Known::Split, "ZF_Base", "split"),
    (Known::Sigma, "ZF_Base", "Sigma"),
    (Known::Pi, "ZF_Base", "Pi"),
    (Known::Lambda, "ZF_Base", "Lambda"),
    (Known::Nil, "List", "Nil"),
    (Known::ListCons, "List", "Cons"),
    (Known::AllBelow, "OrdQuant", "oall"),
    (Known::ExBelow, "OrdQuant", "oex"),
    (Known::UnionBelow, "OrdQuant", "OUnion"),
];

impl Known {
    pub fn named(constant: Constant) -> Option<Known> {
        let name = (constant.theory().as_str(), constant.name().as_str());
        NAMES
            .iter()
            .find(|entry| (entry.1, entry.2) == name)
            .map(|entry| entry.0)
    }

    pub fn qualified_name(self) -> String {
        let entries = NAMES.iter().filter(|entry| entry.0 == self);
        entries
            .map(|(_, theory, name)| format!("{theory}.{name}"))
            .collect()
    }

    /// For a bounded binder: its spellings and those of its relation, the printed ones first.
    pub fn binder(self) -> Option<(&'static [&'static str], &'static [&'static str])> {
        Some(match self {
            Known::Ball => (&["∀", "ALL"], MEMBER),
            Known::Bex => (&["∃", "EX"], MEMBER),
            Known::Union => (&["⋃", "UN"], MEMBER),
            Known::Inter => (&["⋂", "INT"], MEMBER),
            Known::Sigma => (&["∑", "SUM"], MEMBER),
            Known::Pi => (&["∏", "PROD"], MEMBER),
            Known::Lambda => (&["λ", "lam"], MEMBER),
            Known::AllBelow => (&["∀", "ALL"], &["<"]),
            Known::ExBelow => (&["∃", "EX"], &["<"]),
            Known::UnionBelow => (&["⋃", "UN"], &["<"]),
            _ => return None,
        })
    }
}

/// The spellings of the membership in a binding.
pub const MEMBER: &[&str] = &["∈", ":"];

/// A built-in form that starts with a delimiter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    Brackets,
    Lambda,
    Forall,
    Premises,
    Prop,
    Dummy,
    Ellipsis,
    Braces,
    Tuple,
    List,
    Let,
    Bounded(Known),
}

/// A built-in form that starts with a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Continuation {
    Application,
    Constraint,
    Equiv,
    Implies,
}

impl Continuation {
    /// The least priority of the term on the left, and the priority of the whole.
    pub fn priorities(self) -> (u32, u32) {
        match self {
            Continuation::Application => (ATOM, ATOM),
            Continuation::Constraint => (OBJECT, LAMBDA),
            Continuation::Equiv => (EQUIV + 1, EQUIV),
            Continuation::Implies => (IMPLIES + 1, IMPLIES),
        }
    }
}

/// The openings that are there from the start. One whose constant is missing says so when used.
pub const OPENINGS: &[(Opening, &[&str])] = &[
    (Opening::Brackets, &["("]),
    (Opening::Lambda, &["λ", "%"]),
    (Opening::Forall, &["⋀", "!!"]),
    (Opening::Premises, &["⟦", "[|"]),
    (Opening::Prop, &["PROP"]),
    (Opening::Dummy, &["_"]),
    (Opening::Ellipsis, &["…", "..."]),
    (Opening::Braces, &["{"]),
    (Opening::Tuple, &["⟨", "<"]),
    (Opening::List, &["["]),
];

pub const CONTINUATIONS: &[(Continuation, &[&str])] = &[
    (Continuation::Application, &["("]),
    (Continuation::Constraint, &["::", "∷"]),
    (Continuation::Equiv, &["≡", "=="]),
    (Continuation::Implies, &["⟹", "==>"]),
];

/// The delimiters within and at the end of built-in forms and types.
pub const PUNCTUATION: &[&str] = &[
    ")", ",", ".", ";", "⟧", "|]", "}", "⟩", ">", "]", "∈", ":", "=", "⇒", "=>",
];
