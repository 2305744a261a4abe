//! Simply typed λ-terms in β-normal, η-long form.
//!
//! Every head has all its arguments and every term of function type is a λ. So equality up to
//! αβη is structural, and the names of bound variables survive for people to use.

use crate::head::{Constant, Head, Id, Variable};
use crate::symbol::Symbol;
use crate::types::Type;
use rustc_hash::{FxBuildHasher, FxHashSet};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use smallvec::SmallVec;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Arc, LazyLock};

pub(crate) type Arguments = SmallVec<[Term; 2]>;

const HAS_VAR: u8 = 1;
const HAS_SLOT: u8 = 2;
const HAS_FREE: u8 = 4;

/// What is known of a whole term without walking it.
#[derive(Clone, Copy)]
struct Summary {
    newest: Id,
    /// Wide enough that a chain such as `f(f(…))` never comes round to an earlier value.
    hash: u64,
    size: u32,
    loose: u32,
    flags: u8,
}

impl Summary {
    fn of_head(head: &Head) -> Summary {
        let (newest, loose, flags) = match head {
            Head::Const(_) => (Id::default(), 0, 0),
            Head::Free(variable) => (variable.id(), 0, HAS_FREE),
            Head::Var(variable) => (variable.scope(), 0, HAS_VAR),
            Head::Slot(..) => (Id::default(), 0, HAS_SLOT),
            Head::Bound(index, _) => (Id::default(), index + 1, 0),
        };
        Summary {
            newest,
            hash: FxBuildHasher.hash_one(head),
            size: 1,
            loose,
            flags,
        }
    }

    fn join(self, part: Summary) -> Summary {
        Summary {
            newest: self.newest.max(part.newest),
            hash: FxBuildHasher.hash_one((self.hash, part.hash)),
            size: self.size.saturating_add(part.size),
            loose: self.loose.max(part.loose),
            flags: self.flags | part.flags,
        }
    }
}

struct Application {
    summary: Summary,
    head: Head,
    arguments: Arguments,
}

/// `λname::ty. body`.
pub struct Lambda {
    summary: Summary,
    /// The name to show. Equality ignores it.
    pub name: Symbol,
    /// The type of the bound variable.
    pub ty: Type,
    /// The body, in which the variable has de Bruijn index 0.
    pub body: Term,
}

#[derive(Clone)]
enum Node {
    Atom(Head),
    Application(Arc<Application>),
    Lambda(Arc<Lambda>),
}

/// A well-typed term. Cloning is cheap.
#[derive(Clone)]
pub struct Term(Node);

/// The outermost form of a term.
#[derive(Clone, Copy)]
pub enum View<'a> {
    /// A head with all of its arguments, of which there may be none.
    App(&'a Head, &'a [Term]),
    /// An abstraction.
    Abs(&'a Lambda),
}

pub(crate) static DEFAULT_NAME: LazyLock<Symbol> = LazyLock::new(|| Symbol::new("x"));

impl Term {
    /// `head(arguments)`. If the head takes more arguments, the result is η-expanded.
    pub fn app(head: impl Into<Head>, arguments: impl IntoIterator<Item = Term>) -> Term {
        let (head, arguments): (Head, Arguments) = (head.into(), arguments.into_iter().collect());
        match head.ty().parameters().get(arguments.len()..) {
            Some(missing @ [_, ..]) => Term::expanded(head, &arguments, missing),
            _ => Term::saturated(head, arguments),
        }
    }

    fn expanded(head: Head, given: &[Term], missing: &[Type]) -> Term {
        let count = missing.len() as u32;
        let head = match head {
            Head::Bound(index, ty) => Head::Bound(index + count, ty),
            other => other,
        };
        let added = (0..count).rev().zip(missing);
        let added = added.map(|(index, &ty)| Term::from(Head::Bound(index, ty)));
        let arguments = given.iter().map(|term| term.shifted(count)).chain(added);
        let body = Term::saturated(head, arguments.collect());
        let outwards = missing.iter().rev();
        outwards.fold(body, |body, &ty| Term::lambda(*DEFAULT_NAME, ty, body))
    }

    pub(crate) fn saturated(head: Head, arguments: Arguments) -> Term {
        if arguments.is_empty() {
            return Term(Node::Atom(head));
        }
        let parts = arguments.iter().map(Term::summary);
        let summary = parts.fold(Summary::of_head(&head), Summary::join);
        Term(Node::Application(Arc::new(Application {
            summary,
            head,
            arguments,
        })))
    }

    /// `λname::ty. body`, which binds the index 0 of `body`. See also [`Term::bind`].
    pub fn lambda(name: Symbol, ty: Type, body: Term) -> Term {
        let mut summary = body.summary();
        summary.hash = FxBuildHasher.hash_one((summary.hash, ty));
        summary.size = summary.size.saturating_add(1);
        summary.loose = summary.loose.saturating_sub(1);
        Term(Node::Lambda(Arc::new(Lambda {
            summary,
            name,
            ty,
            body,
        })))
    }

    /// A fixed variable, as a term.
    pub fn free(variable: &Variable) -> Term {
        Term::from(Head::Free(variable.clone()))
    }

    /// An unknown, as a term.
    pub fn var(variable: &Variable) -> Term {
        Term::from(Head::Var(variable.clone()))
    }

    #[inline]
    fn summary(&self) -> Summary {
        match &self.0 {
            Node::Atom(head) => Summary::of_head(head),
            Node::Application(node) => node.summary,
            Node::Lambda(node) => node.summary,
        }
    }

    /// The outermost form.
    #[inline]
    pub fn view(&self) -> View<'_> {
        match &self.0 {
            Node::Atom(head) => View::App(head, &[]),
            Node::Application(node) => View::App(&node.head, &node.arguments),
            Node::Lambda(node) => View::Abs(node),
        }
    }

    /// The head, unless this is an abstraction.
    #[inline]
    pub fn head(&self) -> Option<&Head> {
        match self.view() {
            View::App(head, _) => Some(head),
            View::Abs(_) => None,
        }
    }

    /// The arguments of the head. An abstraction has none.
    #[inline]
    pub fn args(&self) -> &[Term] {
        match self.view() {
            View::App(_, arguments) => arguments,
            View::Abs(_) => &[],
        }
    }

    /// The constant at the head, if there is one.
    #[inline]
    pub fn head_constant(&self) -> Option<Constant> {
        match self.head()? {
            Head::Const(constant) => Some(*constant),
            _ => None,
        }
    }

    /// The `N` arguments, if the head is `constant`.
    #[inline]
    pub fn args_of<const N: usize>(&self, constant: Constant) -> Option<&[Term; N]> {
        (self.head_constant()? == constant).then(|| self.args().try_into().ok())?
    }

    /// The abstraction that this term is, if it has a function type.
    pub fn as_lambda(&self) -> Option<&Lambda> {
        match self.view() {
            View::Abs(lambda) => Some(lambda),
            View::App(..) => None,
        }
    }

    /// The head that this term is the η-expansion of. A bound variable keeps the index that it has
    /// beneath the λs.
    pub fn as_head(&self) -> Option<&Head> {
        let (mut body, mut binders) = (self, 0);
        while let Some(lambda) = body.as_lambda() {
            (body, binders) = (&lambda.body, binders + 1);
        }
        let (head, arguments) = (body.head()?, body.args());
        let mut expected = arguments.iter().zip((0..binders).rev());
        let is_expansion = arguments.len() == binders as usize
            && !matches!(head, Head::Bound(index, _) if *index < binders)
            && expected.all(|(argument, index)| argument.as_bound() == Some(index));
        is_expansion.then_some(head)
    }

    /// The de Bruijn index of the bound variable that this term is.
    pub fn as_bound(&self) -> Option<u32> {
        match self.as_head()? {
            Head::Bound(index, ty) => Some(index - ty.arity() as u32),
            _ => None,
        }
    }

    /// The fixed variable that this term is.
    pub fn as_free(&self) -> Option<&Variable> {
        match self.as_head()? {
            Head::Free(variable) => Some(variable),
            _ => None,
        }
    }

    /// The type.
    pub fn ty(&self) -> Type {
        match self.view() {
            View::App(head, _) => head.ty().result(),
            View::Abs(lambda) => Type::function(lambda.ty, lambda.body.ty()),
        }
    }

    /// The number of heads and λs in the term written out as a tree, at most `u32::MAX`.
    pub fn size(&self) -> u32 {
        self.summary().size
    }

    /// How many enclosing binders the term reaches: one more than its greatest loose index.
    #[inline]
    pub fn loose_bound(&self) -> u32 {
        self.summary().loose
    }

    /// The latest fixed variable that the term mentions or that its unknowns see.
    #[inline]
    pub fn newest(&self) -> Id {
        self.summary().newest
    }

    /// Whether the term holds an unknown.
    #[inline]
    pub fn has_vars(&self) -> bool {
        self.summary().flags & HAS_VAR != 0
    }

    /// Whether the term holds a theorem's variable.
    #[inline]
    pub fn has_slots(&self) -> bool {
        self.summary().flags & HAS_SLOT != 0
    }

    /// Whether the term holds a fixed variable.
    #[inline]
    pub fn has_frees(&self) -> bool {
        self.summary().flags & HAS_FREE != 0
    }

    /// The address of the node, as a key for caches. Atoms have none.
    #[inline]
    pub fn address(&self) -> Option<usize> {
        match &self.0 {
            Node::Atom(_) => None,
            Node::Application(node) => Some(Arc::as_ptr(node) as usize),
            Node::Lambda(node) => Some(Arc::as_ptr(node) as usize),
        }
    }

    /// Compares two terms. `equal` remembers large pairs, which sharing may present many times.
    fn equals(&self, other: &Term, equal: &mut FxHashSet<(usize, usize)>) -> bool {
        let pair = match (self.address(), other.address()) {
            (None, None) => return self.head() == other.head(),
            (Some(left), Some(right)) if left == right => return true,
            (Some(left), Some(right)) => (left, right),
            _ => return false,
        };
        if self.summary().hash != other.summary().hash {
            return false;
        }
        if self.size() > LARGE && !equal.insert(pair) {
            return true;
        }
        match (self.view(), other.view()) {
            (View::App(f, xs), View::App(g, ys)) => {
                f == g && xs.iter().zip(ys).all(|(x, y)| x.equals(y, equal))
            }
            (View::Abs(a), View::Abs(b)) => a.ty == b.ty && a.body.equals(&b.body, equal),
            _ => false,
        }
    }
}

/// Walks remember the subterms above this size, so that sharing cannot make them exponential.
pub(crate) const LARGE: u32 = 512;

impl From<Head> for Term {
    fn from(head: Head) -> Term {
        Term::app(head, [])
    }
}

impl From<Constant> for Term {
    fn from(constant: Constant) -> Term {
        Term::app(constant, [])
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        self.equals(other, &mut FxHashSet::default())
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.summary().hash);
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.view() {
            View::App(head, []) => write!(out, "{head:?}"),
            View::App(head, arguments) => write!(out, "{head:?}{arguments:?}"),
            View::Abs(lambda) => write!(out, "λ{}. {:?}", lambda.name, lambda.body),
        }
    }
}

#[derive(Serialize, Deserialize)]
enum Saved {
    App(Head, Vec<Term>),
    Abs(Symbol, Type, Term),
}

impl Serialize for Term {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.view() {
            View::App(head, arguments) => Saved::App(head.clone(), arguments.to_vec()),
            View::Abs(lambda) => Saved::Abs(lambda.name, lambda.ty, lambda.body.clone()),
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Term {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Term, D::Error> {
        Ok(match Saved::deserialize(deserializer)? {
            Saved::App(head, arguments) => Term::app(head, arguments),
            Saved::Abs(name, ty, body) => Term::lambda(name, ty, body),
        })
    }
}
