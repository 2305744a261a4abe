//! The main step of proofs: a rule is applied to values for its variables, which matching mostly
//! finds, and to proofs of its premises.

use crate::{code::Reader, kernel::*};
use std::ops::RangeInclusive;

const NESTED: u8 = 0x11;
const ONLY: u8 = 0x12;
const GIVEN: RangeInclusive<u8> = 0x20..=0x3F;
const HYPOTHESIS: RangeInclusive<u8> = 0x40..=0x7F;
const FACT: RangeInclusive<u8> = 0x80..=0xFF;

impl Reader<'_> {
    /// The application that starts with `code`.
    pub fn application(&mut self, mut code: u8, hint: Term) -> Checked<Theorem> {
        let (mut given, mut most) = (Vec::new(), (usize::MAX, usize::MAX));
        while GIVEN.contains(&code) {
            given.push((self.index(code, GIVEN)?, self.term()?));
            code = self.byte()?;
        }
        if code == ONLY {
            (most, code) = ((self.number()?, self.number()?), self.byte()?);
        }
        let mut theorem = self.head(code)?;

        // The rule's variables are loose in its parts, and each has a blank until it gets a value.
        let (rule, terms) = (self.kernel.conclusion(theorem)?, &mut self.kernel.terms);
        let (types, mut conclusion) = terms.strip_all(rule, most.0)?;
        let mut values: Vec<_> = Checked::from_iter(types.into_iter().map(|ty| terms.blank(ty)))?;
        let mut premises = Vec::new();
        while premises.len() < most.1
            && let Some((premise, rest)) = terms.as_implies(conclusion)
        {
            terms.meter.spend(1)?;
            premises.push((premise, theorem));
            conclusion = rest;
        }
        for (index, term) in given {
            let value = values.get_mut(index).ok_or("no such variable")?;
            let fits = terms[term].ty == terms[*value].ty;
            ensure(fits, "a value has the wrong type").map(|()| *value = term)?;
        }
        infer(terms, conclusion, hint, &mut values)?;
        for (premise, proof) in &mut premises {
            let hint = self.kernel.terms.instantiate(*premise, &values)?;
            *proof = self.step(hint)?;
            let proved = self.kernel.conclusion(*proof)?;
            infer(&mut self.kernel.terms, *premise, proved, &mut values)?;
        }

        if !values.is_empty() {
            theorem = self.kernel.all_elim(theorem, &values)?;
        }
        let discharge = |rule, (_, proof)| self.kernel.implies_elim(rule, proof);
        premises.into_iter().try_fold(theorem, discharge)
    }

    /// The rule of an application.
    fn head(&mut self, code: u8) -> Checked<Theorem> {
        if FACT.contains(&code) {
            let index = self.index(code, FACT)?;
            let number = (self.theory).and_then(|pack| pack.resolve(pack.facts.get(index)));
            self.cited.extend(number);
            self.kernel.cite(number.ok_or("no such fact")?)
        } else if HYPOTHESIS.contains(&code) {
            let index = self.index(code, HYPOTHESIS)?;
            let hypothesis = self.hypotheses.iter().nth_back(index);
            hypothesis.copied().ok_or("no such hypothesis")
        } else {
            ensure(code == NESTED, "unknown code for a step").and_then(|()| self.unhinted())
        }
    }
}

/// First-order matching: fills in `values` for the loose variables of `pattern` from `term`.
fn infer(terms: &mut Terms, pattern: Term, term: Term, values: &mut [Term]) -> Checked<()> {
    if let Node::Bound(index, ty) = terms[pattern].node {
        let value = &mut values[values.len() - 1 - index as usize];
        if !terms[*value].known && terms[term].known && terms[term].ty == ty {
            *value = term;
        }
    } else if terms[pattern].binders > 0 {
        same_head(terms, pattern, term, values)?;
    }
    Ok(())
}

/// Whether the two have the same head. If so, matches their arguments from left to right.
fn same_head(terms: &mut Terms, pattern: Term, term: Term, values: &mut [Term]) -> Checked<bool> {
    let (Some(pattern), Some(term)) = (terms.as_apply(pattern), terms.as_apply(term)) else {
        return Ok(pattern == term);
    };
    terms.meter.enter()?;
    let same = same_head(terms, pattern.0, term.0, values)?;
    if same {
        infer(terms, pattern.1, term.1, values)?;
    }
    terms.meter.leave(same)
}
