//! Theories that could exhaust a prover get an error, within 2 GiB of address space.

use crate::support::{Desk, Run, theory};

fn confined(desk: &Desk, body: &str) -> Run {
    desk.write("T.thy", theory("T", body));
    desk.run_after("ulimit -v 2097152", &["build", "T.thy"])
}

fn nested(open: &str, middle: &str, close: &str) -> String {
    open.repeat(100_000) + middle + &close.repeat(100_000)
}

#[test]
fn deep_nesting_is_refused() {
    let terms = [
        ("(", "a", ")"),
        ("{", "a", "}"),
        ("succ(", "a", ")"),
        ("⟨a,", "a", "⟩"),
        ("[", "a", "]"),
        ("a ∪ ", "a", ""),
    ];
    let terms = terms.map(|(open, middle, close)| {
        format!("lemma \"{} = b\" by simp", nested(open, middle, close))
    });
    let others = [
        format!("lemma \"{}\" by simp", nested("¬ ", "P", "")),
        format!("lemma \"a = a\" by {}", nested("(", "simp", ")")),
        format!("lemmas b = {}", nested("sym [OF ", "refl", "]")),
        format!("consts c :: \"{}\"", nested("(", "i", ")")),
    ];
    for body in terms.iter().chain(&others) {
        confined(&Desk::new(), body).exits(1).says("nest");
    }
}

#[test]
fn deep_comments_and_blocks_end_without_a_signal() {
    confined(&Desk::new(), &nested("(* ", "", " *)")).exits(0);
    let blocks = format!(
        "lemma \"a = a\" proof - {} show ?thesis .. qed",
        nested("{ ", "", "} ")
    );
    assert!(matches!(
        confined(&Desk::new(), &blocks).status,
        Some(0 | 1)
    ));
}

#[test]
fn looping_rules_are_stopped() {
    for (rule, method) in [
        ("f(x) = f(g(x))", "simp add: loop"),
        ("f(x) = g(f(x), f(x))", "simp add: loop"),
        ("f(x) = f(⟨x,x⟩)", "simp add: loop"),
        ("f(x) = f(succ(x))", "auto simp add: loop"),
        ("f(x) = f(succ(x))", "force simp add: loop"),
        ("f(x) ≡ f(succ(x))", "unfold loop"),
        ("f(succ(x)) = y ⟹ f(x) = y", "blast intro!: loop"),
        ("f(succ(x)) = y ⟹ f(x) = y", "safe intro!: loop"),
        ("f(succ(x)) = y ⟹ f(x) = y", "simp add: loop"),
        ("f(succ(x)) = y ⟹ f(x) = y", "(rule loop)+"),
    ] {
        let body = format!("lemma assumes loop: \"⋀x y. {rule}\" shows \"f(a) = b\" by ({method})");
        confined(&Desk::new(), &body).exits(1).says("T.thy:2");
    }
}

#[test]
fn bad_headers_and_import_cycles_are_named() {
    let desk = Desk::new();
    desk.write("A.thy", "theory A imports B begin end");
    desk.write("B.thy", "theory B imports A begin end");
    desk.run_after("ulimit -v 2097152", &["build", "A.thy"])
        .exits(1)
        .says("cycle");
    for (text, cause) in [
        ("", "theory"),
        ("theory A imports Lsit begin end", "List"),
        ("theory A imports ZF begin", "`end`"),
    ] {
        desk.write("A.thy", text);
        desk.run(&["build", "A.thy"]).exits(1).says(cause);
    }
}
