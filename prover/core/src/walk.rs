//! Walks over terms: substitution, β-reduction, abstraction and search.

use crate::head::{Head, Variable};
use crate::symbol::Symbol;
use crate::term::{Arguments, LARGE, Term, View};
use rustc_hash::{FxHashMap, FxHashSet};

/// What [`Term::map_heads`] does with one head.
pub enum Replacement {
    /// Leave it.
    Keep,
    /// Put another head of the same type in its place.
    Head(Head),
    /// Put a term in its place, and β-reduce.
    Term(Term),
}

struct HeadMap<R, F> {
    relevant: R,
    replace: F,
    done: FxHashMap<(Option<usize>, u32), Term>,
}

impl<R: Fn(&Term, u32) -> bool, F: FnMut(&Head, u32) -> Replacement> HeadMap<R, F> {
    fn map(&mut self, term: &Term, depth: u32) -> Term {
        if !(self.relevant)(term, depth) {
            return term.clone();
        }
        if term.size() <= LARGE {
            return self.rebuild(term, depth);
        }
        if let Some(done) = self.done.get(&(term.address(), depth)) {
            return done.clone();
        }
        let result = self.rebuild(term, depth);
        self.done.insert((term.address(), depth), result.clone());
        result
    }

    fn rebuild(&mut self, term: &Term, depth: u32) -> Term {
        match term.view() {
            View::Abs(lambda) => {
                // Replacing an η-expanded variable as a whole keeps the new term's bound names.
                if let Some(head @ (Head::Slot(..) | Head::Var(_))) = term.as_head()
                    && let Replacement::Term(value) = (self.replace)(head, depth)
                {
                    return value;
                }
                Term::lambda(lambda.name, lambda.ty, self.map(&lambda.body, depth + 1))
            }
            View::App(head, old) => {
                let replacement = (self.replace)(head, depth);
                let new: Arguments = old.iter().map(|term| self.map(term, depth)).collect();
                match replacement {
                    Replacement::Keep if new.iter().zip(old).all(is_same) => term.clone(),
                    Replacement::Keep => Term::saturated(head.clone(), new),
                    Replacement::Head(head) => Term::saturated(head, new),
                    Replacement::Term(function) => function.apply(&new),
                }
            }
        }
    }
}

fn is_same((new, old): (&Term, &Term)) -> bool {
    match (new.address(), old.address()) {
        (None, None) => new == old,
        (new, old) => new == old,
    }
}

impl Term {
    /// Replaces heads throughout the subterms that are `relevant`. Both functions are also given
    /// the number of binders passed.
    pub fn map_heads(
        &self,
        relevant: impl Fn(&Term, u32) -> bool,
        replace: impl FnMut(&Head, u32) -> Replacement,
    ) -> Term {
        let done = FxHashMap::default();
        let mut walk = HeadMap {
            relevant,
            replace,
            done,
        };
        walk.map(self, 0)
    }

    /// The term as it reads beneath `count` more binders.
    pub fn shifted(&self, count: u32) -> Term {
        self.map_heads(
            |term, depth| count > 0 && term.loose_bound() > depth,
            |head, depth| match *head {
                Head::Bound(index, ty) if index >= depth => {
                    Replacement::Head(Head::Bound(index + count, ty))
                }
                _ => Replacement::Keep,
            },
        )
    }

    /// Removes the innermost binders, putting `values` for their variables, outermost first.
    pub fn instantiate_bound(&self, values: &[Term]) -> Term {
        let count = values.len() as u32;
        self.map_heads(
            |term, depth| count > 0 && term.loose_bound() > depth,
            |head, depth| match *head {
                Head::Bound(index, ty) if index >= depth + count => {
                    Replacement::Head(Head::Bound(index - count, ty))
                }
                Head::Bound(index, _) if index >= depth => {
                    let value = &values[(count - 1 - (index - depth)) as usize];
                    Replacement::Term(value.shifted(depth))
                }
                _ => Replacement::Keep,
            },
        )
    }

    /// The normal form of this term applied to `arguments`, whose types must fit.
    pub fn apply(&self, arguments: &[Term]) -> Term {
        let mut body = self;
        for _ in arguments {
            let lambda = body.as_lambda();
            body = &lambda.expect("a term of function type is a λ").body;
        }
        body.instantiate_bound(arguments)
    }

    /// A fresh variable for this abstraction, and its body at that variable.
    pub fn open(&self) -> Option<(Variable, Term)> {
        let lambda = self.as_lambda()?;
        let variable = Variable::fresh(lambda.name, lambda.ty);
        let body = self.apply(&[Term::free(&variable)]);
        Some((variable, body))
    }

    /// Turns fixed variables into loose indices, with the last of them as index 0.
    pub fn abstract_over(&self, variables: &[Variable]) -> Term {
        let Some(oldest) = variables.iter().map(Variable::id).min() else {
            return self.clone();
        };
        self.shifted(variables.len() as u32).map_heads(
            |term, _| term.has_frees() && term.newest() >= oldest,
            |head, depth| match head {
                Head::Free(free) => match variables.iter().rev().position(|other| other == free) {
                    Some(index) => Replacement::Head(Head::Bound(index as u32 + depth, free.ty())),
                    None => Replacement::Keep,
                },
                _ => Replacement::Keep,
            },
        )
    }

    /// `λvariables. body`.
    pub fn bind(variables: &[Variable], body: &Term) -> Term {
        let outwards = variables.iter().rev();
        outwards.fold(body.abstract_over(variables), |body, variable| {
            Term::lambda(variable.name(), variable.ty(), body)
        })
    }

    /// Puts closed terms for a theorem's variables. Those without a value stay.
    pub fn instantiate_with(&self, mut value: impl FnMut(usize) -> Option<Term>) -> Term {
        self.map_heads(
            |term, _| term.has_slots(),
            |head, _| match head {
                Head::Slot(index, _) => {
                    value(*index as usize).map_or(Replacement::Keep, Replacement::Term)
                }
                _ => Replacement::Keep,
            },
        )
    }

    /// Puts closed terms for a theorem's variables, by position.
    pub fn instantiate(&self, values: &[Term]) -> Term {
        self.instantiate_with(|index| values.get(index).cloned())
    }

    /// Puts closed terms for fixed variables.
    pub fn replace_frees(&self, values: &[(Variable, Term)]) -> Term {
        self.map_heads(
            |term, _| !values.is_empty() && term.has_frees(),
            |head, _| match head {
                Head::Free(free) => match values.iter().find(|(variable, _)| variable == free) {
                    Some((_, value)) => Replacement::Term(value.clone()),
                    None => Replacement::Keep,
                },
                _ => Replacement::Keep,
            },
        )
    }

    /// Puts `new` for every occurrence of `old`. Both are closed and of one base type.
    pub fn replace(&self, old: &Term, new: &Term) -> Term {
        match self.view() {
            _ if self == old => new.clone(),
            _ if self.size() <= old.size() => self.clone(),
            View::App(head, arguments) => {
                let arguments = arguments.iter().map(|term| term.replace(old, new));
                Term::app(head.clone(), arguments)
            }
            View::Abs(lambda) => {
                Term::lambda(lambda.name, lambda.ty, lambda.body.replace(old, new))
            }
        }
    }

    /// Renames binders by a list of pairs, old name first.
    pub fn rename_binders(&self, names: &[(Symbol, Symbol)]) -> Term {
        match self.view() {
            _ if names.is_empty() || self.size() > LARGE => self.clone(),
            View::App(head, arguments) => {
                let arguments = arguments.iter().map(|term| term.rename_binders(names));
                Term::app(head.clone(), arguments)
            }
            View::Abs(lambda) => {
                let pair = names.iter().find(|(old, _)| *old == lambda.name);
                let name = pair.map_or(lambda.name, |pair| pair.1);
                Term::lambda(name, lambda.ty, lambda.body.rename_binders(names))
            }
        }
    }

    /// Visits subterms from left to right, outer ones first, and enters those for which `visit`
    /// answers true. Subterms beneath a binder may have loose indices.
    pub fn visit(&self, mut visit: impl FnMut(&Term) -> bool) {
        fn walk(
            term: &Term,
            visit: &mut impl FnMut(&Term) -> bool,
            seen: &mut FxHashSet<Option<usize>>,
        ) {
            if (term.size() <= LARGE || seen.insert(term.address())) && visit(term) {
                match term.view() {
                    View::App(_, arguments) => arguments.iter().for_each(|t| walk(t, visit, seen)),
                    View::Abs(lambda) => walk(&lambda.body, visit, seen),
                }
            }
        }
        walk(self, &mut visit, &mut FxHashSet::default());
    }

    /// Whether some subterm passes the test.
    pub fn any(&self, mut test: impl FnMut(&Term) -> bool) -> bool {
        let mut found = false;
        self.visit(|term| {
            found = found || test(term);
            !found
        });
        found
    }

    /// Whether a constant, a fixed variable, an unknown or a slot occurs.
    pub fn mentions(&self, head: &Head) -> bool {
        self.any(|term| term.head() == Some(head))
    }

    /// Whether the fixed variable occurs.
    pub fn mentions_free(&self, variable: &Variable) -> bool {
        self.newest() >= variable.id() && self.mentions(&Head::Free(variable.clone()))
    }

    /// Whether the loose de Bruijn index occurs.
    pub fn mentions_bound(&self, index: u32) -> bool {
        self.loose_bound() > index
            && match self.view() {
                View::App(Head::Bound(other, _), _) if *other == index => true,
                View::App(_, arguments) => arguments.iter().any(|term| term.mentions_bound(index)),
                View::Abs(lambda) => lambda.body.mentions_bound(index + 1),
            }
    }

    /// Adds the fixed variables that are not yet in `found`, in order of first occurrence.
    pub fn collect_frees(&self, found: &mut Vec<Variable>) {
        self.visit(|term| {
            if let Some(Head::Free(variable)) = term.head()
                && !found.contains(variable)
            {
                found.push(variable.clone());
            }
            term.has_frees()
        });
    }

    /// Adds the unknowns that are not yet in `found`, in order of first occurrence.
    pub fn collect_vars(&self, found: &mut Vec<Variable>) {
        self.visit(|term| {
            if let Some(Head::Var(variable)) = term.head()
                && !found.contains(variable)
            {
                found.push(variable.clone());
            }
            term.has_vars()
        });
    }
}
