//! Forward inference on proved propositions, whose variables are fixed.

use crate::terms::frees;
use std::iter;
use zfprove_core::matching::match_term;
use zfprove_core::{Hypothesis, Proof, QualifiedName, Term, Thm, Variable, fol, meta};
use zfprove_isar::{Context, Error, Result};
use zfprove_simp::{Simpset, simplify_term};
use zfprove_syntax::Span;

/// A proposition with its proof.
#[derive(Clone)]
pub struct Fact {
    pub prop: Term,
    pub proof: Proof,
}

impl Fact {
    /// `term ≡ term`.
    pub fn reflexive(term: &Term) -> Fact {
        Fact {
            prop: meta::equiv(term.clone(), term.clone()),
            proof: Proof::reflexive(term.clone()),
        }
    }

    /// The formula that is asserted.
    pub fn formula(&self) -> &Term {
        fol::as_formula(&self.prop).unwrap_or(&self.prop)
    }

    /// The left side of an equation, or the element of a membership.
    pub fn left(&self) -> &Term {
        &self.formula().args()[0]
    }

    /// The right side of an equation, or the set of a membership.
    pub fn right(&self) -> &Term {
        &self.formula().args()[1]
    }

    /// From `⋀x…. ⟦A…⟧ ⟹ B`, the instance at `values` with its first premises met.
    pub fn at(&self, values: &[Term], premises: &[Fact]) -> Fact {
        let body = values.iter().fold(&self.prop, |prop, _| {
            let lambda = meta::as_forall(prop).and_then(Term::as_lambda);
            lambda.map_or(prop, |lambda| &lambda.body)
        });
        let rest = premises.iter().fold(body, |prop, _| &prop.args()[1]);
        let proofs = premises.iter().map(|fact| fact.proof.clone()).collect();
        Fact {
            prop: rest.instantiate_bound(values),
            proof: self.proof.clone().specialize(values.to_vec()).apply(proofs),
        }
    }

    /// From `a ≡ b`, `b ≡ a`.
    pub fn symmetric(&self) -> Fact {
        Fact {
            prop: meta::equiv(self.right().clone(), self.left().clone()),
            proof: self.proof.clone().symmetric(),
        }
    }

    /// From `a ≡ b` and `b ≡ c`, `a ≡ c`.
    pub fn then(&self, next: &Fact) -> Fact {
        Fact {
            prop: meta::equiv(self.left().clone(), next.right().clone()),
            proof: self.proof.clone().transitive(next.proof.clone()),
        }
    }

    /// From `f ≡ g` and `a… ≡ b…`, `f(a…) ≡ g(b…)`.
    pub fn combined(&self, arguments: &[Fact]) -> Fact {
        let side = |side: fn(&Fact) -> &Term| {
            side(self).apply(&arguments.iter().map(side).cloned().collect::<Vec<_>>())
        };
        let proofs = arguments.iter().map(|argument| argument.proof.clone());
        Fact {
            prop: meta::equiv(side(Fact::left), side(Fact::right)),
            proof: proofs.fold(self.proof.clone(), Proof::combination),
        }
    }

    /// From `a ≡ b`, `context(a) ≡ context(b)`.
    pub fn inside(&self, context: &Term) -> Fact {
        Fact::reflexive(context).combined(std::slice::from_ref(self))
    }

    /// From `a ≡ b`, `(λx. a) ≡ (λx. b)`.
    pub fn abstracted(&self, variable: &Variable) -> Fact {
        let bind = |side| crate::terms::lambda(variable, side);
        Fact {
            prop: meta::equiv(bind(self.left()), bind(self.right())),
            proof: Proof::abstraction(variable.clone(), self.proof.clone()),
        }
    }

    /// From `A ≡ B` and a proof of `A`, `B`.
    pub fn forward(&self, proof: Proof) -> Fact {
        Fact {
            prop: self.right().clone(),
            proof: self.proof.clone().transport(proof),
        }
    }

    /// From `A ≡ B` and a proof of `B`, `A`.
    pub fn backward(&self, proof: Proof) -> Fact {
        self.symmetric().forward(proof)
    }

    /// The theorem in which all fixed variables are general.
    pub fn theorem(&self) -> Thm {
        let general = crate::terms::variables_of([&self.prop]);
        Thm::generalized(&general, &self.prop, self.proof.clone())
    }

    /// The theorem in which the fixed variables stay fixed.
    pub fn local(&self) -> Thm {
        Thm::new(&self.prop, self.proof.clone())
    }
}

impl From<&Hypothesis> for Fact {
    fn from(hypothesis: &Hypothesis) -> Fact {
        Fact {
            prop: hypothesis.prop.clone(),
            proof: hypothesis.proof(),
        }
    }
}

/// Variables and assumptions, which a fact sheds when it leaves.
#[derive(Clone, Default)]
pub struct Scope {
    pub variables: Vec<Variable>,
    pub hypotheses: Vec<Hypothesis>,
}

impl Scope {
    pub fn new(variables: &[Variable]) -> Scope {
        Scope {
            variables: variables.to_vec(),
            hypotheses: Vec::new(),
        }
    }

    pub fn assume(&mut self, prop: Term) -> Fact {
        Fact::from(&*self.hypotheses.push_mut(Hypothesis::fresh(prop)))
    }

    pub fn assume_all(&mut self, props: impl IntoIterator<Item = Term>) -> Vec<Fact> {
        props.into_iter().map(|prop| self.assume(prop)).collect()
    }

    /// `⋀variables. ⟦assumptions⟧ ⟹ conclusion`.
    pub fn prop(&self, conclusion: &Term) -> Term {
        let props: Vec<Term> = self.hypotheses.iter().map(|h| h.prop.clone()).collect();
        meta::forall(
            &self.variables,
            &meta::implies_all(&props, conclusion.clone()),
        )
    }

    /// The fact as it holds outside.
    pub fn close(&self, fact: &Fact) -> Fact {
        let body = Proof::assume(self.hypotheses.clone(), fact.proof.clone());
        Fact {
            prop: self.prop(&fact.prop),
            proof: Proof::fix(self.variables.clone(), body),
        }
    }

    /// The way back from [`Scope::close`].
    pub fn enter(&self, fact: &Fact) -> Fact {
        let premises: Vec<Fact> = self.hypotheses.iter().map(Fact::from).collect();
        fact.at(&frees(&self.variables), &premises)
    }
}

/// The theorems that a command may cite, and the place that its errors go to.
#[derive(Clone)]
pub struct Library {
    pub context: Context,
    pub span: Span,
}

impl Library {
    /// The theorems named `Theory.name`.
    pub fn rules(&self, name: &str) -> Result<&[Thm]> {
        let (theory, base) = name.split_once('.').unwrap_or_default();
        let environment = self.context.environment();
        let facts = environment.qualified_facts(QualifiedName::new(theory, base));
        let facts = facts.ok_or_else(|| {
            Error::at(
                self.span,
                format!("this command needs the library's `{name}`"),
            )
            .with_help("import `ZF`")
        })?;
        facts.theorems.as_deref().ok_or(Error::Consequence)
    }

    /// What a rule concludes from facts for all its premises.
    pub fn infer(&self, rule: &str, premises: &[&Fact]) -> Result<Fact> {
        self.instance(&self.rules(rule)?[0], None, premises)
    }

    /// Like [`Library::infer`], where the premises do not determine the conclusion.
    pub fn conclude(&self, rule: &str, conclusion: &Term, premises: &[&Fact]) -> Result<Fact> {
        self.instance(&self.rules(rule)?[0], Some(conclusion), premises)
    }

    /// The instance of a rule that has these premises, and this conclusion if one is given.
    pub fn instance(
        &self,
        rule: &Thm,
        conclusion: Option<&Term>,
        premises: &[&Fact],
    ) -> Result<Fact> {
        let props: Vec<Term> = premises.iter().map(|fact| fact.prop.clone()).collect();
        let rest = &rule.premises()[premises.len().min(rule.premises().len())..];
        let own = meta::implies_all(rest, rule.conclusion().clone());
        let pairs = conclusion.map(|term| (&own, term)).into_iter();
        let values = self.values(rule, pairs.chain(iter::zip(rule.premises(), &props)))?;
        let proofs = premises.iter().map(|fact| fact.proof.clone()).collect();
        Ok(Fact {
            prop: conclusion
                .cloned()
                .unwrap_or_else(|| own.instantiate(&values)),
            proof: rule.prove(values, proofs),
        })
    }

    /// The instance of an equation that has this left side.
    pub fn rewrite(&self, equation: &Thm, left: &Term) -> Result<Fact> {
        let pattern = fol::as_equation(equation.conclusion()).map_or(left, |[left, _]| left);
        let values = self.values(equation, iter::once((pattern, left)))?;
        Ok(Fact {
            prop: equation.prop().instantiate(&values),
            proof: equation.prove(values, Vec::new()),
        })
    }

    fn values<'t>(
        &self,
        rule: &Thm,
        pairs: impl Iterator<Item = (&'t Term, &'t Term)>,
    ) -> Result<Vec<Term>> {
        let mut values = vec![None; rule.variables().len()];
        for (pattern, term) in pairs {
            if !match_term(pattern, term, &mut values) {
                return Err(Error::at(
                    self.span,
                    "a rule does not have the form that this command needs",
                )
                .with_note(format!("the rule: {}", self.context.show_thm(rule)))
                .with_note(format!("it does not fit {}", self.context.show(term))));
            }
        }
        let slots = iter::zip(values, rule.variables());
        Ok(slots
            .map(|(value, (_, ty))| value.unwrap_or_else(|| fol::arbitrary(*ty)))
            .collect())
    }

    /// From `a = b`, `a ≡ b`.
    pub fn reflect(&self, equation: &Fact) -> Result<Fact> {
        match fol::asserted::<2>(&equation.prop, *fol::IFF) {
            Some(_) => self.infer("FOL.iff_reflection", &[equation]),
            None => self.infer("FOL.eq_reflection", &[equation]),
        }
    }

    /// From `a ≡ b`, `a = b` or `a ⟷ b`.
    pub fn lower(&self, equation: &Fact) -> Result<Fact> {
        match equation.left().ty() == zfprove_core::Type::O {
            true => self.infer("FOL.meta_eq_to_iff", &[equation]),
            false => self.infer("FOL.meta_eq_to_obj_eq", &[equation]),
        }
    }

    /// The conjunction of at least one fact, in a balanced tree.
    pub fn conjoin(&self, facts: &[Fact]) -> Result<Fact> {
        if let [only] = facts {
            return Ok(only.clone());
        }
        let (left, right) = facts.split_at(facts.len() / 2);
        self.infer("FOL.conjI", &[&self.conjoin(left)?, &self.conjoin(right)?])
    }

    /// The way back from [`Library::conjoin`].
    pub fn conjuncts(&self, fact: &Fact, count: usize) -> Result<Vec<Fact>> {
        if count == 1 {
            return Ok(vec![fact.clone()]);
        }
        let half = |rule, count| self.conjuncts(&self.infer(rule, &[fact])?, count);
        let left = half("FOL.conjunct1", count / 2)?;
        Ok([left, half("FOL.conjunct2", count - count / 2)?].concat())
    }

    /// `term ≡ normal form`.
    pub fn normalise(&self, term: &Term, equations: &Simpset) -> Result<Fact> {
        let (normal, proof) = simplify_term(term, &[], equations)
            .map_err(|error| Error::at(self.span, error.to_string()))?;
        let prop = meta::equiv(term.clone(), normal);
        Ok(Fact { prop, proof })
    }
}

/// These equations as rewrite rules, and nothing else.
pub fn rewriting<'t>(equations: impl IntoIterator<Item = &'t Thm>) -> Simpset {
    let mut simpset = Simpset::default().only();
    equations
        .into_iter()
        .for_each(|equation| simpset.add_rule(equation));
    simpset
}
