//! What the checker accepts, the peers accept.

use crate::generate::random_theory;
use crate::support::{TARGETS, assert_accepted, opinion, source, text};
use crate::theory::Theory;
use zfprove_core::{
    Constant, Declaration, Hypothesis, Proof, QualifiedName, Symbol, Term, Type, Variable, meta,
};
use zfprove_export::Target;

#[test]
fn random_proofs() {
    let pack = |seed| random_theory(&format!("Random{seed}"), seed).pack(&[]);
    let packs: Vec<_> = (0..100).map(pack).collect();
    assert_accepted(&source(&Vec::from_iter(&packs)));
}

#[test]
fn names_stay_apart_from_keywords_and_each_other() {
    let names = "def thm fun forall Type Prop Prf i imp v0 x0 h0 s1 eq_i _ 1 . ' \
                 a a.b a_b a'_b a'b a''b a.'b a'.b a'thm a'def a'refused b α";
    let packs = ["Type", "Type'", "Type_", "Type'_a", "def"].map(|name| {
        let mut theory = Theory::new(name);
        for own in names.split(' ') {
            let claim = Term::app(theory.constant(own, &[], Type::PROP), []);
            let axiom = QualifiedName::new(name, own);
            theory.declare(Declaration::Axiom(axiom, claim.clone()), None);
            theory.theorem(&claim, &Proof::theorem(axiom));
        }
        theory.pack(&[])
    });
    assert_accepted(&source(&Vec::from_iter(&packs)));
}

#[test]
fn a_shared_term_is_written_once() {
    let mut theory = Theory::new("Terms");
    let pair = theory.constant("pair", &[Type::I, Type::I], Type::I);
    let x = [Variable::fresh("x", Type::I)];
    let double = |term: Term, _| Term::app(pair, [term.clone(), term]);
    let tree = (0..14).fold(Term::free(&x[0]), double);
    let statement = meta::forall(&x, &meta::equiv(tree.clone(), tree.clone()));
    theory.theorem(&statement, &Proof::fix(x.to_vec(), Proof::reflexive(tree)));
    let source = source(&[&theory.pack(&[])]);
    for target in TARGETS {
        assert!(text(&source, target).len() < 8_000);
    }
    assert_accepted(&source);
}

#[test]
fn a_shared_proof_is_written_once() {
    let mut theory = Theory::new("Proofs");
    let claim = Term::app(theory.constant("claim", &[], Type::PROP), []);
    let both = theory.axiom(meta::implies_all(
        &[claim.clone(), claim.clone()],
        claim.clone(),
    ));
    let hypothesis = Hypothesis::fresh(claim.clone());
    let double = |proof: Proof, _| both.clone().apply(vec![proof.clone(), proof]);
    let body = (0..50).fold(hypothesis.proof(), double);
    let statement = meta::implies(claim.clone(), claim);
    theory.theorem(&statement, &Proof::assume(vec![hypothesis], body));
    let source = source(&[&theory.pack(&[])]);
    for target in TARGETS {
        assert!(text(&source, target).len() < 8_000);
    }
    assert_accepted(&source);
}

#[test]
fn nothing_is_assumed_but_the_store_and_equality() {
    let theory = random_theory("Random", 4);
    let count =
        |wanted: fn(&&Declaration) -> bool| theory.declarations.iter().filter(wanted).count();
    let own = count(|it| matches!(it, Declaration::Constant(_) | Declaration::Axiom(..)));
    let source = source(&[&theory.pack(&[])]);

    let coq = text(&source, Target::Coq);
    let is_assumed = |line: &&str| line.starts_with("Axiom ") || line.starts_with("Parameter ");
    assert_eq!(
        coq.lines().filter(is_assumed).count(),
        own + ["i", "o", "abstraction"].len()
    );
    let last = theory.declarations.last().unwrap().name().name;
    let asked = format!("{coq}Print Assumptions Random'_{last}'thm.\n");
    if let Some(answer) = opinion(Target::Coq, &asked) {
        let answer = answer.unwrap();
        let names = answer.lines().skip(1).filter(|line| !line.starts_with(' '));
        for name in names.filter_map(|line| line.split(' ').next()) {
            assert!(name.starts_with("Random'_") || ["i", "o", "abstraction"].contains(&name));
        }
    }

    let dedukti = text(&source, Target::Dedukti);
    let framework = "i o prop imp all eq refl sym trans comb abs forward seal unseal";
    let is_framework = |name: &&str| {
        framework
            .split(' ')
            .any(|it| name.split('_').next() == Some(it))
    };
    let declared = dedukti
        .lines()
        .filter_map(|line| Some(line.split_once(" : ")?.0));
    let assumed = declared.filter(|name| !name.contains(' ') && !is_framework(name));
    assert_eq!(assumed.count(), own);
}

/// Each definition applies the last one twice. A peer that unfolds them all never gets done.
#[test]
fn definitions_stay_folded_around_a_redex() {
    let mut theory = Theory::new("Tower");
    let function = Type::curried(&[Type::I], Type::I);
    let variables = [
        Variable::fresh("f", function),
        Variable::fresh("x", Type::I),
    ];
    let [f, x] = variables.each_ref().map(Term::free);
    let mut top = theory.constant("base", &[function, Type::I], Type::I);
    for level in 0..40 {
        let once = Term::app(top, [f.clone(), x.clone()]);
        let twice = Term::bind(&variables, &Term::app(top, [f.clone(), once]));
        top = Constant::new(Symbol::new("Tower"), &*format!("level{level}"), top.ty());
        theory.declare(Declaration::Definition(top, twice), None);
    }
    let holds = theory.constant("holds", &[Type::I], Type::PROP);
    let claim =
        |function: Term, argument: Term| Term::app(holds, [Term::app(top, [function, argument])]);
    let general = claim(f.clone(), f.apply(std::slice::from_ref(&x)));
    let general = theory.axiom(meta::forall(&variables, &general));
    let identity = Term::bind(&variables[1..], &x);
    let statement = meta::forall(&variables[1..], &claim(identity.clone(), x.clone()));
    let instance = general.specialize(vec![identity, x]);
    theory.theorem(&statement, &Proof::fix(variables[1..].to_vec(), instance));
    assert_accepted(&source(&[&theory.pack(&[])]));
}
