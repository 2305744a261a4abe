//! Case splits, by rules such as `P(if Q then x else y) ⟷ (Q ⟶ P(x)) ∧ (¬Q ⟶ P(y))`.

use crate::equation::Rewritten;
use crate::error::Malformed;
use crate::logic;
use crate::position::{self, Path};
use crate::rule::Rule;
use zfprove_core::matching::{could_unify, match_term};
use zfprove_core::{Goal, Head, Hypothesis, Proof, State, Term, Thm, Type, Variable, View, fol};

/// A split rule.
#[derive(Clone)]
pub(crate) struct Split {
    rule: Rule,
    /// The variable `P`, which stands for the context.
    context: usize,
    /// What is split.
    pattern: Term,
    /// Whether the right side is a negation, which marks a rule for assumptions.
    is_for_assumptions: bool,
}

/// An occurrence of what a rule splits, and the formula around it that is rewritten.
struct Place {
    path: Path,
    /// The length of the path to the formula: the body of the innermost binder that matters.
    formula: usize,
    binders: usize,
}

impl Place {
    fn new(whole: &Term, path: Path) -> Place {
        let occurrence = position::subterm(whole, &path);
        let (mut term, mut bodies) = (whole, Vec::new());
        for (depth, index) in path.iter().enumerate() {
            if term.as_lambda().is_some() {
                bodies.push(depth + 1);
            }
            term = position::subterm(term, &[*index]);
        }
        let innermost = (0..bodies.len()).find(|index| occurrence.mentions_bound(*index as u32));
        let binders = innermost.map_or(0, |index| bodies.len() - index);
        Place {
            formula: bodies[..binders].last().copied().unwrap_or(0),
            binders,
            path,
        }
    }
}

impl Split {
    pub fn new(thm: &Thm) -> Result<Split, Malformed> {
        let rule = Rule::of_equation(thm).ok_or(Malformed::Split)?;
        match rule.left.view() {
            View::App(Head::Slot(context, ty), [pattern])
                if pattern.head_constant().is_some() && ty.result() == Type::O =>
            {
                Ok(Split {
                    context: *context as usize,
                    pattern: pattern.clone(),
                    is_for_assumptions: rule.right.head_constant() == Some(*fol::NOT),
                    rule,
                })
            }
            _ => Err(Malformed::Split),
        }
    }

    pub fn thm(&self) -> &Thm {
        &self.rule.thm
    }

    /// Whether two rules split the same constant in the same part of a goal.
    pub fn is_rival(&self, other: &Split) -> bool {
        self.pattern.head() == other.pattern.head()
            && self.is_for_assumptions == other.is_for_assumptions
    }

    /// Splits the outermost occurrence in a formula. `prove` meets the rule's premises.
    fn in_formula(&self, whole: &Term, prove: &mut dyn FnMut(&Term) -> Proof) -> Option<Rewritten> {
        let fits =
            |term: &Term| term.head() == self.pattern.head() && could_unify(&self.pattern, term);
        let paths = position::find(whole, fits).into_iter().rev();
        let mut places: Vec<Place> = paths.map(|path| Place::new(whole, path)).collect();
        places.retain(|place| place.binders == 0 || self.thm().premises().is_empty());
        places.sort_by_key(|place| (place.binders, place.path.len()));
        places.iter().find_map(|place| {
            let (outer, inner) = place.path.split_at(place.formula);
            position::rewrite_at(whole, outer, |formula, _| {
                self.around(position::subterm(formula, inner), formula, prove)
            })
        })
    }

    fn around(
        &self,
        occurrence: &Term,
        formula: &Term,
        prove: &mut dyn FnMut(&Term) -> Proof,
    ) -> Option<Rewritten> {
        let mut values = vec![None; self.thm().variables().len()];
        if formula.ty() != Type::O || !match_term(&self.pattern, occurrence, &mut values) {
            return None;
        }
        let hole = [Variable::fresh("x", occurrence.ty())];
        let context = formula.replace(occurrence, &Term::free(&hole[0]));
        values[self.context] = Some(Term::bind(&hole, &context));
        let values = self.thm().fill_with_unknowns(values);
        let premises = self.thm().premises().iter();
        let premises = premises.map(|p| prove(&p.instantiate(&values))).collect();
        let result = self.rule.right.instantiate(&values);
        Some(self.rule.step(formula, result, values, premises))
    }

    fn in_conclusion(
        &self,
        prop: &Term,
        prove: &mut dyn FnMut(&Term) -> Proof,
    ) -> Option<Rewritten> {
        let change = self.in_formula(fol::as_formula(prop)?, prove)?;
        Some(change.inside(*fol::TRUEPROP, prop.args(), 0))
    }

    /// Splits the condition of a rewrite rule, where no further goal may arise.
    pub fn in_condition(&self, prop: &Term) -> Option<Rewritten> {
        if self.is_for_assumptions || !self.thm().premises().is_empty() {
            return None;
        }
        self.in_conclusion(prop, &mut |premise| Goal::of(premise).1)
    }

    /// Splits a goal. The result is a proof of it, and the goals that are that proof's holes.
    pub fn in_goal(&self, goal: &Goal) -> Option<(Proof, Vec<Goal>)> {
        let mut goals = Vec::new();
        let mut prove = |premise: &Term| {
            let (side, proof) = goal.subgoal(premise);
            goals.push(side);
            proof
        };
        if !self.is_for_assumptions {
            let change = self.in_conclusion(&goal.conclusion, &mut prove)?;
            let (next, proof) = goal.subgoal(&change.term);
            goals.push(next);
            return Some((change.backward(proof), goals));
        }
        let thesis = fol::as_formula(&goal.conclusion)?;
        let mut hypotheses = goal.hypotheses.iter().enumerate();
        let (index, cases) = hypotheses
            .find_map(|(index, old)| Some((index, self.in_assumption(old, &mut prove)?)))?;
        let kept = [&goal.hypotheses[index + 1..], &goal.hypotheses[..index]].concat();
        let mut flattener = Flattener {
            thesis,
            kept: kept.len(),
            goals: &mut goals,
        };
        let proof = flattener.lemma(goal.with_hypotheses(kept), cases, Vec::new());
        Some((proof, goals))
    }

    /// The cases that an assumption amounts to, with their proof.
    fn in_assumption(
        &self,
        assumption: &Hypothesis,
        prove: &mut dyn FnMut(&Term) -> Proof,
    ) -> Option<(Term, Proof)> {
        let formula = fol::as_formula(&assumption.prop)?;
        let denial = [fol::not(formula.clone())];
        let change = self.in_formula(&denial[0], prove)?;
        let [cases] = change.term.args_of(*fol::NOT)?.clone();
        let change = change.inside(*fol::TRUEPROP, &denial, 0);
        let no_case = Hypothesis::fresh(change.term.clone());
        let denied = Proof::assume(vec![no_case.clone()], change.backward(no_case.proof()));
        let proof = logic::CONTRAPOSITION.prove([formula, &cases], [assumption.proof(), denied]);
        Some((cases, proof))
    }
}

/// Turns a disjunction of cases into one goal for each.
struct Flattener<'a> {
    thesis: &'a Term,
    /// How many hypotheses the goal had before. A disjunction within a case is left alone.
    kept: usize,
    goals: &'a mut Vec<Goal>,
}

impl Flattener<'_> {
    /// Proves `goal` with the help of one more fact, and of the hypotheses in `rest`, last first.
    fn lemma(&mut self, goal: Goal, fact: (Term, Proof), mut rest: Vec<Hypothesis>) -> Proof {
        let lemma = rest.push_mut(Hypothesis::fresh(fol::holds(fact.0))).clone();
        Proof::have(lemma, fact.1, self.flatten(goal, rest))
    }

    /// Proves `⟦formulas⟧ ⟹ goal`.
    fn assuming(&mut self, goal: Goal, formulas: &[Term], mut rest: Vec<Hypothesis>) -> Proof {
        let assume = |formula: &Term| Hypothesis::fresh(fol::holds(formula.clone()));
        let hypotheses: Vec<Hypothesis> = formulas.iter().map(assume).collect();
        rest.extend(hypotheses.iter().rev().cloned());
        Proof::assume(hypotheses, self.flatten(goal, rest))
    }

    fn flatten(&mut self, mut goal: Goal, mut rest: Vec<Hypothesis>) -> Proof {
        let Some(next) = rest.pop() else {
            let goal = Goal::new(goal.params, goal.hypotheses, goal.conclusion);
            return self.goals.push_mut(goal).proof();
        };
        let (formula, major, thesis) = (&next.prop.args()[0], next.proof(), self.thesis);
        if let Some([p, q]) = formula.args_of(*fol::DISJ)
            && rest.is_empty()
            && goal.hypotheses.len() == self.kept
        {
            let first = self.assuming(goal.clone(), &formula.args()[..1], Vec::new());
            let second = self.assuming(goal, &formula.args()[1..], Vec::new());
            return logic::DISJ_ELIM.prove([p, q, thesis], [major, first, second]);
        }
        if let Some(both @ [p, q]) = formula.args_of(*fol::CONJ) {
            let minor = self.assuming(goal, both, rest);
            return logic::CONJ_ELIM.prove([p, q, thesis], [major, minor]);
        }
        if let Some([predicate]) = formula.args_of(*fol::EX)
            && let Some((witness, body)) = predicate.open()
        {
            goal.params.push(witness.clone());
            let minor = Proof::fix(vec![witness], self.assuming(goal, &[body], rest));
            return logic::EX_ELIM.prove([predicate, thesis], [major, minor]);
        }
        if let Some([denied]) = formula.args_of(*fol::NOT)
            && let Some([inner]) = denied.args_of(*fol::NOT)
        {
            let fact = Hypothesis::fresh(fol::holds(inner.clone()));
            goal.hypotheses.push(fact.clone());
            let proof = logic::DOUBLE_NEGATION.prove([inner], [major]);
            return Proof::have(fact, proof, self.flatten(goal, rest));
        }
        goal.hypotheses.push(next);
        self.flatten(goal, rest)
    }
}

/// Splits goal `index` once, by the first of the rules that applies.
pub fn split(state: &State, index: usize, rules: &[Thm]) -> Result<Option<State>, Malformed> {
    let splits: Vec<Split> = rules.iter().map(Split::new).collect::<Result<_, _>>()?;
    let goal = state.goals().get(index);
    let result = splits.iter().find_map(|split| split.in_goal(goal?));
    Ok(result.map(|(proof, goals)| state.refine(index, proof, goals)))
}
