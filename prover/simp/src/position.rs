//! Rewriting at one place in a term.

use crate::equation::Rewritten;
use zfprove_core::{Term, Variable, View};

/// The way to a subterm: at an application the number of an argument, at an abstraction 0.
pub(crate) type Path = Vec<usize>;

/// The subterm at a path, which may have loose indices.
pub(crate) fn subterm<'t>(term: &'t Term, path: &[usize]) -> &'t Term {
    path.iter().fold(term, |term, index| match term.view() {
        View::App(_, arguments) => &arguments[*index],
        View::Abs(lambda) => &lambda.body,
    })
}

/// Rewrites the subterm at a path by `step`, which is also given the variables that stand for the
/// binders on the way.
pub(crate) fn rewrite_at(
    term: &Term,
    path: &[usize],
    step: impl FnOnce(&Term, &[Variable]) -> Option<Rewritten>,
) -> Option<Rewritten> {
    let (mut current, mut variables, mut around) = (term.clone(), Vec::new(), Vec::new());
    for &index in path {
        let inner = match current.open() {
            Some((variable, body)) => {
                variables.push(variable);
                body
            }
            None => current.args()[index].clone(),
        };
        around.push((std::mem::replace(&mut current, inner), index));
    }
    let mut change = step(&current, &variables)?;
    for (outer, index) in around.iter().rev() {
        change = match outer.view() {
            View::App(head, arguments) => change.inside(head.clone(), arguments, *index),
            View::Abs(_) => change.abstracted(&variables.pop()?),
        };
    }
    Some(change)
}

/// The paths to the applications that pass a test. Each comes after those in its earlier arguments
/// and before those in its last, as an infix operator stands between its operands.
pub(crate) fn find(term: &Term, test: impl Fn(&Term) -> bool) -> Vec<Path> {
    fn walk(term: &Term, test: &impl Fn(&Term) -> bool, path: &mut Path, found: &mut Vec<Path>) {
        let (earlier, last) = match term.view() {
            View::Abs(lambda) => (&[][..], Some(&lambda.body)),
            View::App(_, [earlier @ .., last]) => (earlier, Some(last)),
            View::App(_, []) => (&[][..], None),
        };
        let mut enter = |index, part, found: &mut Vec<Path>| {
            path.push(index);
            crate::deeply(|| walk(part, test, path, found));
            path.pop();
        };
        for (index, part) in earlier.iter().enumerate() {
            enter(index, part, found);
        }
        let here = found.len();
        if let Some(part) = last {
            enter(earlier.len(), part, found);
        }
        if term.head().is_some() && test(term) {
            found.insert(here, path.clone());
        }
    }
    let mut found = Vec::new();
    if term.any(&test) {
        walk(term, &test, &mut Vec::new(), &mut found);
    }
    found
}
