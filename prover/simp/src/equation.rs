//! Proofs of `a ≡ b`, and the way to them from `=`, `⟷` and plain facts.

use crate::logic::{self, Known};
use std::slice;
use zfprove_core::{Head, Proof, Step, Term, Type, Variable, fol, meta};

/// What a term has become, with a proof of `old ≡ term`. An unchanged term has none of these.
#[derive(Clone)]
pub(crate) struct Rewritten {
    pub term: Term,
    pub proof: Proof,
}

impl Rewritten {
    /// The step from `left` to `right`, by an instance of an equation of the library.
    pub fn by_law<const V: usize>(
        law: &Known,
        values: [&Term; V],
        left: &Term,
        right: Term,
    ) -> Rewritten {
        let proof = Relation::Equal.reflect(left, &right, law.prove(values, []));
        Rewritten { term: right, proof }
    }

    /// This step, after an earlier one if there was any.
    pub fn after(self, earlier: Option<Rewritten>) -> Rewritten {
        match earlier {
            Some(earlier) => earlier.then(self),
            None => self,
        }
    }

    /// This step and then the next.
    pub fn then(self, next: Rewritten) -> Rewritten {
        Rewritten {
            term: next.term,
            proof: self.proof.transitive(next.proof),
        }
    }

    /// The same step beneath a binder for `variable`.
    pub fn abstracted(self, variable: &Variable) -> Rewritten {
        Rewritten {
            term: Term::bind(slice::from_ref(variable), &self.term),
            proof: Proof::abstraction(variable.clone(), self.proof),
        }
    }

    /// `head(arguments)`, with each argument changed as `changes` says.
    pub fn application(
        head: &Head,
        arguments: &[Term],
        changes: impl IntoIterator<Item = Option<Rewritten>>,
    ) -> Rewritten {
        let mut proofs = Vec::with_capacity(arguments.len());
        let arguments = arguments.iter().zip(changes).map(|(old, change)| {
            let Rewritten { term, proof } = change.unwrap_or_else(|| Rewritten::unchanged(old));
            proofs.push(proof);
            term
        });
        Rewritten {
            term: Term::app(head.clone(), arguments),
            proof: Proof::congruence(head.clone(), proofs),
        }
    }

    /// `head(arguments)`, with this step made in the argument at `index`.
    pub fn inside(self, head: impl Into<Head>, arguments: &[Term], index: usize) -> Rewritten {
        let mut change = Some(self);
        let changes = (0..arguments.len()).map(|at| change.take_if(|_| at == index));
        Rewritten::application(&head.into(), arguments, changes)
    }

    /// The step that changes nothing.
    pub fn unchanged(term: &Term) -> Rewritten {
        Rewritten {
            term: term.clone(),
            proof: Proof::reflexive(term.clone()),
        }
    }

    /// From a proof of the new proposition, a proof of the old one.
    pub fn backward(&self, proof: Proof) -> Proof {
        self.proof.clone().symmetric().transport(proof)
    }

    /// From a proof of the old proposition, a proof of the new one.
    pub fn forward(&self, proof: Proof) -> Proof {
        self.proof.clone().transport(proof)
    }
}

/// How a proposition says that two terms are equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Relation {
    /// `left ≡ right`
    Meta,
    /// `left = right` or `left ⟷ right`
    Equal,
    /// `left`, where the right side is `True`
    Holds,
    /// `¬ left`, where the right side is `False`
    Fails,
}

impl Relation {
    /// The relation and the sides of a proposition that is written as an equation.
    pub fn of(prop: &Term) -> Option<(Relation, &[Term; 2])> {
        match meta::as_equiv(prop) {
            Some(sides) => Some((Relation::Meta, sides)),
            None => Some((Relation::Equal, fol::as_equation(prop)?)),
        }
    }

    /// From a proof of the proposition, a proof of `left ≡ right`.
    pub fn reflect(self, left: &Term, right: &Term, proof: Proof) -> Proof {
        match self {
            Relation::Meta => proof,
            Relation::Equal => {
                by_type(left, &logic::REFLECT_EQ, &logic::REFLECT_IFF).prove([left, right], [proof])
            }
            Relation::Holds => logic::REFLECT_TRUE.prove([left], [proof]),
            Relation::Fails => logic::REFLECT_FALSE.prove([left], [proof]),
        }
    }

    /// A proof of the written equation between `left` and what it has become.
    pub fn lower(self, left: &Term, change: Option<Rewritten>) -> Proof {
        match (self, change) {
            (Relation::Meta, None) => Proof::reflexive(left.clone()),
            (Relation::Meta, Some(change)) => change.proof,
            (_, None) => by_type(left, &logic::EQ_REFL, &logic::IFF_REFL).prove([left], []),
            (_, Some(Rewritten { term, proof })) => {
                let reflection = by_type(left, &logic::REFLECT_EQ, &logic::REFLECT_IFF);
                premise_of(reflection, &proof).unwrap_or_else(|| {
                    by_type(left, &logic::LOWER_TO_EQ, &logic::LOWER_TO_IFF)
                        .prove([left, &term], [proof])
                })
            }
        }
    }
}

fn by_type<'k>(term: &Term, for_sets: &'k Known, for_formulas: &'k Known) -> &'k Known {
    if term.ty() == Type::I {
        for_sets
    } else {
        for_formulas
    }
}

/// The proof of the first premise, if the last step of `proof` applies `rule`.
pub(crate) fn premise_of(rule: &Known, proof: &Proof) -> Option<Proof> {
    let Step::Apply(instance, premises) = proof.step() else {
        return None;
    };
    let Step::Specialize(cited, _) = instance.step() else {
        return None;
    };
    matches!(cited.step(), Step::Theorem(name) if *name == rule.name()).then(|| premises[0].clone())
}

/// Whether the proposition is `True`.
pub(crate) fn is_true(prop: &Term) -> bool {
    fol::asserted::<0>(prop, *fol::TRUE).is_some()
}

/// Whether the proposition is `False`.
pub(crate) fn is_false(prop: &Term) -> bool {
    fol::asserted::<0>(prop, *fol::FALSE).is_some()
}
