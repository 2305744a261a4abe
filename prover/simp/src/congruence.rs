//! Congruence rules: which arguments of a constant are simplified, and under what assumptions.

use crate::equation::{Relation, Rewritten};
use crate::error::{Error, Malformed};
use crate::rewriter::{Rewriter, completed};
use crate::rule::{as_slot, has_extra_slots};
use std::{iter, slice};
use zfprove_core::matching::match_term;
use zfprove_core::{Head, Opened, Proof, Term, Thm, Variable};

/// A theorem such as `⟦A = B; ⋀x. x ∈ B ⟹ P(x) ⟷ Q(x)⟧ ⟹ Ball(A,P) ⟷ Ball(B,Q)`.
pub(crate) struct Congruence {
    thm: Thm,
    relation: Relation,
    left: Term,
    right: Term,
    /// For each premise, what it simplifies. One that simplifies nothing is a condition.
    parts: Vec<Option<Part>>,
    /// Whether the conclusion would follow from the premises alone, had they no assumptions.
    is_structural: bool,
    /// Whether some argument is left as it is.
    pub is_weak: bool,
}

/// A premise `⋀x…. ⟦…⟧ ⟹ old = target(x…)`, which gives a value to the variable `target`.
struct Part {
    target: usize,
    /// The argument that is `λx…. old` on the left of the conclusion and `target` on the right.
    argument: Option<usize>,
}

impl Part {
    fn new(premise: &Term, earlier: &[&Term], [left, right]: &[Term; 2]) -> Option<Part> {
        let opened = Opened::new(premise);
        let (_, [old, new]) = Relation::of(&opened.conclusion)?;
        let function = Term::bind(&opened.params, new);
        let target = as_slot(&function).filter(|_| has_extra_slots(new, earlier))?;
        let mut inputs = opened.hypotheses.iter().map(|h| &h.prop).chain([old]);
        if inputs.any(|input| has_extra_slots(input, earlier)) {
            return None;
        }
        let sides = (&Term::bind(&opened.params, old), &function);
        let argument = iter::zip(left.args(), right.args()).position(|pair| pair == sides);
        Some(Part { target, argument })
    }
}

/// A premise that has been met by simplifying.
struct Simplified {
    opened: Opened,
    relation: Relation,
    old: Term,
    change: Option<Rewritten>,
}

enum Met {
    Condition(Proof),
    Part(Simplified),
}

impl Congruence {
    /// The rule, and the head that it is for.
    pub fn new(thm: &Thm) -> Result<(Head, Congruence), Malformed> {
        let (relation, sides) = Relation::of(thm.conclusion()).ok_or(Malformed::Congruence)?;
        let [left, right] = sides.clone();
        let Some(head @ (Head::Const(_) | Head::Free(_))) = left.head().cloned() else {
            return Err(Malformed::Congruence);
        };
        let (mut earlier, mut parts) = (vec![&left], Vec::new());
        for premise in thm.premises() {
            parts.push(Part::new(premise, &earlier, sides));
            earlier.push(premise);
        }
        let covered: Vec<usize> = parts.iter().flatten().filter_map(|p| p.argument).collect();
        let mut arguments = iter::zip(left.args(), right.args()).enumerate();
        let congruence = Congruence {
            is_structural: left.head() == right.head()
                && covered.len() == parts.len()
                && arguments.all(|(index, (old, new))| old == new || covered.contains(&index)),
            is_weak: (0..left.args().len()).any(|index| !covered.contains(&index)),
            thm: thm.clone(),
            relation,
            left,
            right,
            parts,
        };
        Ok((head, congruence))
    }

    /// The step by the kernel's own congruence, which is much shorter in a certificate.
    fn structural_step(&self, head: &Head, arguments: &[Term], met: Vec<Met>) -> Rewritten {
        let mut changes = vec![None; arguments.len()];
        for (part, met) in self.parts.iter().flatten().zip(met) {
            if let (Some(index), Met::Part(Simplified { opened, change, .. })) =
                (part.argument, met)
            {
                let params = opened.params.iter().rev();
                changes[index] = change.map(|change| params.fold(change, Rewritten::abstracted));
            }
        }
        Rewritten::application(head, arguments, changes)
    }

    fn step(&self, term: &Term, values: Vec<Option<Term>>, met: Vec<Met>) -> Rewritten {
        let premises = met.into_iter().map(|met| match met {
            Met::Condition(proof) => proof,
            Met::Part(part) => part
                .opened
                .introduce(part.relation.lower(&part.old, part.change)),
        });
        let values = completed(&self.thm, values);
        let result = self.right.instantiate(&values);
        let instance = self.thm.prove(values, premises.collect());
        Rewritten {
            proof: self.relation.reflect(term, &result, instance),
            term: result,
        }
    }
}

/// Gives the variables of a premise the names that they have in the argument.
fn name_after(params: &mut [Variable], argument: &Term) {
    let lambdas = iter::successors(argument.as_lambda(), |lambda| lambda.body.as_lambda());
    for (param, lambda) in params.iter_mut().zip(lambdas) {
        *param = param.renamed(lambda.name);
    }
}

impl Rewriter<'_> {
    /// What becomes of the parts of a term, if the rule applies to it.
    pub(crate) fn rewrite_by_congruence(
        &mut self,
        rule: &Congruence,
        term: &Term,
    ) -> Result<Option<Option<Rewritten>>, Error> {
        let mut values = vec![None; rule.thm.variables().len()];
        let Some(head) = term
            .head()
            .filter(|_| match_term(&rule.left, term, &mut values))
        else {
            return Ok(None);
        };
        let (mut met, mut is_changed, mut needs_rule) = (Vec::new(), false, !rule.is_structural);
        for (premise, part) in iter::zip(rule.thm.premises(), &rule.parts) {
            let Some(part) = part else {
                match self.meet(&rule.thm, slice::from_ref(premise), &mut values)? {
                    Some(proofs) => met.extend(proofs.into_iter().map(Met::Condition)),
                    None => return Ok(None),
                }
                continue;
            };
            let argument = part.argument.map(|index| &term.args()[index]);
            let (simplified, uses_context) = self.simplify_part(premise, argument, &values)?;
            let params = &simplified.opened.params;
            values[part.target] = Some(match (&simplified.change, argument) {
                (Some(change), _) => Term::bind(params, &change.term),
                (None, Some(argument)) => argument.clone(),
                (None, None) => Term::bind(params, &simplified.old),
            });
            is_changed |= simplified.change.is_some();
            needs_rule |= uses_context;
            met.push(Met::Part(simplified));
        }
        Ok(Some(match (is_changed, needs_rule) {
            (false, _) => None,
            (true, false) => Some(rule.structural_step(head, term.args(), met)),
            (true, true) => Some(rule.step(term, values, met)),
        }))
    }

    /// Simplifies the left side of a premise, and says whether that used its assumptions.
    fn simplify_part(
        &mut self,
        premise: &Term,
        argument: Option<&Term>,
        values: &[Option<Term>],
    ) -> Result<(Simplified, bool), Error> {
        let mut opened = Opened::new(premise);
        let instance = |term: &Term| term.instantiate_with(|slot| values[slot].clone());
        for hypothesis in &mut opened.hypotheses {
            hypothesis.prop = instance(&hypothesis.prop);
        }
        let (relation, [old, _]) =
            Relation::of(&opened.conclusion).expect("a part was checked to be an equation");
        let old = instance(old);
        if let Some(argument) = argument.filter(|_| !opened.params.is_empty()) {
            self.budget.spend_on(argument)?;
            name_after(&mut opened.params, argument);
        }
        let (change, uses_context) = self.assuming(&opened.hypotheses, |this| this.normalise(&old));
        let simplified = Simplified {
            opened,
            relation,
            change: change?,
            old,
        };
        Ok((simplified, uses_context))
    }
}
