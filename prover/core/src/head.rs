//! The atoms that terms are made of: constants and four kinds of variable.

use crate::symbol::{Interner, QualifiedName, Symbol};
use crate::types::Type;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Names a variable, a hypothesis or a hole. Later ones are greater.
///
/// Only the order of two identifiers within one proof is the same on every run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(u64);

impl Id {
    /// An identifier greater than all before it.
    pub fn fresh() -> Id {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        Id(NEXT.fetch_add(1, Ordering::Relaxed))
    }

    /// The scope that ends just before this identifier.
    pub fn previous(self) -> Id {
        Id(self.0.saturating_sub(1))
    }
}

struct ConstantInfo {
    name: QualifiedName,
    ty: Type,
    hash: u64,
}

/// A constant, interned by its qualified name and type.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(from = "(QualifiedName, Type)", into = "(QualifiedName, Type)")]
pub struct Constant(&'static ConstantInfo);

static CONSTANTS: Interner<(QualifiedName, Type), Constant> = Interner::new();

impl Constant {
    /// The constant `theory.name` at this type.
    pub fn new(theory: impl Into<Symbol>, name: impl Into<Symbol>, ty: Type) -> Constant {
        Constant::from((QualifiedName::new(theory, name), ty))
    }

    /// The name, with its theory.
    pub fn qualified_name(self) -> QualifiedName {
        self.0.name
    }

    /// The name, without its theory.
    pub fn name(self) -> Symbol {
        self.0.name.name
    }

    /// The declaring theory.
    pub fn theory(self) -> Symbol {
        self.0.name.theory
    }

    /// The type.
    pub fn ty(self) -> Type {
        self.0.ty
    }
}

impl From<(QualifiedName, Type)> for Constant {
    fn from((name, ty): (QualifiedName, Type)) -> Constant {
        CONSTANTS.intern((name, ty), || {
            let hash = FxBuildHasher.hash_one((name, ty));
            Constant(Box::leak(Box::new(ConstantInfo { name, ty, hash })))
        })
    }
}

impl From<Constant> for (QualifiedName, Type) {
    fn from(constant: Constant) -> Self {
        (constant.0.name, constant.0.ty)
    }
}

impl PartialEq for Constant {
    fn eq(&self, other: &Constant) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Constant {}

impl Hash for Constant {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Debug for Constant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.name())
    }
}

struct VariableInfo {
    id: Id,
    scope: Id,
    name: Symbol,
    ty: Type,
}

/// A fixed variable or an unknown. It is known by its identifier; the name is for people.
///
/// An unknown may stand for a term only if it [sees](Variable::sees) every fixed variable in it.
/// A new unknown sees the variables made before it, which is the eigenvariable condition.
#[derive(Clone)]
pub struct Variable(Arc<VariableInfo>);

impl Variable {
    /// A variable different from all others.
    pub fn fresh(name: impl Into<Symbol>, ty: Type) -> Variable {
        let id = Id::fresh();
        let (name, scope) = (name.into(), id);
        Variable(Arc::new(VariableInfo {
            id,
            scope,
            name,
            ty,
        }))
    }

    /// A new unknown that sees only the fixed variables made up to `scope`.
    pub fn fresh_in_scope(name: Symbol, ty: Type, scope: Id) -> Variable {
        let id = Id::fresh();
        Variable(Arc::new(VariableInfo {
            id,
            scope,
            name,
            ty,
        }))
    }

    /// The same variable, shown under another name.
    pub fn renamed(&self, name: Symbol) -> Variable {
        Variable(Arc::new(VariableInfo { name, ..*self.0 }))
    }

    /// The identifier.
    pub fn id(&self) -> Id {
        self.0.id
    }

    /// The latest fixed variable that this unknown may mention. For a fixed variable, its own
    /// identifier.
    pub fn scope(&self) -> Id {
        self.0.scope
    }

    /// Whether this unknown may stand for a term that mentions `fixed`.
    pub fn sees(&self, fixed: &Variable) -> bool {
        fixed.id() <= self.scope()
    }

    /// The name, which need not be unique.
    pub fn name(&self) -> Symbol {
        self.0.name
    }

    /// The type.
    pub fn ty(&self) -> Type {
        self.0.ty
    }
}

impl PartialEq for Variable {
    fn eq(&self, other: &Variable) -> bool {
        self.id() == other.id()
    }
}

impl Eq for Variable {}

impl Hash for Variable {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id().hash(state);
    }
}

impl fmt::Debug for Variable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}#{}", self.name(), self.id().0)
    }
}

/// What an application applies. Every head knows its type.
///
/// Only closed terms are ever saved, so fixed variables and unknowns refuse to be serialised.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Head {
    /// A constant.
    Const(Constant),
    /// A variable of a [theorem](crate::Thm), by its position there.
    Slot(u32, Type),
    /// A λ-bound variable, by its de Bruijn index.
    Bound(u32, Type),
    /// A fixed variable: a parameter of a goal, or a variable of the proof context.
    #[serde(skip)]
    Free(Variable),
    /// An unknown, which unification may instantiate.
    #[serde(skip)]
    Var(Variable),
}

impl Head {
    /// The type.
    pub fn ty(&self) -> Type {
        match self {
            Head::Const(constant) => constant.ty(),
            Head::Free(variable) | Head::Var(variable) => variable.ty(),
            Head::Slot(_, ty) | Head::Bound(_, ty) => *ty,
        }
    }
}

impl From<Constant> for Head {
    fn from(constant: Constant) -> Head {
        Head::Const(constant)
    }
}

impl fmt::Debug for Head {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Head::Const(constant) => write!(out, "{constant:?}"),
            Head::Free(variable) => write!(out, "{variable:?}"),
            Head::Var(variable) => write!(out, "?{variable:?}"),
            Head::Slot(index, _) => write!(out, "${index}"),
            Head::Bound(index, _) => write!(out, "^{index}"),
        }
    }
}
