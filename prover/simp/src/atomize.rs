//! Takes a theorem apart into the facts that can serve as rewrite rules.

use crate::logic;
use zfprove_core::{Constant, Hypothesis, Proof, Term, Thm, Type, Variable, fol};

/// The parts of a theorem. Conjuncts are separated, `∀` gives a variable and `⟶` a condition, and
/// membership in a comprehension, a difference or an intersection counts as a conjunction.
pub(crate) fn atomize(thm: &Thm) -> Vec<Thm> {
    if !fol::as_formula(thm.conclusion()).is_some_and(is_compound) {
        return vec![thm.clone()];
    }
    let (variables, conditions, conclusion, proof) = thm.opened();
    let mut atomizer = Atomizer {
        variables,
        conditions,
        parts: Vec::new(),
    };
    atomizer.take_apart(&conclusion.args()[0], proof);
    atomizer.parts
}

fn is_compound(formula: &Term) -> bool {
    let starts_with = |term: &Term, constants: &[Constant]| {
        term.head_constant()
            .is_some_and(|head| constants.contains(&head))
    };
    match formula.args_of(*fol::MEM) {
        Some([_, set]) => starts_with(set, &[*logic::COLLECT, *logic::DIFF, *logic::INT]),
        None => starts_with(formula, &[*fol::CONJ, *fol::IMP, *fol::ALL, *logic::BALL]),
    }
}

/// The two formulas that `formula` is the conjunction of, with their proofs.
fn halves(formula: &Term, proof: &Proof) -> Option<[(Term, Proof); 2]> {
    if let Some([left, right]) = formula.args_of(*fol::CONJ) {
        let halves = [(left, &logic::CONJ_LEFT), (right, &logic::CONJ_RIGHT)];
        return Some(
            halves.map(|(half, rule)| (half.clone(), rule.prove([left, right], [proof.clone()]))),
        );
    }
    let [element, set] = formula.args_of(*fol::MEM)?;
    let [left, right] = set.args() else {
        return None;
    };
    let member = |set: &Term| fol::mem(element.clone(), set.clone());
    let (first, second, rest) = match set.head_constant()? {
        head if head == *logic::COLLECT => {
            let property = right.apply(std::slice::from_ref(element));
            (&logic::COLLECT_SET, &logic::COLLECT_PROPERTY, property)
        }
        head if head == *logic::DIFF => {
            let outside = fol::not(member(right));
            (&logic::DIFF_LEFT, &logic::DIFF_RIGHT, outside)
        }
        head if head == *logic::INT => (&logic::INT_LEFT, &logic::INT_RIGHT, member(right)),
        _ => return None,
    };
    let halves = [(member(left), first), (rest, second)];
    Some(halves.map(|(half, rule)| (half, rule.prove([element, left, right], [proof.clone()]))))
}

struct Atomizer {
    variables: Vec<Variable>,
    conditions: Vec<Hypothesis>,
    parts: Vec<Thm>,
}

impl Atomizer {
    fn take_apart(&mut self, formula: &Term, proof: Proof) {
        let (variables, conditions) = (self.variables.len(), self.conditions.len());
        if let Some(halves) = halves(formula, &proof) {
            for (half, proof) in halves {
                crate::deeply(|| self.take_apart(&half, proof));
            }
        } else if let Some((inner, proof)) = self.enter(formula, &proof) {
            crate::deeply(|| self.take_apart(&inner, proof));
        } else {
            let prop = fol::holds(formula.clone());
            self.parts.push(match variables + conditions {
                0 => Thm::new(&prop, proof),
                _ => Thm::close(&self.variables, self.conditions.clone(), &prop, proof),
            });
        }
        self.variables.truncate(variables);
        self.conditions.truncate(conditions);
    }

    /// The formula beneath a universal quantifier or an implication, with its proof.
    fn enter(&mut self, formula: &Term, proof: &Proof) -> Option<(Term, Proof)> {
        if let Some([condition, rest]) = formula.args_of(*fol::IMP) {
            let premises = [proof.clone(), self.assume(condition.clone())];
            let proof = logic::MODUS_PONENS.prove([condition, rest], premises);
            return Some((rest.clone(), proof));
        }
        if let Some([body]) = formula.args_of(*fol::ALL) {
            let value = self.fix(body)?;
            let proof = logic::ALL_ELIM.prove([body, &value], [proof.clone()]);
            return Some((body.apply(&[value]), proof));
        }
        let [set, body] = formula.args_of(*logic::BALL)?;
        let value = self.fix(body)?;
        let member = self.assume(fol::mem(value.clone(), set.clone()));
        let proof = logic::BALL_ELIM.prove([set, body, &value], [proof.clone(), member]);
        Some((body.apply(&[value]), proof))
    }

    fn assume(&mut self, condition: Term) -> Proof {
        let condition = Hypothesis::fresh(fol::holds(condition));
        self.conditions.push_mut(condition).proof()
    }

    fn fix(&mut self, body: &Term) -> Option<Term> {
        let variable = Variable::fresh(body.as_lambda()?.name, Type::I);
        Some(Term::free(self.variables.push_mut(variable)))
    }
}
