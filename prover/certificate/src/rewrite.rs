//! Substitution and abstraction in the format's terms.

use crate::deeply;
use crate::terms::{LARGE, Shape, TermId, Terms};
use rustc_hash::{FxHashMap, FxHashSet};
use zfprove_core::Type;

#[derive(Clone, Copy)]
enum Change<'a> {
    Shift(u32),
    Instantiate(&'a [TermId]),
    /// Of the innermost variables of the context, outermost first.
    Abstract(&'a [TermId]),
}

struct Rewriter<'a> {
    terms: &'a mut Terms,
    change: Change<'a>,
    done: FxHashMap<(TermId, u32), TermId>,
}

impl Rewriter<'_> {
    fn rewrite(&mut self, term: TermId, depth: u32) -> TermId {
        let node = &self.terms[term];
        let affected = match self.change {
            Change::Abstract(variables) => node.newest >= self.terms[variables[0]].newest,
            _ => node.loose > depth,
        };
        if !affected {
            return term;
        }
        if node.size <= LARGE {
            return self.rebuild(term, depth);
        }
        if let Some(done) = self.done.get(&(term, depth)) {
            return *done;
        }
        let result = deeply(|| self.rebuild(term, depth));
        self.done.insert((term, depth), result);
        result
    }

    fn rebuild(&mut self, term: TermId, depth: u32) -> TermId {
        match (self.terms[term].shape, self.change) {
            (Shape::Apply(function, argument), _) => {
                let function = self.rewrite(function, depth);
                let argument = self.rewrite(argument, depth);
                self.terms.apply(function, argument)
            }
            (Shape::Lambda(ty, body), _) => {
                let body = self.rewrite(body, depth + 1);
                self.terms.lambda(ty, body)
            }
            (Shape::Bound(index, ty), Change::Shift(count)) => self.terms.bound(index + count, ty),
            (Shape::Bound(index, ty), Change::Instantiate(values)) => {
                match values.iter().nth_back((index - depth) as usize) {
                    Some(value) => self.terms.shift(*value, depth),
                    None => self.terms.bound(index - values.len() as u32, ty),
                }
            }
            (_, Change::Abstract(variables)) => {
                let inner = variables
                    .iter()
                    .rev()
                    .position(|&variable| variable == term);
                inner.map_or(term, |inner| {
                    self.terms.bound(depth + inner as u32, self.terms[term].ty)
                })
            }
            _ => term,
        }
    }
}

impl Terms {
    fn change(&mut self, term: TermId, change: Change<'_>) -> TermId {
        let done = FxHashMap::default();
        Rewriter {
            terms: self,
            change,
            done,
        }
        .rewrite(term, 0)
    }

    fn shift(&mut self, term: TermId, count: u32) -> TermId {
        if count == 0 || self[term].loose == 0 {
            return term;
        }
        self.change(term, Change::Shift(count))
    }

    /// Removes the innermost binders, putting `values` for their variables, outermost first.
    pub fn instantiate(&mut self, term: TermId, values: &[TermId]) -> TermId {
        self.change(term, Change::Instantiate(values))
    }

    /// `%variable. body`, for the innermost variable of the context.
    pub fn bind(&mut self, variable: TermId, body: TermId) -> TermId {
        let body = self.loosen(&[variable], body);
        self.lambda(self[variable].ty, body)
    }

    /// Turns the innermost variables of the context, outermost first, into loose indices.
    pub fn loosen(&mut self, variables: &[TermId], body: TermId) -> TermId {
        self.change(body, Change::Abstract(variables))
    }

    /// The body of `function`, whose domain is `ty`, as if it were an abstraction.
    pub fn body(&mut self, function: TermId, ty: Type) -> TermId {
        if let Shape::Lambda(_, body) = self[function].shape {
            return body;
        }
        let (function, variable) = (self.shift(function, 1), self.bound(0, ty));
        self.apply(function, variable)
    }

    /// Whether the loose index occurs.
    pub fn mentions(&self, term: TermId, index: u32) -> bool {
        self.search(term, index, &mut FxHashSet::default())
    }

    fn search(&self, term: TermId, index: u32, seen: &mut FxHashSet<(TermId, u32)>) -> bool {
        let node = &self[term];
        if node.loose <= index + 1 {
            return node.loose == index + 1;
        }
        let is_new = node.size <= LARGE || seen.insert((term, index));
        is_new
            && deeply(|| match node.shape {
                Shape::Apply(function, argument) => {
                    self.search(function, index, seen) || self.search(argument, index, seen)
                }
                Shape::Lambda(_, body) => self.search(body, index + 1, seen),
                _ => false,
            })
    }
}
