//! Declared rules, and the forms derived from them when a search first needs them.

use crate::atomize::flatten_rule;
use crate::blast::Expansion;
use crate::logic;
use std::fmt;
use std::sync::OnceLock;
use zfprove_core::{Head, Hypothesis, Id, Proof, Term, Thm, Type, Variable, fol, meta};

/// How a rule is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Its conclusion meets the goal.
    Intro,
    /// Its first premise meets a hypothesis, and its conclusion meets the goal.
    Elim,
    /// Its first premise meets a hypothesis, which its conclusion replaces.
    Dest,
}

/// When a rule is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Safety {
    /// Eagerly, and never taken back: `intro!`.
    Safe,
    /// In a search, when no safe rule applies: `intro`.
    Unsafe,
    /// Only for the single steps of `rule` and `standard`: `intro?`.
    Extra,
    /// As an unsafe rule, but only in a tableau after one without it has failed: `intro reserve`.
    Reserve,
}

/// Why a theorem cannot be a classical rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleError {
    /// An elimination or destruction rule has no premise to meet a hypothesis.
    NoMajorPremise(Kind),
}

impl fmt::Display for RuleError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let RuleError::NoMajorPremise(kind) = self;
        let role = if *kind == Kind::Dest {
            "a destruction"
        } else {
            "an elimination"
        };
        write!(
            out,
            "{role} rule needs a premise to match against a hypothesis, and this theorem has none; \
             declare it with `intro` or `iff` instead"
        )
    }
}

impl std::error::Error for RuleError {}

/// A theorem in a [`Claset`](crate::Claset).
pub(crate) struct Rule {
    pub(crate) declared: Thm,
    pub(crate) kind: Kind,
    single_step: OnceLock<Thm>,
    flat: OnceLock<Thm>,
    on_hypothesis: OnceLock<Thm>,
    expansions: OnceLock<Vec<Expansion>>,
}

impl Rule {
    pub(crate) fn new(declared: Thm, kind: Kind) -> Rule {
        Rule {
            declared,
            kind,
            single_step: OnceLock::new(),
            flat: OnceLock::new(),
            on_hypothesis: OnceLock::new(),
            expansions: OnceLock::new(),
        }
    }

    /// The proposition that the rule takes apart.
    pub(crate) fn principal(&self) -> &Term {
        match self.kind {
            Kind::Intro => self.declared.conclusion(),
            Kind::Elim | Kind::Dest => &self.declared.premises()[0],
        }
    }

    /// How many goals one use of the rule leaves.
    pub(crate) fn subgoals(&self) -> usize {
        self.declared.premises().len() - usize::from(self.kind == Kind::Elim)
    }

    /// The rule as declared, but a destruction rule as an elimination rule.
    pub(crate) fn single_step(&self) -> &Thm {
        match self.kind {
            Kind::Dest => self.single_step.get_or_init(|| self.declared.elim_format()),
            Kind::Intro | Kind::Elim => &self.declared,
        }
    }

    /// The rule in the form that makes goals with atomic hypotheses.
    pub(crate) fn flat(&self) -> &Thm {
        self.flat.get_or_init(|| flatten_rule(self.single_step()))
    }

    /// The form that consumes a hypothesis. For an introduction rule that is a negated one.
    pub(crate) fn on_hypothesis(&self) -> &Thm {
        self.on_hypothesis.get_or_init(|| {
            let derived = match self.kind {
                Kind::Intro => swapped(self.flat()),
                Kind::Elim | Kind::Dest => repaired(self.flat()),
            };
            derived.unwrap_or_else(|| self.flat().clone())
        })
    }

    /// The rule as tableau expansions, if it can be one.
    pub(crate) fn expansions(&self) -> &[Expansion] {
        self.expansions.get_or_init(|| {
            let simple = (self.kind == Kind::Intro).then(|| with_constant_family(self.flat()));
            let forms = simple.iter().flatten().chain([self.flat()]);
            forms
                .filter_map(|form| Expansion::new(form, self.kind))
                .collect()
        })
    }
}

/// From a rule that concludes `t ∈ B(a)` for a variable `B`, the instance that concludes `t ∈ B`.
/// The tableau's unification would not find it.
fn with_constant_family(rule: &Thm) -> Option<Thm> {
    let [_, set] = fol::asserted(rule.conclusion(), *fol::MEM)?;
    let &Head::Slot(slot, ty) = set.head().filter(|_| !set.args().is_empty())? else {
        return None;
    };
    let (start, name) = (Id::fresh(), rule.variables()[slot as usize].0);
    let constant = Term::var(&Variable::fresh(name, Type::I));
    let outwards = ty.parameters().iter().rev();
    let mut values = vec![None; slot as usize];
    values.push(Some(
        outwards.fold(constant, |body, &ty| Term::lambda(name, ty, body)),
    ));
    Some(rule.instance(start, &values))
}

/// The slot of a rule's conclusion, if that is a variable which the first premise does not fix.
pub(crate) fn thesis(rule: &Thm) -> Option<&Head> {
    let conclusion = fol::as_formula(rule.conclusion()).unwrap_or(rule.conclusion());
    let head = conclusion
        .head()
        .filter(|head| matches!(head, Head::Slot(..)))?;
    (conclusion.args().is_empty() && !rule.premises().first()?.mentions(head)).then_some(head)
}

/// A premise that may also assume `denial`, and the proof of the old premise from it.
fn assuming(denial: &Hypothesis, premise: &Term) -> (Hypothesis, Proof) {
    let weaker = Hypothesis::fresh(meta::implies(denial.prop.clone(), premise.clone()));
    let proof = weaker.proof().apply(vec![denial.proof()]);
    (weaker, proof)
}

/// From `⟦A…⟧ ⟹ C`, the rule `⟦¬C; ¬R ⟹ A…⟧ ⟹ R`.
fn swapped(rule: &Thm) -> Option<Thm> {
    let mut variables = rule.fresh_variables();
    let values: Vec<Term> = variables.iter().map(Term::free).collect();
    let formula = fol::as_formula(rule.conclusion())?.instantiate(&values);
    let thesis = Term::free(variables.push_mut(Variable::fresh("R", Type::O)));
    let [major, denial] =
        [&formula, &thesis].map(|f| Hypothesis::fresh(fol::holds(fol::not(f.clone()))));
    let minor = |premise: &Term| assuming(&denial, &premise.instantiate(&values));
    let (mut premises, proofs): (Vec<_>, Vec<_>) = rule.premises().iter().map(minor).unzip();
    let introduced = rule.prove(values, proofs);
    let proof = match premises.is_empty() {
        true => logic::not_elim([&formula, &thesis], [major.proof(), introduced]),
        false => logic::swap(
            [&formula, &thesis],
            [major.proof(), Proof::assume(vec![denial], introduced)],
        ),
    };
    premises.insert(0, major);
    Some(Thm::close(&variables, premises, &fol::holds(thesis), proof))
}

/// An elimination rule whose side premises would forget the goal `R`, made to keep `¬R` there.
fn repaired(rule: &Thm) -> Option<Thm> {
    let head = thesis(rule)?;
    let forgets = |premise: &Term| !premise.mentions(head);
    let (major, minors) = rule.premises().split_first()?;
    if !minors.iter().any(forgets) || minors.iter().all(forgets) {
        return None;
    }
    let variables = rule.fresh_variables();
    let values: Vec<Term> = variables.iter().map(Term::free).collect();
    let thesis = fol::as_formula(rule.conclusion())?.instantiate(&values);
    let denial = Hypothesis::fresh(fol::holds(fol::not(thesis.clone())));
    let kept = |premise: &Term| {
        let premise = Hypothesis::fresh(premise.instantiate(&values));
        let proof = premise.proof();
        (premise, proof)
    };
    let minors = minors.iter().map(|premise| match forgets(premise) {
        true => assuming(&denial, &premise.instantiate(&values)),
        false => kept(premise),
    });
    let (premises, proofs) = std::iter::once(kept(major)).chain(minors).unzip();
    let body = Proof::assume(vec![denial], rule.prove(values, proofs));
    let proof = logic::classical([&thesis], [body]);
    Some(Thm::close(&variables, premises, &fol::holds(thesis), proof))
}

/// The rules that the attribute `iff` makes of a theorem. They are safe if it has no premise.
pub(crate) fn iff_rules(theorem: &Thm) -> Vec<(Thm, Kind)> {
    let (mut variables, conditions, conclusion, proof) = theorem.opened();
    let derive =
        |variables: &[Variable], from: &Term, to: &Term, prove: &dyn Fn(Proof) -> Proof| {
            let major = Hypothesis::fresh(fol::holds(from.clone()));
            let proof = prove(major.proof());
            let premises = [&[major], &conditions[..]].concat();
            Thm::close(variables, premises, &fol::holds(to.clone()), proof)
        };
    if let Some([left, right]) = fol::asserted(&conclusion, *fol::IFF) {
        let forward = |major| logic::iff_forward([left, right], [proof.clone(), major]);
        let backward = |major| logic::iff_backward([left, right], [proof.clone(), major]);
        vec![
            (derive(&variables, right, left, &backward), Kind::Intro),
            (derive(&variables, left, right, &forward), Kind::Dest),
        ]
    } else if let Some([denied]) = fol::asserted(&conclusion, *fol::NOT) {
        let thesis = Term::free(variables.push_mut(Variable::fresh("R", Type::O)));
        let refute = |major| logic::not_elim([denied, &thesis], [proof.clone(), major]);
        vec![(derive(&variables, denied, &thesis, &refute), Kind::Elim)]
    } else {
        vec![(theorem.clone(), Kind::Intro)]
    }
}
