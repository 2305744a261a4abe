//! Brings an equation `x = t` to the front of a quantifier's body, where the one-point rules such
//! as `(∃x. x = t ∧ P(x)) ⟷ P(t)` can see it.

use crate::equation::Rewritten;
use crate::logic::{self, Known};
use std::slice;
use zfprove_core::{Constant, Term, Variable, fol};

/// A quantified formula with the equation for its variable at the front, if it was elsewhere.
pub(crate) fn rearrange(term: &Term) -> Option<Rewritten> {
    let quantifier = term.head_constant()?;
    let body = term.args().last().filter(|t| t.as_lambda().is_some())?;
    let (connective, commute) = match quantifier {
        _ if quantifier == *fol::EX => (*fol::CONJ, Some(&logic::EX_COMMUTE)),
        _ if quantifier == *fol::ALL => (*fol::IMP, Some(&logic::ALL_COMMUTE)),
        _ if quantifier == *logic::BEX => (*fol::CONJ, None),
        _ if quantifier == *logic::BALL => (*fol::IMP, None),
        _ => return None,
    };
    if !body.any(|part| part.head_constant() == Some(*fol::EQ)) {
        return None;
    }
    let (variable, body) = body.open()?;
    let point = Point {
        variable,
        connective,
    };
    match commute.filter(|_| body.head_constant() == Some(quantifier)) {
        Some(commute) => point.move_inwards(quantifier, commute, &body),
        None => {
            let change = point.to_front(&body)??.abstracted(&point.variable);
            Some(change.inside(quantifier, term.args(), term.args().len() - 1))
        }
    }
}

/// The variable to be defined, and the connective that is to follow its equation.
struct Point {
    variable: Variable,
    connective: Constant,
}

fn binary(connective: Constant, left: &Term, right: &Term) -> Term {
    Term::app(connective, [left.clone(), right.clone()])
}

impl Point {
    fn is_definition(&self, formula: &Term) -> bool {
        let defines = |side: &Term, other: &Term| {
            side.as_free() == Some(&self.variable) && !other.mentions_free(&self.variable)
        };
        formula
            .args_of(*fol::EQ)
            .is_some_and(|[left, right]| defines(left, right) || defines(right, left))
    }

    /// From `Qx. body`, where `body` starts with more such quantifiers, to a formula in which `x`
    /// is bound last and defined first.
    fn move_inwards(
        &self,
        quantifier: Constant,
        commute: &Known,
        body: &Term,
    ) -> Option<Rewritten> {
        let quantify = |variable, body: &Term| fol::quantify(quantifier, variable, body);
        let old = quantify(&self.variable, body);
        let Some([function]) = body.args_of(quantifier) else {
            return Some(match self.to_front(body)? {
                Some(change) => change
                    .abstracted(&self.variable)
                    .inside(quantifier, old.args(), 0),
                None => Rewritten::unchanged(&old),
            });
        };
        let (next, inner) = function.open()?;
        let further = crate::deeply(|| self.move_inwards(quantifier, commute, &inner))?;
        let swapped = quantify(&next, &quantify(&self.variable, &inner));
        let further = further
            .abstracted(&next)
            .inside(quantifier, swapped.args(), 0);
        let relation = Term::bind(slice::from_ref(&self.variable), function);
        Some(Rewritten::by_law(commute, [&relation], &old, swapped).then(further))
    }

    /// The change that puts the equation first, if there is one. It may be first already.
    fn to_front(&self, formula: &Term) -> Option<Option<Rewritten>> {
        crate::deeply(|| self.extract(self.connective, formula))
    }

    fn extract(&self, connective: Constant, formula: &Term) -> Option<Option<Rewritten>> {
        let sides @ [left, right] = formula.args_of(connective)?;
        if self.is_definition(left) {
            return Some(None);
        }
        let is_conjunction = connective == *fol::CONJ;
        if is_conjunction && self.is_definition(right) {
            let swapped = binary(connective, right, left);
            let step = Rewritten::by_law(&logic::CONJ_COMMUTE, [left, right], formula, swapped);
            return Some(Some(step));
        }
        let (index, inner) =
            [(0, *fol::CONJ), (1, connective)]
                .into_iter()
                .find_map(|(index, inner)| {
                    Some((index, crate::deeply(|| self.extract(inner, &sides[index]))?))
                })?;
        let inner = inner.map(|change| change.inside(connective, sides, index));
        let current = inner.as_ref().map_or(formula, |change| &change.term);
        let [equation, rest] = current.args()[index].args() else {
            return None;
        };
        let (law, values, remainder) = match (index, is_conjunction) {
            (0, true) => (&logic::CONJ_ASSOC, [equation, rest, right], [rest, right]),
            (0, false) => (&logic::IMP_CONJ, [equation, rest, right], [rest, right]),
            (_, true) => (
                &logic::CONJ_LEFT_COMMUTE,
                [left, equation, rest],
                [left, rest],
            ),
            (_, false) => (&logic::IMP_COMMUTE, [left, equation, rest], [left, rest]),
        };
        let remainder = binary(connective, remainder[0], remainder[1]);
        let result = binary(connective, equation, &remainder);
        let step = Rewritten::by_law(law, values, current, result);
        Some(Some(step.after(inner)))
    }
}
