//! The terms of one declaration, copied out of the checker's arena, and how often each is used.

use crate::deeply;
use rustc_hash::FxHashMap;
use std::sync::Arc;
use zfcheck::kernel::{Node, Term, Terms, Type};

/// A variable that a term does not bind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Free {
    /// One of the proof's context, by its level.
    Context(u32),
    /// One of an enclosing abstraction, by its index.
    Loose(u32),
}

/// Free variables in order, with their types.
pub type Variables = Arc<[(Free, Type)]>;

struct Entry {
    node: Node,
    ty: Type,
    free: Variables,
    /// How many places print it, if every term is printed once.
    uses: u32,
}

/// Terms and types. The checker's own arena lasts only as long as the replay of a proof.
#[derive(Default)]
pub struct Table(FxHashMap<Term, Entry>);

impl Table {
    /// Copies a term or a type, with all its parts and their types.
    pub fn copy(&mut self, terms: &Terms, term: Term) {
        if self.0.contains_key(&term) {
            return;
        }
        let (node, ty) = (terms[term].node, terms[term].ty);
        let parts: &[Term] = match node {
            Node::Base(_) => &[],
            Node::Apply(a, b) | Node::Lambda(a, b) | Node::Function(a, b) => &[a, b, ty],
            _ => &[ty],
        };
        deeply(|| parts.iter().for_each(|&part| self.copy(terms, part)));
        let (free, uses) = (self.free_in(node), 0);
        let entry = Entry {
            node,
            ty,
            free,
            uses,
        };
        self.0.insert(term, entry);
    }

    fn free_in(&self, node: Node) -> Variables {
        let outside = |&(variable, ty): &(Free, Type)| match variable {
            Free::Loose(index) => Some((Free::Loose(index.checked_sub(1)?), ty)),
            Free::Context(_) => Some((variable, ty)),
        };
        match node {
            Node::Variable(level, ty) => Arc::new([(Free::Context(level), ty)]),
            Node::Bound(index, ty) => Arc::new([(Free::Loose(index), ty)]),
            Node::Lambda(_, body) => self.free(body).iter().filter_map(outside).collect(),
            Node::Apply(function, argument) => {
                let mut both = [&self.free(function)[..], self.free(argument)].concat();
                both.sort_by_key(|&(variable, _)| variable);
                both.dedup();
                both.into()
            }
            _ => Arc::default(),
        }
    }

    pub fn node(&self, term: Term) -> Node {
        self.0[&term].node
    }

    pub fn ty(&self, term: Term) -> Type {
        self.0[&term].ty
    }

    pub fn free(&self, term: Term) -> &Variables {
        &self.0[&term].free
    }

    /// The head of an application, and its arguments. Any other term is its own head.
    pub fn spine(&self, mut term: Term) -> (Term, Vec<Term>) {
        let mut arguments = Vec::new();
        while let Node::Apply(function, argument) = self.node(term) {
            arguments.push(argument);
            term = function;
        }
        arguments.reverse();
        (term, arguments)
    }

    /// The two sides of an equation.
    pub fn sides(&self, equation: Term) -> [Term; 2] {
        let sides = self.spine(equation).1.try_into();
        sides.expect("the kernel uses only equations here")
    }

    /// The terms that are printed directly inside this one.
    pub fn parts(&self, term: Term) -> Vec<Term> {
        match self.node(term) {
            Node::Lambda(_, body) => vec![body],
            _ => self.spine(term).1,
        }
    }

    /// Counts a use of a term.
    pub fn count(&mut self, term: Term) {
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            let entry = self.0.get_mut(&term).expect("the term was copied");
            entry.uses += 1;
            if entry.uses == 1 {
                pending.extend(self.parts(term));
            }
        }
    }

    /// Whether more than one use was counted.
    pub fn is_shared(&self, term: Term) -> bool {
        self.0[&term].uses > 1
    }
}
