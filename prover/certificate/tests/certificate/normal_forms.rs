//! What the encoder leaves out, and what it says of a wrong proof.

use crate::theory::Theory;
use zfprove_certificate::Environment;
use zfprove_core::{Hypothesis, Proof, QualifiedName, Step, Term, Type, Variable, meta};

/// The example of `docs/format.md`: conjunction commutes.
struct Example {
    theory: Theory,
    variables: Vec<Variable>,
    p: Hypothesis,
    q: Hypothesis,
    both: Hypothesis,
    swapped: Term,
    /// `conjI` at `Q` and `P`.
    introduction: Proof,
    /// `conjE` at `P`, `Q` and `Q & P`.
    elimination: Proof,
}

impl Example {
    fn new() -> Example {
        let mut theory = Theory::new("Example");
        let holds = theory.constant("holds", &[Type::O], Type::PROP);
        let conj = theory.constant("conj", &[Type::O; 2], Type::O);
        let variables = ["P", "Q", "R"].map(|name| Variable::fresh(name, Type::O));
        let [p, q, r] = variables.each_ref().map(Term::free);
        let [pq, qp] = [[&p, &q], [&q, &p]].map(|parts| Term::app(conj, parts.map(Term::clone)));
        let [has_p, has_q, has_r, both, swapped] =
            [&p, &q, &r, &pq, &qp].map(|it| Term::app(holds, [it.clone()]));
        let parts = [has_p.clone(), has_q.clone()];
        let introduction = theory.axiom(meta::forall(
            &variables[..2],
            &meta::implies_all(&parts, both.clone()),
        ));
        let premises = [both.clone(), meta::implies_all(&parts, has_r.clone())];
        let elimination = theory.axiom(meta::forall(
            &variables,
            &meta::implies_all(&premises, has_r),
        ));
        Example {
            theory,
            variables: variables[..2].to_vec(),
            p: Hypothesis::fresh(has_p),
            q: Hypothesis::fresh(has_q),
            both: Hypothesis::fresh(both),
            swapped,
            introduction: introduction.specialize(vec![q.clone(), p.clone()]),
            elimination: elimination.specialize(vec![p, q, qp]),
        }
    }

    fn statement(&self) -> Term {
        meta::forall(
            &self.variables,
            &meta::implies(self.both.prop.clone(), self.swapped.clone()),
        )
    }

    /// The whole proof, given one of `Q & P` from `P` and `Q`.
    fn around(&self, core: Proof) -> Proof {
        let case = Proof::assume(vec![self.p.clone(), self.q.clone()], core);
        let body = self
            .elimination
            .clone()
            .apply(vec![self.both.proof(), case]);
        Proof::fix(
            self.variables.clone(),
            Proof::assume(vec![self.both.clone()], body),
        )
    }

    fn core(&self) -> Proof {
        self.introduction
            .clone()
            .apply(vec![self.q.proof(), self.p.proof()])
    }

    fn error(&self, proof: &Proof) -> String {
        let environment = Environment::of(&self.theory.declarations);
        environment
            .encode(&self.statement(), proof)
            .unwrap_err()
            .to_string()
    }
}

#[test]
fn the_example_of_the_format_takes_its_seven_bytes() {
    let mut example = Example::new();
    example
        .theory
        .theorem(&example.statement(), &example.around(example.core()));
    let pack = example.theory.pack(&[]);
    assert!(
        pack.bytes()
            .ends_with(&[7, 0x00, 0x80, 0x40, 0x00, 0x81, 0x40, 0x41])
    );
    example.theory.verify().unwrap();
}

#[test]
fn detours_leave_no_trace() {
    let mut example = Example::new();
    let Example {
        p,
        q,
        swapped,
        introduction,
        ..
    } = &example;
    let (lemma, unused) = (
        Hypothesis::fresh(swapped.clone()),
        Hypothesis::fresh(p.prop.clone()),
    );
    let derived = Proof::fix(
        example.variables.clone(),
        Proof::assume(vec![p.clone(), q.clone()], example.core()),
    );
    let values = example.variables.iter().map(Term::free).collect();
    let same = Proof::reflexive(swapped.args()[0].clone());
    let same = Proof::congruence(
        swapped.head_constant().unwrap(),
        vec![same.clone().transitive(same)],
    );
    let detours = [
        Proof::have(lemma.clone(), example.core(), lemma.proof()),
        Proof::have(unused, Step::Sorry.into(), example.core()),
        derived.specialize(values).apply(vec![p.proof(), q.proof()]),
        same.symmetric().transport(example.core()),
        introduction
            .clone()
            .apply(vec![q.proof()])
            .apply(vec![p.proof()]),
    ];
    let direct = example
        .theory
        .theorem(&example.statement(), &example.around(example.core()));
    for detour in detours {
        assert_eq!(
            example
                .theory
                .theorem(&example.statement(), &example.around(detour)),
            direct
        );
    }
}

#[test]
fn an_expanded_citation_is_contracted() {
    let mut theory = Theory::new("Eta");
    let less = theory.constant("less", &[Type::I; 2], Type::PROP);
    let variables = ["x", "y"].map(|name| Variable::fresh(name, Type::I));
    let [x, y] = variables.each_ref().map(Term::free);
    let premise = Hypothesis::fresh(Term::app(less, [x.clone(), y.clone()]));
    let statement = meta::forall(
        &variables,
        &meta::implies(
            premise.prop.clone(),
            Term::app(less, [y.clone(), x.clone()]),
        ),
    );
    let axiom = theory.axiom(statement.clone());
    let body = axiom
        .clone()
        .specialize(vec![x, y])
        .apply(vec![premise.proof()]);
    let expanded = Proof::fix(variables.to_vec(), Proof::assume(vec![premise], body));
    assert_eq!(
        theory.theorem(&statement, &expanded),
        theory.theorem(&statement, &axiom)
    );
    theory.verify().unwrap();
}

#[test]
fn wrong_proofs_say_what_is_wrong() {
    let example = Example::new();
    let Example {
        p, q, introduction, ..
    } = &example;
    let cases = [
        (
            introduction.clone().apply(vec![p.proof(), q.proof()]),
            "premise 1 of Example.fact2 is not met\n  needs: holds(Q#1)\n  found: holds(P#0)",
        ),
        (
            example.core().apply(vec![p.proof()]),
            "cannot be applied to a proof of holds(P#0)",
        ),
        (
            Hypothesis::fresh(p.prop.clone()).proof(),
            "outside its scope",
        ),
        (
            Proof::theorem(QualifiedName::new("Example", "absent")),
            "Example.absent is cited, but not declared",
        ),
        (p.proof().symmetric(), "symmetry needs an equation"),
        (
            Proof::reflexive(q.prop.clone()).transport(p.proof()),
            "not given the left side",
        ),
        (Step::Sorry.into(), "sorry"),
    ];
    for (core, expected) in cases {
        let error = example.error(&example.around(core));
        assert!(error.contains(expected), "{error}");
    }
    assert!(
        example
            .error(&Proof::reflexive(example.statement()))
            .contains("not of the statement")
    );
}
