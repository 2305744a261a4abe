//! Finds the abbreviation that a term is an instance of.

use crate::Signature;
use zfprove_core::{Constant, Head, Term, View, fol};

/// The latest abbreviation that fits, with its arguments.
pub fn fold(signature: &Signature, term: &Term) -> Option<(Constant, Vec<Term>)> {
    signature
        .foldings(term.head_constant()?)
        .iter()
        .rev()
        .find_map(|folding| {
            let mut values = vec![None; folding.constant.ty().arity()];
            let fits = matches(&folding.pattern, term, 0, &mut values);
            let arguments = values.into_iter().collect::<Option<_>>().filter(|_| fits)?;
            Some((folding.constant, arguments))
        })
}

/// Matches beneath `depth` binders of the pattern. A parameter that is applied matches nothing.
fn matches(pattern: &Term, term: &Term, depth: u32, values: &mut [Option<Term>]) -> bool {
    if let Some(Head::Slot(slot, _)) = pattern.as_head() {
        if (0..depth).any(|index| term.mentions_bound(index)) {
            return false;
        }
        let unused = vec![Term::from(*fol::UNDEFINED); depth as usize];
        let value = term.instantiate_bound(&unused);
        return values
            .get_mut(*slot as usize)
            .is_some_and(|known| *known.get_or_insert_with(|| value.clone()) == value);
    }
    match (pattern.view(), term.view()) {
        _ if !pattern.has_slots() => pattern == term,
        (View::Abs(pattern), View::Abs(term)) => {
            matches(&pattern.body, &term.body, depth + 1, values)
        }
        (View::App(head, patterns), View::App(other, terms)) => {
            !matches!(head, Head::Slot(..))
                && head == other
                && patterns
                    .iter()
                    .zip(terms)
                    .all(|(pattern, term)| matches(pattern, term, depth, values))
        }
        _ => false,
    }
}
