//! Matching a theorem's patterns against terms. Unknowns count as constants here.

use crate::head::Head;
use crate::symbol::Symbol;
use crate::term::{DEFAULT_NAME, Term, View};
use crate::walk::Replacement;

/// Extends `values`, indexed by slot, so that `pattern` becomes `term`.
///
/// A slot applied to distinct bound variables matches anything that mentions no other bound
/// variable. A slot applied to other arguments must get its value elsewhere in the pattern, or else
/// matches a head and its last arguments. After a failure `values` may be partly filled.
pub fn match_term(pattern: &Term, term: &Term, values: &mut [Option<Term>]) -> bool {
    let mut matcher = Matcher {
        values,
        postponed: Vec::new(),
        names: Vec::new(),
    };
    if !matcher.walk(pattern, term) {
        return false;
    }
    while let Some((pattern, term)) = matcher.postponed.pop() {
        if !matcher.applied_slot(&pattern, &term) {
            return false;
        }
    }
    true
}

struct Matcher<'a> {
    values: &'a mut [Option<Term>],
    postponed: Vec<(Term, Term)>,
    /// The names of the binders passed in the term, outermost first.
    names: Vec<Symbol>,
}

impl Matcher<'_> {
    fn assign(&mut self, slot: u32, value: &Term) -> bool {
        match &mut self.values[slot as usize] {
            Some(known) => known == value,
            _ if value.loose_bound() > 0 => false,
            unknown => {
                *unknown = Some(value.clone());
                true
            }
        }
    }

    fn walk(&mut self, pattern: &Term, term: &Term) -> bool {
        if !pattern.has_slots() {
            return pattern == term;
        }
        match (pattern.view(), term.view()) {
            (View::App(Head::Slot(slot, ty), []), View::App(head, _)) => {
                head.ty().result() == *ty && self.assign(*slot, term)
            }
            (View::App(Head::Slot(slot, ty), arguments), View::App(head, _)) => {
                let indices: Option<Vec<u32>> = arguments.iter().map(Term::as_bound).collect();
                let Some(indices) = indices else {
                    self.postponed.push((pattern.clone(), term.clone()));
                    return true;
                };
                head.ty().result() == ty.result()
                    && self
                        .abstracted(arguments, &indices, term)
                        .is_some_and(|function| self.assign(*slot, &function))
            }
            (View::App(f, patterns), View::App(g, terms)) => {
                f == g && patterns.iter().zip(terms).all(|(p, t)| self.walk(p, t))
            }
            (View::Abs(outer), View::Abs(lambda)) if outer.ty == lambda.ty => {
                if let Some(Head::Slot(slot, ty)) = pattern.as_head() {
                    return *ty == term.ty() && self.assign(*slot, term);
                }
                self.names.push(lambda.name);
                let matches = self.walk(&outer.body, &lambda.body);
                self.names.pop();
                matches
            }
            _ => false,
        }
    }

    /// `term` as a closed function of the bound variables `indices`.
    fn abstracted(&self, arguments: &[Term], indices: &[u32], term: &Term) -> Option<Term> {
        let mut escapes = false;
        let body = term.map_heads(
            |term, depth| term.loose_bound() > depth,
            |head, depth| match *head {
                Head::Bound(index, ty) if index >= depth => {
                    let position = indices.iter().rev().position(|i| *i == index - depth);
                    escapes |= position.is_none();
                    Replacement::Head(Head::Bound(position.unwrap_or(0) as u32 + depth, ty))
                }
                _ => Replacement::Keep,
            },
        );
        let outwards = arguments.iter().zip(indices).rev();
        (!escapes).then(|| {
            outwards.fold(body, |body, (argument, index)| {
                let name = self.names.iter().rev().nth(*index as usize);
                Term::lambda(*name.unwrap_or(&DEFAULT_NAME), argument.ty(), body)
            })
        })
    }

    fn applied_slot(&mut self, pattern: &Term, term: &Term) -> bool {
        let (View::App(Head::Slot(slot, ty), patterns), View::App(head, terms)) =
            (pattern.view(), term.view())
        else {
            return false;
        };
        if let Some(function) = &self.values[*slot as usize] {
            return self.walk(&function.apply(patterns), term);
        }
        let Some(kept) = terms.len().checked_sub(patterns.len()) else {
            return false;
        };
        let function = Term::app(head.clone(), terms[..kept].iter().cloned());
        let mut rest = patterns.iter().zip(&terms[kept..]);
        function.ty() == *ty && self.assign(*slot, &function) && rest.all(|(p, t)| self.walk(p, t))
    }
}

/// A quick test that fails only if the terms cannot be unified. Slots count as unknowns.
pub fn could_unify(left: &Term, right: &Term) -> bool {
    let flexible = |term: &Term| term.has_vars() || term.has_slots();
    match (left.view(), right.view()) {
        _ if !flexible(left) && !flexible(right) => left == right,
        (View::App(Head::Var(_) | Head::Slot(..), _), _)
        | (_, View::App(Head::Var(_) | Head::Slot(..), _)) => true,
        (View::App(f, xs), View::App(g, ys)) => {
            f == g && xs.iter().zip(ys).all(|(x, y)| could_unify(x, y))
        }
        (View::Abs(a), View::Abs(b)) => could_unify(&a.body, &b.body),
        _ => false,
    }
}

/// Adds the pairs of binder names that face each other in a pattern and its instance.
///
/// Renaming a rule by them lets `allI` or a rewrite rule keep the names that the user chose.
pub fn facing_binders(pattern: &Term, term: &Term, names: &mut Vec<(Symbol, Symbol)>) {
    match (pattern.view(), term.view()) {
        _ if !pattern.has_slots() => {}
        (View::App(f, patterns), View::App(g, terms)) if f == g => {
            let pairs = patterns.iter().zip(terms);
            pairs.for_each(|(pattern, term)| facing_binders(pattern, term, names));
        }
        (View::Abs(outer), View::Abs(lambda)) => {
            if outer.name != lambda.name {
                names.push((outer.name, lambda.name));
            }
            facing_binders(&outer.body, &lambda.body, names);
        }
        _ => {}
    }
}
