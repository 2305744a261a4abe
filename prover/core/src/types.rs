//! Simple types: `i`, `o`, `prop` and functions.

use crate::head::Constant;
use crate::symbol::Interner;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::OnceLock;

/// The outermost form of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum TypeKind {
    /// `i`, the sets.
    Set,
    /// `o`, the formulas.
    Formula,
    /// `prop`, the judgements.
    Prop,
    /// `σ ⇒ τ`.
    Function(Type, Type),
}

pub(crate) struct TypeInfo {
    kind: TypeKind,
    parameters: Vec<Type>,
    hash: u64,
    /// `⋀` and `≡` at this type.
    pub(crate) forall: OnceLock<Constant>,
    pub(crate) equiv: OnceLock<Constant>,
}

impl TypeInfo {
    const fn new(kind: TypeKind, parameters: Vec<Type>, hash: u64) -> TypeInfo {
        TypeInfo {
            kind,
            parameters,
            hash,
            forall: OnceLock::new(),
            equiv: OnceLock::new(),
        }
    }
}

/// An interned type.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(from = "TypeKind", into = "TypeKind")]
pub struct Type(pub(crate) &'static TypeInfo);

static SET: TypeInfo = TypeInfo::new(TypeKind::Set, Vec::new(), 1);
static FORMULA: TypeInfo = TypeInfo::new(TypeKind::Formula, Vec::new(), 2);
static PROP: TypeInfo = TypeInfo::new(TypeKind::Prop, Vec::new(), 3);
static FUNCTIONS: Interner<(Type, Type), Type> = Interner::new();

impl Type {
    /// The type of sets.
    pub const I: Type = Type(&SET);
    /// The type of formulas.
    pub const O: Type = Type(&FORMULA);
    /// The type of judgements.
    pub const PROP: Type = Type(&PROP);

    /// `domain ⇒ range`.
    pub fn function(domain: Type, range: Type) -> Type {
        FUNCTIONS.intern((domain, range), || {
            let kind = TypeKind::Function(domain, range);
            let parameters = [&[domain], range.parameters()].concat();
            let hash = FxBuildHasher.hash_one(kind);
            Type(Box::leak(Box::new(TypeInfo::new(kind, parameters, hash))))
        })
    }

    /// `[parameters] ⇒ result`.
    pub fn curried(parameters: &[Type], result: Type) -> Type {
        let outwards = parameters.iter().rev();
        outwards.fold(result, |range, &domain| Type::function(domain, range))
    }

    /// The outermost form.
    pub fn kind(self) -> TypeKind {
        self.0.kind
    }

    /// The types of all the arguments that a term of this type takes.
    pub fn parameters(self) -> &'static [Type] {
        &self.0.parameters
    }

    /// How many arguments a term of this type takes.
    pub fn arity(self) -> usize {
        self.0.parameters.len()
    }

    /// The base type that remains after all arguments.
    pub fn result(mut self) -> Type {
        while let TypeKind::Function(_, range) = self.kind() {
            self = range;
        }
        self
    }
}

impl From<TypeKind> for Type {
    fn from(kind: TypeKind) -> Type {
        match kind {
            TypeKind::Set => Type::I,
            TypeKind::Formula => Type::O,
            TypeKind::Prop => Type::PROP,
            TypeKind::Function(domain, range) => Type::function(domain, range),
        }
    }
}

impl From<Type> for TypeKind {
    fn from(ty: Type) -> TypeKind {
        ty.kind()
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Type {}

impl Hash for Type {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.kind(), self.parameters()) {
            (TypeKind::Set, _) => out.write_str("i"),
            (TypeKind::Formula, _) => out.write_str("o"),
            (TypeKind::Prop, _) => out.write_str("prop"),
            (_, [only]) if only.arity() == 0 => write!(out, "{only} ⇒ {}", self.result()),
            (_, [only]) => write!(out, "({only}) ⇒ {}", self.result()),
            (_, several) => {
                let shown: Vec<String> = several.iter().map(Type::to_string).collect();
                write!(out, "[{}] ⇒ {}", shown.join(", "), self.result())
            }
        }
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
