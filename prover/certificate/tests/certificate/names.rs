//! Any name reaches a store, and different names stay different.

use crate::theory::Theory;
use zfprove_certificate::{source_name, stored_name};
use zfprove_core::{Hypothesis, Proof, Term, Type, meta};

#[test]
fn every_name_can_be_read_back() {
    let parts = [".", "'", "_", "a", "3b1", "27", "α", "⇩", "𝒜", " ", ".'"];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let part = |_| parts[random.usize(..parts.len())];
        let name: String = (0..6).map(part).collect();
        assert_eq!(source_name(&stored_name(&name)), Some(name));
    }
}

#[test]
fn a_name_has_one_spelling() {
    for stored in [".'61'", ".'03b1'", ".'3B1'", ".'3b1", ".'d800'", ".''"] {
        assert_eq!(source_name(stored), None, "{stored}");
    }
}

#[test]
fn the_checker_accepts_names_that_differ_in_an_escape_only() {
    let mut theory = Theory::new("Greek");
    for name in ["α", ".'3b1'", "α'", "α⇩1", "α1", "a.α", "aα"] {
        let prop = Term::app(theory.constant(name, &[], Type::PROP), []);
        let hypothesis = Hypothesis::fresh(prop.clone());
        let proof = Proof::assume(vec![hypothesis.clone()], hypothesis.proof());
        theory.theorem(&meta::implies(prop.clone(), prop), &proof);
    }
    assert_eq!(theory.verify(), Ok(()));
}
