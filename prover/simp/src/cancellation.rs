//! Cancels a summand that both sides of `=`, `<` or `#-` have, in whatever order and grouping.
//!
//! The summand is pulled to the front of each side, by proofs of `natify(side) = summand #+ rest`.

use crate::equation::{Relation, Rewritten};
use crate::logic::{self, ADD, LESS, MULTIPLY, NAT, NATIFY, SUBTRACT, SUCC, ZERO};
use crate::rewriter::{Outcome, Rewriter};
use zfprove_core::{Constant, Proof, Term, fol};

/// What remains of a term without some part, with the proof that the two make it up.
type Pulled = (Term, Proof);

fn joined(operator: Constant, left: &Term, right: &Term) -> Term {
    Term::app(operator, [left.clone(), right.clone()])
}

fn natify(term: &Term) -> Term {
    Term::app(*NATIFY, [term.clone()])
}

/// The operands of a nest of these operators, from the left.
fn operands<'t>(term: &'t Term, operators: &[Constant]) -> Vec<&'t Term> {
    let (mut found, mut pending) = (Vec::new(), vec![term]);
    while let Some(term) = pending.pop() {
        match term.head_constant() {
            Some(head) if operators.contains(&head) => pending.extend(term.args().iter().rev()),
            _ => found.push(term),
        }
    }
    found
}

fn pull_factor(term: &Term, factor: &Term) -> Option<Pulled> {
    let [a, b] = term.args_of(*MULTIPLY)?;
    if a == factor {
        return Some((b.clone(), logic::FACTOR_FIRST.prove([a, b], [])));
    } else if b == factor {
        return Some((a.clone(), logic::FACTOR_SECOND.prove([a, b], [])));
    }
    let within = |part, other, rule: &logic::Known| {
        let (rest, proof) = crate::deeply(|| pull_factor(part, factor))?;
        Some((
            joined(*MULTIPLY, &rest, other),
            rule.prove([part, factor, &rest, other], [proof]),
        ))
    };
    within(a, b, &logic::FACTOR_LEFT).or_else(|| within(b, a, &logic::FACTOR_RIGHT))
}

/// A proof of `natify(left) = natify(right)`, if the two differ only in the order of factors.
fn same_product(left: &Term, right: &Term) -> Option<Proof> {
    if left == right {
        return Some(logic::EQ_REFL.prove([&natify(left)], []));
    }
    right
        .args_of::<2>(*MULTIPLY)
        .filter(|_| left.size() == right.size())?;
    let factor = operands(left, &[*MULTIPLY])[0];
    let ((r, first), (s, second)) = (pull_factor(left, factor)?, pull_factor(right, factor)?);
    let rest = crate::deeply(|| same_product(&r, &s))?;
    Some(logic::SAME_PRODUCT.prove([left, factor, &r, right, &s], [first, second, rest]))
}

fn pull_summand(term: &Term, summand: &Term) -> Option<Pulled> {
    let inner = |part| crate::deeply(|| pull_summand(part, summand));
    if let Some([a]) = term.args_of(*SUCC) {
        let (rest, proof) = inner(a)?;
        let proof = logic::SUMMAND_SUCC.prove([a, summand, &rest], [proof]);
        return Some((Term::app(*SUCC, [rest]), proof));
    }
    if let Some([a]) = term.args_of(*NATIFY) {
        let (rest, proof) = inner(a)?;
        return Some((
            rest.clone(),
            logic::SUMMAND_COERCED.prove([a, summand, &rest], [proof]),
        ));
    }
    let Some([a, b]) = term.args_of(*ADD) else {
        let same = same_product(term, summand)?;
        return Some((
            (*ZERO).into(),
            logic::SUMMAND_ALONE.prove([term, summand], [same]),
        ));
    };
    if let Some((rest, proof)) = inner(a) {
        return Some((
            joined(*ADD, &rest, b),
            logic::SUMMAND_LEFT.prove([a, summand, &rest, b], [proof]),
        ));
    }
    let (rest, proof) = inner(b)?;
    Some((
        joined(*ADD, a, &rest),
        logic::SUMMAND_RIGHT.prove([b, summand, &rest, a], [proof]),
    ))
}

impl Rewriter<'_> {
    /// The equation, inequality or difference without one common summand.
    pub(crate) fn cancel(&mut self, term: &Term) -> Outcome {
        let (Some(head), sides @ [left, right]) = (term.head_constant(), term.args()) else {
            return Ok(None);
        };
        let is_compound = |side: &Term| {
            side.head_constant()
                .is_some_and(|head| [*ADD, *MULTIPLY, *SUCC].contains(&head))
        };
        if !self.simpset.cancels
            || ![*fol::EQ, *LESS, *SUBTRACT].contains(&head)
            || !sides.iter().any(is_compound)
        {
            return Ok(None);
        }
        let mut summands = operands(left, &[*ADD, *SUCC, *NATIFY])
            .into_iter()
            .filter(|term| term.head_constant() != Some(*ZERO));
        let found = summands.find_map(|summand| {
            Some((
                summand,
                pull_summand(right, summand)?,
                pull_summand(left, summand)?,
            ))
        });
        let Some((summand, (b, second), (a, first))) = found else {
            return Ok(None);
        };
        let values = [left, summand, &a, right, &b];
        let (result, proof) = if head == *SUBTRACT {
            (
                joined(head, &a, &b),
                logic::CANCEL_DIFFERENCE.prove(values, [first, second]),
            )
        } else {
            let typings =
                [left, right].map(|side| fol::holds(fol::mem(side.clone(), (*NAT).into())));
            let Some(typings) = self.prove_ground(&typings)? else {
                return Ok(None);
            };
            let rule = if head == *LESS {
                &logic::CANCEL_LESS
            } else {
                &logic::CANCEL_EQUAL
            };
            (
                joined(head, &natify(&a), &natify(&b)),
                rule.prove(values, [first, second]).apply(typings),
            )
        };
        let proof = Relation::Equal.reflect(term, &result, proof);
        Ok(Some(Rewritten {
            term: result,
            proof,
        }))
    }
}
