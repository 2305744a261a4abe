//! Long, deep and heavily shared proofs. Any of them would take hours if its cost were not linear.

use crate::theory::Theory;
use zfprove_core::{Constant, Hypothesis, Proof, Term, Type, Variable, meta};

fn on_large_stack(test: fn()) {
    let thread = std::thread::Builder::new().stack_size(256 << 20);
    thread.spawn(test).unwrap().join().unwrap();
}

fn steps() -> usize {
    std::env::var("LONG_PROOF_STEPS").map_or(120_000, |count| count.parse().unwrap())
}

/// A theory of numbers, all of which are good.
struct Numbers {
    theory: Theory,
    good: Constant,
    next: Constant,
    pair: Constant,
    x: Variable,
}

impl Numbers {
    fn new() -> Numbers {
        let mut theory = Theory::new("Numbers");
        let good = theory.constant("good", &[Type::I], Type::PROP);
        let next = theory.constant("next", &[Type::I], Type::I);
        let pair = theory.constant("pair", &[Type::I; 2], Type::I);
        Numbers {
            theory,
            good,
            next,
            pair,
            x: Variable::fresh("x", Type::I),
        }
    }

    fn good(&self, term: &Term) -> Term {
        Term::app(self.good, [term.clone()])
    }

    fn axiom(&mut self, body: &Term) -> Proof {
        self.theory
            .axiom(meta::forall(std::slice::from_ref(&self.x), body))
    }

    /// Checks a proof about `x`, and gives its size.
    fn check(mut self, prop: &Term, proof: Proof) -> usize {
        let statement = meta::forall(std::slice::from_ref(&self.x), prop);
        let encoded = self
            .theory
            .theorem(&statement, &Proof::fix(vec![self.x], proof));
        self.theory.verify().unwrap();
        encoded.size()
    }
}

/// Each lemma uses the one before it `uses` times.
fn chain_of_lemmas(uses: usize) -> usize {
    let mut numbers = Numbers::new();
    let mut term = Term::free(&numbers.x);
    let (first, successor) = (
        Hypothesis::fresh(numbers.good(&term)),
        Term::app(numbers.next, [term.clone()]),
    );
    let step = numbers.axiom(&meta::implies_all(
        &vec![first.prop.clone(); uses],
        numbers.good(&successor),
    ));
    let finish = Term::from(numbers.theory.constant("finish", &[], Type::PROP));
    let end = numbers.axiom(&meta::implies(first.prop.clone(), finish.clone()));
    let (mut lemmas, mut last) = (Vec::new(), first.clone());
    for _ in 0..steps() {
        let proof = step
            .clone()
            .specialize(vec![term.clone()])
            .apply(vec![last.proof(); uses]);
        term = Term::app(numbers.next, [term]);
        last = Hypothesis::fresh(numbers.good(&term));
        lemmas.push((last.clone(), proof));
    }
    let end = end.specialize(vec![term]).apply(vec![last.proof()]);
    let body = lemmas
        .into_iter()
        .rfold(end, |body, (lemma, proof)| Proof::have(lemma, proof, body));
    numbers.check(
        &meta::implies(first.prop.clone(), finish),
        Proof::assume(vec![first], body),
    )
}

#[test]
fn a_long_chain_of_lemmas_stays_within_the_nesting_limit() {
    on_large_stack(|| assert!(chain_of_lemmas(1) < steps() + 1000));
}

#[test]
fn lemmas_used_twice_are_not_copied() {
    on_large_stack(|| assert!(chain_of_lemmas(2) < 6 * steps()));
}

#[test]
fn a_long_calculation_is_one_chain() {
    on_large_stack(|| {
        let mut numbers = Numbers::new();
        let mut term = Term::free(&numbers.x);
        let step = numbers.axiom(&meta::equiv(
            term.clone(),
            Term::app(numbers.next, [term.clone()]),
        ));
        let mut proof = Proof::reflexive(term.clone());
        for _ in 0..steps() {
            proof = proof.transitive(step.clone().specialize(vec![term.clone()]));
            term = Term::app(numbers.next, [term]);
        }
        let (x, y) = (Term::free(&numbers.x), Variable::fresh("y", Type::I));
        let rule = meta::implies(meta::equiv(x.clone(), Term::free(&y)), numbers.good(&x));
        let rule = numbers
            .axiom(&meta::forall(&[y], &rule))
            .specialize(vec![x.clone(), term]);
        let prop = numbers.good(&x);
        assert!(numbers.check(&prop, rule.apply(vec![proof])) < steps() + 100);
    });
}

/// Rewrites `next(x)` to `x` throughout a term that `grow` builds level by level.
fn rewriting(
    levels: usize,
    grow: impl Fn(&Numbers, [&Term; 2], [&Proof; 2]) -> (Term, Proof),
) -> usize {
    let mut numbers = Numbers::new();
    let x = Term::free(&numbers.x);
    let redex = Term::app(numbers.next, [x.clone()]);
    let step = numbers
        .axiom(&meta::equiv(redex.clone(), x.clone()))
        .specialize(vec![x.clone()]);
    let (mut left, mut right, mut proof) = (redex.clone(), x.clone(), step.clone());
    for _ in 0..levels {
        right = grow(&numbers, [&x, &right], [&step, &proof]).0;
        (left, proof) = grow(&numbers, [&redex, &left], [&step, &proof]);
    }
    numbers.check(&meta::equiv(left, right), proof)
}

#[test]
fn a_long_list_is_rewritten_in_three_bytes_an_element() {
    on_large_stack(|| {
        let cons = |numbers: &Numbers, terms: [&Term; 2], proofs: [&Proof; 2]| {
            (
                Term::app(numbers.pair, terms.map(Term::clone)),
                Proof::congruence(numbers.pair, proofs.map(Proof::clone).to_vec()),
            )
        };
        assert!(rewriting(10_000, cons) <= 30_010);
    });
}

#[test]
fn a_proof_shared_beneath_binders_is_encoded_once() {
    on_large_stack(|| {
        let double = |numbers: &Numbers, [_, term]: [&Term; 2], [_, proof]: [&Proof; 2]| {
            let detour = || {
                Proof::fix(vec![Variable::fresh("y", Type::I)], proof.clone())
                    .specialize(vec![Term::free(&numbers.x)])
            };
            (
                Term::app(numbers.pair, [term.clone(), term.clone()]),
                Proof::congruence(numbers.pair, vec![detour(), detour()]),
            )
        };
        assert!(rewriting(50, double) < 1000);
    });
}
