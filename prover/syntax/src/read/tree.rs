//! Terms as they are parsed, before names are resolved and types are known.

use crate::Span;
use zfprove_core::{Constant, Type};

/// An index into the nodes of a parser.
pub type NodeId = usize;

/// A type as written, which may have `_` in it.
#[derive(Clone, Debug)]
pub enum WrittenType {
    Base(Type),
    Any,
    Function(Vec<WrittenType>, Box<WrittenType>),
}

/// What a λ binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound<'a> {
    Named(&'a str),
    /// `_`, or the whole of the pair pattern that starts at this place.
    Unnamed(Span),
}

#[derive(Clone, Debug)]
pub enum Shape<'a> {
    /// A bound variable, a fixed or free variable, or a constant.
    Name(Bound<'a>),
    Constant(Constant),
    /// The constants that share a notation, in order of preference.
    Choice(Vec<Constant>),
    Unknown(&'a str),
    Ellipsis,
    Dummy,
    Apply(NodeId, Vec<NodeId>),
    Lambda(Bound<'a>, Option<WrittenType>, NodeId),
    Constraint(NodeId, WrittenType),
    /// A place for a judgement, where a formula gains `Trueprop`.
    Judgement(NodeId),
    /// `⋀`, at a type to be found.
    Forall,
    /// `≡`, at a type to be found.
    Equiv,
}

#[derive(Clone, Debug)]
pub struct Node<'a> {
    pub shape: Shape<'a>,
    pub span: Span,
    pub height: usize,
}

/// What a binder binds: a variable or a pair of patterns.
#[derive(Clone, Debug)]
pub enum Pattern<'a> {
    Variable(Bound<'a>, Option<WrittenType>),
    Pair(Span, Box<[Pattern<'a>; 2]>),
}
