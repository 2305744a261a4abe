//! Reading and printing particular terms.

use crate::support::{Context, LIBRARY, extended, reads_back};
use zfprove_core::{Term, Type, Variable};
use zfprove_syntax::ast::{CommandKind, Text, TheoryCommand};
use zfprove_syntax::*;

fn assert_same(signature: &Signature, left: &str, right: &str) {
    let texts = [Text::new(left), Text::new(right)];
    let reading = signature
        .read(&(), &[(&texts[0], None), (&texts[1], None)])
        .unwrap_or_else(|error| panic!("{left}: {error:?}"));
    assert_eq!(reading.terms[0], reading.terms[1], "{left}");
    reads_back(signature, &reading.terms[0], &reading.frees);
}

fn reprinted(signature: &Signature, source: &str) -> String {
    signature.show(&signature.read_one(&(), &Text::new(source), None).unwrap())
}

#[test]
fn forms_stand_for_their_constants() {
    for (form, meaning) in [
        (
            "ALL x:A. EX y z:B, w:z. P(x,y,z,w)",
            "Ball(A, λx. Bex(B, λy. Bex(B, λz. Bex(z, P(x,y,z)))))",
        ),
        ("{x∈A. y∈x}", "Collect(A, λx. mem(y,x))"),
        ("{x. x∈A}", "RepFun(A, λx. x)"),
        ("{<x,y>. <x,y>:A}", "RepFun(A, split(Pair))"),
        ("{y. x∈A, Q(x,y)}", "Replace(A, Q)"),
        (
            "UN x:A. INT y:x. y",
            "Union(RepFun(A, λx. Inter(RepFun(x, λy. y))))",
        ),
        ("{a,{}}", "cons(a, cons(0, 0))"),
        ("[a,[]]", "Cons(a, Cons(Nil, Nil))"),
        ("<a,b,c> < <d,e>", "lt(Pair(a, Pair(b,c)), Pair(d,e))"),
        (
            "SUM x:A. PROD y:B. lam z:x.y",
            "Sigma(A, λx. Pi(B, λy. Lambda(x, λz. y)))",
        ),
        ("∀⟨x,y⟩∈A. x = y", "Ball(A, split_pred(eq))"),
        (
            "λ⟨⟨a,b⟩,c⟩. f(a,b,c)",
            "split(λp c. split(λa b. f(a,b,c), p))",
        ),
        ("λ⟨a,b,c⟩. f(a,b,c)", "split(λa. split(f(a)))"),
        (
            "let x = a; ⟨y,z⟩ = x in y ∈ z",
            "Let_pred(a, λx. Let_pred(x, split_pred(mem)))",
        ),
        (
            "∀x<i. ∃y<x. y = (⋃z<y. z)",
            "oall(i, λx. oex(x, λy. y = OUnion(y, λz. z)))",
        ),
        (
            "[| P; !!x. Q(x) |] ==> a == b",
            "Trueprop(P) ⟹ (⋀x. Trueprop(Q(x))) ⟹ a ≡ b",
        ),
        ("(∪)(a) (* remark *) (b)", "ZF_Base.Un(a,b)"),
        ("div(m,n)", "m div n"),
        (r"x\<^sub>1 \<in> \<A>", "x₁ ∈ 𝒜"),
    ] {
        assert_same(&LIBRARY, form, meaning);
    }
}

#[test]
fn operators_group_by_priority() {
    for (plain, bracketed) in [
        ("⋃A ∪ B", "(⋃(A)) ∪ B"),
        ("⋃x ∈ A", "(⋃x) ∈ A"),
        ("r^* `` X-``f`a", "(((r^*) `` X) -`` f) ` a"),
        ("A*B*C->D->E", "(A × (B × C)) → (D → E)"),
        ("~ a:A & P | Q --> R <-> S", "(((a ∉ A) ∧ P) ∨ Q) ⟶ (R ⟷ S)"),
        ("P ∧ ∀x. Q ∨ R", "P ∧ (∀x. (Q ∨ R))"),
        (
            "a = if P then b else c ∪ d",
            "a = (if P then b else (c ∪ d))",
        ),
        (
            "if P then a else b ≡ λx∈A. c",
            "(if P then a else b) ≡ (λx∈A. c)",
        ),
        ("∀x∈A. P ⟹ Q", "(∀x∈A. P) ⟹ Q"),
        ("∀x y::i. EX!z. wf[x](y)", "∀x. ∀y. ∃!z. wf_on(x,y)"),
    ] {
        assert_same(&LIBRARY, plain, bracketed);
    }
}

#[test]
fn declared_notation_may_share_delimiters() {
    let signature = extended(
        r#"consts step :: "[i,i,i] ⇒ o" ("_ ⊢ _ : _" [51,0,51] 50)  card :: "i ⇒ i" ("|_|")
             run :: "[i,i,i] ⇒ o" ("⟨_,_⟩ -c-> _" [0,0,51] 50)  loose :: "i ⇒ i" ("$_")
             either :: "[o,o] ⇒ o" (infixl "∪" 65)  quotient :: "[i,i] ⇒ i" (infixl "'/'/" 90)
             twice :: "[i,i,i] ⇒ i" (infixl "⊕" 65)
           no_notation comp (infixr "O" 60)"#,
    );
    for (form, meaning) in [
        ("G ⊢ t : T ∧ G ⊢ t", "step(G,t,T) ∧ proves(G,t)"),
        ("|A| = |B| | P", "card(A) = card(B) ∨ P"),
        ("⟨c,s⟩ -c-> ⟨c,s⟩", "run(c, s, Pair(c,s))"),
        ("$a ∈ A", "loose(a) ∈ A"),
        ("(a ∪ b = c) ∪ P", "either(ZF_Base.Un(a,b) = c, P)"),
        ("A//r", "quotient(A,r)"),
        ("(a ⊕ b)(c)", "twice(a,b,c)"),
        ("comp(O, O)", "(λx. comp(x,x))(O)"),
    ] {
        assert_same(&signature, form, meaning);
    }
}

#[test]
fn printing_is_as_people_write() {
    for text in [
        "⟦a ∉ A; ⋀x y. x ≠ y ⟹ PROP W⟧ ⟹ ∀x y. ∃z∈A × B. x ≤ 2",
        "(⋃x∈A. {x, 1}) ∪ ⋃(A ∩ B) ⊆ (⋃r) `` A",
        "λ⟨x, y, z⟩∈A → B. if x = y then [x, y] else cons(z, x)",
        "{⟨x, f(x)⟩. x∈{y∈A. ¬ P(y)}} = {y. x∈A, Q(x, y)}",
        "lfp(D, h) ≡ let x = ?a in lfp(x, λy. y - (x - y))",
        "Trueprop(P) ≡ (Q ⟹ R)",
    ] {
        assert_eq!(reprinted(&LIBRARY, text), text);
    }
    assert_eq!(reprinted(&LIBRARY, "(λy. ∀x. x = y)(x)"), "∀xa. xa = x");
    assert_eq!(
        reprinted(&extended("consts Pow :: i"), "ZF_Base.Pow(Pow)"),
        "ZF_Base.Pow(Pow)"
    );
    assert_eq!(
        reprinted(
            &extended("consts Pow :: i hide_const (open) Pow"),
            "Pow(User.Pow)"
        ),
        "Pow(User.Pow)"
    );
    assert_eq!(
        reprinted(
            &extended("abbreviation (input) three where \"three ≡ succ(2)\""),
            "three"
        ),
        "succ(2)"
    );
}

#[test]
fn a_printer_keeps_variables_apart_and_tags_constants() {
    let [first, second] = [(); 2].map(|()| Term::free(&Variable::fresh("x", Type::I)));
    let mut printer = Printer::new(&LIBRARY);
    assert_eq!(
        [&first, &second, &first].map(|term| printer.print(term)),
        ["x", "xa", "x"]
    );
    let text = Text::new(r"a \<notin> Pow(b)");
    let reading = LIBRARY
        .read_with_occurrences(&(), &[(&text, None)])
        .unwrap();
    let written: Vec<_> = reading
        .occurrences
        .iter()
        .map(|(span, constant)| (&text.text[span.range()], constant.name().as_str()))
        .collect();
    assert_eq!(written, [(r"\<notin>", "not_mem"), ("Pow", "Pow")]);
    let pieces = printer.pieces(&reading.terms[0]);
    let tagged: Vec<_> = pieces
        .iter()
        .filter_map(|piece| Some((piece.text.as_str(), piece.constant?.name().as_str())))
        .collect();
    assert_eq!(tagged, [("∉", "not_mem"), ("Pow", "Pow")]);
    let slot = Term::from(zfprove_core::Head::Slot(0, Type::I));
    assert_eq!(
        Printer::new(&LIBRARY)
            .with_slots(&["A".into()])
            .print(&slot),
        "?A"
    );
}

#[test]
fn the_scope_gives_variables_and_bindings() {
    let fixed = Variable::fresh("Pow", Type::O);
    let function = LIBRARY.read_one(&(), &Text::new("λx. {x}"), None).unwrap();
    let bindings = vec![
        ("f", function),
        (
            ELLIPSIS,
            LIBRARY.read_one(&(), &Text::new("1"), None).unwrap(),
        ),
    ];
    let scope = Context {
        fixed: vec![fixed],
        pending: vec!["succ"],
        bindings,
    };
    let texts = [
        Text::new("Pow ∧ succ(g) ∧ ?f(…) = ?y"),
        Text::new("g(?y) ∧ (∀u. _ = u)"),
    ];
    let reading = LIBRARY
        .read(
            &scope,
            &texts.each_ref().map(|text| (text, Some(Type::PROP))),
        )
        .unwrap();
    let typed = |variables: &[Variable]| {
        variables
            .iter()
            .map(|variable| format!("{} :: {}", variable.name(), variable.ty()))
            .collect::<Vec<_>>()
    };
    assert_eq!(typed(&reading.frees), ["succ :: (i ⇒ o) ⇒ o", "g :: i ⇒ o"]);
    assert_eq!(typed(&reading.unknowns), ["y :: i"]);
    assert_eq!(typed(&reading.dummies), ["uu :: i ⇒ i"]);
    assert!(
        reading
            .frees
            .iter()
            .all(|free| reading.unknowns[0].sees(free))
    );
    assert_eq!(LIBRARY.show(&reading.terms[0]), "Pow ∧ succ(g) ∧ {1} = ?y");
}

#[test]
fn a_dummy_in_an_instantiation_ignores_binders() {
    struct Instantiation;
    impl Scope for Instantiation {
        fn dummies_see_binders(&self) -> bool {
            false
        }
    }
    let reading = LIBRARY
        .read(&Instantiation, &[(&Text::new("%u. _ = X-u"), None)])
        .unwrap();
    assert_eq!(LIBRARY.show(&reading.terms[0]), "λu. ?uu = X - u");
}

#[test]
fn errors_show_place_and_cause() {
    for (source, place, part) in [
        (
            r"a \<in> (b \<in> c)",
            r"(b \<in> c)",
            "has type `o`, but `i` is expected",
        ),
        ("x ∈ A ∧ x", "x", "`x` has type `i`, but `o` is expected"),
        ("Pow(A,B) = C", "Pow", "takes 1 argument, not 2"),
        ("f ∈ A ∧ f(a) = b", "f", "f`x"),
        ("Pow = A", "Pow", "more arguments"),
        ("f(f)", "f", "contain the other"),
        ("P ∧ (Q ⟹ R)", "(Q ⟹ R)", "within a formula"),
        ("split(a, b, c) = 0", "split", "none of its meanings"),
        (
            "ZF_Base.Poww(A) = B",
            "ZF_Base.Poww",
            "did you mean `ZF_Base.Pow`",
        ),
        ("A ∪ B + C = D", "+", "without brackets"),
        ("f x = y", "x", "`f(a,b)`"),
        ("(a ∈ A", "A", "expected `)` after `A`"),
        ("∀x∈A P", "P", "expected `.`"),
        ("a ∈", "∈", "expected a term"),
        ("a = 3", "3", "no numeral"),
        ("a ⊗ b", "⊗", "no notation"),
        (r"a \<inn> b", r"\<inn>", "`in`"),
        ("x’ = y", "’", "curly quote"),
        ("(x::nat) = y", "nat", "unknown type"),
        ("… = y", "…", "stands for nothing"),
    ] {
        let error = LIBRARY
            .read_one(&(), &Text::new(source), Some(Type::PROP))
            .unwrap_err();
        assert!(error.to_string().contains(part), "{source}: {error}");
        assert_eq!(&source[error.span.range()], place, "{source}");
    }
    let error = Signature::default()
        .read_one(&(), &Text::new("[a]"), None)
        .unwrap_err();
    assert!(error.message.contains("List.Nil"));
}

#[test]
fn notation_must_suit_its_constant() {
    for (mixfix, part) in [
        ("(infixl \"+\" 9)", "takes 1"),
        ("(binder \"Q\" 9)", "takes a function"),
        ("(\"_\")", "needs a delimiter"),
        ("(\"#_\" [1,2] 3)", "2 priorities"),
    ] {
        let CommandKind::Theory(command) = parse_commands(&format!("notation c {mixfix}"))
            .remove(0)
            .kind
        else {
            panic!("{mixfix}")
        };
        let TheoryCommand::Notation(notation) = *command else {
            panic!("{mixfix}")
        };
        let error = check_mixfix(
            &notation.entries[0].1,
            Some(Type::function(Type::I, Type::I)),
        )
        .unwrap_err();
        assert!(error.message.contains(part), "{error}");
    }
}

#[test]
fn deep_nesting_is_an_error() {
    let many = 100_000;
    let openings = [
        "(", "{", "<", "[", "¬", "f(", "λx. ", "⋃x∈", "∀x. ", "a ∪ ", "P ⟹ ", "G ⊢ (", "x :: (",
    ];
    for source in openings
        .map(|opening| opening.repeat(many) + "a")
        .into_iter()
        .chain([
            format!("x :: {}", "(".repeat(many)),
            format!("λ{}", "⟨".repeat(many)),
        ])
    {
        assert!(LIBRARY.read_one(&(), &Text::new(source), None).is_err());
    }
}

#[test]
fn shared_prefixes_are_not_read_twice() {
    let signature = extended(r#"consts long :: "[i,i,i] ⇒ i" ("_ ⊃ _ ⇓ _" [91,90,91] 90)"#);
    let source = "a ⊃ (".repeat(60) + "a" + &")".repeat(60);
    assert_eq!(
        signature
            .read_one(&(), &Text::new(source), None)
            .unwrap()
            .size(),
        121
    );
}

#[test]
fn long_lists_are_read_and_cut_short_in_print() {
    let work = || {
        let source = format!("[{}0]", "0,".repeat(9_999));
        let list = LIBRARY.read_one(&(), &Text::new(source), None).unwrap();
        assert_eq!(list.size(), 20_001);
        assert_eq!(
            Printer::new(&LIBRARY).with_limit(3).print(&list),
            "[0, 0, ⋯]"
        );
    };
    // Dropping a term recurses.
    std::thread::Builder::new()
        .stack_size(64 << 20)
        .spawn(work)
        .unwrap()
        .join()
        .unwrap();
}
