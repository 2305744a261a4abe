//! Commands, methods and attributes.

use zfprove_syntax::ast::*;
use zfprove_syntax::*;

/// The debugging form of a value without its spans, which is short enough to look into.
fn outline(value: impl std::fmt::Debug) -> String {
    let mut text = format!("{value:?}");
    while let Some(start) = text.find(", span: Span") {
        let length = text[start..].find('}').unwrap();
        text.replace_range(start..=start + length, "");
    }
    for noise in [
        "Name { text: ",
        "Text { text: ",
        "Method { kind: ",
        "Attribute { kind: ",
        "Modifier { kind: ",
        "Fact { source: Named { name: ",
        ", selection: []",
        ", attributes: []",
        " }",
        "\"",
    ] {
        text = text.replace(noise, "");
    }
    text
}

fn only_command(source: &str) -> CommandKind {
    let mut commands = parse_commands(source);
    assert_eq!(commands.len(), 1, "{source}: {commands:?}");
    commands.remove(0).kind
}

fn assert_has(source: &str, found: String, part: &str) {
    assert!(found.contains(part), "{source}\n{found}");
}

#[test]
fn combinators_bind_as_in_isabelle() {
    let method = parse_method("this, fail; succeed+ | standard?[2]").unwrap();
    assert_eq!(
        outline(method),
        "Alternatives([AllNew([Sequence([This, Fail]), Repeat(Succeed)]), Restrict(Optional(Standard), 2)])"
    );
}

#[test]
fn methods_keep_their_options() {
    for (source, part) in [
        ("erule (1) r", "Erule, assumptions: 1, rules: [r]"),
        ("rule del: r", "RuleWithout([r])"),
        (
            "rule_tac [2-] x=a and ?y1=\"f(b)\" for b in r",
            "first: 2, last: None",
        ),
        (
            "drule_tac x=?y in r s",
            "variable: x, term: ?y], fixes: [], rules: [r, s]",
        ),
        (
            "subst (asm) (2 3) r",
            "in_assumption: true, occurrences: [2, 3]",
        ),
        (
            "induct x ≡ \"f(a)\" _ rule: r arbitrary: y z taking: t",
            "variable: Some(x), term: f(a)), None]], arbitrary: [[y, z]], taking: [Some(t)], rule: Some(Rule([r]))",
        ),
        ("cases", "terms: []"),
        (
            "blast 10 intro!: a del: b",
            "depths: [10], modifiers: [Classical(Intro, Safe), facts: [a], RuleDelete, facts: [b]]",
        ),
        (
            "auto 4 2 simp del: split split del: b iff: c",
            "[Simp(Delete), facts: [split], Split(Delete), facts: [b], Iff(Add), facts: [c]]",
        ),
        (
            "simp (no_asm_use) only: flip: a cong del: b del: c",
            "[SimpOnly, facts: [], SimpFlip, facts: [a], Cong(Delete), facts: [b], Simp(Delete), facts: [c]]",
        ),
        (
            "simp add: split cong: b",
            "[Simp(Add), facts: [split], Cong(Add), facts: [b]]",
        ),
        (
            "typecheck add: a del: b",
            "[Typecheck(Add), facts: [a], Typecheck(Delete), facts: [b]]",
        ),
        ("rotate_tac -2", "Rotate(-2)"),
        ("case_tac [!] xs", "first: 1, last: None), Case(xs, None)"),
        ("use a in ‹rule b›", "Use([a], Rule"),
        ("(induct set: term)", "Set([term])"),
    ] {
        assert_has(source, outline(parse_method(source).unwrap()), part);
    }
}

#[test]
fn commands_keep_their_parts() {
    for (source, part) in [
        (
            "thm a(1,3-4,6-) * 1.IH `P` ‹Q›",
            "first: 3, last: Some(4), Interval { first: 6, last: None], *, 1.IH, Fact { source: Literal(P)",
        ),
        (
            "thm a[THEN [2] r [OF _ s], of _ 0 concl: b]",
            "premise: 2, rule: r, attributes: [Discharge([Fact { source: Dummy, s])], Of { terms: [None, Some(0)], conclusion: [Some(b)]",
        ),
        (
            "declare a [simp del, rule del, intro?, rotated -1]",
            "[Simp(Delete), RuleDelete, Classical(Intro, Extra), Rotated(-1)]",
        ),
        (
            "lemmas [case_conclusion c A B, params x y and z] = r",
            "CaseConclusion(c, [A, B]), Params([[x, y], [z]])",
        ),
        (
            "lemma a: P if b: Q for x y :: i",
            "Fixes([Variable { name: x, typ: Some(i), mixfix: None, Variable { name: y, typ: Some(i)",
        ),
        (
            "proposition termination [simp]: P",
            "name: Some(termination), attributes: [Simp(Add)]",
        ),
        (
            "lemma a: obtains (l) x where P | Q",
            "name: Some(l), variables: [Variable { name: x",
        ),
        (
            "have \"a = b\" (is \"?l = _\" is ?e)",
            "patterns: [?l = _, ?e]",
        ),
        (
            "obtain x where a [where y = z]: P",
            "variables: [Variable { name: x",
        ),
        (
            "consider P | (b) x where Q",
            "Consider([ObtainCase { name: None, variables: []",
        ),
        (
            "case l: (c x _ y)",
            "name: Some(l), name: c, parameters: [Some(x), None, Some(y)]",
        ),
        ("let ?a = x and \"?f(y)\" = z", "patterns: [?f(y)], term: z"),
        (
            "subgoal premises p for x _",
            "premises: Some(Binding { name: Some(p)), parameters: [Some(x), None]",
        ),
        ("by (rule a) simp", "Some(Automatic"),
        ("qed auto", "Qed(Some(Automatic"),
        ("also (r)", "Also([r])"),
        (
            "definition d_def: \"d ≡ 0\"",
            "constant: None, equation: Equation { binding: Binding { name: Some(d_def)",
        ),
        (
            "definition case :: i (binder \"Q\" [5] 10) where \"x\"",
            "Binder { symbol: Q, body: 5, priority: 10",
        ),
        ("abbreviation (input) \"a ≡ b\"", "input_only: true"),
        (
            "axiomatization where a: P and b: Q",
            "constants: [], axioms: [Propositions",
        ),
        (
            "datatype <= U T = C (\"a:A\") (\"#_\" [9] 8) | D (\"d\" []) monos m type_elims e",
            "Template { template: d, arguments: [], priority: 1000",
        ),
        (
            "inductive domains A ⊆ B intros \"P\" [simp]: \"Q\" r: \"R\" con_defs c",
            "text: R], hints: PackageHints { monos: [], con_defs: [c]",
        ),
        (
            "rep_datatype elimination e induction i case_eqns a b recursor_eqns c",
            "case_eqns: [a, b], recursor_eqns: [c]",
        ),
        (
            "recursive f :: \"i ⇒ i\" where e: \"f(x) = x\" measure \"x\"",
            "decrease: Measure(x)",
        ),
        (
            "find_theorems (9) -name: a intro simp: b \"_ ∈ _\"",
            "negated: true, kind: Name(a), Criterion { negated: false, kind: Intro",
        ),
        ("text ‹a ‹b› \\<in>›", "Prose(a ‹b› ∈)"),
        ("try0", "Try"),
    ] {
        assert_has(source, outline(only_command(source)), part);
    }
}

#[test]
fn errors_name_their_cause() {
    for (source, place, part) in [
        ("apply (simpp add: a)", "simpp", "did you mean `simp`"),
        ("apply intro_classes", "intro_classes", "unknown method"),
        ("apply rule conjI", "conjI", "stands in brackets"),
        ("by rule conjI", "conjI", "stands in brackets"),
        (
            "by (blast simp: a)",
            "simp",
            "`blast` has no modifier `simp:`",
        ),
        ("by (simp a)", "a", "facts follow a modifier"),
        ("by (induct x rule: a set: b)", "set", "chosen twice"),
        ("declare a [smp]", "smp", "did you mean `simp`"),
        ("declare [[simp_trace]]", "[", "not supported"),
        ("prefer 0", "0", "starts at 1"),
        (
            "prefer 99999999999999999999",
            "99999999999999999999",
            "too large",
        ),
        ("lemma “x ∈ A”", "“", "curly quote"),
        ("lemma \"x", "\"", "never closed"),
        ("(* (* *)", "(", "never closed"),
        ("lemma (in group) P", "in", "`locale`"),
        ("lemma assumes P", "P", "`shows` or `obtains`"),
        ("ML ‹val x = 1›", "ML", "`ML` is not supported"),
        (
            "fun f where \"f(x) = x\"",
            "fun",
            "`primrec` or `recursive`",
        ),
        ("lemme a: P", "lemme", "did you mean `lemma`"),
        ("consts c", "c", "needs a type"),
        (
            "recursive f where \"P\"",
            "\"P\"",
            "`measure` or `relation`",
        ),
    ] {
        let CommandKind::Error(error) = only_command(source) else {
            panic!("{source} was accepted");
        };
        assert_has(source, error.to_string(), part);
        assert_eq!(&source[error.span.range()], place, "{source}");
    }
}

#[test]
fn reading_goes_on_at_the_next_command() {
    let source = "section ‹S› theory T imports ZF.Perm \"../U\" begin\nlemma \"P\"\n  apply (rule a\n  aply b\n  done\nlocale l begin\nlemma Q ..\nend\nrecursive f where \"E\" relation r termination by auto\nend";
    let theory = parse_theory(source).unwrap();
    assert_eq!(outline(&theory.header.imports), "[ZF.Perm, ../U]");
    let keywords: Vec<_> = theory
        .commands
        .iter()
        .map(|command| command.keyword)
        .collect();
    assert_eq!(
        keywords,
        [
            "lemma",
            "apply",
            "done",
            "locale",
            "lemma",
            "..",
            "recursive",
            "termination",
            "by",
            "end"
        ]
    );
    assert_eq!(theory.errors().count(), 2);
    assert_eq!(theory.commands[1].role, Role::Step);
}

#[test]
fn a_theory_needs_its_frame() {
    let first_error = |source| {
        parse_theory(source).map_or_else(
            |error| error.message,
            |theory| theory.errors().next().unwrap().message.clone(),
        )
    };
    assert!(first_error("").contains("no theory"));
    assert!(first_error("lemma P").contains("expected `theory`"));
    assert!(first_error("theory T imports ZF\nlemma P").contains("expected `begin`"));
    assert!(first_error("theory T imports ZF begin").contains("needs an `end`"));
    assert!(first_error("theory T imports ZF begin end lemma").contains("after the `end`"));
}

#[test]
fn deep_nesting_is_an_error() {
    let many = 100_000;
    for source in [
        format!("by {}", "(".repeat(many)),
        format!("by simp{}", "+".repeat(many)),
        format!("thm {}", "a[OF ".repeat(many)),
        format!("by ({}simp{})", "use in ‹".repeat(200), "›".repeat(200)),
    ] {
        assert!(outline(only_command(&source)).contains("nested more than"));
    }
}
