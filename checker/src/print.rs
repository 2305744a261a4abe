//! The printed form of `docs/logic.md`. No two terms print alike, and no certificate has a say.

use crate::{Kind, Store, kernel::*, limits};
use Piece::{Enclosed, Plain, Text, Variable};

/// Something still to be printed. A term or a type comes with the number of binders around it.
enum Piece {
    Text(&'static str),
    Variable(&'static str, u32),
    Plain(Term, u32),
    /// In parentheses, if it is a binder, an infix or a function type.
    Enclosed(Term, u32),
}

impl Store<'_> {
    /// The line of a declaration, and the constants that it names, with repeats.
    /// Printing stops once the line has more than `limit` bytes.
    pub(crate) fn line(&self, number: usize, limit: usize) -> Line {
        let (kind, terms) = (self.declarations[number].kind, &self.terms);
        let Meaning { constant, fact } = self.meanings[number];
        let ty = constant.map(|constant| terms[constant].ty);
        let mut pieces = Vec::from_iter(ty.or(fact).map(|shown| Plain(shown, 0)));
        if let (Kind::Definition, Some((_, body))) = (kind, fact.and_then(|f| terms.as_equals(f))) {
            pieces.extend([Text(" := "), Plain(body, 0)]);
        }
        let start = format!("{kind:?} ").to_lowercase() + &self.name(number) + " : ";
        self.print(terms, start, pieces, limit)
    }

    /// The start of a term of a proof, for a message. The context's variables are `v0`, `v1`, ….
    pub(crate) fn quote(&self, terms: &Terms, term: Term) -> String {
        let (pieces, limit) = (vec![Plain(term, 0)], limits::QUOTED_BYTES);
        self.print(terms, String::new(), pieces, limit).0
    }

    /// Works through a stack of pieces, so that a deep term needs no recursion.
    fn print(&self, terms: &Terms, mut text: String, mut stack: Vec<Piece>, limit: usize) -> Line {
        let mut constants = Vec::new();
        stack.reverse();
        while let Some(piece) = stack.pop().filter(|_| text.len() <= limit) {
            match piece {
                // Each piece takes a byte or more, so these cannot fit. Dots fill the room.
                _ if stack.len() >= limit => text += &".".repeat(limit + 1),
                Text(literal) => text += literal,
                Variable(letter, number) => text += &format!("{letter}{number}"),
                Enclosed(term, depth) if operator(terms, term, depth).is_some() => {
                    stack.extend([Text(")"), Plain(term, depth), Text("(")]);
                }
                Plain(term, depth) | Enclosed(term, depth) => {
                    if let Node::Constant(number, _) = terms[term].node {
                        constants.push(number as usize);
                        text += &self.name(number as usize);
                    }
                    let parts = operator(terms, term, depth);
                    let parts = parts.unwrap_or_else(|| call(terms, term, depth, limit));
                    stack.extend(parts.into_iter().rev());
                }
            }
        }
        (text, constants)
    }
}

/// Printed text, with the numbers of the constants that it names.
type Line = (String, Vec<usize>);

/// The pieces of a binder, an infix or a function type.
fn operator(terms: &Terms, term: Term, depth: u32) -> Option<Vec<Piece>> {
    let (plain, enclosed) = (|term| Plain(term, depth), |term| Enclosed(term, depth));
    if let Some((premise, rest)) = terms.as_implies(term) {
        return Some(vec![enclosed(premise), Text(" ==> "), plain(rest)]);
    } else if let Some((left, right)) = terms.as_equals(term) {
        return Some(vec![enclosed(left), Text(" == "), enclosed(right)]);
    }
    let (binder, function) = match terms[term].node {
        Node::Function(from, to) => return Some(vec![enclosed(from), Text(" => "), plain(to)]),
        Node::Apply(head, body) if matches!(terms[head].node, Node::All(_)) => ("!!x", body),
        _ => ("%x", term),
    };
    let Node::Lambda(ty, body) = terms[function].node else {
        return None;
    };
    let (variable, body) = (Variable(binder, depth), Plain(body, depth + 1));
    Some(vec![variable, Text(":"), enclosed(ty), Text(". "), body])
}

/// The pieces of anything else, except for the name of a constant.
/// A call that has more than `limit` pieces cannot be printed, and is not walked to its end.
fn call(terms: &Terms, mut term: Term, depth: u32, limit: usize) -> Vec<Piece> {
    match terms[term].node {
        Node::Base(SET) => vec![Text("i")],
        Node::Base(FORMULA) => vec![Text("o")],
        Node::Base(_) => vec![Text("prop")],
        Node::Variable(level, _) => vec![Variable("v", level)],
        Node::Bound(index, _) => vec![Variable("x", depth - 1 - index)],
        Node::Implies => vec![Text("(==>)")],
        Node::All(ty) => vec![Text("(!!:"), Enclosed(ty, 0), Text(")")],
        Node::Equals(ty) => vec![Text("(==:"), Enclosed(ty, 0), Text(")")],
        Node::Apply(..) => {
            let mut pieces = Vec::new();
            while let Some((rest, last)) = terms.as_apply(term).filter(|_| pieces.len() <= limit) {
                let after = if pieces.is_empty() { ")" } else { ", " };
                pieces.extend([Text(after), Plain(last, depth)]);
                term = rest;
            }
            pieces.extend([Text("("), Plain(term, depth)]);
            pieces.into_iter().rev().collect()
        }
        _ => Vec::new(),
    }
}
