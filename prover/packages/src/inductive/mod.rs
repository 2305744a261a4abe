//! Inductive and coinductive sets.
//!
//! | module | job |
//! |---|---|
//! | `reading` | the command as a [`Specification`] |
//! | `definition` | the fixed point, and its parts if the sets are mutual |
//! | `bound`, `introduction` | that each rule stays within the bound; the introduction rules |
//! | `elimination`, `induction` | case analysis; induction and coinduction |

mod bound;
mod definition;
mod elimination;
mod induction;
mod introduction;
mod reading;

pub use reading::{Family, Hints, run};

use crate::package::Package;
use crate::terms::{inject, lambda, set, variable};
use definition::Definition;
use std::iter;
use zfprove_core::{Symbol, Term, Thm, Variable, fol};
use zfprove_isar::Result;
use zfprove_syntax::Span;
use zfprove_syntax::ast::Binding;

/// `⟦premises⟧ ⟹ element ∈ set`.
pub struct Rule {
    pub binding: Binding,
    pub span: Span,
    /// In alphabetical order, as Isabelle/ZF has them.
    pub variables: Vec<Variable>,
    /// Formulas, with the family's [holes](Family::holes) for its sets.
    pub premises: Vec<Term>,
    pub element: Term,
    /// The number of the set.
    pub set: usize,
}

/// All that determines some inductive sets.
pub struct Specification {
    pub family: Family,
    pub bound: Term,
    pub rules: Vec<Rule>,
    pub hints: Hints,
    pub is_coinductive: bool,
}

/// The theorems that a datatype builds on.
pub struct Derived {
    pub intros: Vec<Thm>,
    pub cases: Thm,
    /// The rule for induction or coinduction.
    pub induct: Thm,
}

impl Specification {
    pub fn derive(&self, package: &mut Package) -> Result<Derived> {
        let definition = Definition::new(package, self)?;
        let intros = definition.introductions(package)?;
        let cases = definition.case_analysis(package)?;
        let induct = match self.is_coinductive {
            true => definition.coinduction(package)?,
            false => definition.induction(package)?,
        };
        Ok(Derived {
            intros,
            cases,
            induct,
        })
    }

    fn is_mutual(&self) -> bool {
        self.family.sets.len() > 1
    }

    /// The premises of a rule, with these for the sets.
    fn premises(&self, rule: &Rule, sets: &[Term]) -> Vec<Term> {
        let values: Vec<_> = iter::zip(self.family.holes.clone(), sets.to_vec()).collect();
        rule.premises
            .iter()
            .map(|premise| premise.replace_frees(&values))
            .collect()
    }

    /// The element and the number of the set, if a premise is a plain membership in one.
    fn as_recursive<'t>(&self, premise: &'t Term) -> Option<(&'t Term, usize)> {
        let [element, set] = premise.args_of(*fol::MEM)?;
        let hole = set.as_free()?;
        Some((
            element,
            self.family.holes.iter().position(|other| other == hole)?,
        ))
    }

    /// The function that tags the members of a set.
    fn tag(&self, index: usize) -> Term {
        let (x, element) = variable("x");
        lambda(&x, &inject(&element, index, self.family.sets.len()))
    }

    /// What each set would be, were `whole` the fixed point.
    fn parts(&self, whole: &Term) -> Vec<Term> {
        let part = |index| match self.is_mutual() {
            true => set("Sum", "Part", &[whole, &self.tag(index)]),
            false => whole.clone(),
        };
        (0..self.family.sets.len()).map(part).collect()
    }
}

fn case_names<'r>(rules: impl Iterator<Item = &'r Rule>) -> Vec<Symbol> {
    let name = |(rule, number): (&Rule, usize)| match &rule.binding.name {
        Some(name) => Symbol::new(&name.text),
        None => Symbol::new(&number.to_string()),
    };
    rules.zip(1..).map(name).collect()
}
