//! The theories that must build as they are, and the paper's claims.

use crate::support::{Desk, read, repository, statement, verified};

fn build_in(desk: &Desk, path: &str, flags: &[&str]) -> crate::support::Run {
    desk.run(&[&["build", repository(path).to_str().unwrap()], flags].concat())
}

#[test]
fn the_acceptance_theories_build() {
    let flags = [
        "--allow-axiom",
        "Scripts.times_type",
        "--allow-axiom",
        "Scripts.times_assoc",
    ];
    build_in(&Desk::new(), "prover/tests/accept", &flags)
        .exits(0)
        .prints("assuming: axiom Scripts.times_assoc");
}

#[test]
fn the_automation_proves_its_problems() {
    build_in(&Desk::new(), "prover/tests/theories", &[]).exits(0);
}

#[test]
fn each_of_pelletiers_problems_falls_to_one_blast() {
    let desk = Desk::new();
    build_in(&desk, "prover/tests/theories/Pelletier.thy", &[]).exits(0);
    let text = read("prover/tests/theories/Pelletier.thy");
    for number in 1..=46 {
        let start = text.find(&format!("lemma p{number}:")).unwrap();
        let proof = text[start..].split('"').nth(2).unwrap();
        assert_eq!(
            proof.split_whitespace().take(2).collect::<Vec<_>>(),
            ["by", "blast"],
            "p{number}"
        );
    }
}

#[test]
fn unification_finds_the_bijection() {
    let desk = Desk::new();
    build_in(&desk, "prover/tests/accept/Transcripts.thy", &[]).exits(0);
    let found = verified(&desk.path("certificates"), |store| {
        statement(store, "Transcripts.synthesized_bijection")
    });
    assert!(found.contains("ZF_Base.Un(ZF_Base.restrict("), "{found}");
    assert!(
        found.contains("ZF_Base.converse(ZF_Base.restrict("),
        "{found}"
    );
}

#[test]
fn paper_proves_each_claim_as_it_is_stated() {
    let claims = read("prover/tests/paper/Claims.thy");
    let names: Vec<&str> = claims
        .lines()
        .filter_map(|line| line.strip_prefix("lemma ")?.split(':').next())
        .collect();
    assert_eq!(names.len(), claims.matches(" sorry").count());
    let proofs = names
        .iter()
        .map(|name| format!(" by (fact Paper.{name})"))
        .chain([String::new()]);
    let proved: String = claims
        .split(" sorry")
        .zip(proofs)
        .map(|(text, proof)| format!("{text}{proof}"))
        .collect();
    let desk = Desk::new();
    desk.write(
        "Claims.thy",
        proved.replace("PropLog begin", "PropLog Paper begin"),
    );
    desk.run(&["build", "Claims.thy"]).exits(0);
    verified(&desk.path("certificates"), |store| {
        for name in names {
            assert_eq!(
                statement(store, &format!("Paper.{name}")),
                statement(store, &format!("Claims.{name}"))
            );
        }
        // A constant of its own could change what a claim's words mean.
        assert!(
            store
                .index()
                .keys()
                .all(|(name, is_fact)| *is_fact || !name.starts_with("Paper."))
        );
        store.expect(&read("theories/Paper.pin")).unwrap();
    });
}

#[test]
fn the_library_has_the_same_bytes_on_any_number_of_threads() {
    let roots = ["1", "3"].map(|jobs| {
        let desk = Desk::new();
        build_in(&desk, "theories", &["--no-cache", "--jobs", jobs]).exits(0);
        desk.root()
    });
    assert_eq!(roots[0], roots[1]);
}

#[test]
fn the_axiom_of_choice_must_be_allowed() {
    let (desk, file) = (Desk::new(), "docs/examples/Choice.thy");
    build_in(&desk, file, &[])
        .exits(1)
        .says("--allow-axiom Choice.choice");
    build_in(&desk, file, &["--allow-axiom", "Choice.choice"])
        .exits(0)
        .prints("assuming: axiom Choice.choice");
}
