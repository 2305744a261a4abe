//! Simplification of theorems and terms, with no goal.

use crate::budget::Budget;
use crate::equation::Rewritten;
use crate::error::Error;
use crate::rewriter::Rewriter;
use crate::sequent::Mode;
use crate::simpset::Simpset;
use zfprove_core::{Hypothesis, Id, Proof, State, Term, Thm};

/// A theorem with its premises and conclusion simplified.
pub fn simplified(thm: &Thm, simpset: &Simpset) -> Result<Thm, Error> {
    simplified_in_mode(thm, simpset, Mode::Full)
}

/// Like [`simplified`], with the premises treated as `mode` says.
pub fn simplified_in_mode(thm: &Thm, simpset: &Simpset, mode: Mode) -> Result<Thm, Error> {
    Rewriter::for_theorem(simpset, thm).rewrite_theorem(thm, mode)
}

/// The normal form of a term under some hypotheses, with a proof of `term ≡ normal form`.
pub fn simplify_term(
    term: &Term,
    assumed: &[Hypothesis],
    simpset: &Simpset,
) -> Result<(Term, Proof), Error> {
    let mut rewriter = Rewriter::new(simpset, &[], Budget::new([term]));
    let (change, _) = rewriter.assuming(assumed, |this| this.normalise(term));
    let Rewritten { term, proof } = change?.unwrap_or_else(|| Rewritten::unchanged(term));
    Ok((term, proof))
}

/// A proved proposition simplified under some hypotheses, with its proof.
pub fn simplify_fact(
    prop: &Term,
    proof: Proof,
    assumed: &[Hypothesis],
    simpset: &Simpset,
) -> Result<(Term, Proof), Error> {
    let mut rewriter = Rewriter::new(simpset, &[], Budget::new([prop]));
    let (conversion, _) = rewriter.assuming(assumed, |this| this.convert(prop, Mode::Full));
    Ok(match conversion? {
        Some(conversion) => (conversion.prop(), conversion.forward(proof)),
        None => (prop.clone(), proof),
    })
}

impl<'a> Rewriter<'a> {
    pub(crate) fn for_theorem(simpset: &'a Simpset, thm: &Thm) -> Rewriter<'a> {
        let terms = thm.premises().iter().chain([thm.conclusion()]);
        Rewriter::new(simpset, &[], Budget::new(terms))
    }

    /// The theorem's variables are unknowns meanwhile, so a premise that has one is no rule.
    pub(crate) fn rewrite_theorem(&mut self, thm: &Thm, mode: Mode) -> Result<Thm, Error> {
        let start = Id::fresh();
        let values = thm.fresh_unknowns();
        let Some(conversion) = self.convert(&thm.prop().instantiate(&values), mode)? else {
            return Ok(thm.clone());
        };
        let proof = conversion.forward(thm.prove(values, Vec::new()));
        let outcome = State::default().outcome();
        let result = outcome.theorem(start, &[], &conversion.prop(), &proof);
        Ok(result.with_tags(thm.tags().clone()))
    }
}
