//! Matching and unification find what exists, and only that.

use crate::generate::{for_seeds, operator, unknowns_for};
use zfprove_core::matching::{could_unify, match_term};
use zfprove_core::unify::{Unifier, unify, unify_after};
use zfprove_core::{Constant, Head, Id, Term, Type, Variable};

fn assert_unifies(mut unifier: Unifier, left: &Term, right: &Term) {
    unifier.settle();
    let [left, right] = [left, right].map(|side| unifier.substitution.apply(side));
    assert_eq!(left, right);
}

#[test]
fn a_pattern_matches_its_instances_and_recovers_the_values() {
    for_seeds(2_000, |random| {
        let (slots, values) = random.slots();
        let pattern = random.pattern(&slots, 4);
        let mut found = vec![None; slots.len()];
        assert!(match_term(
            &pattern,
            &pattern.instantiate(&values),
            &mut found
        ));
        for ((slot, value), found) in slots.iter().zip(values).zip(found) {
            assert_eq!(found, pattern.mentions(slot).then_some(value));
        }
    });
}

#[test]
fn matching_agrees_with_unification_on_patterns() {
    let mut matched = 0;
    for_seeds(4_000, |random| {
        let (slots, _) = random.slots();
        let (pattern, term) = (random.pattern(&slots, 2), random.ground(Type::I, 3));
        let matches = match_term(&pattern, &term, &mut vec![None; slots.len()]);
        let open = pattern.instantiate(&unknowns_for(&slots));
        assert_eq!(unify(vec![(open, term)]).count(), usize::from(matches));
        matched += usize::from(matches);
    });
    assert!((400..3_600).contains(&matched));
}

#[test]
fn every_unifier_makes_the_sides_equal() {
    let mut found = 0;
    for_seeds(4_000, |random| {
        let (slots, _) = random.slots();
        let unknowns = unknowns_for(&slots);
        let [left, right] = [(); 2].map(|()| random.free_form(&slots, 2).instantiate(&unknowns));
        for unifier in unify(vec![(left.clone(), right.clone())]).take(4) {
            assert!(could_unify(&left, &right));
            assert_unifies(unifier, &left, &right);
            found += 1;
        }
    });
    assert!(found > 1_000);
}

#[test]
fn two_generalisations_of_one_term_unify() {
    for_seeds(2_000, |random| {
        let (slots, values) = random.slots();
        let pattern = random.pattern(&slots, 4);
        let [left, right] = [(); 2].map(|()| {
            let mixed = unknowns_for(&slots).into_iter().zip(&values);
            let mixed = mixed.map(|(unknown, value)| match random.rng.bool() {
                true => unknown,
                false => value.clone(),
            });
            pattern.instantiate(&mixed.collect::<Vec<_>>())
        });
        let unifier = unify(vec![(left.clone(), right.clone())]).next();
        assert_unifies(unifier.expect("a common instance"), &left, &right);
    });
}

#[test]
fn search_solves_instances_that_are_no_patterns() {
    for_seeds(1_000, |random| {
        let (slots, values) = random.slots();
        let term = random.free_form(&slots, 2);
        let (open, instance) = (
            term.instantiate(&unknowns_for(&slots)),
            term.instantiate(&values),
        );
        let unifier = unify(vec![(open.clone(), instance.clone())]).next();
        let unifier = unifier.unwrap_or_else(|| panic!("{open:?} against {instance:?}"));
        assert_unifies(unifier, &open, &instance);
    });
}

#[test]
fn no_unknown_gets_a_variable_fixed_after_it() {
    let mut found = 0;
    for_seeds(4_000, |random| {
        let (slots, _) = random.slots();
        let early = unknowns_for(&slots);
        let parameter = Variable::fresh("p", Type::I);
        let late = unknowns_for(&slots);
        random.heads.push(Head::Free(parameter.clone()));
        let [left, right] = [&early, &late].map(|set| random.free_form(&slots, 2).instantiate(set));
        for mut unifier in unify(vec![(left, right)]).take(4) {
            unifier.settle();
            for unknown in &early {
                let value = unifier.substitution.apply(unknown);
                assert!(value.newest() < parameter.id(), "seed {}", random.seed);
            }
            found += 1;
        }
    });
    assert!(found > 1_000);
}

#[test]
fn an_unknown_does_not_unify_with_a_term_that_holds_it() {
    let unknown = Term::var(&Variable::fresh("X", Type::I));
    let around = Term::app(Constant::new("Test", "f", operator(1)), [unknown.clone()]);
    assert_eq!(unify(vec![(unknown, around)]).count(), 0);
}

#[test]
fn older_unknowns_can_be_held_fixed() {
    let unknown = Term::var(&Variable::fresh("X", Type::I));
    let equations = vec![(unknown, Term::from(Constant::new("Test", "a", Type::I)))];
    assert_eq!(unify_after(Id::fresh(), equations.clone()).count(), 0);
    assert_eq!(unify(equations).count(), 1);
}
