//! Random proofs that are right, and as untidy as a tactic's. Axioms are made up as needed.

use crate::theory::Theory;
use fastrand::Rng;
use zfprove_core::{
    Constant, Declaration, Head, Hypothesis, Proof, Step, Term, Type, TypeKind, Variable, View,
    meta,
};

const I: Type = Type::I;
const O: Type = Type::O;
const PROP: Type = Type::PROP;

struct Generator {
    random: Rng,
    theory: Theory,
    constants: Vec<Constant>,
    definition: (Constant, Term),
    variables: Vec<Variable>,
    /// What is known in the context: hypotheses, and whole proofs to be shared.
    facts: Vec<(Term, Proof)>,
}

/// A theory with one random theorem.
pub fn random_theory(name: &str, seed: u64) -> Theory {
    let mut theory = Theory::new(name);
    let constants = vec![
        theory.constant("holds", &[O], PROP),
        theory.constant("zero", &[], I),
        theory.constant("truth", &[], O),
        theory.constant("claim", &[], PROP),
        theory.constant("next", &[I], I),
        theory.constant("pair", &[I, I], I),
        theory.constant("less", &[I, I], O),
        theory.constant("both", &[O, O], O),
        theory.constant("every", &[Type::function(I, O)], O),
        theory.constant("fold", &[Type::curried(&[I, I], I), I], I),
    ];
    let x = Variable::fresh("x", I);
    let body = Term::app(constants[5], [Term::free(&x), Term::free(&x)]);
    let definition = (
        Constant::new(name, "twice", Type::function(I, I)),
        Term::bind(&[x], &body),
    );
    theory.declare(
        Declaration::Definition(definition.0, definition.1.clone()),
        None,
    );
    let constants = [constants, vec![definition.0]].concat();
    let random = Rng::with_seed(seed);
    let mut generator = Generator {
        random,
        theory,
        constants,
        definition,
        variables: Vec::new(),
        facts: Vec::new(),
    };
    let statement = generator.term(PROP, 4);
    let proof = generator.prove(&statement, 2 + seed as u32 % 5);
    generator.theory.theorem(&statement, &proof);
    generator.theory
}

impl Generator {
    fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    fn ty(&mut self) -> Type {
        let types = [
            I,
            I,
            I,
            I,
            O,
            PROP,
            Type::function(I, O),
            Type::function(I, I),
            Type::function(I, PROP),
        ];
        types[self.random.usize(..types.len())]
    }

    /// Does some work in a context that it may extend.
    fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (variables, facts) = (self.variables.len(), self.facts.len());
        let result = work(self);
        self.variables.truncate(variables);
        self.facts.truncate(facts);
        result
    }

    fn under<T>(&mut self, variable: &Variable, work: impl FnOnce(&mut Self) -> T) -> T {
        self.scoped(|this| {
            this.variables.push(variable.clone());
            work(this)
        })
    }

    fn term(&mut self, ty: Type, depth: u32) -> Term {
        if let TypeKind::Function(domain, range) = ty.kind() {
            let x = Variable::fresh("x", domain);
            let body = self.under(&x, |this| this.term(range, depth));
            return Term::bind(&[x], &body);
        }
        let head = if ty == PROP && depth > 0 && !self.one_in(3) {
            let ty = self.ty();
            let connectives = [
                *meta::IMPLIES,
                *meta::IMPLIES,
                meta::forall_constant(ty),
                meta::forall_constant(ty),
                meta::equiv_constant(ty),
            ];
            Head::from(connectives[self.random.usize(..connectives.len())])
        } else {
            let variables = self.variables.iter().cloned().map(Head::Free);
            let heads = self
                .constants
                .iter()
                .copied()
                .map(Head::from)
                .chain(variables);
            let fits = |head: &Head| {
                head.ty().result() == ty && (depth > 0 || ty == PROP || head.ty() == ty)
            };
            let heads: Vec<Head> = heads.filter(fits).collect();
            heads[self.random.usize(..heads.len())].clone()
        };
        let parameters = head.ty().parameters().iter();
        let arguments: Vec<Term> = parameters
            .map(|&ty| self.term(ty, depth.saturating_sub(1)))
            .collect();
        Term::app(head, arguments)
    }

    /// A proposition that is known, an instance of one, or a random one.
    fn premise(&mut self, depth: u32) -> (Term, Proof) {
        if self.facts.is_empty() || self.one_in(3) {
            if self.one_in(4) {
                let ty = self.ty();
                let left = self.term(ty, 2);
                let (right, proof) = self.rewrite(&left, depth);
                return (meta::equiv(left, right), proof);
            }
            let prop = self.term(PROP, 2);
            let proof = self.prove(&prop, depth);
            return self.facts.push_mut((prop, proof)).clone();
        }
        let (mut prop, mut proof) = self.facts[self.random.usize(..self.facts.len())].clone();
        while !self.one_in(4) {
            if let Some(function) = meta::as_forall(&prop) {
                let value = [self.term(function.ty().parameters()[0], 1)];
                (prop, proof) = (function.apply(&value), proof.specialize(value.to_vec()));
            } else if let Some([premise, rest]) = meta::as_implies(&prop) {
                (prop, proof) = (rest.clone(), proof.apply(vec![self.prove(premise, depth)]));
            }
        }
        (prop, proof)
    }

    fn subterm(&mut self, term: &Term) -> Option<Term> {
        let mut found = Vec::new();
        term.visit(|part| {
            found.extend((part.loose_bound() == 0 && part.head().is_some()).then(|| part.clone()));
            true
        });
        self.random.choice(found)
    }

    /// Proves `prop` as an instance of a new axiom.
    fn instance(&mut self, prop: &Term) -> Proof {
        let (mut general, mut values) = (prop.clone(), Vec::new());
        for _ in 0..self.random.u32(..4) {
            let Some(part) = self.subterm(&general).filter(|part| *part != general) else {
                continue;
            };
            let argument = self
                .subterm(&part)
                .filter(|argument| argument.ty() == I && self.one_in(2));
            let value = argument.as_ref().map_or(part.clone(), |argument| {
                let x = Variable::fresh("x", I);
                let body = part.replace(argument, &Term::free(&x));
                Term::bind(&[x], &body)
            });
            let variable = Variable::fresh("v", value.ty());
            general = general.replace(&part, &Term::app(Head::Free(variable.clone()), argument));
            let value = value.replace_frees(&values);
            values.push((variable, value));
        }
        let mut variables = Vec::new();
        general.collect_frees(&mut variables);
        self.random.shuffle(&mut variables);
        let arguments = variables
            .iter()
            .map(|it| Term::free(it).replace_frees(&values))
            .collect();
        self.theory
            .axiom(meta::forall(&variables, &general))
            .specialize(arguments)
    }

    fn by_rule(&mut self, goal: &Term, depth: u32) -> Proof {
        let count = if depth == 0 { 0 } else { self.random.u32(1..4) };
        let (premises, proofs): (Vec<Term>, Vec<Proof>) =
            (0..count).map(|_| self.premise(depth - 1)).unzip();
        self.instance(&meta::implies_all(&premises, goal.clone()))
            .apply(proofs)
    }

    fn prove(&mut self, goal: &Term, depth: u32) -> Proof {
        if !meta::is_atomic(goal) && !self.one_in(6) {
            if let Some((x, body)) = meta::as_forall(goal).and_then(Term::open) {
                let body = self.under(&x, |this| this.prove(&body, depth));
                return Proof::fix(vec![x], body);
            }
            let hypothesis = Hypothesis::fresh(goal.args()[0].clone());
            let body = self.assuming(&hypothesis, &goal.args()[1], depth);
            return Proof::assume(vec![hypothesis], body);
        }
        match if depth == 0 { 9 } else { self.random.u32(..10) } {
            kind @ 0..3 => {
                let (prop, lemma) = self.premise(depth - 1);
                let hypothesis = Hypothesis::fresh(prop);
                let body = self.assuming(&hypothesis, goal, depth - 1);
                match kind {
                    0 => Proof::assume(vec![hypothesis], body).apply(vec![lemma]),
                    _ => Proof::have(hypothesis, lemma, body),
                }
            }
            3 => self.shadowing(goal, depth - 1),
            4 => {
                let (other, equation) = self.rewrite(goal, depth - 1);
                equation
                    .symmetric()
                    .transport(self.prove(&other, depth - 1))
            }
            5 => {
                let (prop, proof) = self.premise(depth - 1);
                let (other, equation) = self.rewrite(&prop, depth - 1);
                self.instance(&meta::implies(other, goal.clone()))
                    .apply(vec![equation.transport(proof)])
            }
            _ => self.by_rule(goal, depth),
        }
    }

    fn assuming(&mut self, hypothesis: &Hypothesis, goal: &Term, depth: u32) -> Proof {
        self.scoped(|this| {
            this.facts
                .push((hypothesis.prop.clone(), hypothesis.proof()));
            this.prove(goal, depth)
        })
    }

    /// Uses one subproof at a variable of the context, and again where that variable is rebound.
    fn shadowing(&mut self, goal: &Term, depth: u32) -> Proof {
        let Some(x) = self.random.choice(self.variables.clone()) else {
            return self.by_rule(goal, depth);
        };
        let facts = std::mem::take(&mut self.facts);
        let prop = self.term(PROP, 3);
        let shared = self.prove(&prop, depth + 1);
        self.facts = facts;
        let value = self.term(x.ty(), 2);
        let (general, other) = (
            meta::forall(std::slice::from_ref(&x), &prop),
            prop.replace_frees(&[(x.clone(), value.clone())]),
        );
        let closure = Proof::fix(vec![x.clone()], shared.clone());
        let redex = Proof::fix(vec![x], shared.clone()).specialize(vec![value]);
        let rule = self.instance(&meta::implies_all(
            &[prop.clone(), other, general, prop],
            goal.clone(),
        ));
        rule.apply(vec![shared.clone(), redex, closure, shared])
    }

    /// Another term, and a proof that `term` equals it.
    fn rewrite(&mut self, term: &Term, depth: u32) -> (Term, Proof) {
        match (self.random.u32(..12), term.view()) {
            (0 | 1, _) => (term.clone(), Proof::reflexive(term.clone())),
            (2 | 3, _) if depth > 0 => {
                let (middle, first) = self.rewrite(term, depth - 1);
                let (right, second) = self.rewrite(&middle, depth - 1);
                (right, first.transitive(second))
            }
            (kind @ (4 | 5), _) => {
                let right = self.term(term.ty(), 2);
                let proof = match kind {
                    4 => self.by_rule(&meta::equiv(term.clone(), right.clone()), depth / 2),
                    _ => self
                        .by_rule(&meta::equiv(right.clone(), term.clone()), depth / 2)
                        .symmetric(),
                };
                (right, proof)
            }
            (6, View::App(_, [part, ..])) if part.head().is_some() && depth > 0 => {
                let x = Variable::fresh("x", part.ty());
                let context = Term::bind(
                    std::slice::from_ref(&x),
                    &term.replace(part, &Term::free(&x)),
                );
                let (new_context, first) = self.rewrite(&context, depth - 1);
                let (new_part, second) = self.rewrite(part, depth - 1);
                (new_context.apply(&[new_part]), first.combination(second))
            }
            (_, View::App(Head::Const(constant), [argument])) if *constant == self.definition.0 => {
                let (argument, proof) = self.rewrite(argument, depth);
                (
                    self.definition.1.apply(&[argument]),
                    Proof::from(Step::Definition(*constant)).combination(proof),
                )
            }
            (_, View::App(head, arguments)) => {
                let (arguments, proofs): (Vec<Term>, Vec<Proof>) = arguments
                    .iter()
                    .map(|it| self.rewrite(it, depth / 2))
                    .unzip();
                (
                    Term::app(head.clone(), arguments),
                    Proof::congruence(head.clone(), proofs),
                )
            }
            (_, View::Abs(_)) => {
                let (x, body) = term.open().unwrap();
                let (body, proof) = self.under(&x, |this| this.rewrite(&body, depth));
                (
                    Term::bind(std::slice::from_ref(&x), &body),
                    Proof::abstraction(x, proof),
                )
            }
        }
    }
}
