//! Types and terms. Each is stored once, and only if it is well formed.

use super::{Checked, ensure};
use crate::{hash::Polynomial, limits::Meter};
use std::{collections::HashMap, sync::Arc};

/// A well-typed, β-normal, η-short term, by its number in [`Terms`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Term(u32);

/// A type. Types are stored among the terms.
pub type Type = Term;

/// `i`, the type of sets.
pub const SET: Type = Term(0);
/// `o`, the type of formulas.
pub const FORMULA: Type = Term(1);
/// `prop`, the type of judgements.
pub const PROP: Type = Term(2);

/// The top of a type or a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// The type [`SET`], [`FORMULA`] or [`PROP`].
    Base(Type),
    /// The type `A => B`.
    Function(Type, Type),
    /// The constant that the declaration with this number introduces.
    Constant(u32, Type),
    /// A variable of a proof's context, counted from the outermost.
    Variable(u32, Type),
    /// A variable of an enclosing abstraction, counted from the innermost.
    Bound(u32, Type),
    /// An unknown part of a hint. No theorem contains one.
    Blank(Type),
    /// The connective `==>`.
    Implies,
    /// The connective `!!` over this type.
    All(Type),
    /// The connective `==` at this type.
    Equals(Type),
    /// A function and its argument.
    Apply(Term, Term),
    /// An abstraction over a variable of this type.
    Lambda(Type, Term),
}

/// A node, with what is known of it without a walk. That is computed here, and never read from a
/// certificate.
#[derive(Clone, Copy)]
pub struct Entry {
    /// The top of the term.
    pub node: Node,
    /// The type of a term. For a type, the base type that it ends in.
    pub ty: Type,
    /// How many enclosing abstractions its loose [`Node::Bound`] variables need.
    pub binders: u32,
    /// How many variables of the context its [`Node::Variable`]s need.
    pub variables: u32,
    /// Its size as a tree, or 255 if that is larger.
    pub size: u8,
    /// Whether it is free of blanks.
    pub known: bool,
}

/// Entries in order, and the way back from a node. A hash only finds candidates to compare.
#[derive(Clone, Default)]
struct Layer {
    entries: Vec<Entry>,
    numbers: HashMap<Node, Term, Polynomial>,
}

/// An arena of types and terms. Two of them are equal exactly if their numbers are.
/// Its clones have the first terms in common, and each adds its own.
#[derive(Clone, Default)]
pub struct Terms {
    shared: Arc<Layer>,
    own: Layer,
    /// What may still be spent on this arena.
    pub meter: Meter,
}

impl std::ops::Index<Term> for Terms {
    type Output = Entry;

    fn index(&self, Term(number): Term) -> &Entry {
        let (number, shared) = (number as usize, &self.shared.entries);
        (shared.get(number)).unwrap_or_else(|| &self.own.entries[number - shared.len()])
    }
}

impl Terms {
    /// An arena with the three base types. `multiplier` keys its hash tables.
    pub fn new(multiplier: u64, meter: Meter) -> Checked<Terms> {
        let mut terms = Terms::default();
        (terms.own.numbers, terms.meter) = (HashMap::with_hasher(Polynomial(multiplier, 0)), meter);
        for ty in [SET, FORMULA, PROP] {
            terms.intern(Node::Base(ty))?;
        }
        Ok(terms)
    }

    /// Makes all the terms so far common to future clones. This happens once.
    pub(crate) fn share(&mut self) {
        self.shared = Arc::new(std::mem::take(&mut self.own));
        self.own.numbers = HashMap::with_capacity_and_hasher(896, *self.shared.numbers.hasher());
    }

    /// The term with this top. An application or an abstraction must be normal already, and a
    /// [`Node::Bound`] must end up under a binder of its type.
    #[inline(always)]
    pub(crate) fn intern(&mut self, node: Node) -> Checked<Term> {
        let first_own = self.shared.entries.len() as u32;
        // No shared term has a part that is not shared.
        let is_own = matches!(node, Node::Apply(f, a) if f.0.max(a.0) >= first_own);
        let shared = (!is_own).then(|| self.shared.numbers.get(&node)).flatten();
        let found = shared.or_else(|| self.own.numbers.get(&node)).copied();
        found.map_or_else(|| self.add(node), Ok)
    }

    fn add(&mut self, node: Node) -> Checked<Term> {
        self.meter.create()?;
        let entry = self.describe(node)?;
        let term = Term((self.shared.entries.len() + self.own.entries.len()) as u32);
        self.own.entries.push(entry);
        self.own.numbers.insert(node, term);
        Ok(term)
    }

    /// The rules of typing.
    fn describe(&mut self, node: Node) -> Checked<Entry> {
        let ty = match node {
            Node::Base(ty) | Node::Blank(ty) => ty,
            Node::Constant(_, ty) | Node::Variable(_, ty) | Node::Bound(_, ty) => ty,
            Node::Function(from, to) => {
                let allowed = self[from].ty != PROP || self[to].ty == PROP;
                ensure(allowed, "a function from prop must end in prop").and(Ok(self[to].ty))?
            }
            Node::Implies => self.describe(Node::Equals(PROP))?.ty,
            Node::All(ty) => (self.function(ty, PROP)).and_then(|to| self.function(to, PROP))?,
            Node::Equals(ty) => (self.function(ty, PROP)).and_then(|to| self.function(ty, to))?,
            Node::Apply(function, argument) => self.result_type(function, argument)?,
            Node::Lambda(ty, body) => self.function(ty, self[body].ty)?,
        };
        let mut entry = Entry {
            node,
            ty,
            binders: 0,
            variables: 0,
            size: 1,
            known: node != Node::Blank(ty),
        };
        let mut include = |parts: &[Term], bound_here: u32| {
            for part in parts.iter().map(|&part| self[part]) {
                entry.binders = entry.binders.max(part.binders.saturating_sub(bound_here));
                entry.variables = entry.variables.max(part.variables);
                entry.size = entry.size.saturating_add(part.size);
                entry.known &= part.known;
            }
        };
        match node {
            Node::Apply(function, argument) => include(&[function, argument], 0),
            Node::Lambda(_, body) => include(&[body], 1),
            Node::Variable(level, _) => entry.variables = level + 1,
            Node::Bound(index, _) => entry.binders = index + 1,
            _ => {}
        }
        Ok(entry)
    }

    /// The type `from => to`, unless it would turn a judgement into a formula or a set.
    pub fn function(&mut self, from: Type, to: Type) -> Checked<Type> {
        self.intern(Node::Function(from, to))
    }

    /// The type of `function` applied to `argument`.
    pub(super) fn result_type(&self, function: Term, argument: Term) -> Checked<Type> {
        match self[self[function].ty].node {
            Node::Function(from, to) if from == self[argument].ty => Ok(to),
            _ => Err("an application is ill-typed"),
        }
    }
}
