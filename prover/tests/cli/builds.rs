//! What `zfprove build` reports, writes and reuses.

use crate::support::{Desk, ZFPROVE, theory};
use std::io::{BufRead, BufReader};
use std::process::Stdio;

const TRUE: &str = "lemma a: \"A ⊆ A ∪ B\" by blast";

#[test]
fn every_failure_is_shown_and_the_old_store_stays() {
    let desk = Desk::new();
    desk.build(TRUE).exits(0);
    let root = desk.root();
    desk.build(
        "lemma a: \"A ∪ B ⊆ A\" by blast\nlemma b: \"A ∩ B = A\"\n  apply (rule equalityI)\n  done",
    )
    .exits(1)
    .says("T.thy:2:25")
    .says("lemma a: \"A ∪ B ⊆ A\" by blast")
    .says("2. A ⊆ A ∩ B")
    .says("2 errors");
    assert_eq!(desk.root(), root);
}

#[test]
fn a_consequence_of_a_failure_is_no_second_failure() {
    for body in [
        "lemma a: \"A = B\" by blast\nlemma b: \"B = A\" by (rule a)",
        "lemma a: \"A = = B\" by blast\nlemma b: \"B = A\" by (rule a)",
        "definition c :: i where \"c ≡ x\"\nlemma \"c = 0\" by simp",
        "consts t :: i\ndatatype t = A | A\nlemma \"x ∈ t ⟹ x = A\" by (erule t.cases)",
    ] {
        Desk::new().build(body).exits(1).says("1 error;");
    }
}

#[test]
fn sorry_names_what_rests_on_it_and_writes_nothing() {
    let desk = Desk::new();
    let run = desk.build(&format!(
        "lemma gap: \"0 = 1\" sorry\nlemma after: \"1 = 0\" by (rule gap [symmetric])\n{TRUE}"
    ));
    let run = run.exits(1).says("T.gap\n  T.after");
    assert!(!run.stderr.contains("T.a\n") && !desk.path("certificates").exists());
}

#[test]
fn messages_say_what_would_help() {
    let desk = Desk::new();
    desk.build("lemma \"A ⊆ A\" by (rule subset_relf)")
        .exits(1)
        .says("did you mean `subset_refl`");
    desk.build("lemma \"(a ∈ A) ∈ B\" by blast")
        .exits(1)
        .says("type `o`")
        .says("`i` is expected");
    desk.build("lemma \"A = A\" by (rule subsetI)")
        .exits(1)
        .says("the rule concludes ?A ⊆ ?B")
        .says("the goal concludes A = A");
}

#[test]
fn json_places_each_error() {
    let desk = Desk::new();
    desk.write("T.thy", theory("T", "lemma a: \"A ∈ A\" by blast"));
    let report = desk.run(&["build", "T.thy", "--json"]).exits(1).json();
    assert_eq!(report["accepted"], false);
    let error = &report["errors"][0];
    assert_eq!([&error["line"], &error["column"]], [2, 21]);
    assert_eq!([&error["file"], &error["theorem"]], ["T.thy", "T.a"]);
    assert_eq!(
        desk.run(&["build", "Absent.thy", "--json"]).exits(2).json()["accepted"],
        false
    );
}

#[test]
fn an_edited_proof_is_the_only_one_run_and_rewrites_one_pack() {
    let desk = Desk::new();
    let build = |proof: &str| {
        desk.write(
            "Low.thy",
            theory("Low", &format!("{TRUE}\nlemma b: \"A ∩ B ⊆ A\" {proof}")),
        );
        desk.run(&["build", "High.thy", "--json"]).exits(0).json()
    };
    desk.write("High.thy", "theory High imports Low begin lemma c: \"A ∩ B ⊆ A ∪ C\" by (rule subset_trans [OF b a]) end");
    assert_eq!(
        build("by blast")["proofs_run"],
        3,
        "the library is not proved again"
    );
    let report = build("by (rule Int_lower1)");
    assert_eq!([&report["proofs_run"], &report["packs_written"]], [1, 1]);
}

#[test]
fn a_structured_proof_is_as_small_as_its_script() {
    let root = |proof: &str| {
        let desk = Desk::new();
        desk.build(&format!("lemma a: \"A ∩ B ⊆ B ∪ C\" {proof}"))
            .exits(0);
        desk.root()
    };
    assert_eq!(
        root("apply (rule subsetI) apply (rule UnI1) apply (erule IntD2) done"),
        root(
            "proof fix x assume \"x ∈ A ∩ B\" hence \"x ∈ B\" by (rule IntD2) thus \"x ∈ B ∪ C\" by (rule UnI1) qed"
        ),
    );
}

#[test]
fn stats_name_the_costly_proofs() {
    let desk = Desk::new();
    desk.write("T.thy", theory("T", TRUE));
    desk.run(&["build", "T.thy", "--stats"])
        .exits(0)
        .prints("slowest proofs")
        .prints("largest certificates")
        .prints("T.a");
}

#[test]
fn colours_reach_no_pipe() {
    let desk = Desk::new();
    assert!(
        !desk
            .build("lemma \"A ∈ A\" by blast")
            .exits(1)
            .stderr
            .contains('\x1b')
    );
}

#[test]
fn watching_builds_again_on_save() {
    let desk = Desk::new();
    desk.write("T.thy", theory("T", TRUE));
    let mut command = desk.command(ZFPROVE);
    let mut child = command
        .args(["build", "T.thy", "--watch", "--json"])
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut verdicts = BufReader::new(child.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let first = verdicts.next().unwrap();
    desk.write("T.thy", theory("T", "lemma a: \"A ∈ A\" by blast"));
    let later = verdicts.find(|line| line.contains("no proof"));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first.contains("\"accepted\":true"));
    assert!(later.unwrap().contains("\"accepted\":false"));
}
