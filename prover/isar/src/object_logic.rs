//! Passing between `∀` and `⟶` in formulas and `⋀` and `⟹` in rules.

use crate::library::{BALL, Rule};
use std::slice;
use zfprove_core::{Constant, Hypothesis, Proof, Term, Thm, Type, Variable, fol, meta};

/// Which connectives of a proposition are to become those of the framework.
#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// None.
    Same,
    /// Some beneath a `⋀`.
    Forall(Box<Shape>),
    /// Some on either side of a `⟹`.
    Implies(Box<Shape>, Box<Shape>),
    /// The outermost connective of a formula, and then some of the result.
    Lift(Box<Shape>),
}

/// A formula's outermost connective, as one of the framework.
struct Lifted {
    prop: Term,
    arguments: Vec<Term>,
    /// The variable that the elimination rule is used at, for a quantifier.
    bound: Option<Variable>,
    introduction: Rule,
    elimination: Rule,
}

impl Lifted {
    fn new(prop: &Term) -> Option<Lifted> {
        let formula = fol::as_formula(prop)?;
        let is = |constant: Constant| formula.head_constant() == Some(constant);
        let (prop, bound, introduction, elimination) = match formula.args() {
            [predicate] if is(*fol::ALL) => {
                let (x, body) = predicate.open()?;
                (fol::holds(body), Some(x), Rule::AllI, Rule::Spec)
            }
            [set, predicate] if is(*BALL) => {
                let (x, body) = predicate.open()?;
                let member = fol::holds(fol::mem(Term::free(&x), set.clone()));
                (
                    meta::implies(member, fol::holds(body)),
                    Some(x),
                    Rule::BallI,
                    Rule::Bspec,
                )
            }
            [a, b] if is(*fol::IMP) => {
                let prop = meta::implies(fol::holds(a.clone()), fol::holds(b.clone()));
                (prop, None, Rule::ImpI, Rule::Mp)
            }
            [a, b] if is(*fol::EQ) => (
                meta::equiv(a.clone(), b.clone()),
                None,
                Rule::MetaEqToEq,
                Rule::EqReflection,
            ),
            [a, b] if is(*fol::IFF) => (
                meta::equiv(a.clone(), b.clone()),
                None,
                Rule::MetaEqToIff,
                Rule::IffReflection,
            ),
            _ => return None,
        };
        let (prop, arguments) = (
            meta::forall(bound.as_slice(), &prop),
            formula.args().to_vec(),
        );
        Some(Lifted {
            prop,
            arguments,
            bound,
            introduction,
            elimination,
        })
    }

    fn eliminate(&self, proof: Proof) -> Proof {
        let values = self
            .arguments
            .iter()
            .cloned()
            .chain(self.bound.iter().map(Term::free));
        let proof = self
            .elimination
            .prove(&values.collect::<Vec<Term>>(), vec![proof]);
        Proof::fix(self.bound.as_slice().to_vec(), proof)
    }
}

fn open_forall(prop: &Term) -> Option<(Variable, Term)> {
    meta::as_forall(prop)?.open()
}

impl Shape {
    /// Every `∀` and `⟶` that can be reached, in the premises too if `in_premises`.
    pub(crate) fn greedy(prop: &Term, in_premises: bool) -> Shape {
        if let Some([premise, rest]) = meta::as_implies(prop) {
            let premise = if in_premises {
                Shape::greedy(premise, true)
            } else {
                Shape::Same
            };
            Shape::Implies(premise.into(), Shape::greedy(rest, in_premises).into())
        } else if let Some((_, body)) = open_forall(prop) {
            Shape::Forall(Shape::greedy(&body, in_premises).into())
        } else if let Some(lifted) =
            Lifted::new(prop).filter(|lifted| !meta::is_atomic(&lifted.prop))
        {
            Shape::Lift(Shape::greedy(&lifted.prop, in_premises).into())
        } else {
            Shape::Same
        }
    }

    /// The shape `inner` at each atomic part of `pattern` that passes the test.
    pub(crate) fn at(pattern: &Term, test: &impl Fn(&Term) -> bool, inner: &Shape) -> Shape {
        if let Some([premise, rest]) = meta::as_implies(pattern) {
            Shape::Implies(
                Shape::at(premise, test, inner).into(),
                Shape::at(rest, test, inner).into(),
            )
        } else if let Some(lambda) = meta::as_forall(pattern).and_then(Term::as_lambda) {
            Shape::Forall(Shape::at(&lambda.body, test, inner).into())
        } else if test(pattern) {
            inner.clone()
        } else {
            Shape::Same
        }
    }

    /// The proposition with these connectives lifted.
    pub(crate) fn lifted(&self, prop: &Term) -> Term {
        let lifted = match self {
            Shape::Same => None,
            Shape::Forall(inner) => open_forall(prop)
                .map(|(x, body)| meta::forall(slice::from_ref(&x), &inner.lifted(&body))),
            Shape::Implies(left, right) => {
                meta::as_implies(prop).map(|[a, b]| meta::implies(left.lifted(a), right.lifted(b)))
            }
            Shape::Lift(inner) => Lifted::new(prop).map(|step| inner.lifted(&step.prop)),
        };
        lifted.unwrap_or_else(|| prop.clone())
    }

    /// From a proof of `prop`, a proof of its lifted form.
    pub(crate) fn lift(&self, prop: &Term, proof: Proof) -> Proof {
        self.convert(prop, proof, true)
    }

    /// From a proof of the lifted form, a proof of `prop`.
    pub(crate) fn lower(&self, prop: &Term, proof: Proof) -> Proof {
        self.convert(prop, proof, false)
    }

    fn convert(&self, prop: &Term, proof: Proof, upwards: bool) -> Proof {
        match self {
            Shape::Forall(inner) if let Some((x, body)) = open_forall(prop) => {
                let instance = proof.specialize(vec![Term::free(&x)]);
                Proof::fix(vec![x], inner.convert(&body, instance, upwards))
            }
            Shape::Implies(left, right) if let Some([a, b]) = meta::as_implies(prop) => {
                let given = Hypothesis::fresh(if upwards { left.lifted(a) } else { a.clone() });
                let rest = proof.apply(vec![left.convert(a, given.proof(), !upwards)]);
                Proof::assume(vec![given], right.convert(b, rest, upwards))
            }
            Shape::Lift(inner) if let Some(step) = Lifted::new(prop) => match upwards {
                true => inner.lift(&step.prop, step.eliminate(proof)),
                false => step
                    .introduction
                    .prove(&step.arguments, vec![inner.lower(&step.prop, proof)]),
            },
            _ => proof,
        }
    }
}

/// A formula that says what `prop` says, and the shape that lifts it back. There is none if `prop`
/// quantifies over anything but sets.
pub(crate) fn atomize(prop: &Term) -> Option<(Term, Shape)> {
    let (formula, shape) = if let Some([premise, rest]) = meta::as_implies(prop) {
        let ((a, left), (b, right)) = (atomize(premise)?, atomize(rest)?);
        (
            Term::app(*fol::IMP, [a, b]),
            Shape::Implies(left.into(), right.into()),
        )
    } else if let Some((x, body)) = open_forall(prop) {
        let (body, inner) = atomize(&body).filter(|_| x.ty() == Type::I)?;
        (
            fol::quantify(*fol::ALL, &x, &body),
            Shape::Forall(inner.into()),
        )
    } else if let Some(sides) = meta::as_equiv(prop) {
        let relations = [(Type::I, *fol::EQ), (Type::O, *fol::IFF)];
        let (_, relation) = relations.into_iter().find(|(ty, _)| *ty == sides[0].ty())?;
        (Term::app(relation, sides.clone()), Shape::Same)
    } else {
        return Some((fol::as_formula(prop)?.clone(), Shape::Same));
    };
    Some((formula, Shape::Lift(shape.into())))
}

/// The theorem with `∀` and `⟶` turned into variables and premises: the attribute `rule_format`.
pub fn rule_format(thm: &Thm, in_premises: bool) -> Thm {
    let statement = thm.statement();
    let shape = Shape::greedy(&statement, in_premises);
    Thm::new(
        &shape.lifted(&statement),
        shape.lift(&statement, thm.proof().clone()),
    )
}
