//! A wrong proof that is exported by force fails in both peers, and on its merits.

use crate::support::{TARGETS, opinion, source};
use crate::theory::Theory;
use zfprove_core::{Declaration, Proof, Term, Type, Variable, meta};
use zfprove_export::export;

/// Proves `⋀x. q(x)` from the axioms `⋀x. p(x)` and `⋀x. p(x) ⟹ q(x)`. The last three
/// declarations are those axioms and the theorem. Then one of them is made to state `p(c)`.
fn tampered(from_the_end: usize) -> Theory {
    let mut theory = Theory::new("Wrong");
    let variables = [Variable::fresh("x", Type::I)];
    let (x, c) = (
        Term::free(&variables[0]),
        Term::app(theory.constant("c", &[], Type::I), []),
    );
    let [p, q] = ["p", "q"].map(|name| theory.constant(name, &[Type::I], Type::PROP));
    let [px, qx] = [p, q].map(|predicate| Term::app(predicate, [x.clone()]));
    let [premise, rule] = [px.clone(), meta::implies(px, qx.clone())].map(|prop| {
        theory
            .axiom(meta::forall(&variables, &prop))
            .specialize(vec![x.clone()])
    });
    let proof = Proof::fix(variables.to_vec(), rule.apply(vec![premise]));
    theory.theorem(&meta::forall(&variables, &qx), &proof);
    match theory.declarations.iter_mut().nth_back(from_the_end) {
        Some(Declaration::Axiom(_, prop) | Declaration::Theorem(_, prop)) => {
            *prop = Term::app(p, [c])
        }
        _ => unreachable!(),
    }
    theory
}

/// Both peers refuse the export. If `on_its_merits`, they refuse the inference itself.
fn assert_refused(theory: &Theory, cause: &str, on_its_merits: bool) {
    let source = source(&[&theory.pack(&[])]);
    assert!(source.verified().is_err());
    for target in TARGETS {
        let mut out = Vec::new();
        let faults = export(&source.unverified().unwrap(), target, &mut out).unwrap();
        assert!(faults[0].cause.starts_with(cause), "{}", faults[0]);
        let text = String::from_utf8(out).unwrap();
        if let Some(opinion) = opinion(target, &text) {
            let complaint = opinion.expect_err(&text);
            let is_mismatch = complaint.contains("Unconvertible") || complaint.contains("has type");
            assert_eq!(is_mismatch, on_its_merits, "{complaint}");
        }
    }
}

#[test]
fn a_premise_that_does_not_fit() {
    assert_refused(&tampered(2), "a premise does not fit", true);
}

#[test]
fn a_proof_of_another_statement() {
    let mut theory = Theory::new("Wrong");
    let [p, q] = ["p", "q"].map(|name| Term::app(theory.constant(name, &[], Type::PROP), []));
    let axiom = theory.axiom(p.clone());
    theory.theorem(&p, &axiom);
    let name = theory.declarations.pop().unwrap().name();
    theory.declarations.push(Declaration::Theorem(name, q));
    assert_refused(&theory, "the proof proves another statement", true);
}

#[test]
fn byte_code_that_is_no_inference() {
    assert_refused(&tampered(0), "a term is neither given nor inferred", false);
}
