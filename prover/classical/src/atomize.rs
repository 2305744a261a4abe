//! Turning `⋀`, `⟹` and `≡` into `∀`, `⟶` and `=` or `⟷`, where the types allow it.

use crate::logic;
use zfprove_core::{Hypothesis, Opened, Proof, State, Term, Thm, Type, fol, meta};

/// The formula that says the same as a proposition.
fn formula(prop: &Term) -> Option<Term> {
    if let Some(formula) = fol::as_formula(prop) {
        Some(formula.clone())
    } else if let Some([premise, conclusion]) = meta::as_implies(prop) {
        Some(Term::app(
            *fol::IMP,
            [formula(premise)?, formula(conclusion)?],
        ))
    } else if let Some(lambda) = meta::as_forall(prop).and_then(Term::as_lambda) {
        let body = (lambda.ty == Type::I).then(|| formula(&lambda.body))??;
        Some(Term::app(
            *fol::ALL,
            [Term::lambda(lambda.name, Type::I, body)],
        ))
    } else {
        let sides = meta::as_equiv(prop)?;
        let relations = [(Type::I, *fol::EQ), (Type::O, *fol::IFF)];
        let (_, relation) = relations.into_iter().find(|(ty, _)| *ty == sides[0].ty())?;
        Some(Term::app(relation, sides.clone()))
    }
}

/// The formula for a proposition that is not one already.
pub(crate) fn atomized(prop: &Term) -> Option<Term> {
    fol::as_formula(prop).is_none().then(|| formula(prop))?
}

/// From a proof of `prop`, a proof of its `formula`.
fn lower(prop: &Term, formula: &Term, proof: Proof) -> Proof {
    match (prop.args(), formula.args()) {
        ([premise, conclusion], [left, right]) if meta::as_implies(prop).is_some() => {
            let assumed = Hypothesis::fresh(fol::holds(left.clone()));
            let applied = proof.apply(vec![lift(premise, left, assumed.proof())]);
            let body = Proof::assume(vec![assumed], lower(conclusion, right, applied));
            logic::imp_intro([left, right], [body])
        }
        ([function], [predicate]) if meta::as_forall(prop).is_some() => {
            let (variable, body) = function.open().expect("a quantifier takes a function");
            let at = vec![Term::free(&variable)];
            let body = lower(&body, &predicate.apply(&at), proof.specialize(at));
            logic::all_intro([predicate], [Proof::fix(vec![variable], body)])
        }
        ([left, right], _) if left.ty() == Type::I => logic::lower_to_eq([left, right], [proof]),
        ([left, right], _) => logic::lower_to_iff([left, right], [proof]),
        _ => proof,
    }
}

/// From a proof of its `formula`, a proof of `prop`.
fn lift(prop: &Term, formula: &Term, proof: Proof) -> Proof {
    match (prop.args(), formula.args()) {
        ([premise, conclusion], [left, right]) if meta::as_implies(prop).is_some() => {
            let assumed = Hypothesis::fresh(premise.clone());
            let minor = lower(premise, left, assumed.proof());
            let applied = logic::modus_ponens([left, right], [proof, minor]);
            Proof::assume(vec![assumed], lift(conclusion, right, applied))
        }
        ([function], [predicate]) if meta::as_forall(prop).is_some() => {
            let (variable, body) = function.open().expect("a quantifier takes a function");
            let at = Term::free(&variable);
            let instance = logic::specialize([predicate, &at], [proof]);
            Proof::fix(
                vec![variable],
                lift(&body, &predicate.apply(&[at]), instance),
            )
        }
        ([left, right], _) if left.ty() == Type::I => logic::reflect_eq([left, right], [proof]),
        ([left, right], _) => logic::reflect_iff([left, right], [proof]),
        _ => proof,
    }
}

/// Atomizes what it can of `hypotheses`, and says how to wrap a proof that rests on the new ones.
fn atomize_all(
    hypotheses: &[Hypothesis],
) -> (Vec<Hypothesis>, impl FnOnce(Proof) -> Proof + use<>) {
    let (mut new, mut lemmas) = (hypotheses.to_vec(), Vec::new());
    for hypothesis in &mut new {
        if let Some(formula) = atomized(&hypothesis.prop) {
            let proof = lower(&hypothesis.prop, &formula, hypothesis.proof());
            *hypothesis = Hypothesis::fresh(fol::holds(formula));
            lemmas.push((hypothesis.clone(), proof));
        }
    }
    let have = |body, (lemma, proof)| Proof::have(lemma, proof, body);
    (new, move |body| lemmas.into_iter().fold(body, have))
}

/// Makes formulas of the hypotheses and the conclusion of goal `index`, as far as possible.
pub(crate) fn atomize_goal(state: &State, index: usize) -> State {
    let goal = &state.goals()[index];
    if goal.terms().all(|prop| fol::as_formula(prop).is_some()) {
        return state.clone();
    }
    let (hypotheses, wrap) = atomize_all(&goal.hypotheses);
    let mut next = goal.with_hypotheses(hypotheses);
    let mut proof = next.proof();
    if let Some(formula) = atomized(&goal.conclusion) {
        proof = lift(&goal.conclusion, &formula, proof);
        next.conclusion = fol::holds(formula);
    }
    state.refine(index, wrap(proof), vec![next])
}

/// The hypotheses of a premise of a rule, which may have loose indices.
pub(crate) fn hypotheses_of(mut premise: &Term) -> Vec<&Term> {
    let mut found = Vec::new();
    loop {
        if let Some([hypothesis, rest]) = meta::as_implies(premise) {
            found.push(hypothesis);
            premise = rest;
        } else if let Some(lambda) = meta::as_forall(premise).and_then(Term::as_lambda) {
            premise = &lambda.body;
        } else {
            return found;
        }
    }
}

/// The rule with formulas for the hypotheses of its premises, so that it makes flat goals.
pub(crate) fn flatten_rule(rule: &Thm) -> Thm {
    let mut inner = rule.premises().iter().flat_map(hypotheses_of);
    if inner.all(|hypothesis| atomized(hypothesis).is_none()) {
        return rule.clone();
    }
    let variables = rule.fresh_variables();
    let values: Vec<Term> = variables.iter().map(Term::free).collect();
    let flatten = |premise: &Term| {
        let opened = Opened::new(&premise.instantiate(&values));
        let (hypotheses, wrap) = atomize_all(&opened.hypotheses);
        let props: Vec<Term> = hypotheses.iter().map(|h| h.prop.clone()).collect();
        let body = meta::implies_all(&props, opened.conclusion.clone());
        let flat = Hypothesis::fresh(meta::forall(&opened.params, &body));
        let instance = flat
            .proof()
            .specialize(opened.params.iter().map(Term::free).collect());
        let proof = instance.apply(hypotheses.iter().map(Hypothesis::proof).collect());
        (flat, opened.introduce(wrap(proof)))
    };
    let (premises, proofs) = rule.premises().iter().map(flatten).unzip();
    let conclusion = rule.conclusion().instantiate(&values);
    Thm::close(
        &variables,
        premises,
        &conclusion,
        rule.prove(values, proofs),
    )
}
