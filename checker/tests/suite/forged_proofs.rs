//! Forged statements and proofs under correct hashes, each beside its honest twin.
//! Most of these kinds of fault have fooled some real checker.

use crate::*;

const OUT_OF_SCOPE: &str = "a variable is not in scope";
const STALE: &str = "a saved term is not in scope";
const ILL_TYPED: &str = "an application is ill-typed";
const OTHER: &str = "the proof proves another statement";

/// Values around the end of every field of the format, and of every usual width.
fn boundaries(most: usize) -> impl Iterator<Item = usize> {
    let ends = (1..=32)
        .map(|width| 1 << width)
        .chain([251, 31 + 251, 63 + 251, 127 + 251]);
    ends.flat_map(|end| end - 1..=end + 1)
        .filter(move |&value| value <= most)
}

#[test]
fn packed_fields_do_not_overflow() {
    for k in boundaries(1025) {
        let (binders, lemmas) = ("all i ".repeat(k), "have h0 ".repeat(k));
        let statement = format!("code all prop {binders} implies v{k} [v{k}|v{}]", k + 1);
        twins(
            &format!("theorem T.t : {statement} by intros h0"),
            OUT_OF_SCOPE,
        );
        let proof = format!("intros {lemmas} [h{}|h{k}]", k + 1);
        twins(
            &format!("theorem T.t : K.A ==> K.B ==> K.A by {proof}"),
            OTHER,
        );
        let proof = format!(
            "hint save K.A {} assume [s{k}|s{}] h0",
            "hint save K.B ".repeat(k),
            k - 1
        );
        twins(&format!("theorem T.t : K.A ==> K.A by {proof}"), OTHER);
        let proof = format!("chain [{k}|{}] {}", k + 1, "refl ".repeat(k + 2));
        twins(
            &format!("theorem T.t : K.a == K.a by {proof}"),
            "the code ends early",
        );
    }
}

#[test]
fn large_indices_do_not_wrap() {
    for k in boundaries(1 << 33).filter(|&k| k > 1) {
        let theorem = |proof: String, cause| {
            twins(
                &format!("theorem T.t : !!x:i. K.A ==> K.A by intros {proof}"),
                cause,
            );
        };
        theorem(format!("[h0|h{k}]"), "no such hypothesis");
        theorem(format!("hint [v0|v{k}] h0"), OUT_OF_SCOPE);
        theorem(format!("hint save v0 hint [s0|s{k}] h0"), "no such term");
        theorem(
            format!("have [given0|given{k}] v0 @FOL.refl h1"),
            "no such variable",
        );
    }
}

#[test]
fn far_variables_and_lemmas_keep_their_identity() {
    for k in boundaries(1 << 16).filter(|&k| k > 1025) {
        let verdict = |index: usize| {
            let proof = format!("intros {} h{index}", "have h0 ".repeat(k));
            let text = on_logic(&format!("theorem T.t : K.A ==> K.B ==> K.A by {proof}"));
            causes(&assemble(&text).files())
        };
        assert_eq!((verdict(k + 1), verdict(k)), (vec![], vec![OTHER.into()]));
    }
}

#[test]
fn tables_of_constants_and_facts_do_not_overflow() {
    let text = (0..400).map(|n| {
        format!("definition T.c{n} : i := K.a\ntheorem T.t{n} : T.c{n} == K.a by @T.c{n}\n")
    });
    let text: String = text.collect();
    for k in [126, 127, 128, 255, 256, 377, 378, 379] {
        let last = format!(
            "theorem T.last : T.c{k} == K.a by @T.c[{k}|{}]\n{TRIVIAL}",
            k + 1
        );
        twins(&(text.clone() + &last), OTHER);
    }
}

#[test]
fn numbers_are_neither_truncated_nor_overlong() {
    let chain = |number: &str, cause| {
        twins(
            &format!("theorem T.t : K.a == K.a by chain [1|{number}] refl refl refl"),
            cause,
        );
    };
    chain("0xFB 1 0", "a number is overlong");
    chain("0xFB 250 0", "a number is overlong");
    chain("0xFC 1 0 0 0", "a number is overlong");
    chain("0xFC 0xFF 0xFF 0 0", "a number is overlong");
    chain("4294967297", "a number is too large");
    chain("0xFE", "a number is too large");
    chain("0xFF", "a number is too large");
}

#[test]
fn no_variable_escapes_a_bit_set() {
    for k in [31, 32, 56, 63, 64, 65, 255, 256] {
        let binders = "lambda i ".repeat(k);
        twins(
            &format!(
                "definition T.c : code {binders} [v{}|v{k}]\n{TRIVIAL}",
                k - 1
            ),
            OUT_OF_SCOPE,
        );
        // Variable `k` of the context is generalised while an assumption still mentions it.
        let (all, fix) = ("all i ".repeat(k), "fix i ".repeat(k));
        let statement = format!("code {all} all i implies K.P v0 all i K.P [v1|v0]");
        twins(
            &format!("theorem T.t : {statement} by {fix} fix i intro fix i h0"),
            OTHER,
        );
        let proof =
            format!("{fix} have fix i hint save K.P v0 refl_of v0 [|assume s0] refl_of K.a");
        twins(
            &format!("theorem T.t : code {all} equals K.a K.a by {proof}"),
            STALE,
        );
        // η must see a far occurrence of the variable.
        let body = format!("apply apply bare v1 {binders} [K.a|v{k}] v0");
        let ty = format!("fn {} i fn i i", "fn i ".repeat(k));
        let statement = format!("code all {ty} equals lambda i {body} apply bare v0 {binders} K.a");
        twins(&format!("theorem T.t : {statement} by intros refl"), OTHER);
    }
}

#[test]
fn declarations_are_closed() {
    for (open, cause) in [
        ("v0", OUT_OF_SCOPE),
        ("_:i", "a term is neither given nor inferred"),
    ] {
        twins(
            &format!("definition T.c : i := K.f([K.a|{open}])\n{TRIVIAL}"),
            cause,
        );
        twins(&format!("theorem T.t : [K.a|{open}] == K.a by refl"), cause);
        rejects(
            &assemble(&on_logic(&format!("axiom T.x : K.P({open})\n{TRIVIAL}"))),
            cause,
        );
    }
    twins(
        &format!("constant T.c : code fn i [i|v0]\n{TRIVIAL}"),
        "unknown code for a type",
    );
    twins(
        &format!("definition T.c : code equals lambda i save v0 [lambda i v0|s0]\n{TRIVIAL}"),
        STALE,
    );
}

#[test]
fn a_shared_open_term_does_not_move_to_another_binder() {
    for ty in ["i", "o"] {
        let statement = format!("code implies all i save equals v0 v0 all {ty} [equals v0 v0|s0]");
        twins(&format!("theorem T.t : {statement} by intros refl"), STALE);
        let proof = format!("have fix i refl_of save v0 fix {ty} refl_of [v0|s0]");
        twins(&format!("theorem T.t : !!x:{ty}. x == x by {proof}"), STALE);
    }
    // Under more binders, a saved term still means its own variable.
    let statement = "code all i implies save K.P v0 all i [s0|K.P v0]";
    twins(&format!("theorem T.t : {statement} by intros h0"), OTHER);
    // One that needs only outer variables outlives the scope in which it was saved.
    let proof = "intro have fix i refl_of save [v1|v0] refl_of s0";
    twins(&format!("theorem T.t : !!x:i. x == x by {proof}"), STALE);
}

#[test]
fn a_proof_is_held_to_its_statement() {
    twins("theorem T.t : K.a == [K.a|K.b] by refl", OTHER);
    twins("theorem T.t : K.A ==> [K.A|K.B] by intros h0", OTHER);
    twins(
        "theorem T.t : [K.a == K.a|FOL.Trueprop(FOL.False)] by refl_of K.a",
        OTHER,
    );
    twins("theorem T.t : [K.A ==> K.A|K.A] by assume K.A h0", OTHER);
}

#[test]
fn support_is_not_circular() {
    let cause = "not an earlier fact";
    twins("theorem T.t : K.a == K.a by [refl|@T.t]", cause);
    twins(
        "theorem T.s : K.a == K.a by [refl|@T.t]\ntheorem T.t : K.a == K.a by @T.s",
        cause,
    );
    let across = "theorem S.s : K.a == K.a by [refl|@T.t]\ntheorem T.t : K.a == K.a by @S.s";
    twins(across, "the import \"T\" does not come earlier");
}

#[test]
fn definitions_are_not_circular() {
    let cause = "not an earlier constant";
    twins(
        &format!("definition T.c : o := FOL.Not([FOL.False|T.c])\n{TRIVIAL}"),
        cause,
    );
    let pair = |theory: &str| {
        format!(
            "definition S.c : o := FOL.Not([FOL.False|{theory}.d])\ndefinition {theory}.d : o := S.c\n{TRIVIAL}"
        )
    };
    twins(&pair("S"), cause);
    twins(&pair("T"), "the import \"T\" does not come earlier");
    twins(
        &format!("definition T.c : o := [FOL.False|FOL.refl]\n{TRIVIAL}"),
        cause,
    );
    twins(
        "theorem T.t : K.a == K.a by have refl_of [K.a|T.c] refl\nconstant T.c : i",
        cause,
    );
}

#[test]
fn instantiation_does_not_capture() {
    let rule = "(!!x:i. K.A ==> !!y:i. x == y)";
    let proof = "intro intro given0 [K.a|v0] only 1 0 h1";
    twins(
        &format!("theorem T.t : {rule} ==> K.B ==> K.A ==> !!y:i. K.a == y by {proof}"),
        OUT_OF_SCOPE,
    );
    let statement = format!("{rule} ==> !!z:i. K.A ==> !!y:i. [z|y] == y");
    twins(
        &format!("theorem T.t : {statement} by intro intro given0 v0 only 1 0 h0"),
        OTHER,
    );
    let statement = "!!z:i. (%x:i. %y:i. x)(z) == (%y:i. [z|y])";
    twins(&format!("theorem T.t : {statement} by intros refl"), OTHER);
    let statement = "!!z:i. (%g:(i => i). %y:i. g(K.f(y)))(%x:i. z) == (%y:i. [z|y])";
    twins(&format!("theorem T.t : {statement} by intros refl"), OTHER);
}

/// The format stores no mark of closedness or normal form. What can lie is a binder's type, a
/// hint, and a declaration's kind.
#[test]
fn nothing_in_the_input_is_trusted() {
    twins(
        "theorem T.t : !!x:[i|o]. K.P(x) ==> K.P(x) by intros h0",
        ILL_TYPED,
    );
    twins(
        "theorem T.t : K.A ==> [K.A|K.B] by intros have hint K.B h0 h0",
        OTHER,
    );
    let mut draft = assemble(&on_logic("theorem T.t : K.a == K.a by refl"));
    accepts(&draft);
    for kind in 0..3 {
        draft.last().kind = kind;
        rejects(&draft, "only a theorem has a proof");
    }
    draft.last().kind = 4;
    rejects(&draft, "the pack is malformed");
}

#[test]
fn one_name_has_one_meaning() {
    let text = "definition R.c : o := FOL.False
        definition S.c : o := FOL.Not(FOL.False)
        theorem T.t : FOL.False == [FOL.False|FOL.Not(FOL.False)] by trans sym @R.c @[R|S].c";
    twins(text, "two equations do not meet");
    for second in ["definition T.c : i := K.b", "constant T.c : i", TRIVIAL] {
        let text = on_logic(&format!("definition T.c : i := K.a\n{second}\n{TRIVIAL}"));
        rejects(&assemble(&text), "two declarations have one name");
    }
    accepts(&assemble(&on_logic(
        "definition T.c : i := K.a\ntheorem T.c : K.a == K.a by refl",
    )));
    let mut draft = assemble(&on_logic(&format!(
        "constant R.c : i\nconstant S.c : o\n{TRIVIAL}"
    )));
    draft.packs[4].name = "R".into();
    rejects(&draft, "the manifest lists a theory or a pack twice");
}

#[test]
fn hypotheses_are_discharged() {
    let text = "theorem T.t : K.B ==> [K.B|K.A] by intro have assume K.A have h0 h0 [h1|h2]";
    twins(text, "no such hypothesis");
    twins(
        "theorem T.t : [K.A ==> K.A|K.A] by have assume K.A h0 only 0 0 h0",
        OTHER,
    );
    let proof = "have fix i refl_of save v0 [|hint s0] only 0 0 h0";
    twins(&format!("theorem T.t : !!x:i. x == x by {proof}"), STALE);
    let proof = "have hint {K.f == K.f} abs refl_of K.f v0 refl_of [K.a|v0]";
    twins(
        &format!("theorem T.t : K.a == K.a by {proof}"),
        OUT_OF_SCOPE,
    );
}

/// The format has no code for a hole. These are the ways to fake one.
#[test]
fn there_is_no_hole() {
    twins(
        "theorem T.t : K.a == K.a by [refl|hint K.A]",
        "the code ends early",
    );
    twins(
        "theorem T.s : K.a == K.a[ by refl|]\ntheorem T.t : K.a == K.a by @T.s",
        "the code ends early",
    );
    for unused in 0x13..0x20 {
        twins(
            &format!("theorem T.t : K.a == K.a by [refl|{unused}]"),
            "unknown code for a step",
        );
    }
    let text =
        "axiom T.sorry : !!P:prop. P\ntheorem T.s : K.A by @T.sorry\ntheorem T.t : K.A by @T.s";
    rejects(
        &assemble(&on_logic(text)),
        "an axiom that is neither built in nor allowed",
    );
}

#[test]
fn terms_are_well_typed() {
    let define = |body: &str, cause| twins(&format!("definition T.c : {body}\n{TRIVIAL}"), cause);
    define("%x:(i => i). x([K.a|x])", ILL_TYPED);
    define("%x:i. [K.f|x](x)", ILL_TYPED);
    define("(%x:i. K.a)([K.a|FOL.False])", ILL_TYPED);
    define("K.a == [K.a|FOL.False]", ILL_TYPED);
    define("[K.A|FOL.False] ==> K.A", ILL_TYPED);
    define("!!x:i. [K.A|FOL.False]", ILL_TYPED);
    define("FOL.Not([FOL.False|K.A])", ILL_TYPED);
    twins(
        "theorem T.t : K.a == K.a by have hint {_:(i => i)([K.a|K.A])} refl_of K.a refl",
        ILL_TYPED,
    );
    twins(
        "theorem T.t : [K.a == K.a|FOL.False] by refl",
        "expected type prop",
    );
    twins(
        "theorem T.t : K.a == K.a by have assume [K.A|FOL.False] h0 refl",
        "expected type prop",
    );
    let text = "theorem T.t : (!!x:i. K.A) ==> K.A by intro given0 [K.a|FOL.False] h0";
    twins(text, "a value has the wrong type");
}

#[test]
fn nothing_turns_a_judgement_into_a_formula() {
    let cause = "a function from prop must end in prop";
    twins(
        &format!("constant T.c : prop => [prop|o]\n{TRIVIAL}"),
        cause,
    );
    twins(
        &format!("constant T.c : (i => prop) => i => [prop|i]\n{TRIVIAL}"),
        cause,
    );
    twins(
        &format!("definition T.c : %x:[o|prop]. FOL.False\n{TRIVIAL}"),
        cause,
    );
}

#[test]
fn only_the_page_makes_an_axiom_built_in() {
    let foreign = |from: &str, to: &str| {
        let files = assemble(&on_logic(TRIVIAL).replace(from, to)).files();
        assert!(
            causes(&files)
                .iter()
                .all(|cause| cause.starts_with("an axiom that is neither"))
        );
        Vec::from_iter(
            faults(&files)
                .into_iter()
                .filter_map(|fault| fault.declaration),
        )
    };
    assert_eq!(foreign("K.a", "K.other"), [""; 0]);
    assert_eq!(foreign("FOL.eq(x0, x0)", "FOL.False"), ["FOL.refl"]);
    assert_eq!(foreign("axiom FOL.refl", "axiom FOL.same"), ["FOL.same"]);
    let defined = "definition ZF_Base.Inf : i := ZF_Base.Inf0\n";
    let defined = format!("constant ZF_Base.Inf0 : i\n{defined}");
    assert_eq!(
        foreign("constant ZF_Base.Inf : i\n", &defined),
        ["ZF_Base.infinity_axiom"]
    );
    // `Not` lies two definitions beneath `iff`.
    let changed = foreign("FOL.imp(x0, FOL.False)", "FOL.imp(FOL.False, x0)");
    assert_eq!(changed[..2], ["FOL.notnotD", "FOL.iff_reflection"]);
    assert_eq!(changed.len(), 8);
}
