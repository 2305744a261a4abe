//! Simplification of `⋀x…. ⟦A…⟧ ⟹ B`, where the assumptions serve as rules.
//!
//! The kernel cannot conclude `A ≡ B` from two implications. So the result is no equation, but a
//! way to carry proofs in either direction.

use crate::conditions::from_truth;
use crate::equation::{Rewritten, is_false, is_true};
use crate::error::Error;
use crate::logic;
use crate::rewriter::Rewriter;
use zfprove_core::{Hypothesis, Opened, Proof, Term, Variable, fol, meta};

/// What happens to the assumptions of a goal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// They simplify one another and the conclusion.
    #[default]
    Full,
    /// Each simplifies those after it, and the conclusion.
    AsmLr,
    /// They are ignored.
    NoAsm,
    /// They are used but not simplified.
    NoAsmSimp,
    /// They are simplified but not used.
    NoAsmUse,
}

/// Hypotheses and a conclusion, as they are after simplification.
pub(crate) struct Sequent {
    pub hypotheses: Vec<Hypothesis>,
    pub conclusion: Term,
    /// In the order in which they were made. Each may cite the hypotheses of its time.
    replacements: Vec<Replacement>,
    /// The hypotheses that went because they conclude `True`.
    dropped: Vec<Hypothesis>,
    change: Option<Rewritten>,
}

struct Replacement {
    old: Hypothesis,
    new: Hypothesis,
    conversion: Conversion,
}

impl Sequent {
    pub fn is_changed(&self) -> bool {
        self.change.is_some() || !self.replacements.is_empty() || !self.dropped.is_empty()
    }

    /// From a proof of the new conclusion under the new hypotheses, the same for the old ones.
    pub fn backward(&self, proof: Proof) -> Proof {
        let proof = match &self.change {
            change if is_true(&self.conclusion) => from_truth(change.as_ref()),
            Some(change) => change.backward(proof),
            None => proof,
        };
        self.replacements.iter().rev().fold(proof, |body, step| {
            let lemma = step.conversion.forward(step.old.proof());
            Proof::have(step.new.clone(), lemma, body)
        })
    }

    /// From a proof of the old conclusion under the old hypotheses, the same for the new ones.
    fn forward(&self, proof: Proof) -> Proof {
        let proof = self.change.iter().fold(proof, |proof, c| c.forward(proof));
        let proof = self.replacements.iter().fold(proof, |body, step| {
            let lemma = step.conversion.backward(step.new.proof());
            Proof::have(step.old.clone(), lemma, body)
        });
        self.dropped.iter().fold(proof, |body, truth| {
            let lemma = Opened::new(&truth.prop).introduce(logic::TRUE_INTRO.prove([], []));
            Proof::have(truth.clone(), lemma, body)
        })
    }
}

/// The way between a proposition and its simplified form.
pub(crate) enum Conversion {
    Atomic(Rewritten),
    Rule(Box<RuleConversion>),
}

pub(crate) struct RuleConversion {
    old: Opened,
    new: Sequent,
    /// The variables that the new proposition still mentions, and the others.
    kept: Vec<Variable>,
    unused: Vec<Variable>,
}

impl Conversion {
    /// The new proposition.
    pub fn prop(&self) -> Term {
        match self {
            Conversion::Atomic(change) => change.term.clone(),
            Conversion::Rule(rule) => {
                let hypotheses = rule.new.hypotheses.iter();
                let premises: Vec<Term> = hypotheses.map(|h| h.prop.clone()).collect();
                let body = meta::implies_all(&premises, rule.new.conclusion.clone());
                meta::forall(&rule.kept, &body)
            }
        }
    }

    /// From a proof of the old proposition, a proof of the new one.
    pub fn forward(&self, proof: Proof) -> Proof {
        match self {
            Conversion::Atomic(change) => change.forward(proof),
            Conversion::Rule(rule) => {
                let body = rule.new.forward(rule.old.eliminate(proof));
                let values = rule.unused.iter().map(|v| fol::arbitrary(v.ty())).collect();
                let body = Proof::fix(rule.unused.clone(), body).specialize(values);
                let body = Proof::assume(rule.new.hypotheses.clone(), body);
                Proof::fix(rule.kept.clone(), body)
            }
        }
    }

    /// From a proof of the new proposition, a proof of the old one.
    fn backward(&self, proof: Proof) -> Proof {
        match self {
            Conversion::Atomic(change) if is_true(&change.term) => from_truth(Some(change)),
            Conversion::Atomic(change) => change.backward(proof),
            Conversion::Rule(rule) => {
                let premises = rule.new.hypotheses.iter().map(Hypothesis::proof).collect();
                let instance = proof.specialize(rule.kept.iter().map(Term::free).collect());
                let body = rule.new.backward(instance.apply(premises));
                rule.old.introduce(body)
            }
        }
    }
}

impl Rewriter<'_> {
    /// Simplifies any proposition.
    pub(crate) fn convert(&mut self, prop: &Term, mode: Mode) -> Result<Option<Conversion>, Error> {
        if meta::is_atomic(prop) {
            return Ok(self.normalise(prop)?.map(Conversion::Atomic));
        }
        self.budget.spend_on(prop)?;
        let old = Opened::new(prop);
        let new = crate::deeply(|| self.simplify_sequent(&old.hypotheses, &old.conclusion, mode))?;
        let (kept, unused): (Vec<_>, Vec<_>) = old.params.iter().cloned().partition(|param| {
            let mut terms = new.hypotheses.iter().map(|h| &h.prop);
            self.simpset.is_bare
                || new.conclusion.mentions_free(param)
                || terms.any(|term| term.mentions_free(param))
        });
        Ok((new.is_changed() || !unused.is_empty()).then(|| {
            Conversion::Rule(Box::new(RuleConversion {
                old,
                new,
                kept,
                unused,
            }))
        }))
    }

    /// Simplifies hypotheses and a conclusion. It stops early at a hypothesis `False`.
    pub(crate) fn simplify_sequent(
        &mut self,
        hypotheses: &[Hypothesis],
        conclusion: &Term,
        mode: Mode,
    ) -> Result<Sequent, Error> {
        let mut sequent = Sequent {
            hypotheses: hypotheses.to_vec(),
            conclusion: conclusion.clone(),
            replacements: Vec::new(),
            dropped: Vec::new(),
            change: None,
        };
        sequent.change = self.scoped(|this| {
            match mode {
                Mode::Full => this.simplify_mutually(&mut sequent)?,
                Mode::NoAsm => {}
                _ => this.simplify_in_order(&mut sequent, mode)?,
            }
            match this.is_absurd(&sequent) {
                true => Ok(None),
                false => this.normalise(conclusion),
            }
        })?;
        if let Some(change) = &sequent.change {
            sequent.conclusion = change.term.clone();
        }
        if !self.is_unfolding {
            let is_trivial = |h: &mut Hypothesis| is_true(meta::conclusion(&h.prop));
            sequent.dropped = sequent.hypotheses.extract_if(.., is_trivial).collect();
        }
        Ok(sequent)
    }

    fn is_absurd(&self, sequent: &Sequent) -> bool {
        !self.is_unfolding && sequent.hypotheses.iter().any(|h| is_false(&h.prop))
    }

    /// Simplifies one hypothesis, and says whether it changed.
    fn replace(&mut self, sequent: &mut Sequent, index: usize, mode: Mode) -> Result<bool, Error> {
        let Some(conversion) = self.convert(&sequent.hypotheses[index].prop, mode)? else {
            return Ok(false);
        };
        let new = Hypothesis::fresh(conversion.prop());
        let old = std::mem::replace(&mut sequent.hypotheses[index], new.clone());
        sequent.replacements.push(Replacement {
            old,
            new,
            conversion,
        });
        Ok(true)
    }

    fn simplify_in_order(&mut self, sequent: &mut Sequent, mode: Mode) -> Result<(), Error> {
        for index in 0..sequent.hypotheses.len() {
            if mode != Mode::NoAsmSimp {
                self.replace(sequent, index, mode)?;
            }
            if mode != Mode::NoAsmUse {
                let assumption = self.assumption(&sequent.hypotheses[index]);
                self.assumptions.push(assumption);
                self.forget_normal_forms();
            }
        }
        Ok(())
    }

    /// Goes round the hypotheses, simplifying each by all the others, until none changes.
    fn simplify_mutually(&mut self, sequent: &mut Sequent) -> Result<(), Error> {
        let (base, count) = (self.assumptions.len(), sequent.hypotheses.len());
        for hypothesis in &sequent.hypotheses {
            self.assumptions.push(self.assumption(hypothesis));
        }
        let mut settled = 0;
        for index in (0..count).cycle() {
            if settled == count || settled <= 1 && self.is_absurd(sequent) {
                break;
            }
            let was_active = std::mem::take(&mut self.assumptions[base + index].is_active);
            if self.replace(sequent, index, Mode::Full)? {
                self.assumptions[base + index] = self.assumption(&sequent.hypotheses[index]);
                settled = 1;
            } else {
                self.assumptions[base + index].is_active = was_active;
                settled += 1;
            }
            self.forget_normal_forms();
        }
        Ok(())
    }
}
