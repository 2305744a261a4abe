//! Large honest proofs pass, and small costly ones are refused, in 2 GiB of address space.

use crate::command::Place;
use crate::*;

const WORK: &str = "the limit on work is exceeded";

fn place(text: &str) -> Place {
    Place::new(&assemble(&on_logic(&format!(
        "constant K.g : i => i => i\n{text}"
    ))))
}

#[track_caller]
fn passes(text: &str) {
    let (status, _, errors) = place(text).run("verify store");
    assert_eq!((status, &errors[..]), (0, ""));
}

#[track_caller]
fn refuses(text: &str, cause: &str) {
    place(text).fails("verify store", 1, cause);
}

/// A full binary tree of this height, in code of linear size.
fn tree(height: usize, leaf: &str) -> String {
    format!(
        "{} {leaf} {}",
        "K.g save ".repeat(height),
        "s0 ".repeat(height)
    )
}

/// `f` applied to `K.a` 2^`doublings` times, in code of linear size.
fn iterate(doublings: usize, f: &str) -> String {
    let twice = "apply lambda fn i i lambda i v1 v1 v0 ".repeat(doublings);
    format!("apply {twice} {f} K.a")
}

#[test]
fn a_million_steps_pass() {
    passes(&format!(
        "theorem T.t : K.a == K.a by chain 999998 {}",
        "refl ".repeat(1_000_000)
    ));
    passes(&format!(
        "theorem T.t : K.A ==> K.A by intro {} h0",
        "have h0 ".repeat(500_000)
    ));
}

#[test]
fn a_long_list_is_rewritten() {
    let (list, proof) = ("K.g v0 ".repeat(20_000), "arg trans refl ".repeat(20_000));
    let statement = format!("code all i implies equals K.a K.b equals {list} K.a {list} K.b");
    passes(&format!("theorem T.t : {statement} by intros {proof} h0"));
}

#[test]
fn a_rule_may_have_hundreds_of_variables_and_premises() {
    let premises: String = (0..500)
        .map(|index| format!("implies K.P v{index} "))
        .collect();
    let rule = format!("code {} {premises} K.P v0", "all i ".repeat(500));
    let hypotheses: String = (0..500).rev().map(|index| format!("h{index} ")).collect();
    passes(&format!(
        "theorem T.s : {rule} by intros h499\ntheorem T.t : {rule} by intros @T.s {hypotheses}"
    ));
}

#[test]
fn a_term_that_is_huge_as_a_tree_is_compared_but_not_printed() {
    let text = format!(
        "theorem T.t : code all i equals {0} {0} by intros refl",
        tree(200, "v0")
    );
    passes(&text);
    place(&text).fails("show store", 1, "T.t: too large to print");
    // As a tree this takes 20 MiB, just past the limit of 16.
    let smaller = format!("definition T.c : code {}\n{TRIVIAL}", tree(21, "K.a"));
    place(&smaller).fails("show store", 1, "T.c: too large to print");
    refuses(
        &text.replace("intros refl", "refl_of K.a"),
        "the proof proves another statement",
    );
    refuses(
        &format!("axiom T.x : code K.P {}\n{TRIVIAL}", tree(200, "K.a")),
        "neither built in",
    );
}

#[test]
fn matching_a_huge_tree_is_refused() {
    let rule = |height| {
        format!(
            "code implies all i K.P {} K.P {}",
            tree(height, "v0"),
            tree(height, "K.a")
        )
    };
    passes(&format!("theorem T.t : {} by intro h0", rule(10)));
    refuses(
        &format!("theorem T.t : {} by intro h0", rule(200)),
        &format!("T.t: {WORK}"),
    );
}

#[test]
fn a_beta_tower_is_refused() {
    passes(&format!(
        "definition T.c : code {}\n{TRIVIAL}",
        iterate(10, "bare K.f")
    ));
    refuses(
        &format!(
            "definition T.c : code {}\n{TRIVIAL}",
            iterate(100, "bare K.f")
        ),
        "nested too deeply",
    );
    // Each round makes a complete tree of distinct terms twice as large.
    let grow = "apply lambda fn i i lambda i K.g v1 K.f v0 v1 K.g v0 v0 ";
    let proof = |rounds| format!("hint {} bare K.f refl_of K.a", grow.repeat(rounds));
    passes(&format!("theorem T.t : K.a == K.a by {}", proof(8)));
    refuses(
        &format!("theorem T.t : K.a == K.a by {}", proof(100)),
        "too many terms",
    );
}

#[test]
fn nesting_a_million_deep_is_refused() {
    for (depth, accepted) in [(45_000, true), (1_000_000, false)] {
        let nest = |words: &str| words.repeat(depth / words.split_whitespace().count());
        for text in [
            format!("constant T.c : code {} i\n{TRIVIAL}", nest("fn i ")),
            format!("definition T.c : code {} K.a\n{TRIVIAL}", nest("K.f ")),
            format!("definition T.c : code {} K.a\n{TRIVIAL}", nest("save ")),
            format!("definition T.c : code {} K.a\n{TRIVIAL}", nest("lambda i ")),
            format!("theorem T.t : K.a == K.a by {} refl", nest("sym ")),
            format!(
                "theorem T.t : K.a == K.a by {} refl_of K.a",
                nest("nested ")
            ),
            format!(
                "theorem T.t : (K.A ==> K.A) ==> K.A ==> K.A by intros {} h0",
                nest("h1 ")
            ),
        ] {
            if accepted {
                passes(&text)
            } else {
                refuses(&text, "nested too deeply")
            }
        }
    }
}

#[test]
fn many_costly_proofs_share_one_budget() {
    let text = |count| {
        let rule = format!(
            "implies all i K.P {} K.P {}",
            tree(18, "v0"),
            tree(18, "K.a")
        );
        let uses = (0..count).map(|n| format!("theorem T.t{n} : code {rule} by intro h0\n"));
        uses.collect::<String>()
    };
    passes(&text(4));
    refuses(&text(2000), WORK);
}

#[test]
fn the_costliest_proof_takes_the_blame() {
    let (general, instance) = (tree(200, "v0"), tree(200, "K.a"));
    let costly = format!("code implies all i K.P {general} K.P {instance} by intro h0");
    let cheap = "K.A ==> K.A by intro h0";
    refuses(
        &format!("theorem T.cheap : {cheap}\ntheorem T.costly : {costly}"),
        &format!("T.costly: {WORK}"),
    );
}

/// The definitions make about 1.4 million terms, which takes a store of about 90,000 bytes.
#[test]
fn a_larger_store_may_state_more_terms() {
    let define = |n| {
        let body = iterate(12, &format!("apply bare K.g T.c{n}"));
        format!("constant T.c{n} : i\ndefinition T.d{n} : code {body}\n")
    };
    let text = |bytes: usize| {
        let (definitions, padding) = (
            String::from_iter((0..170).map(define)),
            "have h0 ".repeat(bytes / 2),
        );
        format!("{definitions}theorem T.t : K.A ==> K.A by intro {padding} h0")
    };
    refuses(&text(30_000), "too many terms");
    passes(&text(120_000));
}

/// Each failure quotes the same call. To walk its arguments each time would take minutes.
#[test]
fn a_call_with_very_many_arguments_is_quoted_briefly() {
    let (ty, arguments) = ("fn i ".repeat(40_000), "K.a ".repeat(40_000));
    let mut text = format!("constant T.c : code {ty} i\ndefinition T.d : code T.c {arguments}\n");
    text += "theorem U.t : K.A by @T.d";
    let mut draft = assemble(&on_logic(&text));
    for number in 0..60_000 {
        let mut copy = draft.last().clone();
        copy.name = number.to_string();
        draft.packs.last_mut().unwrap().entries.push(copy);
    }
    let (status, _, errors) = Place::new(&draft).run("verify store");
    let quoted = errors.lines().nth(2).unwrap();
    assert_eq!(status, 1);
    assert!(quoted.starts_with("  found:    T.d == ....") && quoted.len() < 500);
}

/// The limit on terms grows with the bytes, so the worst store is padded to its full size.
#[test]
fn a_padded_mebibyte_of_towers_is_refused() {
    let tower = "apply lambda fn i i lambda i K.g v1 K.f v0 v1 K.g v0 v0 ".repeat(100);
    let theorem = |name, padding| {
        let padding = "i ".repeat(padding);
        format!("theorem T.t{name} : K.A by hint {tower} bare K.f {padding}\n")
    };
    refuses(&theorem(0, 1_040_000), "rejected: T.t0");
    refuses(
        &String::from_iter((0..8).map(|n| theorem(n, 128_000))),
        WORK,
    );
}
