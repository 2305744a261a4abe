//! From parts whose types are inferred to normal terms.

use super::Reading;
use super::infer::{Inference, Part, PartId, Sort};
use super::tree::Bound;
use super::types::{Partial, too_large};
use crate::{Diagnostic, Span, with_stack};
use zfprove_core::{Constant, Head, Symbol, Term, Type, Variable, fol, meta};

/// The largest term, written out as a tree, that abbreviations and β-reduction may produce.
const LARGEST_TERM: u32 = 1 << 24;

struct Builder<'a, 'b> {
    inference: &'b Inference<'a>,
    /// The head for each new variable.
    heads: Vec<Option<Head>>,
}

/// Makes the new variables, and the term of each root.
pub fn build(inference: &Inference, roots: &[PartId]) -> Result<Reading, Diagnostic> {
    let mut builder = Builder {
        inference,
        heads: vec![None; inference.variables.len()],
    };
    let mut reading = Reading::default();
    // An unknown may stand only for terms over variables that are older than it.
    for (sort, made) in [
        (Sort::Free, &mut reading.frees),
        (Sort::Unknown, &mut reading.unknowns),
        (Sort::Dummy, &mut reading.dummies),
    ] {
        for (index, new) in inference
            .variables
            .iter()
            .enumerate()
            .filter(|(_, new)| new.sort == sort)
        {
            let variable = Variable::fresh(new.name, builder.settle(new.ty, new.span)?);
            made.push(variable.clone());
            builder.heads[index] = Some(if sort == Sort::Free {
                Head::Free(variable)
            } else {
                Head::Var(variable)
            });
        }
    }
    reading.terms = roots
        .iter()
        .map(|&root| builder.applied(root, Vec::new()))
        .collect::<Result<_, _>>()?;
    Ok(reading)
}

/// Each constant and abbreviation that is written, with its place, in the order of the text.
pub fn occurrences(inference: &Inference) -> Vec<(Span, Constant)> {
    let constant = |(part, span): &(Part, Span)| match part {
        Part::Constant(constant) if constant.theory() != *meta::PURE => Some((*span, *constant)),
        Part::Overloaded(index) => Some((*span, inference.overloads[*index].candidates[0])),
        _ => None,
    };
    let mut found: Vec<_> = inference.parts.iter().filter_map(constant).collect();
    found.sort_by_key(|(span, _)| span.start);
    found.dedup_by_key(|(span, _)| *span);
    found
}

impl Builder<'_, '_> {
    fn settle(&self, ty: Partial, span: Span) -> Result<Type, Diagnostic> {
        self.inference
            .types
            .settle(ty)
            .ok_or_else(|| too_large(span))
    }

    fn constant(&self, constant: Constant, arguments: Vec<Term>) -> Term {
        match self.inference.signature.abbreviation(constant) {
            Some(body) => body.apply(&arguments),
            None => Term::app(constant, arguments),
        }
    }

    /// The normal form of a part applied to arguments.
    fn applied(&self, part: PartId, arguments: Vec<Term>) -> Result<Term, Diagnostic> {
        let (part, span) = &self.inference.parts[part];
        let term = match part {
            Part::Constant(constant) => self.constant(*constant, arguments),
            Part::Overloaded(index) => {
                self.constant(self.inference.overloads[*index].candidates[0], arguments)
            }
            Part::Trueprop => Term::app(*fol::TRUEPROP, arguments),
            Part::Given(term) => term.apply(&arguments),
            Part::New(index) => Term::app(
                self.heads[*index]
                    .clone()
                    .expect("every sort of variable is made"),
                arguments,
            ),
            Part::Bound(index, ty) => {
                Term::app(Head::Bound(*index, self.settle(*ty, *span)?), arguments)
            }
            Part::Forall(ty) => {
                Term::app(meta::forall_constant(self.settle(*ty, *span)?), arguments)
            }
            Part::Equiv(ty) => Term::app(meta::equiv_constant(self.settle(*ty, *span)?), arguments),
            Part::Apply(head, first) => with_stack(|| {
                let mut all = Vec::with_capacity(first.len() + arguments.len());
                for &argument in first {
                    all.push(self.applied(argument, Vec::new())?);
                }
                all.extend(arguments);
                self.applied(*head, all)
            })?,
            Part::Lambda(bound, ty, body) => {
                let name = match bound {
                    Bound::Named(name) => name,
                    Bound::Unnamed(_) => "x",
                };
                let body = with_stack(|| self.applied(*body, Vec::new()))?;
                Term::lambda(Symbol::new(name), self.settle(*ty, *span)?, body).apply(&arguments)
            }
        };
        if term.size() > LARGEST_TERM {
            return Err(Diagnostic::new(
                *span,
                format!("this term expands to more than {LARGEST_TERM} symbols"),
            ));
        }
        Ok(term)
    }
}
