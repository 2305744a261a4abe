//! The format's terms: β-normal, η-short and hash-consed, so that equal terms have equal numbers.

use crate::deeply;
use crate::environment::EncodeError;
use crate::scope::Scope;
use rustc_hash::FxHashMap;
use std::ops::Index;
use zfprove_core::{Constant, Head, Symbol, Term, Type, TypeKind, View, meta};

/// Walks remember the subterms above this size, so that sharing cannot make them exponential.
pub const LARGE: u32 = 32;

/// A term of a [`Terms`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TermId(pub u32);

/// A variable or an assumption of a proof's context. Inner ones have greater numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Binder(pub u32);

/// The outermost form of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// A declared constant.
    Constant(Constant),
    /// `==>`.
    Implies,
    /// `!!` over a type.
    All(Type),
    /// `==` at a type.
    Equals(Type),
    /// A variable of the proof's context.
    Free(Binder),
    /// A de Bruijn index.
    Bound(u32, Type),
    /// The part of a hint that is not known.
    Blank(Type),
    /// A function at one argument.
    Apply(TermId, TermId),
    /// An abstraction.
    Lambda(Type, TermId),
}

/// A term, and what is known of it without a walk.
#[derive(Clone, Copy)]
pub struct TermNode {
    /// Its form.
    pub shape: Shape,
    /// Its type.
    pub ty: Type,
    /// The levels of the context variables in it.
    pub scope: Scope,
    /// The innermost context variable in it.
    pub newest: Option<Binder>,
    /// One more than its greatest loose index.
    pub loose: u32,
    /// About how many bytes it takes with no sharing.
    pub size: u32,
    /// Whether it has no blank.
    pub known: bool,
}

impl TermNode {
    fn leaf(shape: Shape, ty: Type) -> TermNode {
        TermNode {
            shape,
            ty,
            scope: Scope::default(),
            newest: None,
            loose: if let Shape::Bound(index, _) = shape {
                index + 1
            } else {
                0
            },
            size: 1,
            known: !matches!(shape, Shape::Blank(_)),
        }
    }
}

/// The terms of one proof, or of one pack's statements.
#[derive(Default)]
pub struct Terms {
    nodes: Vec<TermNode>,
    numbers: FxHashMap<Shape, TermId>,
    /// The original is kept beside the result, so that its address is not used again.
    imported: FxHashMap<usize, (Term, TermId)>,
    /// The names of context variables, for messages.
    pub names: Vec<(Binder, Symbol)>,
}

impl Index<TermId> for Terms {
    type Output = TermNode;

    fn index(&self, term: TermId) -> &TermNode {
        &self.nodes[term.0 as usize]
    }
}

impl Terms {
    /// An empty table with room for a typical proof.
    pub fn new() -> Terms {
        let mut terms = Terms::default();
        terms.nodes.reserve(400);
        terms.numbers.reserve(400);
        terms
    }

    fn intern(&mut self, shape: Shape, create: impl FnOnce(&[TermNode]) -> TermNode) -> TermId {
        *self.numbers.entry(shape).or_insert_with(|| {
            self.nodes.push(create(&self.nodes));
            TermId(self.nodes.len() as u32 - 1)
        })
    }

    /// A constant or a connective.
    pub fn constant(&mut self, constant: Constant) -> TermId {
        let shape = match constant.ty().parameters() {
            _ if constant.theory() != *meta::PURE => Shape::Constant(constant),
            _ if constant == *meta::IMPLIES => Shape::Implies,
            [body] if body.arity() == 1 => Shape::All(body.parameters()[0]),
            [side, _] => Shape::Equals(*side),
            _ => Shape::Constant(constant),
        };
        self.intern(shape, |_| TermNode::leaf(shape, constant.ty()))
    }

    /// The variable that `binder` pushes at `level` of the context.
    pub fn variable(&mut self, binder: Binder, level: u32, name: Symbol, ty: Type) -> TermId {
        self.names.push((binder, name));
        let shape = Shape::Free(binder);
        let (scope, newest) = (Scope::of(level), Some(binder));
        self.nodes.push(TermNode {
            scope,
            newest,
            ..TermNode::leaf(shape, ty)
        });
        TermId(self.nodes.len() as u32 - 1)
    }

    /// A de Bruijn index.
    pub fn bound(&mut self, index: u32, ty: Type) -> TermId {
        let shape = Shape::Bound(index, ty);
        self.intern(shape, |_| TermNode::leaf(shape, ty))
    }

    /// The blank of a type.
    pub fn blank(&mut self, ty: Type) -> TermId {
        let shape = Shape::Blank(ty);
        self.intern(shape, |_| TermNode::leaf(shape, ty))
    }

    /// The normal form of `function(argument)`.
    pub fn apply(&mut self, function: TermId, argument: TermId) -> TermId {
        match self[function].shape {
            Shape::Lambda(_, body) => return self.instantiate(body, &[argument]),
            Shape::Blank(ty) => return self.blank(range(ty)),
            _ => {}
        }
        let shape = Shape::Apply(function, argument);
        self.intern(shape, |nodes| {
            let (left, right) = (&nodes[function.0 as usize], &nodes[argument.0 as usize]);
            TermNode {
                shape,
                ty: range(left.ty),
                scope: left.scope.union(right.scope),
                newest: left.newest.max(right.newest),
                loose: left.loose.max(right.loose),
                size: left.size.saturating_add(right.size),
                known: left.known && right.known,
            }
        })
    }

    /// The normal form of `%x:ty. body`.
    pub fn lambda(&mut self, ty: Type, body: TermId) -> TermId {
        if let Shape::Apply(function, argument) = self[body].shape
            && matches!(self[argument].shape, Shape::Bound(0, _))
            && !self.mentions(function, 0)
        {
            return self.instantiate(function, &[argument]);
        }
        let shape = Shape::Lambda(ty, body);
        self.intern(shape, |nodes| {
            let body = nodes[body.0 as usize];
            TermNode {
                shape,
                ty: Type::function(ty, body.ty),
                loose: body.loose.saturating_sub(1),
                size: body.size.saturating_add(2),
                ..body
            }
        })
    }

    /// Converts a head that needs no environment.
    pub fn import_head(&mut self, head: &Head) -> Result<TermId, EncodeError> {
        let stray = match head {
            Head::Const(constant) => return Ok(self.constant(*constant)),
            Head::Bound(index, ty) => return Ok(self.bound(*index, *ty)),
            Head::Free(variable) => format!("the fixed variable {}", variable.name()),
            Head::Var(variable) => format!("the unknown ?{}", variable.name()),
            Head::Slot(..) => "a variable of another theorem".to_owned(),
        };
        Err(EncodeError(format!("a term still holds {stray}")))
    }

    /// Converts a term that has no fixed variable.
    pub fn import(&mut self, term: &Term) -> Result<TermId, EncodeError> {
        let Some(address) = term.address().filter(|_| term.size() > LARGE) else {
            return self.import_parts(term);
        };
        if let Some((_, done)) = self.imported.get(&address) {
            return Ok(*done);
        }
        let result = deeply(|| self.import_parts(term))?;
        self.imported.insert(address, (term.clone(), result));
        Ok(result)
    }

    fn import_parts(&mut self, term: &Term) -> Result<TermId, EncodeError> {
        match term.view() {
            View::Abs(lambda) => {
                let body = self.import(&lambda.body)?;
                Ok(self.lambda(lambda.ty, body))
            }
            View::App(head, arguments) => {
                let head = self.import_head(head)?;
                arguments.iter().try_fold(head, |function, argument| {
                    let argument = self.import(argument)?;
                    Ok(self.apply(function, argument))
                })
            }
        }
    }
}

fn range(ty: Type) -> Type {
    match ty.kind() {
        TypeKind::Function(_, range) => range,
        _ => ty,
    }
}
