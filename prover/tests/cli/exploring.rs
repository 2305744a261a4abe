//! `zfprove try`, and the command `try`.

use crate::support::Desk;
use std::path::Path;
use std::sync::Arc;
use zfprove_build::{Bundle, Library, Options, Session};
use zfprove_core::Goal;
use zfprove_isar::{Context, named_theorems};

#[test]
fn a_suggested_proof_builds_when_pasted() {
    let statements = [
        "A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)",
        "A Int B <= A",
        "f ∈ bij(A,B) ⟹ converse(f) ∈ bij(B,A)",
        "f ∈ inj(A,B) ⟹ f ∈ inj(A, B ∪ C)",
        "trans(r) ⟹ trans(converse(r))",
        "n ∈ nat ⟹ n #* 2 = n #+ n",
        "xs ∈ list(A) ⟹ length(map(f, xs @ [a])) = succ(length(xs))",
        "⟦i < j; j < k; k < l⟧ ⟹ i < l",
    ];
    let desk = Desk::new();
    let lemma = |statement| {
        format!(
            "lemma \"{statement}\"\n{}",
            desk.run(&["try", statement]).exits(0).stdout
        )
    };
    desk.build(&statements.map(lemma).concat()).exits(0);
}

#[test]
fn a_false_statement_gets_a_counterexample() {
    for statement in [
        "Pow(A ∪ B) = Pow(A) ∪ Pow(B)",
        "A - (B - C) = (A - B) - C",
        "A × B = B × A",
        "r `` (A ∩ B) = r `` A ∩ r `` B",
        "f ∈ A → B ⟹ f ∈ inj(A,B)",
        "⟦m ∈ nat; n ∈ nat⟧ ⟹ m #- n = n #- m",
        "xs ∈ list(nat) ⟹ rev(xs) = xs",
    ] {
        Desk::new()
            .run(&["try", statement])
            .exits(1)
            .prints("counterexample:\n");
    }
}

#[test]
fn a_malformed_statement_gets_its_place() {
    Desk::new()
        .run(&["try", "A ∩ ∩ B"])
        .exits(1)
        .says("statement:1:5");
}

#[test]
fn try_in_a_proof_sees_the_local_facts() {
    let proof =
        "lemma assumes small: \"A ⊆ B\" shows \"Pow(A) ⊆ Pow(B ∪ C)\" try using small by blast";
    Desk::new()
        .build(proof)
        .exits(0)
        .prints("using assms by blast");
}

#[test]
fn theorems_of_the_library_are_not_called_false() {
    let library = Library::Bundle(Arc::new(Bundle::read(zfprove_library::BUNDLE).unwrap()));
    let session = Session::new(Options {
        library,
        ..Options::default()
    })
    .unwrap();
    let theories = session
        .imports(Path::new("."), &["Paper", "Quicksort"])
        .unwrap()
        .theories;
    session.install(|| {
        let context = Context::new(Arc::new(theories.environment()));
        let theorems = named_theorems(&context);
        assert!(theorems.len() > 1_000);
        // ZFPROVE_EVERY=1 tries them all, which takes minutes.
        let every = std::env::var("ZFPROVE_EVERY").map_or(23, |every| every.parse().unwrap());
        for (name, thm) in theorems.into_iter().step_by(every) {
            let refuted = zfprove_advice::refute(&context, &Goal::of(&thm.statement()).0);
            assert!(refuted.is_none(), "{name}: {}", refuted.unwrap());
        }
    });
}
