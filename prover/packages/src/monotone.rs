//! Carrying a fact about smaller sets over to larger ones.

use crate::backchain::backchain;
use crate::fact::{Fact, Library};
use crate::terms::{is_basic, subset};
use zfprove_core::{Term, Thm, fol};
use zfprove_isar::{Error, Result};
use zfprove_syntax::Span;

/// The rules for monotonicity, with some inclusions that are known.
pub struct Monotone {
    library: Library,
    rules: Vec<Thm>,
}

impl Monotone {
    pub fn new(library: &Library, monos: &[Thm], inclusions: &[Fact]) -> Result<Monotone> {
        let known: Vec<Thm> = inclusions.iter().map(Fact::local).collect();
        Ok(Monotone {
            rules: [&known, library.rules("Inductive.monotone_rules")?, monos].concat(),
            library: library.clone(),
        })
    }

    /// Proves `weak ⟶ strong`, for two formulas of one shape. A failure is blamed on `span`.
    pub fn implication(&self, weak: &Term, strong: &Term, span: Span) -> Result<Fact> {
        let implication = Term::app(*fol::IMP, [weak.clone(), strong.clone()]);
        self.prove(&fol::holds(implication), span)
    }

    fn prove(&self, prop: &Term, span: Span) -> Result<Fact> {
        backchain(prop, &self.rules).map_err(|stuck| self.explain(&stuck, span))
    }

    /// Proves a formula from a fact of the same shape.
    pub fn weaken(&self, fact: &Fact, formula: &Term) -> Result<Fact> {
        let (library, span) = (&self.library, self.library.span);
        match formula.args_of(*fol::MEM) {
            _ if fact.formula() == formula => Ok(fact.clone()),
            Some([_, set]) => {
                let inclusion = self.prove(&subset(fact.right(), set), span)?;
                library.infer("ZF_Base.subsetD", &[&inclusion, fact])
            }
            None => {
                let implication = self.implication(fact.formula(), formula, span)?;
                library.infer("FOL.mp", &[&implication, fact])
            }
        }
    }

    fn explain(&self, stuck: &Term, span: Span) -> Error {
        let shown = self.library.context.show(stuck);
        let error = Error::at(span, "a premise of this rule is not known to be monotone")
            .with_note(format!(
                "with a smaller and a larger set for the one being defined, no rule gives {shown}"
            ));
        let operator = included(stuck).and_then(Term::head_constant);
        let environment = self.library.context.environment();
        let is_about = |thm: &Thm| {
            let sides = fol::as_formula(thm.conclusion()).map_or(&[][..], Term::args);
            included(thm.conclusion()).is_some()
                && sides.iter().all(|side| side.head_constant() == operator)
        };
        let fitting = environment.all_facts().find(|facts| {
            matches!(facts.theorems.as_deref(), Some([thm])
                if is_about(thm) && thm.premises().iter().any(|premise| included(premise).is_some()))
                && facts.name.name.as_str().contains("mono")
        });
        error.with_help(match (operator, fitting) {
            (Some(_), Some(facts)) => format!("add `monos {}`", environment.reference(facts.name)),
            (Some(operator), None) => format!(
                "prove that `{}` preserves `⊆`, and name that lemma after `monos`",
                operator.name()
            ),
            (None, _) => "a premise may only assert membership in the set being defined, as in \
                `t ∈ S` or `t ∈ Pow(S)`: take it out of negations, conditions and equations"
                .to_owned(),
        })
    }
}

/// The left side of a proposition `A ⊆ B`.
fn included(prop: &Term) -> Option<&Term> {
    fol::as_formula(prop)
        .filter(|formula| is_basic(formula, "Subset"))?
        .args()
        .first()
}
