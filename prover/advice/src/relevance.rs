//! Ranking facts by the constants that they share with a goal. A rare constant counts for more, and
//! a constant that the goal lacks counts against a fact.

use rustc_hash::FxHashMap;
use zfprove_core::{Constant, Term, Thm, fol, meta};

/// A theorem, and how to refer to it.
pub(crate) type Named = (String, Thm);

/// What a constant that the goal lacks weighs, beside one that it has.
const STRANGER_WEIGHT: f64 = 1.5;

/// The constants of some terms that are not those of the logic, by first occurrence.
pub(crate) fn constants<'t>(terms: impl IntoIterator<Item = &'t Term>) -> Vec<Constant> {
    let logical = [*meta::PURE, fol::TRUE.theory()];
    let mut found = Vec::new();
    for term in terms {
        term.visit(|part| {
            let own = part.head_constant().filter(|constant| {
                !logical.contains(&constant.theory()) && !found.contains(constant)
            });
            found.extend(own);
            true
        });
    }
    found
}

/// The facts that share a constant with the goal, the most relevant first.
pub(crate) fn ranked<'f>(facts: &'f [Named], wanted: &[Constant]) -> Vec<&'f Named> {
    let of_fact = |(_, thm): &Named| constants(thm.premises().iter().chain([thm.conclusion()]));
    let mentioned: Vec<Vec<Constant>> = facts.iter().map(of_fact).collect();
    let mut frequency: FxHashMap<Constant, u32> = FxHashMap::default();
    for constant in mentioned.iter().flatten() {
        *frequency.entry(*constant).or_default() += 1;
    }
    let rarity = |constant: &Constant| (facts.len() as f64 / f64::from(frequency[constant])).ln();
    let score = |(fact, own): (&'f Named, &Vec<Constant>)| {
        let (shared, strange): (Vec<_>, Vec<_>) = own.iter().partition(|c| wanted.contains(c));
        let shared: f64 = shared.into_iter().map(rarity).sum();
        let strange: f64 = strange.into_iter().map(rarity).sum();
        let bulk = f64::from(fact.1.prop().size()) / 40.0;
        (shared > 0.0).then_some((shared - STRANGER_WEIGHT * strange - bulk, fact))
    };
    let mut scored: Vec<_> = facts.iter().zip(&mentioned).filter_map(score).collect();
    scored.sort_by(|(a, _), (b, _)| b.total_cmp(a));
    scored.into_iter().map(|(_, fact)| fact).collect()
}
