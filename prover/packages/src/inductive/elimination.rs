//! Case analysis: a member comes from one of the rules.

use super::definition::Definition;
use super::{Rule, case_names};
use crate::fact::{Fact, Scope};
use crate::monotone::Monotone;
use crate::package::{Package, with_cases};
use crate::terms::{at, equal, lambda, member, variable};
use std::iter;
use std::ops::Range;
use zfprove_core::{Term, Thm, Type, Variable, fol};
use zfprove_isar::{Result, RuleSet};

/// Proves the thesis for the rule with this number, from `z = element` and then its premises.
type Case<'c> = dyn FnMut(usize, &[Fact]) -> Result<Fact> + 'c;

impl Definition<'_> {
    /// Proves a thesis by cases, from the fact that one of some rules concludes `z`.
    pub fn by_cases(&self, step: &Fact, rules: Range<usize>, case: &mut Case) -> Result<Fact> {
        if rules.len() == 1 {
            let rule = &self.specification.rules[rules.start];
            return self.by_witnesses(step, &rule.variables, &mut |body| {
                case(
                    rules.start,
                    &self.library.conjuncts(body, rule.premises.len() + 1)?,
                )
            });
        }
        let middle = rules.start + rules.len() / 2;
        let mut half = |disjunct: &Term, rules| {
            let mut scope = Scope::default();
            let assumed = scope.assume(fol::holds(disjunct.clone()));
            Result::Ok(scope.close(&self.by_cases(&assumed, rules, case)?))
        };
        let left = half(step.left(), rules.start..middle)?;
        let right = half(step.right(), middle..rules.end)?;
        self.library.infer("FOL.disjE", &[step, &left, &right])
    }

    /// Proves a thesis from `∃variables. body`, by proving it from the body.
    fn by_witnesses(
        &self,
        fact: &Fact,
        variables: &[Variable],
        prove: &mut dyn FnMut(&Fact) -> Result<Fact>,
    ) -> Result<Fact> {
        let Some((first, rest)) = variables.split_first() else {
            return prove(fact);
        };
        let mut scope = Scope::new(&variables[..1]);
        let body = scope.assume(fol::holds(at(fact.left(), &Term::free(first))));
        let minor = scope.close(&self.by_witnesses(&body, rest, prove)?);
        self.library.infer("FOL.exE", &[fact, &minor])
    }

    /// The premises of a rule with `sets`, from the same with smaller ones.
    pub fn weakened(
        &self,
        monotone: &Monotone,
        rule: &Rule,
        facts: &[Fact],
        sets: &[Term],
    ) -> Result<Vec<Fact>> {
        let pairs = iter::zip(facts, self.specification.premises(rule, sets));
        pairs
            .map(|(fact, wanted)| monotone.weaken(fact, &wanted))
            .collect()
    }

    /// Proves `cases`, and the like for each of the mutual sets.
    pub fn case_analysis(&self, package: &mut Package) -> Result<Thm> {
        let family = &self.specification.family;
        let cases = package.note("cases", self.cases_rule(None)?)?;
        package.declare_rules(
            RuleSet::Cases(family.constant()),
            std::slice::from_ref(&cases),
        )?;
        let parts = family
            .sets
            .iter()
            .filter_map(Term::head_constant)
            .enumerate();
        for (index, constant) in parts.filter(|_| self.specification.is_mutual()) {
            let own = package.note(
                &format!("{}_cases", constant.name()),
                self.cases_rule(Some(index))?,
            )?;
            package.declare_rules(RuleSet::Cases(constant), &[own])?;
        }
        Ok(cases)
    }

    /// Case analysis on the whole, or on one of its parts.
    fn cases_rule(&self, part: Option<usize>) -> Result<Thm> {
        let (library, specification) = (&self.library, self.specification);
        let (family, rules) = (&specification.family, &specification.rules);
        let is_relevant = |rule: &Rule| part.is_none_or(|part| part == rule.set);
        let (element, thesis) = (
            variable("a").1,
            fol::holds(Term::free(&Variable::fresh("Q", Type::O))),
        );
        let set = part.map_or(&family.whole, |part| &family.sets[part]);
        let mut scope = Scope::default();
        let major = scope.assume(member(&element, set));
        let mut minor = |rule: &Rule| {
            let mut case = Scope::new(&rule.variables);
            case.assume(equal(&element, &rule.element));
            case.assume_all(
                specification
                    .premises(rule, &family.sets)
                    .into_iter()
                    .map(fol::holds),
            );
            scope.assume(case.prop(&thesis))
        };
        let minors: Vec<_> = rules
            .iter()
            .map(|rule| is_relevant(rule).then(|| minor(rule)))
            .collect();
        let in_whole = self.monotone(&self.for_parts("Inductive.def_Part_subset")?)?;
        let in_whole = in_whole.weaken(&major, &fol::mem(element.clone(), family.whole.clone()))?;
        let step = library.infer("Inductive.fixed_pointD", &[&self.unfold, &in_whole])?;
        let folding = self.monotone(&self.for_parts("Inductive.def_Part_fold")?)?;
        let conclusion = self.by_cases(&step, 0..rules.len(), &mut |index, facts| {
            let rule = &rules[index];
            let Some(minor) = &minors[index] else {
                let (x, anything) = variable("x");
                let same = library
                    .reflect(&facts[0])?
                    .inside(&lambda(&x, &member(&anything, set)));
                let outside = self.outside(index, part.unwrap_or_default())?;
                return library.conclude(
                    "FOL.notE",
                    &thesis,
                    &[&outside, &same.forward(major.proof.clone())],
                );
            };
            let premises = self.weakened(&folding, rule, &facts[1..], &family.sets)?;
            Ok(minor.at(
                &crate::terms::frees(&rule.variables),
                &[&facts[..1], &premises].concat(),
            ))
        })?;
        let names = case_names(rules.iter().filter(|rule| is_relevant(rule)));
        Ok(with_cases(&scope.close(&conclusion).theorem(), 1, names))
    }
}
