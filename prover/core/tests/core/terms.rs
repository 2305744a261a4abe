//! Substitution, abstraction and saving.

use crate::generate::{for_seeds, operator};
use std::slice;
use zfprove_core::{Head, Term, Type, Variable};

#[test]
fn applying_an_abstraction_replaces_its_variable() {
    for_seeds(500, |random| {
        let variable = Variable::fresh("v", operator(random.rng.usize(..3)));
        let value = random.ground(variable.ty(), 2);
        let body = random.free_form(&[Head::Free(variable.clone())], 4);
        let function = Term::bind(slice::from_ref(&variable), &body);
        assert!(!function.mentions_free(&variable));
        assert_eq!(function.loose_bound(), 0);
        assert_eq!(function.apply(&[Term::free(&variable)]), body);
        assert_eq!(
            function.apply(slice::from_ref(&value)),
            body.replace_frees(&[(variable, value)]),
            "seed {}",
            random.seed
        );
    });
}

#[test]
fn substitutions_compose() {
    for_seeds(500, |random| {
        let (slots, values) = random.slots();
        let variable = Variable::fresh("v", operator(1));
        let mut flexible = slots.clone();
        flexible.push(Head::Free(variable.clone()));
        let term = random.free_form(&flexible, 4);
        let replacement = [(variable, random.ground(operator(1), 2))];
        let one_way = term.instantiate(&values).replace_frees(&replacement);
        assert_eq!(
            one_way,
            term.replace_frees(&replacement).instantiate(&values)
        );
        assert!(!one_way.has_slots() && one_way.ty() == Type::I);
    });
}

#[test]
fn a_saved_term_reads_back_unless_it_has_a_fixed_variable() {
    let (configuration, mut saved) = (bincode::config::standard(), 0);
    for_seeds(500, |random| {
        let (slots, _) = random.slots();
        let term = random.free_form(&slots, 3);
        match bincode::serde::encode_to_vec(&term, configuration) {
            Ok(bytes) => {
                let read = bincode::serde::decode_from_slice::<Term, _>(&bytes, configuration);
                assert_eq!(read.unwrap(), (term, bytes.len()));
                saved += 1;
            }
            Err(_) => assert!(term.has_frees()),
        }
    });
    assert!(saved > 100);
}
