//! Each step of `docs/format.md`: a use that works, and the nearest one that must not.

use crate::*;

const NO_HINT: &str = "the hint lacks what the step leaves out";
const UNKNOWN: &str = "a term is neither given nor inferred";
const OTHER: &str = "the proof proves another statement";

/// [`twins`] for one theorem.
#[track_caller]
fn theorem(text: &str, cause: &str) {
    twins(&format!("theorem T.t : {text}"), cause);
}

#[test]
fn introductions() {
    theorem(
        "!!x:i. !!y:o. K.A ==> K.P(x) ==> K.A by intros [h1|h0]",
        OTHER,
    );
    theorem("!!x:i. !!y:i. x == x by intro intro [|intro] refl", NO_HINT);
    theorem("K.A ==> K.B ==> K.B by intro [intro|] h0", OTHER);
    theorem(
        "K.A ==> K.A by hint {[K.A|_:prop] ==> K.A} intro h0",
        NO_HINT,
    );
    theorem(
        "K.A ==> K.A by hint {K.A ==> _:prop ==> K.A} intros [h0|h1]",
        "no such hypothesis",
    );
    theorem("!!x:i. x == x by fix [i|o] refl", NO_HINT);
    theorem(
        "K.A ==> K.a == K.a by [|hint {K.A}] assume K.A refl",
        NO_HINT,
    );
    theorem("K.A ==> K.A by assume [K.A|blank prop] h0", UNKNOWN);
}

#[test]
fn a_quantifier_without_an_abstraction_is_still_a_quantifier() {
    theorem("(!!:i)(K.P) ==> K.P(K.a) by intros [|given0 K.b] h0", OTHER);
    theorem(
        "!!Q:(i => prop). (!!:i)(Q) ==> (!!:i)(Q) by intros given0 [v0|K.a] h0",
        OTHER,
    );
}

#[test]
fn a_blank_swallows_its_argument() {
    let hint = "equals apply [bare K.f|blank fn i i] K.a K.f K.a";
    theorem(
        &format!("K.f(K.a) == K.f(K.a) by hint {hint} fun refl_of bare K.f"),
        NO_HINT,
    );
}

#[test]
fn lemmas() {
    theorem(
        "K.a == K.a by have hint {K.a == K.a} refl [h0|h1]",
        "no such hypothesis",
    );
    theorem("K.a == K.a by have [refl_of K.a|refl] h0", NO_HINT);
}

#[test]
fn reflexivity_symmetry_and_transitivity() {
    theorem("K.a == K.a by hint {[K.a|_:i] == K.a} refl", UNKNOWN);
    theorem("K.a == K.b ==> K.b == K.a by intros [sym|] h0", OTHER);
    theorem(
        "K.A ==> K.a == K.a by intros sym [refl|h0]",
        "expected an equation",
    );
    theorem(
        "K.a == K.a by hint {[_:i == K.a|K.a == _:i]} sym refl",
        UNKNOWN,
    );
    let rules = "!!x:i. K.a == x ==> x == K.b ==> K.a == K.b by intros";
    theorem(
        &format!("{rules} trans [h1 h0|h0 h1]"),
        "two equations do not meet",
    );
    theorem(
        &format!("{rules} chain [2|1] h1 refl h0 refl"),
        "bytes are left over",
    );
    // Only the last step of a chain hears of the right side.
    theorem(
        &format!("{rules} chain 1 h1 [h0 sym refl|sym refl h0]"),
        UNKNOWN,
    );
    theorem(
        &format!("{rules} hint {{_:o == _:o}} trans h1 [h0|h1]"),
        "two equations do not meet",
    );
}

#[test]
fn congruences() {
    let rule = "K.a == K.b ==> K.f(K.a) == K.f(K.b) by intros";
    theorem(
        &format!("{rule} comb [refl h0|h0 refl]"),
        "an application is ill-typed",
    );
    theorem(&format!("{rule} [|hint {{K.a == K.b}}] arg h0"), NO_HINT);
    theorem(
        &format!("{rule} hint {{K.A}} comb [refl_of bare K.f|refl] h0"),
        NO_HINT,
    );
    theorem(
        "!!g:(i => i). K.f == g ==> K.f(K.a) == g(K.a) by intros hint {K.f([K.a|_:i]) == _:i} fun h0",
        UNKNOWN,
    );
    theorem(
        "K.A == K.B ==> (K.A ==> K.A) == (K.B ==> K.A) by intros fun [arg|] h0",
        "an application is ill-typed",
    );
    let rule = "(!!x:i. K.f(x) == x) ==> K.f == (%x:i. x) by intros";
    theorem(&format!("{rule} [|hint {{K.a == K.a}}] abs h0"), NO_HINT);
    theorem(
        &format!("{rule} hint {{[_:(i => i) == _:(i => i)|K.A]}} abs given0 v0 h0"),
        NO_HINT,
    );
}

#[test]
fn conversions() {
    let rule = "K.A == K.B ==> K.A ==> K.B by intros";
    theorem(
        &format!("{rule} forward h0 [h1|sym h1]"),
        "a conversion does not fit",
    );
    theorem(
        &format!("{rule} backward [sym h1|h1] h0"),
        "a conversion does not fit",
    );
    theorem(
        "K.A ==> K.A by intros [|hint {K.B}] forward h0 sym refl",
        "a conversion does not fit",
    );
    theorem(
        "K.a == K.a by backward [refl|refl_of K.a] refl_of K.a",
        "a conversion does not fit",
    );
}

#[test]
fn a_definition_is_cited_as_its_equation() {
    let text = "definition T.c : i := K.f(K.a)\ntheorem T.t : T.c == K.f(K.a) by [@T.c|@K.a]";
    twins(text, "not an earlier fact");
}

#[test]
fn applications() {
    let rule = "!!P:o. !!Q:o. FOL.Trueprop(FOL.imp(P, Q)) ==> FOL.Trueprop(P) ==> FOL.Trueprop(Q)";
    theorem(
        &format!("{rule} by intros @FOL.mp [h1 h0|h0 h1]"),
        "a premise does not fit",
    );
    theorem(
        &format!("{rule} by intros given0 [v1|v0] @FOL.mp h1 h0"),
        "a premise does not fit",
    );
    theorem(
        &format!("{rule} by intros [given1|given2] v0 @FOL.mp h1 h0"),
        "no such variable",
    );
    theorem(
        &format!("{rule} by intros given1 v0 given0 [blank o|v0] @FOL.mp h1 h0"),
        "a premise does not fit",
    );
    theorem(&format!("{rule} by only [0|1] 0 @FOL.mp"), UNKNOWN);
    theorem(
        &format!("{rule} by intro intro intro only 2 [1|0] @FOL.mp h0"),
        UNKNOWN,
    );
    theorem(
        &format!("{rule} by intros [nested|0x13] only 9 1 @FOL.mp h1 h0"),
        "unknown code for a step",
    );
}

#[test]
fn matching_is_first_order_and_rigid() {
    // Not in the arguments of a variable, nor under an abstraction, nor beneath another head.
    theorem(
        "(!!x:i. !!g:(i => i). K.P(g(x))) ==> K.P(K.f(K.a)) by intro [given0 K.a|] given1 bare K.f h0",
        UNKNOWN,
    );
    theorem(
        "(!!x:i. (%y:i. x) == K.f) ==> (%y:i. K.a) == K.f by intro [given0 K.a|] h0",
        UNKNOWN,
    );
    theorem(
        "(!!x:i. K.P(x)) ==> K.P(K.a) by intro hint {[K.P(|(==:i)(K.b, ]K.a)} h0",
        UNKNOWN,
    );
    theorem(
        "(!!x:prop. x) ==> K.A by intro hint {[K.A|K.a]} h0",
        UNKNOWN,
    );
    // A term with a blank is passed over, and the first value stays.
    theorem(
        "K.a == K.a by @FOL.eq_reflection hint {FOL.Trueprop(FOL.eq([K.f(_:i)|K.b], K.a))} @FOL.refl",
        "a premise does not fit",
    );
}

#[test]
fn terms() {
    theorem(
        "code equals K.f K.a apply bare K.f [K.a|0x08] by refl",
        "unknown code for a term",
    );
    theorem(
        "code equals bare [K.f|save K.f] lambda i K.f v0 by refl",
        "unknown code for a term",
    );
    theorem(
        "code all fn i i equals save v0 K.a [s0|s1] by intros refl",
        "no such term",
    );
    theorem(
        "code all [o|0x04] equals v0 v0 by intros refl",
        "unknown code for a type",
    );
    theorem("code equals K.a [0x80|0x81] by refl", "no such constant");
    theorem(
        "K.a == K.a by @FOL.eq_reflection [@FOL.refl|0x82]",
        "no such fact",
    );
}

#[test]
fn equality_is_up_to_beta_and_eta() {
    theorem("(%x:i. K.f(x)) == [K.f|(%x:i. K.f(K.a))] by refl", OTHER);
    theorem(
        "(%g:(i => i). g(g(K.a)))(%x:i. K.f(x)) == K.f([K.f(K.a)|K.a]) by refl",
        OTHER,
    );
    theorem("(%x:i. FOL.eq([K.a|x], x)) == FOL.eq(K.a) by refl", OTHER);
    theorem("(%x:i. %y:i. FOL.eq([x, y|y, x])) == FOL.eq by refl", OTHER);
}

#[test]
fn a_rejection_names_the_pack_the_theorem_the_step_and_the_cause() {
    let draft = assemble(&on_logic(
        "theorem T.t : !!x:i. (K.A ==> K.B) ==> K.P(x) ==> K.B by intros h1 h0",
    ));
    let pack = blake3::hash(&draft.packs[3].bytes());
    let message = format!(
        "T.t: step 2: a premise does not fit\n  expected: K.A\n  found:    K.P(v0)\n  in theory T, {pack}.pack"
    );
    assert_eq!(faults(&draft.files())[0].to_string(), message);
}

#[test]
fn wrong_proofs_are_reported_in_order_up_to_a_limit() {
    let text: String = (0..150)
        .map(|n| format!("theorem T.t{n} : K.A by h0\n"))
        .collect();
    let found = faults(&assemble(&on_logic(&(text + "axiom T.extra : K.A"))).files());
    let expected = (0..zfcheck::limits::REJECTIONS).map(|n| Some(format!("T.t{n}")));
    assert!(
        found
            .into_iter()
            .map(|fault| fault.declaration)
            .eq(expected)
    );
}
