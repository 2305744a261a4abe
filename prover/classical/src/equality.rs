//! Substitution of equals: the method `hypsubst`, and the proofs behind it.

use crate::logic;
use zfprove_core::{Goal, Head, Hypothesis, Proof, State, Term, Variable, fol};

/// A proved equation between sets, used from one side to the other.
#[derive(Clone)]
pub(crate) struct Equality {
    pub(crate) sides: [Term; 2],
    pub(crate) proof: Proof,
    /// Which side is replaced.
    pub(crate) from: usize,
}

impl Equality {
    /// The same equation, used in the other direction.
    pub(crate) fn reversed(&self) -> Equality {
        Equality {
            from: 1 - self.from,
            ..self.clone()
        }
    }

    /// From a proof of `prop` with the replaced side for `hole`, a proof with the other side.
    pub(crate) fn carry(&self, hole: &Variable, prop: &Term, proof: Proof) -> Proof {
        let [left, right] = &self.sides;
        let hole = std::slice::from_ref(hole);
        if let Some(formula) = fol::as_formula(prop) {
            let rule = [logic::replace_left, logic::replace_right][self.from];
            return rule(
                [left, right, &Term::bind(hole, formula)],
                [self.proof.clone(), proof],
            );
        }
        let equation = logic::reflect_eq([left, right], [self.proof.clone()]);
        let equation = if self.from == 0 {
            equation
        } else {
            equation.symmetric()
        };
        Proof::reflexive(Term::bind(hole, prop))
            .combination(equation)
            .transport(proof)
    }
}

/// A hypothesis that lets a variable be replaced.
struct Candidate<'g> {
    position: usize,
    sides: &'g [Term; 2],
    from: usize,
    variable: &'g Variable,
    /// Whether the equation must stay, because facts or unknowns may bring the variable back.
    stays: bool,
}

fn sees(term: &Term, variable: &Variable) -> bool {
    term.has_vars()
        && term
            .any(|part| matches!(part.head(), Some(Head::Var(unknown)) if unknown.sees(variable)))
}

/// Parameters go before other variables, and the left side before the right.
fn candidate(goal: &Goal, position: usize) -> Option<Candidate<'_>> {
    let sides: &[Term; 2] = fol::asserted(&goal.hypotheses[position].prop, *fol::EQ)?;
    let variables = || (0..2).filter_map(|from| Some((from, sides[from].as_free()?)));
    let parameter = variables().find(|(_, variable)| goal.params.contains(variable));
    let (from, variable) = parameter.or_else(|| variables().next())?;
    let value = &sides[1 - from];
    if value.mentions_free(variable) || parameter.is_some() && sees(value, variable) {
        return None;
    }
    let stays = parameter.is_none() || goal.terms().any(|term| sees(term, variable));
    let mut others = goal
        .terms()
        .enumerate()
        .filter(|(other, _)| *other != position);
    let done = stays && from == 0 && !others.any(|(_, term)| term.mentions_free(variable));
    (!done).then_some(Candidate {
        position,
        sides,
        from,
        variable,
        stays,
    })
}

/// The goal after one substitution, and the proof of the old goal from it.
fn substitute(goal: &Goal, candidate: &Candidate<'_>) -> (Goal, Proof) {
    let &Candidate {
        position,
        sides,
        from,
        variable,
        stays,
    } = candidate;
    let mut hypotheses = goal.hypotheses.clone();
    let equation = hypotheses.remove(position);
    let equality = Equality {
        sides: sides.clone(),
        proof: equation.proof(),
        from,
    };
    let replacement = [(variable.clone(), sides[1 - from].clone())];
    let mut lemmas = Vec::new();
    for hypothesis in hypotheses
        .iter_mut()
        .filter(|h| h.prop.mentions_free(variable))
    {
        let proof = equality.carry(variable, &hypothesis.prop, hypothesis.proof());
        *hypothesis = Hypothesis::fresh(hypothesis.prop.replace_frees(&replacement));
        lemmas.push((hypothesis.clone(), proof));
    }
    if stays && from == 0 {
        hypotheses.push(equation);
    } else if stays {
        let [left, right] = sides;
        let turned = Hypothesis::fresh(fol::holds(fol::eq(right.clone(), left.clone())));
        lemmas.push((
            turned.clone(),
            logic::symmetry([left, right], [equation.proof()]),
        ));
        hypotheses.push(turned);
    }
    let next = Goal::new(
        goal.params.clone(),
        hypotheses,
        goal.conclusion.replace_frees(&replacement),
    );
    let mut proof = next.proof();
    if goal.conclusion.mentions_free(variable) {
        proof = equality.reversed().carry(variable, &goal.conclusion, proof);
    }
    let have = |body, (lemma, proof)| Proof::have(lemma, proof, body);
    (next, lemmas.into_iter().fold(proof, have))
}

fn step(goal: &Goal) -> Option<(Goal, Proof)> {
    step_where(goal, |_| true)
}

/// Uses one equation for a parameter of goal `index`, and leaves the context's variables alone.
pub fn substitute_parameter(state: &State, index: usize) -> Option<State> {
    let (goal, proof) = step_where(state.goals().get(index)?, |candidate| !candidate.stays)?;
    Some(state.refine(index, proof, vec![goal]))
}

fn step_where(goal: &Goal, is_wanted: fn(&Candidate<'_>) -> bool) -> Option<(Goal, Proof)> {
    let trivial = |h: &Hypothesis| fol::asserted(&h.prop, *fol::EQ).is_some_and(|[a, b]| a == b);
    if goal.hypotheses.iter().any(trivial) {
        let others = goal.hypotheses.iter().filter(|h| !trivial(h));
        let next = goal.with_hypotheses(others.cloned().collect());
        let proof = next.proof();
        return Some((next, proof));
    }
    let candidates = (0..goal.hypotheses.len()).filter_map(|position| candidate(goal, position));
    let best = candidates
        .filter(is_wanted)
        .min_by_key(|candidate| candidate.sides.iter().any(Term::has_vars))?;
    Some(substitute(goal, &best))
}

/// Replaces variables in goal `index` by the terms that hypotheses equate them with, as long as
/// there is one to replace.
///
/// An equation for a parameter is dropped. One for a variable of the context moves to the end, with
/// the variable on its left.
pub fn hypsubst(state: &State, index: usize) -> Option<State> {
    let (goal, proof) = step(state.goals().get(index)?)?;
    // Each step solves a variable for good, turns an equation round, or drops a hypothesis.
    let most = 3 * goal.hypotheses.len();
    let mut state = state.refine(index, proof, vec![goal]);
    for _ in 0..most {
        let Some((goal, proof)) = step(&state.goals()[index]) else {
            break;
        };
        state.fill(index, proof, vec![goal]);
    }
    Some(state)
}
