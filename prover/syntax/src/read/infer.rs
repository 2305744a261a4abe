//! Resolves names and infers types, for several terms that share their free variables.

use super::tree::{Bound, Node, NodeId, Shape};
use super::types::{Clash, Partial, Types, too_large};
use super::{ELLIPSIS, Scope};
use crate::{Diagnostic, Signature, Span, with_stack};
use rustc_hash::FxHashMap;
use zfprove_core::{Constant, Term, Type};

/// The most parts that the terms of one reading may have. `∀x y∈A. P` repeats its `A`.
const MOST_PARTS: usize = 1 << 22;

const PROP: Partial = Partial::Known(Type::PROP);

/// An index into [`Inference::parts`].
pub type PartId = usize;

/// A part of a term whose names are resolved.
pub enum Part<'a> {
    Constant(Constant),
    /// An index into [`Inference::overloads`].
    Overloaded(usize),
    /// A fixed variable or a term binding, from the scope.
    Given(Term),
    /// An index into [`Inference::variables`].
    New(usize),
    Bound(u32, Partial),
    /// The `Trueprop` that a formula gains where a judgement is needed.
    Trueprop,
    Forall(Partial),
    Equiv(Partial),
    Apply(PartId, Vec<PartId>),
    Lambda(Bound<'a>, Partial, PartId),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sort {
    Free,
    Unknown,
    Dummy,
}

/// A variable that the scope does not have.
pub struct NewVariable<'a> {
    pub sort: Sort,
    pub name: &'a str,
    pub ty: Partial,
    pub span: Span,
}

/// A use of a name or notation that several constants share.
pub struct Overload {
    /// Those that may still fit, the preferred one first.
    pub candidates: Vec<Constant>,
    ty: Partial,
    span: Span,
}

pub struct Inference<'a> {
    pub signature: &'a Signature,
    scope: &'a dyn Scope,
    pub types: Types,
    pub parts: Vec<(Part<'a>, Span)>,
    pub variables: Vec<NewVariable<'a>>,
    by_name: FxHashMap<(Sort, &'a str), usize>,
    pub overloads: Vec<Overload>,
    binders: Vec<(Bound<'a>, Partial)>,
}

type Inferred<T> = Result<T, Diagnostic>;

impl<'a> Inference<'a> {
    pub fn new(signature: &'a Signature, scope: &'a dyn Scope) -> Self {
        Inference {
            signature,
            scope,
            types: Types::default(),
            parts: Vec::with_capacity(64),
            variables: Vec::new(),
            by_name: FxHashMap::default(),
            overloads: Vec::new(),
            binders: Vec::new(),
        }
    }

    fn add(&mut self, part: Part<'a>, span: Span) -> PartId {
        self.parts.push((part, span));
        self.parts.len() - 1
    }

    /// Infers the type of a node, which must be `expected`.
    pub fn check(
        &mut self,
        nodes: &[Node<'a>],
        node: NodeId,
        expected: Partial,
    ) -> Inferred<PartId> {
        // Going beneath a λ puts an error at the part of the body that causes it.
        if let (Shape::Lambda(bound, None, body), Some((domain, range))) =
            (&nodes[node].shape, self.types.parts(expected))
        {
            self.binders.push((*bound, domain));
            let body = with_stack(|| self.check(nodes, *body, range))?;
            self.binders.pop();
            return Ok(self.add(Part::Lambda(*bound, domain, body), nodes[node].span));
        }
        let (part, ty) = self.infer(nodes, node)?;
        self.require(&nodes[node], ty, expected).map(|()| part)
    }

    fn require(&mut self, node: &Node, found: Partial, expected: Partial) -> Inferred<()> {
        let Err(clash) = self.types.unify(found, expected) else {
            return Ok(());
        };
        let subject = subject(node);
        let (found, expected) = (self.types.show(found), self.types.show(expected));
        let error = Diagnostic::new(
            node.span,
            format!("type error: {subject} has type `{found}`, but `{expected}` is expected here"),
        );
        Err(match (clash, found.as_str(), expected.as_str()) {
            (Clash::TooLarge, ..) => too_large(node.span),
            (Clash::Circular, ..) => {
                error.with_note("the one type would have to contain the other")
            }
            (_, "o", "i") => error.with_help(
                "a formula stands where a set is needed; formulas are compared with `⟷`, not `=`",
            ),
            (_, "i", "o") => error.with_help("a set stands where a formula is needed"),
            (_, "prop", "o") => error
                .with_help("`⟹`, `⋀` and `≡` cannot stand within a formula; use `⟶`, `∀` and `=`"),
            _ if found.contains('⇒') && !expected.contains('⇒') => {
                error.with_help("it needs more arguments")
            }
            _ => error,
        })
    }

    pub fn infer(&mut self, nodes: &[Node<'a>], node: NodeId) -> Inferred<(PartId, Partial)> {
        let span = nodes[node].span;
        if self.parts.len() > MOST_PARTS {
            return Err(Diagnostic::new(
                span,
                format!("this term has more than {MOST_PARTS} parts"),
            ));
        }
        let (part, ty) = match &nodes[node].shape {
            Shape::Name(name) => self.name(*name, span),
            Shape::Constant(constant) => self.constant(*constant, span),
            Shape::Choice(constants) => self.overloaded(constants.clone(), span),
            Shape::Unknown(name) => match self.scope.binding(name) {
                Some(term) => given(term),
                None => self.variable(Sort::Unknown, name, span),
            },
            Shape::Ellipsis => given(self.scope.binding(ELLIPSIS).ok_or_else(|| {
                Diagnostic::new(span, "`…` stands for nothing here")
                    .with_help("it is the right-hand side of the last statement in a proof")
            })?),
            Shape::Dummy => return Ok(self.dummy(span)),
            Shape::Forall => {
                let ty = self.types.fresh();
                let body = self.types.function(ty, PROP);
                (Part::Forall(ty), self.types.function(body, PROP))
            }
            Shape::Equiv => {
                let ty = self.types.fresh();
                let rest = self.types.function(ty, PROP);
                (Part::Equiv(ty), self.types.function(ty, rest))
            }
            Shape::Apply(head, arguments) => {
                with_stack(|| self.application(nodes, *head, arguments))?
            }
            Shape::Lambda(bound, written, body) => {
                let domain = match written {
                    Some(written) => self.types.written(written),
                    None => self.types.fresh(),
                };
                self.binders.push((*bound, domain));
                let (body, range) = with_stack(|| self.infer(nodes, *body))?;
                self.binders.pop();
                (
                    Part::Lambda(*bound, domain, body),
                    self.types.function(domain, range),
                )
            }
            Shape::Constraint(inner, written) => {
                let ty = self.types.written(written);
                return Ok((with_stack(|| self.check(nodes, *inner, ty))?, ty));
            }
            Shape::Judgement(inner) => {
                let (part, ty) = with_stack(|| self.infer(nodes, *inner))?;
                if self.types.follow(ty) == PROP {
                    return Ok((part, PROP));
                }
                self.require(&nodes[*inner], ty, Partial::Known(Type::O))?;
                let trueprop = self.add(Part::Trueprop, span);
                (Part::Apply(trueprop, vec![part]), PROP)
            }
        };
        Ok((self.add(part, span), ty))
    }

    fn application(
        &mut self,
        nodes: &[Node<'a>],
        head: NodeId,
        arguments: &[NodeId],
    ) -> Inferred<(Part<'a>, Partial)> {
        let (function, whole) = self.infer(nodes, head)?;
        let (mut ty, mut parts) = (whole, Vec::with_capacity(arguments.len()));
        for &argument in arguments {
            let (domain, range) = match self.types.parts(ty) {
                Some(parts) => parts,
                None => {
                    let (domain, range) = (self.types.fresh(), self.types.fresh());
                    let needed = self.types.function(domain, range);
                    if self.types.unify(ty, needed).is_err() {
                        return Err(self.too_many_arguments(
                            &nodes[head],
                            whole,
                            parts.len(),
                            arguments.len(),
                        ));
                    }
                    (domain, range)
                }
            };
            parts.push(self.check(nodes, argument, domain)?);
            ty = range;
        }
        Ok((Part::Apply(function, parts), ty))
    }

    fn too_many_arguments(
        &self,
        head: &Node,
        ty: Partial,
        takes: usize,
        given: usize,
    ) -> Diagnostic {
        let shown = self.types.show(ty);
        let count = |count| {
            if count == 1 {
                "1 argument".to_owned()
            } else {
                format!("{count} arguments")
            }
        };
        let error = Diagnostic::new(
            head.span,
            format!(
                "type error: {} has type `{shown}`, so it takes {}, not {given}",
                subject(head),
                count(takes)
            ),
        );
        if shown == "i" {
            error.with_help("a function that is a set is applied as in f`x")
        } else {
            error
        }
    }

    fn name(&mut self, bound: Bound<'a>, span: Span) -> (Part<'a>, Partial) {
        if let Some((index, (_, ty))) = (0..)
            .zip(self.binders.iter().rev())
            .find(|(_, (other, _))| *other == bound)
        {
            return (Part::Bound(index, *ty), *ty);
        }
        let name = match bound {
            Bound::Named(name) => name,
            Bound::Unnamed(_) => "_",
        };
        let pending = self.scope.is_pending(name);
        if !pending && let Some(term) = self.scope.fixed(name) {
            given(term)
        } else if !pending && let Some(constant) = self.signature.constant(name) {
            self.constant(constant, span)
        } else {
            self.variable(Sort::Free, name, span)
        }
    }

    fn constant(&mut self, constant: Constant, span: Span) -> (Part<'a>, Partial) {
        match self.signature.variants(constant) {
            Some(variants) => self.overloaded(variants.to_vec(), span),
            None => (Part::Constant(constant), Partial::Known(constant.ty())),
        }
    }

    fn overloaded(&mut self, candidates: Vec<Constant>, span: Span) -> (Part<'a>, Partial) {
        let ty = self.types.fresh();
        self.overloads.push(Overload {
            candidates,
            ty,
            span,
        });
        (Part::Overloaded(self.overloads.len() - 1), ty)
    }

    fn variable(&mut self, sort: Sort, name: &'a str, span: Span) -> (Part<'a>, Partial) {
        let index = *self.by_name.entry((sort, name)).or_insert_with(|| {
            self.variables.push(NewVariable {
                sort,
                name,
                ty: self.types.fresh(),
                span,
            });
            self.variables.len() - 1
        });
        (Part::New(index), self.variables[index].ty)
    }

    /// A new unknown, applied to the named variables that are bound around it if the scope says so.
    fn dummy(&mut self, span: Span) -> (PartId, Partial) {
        let result = self.types.fresh();
        let (mut ty, mut arguments) = (result, Vec::new());
        for (index, &(bound, domain)) in (0..).zip(self.binders.iter().rev()) {
            if matches!(bound, Bound::Named(_)) && self.scope.dummies_see_binders() {
                ty = self.types.function(domain, ty);
                arguments.push(self.parts.len());
                self.parts.push((Part::Bound(index, domain), span));
            }
        }
        arguments.reverse();
        self.variables.push(NewVariable {
            sort: Sort::Dummy,
            name: "uu",
            ty,
            span,
        });
        let head = self.add(Part::New(self.variables.len() - 1), span);
        (self.add(Part::Apply(head, arguments), span), result)
    }

    /// Leaves one candidate in each overload: the only one that fits, or else the preferred one.
    pub fn resolve_overloads(&mut self) -> Inferred<()> {
        let mut open: Vec<usize> = (0..self.overloads.len()).collect();
        let mut stuck = false;
        while !open.is_empty() {
            let mut remaining = Vec::new();
            for &index in &open {
                if !self.narrow(index, std::mem::take(&mut stuck))? {
                    remaining.push(index);
                }
            }
            stuck = remaining.len() == open.len();
            // Types flow outwards along some nests and inwards along others.
            remaining.reverse();
            open = remaining;
        }
        Ok(())
    }

    /// Drops the candidates that do not fit, and tells whether the overload is now resolved.
    fn narrow(&mut self, index: usize, force: bool) -> Inferred<bool> {
        let Overload {
            candidates,
            ty,
            span,
        } = &mut self.overloads[index];
        let fits = |constant: &&Constant| self.types.can_unify(*ty, Partial::Known(constant.ty()));
        let fitting: Vec<Constant> = candidates.iter().filter(fits).copied().collect();
        let Some(&first) = fitting.first() else {
            let error = Diagnostic::new(
                *span,
                format!(
                    "type error: this is used at type `{}`, which none of its meanings has",
                    self.types.show(*ty)
                ),
            );
            return Err(candidates.iter().fold(error, |error, constant| {
                error.with_note(format!(
                    "`{}` has type `{}`",
                    constant.qualified_name(),
                    constant.ty()
                ))
            }));
        };
        let resolved = (force || fitting.len() == 1)
            && self.types.unify(*ty, Partial::Known(first.ty())).is_ok();
        *candidates = fitting;
        Ok(resolved)
    }
}

fn given<'a>(term: Term) -> (Part<'a>, Partial) {
    let ty = Partial::Known(term.ty());
    (Part::Given(term), ty)
}

fn subject(node: &Node) -> String {
    match node.shape {
        Shape::Name(Bound::Named(name)) => format!("`{name}`"),
        Shape::Unknown(name) => format!("`?{name}`"),
        _ => "this term".to_owned(),
    }
}
